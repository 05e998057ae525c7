// What the JSON report, the SARIF report and the page share.
#pragma once

#include <cmath>
#include <nlohmann/json.hpp>
#include <string>

#include "figure/printed_number.h"

namespace ratecheck {

using Json = nlohmann::ordered_json;

inline Json number(double value) {
  // Later digits are floating-point noise, and would differ between machines.
  constexpr int kSignificantDigits = 12;
  if (!std::isfinite(value)) return nullptr;
  if (value == 0) return 0.0;
  return round_to(
      value, kSignificantDigits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value)))));
}

template <typename Items, typename Convert>
Json array_of(const Items& items, Convert convert) {
  Json array = Json::array();
  for (const auto& item : items) array.push_back(convert(item));
  return array;
}

inline std::string written(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

inline std::string compact(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace ratecheck
