// Cell addresses, as spreadsheets write them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ratecheck {

inline constexpr int kSheetColumns = 16'384;
inline constexpr int kSheetRows = 1'048'576;

// "B" for column 1.
std::string column_letters(int column);

// "B4" for column 1 and row 4.
std::string cell_address(int column, int row);

// "$B4", or one end of a range of whole columns or rows. A part that is absent is 0.
struct CellReference {
  int column = 0;  // From 1.
  int row = 0;
  bool fixed_column = false;
  bool fixed_row = false;
};

// Nothing if the text is no reference, or lies off the sheet.
std::optional<CellReference> parse_reference(std::string_view text);

}  // namespace ratecheck
