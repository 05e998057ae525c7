#include "recognise/grid_figures.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "figure/characters.h"
#include "figure/strings.h"
#include "table/titles.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

// A larger count gains nothing by being exact.
constexpr double kLargeCount = 1000;
// Years are weighted in whole multiples of this.
constexpr double kStepOfWeights = 0.05;

bool is_dash(const Cell& cell) {
  const std::string label = label_of(cell.text);
  return contains(label, "-") && has_only(label, "-$ ");
}

class GridReader {
 public:
  GridReader(Table table, const Vocabulary& vocabulary, Figures& figures)
      : grid_{std::move(table)}, vocabulary_(vocabulary), figures_(figures) {}

  Grid run() {
    for (const TableLine& column : grid_.columns) {
      const std::optional<Place>& place = column.heading_figure;
      grid_.heading_figures.push_back(
          place ? std::optional(add({.place = *place, .cell = *place->row->at(place->column)},
                                    "figure in the heading", false))
                : std::nullopt);
    }
    for (std::size_t row = 0; row < grid_.rows.size(); ++row) {
      grid_.cells.emplace_back(grid_.columns.size());
      for (std::size_t column = 0; column < grid_.columns.size(); ++column) read_cell(row, column);
    }
    for (std::size_t column = 0; column < grid_.columns.size(); ++column)
      grid_.columns[column].per_group = is_per_group(column);
    return std::move(grid_);
  }

 private:
  void read_cell(std::size_t row_index, std::size_t column_index) {
    const TableLine& row = grid_.rows[row_index];
    const TableLine& column = grid_.columns[column_index];
    const Cell* printed = grid_.cell_at(row_index, column_index);
    if (printed == nullptr) return;
    const Place& place = grid_.places[row_index][column_index];
    Cell cell = *printed;
    if (cell.kind == CellKind::text) {
      if (column.is_label) return;
      if (is_dash(cell)) grid_.dashes.emplace(row_index, column_index);
      // A negative amount of one or two digits, which the reader took for a line's number.
      if (!is_line_label(cell.text) || is_tag_of(row, cell, place)) return;
      cell.kind = CellKind::number;
      cell.number = *parse_number(cell.text);
    }

    // Of a cell's two labels, one names the quantity and the other says which of its figures this
    // is.
    const bool by_row = !row.tag.empty() || column.label.empty() || column.period;
    const TableLine& quantity = by_row ? row : column;
    const TableLine& position = by_row ? column : row;
    std::string coverage = grid_.coverage;
    for (const std::string* label : {&position.label, &row.group}) {
      if (const std::string& named = coverage_in(*label); !named.empty()) coverage = named;
    }
    std::string key = row.group == coverage ? "" : row.group;
    append_words(key, row.parent);
    if (position.label != coverage) append_words(key, position.label);

    const bool exact =
        is_observed_count(column, cell.number) || is_round_weight(quantity, cell.number);
    const FigureId id = add({.keys = {{.text = coverage}, {.text = key}},
                             .place = place,
                             .cell = std::move(cell),
                             .in_prose = row.closing_figure.has_value()},
                            quantity.label, exact);
    if (printed->kind == CellKind::error) {
      grid_.errors[{row_index, column_index}] = id;
    } else {
      grid_.cells[row_index][column_index] = id;
    }
  }

  static bool is_tag_of(const TableLine& row, const Cell& cell, const Place& place) {
    return place.column == row.place.column || cell.text == "(" + row.tag + ")";
  }

  const std::string& coverage_in(const std::string& label) {
    const auto [known, is_new] = coverages_.try_emplace(label);
    if (is_new) known->second = coverage_named_by(label, vocabulary_);
    return known->second;
  }

  bool is_observed_count(const TableLine& column, const PrintedNumber& number) const {
    if (number.style.decimals > 0 || number.style.currency || std::abs(number.value) >= kLargeCount)
      return false;
    const bool in_triangle_of_counts = column.meaning.age &&
                                       grid_.caption.is(concepts::kClaimCount) &&
                                       !grid_.caption.is(concepts::kEstimate);
    return in_triangle_of_counts || column.is(concepts::kObservedCount);
  }

  static bool is_round_weight(const TableLine& quantity, const PrintedNumber& number) {
    const double steps = number.value / kStepOfWeights;
    return number.style.percent && number.style.decimals == 2 &&
           std::abs(steps - std::round(steps)) < 1e-9 && quantity.is(concepts::kYearWeight);
  }

  FigureId add(Figure figure, const std::string& title, bool exact) {
    const Field*& field = fields_[{title, exact}];
    if (field == nullptr) {
      const bool is_words = std::ranges::count_if(title, is_letter) > 1;
      field = &figures_.loose_field(is_words        ? title
                                    : title.empty() ? "figure"
                                                    : "figure under " + title,
                                    grid_.spoken_name, exact ? FieldType::count : FieldType::number,
                                    fmt::format("the table \"{}\"", grid_.name));
    }
    figure.field = field;
    figure.keys.resize(field->dimensions.size());
    return figures_.identify(std::move(figure));
  }

  bool is_per_group(std::size_t column) const {
    std::set<std::size_t> groups;
    for (std::size_t row = 0; row < grid_.rows.size(); ++row) {
      const TableLine& line = grid_.rows[row];
      if (!grid_.cells[row][column]) continue;
      if (!groups.insert(line.group_start).second) return false;
      if (line.role != TableLine::Role::data && line.group.empty()) return false;
    }
    return groups.size() < grid_.rows.size();
  }

  Grid grid_;
  const Vocabulary& vocabulary_;
  Figures& figures_;
  std::map<std::string, std::string> coverages_;  // That each label names.
  std::map<std::pair<std::string, bool>, const Field*> fields_;
};

}  // namespace

Grid grid_of(Table table, const Vocabulary& vocabulary, Figures& figures) {
  return GridReader(std::move(table), vocabulary, figures).run();
}

}  // namespace ratecheck
