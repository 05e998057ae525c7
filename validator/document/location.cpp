#include "document/location.h"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "figure/strings.h"

namespace ratecheck {
namespace {

// As a spreadsheet writes it in a reference, so that it can be pasted into Go To.
void append_sheet_reference(std::string& text, const std::string& sheet) {
  const auto is_plain = [](char c) { return is_letter(c) || is_digit(c) || c == '_'; };
  if (std::ranges::all_of(sheet, is_plain) && !is_digit(sheet[0])) {
    text += sheet;
  } else {
    text += '\'';
    text += replaced(sheet, "'", "''");
    text += '\'';
  }
}

std::string name_of_line(const Document& document, int line) {
  if (line < 1 || line > std::ssize(document.line_names)) return "";
  return document.line_names[static_cast<std::size_t>(line - 1)];
}

}  // namespace

std::string Location::where() const {
  if (!sheet.empty()) {
    std::string text;
    text.reserve(file.size() + sheet.size() + cell.size() + std::size(":''!"));
    append_sheet_reference((text += file) += ':', sheet);
    if (!cell.empty()) (text += '!') += cell;
    return text;
  }
  if (page > 0) return fmt::format(FMT_COMPILE("{}:page {}"), file, page);
  if (!line_name.empty()) return file + ':' + line_name;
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
    if (place.document != nullptr)
      location.line_name = name_of_line(*place.document, location.line);
  }
  return location;
}

Location locate(const Document& document, const SetAside& part) {
  return {.file = document.file,
          .page = part.page,
          .line = part.line,
          .line_name = name_of_line(document, part.line)};
}

}  // namespace ratecheck
