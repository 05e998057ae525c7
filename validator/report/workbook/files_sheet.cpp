#include <array>

#include "assess/wording.h"
#include "report/text.h"
#include "report/workbook/sheets.h"

namespace ratecheck {
namespace {

using Columns = std::array<Sheet::Column, 4>;

void write_row(Sheet& sheet, int row, const std::array<std::string, 3>& texts, std::size_t count) {
  for (int column = 0; const std::string& text : texts)
    sheet.text(row, column++, text, kWrappedCell);
  sheet.number(row, 3, static_cast<double>(count), kCountCell);
}

int start_section(Sheet& sheet, int row, std::string_view title, const Columns& columns) {
  sheet.text(row + 1, 0, title, {Tone::section});
  sheet.heading_row(row + 2, columns);
  return row + 3;
}

}  // namespace

void write_files(Sheet& sheet, const Review& review) {
  for (int column = 0; const double width : {38, 70, 40, 12}) sheet.set_width(column++, width);
  sheet.title("Files",
              "What was reviewed, what in it was not recognised, and what the rest was taken for.",
              3);
  sheet.freeze(2, 0);

  int row = start_section(sheet, 2, "Input files",
                          {{{"File"}, {"SHA-256"}, {"Read as"}, {"Bytes", 0, true}}});
  for (const Document& document : review.documents) {
    write_row(
        sheet, row++,
        {document.file, document.sha256, document.unread.empty() ? document.format : "not read"},
        document.bytes);
  }

  if (!set_aside_texts(review.documents).empty()) {
    row = start_section(sheet, row, "Set aside, and so not reviewed",
                        {{{"Where"}, {"Title"}, {"Why"}, {"Submitted"}}});
  }
  for (const Document& document : review.documents) {
    for (const SetAside& part : document.set_aside) {
      sheet.texts(
          row++, 0,
          {locate(document, part).where(), part.title, capitalized(part.reason), part.submitted},
          kWrappedCell);
    }
  }

  if (!review.verdict.gaps.empty()) {
    sheet.text(row + 1, 0, "Not reached", {Tone::section});
    row += 2;
  }
  for (const std::string& gap : review.verdict.gaps) sheet.paragraph(row++, 0, 3, gap, kCell);

  row = start_section(sheet, row, "Not recognised, and so not checked",
                      {{{"Where"}, {"Title"}, {"Why"}, {"Figures", 0, true}}});
  for (const Unrecognized& table : review.recognition.unrecognized) {
    write_row(sheet, row++, {table.location.where(), table.title, capitalized(table.reason)},
              table.figures);
  }
  if (review.recognition.unrecognized.empty()) sheet.text(row++, 0, "Nothing", kCell);

  row = start_section(sheet, row, "Exhibits found",
                      {{{"Where"}, {"Title"}, {"Coverage"}, {"Figures", 0, true}}});
  for (const Exhibit& exhibit : review.recognition.exhibits) {
    write_row(sheet, row++, {locate(exhibit.place, "").where(), exhibit.title, exhibit.coverage},
              exhibit.figures);
  }
}

}  // namespace ratecheck
