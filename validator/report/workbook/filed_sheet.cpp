// The filing as it was read, with each figure tick-marked. Every formula starts from here.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "assess/wording.h"
#include "report/tick_marks.h"
#include "report/workbook/sheets.h"

namespace ratecheck {
namespace {

constexpr int kLastColumn = 12;
constexpr std::size_t kLongestUnwrapped = 170;

class FiledCopy {
 public:
  FiledCopy(Sheet& sheet, const Review& review)
      : sheet_(sheet), marks_(review), cells_(review.figures().all().size()) {
    for (const Exhibit& exhibit : review.recognition.exhibits) titles_.insert(exhibit.place.row);
  }

  void write(const Document& document, const Page& page) {
    std::string name = document.file;
    if (!page.sheet.empty()) name += ", sheet " + page.sheet;
    if (page.number > 0) name += fmt::format(", page {}", page.number);
    sheet_.paragraph(++row_, 0, kLastColumn, name, {Tone::heading});
    for (const Row& row : page.rows) write(row);
    ++row_;
  }

  FigureCells cells() { return std::move(cells_); }

 private:
  void write(const Row& row) {
    // Lines of prose need no gap between them, but a table needs one on each side.
    const bool is_prose = row.cells.size() == 1;
    const bool is_title = is_prose && titles_.contains(&row);
    row_ += is_title || (row.after_gap && !(is_prose && after_prose_)) ? 2 : 1;
    after_prose_ = is_prose;
    sheet_.number(row_, 0, row.number, {.tone = Tone::muted, .number_format = "0_ _ "});

    SmallVector<TickMark, 32> marks(row.cells.size(), TickMark::unchecked);
    std::vector<const Figure*> within_text;
    for (const Figure* found : marks_.figures_in(row)) {
      const Figure& figure = *found;
      const Cell* cell = row.at(figure.place.column);
      if (figure.term.as_figure() &&
          (cell->kind != figure.cell.kind || cell->unit != figure.cell.unit)) {
        within_text.push_back(&figure);
      } else {
        cells_[static_cast<std::size_t>(figure.id)] = sheet_.at(row_, figure.place.column + 1);
        if (cell == nullptr) continue;
        TickMark& mark = marks[static_cast<std::size_t>(cell - row.cells.data())];
        mark = std::max(mark, marks_.of(figure.id));
      }
    }
    for (std::size_t i = 0; const Cell& cell : row.cells)
      write(cell, cell.column + 1, marks[i++], is_prose);
    if (is_title) sheet_.text(row_, row.cells[0].column + 1, row.cells[0].text, {Tone::section});
    if (within_text.empty()) return;

    // A formula cannot use a figure that is part of a sentence, or is printed in thousands.
    sheet_.text(++row_, 1, "read from the line above", {.tone = Tone::muted, .right = true});
    int column = 2;
    for (const Figure* figure : within_text) {
      cells_[static_cast<std::size_t>(figure->id)] = sheet_.at(row_, column);
      write(figure->cell, column++, marks_.of(figure->id), false);
    }
  }

  void write(const Cell& cell, int column, TickMark mark, bool is_prose) {
    Style style{.tone = mark == TickMark::disputed ? Tone::bad
                        : mark == TickMark::agrees ? Tone::good
                                                   : Tone::plain,
                .ruled = !is_prose};
    const char* tick = mark == TickMark::disputed ? "\" ✗\""
                       : mark == TickMark::agrees ? "\" ✓\""
                                                  : "_ _✓";
    if (cell.kind == CellKind::number) {
      style.number_format = number_format_of(shown_style(cell)) + tick;
      sheet_.number(row_, column, cell.number.value, style);
    } else if (cell.kind == CellKind::date) {
      style.number_format = std::string(kDateFormat) + tick;
      sheet_.number(row_, column, cell.date.serial(), style);
    } else if (is_prose && cell.text.size() > kLongestUnwrapped && column < kLastColumn) {
      sheet_.paragraph(row_, column, kLastColumn, cell.text, style);
    } else {
      style.wrap = !is_prose;
      style.right = cell.kind == CellKind::error;
      sheet_.text(row_, column, cell.text, style);
    }
  }

  Sheet& sheet_;
  std::set<const Row*> titles_;
  TickMarks marks_;
  FigureCells cells_;
  int row_ = 2;
  bool after_prose_ = false;
};

}  // namespace

FigureCells write_filed_copy(Sheet& sheet, const Review& review) {
  sheet.set_width(0, 6);
  for (int column = 1; column <= 2 * kLastColumn; ++column)
    sheet.set_width(column, column <= 2 ? 24 : 13);
  sheet.title("As filed",
              "Each file as it was read, with its line or row number. ✓ was recomputed or tied, "
              "and agrees. ✗ is in a finding. "
              "A figure with no mark was not checked. Change a figure here, and the formulas of "
              "the other sheets follow.",
              kLastColumn);
  sheet.freeze(2, 0);
  FiledCopy copy(sheet, review);
  for (const Document& document : review.documents) {
    for (const Page& page : document.pages) copy.write(document, page);
  }
  return copy.cells();
}

}  // namespace ratecheck
