// A long file takes seconds, and OCR as much for a page, so a program may show how far it has got.
#pragma once

#include <cstddef>
#include <functional>
#include <mutex>
#include <string>

namespace ratecheck {

// It is told of each file with no pages, then before the first page of a PDF and after each, and
// then likewise of its scans. It is called on any thread, but for one filing never on two at once.
// While pages remain, it may throw to end the reading.
using ReadWatcher = std::function<void(const std::string& file, std::size_t done, std::size_t pages,
                                       bool are_scans)>;

// Tells a watcher, if there is one, of one file's pages.
class PageProgress {
 public:
  enum class Of { pages, scans };

  PageProgress(const ReadWatcher& watcher, std::string file, std::size_t pages, Of kind);
  PageProgress(const PageProgress&) = delete;
  PageProgress& operator=(const PageProgress&) = delete;
  // Reports the file as done, also where reading it failed.
  ~PageProgress() { advance(pages_); }

  void advance(std::size_t pages = 1);

 private:
  const ReadWatcher& watcher_;
  std::string file_;
  std::size_t pages_;
  Of kind_;
  std::mutex mutex_;
  std::size_t done_ = 0;
};

}  // namespace ratecheck
