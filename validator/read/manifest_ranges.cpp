#include "read/manifest_ranges.h"

#include <fmt/format.h>

#include <algorithm>

#include "document/input_error.h"
#include "document/manifest.h"
#include "read/characters.h"

namespace ratecheck {
namespace {

// A file's name in findings may have more or fewer folders than the manifest gives it.
Document& document_of(const CellRange& range, std::vector<Document>& documents) {
  std::vector<Document*> fitting;
  for (Document& document : documents) {
    if (document.pages.empty()) continue;
    if (document.file == range.file) return document;
    if (document.file.ends_with("/" + range.file) || range.file.ends_with("/" + document.file)) {
      fitting.push_back(&document);
    }
  }
  if (fitting.size() == 1) return *fitting[0];
  throw InputError(range.where,
                   fitting.empty()
                       ? fmt::format("\"{}\" is not among the files that were read", range.file)
                       : fmt::format("\"{}\" may be {} or {}; give its folder", range.file,
                                     fitting[0]->file, fitting[1]->file));
}

Page& page_with(const CellRange& range, Document& document) {
  const auto fits = [&](const Page& page) {
    return page.declared == nullptr && (range.page == 0 || page.number == range.page) &&
           (range.sheet.empty() || lower_case(page.sheet) == lower_case(range.sheet));
  };
  const auto count = std::ranges::count_if(document.pages, fits);
  if (count == 1) return *std::ranges::find_if(document.pages, fits);
  throw InputError(range.where,
                   fmt::format(fmt::runtime(count == 0 ? "{} has no such sheet or page"
                                                       : "say which sheet or page of {}"),
                               document.file));
}

bool range_holds(const CellRange& range, const Row& row, const Cell& cell) {
  return row.number >= range.first_row && row.number <= range.last_row &&
         cell.column >= range.first_column && cell.column <= range.last_column;
}

void scale_range(const CellRange& range, Page& page) {
  bool any = false;
  for (Row& row : page.rows) {
    for (Cell& cell : row.cells) {
      if (cell.kind != CellKind::number || !range_holds(range, row, cell)) continue;
      any = true;
      if (!cell.number.style.percent) cell.scale(3);
    }
  }
  if (!any) throw InputError(range.where, "the range holds no figures");
}

Page take_range(const ExhibitRange& exhibit, Page& page) {
  Page taken{.sheet = page.sheet, .number = page.number, .declared = &exhibit, .turns = page.turns};
  for (Row& row : page.rows) {
    const auto inside = std::ranges::stable_partition(
        row.cells, [&](const Cell& cell) { return !range_holds(exhibit.cells, row, cell); });
    if (inside.empty()) continue;
    taken.rows.push_back({row.number, row.after_gap, {inside.begin(), inside.end()}});
    taken.rows.back().words = row.words;
    row.cells.erase(inside.begin(), inside.end());
  }
  std::erase_if(page.rows, [](const Row& row) { return row.cells.empty(); });
  if (taken.rows.empty()) {
    throw InputError(exhibit.cells.where, "the range is empty, or an earlier <exhibit> has it");
  }
  return taken;
}

}  // namespace

void apply_manifest(std::vector<Document>& documents) {
  const Document* first = nullptr;
  for (const Document& document : documents) {
    if (!document.manifest) continue;
    if (first != nullptr) {
      throw InputError(document.file, first->file + " is a manifest too. Keep one of them");
    }
    first = &document;
  }
  const Manifest& manifest = manifest_of(documents);
  for (const CellRange& range : manifest.thousands) {
    scale_range(range, page_with(range, document_of(range, documents)));
  }
  for (const ExhibitRange& exhibit : manifest.exhibits) {
    Document& document = document_of(exhibit.cells, documents);
    document.pages.push_back(take_range(exhibit, page_with(exhibit.cells, document)));
  }
}

}  // namespace ratecheck
