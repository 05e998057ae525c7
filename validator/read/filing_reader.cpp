#include "read/filing_reader.h"

#include <sha2.h>

#include <array>
#include <cstdint>
#include <new>
#include <optional>
#include <utility>

#include "document/input_error.h"
#include "read/csv_reader.h"
#include "read/file_format.h"
#include "read/filing_files.h"
#include "read/manifest.h"
#include "read/markdown_reader.h"
#include "read/pdf_reader.h"
#include "read/text_decoding.h"
#include "read/text_reader.h"
#include "read/xlsx_reader.h"
#include "read/zip_archive.h"

namespace ratecheck {
namespace {

using Reading = FileFormat::Reading;

std::string sha256(std::string_view bytes) {
  std::array<char, SHA256_DIGEST_STRING_LENGTH> digest{};
  return SHA256Data(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size(),
                    digest.data());
}

void read_content(Document& document, std::string_view bytes, ReadBudget& budget) {
  const std::string& file = document.file;
  FileFormat format = file_format(bytes);
  std::optional<ZipArchive> archive;
  std::string text;
  if (format.reading == Reading::archive) {
    format = archive_format(archive.emplace(file, bytes, budget));
  } else if (format.reading == Reading::text) {
    text = decode_text(file, bytes);
    if (take_own_xml(document, text)) return;
    format = text_format(text);
  }

  document.format = format.name;
  switch (format.reading) {
    case Reading::xlsx:
      document.pages = read_xlsx(*archive, budget);
      break;
    case Reading::pdf:
      document.pages = read_pdf(file, bytes, budget);
      break;
    case Reading::markdown:
      document.pages.push_back(read_markdown(file, text, budget));
      break;
    case Reading::csv:
      document.pages.push_back(read_csv(file, text, format.delimiter, budget));
      break;
    case Reading::plain_text:
      document.pages.push_back(read_plain_text(file, text, budget));
      break;
    case Reading::passed_over:
      document.unread = format.reason;
      break;
    default:
      throw InputError(file, std::string(format.reason));
  }
}

Document read_within(ReadBudget& budget, std::string name, std::string_view bytes) {
  budget.check_file_size(name, bytes.size());
  Document document{.file = std::move(name), .sha256 = sha256(bytes), .bytes = bytes.size()};
  try {
    read_content(document, bytes, budget);
  } catch (const std::bad_alloc&) {
    throw InputError(document.file,
                     "there is not enough memory to read the file. Leave out the data that is not "
                     "an exhibit.");
  }
  return document;
}

}  // namespace

Document read_document(std::string name, std::string_view bytes, const ReadLimits& limits) {
  ReadBudget budget(limits);
  return read_within(budget, std::move(name), bytes);
}

std::vector<Document> read_filing(const std::vector<std::filesystem::path>& paths,
                                  const ReadLimits& limits) {
  ReadBudget budget(limits);
  std::vector<Document> documents;
  for (const FilingFile& file : find_files(paths)) {
    documents.push_back(read_within(budget, file.name, read_bytes(file, budget)));
  }
  return documents;
}

std::vector<std::filesystem::path> files_of(const std::vector<std::filesystem::path>& paths) {
  std::vector<std::filesystem::path> files;
  for (FilingFile& file : find_files(paths)) files.push_back(std::move(file.path));
  return files;
}

}  // namespace ratecheck
