// Rate level indices, average rate levels and on-level factors, from the rate history.
#include <fmt/format.h>

#include <algorithm>

#include "actuarial/on_level.h"
#include "derive/inference.h"
#include "derive/policy_term.h"

namespace ratecheck {
namespace {

constexpr int kMonthsOfAQuarter = 3;

struct EarningMethod {
  PremiumBasis basis = PremiumBasis::calendar;
  int term = 12;
  bool is_by_quarter = false;  // Otherwise each period is a year, even if one ends each quarter.

  std::string name() const {
    const std::string policies = basis == PremiumBasis::policy ? "policy years"
                                 : term == 12                  ? "annual policies"
                                 : term == 6                   ? "six-month policies"
                                             : fmt::format("{}-month policies", term);
    return is_by_quarter ? policies + ", by quarter" : policies;
  }

  ExperiencePeriod period_ending(Date last) const {
    ExperiencePeriod period = ExperiencePeriod::year_ending(last, basis);
    if (is_by_quarter) period.first = period.first.plus_months(12 - kMonthsOfAQuarter);
    return period;
  }
};

// The term that the exhibit states comes first.
std::vector<EarningMethod> earning_methods_for(const GridSeries& series,
                                               std::optional<int> stated) {
  std::vector<EarningMethod> methods{{.term = 12}, {.term = 6}, {.basis = PremiumBasis::policy}};
  if (stated) methods.insert(methods.begin(), {.term = *stated});
  const std::map<Date, FigureId> periods = by_period(series.view, series.index);
  if (periods.size() < 2 || periods.begin()->first.month == std::next(periods.begin())->first.month)
    return methods;
  for (EarningMethod method : std::vector(methods)) {
    method.is_by_quarter = true;
    if (method.basis == PremiumBasis::calendar) methods.push_back(method);
  }
  return methods;
}

// A row or column, by the effective date of each figure.
struct DatedSeries {
  GridSeries series;
  std::map<Date, std::pair<Term, FigureId>> figures;  // With the date's own term.

  FigureId last() const { return figures.rbegin()->second.second; }
};

struct RateHistory {
  const Grid* grid = nullptr;
  std::string name;
  const Meaning* scope = nullptr;
  std::vector<RateChange> changes;
  Term current_level;
};

// The best that any history gives for a row or column of factors or of average levels.
struct Reproduction {
  GridSeries series;
  bool is_average = false;
  Proposal best;
  std::optional<EarningMethod> method;
  std::optional<int> stated_term;
};

class OnLevelling {
 public:
  OnLevelling(std::span<const Grid> grids, Inference& inference)
      : inference_(inference), facts_(inference.facts()) {
    for (const Grid& grid : grids) {
      for (const GridSeries& series : series_of(grid)) sort_out(series);
    }
  }

  void run() {
    // Factors are worked from the printed indices, so a wrong index is one finding.
    for (const DatedSeries& indices : indices_) take_indices(indices);
    for (const DatedSeries& changes : changes_) histories_.push_back(history_of(changes, false));
    for (Reproduction& one : reproductions_) reproduce(one);
    for (const bool averages : {true, false}) {
      for (const Reproduction& one : reproductions_) {
        if (one.is_average == averages && (averages || !adopt_from_averages(one.series)))
          adopt(one);
      }
    }
  }

 private:
  void sort_out(const GridSeries& series) {
    const std::vector<std::size_t> filled = series.filled();
    if (filled.empty() || series.line().period) return;
    const FigureId sample = *series.at(filled[filled.size() / 2]);
    const auto is = [&](Concept wanted) {
      return series.line().is(wanted) ||
             (series.line().meaning.is_coverage && facts_.is(sample, wanted));
    };
    if (is(concepts::kOnLevelFactor) || is(concepts::kAverageRateLevel)) {
      if (!by_period(series.view, series.index).empty())
        reproductions_.push_back({series, !is(concepts::kOnLevelFactor)});
    } else if (is(concepts::kRateLevelIndex)) {
      add_dated(series, false, indices_);
    } else if (is(concepts::kRateChange)) {
      add_dated(series, true, changes_);
    }
  }

