// A table that a rater looks a value up in.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "document/location.h"
#include "rating/name.h"

namespace ratecheck {

struct RateCell {
  std::string text;  // Empty for a blank.
  std::optional<PrintedNumber> number;
  Place place;
};

using RateRow = std::vector<RateCell>;

struct RateColumn {
  enum class Role {
    key,
    spare_key,  // The other keys tell the rows apart, so a book need not have it.
    value
  };

  Name name;
  std::vector<std::string> levels;  // Its headings, the widest first.
  Role role = Role::value;
  bool has_numbers = false;
};

struct RateTable {
  std::string number;               // "Exhibit 4" or "Table B", where it has one.
  std::vector<std::string> titles;  // The widest first.
  Name name;                        // Of all its titles.
  std::string section;              // The title of the numbered rule that it stands under.
  std::string rule;                 // That rule's number.
  std::string reference;            // How a plan points at it, and at no other.
  Place place;
  std::vector<std::string> notes;  // The sentences between its title and the next.
  std::vector<RateColumn> columns;
  std::vector<RateRow> rows;

  std::vector<std::size_t> columns_that_are(RateColumn::Role role) const;
  // The columns of rates or factors.
  std::vector<std::size_t> number_columns() const;
  // Its keys as printed, such as "HO3, $250,000".
  std::string label_of_row(const RateRow& row) const;
  // As a person would name it.
  std::string spoken_name() const;
};

std::string cell_label(const std::string& row, const RateColumn& column);

// Decides which columns are keys, and makes one band of a lower and an upper bound.
void find_keys(RateTable& table, const Vocabulary& vocabulary);

}  // namespace ratecheck
