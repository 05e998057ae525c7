// The letter, the outputs for CI, batches, and what a team sets up for itself.
#include <gmock/gmock.h>
#include <re2/re2.h>

#include <pugixml.hpp>
#include <set>

#include "document/address.h"
#include "read/zip_archive.h"
#include "support/filings.h"

namespace ratecheck::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

std::string report_as(const std::string& format, const std::string& filing) {
  return run({"check", filing, "--format", format}).out;
}

std::size_t count_in_xml(const std::string& xml, const char* query) {
  pugi::xml_document document;
  EXPECT_TRUE(document.load_string(xml.c_str()));
  return document.select_nodes(query).size();
}

TEST(Letter, JuneGivesTheObjectionsAndTheDepartmentsMaximum) {
  SKIP_WITHOUT_SHARED();
  const std::string letter = report_as("letter", filing("california-2019-06"));
  for (const char* text :
       {"## Commercial Auto - Liability\n\n1. ", "rate-template.md:257",
        "0.968 as filed, against 1.164", "Authority: 10 CCR 2644.23",
        "Request: ", "| 9.4% | -22.0% to 14.9% | -29.8% | 3.4% | Above the maximum |"}) {
    EXPECT_THAT(letter, HasSubstr(text));
  }
}

TEST(Junit, JuneHasAFailureForEachError) {
  SKIP_WITHOUT_SHARED();
  const std::string june = filing("california-2019-06");
  const std::string xml = report_as("junit", june);
  EXPECT_EQ(count_in_xml(xml, "//failure"), review_of(june)["summary"]["errors"]);
  EXPECT_EQ(count_in_xml(xml, "//testcase[@classname='california.premium-adjustment']/failure"), 2);
}

TEST(Junit, FailuresFollowFailOn) {
  const std::string faulty = fixture("california-faulty");
  EXPECT_EQ(count_in_xml(report_as("junit", faulty), "//testsuite[@failures=7]//failure"), 7);
  EXPECT_EQ(count_in_xml(run({"check", faulty, "--format", "junit", "--fail-on", "warning"}).out,
                         "//failure"),
            9);
  EXPECT_EQ(count_in_xml(report_as("junit", fixture("california-clean")), "//failure"), 0);
}

TEST(Sarif, HasAResultForEachFindingWithHelpAPathInTheCheckoutAndAStableFingerprint) {
  const Json log = run({"check", "fixtures/california-faulty", "--format", "sarif"},
                       "cd '" + source_path("").string() + "' && ")
                       .json();
  EXPECT_EQ(log["version"], "2.1.0");
  const Json& results = log["runs"][0]["results"];
  const Resubmission moved("california-faulty", "rate-template.md", "\n", "\n\n\n");
  const Json later = Json::parse(report_as("sarif", moved))["runs"][0]["results"];
  ASSERT_EQ(results.size(), 9);
  for (std::size_t i = 0; i < results.size(); ++i) {
    const Json& rule =
        log["runs"][0]["tool"]["driver"]["rules"][results[i]["ruleIndex"].get<std::size_t>()];
    EXPECT_EQ(rule["id"], results[i]["ruleId"]);
    EXPECT_THAT(rule["help"]["text"].get<std::string>(), HasSubstr("What to do"));
    EXPECT_EQ(results[i]["partialFingerprints"], later[i]["partialFingerprints"]);
  }
  EXPECT_EQ(results[0]["locations"][0]["physicalLocation"], Json::parse(R"({
    "artifactLocation": {"uri": "fixtures/california-faulty/rate-template.md"},
    "region": {"startLine": 28}})"));
}

TEST(Outputs, TheSameInputGivesTheSameBytes) {
  for (const std::string format : {"text", "json", "sarif", "junit", "letter"}) {
    EXPECT_EQ(report_as(format, fixture("california-faulty")),
              report_as(format, fixture("california-faulty")));
  }
}

void expect_the_same_on_any_threads(const std::string& filing) {
  const ScratchFolder folder;
  const auto outputs = [&](const std::string& jobs) {
    const auto workbook = folder.path() / (jobs + ".xlsx");
    const testing::Run result =
        run({"check", filing, "--format", "json", "--jobs", jobs, "-o", workbook});
    EXPECT_EQ(result.exit_code, 1) << result.err;
    return result.out + contents(workbook);
  };
  const std::string alone = outputs("1");
  for (const char* jobs : {"2", "7"}) EXPECT_TRUE(outputs(jobs) == alone) << filing << " " << jobs;
}

TEST(Outputs, DoNotDependOnTheNumberOfThreads) {
  for (const char* name : {"california-faulty", "homeowners-faulty", "homeowners-faulty.xlsx"})
    expect_the_same_on_any_threads(fixture(name));
  SKIP_WITHOUT_SHARED();
  for (const char* name : {"california-2019-06-xlsx", "kentucky-personal-auto.pdf"})
    expect_the_same_on_any_threads(filing(name));
}

