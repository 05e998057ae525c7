#include "rating/book/impact.h"

#include <fmt/format.h>

#include <algorithm>

#include "document/input_error.h"
#include "document/parallel.h"
#include "figure/strings.h"
#include "rating/draft/draft.h"
#include "rating/manual/rate_key.h"

namespace ratecheck {
namespace {

constexpr std::size_t kRisksBetweenReports = 20'000;
constexpr std::size_t kRisksAtOnce = 2'000;

std::string_view field(const BookRow& row, std::size_t column) {
  return column < row.fields.size() ? trim(row.fields[column]) : std::string_view();
}

// One edition's rater, with its premiums put in the order of the impact's coverages.
class EditionRater {
 public:
  EditionRater(const Manual& manual, Edition edition, const Plan* plan, BookColumns& columns,
               const Vocabulary& vocabulary, std::vector<std::string>& coverages)
      : draft_(plan == nullptr ? draft_plan(manual, vocabulary) : Plan()),
        rater_(plan == nullptr ? draft_ : *plan, manual, edition, columns, vocabulary) {
    for (const std::string& coverage : rater_.coverages()) {
      const auto known = std::ranges::find(coverages, code_of(coverage), code_of);
      places_.push_back(static_cast<std::size_t>(known - coverages.begin()));
      if (known == coverages.end()) coverages.push_back(coverage);
    }
  }

  struct Outcome {
    Premiums premiums;
    std::optional<Unratable> problem;
  };

  // It keeps the steps of `worked`, if that is among the rows.
  void rate(std::span<const BookRow> rows, const BookRow* worked, const BookColumns& columns,
            const Impact& impact, std::size_t headings) {
    std::vector<RiskValue> cells(headings);
    Risk risk{cells};
    outcomes_.resize(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      for (const std::size_t column : columns.used())
        cells[column] = value_of_text(field(rows[i], column), static_cast<int>(column));
      risk.working = &rows[i] == worked ? &working_ : nullptr;
      risk.depth = 0;
      outcomes_[i].problem.reset();
      outcomes_[i].premiums.by_coverage.resize(impact.coverages.size());
      try {
        put_in_order(rater_.rate(risk), outcomes_[i].premiums);
      } catch (const Unratable& problem) {
        outcomes_[i].problem = problem;
      }
    }
  }

  const Outcome& outcome(std::size_t index) const { return outcomes_[index]; }
  const std::vector<WorkedStep>& working() const { return working_; }

 private:
  void put_in_order(const Premiums& own, Premiums& ordered) const {
    ordered.policy = own.policy;
    for (std::size_t i = 0; i < places_.size(); ++i)
      ordered.by_coverage[places_[i]] = own.by_coverage[i];
  }

  Plan draft_;
  Rater rater_;
  std::vector<std::size_t> places_;
  std::vector<Outcome> outcomes_;
  std::vector<WorkedStep> working_;
};

class BookRater {
 public:
  BookRater(Book& book, const Editions& editions, const RatingOptions& options,
            const Vocabulary& vocabulary)
      : book_(book),
        options_(options),
        columns_(book, vocabulary),
        proposed_(*editions.proposed, Edition::proposed, options.plan, columns_, vocabulary,
                  impact_.coverages),
        id_(columns_.first_that_is(concepts::kRiskId).value_or(0)),
        year_(columns_.first_that_is(concepts::kBookYear)),
        exposure_(year_ ? columns_.first_that_is(concepts::kBookExposure) : std::nullopt) {
    if (editions.current() != nullptr)
      current_.emplace(*editions.current(), Edition::current, options.plan, columns_, vocabulary,
                       impact_.coverages);
    impact_.book = book.name();
    impact_.has_current = current_.has_value();
    impact_.by_coverage.resize(impact_.coverages.size());
    impact_.loose_matches = columns_.loose_matches();
    for (std::size_t i = 0; i < book.headings().size(); ++i) {
      if (!columns_.used().contains(i) && i != id_ && i != year_ && i != exposure_ &&
          !book.headings()[i].empty())
        impact_.unused_columns.push_back(book.headings()[i]);
    }
  }

