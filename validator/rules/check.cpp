#include "rules/check.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace ratecheck {
namespace {

using Relation = Statement::Relation;

bool intervals_allow(Relation relation, Interval filed, Interval limit) {
  return (relation == Relation::at_least || !lies_above(filed, limit)) &&
         (relation == Relation::at_most || !lies_below(filed, limit));
}

// The intervals of neighbouring values touch, so two printed figures are compared as printed.
std::optional<bool> as_printed(Relation relation, const Term& filed, const Term& limit,
                               const Figures& figures) {
  if (!filed.as_figure() || !limit.as_figure()) return std::nullopt;
  const Cell& a = figures[*filed.as_figure()].cell;
  const Cell& b = figures[*limit.as_figure()].cell;
  if (a.kind != CellKind::number || b.kind != CellKind::number) return std::nullopt;
  return same_when_printed(a.number, b.number) ||
         intervals_allow(relation, Interval::point(filed.value()), Interval::point(limit.value()));
}

// Gives the reason if no verdict is possible.
std::string judge_by(Check& check, const Value& expected, const Figures& figures) {
  if (expected.missing) return expected.text();
  if (check.is_condition()) {
    check.passed = expected.is_true();
    return "";
  }
  check.expected = expected.term;
  check.source = expected.term.as_figure();
  check.recomputed = estimate(expected.term);
  const double filed = check.filed.value();
  if (std::isnan(expected.number())) {
    // A spreadsheet shows an error value for what is undefined, or guards it with a zero.
    check.passed = check.is_equation() && (std::isnan(filed) || filed == 0);
    return check.passed ? "" : "the recomputation is undefined, as by a division by zero";
  }
  if (!check.recomputed.bounds.bounded()) return "the figures it needs are too coarsely rounded";
  if (std::isnan(filed))
    return check.is_equation() && check.figure ? "" : "the figure is an error value";
  const auto printed = as_printed(check.statement->relation, check.filed, check.expected, figures);
  check.passed = printed ? *printed
                         : intervals_allow(check.statement->relation, estimate(check.filed).bounds,
                                           check.recomputed.bounds);
  return "";
}

class StatementRun {
 public:
  StatementRun(const Rule& rule, const Statement& statement, Evaluator& evaluator,
               const Figures& figures, Checks& checks)
      : rule_(rule),
        statement_(statement),
        evaluator_(evaluator),
        figures_(figures),
        checks_(checks) {}

  void run() {
    bool any = false;
    evaluator_.for_each(statement_.figure, [&] {
      if (!std::exchange(any, true) && statement_.fallback) find_derived();
      check_one();
    });
    if (!any) omit(evaluator_.why_absent(statement_.figure), std::nullopt, true);
  }

 private:
  void find_derived() {
    for (const Check& check : checks_.made) {
      if (check.is_equation() && check.figure) derived_.insert(*check.figure);
    }
  }

  void omit(std::string reason, std::optional<FigureId> figure, bool whole_statement = false) {
    if (whole_statement && statement_.optional) return;
    checks_.omitted.push_back({&rule_, std::move(reason), figure, whole_statement,
                               statement_.relation == Relation::equals});
  }

  void check_one() {
    const Value filed = evaluator_.evaluate(statement_.figure);
    if (filed.figure && (figures_[*filed.figure].is_blank() || derived_.contains(*filed.figure)))
      return;
    if (filed.missing && statement_.figure.needs.empty())
      return omit(filed.text(), std::nullopt, true);
    if (statement_.when) {
      const Value applies = evaluator_.evaluate(*statement_.when);
      if (applies.missing) return omit(applies.text(), filed.figure);
      if (!applies.is_true()) return;
    }
    if (filed.missing) return omit(filed.text(), std::nullopt);

    Check check{
        .rule = &rule_, .statement = &statement_, .figure = filed.figure, .filed = filed.term};
    if (filed.figure) {
      check.subjects = {*filed.figure};
    } else {
      std::ranges::copy(figures_in(filed.term), std::back_inserter(check.subjects));
    }
    if (check.subjects.empty()) return;
    const auto method = [&](std::size_t i) { return evaluator_.evaluate(statement_.methods[i]); };
    if (std::string reason = judge(check, statement_.methods.size(), method, figures_);
        !reason.empty()) {
      return omit(std::move(reason), filed.figure);
    }
    name(check);
    checks_.made.push_back(std::move(check));
  }

  void name(Check& check) const {
    const Figure& first = figures_[check.subjects.front()];
    check.item = statement_.what.empty() ? first.describe() : statement_.what;
    const char* separator = " for ";
    bool has_coverage = false;
    for (const Dimension* dimension : statement_.figure.needs) {
      const Key& key = evaluator_.key(*dimension);
      if (dimension == rule_.per) check.group = format_key(*dimension, key);
      if (dimension->type == KeyType::coverage) {
        check.coverage = key.text;
        has_coverage = true;
      } else if (!statement_.what.empty()) {
        check.item += std::exchange(separator, ", ") + format_key(*dimension, key);
      }
    }
    if (!has_coverage) check.coverage = first.coverage();
  }

  const Rule& rule_;
  const Statement& statement_;
  Evaluator& evaluator_;
  const Figures& figures_;
  Checks& checks_;
  FlatSet<FigureId> derived_;  // What a fallback leaves alone.
};

}  // namespace

std::string judge(Check& check, std::size_t methods,
                  const std::function<Value(std::size_t)>& method, const Figures& figures) {
  std::string reason = methods == 0 ? "it has no method" : judge_by(check, method(0), figures);
  for (std::size_t i = 1; i < methods && !check.passed; ++i) {
    Check tried = check;
    if (!judge_by(tried, method(i), figures).empty() || (reason.empty() && !tried.passed)) continue;
    check = std::move(tried);
    reason.clear();
  }
  return reason;
}

bool Check::is_doubtful(const Figures& figures) const {
  bool doubtful = false;
  visit_figures(*this, [&](FigureId id) { doubtful = doubtful || figures[id].cell.doubtful; });
  return doubtful;
}

void visit_figures(const Check& check, const std::function<void(FigureId)>& visit) {
  for (const FigureId id : check.subjects) visit(id);
  visit_figures(check.expected, visit);
}

bool Check::passes_with(const Trial& trial) const {
  if (is_condition() || std::isnan(filed.value()) || std::isnan(expected.value())) return passed;
  return intervals_allow(statement->relation, Calculation(filed).bounds(trial),
                         Calculation(expected).bounds(trial));
}

void apply_statement(const Rule& rule, const Statement& statement, Evaluator& evaluator,
                     const Figures& figures, Checks& checks) {
  const auto before = static_cast<std::ptrdiff_t>(checks.made.size());
  StatementRun(rule, statement, evaluator, figures, checks).run();
  if (!rule.newest_first) return;
  // Coverages keep their order.
  for (auto first = checks.made.begin() + before; first != checks.made.end();) {
    const auto last = std::find_if(first, checks.made.end(), [&](const Check& check) {
      return check.coverage != first->coverage;
    });
    std::reverse(std::exchange(first, last), last);
  }
}

bool can_hold(Relation relation, const Term& filed, const Term& limit, const Figures& figures) {
  const auto printed = as_printed(relation, filed, limit, figures);
  return printed ? *printed
                 : intervals_allow(relation, estimate(filed).bounds, estimate(limit).bounds);
}

}  // namespace ratecheck
