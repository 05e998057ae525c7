// The records of an Excel 97-2003 workbook, as [MS-XLS] lays them out. Whatever is cut short or
// out of place throws std::out_of_range.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "read/office/compound_file.h"
#include "read/xlsx/strings.h"

namespace ratecheck::xls {

enum class Biff : std::uint16_t {
  formula = 0x06,
  end = 0x0A,
  dates_from_1904 = 0x22,
  password = 0x2F,
  font = 0x31,
  continuation = 0x3C,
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

struct Record {
  Biff type;
  std::string_view data;
  std::vector<std::string_view> continuations;

  int word(std::size_t offset) const { return static_cast<int>(office::field(data, offset, 2)); }
  int byte(std::size_t offset) const { return static_cast<int>(office::field(data, offset, 1)); }
};

// The records of the workbook or the sheet that begins at `offset`, without its charts.
std::vector<Record> substream(std::string_view stream, std::size_t offset);

// The stream as it would be without Excel's default password. Nothing if it needs another.
std::optional<std::string> decrypted(std::string stream);

// Reads a record's strings, which may run on into its continuations.
class StringReader {
 public:
  StringReader(const Record& record, std::size_t offset)
      : rest_(record.data.substr(offset)), continuations_(record.continuations) {}

  bool at_end() const { return rest_.empty() && continuations_.empty(); }
  std::string plain(std::size_t length_bytes = 2);
  xlsx::RichString shared(std::span<const xlsx::Font> fonts);
  // The text of a cell's own record, which its runs may follow.
  xlsx::RichString label(std::span<const xlsx::Font> fonts);

 private:
  void move_on();
  std::size_t take(std::size_t bytes);
  std::string take_characters(std::size_t count, bool wide);
  xlsx::RichString take_runs(std::string_view units, std::size_t count,
                             std::span<const xlsx::Font> fonts);

  std::string_view rest_;
  std::span<const std::string_view> continuations_;
};

}  // namespace ratecheck::xls
