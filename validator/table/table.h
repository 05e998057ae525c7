// A table, known by its own titles, headings, labels and numbering.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "document/location.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

struct Note {
  Place place;
  std::string text;
};

// A row or a column.
struct TableLine {
  enum class Role { data, total, average, other };

  std::string label;  // A row's is without its group.
  std::string tag;    // "3" for "(3)", "[3]" or "3.", and "3A" for a line "a" under it.
  // All that heads it but the tag, formula included. " ; " parts its cells and lines.
  std::string text;
  std::vector<Note> footnotes;  // What the notes say of it, without its tag.
  Meaning meaning;              // Of its label.
  std::optional<Date> period;   // The end of the year, quarter or month that it is for.
  Role role = Role::data;
  bool is_label = false;  // A column that names the rows.
  std::string parent;     // The label of the numbered line that a lettered one stands under.
  Meaning parent_meaning;

  std::string group;  // The coverage, say, that several rows share.
  Meaning group_meaning;
  std::size_t group_start = 0;
  std::size_t group_end = 0;
  bool per_group = false;  // A column with one figure for each group of rows.

  Place place;
  std::optional<Place> heading_figure;  // A weight or a standard within a column's heading.
  std::optional<Cell> closing_figure;   // The figure that ends a row which is a line of prose.

  bool is(Concept wanted) const { return meaning.is(wanted); }
  bool is_sub_line() const;
  // Line 3a answers to "A" as well as to "3A", and also to "3" if it is one year of that line.
  bool answers_to(std::string_view wanted) const;
};

struct Table {
  std::string name;                 // Its title, made distinct within the filing.
  std::vector<std::string> titles;  // The lines over it, the page's heading included.
  // All that it may be cited by: its titles, its sheet, and its page's head and foot.
  std::vector<std::string> exhibit_names;
  std::string exhibit;     // The title that numbers its exhibit, such as "Exhibit 4", if any does.
  std::string short_name;  // That, or else its sheet or its first title, as a person would call it.
  std::string spoken_name;  // For a sentence: its exhibit's number and its own title.
  std::string coverage;     // As a title prints it.
  Meaning meaning;          // Of its name, with the coverage of any title.
  Meaning caption;          // Of its last title.

  std::vector<Note> notes;            // The prose under it.
  std::vector<Note> stray_footnotes;  // Formulas for a row or column that no table has.

  // Tables whose rows and columns are numbered in one sequence share a block.
  int block = 0;
  bool continues = false;  // It may have begun on an earlier page.
  // It shows the cells of the tables before it in another order, so it has none of its own.
  bool is_rearranged = false;

  std::vector<TableLine> rows;
  std::vector<TableLine> columns;
  std::vector<std::vector<Place>> places;  // By row, then column. A blank has no row.

  const Page* page() const { return rows.front().place.page; }
  // A text or a sheet has no page breaks, so there each numbered exhibit counts as a page.
  bool shares_page_with(const Table& other) const {
    return page() == other.page() && (page()->number > 0 || exhibit == other.exhibit);
  }
  const Cell* cell_at(std::size_t row, std::size_t column) const;
  // The label that gives a cell its coverage: its group's, its row's, its column's or the table's.
  const Meaning& coverage_at(std::size_t row, std::size_t column) const;
  // Titles, headings and labels, for patterns to search.
  std::string wording() const;
  // Whether those, or its notes, have the concept.
  bool mentions(Concept wanted, const Vocabulary& vocabulary) const;
};

// Splits "(3) = (1) x (2)" or "21. Total" into its tag and the rest. Without one, the tag is empty.
std::pair<std::string, std::string> split_tag(std::string_view label);

// Whether a column's heading says that its numbers are those of the lines.
bool heads_line_numbers(std::string_view heading);

// Whether a cell is a year, a quarter, a month or a date.
bool is_period(const Cell& cell);

}  // namespace ratecheck
