#include "recognise/form/table_frame.h"

#include <algorithm>
#include <set>

namespace ratecheck {
namespace {

constexpr std::size_t kHeadingLinesAbove = 3;
constexpr std::size_t kHeadingLinesBelow = 4;
constexpr int kUnheaded = -1;
constexpr int kMissing = -2;

bool is_lone_text(const Line& line) { return line.labels.size() == 1 && !line.has_figures; }

// A heading has no figures, unless they are the keys that run across it.
bool could_head(const TableLayout& layout, const Line& line) {
  return std::ranges::all_of(line.row().cells, [&](const Cell& cell) {
    return cell.kind == CellKind::text || (layout.across && !layout.across->dimension->is_text() &&
                                           parse_key(*layout.across, cell.text));
  });
}

std::size_t heading_top(const TableLayout& layout, std::span<const Line> lines,
                        std::size_t anchor) {
  std::size_t top = anchor;
  while (top > 1 && anchor - top < kHeadingLinesAbove && could_head(layout, lines[top - 1]) &&
         !(lines[top].row().after_gap && is_lone_text(lines[top - 1]))) {
    --top;
  }
  return top;
}

std::string caption_of(std::span<const Line> lines, std::size_t anchor) {
  for (std::size_t i = anchor; i-- > 0;) {
    if (lines[i].has_figures) break;
    if (is_lone_text(lines[i]) && lines[i].place.column <= lines[anchor].place.column) {
      return lines[i].labels[0];
    }
  }
  return lines[anchor].labels[0];
}

}  // namespace

TableFrame::TableFrame(const TableLayout& layout, TableHeading heading)
    : layout_(&layout), heading_(std::move(heading)), first_value_column_(INT_MAX) {
  for (const DownKey& key : layout.down) down_columns_.push_back(heading_.matching(key.column));
  for (const FieldLayout& field : layout.fields) {
    for (const auto& column : heading_.columns_of(field)) {
      first_value_column_ = std::min(first_value_column_, column.index);
    }
  }
}

std::optional<TableFrame> TableFrame::at(const TableLayout& layout, std::span<const Line> lines,
                                         std::size_t anchor, const std::vector<bool>& anchors) {
  const std::size_t top = heading_top(layout, lines, anchor);
  const std::size_t last = std::min(lines.size() - 1, anchor + kHeadingLinesBelow + 1);
  // The heading grows downwards until the next line reads as a row under it.
  for (std::size_t start = anchor + 1; start <= last; ++start) {
    TableFrame frame(layout, TableHeading(layout, lines.subspan(top, start - top), anchor - top));
    if (!frame.starts_body(lines.subspan(start))) continue;
    std::size_t end = start + 1;
    while (end < lines.size() &&
           (!anchors[end] || (lines[end].has_figures && frame.is_body(lines[end])))) {
      ++end;
    }
    frame.caption_ = caption_of(lines, anchor);
    frame.mark_body(lines.subspan(start, end - start));
    frame.find_fields();
    return frame;
  }
  return std::nullopt;
}

// Rows that the template does not name may come first, more of them than a heading could hold.
bool TableFrame::starts_body(std::span<const Line> lines) const {
  if (is_body(lines.front())) return true;
  if (!layout_->down.empty() || !layout_->across || heading_.across().empty()) return false;
  const auto next = std::ranges::find_if(lines, [&](const Line& line) {
    return is_body(line) || !line.has_figures || could_head(*layout_, line);
  });
  return next != lines.end() && is_body(*next);
}

bool TableFrame::is_body(const Line& line) const {
  if (layout_->down.empty() || borrows_keys()) {
    return std::ranges::any_of(layout_->fields, [&](const FieldLayout& field) {
      const bool needs_keys = layout_->across && heading_.across().empty();
      return field.row ? line.says(field.row) : line.has_figures && !needs_keys;
    });
  }
  const DownKey& key = layout_->down.back();
  const bool any_text = key.dimension->is_text();
  if (any_text && !key.child && !has_values(line)) return false;
  if (key.child && first_value_column_ == INT_MAX) return false;
  return parse_key(key, key_label(line, key, key_columns(first_value_column_).back())).has_value();
}

void TableFrame::mark_body(std::span<const Line> body) {
  body_ = keyed_rows_ = body;
  if (layout_->down.empty()) return;
  const DownKey& key = layout_->down.back();
  // Keys of any text cannot tell where a table ends, so the next heading or prose does.
  if (borrows_keys() || (key.dimension->is_text() && !key.child)) {
    const auto end = std::ranges::find_if(body, [&](const Line& line) {
      return (borrows_keys() || line.row().after_gap) && !has_values(line) &&
             !line.says(key.except);
    });
    keyed_rows_ = {body.begin(), end};
  }
  for (std::size_t i = keyed_rows_.size(); i-- > 0;) {
    if (keyed_rows_[i].has_figures && keyed_rows_[i].says(layout_->total)) {
      total_ = &keyed_rows_[i];
      keyed_rows_ = keyed_rows_.first(i);
      return;
    }
  }
}

void TableFrame::find_fields() {
  for (const FieldLayout& field : layout_->fields) {
    std::vector<TableHeading::Column> columns = heading_.columns_of(field);
    if (columns.empty() && !field.names_column() && !layout_->across)
      columns.push_back({FieldColumn::kLastCell});
    const Line* line = nullptr;
    for (const TableHeading::Column& column : columns) {
      const bool in_heading = field.position == FieldLayout::kInHeading;
      if (field.names_row() && (in_heading || &column == columns.data()))
        line = in_heading ? heading_.line_with_number(column.index) : named_line(field);
      field_columns_.push_back({&field, column, columns.size() == 1, line});
    }
  }
}

const Line* TableFrame::named_line(const FieldLayout& field) const {
  const int wanted = !field.row ? field.position : field.column ? 1 : field.occurrence;
  const Line* last = nullptr;
  int count = 0;
  for (const Line& line : body_) {
    if (field.row ? !line.says(field.row) : !line.has_figures) continue;
    if (++count == wanted) return &line;
    last = &line;
  }
  return wanted == FieldLayout::kLast ? last : nullptr;
}

bool TableFrame::borrows_keys() const {
  return !layout_->down.empty() && layout_->down[0].aligns_at_end && down_columns_[0].empty();
}

std::vector<int> TableFrame::key_columns(int column) const {
  std::vector<int> columns;
  for (std::size_t i = 0; i < down_columns_.size(); ++i) {
    const std::vector<int>& matches = down_columns_[i];
    const auto after = std::ranges::upper_bound(matches, column);
    if (matches.empty()) {
      columns.push_back(layout_->down[i].column ? kMissing : kUnheaded);
    } else {
      columns.push_back(after == matches.begin() ? *after : *std::prev(after));
    }
  }
  return columns;
}

std::string TableFrame::key_label(const Line& line, const DownKey& key, int key_column) const {
  const std::vector<Cell>& cells = line.row().cells;
  // A key with no heading is the last label on the left of the figures that can be one.
  for (std::size_t i = cells.size(); i-- > 0;) {
    const bool is_key = key_column == kUnheaded ? cells[i].column < first_value_column_ &&
                                                      parse_key(key, line.labels[i])
                                                : cells[i].column == key_column;
    if (is_key) return cells[i].kind == CellKind::date ? cells[i].date.iso() : line.labels[i];
  }
  return "";
}

bool TableFrame::has_values(const Line& line) const {
  const bool all_text = std::ranges::all_of(layout_->fields, [](const FieldLayout& field) {
    return field.field->type == FieldType::text;
  });
  return std::ranges::any_of(line.row().cells, [&](const Cell& cell) {
    return (all_text || cell.kind != CellKind::text) && cell.column >= first_value_column_;
  });
}

std::vector<TableFrame> frames_in(const Section& section) {
  const std::span<const Line> lines = section.lines;
  std::vector<std::pair<std::size_t, const TableLayout*>> found;
  std::vector<bool> anchors(lines.size());
  for (const TableLayout& layout : section.layout->tables) {
    const auto says_needed = [&](const Line& line) { return line.says(layout.needs); };
    if (layout.needs && std::ranges::none_of(lines, says_needed)) continue;
    for (std::size_t i = 1; i < lines.size(); ++i) {
      if (!lines[i].says(layout.header)) continue;
      anchors[i] = true;
      found.emplace_back(i, &layout);
      if (layout.first_only) break;
    }
  }
  std::ranges::sort(found);

  std::vector<TableFrame> frames;
  std::set<std::pair<const TableLayout*, const Line*>> bodies;
  for (const auto& [anchor, layout] : found) {
    auto frame = TableFrame::at(*layout, lines, anchor, anchors);
    // Two lines of one heading may both match.
    if (frame && bodies.emplace(layout, frame->body().data()).second) {
      frames.push_back(std::move(*frame));
    }
  }
  return frames;
}

}  // namespace ratecheck
