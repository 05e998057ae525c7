// What a row or a column of a manual's table is for: a code, an amount, a band, or anything.
#pragma once

#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rating/amount.h"

namespace ratecheck {

// What a risk has for a key.
struct KeyValue {
  KeyValue(std::string_view text, std::optional<Amount> number, bool is_percent);

  std::string code;
  std::optional<Amount> number;
  bool is_percent = false;
};

struct Band {
  static constexpr Amount kOpen = std::numeric_limits<Amount>::infinity();

  Amount low = -kOpen;
  Amount high = kOpen;
  bool has_low = true;  // The end itself is in the band.
  bool has_high = true;
  bool is_percent = false;

  bool holds(Amount value) const;
};

class RateKey {
 public:
  // From the loosest to the surest.
  enum class Match { none, anything, band, listed, same };

  // In a column that mixes feet with miles, or months with years, all are in the smaller unit.
  explicit RateKey(std::string_view printed, bool in_smaller_unit = false);

  Match match(const KeyValue& value) const;

  const std::string& code() const { return code_; }
  // Set where it is one number.
  std::optional<Amount> point() const;
  // That number, or the top of a band that has one.
  std::optional<Amount> end() const;
  bool is_band() const { return !bands_.empty() && !point(); }
  bool is_percent() const { return !bands_.empty() && bands_[0].is_percent; }
  Amount width() const { return bands_.empty() ? 0 : bands_[0].high - bands_[0].low; }
  // "All", "All other" or a blank.
  bool is_anything() const { return is_anything_; }
  bool is_for_the_rest() const { return is_anything_ && code_.find("other") != std::string::npos; }
  bool is_not_applicable() const { return code_ == "na" || code_ == "notapplicable"; }
  // The 10,000 of "Each additional $10,000".
  std::optional<Amount> additional() const { return additional_; }

 private:
  std::string code_;
  std::vector<std::string> listed_;
  std::vector<Band> bands_;
  bool is_anything_ = false;
  std::optional<Amount> additional_;
};

// Letters and digits in one case, so that spacing and dashes never matter. "Y" is "yes".
std::string code_of(std::string_view text);

// "None" or "Rejected", where a limit or a deductible would stand.
bool is_declined(std::string_view text);

// "None" or "Included", where a credit or a charge would stand.
bool is_free(std::string_view text);

bool mixes_units(const std::vector<std::string_view>& keys);

}  // namespace ratecheck
