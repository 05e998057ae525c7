#include "report/workbook/plot.h"

#include <xlsxwriter.h>

#include <new>

namespace ratecheck {
namespace {

// libxlsxwriter's own chart is 480 by 288 pixels, and a row is 20 high.
constexpr double kPlotWidth = 900.0 / 480;
constexpr double kPlotRow = 20.0 / 288;
constexpr std::int32_t kPlotInset = 2;  // Keeps its border off the page before.
constexpr std::uint8_t kBarGap = 45;
constexpr std::uint8_t kMarkerSize = 5;
constexpr int kMostUprightLabels = 12;

void style_bars(lxw_chart_series* drawn, const Plot::Series& series) {
  lxw_chart_fill unseen{.none = LXW_TRUE};
  if (series.bars.empty()) return chart_series_set_fill(drawn, &unseen);
  std::vector<lxw_chart_fill> fills(series.bars.size());
  std::vector<lxw_chart_point> points(series.bars.size());
  std::vector<lxw_chart_point*> list(series.bars.size() + 1);
  for (std::size_t i = 0; i < points.size(); ++i) {
    fills[i].color = series.bars[i];
    points[i].fill = &fills[i];
    list[i] = &points[i];
  }
  chart_series_set_fill(drawn, fills.data());
  chart_series_set_points(drawn, list.data());
}

void style_line(lxw_chart_series* drawn, const Plot::Series& series) {
  lxw_chart_line line{.color = series.colour, .none = series.width == 0, .width = series.width};
  if (series.dashed) line.dash_type = LXW_CHART_LINE_DASH_DASH;
  chart_series_set_line(drawn, &line);
  if (!series.markers) return;
  lxw_chart_fill fill{.color = series.colour};
  lxw_chart_line edge{.color = series.colour};
  chart_series_set_marker_type(drawn, LXW_CHART_MARKER_CIRCLE);
  chart_series_set_marker_size(drawn, kMarkerSize);
  chart_series_set_marker_fill(drawn, &fill);
  chart_series_set_marker_line(drawn, &edge);
}

void style_frame(lxw_chart* chart, const Plot& plot) {
  const bool bars = plot.kind == Plot::Kind::floating_bars;
  std::string face = "Arial";
  lxw_chart_font title{.name = face.data(), .size = 11, .bold = LXW_TRUE, .color = 0x1F3864};
  lxw_chart_font small{.name = face.data(), .size = 9, .color = 0x404040};
  lxw_chart_line grid{.color = 0xE0E3E8, .width = 0.5};
  chart_title_set_name_font(chart, &title);
  chart_legend_set_font(chart, &small);
  chart_legend_set_position(
      chart, plot.kind == Plot::Kind::lines ? LXW_CHART_LEGEND_BOTTOM : LXW_CHART_LEGEND_NONE);

  // In a bar chart the library's x axis is the horizontal one, which has the values.
  lxw_chart_axis* values = bars ? chart->x_axis : chart->y_axis;
  lxw_chart_axis* labels = bars ? chart->y_axis : chart->x_axis;
  chart_axis_set_num_font(values, &small);
  chart_axis_set_num_format(values, plot.number_format.c_str());
  chart_axis_major_gridlines_set_visible(values, LXW_TRUE);
  chart_axis_major_gridlines_set_line(values, &grid);
  if (plot.floor != 0) chart_axis_set_min(values, plot.floor);
  if (plot.ceiling != 0) chart_axis_set_max(values, plot.ceiling);
  if (!bars && plot.rows > kMostUprightLabels) small.rotation = -45;
  chart_axis_set_num_font(labels, &small);
  chart_axis_set_label_position(labels, LXW_CHART_AXIS_LABEL_POSITION_LOW);
  if (bars) chart_axis_set_reverse(labels);
  if (plot.kind != Plot::Kind::lines) chart_set_series_gap(chart, kBarGap);
}

// Every text is given as a cell, since the library takes one that starts with = for a formula.
void draw_plot(const Plot& plot, lxw_chart* chart, const char* sheet) {
  const bool bars = plot.kind != Plot::Kind::lines;
  const auto heading = static_cast<lxw_row_t>(plot.heading_row);
  const auto last = static_cast<lxw_row_t>(plot.heading_row + plot.rows);
  const auto labels = static_cast<lxw_col_t>(plot.label_column);
  std::vector<std::int16_t> unlisted;
  for (std::int16_t index = 0; const Plot::Series& series : plot.series) {
    const auto column = static_cast<lxw_col_t>(series.column);
    lxw_chart_series* drawn = chart_add_series(chart, nullptr, nullptr);
    if (drawn == nullptr) throw std::bad_alloc();
    chart_series_set_categories(drawn, sheet, heading + 1, labels, last, labels);
    chart_series_set_values(drawn, sheet, heading + 1, column, last, column);
    chart_series_set_name_range(drawn, sheet, heading, column);
    (bars ? style_bars : style_line)(drawn, series);
    if (!series.in_legend) unlisted.push_back(index);
    ++index;
  }
  if (!unlisted.empty()) {
    unlisted.push_back(-1);
    chart_legend_delete_series(chart, unlisted.data());
  }
  chart_title_set_name_range(
      chart, sheet, static_cast<lxw_row_t>(plot.top_row.value_or(plot.heading_row) + 1), 0);
  style_frame(chart, plot);
}

}  // namespace

void insert_plot(const Plot& plot, lxw_workbook* book, lxw_worksheet* sheet,
                 const char* sheet_name) {
  lxw_chart* chart =
      workbook_add_chart(book, plot.kind == Plot::Kind::floating_bars ? LXW_CHART_BAR_STACKED
                               : plot.kind == Plot::Kind::columns     ? LXW_CHART_COLUMN
                                                                      : LXW_CHART_LINE);
  if (chart == nullptr) throw std::bad_alloc();
  draw_plot(plot, chart, sheet_name);
  lxw_chart_options options{
      .y_offset = kPlotInset, .x_scale = kPlotWidth, .y_scale = plot.height * kPlotRow};
  worksheet_insert_chart_opt(sheet, static_cast<lxw_row_t>(plot.top_row.value_or(plot.heading_row)),
                             0, chart, &options);
}

}  // namespace ratecheck
