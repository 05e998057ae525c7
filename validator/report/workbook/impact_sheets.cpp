#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "report/rating/rating_report.h"
#include "report/workbook/rating_sheets.h"
#include "report/workbook/sheets.h"

namespace ratecheck {
namespace {

constexpr int kLastImpactColumn = 4;
constexpr int kHistogramRows = 15;
constexpr Colour kIncreaseColour = 0xB5651D;
constexpr Colour kDecreaseColour = 0x1F3864;
// Past this a sheet is too slow to open.
constexpr std::size_t kMostUnratedListed = 50'000;

const Style kMoneyCell{.number_format = "#,##0.00", .ruled = true};

// Gives the column after them.
int write_premiums(Sheet& sheet, int row, int column, const PremiumPair& premium,
                   bool has_current) {
  if (has_current) sheet.number(row, column++, premium.current.dollars(), kMoneyCell);
  sheet.number(row, column++, premium.proposed.dollars(), kMoneyCell);
  if (!has_current) return column;
  if (const auto change = premium.change()) {
    sheet.formula(
        row, column,
        fmt::format("{}/{}-1", cell_in_own_row(row, column - 1), cell_in_own_row(row, column - 2)),
        *change, kChangeCell);
  } else {
    sheet.text(row, column, "", kCell);
  }
  return column + 1;
}

std::vector<Sheet::Column> premium_columns(std::vector<Sheet::Column> columns, bool has_current) {
  if (has_current) columns.push_back({"Current", 18, true});
  columns.push_back({has_current ? "Proposed" : "Premium", 18, true});
  if (has_current) columns.push_back({"Change", 12, true});
  return columns;
}

class ImpactSheet {
 public:
  ImpactSheet(Sheet& sheet, const Impact& impact) : sheet_(sheet), impact_(impact) {}

  void write(const Editions& editions) {
    const std::vector<Sheet::Column> columns = premium_columns({{"", 58}, {"", 14}}, true);
    for (int i = 0; const Sheet::Column& column : columns) sheet_.set_width(i++, column.width);
    sheet_.title("What the book pays", tally_of(impact_), kLastImpactColumn);
    std::vector<std::string> lines = notices_of(impact_, editions);
    if (impact_.largest)
      lines.insert(lines.begin(), {"Largest change: " + risk_text(*impact_.largest),
                                   "Smallest change: " + risk_text(*impact_.smallest)});
    for (const std::string& line : lines) sheet_.paragraph(row_++, 0, kLastImpactColumn, line);

    start_table("Coverage");
    for (std::size_t i = 0; i < impact_.coverages.size(); ++i)
      add(impact_.coverages[i], impact_.by_coverage[i]);
    if (const auto rest = impact_.policy_charges()) add("Fees and minimums", *rest);
    add("Total", impact_.total);
    if (!impact_.by_year.empty()) start_table("On-level premium, by year");
    for (const auto& [year, premium] : impact_.by_year) add(std::to_string(year), premium);
    if (impact_.largest) write_dislocation();
    sheet_.print_portrait({});
  }

 private:
  void start_table(const char* heading) {
    sheet_.heading_row(++row_,
                       premium_columns({{heading, 58}, {"Risks", 14, true}}, impact_.has_current));
    ++row_;
  }

  void add(const std::string& label, const PremiumPair& premium) {
    sheet_.text(row_, 0, label, {.ruled = true, .bold = label == "Total"});
    sheet_.number(row_, 1, static_cast<double>(premium.risks), kCountCell);
    write_premiums(sheet_, row_++, 2, premium, impact_.has_current);
  }

  void write_dislocation() {
    const std::vector<Impact::Band> bands = impact_.dislocation();
    const int top = ++row_;
    sheet_.text(top + 1, 0, "Risks, by the change in their premium");
    row_ += kHistogramRows;
    start_table("Change in premium");
    Plot plot{.kind = Plot::Kind::columns,
              .heading_row = row_ - 1,
              .rows = static_cast<int>(bands.size()),
              .height = kHistogramRows,
              .number_format = "#,##0",
              .series = {{.column = 1}},
              .top_row = top};
    for (const Impact::Band& band : bands) {
      add(band.label, band.premium);
      plot.series[0].bars.push_back(band.is_increase ? kIncreaseColour : kDecreaseColour);
    }
    sheet_.plot(plot);
  }

