// The contract of the commands, on the invented filings.
#include <gmock/gmock.h>

#include "read/filing_reader.h"
#include "support/program.h"

namespace ratecheck::testing {
namespace {

using ::testing::HasSubstr;

TEST(Check, ReportsMatchThoseKeptInTheProject) {
  for (const auto& entry : std::filesystem::directory_iterator(source_path("reports"))) {
    if (entry.path().extension() != ".txt") continue;
    EXPECT_EQ(run({"check", fixture(entry.path().stem())}).out, contents(entry.path()))
        << "scripts/refresh rewrites it";
  }
  EXPECT_EQ(run({"rules", "--format", "markdown"}).out, contents(source_path("docs/rules.md")));
}

TEST(Check, FindsEachPlantedFaultWithItsRightValueAndNothingElse) {
  const Json answers = Json::parse(contents(fixture("california-faulty.answers.json")));
  const Json report = review_of(fixture("california-faulty"));
  std::set<std::string> explained;
  for (const Json& fault : answers["faults"]) {
    const auto is_fault = [&](const Json& place) {
      return place["file"] == fault["file"] && place["line"] == fault["line"] &&
             place["role"] == "disputed" &&
             place["text"].get<std::string>().ends_with(fault["printed"].get<std::string>());
    };
    const auto finding = std::ranges::find_if(report["findings"], [&](const Json& f) {
      return std::ranges::any_of(f["locations"], is_fault);
    });
    ASSERT_NE(finding, report["findings"].end()) << fault;
    explained.insert((*finding)["id"]);
    if ((*finding)["severity"] == "error") {
      EXPECT_THAT((*finding)["message"].get<std::string>(), HasSubstr(fault["right"]));
    }
  }
  for (const Json& finding : report["findings"]) {
    EXPECT_TRUE(explained.contains(finding["id"]) ||
                finding["rule"] == "california.permitted-range")
        << finding;
  }
  ASSERT_EQ(report["rate_review"].size(), answers["ranges"].size());
  for (std::size_t i = 0; i < answers["ranges"].size(); ++i) {
    for (const char* field : {"proposed", "filed_min", "filed_max", "min", "max"}) {
      EXPECT_NEAR(report["rate_review"][i][field], answers["ranges"][i][field], 0.001)
          << i << field;
    }
  }
}

TEST(Check, ExitCodesFollowTheFindings) {
  EXPECT_EQ(run({"check", fixture("california-clean"), "--fail-on", "warning"}).exit_code, 0);
  EXPECT_EQ(run({"check", fixture("california-faulty")}).exit_code, 1);
  EXPECT_EQ(run({"check", fixture("california-faulty"), "--fail-on", "never"}).exit_code, 0);
  const ScratchFolder folder;
  const std::string text = contents(fixture("california-clean/standard-exhibits.md"));
  const auto negative =
      folder.write("a.md", text.substr(0, text.find("Non-Catastrophe Incurred DCCE Development")));
  EXPECT_EQ(run({"check", negative}).exit_code, 0);
  EXPECT_EQ(run({"check", negative, "--fail-on", "warning"}).exit_code, 1);
}

TEST(Check, WhatCannotBeReviewedIsExitTwoWithTheCause) {
  const ScratchFolder folder;
  const std::string prose = folder.write("letter.txt", "We enclose our filing.\n");
  const std::string input =
      folder.write("exhibit.xlsx", contents(fixture("homeowners-faulty.xlsx")));
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
      {{"check", fixture("california-clean"), folder.path() / "absent.xlsx"}, "absent.xlsx"},
      {{"check", prose}, "letter.txt: nothing could be checked"},
      {{"check", fixture("california-clean"), "-o", folder.path() / "no/such/out.xlsx"},
       "out.xlsx: cannot be written"},
      {{"check", fixture("california-clean"), input, "-o", input}, "is one of the inputs"},
      {{"check", fixture("california-clean"), "--format", "yaml"}, "--format"},
      {{"check"}, "PATH"},
      {{"explain", "premium-adjustment"}, "california.premium-adjustment"},
      {{}, "Usage"}};
  for (const auto& [arguments, cause] : cases) {
    const testing::Run result = run(arguments);
    EXPECT_EQ(result.exit_code, 2) << cause;
    EXPECT_THAT(result.err, HasSubstr(cause));
    EXPECT_EQ(result.out, "");
  }
  EXPECT_EQ(contents(prose), "We enclose our filing.\n");
}

TEST(Check, FilesMayComeUnderAnyNameInAnyOrderOrJoined) {
  const ScratchFolder apart;
  const ScratchFolder joined;
  std::string all;
  char name = 'z';
  for (const auto& file : files_of({fixture("california-faulty")})) {
    apart.write(std::string(1, name--), contents(file));
    all.insert(0, contents(file));
  }
  const auto expected = essence_of(review_of(fixture("california-faulty")));
  EXPECT_EQ(essence_of(review_of(apart.path())), expected);
  EXPECT_EQ(essence_of(review_of(joined.write("filing.txt", all))), expected);
}

TEST(Check, ARangeSaysWhichInputsHadNoSupport) {
  const Json report = review_of(fixture("california-faulty/rate-template.md"));
  EXPECT_GT(report["rate_review"][0]["unverified_inputs"], 0);
  EXPECT_THAT(report["skipped"].dump(), HasSubstr("Exhibit 4 is not among the files"));
}

TEST(Workbook, HasLiveFormulasOverTheFiledFiguresAndKeepsTextAsText) {
  const ScratchFolder folder;
  const std::string note = folder.write("note.md", "=HYPERLINK(\"x\")\n");
  const auto file = folder.path() / "findings.xlsx";
  ASSERT_EQ(run({"check", fixture("california-faulty"), note, "-o", file}).exit_code, 1);
  const Document workbook = read_document("findings.xlsx", contents(file));
  std::vector<std::string> sheets;
  std::map<std::string, Cell> cells;
  for (const Page& page : workbook.pages) {
    sheets.push_back(page.sheet);
    for (const Row& row : page.rows) {
      for (const Cell& cell : row.cells) cells.try_emplace(page.sheet + " " + cell.text, cell);
    }
  }
  EXPECT_THAT(sheets,
              ::testing::ElementsAre("Summary", "Findings", "Indication", "Range charts",
                                     "Trend charts", "Development charts", "Corrected range",
                                     "Recomputation", "Working", "As filed", "Rules", "Files"));
  // The mistyped link ratio, whose right value is 1.298.
  EXPECT_THAT(cells.lower_bound("Recomputation 1.2975")->second.formula,
              ::testing::MatchesRegex(R"('As filed'!\$D\$[0-9]+/'As filed'!\$C\$[0-9]+)"));
  EXPECT_EQ(cells.at("As filed =HYPERLINK(\"x\")").formula, "");
  EXPECT_TRUE(cells.contains("Files " + read_document("note.md", contents(note)).sha256));
}

TEST(Packs, AUsersRuleIsAddedWithoutRebuilding) {
  const ScratchFolder folder;
  folder.write("house.xml",
               R"(<rules format="1"><rule id="house.cap" severity="error" category="house">
    <title>No change above 5%</title><at-most figure="general.proposed">5%</at-most></rule></rules>)");
  const testing::Run result = run({"check", "--rules", folder.path(), fixture("california-clean")});
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_THAT(result.out, HasSubstr("[house.cap]"));
}

TEST(Commands, InspectRulesExplainHelpAndVersion) {
  const Json pages =
      run({"inspect", fixture("california-clean/annual-statement.md"), "--format", "json"})
          .json()["pages"];
  EXPECT_EQ(pages[0]["cells"][1], (Json{{"cell", "A3"},
                                        {"kind", "text"},
                                        {"text", "ANNUAL STATEMENT EXTRACT"},
                                        {"value", "ANNUAL STATEMENT EXTRACT"}}));
  EXPECT_THAT(run({"inspect", fixture("california-clean"), "--figures"}).out,
              HasSubstr("general.proposed[coverage = Delivery Fleet - Collision] is 4.2%"));
  EXPECT_THAT(run({"rules"}).out, HasSubstr("california.credibility "));
  EXPECT_THAT(run({"explain", "california.credibility"}).out, HasSubstr("square_root_credibility"));
  EXPECT_THAT(run({"check", "--help"}).out, HasSubstr("--fail-on"));
  EXPECT_THAT(run({"--version"}).out, ::testing::MatchesRegex("ratecheck [0-9.]+\n"));
}

}  // namespace
}  // namespace ratecheck::testing
