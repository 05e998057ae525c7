// A table that no template describes, known by its own headings, labels and numbering.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "recognise/figures.h"

namespace ratecheck {

// A row or a column.
struct GridLine {
  enum class Role { data, total, average, other };

  std::string label;           // A row's is without its group.
  std::string tag;             // "3" for "(3)", "[3]" or "3."
  std::string text;            // All that heads it but the tag, formula included.
  std::optional<Date> period;  // The end of the year or quarter that the label names.
  Role role = Role::data;
  bool is_label = false;  // A column that names the rows.

  std::string group;  // The coverage, say, that several rows share.
  std::size_t group_start = 0;
  std::size_t group_end = 0;
  bool per_group = false;  // A column with one figure for each group of rows.

  std::optional<FigureId> parameter;  // A figure within a column's heading.
  Place place;
};

struct Grid {
  std::string name;  // Its title, made distinct within the filing.
  std::string coverage;
  std::vector<std::string> titles;  // The lines over it, the page's heading included.
  std::vector<std::pair<Place, std::string>> notes;  // The prose under it.
  // Grids whose rows and columns are numbered in one sequence share a block.
  int block = 0;
  bool continues = false;  // It may have begun on an earlier page.
  std::vector<GridLine> rows;
  std::vector<GridLine> columns;
  std::vector<std::vector<std::optional<FigureId>>> cells;  // By row, then column.
  // Error values stand apart, since only a printed formula can judge them.
  std::map<std::pair<std::size_t, std::size_t>, std::optional<FigureId>> errors;

  const Page* page() const { return rows.front().place.page; }
  // The figure that holds for a row, which may stand on another row of its group.
  std::optional<FigureId> figure_for(std::size_t row, std::size_t column) const;
  // The columns in which a row has figures, labels aside.
  std::vector<std::size_t> filled_columns(std::size_t row) const;
  // Titles, headings and labels, for patterns to search.
  std::string wording() const;
};

// A grid read down its columns or, turned, along its rows. A series holds one quantity, and a
// position is one of the years or classes that it is given for.
struct GridView {
  const Grid* grid = nullptr;
  bool turned = false;

  const std::vector<GridLine>& series() const { return turned ? grid->rows : grid->columns; }
  const std::vector<GridLine>& positions() const { return turned ? grid->columns : grid->rows; }
  std::optional<FigureId> at(std::size_t series, std::size_t position) const {
    return turned ? grid->cells[series][position] : grid->cells[position][series];
  }
  std::optional<FigureId> figure_for(std::size_t series, std::size_t position) const {
    return turned ? at(series, position) : grid->figure_for(position, series);
  }
  std::optional<FigureId> error_at(std::size_t series, std::size_t position) const;
  // The ordinary positions of the group that `position` is in.
  std::vector<std::size_t> data_around(std::size_t position) const;
  std::vector<std::size_t> data() const;
  // "column (3)", "line (7)" or a quoted label.
  std::string name_of(std::size_t index) const;
};

}  // namespace ratecheck
