// Printed formulas, rule expressions and the formulas of cells.
#include <cmath>

#include "assess/review.h"
#include "derive/audit/cell_formula.h"
#include "figure/bounds.h"
#include "fuzz/target.h"
#include "read/filing_reader.h"
#include "read/text_decoding.h"
#include "rules/language/evaluator.h"
#include "support/vocabulary.h"
#include "table/citation.h"
#include "table/printed_formula.h"

namespace ratecheck::fuzz {
namespace {

bool read_printed_formula(std::string_view bytes) {
  const std::string label = clean_text(bytes);
  bool found = !exhibits_cited_in(label).empty();
  for (const bool letters : {false, true}) {
    const FormulaReading reading = read_formula(label, letters);
    require(label.find(reading.text) != std::string::npos, "a formula is a part of its label");
    found = found || reading.formula;
  }
  return found;
}

std::vector<std::string> printed_formula_seeds() {
  return {"Notes: (3) = (1) x (2); (5) = [(4) / (3)] - 1.0",
          "[N] = Min{1, \u221A([M] / 5,000)}",
          "Sum of lines 1 through 4, 7 and 9",
          "Line (12), column (3) from Exhibit 4-2",
          "(5)t-1 \u00D7 (1 + 2.5%)^(6) subject to a cap",
          "The lesser of A \u00F7 B and round(total (2a), 3)",
          "sumproduct((1), (2) prior year) divided by sqrt (3)"};
}

const Review& small_review() {
  static const SourceFile kTemplate{"t.xml", R"(
    <template format="1" id="t" title="the table" starts="^premium$">
      <table header="^period">
        <down name="period" type="period" column="^period"/>
        <field name="x" column="^amount"/> <field name="c" column="^change"/>
        <field name="d" column="^effective" type="date"/>
      </table>
      <value name="v" label="^trend"/> <value name="absent" label="^absent"/>
    </template>)"};
  static const Packs kPacks(testing::with_shipped_vocabulary(kTemplate), {});
  static const Review kReview(
      {read_document("a.md",
                     "Premium\n\n| Period | Amount | Change | Effective |\n|-|-|-|-|\n"
                     "| 2021 | 1,000 | 5.0% | 3/1/2021 |\n| 2022 | 1,250 | 0.0% | 6/30/2022 |\n"
                     "| 2023 | 1,300 | -2.5% | 1/15/2023 |\n\nTrend: 4.0%\n")},
      kPacks);
  return kReview;
}

bool read_rule_expression(std::string_view text) {
  const Review& review = small_review();
  Expression expression;
  try {
    expression =
        parse_expression(text, review.packs.schema(), [](std::string_view) { return nullptr; });
  } catch (const std::invalid_argument&) {
    return false;
  }
  Evaluator evaluator(review.packs.schema(), review.figures());
  evaluator.set_corrections([](const Term& term) { return term; });
  bool evaluated = false;
  evaluator.for_each(expression, [&] {
    const Value value = evaluator.evaluate(expression);
    const Interval bounds = estimate(value.term).bounds;
    require(!(bounds.low > bounds.high), "bounds are in order");
    evaluated = evaluated || !value.missing;
  });
  return evaluated;
}

std::vector<std::string> rule_expression_seeds() {
  return {"-t.x * (1 + t.v) ^ 2.5 / 5% - round(t.c, 2)",
          "t.x - (t.x[period = add_months(period, -12)] else corrected(t.absent) else 0)",
          "sum(t.x over period from year_end(2021) to period where t.c >= 0 last 2)",
          "if(exists(t.v) and not t.c != 0 or agree(t.x, 1e3), floor(t.x), between(t.c, ln(2)))",
          "t.x * on_level(t.d over period, t.c over period, period, 12)",
          "average_link(t.x over period, t.x * 2 over period, '3 Yr Avg excl hi/lo')",
          "t.x / exponential_fit(t.x over period, period) * r_squared(t.x over period)",
          "linear_trend(t.x over period, 4) + years_between(t.d, nearest(t.d over period, period))",
          "limited_severity(t.x over period, t.c over period, sharper(t.x, exact(given(t.x))))",
          "lists(after('Lines 1-17 & 20', 'lines'), year_of(t.d)) or is_date(\"2/30/2020\")",
          "weighted_mean(t.x over period, t.c over period) + max(t.c over period)"};
}

bool read_cell_formula(std::string_view bytes) {
  const audit::CellFormula formula(clean_text(bytes), {5, 3});
  if (formula.depth() > kDeepestNesting) return false;  // The audit refuses these too.
  const auto numbers = [](const audit::Area& area, audit::CellFormula::Use) {
    return std::vector<Term>(
        static_cast<std::size_t>(area.is_range ? std::abs(area.last.row) % 4 : 1),
        area.first.column - 1.0);
  };
  const auto result = formula.moved({1, -1}).work(numbers);
  require(!result || std::isfinite(result->value()), "a formula's result is finite");
  return result.has_value();
}

std::vector<std::string> cell_formula_seeds() {
  return {"+SUM($B$1:C2,'a''b'!D:D,[1]Data!3:4)*-2^2*5%", "IF(A1<>0,ROUND(E2/3.5E+2,2),\"n/a\")",
          "IFERROR(SUMPRODUCT(D4:D5,E4:E5)/MAX(F1,1),#N/A)", "POWER(SQRT(ABS(D1-(2))),LN(3))"};
}

}  // namespace

std::vector<Target> formula_targets() {
  return {{"printed-formula", read_printed_formula, printed_formula_seeds},
          {"rule-expression", read_rule_expression, rule_expression_seeds},
          {"cell-formula", read_cell_formula, cell_formula_seeds}};
}

}  // namespace ratecheck::fuzz
