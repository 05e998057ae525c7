// The indications as live formulas, with the filing's selections open for a reviewer to change.
#include <array>

#include "assess/what_if.h"
#include "figure/strings.h"
#include "report/workbook/sheets.h"

namespace ratecheck {
namespace {

class IndicationSheet {
 public:
  IndicationSheet(Sheet& sheet, const Review& review, Formulas& formulas)
      : sheet_(sheet), review_(review), formulas_(formulas), model_(what_if(review)) {}

  void write() {
    for (int column = 0; const double width : {30, 50, 40, 14, 14, 14})
      sheet_.set_width(column++, width);
    sheet_.title(kIndicationSheet,
                 "Type over a shaded selection, and the indications follow. The errors are already "
                 "corrected. Rounding is what each formula misses its printed figure by, since "
                 "the filer worked with more digits.",
                 kLast);
    const int results = kFirstResultRow;
    const int levers = results + static_cast<int>(review_.indications.size()) + kRowsBetweenParts;
    const int steps = levers + static_cast<int>(model_.levers.size()) + kRowsBetweenParts;
    // Each part is filled after those that it refers to.
    write_levers(levers);
    write_steps(steps);
    write_results(results);
    if (review_.indications.size() <= kMostResultsKeptInView)
      sheet_.freeze(levers - kRowsBetweenParts, 0);
  }

 private:
  enum Column { kCoverage, kItem, kPlace, kFiled, kLive, kLast };
  static constexpr int kFirstResultRow = 3;
  static constexpr int kRowsBetweenParts = 3;
  static constexpr std::size_t kMostResultsKeptInView = 12;

  void headings(int first_row, const char* item, const char* live, const char* last) {
    sheet_.heading_row(first_row - 1, std::array<Sheet::Column, 6>{{{"Coverage"},
                                                                    {item},
                                                                    {"Where"},
                                                                    {"Filed", 0, true},
                                                                    {live, 0, true},
                                                                    {last, 0, true}}});
  }

  void describe(int row, const std::string& coverage, const std::string& item, FigureId id,
                std::string where = "") {
    const Location place = review_.figures()[id].location();
    if (where.empty()) where = review_.facts.exhibit_of(id);
    if (place.page > 0) where += ", page " + std::to_string(place.page);
    sheet_.texts(row, kCoverage, {coverage, capitalized(item), where}, kWrappedCell);
  }

  void write_results(int row) {
    headings(row, "Indication", "Live", "Proposed");
    for (std::size_t i = 0; i < review_.indications.size(); ++i, ++row) {
      const Indication& indication = review_.indications[i];
      describe(row, indication.coverage, review_.facts.name_of(indication.figure),
               indication.figure);
      write_indication(sheet_, row, kFiled, indication, model_.results[i], formulas_);
    }
  }

  void write_levers(int row) {
    sheet_.text(row - 2, 0, "Selections", {Tone::section});
    headings(row, "Selection", "Yours", "");
    for (const WhatIf::Lever& lever : model_.levers) {
      const Figure& figure = review_.figures()[lever.figure];
      // Only their tables tell a frequency's selection from a severity's.
      const Grid* grid = review_.facts[lever.figure].grid;
      describe(row, review_.facts.coverage_of(lever.figure), lever.name, lever.figure,
               grid == nullptr ? "" : grid->name);
      Style style = lever.constant ? kCountCell : figure_style(figure);
      sheet_.number(row, kFiled, lever.constant.value_or(figure.term.value()), style);
      style.tone = Tone::entry;
      formulas_.reserve(lever.value, sheet_.at(row, kLive));
      sheet_.number(row++, kLive, lever.value.value(), style);
    }
  }

  void write_steps(int row) {
    sheet_.text(row - 2, 0, "From the selections to the indications", {Tone::section});
    headings(row, "Figure", "Live", "Rounding");
    for (const WhatIf::Step& step : model_.steps) {
      const Figure& figure = review_.figures()[step.figure];
      const std::string name = review_.facts.describe(step.figure);
      describe(row, review_.facts.coverage_of(step.figure), name, step.figure);
      sheet_.number(row, kFiled, figure.term.value(), figure_style(figure));
      if (step.rounding) {
        Style style = figure_style(figure, shown_style(figure.cell), 2);
        style.tone = Tone::muted;
        formulas_.reserve(*step.rounding, sheet_.at(row, kLast));
        sheet_.number(row, kLast, step.rounding->value(), style);
      }
      formulas_.write(sheet_, row++, kLive, step.value, figure_style(figure),
                      {figure.coverage(), name});
    }
  }

  Sheet& sheet_;
  const Review& review_;
  Formulas& formulas_;
  WhatIf model_;
};

}  // namespace

void write_indication(Sheet& sheet, int row, int column, const Indication& indication,
                      const std::optional<Term>& corrected, Formulas& formulas) {
  const char* format = indication.unit == Indication::Unit::amount ? "$#,##0.00" : "0.0%";
  const int middle = column + 1;
  for (const std::optional<Term>& term :
       {std::optional(indication.filed), corrected, indication.proposed}) {
    const Style style{
        .number_format = format, .ruled = true, .right = true, .bold = column == middle};
    if (term) {
      formulas.write(sheet, row, column++, *term, style);
    } else {
      sheet.text(row, column++, "-", style);
    }
  }
}

void write_indication_sheet(Sheet& sheet, const Review& review, Formulas& formulas) {
  IndicationSheet(sheet, review, formulas).write();
}

}  // namespace ratecheck
