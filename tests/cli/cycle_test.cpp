// The review as a conversation: answers, baselines, differences and assumptions.
#include <gmock/gmock.h>
#include <xlsxwriter.h>

#include <cmath>

#include "support/filings.h"

namespace ratecheck::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

// In the faulty fixture, a link ratio that should be 1.298.
constexpr const char* kLinkRule = "california.link-ratio";

Json finding_of(const Json& report, const std::string& rule) {
  for (const Json& finding : report["findings"]) {
    if (finding["rule"] == rule) return finding;
  }
  return {};
}

// Another program's copy of the sheets that hold answers, with the rows and columns reversed and
// `answer` typed beside each finding whose rule contains `rule`.
void answer_into(const std::filesystem::path& from, const std::filesystem::path& to,
                 const std::string& rule, const std::string& answer) {
  constexpr int kFar = 200;
  lxw_workbook* book = workbook_new(to.c_str());
  for (const Page& page : read_document("findings.xlsx", contents(from)).pages) {
    if (page.sheet != "Findings" && page.sheet != "Earlier answers") continue;
    lxw_worksheet* sheet = workbook_add_worksheet(book, nullptr);
    int answer_column = 0;
    for (const Row& row : page.rows) {
      const auto put = [&](int column, const std::string& text) {
        worksheet_write_string(sheet, static_cast<lxw_row_t>(kFar - row.number),
                               static_cast<lxw_col_t>(kFar - column), text.c_str(), nullptr);
      };
      for (const Cell& cell : row.cells) {
        put(cell.column, cell.text);
        if (cell.text == "Filer's answer") answer_column = cell.column;
        if (cell.text.starts_with(rule)) put(answer_column, answer);
      }
    }
  }
  workbook_close(book);
}

class Answers : public ::testing::Test {
 protected:
  void answer(const std::string& rule) const {
    run({"check", fixture("california-faulty"), "-o", path("first.xlsx")});
    answer_into(path("first.xlsx"), path("answered.xlsx"), rule, "=See the <memo>");
  }
  std::string path(const std::string& name) const { return folder_.path() / name; }
  testing::Run check(const std::string& filing, const std::string& responses,
                     const std::string& output) const {
    return run(
        {"check", filing, "--responses", path(responses), "-o", path(output), "--format", "json"});
  }

  ScratchFolder folder_;
};

TEST_F(Answers, OnesToEachPlaceAreKeptWhenTheFindingsMerge) {
  const auto summary = [&](const std::string& name, const char* second) {
    folder_.write(name + "/a.md",
                  std::string("| Coverage | Indicated Change | Proposed Change |\n|-|-|-|\n| "
                              "Bodily Injury | 4.1% | 9.0% |\n| Collision | 3.2% | ") +
                      second + " |\n");
    return path(name);
  };
  run({"check", summary("one", "3.0%"), "-o", path("first.xlsx")});
  answer_into(path("first.xlsx"), path("answered.xlsx"), "common.", "Competition");
  const Json merged =
      check(summary("both", "7.0%"), "answered.xlsx", "second.xlsx").json()["findings"];
  ASSERT_EQ(merged.size(), 1U);
  EXPECT_EQ(merged[0]["answer"], "Competition");
  EXPECT_EQ(merged[0]["status"], "reopened");
}

TEST_F(Answers, OneToAWarningIsKeptWhenItBecomesANote) {
  const std::string file = fixture("trials/personal-auto-faulty.pdf");
  run({"check", file, "-o", path("first.xlsx")});
  answer_into(path("first.xlsx"), path("answered.xlsx"), "common.selected-trend", "Inflation");
  const Json report = run({"check", file, "--responses", path("answered.xlsx"), "--materiality",
                           "10%", "--format", "json"})
                          .json();
  const Json finding = finding_of(report, "common.selected-trend");
  EXPECT_EQ(finding["severity"], "note");
  EXPECT_EQ(finding["answer"], "Inflation");
}

