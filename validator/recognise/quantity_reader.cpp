#include "recognise/quantity_reader.h"

#include <algorithm>
#include <map>
#include <set>

namespace ratecheck {
namespace {

// A quantity's figures in one exhibit, by the coverage or year that each is for.
using Cases = std::map<std::string, FigureId>;

struct Naming {
  const Field* field = nullptr;
  Keys keys;
  FigureId id{};
};

bool is_named(const QuantityLayout& quantity, const GridView& view, std::size_t series) {
  const TableLine& line = view.series()[series];
  if (line.is_label || view.grid->is_rearranged) return false;
  const auto is_below = [&](const TableLine& other) { return other.is({quantity.above}); };
  return (line.is({quantity.concept_id}) || quantity.label.matches(line.label)) &&
         !quantity.except.matches(line.label) &&
         (quantity.above.empty() ||
          std::ranges::any_of(std::span(view.series()).subspan(series), is_below));
}

Cases cases_of(const GridView& view, std::size_t series, const QuantityLayout& quantity,
               const Figures& figures) {
  Cases cases;
  std::optional<FigureId> overall;
  for (std::size_t i = 0; i < view.positions().size(); ++i) {
    const TableLine& position = view.positions()[i];
    const auto id = view.at(series, i);
    if (!id || position.is_label || figures[*id].cell.kind != CellKind::number) continue;
    if (quantity.field->type == FieldType::percent && std::abs(figures[*id].term.value()) > 10)
      continue;
    const bool per_group = !view.transposed && view.series()[series].per_group;
    cases.emplace(per_group || position.group.empty()
                      ? (per_group ? position.group : position.label)
                      : position.group + " " + position.label,
                  *id);
    if (position.role == TableLine::Role::total) overall = id;
  }
  if (cases.size() == 1) return {{"", cases.begin()->second}};
  if (!quantity.overall) return cases;
  return overall ? Cases{{"", *overall}} : Cases{};
}

// An exhibit is the grids under one heading. A quantity that it gives twice is left out, since
// the two may differ in ways that their labels do not show.
std::vector<Naming> read_exhibit(const Template& layout, std::span<const Grid> grids,
                                 const Figures& figures) {
  std::vector<Naming> namings;
  std::string wording;
  std::map<const Field*, Cases> found;
  std::set<std::string> all_cases;
  for (const QuantityLayout& quantity : layout.quantities) {
    std::vector<Cases> mentions;
    for (const Grid& grid : grids) {
      for (const GridView view : views_of(grid)) {
        for (std::size_t series = 0; series < view.series().size(); ++series) {
          if (!is_named(quantity, view, series)) continue;
          if (Cases cases = cases_of(view, series, quantity, figures); !cases.empty())
            mentions.push_back(std::move(cases));
        }
      }
    }
    if (mentions.empty() || (mentions.size() > 1 && !quantity.overall)) continue;
    if (wording.empty()) {
      for (const Grid& grid : grids) wording += grid.wording();
    }
    if (quantity.within && !quantity.within.matches(wording)) continue;
    found[quantity.field] = mentions.back();
    // Such as a capped impact beside the uncapped one.
    for (std::size_t i = 0; i + 1 < mentions.size(); ++i) {
      namings.push_back({quantity.field,
                         {{.text = grids.front().name + " " + std::to_string(i)}},
                         mentions[i].begin()->second});
    }
    for (const auto& [name, id] : mentions.back()) all_cases.insert(name);
  }
  for (const auto& [field, cases] : found) {
    // A figure given once holds for each case.
    const bool for_all =
        cases.size() == 1 && cases.begin()->first.empty() && field->dimensions.size() > 1;
    for (const std::string& name : all_cases) {
      const auto entry = for_all ? cases.begin() : cases.find(name);
      Keys keys{{.text = grids.front().name}, {.text = name}};
      keys.resize(field->dimensions.size());
      if (entry != cases.end()) namings.push_back({field, std::move(keys), entry->second});
    }
  }
  return namings;
}

bool share_a_heading(const Grid& first, const Grid& other) {
  const std::size_t common = std::min(first.titles.size(), other.titles.size());
  return first.page() == other.page() && other.titles.size() <= first.titles.size() + 1 &&
         std::equal(first.titles.begin(),
                    first.titles.begin() + static_cast<std::ptrdiff_t>(common),
                    other.titles.begin());
}

}  // namespace

void read_quantities(const Template& layout, std::span<const Grid> grids, Figures& figures) {
  while (!grids.empty() && !layout.quantities.empty()) {
    const auto end = std::ranges::find_if(
        grids, [&](const Grid& grid) { return !share_a_heading(grids.front(), grid); });
    for (auto& [field, keys, id] : read_exhibit(layout, {grids.begin(), end}, figures))
      figures.name(*field, std::move(keys), id);
    grids = {end, grids.end()};
  }
}

}  // namespace ratecheck
