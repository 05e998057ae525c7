#include "read/scan_progress.h"

#include <algorithm>
#include <mutex>
#include <utility>

namespace ratecheck {
namespace {

std::mutex scan_watcher_mutex;
ScanWatcher scan_watcher;

}  // namespace

void watch_scans(ScanWatcher watcher) {
  const std::scoped_lock lock(scan_watcher_mutex);
  scan_watcher = std::move(watcher);
}

ScanProgress::ScanProgress(std::string file, std::size_t pages)
    : file_(std::move(file)), pages_(pages) {
  advance(0);
}

void ScanProgress::advance(std::size_t pages) {
  const std::scoped_lock lock(scan_watcher_mutex);
  if (done_ == pages_) return;
  done_ = std::min(done_ + pages, pages_);
  if (scan_watcher) scan_watcher(file_, done_, pages_);
}

}  // namespace ratecheck
