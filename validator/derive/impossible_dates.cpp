#include "derive/impossible_dates.h"

#include <fmt/format.h>

#include "figure/strings.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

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

}  // namespace

void check_dates(std::span<const Grid> grids, Figures& figures, Inference& inference) {
  for (const Grid& grid : grids) {
    for (std::size_t row = 0; !grid.is_rearranged && row < grid.rows.size(); ++row) {
      for (std::size_t column = 0; column < grid.columns.size(); ++column) {
        const Cell* cell = grid.cell_at(row, column);
        if (cell == nullptr || !names_no_day(*cell)) continue;
        const Field& field = figures.loose_field("date", grid.spoken_name, FieldType::text);
        const FigureId id = figures.identify({.field = &field,
                                              .keys = Keys(field.dimensions.size()),
                                              .place = grid.places[row][column],
                                              .cell = *cell});
        inference.require(id, false, grid.name, "date", cell->text);
      }
    }
  }
}

}  // namespace ratecheck
