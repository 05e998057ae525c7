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
  static const RE2 kBound(R"((?i)\b(lower|upper|m(in|ax)(imum)?|from|bound|at least)\b\.?)");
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
  // Their shared heading may stand over the second alone.
  if (trim(name).empty())
    RE2::GlobalReplace(&(name = table.columns[low + 1].name.text), kBound, "");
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
  // They may be repeated under each of several coverages.
  const auto group_of = [&](std::size_t i) {
    const std::vector<std::string>& levels = table.columns[i].levels;
    return levels.size() > 1 && !table.columns[i].name.coverages.empty() ? levels[0] : "";
  };
  const auto words_of = [&](std::size_t i) {
    return split(trim(std::string_view(table.columns[i].name.text).substr(group_of(i).size())),
                 ' ');
  };
  std::array<std::set<std::string_view>, 2> words;
  std::set<std::string> groups;
  for (const std::size_t i : columns) {
    const std::vector<std::string_view> parts = words_of(i);
    if (parts.size() != 2) return;
    words[0].insert(parts[0]);
    words[1].insert(parts[1]);
    groups.insert(group_of(i));
  }
  if (words[0].size() < 2 || words[1].size() < 2 ||
      groups.size() * words[0].size() * words[1].size() != columns.size())
    return;
  for (const std::size_t i : columns) {
    const std::vector<std::string_view> parts = words_of(i);
    std::vector<std::string> levels{group_of(i), std::string(trim(parts[0], ",")),
                                    std::string(parts[1])};
    std::erase(levels, "");
    table.columns[i].levels = std::move(levels);
  }
}

// "None", among credits or charges, is zero.
void give_free_cells_a_figure(RateTable& table, std::size_t column) {
  const auto is_charge = [](const RateCell& cell) {
    return cell.number && (cell.number->style.percent || cell.number->style.currency);
  };
  const bool is_of_charges = count_in_column(table, column, is_charge) > 0 ||
                             (table.rows.size() == 1 && is_charge(table.rows[0].back()));
  for (RateRow& row : table.rows) {
    if (is_of_charges && !row[column].number && is_free(row[column].text))
      row[column].number = parse_number("0");
  }
}

// "B" beside "Medical Payments" is one coverage.
void join_coverage_letters(RateTable& table, const Vocabulary& vocabulary) {
  const auto is_lettered = [&](const RateRow& row) {
    return row[0].text.size() <= 3 && !vocabulary.read(row[0].text).is_coverage &&
           vocabulary.read(row[1].text).is_coverage;
  };
  if (table.columns.size() < 3 ||
      2 * std::ranges::count_if(table.rows, is_lettered) <= std::ssize(table.rows))
    return;
  for (RateRow& row : table.rows) {
    row[1].text = fmt::format("{} {}", row[0].text, row[1].text);
    row.erase(row.begin());
  }
  table.columns.erase(table.columns.begin() + (table.columns[1].levels.empty() ? 1 : 0));
}

// One heading may stand over both a code and the name beside it.
void head_bare_codes(std::vector<RateColumn>& columns) {
  if (columns.size() > 2 && columns[0].levels.empty() && !columns[1].has_numbers &&
      columns[0].role == Role::key && columns[1].role == Role::value) {
    std::swap(columns[0].name, columns[1].name);
    std::swap(columns[0].levels, columns[1].levels);
  }
}

}  // namespace

void find_keys(RateTable& table, const Vocabulary& vocabulary) {
  std::vector<RateColumn>& columns = table.columns;
  for (std::size_t i = 1; table.rows.size() == 1 && i < columns.size(); ++i)
    give_free_cells_a_figure(table, i);
  if (columns[0].name.is(concepts::kCoverageKey)) join_coverage_letters(table, vocabulary);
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
  for (const std::size_t i : table.number_columns()) give_free_cells_a_figure(table, i);
  head_bare_codes(columns);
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
