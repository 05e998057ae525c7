#include "recognise/facts.h"

#include <algorithm>
#include <cmath>

#include "figure/strings.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

// A pack's compounds may name each other in a cycle.
constexpr int kDeepestCompound = 6;
// "Total liability coverages" is still of its column.
constexpr std::size_t kMostWordsOfASummary = 3;
// A factor prints decimals, and lies in this range.
constexpr Interval kRangeOfFactors{0.2, 30};
constexpr int kFewestDecimalsOfAFactor = 2;

bool is_a_key(const TableLine& line) {
  return line.period || line.meaning.is_coverage || line.meaning.age || line.meaning.age_span;
}

// "Selected" and "Total" say which figure of a quantity this is, and not which quantity.
bool names_no_quantity(const TableLine& line) {
  return !line.is(concepts::kDuration) && (is_a_key(line) || line.meaning.subject.empty());
}

// A line under a table, or amid its columns of years, that names a quantity of its own.
bool stands_apart(const TableLine& stub, const TableLine& heading) {
  if (stub.period || (stub.role == TableLine::Role::data && !heading.period)) return false;
  const bool sums_up = stub.role != TableLine::Role::other || stub.is(concepts::kAveraging) ||
                       stub.is(concepts::kFit) || stub.is(concepts::kSelected);
  return !stub.meaning.subject.empty() &&
         (!sums_up || stub.is(concepts::kTail) ||
          (stub.is(concepts::kQuantity) && stub.role != TableLine::Role::total) ||
          stub.meaning.subject.size() > kMostWordsOfASummary);
}

bool rules_out(const Meaning* label, const Compound& compound) {
  return label != nullptr && std::ranges::any_of(compound.contraries, [&](const std::string& id) {
           return label->is({id});
         });
}

bool inherits(const Fact& fact, Concept wanted, const Compound& compound) {
  if (!compound.is_inherited || fact.grid == nullptr ||
      std::ranges::any_of(fact.labels,
                          [&](const Meaning* label) { return rules_out(label, compound); }))
    return false;
  for (const Meaning* title : {&fact.grid->caption, &fact.grid->meaning}) {
    if (rules_out(title, compound)) return false;
    if (title->is(wanted)) return true;
  }
  return false;
}

}  // namespace

Facts::Facts(const Recognition& recognition, const Vocabulary& vocabulary)
    : figures_(recognition.figures),
      vocabulary_(vocabulary),
      facts_(figures_.all().size(), unknown_) {
  const auto meaning_of = [&](const std::string& label) {
    const auto [meaning, is_new] = meanings_.try_emplace(label);
    if (is_new) meaning->second = vocabulary.read(label);
    return &meaning->second;
  };
  for (const Figure& figure : figures_.all()) {
    if (!figure.field->is_loose())
      facts_[static_cast<std::size_t>(figure.id)] = {.labels = {meaning_of(figure.field->title)},
                                                     .scope = meaning_of(figure.coverage())};
  }
  for (const Grid& grid : recognition.grids) {
    for (std::size_t row = 0; !grid.is_rearranged && row < grid.rows.size(); ++row)
      add_row(grid, row);
  }
}

