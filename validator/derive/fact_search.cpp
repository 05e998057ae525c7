#include "derive/fact_search.h"

#include <algorithm>
#include <utility>

#include "derive/triangle.h"
#include "table/citation.h"

namespace ratecheck {
namespace {

// In place of a column's words, for what is read across the ages by year.
constexpr int kByYear = -1;

// The year that has reached each age: from a triangle's diagonal, or else the year after each
// column's last link.
void read_years_by_age(const Grid& grid, std::map<int, Date>& years) {
  if (const auto triangle = triangle_in(grid)) {
    years.clear();
    for (const auto& [age, figures] : triangle->by_age) years[age] = figures.rbegin()->first;
    return;
  }
  for (const LinkColumn& column : link_columns(grid)) {
    if (const auto links = by_period({&grid}, column.index); !links.empty())
      years.try_emplace(column.from, links.rbegin()->first.plus_months(12));
  }
}

std::map<std::size_t, int> ages_of_columns(const Grid& grid) {
  std::map<std::size_t, int> ages;
  for (std::size_t i = 0; i < grid.columns.size(); ++i) {
    const Meaning& heading = grid.columns[i].meaning;
    if (heading.age_span || heading.age)
      ages[i] = heading.age_span ? heading.age_span->from : *heading.age;
  }
  for (const LinkColumn& column : link_columns(grid)) ages[column.index] = column.from;
  return ages.size() > 1 ? ages : std::map<std::size_t, int>();
}

std::optional<Date> latest_in(const std::vector<TableLine>& lines) {
  return std::ranges::max(lines, {}, &TableLine::period).period;
}

}  // namespace

FactSearch::FactSearch(std::span<const Grid> grids, const ExhibitIndex& exhibits,
                       const Inference& inference)
    : grids_(grids),
      exhibits_(exhibits),
      inference_(inference),
      facts_(inference.facts()),
      entries_(inference.figures().all().size()) {
  std::map<int, Date> years_by_age;
  for (const Grid& grid : grids) {
    if (grid.is_rearranged) continue;
    read_years_by_age(grid, years_by_age);
    add_grid(grid, years_by_age);
  }
}

int FactSearch::number_for(const Words& words) {
  return numbers_.try_emplace(words, static_cast<int>(numbers_.size())).first->second;
}

void FactSearch::add_grid(const Grid& grid, const std::map<int, Date>& years_by_age) {
  const auto words_of = [&](const TableLine& line) {
    return number_for(line.period || line.meaning.is_coverage ? Words() : line.meaning.words);
  };
  Words title = grid.meaning.subject;
  const Words coverage = inference_.vocabulary().read(grid.coverage).words;
  std::erase_if(title, [&](const std::string& word) { return includes(coverage, {word}); });
  const int table = number_for(title);
  std::vector<int> headings;
  std::ranges::transform(grid.columns, std::back_inserter(headings), words_of);
  const std::map<std::size_t, int> ages = ages_of_columns(grid);
  const auto latest = std::max(latest_in(grid.rows), latest_in(grid.columns));

  for (std::size_t row = 0; row < grid.rows.size(); ++row) {
    const TableLine& stub = grid.rows[row];
    const int group =
        number_for(stub.group_meaning.is_coverage ? words_in(stub.parent)
                                                  : words_in(stub.group + stub.parent));
    const int label = words_of(stub);
    const std::vector<std::size_t> columns = grid.filled_columns(row);
    for (const std::size_t column : columns) {
      const FigureId id = *grid.cells[row][column];
      Entry found{.period = facts_[id].period, .is_total = facts_.is_total_of_coverages(id)};
      found.is_latest = found.period == latest;
      std::array key{table, group, label, facts_[id].is_lone ? label : headings[column]};
      if (const int* age = ratecheck::entry(ages, column)) {
        const Date* year = ratecheck::entry(years_by_age, *age);
        found.is_on_a_diagonal =
            year != nullptr && stub.period == *year && !grid.columns[column].meaning.age_span;
        // The rest of a triangle is history, which no other table takes.
        if (stub.period && !found.is_on_a_diagonal) continue;
        if (year != nullptr && (stub.period || stub.is(concepts::kCumulativeFactor))) {
          found.period = *year;
          key.back() = kByYear;
        }
      }
      const auto [quantity, is_new] =
          quantities_.try_emplace(key, QuantityId{static_cast<int>(by_quantity_.size())});
      if (is_new) by_quantity_.emplace_back();
      found.quantity = quantity->second;
      by_quantity_[static_cast<std::size_t>(found.quantity)].push_back(id);
      entries_[static_cast<std::size_t>(id)] = found;
    }
  }
}

const std::vector<FigureId>& FactSearch::figures_of(QuantityId quantity) const {
  return by_quantity_[static_cast<std::size_t>(quantity)];
}

// The figures of a quantity share their labels, so one of them speaks for all.
const std::vector<FigureId>& FactSearch::all(Concept wanted) {
  if (const auto known = by_concept_.find(wanted.id); known != by_concept_.end())
    return known->second;
  std::vector<FigureId>& found = by_concept_[std::string(wanted.id)];
  for (const std::vector<FigureId>& figures : by_quantity_) {
    if (!figures.empty() && facts_.is(figures.front(), wanted))
      found.insert(found.end(), figures.begin(), figures.end());
  }
  return found;
}

std::span<const FigureId> FactSearch::valued(Interval range) {
  const auto value_of = [&](FigureId id) { return inference_.term(id).value(); };
  if (by_value_.empty()) {
    for (const std::vector<FigureId>& figures : by_quantity_)
      std::ranges::copy_if(figures, std::back_inserter(by_value_),
                           [&](FigureId id) { return inference_.is_number(id); });
    std::ranges::stable_sort(by_value_, {}, value_of);
  }
  return {std::ranges::lower_bound(by_value_, range.low, {}, value_of),
          std::ranges::upper_bound(by_value_, range.high, {}, value_of)};
}

Term FactSearch::sum_over_coverages(QuantityId quantity, std::optional<Date> period) const {
  std::vector<Term> parts;
  for (const FigureId id : figures_of(quantity)) {
    if (!facts_[id].coverage().empty() && period_of(id) == period)
      parts.push_back(inference_.term(id));
  }
  return sum(parts);
}

std::vector<const Grid*> FactSearch::tables_mentioned_by(FigureId id) const {
  const Fact& fact = facts_[id];
  std::string text;
  for (const TableLine* line : {&fact.stub(), &fact.heading()}) {
    if (line == &fact.heading() && fact.is_lone) continue;
    text += " " + line->text;
    for (const Note& note : line->footnotes) text += " " + note.text;
  }
  std::vector<const Grid*> tables;
  for (const std::string& name : exhibits_mentioned_in(text))
    std::ranges::copy(exhibits_.find(name, *fact.grid), std::back_inserter(tables));
  return tables;
}

std::optional<int> FactSearch::coverage_gap(FigureId source, FigureId user) const {
  const Meaning& theirs = *facts_[source].scope;
  const Meaning& own = *facts_[user].scope;
  if (theirs.coverage() == own.coverage())
    return entry(source).is_total == entry(user).is_total ? 0 : 1;
  if (own.coverages.empty()) return entry(user).is_total ? std::nullopt : std::optional(3);
  if (theirs.coverages.empty()) return 2;
  return serves_coverage(theirs, own) ? std::optional(1) : std::nullopt;
}

std::optional<Remoteness> FactSearch::remoteness(FigureId source, FigureId user) const {
  using enum Remoteness::Place;
  const Entry& theirs = entry(source);
  const Entry& own = entry(user);
  if (source == user ||
      (theirs.period && (own.period ? theirs.period != own.period : !theirs.is_latest)))
    return std::nullopt;
  // No year is worked from the total of the years' amounts.
  if (own.period && !theirs.period && !facts_[source].is_lone &&
      facts_[source].stub().role == TableLine::Role::total &&
      facts_.is(source, concepts::kLikeAnAmount))
    return std::nullopt;
  const auto coverage = coverage_gap(source, user);
  if (!coverage) return std::nullopt;
  const Fact& there = facts_[source];
  const Fact& here = facts_[user];
  Remoteness result{.place = elsewhere,
                    .coverage = *coverage,
                    .is_latest_year = theirs.period && !own.period,
                    .is_after = source > user,
                    .figures_between = std::abs(static_cast<int>(source) - static_cast<int>(user))};
  if (there.grid == here.grid) {
    const bool is_in_line =
        there.row == here.row || there.column == here.column || (there.is_lone && here.is_lone);
    result.place =
        is_in_line && !result.is_after && !result.is_latest_year ? same_line : same_table;
  } else if (there.grid->shares_page_with(*here.grid) ||
             (there.grid->block == here.grid->block &&
              there.grid->short_name == here.grid->short_name)) {
    result.place = same_page;
  } else if (there.grid->short_name == here.grid->short_name) {
    result.place = same_exhibit;
  }
  return result;
}

std::optional<FigureId> FactSearch::nearest(QuantityId quantity, FigureId user) const {
  std::optional<FigureId> found;
  Remoteness least;
  // Within one quantity, the right coverage counts before the place.
  const auto rank = [](const Remoteness& far) { return std::pair(far.coverage, far); };
  for (const FigureId id : figures_of(quantity)) {
    const auto far = remoteness(id, user);
    if (far && (!found || rank(*far) < rank(least))) std::tie(found, least) = std::pair(id, *far);
  }
  return found;
}

std::vector<FigureId> FactSearch::nearest(Concept wanted, FigureId user, std::size_t most,
                                          std::span<const Grid* const> preferred) {
  std::vector<std::pair<Remoteness, FigureId>> ranked;
  QuantityId last{};
  for (const FigureId id : all(wanted)) {
    const QuantityId quantity = quantity_of(id);
    if (std::exchange(last, quantity) == quantity || quantity == quantity_of(user)) continue;
    if (const auto found = nearest(quantity, user))
      ranked.emplace_back(*remoteness(*found, user), *found);
  }
  std::ranges::sort(ranked);

  std::ranges::stable_partition(ranked, [&](const auto& one) {
    return std::ranges::count(preferred, facts_[one.second].grid) > 0;
  });
  std::vector<FigureId> figures;
  for (const auto& [far, id] : ranked) {
    if (figures.size() < most && !inference_.graph().rests_on(id, user)) figures.push_back(id);
  }
  return figures;
}

std::string place_of(FigureId source, FigureId user, const Facts& facts) {
  return facts[source].grid == facts[user].grid ? "its table" : facts.exhibit_of(source);
}

}  // namespace ratecheck
