// The ways in which a printed figure goes wrong.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "document/document.h"

namespace ratecheck::benchmarks {

enum class Slip { one_percent, swapped_digits, decimal_point, lost_sign, neighbour };

inline constexpr std::array<std::string_view, 5> kSlipNames{
    "moved by 1%", "two digits swapped", "decimal point slipped", "sign lost", "next row's value"};

// What the cell prints after the slip. Nothing if it cannot happen there or changes no value.
std::optional<std::string> slipped(Slip slip, const Cell& cell, const Cell* neighbour, bool upward);

}  // namespace ratecheck::benchmarks
