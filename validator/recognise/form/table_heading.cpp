#include "recognise/form/table_heading.h"

#include <algorithm>

namespace ratecheck {

TableHeading::TableHeading(const TableLayout& layout, std::span<const Line> lines,
                           std::size_t anchor)
    : layout_(&layout), lines_(lines) {
  for (const Line& line : lines) {
    for (std::size_t i = 0; i < line.labels.size(); ++i) {
      stacks_[line.row().cells[i].column].push_back(line.labels[i]);
    }
  }
  if (layout.across) find_across_keys(anchor);
}

void TableHeading::find_across_keys(std::size_t anchor) {
  const AcrossKey& layout = *layout_->across;
  const bool is_coverage = layout.dimension->type == KeyType::coverage;
  for (std::size_t at = 0; at < lines_.size(); ++at) {
    // Any text could be a coverage, so only its place tells.
    if (is_coverage && layout.spans && at + 1 != anchor) continue;
    if (is_coverage && !layout.spans && at + 1 != lines_.size()) continue;
    std::vector<Column> keys;
    for (std::size_t i = 0; i < lines_[at].labels.size(); ++i) {
      const int column = lines_[at].row().cells[i].column;
      const bool heads_keys =
          !layout.spans && std::ranges::any_of(layout_->down, [&](const DownKey& down) {
            return down.column.matches(lines_[at].labels[i]);
          });
      if (heads_keys) continue;
      if (auto key = parse_named_key(layout, lines_[at].labels[i])) keys.push_back({column, key});
    }
    if (keys.size() >= across_.size()) across_ = std::move(keys);
  }
  if (is_coverage && across_.empty()) across_.push_back({0, Key{}});
}

const Line* TableHeading::line_with_number(int column) const {
  for (const Line& line : lines_) {
    const Cell* cell = line.row().at(column);
    if (cell != nullptr && cell->kind == CellKind::number) return &line;
  }
  return nullptr;
}

std::vector<int> TableHeading::matching(const Pattern& pattern) const {
  std::vector<int> columns;
  if (!pattern) return columns;
  std::string joined;
  for (const auto& [column, stack] : stacks_) {
    joined.clear();
    for (auto label = stack.rbegin(); label != stack.rend(); ++label) {
      if (!joined.empty()) joined.insert(0, 1, ' ');
      joined.insert(0, *label);
      if (pattern.matches(*label) || (label != stack.rbegin() && pattern.matches(joined))) {
        columns.push_back(column);
        break;
      }
    }
  }
  return columns;
}

std::vector<TableHeading::Column> TableHeading::columns_of(const FieldLayout& field) const {
  if (field.after_keys) {
    return across_.empty() ? across_ : std::vector<Column>{{across_.back().index + 1}};
  }
  if (!field.column) return across_;

  const std::vector<int> matches = matching(field.column);
  std::vector<Column> columns;
  if (layout_->across && layout_->across->spans) {
    for (std::size_t i = 0; i < matches.size(); ++i) {
      // A heading may be centred over its group, so pair them in order where the counts allow.
      const auto over = std::ranges::upper_bound(across_, matches[i], {}, &Column::index);
      if (matches.size() == across_.size()) {
        columns.push_back({matches[i] + field.offset, across_[i].key});
      } else if (over != across_.begin()) {
        columns.push_back({matches[i] + field.offset, std::prev(over)->key});
      }
    }
    return columns;
  }
  const auto count = static_cast<int>(matches.size());
  const int wanted = field.occurrence == FieldLayout::kLast ? count : field.occurrence;
  if (wanted >= 1 && wanted <= count) {
    columns.push_back({matches[static_cast<std::size_t>(wanted - 1)] + field.offset});
  }
  return columns;
}

}  // namespace ratecheck
