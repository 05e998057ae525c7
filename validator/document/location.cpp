#include "document/location.h"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <utility>

namespace ratecheck {
namespace {

// As a spreadsheet writes it in a reference, so that it can be pasted into Go To.
std::string sheet_reference(const std::string& sheet) {
  const auto is_plain = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
  if (std::ranges::all_of(sheet, is_plain) &&
      std::isdigit(static_cast<unsigned char>(sheet[0])) == 0) {
    return sheet;
  }
  std::string quoted = "'";
  for (const char c : sheet) quoted.append(c == '\'' ? 2 : 1, c);
  return quoted + "'";
}

}  // namespace

std::string Location::where() const {
  if (!sheet.empty()) {
    return fmt::format(FMT_COMPILE("{}:{}{}{}"), file, sheet_reference(sheet),
                       cell.empty() ? "" : "!", cell);
  }
  if (page > 0) return fmt::format(FMT_COMPILE("{}:page {}"), file, page);
  if (line > 0) return fmt::format(FMT_COMPILE("{}:{}"), file, line);
  return file;
}

Location locate(const Place& place, std::string text) {
  Location location;
  location.text = std::move(text);
  if (place.document != nullptr) location.file = place.document->file;
  if (place.page != nullptr) {
    location.sheet = place.page->sheet;
    location.page = place.page->number;
  }
  if (place.row == nullptr) return location;
  if (!location.sheet.empty()) {
    location.cell = cell_address(place.column, place.row->number);
  } else if (location.page == 0) {
    location.line = place.row->number;
  }
  return location;
}

Location locate(const Document& document, const SetAside& part) {
  return {.file = document.file, .page = part.page, .line = part.line};
}

}  // namespace ratecheck
