#include "report/workbook/workbook_file.h"

#include <fmt/format.h>

#include "assess/finding.h"
#include "report/atomic_file.h"

namespace ratecheck {
namespace {

namespace fs = std::filesystem;

// A zip ends with the length of its comment, in two bytes, and then the comment.
constexpr std::size_t kBytesOfALength = 2;

// A digest of the zip, as its comment. A program that saves the workbook again breaks it.
std::string seal_for(std::string_view zip) {
  const std::string comment = "ratecheck " + id_of(zip);
  return std::string{static_cast<char>(comment.size()), '\0'} + comment;
}

void seal(const fs::path& workbook) {
  std::string bytes = bytes_in(workbook);
  bytes.resize(bytes.size() - kBytesOfALength);
  write_file(workbook, bytes + seal_for(bytes));
}

void write_sealed(const fs::path& file, const std::function<void(Spreadsheet&)>& add_sheets) {
  Spreadsheet book(file);
  add_sheets(book);
  book.save();
  seal(file);
}

bool is_sealed(std::string_view bytes) {
  const std::size_t length = seal_for("").size();
  return bytes.size() > length && bytes.ends_with(seal_for(bytes.substr(0, bytes.size() - length)));
}

fs::path keep_unless_sealed(const fs::path& file) {
  if (!fs::is_regular_file(file) || fs::is_empty(file) || is_sealed(bytes_in(file))) return {};
  fs::path kept;
  for (int serial = 1; kept.empty() || fs::exists(fs::symlink_status(kept)); ++serial)
    kept = file.parent_path() /
           fmt::format("{}.kept-{}{}", file.stem().string(), serial, file.extension().string());
  replace_file(kept, [&](const fs::path& temporary) {
    fs::copy_file(file, temporary, fs::copy_options::overwrite_existing);
  });
  return kept;
}

}  // namespace

fs::path replace_workbook(const fs::path& file,
                          const std::function<void(Spreadsheet&)>& add_sheets) {
  fs::path kept;
  replace_file(file, [&](const fs::path& temporary) {
    write_sealed(temporary, add_sheets);
    kept = keep_unless_sealed(file);
  });
  return kept;
}

std::string bytes_of_workbook(const std::function<void(Spreadsheet&)>& add_sheets) {
  return bytes_written_by([&](const fs::path& file) { write_sealed(file, add_sheets); });
}

}  // namespace ratecheck