  Impact run() {
    std::vector<BookRow> rows(kRisksAtOnce);
    for (std::size_t count = rows.size(); count == rows.size();) {
      count = 0;
      while (count < rows.size() && book_.next(rows[count])) ++count;
      rate(std::span(rows).first(count));
    }
    if (impact_.risks >= kRisksBetweenReports && options_.on_progress)
      options_.on_progress(impact_.risks, 1);
    if (!options_.worked_risk.empty() && !impact_.worked_risk)
      throw InputError(book_.name(),
                       fmt::format("no risk has the id or the row \"{}\"", options_.worked_risk));
    return std::move(impact_);
  }

 private:
  // The two editions are rated side by side, and then added up in the book's order.
  void rate(std::span<const BookRow> rows) {
    const BookRow* worked = worked_among(rows);
    in_parallel(current_ ? 2 : 1, [&](std::size_t task) {
      (task == 0 ? proposed_ : *current_)
          .rate(rows, worked, columns_, impact_, book_.headings().size());
    });
    if (worked != nullptr) {
      impact_.worked_risk = {worked->number, std::string(field(*worked, id_))};
      impact_.working[Edition::proposed] = proposed_.working();
      if (current_) impact_.working[Edition::current] = current_->working();
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
      RatedRow outcome{rows[i]};
      try {
        add(outcome, i);
      } catch (const Unratable& problem) {
        outcome.proposed = outcome.current = nullptr;
        outcome.unrated = &list_as_unrated(rows[i], problem);
      }
      if (options_.on_row) options_.on_row(impact_, outcome);
      if (++impact_.risks % kRisksBetweenReports == 0 && options_.on_progress)
        options_.on_progress(impact_.risks, std::min(book_.share_read(), 0.99));
    }
  }

  const BookRow* worked_among(std::span<const BookRow> rows) const {
    if (options_.worked_risk.empty() || impact_.worked_risk) return nullptr;
    const auto found = std::ranges::find_if(rows, [&](const BookRow& row) {
      return field(row, id_) == options_.worked_risk ||
             fmt::format("row {}", row.number) == options_.worked_risk;
    });
    return found == rows.end() ? nullptr : &*found;
  }

  // A stray comma moves every value after it under another heading.
  void check_width(const BookRow& row) const {
    const std::size_t headings = book_.headings().size();
    for (std::size_t i = headings; i < row.fields.size(); ++i) {
      if (field(row, i).empty()) continue;
      throw Unratable(RiskValue::kNoColumn, fmt::format("it has {} values under {} headings",
                                                        row.fields.size(), headings));
    }
  }

  std::pair<int, Amount> year_and_exposure(const BookRow& row) const {
    const int year = year_of(field(row, *year_), static_cast<int>(*year_));
    constexpr Amount kMostExposure = 1e6L;
    const Amount exposure =
        exposure_ ? number_of(value_of_text(field(row, *exposure_), static_cast<int>(*exposure_)))
                  : 1;
    if (std::abs(exposure) > kMostExposure)
      throw Unratable(static_cast<int>(*exposure_), "it is too large for one risk");
    return {year, exposure};
  }

  const Premiums& premiums_under(const EditionRater& rater, Edition edition, std::size_t index) {
    edition_ = edition;
    const EditionRater::Outcome& outcome = rater.outcome(index);
    if (outcome.problem) throw Unratable(*outcome.problem);
    return outcome.premiums;
  }

