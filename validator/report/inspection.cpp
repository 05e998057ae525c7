#include "report/inspection.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "assess/wording.h"
#include "report/text.h"

namespace ratecheck {
namespace {

std::string line(const std::string& text) { return printable(text) + "\n"; }

std::string line_text(const TableLine& table_line, std::string_view kind) {
  std::vector<std::string> senses = table_line.meaning.concepts;
  if (!table_line.meaning.coverages.empty())
    senses.push_back("coverage " + table_line.meaning.coverages[0]);
  if (table_line.period) senses.push_back("period ending " + table_line.period->american());
  std::string text = fmt::format("  {} ", kind);
  if (!table_line.tag.empty()) text += fmt::format("({}) ", table_line.tag);
  text += fmt::format("\"{}\"", table_line.label);
  if (!table_line.group.empty()) text += fmt::format(" of \"{}\"", table_line.group);
  return line(senses.empty() ? text : fmt::format("{}: {}", text, fmt::join(senses, ", ")));
}

std::string figures_text(const Figures& figures, const Schema& schema) {
  std::string text;
  for (const Field& field : schema.fields()) {
    for (const auto& [keys, id] : figures.of(field)) {
      if (figures[id].is_blank()) continue;
      std::vector<std::string> parts;
      for (std::size_t i = 0; i < keys.size(); ++i) {
        Dimension plain = *field.dimensions[i];
        plain.shown.clear();
        parts.push_back(fmt::format("{} = {}", plain.name, format_key(plain, keys[i])));
      }
      text += line(fmt::format("{}: {}{} is {}", figures[id].location().where(), field.name,
                               parts.empty() ? "" : fmt::format("[{}]", fmt::join(parts, ", ")),
                               figures[id].cell.text));
    }
  }
  return text;
}

}  // namespace

std::string text_inspection(std::span<const Document> documents, const Recognition& recognition,
                            const Schema& schema, bool each_figure) {
  std::string text;
  for (const Document& document : documents) {
    text += line(
        fmt::format("{}: {}, {}", document.file, document.format, counted(document.bytes, "byte")));
    for (const Exhibit& exhibit : recognition.exhibits) {
      if (exhibit.place.document != &document) continue;
      text += line(fmt::format("  {}: {}{}: {} (template {})", locate(exhibit.place, "").where(),
                               exhibit.title,
                               exhibit.coverage.empty() ? "" : " [" + exhibit.coverage + "]",
                               counted(exhibit.figures, "figure"), exhibit.layout->id));
    }
    for (const std::string& part : set_aside_texts({&document, 1})) text += line("  " + part);
    for (const Unrecognized& table : recognition.unrecognized) {
      if (table.location.file != document.file) continue;
      text += line(fmt::format("  {}: {}: not recognised ({})", table.location.where(), table.title,
                               table.reason));
    }
  }
  if (!recognition.coverages.empty())
    text += line(fmt::format("Coverages: {}", fmt::join(recognition.coverages, "; ")));
  return each_figure ? text + figures_text(recognition.figures, schema) : text;
}

std::string text_of_tables(std::span<const Grid> grids) {
  std::string text;
  for (const Grid& grid : grids) {
    if (grid.is_rearranged) continue;
    text += line(fmt::format("{}: {}", locate(grid.rows[0].place, "").where(), grid.name));
    for (const TableLine& column : grid.columns)
      text += line_text(column, column.is_label ? "stub" : "column");
    for (const TableLine& row : grid.rows) text += line_text(row, "row");
  }
  return text;
}

}  // namespace ratecheck