TEST(Outputs, TheWorkbookKeepsTextThatLooksLikeItsOwnMarkup) {
  const ScratchFolder folder;
  const std::vector<std::string> texts{"_x0041_ <c> &amp; ]]>", "<r><t>rich</t></r>", "{=A1}"};
  std::string notes;
  for (const std::string& text : texts) notes += "\"" + text + "\",1,2\n";
  folder.write("filing/notes.csv", notes);
  folder.write("filing/indication.md", contents(fixture("homeowners-clean/indication.md")));
  run({"check", folder.path() / "filing", "-o", folder.path() / "findings.xlsx"});
  const std::string as_filed = text_of_sheet(folder.path() / "findings.xlsx", "As filed");
  for (const std::string& text : texts) EXPECT_THAT(as_filed, HasSubstr(text));
}

TEST(Outputs, AWorkbookIsNotWrittenUnderTheNameOfAnotherFormat) {
  const ScratchFolder folder;
  const std::string report = folder.write("report.JSON", "{}");
  expect_refused({"check", fixture("homeowners-clean"), "-o", report}, "name it .xlsx");
  EXPECT_EQ(contents(report), "{}");
}

TEST(Outputs, TextFromAFilingStaysText) {
  const ScratchFolder folder;
  const std::string file = folder.write(
      "[a](b) <i>&amp;\x1b.md", contents(fixture("california-faulty/standard-exhibits.md")));
  EXPECT_THAT(report_as("letter", file), HasSubstr(R"(\[a\](b) \<i\>\&amp;)"));
  EXPECT_EQ(count_in_xml(report_as("junit", file), "//failure[contains(., '<i>&amp;')]"), 1);
  EXPECT_THAT(report_as("sarif", file), HasSubstr("%5Ba%5D%28b%29%20%3Ci%3E"));
  for (const char* format : {"text", "junit", "letter"})
    EXPECT_THAT(report_as(format, file), Not(HasSubstr("\x1b")));
}

// A sort treats a row's formulas as copied, and leaves every reference to the row as it was.
// scripts/sorts_are_safe.py has LibreOffice do it.
void expect_no_sort_to_matter(const std::filesystem::path& file,
                              const std::set<std::string>& expected_sortable) {
  const std::string bytes = contents(file);
  const Document workbook = read_document("workbook.xlsx", bytes);
  ReadBudget budget({});
  ZipArchive archive("workbook.xlsx", bytes, budget);
  std::set<std::string> sortable;
  for (int number = 0; const Page& page : workbook.pages) {
    const std::string part = "xl/worksheets/sheet" + std::to_string(++number) + ".xml";
    if (archive.read(part).value_or("").find("<autoFilter") != std::string::npos)
      sortable.insert(page.sheet);
  }
  EXPECT_EQ(sortable, expected_sortable);

  // A cell or a range, but not a function such as LOG10.
  const RE2 reference(
      R"((?:'([^']+)'!|(\w+)!)?\$?[A-Z]+(\$?)(\d+)(?::\$[A-Z]+\$\d+)?(?:[^(\d]|$))");
  for (const Page& page : workbook.pages) {
    for (const Row& row : page.rows) {
      for (const Cell& cell : row.cells) {
        const std::string formula(cell.formula);
        re2::StringPiece rest(formula);
        std::string quoted;
        std::string bare;
        std::string row_sign;
        int target_row = 0;
        while (RE2::FindAndConsume(&rest, reference, &quoted, &bare, &row_sign, &target_row)) {
          const std::string sheet = quoted + bare;
          const bool in_own_row = sheet.empty() && row_sign.empty() && target_row == row.number;
          const bool is_fixed =
              !row_sign.empty() && !sortable.contains(sheet.empty() ? page.sheet : sheet);
          ASSERT_TRUE(in_own_row || is_fixed) << page.sheet << ":" << row.number << " " << formula;
        }
      }
    }
  }
}

TEST(Sorting, NoFormulaDependsOnTheOrderOfASortableSheet) {
  const ScratchFolder folder;
  const auto workbook = folder.path() / "findings.xlsx";
  run({"check", fixture("california-faulty"), "--assume", "loss-trend=4%", "-o", workbook});
  expect_no_sort_to_matter(workbook, {"Findings", "Recomputation", "Rules"});
  run({"check", fixture("homeowners-faulty.xlsx"), "-o", workbook});
  expect_no_sort_to_matter(workbook, {"Findings", "Recomputation", "Rules"});
}