  void add_dated(const GridSeries& series, bool percent, std::vector<DatedSeries>& all) const {
    const std::vector<TableLine>& lines = series.view.series();
    const auto dates = std::ranges::find_if(
        lines, [](const TableLine& line) { return line.is(concepts::kEffectiveDate); });
    if (dates == lines.end()) return;
    DatedSeries dated{series};
    for (const std::size_t position : series.filled()) {
      const auto date = series.view.at(static_cast<std::size_t>(dates - lines.begin()), position);
      const FigureId id = *series.at(position);
      if (date && !inference_.is_number(*date) && inference_.is_number(id) &&
          inference_.figures()[id].cell.number.style.percent == percent)
        dated.figures.try_emplace(inference_.figures()[*date].cell.date, inference_.term(*date),
                                  id);
    }
    // One date beside a row of changes is the proposed date, not their history.
    if (dated.figures.size() > (series.view.transposed ? 1U : 0U)) all.push_back(std::move(dated));
  }

  RateHistory history_of(const DatedSeries& dated, bool of_indices) const {
    RateHistory history{&dated.series.grid(),
                        dated.series.view.name_of(dated.series.index),
                        facts_[dated.last()].scope,
                        {},
                        1};
    for (const auto& [date, figures] : dated.figures) {
      const Term& figure = inference_.term(figures.second);
      history.changes.push_back(
          {figures.first, of_indices ? figure / history.current_level - 1 : figure});
      history.current_level = of_indices ? figure : history.current_level * (1 + figure);
    }
    return history;
  }

  void take_indices(const DatedSeries& indices) {
    Proposal best;
    for (const DatedSeries& changes : changes_) {
      if (!serves_coverage(*facts_[changes.last()].scope, *facts_[indices.last()].scope)) continue;
      std::vector<Claim> claims;
      std::optional<Term> before;
      for (const auto& [date, figures] : indices.figures) {
        const auto change = changes.figures.find(date);
        // The first may be the base, or follow changes that are not shown.
        const Term level = change == changes.figures.end()
                               ? undefined()
                               : before.value_or(1) * (1 + inference_.term(change->second.second));
        if (before ? change != changes.figures.end() : inference_.holds(figures.second, level))
          claims.push_back({figures.second, {level}});
        before = inference_.term(figures.second);
      }
      inference_.keep_better(best, std::move(claims),
                             "the index before it and that date's rate change give");
    }
    if (!best.support.is_majority()) return;
    inference_.adopt_underived(best, group_of(indices.series.view, indices.series.index),
                               "on-level");
    histories_.push_back(history_of(indices, true));
  }

  Proposal proposal_of(const Reproduction& one, const RateHistory& history,
                       const EarningMethod& method) const {
    Proposal proposal{
        .basis = fmt::format("the parallelogram method on {}, inferred to be for {}, gives",
                             history.name, method.name())};
    for (const auto& [end, id] : by_period(one.series.view, one.series.index)) {
      const Term factor = on_level_factor(history.changes, method.period_ending(end), method.term);
      proposal.claims.push_back({id, {one.is_average ? history.current_level / factor : factor}});
    }
    proposal.support = inference_.support_of(proposal.claims);
    return proposal;
  }

  FigureId sample_of(const GridSeries& series) const {
    return by_period(series.view, series.index).begin()->second;
  }

  void reproduce(Reproduction& one) const {
    if (inference_.is_derived(sample_of(one.series))) return;
    try_histories(one);
    // A column headed only by its coverage has its name from the title, which may cover both kinds.
    if (one.series.line().is(concepts::kOnLevelFactor) || one.best.support.is_majority()) return;
    Reproduction other{one.series, !one.is_average};
    try_histories(other);
    if (other.best.support.failed == 0 && other.best.support.evidence > 1) one = std::move(other);
  }

  void try_histories(Reproduction& one) const {
    one.stated_term = policy_term_near(one.series.grid());
    for (const RateHistory& history : histories_) {
      if (!serves_coverage(*history.scope, *facts_[sample_of(one.series)].scope)) continue;
      for (const EarningMethod& method : earning_methods_for(one.series, one.stated_term)) {
        Proposal tried = proposal_of(one, history, method);
        if (!tried.support.beats(one.best.support)) continue;
        one.best = std::move(tried);
        one.method = method;
      }
    }
  }

