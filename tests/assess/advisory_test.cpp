// The advisory pack on the shared filings, and its mechanisms on invented text.
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <re2/re2.h>

#include <map>
#include <set>

#include "actuarial/limits.h"
#include "assess/reviews.h"
#include "read/filing_reader.h"
#include "support/files.h"

namespace ratecheck {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

constexpr const char* kLossCosts = "maryland-loss-costs.txt";
constexpr const char* kLimits = "idaho-increased-limits.txt";
constexpr const char* kRelativities = "wyoming-relativities.txt";

std::string shared_filing(const std::string& name) {
  return testing::contents(testing::shared_path("filings/" + name));
}

std::vector<Document> as_filing(const std::string& text, const std::string& name = "filing.txt") {
  return {read_document(name, text)};
}

// Each finding as "rule line figure".
std::multiset<std::string> findings_in(const Review& review) {
  std::multiset<std::string> found;
  for (const Finding& finding : review.findings) {
    const Location first = review.figures()[finding.citations[0].figure].location();
    found.insert(fmt::format("{} {} {}", finding.rule->id, first.line, first.text));
  }
  return found;
}

std::multiset<std::string> findings_of_text(const std::string& text,
                                            const std::string& name = "filing.txt") {
  return findings_in(Review(as_filing(text, name), shipped_packs()));
}

TEST(Advisory, LossCostReviewHasTwoWrongFootnotes) {
  SKIP_WITHOUT_SHARED();
  const Review review(as_filing(shared_filing(kLossCosts)), shipped_packs());
  EXPECT_THAT(findings_in(review),
              ElementsAre("advisory.footnotes 2062 5", "advisory.footnotes 2129 3"));
  EXPECT_GE(review.checked.size(), 2200U);
}

TEST(Advisory, IncreasedLimitsHaveOneTableOfLowParameterLoads) {
  SKIP_WITHOUT_SHARED();
  const Review review(as_filing(shared_filing(kLimits)), shipped_packs());
  ASSERT_THAT(findings_in(review), ElementsAre("advisory.parameter-risk 2654 212"));
  EXPECT_EQ(review.findings[0].rule->severity, Severity::warning);
  EXPECT_EQ(review.findings[0].faults.size(), 14U);
  EXPECT_GE(review.checked.size(), 1100U);
}

TEST(Advisory, TwoRenumberedTablesDiffer) {
  SKIP_WITHOUT_SHARED();
  const Review review(as_filing(shared_filing(kRelativities)), shipped_packs());
  EXPECT_THAT(findings_in(review), ElementsAre("advisory.renumbered-tables 669 .017",
                                               "advisory.renumbered-tables 833 19.61"));
  EXPECT_GE(review.checked.size(), 1050U);
}

// The manual's credibility is sqrt(units / 90), which is 0.76 for 52 units.
TEST(Advisory, AnInsurersManualHasAWrongDateAndAWrongCredibility) {
  SKIP_WITHOUT_SHARED();
  EXPECT_THAT(findings_of_text(shared_filing("california-2019-09/manual-pages.md"), "manual.md"),
              ElementsAre("common.impossible-date 27 2/1/20120", "common.steady-values 351 0.73"));
}

TEST(Advisory, AnInsurersManualIsTiedToItsProposedRates) {
  const auto with = [](const std::string& base, const std::string& factor) {
    return findings_of_text(
        "Base Rate Change Summary\n\n| | Premium | Prior | Proposed | Share | Change |\n"
        "|-|-|-|-|-|-|\n| Collision | 5,000 | 400 | 440 | 100% | 10.0% |\n\n"
        "Local Territory Collision Factor Change Summary\n\n"
        "| | Premium | Prior | Proposed | Share | Change |\n|-|-|-|-|-|-|\n"
        "| 7 | 5,000 | 1.100 | 1.210 | 100% | 10.0% |\n\nRate Pages\n\nBase Premiums\n\n"
        "| | |\n|-|-|\n| Collision | " +
            base +
            " |\n\n| Territory | Radius | Collision |\n|-|-|-|\n"
            "| 7 | Local | " +
            factor + " |\n",
        "manual.md");
  };
  EXPECT_THAT(with("440", "1.2104"), IsEmpty());
  EXPECT_THAT(with("440", "1.2140"), ElementsAre("common.manual-rates 23 1.2140"));
  EXPECT_THAT(with("404", "1.2104"), ElementsAre("common.manual-rates 5 440"));
}

// The filing with one figure moved by a few units in its last digit, or by 2% if that is more.
std::vector<Document> with_slip(const Review& clean, const Figure& figure, std::string& text) {
  std::vector<Document> documents = clean.documents;
  const Place& place = figure.place;
  Row& row =
      documents[0].pages[0].rows[static_cast<std::size_t>(place.row - place.page->rows.data())];
  Cell& cell = *std::ranges::find(row.cells, place.column, &Cell::column);
  const PrintedNumber& number = figure.cell.number;
  text = format_number(number.value + std::max(0.02 * std::abs(number.value), 8 * number.radius()),
                       number.style);
  std::string whole = cell.text;
  cell = cell_from_text(
      cell.column, whole.replace(whole.rfind(figure.cell.text), figure.cell.text.size(), text));
  return documents;
}

std::string line_and_text(const Figure& figure) {
  return fmt::format("{} {}", figure.location().line, figure.cell.text);
}

// Moves the largest figure that each rule checks.
void try_slips(const std::string& name, std::set<const Rule*>& covered) {
  const Review clean(as_filing(shared_filing(name)), shipped_packs());
  std::set<std::string> known;
  for (const Check& check : clean.checks.made) {
    if (!check.passed) known.insert(line_and_text(clean.figures()[check.subjects[0]]));
  }
  std::map<const Rule*, const Check*> samples;
  for (const Check& check : clean.checks.made) {
    if (!check.rule->id.starts_with("advisory.") || covered.contains(check.rule) ||
        !check.is_equation() || !check.figure ||
        known.contains(line_and_text(clean.figures()[*check.figure])))
      continue;
    const Check*& sample = samples[check.rule];
    if (sample == nullptr || std::abs(check.filed.value()) > std::abs(sample->filed.value()))
      sample = &check;
  }
  for (const auto& [rule, check] : samples) {
    const Figure& figure = clean.figures()[*check->figure];
    SCOPED_TRACE(check->statement->source + " at " + figure.location().where());
    std::string text;
    const Review review(with_slip(clean, figure, text), shipped_packs());
    // A slip may join a finding that the filing already has, so its faults are searched.
    std::vector<std::string> added;
    for (const Finding& finding : review.findings) {
      const auto fresh = std::ranges::find_if(finding.faults, [&](const Fault& fault) {
        return !known.contains(line_and_text(review.figures()[fault.suspect]));
      });
      if (fresh != finding.faults.end())
        added.push_back(line_and_text(review.figures()[fresh->suspect]));
    }
    EXPECT_THAT(added, ElementsAre(fmt::format("{} {}", figure.location().line, text)));
    if (std::ranges::find(review.statuses, rule, &RuleStatus::rule)->outcome ==
        RuleStatus::Outcome::failed)
      covered.insert(rule);
  }
}

TEST(Advisory, AMovedFigureGivesOneFindingAtThatFigure) {
  SKIP_WITHOUT_SHARED();
  std::set<const Rule*> covered;
  for (const char* name : {kLossCosts, kRelativities, kLimits}) try_slips(name, covered);

  for (const Rule& rule : shipped_packs().book().rules) {
    // The rule on shapes has an example of its own.
    if (!rule.id.starts_with("advisory.") || rule.id == "advisory.factor-shape") continue;
    EXPECT_TRUE(covered.contains(&rule)) << rule.id << " has no example";
  }
}

// Adds three to the group of each match.
std::string three_years_on(const std::string& text, const std::string& pattern) {
  const RE2 year(pattern);
  std::string moved;
  re2::StringPiece rest(text);
  const char* copied = text.data();
  for (re2::StringPiece digits; RE2::FindAndConsume(&rest, year, &digits);) {
    moved.append(copied, digits.data());
    moved += fmt::format("{:02}", std::stoi(std::string(digits)) + 3);
    copied = digits.data() + digits.size();
  }
  return moved + copied;
}

TEST(Advisory, AnotherStateYearAndClassAreCheckedAsFully) {
  SKIP_WITHOUT_SHARED();
  const std::string original = shared_filing(kLossCosts);
  const std::size_t checked = Review(as_filing(original), shipped_packs()).checked.size();
  std::string text = three_years_on(original, R"([^\d/](?:0?[1-9]|1[0-2])/\d\d?/(\d+))");
  text = three_years_on(text, R"((?:\n|<u>)((?:19|20)\d\d)(?:\t\d|</u>))");
  ASSERT_NE(text.find("IMPLEMENTATION DATE OF 02/01/23"), std::string::npos);
  RE2::GlobalReplace(&text, "(?i)maryland", "OREGON");
  EXPECT_EQ(Review(as_filing(text), shipped_packs()).checked.size(), checked);

  // The liability indication, its losses and its territories, again for a class of another name.
  const auto pages = [&](const std::string& title, int count) {
    const std::size_t start = text.rfind("INSURANCE SERVICES", text.find(title));
    std::size_t end = start;
    while (count-- > 0) end = text.find("INSURANCE SERVICES", end + 1);
    return text.substr(start, end - start);
  };
  std::string copy = pages("DETERMINATION OF STATEWIDE ADVISORY LOSS COST LEVEL CHANGES", 2) +
                     pages("DETERMINATION OF LOSS COST LEVEL CHANGES BY TERRITORY", 1);
  RE2::GlobalReplace(&copy, "TRUCKS, TRACTORS, AND TRAILERS", "MOTOR HOMES");
  const std::size_t at =
      text.rfind("INSURANCE SERVICES", text.find("AVERAGE PAID CLAIM COST DATA"));
  const Review repeated(as_filing(std::string(text).insert(at, copy)), shipped_packs());
  EXPECT_THAT(findings_in(repeated),
              ElementsAre("advisory.footnotes 2062 5", "advisory.footnotes 2129 3"));
  // Nine territories have six worked columns, and the other two pages over 25 worked figures.
  EXPECT_GE(repeated.checked.size(), checked + 54 + 25);

  ASSERT_TRUE(RE2::Replace(&copy, "1\\.025\t0\\.972", "1.025\t0.975"));
  const auto found = findings_of_text(text.insert(at, copy));
  EXPECT_EQ(found.size(), 3U);
  EXPECT_THAT(found, ::testing::Contains(::testing::EndsWith(" 0.975")));
}

TEST(Advisory, FactorsMustRiseAtAFallingRate) {
  const auto page = [](const std::string& factor) {
    return findings_of_text(
        "SUMMARY OF INCREASED LIMIT FACTOR CHANGES\nSTATE GROUP 9\nHEAVY TRUCKS\n"
        "7. INCREASED LIABILITY LIMITS\n100 1.00\n200 1.181.20\n300 " +
        factor + "\n400 1.42\n500 1.50\n");
  };
  EXPECT_THAT(page("1.32"), IsEmpty());
  EXPECT_THAT(page("1.301.24"), ElementsAre("advisory.factor-shape 7 1.24"));
}

TEST(Advisory, ARenumberedTableIsKnownByItsFiguresUnderAnotherTitle) {
  const auto with = [](const std::string& rows) {
    return findings_of_text(
        "Section\tOld Rule Number\tNew Rule Number\n2\t7\t207\n\n207. BOAT TRAILERS\n\n" + rows +
            "\n7. TRAILERS\n\n1,000\t4.10\t5.20\n2,000\t6.30\t7.40\n",
        "manual.md");
  };
  EXPECT_THAT(with("1,000\t4.10\t5.20\n2,000\t6.30\t7.04\n"),
              ElementsAre("advisory.renumbered-tables 7 7.04"));
  EXPECT_THAT(with("1,000\t1.10\t2.20\n2,000\t3.30\t7.40\n"), IsEmpty());
}

std::string lookup_table(const std::vector<std::string>& rows) {
  std::string text = "Fleet size factors\n\n| Units | Factor |\n|---|---|\n";
  for (const std::string& row : rows) text += "| " + row + " |\n";
  return text;
}

TEST(Advisory, BandsMustJoin) {
  const auto with = [](const std::string& band) {
    return findings_of_text(lookup_table({"1-4 | 1.00", "5-9 | 0.97", band + " | 0.93",
                                          "20-49 | 0.90", "50-99 | 0.84", "100-199 | 0.81"}),
                            "manual.md");
  };
  EXPECT_THAT(with("10-19"), IsEmpty());
  EXPECT_THAT(with("12-19"), ElementsAre("common.bands 7 0.93"));
  EXPECT_THAT(with("8-19"), ElementsAre("common.bands 7 0.93"));
}

TEST(Advisory, TerritoriesAreInNoOrder) {
  std::string table = "| Territory | Factor |\n|-|-|\n";
  for (int territory = 1; territory <= 11; ++territory)
    table += fmt::format("| {} | 0.{} |\n", territory, territory == 5 ? 98 : 99 - 2 * territory);
  EXPECT_THAT(findings_of_text(table, "manual.md"), IsEmpty());
}

TEST(Advisory, KeysDifferAndValuesKeepTheirDirection) {
  const auto with = [](const std::string& row) {
    return findings_of_text(
        lookup_table({"1 | 0.99", "2 | 0.96", "3 | 0.94", "4 | 0.91", row, "6 | 0.85", "7 | 0.84",
                      "8 | 0.80", "9 | 0.78", "10 | 0.77", "11 | 0.73"}),
        "manual.md");
  };
  EXPECT_THAT(with("5 | 0.89"), IsEmpty());
  EXPECT_THAT(with("4 | 0.89"), ElementsAre("common.repeated-key 9 0.89"));
  EXPECT_THAT(with("5 | 0.98"), ElementsAre("common.steady-values 9 0.98"));
}

TEST(Advisory, RevisionDatesMustExist) {
  const auto with = [](const std::string& date) {
    return findings_of_text(
        "| Section | Revision |\n|---|---|\n| Rules | 1/1/2024 new; " + date + " renewal |\n",
        "manual.md");
  };
  EXPECT_THAT(with("2/29/2024"), IsEmpty());
  EXPECT_THAT(with("2/30/2024"), ElementsAre("common.impossible-date 3 2/30/2024"));
}

// Worked by integrating the survival function numerically.
TEST(Advisory, MixedExponentialHasItsLimitedMoments) {
  const std::vector<Exponential> mixture{{1000, 0.75}, {10000, 0.25}};
  EXPECT_NEAR(limited_severity(mixture, 5000).value(), 1728.6199, 1e-3);
  EXPECT_NEAR(limited_second_moment(mixture, 5000).value(), 5949559.0, 1);
}

}  // namespace
}  // namespace ratecheck
