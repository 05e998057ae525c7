// Splits delimited text into records and fields.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ratecheck {

struct CsvRecord {
  int line = 0;  // Where it starts.
  std::vector<std::string> fields;
  bool quoted = false;      // Some field is in quotes.
  bool open_quote = false;  // The text ends within quotes.
  bool too_wide = false;    // It has more fields than are kept, and nothing follows it.
};

class CsvRecords {
 public:
  CsvRecords(std::string_view text, char delimiter) : rest_(text), delimiter_(delimiter) {}

  // False after the last record.
  bool next(CsvRecord& record);

 private:
  std::string take_field(CsvRecord& record);
  std::string take_quoted(CsvRecord& record);

  std::string_view rest_;
  char delimiter_;
  int line_ = 1;
};

}  // namespace ratecheck
