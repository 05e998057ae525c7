#include "serve/desk.h"

#include "document/input_error.h"

namespace ratecheck {
namespace {

Json status_with_id(FilingId id, const OpenFiling& filing) {
  Json status = filing.status();
  status["id"] = id;
  return status;
}

}  // namespace

FilingId Desk::open(std::vector<SourceFile> files, std::optional<FilingId> earlier) {
  const std::shared_ptr<OpenFiling> before = earlier ? at(*earlier) : nullptr;
  auto filing = std::make_shared<OpenFiling>(std::move(files), settings_, packs_, before.get());
  const std::scoped_lock lock(mutex_);
  return filings_.emplace(FilingId{++opened_}, std::move(filing)).first->first;
}

std::shared_ptr<OpenFiling> Desk::at(FilingId id) const {
  const std::scoped_lock lock(mutex_);
  const auto found = filings_.find(id);
  if (found == filings_.end())
    throw InputError("The filing", "it is not open. Drop its files again.");
  return found->second;
}

void Desk::close(FilingId id) {
  // It outlasts the lock, since its end waits for its review.
  const std::shared_ptr<OpenFiling> filing = at(id);
  const std::scoped_lock lock(mutex_);
  filings_.erase(id);
}

Json Desk::status_of(FilingId id) const { return status_with_id(id, *at(id)); }

Json Desk::statuses() const {
  const std::scoped_lock lock(mutex_);
  return array_of(filings_,
                  [](const auto& entry) { return status_with_id(entry.first, *entry.second); });
}

}  // namespace ratecheck