TEST(Charts, AreNativeAndTheirBridgeEndsAtTheCorrectedMaximum) {
  const ScratchFolder folder;
  const auto workbook = folder.path() / "findings.xlsx";
  run({"check", fixture("california-faulty"), "-o", workbook});
  EXPECT_NE(contents(workbook).find("xl/charts/chart1.xml"), std::string::npos);
  EXPECT_THAT(text_of_sheet(workbook, "Range charts"),
              HasSubstr("premium adjustment factor -6.2 12.5% 6.3%"));
  EXPECT_THAT(text_of_sheet(workbook, "Trend charts"), HasSubstr("Fit to 12 points"));
  EXPECT_THAT(text_of_sheet(workbook, "Development charts"), HasSubstr(" 1.928 "));
}

TEST(Charts, KeepACopyOfTheCellsThatTheyPlot) {
  const ScratchFolder folder;
  run({"check", fixture("california-faulty"), "-o", folder.path() / "findings.xlsx"});
  const std::string bytes = contents(folder.path() / "findings.xlsx");
  const Document workbook = read_document("findings.xlsx", bytes);
  ReadBudget budget({});
  ZipArchive archive("findings.xlsx", bytes, budget);
  int compared = 0;
  for (const ZipArchive::Member& member : archive.members()) {
    if (!member.name.starts_with("xl/charts/")) continue;
    pugi::xml_document chart;
    ASSERT_TRUE(chart.load_string(archive.read_at(member.index).c_str())) << member.name;
    for (const pugi::xpath_node& point : chart.select_nodes("//c:val//c:pt | //c:yVal//c:pt")) {
      const std::string range = point.node().parent().parent().child_value("c:f");
      const auto start = range.find('!') + 1;
      const auto first =
          parse_reference(range.substr(start, range.find(':') - start)).value_or(CellReference{});
      const auto page = std::ranges::find(workbook.pages, range.substr(1, start - 3), &Page::sheet);
      ASSERT_NE(page, workbook.pages.end()) << range;
      const auto row = std::ranges::find(
          page->rows, first.row + point.node().attribute("idx").as_int(), &Row::number);
      ASSERT_NE(row, page->rows.end()) << range;
      const Cell* cell = row->at(first.column - 1);
      ASSERT_NE(cell, nullptr) << range;
      EXPECT_DOUBLE_EQ(point.node().child("c:v").text().as_double(), cell->number.value) << range;
      ++compared;
    }
  }
  EXPECT_GT(compared, 100);
}

// script(1) gives the program a terminal.
std::string on_terminal(const std::string& environment, const std::string& arguments) {
  const ScratchFolder folder;
  const auto out = folder.path() / "out";
  const std::string command = "env -u NO_COLOR TERM=xterm " + environment +
                              " script -qc \"'" RATECHECK_PROGRAM "' " + arguments +
                              "\" /dev/null </dev/null >'" + out.string() + "'";
  return std::system(command.c_str()) == -1 ? "" : contents(out);
}

TEST(Terminal, ColourAndProgressAppearOnlyThere) {
  const std::string check = "check '" + fixture("california-faulty") + "'";
  const std::string red = "\x1b[31merror:\x1b[0m";
  const std::string coloured = on_terminal("", check);
  if (coloured.empty()) GTEST_SKIP() << "needs script(1) and a pseudo-terminal";
  EXPECT_THAT(coloured, HasSubstr(red));
  EXPECT_THAT(on_terminal("NO_COLOR=1", check), Not(HasSubstr("\x1b")));
  EXPECT_THAT(run({"check", fixture("california-faulty"), "--color", "always"}).out,
              HasSubstr(red));
  const ScratchFolder filings;
  filings.write("note.txt", "No figures.\n");
  EXPECT_THAT(on_terminal("", "batch '" + filings.path().string() + "' -o '" +
                                  filings.path().string() + "/out'"),
              HasSubstr("###] 1 of 1"));
}

