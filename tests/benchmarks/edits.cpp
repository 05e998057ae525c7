#include "benchmarks/edits.h"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "figure/characters.h"
#include "read/office/package.h"
#include "read/xlsx_reader.h"
#include "support/files.h"
#include "support/zipped.h"

namespace ratecheck::benchmarks {
namespace {

// Where the line prints the cell, counting earlier cells of the same text.
std::size_t position_in(const std::string& line, const Place& place) {
  const std::string& text = place.row->at(place.column)->text;
  auto earlier = std::ranges::count_if(place.row->cells, [&](const Cell& cell) {
    return cell.column < place.column && cell.text == text;
  });
  const auto joins = [&](std::size_t at) {
    return at < line.size() && (is_digit(line[at]) || is_letter(line[at]) ||
                                std::string_view(".,-/%($").find(line[at]) != std::string::npos);
  };
  std::size_t at = line.find(text);
  while (at != std::string::npos && (joins(at - 1) || joins(at + text.size()) || earlier-- > 0))
    at = line.find(text, at + 1);
  return at;
}

std::string part_of_sheet(ZipArchive& archive, const std::string& name) {
  const std::string main_part = main_office_part(archive);
  const office::Part book(archive, main_part);
  for (const office::Relationship& part : office::relationships(archive, main_part)) {
    for (const pugi::xml_node sheet : office::child(book.root(), "sheets")) {
      if (office::attribute(sheet, "name") == name && office::attribute(sheet, "id") == part.id)
        return part.target;
    }
  }
  return "";
}

}  // namespace

std::optional<std::string> edited_text(const std::filesystem::path& file, const Place& place,
                                       const std::string& text) {
  std::ifstream input(file, std::ios::binary);
  std::string bytes;
  int number = 0;
  for (std::string line; std::getline(input, line); bytes += line + '\n') {
    if (++number != place.row->number) continue;
    std::size_t at = position_in(line, place);
    if (at == std::string::npos) return std::nullopt;
    // Figures are set to the right, so the right edge stays.
    std::size_t width = place.row->at(place.column)->text.size();
    for (; width < text.size() && at > 2 && line.compare(at - 3, 3, "   ") == 0; ++width) --at;
    line.replace(at, width, std::string(width - std::min(width, text.size()), ' ') + text);
  }
  return bytes;
}

std::optional<std::string> edited_workbook(const std::filesystem::path& file, const Place& place,
                                           const std::string& text) {
  const std::string bytes = testing::contents(file);
  ReadBudget budget({});
  ZipArchive archive(file, bytes, budget);
  testing::Members members;
  for (const auto& member : archive.members()) members[member.name] = archive.read_at(member.index);
  std::string& xml = members[part_of_sheet(archive, place.page->sheet)];
  const std::size_t cell = xml.find(fmt::format("<c r=\"{}\"", locate(place, "").cell));
  const std::size_t value = xml.find("<v>", cell);
  if (value >= xml.find("</c>", cell) || xml.find("t=\"s\"", cell) < value) return std::nullopt;
  xml.replace(value, xml.find("</v>", value) - value,
              fmt::format("<v>{}", parse_number(text)->value));
  return testing::zipped(members);
}

}  // namespace ratecheck::benchmarks
