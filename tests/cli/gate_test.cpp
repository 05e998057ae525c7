// Nothing is lost, and nothing passes unread. Every file here is invented.
#include <fmt/format.h>

#include "figure/strings.h"
#include "read/reading.h"
#include "read/zip_archive.h"
#include "support/filings.h"

namespace ratecheck::testing {
namespace {

constexpr const char* kLossExhibit = R"(Exhibit 2: Developed Losses

| Year | Reported Losses | Development Factor | Ultimate Losses |
|-|-|-|-|
| 2019 | 812,340 | 1.012 | 822,088 |
| 2020 | 655,910 | 1.048 | 687,394 |
| 2021 | 934,220 | 1.135 | 1,060,340 |
| 2022 | 701,480 | 1.426 | 1,000,310 |
| 2023 | 468,050 | 1.873 | 876,658 |
| 2024 | 291,730 | 2.941 | 857,978 |
| Total | 3,863,730 | | 5,304,768 |
)";

class Gate : public ::testing::Test {
 protected:
  Gate() { folder_.write("filing/losses.md", kLossExhibit); }

  std::string path(const std::string& name) const { return folder_.path() / name; }
  testing::Run check(std::vector<std::string> options = {"--format", "json"}) const {
    options.insert(options.begin(), {"check", path("filing")});
    return run(options);
  }
  Lines disputed_after(const std::vector<std::pair<std::string, std::string>>& changes) const {
    std::string text = kLossExhibit;
    for (const auto& [from, to] : changes) text = replaced(text, from, to);
    folder_.write("filing/losses.md", text);
    const Json report = check().json();
    Lines texts;
    for (const Json& finding : report["findings"]) {
      for (const Json& place : finding["locations"]) {
        if (place["role"] == "disputed") texts.push_back(place["text"]);
      }
    }
    return texts;
  }
  // Saved again as another program would, with the first `from` in one part changed.
  void edit(const std::string& name, const std::string& part, const std::string& from,
            const std::string& to) const {
    const std::string bytes = contents(path(name));
    ReadBudget budget({});
    ZipArchive archive(name, bytes, budget);
    Members members;
    for (const auto& member : archive.members())
      members[member.name] = archive.read_at(member.index);
    members[part].replace(members[part].find(from), from.size(), to);
    folder_.write(name, zipped(members));
  }
  Lines files() const {
    Lines names;
    for (const auto& entry : std::filesystem::directory_iterator(folder_.path()))
      names.push_back(entry.path().filename());
    std::ranges::sort(names);
    return names;
  }

