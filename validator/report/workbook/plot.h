// A native chart over a table on its own sheet.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

struct lxw_workbook;
struct lxw_worksheet;

namespace ratecheck {

using Colour = std::uint32_t;

struct Plot {
  enum class Kind { floating_bars, columns, lines };
  struct Series {
    int column = 0;
    Colour colour = 0;
    float width = 0;  // Of its line, in points; 0 for none.
    bool dashed = false;
    bool markers = false;
    bool in_legend = true;
    std::vector<Colour> bars;  // One for each row. A series of bars with none is an unseen base.
  };

  Kind kind = Kind::lines;
  // The chart starts on this row too. It covers its title, which is the first cell of the next.
  int heading_row = 0;
  int rows = 0;  // Of the table, under its heading.
  int label_column = 0;
  int height = 0;  // In rows.
  std::string number_format;
  double floor = 0;    // Where the value axis starts, if not where the viewer would choose.
  double ceiling = 0;  // Likewise where it ends.
  std::vector<Series> series;
  std::optional<int> top_row;  // Where the chart and its title are, if not beside the table.
};

// The library stores a copy of the plotted cells in the chart, for viewers that do not look them
// up.
void insert_plot(const Plot& plot, lxw_workbook* book, lxw_worksheet* sheet,
                 const char* sheet_name);

}  // namespace ratecheck
