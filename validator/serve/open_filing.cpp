#include "serve/open_filing.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "document/input_error.h"
#include "read/text_decoding.h"
#include "report/text.h"
#include "review/submission.h"

namespace ratecheck {
namespace {

// The files and folders that were dropped.
std::string name_for(std::span<const SourceFile> files) {
  std::set<std::string> names;
  for (const SourceFile& file : files)
    names.insert(clean_text(file.name.substr(0, file.name.find('/'))));
  return fmt::to_string(fmt::join(names, ", "));
}

}  // namespace

OpenFiling::OpenFiling(std::vector<SourceFile> files, const Request& settings, const Packs& packs,
                       const OpenFiling* earlier)
    : settings_(settings),
      packs_(packs),
      name_(name_for(files)),
      earlier_(earlier == nullptr ? nullptr : earlier->reviewed()),
      progress_{name_},
      answers_(earlier == nullptr ? AnswerBook() : earlier->answers()),
      worker_([this, files = std::move(files)](const std::stop_token& stop) mutable {
        read_and_review(std::move(files), stop);
      }) {}

void OpenFiling::read_and_review(std::vector<SourceFile> files, const std::stop_token& stop) try {
  ReadOptions reading = reading_for(settings_);
  reading.watcher = [&](const std::string& file, std::size_t done, std::size_t pages,
                        bool are_scans) {
    if (stop.stop_requested() && done < pages) throw std::runtime_error("the filing was closed");
    const std::scoped_lock lock(mutex_);
    progress_ = {file, done, pages, are_scans};
  };
  std::vector<Document> documents = read_held_filing(files, reading);
  files.clear();
  reading.watcher("", 0, 0, false);
  auto reviewed =
      earlier_ ? review_as_resubmission(std::move(documents)) : review(std::move(documents), {});
  const std::scoped_lock lock(mutex_);
  answers_.carry_to(reviewed->review());
  reviewed_ = std::move(reviewed);
} catch (const std::exception& error) {
  const std::scoped_lock lock(mutex_);
  problem_ = cause_of(error);
}

std::shared_ptr<const Reviewed> OpenFiling::review(
    std::vector<Document> documents, std::vector<AssumptionRequest> assumptions) const {
  auto review =
      review_documents(std::move(documents), name_, packs_, assumptions, settings_.materiality);
  return std::make_shared<const Reviewed>(std::move(review), std::move(assumptions));
}

std::shared_ptr<const Reviewed> OpenFiling::review_as_resubmission(
    std::vector<Document> documents) const {
  try {
    if (!earlier_->assumed().empty()) return review(documents, earlier_->assumed());
  } catch (const InputError&) {
    // It lacks what one of them replaces. The comparison says what each submission assumes.
    return review(std::move(documents), {});
  }
  return review(std::move(documents), {});
}

Json OpenFiling::status() const {
  const std::scoped_lock lock(mutex_);
  return {{"name", name_},
          {"stage", reviewed_                ? "ready"
                    : !problem_.empty()      ? "failed"
                    : progress_.file.empty() ? "recomputing"
                                             : "reading"},
          {"progress",
           {{"file", progress_.file},
            {"done", progress_.done},
            {"pages", progress_.pages},
            {"are_scans", progress_.are_scans}}},
          {"problem", printable(problem_)},
          {"tally", reviewed_ ? tally_of(reviewed_->review()) : ""},
          {"is_resubmission", earlier_ != nullptr},
          {"undownloaded", reviewed_ ? answers_.undownloaded() : 0}};
}

std::shared_ptr<const Reviewed> OpenFiling::reviewed() const {
  const std::scoped_lock lock(mutex_);
  if (!reviewed_) throw InputError(name_, "it has not been reviewed");
  return reviewed_;
}

const Review& OpenFiling::earlier() const {
  if (!earlier_) throw InputError(name_, "it follows no earlier submission");
  return earlier_->review();
}

void OpenFiling::assume(std::vector<AssumptionRequest> assumptions) {
  auto anew = review(reviewed()->review().documents, std::move(assumptions));
  const std::scoped_lock lock(mutex_);
  reviewed_.swap(anew);
}

AnswerBook OpenFiling::answers() const {
  const std::scoped_lock lock(mutex_);
  return answers_;
}

void OpenFiling::change_answers(const std::function<void(AnswerBook&)>& change) {
  const std::scoped_lock lock(mutex_);
  change(answers_);
}

Docket OpenFiling::docket_of(const Reviewed& reviewed, const AnswerBook& answers) const {
  return {reviewed.review(), least_failing(settings_.fail_on), answers.answers()};
}

}  // namespace ratecheck
