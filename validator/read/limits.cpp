#include "read/limits.h"

#include <fmt/format.h>

#include <algorithm>

#include "figure/printed_number.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMaxXmlBytes = 100 * kMegabyte;
constexpr std::size_t kMaxXmlTags = 10'000'000;

std::string grouped(std::size_t count) {
  return format_number(static_cast<double>(count), {.grouped = true});
}

std::string size_text(std::size_t bytes) {
  return bytes % kMegabyte == 0 ? grouped(bytes / kMegabyte) + " MB" : grouped(bytes) + " bytes";
}

PastLimit past_limit(const std::string& file, std::string_view what, const std::string& limit,
                     std::string_view flag) {
  return {file, fmt::format("{} the limit of {}. Leave out the data that is not an exhibit, or "
                            "raise the limit with {}.",
                            what, limit, flag)};
}

}  // namespace

void ReadBudget::check_file_size(const std::string& file, std::size_t bytes) const {
  if (bytes > limits_.file_bytes) {
    throw past_limit(file, "the file is larger than", size_text(limits_.file_bytes),
                     "--max-file-mb");
  }
}

void ReadBudget::spend_inflated(const std::string& file, std::size_t bytes) {
  // A forged size must not wrap the sum.
  const std::size_t before = inflated_.fetch_add(std::min(bytes, limits_.inflated_bytes));
  if (before > limits_.inflated_bytes || bytes > limits_.inflated_bytes - before) {
    throw past_limit(file, "the filing inflates past", size_text(limits_.inflated_bytes),
                     "--max-inflated-mb");
  }
}

void ReadBudget::spend_cell(const std::string& file) {
  if (++cells_ > limits_.cells) expect_cells(file, 0);
}

void ReadBudget::expect_cells(const std::string& file, std::size_t count) const {
  if (cells_ + count > limits_.cells) {
    throw past_limit(file, "the filing passes", grouped(limits_.cells) + " cells", "--max-cells");
  }
}

void ReadBudget::check_xml(const std::string& file, std::size_t bytes,
                           std::size_t tags_and_attributes) const {
  // Both rise with the limit on cells, so that one flag serves.
  const std::size_t steps = std::max<std::size_t>(limits_.cells / kMaxCells, 1);
  if (bytes / steps > kMaxXmlBytes)
    throw past_limit(file, "its XML passes", size_text(steps * kMaxXmlBytes), "--max-cells");
  if (tags_and_attributes / steps > kMaxXmlTags) {
    throw past_limit(file, "its XML passes", grouped(steps * kMaxXmlTags) + " tags and attributes",
                     "--max-cells");
  }
}

void ReadBudget::spend_pages(const std::string& file, std::size_t count) {
  pages_ += count;
  if (pages_ > limits_.pages) {
    throw past_limit(file, "the filing passes", grouped(limits_.pages) + " pages", "--max-pages");
  }
}

void ReadBudget::spend_scanned_page(const std::string& file) {
  if (++scanned_pages_ > limits_.scanned_pages) {
    throw past_limit(file, "the filing passes", grouped(limits_.scanned_pages) + " scanned pages",
                     "--max-scanned-pages");
  }
}

void ReadBudget::check_archive_depth(const std::string& file, std::size_t depth) const {
  if (depth > limits_.archive_depth) {
    throw past_limit(file, "archives are nested past", grouped(limits_.archive_depth) + " deep",
                     "--max-archive-depth");
  }
}

}  // namespace ratecheck