TEST_F(Answers, AcceptedFindingsStayVisibleAndNoLongerFailThoughRowsMove) {
  answer("california.");
  const Resubmission moved("california-faulty", "standard-exhibits.md", "\n", "\n\n\n\n");
  const testing::Run result = check(moved, "answered.xlsx", "second.xlsx");
  EXPECT_EQ(result.exit_code, 0) << result.err;
  EXPECT_EQ(result.json()["summary"]["errors"], 7);
  const Json finding = finding_of(result.json(), kLinkRule);
  EXPECT_EQ(finding["locations"][0]["line"], 274 + 3);
  EXPECT_EQ(finding["status"], "accepted");
  EXPECT_EQ(finding["answer"], "=See the <memo>");
  EXPECT_EQ(check(moved, "second.xlsx", "third.xlsx").out, result.out);
}

TEST_F(Answers, AChangedFigureReopensItsFindingUntilItIsAnsweredAgain) {
  answer("california.");
  const Resubmission changed("california-faulty", "standard-exhibits.md", "1.928", "1.929");
  for (const auto& [from, to] : {std::pair("answered.xlsx", "2.xlsx"), {"2.xlsx", "3.xlsx"}}) {
    const testing::Run result = check(changed, from, to);
    EXPECT_EQ(result.exit_code, 1);
    EXPECT_EQ(result.json()["summary"]["failing"], 1);
    EXPECT_EQ(finding_of(result.json(), kLinkRule)["status"], "reopened");
    EXPECT_EQ(finding_of(result.json(), kLinkRule)["answer"], "=See the <memo>");
  }
  answer_into(path("3.xlsx"), path("4.xlsx"), kLinkRule, "Still intended");
  EXPECT_EQ(check(changed, "4.xlsx", "5.xlsx").exit_code, 0);
}

TEST_F(Answers, OneWhoseFindingIsGoneIsListedAndCarriedUntilItReturns) {
  answer(kLinkRule);
  const Json gone = check(fixture("california-clean"), "answered.xlsx", "second.xlsx").json();
  ASSERT_EQ(gone["unmatched_answers"].size(), 1);
  EXPECT_EQ(gone["unmatched_answers"][0]["rule"], kLinkRule);
  const Json back = check(fixture("california-faulty"), "second.xlsx", "third.xlsx").json();
  EXPECT_EQ(finding_of(back, kLinkRule)["status"], "accepted");
  EXPECT_EQ(back["summary"]["accepted"], 1);
}

TEST_F(Answers, AreNeverOverwritten) {
  answer(kLinkRule);
  const std::string before = contents(path("answered.xlsx"));
  const std::string faulty = fixture("california-faulty");
  expect_refused({"check", faulty, "-o", path("answered.xlsx")}, "answers that would be lost");
  expect_refused(
      {"check", faulty, "--responses", path("answered.xlsx"), "-o", path("answered.xlsx")},
      "is one of the inputs");
  expect_refused({"check", faulty, "--responses", faulty + "/application.md"}, "no sheet has");
  EXPECT_EQ(contents(path("answered.xlsx")), before);
  for (int pass = 0; pass < 2; ++pass)
    EXPECT_EQ(check(faulty, "answered.xlsx", "2.xlsx").exit_code, 1);
}

TEST(Baseline, JunePassesItsOwnInEitherFormatAndFailsWithOneMoreFigureBroken) {
  SKIP_WITHOUT_SHARED();
  const std::string june = filing("california-2019-06");
  const ScratchFolder folder;
  const std::string baseline = folder.write("report.json", review_of(june).dump());
  EXPECT_EQ(run({"check", june, "--baseline", baseline, "--fail-on", "warning"}).exit_code, 0);
  EXPECT_EQ(
      run({"check", june + "-xlsx", "--baseline", baseline, "--fail-on", "warning"}).exit_code, 0);
  // A figure that was right, and one that was already in a finding.
  for (const auto& [from, to] : {std::pair("14,148,807", "14,184,807"), {"| 0.968", "| 0.986"}}) {
    const Resubmission broken(june, "rate-template.md", from, to);
    EXPECT_EQ(run({"check", broken, "--baseline", baseline}).exit_code, 1) << from;
  }
}

