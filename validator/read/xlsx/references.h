// Cell addresses, alone and within formulas.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "document/address.h"

namespace ratecheck::xlsx {

struct Address {
  int column = 0;  // From 0.
  int row = 0;     // From 1.
};

std::optional<Address> parse_address(std::string_view text);

// The formula as it reads when copied that far right and down.
std::string shift_formula(std::string_view formula, int columns, int rows);

}  // namespace ratecheck::xlsx
