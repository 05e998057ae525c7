#include "report/workbook/cell_table.h"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <span>
#include <stdexcept>

#include "document/address.h"
#include "report/workbook/xml_text.h"

namespace ratecheck {
namespace {

char* put(char* end, std::string_view text) {
  std::memcpy(end, text.data(), text.size());
  return end + text.size();
}

// Copying a fixed length is quicker, though only the start of it counts.
class Snippet {
 public:
  explicit Snippet(std::string_view text) : size_(text.copy(bytes_.data(), bytes_.size())) {}

  char* put(char* end) const {
    std::memcpy(end, bytes_.data(), bytes_.size());
    return end + size_;
  }

 private:
  std::array<char, 16> bytes_{};
  std::size_t size_;
};

// It ends the cell too. Whole numbers are common, and quicker to write as such.
char* put_value(char* end, double value) {
  constexpr double kLargestWhole = 1e15;
  end = put(end, "<v>");
  const bool whole = std::abs(value) < kLargestWhole && value != 0 &&
                     value == static_cast<double>(static_cast<std::int64_t>(value));
  end = whole ? fmt::format_to(end, FMT_COMPILE("{}"), static_cast<std::int64_t>(value))
              : fmt::format_to(end, FMT_COMPILE("{}"), value);
  return put(end, "</v></c>");
}

}  // namespace

void CellTable::set_text(int row, Entry entry, std::string_view text) {
  // A column tends to repeat its text.
  auto& last = last_texts_[static_cast<std::size_t>(entry.column) % last_texts_.size()];
  if (last.first != text) {
    auto known = text_indexes_.find(text);
    if (known == text_indexes_.end())
      known = text_indexes_.emplace(texts_.emplace_back(text), text_indexes_.size()).first;
    last = *known;
  }
  entry.kind = Entry::Kind::text;
  entry.index = last.second;
  set(row, entry);
}

std::string CellTable::texts_xml() const {
  constexpr std::size_t kUsualMarkup = 20;
  std::size_t size = 0;
  for (const std::string& text : texts_) size += text.size() + kUsualMarkup;
  std::string xml;
  xml.reserve(size);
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
  std::vector<Snippet> starts;
  starts.reserve(static_cast<std::size_t>(last_column_) + 1);
  for (int column = 0; column <= last_column_; ++column)
    starts.emplace_back("<c r=\"" + column_letters(column));
  std::size_t cells = 0;
  for (const Line& line : lines) cells += line.entries.size();

  std::vector<Snippet> styles;
  styles.reserve(formats.size());
  for (const int format : formats)
    styles.emplace_back(fmt::format(FMT_COMPILE(R"(" s="{}")"), format));

  std::string xml;
  xml.reserve(cells * kUsualCellBytes);
  std::array<char, 128> piece;  // Holds all of a cell but its formula.
  for (std::size_t number = first; const Line& line : lines) {
    const fmt::format_int row(++number);
    if (line.entries.empty() && line.height == 0) continue;
    xml.append("<row r=\"").append(row.data(), row.size());
    if (line.height != 0)
      xml += fmt::format(FMT_COMPILE(R"(" ht="{}" customHeight="1)"), line.height);
    xml += "\">";
    const Snippet digits({row.data(), row.size()});
    for (const Entry& entry : line.entries) {
      char* end = digits.put(starts[static_cast<std::size_t>(entry.column)].put(piece.data()));
      end = styles[static_cast<std::size_t>(entry.style)].put(end);
      if (entry.kind == Entry::Kind::blank) {
        end = put(end, "/>");
      } else if (entry.kind == Entry::Kind::text) {
        end = put(end, R"( t="s"><v>)");
        end = put(fmt::format_to(end, FMT_COMPILE("{}"), first_text + entry.index), "</v></c>");
      } else if (entry.kind == Entry::Kind::number) {
        end = put_value(put(end, ">"), entry.value);
      } else {
        xml.append(piece.data(), static_cast<std::size_t>(put(end, "><f>") - piece.data()));
        append_escaped(xml, formulas_[static_cast<std::size_t>(entry.index)]);
        end = put_value(put(piece.data(), "</f>"), entry.value);
      }
      xml.append(piece.data(), static_cast<std::size_t>(end - piece.data()));
    }
    xml += "</row>";
  }
  return xml;
}

}  // namespace ratecheck
