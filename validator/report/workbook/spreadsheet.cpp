#include "report/workbook/spreadsheet.h"

#include <xlsxwriter.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <new>
#include <system_error>

#include "read/zip_archive.h"

namespace ratecheck {
namespace {

// 1 January 2000. A fixed date keeps the workbook of one filing the same from run to run.
constexpr std::time_t kCreated = 946684800;

lxw_workbook* new_workbook(const std::filesystem::path& file) {
  // The library needs scratch files, and the output's folder is the one known to be writable.
  std::string folder = file.parent_path().string();
  lxw_workbook_options options{.tmpdir = folder.data()};
  require_spare_memory();
  lxw_workbook* book = workbook_new_opt(file.c_str(), &options);
  if (book == nullptr) throw std::bad_alloc();
  return book;
}

// Whether an XML document ends by closing its root element.
bool is_whole(std::string_view xml) {
  const std::size_t root = xml.find('<', 1);  // After the declaration.
  if (root == std::string_view::npos) return false;
  const std::string_view name = xml.substr(root + 1, xml.find_first_of(" >", root) - root - 1);
  return xml.substr(0, xml.find_last_not_of('\n') + 1).ends_with("</" + std::string(name) + ">");
}

// The library does not check its writes to scratch files. On a full disk it can report success for
// a sound zip whose parts are cut short.
bool has_whole_parts(const std::filesystem::path& file) {
  std::string bytes(std::filesystem::file_size(file), '\0');
  if (!std::ifstream(file, std::ios::binary).read(bytes.data(), std::ssize(bytes))) return false;
  ReadBudget budget({});
  ZipArchive archive(file.string(), bytes, budget);
  return std::ranges::all_of(archive.members(), [&](const ZipArchive::Member& part) {
    return is_whole(archive.read_at(part.index));
  });
}

}  // namespace

Spreadsheet::Spreadsheet(const std::filesystem::path& file)
    : file_(file), book_(new_workbook(file), lxw_workbook_free), formats_(book_.get()) {
  std::string title = "Rate filing review";
  std::string author = "ratecheck";
  lxw_doc_properties properties{
      .title = title.data(), .author = author.data(), .created = kCreated};
  workbook_set_properties(book_.get(), &properties);
}

Sheet& Spreadsheet::add_sheet(const char* name) {
  return sheets_.emplace_back(book_.get(), name, formats_);
}

void Spreadsheet::save() {
  sheets_.clear();
  require_spare_memory();
  errno = 0;
  const bool closed = workbook_close(book_.release()) == LXW_NO_ERROR;
  const int cause = errno != 0 ? errno : EIO;
  if (!closed || !has_whole_parts(file_)) throw std::system_error(cause, std::generic_category());
}

}  // namespace ratecheck
