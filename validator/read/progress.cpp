#include "read/progress.h"

#include <algorithm>
#include <utility>

namespace ratecheck {

PageProgress::PageProgress(const ReadWatcher& watcher, std::string file, std::size_t pages, Of kind)
    : watcher_(watcher), file_(std::move(file)), pages_(pages), kind_(kind) {
  advance(0);
}

void PageProgress::advance(std::size_t pages) {
  const std::scoped_lock lock(mutex_);
  if (done_ == pages_) return;
  done_ = std::min(done_ + pages, pages_);
  if (watcher_) watcher_(file_, done_, pages_, kind_ == Of::scans);
}

}  // namespace ratecheck
