// Ties a row or a column that cites another exhibit to the figures that it takes from there.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "derive/exhibit_index.h"
#include "derive/inference.h"
#include "derive/likeness.h"
#include "derive/triangle.h"
#include "table/citation.h"

namespace ratecheck {
namespace {

// An exhibit's selection is what others take from it, and its latest year seldom is.
constexpr double kLikenessOfASelection = 0.25;
constexpr double kLikenessOfALatestYear = -0.25;
// Without a word in common, the figures must agree to this many digits.
constexpr double kDigitsWithoutWords = 2;
constexpr std::size_t kFewestFiguresToOutvote = 3;

// Figures of a cited exhibit that may be those which were taken: one for each target, or none.
struct Source {
  std::vector<std::optional<FigureId>> figures;
  double likeness = 0;  // Of its labels to the citing one, from 0 to about 1.
};

// The figures of one coverage in the citing row or column.
class CitedFigures {
 public:
  CitedFigures(const GridSeries& user, std::vector<std::size_t> positions, Inference& inference)
      : user_(user),
        positions_(std::move(positions)),
        coverage_(user.coverage_at(positions_[0])),
        inference_(inference) {}

  // Gives whether it found them.
  bool tie_to(const std::vector<const Grid*>& exhibit, const std::string& cited) {
    Proposal by_value;
    const Source* matched = nullptr;
    const std::vector<Source> sources = sources_in(exhibit);
    for (const Source& source : sources) {
      for (const FormOfACopy& form : kFormsOfACopy) {
        Proposal tried = proposal_of(source, cited, form);
        const bool believed =
            tried.support.is_majority() &&
            (tried.support.evidence >= kDigitsWithoutWords ||
             (source.likeness > 0 && tried.support.failed == 0 && form.shift == 0) ||
             source.likeness >= kLikenessOfNamesakes);
        if (!believed || tried.support.passed <= by_value.support.passed) continue;
        by_value = std::move(tried);
        matched = &source;
      }
    }
    const Source* named = namesake_among(sources);
    if (matched != nullptr) {
      // A slip in a lone figure would only have kept it from being found.
      by_value.is_found_by_value =
          by_value.claims.size() < kFewestFiguresToOutvote && matched != named;
      by_value.has_spare_source = matched != named;
      return adopt(by_value);
    }
    // A load that is for other coverages leaves this one's factor at 1.
    const bool has_no_load = is_one_value() && inference_.term(target(0)).value() == 1;
    if (named == nullptr || has_no_load) return has_no_load;
    const Proposal by_name = proposal_of(*named, cited, {});
    return std::ranges::all_of(by_name.claims,
                               [&](const Claim& claim) { return is_comparable(claim); }) &&
           adopt(by_name);
  }

  // "Derived from Exhibit 3 and Exhibit 4" is taken for their sum only if it proves to be.
  bool tie_to_sum(const std::vector<const Grid*>& first, const std::vector<const Grid*>& second,
                  const std::string& cited) {
    coverage_ = {};  // Each part may be for a coverage of its own.
    const std::vector<Source> others = sources_in(second);
    for (const Source& a : sources_in(first)) {
      for (const Source& b : others) {
        Proposal sum{.basis = fmt::format("{}, which it cites, add up to", cited)};
        for (std::size_t i = 0; i < positions_.size(); ++i) {
          if (a.figures[i] && b.figures[i])
            sum.claims.push_back(
                {target(i), {inference_.term(*a.figures[i]) + inference_.term(*b.figures[i])}});
        }
        if (inference_.support_of(sum.claims)
                .convinces(static_cast<double>(others.size() * others.size())))
          return adopt(sum);
      }
    }
    return false;
  }

 private:
  FigureId target(std::size_t i) const { return *user_.at(positions_[i]); }

  bool adopt(const Proposal& proposal) {
    // A copy can only be wrong where its fellows agree, or it comes close to a result of that name.
    const auto is_from_a_result = [&](const Claim& claim) {
      const auto source = claim.methods[0].as_figure();
      return source &&
             (inference_.is_derived(*source) ||
              inference_.facts().is(*source, concepts::kSelected)) &&
             is_within_a_slip(inference_.term(claim.target).value(), claim.methods[0].value());
    };
    const bool is_sure =
        proposal.support.passed > 1 || std::ranges::all_of(proposal.claims, is_from_a_result);
    inference_.adopt(proposal, group_of(user_.view, user_.index), "citation",
                     is_sure ? "carried" : "");
    return !proposal.claims.empty();
  }

  bool is_comparable(const Claim& claim) const {
    const Figure& copy = inference_.figures()[claim.target];
    const Figure& source = inference_.figures()[*claim.methods[0].as_figure()];
    return copy.cell.number.style.percent == source.cell.number.style.percent &&
           (copy.cell.number.style.percent ||
            is_within_a_slip(copy.term.value(), source.term.value()));
  }

