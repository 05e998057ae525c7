#include "report/workbook/splice.h"

#include <fmt/format.h>
#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>
#include <zip.h>
#include <zlib.h>

#include <cstdint>
#include <memory>
#include <system_error>

#include "document/parallel.h"
#include "read/zip_archive.h"
#include "report/atomic_file.h"
#include "review/submission.h"

namespace ratecheck {
namespace {

// libzip takes it as it is, since its own compression is ten times slower.
struct DeflatedPart {
  std::string name;
  std::string bytes;
  zip_stat_t stat{};
  std::size_t taken = 0;

  void append(const Piece& piece) {
    bytes += piece.deflated;
    stat.comp_size = bytes.size();
    stat.size += piece.size;
    stat.crc = static_cast<std::uint32_t>(
        crc32_combine(stat.crc, piece.crc, static_cast<z_off_t>(piece.size)));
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

std::string with_parts(const std::string& workbook, std::span<DeflatedPart> parts) {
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

// `rows` take the place of those that the library wrote in `sheet`.
void append_sheet(DeflatedPart& part, std::string_view sheet, std::span<const Piece> rows) {
  constexpr std::string_view kStart = "<sheetData>";
  const std::size_t start = sheet.find(kStart);
  const std::size_t end = sheet.find("</sheetData>");
  require_zip(start < end && end != std::string_view::npos);
  std::size_t room = sheet.size();
  for (const Piece& piece : rows) room += piece.deflated.size();
  part.bytes.reserve(room);
  part.append(Piece(sheet.substr(0, start + kStart.size())));
  for (const Piece& piece : rows) part.append(piece);
  part.append(Piece(sheet.substr(end), Piece::Place::last));
}

void append_texts(DeflatedPart& part, std::span<const SheetPieces> sheets) {
  part.append(
      Piece("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"
            "<sst xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\">"));
  for (const SheetPieces& sheet : sheets) part.append(sheet.texts);
  part.append(Piece("</sst>", Piece::Place::last));
}

}  // namespace

Piece::Piece(std::string_view xml, Place place) : size(xml.size()) {
  auto* bytes = reinterpret_cast<std::uint8_t*>(const_cast<char*>(xml.data()));
  crc = crc32_gzip_refl(0, bytes, size);
  const std::size_t room = xml.size() + xml.size() / 8 + ISAL_DEF_MAX_HDR_SIZE;
  const auto output = std::make_unique_for_overwrite<std::uint8_t[]>(room);
  // Zeroed, since ISA-L's init leaves the size of the window as it finds it.
  const auto stream = std::make_unique<isal_zstream>();
  isal_deflate_stateless_init(stream.get());
  // Level 1 saves a fifth, but in ISA-L 2.30 its bytes vary with the stream's address.
  stream->level = 0;
  // A full flush ends on a byte, and lets the next piece start afresh.
  stream->flush = FULL_FLUSH;
  stream->end_of_stream = place == Place::last;
  stream->next_in = bytes;
  stream->avail_in = static_cast<std::uint32_t>(xml.size());
  stream->next_out = output.get();
  stream->avail_out = static_cast<std::uint32_t>(room);
  require_zip(room <= UINT32_MAX && isal_deflate_stateless(stream.get()) == COMP_OK);
  deflated.assign(reinterpret_cast<const char*>(output.get()), stream->total_out);
}

void splice_cells(const std::filesystem::path& workbook, std::span<const SheetPieces> sheets) {
  const std::string bytes = read_source(workbook).text;
  ReadBudget budget({});
  ZipArchive archive(workbook.string(), bytes, budget);
  std::vector<DeflatedPart> parts(sheets.size());
  in_parallel(sheets.size(), [&](std::size_t i) {
    parts[i].name = fmt::format("xl/worksheets/sheet{}.xml", i + 1);
    append_sheet(parts[i], archive.read(parts[i].name).value_or(""), sheets[i].rows);
  });
  append_texts(parts.emplace_back(DeflatedPart{"xl/sharedStrings.xml"}), sheets);
  for (std::size_t number = 0; const SheetPieces& sheet : sheets) {
    for (const Piece& chart : sheet.charts)
      parts.emplace_back(DeflatedPart{fmt::format("xl/charts/chart{}.xml", ++number)})
          .append(chart);
  }
  write_file(workbook, with_parts(bytes, parts));
}

}  // namespace ratecheck
