// FreeXL decodes the workbook's text. It gives no number formats, stored results, error values,
// merges or hidden cells, so those come from the records here, as [MS-XLS] lays them out. Without
// its format, a factor printed as 1.000 would stand for anything from 0.5 to 1.5.
#include "read/xls_reader.h"

#include <freexl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <bit>
#include <cerrno>
#include <cmath>
#include <cstdio>
#include <map>
#include <memory>
#include <stdexcept>
#include <utility>

#include "document/input_error.h"
#include "read/characters.h"
#include "read/fork_lock.h"
#include "read/text_decoding.h"
#include "read/xls/compound_file.h"
#include "read/xlsx/package.h"
#include "read/xlsx/sheet.h"

namespace ratecheck {
namespace {

using xls::field;

enum class Biff : std::uint16_t {
  formula = 0x06,
  end = 0x0A,
  dates_from_1904 = 0x22,
  password = 0x2F,
  columns = 0x7D,
  sheet = 0x85,
  short_numbers = 0xBD,
  rich_label = 0xD6,
  style = 0xE0,
  merges = 0xE5,
  shared_strings = 0xFC,
  shared_label = 0xFD,
  number = 0x203,
  label = 0x204,
  boolean_or_error = 0x205,
  formula_text = 0x207,
  row = 0x208,
  short_number = 0x27E,
  format = 0x41E,
  begin = 0x809,
};

constexpr std::uint64_t kBiff8Version = 0x600;

struct BiffRecord {
  Biff type;
  std::string_view data;

  int word(std::size_t offset) const { return static_cast<int>(field(data, offset, 2)); }
  int byte(std::size_t offset) const { return static_cast<int>(field(data, offset, 1)); }

  // Its length takes `length_bytes`, and a flag then says whether a character takes one or two.
  std::string text(std::size_t offset, std::size_t length_bytes = 2) const {
    const std::size_t width = (byte(offset + length_bytes) & 1) != 0 ? 2 : 1;
    const std::string_view units =
        data.substr(offset + length_bytes + 1, field(data, offset, length_bytes) * width);
    std::string wide = "\xFF\xFE";
    for (std::size_t i = 0; i + width <= units.size(); i += width) {
      wide += {units[i], width == 2 ? units[i + 1] : '\0'};
    }
    return decode_text("", wide);
  }
};

// The records of the workbook or the sheet that begins at `offset`, without its charts.
std::vector<BiffRecord> biff_substream(std::string_view stream, std::size_t offset) {
  std::vector<BiffRecord> records;
  int depth = 0;
  do {
    const std::size_t size = field(stream, offset + 2, 2);
    const BiffRecord record{static_cast<Biff>(field(stream, offset, 2)),
                            stream.substr(offset + 4, size)};
    offset += 4 + size;
    if (record.type == Biff::begin) ++depth;
    if (depth == 0) throw std::out_of_range("no sheet begins here");
    if (depth == 1) records.push_back(record);
    if (record.type == Biff::end) --depth;
  } while (depth > 0);
  return records;
}

using MemoryFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

// FreeXL takes only a path, and a member of a zip must not touch the disk.
MemoryFile memory_file(std::string_view bytes) {
  MemoryFile file(fdopen(memfd_create("workbook", MFD_CLOEXEC), "w+"), std::fclose);
  if (!file || std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size() ||
      std::fflush(file.get()) != 0) {
    throw std::bad_alloc();
  }
  return file;
}

// Each string ends in a zero.
bool write_freexl_strings(const std::string& path, std::size_t count, std::FILE* out) {
  const void* book = nullptr;
  if (freexl_open(path.c_str(), &book) != FREEXL_OK) return false;
  for (std::size_t i = 0; i < count; ++i) {
    const char* text = nullptr;
    if (freexl_get_SST_string(book, static_cast<unsigned short>(i), &text) != FREEXL_OK ||
        text == nullptr || std::fputs(text, out) == EOF || std::fputc(0, out) == EOF) {
      return false;
    }
  }
  return std::fflush(out) == 0;
}

// FreeXL crashes on some damaged files, so it runs in a process of its own.
std::vector<std::string> freexl_strings(const std::string& file, std::string_view bytes,
                                        std::size_t count) {
  constexpr unsigned kMostSeconds = 60;
  if (count > std::size_t{1} << 16) {
    throw InputError(file, "an xls workbook may have 65,536 different texts. Save it as xlsx.");
  }
  const MemoryFile in = memory_file(bytes);
  const MemoryFile out = memory_file("");
  const std::string path = "/proc/self/fd/" + std::to_string(fileno(in.get()));
  const pid_t child = [] {
    const std::scoped_lock alone(fork_lock());
    return fork();
  }();
  if (child < 0) throw std::bad_alloc();
  if (child == 0) {
    alarm(kMostSeconds);
    _exit(write_freexl_strings(path, count, out.get()) ? 0 : 1);
  }
  while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
  }
  std::vector<std::string> strings;
  std::string text;
  std::fseek(out.get(), 0, SEEK_SET);
  for (int c = std::fgetc(out.get()); c != EOF; c = std::fgetc(out.get())) {
    text += static_cast<char>(c);
    if (c == 0) strings.push_back(tidy_spaces(clean_text(std::exchange(text, ""))));
  }
  if (strings.size() != count) {
    throw xlsx::damaged_workbook(file, "its text cannot be decoded");
  }
  return strings;
}

class XlsSheetReader {
 public:
  XlsSheetReader(const xlsx::Workbook& workbook, ReadBudget& budget)
      : workbook_(workbook), budget_(budget) {}

