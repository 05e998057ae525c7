// The move from the current base rates to the proposed, against the change that the filing states.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "derive/series.h"
#include "figure/strings.h"
#include "rating/checks/manual_checks.h"
#include "rating/draft/step_words.h"
#include "rating/manual/rate_key.h"

namespace ratecheck {
namespace {

struct BaseRateChange {
  FigureId figure{};
  Name coverage;              // Without one, it is for every base rate.
  Words rows;                 // Such as territories. Without any, it is for all.
  std::vector<Term> factors;  // From current to proposed, by each reading.
  std::string basis;
  // It is the coverage's whole change, of which other factors may give a part.
  bool is_only_implied = false;
};

bool is_a_change(const TableLine& line) {
  return line.is(concepts::kRateChange) && !line.is(concepts::kIndicated) &&
         !line.is(concepts::kOffBalance) && !line.is(concepts::kRatingFactor) &&
         !line.is(concepts::kLargestChange) && !line.is(concepts::kSmallestChange);
}

// A line may be for a coverage, a row, or both, as "Wind, zones 1 and 2" is.
std::pair<std::optional<Name>, Words> coverage_and_rows_of(const std::string& label,
                                                           const Vocabulary& vocabulary) {
  if (Name whole(label, vocabulary); whole.meaning.is_coverage) return {std::move(whole), {}};
  Words rows = listed_in(label);
  Name first(rows.size() > 1 ? rows[0] : "", vocabulary);
  if (!first.meaning.is_coverage) return {std::nullopt, label.empty() ? Words() : Words{label}};
  rows.erase(rows.begin());
  std::erase_if(rows, [](const std::string& row) { return RateKey(row).is_anything(); });
  return {std::move(first), std::move(rows)};
}

void add_changes_of(const GridView& view, const ManualChecks& checks,
                    std::vector<BaseRateChange>& changes) {
  const std::vector<TableLine>& series = view.series();
  const auto index_of = [&](auto test) {
    return static_cast<std::size_t>(std::ranges::find_if(series, test) - series.begin());
  };
  std::size_t change = index_of([](const TableLine& line) {
    return is_a_change(line) && (line.is(concepts::kBase) || line.is(concepts::kBaseRate));
  });
  const std::size_t off_balance =
      index_of([](const TableLine& line) { return line.is(concepts::kOffBalance); });
  bool is_of_base = change < series.size();
  if (!is_of_base) {
    change = index_of(
        [](const TableLine& line) { return is_a_change(line) && line.is(concepts::kChosen); });
    if (change == series.size()) change = index_of(is_a_change);
    is_of_base = off_balance == series.size() && (view.grid->caption.is(concepts::kBaseRate) ||
                                                  index_of([](const TableLine& line) {
                                                    return line.is(concepts::kBaseRate);
                                                  }) < series.size());
  }
  for (const std::size_t position :
       change < series.size() ? view.data() : std::vector<std::size_t>()) {
    const auto id = view.at(change, position);
    const TableLine& line = view.positions()[position];
    if (!id || !checks.figures[*id].cell.number.style.percent || line.period) continue;
    auto [coverage, rows] = coverage_and_rows_of(line.label, checks.vocabulary());
    BaseRateChange own{
        *id,
        coverage ? *coverage : Name(checks.inference.facts().coverage_of(*id), checks.vocabulary()),
        std::move(rows),
        {1 + checks.inference.term(*id)}};
    own.basis = fmt::format("the {} in {}", checks.figures[*id].cell.text, view.grid->spoken_name);
    const auto offset = is_of_base || off_balance == series.size()
                            ? std::nullopt
                            : view.figure_for(off_balance, position);
    if (offset) {
      const Term factor = checks.inference.term(*offset) +
                          (checks.figures[*offset].cell.number.style.percent ? 1 : 0);
      own.factors = {own.factors[0] / factor, own.factors[0] * factor};
      own.basis += fmt::format(" and its off-balance of {}", checks.figures[*offset].cell.text);
    }
    own.is_only_implied = !is_of_base && !offset;
    if (!own.is_only_implied || own.rows.empty()) changes.push_back(std::move(own));
  }
}

std::vector<BaseRateChange> stated_base_rate_changes(ManualChecks& checks) {
  std::vector<BaseRateChange> changes;
  for (const Grid* grid : checks.exhibits) {
    for (const GridView& view : views_of(*grid)) add_changes_of(view, checks, changes);
  }
  for (const Sentence* sentence : checks.statements) {
    static const Pattern kOtherChange(R"(overall|impact|indicat|factor|average|off.?balance)");
    if (!checks.vocabulary().read(sentence->text).is(concepts::kBaseRate) ||
        sentence->is_about_another_time())
      continue;
    const std::vector<StatedChange> stated =
        changes_stated_in(*sentence, "base rate change", checks.figures);
    for (const StatedChange& one : stated) {
      const Name clause(one.clause, checks.vocabulary());
      const std::string listed = coverages_in(one.clause, checks.vocabulary());
      const Name coverage(
          listed.empty() && !clause.coverages.empty() ? clause.coverages[0] : listed,
          checks.vocabulary());
      if (kOtherChange.matches(one.clause) || (coverage.words.empty() && stated.size() > 1))
        continue;
      changes.push_back({one.figure,
                         coverage,
                         {},
                         {1 + one.sign * checks.inference.term(one.figure)},
                         fmt::format("the stated {}", checks.figures[one.figure].cell.text),
                         coverage.words.empty()});
    }
  }
  std::ranges::stable_sort(changes, {}, &BaseRateChange::is_only_implied);
  return changes;
}

class BaseRateTies {
 public:
  explicit BaseRateTies(ManualChecks& checks) : checks_(checks) {
    for (const TablePair& table : checks.review.changes->tables) {
      for (const CellPair& cell : table.cells) {
        const bool is_base = has_base_rates(table.either(), *cell.column);
        if (is_base && cell.change()) rates_.emplace_back(&table, &cell);
        has_other_changes_ = has_other_changes_ || (!is_base && cell.change() && cell.kind());
      }
    }
  }