TEST(Baseline, KnowsAFindingByItsWordingWhenItsTableIsReadUnderAnotherName) {
  const ScratchFolder folder;
  Json report = review_of(fixture("homeowners-faulty"));
  for (int i = 0; Json & finding : report["findings"])
    finding["id"] = "moved" + std::to_string(++i);
  const std::string baseline = folder.write("baseline.json", report.dump());
  EXPECT_EQ(run({"check", fixture("homeowners-faulty"), "--baseline", baseline}).exit_code, 0);
  const Resubmission changed("homeowners-faulty", "indication.md", "119,823", "119,832");
  EXPECT_EQ(run({"check", changed, "--baseline", baseline}).exit_code, 1);
}

TEST(Baseline, SaysWhatIsNewAndOpensReportsThatHaveNoFiguresId) {
  const ScratchFolder folder;
  Json report = review_of(fixture("california-faulty"));
  for (Json& finding : report["findings"]) finding.erase("figures_id");
  report["findings"].erase(0);
  const testing::Run result = run(
      {"check", fixture("california-faulty"), "--baseline", folder.write("a.json", report.dump())});
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_THAT(result.out, HasSubstr("1 new, 0 changed, 8 unchanged, 0 gone"));
  for (const auto& [text, cause] : {std::pair("{\n\"schema\": 1,,", "b.json:2: not valid JSON"),
                                    {"", "b.json:1: not valid JSON"},
                                    {"[]", "no \"schema\""},
                                    {R"({"schema": 2})", "needs a later ratecheck"},
                                    {R"({"schema": 1, "findings": [3]})", "finding 1 has no"}}) {
    expect_refused(
        {"check", fixture("california-clean"), "--baseline", folder.write("b.json", text)}, cause);
  }
}

TEST(Diff, SeptemberMendsJunesPremiumAdjustmentAndResolvesTheDepartmentsObjections) {
  SKIP_WITHOUT_SHARED();
  const std::string june = filing("california-2019-06");
  const std::string september = filing("california-2019-09");
  EXPECT_THAT(run({"diff", june, september}).out,
              HasSubstr("premium adjustment factor for 2016 Q2: 0.968 -> 1.164"));
  const Json report = run({"diff", june, september, "--format", "json"}).json();
  std::map<std::string, std::set<std::string>> statuses;
  for (const Json& finding : report["findings"])
    statuses[finding["rule"]].insert(finding["status"]);
  for (const std::string rule :
       {"premium-adjustment", "loss-trend-factor", "credibility", "permitted-range"})
    EXPECT_THAT(statuses["california." + rule], ::testing::ElementsAre("resolved")) << rule;
  EXPECT_THAT(statuses["california.rate-change-dates"], ::testing::ElementsAre("remains"));
  EXPECT_THAT(statuses["california.impact-against-template"], ::testing::ElementsAre("new"));
  EXPECT_NEAR(report["rate_review"][0]["old"]["max"], 0.034, 0.0005);
  EXPECT_NEAR(report["rate_review"][0]["new"]["max"], 0.057, 0.0005);
  EXPECT_EQ(run({"diff", june, june + "-xlsx", "--format", "json"}).json()["figures"],
            Json::array());
}

TEST(Diff, ListsOnlyTheFigureThatChangedInEachOutput) {
  const Resubmission mended("california-faulty", "standard-exhibits.md", "1.928", "1.298");
  const ScratchFolder folder;
  const auto workbook = folder.path() / "diff.xlsx";
  const std::string faulty = fixture("california-faulty");
  const Json report = run({"diff", faulty, mended, "--format", "json", "-o", workbook}).json();
  ASSERT_EQ(report["figures"].size(), 1);
  EXPECT_EQ(report["figures"][0]["old"]["value"], 1.928);
  EXPECT_EQ(report["figures"][0]["new"]["value"], 1.298);
  EXPECT_EQ(report["summary"]["resolved"], 1);
  EXPECT_EQ(report["summary"]["remains"], 8);
  EXPECT_THAT(text_of_sheet(workbook, "Changed figures"), HasSubstr("1.928 1.298"));
  EXPECT_EQ(run({"diff", faulty, mended, "--fail-on", "error"}).exit_code, 0);
  EXPECT_EQ(run({"diff", mended, faulty, "--fail-on", "error"}).exit_code, 1);
}

