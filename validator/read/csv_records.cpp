#include "read/csv_records.h"

namespace ratecheck {

bool CsvRecords::next(CsvRecord& record) {
  constexpr std::size_t kMostFields = 1'000'000;
  if (rest_.empty()) return false;
  record.line = line_;
  record.fields.clear();
  record.quoted = record.open_quote = false;
  for (;;) {
    record.fields.push_back(take_field(record));
    record.too_wide = record.fields.size() > kMostFields;
    if (record.too_wide) rest_ = {};
    if (rest_.empty()) return true;
    const char ending = rest_.front();
    rest_.remove_prefix(1);
    if (ending == '\n') {
      ++line_;
      return true;
    }
  }
}

std::string CsvRecords::take_field(CsvRecord& record) {
  std::string field;
  const std::size_t start = rest_.find_first_not_of(' ');
  if (start != std::string_view::npos && rest_[start] == '"') {
    rest_.remove_prefix(start + 1);
    field = take_quoted(record);
  }
  std::size_t end = 0;
  while (end < rest_.size() && rest_[end] != delimiter_ && rest_[end] != '\n') ++end;
  // Quotes that close before the field does belong to its prose.
  const std::string_view tail = rest_.substr(0, end);
  if (!field.empty() && tail.find_first_not_of(' ') != std::string_view::npos) {
    field = '"' + field + '"';
  } else if (!field.empty()) {
    record.quoted = true;
  }
  field += tail;
  rest_.remove_prefix(end);
  return field;
}

std::string CsvRecords::take_quoted(CsvRecord& record) {
  std::string field;
  while (!rest_.empty()) {
    const char c = rest_.front();
    rest_.remove_prefix(1);
    if (c == '"') {
      if (!rest_.starts_with('"')) return field;
      rest_.remove_prefix(1);
    }
    if (c == '\n') ++line_;
    field += c;
  }
  record.open_quote = true;
  return field;
}

}  // namespace ratecheck