  void tie(const BaseRateChange& stated) {
    std::vector<Proposal> proposals;
    std::vector<const CellPair*> cells;
    std::size_t agreeing = 0;
    for (const auto& [table, cell] : rates_) {
      if (tied_.contains(cell) || !is_for(stated, table->either(), *cell)) continue;
      const auto target =
          checks_.figure_at(cell->after->place, "base rate", table->either().spoken_name());
      if (!target || !checks_.inference.is_number(*target)) continue;
      Claim claim{*target, {}, fmt::format("the proposed base rate for {}", cell->label())};
      for (const Term& factor : stated.factors)
        claim.methods.push_back(cell->before->number->value * factor);
      agreeing += checks_.inference.support_of({&claim, 1}).passed;
      proposals.push_back(
          {{claim}, fmt::format("the current {} with {} gives", cell->before->text, stated.basis)});
      cells.push_back(cell);
    }
    if (cells.empty()) return;
    const bool is_even = 2 * agreeing > cells.size() ||
                         (cells.size() == 1 && !(stated.is_only_implied && may_differ()));
    if (is_even) {
      for (const Proposal& proposal : proposals) {
        // Where an exhibit prints the proposed rate, that tie has said it.
        if (!checks_.inference.is_derived(proposal.claims[0].target) ||
            checks_.inference.support_of(proposal.claims).passed > 0 ||
            is_as_exhibited(proposal.claims[0].target))
          checks_.inference.adopt(proposal, stated.coverage.text, "base-rate-change");
      }
    } else if (!stated.is_only_implied) {
      check_range(stated, cells);
    }
    if (is_even || !stated.is_only_implied) tied_.insert(cells.begin(), cells.end());
  }

  std::size_t count() const { return tied_.size(); }

 private:
  // Fees and minimums do not move with the base rates, so they dilute a change as factors shift it.
  bool may_differ() const {
    return has_other_changes_ ||
           std::ranges::any_of(checks_.proposed().rules, [&](const ManualRule& rule) {
             return std::ranges::any_of(rule.sentences, [&](const ManualSentence& sentence) {
               const Meaning meaning = checks_.vocabulary().read(sentence.text);
               return meaning.is(concepts::kFee) || meaning.is(concepts::kMinimumPremium);
             });
           });
  }

  bool is_as_exhibited(FigureId rate) const {
    return checks_.inference.holds(rate, checks_.inference.graph().edge_of(rate)->value);
  }

  bool is_for(const BaseRateChange& stated, const RateTable& table, const CellPair& cell) const {
    const auto names_row = [&](const std::string& row) {
      const std::vector<std::string_view> words = split(row, ' ');
      return code_of(row) == code_of(cell.row) ||
             (words.size() > 1 && code_of(words.back()) == code_of(cell.row) &&
              includes(table.columns[0].name.words, Name(words[0], checks_.vocabulary()).words));
    };
    if (!stated.rows.empty() && std::ranges::none_of(stated.rows, names_row)) return false;
    if (stated.coverage.words.empty()) return true;
    const Name key(cell.row, checks_.vocabulary());
    return std::ranges::any_of(
        std::array{&cell.column->name, &key, &table.name},
        [&](const Name* label) { return coverage_fit(*label, stated.coverage) > Fit::wider; });
  }

  // With no weights, an average can only be held between its extremes.
  void check_range(const BaseRateChange& stated, const std::vector<const CellPair*>& cells) {
    Interval moves{Interval::unbounded().high, Interval::unbounded().low};
    for (const CellPair* cell : cells) {
      const Interval rate = cell->after->number->interval();
      moves = {std::min(moves.low, rate.low / cell->before->number->value),
               std::max(moves.high, rate.high / cell->before->number->value)};
    }
    const auto [least, most] = std::ranges::minmax(cells, {}, &CellPair::change);
    const auto text = [](const CellPair* cell) {
      return format_number(*cell->change(), {.decimals = 3, .percent = true});
    };
    checks_.inference.require(
        stated.figure,
        std::ranges::any_of(
            stated.factors,
            [&](const Term& factor) { return meet(estimate(factor).bounds, moves); }),
        stated.coverage.text, "base-rate-range",
        fmt::format("the manual's base rates{}{} move by {} to {}, which cannot give {}",
                    stated.coverage.text.empty() ? "" : " for ", stated.coverage.text, text(least),
                    text(most), stated.basis));
  }

  ManualChecks& checks_;
  std::vector<std::pair<const TablePair*, const CellPair*>> rates_;
  std::set<const CellPair*> tied_;
  bool has_other_changes_ = false;
};

}  // namespace

std::size_t tie_base_rate_changes(ManualChecks& checks) {
  BaseRateTies ties(checks);
  for (const BaseRateChange& stated : stated_base_rate_changes(checks)) ties.tie(stated);
  return ties.count();
}

}  // namespace ratecheck
