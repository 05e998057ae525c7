// Charts down the left of a sheet, each with its figures beside it.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "figure/strings.h"
#include "report/line_charts.h"
#include "report/text.h"
#include "report/workbook/sheets.h"

namespace ratecheck {
namespace {

// The chart lies over several columns, since LibreOffice does not shrink a single one to the page.
constexpr int kChartLabelColumn = 10;
constexpr int kChartRows = 21;
constexpr int kChartPageRows = 60;
constexpr std::size_t kMostChartLines = 250;  // Excel allows 255.

constexpr const char* kGap = " ";  // The label of a row between groups of bars.

constexpr Colour kNavy = 0x1F3864;
constexpr Colour kGrey = 0xA6ADB8;
constexpr Colour kRed = 0xC0392B;
constexpr Colour kGreen = 0x2E8B57;
constexpr Colour kAmber = 0xE69F00;
constexpr std::array<Colour, 6> kFitColours{0x56B4E9, 0x009E73, 0xCC79A7,
                                            0x8C6D31, 0x7B68C8, 0x7F7F7F};

struct Bar {
  std::string label;
  double from = 0;
  double to = 0;
  Colour colour = 0;
};

Plot::Series series_for(const Chart::Line& line, int column, std::size_t& fits) {
  switch (line.look) {
    case ChartLayout::Look::data:
      return {.column = column, .colour = kNavy, .width = 1, .markers = true};
    case ChartLayout::Look::points:
      return {.column = column, .colour = kGrey, .markers = true, .in_legend = false};
    case ChartLayout::Look::fit:
      return {.column = column, .colour = kFitColours[fits++ % kFitColours.size()], .width = 1.25};
    case ChartLayout::Look::selection:
      return {.column = column, .colour = kRed, .width = 2.25, .dashed = true};
    default:
      return {.column = column, .colour = kAmber, .width = 2.25, .dashed = true};
  }
}

class ChartPage {
 public:
  ChartPage(Sheet& sheet, double label_width, std::string_view explanation) : sheet_(sheet) {
    for (int column = 0; column < kChartLabelColumn; ++column) sheet.set_width(column, 12.5);
    sheet.set_width(kChartLabelColumn, label_width);
    sheet.title(sheet.name(), explanation, kChartLabelColumn - 1);
  }

  // A stacked bar floats on an unseen base, and one that crosses zero has a part on each side.
  void bars(const std::string& title, const std::vector<Bar>& bars, bool are_amounts = false) {
    const int rows = static_cast<int>(bars.size());
    Plot plot = start(title, rows, std::max(10, rows * 3 / 2 + 5));
    plot.kind = Plot::Kind::floating_bars;
    plot.number_format = are_amounts ? "#,##0" : "0%";
    headings(plot, {"Bar", "From", "To", "Base", "Above zero", "Below zero"});
    std::vector<Colour> colours;
    for (int row = plot.heading_row + 1; const Bar& bar : bars) {
      const auto [low, high] = std::minmax(bar.from, bar.to);
      const double base = std::clamp(0.0, low, high);
      int column = kChartLabelColumn;
      sheet_.text(row, column++, printable(bar.label), kCell);
      for (const double value : {bar.from, bar.to, base, high - base, low - base}) {
        const Tone tone = column > kChartLabelColumn + 2 ? Tone::muted : Tone::plain;
        if (bar.label != kGap)
          sheet_.number(
              row, column++, value,
              {.tone = tone, .number_format = are_amounts ? "#,##0.00" : "0.0%", .ruled = true});
      }
      colours.push_back(bar.colour);
      ++row;
    }
    plot.series = {{.column = kChartLabelColumn + 3},
                   {.column = kChartLabelColumn + 4, .bars = colours},
                   {.column = kChartLabelColumn + 5, .bars = colours}};
    sheet_.plot(plot);
  }

  void lines(const Chart& chart) {
    const auto lines = std::span(chart.lines).last(std::min(chart.lines.size(), kMostChartLines));
    const ChartAxes axes = axes_for(lines);
    std::vector<std::string> names{""};
    for (const Chart::Line& line : lines) names.push_back(printable(line.name));
    Plot plot = start(chart.title, static_cast<int>(axes.keys.size()), kChartRows);
    const bool large = axes.decimals == 0;
    plot.number_format = large ? "#,##0" : axes.decimals == 3 ? "0.000" : "0.00";
    plot.ceiling = axes.ceiling;
    plot.floor = axes.floor;
    headings(plot, names);
    for (int row = plot.heading_row + 1; const Key& key : axes.keys) {
      int column = kChartLabelColumn;
      sheet_.text(row, column, printable(format_key(*chart.along, key)), kCell);
      for (const Chart::Line& line : lines) {
        ++column;
        if (const auto point = line.points.find(key); point != line.points.end())
          sheet_.number(row, column, point->second, {.number_format = large ? "#,##0" : "0.000"});
      }
      ++row;
    }
    std::size_t fits = 0;
    for (int column = kChartLabelColumn; const Chart::Line& line : lines)
      plot.series.push_back(series_for(line, ++column, fits));
    sheet_.plot(plot);
  }

