// The real California filing, against the department's figures and shared/known-answers.md.
#include <gmock/gmock.h>
#include <re2/re2.h>

#include "read/filing_reader.h"
#include "support/program.h"

namespace ratecheck::testing {
namespace {

void expect_maxima(const Json& report, const std::vector<double>& maxima,
                   const std::vector<bool>& in_range) {
  ASSERT_EQ(report["rate_review"].size(), maxima.size());
  for (std::size_t i = 0; i < maxima.size(); ++i) {
    EXPECT_NEAR(report["rate_review"][i]["max"], maxima[i], 0.0005);
    EXPECT_EQ(report["rate_review"][i]["in_range"], in_range[i]);
  }
}

struct Known {
  std::string severity;
  std::string rule;
  std::vector<std::string> places;   // Texts among the finding's locations.
  std::vector<std::string> against;  // Texts in its message.
};

void expect_raised(const Json& report, const Known& known) {
  const auto fits = [&](const Json& finding) {
    const auto is_cited = [&](const std::string& text) {
      return std::ranges::any_of(finding["locations"],
                                 [&](const Json& place) { return place["text"] == text; });
    };
    const std::string message = finding["message"];
    return finding["rule"] == "california." + known.rule && finding["severity"] == known.severity &&
           std::ranges::all_of(known.places, is_cited) &&
           std::ranges::all_of(known.against, [&](const std::string& text) {
             return message.find(text) != std::string::npos;
           });
  };
  EXPECT_TRUE(std::ranges::any_of(report["findings"], fits))
      << known.rule << " at " << known.places[0];
}

TEST(California, JuneGivesTheDepartmentsRangeAndObjections) {
  SKIP_WITHOUT_SHARED();
  const testing::Run result = run({"check", filing("california-2019-06"), "--format", "json"});
  const Json report = result.json();
  EXPECT_EQ(result.exit_code, 1);
  expect_maxima(report, {0.034, 0.181, 0.059}, {false, true, false});
  EXPECT_LE(report["summary"]["errors"].get<int>() + report["summary"]["warnings"].get<int>(), 45);
  const std::vector<Known> known{
      {"error", "premium-adjustment", {"0.968", "1.030", "1.050"}, {"1.164", "1.162", "1.142"}},
      {"error", "premium-adjustment", {"1.110", "1.150"}, {"1.144", "1.140"}},
      {"error", "loss-trend-factor", {"1.356", "1.267", "1.185"}, {"1.246", "1.186", "1.130"}},
      {"error", "credibility", {"84.2%"}, {"69.0%"}},
      {"error", "credibility", {"37.7%"}, {"51.8%"}},
      {"error", "permitted-range", {"9.4%"}, {"3.4%"}},
      {"error", "permitted-range", {"10.3%"}, {"5.9%"}},
      {"error", "rate-change-dates", {"12/1/2014", "1/1/2018"}, {"10/1/2014", "11/1/2017"}},
      {"error", "credibility-claims", {"52"}, {"1,084", "1,032"}},
      {"warning", "trend-period", {"2.503"}, {"2.33"}},
      {"warning", "paid-above-incurred", {"25,290,645", "25,333,578"}, {"25,277,645"}},
      {"warning", "negative-amount", {"(16,703)", "(9,574)"}, {}},
      {"warning", "calendar-premium", {"13,265,613"}, {"13,173,460"}},
      {"warning", "calendar-premium", {"2,949,846"}, {"2,892,191"}},
      {"warning", "calendar-paid", {"5,770,323"}, {"106,646,921"}},
      {"warning", "calendar-paid", {"2,376,780"}, {"30,178,598"}},
      {"warning", "calendar-claims", {"443"}, {"5,176"}},
      {"warning", "calendar-claims", {"101"}, {"2,439"}},
      {"warning", "historic-losses", {"7,007,571", "82,077,043"}, {"7,164,407"}},
      {"warning", "historic-losses", {"2,523,136", "31,142,832"}, {}},
      {"warning", "earned-premium", {"2,834,974"}, {"2,798,128"}},
      {"warning", "exposures", {"954", "1,739", "1,786"}, {"440", "1,144", "1,208"}},
      {"warning", "trend-complement", {"5.0%"}, {}},
      {"warning", "trend-complement", {"7.0%"}, {}},
      // Beyond the known answers, each worked out by hand from the filing.
      {"warning", "loss-trend", {"5.0%", "7.0%"}, {}},
      {"warning", "impact-indication", {"21.3%"}, {"14.9%"}},
      {"warning", "impact-indication", {"$10,489.56"}, {"10,509.09"}},  // 19,704,540 / 1,875
      {"warning",
       "calendar-year-results",
       {"$6,086,997"},
       {"985,260"}},  // Less 5,101,737 of expenses.
      {"warning", "trend-premium-on-level", {"7,291,775"}, {"8,771,719"}}};  // 7,535,841 x 1.164
  for (const Known& finding : known) expect_raised(report, finding);
}

TEST(California, SeptemberIsInRangeButKeepsStaleCopies) {
  SKIP_WITHOUT_SHARED();
  const Json report = review_of(filing("california-2019-09"));
  expect_maxima(report, {0.057, 0.273, 0.093}, {true, true, true});
  EXPECT_EQ(report["summary"]["errors"], 3);
  expect_raised(report, {"error", "impact-against-template", {"$3,262,125", "3,235,102"}, {}});
  expect_raised(report, {"error", "rate-change-dates", {"12/1/2014"}, {}});
  // 3,899,643 and 9,390,261 of 13,406,930.
  expect_raised(report, {"error", "class-relativities", {"30%", "69%"}, {"29%", "70%"}});
}

TEST(California, TheStandardExhibitsAloneHaveNoError) {
  SKIP_WITHOUT_SHARED();
  for (const std::string month : {"06", "09"}) {
    const Json summary =
        review_of(filing("california-2019-" + month + "/standard-exhibits.md"))["summary"];
    EXPECT_EQ(summary["errors"], 0);
    EXPECT_GE(summary["checked"], 1200);
  }
}

TEST(California, TheWorkbooksGiveTheFindingsOfTheText) {
  SKIP_WITHOUT_SHARED();
  EXPECT_EQ(essence_of(review_of(filing("california-2019-06-xlsx"))),
            essence_of(review_of(filing("california-2019-06"))));
}

TEST(California, ThePrintedPagesGiveTheFindingsOfTheText) {
  SKIP_WITHOUT_SHARED();
  const Json printed = review_of(filing("california-2019-06-pdf"));
  const Json text = review_of(filing("california-2019-06"));
  EXPECT_EQ(essence_of(printed), essence_of(text));
  EXPECT_GE(printed["summary"]["checked"].get<double>(),
            0.95 * text["summary"]["checked"].get<double>());
}

// Years stand alone, before a quarter's digit, or as two digits at the end of a date.
std::string with_years_moved(std::string text, int years) {
  for (int year = 2019; year >= 2009; --year) {
    RE2::GlobalReplace(&text, "\\b" + std::to_string(year) + "([1-4]?)\\b",
                       std::to_string(year + years) + "\\1");
  }
  RE2::GlobalReplace(&text, R"((\d\d/\d\d/)19\b)", "\\1" + std::to_string(19 + years));
  return text;
}

TEST(California, MovedYearsAnotherNameAndOneFileChangeNothing) {
  SKIP_WITHOUT_SHARED();
  std::string all;
  for (const auto& file : files_of({filing("california-2019-06")})) all.insert(0, contents(file));
  std::string company;
  ASSERT_TRUE(RE2::PartialMatch(all, "Company Name: (\\w.*)", &company));
  RE2::GlobalReplace(&all, RE2::QuoteMeta(company), "Harbor Liability Mutual");
  const auto ids_of = [](const Json& report) {
    std::map<std::string, Json> ids;
    for (const Json& finding : report["findings"]) ids[finding["id"]] = finding["filed"];
    return ids;
  };
  const auto expected = ids_of(review_of(filing("california-2019-06")));
  for (const int years : {4, 5, 11}) {
    const ScratchFolder folder;
    const Json report = review_of(folder.write("filing.md", with_years_moved(all, years)));
    EXPECT_EQ(ids_of(report), expected) << years;
    expect_maxima(report, {0.034, 0.181, 0.059}, {false, true, false});
  }
}

}  // namespace
}  // namespace ratecheck::testing