void Facts::add_row(const Grid& grid, std::size_t row) {
  const TableLine& stub = grid.rows[row];
  const std::vector<std::size_t> columns = grid.filled_columns(row);
  for (const std::size_t column : columns) {
    const TableLine& heading = grid.columns[column];
    Fact fact{.grid = &grid,
              .row = row,
              .column = column,
              .labels = {stub.period ? nullptr : &stub.meaning, &heading.meaning},
              .scope = &grid.coverage_at(row, column),
              .period = stub.period ? stub.period : heading.period};
    fact.is_lone =
        columns.size() == 1 && !heading.meaning.is_coverage && stands_apart(stub, heading);
    // It is printed once for all the years of its group.
    if (stub.period && heading.per_group) fact.period.reset();
    if (fact.is_lone) {
      fact.labels[1] = nullptr;
      fact.period.reset();
      if (fact.scope == &heading.meaning) fact.scope = &grid.meaning;
    }
    if (!stub.group.empty() && !stub.group_meaning.is_coverage && names_no_quantity(stub))
      fact.labels[2] = &stub.group_meaning;
    if (!stub.parent.empty() && names_no_quantity(stub)) fact.labels[2] = &stub.parent_meaning;
    // Where years, ages and coverages run against each other, the title names the quantity.
    if (fact.labels[2] == nullptr && names_no_quantity(stub) && names_no_quantity(heading) &&
        (is_a_key(stub) || is_a_key(heading)))
      fact.labels[2] = &grid.caption;
    const FigureId id = *grid.cells[row][column];
    if (fact.labels[2] == nullptr && heading.label.empty() &&
        (stub.is(concepts::kBareSelection) ||
         (row == 0 && !stub.tag.empty() && !stub.is(concepts::kQuantity) &&
          stub.is(concepts::kAveraging))))
      fact.labels[2] = quantity_before(id);
    facts_[static_cast<std::size_t>(id)] = fact;
  }
}

// A line that says only "Selected" or "Average" is of the same quantity as the figure before it.
const Meaning* Facts::quantity_before(FigureId id) const {
  const int index = static_cast<int>(id);
  if (index == 0 || figures_[FigureId{index - 1}].place.page != figures_[id].place.page)
    return nullptr;
  for (const Meaning* label : (*this)[FigureId{index - 1}].labels) {
    if (label != nullptr && label->is(concepts::kQuantity) && !label->subject.empty()) return label;
  }
  return nullptr;
}

// The audit of a workbook's formulas finds more figures later.
const Fact& Facts::operator[](FigureId id) const {
  const auto index = static_cast<std::size_t>(id);
  return index < facts_.size() ? facts_[index] : unknown_;
}

bool Facts::is(FigureId id, Concept wanted, int depth) const {
  const Fact& fact = (*this)[id];
  if (std::ranges::any_of(
          fact.labels, [&](const Meaning* label) { return label != nullptr && label->is(wanted); }))
    return true;
  const Compound* compound = vocabulary_.compound(wanted);
  if (compound == nullptr || depth > kDeepestCompound) return is_by_its_look(id, wanted);
  return inherits(fact, wanted, *compound) ||
         std::ranges::any_of(compound->parts, [&](const std::vector<std::string>& parts) {
           return std::ranges::all_of(
               parts, [&](const std::string& part) { return is(id, {part}, depth + 1); });
         });
}

bool Facts::is_by_its_look(FigureId id, Concept wanted) const {
  const Cell& cell = figures_[id].cell;
  const NumberStyle& style = cell.number.style;
  if (wanted.id == concepts::kPrintedDate.id) return cell.kind == CellKind::date;
  if (cell.kind != CellKind::number) return false;
  if (wanted.id == concepts::kPercentage.id) return style.percent;
  if (wanted.id == concepts::kPlainNumber.id) return !style.percent;
  if (wanted.id == concepts::kLikeARatio.id)
    return style.percent || (!style.currency && style.decimals > kFewestDecimalsOfAFactor &&
                             std::abs(cell.number.value) < 1);
  const bool is_like_a_factor = !style.percent && !style.currency &&
                                style.decimals >= kFewestDecimalsOfAFactor &&
                                kRangeOfFactors.contains(cell.number.value);
  if (wanted.id == concepts::kLikeAFactor.id) return is_like_a_factor;
  if (wanted.id == concepts::kLikeAnAmount.id) return !style.percent && !is_like_a_factor;
  if (wanted.id != concepts::kLinkColumn.id && wanted.id != concepts::kTailColumn.id) return false;
  const Meaning* heading = (*this)[id].labels[1];
  return heading != nullptr && heading->age_span &&
         (heading->age_span->to == kUltimate) == (wanted.id == concepts::kTailColumn.id);
}

