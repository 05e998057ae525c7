#include "rating/manual/rate_table.h"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>
#include <array>
#include <set>

#include "figure/strings.h"
#include "rating/manual/rate_key.h"

namespace ratecheck {
namespace {

using Role = RateColumn::Role;

template <typename Test>
std::size_t count_in_column(const RateTable& table, std::size_t column, Test test) {
  return static_cast<std::size_t>(
      std::ranges::count_if(table.rows, [&](const RateRow& row) { return test(row[column]); }));
}

bool are_bounds(const RateColumn& low, const RateColumn& high) {
  return low.has_numbers && low.name.is(concepts::kLowerBound) &&
         (high.name.is(concepts::kUpperBound) || code_of(high.name.text).ends_with("to")) &&
         !low.name.is(concepts::kRatingValue);
}

void join_bounds(RateTable& table, std::size_t low, const Vocabulary& vocabulary) {
  static const RE2 kBound(R"((?i)\b(lower|min(imum)?|from|bound|at least)\b\.?)");
  for (RateRow& row : table.rows) {
    const RateCell& high = row[low + 1];
    RateCell& band = row[low];
    if (band.number) {
      band.text += high.number ? " to " + high.text : " and over";
    } else if (high.number) {
      band = {"up to " + high.text, {}, high.place};
    }
    band.number.reset();
    row.erase(row.begin() + static_cast<std::ptrdiff_t>(low) + 1);
  }
  std::string name = table.columns[low].name.text;
  RE2::GlobalReplace(&name, kBound, "");
  name = collapse_spaces(name);
  table.columns[low] = {Name(name, vocabulary), {name}};
  table.columns.erase(table.columns.begin() + static_cast<std::ptrdiff_t>(low) + 1);
}

bool is_plainly_a_value(const RateTable& table, std::size_t index) {
  const RateColumn& column = table.columns[index];
  if (!column.has_numbers) return false;
  const auto is_factor = [](const RateCell& cell) {
    return cell.number && cell.number->style.decimals > 0 && !cell.number->style.percent;
  };
  if (column.name.is(concepts::kLimit) || column.name.is(concepts::kDeductible))
    return index > 0 && count_in_column(table, index, is_factor) > 0;
  if (index == 0 && table.rows.size() > 1) return false;
  return column.name.is(concepts::kRatingValue) || column.name.meaning.is_coverage ||
         count_in_column(table, index, is_factor) > 0;
}

// A key that is printed once stands for the rows under it.
void fill_down(RateTable& table, std::size_t keys) {
  for (std::size_t row = 1; row < table.rows.size(); ++row) {
    for (std::size_t column = 0; column < keys && table.rows[row][column].text.empty(); ++column)
      table.rows[row][column] = table.rows[row - 1][column];
  }
}

std::size_t distinct_rows(const RateTable& table, std::size_t first, std::size_t end) {
  std::set<std::string> seen;
  for (const RateRow& row : table.rows) {
    std::string keys;
    for (std::size_t column = first; column < end; ++column) keys += row[column].text + "\n";
    seen.insert(std::move(keys));
  }
  return seen.size();
}

// "Single Male" to "Married Female" are two keys, since every pair of their words is there.
void split_paired_headings(RateTable& table) {
  const std::vector<std::size_t> columns = table.number_columns();
  std::array<std::set<std::string_view>, 2> words;
  for (const std::size_t i : columns) {
    const std::vector<std::string_view> parts = split(table.columns[i].name.text, ' ');
    if (parts.size() != 2 || table.columns[i].levels.size() != 1) return;
    words[0].insert(parts[0]);
    words[1].insert(parts[1]);
  }
  if (words[0].size() < 2 || words[1].size() < 2 ||
      words[0].size() * words[1].size() != columns.size())
    return;
  for (const std::size_t i : columns) {
    const std::vector<std::string_view> parts = split(table.columns[i].name.text, ' ');
    table.columns[i].levels = {std::string(trim(parts[0], ",")), std::string(parts[1])};
  }
}

}  // namespace

void find_keys(RateTable& table, const Vocabulary& vocabulary) {
  std::vector<RateColumn>& columns = table.columns;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const auto is_number = [](const RateCell& cell) { return cell.number.has_value(); };
    const auto is_words = [](const RateCell& cell) {
      return !cell.number && !code_of(cell.text).empty() && !RateKey(cell.text).is_not_applicable();
    };
    const std::size_t numbers = count_in_column(table, i, is_number);
    columns[i].has_numbers = numbers == table.rows.size() ||
                             (numbers > 0 && numbers >= count_in_column(table, i, is_words));
  }
  for (std::size_t i = 0; table.rows.size() > 1 && i + 2 < columns.size(); ++i) {
    if (are_bounds(columns[i], columns[i + 1])) join_bounds(table, i, vocabulary);
  }
  std::size_t most = 0;
  while (most + 1 < columns.size() && !is_plainly_a_value(table, most)) ++most;
  fill_down(table, most == 0 ? 0 : most - 1);

  // A few rows that are printed twice do not make the next column a key.
  const auto tell_rows_apart = [&](std::size_t keys) {
    return 20 * distinct_rows(table, 0, keys) > 19 * table.rows.size();
  };
  std::size_t keys = std::min<std::size_t>(most, 1);
  while (keys < most && !tell_rows_apart(keys)) ++keys;
  for (std::size_t i = 0; i < most; ++i) {
    const bool is_class =
        !columns[i].has_numbers &&
        distinct_rows(table, i, i + 1) <= std::max<std::size_t>(1, table.rows.size() / 2);
    columns[i].role = i < keys ? Role::key : is_class ? Role::spare_key : Role::value;
  }
  split_paired_headings(table);
}

std::vector<std::size_t> RateTable::columns_that_are(Role role) const {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (columns[i].role == role) found.push_back(i);
  }
  return found;
}

std::vector<std::size_t> RateTable::number_columns() const {
  std::vector<std::size_t> found = columns_that_are(Role::value);
  std::erase_if(found, [&](std::size_t i) { return !columns[i].has_numbers; });
  return found;
}

std::string RateTable::label_of_row(const RateRow& row) const {
  std::string label;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (columns[i].role == Role::key && !row[i].text.empty())
      label.append(label.empty() ? "" : ", ").append(row[i].text);
  }
  return label;
}

std::string cell_label(const std::string& row, const RateColumn& column) {
  return fmt::format("{}{}{}", row, row.empty() || column.name.text.empty() ? "" : " under ",
                     column.name.text);
}

std::string RateTable::spoken_name() const {
  if (number.empty()) return name.text.empty() ? "an untitled table" : name.text;
  return name.text.empty() ? number : fmt::format("{} ({})", number, name.text);
}

}  // namespace ratecheck
