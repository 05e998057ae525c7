// Sets the text of Word's paragraphs and table rows out as lines of cells.
#pragma once

#include <map>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "document/document.h"

namespace ratecheck::docx {

// One without cells is a gap.
struct Line {
  std::vector<Cell> cells;
  std::string name;  // How a person finds it.
};
using Lines = std::vector<Line>;

// The cells of a line outside a table. Without tab stops, several tabs only reach the next column.
std::vector<Cell> cells_of_line(std::string_view text, bool has_tab_stops);

struct TableCell {
  pugi::xml_node properties;
  std::string text;
  bool cites_a_note = false;
};

class TableLayout {
 public:
  // Takes <w:tblGrid>.
  void set_grid(pugi::xml_node grid);
  // Adds a row's lines to those of the rows above, which its merged cells may lengthen.
  void add_row(pugi::xml_node properties, const std::vector<TableCell>& cells,
               const std::string& name, Lines& lines);

 private:
  struct Spot {
    std::size_t line = 0;
    std::size_t cell = 0;
  };

  int column_at(int edge) const;

  std::vector<int> columns_{0};  // The column that starts at each edge of the grid.
  std::map<int, Spot> merging_;  // By column, the cells that a cell below may continue.
};

}  // namespace ratecheck::docx
