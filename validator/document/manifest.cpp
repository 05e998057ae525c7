#include "document/manifest.h"

#include <algorithm>
#include <array>

#include "figure/characters.h"

namespace ratecheck {

namespace {

constexpr auto kStates = std::to_array<std::string_view>(
    {"AL Alabama",        "AK Alaska",         "AZ Arizona",
     "AR Arkansas",       "CA California",     "CO Colorado",
     "CT Connecticut",    "DE Delaware",       "DC District of Columbia",
     "FL Florida",        "GA Georgia",        "HI Hawaii",
     "ID Idaho",          "IL Illinois",       "IN Indiana",
     "IA Iowa",           "KS Kansas",         "KY Kentucky",
     "LA Louisiana",      "ME Maine",          "MD Maryland",
     "MA Massachusetts",  "MI Michigan",       "MN Minnesota",
     "MS Mississippi",    "MO Missouri",       "MT Montana",
     "NE Nebraska",       "NV Nevada",         "NH New Hampshire",
     "NJ New Jersey",     "NM New Mexico",     "NY New York",
     "NC North Carolina", "ND North Dakota",   "OH Ohio",
     "OK Oklahoma",       "OR Oregon",         "PA Pennsylvania",
     "RI Rhode Island",   "SC South Carolina", "SD South Dakota",
     "TN Tennessee",      "TX Texas",          "UT Utah",
     "VT Vermont",        "VA Virginia",       "WA Washington",
     "WV West Virginia",  "WI Wisconsin",      "WY Wyoming",
     "AS American Samoa", "GU Guam",           "MP Northern Mariana Islands",
     "PR Puerto Rico",    "VI Virgin Islands"});

}  // namespace

std::string_view state_named(std::string_view text) {
  const auto plain = [](char c) { return c == '-' ? ' ' : to_lower(c); };
  for (const std::string_view state : kStates) {
    for (const std::string_view name : {state.substr(0, 2), state.substr(3)}) {
      if (std::ranges::equal(name, text, {}, plain, plain)) return state.substr(3);
    }
  }
  return {};
}

std::string_view postal_code_of(std::string_view state) {
  const auto* found =
      std::ranges::find(kStates, state, [](std::string_view entry) { return entry.substr(3); });
  return found == kStates.end() ? "" : found->substr(0, 2);
}

const Manifest& manifest_of(std::span<const Document> documents) {
  static const Manifest kNone;
  for (const Document& document : documents) {
    if (document.manifest) return *document.manifest;
  }
  return kNone;
}

}  // namespace ratecheck
