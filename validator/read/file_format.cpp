#include "read/file_format.h"

#include <algorithm>
#include <initializer_list>
#include <stdexcept>

#include "document/input_error.h"
#include "read/characters.h"
#include "read/csv_reader.h"
#include "read/manifest.h"
#include "read/markdown_reader.h"
#include "read/office/compound_file.h"
#include "read/stray_files.h"
#include "read/text_decoding.h"
#include "read/xlsx_reader.h"

namespace ratecheck {
namespace {

using namespace std::string_view_literals;
using enum FileFormat::Reading;

constexpr FileFormat kEmpty{refused, "empty",
                            "the file is empty. Get a new copy, or leave it out."};
constexpr FileFormat kPicture{passed_over, "picture", "a picture, whose figures cannot be read"};
constexpr FileFormat kWordDocument{passed_over, "word",
                                   "a word-processor document; save it as docx or PDF"};
constexpr FileFormat kSlides{passed_over, "slides", "a presentation; save it as PDF"};
constexpr FileFormat kXlsb{unread, "xlsb", "a binary workbook; save it as xlsx"};
constexpr FileFormat kOldWorkbook{unread, "xls",
                                  "a workbook of Excel 95 or earlier; save it as xlsx"};
constexpr FileFormat kMail{unread, "mail", "an Outlook message; save its attachments as files"};
constexpr FileFormat kWebTables{
    unread, "html", "tables in HTML or XML; open it in a spreadsheet and save it as xlsx"};
constexpr FileFormat kPlaceholder{unread, "placeholder",
                                  "it only stands in for the file, as a Git LFS pointer or a "
                                  "sign-in page does; fetch the file itself"};
constexpr FileFormat kPacked{unread, "archive",
                             "an archive other than zip; unpack it and give the folder"};
constexpr FileFormat kUnknown{refused, "unknown",
                              "the file is damaged, or of an unknown format. Save it as xlsx, CSV "
                              "or text, or leave it out."};

bool starts_with_any(std::string_view bytes, std::initializer_list<std::string_view> signatures) {
  return std::ranges::any_of(signatures, [&](std::string_view s) { return bytes.starts_with(s); });
}

bool is_picture(std::string_view bytes) {
  const std::string_view brand = bytes.substr(std::min<std::size_t>(bytes.size(), 4));
  return starts_with_any(bytes,
                         {"\x89PNG", "\xFF\xD8\xFF", "GIF87a", "GIF89a", "II*\0"sv, "MM\0*"sv}) ||
         (bytes.starts_with("BM") && !is_text(bytes)) ||
         (bytes.starts_with("RIFF") && contains(bytes.substr(0, 12), "WEBP")) ||
         starts_with_any(brand, {"ftypheic", "ftypmif1", "ftypavif"});
}

// Office 97-2003 files, and encrypted newer ones, are known by their streams.
FileFormat compound_file_format(std::string_view bytes) {
  const auto has_stream = [&](std::string_view name) {
    try {
      return office::has_compound_stream(bytes, name);
    } catch (const std::out_of_range&) {
      // The name alone still tells what kind of file is damaged.
      return contains(bytes, office::widened(name) + '\0');
    }
  };
  if (has_stream("EncryptedPackage")) return {encrypted};
  if (has_stream("Workbook")) return {FileFormat::Reading::xls, "xls"};
  if (has_stream("Book")) return kOldWorkbook;
  if (has_stream("WordDocument")) return kWordDocument;
  if (has_stream("__properties_version1.0")) return kMail;
  return has_stream("PowerPoint Document") ? kSlides : kUnknown;
}

// Whether markup is commoner than lines set out in columns, which Markdown would not keep.
bool is_mostly_markup(std::string_view text) {
  std::size_t marked = 0;
  std::size_t in_columns = 0;
  for (const std::string_view line : split(text, '\n')) {
    if (has_markup(line)) {
      ++marked;
    } else if (contains(trim(line), "   ")) {
      ++in_columns;
    }
  }
  return marked > in_columns;
}

}  // namespace

FileFormat file_format(std::string_view bytes) {
  if (bytes.empty()) return kEmpty;
  if (starts_with_any(bytes, {"PK\x03\x04", "PK\x05\x06"})) return {archive};
  if (bytes.starts_with(office::kCompoundFileSignature)) return compound_file_format(bytes);
  const std::string root = xml_root_of(bytes);
  if (root == "manifest") return {manifest, "manifest"};
  if (root == "rules")
    return {passed_over, "rules", "it is no part of the filing, and applies only with --rules"};
  if (root == "configuration")
    return {passed_over, "configuration",
            "it is no part of the filing, and applies only with --config"};
  if (contains(bytes.substr(0, 1024), "%PDF-")) return {pdf, "pdf"};
  if (is_picture(bytes)) return kPicture;
  if (bytes.starts_with("{\\rtf")) return kWordDocument;
  if (starts_with_any(bytes, {"\x1F\x8B", "7z\xBC\xAF", "Rar!\x1A", "\xFD\x37zXZ"})) return kPacked;
  return is_text(bytes) ? FileFormat{text} : kUnknown;
}

bool starts_as_docx(std::string_view bytes) {
  constexpr std::size_t kFirstNameAt = 30;
  return starts_with_any(bytes.substr(std::min(bytes.size(), kFirstNameAt)),
                         {"[Content_Types].xml", "_rels/", "docProps/", "word/"}) &&
         contains(bytes, "word/document") && !contains(bytes, "xl/workbook");
}

FileFormat archive_format(ZipArchive& archive) {
  const std::string main_part = main_office_part(archive);
  if (main_part.starts_with("word/")) return {FileFormat::Reading::docx, "docx"};
  if (main_part.starts_with("ppt/")) return kSlides;
  if (main_part.ends_with(".bin")) return kXlsb;
  if (!main_part.empty()) return {xlsx, "xlsx"};
  // A workbook that has lost its index must not pass for a zip of XML files.
  if (archive.has("xl/workbook.xml")) return kUnknown;
  if (archive.has("word/document.xml")) return {FileFormat::Reading::docx, "docx"};
  const std::string type = archive.read("mimetype").value_or("");
  if (contains(type, "opendocument.spreadsheet")) return {FileFormat::Reading::ods, "ods"};
  if (contains(type, "opendocument.text")) return kWordDocument;
  return contains(type, "opendocument.presentation") ? kSlides
                                                     : FileFormat{FileFormat::Reading::zip, "zip"};
}

FileFormat text_format(const std::string& name, std::string_view text) {
  if (trim(text).empty()) return kEmpty;
  if (stands_in_for_a_file(name, text)) return kPlaceholder;
  const std::string start = lower_case(trim(text).substr(0, 1024));
  if (starts_with_any(start, {"<?xml", "<!doctype", "<html", "<svg", "<table"})) {
    if (contains(start, "<svg")) return kPicture;
    if (contains(lower_case(text), "<table") && !has_pipe_table(text)) return kWebTables;
  }
  if (has_pipe_table(text)) return {markdown, "markdown"};
  const auto delimiter = csv_delimiter(text);
  // Converters that write Markdown may still part cells with tabs.
  if (delimiter.value_or('\t') == '\t' && is_mostly_markup(text)) return {markdown, "markdown"};
  if (delimiter) return {csv, "csv", "", *delimiter};
  return {plain_text, "text"};
}

}  // namespace ratecheck