  void finish() {
    sheet_.print_portrait(page_starts_);
    sheet_.print_columns_through(kChartLabelColumn - 1, row_ - 1);
  }

 private:
  Plot start(const std::string& title, int rows, int height) {
    const int end = row_ + std::max(rows + 1, height) + 1;
    if (!first_ && end - (page_starts_.empty() ? 0 : page_starts_.back()) > kChartPageRows)
      page_starts_.push_back(row_);
    first_ = false;
    sheet_.text(row_ + 1, 0, printable(title), {Tone::muted});
    const int top = std::exchange(row_, end);
    return {.heading_row = top, .rows = rows, .label_column = kChartLabelColumn, .height = height};
  }

  void headings(const Plot& plot, const std::vector<std::string>& names) {
    for (int column = kChartLabelColumn; const std::string& name : names) {
      const bool numeric = column > kChartLabelColumn;
      if (numeric) sheet_.set_width(column, 11);
      sheet_.text(plot.heading_row, column++, name,
                  {.tone = Tone::heading, .wrap = true, .right = numeric});
    }
  }

  Sheet& sheet_;
  int row_ = 3;
  bool first_ = true;
  std::vector<int> page_starts_;
};

std::vector<Bar> range_bars(const Review& review) {
  std::vector<Bar> bars;
  for (const RateRange& range : review.ranges) {
    if (!bars.empty()) bars.push_back({kGap, 0, 0, kGrey});
    bars.push_back(
        {fmt::format("{}: filed {}", range.coverage, span_of(range.filed_min, range.filed_max)),
         range.filed_min.value(), range.filed_max.value(), kGrey});
    bars.push_back(
        {fmt::format("{} {}", range.indication->assumed ? "corrected, as assumed," : "corrected",
                     span_of(range.min, range.max)),
         range.min.value(), range.max.value(), range.indication->assumed ? kAmber : kNavy});
    bars.push_back(
        {fmt::format("proposed {}, {}", percent(range.proposed.value()), verdict_of(range)), 0,
         range.proposed.value(), range.in_range ? kGreen : kRed});
  }
  return bars;
}

std::vector<Bar> indication_bars(std::span<const Indication> indications) {
  std::vector<Bar> bars;
  for (const Indication& indication : indications) {
    const auto add = [&](const std::string& label, const std::optional<Term>& term, Colour colour) {
      if (term)
        bars.push_back(
            {fmt::format("{} {}", label, value_text(indication, term)), 0, term->value(), colour});
    };
    if (!bars.empty()) bars.push_back({kGap, 0, 0, kGrey});
    add(indication.coverage + ": filed", indication.filed, kGrey);
    if (!holds(indication))
      add(indication.assumed ? "as assumed" : "corrected", indication.corrected,
          indication.assumed ? kAmber : kNavy);
    add("proposed", indication.proposed, kGreen);
  }
  return bars;
}

std::vector<Bar> bridge_bars(const Indication& indication, const std::string& name,
                             const Figures& figures) {
  double level = indication.filed.value();
  std::vector<Bar> bars{
      {fmt::format("Filed {} {}", name, value_text(indication, level)), 0, level, kGrey}};
  for (const BridgeStep& step : indication.bridge) {
    bars.push_back(
        {label_of(step, indication, figures) + " " + move_text(indication.unit, step.move), level,
         level + step.move,
         step.assumption != nullptr ? kAmber
         : step.move < 0            ? kRed
                                    : kGreen});
    level += step.move;
  }
  const std::string label =
      indication.assumed ? capitalized(name) + ", as assumed," : "Corrected " + name;
  bars.push_back({label + " " + value_text(indication, level), 0, level, kNavy});
  return bars;
}

}  // namespace

void write_bridge_charts(Sheet& sheet, const Review& review) {
  const std::string name = review.ranges.empty() ? "indication" : "maximum";
  ChartPage page(
      sheet, 68,
      fmt::format("Each bridge goes from the filed {} to the corrected one, in points. A step "
                  "builds on those above it, so it may differ from the effect of that finding "
                  "alone. Assumptions are amber. The figures are fixed at the time of the review.",
                  name));
  const bool are_amounts = review.indications.front().unit == Indication::Unit::amount;
  if (review.ranges.empty()) {
    page.bars("Indicated and proposed changes", indication_bars(review.indications), are_amounts);
  } else {
    page.bars("Proposed change against the permitted range", range_bars(review));
  }
  for (const Indication& indication : review.indications) {
    if (!indication.bridge.empty())
      page.bars(fmt::format("Bridge of the {}: {}", name, indication.coverage),
                bridge_bars(indication, name, review.figures()), are_amounts);
  }
  page.finish();
}

void write_line_charts(Sheet& sheet, std::span<const Chart> charts, ChartLayout::Topic topic) {
  ChartPage page(sheet, 12, explanation_of(topic));
  for (const Chart& chart : charts) {
    if (chart.topic == topic) page.lines(chart);
  }
  page.finish();
}

}  // namespace ratecheck
