// Where a template's table lies in an exhibit: its caption, heading, body and total row.
#pragma once

#include <climits>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "recognise/form/table_heading.h"

namespace ratecheck {

class TableFrame {
 public:
  // A column that holds figures of a field.
  struct FieldColumn {
    static constexpr int kLastCell = INT_MAX;

    const FieldLayout* field = nullptr;
    TableHeading::Column column;
    bool alone = false;          // The field has no other.
    const Line* line = nullptr;  // The row that the field names, if it does and the table has it.
  };

  // `anchors` marks the lines that any header pattern of the template matches.
  static std::optional<TableFrame> at(const TableLayout& layout, std::span<const Line> lines,
                                      std::size_t anchor, const std::vector<bool>& anchors);

  const TableLayout& layout() const { return *layout_; }
  const std::string& caption() const { return caption_; }
  const TableHeading& heading() const { return heading_; }
  // Up to the next table.
  std::span<const Line> body() const { return body_; }
  // The part of the body that down keys run along, without the total row.
  std::span<const Line> keyed_rows() const { return keyed_rows_; }
  const Line* total() const { return total_; }
  const std::vector<FieldColumn>& field_columns() const { return field_columns_; }

  // Whether the rows have no keys of their own, and take those of the table before.
  bool borrows_keys() const;
  // For each down key, its column nearest on the left of `column`.
  std::vector<int> key_columns(int column) const;
  std::string key_label(const Line& line, const DownKey& key, int key_column) const;
  bool has_values(const Line& line) const;

 private:
  TableFrame(const TableLayout& layout, TableHeading heading);

  bool starts_body(std::span<const Line> lines) const;
  bool is_body(const Line& line) const;
  void mark_body(std::span<const Line> body);
  void find_fields();
  const Line* named_line(const FieldLayout& field) const;

  const TableLayout* layout_;
  std::string caption_;
  TableHeading heading_;
  std::vector<std::vector<int>> down_columns_;
  int first_value_column_;
  std::span<const Line> body_;
  std::span<const Line> keyed_rows_;
  const Line* total_ = nullptr;
  std::vector<FieldColumn> field_columns_;
};

// In the order of their headings.
std::vector<TableFrame> frames_in(const Section& section);

}  // namespace ratecheck
