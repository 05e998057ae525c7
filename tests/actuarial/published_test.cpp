// Every row of shared/published, to its printed digits.
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "actuarial/development.h"
#include "actuarial/on_level.h"
#include "figure/date_term.h"
#include "figure/printed_number.h"
#include "support/files.h"

namespace ratecheck {
namespace {

using Record = std::vector<std::string>;

Record split(const std::string& text, char separator) {
  Record parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, separator);) {
    if (part.ends_with('\r')) part.pop_back();
    if (!part.empty()) parts.push_back(part);
  }
  return parts;
}

std::vector<Record> records(const std::string& file) {
  std::vector<Record> result;
  for (const auto& line :
       split(testing::contents(testing::shared_path("published/" + file)), '\n')) {
    result.push_back(split(line, ','));
  }
  result.erase(result.begin());
  return result;
}

void expect_prints_as(const Term& computed, const std::string& published) {
  // A bare 1 stands among factors of six decimals.
  const int decimals = published == "1" ? 6 : parse_number(published)->style.decimals;
  EXPECT_DOUBLE_EQ(round_to(computed.value(), decimals), std::stod(published));
}

TEST(Published, OnLevelFactors) {
  SKIP_WITHOUT_SHARED();
  const auto rows = records("on-level.csv");
  ASSERT_FALSE(rows.empty());
  for (const Record& row : rows) {
    SCOPED_TRACE(row[0] + " " + row[1] + " " + row[2] + " " + row[4]);
    std::vector<RateChange> history;
    for (const std::string& change : split(row[1], ';')) {
      const Record parts = split(change, ':');
      history.push_back({date_term(*parse_date(parts[0])), std::stod(parts[1])});
    }
    const auto year = ExperiencePeriod::year_ending(
        {std::stoi(row[4]), 12, 31},
        row[3] == "CY" ? PremiumBasis::calendar : PremiumBasis::policy);
    // The book carries each rate level to four decimals; the library does not round.
    const auto decimals = row[0].starts_with("W&M") ? std::optional(4) : std::nullopt;
    expect_prints_as(on_level_factor(history, year, std::stod(row[2]), decimals), row[5]);
  }
}

TEST(Published, DevelopmentFactors) {
  SKIP_WITHOUT_SHARED();
  const auto rows = records("development.csv");
  ASSERT_FALSE(rows.empty());
  for (const Record& row : rows) {
    SCOPED_TRACE(row[1] + " " + row[2] + " " + row[3] + " " + row[4] + row[5]);
    const AverageMethod method{.kind = row[2] == "volume"   ? Average::volume_weighted
                                       : row[2] == "simple" ? Average::simple
                                                            : Average::geometric,
                               .latest = row[3] == "all" ? 0 : std::stoul(row[3]),
                               .drop_high = row[4] == "1",
                               .drop_low = row[5] == "1"};
    const auto triangle = records("triangles/" + row[1] + ".csv");
    std::vector<Term> factors;
    for (std::size_t age = 1; age + 1 < triangle.front().size(); ++age) {
      std::vector<Link> links;
      for (const Record& year : triangle) {
        if (year.size() > age + 1)
          links.push_back({std::stod(year[age]), std::stod(year[age + 1])});
      }
      factors.push_back(average_link(links, method));
    }
    if (row[6] == "cdf") factors = cumulative_factors(factors);
    const Record published = split(row[7], ' ');
    ASSERT_EQ(factors.size(), published.size());
    for (std::size_t i = 0; i < factors.size(); ++i) expect_prints_as(factors[i], published[i]);
  }
}

}  // namespace
}  // namespace ratecheck
