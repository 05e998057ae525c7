// The filings that are open, for as long as the server runs. They are held in memory only.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>

#include "serve/open_filing.h"

namespace ratecheck {

enum class FilingId : std::size_t {};

// Threads may share it.
class Desk {
 public:
  explicit Desk(Request settings) : settings_(std::move(settings)), packs_(packs_for(settings_)) {}

  const Request& settings() const { return settings_; }

  FilingId open(std::vector<SourceFile> files, std::optional<FilingId> earlier = {});
  // Throws InputError if it is not open.
  std::shared_ptr<OpenFiling> at(FilingId id) const;
  void close(FilingId id);

  Json status_of(FilingId id) const;
  // The latest first.
  Json statuses() const;

 private:
  const Request settings_;
  const Packs packs_;
  mutable std::mutex mutex_;
  std::size_t opened_ = 0;
  std::map<FilingId, std::shared_ptr<OpenFiling>, std::greater<>> filings_;
};

}  // namespace ratecheck