  Proposal proposal_of(const Source& source, const std::string& cited,
                       const FormOfACopy& form) const {
    Proposal proposal{.basis = fmt::format("{}, which it cites, has", cited)};
    for (std::size_t i = 0; i < positions_.size(); ++i) {
      if (source.figures[i] && inference_.is_number(*source.figures[i]) &&
          form.suits(inference_.figures()[*source.figures[i]].cell.number))
        proposal.claims.push_back({target(i), {form.of(inference_.term(*source.figures[i]))}});
    }
    proposal.support = inference_.support_of(proposal.claims);
    return proposal;
  }

  // The likest source, unless another that is as like has other figures.
  const Source* namesake_among(const std::vector<Source>& sources) const {
    if (sources.empty() || sources[0].likeness < kLikenessOfNamesakes) return nullptr;
    const auto value = [&](const std::optional<FigureId>& id) {
      return id ? inference_.term(*id).value() : 0;
    };
    const bool has_rival = std::ranges::any_of(sources, [&](const Source& other) {
      return other.likeness == sources[0].likeness &&
             !std::ranges::equal(other.figures, sources[0].figures, {}, value, value);
    });
    return has_rival ? nullptr : sources.data();
  }

  // The likest first, and of equals the last in the exhibit, which is its conclusion.
  std::vector<Source> sources_in(const std::vector<const Grid*>& exhibit) const {
    std::vector<Source> sources;
    for (const Grid* grid : exhibit) {
      add_diagonal(*grid, sources);
      for (const GridSeries& series : series_of(*grid)) {
        if (conflict(series.line().meaning, user_.line().meaning) &&
            !series.line().is(concepts::kSelected))
          continue;
        if (series.line().period) continue;
        add_aligned(series, sources);
        add_by_age(series, sources);
        if (is_one_value()) add_single_figures(series, sources);
      }
    }
    std::ranges::reverse(sources);
    std::ranges::stable_sort(sources, std::greater{}, &Source::likeness);
    return sources;
  }

  double likeness_to(const GridSeries& series, const TableLine* position) const {
    const auto is_selection = [](const TableLine* line) {
      return line != nullptr && line->is(concepts::kSelected);
    };
    const auto words_of = [](const TableLine* line) {
      return line == nullptr || line->period || line->meaning.is_coverage ? Words()
                                                                          : line->meaning.subject;
    };
    const Words& wanted = user_.line().meaning.subject;
    const Words own = words_of(&series.line());
    Words both = words_of(position);
    both.insert(both.end(), own.begin(), own.end());
    // A row that says only "Selected" is named by its table's title.
    const double likeness =
        std::max({likeness_of(wanted, own), likeness_of(wanted, both),
                  own.empty() ? likeness_of(wanted, series.grid().caption.subject) : 0});
    return likeness +
           (is_selection(&series.line()) || is_selection(position) ? kLikenessOfASelection : 0);
  }

  void add_aligned(const GridSeries& series, std::vector<Source>& sources) const {
    Source source{{}, likeness_to(series, nullptr)};
    for (const std::size_t position : positions_) {
      const auto same = matching_position(series, user_, position);
      const bool serves = same && serves_coverage(series.coverage_at(*same), coverage_);
      source.figures.push_back(serves ? series.view.figure_for(series.index, *same) : std::nullopt);
    }
    const auto found = static_cast<std::size_t>(
        std::ranges::count_if(source.figures, &std::optional<FigureId>::has_value));
    if (2 * found > positions_.size()) sources.push_back(std::move(source));
  }

  // The latest year takes the factor of the first age, or of the second if the triangle has a
  // later.
  void add_by_age(const GridSeries& series, std::vector<Source>& sources) const {
    if (!series.line().is(concepts::kCumulativeFactor)) return;
    const std::vector<std::size_t> ages = series.filled();
    const auto is_age = [&](std::size_t position) {
      const Meaning& label = series.view.positions()[position].meaning;
      return label.age || label.age_span;
    };
    if (ages.size() < 2 || !is_age(ages[0]) || !is_age(ages[1]) ||
        !serves_coverage(series.coverage_at(ages[0]), coverage_))
      return;
    std::optional<Date> latest;
    for (const std::size_t position : positions_)
      latest = std::max(latest, user_.view.positions()[position].period);
    for (const int skipped : latest ? std::vector{1, 0} : std::vector<int>()) {
      Source source{
          {}, skipped == 0 ? std::max(likeness_to(series, nullptr), kLikenessOfASelection) : 0};
      for (const std::size_t position : positions_) {
        const auto period = user_.view.positions()[position].period;
        const auto age =
            period ? static_cast<std::size_t>(latest->year - period->year + skipped) : ages.size();
        source.figures.push_back(age < ages.size() ? series.at(ages[age]) : std::nullopt);
      }
      sources.push_back(std::move(source));
    }
  }

  // Each year's amount at its latest age.
  void add_diagonal(const Grid& grid, std::vector<Source>& sources) const {
    Source source{{},
                  std::max(likeness_of(user_.line().meaning.subject, grid.meaning.subject),
                           kLikenessOfASelection)};
    for (const std::size_t position : positions_) {
      std::optional<FigureId>& latest = source.figures.emplace_back();
      const auto period = user_.view.positions()[position].period;
      for (std::size_t row = 0; period && row < grid.rows.size(); ++row) {
        for (const std::size_t column : grid.rows[row].period == period
                                            ? grid.filled_columns(row)
                                            : std::vector<std::size_t>()) {
          const Meaning& heading = grid.columns[column].meaning;
          if (heading.age && !heading.age_span &&
              serves_coverage(grid.coverage_at(row, column), coverage_))
            latest = grid.cells[row][column];
        }
      }
    }
    if (std::ranges::any_of(source.figures, &std::optional<FigureId>::has_value))
      sources.push_back(std::move(source));
  }