  Sheet& sheet_;
  const Impact& impact_;
  int row_ = 2;
};

void write_unrated(Sheet& sheet, const Impact& impact) {
  const std::size_t count = std::min(impact.unrated.size(), kMostUnratedListed);
  sheet.sortable_list_heading(
      "Risks that could not be rated",
      fmt::format("{}{}, which no total includes.",
                  count < impact.unrated.size() ? fmt::format("The first {} of ", count) : "",
                  counted(impact.unrated.size(), "risk")),
      std::array<Sheet::Column, 3>{{{"Row", 10, true}, {"Column", 30}, {"Cause", 90}}}, count);
  for (std::size_t i = 0; i < count; ++i) {
    const int row = Sheet::kFirstListRow + static_cast<int>(i);
    sheet.number(row, 0, impact.unrated[i].row, kCell);
    sheet.texts(row, 1, {*impact.unrated[i].column, *impact.unrated[i].reason}, kWrappedCell);
  }
}

void write_worked_steps(Sheet& sheet, const Impact& impact) {
  sheet.list_heading("The steps of one risk",
                     fmt::format("{} (row {}). A step follows those that it is worked from.",
                                 impact.worked_risk->id, impact.worked_risk->row),
                     std::array<Sheet::Column, 6>{{{"Manual", 11},
                                                   {"Coverage", 22},
                                                   {"Step", 52},
                                                   {"Figure", 13, true},
                                                   {"Result", 15, true},
                                                   {"From", 60}}});
  int row = Sheet::kFirstListRow;
  for (const auto& [edition, steps] : impact.working) {
    for (const WorkedStep& step : steps) {
      sheet.texts(row, 0,
                  {name_of(edition), step.coverage,
                   fmt::format("{:{}}{} {}", "", 3 * step.depth, step.action, step.name)},
                  kWrappedCell);
      sheet.texts(row, 3, {step.operand, step.result}, {.ruled = true, .right = true});
      sheet.text(row++, 5, step.source, kWrappedCell);
    }
  }
}

void write_risks(Sheet& sheet, const Impact& impact) {
  std::vector<Sheet::Column> columns =
      premium_columns({{"Row", 9, true}, {"Risk", 18}}, impact.has_current);
  for (const std::string& coverage : impact.coverages) columns.push_back({coverage, 15, true});
  sheet.sortable_list_heading(
      "Each risk's premium",
      impact.listed.size() < impact.total.risks
          ? fmt::format("The first {} that were rated. --format csv gives them all.",
                        impact.listed.size())
          : "Coverages are under the proposed manual, before fees and minimums.",
      columns, impact.listed.size());
  for (int row = Sheet::kFirstListRow; const auto& [risk, by_coverage] : impact.listed) {
    sheet.number(row, 0, risk.row, kCell);
    sheet.text(row, 1, risk.id, kCell);
    int column = write_premiums(sheet, row, 2, risk.premium, impact.has_current);
    for (const std::optional<Money>& premium : by_coverage)
      premium ? sheet.number(row, column++, premium->dollars(), kMoneyCell)
              : sheet.text(row, column++, "", kCell);
    ++row;
  }
}

}  // namespace

void add_impact_sheets(Spreadsheet& book, const Impact& impact, const Editions& editions) {
  ImpactSheet(book.add_sheet("Impact"), impact).write(editions);
  if (!impact.unrated.empty()) write_unrated(book.add_sheet("Unrated"), impact);
  if (impact.worked_risk) write_worked_steps(book.add_sheet("Steps"), impact);
  if (!impact.listed.empty()) write_risks(book.add_sheet("Risks"), impact);
}

}  // namespace ratecheck
