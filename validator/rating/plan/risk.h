// A risk as it is being rated, and the values that a plan works with.
#pragma once

#include <cmath>
#include <cstdint>
#include <deque>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "figure/small_vector.h"
#include "rating/amount.h"

namespace ratecheck {

// A cell of the book or of the manual, or what is worked from them. It owns nothing.
struct RiskValue {
  static constexpr int kNoColumn = -1;
  static constexpr int kAbsent = -2;  // It is a key for which the book has no column.

  Amount number = std::numeric_limits<Amount>::quiet_NaN();
  std::string_view text;
  const std::vector<RiskValue>* list = nullptr;
  int column = kNoColumn;  // Of the book, to blame if the value is of no use.
  bool is_percent = false;

  bool is_number() const { return !std::isnan(number); }
  bool is_blank() const { return text.empty() && !is_number() && list == nullptr; }
  std::string shown() const;
};

// What a table was asked for, packed into numbers so that the answer is quick to recall.
using Question = SmallVector<std::uint64_t, 6>;
Question question_of(std::span<const RiskValue> values);

// A step of one risk's premium, for a person to follow.
struct WorkedStep {
  std::string coverage;
  int depth = 0;
  std::string_view action;
  std::string name;
  std::string source;  // The row and column, and where they are printed.
  std::string operand;
  std::string result;
};

struct Risk {
  std::span<const RiskValue> cells;  // By the book's column.
  std::deque<std::vector<RiskValue>> lists;
  std::vector<WorkedStep>* working = nullptr;  // Kept for one risk, on request.
  int depth = 0;
};

// Why a risk has no premium. It ends that risk, and no other.
class Unratable : public std::runtime_error {
 public:
  Unratable(int column, const std::string& reason) : std::runtime_error(reason), column(column) {}
  // For a column that the book lacks.
  Unratable(std::string wanted, const std::string& reason)
      : std::runtime_error(reason), wanted(std::move(wanted)) {}

  int column = RiskValue::kNoColumn;
  std::string wanted;
};

using Evaluate = std::function<RiskValue(Risk&)>;

// Plain digits are read at once, since a book is mostly made of them.
RiskValue value_of_text(std::string_view text, int column);

[[noreturn]] void refuse_as_number(const RiskValue& value);

// Each throws Unratable for a blank, and for a value of another kind.
inline Amount number_of(const RiskValue& value) {
  if (!value.is_number()) refuse_as_number(value);
  return value.number;
}
bool truth_of(const RiskValue& value);
int year_of(std::string_view text, int column);
// A cell may list several values, parted by semicolons. A blank lists none.
const std::vector<RiskValue>& list_of(const RiskValue& value, Risk& risk);

}  // namespace ratecheck
