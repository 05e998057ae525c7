#include "derive/policy_term.h"

#include <algorithm>
#include <map>
#include <set>

#include "figure/strings.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::ptrdiff_t kLinesAround = 8;
constexpr int kMonthsOfAYear = 12;

std::optional<int> months_in(const std::string& length) {
  static const std::map<std::string, int, std::less<>> kCounts{
      {"one", 1}, {"two", 2}, {"three", 3}, {"six", 6}, {"twelve", 12}};
  if (length.starts_with("semi")) return kMonthsOfAYear / 2;
  if (length == "annual") return kMonthsOfAYear;
  const std::string count = length.substr(0, length.find_first_of(" -"));
  const int unit = length.ends_with("year") ? kMonthsOfAYear : 1;
  if (const auto word = kCounts.find(count); word != kCounts.end()) return word->second * unit;
  const auto number = parse_number(count);
  return number && number->value > 0 ? std::optional(static_cast<int>(number->value) * unit)
                                     : std::nullopt;
}

}  // namespace

std::optional<int> policy_term_near(const Table& table) {
  static const Pattern kAboutTerm(R"(\b(polic(y|ies)|terms?)\b)");
  static const Pattern kLength(
      R"(\b(?:(semi-?annual|annual|(?:\d\d?|[a-z]+)[- ](?:month|year)) (?:polic|term|and |or )|terms?(?: of| is| are|:| =)? ((?:\d\d?|[a-z]+)[- ](?:month|year))))");
  const std::vector<Row>& rows = table.page()->rows;
  const auto line_of = [&](const TableLine& line) {
    return line.place.page == table.page() ? line.place.row - rows.data() : std::ssize(rows);
  };
  const std::ptrdiff_t end = std::min(std::ssize(rows), line_of(table.rows.back()) + kLinesAround);
  std::set<int> terms;
  for (auto i = std::max<std::ptrdiff_t>(0, line_of(table.rows.front()) - kLinesAround); i < end;
       ++i) {
    const std::string text = lower_case(rows[static_cast<std::size_t>(i)].text());
    if (!kAboutTerm.matches(text)) continue;
    for (auto length = kLength.find(text); length; length = kLength.find(length->rest)) {
      if (const auto months = months_in(std::string(*length->capture))) terms.insert(*months);
    }
  }
  return terms.size() == 1 ? std::optional(*terms.begin()) : std::nullopt;
}

}  // namespace ratecheck
