#include "rating/plan/risk.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <bit>

#include "figure/date.h"
#include "figure/strings.h"
#include "rating/manual/rate_key.h"

namespace ratecheck {

std::string RiskValue::shown() const {
  if (list == nullptr) return text.empty() && is_number() ? amount_text(number) : std::string(text);
  std::vector<std::string> items;
  for (const RiskValue& item : *list) items.push_back(item.shown());
  return fmt::to_string(fmt::join(items, "; "));
}

Question question_of(std::span<const RiskValue> values) {
  Question question;
  for (const RiskValue& value : values) {
    // The length leads each value, so that no two lists of values read alike.
    question.push_back(value.text.size());
    if (value.text.empty())
      question.push_back(std::bit_cast<std::uint64_t>(static_cast<double>(value.number)));
    for (std::size_t i = 0; i < value.text.size(); i += sizeof(std::uint64_t)) {
      std::uint64_t word = 0;
      for (const char c : value.text.substr(i, sizeof word))
        word = word << 8U | static_cast<unsigned char>(c);
      question.push_back(word);
    }
  }
  return question;
}

RiskValue value_of_text(std::string_view text, int column) {
  RiskValue value{.text = text, .column = column};
  if (text.empty() || is_letter(text[0])) return value;
  if (const auto whole = parse_integer(text)) {
    value.number = *whole;
  } else if (const auto number = parse_number(text)) {
    value.number = amount_of(*number);
    value.is_percent = number->style.percent;
  }
  return value;
}

int year_of(std::string_view text, int column) {
  // A data frame writes a year as 2025.0.
  const auto whole = parse_integer(text.ends_with(".0") ? split(text, '.')[0] : text);
  const auto end = whole ? make_date(*whole, 1, 1) : parse_period_end(text);
  if (const auto date = end ? end : parse_date(text)) return date->year;
  throw Unratable(column,
                  text.empty() ? "it is blank" : fmt::format("\"{}\" is no year or date", text));
}

void refuse_as_number(const RiskValue& value) {
  throw Unratable(value.column, value.is_blank()
                                    ? "it is blank"
                                    : fmt::format("\"{}\" is not a number", value.shown()));
}

bool truth_of(const RiskValue& value) {
  if (value.is_number()) return value.number != 0;
  if (value.text.size() == 1 && is_one_of(value.text[0], "YN")) return value.text[0] == 'Y';
  const std::string code = code_of(value.text);
  if (code == "yes" || code == "no") return code == "yes";
  throw Unratable(value.column, value.is_blank()
                                    ? "it is blank"
                                    : fmt::format("\"{}\" is neither yes nor no", value.shown()));
}

const std::vector<RiskValue>& list_of(const RiskValue& value, Risk& risk) {
  if (value.list != nullptr) return *value.list;
  std::vector<RiskValue>& list = risk.lists.emplace_back();
  if (value.is_number()) {
    list.push_back(value);
  } else if (!value.is_blank()) {
    for (const std::string_view item : split(value.text, ';'))
      list.push_back(value_of_text(trim(item), value.column));
  }
  return list;
}

}  // namespace ratecheck
