#include "rating/manual/table_shapes.h"

#include <algorithm>

#include "figure/strings.h"
#include "rating/manual/manual.h"
#include "rating/manual/rate_key.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

RateColumn column_at(const Piece& piece, std::size_t index, const Vocabulary& vocabulary) {
  RateColumn column;
  std::string text;
  bool follows_shared = false;
  for (const std::vector<std::string>& line : piece.headings) {
    if (line[index].empty()) continue;
    const auto append_to = [&](std::string& words) {
      if (!words.empty() && !(words.ends_with('-') && is_letter(line[index][0]))) words += ' ';
      words += line[index];
    };
    append_to(text);
    // The lines of one column's own heading are one level, as "$100,000 to" and "$199,999" are.
    const bool is_shared = std::ranges::count(line, line[index]) > 1;
    if (is_shared || follows_shared || column.levels.empty()) column.levels.emplace_back();
    append_to(column.levels.back());
    follows_shared = is_shared;
  }
  column.name = Name(text, vocabulary);
  return column;
}

bool has_factors(const Piece& piece, std::size_t column) {
  return std::ranges::any_of(piece.rows, [&](const RateRow& row) {
    return row[column].number && row[column].number->style.decimals > 0 &&
           !row[column].number->style.percent;
  });
}

// A column of keys that follows values starts another strip.
bool starts_strip(const Piece& piece, const std::vector<RateColumn>& columns, std::size_t first,
                  std::size_t index) {
  const RateColumn& column = columns[index];
  if (index < first + 2 || index + 1 == columns.size() || column.levels.empty()) return false;
  if (column.name.words == columns[first].name.words) return true;
  if (!has_factors(piece, index) &&
      shared_words(column.name.words, columns[first].name.words) > 0 &&
      !column.name.is(concepts::kRatingValue) &&
      columns[index + 1].name.words == columns[first + 1].name.words)
    return true;
  return has_factors(piece, index - 1) && !has_factors(piece, index) &&
         has_factors(piece, index + 1) && !column.name.is(concepts::kRatingValue) &&
         column.name.is(concepts::kClassKey);
}

RateTable strip_of(Piece& piece, std::span<const RateColumn> columns, std::size_t first,
                   const Vocabulary& vocabulary) {
  RateTable table{.place = piece.place, .columns = {columns.begin(), columns.end()}};
  for (RateRow& row : piece.rows) {
    const auto cells = std::span(row).subspan(first, columns.size());
    if (std::ranges::any_of(cells, [](const RateCell& cell) { return !cell.text.empty(); }))
      table.rows.emplace_back(std::move_iterator(cells.begin()), std::move_iterator(cells.end()));
  }
  // A heading over the keys as well as the values is a title.
  const auto shares_top = [&](const RateColumn& column) {
    return column.levels.size() > 1 && column.levels[0] == columns[0].levels[0];
  };
  if (columns.size() > 1 && !columns[0].levels.empty() &&
      std::ranges::all_of(columns, shares_top)) {
    table.titles.push_back(columns[0].levels[0]);
    for (RateColumn& column : table.columns) {
      column.name = Name(trim(column.name.text.substr(column.levels[0].size())), vocabulary);
      column.levels.erase(column.levels.begin());
    }
  }
  return table;
}

// A later page may repeat only the lowest line of the headings.
bool repeats_heading(const RateColumn& column, const RateColumn& later) {
  return later.levels.empty() || column.name.words == later.name.words ||
         code_of(column.name.text) == code_of(later.name.text) ||
         column.name.text.ends_with(" " + later.name.text);
}

// A column that is blank on one page is missing from it.
bool take_rows(RateTable& table, RateTable& later) {
  const bool is_headless = std::ranges::all_of(
      later.columns, [](const RateColumn& column) { return column.levels.empty(); });
  if (is_headless && later.columns.size() != table.columns.size()) return false;
  std::vector<std::size_t> places;
  for (std::size_t next = 0; const RateColumn& column : later.columns) {
    // The keys of a later strip may be named more briefly.
    const bool is_briefer = next == 0 && later.columns.size() > 1 &&
                            includes(table.columns[0].name.words, column.name.words);
    while (!is_briefer && next < table.columns.size() &&
           !repeats_heading(table.columns[next], column))
      ++next;
    if (next == table.columns.size()) return false;
    places.push_back(next++);
  }
  if (places[0] != 0) return false;
  for (RateRow& row : later.rows) {
    RateRow& added = table.rows.emplace_back(table.columns.size());
    for (std::size_t i = 0; i < places.size(); ++i) added[places[i]] = std::move(row[i]);
  }
  return true;
}

