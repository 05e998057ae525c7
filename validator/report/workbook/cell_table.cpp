#include "report/workbook/cell_table.h"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <span>
#include <stdexcept>

#include "document/address.h"
#include "report/workbook/xml_text.h"

namespace ratecheck {
namespace {

char* put(char* end, std::string_view text) { return std::ranges::copy(text, end).out; }

}  // namespace

void CellTable::set_text(int row, Entry entry, std::string_view text) {
  auto known = text_indexes_.find(text);
  if (known == text_indexes_.end())
    known = text_indexes_.emplace(texts_.emplace_back(text), text_indexes_.size()).first;
  entry.kind = Entry::Kind::text;
  entry.index = known->second;
  set(row, entry);
}

std::string CellTable::texts_xml() const {
  std::string xml;
  for (const std::string& text : texts_) {
    const bool padded = static_cast<unsigned char>(text.front()) <= ' ' ||
                        static_cast<unsigned char>(text.back()) <= ' ';
    xml += padded ? "<si><t xml:space=\"preserve\">" : "<si><t>";
    append_escaped(xml, text);
    xml += "</t></si>";
  }
  return xml;
}

CellTable::Line& CellTable::line_at(int row, int column) {
  if (row >= kSheetRows || column >= kSheetColumns)
    throw std::runtime_error("the workbook cannot hold this filing: a sheet has too few cells");
  const auto index = static_cast<std::size_t>(row);
  if (index >= rows_.size()) {
    // Most rows are as wide as the one before.
    const std::size_t width = rows_.empty() ? 0 : rows_.back().entries.size();
    rows_.resize(index + 1);
    rows_.back().entries.reserve(width);
  }
  return rows_[index];
}

void CellTable::set(int row, const Entry& entry) {
  std::vector<Entry>& entries = line_at(row, entry.column).entries;
  last_column_ = std::max(last_column_, entry.column);
  if (entries.empty() || entries.back().column < entry.column) return entries.push_back(entry);
  const auto place = std::ranges::lower_bound(entries, entry.column, {}, &Entry::column);
  if (place->column == entry.column) {
    *place = entry;
  } else {
    entries.insert(place, entry);
  }
}

void CellTable::set_formula(int row, Entry entry, std::string formula) {
  entry.kind = Entry::Kind::formula;
  entry.index = static_cast<int>(formulas_.size());
  formulas_.push_back(std::move(formula));
  set(row, entry);
}

void CellTable::replace_formula(int row, int column, std::string formula) {
  if (const Entry entry = at(row, column); entry.kind == Entry::Kind::formula)
    formulas_[static_cast<std::size_t>(entry.index)] = std::move(formula);
}

CellTable::Entry CellTable::at(int row, int column) const {
  if (row >= std::ssize(rows_)) return {column};
  const std::vector<Entry>& entries = rows_[static_cast<std::size_t>(row)].entries;
  const auto entry = std::ranges::find(entries, column, &Entry::column);
  return entry == entries.end() ? Entry{column} : *entry;
}

void CellTable::raise_height(int row, double height) {
  double& own = line_at(row, 0).height;
  own = std::max(own, height);
}

std::string CellTable::rows_xml(std::size_t first, std::size_t count, std::span<const int> formats,
                                int first_text) const {
  const auto lines = std::span(rows_).subspan(first, std::min(count, rows_.size() - first));
  constexpr std::size_t kUsualCellBytes = 64;
  std::vector<std::string> starts;
  starts.reserve(static_cast<std::size_t>(last_column_) + 1);
  for (int column = 0; column <= last_column_; ++column)
    starts.push_back("<c r=\"" + column_letters(column));
  std::size_t cells = 0;
  for (const Line& line : lines) cells += line.entries.size();

  std::string xml;
  xml.reserve(cells * kUsualCellBytes);
  std::array<char, 128> piece;  // Holds all of a cell but its formula.
  for (std::size_t number = first; const Line& line : lines) {
    const fmt::format_int row(++number);
    if (line.entries.empty() && line.height == 0) continue;
    xml += line.height == 0 ? fmt::format(FMT_COMPILE(R"(<row r="{}">)"), number)
                            : fmt::format(FMT_COMPILE(R"(<row r="{}" ht="{}" customHeight="1">)"),
                                          number, line.height);
    for (const Entry& entry : line.entries) {
      char* end = put(piece.data(), starts[static_cast<std::size_t>(entry.column)]);
      end = put(end, {row.data(), row.size()});
      end = fmt::format_to(end, FMT_COMPILE(R"(" s="{}")"),
                           formats[static_cast<std::size_t>(entry.style)]);
      if (entry.kind == Entry::Kind::blank) {
        end = put(end, "/>");
      } else if (entry.kind == Entry::Kind::text) {
        end = fmt::format_to(end, FMT_COMPILE(R"( t="s"><v>{}</v></c>)"), first_text + entry.index);
      } else if (entry.kind == Entry::Kind::number) {
        end = fmt::format_to(end, FMT_COMPILE("><v>{}</v></c>"), entry.value);
      } else {
        xml.append(piece.data(), put(end, "><f>"));
        append_escaped(xml, formulas_[static_cast<std::size_t>(entry.index)]);
        end = fmt::format_to(piece.data(), FMT_COMPILE("</f><v>{}</v></c>"), entry.value);
      }
      xml.append(piece.data(), static_cast<std::size_t>(end - piece.data()));
    }
    xml += "</row>";
  }
  return xml;
}

}  // namespace ratecheck
