#include "actuarial/on_level.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "figure/date_term.h"

namespace ratecheck {
namespace {

// A rate level and the time, in years, from which it holds. The first has always held.
struct Level {
  std::optional<Term> from;
  Term level;
  std::string since;
};

Term rounded(const Term& level, std::optional<int> decimals) {
  return decimals ? round(level, *decimals) : level;
}

std::vector<Level> levels_of(std::vector<RateChange> history, bool in_force,
                             std::optional<int> decimals) {
  std::ranges::stable_sort(history, {}, [](const RateChange& c) { return c.effective.value(); });
  std::vector<Level> levels{{std::nullopt, 1, ""}};
  for (const RateChange& change : history) {
    if (change.applies_in_force != in_force) continue;
    const std::string day = date_of(change.effective).american();
    levels.push_back({step(fmt::format("{} in years", day), in_years(change.effective)),
                      step(fmt::format("Rate level from {}", day),
                           rounded(levels.back().level * (1 + change.change), decimals)),
                      day});
  }
  return levels;
}

// The area under a line that climbs from 0 to 1 over one policy term and then stays at 1.
Term area_under_ramp(const Term& length, double term) {
  const Term flat = max(length - term, 0);
  return term == 0 ? flat : pow(min(max(length, 0), term), 2) / (2 * term) + flat;
}

// The share of the period's premium that is both written and earned after the given times.
Term share_after(const std::optional<Term>& written, const std::optional<Term>& earned,
                 const Term& start, const Term& end, PremiumBasis basis, double term) {
  // The period runs along one of the two times, and the other ramps in across it.
  const bool calendar = basis == PremiumBasis::calendar;
  const std::optional<Term>& along = calendar ? earned : written;
  const std::optional<Term>& across = calendar ? written : earned;
  const Term from = along ? min(max(start, *along), end) : start;
  if (!across) return along ? (end - from) / (end - start) : Term(1);
  const Term foot = calendar ? *across : *across - term;
  return (area_under_ramp(end - foot, term) - area_under_ramp(from - foot, term)) / (end - start);
}

Term rise(const std::vector<Level>& levels, std::size_t i) {
  return i == 0 ? levels[0].level : levels[i].level - levels[i - 1].level;
}

}  // namespace

ExperiencePeriod ExperiencePeriod::year_ending(Date last, PremiumBasis basis) {
  return {last.plus_months(-12).plus_days(1), last, basis};
}

Term on_level_factor(std::span<const RateChange> history, const ExperiencePeriod& period,
                     double term_months, std::optional<int> level_decimals) {
  const std::vector<Level> written =
      levels_of({history.begin(), history.end()}, false, level_decimals);
  const std::vector<Level> earned =
      levels_of({history.begin(), history.end()}, true, level_decimals);
  const Term start = step("Start of the period in years", in_years(date_term(period.first)));
  const Term end =
      step("End of the period in years", in_years(date_term(period.last.plus_days(1))));

  std::vector<Term> parts;
  for (std::size_t i = 0; i < written.size(); ++i) {
    for (std::size_t j = 0; j < earned.size(); ++j) {
      const Term share =
          share_after(written[i].from, earned[j].from, start, end, period.basis, term_months / 12);
      const std::string name =
          fmt::format("Share of the premium that bears the change of {}{}{}", written[i].since,
                      i > 0 && j > 0 ? " and " : "", earned[j].since);
      parts.push_back(rise(written, i) * rise(earned, j) * step(name, share));
    }
  }
  return written.back().level * earned.back().level /
         step("Average rate level", rounded(sum(parts), level_decimals));
}

}  // namespace ratecheck