bool take_columns(RateTable& table, RateTable& later) {
  const auto has_same_key = [](const RateRow& a, const RateRow& b) {
    return a[0].text == b[0].text;
  };
  const auto is_known = [&](const RateColumn& column) {
    return std::ranges::any_of(table.columns, [&](const RateColumn& known) {
      return known.name.words == column.name.words;
    });
  };
  // A single row of figures has no keys.
  const std::ptrdiff_t keys =
      later.rows.size() == 1 && table.rows.size() == 1 && later.rows[0][0].number ? 0 : 1;
  if (later.columns.size() < 2 ||
      (keys > 0 && !std::ranges::equal(table.rows, later.rows, has_same_key)) ||
      std::any_of(later.columns.begin() + keys, later.columns.end(), is_known))
    return false;
  table.columns.insert(table.columns.end(), later.columns.begin() + keys, later.columns.end());
  for (std::size_t i = 0; i < table.rows.size(); ++i)
    table.rows[i].insert(table.rows[i].end(), later.rows[i].begin() + keys, later.rows[i].end());
  return true;
}

}  // namespace

std::vector<RateTable> tables_in(Piece& piece, const Vocabulary& vocabulary) {
  std::vector<RateColumn> columns;
  columns.reserve(piece.rows[0].size());
  for (std::size_t i = 0; i < piece.rows[0].size(); ++i)
    columns.push_back(column_at(piece, i, vocabulary));
  std::vector<RateTable> tables;
  for (std::size_t first = 0, end = 1; first < columns.size(); first = end++) {
    while (end < columns.size() && !starts_strip(piece, columns, first, end)) ++end;
    tables.push_back(
        strip_of(piece, std::span(columns).subspan(first, end - first), first, vocabulary));
  }
  return tables;
}

bool continue_table(RateTable& table, RateTable& later) {
  return take_rows(table, later) || take_columns(table, later);
}

void add_stated_increment(RateTable& table) {
  static const Pattern kEachAdditional(
      R"(\b(?:each|every|per) (?:additional |add'?l\.? )?\$?[\d,]+)");
  static const Pattern kEachOne(
      R"(\b(?:each|every) (?:additional [a-z]+|(?:[a-z]+ ){1,2}(?:newer|later|above|over|after|beyond|in excess))\b)");
  static const Pattern kAdd(R"(\badd|\bincrease)");
  const std::vector<std::size_t> keys = table.columns_that_are(RateColumn::Role::key);
  const std::vector<std::size_t> columns = table.number_columns();
  if (keys.size() != 1 || RateKey(table.rows.back()[keys[0]].text).additional()) return;
  for (const std::string& note : table.notes) {
    const auto each = kEachAdditional.find(note);
    if ((!each && !kEachOne.matches(note)) || !kAdd.matches(note)) continue;
    const auto unit_end = each ? static_cast<std::size_t>(each->rest.data() - note.data()) : 0;
    RateRow row(table.columns.size());
    if (!each) row[keys[0]] = {"Each additional 1", {}, table.rows.back()[keys[0]].place};
    std::vector<RateCell> increments;
    for (const StatedNumber& stated : numbers_in(note)) {
      if (stated.offset < unit_end && stated.offset + stated.text.size() + 1 >= unit_end) {
        row[keys[0]] = {"Each additional " + stated.text, {}, table.rows.back()[keys[0]].place};
      } else if (stated.number.style.decimals > 0) {
        increments.push_back({stated.text, stated.number, table.rows.back()[keys[0]].place});
      }
    }
    if (row[keys[0]].text.empty() ||
        (increments.size() != 1 && increments.size() != columns.size()))
      continue;
    for (std::size_t i = 0; i < columns.size(); ++i)
      row[columns[i]] = increments[i % increments.size()];
    table.rows.push_back(std::move(row));
    return;
  }
}

}  // namespace ratecheck