TEST(Diff, FindsEachPlantedSlipInTablesThatNoTemplateDescribes) {
  const Json report =
      run({"diff", fixture("homeowners-clean"), fixture("homeowners-faulty"), "--format", "json"})
          .json();
  EXPECT_EQ(report["summary"]["figures_changed"], 9);
  EXPECT_EQ(report["summary"]["figures_unmatched"], 0);
}

TEST(Diff, AFigureThatIsNowCarriedRightlyIsResolved) {
  const Json report = run({"diff", fixture("trials/personal-auto-faulty.pdf"),
                           fixture("trials/personal-auto-clean.pdf"), "--format", "json"})
                          .json();
  EXPECT_EQ(finding_of(report, "common.carried-figure")["status"], "resolved");
}

TEST(Diff, LeavingAnExhibitOutResolvesNothing) {
  const std::string faulty = fixture("california-faulty");
  const Json report =
      run({"diff", faulty, faulty + "/rate-template.md", "--format", "json"}).json();
  EXPECT_EQ(finding_of(report, kLinkRule)["status"], "unchecked");
}

Json ranges_assuming(const std::string& filing, const std::vector<std::string>& assumptions) {
  std::vector<std::string> arguments{"check", filing, "--format", "json"};
  for (const std::string& text : assumptions) arguments.insert(arguments.end(), {"--assume", text});
  const Json ranges = run(arguments).json()["rate_review"];
  for (const Json& range : ranges) {
    double level = range["filed_max"];
    for (const Json& step : range["bridge"]) level += step["on_max"].get<double>();
    EXPECT_NEAR(level, range["max"], 1e-8) << "the bridge must add up";
  }
  return ranges;
}

// 10 CCR 2644, on the figures of June's physical damage page with the department's corrections.
double june_damage_maximum(double trend, double trend_period, double years_at_current_rates,
                           double credibility) {
  const double premium = (1909700 * 1.144 + 2978650 * 1.162 + 2834974 * 1.140) * 1.001;
  const double loss =
      std::pow(1 + trend, trend_period) *
      (1255580 * 0.999 * std::pow(1 + trend, 2) + 2590855 * 0.989 * (1 + trend) + 2571668 * 0.960);
  const double denominator = 1 - 0.362 - 0.094 + 0.074;
  return credibility * loss / premium * (1 - 0.015) / denominator +
         (1 - credibility) * std::pow(1 + trend, years_at_current_rates) - 1;
}

TEST(Assumptions, MoveJunesPhysicalDamageAndCombinedMaximaAndNoOther) {
  SKIP_WITHOUT_SHARED();
  const std::string june = filing("california-2019-06");
  const Json usual = ranges_assuming(june, {});
  const double credibility = 0.518;
  const std::vector<std::pair<std::string, double>> cases{
      {"physical damage:loss-trend=7%", june_damage_maximum(0.07, 2.503, 0.496, credibility)},
      {"PD: effective date = 1/1/2020", june_damage_maximum(0.05, 3, 1.166, credibility)},
      {"pd:credibility=100%", june_damage_maximum(0.05, 2.503, 0.496, 1)},
      {"pd:credibility-standard=4,328", june_damage_maximum(0.05, 2.503, 0.496, credibility / 2)}};
  for (const auto& [assumption, maximum] : cases) {
    const Json ranges = ranges_assuming(june, {assumption});
    EXPECT_EQ(ranges[0], usual[0]) << assumption;
    EXPECT_NEAR(ranges[1]["max"], maximum, 0.002) << assumption;
    EXPECT_NE(ranges[2]["max"], usual[2]["max"]);
    EXPECT_EQ(ranges[1]["assumed"], true);
    EXPECT_EQ(ranges[2]["assumed"], true);
  }
}