TEST(Batch, RanksTheFilingsAndGoesOnPastABadOne) {
  const ScratchFolder folder;
  const auto filings = folder.path() / "filings";
  folder.write("filings/m-cut.xlsx", "PK\x03\x04 cut short");
  folder.write("filings/.hidden", "");
  std::filesystem::create_symlink(fixture("california-clean"), filings / "index");
  std::filesystem::create_symlink(fixture("california-faulty"), filings / "z");
  std::filesystem::create_symlink(fixture("california-faulty/standard-exhibits.md"),
                                  filings / "b.md");
  const auto out = filings / "out";
  const testing::Run result = run({"batch", filings, "-o", out, "-j", "4", "--format", "json"});
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_THAT(result.err, Not(HasSubstr("#")));
  const Json index = result.json()["filings"];
  std::vector<std::string> order;
  for (const Json& entry : index) order.push_back(entry["filing"]);
  EXPECT_THAT(order, ::testing::ElementsAre("m-cut.xlsx", "z", "b.md", "index"));
  EXPECT_THAT(index[0]["problem"].get<std::string>(), HasSubstr("m-cut.xlsx"));
  EXPECT_THAT(text_of_sheet(out / "index.xlsx", "Index"), HasSubstr("2 z Out of range"));

  run({"check", filings / "z", "-o", folder.path() / "alone.xlsx"});
  EXPECT_TRUE(contents(out / "workbooks/z.xlsx") == contents(folder.path() / "alone.xlsx"));
  std::filesystem::remove(filings / "m-cut.xlsx");
  EXPECT_EQ(run({"batch", filings, "-o", out, "-j", "1"}).exit_code, 1);
  expect_refused({"batch", filings, "-o", filings}, "would be read as a filing");
  expect_refused({"batch", folder.path() / "absent"}, "no such folder");
}

TEST(Configuration, ChangesAreStatedInEveryOutputAndLeaveTheCorrectionsFlowing) {
  const ScratchFolder folder;
  const std::string file = folder.write("team.xml", R"(<configuration format="1">
    <rule id="california.link-ratio" severity="off" reason="Audited apart."/>
    <rule id="california.calculation-inputs" severity="off"/>
    <rule id="california.premium-adjustment" severity="note"/></configuration>)");
  const auto workbook = folder.path() / "findings.xlsx";
  const auto configured = [&](const char* format) {
    return run({"check", fixture("california-faulty"), "--config", file, "--format", format, "-o",
                workbook});
  };
  const Json report = configured("json").json();
  EXPECT_EQ(report["summary"]["errors"], 5);
  EXPECT_EQ(report["summary"]["notes"], 1);
  EXPECT_EQ(report["configuration"][0]["severity"], "off");
  EXPECT_NEAR(report["rate_review"][1]["max"], 0.063, 0.001);
  const std::string words = "team.xml turns off california.link-ratio. Reason: Audited apart.";
  for (const char* format : {"text", "sarif", "junit", "letter"})
    EXPECT_THAT(configured(format).out, HasSubstr(words));
  EXPECT_THAT(text_of_sheet(workbook, "Summary"), HasSubstr(words));

  for (const auto& [text, cause] :
       {std::pair(R"(<configuration format="2"/>)", "needs a later ratecheck"),
        {"<configuration format='1'>\n<rule id='a.b' severity='off'/></configuration>",
         "bad.xml:2: there is no rule"}}) {
    expect_refused(
        {"check", fixture("california-clean"), "--config", folder.write("bad.xml", text)}, cause);
  }
}

TEST(Init, WritesFilesThatWorkAndOverwritesNothing) {
  const ScratchFolder folder;
  ASSERT_EQ(run({"init", folder.path()}).exit_code, 0);
  EXPECT_THAT(run({"check", fixture("california-faulty"), folder.path() / "manifest.xml", "--rules",
                   folder.path() / "house-rules", "--config", folder.path() / "configuration.xml"})
                  .out,
              HasSubstr("the house limit is 10.0%"));
  folder.write("manifest.xml", "mine");
  expect_refused({"init", folder.path()}, "already exists");
  EXPECT_EQ(contents(folder.path() / "manifest.xml"), "mine");
}

// Every element and attribute here is from docs/writing-rules.md.
TEST(HouseRules, OneWrittenFromTheManualFiresOnAFixture) {
  const ScratchFolder folder;
  folder.write("house.xml", R"xml(<rules format="1">
    <define name="growth">ratemaking.earned_premium / ratemaking.earned_premium[period = add_months(period, -12)] - 1</define>
    <rule id="house.growth" severity="warning" category="house" newest-first="yes">
      <title>Earned premium grows by at most 1% a year</title>
      <require figure="ratemaking.earned_premium" when="exists(growth)"
               says="The {item} grew fast, to {filed}.">growth &lt;= 1%</require>
    </rule></rules>)xml");
  const testing::Run result =
      run({"check", fixture("california-clean"), "--rules", folder.path(), "--fail-on", "warning"});
  EXPECT_EQ(result.exit_code, 1) << result.err;
  EXPECT_THAT(result.out, HasSubstr("[house.growth]"));
}

TEST(Commands, TheManualPageAndCompletionFollowTheCommandLine) {
  EXPECT_THAT(run({"manual"}).out,
              HasSubstr("\\fB\\-\\-format\\fR \\fItext|json|sarif|junit|letter"));
  EXPECT_THAT(run({"completion"}).out,
              HasSubstr("\"check --fail-on\") words=\"error warning never\""));
}

}  // namespace
}  // namespace ratecheck::testing
