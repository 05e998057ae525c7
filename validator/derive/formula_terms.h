// Works out a printed formula for each figure of its row or column.
#pragma once

#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "derive/references.h"
#include "figure/run.h"
#include "recognise/figures.h"

namespace ratecheck {

// What a formula leaves unsaid.
// A whole number that could be that of a line. A 1 is nearly always itself.
bool may_number_a_line(const PrintedFormula& part);

struct FormulaConvention {
  enum class DateUnit { years, months, days };

  // Which of the things that an operand may mean: a table of the exhibit, a base row or the
  // weights.
  std::size_t choice = 0;
  DateUnit date_unit = DateUnit::years;
  bool backwards = false;            // A running total, or the next row, goes up the table.
  std::optional<int> part_decimals;  // Each part of a sum is rounded first.
  bool changes_as_factors = false;   // "(1) x (2)" of two percentages compounds them.
  bool dashes_are_zero = true;
  bool numbers_are_lines = false;  // The 3 of "(3 + 5a) / 5b - 1" is a line.

  auto operator<=>(const FormulaConvention&) const = default;
};

class FormulaTerms {
 public:
  FormulaTerms(const PrintedFormula& formula, const GridSeries& owner, const References& references,
               const Figures& figures)
      : formula_(formula), owner_(owner), references_(references), figures_(figures) {}

  // Nothing if an operand has no figure.
  std::optional<Term> at(std::size_t position, const FormulaConvention& convention);

  // Whether the last term took a dash for zero.
  bool met_dash() const { return met_dash_; }
  // The most things that any operand has been able to mean.
  std::size_t choices() const { return choices_; }

 private:
  using Terms = std::optional<std::vector<Term>>;

  const std::vector<GridSeries>& sources_of(const FormulaReference& reference);
  std::optional<GridSeries> leading_source(const PrintedFormula& formula);
  template <typename Option>
  std::optional<Option> chosen(const std::vector<Option>& options);

  std::optional<Term> work(const PrintedFormula& formula);
  std::optional<Term> work_at(const PrintedFormula& formula, const GridSeries& series,
                              std::size_t position);
  std::optional<Term> operand(const FormulaReference& reference);
  std::optional<std::size_t> position_for(const FormulaReference& reference,
                                          const GridSeries& source);
  std::optional<Term> value_of(const GridSeries& source, std::size_t position);
  std::optional<std::size_t> unnamed_base(const GridSeries& source);
  std::optional<Term> date_of(const PrintedFormula& date) const;
  bool is_date(const Term& term) const;
  std::optional<Term> combine(const PrintedFormula& formula, std::vector<Term> parts) const;

  Terms each(const std::vector<PrintedFormula>& operands);
  Terms listed(const PrintedFormula& call);
  Terms in_range(const PrintedFormula& range);
  std::map<std::size_t, Term> over_positions(const PrintedFormula& element,
                                             const GridSeries& source, const Window& window);
  std::optional<Term> of_long_column(const PrintedFormula& call);
  bool runs_down_its_column(const PrintedFormula& formula);
  std::optional<Term> of_series(const PrintedFormula& call);
  std::optional<Term> weighted(const PrintedFormula& call, const GridSeries& source,
                               const std::map<std::size_t, Term>& values);
  std::optional<Term> fitted(const PrintedFormula& call, const GridSeries& source,
                             const std::map<std::size_t, Term>& values) const;

  const PrintedFormula& formula_;
  GridSeries owner_;
  const References& references_;
  const Figures& figures_;
  std::map<const FormulaReference*, std::vector<GridSeries>> sources_;
  std::map<double, FormulaReference> bare_lines_;
  // A total, a base or the like is the same for each row of a group.
  std::map<std::tuple<const FormulaReference*, const GridSeries*, std::size_t>,
           std::optional<std::size_t>>
      group_positions_;
  // A call's column is the same for each row of a group, under one convention.
  struct LongColumn {
    std::vector<std::size_t> positions;
    Run terms;
  };
  std::map<std::tuple<const PrintedFormula*, std::size_t, FormulaConvention>, LongColumn>
      long_columns_;
  FormulaConvention convention_;
  std::optional<FigureId> target_;
  // Where the formula is being worked. It moves while a sum runs over the rows.
  GridSeries user_;
  std::size_t position_ = 0;
  int depth_ = 0;
  bool met_dash_ = false;
  std::size_t choices_ = 1;
};

}  // namespace ratecheck