  void add(RatedRow& outcome, std::size_t index) {
    const BookRow& row = outcome.row;
    edition_ = Edition::proposed;
    check_width(row);
    const auto [year, exposure] = year_ ? year_and_exposure(row) : std::pair(0, 1.0L);
    outcome.proposed = &premiums_under(proposed_, Edition::proposed, index);
    if (current_) outcome.current = &premiums_under(*current_, Edition::current, index);

    PremiumPair premium;
    premium.add(current_ ? outcome.current->policy : Money(), outcome.proposed->policy);
    if (impact_.worked_risk && impact_.worked_risk->row == row.number)
      impact_.worked_risk->premium = premium;
    impact_.total.add(premium.current, premium.proposed);
    if (year_)
      impact_.by_year[year].add(Money::of(premium.current.amount() * exposure),
                                Money::of(premium.proposed.amount() * exposure));
    for (std::size_t i = 0; i < impact_.coverages.size(); ++i) {
      const std::optional<Money>& proposed = outcome.proposed->by_coverage[i];
      const std::optional<Money> current =
          current_ ? outcome.current->by_coverage[i] : std::nullopt;
      if (proposed || current)
        impact_.by_coverage[i].add(current.value_or(Money()), proposed.value_or(Money()));
    }
    if (impact_.listed.size() < options_.most_listed)
      impact_.listed.emplace_back(RatedRisk{row.number, std::string(field(row, id_)), premium},
                                  outcome.proposed->by_coverage);
    if (premium.change()) add_change(row, premium);
  }

  void add_change(const BookRow& row, const PremiumPair& premium) {
    constexpr std::int64_t kMostPoints = 1'000'000;
    const double change = *premium.change();
    if (!impact_.largest || change > *impact_.largest->premium.change())
      impact_.largest = {row.number, std::string(field(row, id_)), premium};
    if (!impact_.smallest || change < *impact_.smallest->premium.change())
      impact_.smallest = {row.number, std::string(field(row, id_)), premium};
    const std::int64_t hundredfold = 100 * (premium.proposed.cents - premium.current.cents);
    const std::int64_t points =
        (hundredfold + (hundredfold > 0 ? premium.current.cents - 1 : 0)) / premium.current.cents;
    impact_
        .by_change[hundredfold == 0 ? Impact::kUnchanged
                                    : static_cast<int>(std::min(points, kMostPoints))]
        .add(premium.current, premium.proposed);
  }

  const UnratedRisk& list_as_unrated(const BookRow& row, const Unratable& problem) {
    const std::string& column = problem.column >= 0
                                    ? book_.headings()[static_cast<std::size_t>(problem.column)]
                                    : problem.wanted;
    const std::string reason = fmt::format(
        "{}{}", problem.what(), edition_ == Edition::current ? ", in the current manual" : "");
    return impact_.unrated.emplace_back(UnratedRisk{
        row.number, &*impact_.texts.insert(column).first, &*impact_.texts.insert(reason).first});
  }

  Book& book_;
  const RatingOptions& options_;
  Impact impact_;
  BookColumns columns_;
  EditionRater proposed_;
  std::optional<EditionRater> current_;
  std::size_t id_;
  std::optional<std::size_t> year_;
  std::optional<std::size_t> exposure_;
  Edition edition_ = Edition::proposed;  // That of the step being worked.
};

}  // namespace

std::optional<double> PremiumPair::change() const {
  if (current.cents <= 0) return std::nullopt;
  return static_cast<double>(proposed.cents - current.cents) / static_cast<double>(current.cents);
}

void PremiumPair::add(Money at_current, Money at_proposed) {
  current += at_current;
  proposed += at_proposed;
  ++risks;
}

std::optional<PremiumPair> Impact::policy_charges() const {
  PremiumPair rest = total;
  for (const PremiumPair& coverage : by_coverage) {
    rest.current.cents -= coverage.current.cents;
    rest.proposed.cents -= coverage.proposed.cents;
  }
  return rest.current == Money() && rest.proposed == Money() ? std::nullopt : std::optional(rest);
}

Impact rate_book(Book& book, const Editions& editions, const RatingOptions& options) {
  return BookRater(book, editions, options, *editions.vocabulary).run();
}

}  // namespace ratecheck