  Page read(const std::string& name, bool hidden, const std::vector<BiffRecord>& records) {
    layout_.hidden = hidden;
    for (const BiffRecord& record : records) {
      read_layout(record);
      read_value(record);
    }
    return xlsx::lay_out_sheet(name, std::move(cells_), layout_);
  }

 private:
  void read_layout(const BiffRecord& record) {
    if (record.type == Biff::row && (record.byte(12) & 0x20) != 0) {
      layout_.hidden_rows.insert(record.word(0) + 1);
    } else if (record.type == Biff::columns && (record.byte(8) & 1) != 0) {
      layout_.hide_columns(record.word(0), record.word(2));
    } else if (record.type == Biff::merges) {
      for (std::size_t at = 2; at + 8 <= record.data.size(); at += 8) {
        layout_.merges.push_back({{record.word(at + 4), record.word(at) + 1},
                                  {record.word(at + 6), record.word(at + 2) + 1}});
      }
    }
  }

  void read_value(const BiffRecord& record) {
    switch (record.type) {
      case Biff::shared_label:
        return add(record, cell_from_text(0, workbook_.strings.at(field(record.data, 6, 4))));
      case Biff::label:
      case Biff::rich_label:
        return add(record, cell_from_text(0, tidy_spaces(record.text(6))));
      case Biff::number:
        return add(record, long_number(record));
      case Biff::short_number:
        return add(record, short_number(record, 4));
      case Biff::short_numbers:
        for (std::size_t i = 0; 6 * i + 12 <= record.data.size(); ++i) {
          add(record, short_number(record, 4 + 6 * i), static_cast<int>(i));
        }
        return;
      case Biff::boolean_or_error:
        return add(record, record.byte(7) != 0 ? error(record.byte(6)) : boolean(record.byte(6)));
      case Biff::formula:
        formula_ = record;
        if (record.word(12) != 0xFFFF) return add(record, long_number(record));
        if (record.byte(6) == 1) add(record, boolean(record.byte(8)));
        if (record.byte(6) == 2) add(record, error(record.byte(8)));
        return;
      case Biff::formula_text:
        return add(formula_, cell_from_text(0, tidy_spaces(record.text(0))));
      default:
        return;
    }
  }

  void add(const BiffRecord& at, Cell cell, int columns_on = 0) {
    if (cell.text.empty()) return;
    cell.column = at.word(2) + columns_on;
    budget_.spend_cell(workbook_.file);
    budget_.spend_inflated(workbook_.file, cell.text.size());
    cells_[at.word(0) + 1].push_back(std::move(cell));
  }

