// A step's table, bound to a coverage and to the book.
#pragma once

#include <map>
#include <memory>
#include <set>

#include "figure/flat_hash.h"
#include "rating/manual/manual.h"
#include "rating/plan/book_columns.h"
#include "rating/plan/plan.h"
#include "rating/plan/plan_expression.h"
#include "rating/plan/row_finder.h"

namespace ratecheck {

// "Radius = miles; Territory" gives each name and its expression. A bare name is its own.
std::vector<std::pair<std::string_view, std::string_view>> assignments_in(std::string_view text);

// The coverages of one step mostly find the same row, so they share the search.
using RowFinders =
    std::map<std::pair<const Step*, std::vector<const RateRow*>>, std::shared_ptr<RowFinder>>;

// The columns of a book that say whether a coverage is bought, and whether each may be 0 even so.
using CoverOptions = std::map<std::size_t, bool>;

struct LookupScope {
  const Manual& manual;
  const Vocabulary& vocabulary;
  const Name& coverage;
  BookColumns& book;
  RowFinders& finders;
  PlanNames names;
  // What the plan itself calls by that name, or null.
  std::function<Evaluate(const Name&)> defined;
};

class Lookup {
 public:
  // Throws std::invalid_argument for a step that its table cannot serve.
  Lookup(const Step& step, const LookupScope& scope);

  // Throws Unratable. `source` is given the row and column, where it is not null.
  RiskValue operator()(Risk& risk, std::string* source);

  // The book's columns that give a limit, an amount or a deductible which has no row of "None".
  const CoverOptions& options() const { return options_; }

 private:
  std::vector<std::size_t> bind_keys(const Step& step, const LookupScope& scope);
  Evaluate key_from_book(const Name& key, const LookupScope& scope, bool is_needed,
                         const BookColumns::HasValue& has);
  bool bind_yes_or_no(const LookupScope& scope);
  void bind_across(const LookupScope& scope);
  Evaluate key_from_table(const Name& key, const LookupScope& scope) const;
  void bind_columns(const Step& step, const LookupScope& scope);
  std::size_t column_for(Risk& risk);
  std::size_t column_named(std::span<const RiskValue> values) const;
  const RateCell& cell_at(const RateRow& row, std::size_t column) const;

  const RateTable& table_;
  const Vocabulary& vocabulary_;
  Name coverage_;
  std::vector<Evaluate> keys_;
  std::set<std::size_t> book_columns_;
  CoverOptions options_;
  std::shared_ptr<RowFinder> finder_;
  std::vector<std::size_t> columns_;  // Those that it may give.
  std::vector<Evaluate> column_keys_;
  std::vector<std::size_t> levels_;  // Of the headings, for each of those. Empty if any will do.
  FlatMap<Question, std::size_t> known_columns_;
  std::vector<RiskValue> cells_;  // The table's, by row and then column.
  std::vector<RiskValue> values_;
  bool depends_on_risk_ = true;
  const RiskValue* same_for_all_ = nullptr;  // As a base rate is.
};

}  // namespace ratecheck
