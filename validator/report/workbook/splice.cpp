#include "report/workbook/splice.h"

#include <fmt/format.h>
#include <libdeflate.h>
#include <zip.h>

#include <algorithm>
#include <memory>
#include <system_error>

#include "document/parallel.h"
#include "read/zip_archive.h"
#include "report/atomic_file.h"
#include "review/submission.h"

namespace ratecheck {
namespace {

// A part that is compressed here, since libzip's own way takes five times as long.
struct DeflatedPart {
  std::string name;
  std::string bytes;
  zip_stat_t stat{};
  std::size_t taken = 0;

  void deflate() {
    constexpr int kFastest = 1;
    const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor(
        libdeflate_alloc_compressor(kFastest), libdeflate_free_compressor);
    if (!compressor) throw std::bad_alloc();
    const std::size_t room = libdeflate_deflate_compress_bound(compressor.get(), bytes.size());
    const auto packed = std::make_unique_for_overwrite<char[]>(room);
    stat.size = bytes.size();
    stat.crc = libdeflate_crc32(0, bytes.data(), bytes.size());
    stat.comp_size = libdeflate_deflate_compress(compressor.get(), bytes.data(), bytes.size(),
                                                 packed.get(), room);
    bytes = std::string(packed.get(), stat.comp_size);
  }
};

zip_int64_t supply_part(void* state, void* data, zip_uint64_t length, zip_source_cmd_t command) {
  DeflatedPart& part = *static_cast<DeflatedPart*>(state);
  switch (command) {
    case ZIP_SOURCE_SUPPORTS:
      return ZIP_SOURCE_SUPPORTS_READABLE;
    case ZIP_SOURCE_STAT:
      *static_cast<zip_stat_t*>(data) = part.stat;
      return sizeof(zip_stat_t);
    case ZIP_SOURCE_READ: {
      const std::size_t count = part.bytes.copy(static_cast<char*>(data), length, part.taken);
      part.taken += count;
      return static_cast<zip_int64_t>(count);
    }
    default:
      return 0;
  }
}

void require_zip(bool succeeded) {
  if (!succeeded) throw std::system_error(EIO, std::generic_category());
}

std::string with_parts(const std::string& workbook, std::vector<DeflatedPart>& parts) {
  const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> whole(
      zip_source_buffer_create(workbook.data(), workbook.size(), 0, nullptr), zip_source_free);
  std::unique_ptr<zip_t, void (*)(zip_t*)> archive(
      whole ? zip_open_from_source(whole.get(), 0, nullptr) : nullptr, zip_discard);
  require_zip(archive != nullptr);
  zip_source_keep(whole.get());
  for (DeflatedPart& part : parts) {
    // The part keeps its date, so that one filing always gives the same bytes.
    zip_stat_t earlier;
    require_zip(zip_stat(archive.get(), part.name.c_str(), 0, &earlier) == 0);
    part.stat.mtime = earlier.mtime;
    part.stat.comp_method = ZIP_CM_DEFLATE;
    part.stat.valid =
        ZIP_STAT_SIZE | ZIP_STAT_COMP_SIZE | ZIP_STAT_COMP_METHOD | ZIP_STAT_CRC | ZIP_STAT_MTIME;
    zip_source_t* source = zip_source_function(archive.get(), supply_part, &part);
    require_zip(zip_file_replace(archive.get(), earlier.index, source, 0) == 0);
  }
  require_zip(zip_close(archive.get()) == 0);
  std::ignore = archive.release();

  zip_stat_t stat;
  require_zip(zip_source_stat(whole.get(), &stat) == 0 && zip_source_open(whole.get()) == 0);
  std::string bytes(stat.size, '\0');
  require_zip(zip_source_read(whole.get(), bytes.data(), stat.size) == std::ssize(bytes));
  return bytes;
}

// What stands before and after the library's own <sheetData> goes around `cells`.
std::string around_cells(std::string cells, std::string_view sheet) {
  constexpr std::string_view kEnd = "</sheetData>";
  const std::size_t start = sheet.find("<sheetData>");
  const std::size_t end = sheet.find(kEnd);
  require_zip(start < end && end != std::string_view::npos);
  cells.insert(0, sheet.substr(0, start));
  cells += sheet.substr(end + kEnd.size());
  return cells;
}

}  // namespace

void splice_cells(const std::filesystem::path& workbook, std::vector<std::string> sheets,
                  std::string shared_strings) {
  const std::string bytes = read_source(workbook).text;
  ReadBudget budget({});
  ZipArchive archive(workbook.string(), bytes, budget);
  std::vector<DeflatedPart> parts{{"xl/sharedStrings.xml", std::move(shared_strings)}};
  for (std::string& cells : sheets) {
    const std::string name = fmt::format("xl/worksheets/sheet{}.xml", parts.size());
    parts.push_back({name, around_cells(std::move(cells), archive.read(name).value_or(""))});
  }
  // Largest first, so that the threads finish together.
  std::ranges::sort(parts, std::greater{}, [](const DeflatedPart& p) { return p.bytes.size(); });
  in_parallel(parts.size(), [&](std::size_t i) { parts[i].deflate(); });
  write_file(workbook, with_parts(bytes, parts));
}

}  // namespace ratecheck
