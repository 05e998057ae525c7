#include "read/xlsx_reader.h"

#include <algorithm>
#include <map>

#include "document/parallel.h"
#include "read/characters.h"
#include "read/text_decoding.h"
#include "read/xlsx/package.h"
#include "read/xlsx/sheet.h"
#include "read/xlsx/strings.h"

namespace ratecheck {
namespace {

using xlsx::attribute;
using xlsx::child;

constexpr double kUsualIterationChange = 0.001;

void read_strings(ZipArchive& archive, const std::string& name, xlsx::Workbook& workbook) {
  // Some producers name the part without writing it. A cell that needs it will say so.
  if (name.empty() || !archive.has(name)) return;
  const xlsx::Part part(archive, name);
  for (const pugi::xml_node string : part.root()) {
    if (xlsx::is_named(string, "si")) workbook.strings.push_back(xlsx::rich_string(string));
  }
}

void read_styles(ZipArchive& archive, const std::string& name, xlsx::Workbook& workbook) {
  if (name.empty()) return;
  const xlsx::Part part(archive, name);
  const auto id_of = [](pugi::xml_node node) {
    return parse_integer(attribute(node, "numFmtId")).value_or(0);
  };
  std::map<int, std::size_t> format_of_id;
  const auto add_format = [&](int id, std::string_view code) {
    if (format_of_id.emplace(id, workbook.formats.size()).second)
      workbook.formats.emplace_back(code);
  };
  for (const pugi::xml_node format : child(part.root(), "numFmts")) {
    add_format(id_of(format), clean_text(attribute(format, "formatCode")));
  }
  for (const pugi::xml_node style : child(part.root(), "cellXfs")) {
    const int id = id_of(style);
    add_format(id, xlsx::built_in_format(id));
    workbook.format_of_style.push_back(format_of_id[id]);
  }
}

// Only the names of the files: a link is never followed.
std::vector<std::string> links_of(ZipArchive& archive, pugi::xml_node book,
                                  const std::vector<xlsx::Relationship>& parts) {
  std::vector<std::string> links;
  for (const pugi::xml_node link : child(book, "externalReferences")) {
    const auto part = std::ranges::find(parts, attribute(link, "id"), &xlsx::Relationship::id);
    links.push_back(part == parts.end() ? "" : xlsx::external_file(archive, part->target));
  }
  return links;
}

// Libraries that write formulas without calculating them store 0 for each, and ask the spreadsheet
// to calculate on loading.
void drop_placeholder_results(std::vector<Page>& pages) {
  std::vector<Cell*> formulas;
  for (Page& page : pages) {
    for (Row& row : page.rows) {
      for (Cell& cell : row.cells) {
        if (cell.formula.empty()) continue;
        if (cell.kind == CellKind::text || cell.number.value != 0) return;
        formulas.push_back(&cell);
      }
    }
  }
  for (Cell* cell : formulas) {
    if (cell->kind != CellKind::error) xlsx::mark_not_calculated(*cell);
  }
}

}  // namespace

std::string main_office_part(ZipArchive& archive) {
  return xlsx::target_of(xlsx::relationships(archive, ""), "officeDocument");
}

std::string office_creator(ZipArchive& archive) {
  const std::string name = "docProps/core.xml";
  if (!archive.has(name)) return "";
  return child(xlsx::Part(archive, name).root(), "creator").text().get();
}

std::vector<std::string> sheet_names(ZipArchive& archive) {
  std::vector<std::string> names;
  const xlsx::Part book(archive, main_office_part(archive));
  for (const pugi::xml_node sheet : child(book.root(), "sheets"))
    names.push_back(clean_text(attribute(sheet, "name")));
  return names;
}

void read_xlsx(ZipArchive& archive, ReadBudget& budget, Document& document,
               std::span<const std::string_view> sheets_to_skip) {
  const std::string main_part = main_office_part(archive);
  const xlsx::Part book(archive, main_part);
  const auto parts = xlsx::relationships(archive, main_part);

  xlsx::Workbook workbook{.file = archive.file()};
  // Only the root's own workbookPr: extensions have elements of the same name.
  if (xlsx::is_set(child(book.root(), "workbookPr"), "date1904")) {
    workbook.dates = xlsx::DateSystem::from_1904;
  }
  read_strings(archive, xlsx::target_of(parts, "sharedStrings"), workbook);
  read_styles(archive, xlsx::target_of(parts, "styles"), workbook);

  document.links = links_of(archive, book.root(), parts);

  if (const pugi::xml_node calculation = child(book.root(), "calcPr");
      xlsx::is_set(calculation, "iterate"))
    document.iteration_change =
        calculation.attribute("iterateDelta").as_double(kUsualIterationChange);
  std::vector<Page>& pages = document.pages;
  std::vector<std::function<void()>> readings;
  for (const pugi::xml_node sheet : child(book.root(), "sheets")) {
    if (!xlsx::is_named(sheet, "sheet")) continue;
    budget.spend_pages(archive.file(), 1);
    const std::string name = clean_text(attribute(sheet, "name"));
    if (std::ranges::count(sheets_to_skip, name) > 0) continue;
    const std::string_view id = attribute(sheet, "id");
    const auto part = std::ranges::find(parts, id, &xlsx::Relationship::id);
    if (part == parts.end() && !id.empty()) {
      throw xlsx::damaged_workbook(archive.file(), "the sheet \"" + name + "\" is missing");
    }
    if (part == parts.end() || part->type != "worksheet") {
      pages.push_back({.sheet = name, .unread = "a chart or macro sheet, which has no exhibits"});
    } else {
      const std::string_view state = attribute(sheet, "state");
      const bool hidden = state == "hidden" || state == "veryHidden";
      readings.emplace_back([&, name, hidden, part, index = pages.size()] {
        const xlsx::Part worksheet(archive, part->target);
        pages[index] = xlsx::read_sheet(workbook, name, hidden, worksheet.root(), budget);
      });
      pages.emplace_back();
    }
  }
  in_parallel(readings.size(), [&](std::size_t i) { readings[i](); });
  if (pages.empty()) throw xlsx::damaged_workbook(archive.file(), "it has no sheets");
  if (xlsx::is_set(child(book.root(), "calcPr"), "fullCalcOnLoad")) drop_placeholder_results(pages);
}

}  // namespace ratecheck
