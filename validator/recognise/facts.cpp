#include "recognise/facts.h"

#include <algorithm>

#include "figure/strings.h"

namespace ratecheck {

Facts::Facts(const Recognition& recognition, const Vocabulary& vocabulary)
    : figures_(recognition.figures), facts_(figures_.all().size()) {
  for (const Figure& figure : figures_.all()) {
    if (figure.field->is_loose()) continue;
    const auto [meaning, is_new] = field_meanings_.try_emplace(figure.field);
    if (is_new) meaning->second = vocabulary.read(figure.field->title);
    facts_[static_cast<std::size_t>(figure.id)].labels[0] = &meaning->second;
  }
  for (const Grid& grid : recognition.grids) {
    for (std::size_t row = 0; !grid.is_rearranged && row < grid.rows.size(); ++row) {
      const TableLine& stub = grid.rows[row];
      const std::vector<std::size_t> columns = grid.filled_columns(row);
      for (const std::size_t column : columns) {
        const TableLine& heading = grid.columns[column];
        Fact fact{&grid, {&stub.meaning, &heading.meaning}};
        // Where years run against ages or coverages, the title names the quantity.
        if (stub.period && (heading.meaning.age || heading.meaning.is_coverage))
          fact.labels[0] = &grid.caption;
        // A numbered line under the columns is none of them.
        if (!stub.tag.empty() && stub.role == TableLine::Role::other && columns.size() == 1)
          fact.labels[1] = nullptr;
        facts_[static_cast<std::size_t>(*grid.cells[row][column])] = fact;
      }
    }
  }
}

const Facts::Fact& Facts::fact(FigureId id) const { return facts_[static_cast<std::size_t>(id)]; }

bool Facts::is(FigureId id, Concept wanted) const {
  return std::ranges::any_of(
      fact(id).labels, [&](const Meaning* label) { return label != nullptr && label->is(wanted); });
}

std::string Facts::exhibit_of(FigureId id) const {
  const Grid* grid = grid_of(id);
  return grid != nullptr ? grid->short_name : capitalized(figures_[id].field->exhibit);
}

}  // namespace ratecheck
