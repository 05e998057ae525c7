// OCR takes seconds a page, so a program may want to show how far it has got.
#pragma once

#include <cstddef>
#include <functional>
#include <string>

namespace ratecheck {

using ScanWatcher =
    std::function<void(const std::string& file, std::size_t done, std::size_t pages)>;

// For the whole process. It is called before a file's first scan and after each, on any thread but
// never on two at once.
void watch_scans(ScanWatcher watcher);

// Tells the watcher of one file's scanned pages.
class ScanProgress {
 public:
  ScanProgress(std::string file, std::size_t pages);
  ScanProgress(const ScanProgress&) = delete;
  ScanProgress& operator=(const ScanProgress&) = delete;
  // Reports the file as done, also where reading it failed.
  ~ScanProgress() { advance(pages_); }

  void advance(std::size_t pages = 1);

 private:
  std::string file_;
  std::size_t pages_;
  std::size_t done_ = 0;
};

}  // namespace ratecheck
