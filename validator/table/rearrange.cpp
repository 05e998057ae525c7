#include "table/rearrange.h"

#include <algorithm>

#include "table/draft.h"
#include "table/rows.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kFewestAgesDown = 3;
constexpr int kMonthsInQuarter = 3;

// The age of a triangle's line, or the later age of a line of factors.
std::optional<int> age_of(const TableLine& line) {
  if (line.is_label) return std::nullopt;
  return line.meaning.age_span ? line.meaning.age_span->to : line.meaning.age;
}

std::vector<int> ages_of(const std::vector<TableLine>& lines) {
  std::vector<int> ages;
  for (const TableLine& line : lines) {
    if (const auto age = age_of(line)) ages.push_back(*age);
  }
  return ages;
}

// Territories and classes are numbered too, so ages must rise evenly, by quarters or more.
bool has_ages_down(const Table& table) {
  std::vector<int> ages = ages_of(table.rows);
  const bool nearly_all = ages.size() + 1 >= table.rows.size();
  std::erase(ages, kUltimate);
  if (ages.size() < kFewestAgesDown || !nearly_all) return false;
  const int step = ages[1] - ages[0];
  const auto is_uneven = [&](int age, int next) { return next - age != step; };
  return step > 0 && step % kMonthsInQuarter == 0 &&
         std::ranges::adjacent_find(ages, is_uneven) == ages.end();
}

std::vector<std::size_t> lines_where(const std::vector<TableLine>& lines, const auto& test) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (!lines[i].is_label && test(lines[i])) found.push_back(i);
  }
  return found;
}

bool is_data(const TableLine& line) { return line.role == TableLine::Role::data; }

std::vector<std::string> data_labels(const std::vector<TableLine>& lines) {
  std::vector<std::string> labels;
  for (const std::size_t i : lines_where(lines, is_data)) labels.push_back(lines[i].label);
  return labels;
}

bool has_coverages_across(const Table& table) {
  const std::vector<std::size_t> columns = lines_where(table.columns, is_data);
  return columns.size() > 1 && table.rows.front().period &&
         std::ranges::all_of(columns,
                             [&](std::size_t i) { return table.columns[i].meaning.is_coverage; });
}

TableLine column_for(const Table& page, const std::string& caption, const Vocabulary& vocabulary) {
  static const Pattern kExhibitNumber(R"(^(exhibit|table|schedule) \S+?[ :.,-]+\b)");
  const auto numbered = kExhibitNumber.find(caption);
  TableLine column{.place = page.rows.front().place};
  std::tie(column.tag, column.text) = split_tag(numbered ? numbered->rest : caption);
  column.label = without_formula(column.text);
  column.meaning = vocabulary.read(column.label);
  return column;
}

}  // namespace

void put_ages_across(Table& table) {
  const bool for_periods_or_averages =
      std::ranges::any_of(table.columns, [](const TableLine& line) {
        return line.period || line.is(concepts::kAveraging) || line.is(concepts::kCumulativeFactor);
      });
  if (!for_periods_or_averages || !has_ages_down(table)) return;
  const std::vector<std::size_t> kept =
      lines_where(table.columns, [](const TableLine&) { return true; });
  std::vector<TableLine> rows;
  std::vector<std::vector<Place>> places;
  for (const std::size_t column : kept) {
    rows.push_back(table.columns[column]);
    std::vector<Place>& row = places.emplace_back();
    for (const std::vector<Place>& old_row : table.places) row.push_back(old_row[column]);
  }
  table.columns = std::exchange(table.rows, std::move(rows));
  table.places = std::move(places);
  for (auto* lines : {&table.rows, &table.columns}) {
    for (TableLine& line : *lines) {
      line.group_start = 0;
      line.group_end = lines->size();
    }
  }
  find_roles(table);
}

bool append_later_ages(Table& table, const Table& later) {
  const std::vector<int> ages = ages_of(table.columns);
  const std::vector<int> more = ages_of(later.columns);
  const auto has_spans = [](const Table& part) {
    return std::ranges::any_of(
        part.columns, [](const TableLine& line) { return line.meaning.age_span.has_value(); });
  };
  if (ages.size() < 2 || more.empty() || more.front() <= ages.back() ||
      has_spans(table) != has_spans(later))
    return false;
  std::vector<std::size_t> rows;
  for (const TableLine& row : later.rows) {
    const auto same = std::ranges::find_if(table.rows, [&](const TableLine& other) {
      return other.label == row.label && other.group == row.group;
    });
    if (same == table.rows.end()) return false;
    rows.push_back(static_cast<std::size_t>(same - table.rows.begin()));
  }
  for (std::size_t column = 0; column < later.columns.size(); ++column) {
    if (later.columns[column].is_label) continue;
    table.columns.push_back(later.columns[column]);
    for (std::vector<Place>& row : table.places) row.emplace_back();
    for (std::size_t i = 0; i < rows.size(); ++i)
      table.places[rows[i]].back() = later.places[i][column];
  }
  for (TableLine& column : table.columns) column.group_end = table.columns.size();
  return true;
}

bool are_pages_of_one_table(const Table& a, const Table& b) {
  return has_coverages_across(a) && has_coverages_across(b) &&
         data_labels(a.columns) == data_labels(b.columns) &&
         data_labels(a.rows) == data_labels(b.rows);
}

Table stack_coverages(std::span<const Table> pages, std::span<const std::string> captions,
                      const Vocabulary& vocabulary) {
  const Table& first = pages.front();
  Table stacked{.name = pages.back().name,
                .short_name = pages.back().short_name,
                .spoken_name = pages.back().spoken_name,
                .block = pages.back().block,
                .is_rearranged = true};
  std::vector<std::vector<std::size_t>> rows;
  std::vector<std::vector<std::size_t>> columns;
  for (std::size_t page = 0; page < pages.size(); ++page) {
    stacked.columns.push_back(column_for(pages[page], captions[page], vocabulary));
    stacked.columns.back().group_end = pages.size();
    rows.push_back(lines_where(pages[page].rows, is_data));
    columns.push_back(lines_where(pages[page].columns, is_data));
  }
  for (std::size_t coverage = 0; coverage < columns[0].size(); ++coverage) {
    const std::size_t start = stacked.rows.size();
    for (std::size_t period = 0; period < rows[0].size(); ++period) {
      TableLine& row = stacked.rows.emplace_back(first.rows[rows[0][period]]);
      row.group = first.columns[columns[0][coverage]].label;
      row.group_meaning = first.columns[columns[0][coverage]].meaning;
      row.group_start = start;
      row.group_end = start + rows[0].size();
      std::vector<Place>& places = stacked.places.emplace_back();
      for (std::size_t page = 0; page < pages.size(); ++page)
        places.push_back(pages[page].places[rows[page][period]][columns[page][coverage]]);
    }
  }
  return stacked;
}

}  // namespace ratecheck
