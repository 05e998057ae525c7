#include "rating/book/impact.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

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

struct Outcome {
  Premiums premiums;
  std::optional<Unratable> problem;
};

// Some of the book's rows, as they are read, parsed, rated and added up.
struct Batch {
  std::vector<BookRow> rows;
  double share_read = 0;
  std::vector<RiskValue> cells;  // By row, and then by column. They point into the rows.
  std::vector<Outcome> proposed;
  std::vector<Outcome> current;
};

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

  // It keeps the steps of `worked`, if that is among the rows.
  void rate(const Batch& batch, const BookRow* worked, std::size_t coverages,
            std::vector<Outcome>& outcomes) {
    const std::vector<BookRow>& rows = batch.rows;
    Risk risk;
    outcomes.resize(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const std::size_t width = batch.cells.size() / rows.size();
      risk.cells = std::span(batch.cells).subspan(i * width, width);
      risk.working = &rows[i] == worked ? &working_ : nullptr;
      risk.depth = 0;
      outcomes[i].problem.reset();
      outcomes[i].premiums.by_coverage.resize(coverages);
      try {
        put_in_order(rater_.rate(risk), outcomes[i].premiums);
      } catch (const Unratable& problem) {
        outcomes[i].problem = problem;
      }
    }
  }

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
    std::array<Batch, 4> batches;
    const auto has_rows = [](const Batch& batch) { return !batch.rows.empty(); };
    read(batches[1]);
    while (std::any_of(batches.begin() + 1, batches.end(), has_rows)) {
      work_on(batches[0], batches[1], batches[2], batches[3]);
      std::ranges::rotate(batches, batches.end() - 1);
    }
    if (impact_.risks >= kRisksBetweenReports && options_.on_progress)
      options_.on_progress(impact_.risks, 1);
    if (!options_.worked_risk.empty() && !impact_.worked_risk)
      throw InputError(book_.name(),
                       fmt::format("no risk has the id or the row \"{}\"", options_.worked_risk));
    return std::move(impact_);
  }

 private:
  // Each batch goes one stage further, side by side. The longest tasks start first.
  void work_on(Batch& unread, Batch& unparsed, Batch& unrated, const Batch& rated) {
    const BookRow* worked = worked_among(unrated.rows);
    const auto rate = [&](EditionRater& rater, std::vector<Outcome>& outcomes) {
      rater.rate(unrated, worked, impact_.coverages.size(), outcomes);
    };
    const std::array<std::function<void()>, 5> tasks{
        [&] { rate(proposed_, unrated.proposed); },
        [&] {
          if (current_) rate(*current_, unrated.current);
        },
        [&] { read(unread); }, [&] { parse(unparsed); }, [&] { add_up(rated); }};
    in_parallel(tasks.size(), [&](std::size_t i) { tasks.at(i)(); });
    if (worked == nullptr) return;
    impact_.worked_risk = {worked->number, std::string(field(*worked, id_))};
    impact_.working[Edition::proposed] = proposed_.working();
    if (current_) impact_.working[Edition::current] = current_->working();
  }

  void read(Batch& batch) {
    batch.rows.resize(kRisksAtOnce);
    std::size_t count = 0;
    while (count < kRisksAtOnce && book_.next(batch.rows[count])) ++count;
    batch.rows.resize(count);
    batch.share_read = book_.share_read();
  }

  void parse(Batch& batch) const {
    const std::size_t width = book_.headings().size();
    batch.cells.resize(batch.rows.size() * width);
    for (std::size_t i = 0; i < batch.rows.size(); ++i) {
      for (const std::size_t column : columns_.used())
        batch.cells[i * width + column] =
            value_of_text(field(batch.rows[i], column), static_cast<int>(column));
    }
  }

  void add_up(const Batch& batch) {
    for (std::size_t i = 0; i < batch.rows.size(); ++i) {
      RatedRow outcome{batch.rows[i]};
      try {
        add(outcome, batch, i);
      } catch (const Unratable& problem) {
        outcome.proposed = outcome.current = nullptr;
        outcome.unrated = &list_as_unrated(batch.rows[i], problem);
      }
      if (options_.on_row) options_.on_row(impact_, outcome);
      if (++impact_.risks % kRisksBetweenReports == 0 && options_.on_progress)
        options_.on_progress(impact_.risks, std::min(batch.share_read, 0.99));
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

  const Premiums& premiums_under(Edition edition, const Outcome& outcome) {
    edition_ = edition;
    if (outcome.problem) throw Unratable(*outcome.problem);
    return outcome.premiums;
  }

  void add(RatedRow& outcome, const Batch& batch, std::size_t index) {
    const BookRow& row = outcome.row;
    edition_ = Edition::proposed;
    check_width(row);
    const auto [year, exposure] = year_ ? year_and_exposure(row) : std::pair(0, 1.0L);
    outcome.proposed = &premiums_under(Edition::proposed, batch.proposed[index]);
    if (current_) outcome.current = &premiums_under(Edition::current, batch.current[index]);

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
