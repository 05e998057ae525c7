#include "read/csv_reader.h"

#include <fmt/format.h>

#include <algorithm>

#include "document/input_error.h"
#include "read/characters.h"
#include "read/csv_locale.h"
#include "read/csv_records.h"
#include "read/page_builder.h"

namespace ratecheck {
namespace {

constexpr std::size_t kDelimiterSampleBytes = kMegabyte;

// Whether a comma between two pieces could be that of "1,234".
bool groups_thousands(std::string_view left, std::string_view right) {
  constexpr std::string_view kDigits = "0123456789";
  const std::size_t before = left.size() - (left.find_last_not_of(kDigits) + 1);
  const std::size_t after = std::min(right.find_first_not_of(kDigits), right.size());
  return before >= 1 && before <= 3 && after == 3;
}

// Whether a delimiter parts a record's fields, or is the punctuation of prose or of a number.
bool is_delimited(const CsvRecord& record, char delimiter) {
  const std::vector<std::string>& fields = record.fields;
  if (fields.size() < 2) return false;
  if (delimiter == '\t' || record.quoted) return true;
  for (std::size_t i = 1; i < fields.size(); ++i) {
    const std::string_view field = fields[i];
    const bool last = i + 1 == fields.size();
    if (field.starts_with(' ')) {
      // Prose has figures after commas too, but they are years or the start of an amount.
      const bool starts_amount = !last && groups_thousands(field, fields[i + 1]);
      if (parse_number(field) && !parse_period_end(field) && !starts_amount) return true;
    } else if (field.empty()) {
      if (!last || fields.size() > 2) return true;
    } else if (delimiter != ',' || !groups_thousands(fields[i - 1], field)) {
      return true;
    }
  }
  return false;
}

// A blank line says nothing of the format. Nor does "12,345", which may be one value or two.
bool is_silent(const CsvRecord& record) {
  if (record.fields.size() == 1) return trim(record.fields[0]).empty();
  return std::ranges::all_of(
      record.fields, [](std::string_view field) { return has_only(field, "0123456789.-"); });
}

bool is_laid_out(const CsvRecord& record) {
  return std::ranges::any_of(record.fields, [](std::string_view field) {
    return contains(trim(field), "   ") || contains(field, "\t");
  });
}

// As in a line of columns whose figures have decimal commas.
bool parts_only_digits(const CsvRecord& record) {
  const auto parts_more = [](const std::string& left, const std::string& right) {
    return left.empty() || right.empty() || !is_digit(left.back()) || !is_digit(right.front());
  };
  return !record.quoted &&
         std::ranges::adjacent_find(record.fields, parts_more) == record.fields.end();
}

struct Tally {
  std::size_t records = 0;
  std::size_t delimited = 0;
  std::size_t laid_out = 0;  // Records that have columns by other means.
};

Tally tally(std::string_view text, char delimiter) {
  Tally count;
  CsvRecords records(text.substr(0, kDelimiterSampleBytes), delimiter);
  for (CsvRecord record; records.next(record);) {
    const bool delimited = is_delimited(record, delimiter) &&
                           (delimiter != ',' || !is_laid_out(record) || !parts_only_digits(record));
    if (!delimited && is_silent(record)) continue;
    ++count.records;
    if (delimited) {
      ++count.delimited;
    } else if (is_laid_out(record)) {
      ++count.laid_out;
    }
  }
  return count;
}

// Titles and notes need no delimiter, so a fair share of the records is enough.
bool is_csv(const Tally& count) {
  return count.delimited > count.laid_out && count.delimited * 4 >= count.records;
}

// Excel's own way of naming the delimiter, on a first line of "sep=;".
std::optional<char> declared_delimiter(std::string_view text) {
  if (text.size() > 5 && text.starts_with("sep=") && text[5] == '\n') return text[4];
  return std::nullopt;
}

}  // namespace

std::optional<char> csv_delimiter(std::string_view text) {
  if (const auto declared = declared_delimiter(text)) return declared;
  const Tally tabs = tally(text, '\t');
  const Tally semicolons = tally(text, ';');
  const Tally commas = tally(text, ',');
  // Numbers hold commas but never tabs or semicolons, so those two win unless they are far fewer.
  if (is_csv(tabs) && tabs.delimited * 2 > std::max(semicolons.delimited, commas.delimited)) {
    return '\t';
  }
  if (is_csv(semicolons) && semicolons.delimited * 2 > commas.delimited) return ';';
  if (is_csv(commas)) return ',';
  return std::nullopt;
}

Page read_csv(const std::string& file, std::string_view text, char delimiter, ReadBudget& budget) {
  const CsvLocale locale(file, text, delimiter, budget);
  PageBuilder page(file, budget);
  CsvRecords records(text, delimiter);
  CsvRecord record;
  if (declared_delimiter(text)) records.next(record);
  while (records.next(record)) {
    if (record.open_quote) {
      throw InputError(fmt::format("{}:{}", file, record.line),
                       "a quote opens here and never closes, so the file may be cut short. Close "
                       "the quote, or save the file again.");
    }
    if (record.too_wide) {
      throw InputError(fmt::format("{}:{}", file, record.line),
                       "the line has over a million fields. Get a new copy, or leave it out.");
    }
    int column = 0;
    for (const std::string& field : record.fields) {
      if (!field.empty()) page.add_cell(locale.cell(column, tidy_spaces(field)));
      ++column;
    }
    page.end_row(record.line);
  }
  return page.finish();
}

}  // namespace ratecheck
