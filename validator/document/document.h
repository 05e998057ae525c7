// A file as it was read: pages of rows of cells, whatever its format.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "document/frame.h"
#include "figure/date.h"
#include "figure/printed_number.h"

namespace ratecheck {

struct ExhibitRange;
struct Manifest;

enum class CellKind { text, number, date, error };

struct Cell {
  int column = 0;  // From 0. A heading and the figures under it have the same column.
  int span = 1;    // How many columns a merged cell or a spanning heading covers.
  CellKind kind = CellKind::text;
  std::string text;  // As displayed, without markup. Valid UTF-8, and never empty.
  PrintedNumber number;
  Date date;
  std::string formula;  // A workbook's formula, without its "=".
  int row_span = 1;     // How many rows a merged cell covers.
  // The reader had to guess: it rejoined digits, parted fused figures, or found text printed over
  // other text. A check that fails here may be the reader's fault.
  bool doubtful = false;
  // It was read from a picture by OCR, ours or a scanner's, so a digit or a sign may be misread.
  bool ocr = false;
  bool footnoted = false;       // A number whose text ends in a mark.
  bool hidden = false;          // Its sheet, row or column is hidden.
  bool stored_as_text = false;  // A workbook has it as text, whatever it looks like.
  // It is printed in thousands or millions, and `number` has been multiplied by this.
  int unit = 1;

  // Takes the number to be printed in units of 10^digits. Only the first call has an effect.
  void scale(int digits);
};

// Makes a number, a date, an error value such as "#NUM!" or else text of what a cell displays.
// Only a workbook or a CSV file has line breaks within a cell's text.
Cell cell_from_text(int column, std::string_view text);

// Whether it shows thousands or millions, by its heading or by its number format.
bool is_scaled(const Cell& cell);

// A workbook may store more digits than it shows; reports start from those it shows.
NumberStyle shown_style(const Cell& cell);

// Whether a text is one of "(0)" to "(99)". These number lines and columns far more often than
// they are negative amounts, so their cells are text. parse_number still reads them.
bool is_line_label(std::string_view text);

// A word of a PDF: the part of a cell's text that it is, and where it is printed.
struct PrintedWord {
  int column = 0;
  int start = 0;
  int end = 0;
  Frame frame;
};

// A line of prose is a row of one cell. Blank cells and blank rows are not stored.
struct Row {
  int number = 0;           // From 1: the line of a text file or PDF page, or the row of a sheet.
  bool after_gap = false;   // Blank space parts it from the row above, or it is the first.
  std::vector<Cell> cells;  // In column order.
  bool wrapped = false;     // It is the rest of the row above, which ran into a text file's margin.
  std::vector<PrintedWord> words;
  bool in_manual = false;  // It belongs to the manual within a SERFF bundle.

  const Cell* at(int column) const;
  // The cells' text, joined by spaces, on one line.
  std::string text() const;
  std::size_t count(CellKind kind) const;
  // Around the words of a cell, or those that a part of its text lies in. Empty outside a PDF.
  Frame frame_of(const Cell& cell, std::size_t start = 0,
                 std::size_t length = std::string::npos) const;
};

// A workbook's cell that shows nothing, though a formula does not find it blank.
struct UnseenCell {
  int row = 0;
  int column = 0;
  bool is_text = true;  // An empty string or a space. If not, it is under a merge, or struck.
  std::string struck_text;
};

// A sheet of a workbook, a page of a PDF, or the whole of a text file.
struct Page {
  std::string sheet;  // Only in a workbook.
  int number = 0;     // From 1, and only in a PDF.
  std::vector<Row> rows;
  std::string unread;  // Why the page's content could not be read, if so.
  // Set on cells that were taken out of their page because the manifest says what they are.
  const ExhibitRange* declared = nullptr;
  std::vector<UnseenCell> unseen;
  int turns = 0;  // The quarter turns, clockwise, at which most of a PDF page's text is printed.
};

// A part of a file that was taken out of its pages, so that nothing reviews it.
struct SetAside {
  std::string title;  // Empty for the whole file.
  std::string reason;
  std::string submitted;  // The day, as YYYY-MM-DD, where the file says.
  bool superseded = false;
  int page = 0;              // Where it starts, in a PDF.
  int line = 0;              // Where it starts, in text.
  std::vector<Page> manual;  // Its pages, if it is an earlier version of a manual.
};

// How a redline is read: as it will stand, or as it stood.
enum class Revisions { accepted, rejected };

struct Document {
  std::string file;    // As findings name it.
  std::string format;  // "xlsx", "xls", "csv", "markdown", "text", "pdf", "zip", "manifest"
  std::string sha256;
  std::size_t bytes = 0;
  std::vector<Page> pages;
  std::string unread;              // Why the file was passed over, if so: a picture, say.
  bool may_hold_exhibits = false;  // It is unread, and so the run fails.
  std::vector<SetAside> set_aside;
  std::vector<std::string> links;  // The files that a workbook's formulas call [1], [2] and so on.
  double iteration_change = 0;     // Where a workbook iterates, the change at which it stops.
  std::shared_ptr<const Manifest> manifest;  // Set if the file is the manifest.
  // Word shows no line numbers, so its lines have names, such as "table 3, row 4".
  std::vector<std::string> line_names;
  std::shared_ptr<const std::string> pdf_bytes;  // Kept so that its pages can be shown.
  std::vector<Page> former_pages;                // Of a redline, with its revisions rejected.
};

}  // namespace ratecheck