  // Where the average levels are printed, a wrong one is the fault, and not the factor after it.
  bool adopt_from_averages(const GridSeries& factors) {
    Proposal best;
    for (const Reproduction& averages : reproductions_) {
      const auto levels = averages.is_average
                              ? by_period(averages.series.view, averages.series.index)
                              : std::map<Date, FigureId>();
      for (const RateHistory& history : levels.empty() ? std::span<RateHistory>() : histories_) {
        std::vector<Claim> claims;
        for (const auto& [end, id] : by_period(factors.view, factors.index)) {
          if (levels.contains(end) && facts_[id].coverage() == facts_[levels.at(end)].coverage() &&
              serves_coverage(*history.scope, *facts_[id].scope))
            claims.push_back({id, {history.current_level / inference_.term(levels.at(end))}});
        }
        inference_.keep_better(best, std::move(claims),
                               "the current rate level over that year's average gives");
      }
    }
    if (!best.support.is_majority() || best.support.evidence <= 1) return false;
    if (!is_a_copy(factors))
      inference_.adopt_underived(best, group_of(factors.view, factors.index), "on-level");
    return true;
  }

  // Factors away from any history are carried from the exhibit that has one, if it gives them too.
  bool is_a_copy(const GridSeries& factors) const {
    const auto is_beside_a_history = [&](const GridSeries& series) {
      return std::ranges::any_of(histories_, [&](const RateHistory& history) {
        return history.grid->shares_page_with(series.grid());
      });
    };
    return !is_beside_a_history(factors) &&
           std::ranges::any_of(reproductions_, [&](const Reproduction& other) {
             return !other.is_average && is_beside_a_history(other.series) &&
                    serves_coverage(*facts_[sample_of(other.series)].scope,
                                    *facts_[sample_of(factors)].scope);
           });
  }

  // The filing says how it put premium on level, or shows it by another coverage or most years.
  std::optional<EarningMethod> known_method(const Reproduction& one) const {
    for (const Reproduction& other : reproductions_) {
      if (other.best.support.failed == 0 && other.best.support.convinces(1)) return other.method;
    }
    const bool says_so =
        one.series.grid().mentions(concepts::kParallelogram, inference_.vocabulary());
    return says_so && one.best.support.passed > 0 ? one.method : std::nullopt;
  }

  void check_term(const Reproduction& one, const std::string& group) {
    if (!one.stated_term || !one.method || one.method->basis != PremiumBasis::calendar) return;
    inference_.require(sample_of(one.series), one.method->term == *one.stated_term, group,
                       "policy-term",
                       fmt::format("names {}-month policies, but its rate levels are those of {}",
                                   *one.stated_term, one.method->name()));
  }

  void adopt(const Reproduction& one) {
    const FigureId sample = sample_of(one.series);
    if (inference_.is_derived(sample) || (!one.is_average && is_a_copy(one.series))) return;
    const std::string group = group_of(one.series.view, one.series.index);
    const Support& support = one.best.support;
    const bool fits = support.is_majority() && support.evidence > 1;
    if (fits && support.failed == 0) check_term(one, group);
    if (fits && support.failed < 2) return inference_.adopt(one.best, group, "on-level");
    const auto own = std::ranges::find_if(histories_, [&](const RateHistory& history) {
      return history.scope->coverage() == facts_[sample].coverage() &&
             history.grid->page() == one.series.grid().page();
    });
    if (const auto method = own == histories_.end() ? std::nullopt : known_method(one))
      return inference_.adopt(proposal_of(one, *own, *method), group, "on-level");
    if (fits || (changes_.size() == 1 && own != histories_.end() &&
                 own->grid->titles == one.series.grid().titles))
      return inference_.adopt(one.best, group, "on-level", "apparent-relation");
    inference_.note_gap("on-level", one.series,
                        "no rate history in the filing gives these factors");
  }

  Inference& inference_;
  const Facts& facts_;
  std::vector<DatedSeries> changes_;
  std::vector<DatedSeries> indices_;
  std::vector<RateHistory> histories_;
  std::vector<Reproduction> reproductions_;
};

}  // namespace

void infer_on_level_factors(std::span<const Grid> grids, Inference& inference) {
  OnLevelling(grids, inference).run();
}

}  // namespace ratecheck
