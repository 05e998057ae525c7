// Exhibits that no template describes. Those written out here are invented.
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <re2/re2.h>

#include "assess/reviews.h"
#include "assess/wording.h"
#include "read/filing_reader.h"
#include "support/files.h"

namespace ratecheck {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

std::string reason_of(const Review& review, const std::string& rule) {
  return std::ranges::find(review.statuses, shipped_packs().book().find(rule), &RuleStatus::rule)
      ->reason;
}

TEST(PrintedFormulas, EachNotationIsReadInAHeadingAndInAFootnote) {
  // Column 1 is 16.000, 25.000 and 64.000, and column 2 is 2.000, 4.000 and 8.000.
  const std::vector<std::pair<std::string, std::array<std::string, 3>>> notations{
      {"(1) x (2)", {"32.00", "100.00", "512.00"}},
      {"[1] × [2]", {"32.00", "100.00", "512.00"}},
      {"Col 1 times Col. 2", {"32.00", "100.00", "512.00"}},
      {"{(1) - (2)} ÷ 2", {"7.00", "10.50", "28.00"}},
      {"Column (1) divided by Column (2)", {"8.00", "6.25", "8.00"}},
      {"(2) ** 2", {"4.00", "16.00", "64.00"}},
      {"[(1)/4]^0.5", {"2.00", "2.50", "4.00"}},
      {"SQRT[(1)] + 100%", {"5.00", "6.00", "9.00"}},
      {"Square root of (1)", {"4.00", "5.00", "8.00"}},
      {"Min{(1), 5 * (2)}", {"10.00", "20.00", "40.00"}},
      {"Greater of (2) and 3", {"3.00", "4.00", "8.00"}},
      {"Sum of (1) through (2)", {"18.00", "29.00", "72.00"}},
      {"(1) / Sum(2)", {"1.14", "1.79", "4.57"}},
      {"(1) / Total (2)", {"1.14", "1.79", "4.57"}},
      {"Latest (1) / (1)", {"4.00", "2.56", "1.00"}},
      {"(1) - prior year (1)", {"", "9.00", "39.00"}},
      {"(1) / (1)t-1", {"", "1.56", "2.56"}},
      {"(1) / (2) - 1", {"700.0%", "525.0%", "700.0%"}},
      {"(1) / (2)", {"700.0%", "525.0%", "700.0%"}}};
  for (const auto& [formula, results] : notations) {
    for (const bool in_heading : {true, false}) {
      SCOPED_TRACE(formula + (in_heading ? " in the heading" : " in a footnote"));
      const auto exhibit = [&, formula = formula, results = results](const std::string& middle) {
        return fmt::format(
            "| | (1) | (2) | (3){} |\n|-|-|-|-|\n| Year | First | Second | Result |\n"
            "| 2021 | 16.000 | 2.000 | {} |\n| 2022 | 25.000 | 4.000 | {} |\n"
            "| 2023 | 64.000 | 8.000 | {} |\n| Total | 105.000 | 14.000 | |\n\n{}\n",
            in_heading ? " = " + formula : "", results[0], middle, results[2],
            in_heading ? "" : "(3) = " + formula);
      };
      EXPECT_THAT(disputed_in(TextReview(exhibit(results[1]))), IsEmpty());
      EXPECT_THAT(disputed_in(TextReview(exhibit("9" + results[1]))),
                  ElementsAre("common.printed-formula 9" + results[1]));
    }
  }
}

TEST(PrintedFormulas, NumberedLinesMayBeProseAndMayReferToOtherExhibits) {
  const std::string text =
      "Exhibit B\n\n| | Item | Ratio |\n|-|-|-|\n| 1. | Commission | 15.0% |\n| 2. | Taxes | 3.0% "
      "|\n| 3. | Profit | 5.0% |\n"
      "| 4. | Left for losses (1 - sum of Lines 1 through 3) | 77.0% |\n\n"
      "Exhibit C\n\n(1) Loss ratio. 0.847\n\n(2) Target, from Exhibit B, Line 4. 0.770\n\n(3) "
      "Change:\n( (1) / (2) - 1.000 ). 10.0%\n";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(disputed_in(TextReview(replaced(text, "10.0%", "11.0%"))),
              ElementsAre("common.printed-formula 11.0%"));
  EXPECT_THAT(disputed_in(TextReview(replaced(text, "0.770", "0.707"))),
              ElementsAre("common.printed-formula 0.707"));
}

TEST(PrintedFormulas, OneThatCannotBeFollowedIsListedAsSkipped) {
  const TextReview review(
      "| | (1) | (2) = (1) x trend factor |\n|-|-|-|\n| Year | Loss | Trended |\n| 2021 | 100 | "
      "130 |\n| 2022 | 200 | 230 |\n");
  EXPECT_THAT(review.findings, IsEmpty());
  EXPECT_THAT(reason_of(review, "common.printed-formula"),
              HasSubstr("not all that \"(1) x trend factor\" refers to was found"));
}

TEST(PrintedFormulas, ManyUnclosedFunctionsAreGivenUpAtOnce) {
  std::string heading = "(2) = ";
  for (int depth = 0; depth < 50; ++depth) heading += "sum(";
  const TextReview review("| | (1) | " + heading +
                          " (1) |\n|-|-|-|\n| Year | Loss | Total |\n"
                          "| 2021 | 100 | 130 |\n| 2022 | 200 | 230 |\n");
  EXPECT_THAT(reason_of(review, "common.printed-formula"), HasSubstr("could not be read"));
}

TEST(Structure, SubtotalsAndWeightedAveragesAreFoundWithoutAFormula) {
  const std::string text =
      "| Class | Premium | Change |\n|-|-|-|\n| Vans | 1,250 | 4.0% |\n| Trucks | 3,750 | 8.0% "
      "|\n| Subtotal | 5,000 | 7.0% |\n"
      "| Buses | 2,100 | 1.0% |\n| Taxis | 2,900 | 11.0% |\n| Subtotal | 5,000 | 6.8% |\n| Total | "
      "10,000 | 6.9% |\n";
  const TextReview clean(text);
  EXPECT_THAT(disputed_in(clean), IsEmpty());
  EXPECT_THAT(disputed_in(TextReview(replaced(text, "10,000", "10,900"))),
              ElementsAre("common.total 10,900"));
}

TEST(Structure, ColumnsThatOnlyResembleEachOtherAreLeftAlone) {
  const TextReview review(
      "| Year | Paid | Incurred |\n|-|-|-|\n| 2019 | 481,220 | 481,220 |\n| 2020 | 502,915 | "
      "502,915 |\n| 2021 | 533,480 | 533,480 |\n"
      "| 2022 | 561,034 | 561,034 |\n| 2023 | 402,118 | 590,277 |\n");
  EXPECT_THAT(review.findings, IsEmpty());
  EXPECT_THAT(review.checked, IsEmpty());
}

TEST(HouseStyle, IsCleanWithMostOfItsDerivedFiguresChecked) {
  std::string derived;
  ASSERT_TRUE(
      RE2::PartialMatch(testing::contents(testing::source_path("fixtures/homeowners.answers.json")),
                        R"x("derived": "(.*)")x", &derived));
  for (const std::string format : {"xlsx", "pdf"}) {
    const FileReview review(testing::source_path("fixtures/homeowners-clean." + format));
    EXPECT_THAT(disputed_in(review, Severity::note), IsEmpty());
    std::multiset<std::string> checked;
    for (const FigureId id : review.checked) checked.insert(review.figures()[id].cell.text);
    std::istringstream texts(derived);
    double count = 0;
    double found = 0;
    for (std::string text; texts >> text; ++count) found += checked.extract(text).empty() ? 0 : 1;
    RecordProperty(format, std::to_string(found) + " of " + std::to_string(count));
    EXPECT_GE(found / count, 0.8) << format;
  }
}

TEST(HouseStyle, EachPlantedSlipIsFoundAtItsCell) {
  const std::string answers =
      testing::contents(testing::source_path("fixtures/homeowners.answers.json"));
  for (const std::string format : {"xlsx", "pdf"}) {
    const FileReview review(testing::source_path("fixtures/homeowners-faulty." + format));
    std::multiset<std::string> found;
    for (const Finding& finding : review.findings) {
      for (const Fault& fault : finding.faults) {
        const Location place = review.figures()[fault.suspect].location();
        found.insert(place.sheet + place.cell + place.text);
      }
    }
    std::multiset<std::string> planted;
    re2::StringPiece rest(answers);
    for (std::string sheet, cell, text;
         RE2::FindAndConsume(&rest, R"x("sheet": "(.*)",\s*"cell": "(.*)",\s*"printed": "(.*)")x",
                             &sheet, &cell, &text);) {
      planted.insert(format == "pdf" ? text : sheet.append(cell).append(text));
    }
    EXPECT_EQ(planted.size(), 9U);
    EXPECT_EQ(found, planted);
  }
}

TEST(RealExhibits, KentuckyHasItsTwoKnownErrorsAndNoOther) {
  SKIP_WITHOUT_SHARED();
  const FileReview review(testing::shared_path("filings/kentucky-personal-auto.pdf"));
  EXPECT_GE(review.checked.size(), 4000U);
  EXPECT_THAT(disputed_in(review, Severity::error),
              ::testing::UnorderedElementsAre("serff.premium-change $24,411,506",
                                              "common.printed-formula 70.0%"));
  for (const Finding& finding : review.findings) {
    if (finding.rule->severity != Severity::error) continue;
    EXPECT_THAT(finding.recomputed_text, ::testing::AnyOf("$21,411,506", "73.3%"));
  }
}

TEST(RealExhibits, MichiganHasNoErrorAndTexasOnlyWarnings) {
  SKIP_WITHOUT_SHARED();
  for (const auto& file : files_of({testing::shared_path("filings/michigan-rate-pages")})) {
    const FileReview review(file);
    EXPECT_EQ(review.count(Severity::error), 0U) << file;
    EXPECT_FALSE(review.checked.empty()) << file;
  }
  const FileReview texas(testing::shared_path("filings/texas-commercial-auto"));
  EXPECT_THAT(disputed_in(texas), ElementsAre("common.permissible-ratio 58.8%"));
}

TEST(PrintedFormulas, OneThatIsUpsideDownIsSaidToBe) {
  const TextReview review(
      "| | (1) | (2) | (3) = (2) / (1) |\n|-|-|-|-|\n| Year | Losses | Claims | Severity |\n"
      "| 2021 | 51,200 | 40 | 1,280 |\n| 2022 | 66,150 | 49 | 1,350 |\n| 2023 | 77,550 | 55 | "
      "1,410 |\n");
  ASSERT_EQ(review.findings.size(), 1U);
  EXPECT_THAT(review.findings[0].problem, HasSubstr("is worked the other way up"));
}

TEST(RealExhibits, AMichiganIncreaseAgainstAnIndicatedDecreaseIsAskedAbout) {
  SKIP_WITHOUT_SHARED();
  const FileReview review(testing::shared_path("filings/michigan-rate-pages/ACEH-134265096.pdf"));
  ASSERT_EQ(review.count(Severity::warning), 1U);
  EXPECT_THAT(review.findings[0].problem,
              HasSubstr("comes to 0.500%; the indicated change is -9.100%"));
}

std::string loss_ratios(const std::string& heading, const std::string& row) {
  return "| Year | Premium (1) | Losses (2) | " + heading +
         " |\n|-|-|-|-|\n| 2021 | 1,000 | 600 | 60.0% |\n" + row +
         "\n| 2023 | 3,000 | 2,100 | 70.0% |\n| 2024 | 4,000 | 2,200 | 55.0% |\n| Total | 10,000 | "
         "6,200 | |\n";
}

TEST(PrintedFormulas, JudgeErrorValuesAndFiguresWithFootnotes) {
  const auto disputed = [](const std::string& row) {
    return disputed_in(TextReview(loss_ratios("Ratio = (2) / (1)", row)));
  };
  EXPECT_THAT(disputed("| 2022 | 2,000* | 1,300 | 65.0%¹ |"), ::testing::IsEmpty());
  EXPECT_THAT(disputed("| 2022 | 2,000 | 1,300 | 75.0%* |"),
              ElementsAre("common.apparent-relation 75.0%*"));
  EXPECT_THAT(disputed("| 2022 | 2,000 | 1,300 | #REF! |"),
              ElementsAre("common.printed-formula #REF!"));
  const TextReview narrow(loss_ratios("Ratio = (2) / (1)", "| 2022 | 2,000 | 1,300 | ##### |"));
  EXPECT_THAT(reason_of(narrow, "common.printed-formula"),
              HasSubstr("a.md:4: Ratio for 2022: the figure is too wide"));
}

TEST(Structure, AYearWithoutItsFirstFigureStillCountsInTheOtherTotals) {
  EXPECT_THAT(disputed_in(TextReview(loss_ratios("Ratio", "| 2022 | N/A | 1,300 | |"))),
              ::testing::Not(::testing::Contains(HasSubstr("6,200"))));
}

TEST(PrintedFormulas, AHeadingMayHaveItsNameBeforeItsNumberOrAfterItsFormula) {
  const TextReview review(
      "| Year | Premium (1) | Factor (2) | On-level (3) = (1) x (2) | Losses (4) | (5) = (4) / (3) "
      "Loss Ratio |\n"
      "|-|-|-|-|-|-|\n| 2021 | 1,000 | 1.100 | 1,100 | 660 | 60.0% |\n| 2022 | 2,000 | 1.050 | "
      "2,100 | 1,365 | 75.0% |\n");
  ASSERT_EQ(review.findings.size(), 1U);
  EXPECT_THAT(review.findings[0].problem, HasSubstr("the Loss Ratio for 2022 as 75.0%"));
  EXPECT_EQ(review.findings[0].recomputed_text, "65.0%");
}

TEST(Structure, ATotalOverAFigureThatWasPiecedTogetherIsNotCountedAsChecked) {
  const auto checked = [](const std::string& losses) {
    const TextReview review(
        "Year Premium Losses\n2021 11,434,029 12,882,597\n2022 12,520,853 " + losses +
        "\n2023 13,100,100 14,203,282\n2024 14,200,200 15,000,100\nTotal 51,255,182 55,968,576\n");
    std::vector<std::string> texts;
    texts.reserve(review.checked.size());
    for (const FigureId id : review.checked) texts.push_back(review.figures()[id].cell.text);
    return texts;
  };
  EXPECT_THAT(checked("13,882,597"), ElementsAre("51,255,182", "55,968,576"));
  EXPECT_THAT(checked("1 3,882,597"), ElementsAre("51,255,182"));
}

TEST(Structure, ATotalMayLeaveOutWhatItsLabelSays) {
  const auto disputed = [](const std::string& last_rows) {
    return disputed_in(
        TextReview("| Year | Premium | Losses | Ratio | Weight |\n|-|-|-|-|-|\n| 2019 | 1,004,100 "
                   "| 602,460 | 60.0% | 10% |\n"
                   "| 2020 | 1,103,200 | 441,280 | 40.0% | 0% |\n| 2021 | 1,207,300 | 784,745 | "
                   "65.0% | 20% |\n"
                   "| 2022 | 1,302,400 | 911,680 | 70.0% | 30% |\n| 2023 | 1,409,500 | 958,460 | "
                   "68.0% | 40% |\n"
                   "| Total | 6,026,500 | 3,698,625 | 61.4% | 100% |\n" +
                   last_rows));
  };
  EXPECT_THAT(disputed("| Total excl. 2020 | 4,923,300 | 3,257,345 | 66.2% | |\n"),
              ::testing::IsEmpty());
  EXPECT_THAT(disputed("| Total excl. 2020 | 4,923,300 | 3,275,345 | | |\n"),
              ElementsAre("common.total 3,275,345"));
  EXPECT_THAT(disputed("| Total ex-cat | 6,026,500 | 3,402,110 | | |\n"),
              ElementsAre("common.apparent-total 3,402,110"));
  EXPECT_THAT(disputed("| Prior filing total | 5,810,300 | 3,551,700 | | |\n"),
              ::testing::IsEmpty());
  EXPECT_THAT(disputed("| Weighted average | | | 67.2% | |\n"), ::testing::IsEmpty());
}

TEST(PrintedFormulas, CredibilityStopsAtOneWhenItsFormulaStartsWithAFunction) {
  const TextReview review(
      "| Year | (1) Claims | (2) Standard | (3) Credibility = sqrt((1)/(2)) |\n|-|-|-|-|\n"
      "| 2021 | 500 | 1,082 | 0.68 |\n| 2022 | 1,500 | 1,082 | 1.00 |\n| 2023 | 700 | 1,082 | 0.80 "
      "|\n");
  EXPECT_THAT(disputed_in(review), ::testing::IsEmpty());
  EXPECT_EQ(review.checked.size(), 3U);
}

TEST(Structure, ATotalTakesOffDeductionsAndPassesOverMemoRows) {
  const auto disputed = [](const std::string& total) {
    return disputed_in(
        TextReview("| Item | 2022 | 2023 |\n|-|-|-|\n| Direct premium | 10,450,300 | 11,020,800 "
                   "|\n| of which fleets | 2,100,400 | 2,300,100 |\n"
                   "| Assumed premium | 320,100 | 298,400 |\n| Ceded premium | 1,210,700 | "
                   "1,330,900 |\n| Total | 9,559,700 | " +
                   total + " |\n"));
  };
  EXPECT_THAT(disputed("9,988,300"), ::testing::IsEmpty());
  EXPECT_THAT(disputed("9,898,300"), ElementsAre("common.total 9,898,300"));
}

TEST(Structure, OnePolicyMayCountUnderSeveralCoverages) {
  const auto disputed = [](const std::string& total) {
    return disputed_in(
        TextReview("| Coverage | Policies | Premium |\n|-|-|-|\n| Liability | 10,412 | 6,120,400 "
                   "|\n| Collision | 7,980 | 3,310,250 |\n"
                   "| Comprehensive | 8,455 | 1,205,700 |\n| Total | " +
                   total + " | 10,636,350 |\n"));
  };
  EXPECT_THAT(disputed("10,530"), ::testing::IsEmpty());
  EXPECT_THAT(disputed("26,487"), ElementsAre("common.total 26,487"));
}

TEST(Triangles, AnAverageOfOtherDataIsNotHeldToTheLinks) {
  const auto disputed = [](const std::string& label) {
    return disputed_in(
        TextReview("| Year | 12-24 | 24-36 | 36-48 |\n|-|-|-|-|\n| 2019 | 1.500 | 1.150 | 1.049 "
                   "|\n| 2020 | 1.400 | 1.100 | |\n"
                   "| 2021 | 1.900 | | |\n| " +
                   label + " | 1.450 | 1.125 | 1.049 |\n"));
  };
  EXPECT_THAT(disputed("Average"), ElementsAre("common.triangle 1.450"));
  for (const char* label : {"Average ex 2021", "Industry average"})
    EXPECT_THAT(disputed(label), ::testing::IsEmpty()) << label;
}

TEST(Structure, ABlankChangeMayCountAsNoneInTheOverallChange) {
  const auto disputed = [](const std::string& overall) {
    return disputed_in(
        TextReview("| Coverage | Premium | Indicated |\n|-|-|-|\n| BI | 4,120,500 | 12.3% |\n| PD "
                   "| 2,310,200 | 4.1% |\n"
                   "| Towing | 129,450 | |\n| Total | 6,560,150 | " +
                   overall + " |\n"));
  };
  for (const char* overall : {"9.2%", "9.4%"}) EXPECT_THAT(disputed(overall), ::testing::IsEmpty());
  EXPECT_THAT(disputed("9.7%"), ElementsAre("common.apparent-total 9.7%"));
}

TEST(Structure, ATotalMayTakeInFeesThatHaveNoChangeOfTheirOwn) {
  const auto disputed = [](const std::string& last_rows) {
    return disputed_in(
        TextReview("| Coverage | Current premium | Proposed premium | Effect |\n|-|-|-|-|\n"
                   "| Fire | 75,569 | 81,704 | 8.1% |\n| Theft | 61,359 | 69,739 | 13.7% |\n" +
                   last_rows));
  };
  // 153,443 / 141,928 = 1.081
  EXPECT_THAT(disputed("| Fees | 5,000 | 2,000 | |\n| Total | 141,928 | 153,443 | 8.1% |\n"),
              ::testing::IsEmpty());
  EXPECT_THAT(disputed("| Total with fees | 141,928 | 153,443 | 8.1% |\n"), ::testing::IsEmpty());
  EXPECT_THAT(disputed("| Total | 141,928 | 153,443 | 8.1% |\n"),
              ::testing::Not(::testing::IsEmpty()));
}

TEST(Trends, AFitOfOtherDataIsNotHeldToTheSeries) {
  const auto disputed = [](const std::string& label) {
    return disputed_in(
        TextReview("| Year | Severity |\n|-|-|\n| 2019 | 1,000.00 |\n| 2020 | 1,050.00 |\n| 2021 | "
                   "1,102.50 |\n| 2022 | 1,157.63 |\n"
                   "| 2023 | 1,215.51 |\n\n| Fit | Annual Trend |\n|-|-|\n| 5 point | 5.0% |\n| 4 "
                   "point | 5.0% |\n| " +
                   label + " | 5.4% |\n"));
  };
  EXPECT_THAT(disputed("3 point"), ElementsAre("common.trend-fit 5.4%"));
  EXPECT_THAT(disputed("Fast Track 3 point"), ::testing::IsEmpty());
}

}  // namespace
}  // namespace ratecheck
