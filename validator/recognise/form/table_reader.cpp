#include "recognise/form/table_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "recognise/form/table_frame.h"

namespace ratecheck {
namespace {

using FieldColumn = TableFrame::FieldColumn;

// Rows may share a label, as two classes whose names are cut short do.
void make_distinct(Keys& keys, std::set<Keys>& used) {
  const std::string label = keys.back().text;
  for (int count = 2; !used.insert(keys).second; ++count) {
    keys.back().text = fmt::format("{} ({})", label, count);
  }
}

class TableReader {
 public:
  TableReader(const TableFrame& frame, const Reading& reading, Keys caption)
      : frame_(frame), layout_(frame.layout()), reading_(reading), caption_(std::move(caption)) {}

  // `earlier` holds the row keys of the last table that had its own, and is kept up to date.
  void read(std::vector<Keys>& earlier) {
    for (const FieldColumn& column : frame_.field_columns()) read_column(column, earlier);
  }

 private:
  struct KeyedLine {
    const Line* line;
    Keys keys;
  };

  void read_column(const FieldColumn& found, std::vector<Keys>& earlier) {
    const FieldLayout& field = *found.field;
    const TableHeading::Column& column = found.column;
    std::optional<Key> across = column.key;
    if (across && layout_.across->dimension->type == KeyType::coverage) {
      const auto sole = found.alone ? reading_.coverages.sole() : std::nullopt;
      if (!sole && across->text.empty()) return;
      across->text = sole ? *sole : reading_.coverages.resolve(across->text);
    }
    const auto add = [&](const Field& name, const Line& line, const Keys& down) {
      Keys keys;
      keys.reserve(name.dimensions.size());
      keys.insert(keys.end(), caption_.begin(), caption_.end());
      keys.insert(keys.end(), down.begin(), down.end());
      if (across) keys.push_back(*across);
      add_figure(field, name, line, column.index, std::move(keys));
    };
    if (field.names_row()) {
      const Line* line = found.line;
      if (line != nullptr) add(*field.field, *line, {});
      if (line != nullptr && field.total != nullptr &&
          column.index == frame_.heading().across().back().index) {
        add_figure(field, *field.total, *line, column.index + 1, caption_);
      }
      return;
    }
    const Line* filled = nullptr;
    for (const KeyedLine& keyed : keyed_lines(column.index, earlier)) {
      if (!field.fills_down || keyed.line->row().at(column.index) != nullptr) filled = keyed.line;
      if (filled != nullptr) add(*field.field, *filled, keyed.keys);
    }
    if (field.total != nullptr && frame_.total() != nullptr) add(*field.total, *frame_.total(), {});
  }

  void add_figure(const FieldLayout& layout, const Field& field, const Line& line, int column,
                  Keys keys) const {
    const Row& row = line.row();
    const Cell* cell = row.at(column);
    if (column == FieldColumn::kLastCell && row.cells.size() > 1) cell = &row.cells.back();
    if (cell == nullptr) {
      if (layout.blank_is_zero)
        reading_.add(field, std::move(keys), line.at(column), {.kind = CellKind::number});
      return;
    }
    // Text where a figure belongs is kept, so that a rule can say why it was skipped.
    std::optional<Cell> typed = as_type(*cell, field.type);
    if (!typed) typed = *cell;
    reading_.add(field, std::move(keys), line.at(cell->column), std::move(*typed));
  }

  const std::vector<KeyedLine>& keyed_lines(int column, std::vector<Keys>& earlier) {
    const auto [entry, is_new] = keyed_.try_emplace(frame_.key_columns(column));
    if (!is_new) return entry->second;
    if (frame_.borrows_keys()) return entry->second = aligned_lines(earlier);
    entry->second = labelled_lines(entry->first);
    if (layout_.down[0].dimension->type == KeyType::period) {
      earlier.clear();
      for (const KeyedLine& keyed : entry->second) earlier.push_back(keyed.keys);
    }
    return entry->second;
  }

  std::vector<KeyedLine> aligned_lines(const std::vector<Keys>& earlier) const {
    const std::span<const Line> rows = frame_.keyed_rows();
    const std::size_t count = std::min(rows.size(), earlier.size());
    std::vector<KeyedLine> lines;
    for (std::size_t back = count; back > 0; --back) {
      if (earlier[earlier.size() - back].size() != layout_.down.size()) return {};
      lines.push_back({&rows[rows.size() - back], earlier[earlier.size() - back]});
    }
    return lines;
  }

  std::vector<KeyedLine> labelled_lines(const std::vector<int>& key_columns) const {
    std::vector<KeyedLine> lines;
    std::set<Keys> used;
    std::vector<std::string> above(layout_.down.size());
    for (const Line& line : frame_.keyed_rows()) {
      Keys keys;
      for (std::size_t i = 0; i < layout_.down.size(); ++i) {
        const DownKey& down = layout_.down[i];
        std::string label = frame_.key_label(line, down, key_columns[i]);
        if (down.child.matches(label)) {
          label = fmt::format("{} {}", above[i], label);
        } else if (label.empty() && down.fills_down) {
          label = above[i];
        } else {
          above[i] = label;
        }
        if (auto key = parse_key(down, label); key && !down.except.matches(label))
          keys.push_back(std::move(*key));
      }
      const bool by_text = layout_.down.back().dimension->is_text();
      if (keys.size() != layout_.down.size() || (by_text && !frame_.has_values(line))) continue;
      resolve_coverages(keys, used);
      if (by_text) {
        make_distinct(keys, used);
      } else if (!used.insert(keys).second) {
        break;  // The keys start again: this is another table.
      }
      lines.push_back({&line, std::move(keys)});
    }
    return lines;
  }

  void resolve_coverages(Keys& keys, const std::set<Keys>& used) const {
    Keys resolved = keys;
    for (std::size_t i = 0; i < keys.size(); ++i) {
      if (layout_.down[i].dimension->type != KeyType::coverage) continue;
      resolved[i].text = reading_.coverages.resolve(keys[i].text);
    }
    // A second row that resembles the same coverage is some other programme.
    if (!used.contains(resolved)) keys = std::move(resolved);
  }

  const TableFrame& frame_;
  const TableLayout& layout_;
  const Reading& reading_;
  Keys caption_;
  std::map<std::vector<int>, std::vector<KeyedLine>> keyed_;
};

}  // namespace

void read_tables(std::span<const TableFrame> frames, const Reading& reading) {
  std::vector<Keys> earlier;
  std::set<Keys> captions;
  for (const TableFrame& frame : frames) {
    Keys caption;
    if (const auto& layout = frame.layout().caption) {
      const auto key = parse_key(*layout, frame.caption());
      if (!key) continue;
      caption.push_back(*key);
      if (layout->dimension->is_text()) make_distinct(caption, captions);
    }
    TableReader(frame, reading, std::move(caption)).read(earlier);
  }
}

}  // namespace ratecheck
