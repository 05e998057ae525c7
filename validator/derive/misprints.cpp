#include "derive/misprints.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <ranges>

#include "figure/strings.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

// More are the struck and the new figures of a redline, run together.
constexpr std::size_t kMostSlipsOfAnExhibit = 3;

// The day may come first, as it does abroad.
bool names_no_day(const Cell& cell) {
  static const Pattern kLikeADate(R"(^\d\d?/\d\d?/\d{4,5}$)");
  if (cell.kind != CellKind::text || cell.doubtful || !contains(cell.text, "/") ||
      !kLikeADate.matches(cell.text))
    return false;
  const auto parts = split(cell.text, "/");
  return !parse_date(cell.text) &&
         !parse_date(fmt::format("{}/{}/{}", parts[1], parts[0], parts[2]));
}

// "57,407,00", "1.2.34" or "4O,512". A division by zero may be right, but a lost reference is not.
bool is_no_number(const Cell& cell) {
  static const Pattern kBroken(R"(^#(ref|name|value|null)\W$)");
  static const Pattern kMistyped(R"(^[-($]*\d[\d,.oil]*[.,oil][\d,.oil]*\d[%)]*$)");
  if (cell.kind == CellKind::error) return kBroken.matches(cell.text);
  return cell.kind == CellKind::text && !cell.doubtful &&
         is_one_of(cell.text[0], "-($0123456789") && kMistyped.matches(cell.text);
}

bool is_mostly_derived(const GridView& view, std::size_t series, const Inference& inference) {
  const std::vector<FigureId> others = view.figures_of(series);
  return 2 * std::ranges::count_if(others, [&](FigureId id) { return inference.is_derived(id); }) >
         std::ssize(others);
}

class MisprintSearch {
 public:
  MisprintSearch(const Grid& grid, Figures& figures, Inference& inference)
      : grid_(grid), figures_(figures), inference_(inference) {}

  void run() {
    for (std::size_t column = 0; column < grid_.columns.size(); ++column) {
      std::vector<std::size_t> broken;
      for (std::size_t row = 0; row < grid_.rows.size(); ++row) {
        const Cell* cell = grid_.cell_at(row, column);
        if (cell != nullptr && names_no_day(*cell))
          inference_.require(figure_at(row, column, "date"), false, grid_.name, "date", cell->text);
        if (cell != nullptr && !grid_.columns[column].is_label && is_no_number(*cell))
          broken.push_back(row);
      }
      if (!broken.empty()) report(broken, column);
    }
  }

 private:
  FigureId figure_at(std::size_t row, std::size_t column, const std::string& title) {
    const Field& field = figures_.loose_field(title, grid_.spoken_name, FieldType::text);
    return figures_.identify({.field = &field,
                              .keys = Keys(field.dimensions.size()),
                              .place = grid_.places[row][column],
                              .cell = *grid_.cell_at(row, column)});
  }

  // Where most of a column is like that, it holds codes or references.
  void report(std::span<const std::size_t> rows, std::size_t column) {
    const bool is_of_numbers = GridView{&grid_}.figures_of(column).size() > rows.size();
    const bool is_worked_out = is_mostly_derived({&grid_}, column, inference_);
    for (const std::size_t row : rows) {
      const bool is_error = grid_.cell_at(row, column)->kind == CellKind::error;
      if (!is_error && !is_of_numbers) continue;
      const std::string name = fmt::format(
          "{} for {}", grid_.columns[column].label.empty() ? "figure" : grid_.columns[column].label,
          grid_.rows[row].label);
      const FigureId id = figure_at(row, column, name);
      if (inference_.is_derived(id)) continue;
      if (is_error || is_worked_out || grid_.rows[row].role != TableLine::Role::data ||
          is_mostly_derived({&grid_, true}, row, inference_)) {
        inference_.require(id, false, grid_.name, "not-a-number", name);
      } else {
        inference_.note_gap("not-a-number", id,
                            fmt::format("{} is not a number", figures_[id].cell.text));
      }
    }
  }

  const Grid& grid_;
  Figures& figures_;
  Inference& inference_;
};

// A template passes over a cell of its table that is not a number.
void check_rows_of_forms(Figures& figures, Inference& inference) {
  std::map<const Row*, FigureId> rows;
  for (const Figure& figure : figures.all()) {
    if (!figure.field->is_loose() && figure.cell.kind == CellKind::number && !figure.in_prose &&
        !figure.is_blank())
      rows.emplace(figure.place.row, figure.id);
  }
  std::vector<FigureId> firsts(std::views::values(rows).begin(), std::views::values(rows).end());
  std::ranges::sort(firsts);
  std::map<std::string, std::vector<std::pair<const Figure*, const Cell*>>> by_exhibit;
  for (const FigureId first : firsts) {
    const Figure& beside = figures[first];
    for (const Cell& cell : std::span(beside.place.row->cells).subspan(1)) {
      if (is_no_number(cell)) by_exhibit[beside.field->exhibit].emplace_back(&beside, &cell);
    }
  }
  for (const auto& [exhibit, cells] : by_exhibit) {
    for (const auto& [beside, cell] : cells) {
      if (cell->kind != CellKind::error && cells.size() > kMostSlipsOfAnExhibit) continue;
      const Field& field = figures.loose_field("figure", exhibit, FieldType::text);
      Place place = beside->place;
      place.column = cell->column;
      const FigureId id = figures.identify(
          {.field = &field, .keys = Keys(field.dimensions.size()), .place = place, .cell = *cell});
      if (!inference.is_derived(id))
        inference.require(id, false, exhibit, "not-a-number",
                          "figure beside its " + beside->describe());
    }
  }
}

}  // namespace

void check_misprints(std::span<const Grid> grids, Figures& figures, Inference& inference) {
  for (const Grid& grid : grids) {
    if (!grid.is_rearranged) MisprintSearch(grid, figures, inference).run();
  }
  check_rows_of_forms(figures, inference);
}

}  // namespace ratecheck
