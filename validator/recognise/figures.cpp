#include "recognise/figures.h"

#include <algorithm>
#include <cmath>

namespace ratecheck {
namespace {

void drop_padding(PrintedNumber& number) {
  constexpr int kTenthOfAPercent = 3;
  int& decimals = number.style.decimals;
  while (decimals > kTenthOfAPercent &&
         std::abs(round_to(number.value, decimals - 1) - number.value) < 1e-12)
    --decimals;
}

Term term_of(const Figure& figure) {
  const Cell& cell = figure.cell;
  if (figure.is_blank()) return 0;
  if (cell.kind == CellKind::date) {
    return Term::figure(figure.id, cell.date.serial(), Interval::point(cell.date.serial()));
  }
  if (cell.kind != CellKind::number) return undefined();
  const bool exact = figure.field->type == FieldType::count && cell.unit == 1;
  return Term::figure(figure.id, cell.number.value,
                      exact ? Interval::point(cell.number.value) : cell.number.interval());
}

}  // namespace

const Field& Figures::loose_field(std::string title, std::string exhibit, FieldType type,
                                  const std::string& table) {
  static const Dimension kCoverage{.name = "coverage", .type = KeyType::coverage};
  static const Dimension kLabel{.name = "label"};
  std::string name = (table.empty() ? exhibit : table) + " " + title;
  return loose_fields_.emplace_back(Field{.name = std::move(name),
                                          .title = std::move(title),
                                          .exhibit = std::move(exhibit),
                                          .type = type,
                                          .dimensions = {&kCoverage, &kLabel}});
}

bool Figures::any_doubtful() const {
  return std::ranges::any_of(figures_, [](const Figure& figure) { return figure.cell.doubtful; });
}

FigureId Figures::identify(Figure&& figure) {
  const std::size_t place = std::hash<const Row*>{}(figure.place.row) * kSheetColumns +
                            static_cast<std::size_t>(figure.place.column);
  for (auto [entry, end] = by_place_.equal_range(place); entry != end; ++entry) {
    const Figure& known = (*this)[entry->second];
    if (known.place.row == figure.place.row && known.place.column == figure.place.column &&
        known.cell.kind == figure.cell.kind && known.cell.text == figure.cell.text)
      return known.id;
  }
  figure.id = FigureId{static_cast<int>(figures_.size())};
  by_place_.emplace(place, figure.id);
  if (figure.field->padded) drop_padding(figure.cell.number);
  // A figure within a sentence, or a blank, has no cell of its own to say how it was read.
  if (const Row* row = figure.place.row; row != nullptr && !figure.cell.ocr) {
    const Cell* whole = row->at(figure.place.column);
    figure.cell.ocr = whole != nullptr ? whole->ocr : std::ranges::any_of(row->cells, &Cell::ocr);
  }
  figure.term = term_of(figure);
  return figures_.emplace_back(std::move(figure)).id;
}

std::set<FigureId> Figures::swap_in_copy(std::size_t copy) {
  std::set<FigureId> differing;
  for (auto& [name, id] : later_copies_[copy]) {
    FigureId& named = by_field_[name.first][name.second];
    if ((*this)[id].term.value() != (*this)[named].term.value()) differing.insert(id);
    std::swap(named, id);
  }
  return differing;
}

void Figures::add(Figure&& figure) {
  const std::size_t field = figure.field->index;
  Entries& entries = by_field_[field];
  Keys keys = figure.keys;
  const FigureId id = identify(std::move(figure));
  const auto entry = entries.try_emplace(entries.end(), std::move(keys), id);
  if (entry->second == id || !(*this)[id].term.as_figure() ||
      !(*this)[entry->second].term.as_figure())
    return;
  if ((*this)[id].place.document != (*this)[entry->second].place.document) {
    const std::pair name(field, entry->first);
    auto copy =
        std::ranges::find_if(later_copies_, [&](const auto& one) { return !one.contains(name); });
    (copy == later_copies_.end() ? later_copies_.emplace_back() : *copy)[name] = id;
  }
  Entries& firsts = by_field_[schema_->first_copy().index];
  const Keys pair{{static_cast<double>(firsts.size())}};
  firsts[pair] = entry->second;
  by_field_[schema_->later_copy().index][pair] = id;
}

}  // namespace ratecheck
