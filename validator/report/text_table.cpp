#include "report/text_table.h"

#include <fmt/format.h>

#include <algorithm>

#include "report/plain_text.h"

namespace ratecheck {

std::string inked(const std::string& text, Ink ink, Terminal terminal) {
  return terminal.colour ? fmt::format("\x1b[{}m{}\x1b[0m", static_cast<int>(ink), text) : text;
}

std::string paragraph(const std::string& text) {
  return wrapped(printable(text), kLineWidth, "  ") + "\n";
}

TextTable::TextTable(std::vector<std::string> headings, std::size_t least_width)
    : widths_(headings.size(), least_width) {
  widths_[0] = widths_[1] = 0;
  add(std::move(headings), Ink::bold);
}

void TextTable::add(std::vector<std::string> cells, Ink verdict) {
  for (std::size_t i = 0; i < cells.size(); ++i) {
    cells[i] = printable(cells[i]);
    widths_[i] = std::max(widths_[i], cells[i].size());
  }
  rows_.emplace_back(std::move(cells), verdict);
}

std::string TextTable::text(Terminal terminal) const {
  std::string text;
  for (const auto& [cells, verdict] : rows_) {
    std::string line = fmt::format("{:<{}}  ", cells[0], widths_[0]);
    for (std::size_t i = 1; i + 1 < cells.size(); ++i)
      line += fmt::format("{:>{}}  ", cells[i], widths_[i]);
    if (cells.back().empty()) line.erase(line.find_last_not_of(' ') + 1);
    text += verdict == Ink::bold ? inked(line + cells.back(), verdict, terminal)
                                 : line + inked(cells.back(), verdict, terminal);
    text += "\n";
  }
  return text;
}

}  // namespace ratecheck
