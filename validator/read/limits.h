// How much a filing may hold. Past a limit, reading stops at once and names it.
#pragma once

#include <atomic>
#include <cstddef>
#include <string>

#include "document/input_error.h"

namespace ratecheck {

inline constexpr std::size_t kMegabyte = std::size_t{1} << 20;
inline constexpr std::size_t kMaxFileBytes = 256 * kMegabyte;
inline constexpr std::size_t kMaxInflatedBytes = 1024 * kMegabyte;
inline constexpr std::size_t kMaxCells = 5'000'000;
inline constexpr std::size_t kMaxPages = 20'000;
inline constexpr std::size_t kMaxScannedPages = 2'000;
inline constexpr std::size_t kMaxArchiveDepth = 3;

struct ReadLimits {
  std::size_t file_bytes = kMaxFileBytes;          // Of each file.
  std::size_t inflated_bytes = kMaxInflatedBytes;  // Of the whole filing.
  std::size_t cells = kMaxCells;                   // Of the whole filing.
  std::size_t pages = kMaxPages;                   // Of the whole filing. A sheet is a page.
  std::size_t archive_depth = kMaxArchiveDepth;
  std::size_t scanned_pages = kMaxScannedPages;  // Of the whole filing.
};

// It ends the run even where a damaged file would only be listed.
class PastLimit : public InputError {
 public:
  using InputError::InputError;
};

// What a filing has used of its limits. Each call throws PastLimit, naming `file`, past one.
class ReadBudget {
 public:
  explicit ReadBudget(const ReadLimits& limits) : limits_(limits) {}

  void check_file_size(const std::string& file, std::size_t bytes) const;
  void spend_inflated(const std::string& file, std::size_t bytes);
  void spend_cell(const std::string& file);
  // Stops before that many more cells are made.
  void expect_cells(const std::string& file, std::size_t count) const;
  // Of the XML that is held in memory at once.
  void check_xml(const std::string& file, std::size_t bytes, std::size_t tags_and_attributes) const;
  void spend_pages(const std::string& file, std::size_t count);
  void spend_scanned_page(const std::string& file);
  void check_archive_depth(const std::string& file, std::size_t depth) const;

 private:
  ReadLimits limits_;
  std::atomic<std::size_t> inflated_ = 0;  // Sheets are read at once.
  std::atomic<std::size_t> cells_ = 0;
  std::size_t pages_ = 0;
  std::size_t scanned_pages_ = 0;
};

}  // namespace ratecheck
