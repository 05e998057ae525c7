// `rate` on the invented manual in fixtures/manuals/example. The premiums were worked out apart
// from the engine, in decimal arithmetic.
#include <fmt/format.h>
#include <xlsxwriter.h>

#include "figure/strings.h"
#include "support/filings.h"

namespace ratecheck::testing {
namespace {

using ::testing::HasSubstr;

class Rate : public ::testing::Test {
 protected:
  static std::string example(const std::string& file) { return fixture("manuals/example/" + file); }

  static auto rate(const std::string& book, std::vector<std::string> more = {"--format", "json"}) {
    more.insert(more.begin(), {"rate", example("proposed.md"), "--current", example("current.md"),
                               "--book", book});
    return run(more);
  }

  std::string book_of(const std::string& rows) const {
    const std::string whole = contents(example("book.csv"));
    return folder_.write("book.csv", whole.substr(0, whole.find('\n') + 1) + rows);
  }

  ScratchFolder folder_;
};

TEST_F(Rate, GivesTheChangeOverallByCoverageAndAtTheExtremes) {
  const auto result = rate(example("book.csv"));
  const Json impact = result.json();
  EXPECT_EQ(result.exit_code, 0);
  EXPECT_EQ(impact["current_premium"], 10376.0);
  EXPECT_EQ(impact["premium"], 11048.0);
  EXPECT_EQ(impact["coverages"][1]["coverage"], "Collision");
  EXPECT_EQ(impact["coverages"][1]["risks"], 9);
  EXPECT_EQ(impact["coverages"][1]["current_premium"], 4122.0);
  EXPECT_EQ(impact["coverages"][1]["premium"], 4365.0);
  EXPECT_EQ(impact["largest"]["id"], "P02");
  EXPECT_EQ(impact["largest"]["premium"], 1522.5);
  // The minimum premium holds this one still.
  EXPECT_EQ(impact["smallest"]["id"], "P04");
  EXPECT_EQ(impact["smallest"]["premium"], 265.5);
}

TEST_F(Rate, PutsEachYearOnLevel) {
  const Json years = rate(example("book.csv")).json()["years"];
  ASSERT_EQ(years.size(), 2);
  EXPECT_EQ(years[0]["year"], 2025);
  EXPECT_EQ(years[0]["current_premium"], 5455.0);
  EXPECT_EQ(years[1]["current_premium"], 4921.0);
}

TEST_F(Rate, ReadsWholeNumbersThatEndInAPoint) {
  const Json impact =
      rate(book_of("A,2025.0,North,40.0,Pleasure,25/50,500.0,500.0,5.0,N,N\n")).json();
  EXPECT_EQ(impact["years"][0]["premium"], 869.5);
}

TEST_F(Rate, ShowsTheStepsOfOneRisk) {
  const std::string text = rate(example("book.csv"), {"--risk", "P02"}).out;
  EXPECT_THAT(text, ::testing::ContainsRegex("Class Factor +1.90 +755.25 +16-24 under Pleasure"));
  EXPECT_THAT(text, HasSubstr("737.124"));
  expect_refused({"rate", example("proposed.md"), "--book", example("book.csv"), "--risk", "P99"},
                 "P99");
}

// A book is worked in batches, several at a time.
TEST_F(Rate, KeepsEachRowOfALongBookInItsPlace) {
  constexpr int kCopies = 900;
  const std::string whole = contents(example("book.csv"));
  std::string rows;
  for (int copy = 0; copy < kCopies; ++copy) rows += whole.substr(whole.find('\n') + 1);
  rows +=
      "Lost,2025,Nowhere,40,Pleasure,25/50,500,500,5,N,N\n"
      "Last,2025,North,40,Pleasure,25/50,500,500,5,N,N\n";
  const Json impact = rate(book_of(rows), {"--risk", "Last", "--format", "json"}).json();
  EXPECT_EQ(impact["rated"], 12 * kCopies + 1);
  EXPECT_EQ(impact["premium"], 11048.0 * kCopies + 869.5);
  ASSERT_EQ(impact["unrated"].size(), 1);
  EXPECT_EQ(impact["unrated"][0]["row"], 12 * kCopies + 2);
  EXPECT_EQ(impact["risk"]["premium"], 869.5);
}

TEST_F(Rate, ListsAndCountsEachRowThatItCannotRate) {
  const std::string book = book_of(
      "A,2025,North,40,Pleasure,25/50,500,500,5,N,N\n"
      "B,2025,Central,40,Pleasure,25/50,500,500,5,N,N\n"
      "C,2025,North,,Pleasure,25/50,500,500,5,N,N\n"
      "D,2025,North,15,Pleasure,25/50,500,500,5,N,N\n"
      "E,2025,North,40,Pleasure,25/50,500,500,5,Perhaps,N\n"
      "F,2025,North,40,Pleasure,250/500,500,500,5,N,N\n");
  const auto result = rate(book);
  const Json impact = result.json();
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_EQ(impact["risks"], 6);
  EXPECT_EQ(impact["rated"], 1);
  EXPECT_EQ(impact["premium"], 869.5);
  std::vector<std::string> places;
  for (const Json& row : impact["unrated"])
    places.push_back(row["row"].dump() + " " + row["column"].get<std::string>());
  EXPECT_THAT(places, ::testing::ElementsAre("3 Territory", "4 Driver Age", "5 Driver Age",
                                             "6 Multi-Car", "7 BI Limit"));
  EXPECT_THAT(impact["unrated"][0]["reason"], HasSubstr("Central"));
  EXPECT_THAT(impact["unrated"][1]["reason"], HasSubstr("blank"));
  EXPECT_THAT(impact["unrated"][4]["reason"], HasSubstr("current"));
  EXPECT_THAT(rate(book, {"--format", "csv"}).out,
              ::testing::ContainsRegex("\nB,.*Central.*Terri"));
}

TEST_F(Rate, DropsACoverageOnlyForAColumnOfItsOwnName) {
  const auto premium_with = [&](const std::string& heading, const std::string& value) {
    const std::string whole = contents(example("book.csv"));
    const std::vector<std::string_view> lines = split(whole, '\n');
    const std::string book = fmt::format("{},{}\n{},{}\n", lines[0], heading, lines[1], value);
    return rate(folder_.write("book.csv", book)).json()["premium"];
  };
  EXPECT_EQ(premium_with("Collision", "N"), 453.5);
  EXPECT_EQ(premium_with("Collision Excluded", "Y"), 453.5);
  EXPECT_EQ(premium_with("Collision Warning System", "N"), 869.5);
}

TEST_F(Rate, ReadsABookFromAWorkbook) {
  const std::string path = folder_.path() / "book.xlsx";
  lxw_workbook* workbook = workbook_new(path.c_str());
  lxw_worksheet* sheet = workbook_add_worksheet(workbook, "Risks");
  const std::string csv = contents(example("book.csv"));
  lxw_row_t row = 0;
  for (const std::string_view line : split(csv, '\n')) {
    lxw_col_t column = 0;
    for (const std::string_view field : split(line, ',')) {
      if (const auto number = parse_integer(field)) {
        worksheet_write_number(sheet, row, column, *number, nullptr);
      } else if (!field.empty()) {
        worksheet_write_string(sheet, row, column, std::string(field).c_str(), nullptr);
      }
      ++column;
    }
    ++row;
  }
  workbook_close(workbook);
  EXPECT_EQ(rate(path).json()["premium"], 11048.0);
}

TEST_F(Rate, WritesAWorkbookWithAChartAndTheChanges) {
  const std::string path = folder_.path() / "impact.xlsx";
  rate(book_of("=1+1,2025,North,40,Pleasure,25/50,500,500,5,N,N\n"), {"-o", path});
  EXPECT_THAT(text_of_sheet(path, "Risks"), HasSubstr("=1+1"));
  EXPECT_THAT(text_of_sheet(path, "Manual changes"), HasSubstr("250/500"));
  EXPECT_THAT(contents(path), HasSubstr("xl/charts/chart1.xml"));
}

TEST_F(Rate, RatesTheSameFromItsOwnDraft) {
  const std::string plan =
      folder_.write("plan.xml", run({"rate", example("proposed.md"), "--draft"}).out);
  EXPECT_EQ(rate(example("book.csv"), {"--plan", plan, "--format", "json"}).json()["premium"],
            11048.0);
}

TEST_F(Rate, MarksAStepThatItMissedAsAGap) {
  std::string manual = contents(example("proposed.md"));
  const std::string step = "| 5 | Deductible Factor | | x | x |\n";
  const std::string path = folder_.write("manual.md", manual.erase(manual.find(step), step.size()));
  EXPECT_THAT(run({"rate", path, "--draft"}).out,
              HasSubstr("<gap>No step uses \"Deductible Factors\""));
  expect_refused({"rate", path, "--book", example("book.csv")}, "1 gap");
}

TEST_F(Rate, GivesTheSamePremiumInAnotherHousesWords) {
  for (const auto& [ours, theirs] : std::vector<std::pair<std::string, std::string>>{
           {"| Base Rate | x | x | x |", "| Base Rate | $ | $ | $ |"},
           {"| Step |", "| Line |"},
           {"Base Rate", "Base Class Premium"},
           {"Rate Manual", "Rule Guide"}}) {
    const std::string manual =
        folder_.write("manual.md", replaced(contents(example("proposed.md")), ours, theirs));
    EXPECT_EQ(
        run({"rate", manual, "--book", example("book.csv"), "--format", "json"}).json()["premium"],
        11048.0)
        << theirs;
  }
}

TEST_F(Rate, DraftsTheTablesInOrderWhereTheStepsFindFewOfThem) {
  std::string manual = contents(example("proposed.md"));
  const std::size_t first = manual.find("| 2 |");
  manual.replace(
      first, manual.find("| 8 |") - first,
      "| 2 | Alpha | x | x | x |\n| 3 | Beta | x | x | x |\n| 4 | Gamma | x | x | x |\n");
  const std::string draft = run({"rate", folder_.write("manual.md", manual), "--draft"}).out;
  EXPECT_THAT(draft, HasSubstr("These steps are its tables, in order."));
  EXPECT_THAT(draft, HasSubstr(R"(table="Vehicle Age Factors")"));
}

TEST_F(Rate, NamesTheLineOfAMistakeInAPlan) {
  for (const auto& [step, cause] : std::vector<std::pair<std::string, std::string>>{
           {R"(<start table="Symbols"/>)", "Symbols"},
           {R"(<start value="1 +"/>)", "plan.xml:3"},
           {R"(<start value="1" table="Base Rates"/>)", "just one of"},
           {R"(<start for="Towing" value="1"/>)", "Towing"},
           {R"(<start text="a surcharge of #"/>)", "a surcharge of"},
           {"<gap>Settle this.</gap>", "Settle this."}}) {
    const std::string plan = folder_.write(
        "plan.xml", "<plan format='1'>\n<premium for='Collision'>\n" + step + "</premium></plan>");
    const std::vector<std::string> command{
        "rate", example("proposed.md"), "--book", example("book.csv"), "--plan", plan};
    expect_refused(command, cause);
    expect_refused(command, "plan.xml:3");
  }
  expect_refused({"rate", example("proposed.md"), "--book", example("book.csv"), "--plan",
                  folder_.write("next.xml", "<plan format='2'/>")},
                 "format");
}

TEST_F(Rate, InterpolatesExtendsAndRoundsHalvesUp) {
  const std::string manual = folder_.write("manual.md", R"(# Dwelling Manual

## Key Factors

| Limit | Factor |
|-|-|
| 100,000 | 1.000 |
| 200,000 | 1.500 |
| Each additional 10,000 | 0.040 |
)");
  const std::string plan = folder_.write("plan.xml", R"(<plan format="1"><premium for="Fire">
    <start value="100.10"/><multiply table="Key Factors" between="interpolate"/><round to="0.01"/>
  </premium></plan>)");
  const auto premium_at = [&](const std::string& limit) {
    const std::string book = folder_.write("book.csv", "Policy,Limit\nA," + limit + "\n");
    return run({"rate", manual, "--book", book, "--plan", plan, "--format", "json"}).json();
  };
  EXPECT_EQ(premium_at("130000")["premium"], 115.12);  // 115.115, which is less in binary.
  EXPECT_EQ(premium_at("250000")["premium"], 170.17);
  EXPECT_EQ(premium_at("90000")["rated"], 0);
}

}  // namespace
}  // namespace ratecheck::testing