  ScratchFolder folder_;
};

TEST_F(Gate, APlaceholderIsNamedAndFailsTheRunUnlessTheManifestLeavesItOut) {
  EXPECT_EQ(check().exit_code, 0);
  for (const char* text : {"version https://git-lfs.github.com/spec/v1\noid sha256:0f\nsize 9120\n",
                           "<!DOCTYPE html><title>Sign in</title><table><input type=\"password\">",
                           "<?xml version=\"1.0\"?><Error><Code>AccessDenied</Code></Error>"}) {
    folder_.write("filing/trend.pdf", text);
    const testing::Run result = check({"--format", "json", "--fail-on", "never"});
    EXPECT_EQ(result.exit_code, 1) << text;
    EXPECT_EQ(result.json()["unrecognized"][0]["file"], "trend.pdf");
    EXPECT_GT(result.json()["summary"]["checked"], 0);
  }
  EXPECT_THAT(check({"--format", "junit"}).out, HasSubstr("failures=\"1\""));
  expect_refused({"check", path("filing/trend.pdf")}, "fetch the file itself");
  folder_.write("filing/manifest.xml",
                R"(<manifest format="1"><file path="losses.md"/></manifest>)");
  EXPECT_EQ(check().exit_code, 0);
}

TEST_F(Gate, WhatStandsWhereADerivedFigureBelongsIsQuestioned) {
  EXPECT_EQ(disputed_after({{"5,304,768", "#REF!"}}), Lines{"#REF!"});
  EXPECT_EQ(disputed_after({{"5,304,768", "5,304,76"}}), Lines{"5,304,76"});
  EXPECT_THAT(disputed_after({{"1,060,340", "1,O60,340"}}), ::testing::Contains("1,O60,340"));
}

TEST(Forms, AMistypedFigureIsQuestioned) {
  const Resubmission mistyped("california-clean", "standard-exhibits.md", "| 1.298 |",
                              "| 1.2.98 |");
  const Json report = review_of(std::string(mistyped));
  EXPECT_EQ(report["findings"][0]["locations"][0]["text"], "1.2.98");
}

TEST_F(Gate, ASecondSlipDoesNotExcuseTheFirst) {
  EXPECT_THAT(disputed_after({{"687,394", "697,394"}, {"876,658", "866,658"}}),
              ::testing::UnorderedElementsAre("697,394", "866,658"));
}

TEST_F(Gate, AnotherProgramsMemorandumIsNoEarlierVersion) {
  const auto memorandum = [](const char* day, const char* program, const std::string& exhibit) {
    return fmt::format("Actuarial Memorandum\n\nDate: {}\n\nProgram: {}\n\n{}", day, program,
                       exhibit);
  };
  const std::string faulty = replaced(kLossExhibit, "687,394", "697,394");
  folder_.write("filing/losses.md", memorandum("3/4/2025", "Boats", kLossExhibit));
  folder_.write("filing/other.md", memorandum("3/1/2025", "Boats", faulty));
  EXPECT_EQ(check().exit_code, 0);
  folder_.write("filing/other.md", memorandum("3/1/2025", "Yachts", faulty));
  EXPECT_EQ(check().exit_code, 1);
}

TEST(Copies, AnErrorInEitherIsFoundWhateverItsName) {
  const std::string sound = contents(fixture("california-clean/standard-exhibits.md"));
  const std::string faulty = contents(fixture("california-faulty/standard-exhibits.md"));
  for (const char* name : {"archive/exhibits.md", "exhibits - Copy.md", "old exhibits.md"}) {
    const ScratchFolder folder;
    folder.write("exhibits.md", faulty);
    folder.write(name, sound);
    const Json report = review_of(folder.path());
    const auto finding = std::ranges::find(report["findings"], "california.link-ratio",
                                           [](const Json& one) { return one["rule"]; });
    ASSERT_NE(finding, report["findings"].end()) << name;
    EXPECT_EQ((*finding)["locations"][0]["file"], "exhibits.md");
  }
}

TEST_F(Gate, ASheetAddedToAFindingsWorkbookIsNamed) {
  run({"check", fixture("california-faulty"), "-o", path("filing/findings.xlsx")});
  EXPECT_EQ(check().json()["unrecognized"], Json::array());
  edit("filing/findings.xlsx", "xl/workbook.xml", "<sheet ",
       R"(<sheet name="New trend" sheetId="99" r:id="rId1"/><sheet )");
  EXPECT_THAT(check({}).out, HasSubstr("findings.xlsx: not read: New trend"));
}

TEST_F(Gate, AnythingOutsideTheRootOfAConfigurationIsRefused) {
  for (const char* rest : {R"(<rule id="common.total" severity="off"/>)", "total: off"}) {
    folder_.write("settings.xml",
                  std::string("<configuration format=\"1\"/>\n<!-- A remark. -->\n") + rest);
    expect_refused({"check", path("filing"), "--config", path("settings.xml")},
                   "settings.xml:3: this stands outside <configuration>");
  }
}

TEST_F(Gate, AWorkbookThatIsNotAsRatecheckWroteItIsKept) {
  const std::string exhibit = contents(fixture("homeowners-clean.xlsx"));
  folder_.write("a.xlsx", exhibit);
  EXPECT_THAT(check({"-o", path("a.xlsx")}).err, HasSubstr("kept as " + path("a.kept-1.xlsx")));
  EXPECT_EQ(contents(path("a.kept-1.xlsx")), exhibit);

  EXPECT_EQ(check({"-o", path("a.xlsx")}).err, "");
  edit("a.xlsx", "xl/sharedStrings.xml", "Findings", "Ask the pricing team");
  const std::string typed_in = contents(path("a.xlsx"));
  check({"-o", path("a.xlsx")});
  EXPECT_EQ(contents(path("a.kept-2.xlsx")), typed_in);
  EXPECT_EQ(files(), (Lines{"a.kept-1.xlsx", "a.kept-2.xlsx", "a.xlsx", "filing"}));
}

// Each row's share of the premium, and its running total.
std::string long_listing(int rows) {
  const auto premium = [](int row) { return 1000 + (row * 7919LL) % 90001; };
  double total = 0;
  for (int row = 0; row < rows; ++row) total += static_cast<double>(premium(row));
  std::string text = "Class,(1) Premium,Share,Cumulative Premium,(4) = (1) / Sum of (1)\n";
  long long running = 0;
  for (int row = 0; row < rows; ++row) {
    const double share = 100 * static_cast<double>(premium(row)) / total;
    running += premium(row);
    text += fmt::format("C{},{},{:.6f}%,{},{:.5f}%\n", row, premium(row), share,
                        running + (row == rows / 3 ? 9000 : 0), share);
  }
  return text;
}

TEST_F(Gate, ALongListingIsCheckedInLittleMemory) {
  const testing::Run result =
      run({"check", folder_.write("long.csv", long_listing(6000)), "--format", "json"},
          "ulimit -d 400000; ");
  ASSERT_EQ(result.exit_code, 1) << result.err;
  const Json report = result.json();
  ASSERT_EQ(report["findings"].size(), 1U);
  EXPECT_EQ(report["findings"][0]["locations"][0]["line"], 2002);
  EXPECT_GT(report["summary"]["checked"], 15000);
}

TEST_F(Gate, ALackOfMemoryIsNamedAndABatchGoesOn) {
  folder_.write("filing/long.csv", long_listing(60000));
  const std::string little = "ulimit -d 150000; ";
  const testing::Run one = run({"check", path("filing/long.csv")}, little);
  EXPECT_EQ(one.exit_code, 2);
  EXPECT_THAT(one.err, HasSubstr("long.csv: there is not enough memory"));
  const testing::Run batch = run({"batch", path("filing"), "-o", path("out")}, little);
  EXPECT_EQ(batch.exit_code, 2);
  EXPECT_THAT(batch.out, HasSubstr("Reviewed 1 of 2 filings"));
}

TEST_F(Gate, AnInterruptedRunLeavesNoTemporaryFile) {
  folder_.write("filing/long.csv", long_listing(8000));
  // The script runs the program, and ends it as soon as its temporary file is there.
  const auto script = folder_.write("filing/.interrupt", fmt::format(R"("$@" &
while kill -0 $! && ! ls -A '{}' | grep -q tmp; do sleep 0.01; done
kill -TERM $!; wait $!)",
                                                                     folder_.path().string()));
  constexpr int kEndedByTerm = 143;
  EXPECT_EQ(run({"check", path("filing"), "-o", path("a.xlsx")}, "sh '" + script.string() + "' ")
                .exit_code,
            kEndedByTerm);
  EXPECT_EQ(files(), Lines{"filing"});
}

TEST_F(Gate, SarifIsValidOnExitTwoAndPointsAtAZipItself) {
  const testing::Run refused = run({"check", path("missing"), "--format", "sarif"});
  EXPECT_EQ(refused.exit_code, 2);
  EXPECT_EQ(refused.json()["runs"][0]["invocations"][0]["executionSuccessful"], false);

  folder_.write("sent/all.zip",
                zipped({{"b/losses.md", replaced(kLossExhibit, "687,394", "697,394")}}));
  const Json result = run({"check", "sent", "--format", "sarif"}, "cd '" + path("") + "' && ")
                          .json()["runs"][0]["results"][0];
  EXPECT_EQ(result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"], "sent/all.zip");
  EXPECT_THAT(result["locations"][0]["message"]["text"], HasSubstr("all.zip/b/losses.md:6"));
  EXPECT_TRUE(result["partialFingerprints"].contains("primaryLocationLineHash"));
}

TEST_F(Gate, ASkippedTestHasItsReasonAsItsContent) {
  EXPECT_THAT(check({"--format", "junit"}).out,
              HasSubstr(">it applies to nothing in this filing</skipped>"));
}

}  // namespace
}  // namespace ratecheck::testing