const TableLine* Facts::total_line_of(FigureId id) const {
  const Fact& fact = (*this)[id];
  if (fact.grid == nullptr || fact.is_lone) return nullptr;
  const auto is_among_coverages = [](const TableLine& line, const std::vector<TableLine>& lines) {
    return line.role == TableLine::Role::total && !line.group_meaning.is_coverage &&
           std::ranges::any_of(lines, [](const TableLine& other) {
             return other.meaning.is_coverage || other.group_meaning.is_coverage;
           });
  };
  if (is_among_coverages(fact.stub(), fact.grid->rows)) return &fact.stub();
  return is_among_coverages(fact.heading(), fact.grid->columns) ? &fact.heading() : nullptr;
}

bool Facts::is_total_of_coverages(FigureId id) const {
  return total_line_of(id) != nullptr || figures_[id].field->combines_coverages;
}

bool Facts::is_for_a_class(FigureId id) const {
  const Fact& fact = (*this)[id];
  if (fact.grid == nullptr || fact.is_lone || fact.stub().period ||
      fact.stub().meaning.is_coverage || fact.stub().is(concepts::kQuantity) ||
      fact.stub().role != TableLine::Role::data)
    return false;
  return fact.stub().tag.empty() && !fact.stub().is(concepts::kIndicated) &&
         fact.grid->rows.size() > 1;
}

std::string Facts::name_of(FigureId id) const {
  const Fact& fact = (*this)[id];
  if (fact.grid == nullptr) return figures_[id].field->title;
  std::string name = fact.labels[2] == &fact.stub().group_meaning    ? fact.stub().group
                     : fact.labels[2] == &fact.stub().parent_meaning ? fact.stub().parent
                                                                     : "";
  const auto add = [&](const TableLine& line) {
    if (!line.period && !line.meaning.is_coverage && &line != total_line_of(id))
      append_words(name, line.label);
  };
  add(fact.stub());
  if (!fact.is_lone && (name.empty() || !fact.heading().is(concepts::kBareValue)))
    add(fact.heading());
  if (fact.stub().period && fact.heading().meaning.age_span) return "link ratio " + name;
  if (fact.stub().period && fact.heading().meaning.age) return "amount at " + name;
  return name.empty() && !fact.grid->titles.empty() ? fact.grid->titles.back() : name;
}

std::string Facts::describe(FigureId id) const {
  const Fact& fact = (*this)[id];
  if (fact.grid == nullptr) return figures_[id].describe();
  if (!fact.period) return name_of(id);
  return name_of(id) + " for " + (fact.stub().period ? fact.stub() : fact.heading()).label;
}

std::string Facts::exhibit_of(FigureId id) const {
  const Grid* grid = (*this)[id].grid;
  return grid != nullptr ? grid->short_name : capitalized(figures_[id].field->exhibit);
}

std::string Facts::coverage_of(FigureId id) const {
  const TableLine* total = total_line_of(id);
  if (total != nullptr) return total->period ? total->group : total->label;
  const Fact& fact = (*this)[id];
  if (fact.grid != nullptr && figures_[id].coverage().empty()) {
    for (const TableLine* line : {&fact.heading(), &fact.stub()}) {
      if (line->meaning.is_coverage) return line->label;
    }
    // "Rate Indication, Liability"
    static const Pattern kLastPart(R"([,|-] ([^,|]+)$)");
    for (const std::string& title : fact.grid->titles) {
      const auto part = kLastPart.find(title);
      const Meaning meaning = part ? vocabulary_.read(*part->capture) : Meaning();
      if (part && meaning.is_coverage && meaning.coverage() == fact.coverage())
        return std::string(*part->capture);
    }
  }
  return figures_[id].coverage();
}

}  // namespace ratecheck
