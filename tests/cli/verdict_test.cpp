// What a review says of the filing and of its own reach. The small filings are invented.
#include "support/filings.h"

namespace ratecheck::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

constexpr std::string_view kLoads = R"(Exhibit 2: Loads

| Line | Item | Value |
|-|-|-|
| (1) | Brokerage | 11.5% |
| (2) | Overhead | 6.1% |
| (3) | Loading | 17.6% |
| (4) | Margin | 4.0% |

(3) = (1) + (2)

(4) = (3) x (9)
)";

TEST(Verdict, APartialReviewFailsOnlyWhenAFullOneIsRequired) {
  const ScratchFolder folder;
  const std::string file = folder.write("loads.md", kLoads);
  const testing::Run plain = run({"check", file});
  EXPECT_EQ(plain.exit_code, 0);
  EXPECT_THAT(plain.out, StartsWith("Partial review: no indication was found."));
  EXPECT_EQ(run({"check", file, "--require-full"}).exit_code, 1);
  EXPECT_EQ(run({"check", fixture("california-clean"), "--require-full"}).exit_code, 0);
}

TEST(Verdict, AFormulaThatCannotBeFollowedIsAGapAndItsFigureIsNotTakenAsData) {
  const ScratchFolder folder;
  const Json summary = review_of(folder.write("loads.md", kLoads))["summary"];
  EXPECT_EQ(summary["review"], "partial");
  EXPECT_THAT(summary["gaps"].dump(),
              ::testing::AllOf(HasSubstr("Exhibit 2"), HasSubstr("(3) x (9)")));
  EXPECT_EQ(summary["checked"], 1);
  EXPECT_EQ(summary["unreached"], 1);
  EXPECT_EQ(summary["given"], 2);
}

TEST(Verdict, OpensTheSummarySheet) {
  const ScratchFolder folder;
  const auto workbook = folder.path() / "findings.xlsx";
  run({"check", folder.write("loads.md", kLoads), "-o", workbook});
  const std::string summary = text_of_sheet(workbook, "Summary");
  EXPECT_LT(summary.find("Partial review"), summary.find("Errors"));
}

TEST(Verdict, RatePagesThatWereNotRecomputedAreNoPass) {
  SKIP_WITHOUT_SHARED();
  const Json summary = review_of(shared_path("more-filings/connecticut-homeowners"))["summary"];
  EXPECT_EQ(summary["review"], "partial");
  EXPECT_EQ(summary["errors"], 0);
}

TEST(Filing, IsReadFromItsPages) {
  EXPECT_EQ(review_of(fixture("california-clean"))["filing"],
            Json::parse(R"({"company": "Larkspur Ferry Casualty Company", "state": "CA",
                            "line": "commercial auto", "packs": ["california", "common"]})"));
}

TEST(Filing, AStatesPackStaysOutOfAnotherStatesFilingThatBorrowsItsTitles) {
  const ScratchFolder folder;
  const std::string exhibits = contents(fixture("california-faulty") + "/standard-exhibits.md");
  std::string text = "State: Oregon\n\n" + exhibits;
  while (text.find("California") != std::string::npos)
    text.replace(text.find("California"), 10, "Oregon");
  const Json report = review_of(folder.write("exhibits.md", text));
  EXPECT_EQ(report["filing"]["state"], "OR");
  EXPECT_EQ(report["filing"]["packs"], Json::array({"common"}));
  EXPECT_THAT(report["findings"].dump(), Not(HasSubstr("california.")));
  // The link that is wrong is found without the form.
  EXPECT_THAT(report["findings"].dump(), HasSubstr("1.928"));
}

TEST(Manifest, NamesTheConceptOfARowWhoseWordsAreUnknown) {
  const ScratchFolder folder;
  folder.write("zones.md",
               std::string(kLoads) +
                   "\nExhibit 3: Zones\n\n| Zone | Premium |\n|-|-|\n| Coast | 412,600 |\n"
                   "| Hills | 288,150 |\n| Plain | 170,320 |\n| Altogether | 817,070 |\n");
  EXPECT_EQ(review_of(folder.path())["summary"]["errors"], 0);
  const auto name = [&](const std::string& row) {
    folder.write("manifest.xml", "<manifest format='1'>\n" + row + "</manifest>");
  };
  name("<row label='Altogether' concept='total'/>");
  EXPECT_EQ(review_of(folder.path())["findings"][0]["recomputed"]["value"],
            412600 + 288150 + 170320);
  name("<row label='Altogether' concept='whole'/>");
  expect_refused({"check", folder.path()}, "manifest.xml:2: there is no concept \"whole\"");
  name("<column label='Altogether' concept='total'/>");
  expect_refused({"check", folder.path()}, "no table has a column labelled \"Altogether\"");
}

}  // namespace
}  // namespace ratecheck::testing