  // Most of the figures are one value, as a factor that holds for every year is.
  bool is_one_value() const {
    std::map<double, std::size_t> counts;
    for (std::size_t i = 0; i < positions_.size(); ++i) {
      if (2 * ++counts[inference_.term(target(i)).value()] > positions_.size()) return true;
    }
    return false;
  }

  static bool is_latest(const GridView& view, std::size_t position) {
    const std::vector<TableLine>& lines = view.positions();
    const auto group =
        std::span(lines).first(lines[position].group_end).subspan(lines[position].group_start);
    return std::ranges::max_element(group, {}, &TableLine::period)->period ==
           lines[position].period;
  }

  void add_single_figures(const GridSeries& series, std::vector<Source>& sources) const {
    const std::vector<std::size_t> filled = series.filled();
    for (const std::size_t position : filled) {
      const TableLine& line = series.view.positions()[position];
      // A figure on a line of its own is that line's, not its column's.
      const bool is_own_line = !series.view.transposed &&
                               series.grid().filled_columns(position).size() == 1 && !line.period &&
                               line.role != TableLine::Role::total;
      if (is_own_line || (line.period && !is_latest(series.view, position)) ||
          (line.is(concepts::kPrior) && !user_.line().is(concepts::kPrior)) ||
          !serves_coverage(series.coverage_at(position), coverage_))
        continue;
      sources.push_back({{positions_.size(), series.at(position)},
                         likeness_to(series, &line) + (line.period ? kLikenessOfALatestYear : 0)});
    }
  }

  GridSeries user_;
  std::vector<std::size_t> positions_;
  Meaning coverage_;
  Inference& inference_;
};

// The positions whose figures no formula has given, for each coverage or group.
std::vector<std::vector<std::size_t>> open_positions(const GridSeries& series,
                                                     const Inference& inference) {
  std::map<std::pair<std::size_t, std::string_view>, std::vector<std::size_t>> groups;
  const std::vector<std::size_t> filled = series.filled();
  for (const std::size_t position : filled) {
    const TableLine& line = series.view.positions()[position];
    const FigureId id = *series.at(position);
    // A total is its own table's sum, and a numbered line under a column has its own source.
    const bool is_own = line.period || line.role == TableLine::Role::data || filled.size() == 1;
    // Beside the indicated figure, the current and the proposed ones come from no exhibit.
    const bool is_given = filled.size() > 1 && !line.period && !line.meaning.is_coverage &&
                          (line.is(concepts::kCurrent) || line.is(concepts::kTakenAsGiven));
    if (is_own && !is_given && inference.is_number(id) && !inference.is_derived(id))
      groups[{line.group_start, series.coverage_at(position).coverage()}].push_back(position);
  }
  std::vector<std::vector<std::size_t>> open;
  open.reserve(groups.size());
  for (auto& [group, positions] : groups) open.push_back(std::move(positions));
  return open;
}

void tie_citation(const GridSeries& series, const std::vector<std::string>& cited,
                  const ExhibitIndex& index, Inference& inference) {
  std::vector<std::vector<const Grid*>> exhibits;
  for (const std::string& name : cited) {
    exhibits.push_back(index.find(name, series.grid()));
    if (exhibits.back().empty())
      return inference.note_gap("citation", series,
                                fmt::format("it cites {}, which was not found", name));
  }
  const std::string names = fmt::to_string(fmt::join(cited, " and "));
  bool all_found = true;
  for (std::vector<std::size_t>& positions : open_positions(series, inference)) {
    CitedFigures figures(series, std::move(positions), inference);
    const bool found = cited.size() == 1 ? figures.tie_to(exhibits[0], names)
                                         : figures.tie_to_sum(exhibits[0], exhibits[1], names);
    all_found = all_found && found;
  }
  if (!all_found)
    inference.note_gap("citation", series,
                       fmt::format("its figures were not found in {}, which it cites", names));
}

}  // namespace

void tie_citations(std::span<const Grid> grids, const ExhibitIndex& exhibits,
                   Inference& inference) {
  for (const Grid& grid : grids) {
    for (const GridSeries& series : series_of(grid)) {
      const TableLine& line = series.line();
      std::vector<std::string> cited = exhibits_cited_in(line.text);
      // A row that is labelled as an exhibit lists it, and takes nothing from it.
      if (!cited.empty() && line.label.starts_with(cited[0])) cited.clear();
      for (auto note = line.footnotes.begin(); cited.empty() && note != line.footnotes.end();
           ++note)
        cited = exhibits_cited_in(note->text);
      if (!cited.empty() && !line.period) tie_citation(series, cited, exhibits, inference);
    }
  }
}

}  // namespace ratecheck