  Cell number(double value, int style) const {
    if (!std::isfinite(value)) throw std::out_of_range("not a number");
    const std::size_t format = workbook_.format_of_style.at(static_cast<std::size_t>(style));
    return workbook_.formats[format].cell(value == 0 ? 0 : value, workbook_.dates);
  }

  Cell long_number(const BiffRecord& record) const {
    return number(std::bit_cast<double>(field(record.data, 6, 8)), record.word(4));
  }

  // Thirty bits of an integer or of a double, which may count hundredths.
  Cell short_number(const BiffRecord& record, std::size_t at) const {
    const std::uint64_t bits = field(record.data, at + 2, 4);
    const double value = (bits & 2U) != 0 ? static_cast<std::int32_t>(bits) >> 2
                                          : std::bit_cast<double>(bits >> 2 << 34);
    return number((bits & 1U) != 0 ? value / 100 : value, record.word(at));
  }

  static Cell boolean(int value) { return {.text = value != 0 ? "TRUE" : "FALSE"}; }

  static Cell error(int code) {
    static const std::map<int, const char*> kNames{{0x00, "#NULL!"},  {0x07, "#DIV/0!"},
                                                   {0x0F, "#VALUE!"}, {0x17, "#REF!"},
                                                   {0x1D, "#NAME?"},  {0x24, "#NUM!"}};
    return {.kind = CellKind::error, .text = kNames.contains(code) ? kNames.at(code) : "#N/A"};
  }

  const xlsx::Workbook& workbook_;
  ReadBudget& budget_;
  xlsx::SheetLayout layout_;
  xlsx::CellsByRow cells_;
  BiffRecord formula_{};  // The last one, whose result may follow as text.
};

xlsx::Workbook xls_workbook(const std::string& file, std::string_view bytes,
                            const std::vector<BiffRecord>& records) {
  xlsx::Workbook workbook{.file = file};
  std::map<int, std::string> codes;
  for (const BiffRecord& record : records) {
    if (record.type == Biff::password) {
      throw InputError(file, kPasswordProtected);
    }
    if (record.type == Biff::dates_from_1904 && record.word(0) == 1) {
      workbook.dates = xlsx::DateSystem::from_1904;
    } else if (record.type == Biff::format) {
      codes[record.word(0)] = record.text(2);
    } else if (record.type == Biff::style) {
      const int id = record.word(2);
      workbook.format_of_style.push_back(workbook.formats.size());
      workbook.formats.emplace_back(codes.contains(id) ? codes[id] : xlsx::built_in_format(id));
    } else if (record.type == Biff::shared_strings && field(record.data, 4, 4) > 0) {
      workbook.strings = freexl_strings(file, bytes, field(record.data, 4, 4));
    }
  }
  return workbook;
}

std::vector<Page> xls_pages(const std::string& file, std::string_view bytes, ReadBudget& budget) {
  const std::string stream = xls::compound_stream(bytes, "Workbook");
  if (stream.empty() || field(stream, 4, 2) != kBiff8Version) {
    throw InputError(file, "workbooks of Excel 95 and earlier cannot be read. Save it as xlsx.");
  }
  const std::vector<BiffRecord> records = biff_substream(stream, 0);
  const xlsx::Workbook workbook = xls_workbook(file, bytes, records);
  std::vector<Page> pages;
  for (const BiffRecord& sheet : records) {
    if (sheet.type != Biff::sheet) continue;
    budget.spend_pages(file, 1);
    const std::string name = sheet.text(6, 1);
    if (sheet.byte(5) != 0) {
      pages.push_back({.sheet = name, .unread = "a chart or macro sheet, which has no exhibits"});
    } else {
      pages.push_back(XlsSheetReader(workbook, budget)
                          .read(name, (sheet.byte(4) & 3) != 0,
                                biff_substream(stream, field(sheet.data, 0, 4))));
    }
  }
  if (pages.empty()) throw xlsx::damaged_workbook(file, "it has no sheets");
  return pages;
}

}  // namespace

std::vector<Page> read_xls(const std::string& file, std::string_view bytes, ReadBudget& budget) {
  try {
    return xls_pages(file, bytes, budget);
  } catch (const std::out_of_range&) {
    throw xlsx::damaged_workbook(file, "its records are cut short or out of place");
  }
}

}  // namespace ratecheck
