#include "read/csv_locale.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>

#include "document/input_error.h"
#include "read/characters.h"
#include "read/csv_records.h"

namespace ratecheck {
namespace {

// Line codes such as "19.4" keep their point in any locale, so a few dissenters do not count.
constexpr std::size_t kClearMajority = 4;
// Without semicolons decimal commas are rare, and "1,2" may be a list of footnotes.
constexpr std::size_t kLeastEvidenceWithoutSemicolons = 3;
// Without them, a single "13/1/2019" is more likely a slip.
constexpr std::size_t kLeastDatesWithoutSemicolons = 2;

std::optional<PrintedNumber> parse_decimal_comma(std::string_view text) {
  if (text.empty() || is_letter(text[0])) return std::nullopt;
  std::string swapped(text);
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool space_in_digits = text[i] == ' ' && i > 0 && i + 1 < text.size() &&
                                 is_digit(text[i - 1]) && is_digit(text[i + 1]);
    if (text[i] == ',') swapped[i] = '.';
    if (text[i] == '.' || space_in_digits) swapped[i] = ',';
  }
  return parse_number(swapped);
}

std::optional<Date> parse_day_first(std::string_view text, char separator) {
  if (std::ranges::count(text, separator) != 2) return std::nullopt;
  const auto parts = split(text, separator);
  if (parts[0].size() > 2 || !parse_integer(parts[0])) return std::nullopt;
  return parse_date(fmt::format("{}/{}/{}", parts[1], parts[0], parts[2]));
}

struct Evidence {
  std::size_t points = 0;  // Values that can be read only with a decimal point.
  std::size_t commas = 0;
  std::size_t month_first = 0;  // Dates that can be read only so.
  std::size_t day_first = 0;
  std::size_t dotted_day_first = 0;  // As 15.05.2019, whose full year tells it from a line code.
  std::string doubtful;              // The first value with two readings.
  int doubtful_line = 0;

  void add(std::string_view text, int line) {
    if (contains(text, "/")) {
      const bool american = parse_date(text).has_value();
      if (american != parse_day_first(text, '/').has_value())
        ++(american ? month_first : day_first);
    }
    if (text.find_first_of(".,") == std::string_view::npos) return;
    if (const auto date = parse_day_first(text, '.'); date && date->day > 12)
      dotted_day_first += text.ends_with(std::to_string(date->year)) ? 1 : 0;
    const bool point = parse_number(text).has_value();
    const bool comma = parse_decimal_comma(text).has_value();
    if (point != comma) ++(point ? points : commas);
    if (point && comma && doubtful.empty()) {
      doubtful = text;
      doubtful_line = line;
    }
  }
};

InputError ambiguity(const std::string& file, const Evidence& evidence) {
  const std::string& value = evidence.doubtful;
  return {fmt::format("{}:{}", file, evidence.doubtful_line),
          fmt::format("\"{}\" is {} with a decimal point and {} with a decimal comma, and the rest "
                      "of the file does not settle which it uses. Save it as xlsx, or as CSV with "
                      "commas between fields and decimal points.",
                      value, parse_number(value)->value, parse_decimal_comma(value)->value)};
}

}  // namespace

CsvLocale::CsvLocale(const std::string& file, std::string_view text, char delimiter) {
  Evidence evidence;
  std::map<int, Evidence> columns;
  CsvRecords records(text, delimiter);
  for (CsvRecord record; records.next(record);) {
    for (int column = 0; const std::string& field : record.fields) {
      evidence.add(trim(field), record.line);
      if (delimiter == ';') columns[column++].add(trim(field), record.line);
    }
  }

  const bool commas_win =
      evidence.commas > 0 && evidence.commas >= kClearMajority * evidence.points;
  const bool points_win =
      evidence.points > 0 && evidence.points >= kClearMajority * evidence.commas;
  if (delimiter != ';') {
    decimal_comma_ = commas_win && evidence.commas >= kLeastEvidenceWithoutSemicolons;
  } else if (commas_win || points_win || evidence.doubtful.empty()) {
    decimal_comma_ = !points_win;
  } else {
    throw ambiguity(file, evidence);
  }
  // Percentages that were typed as text keep their points when the rest is saved with commas.
  for (const auto& [column, own] : columns) {
    if (decimal_comma_ || own.commas == 0) continue;
    if (own.points > 0 && !own.doubtful.empty()) throw ambiguity(file, own);
    comma_columns_.insert(column);
  }
  const bool european = delimiter == ';' || decimal_comma_;
  dotted_dates_ = european || evidence.dotted_day_first >= kLeastDatesWithoutSemicolons;
  day_first_ = evidence.day_first > 0 && evidence.month_first == 0 &&
               (european || evidence.day_first >= kLeastDatesWithoutSemicolons);
}

Cell CsvLocale::cell(int column, std::string_view text) const {
  Cell cell = cell_from_text(column, text);
  // Spaces between thousands read the same in any locale.
  const bool commas = decimal_comma_ || comma_columns_.contains(column) ||
                      text.find_first_of(".,") == std::string_view::npos;
  if (const auto number = commas ? parse_decimal_comma(text) : std::nullopt;
      number && !is_line_label(text)) {
    cell.kind = CellKind::number;
    cell.number = *number;
    return cell;
  }
  auto date = dotted_dates_ ? parse_day_first(text, '.') : std::nullopt;
  if (!date && day_first_) date = parse_day_first(text, '/');
  if (date) {
    cell.kind = CellKind::date;
    cell.date = *date;
  }
  return cell;
}

}  // namespace ratecheck