TEST(Assumptions, EachThatIsListedReachesTheRangeEvenWithoutTheExhibits) {
  const std::string clean = fixture("california-clean");
  const Json usual = ranges_assuming(clean, {});
  const std::string listed = run({"explain", "assumptions"}).out;
  for (const std::string text :
       {"loss-trend=12%", "dcce-trend=12%", "premium-trend=-4%", "effective-date=1/1/2030",
        "credibility=10%", "catastrophe-factor=1.5", "yield=9%", "efficiency-standard=20%"}) {
    EXPECT_THAT(listed, HasSubstr(text.substr(0, text.find('='))));
    const double maximum = ranges_assuming(clean, {text})[0]["max"];
    EXPECT_GT(std::abs(maximum - usual[0]["max"].get<double>()), 0.002) << text;
    EXPECT_NEAR(ranges_assuming(clean + "/rate-template.md", {text})[0]["max"], maximum, 0.003)
        << text;
  }
}

TEST(Assumptions, OneForACoverageOutranksOneForAll) {
  const std::string clean = fixture("california-clean");
  const Json ranges = ranges_assuming(clean, {"bi:loss-trend=2%", "loss-trend=9%"});
  EXPECT_EQ(ranges[0]["max"], ranges_assuming(clean, {"loss-trend=2%"})[0]["max"]);
  EXPECT_EQ(ranges[1]["max"], ranges_assuming(clean, {"loss-trend=9%"})[1]["max"]);
}

TEST(Assumptions, AManifestHoldsThemUnderAnyNameAndTheCommandLineOutranksIt) {
  const std::string clean = fixture("california-clean");
  const ScratchFolder folder;
  const std::string manifest = folder.write("mine.txt", R"(<?xml version="1.0"?><!-- Mine -->
    <manifest format="1"><assume name="loss-trend" coverage="PD" value="9%"/></manifest>)");
  EXPECT_EQ(run({"check", clean, manifest, "--format", "json"}).json()["rate_review"],
            ranges_assuming(clean, {"pd:loss-trend=9%"}));
  EXPECT_EQ(
      run({"check", clean, manifest, "--assume", "property:loss-trend=1%", "--format", "json"})
          .json()["rate_review"],
      ranges_assuming(clean, {"pd:loss-trend=1%"}));
  for (const auto& [text, cause] :
       {std::pair("<manifest/>", "bad.xml:1: <manifest> needs format"),
        {"<manifest format='2'/>", "needs a later ratecheck"},
        {"<manifest format='1'>\n<assume", "bad.xml:2: not valid XML"},
        {"<manifest format='1'>\n<assume nmae='yield'/></manifest>", "bad.xml:2: <assume> has no"},
        {"<manifest format='1'>\n<assume name='x' value='1'/></manifest>",
         "bad.xml:2: \"x\" cannot"}}) {
    expect_refused({"check", clean, folder.write("bad.xml", text)}, cause);
  }
  expect_refused({"check", clean, folder.path()}, "is a manifest too");
}

TEST(Assumptions, AreMarkedInEveryOutput) {
  const ScratchFolder folder;
  const auto workbook = folder.path() / "findings.xlsx";
  const std::string words = "loss and DCCE trend of 9% for Delivery Fleet - Collision";
  for (const std::string format : {"text", "json", "sarif", "junit", "letter"}) {
    EXPECT_THAT(run({"check", fixture("california-clean"), "--assume", "coll:loss-trend=9%",
                     "--format", format, "-o", workbook})
                    .out,
                HasSubstr(words));
  }
  EXPECT_THAT(text_of_sheet(workbook, "Summary"), HasSubstr(words));
  EXPECT_THAT(text_of_sheet(workbook, "Range charts"), HasSubstr("Assumed: annual loss"));
  EXPECT_THAT(run({"check", fixture("california-clean")}).out, Not(HasSubstr("ssum")));
}

TEST(Assumptions, AMistakeIsAnsweredWithWhatCouldBeWritten) {
  for (const auto& [text, cause] : {std::pair("trend=7%", "These can: loss-trend, "),
                                    {"fleet:loss-trend=7%", "Delivery Fleet - Collision"},
                                    {"loss-trend=7", "with its % sign"},
                                    {"effective-date=soon", "must be a date"},
                                    {"loss-trend", "NAME=VALUE"}}) {
    expect_refused({"check", fixture("california-clean"), "--assume", text}, cause);
  }
  expect_refused({"check", fixture("california-clean/rate-template.md"), "--assume",
                  "credibility-standard=3000"},
                 "Exhibit 10 is not among the files");
}

}  // namespace
}  // namespace ratecheck::testing
