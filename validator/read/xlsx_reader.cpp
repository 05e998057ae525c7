#include "read/xlsx_reader.h"

#include <algorithm>
#include <map>

#include "document/parallel.h"
#include "read/characters.h"
#include "read/office/package.h"
#include "read/text_decoding.h"
#include "read/xlsx/sheet.h"
#include "read/xlsx/strings.h"

namespace ratecheck {
namespace {

using office::attribute;
using office::child;

void read_strings(ZipArchive& archive, const std::string& name, xlsx::Workbook& workbook) {
  // Some producers name the part without writing it. A cell that needs it will say so.
  if (name.empty() || !archive.has(name)) return;
  office::Part part(archive, name, {.bulk = "si"});
  part.each_child(part.root(), [&](pugi::xml_node string) {
    if (!office::is_named(string, "si")) return;
    archive.budget().expect_cells(archive.file(), workbook.strings.size());
    workbook.strings.push_back(xlsx::rich_string(string));
  });
}

void read_styles(ZipArchive& archive, const std::string& name, xlsx::Workbook& workbook) {
  if (name.empty()) return;
  const office::Part part(archive, name);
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
  std::vector<xlsx::Font> fonts;
  for (const pugi::xml_node font : child(part.root(), "fonts"))
    fonts.push_back(xlsx::font_of(font));
  for (const pugi::xml_node style : child(part.root(), "cellXfs")) {
    const int id = id_of(style);
    add_format(id, xlsx::built_in_format(id));
    const auto font =
        static_cast<std::size_t>(parse_integer(attribute(style, "fontId")).value_or(0));
    workbook.styles.push_back({format_of_id[id], font < fonts.size() && fonts[font].struck});
  }
}

// Only the names of the files: a link is never followed.
std::vector<std::string> links_of(ZipArchive& archive, pugi::xml_node book,
                                  const std::vector<office::Relationship>& parts) {
  std::vector<std::string> links;
  for (const pugi::xml_node link : child(book, "externalReferences")) {
    const auto part = std::ranges::find(parts, attribute(link, "id"), &office::Relationship::id);
    links.push_back(part == parts.end() ? "" : office::external_file(archive, part->target));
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
  return office::target_of(office::relationships(archive, ""), "officeDocument");
}

std::string office_creator(ZipArchive& archive) {
  const std::string name = "docProps/core.xml";
  if (!archive.has(name)) return "";
  return child(office::Part(archive, name).root(), "creator").text().get();
}

std::vector<std::string> sheet_names(ZipArchive& archive) {
  std::vector<std::string> names;
  const office::Part book(archive, main_office_part(archive));
  for (const pugi::xml_node sheet : child(book.root(), "sheets"))
    names.push_back(clean_text(attribute(sheet, "name")));
  return names;
}

void read_xlsx(ZipArchive& archive, ReadBudget& budget, Document& document,
               std::span<const std::string_view> sheets_to_skip) {
  const std::string main_part = main_office_part(archive);
  const office::Part book(archive, main_part);
  const auto parts = office::relationships(archive, main_part);

  xlsx::Workbook workbook{.file = archive.file()};
  // Only the root's own workbookPr: extensions have elements of the same name.
  if (office::is_set(child(book.root(), "workbookPr"), "date1904")) {
    workbook.dates = xlsx::DateSystem::from_1904;
  }
  read_strings(archive, office::target_of(parts, "sharedStrings"), workbook);
  read_styles(archive, office::target_of(parts, "styles"), workbook);

  document.links = links_of(archive, book.root(), parts);

  if (const pugi::xml_node calculation = child(book.root(), "calcPr");
      office::is_set(calculation, "iterate"))
    document.iteration_change =
        calculation.attribute("iterateDelta").as_double(xlsx::kUsualIterationChange);
  std::vector<Page>& pages = document.pages;
  std::vector<std::function<void()>> readings;
  for (const pugi::xml_node sheet : child(book.root(), "sheets")) {
    if (!office::is_named(sheet, "sheet")) continue;
    budget.spend_pages(archive.file(), 1);
    const std::string name = clean_text(attribute(sheet, "name"));
    if (std::ranges::count(sheets_to_skip, name) > 0) continue;
    const std::string_view id = attribute(sheet, "id");
    const auto part = std::ranges::find(parts, id, &office::Relationship::id);
    if (part == parts.end() && !id.empty()) {
      throw office::damaged_file(archive.file(), "the sheet \"" + name + "\" is missing");
    }
    if (part == parts.end() || part->type != "worksheet") {
      pages.push_back({.sheet = name, .unread = "a chart or macro sheet, which has no exhibits"});
    } else {
      const std::string_view state = attribute(sheet, "state");
      const bool hidden = state == "hidden" || state == "veryHidden";
      readings.emplace_back([&, name, hidden, part, index = pages.size()] {
        pages[index] = xlsx::read_sheet(workbook, name, hidden, archive, part->target);
      });
      pages.emplace_back();
    }
  }
  in_parallel(readings.size(), [&](std::size_t i) { readings[i](); });
  if (pages.empty()) throw office::damaged_file(archive.file(), "it has no sheets");
  if (office::is_set(child(book.root(), "calcPr"), "fullCalcOnLoad"))
    drop_placeholder_results(pages);
}

}  // namespace ratecheck
