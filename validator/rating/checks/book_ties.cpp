// The re-rated book, against the impact and the on-level premium that the filing states.
#include <fmt/format.h>

#include <algorithm>

#include "rating/checks/manual_checks.h"

namespace ratecheck {
namespace {

class BookTies {
 public:
  BookTies(const Impact& impact, ManualChecks& checks)
      : impact_(impact), checks_(checks), facts_(checks.inference.facts()) {}

  void run() {
    std::vector<FigureId> on_level;
    const std::size_t count = checks_.figures.all().size();
    for (std::size_t i = 0; i < count; ++i) {
      const Figure& figure = checks_.figures.all()[i];
      if (figure.cell.kind != CellKind::number || checks_.is_in_manual(figure.place) ||
          facts_.is_for_a_class(figure.id))
        continue;
      if (figure.cell.number.style.percent) tie_stated_change(figure.id);
      if (facts_.is(figure.id, concepts::kOnLevelPremium) && facts_[figure.id].period)
        on_level.push_back(figure.id);
    }
    for (const Sentence* sentence : checks_.statements) tie_sentence(*sentence);
    tie_on_level(on_level);
  }

 private:
  void tie(FigureId id, std::optional<double> value, const std::string& item) {
    if (!value) return;
    checks_.inference.adopt(
        {{{id, {*value}, item}},
         fmt::format("re-rating the {} of {} gives", counted(impact_.risks, "risk"), impact_.book)},
        "impact", "book-impact");
  }

  std::optional<double> change_of(const std::optional<RatedRisk>& risk) const {
    return risk ? risk->premium.change() : std::nullopt;
  }

  void tie_stated_change(FigureId id) {
    const Fact& fact = facts_[id];
    const bool is_overall =
        fact.coverage().empty() || (facts_.is_total_of_coverages(id) && !fact.scope->is_coverage);
    const double stated = checks_.inference.term(id).value();
    if (facts_.is(id, concepts::kLargestChange) && is_overall)
      return tie(id, change_of(impact_.largest), "largest change");
    if (facts_.is(id, concepts::kSmallestChange) && is_overall) {
      // "Largest decrease" may be printed with no sign.
      const auto smallest = change_of(impact_.smallest);
      return tie(id,
                 smallest && stated > 0 && fact.grid != nullptr && is_a_decrease(facts_.name_of(id))
                     ? -*smallest
                     : smallest,
                 "smallest change");
    }
    if (!facts_.is(id, concepts::kOverallImpact) || facts_.is(id, concepts::kBase) ||
        facts_.is(id, concepts::kRatingFactor) || fact.period ||
        (fact.grid != nullptr && (fact.grid->caption.is(concepts::kBaseRate) ||
                                  fact.grid->caption.is(concepts::kRatingFactor))))
      return;
    const Name coverage(facts_.coverage_of(id), checks_.vocabulary());
    for (std::size_t i = 0; i < impact_.coverages.size(); ++i) {
      if (coverage_fit(Name(impact_.coverages[i], checks_.vocabulary()), coverage) > Fit::wider)
        return tie(id, impact_.by_coverage[i].change(),
                   fmt::format("change for {}", impact_.coverages[i]));
    }
    if (is_overall) tie_overall(id, 1);
  }

  // A total of the coverages may leave out fees and minimums.
  void tie_overall(FigureId id, double sign) {
    PremiumPair coverages;
    for (const PremiumPair& own : impact_.by_coverage) coverages.add(own.current, own.proposed);
    const bool is_of_coverages =
        coverages.change() && checks_.inference.holds(id, sign * *coverages.change());
    const auto change = (is_of_coverages ? coverages : impact_.total).change();
    if (change) tie(id, sign * *change, "overall change");
  }

  static bool is_a_decrease(const std::string& words) {
    static const Pattern kDecrease("decrease|reduction");
    return kDecrease.matches(words);
  }

  void tie_sentence(const Sentence& sentence) {
    static const Pattern kSmallest(
        R"((smallest|minimum|least)( \w+){0,2} (change|impact)|(largest|maximum|greatest)( \w+){0,2} (decrease|reduction)|\bthe smallest\b)");
    static const Pattern kLargest(
        R"((largest|maximum|greatest)( \w+){0,2} (change|increase|impact))");
    static const Pattern kOverall(R"(overall( \w+){0,3} (change|increase|decrease|impact|effect))");
    static const Pattern kOther(R"(indicat|base rate|permitted|capp)");
    if (sentence.is_about_another_time() || !impact_.largest) return;
    for (const StatedChange& stated : changes_stated_in(sentence, "change", checks_.figures)) {
      if (kOther.matches(stated.clause) ||
          !checks_.vocabulary().read(stated.clause).coverages.empty())
        continue;
      if (kSmallest.matches(stated.clause)) {
        tie(stated.figure, stated.sign * *change_of(impact_.smallest), "smallest change");
      } else if (kLargest.matches(stated.clause)) {
        tie(stated.figure, stated.sign * *change_of(impact_.largest), "largest change");
      } else if (kOverall.matches(stated.clause)) {
        tie_overall(stated.figure, stated.sign);
      }
    }
  }

  // The book may be a sample, or only what is in force, and a figure may be for one coverage.
  void tie_on_level(const std::vector<FigureId>& figures) {
    for (const FigureId id : figures) {
      const auto year = impact_.by_year.find(facts_[id].period->year);
      if (year == impact_.by_year.end() || !impact_.has_current) continue;
      const double premium = year->second.current.dollars();
      if ((facts_[id].coverage().empty() || impact_.coverages.size() == 1) &&
          is_within_a_slip(checks_.inference.term(id).value(), premium)) {
        checks_.inference.adopt(
            {{{id, {premium}, fmt::format("on-level premium for {}", year->first)}},
             fmt::format("re-rating that year of {} gives", impact_.book)},
            "on-level premium", "book-impact");
      }
    }
  }

  const Impact& impact_;
  ManualChecks& checks_;
  const Facts& facts_;
};

}  // namespace

void tie_book(const Impact& impact, ManualChecks& checks) { BookTies(impact, checks).run(); }

}  // namespace ratecheck
