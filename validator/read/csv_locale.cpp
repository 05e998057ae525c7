#include "read/csv_locale.h"

#include <fmt/format.h>

#include <map>

#include "document/input_error.h"
#include "read/characters.h"
#include "read/csv_records.h"

namespace ratecheck {
namespace {

// Without semicolons decimal commas are rare, and "1,2" may be a list of footnotes.
constexpr std::size_t kLeastEvidenceWithoutSemicolons = 3;

InputError ambiguity(const std::string& file, const NotationEvidence& evidence) {
  const std::string& value = evidence.doubtful;
  return {fmt::format("{}:{}", file, evidence.doubtful_line),
          fmt::format("\"{}\" is {} with a decimal point and {} with a decimal comma, and the rest "
                      "of the file does not settle which it uses. Save it as xlsx, or as CSV with "
                      "commas between fields and decimal points.",
                      value, parse_number(value)->value, parse_decimal_comma(value)->value)};
}

}  // namespace

CsvLocale::CsvLocale(const std::string& file, std::string_view text, char delimiter,
                     const ReadBudget& budget) {
  NotationEvidence evidence;
  std::map<int, NotationEvidence> columns;
  CsvRecords records(text, delimiter);
  std::size_t cells = 0;
  for (CsvRecord record; records.next(record);) {
    for (int column = 0; const std::string& field : record.fields) {
      const std::string_view value = trim(field);
      if (!value.empty()) {
        budget.expect_cells(file, ++cells);
        evidence.add(value, record.line);
        if (delimiter == ';') columns[column].add(value, record.line);
      }
      ++column;
    }
  }

  bool& decimal_comma = notation_.decimal_comma;
  if (delimiter != ';') {
    decimal_comma = evidence.commas_win() && evidence.commas >= kLeastEvidenceWithoutSemicolons;
  } else if (evidence.commas_win() || evidence.points_win() || evidence.doubtful.empty()) {
    decimal_comma = !evidence.points_win();
  } else {
    throw ambiguity(file, evidence);
  }
  // Percentages that were typed as text keep their points when the rest is saved with commas.
  for (const auto& [column, own] : columns) {
    if (decimal_comma || own.commas == 0) continue;
    if (own.points > 0 && !own.doubtful.empty()) throw ambiguity(file, own);
    comma_columns_.insert(column);
  }
  notation_.settle_dates(evidence, delimiter == ';' || decimal_comma);
}

Cell CsvLocale::cell(int column, std::string_view text) const {
  Cell cell = cell_from_text(column, text);
  Notation notation = notation_;
  notation.decimal_comma = notation.decimal_comma || comma_columns_.contains(column);
  notation.apply(cell);
  return cell;
}

}  // namespace ratecheck
