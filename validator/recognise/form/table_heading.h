// The heading of a table: which column is which, and the keys that run across it.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "recognise/form/reading.h"
#include "recognise/form/section.h"

namespace ratecheck {

class TableHeading {
 public:
  struct Column {
    int index = 0;
    std::optional<Key> key;  // The across key, where the field has one.
  };

  // `anchor` is the line of `lines` that the table's header pattern matched.
  TableHeading(const TableLayout& layout, std::span<const Line> lines, std::size_t anchor);

  // A heading set on several lines matches as one label, or by any one of its lines.
  std::vector<int> matching(const Pattern& pattern) const;

  // Empty for a field that neither names a column nor has an across key.
  std::vector<Column> columns_of(const FieldLayout& field) const;

  const std::vector<Column>& across() const { return across_; }
  const Line* line_with_number(int column) const;

 private:
  void find_across_keys(std::size_t anchor);

  const TableLayout* layout_;
  std::span<const Line> lines_;
  std::map<int, std::vector<std::string_view>> stacks_;
  std::vector<Column> across_;
};

}  // namespace ratecheck
