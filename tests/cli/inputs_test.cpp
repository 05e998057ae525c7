// Filings as people really have them: bundles, zips, manifests, odd spellings and damaged files.
#include <re2/re2.h>

#include <chrono>
#include <functional>

#include "read/csv_records.h"
#include "read/reading.h"
#include "support/filings.h"

namespace ratecheck::testing {
namespace {

using namespace std::string_literals;

std::string changed(std::string text, const std::string& pattern, const std::string& put) {
  EXPECT_GT(RE2::GlobalReplace(&text, pattern, put), 0) << pattern;
  return text;
}

Members members_of(const std::string& folder, const std::string& prefix = "") {
  Members members;
  for (const auto& file : files_of({folder}))
    members[prefix + file.filename().string()] = contents(file);
  return members;
}

Json review_of_files(const Members& files, std::vector<std::string> options = {}) {
  const ScratchFolder folder;
  for (const auto& [name, bytes] : files) folder.write(name, bytes);
  options.insert(options.begin(), {"check", folder.path(), "--format", "json"});
  const testing::Run result = run(options);
  return result.exit_code == 2 ? Json{{"refusal", result.err}} : result.json();
}

std::string refusal_of_files(const Members& files) {
  return review_of_files(files).value("refusal", "none");
}

// What must not depend on how figures and labels are spelled.
Json verdicts_of(const Json& report) {
  Json verdicts{{"checked", report.value("/summary/checked"_json_pointer, 0)},
                {"refusal", report.value("refusal", "")}};
  for (const Json& finding : report.value("findings", Json::array())) {
    verdicts["findings"].push_back({finding["rule"], finding["filed"], finding["recomputed"]});
  }
  return verdicts;
}

TEST(Bundle, GivesSeptembersReviewAndListsWhatItSetAside) {
  SKIP_WITHOUT_SHARED();
  const ScratchFolder folder;
  const std::string bundle = filing("california-serff-bundle.md");
  const auto workbook = folder.path() / "findings.xlsx";
  const Json report = run({"check", bundle, "--format", "json", "-o", workbook}).json();
  const Json september = review_of(filing("california-2019-09"));
  EXPECT_EQ(report["rate_review"], september["rate_review"]);
  EXPECT_EQ(essence_of(report), essence_of(september));
  std::vector<int> superseded;
  for (const Json& part : report["set_aside"]) {
    if (part["superseded"]) superseded.push_back(part["line"]);
  }
  // The rate page, two manuals, the standard exhibits, the template, two applications, and SERFF's
  // list.
  EXPECT_EQ(superseded, (std::vector{2153, 11035, 19440, 19970, 22334, 22803, 23671, 24745}));
  EXPECT_THAT(text_of_sheet(workbook, "Files"), HasSubstr("Dated 2019-06-28; superseded by"));
  EXPECT_THAT(run({"check", bundle}).out, HasSubstr("md:19970: set aside: Standard exhibits"));

  const Json june = run({"check", bundle, "--submission", "7/1/2019", "--format", "json"}).json();
  EXPECT_NEAR(june["rate_review"][2]["max"], 0.059, 0.0005);
  expect_refused({"check", bundle, "--submission", "2019-01-01"},
                 "are dated 2019-06-28, 2019-09-11");
  expect_refused({"check", bundle, "--submission", "June"}, "give a date");
}

std::string serff_page(const std::string& heading) {
  return "\nState: California\n\nProject Name/Number: /\n\n" + heading + "\n\n";
}

std::string dated(const std::string& fixture_name, const std::string& date) {
  return changed(contents(fixture(fixture_name + "/rate-template.md")),
                 "(GENERAL INFORMATION\\W*\n)", "\\1\nDate: " + date + "\n");
}

TEST(Bundle, LettersAndFormsRaiseNothingAndTheOrderOfVersionsIsNoGuide) {
  const std::string stale = contents(fixture("california-faulty/standard-exhibits.md"));
  const std::string older = dated("california-faulty", "3/1/2024");
  const std::string newer = dated("california-clean", "5/1/2024");
  const std::string front = serff_page("Filing at a Glance") + serff_page("Objection Letter") +
                            stale + serff_page("Form Schedule") + stale +
                            serff_page("Supporting Document Schedules");
  for (const std::string& versions : {older + newer, newer + older}) {
    const Members files{{"bundle", front + versions}};
    const Json report = review_of_files(files);
    EXPECT_EQ(report["findings"], Json::array());
    EXPECT_EQ(report["set_aside"].size(), 3U);
    EXPECT_EQ(report["rate_review"],
              review_of(fixture("california-clean/rate-template.md"))["rate_review"]);
    EXPECT_EQ(review_of_files(files, {"--submission", "2024-04-01"})["rate_review"],
              review_of(fixture("california-faulty/rate-template.md"))["rate_review"]);
  }
}

TEST(Zip, IsReadAsItsFolderWouldBeWithoutLitterOrEarlierReports) {
  const std::string faulty = fixture("california-faulty");
  Members members = members_of(faulty, "filing/");
  members["__MACOSX/filing/._application.md"] = members["filing/~$draft.xlsx"] = "\0\5\26\7"s;
  for (const char* format : {"text", "json", "sarif", "junit", "letter"}) {
    members["earlier "s + format] = run({"check", faulty, "--format", format}).out;
  }
  members["filing/old.md"] = dated("california-clean", "3/1/2024");
  members["filing/rate-template.md"] = dated("california-faulty", "5/1/2024");
  const Json report = review_of_files({{"a", zipped({{"b.zip", zipped(members)}})}});
  EXPECT_EQ(essence_of(report), essence_of(review_of(faulty)));
  EXPECT_EQ(report["files"].size(), 6U);
  EXPECT_EQ(report["set_aside"][0]["file"], "a/b.zip/filing/old.md");
}

TEST(Zip, OfTheJuneWorkbooksGivesTheJuneFindings) {
  SKIP_WITHOUT_SHARED();
  EXPECT_EQ(essence_of(review_of_files(
                {{"june.zip", zipped(members_of(filing("california-2019-06-xlsx")))}})),
            essence_of(review_of(filing("california-2019-06"))));
}

TEST(Workbooks, HoldWhatTheirSourcesExpect) {
  SKIP_WITHOUT_SHARED();
  const std::string expected = contents(shared_path("spreadsheets/expected.csv"));
  CsvRecords records(expected, ',');
  CsvRecord record;
  records.next(record);
  int rows = 0;
  for (; records.next(record); ++rows) {
    const std::vector<std::string>& row = record.fields;
    SCOPED_TRACE(row[0] + " " + row[2]);
    const Json cells = run({"inspect", shared_path("spreadsheets/" + row[0]), "--format", "json"})
                           .json()["pages"][std::stoul(row[1])]["cells"];
    const auto cell = std::ranges::find_if(
        cells, [&](const Json& c) { return c["cell"] == row[2].substr(0, row[2].find(':')); });
    ASSERT_NE(cell, cells.end());
    if (row[3] == "serial") {
      EXPECT_NEAR(cell->value("serial", (*cell)["value"]), std::stod(row[4]), 1e-12);
    } else if (row[3] == "formula" || row[3] == "merged") {
      EXPECT_EQ(cell->value(row[3], ""), row[3] == "merged" ? row[2] : row[4]);
    } else {
      EXPECT_EQ((*cell)["kind"], row[3]);
      EXPECT_EQ((*cell)["value"], row[4]);
    }
  }
  EXPECT_GE(rows, 32);
}

TEST(Workbooks, HiddenCellsAreReadAndMarkedAndAScaledFormatKeepsItsValue) {
  Members members = workbook(
      "<row><c s='1'><v>1234567</v></c><c><v>2</v></c></row><row hidden='1'><c><v>3</v></c></row>",
      "#,##0,");
  members["xl/sheet.xml"].insert(std::size("<worksheet"),
                                 "<cols><col min='2' max='2' hidden='true'/></cols>");
  const std::vector<Row> rows = rows_of(zipped(members));
  EXPECT_EQ(joined(rows), (Lines{"1,235|2", "3"}));
  EXPECT_EQ(rows[0].cells[0].number.value, 1234567);
  EXPECT_FALSE(rows[0].cells[0].hidden);
  EXPECT_TRUE(rows[0].cells[1].hidden && rows[1].cells[0].hidden);
}

Lines formula_faults_in(const Json& report) {
  Lines faults;
  for (const Json& finding : report.at("findings")) {
    if (finding["category"] != "formulas") continue;
    for (const Json& place : finding["locations"]) {
      faults.push_back(finding.value("rule", "") + " " + place.value("cell", ""));
    }
  }
  std::ranges::sort(faults);
  return faults;
}

TEST(Formulas, EachPlantedFaultIsFoundAndTheCleanWorkbookHasNone) {
  EXPECT_EQ(review_of(fixture("formulas-clean.xlsx"))["findings"], Json::array());
  const Json report = review_of(fixture("formulas-faulty.xlsx"));
  EXPECT_EQ(formula_faults_in(report),
            (Lines{"common.hidden-input A1", "common.hidden-input B4", "common.missing-link B3",
                   "common.odd-formula F8", "common.pasted-constant D6", "common.short-sum E10",
                   "common.short-sum E9", "common.stored-result B6"}));
  // 4,702,900 x 1.131
  EXPECT_THAT(report["findings"].dump(),
              AllOf(HasSubstr("would give 5,318,980"), HasSubstr("Expense study.xlsx")));
  const Json with_link = review_of_files({{"a", contents(fixture("formulas-faulty.xlsx"))},
                                          {"Expense Study.xlsx", zipped(workbook(""))}});
  EXPECT_THAT(formula_faults_in(with_link),
              ::testing::Not(::testing::Contains("common.missing-link B3")));
}

// Rows of cells from A1, each a number, "FORMULA=RESULT" or text after an apostrophe. A row that
// starts with "hidden" is.
Json review_of_cells(const std::vector<Lines>& rows, const std::string& settings = "",
                     const std::string& after_rows = "") {
  std::string xml;
  for (const Lines& row : rows) {
    const bool is_hidden = row[0] == "hidden";
    xml += is_hidden ? "<row hidden='1'>" : "<row>";
    for (const std::string& cell : std::span(row).subspan(is_hidden ? 1 : 0)) {
      const auto at = cell.rfind('=');
      const bool is_text = cell[0] == '\'' && at == std::string::npos;
      xml += is_text ? "<c t='str'>" : "<c>";
      if (at != std::string::npos) xml += "<f>" + cell.substr(0, at) + "</f>";
      xml += "<v>" + cell.substr(is_text ? 1 : at + 1) + "</v></c>";
    }
    xml += "</row>";
  }
  return review_of_files({{"a", zipped(workbook(xml, "General", settings, after_rows))},
                          {"b", contents(fixture("formulas-clean.xlsx"))}});
}

TEST(Formulas, WhatASpreadsheetWorksInItsOwnWayRaisesNothing) {
  for (const std::vector<Lines>& rows :
       std::vector<std::vector<Lines>>{{{"'", "7", "IFERROR(A1+B1,0)=0", "IF(A1=0,1,2)=2"}},
                                       {{"' ", "7", "IFERROR(A1*B1,9)=9"}},
                                       {{"5", "MIN(IF(A1>0,Z9,A1),A1)=5"}},
                                       {{"'2024"}, {"3"}, {"4"}, {"SUM(A1:A3)=7"}},
                                       {{"0.1", "0.2", "0.3", "IF(A1+B1+C1-(C1+B1+A1)=0,1,0)=1"}},
                                       {{"3"}, {"hidden", "4"}, {"5"}, {"SUBTOTAL(109,A1:A3)=8"}},
                                       {{"4", "1.5", "SUM($A$1:A1)=4"},
                                        {"5", "2.5", "SUM($A$1:A2)=9"},
                                        {"6", "3.5", "SUM($A$1:A3)=15"}}}) {
    EXPECT_EQ(formula_faults_in(review_of_cells(rows)), Lines{}) << rows.back().back();
  }
  EXPECT_EQ(formula_faults_in(review_of_cells({{"2", "2", "A1+B1=4"}}, "",
                                              "<mergeCells><mergeCell ref='A1:B1'/></mergeCells>")),
            Lines{});
}

TEST(Formulas, ACircleNeedAgreeOnlyToTheChangeAtWhichItStops) {
  const std::string iterates = "<calcPr iterate='1' iterateDelta='0.01'/>";
  EXPECT_EQ(formula_faults_in(review_of_cells({{"100+B1=124.996", "A1*0.2=24.9992"}}, iterates)),
            Lines{});
  EXPECT_EQ(formula_faults_in(review_of_cells({{"100+B1=124.996", "A1*0.3=24.9992"}}, iterates)),
            Lines{"common.stored-result B1"});
}

TEST(Formulas, AnAmountStoredAsTextIsMissedByItsSum) {
  EXPECT_EQ(formula_faults_in(review_of_cells({{"300"}, {"'1,250"}, {"400"}, {"SUM(A1:A3)=700"}})),
            (Lines{"common.short-sum A2", "common.short-sum A4"}));
}

TEST(Formulas, AStaleRunningTotalIsFoundFarDownItsColumn) {
  std::vector<Lines> rows;
  for (int row = 1; row <= 3000; ++row)
    rows.push_back({"7", "SUM($A$1:A" + std::to_string(row) +
                             ")=" + std::to_string(7 * row + (row == 2900 ? 1 : 0))});
  EXPECT_EQ(formula_faults_in(review_of_cells(rows)), Lines{"common.stored-result B2900"});
}

TEST(Formulas, AreWorkedAsASpreadsheetWorksThem) {
  for (const auto& [formula, result] : {std::pair("-A1^2", 4),
                                        {"A1^B1^2", 64},
                                        {"B1*200%-Z9", 6},
                                        {"SUMPRODUCT(A1:B1,A1:B1)", 13},
                                        {"AVERAGE(A1,Z9,B1,7)", 4},
                                        {"'Data'!$B$1+MAX(A:A)", 5},
                                        {"IF(A1>B1,VLOOKUP(1,2),ROUND(A1*1.25,0))", 3},
                                        {"IFERROR(LN(EXP(B1)),\"\")", 3}}) {
    for (const int stored : {result, result + 1}) {
      EXPECT_EQ(
          formula_faults_in(review_of_cells({{"2", "3", formula + "="s + std::to_string(stored)}})),
          stored == result ? Lines{} : Lines{"common.stored-result C1"})
          << formula;
    }
  }
  EXPECT_THAT(
      review_of_cells({{std::string(201, '(') + "1" + std::string(201, ')') + "=1"}}).dump(),
      HasSubstr("a:Data!A1: the formula is nested more than 200 deep"));
}

TEST(Formulas, UsualLayoutsRaiseNothingButTheLastRowPastedOverDoes) {
  // Amounts and shares by turns; a seed and a running total; subtotals.
  for (const std::vector<Lines>& rows : std::vector<std::vector<Lines>>{
           {{"4", "A1/2=2", "6", "C1/2=3"}, {"8", "A2/2=4", "10", "C2/2=5"}},
           {{"1", "1"}, {"2", "B1+A2=3"}, {"3", "B2+A3=6"}, {"4", "B3+A4=10"}},
           {{"1"}, {"2"}, {"SUM(A1:A2)=3"}, {"4"}, {"5"}, {"SUM(A4:A5)=9"}}}) {
    EXPECT_EQ(formula_faults_in(review_of_cells(rows)), Lines{});
  }
  EXPECT_EQ(formula_faults_in(
                review_of_cells({{"1", "A1*2=2"}, {"2", "A2*2=4"}, {"3", "A3*2=6"}, {"4", "7"}})),
            Lines{"common.pasted-constant B4"});
}

// The faulty fixture as one file of tab-separated cells.
std::string tabbed_fixture() {
  std::string text;
  for (const auto& [name, bytes] : members_of(fixture("california-faulty"))) {
    for (const Row& row : rows_of(bytes)) {
      text += row.after_gap ? "\n" : "";
      int column = 0;
      for (const Cell& cell : row.cells) {
        for (; column < cell.column; ++column) text += '\t';
        text += cell.text;
      }
      text += '\n';
    }
  }
  return text;
}

// Every cell is quoted, after `respell` has had it.
std::string as_csv(const std::string& tabbed, char delimiter,
                   const std::function<void(std::string&)>& respell = {}) {
  std::string text;
  std::string cell;
  for (const char c : tabbed) {
    if (c != '\t' && c != '\n') {
      cell += c;
      continue;
    }
    if (respell) respell(cell);
    RE2::GlobalReplace(&cell, "\"", "\"\"");
    text += "\"" + std::exchange(cell, "") + "\"" + (c == '\t' ? delimiter : c);
  }
  return text;
}

// Characters beyond Latin-1 are none that a check needs.
std::string encoded(const std::string& text, const std::string& before, const std::string& after) {
  std::string plain = text;
  RE2::GlobalReplace(&plain, "[^\\x00-\\x7F]", "");
  std::string bytes;
  for (const char c : plain) bytes.append(before).append(1, c).append(after);
  return bytes;
}

TEST(Spellings, EachGivesTheCleanFilesFindings) {
  const std::string tabbed = tabbed_fixture();
  const std::string csv = as_csv(tabbed, ',');
  const auto respelled = [&](const char* pattern, const char* put) {
    const RE2 compiled(pattern);
    std::string text =
        as_csv(tabbed, ',', [&](std::string& cell) { RE2::GlobalReplace(&cell, compiled, put); });
    EXPECT_NE(text, csv) << pattern;
    return text;
  };
  const RE2 figure(R"([-($ ]*\d[\d,.]*[%)]*)");
  const auto german = [&](std::string& cell) {
    if (!RE2::FullMatch(cell, figure)) return;
    for (char& c : cell) c = c == ',' ? '.' : c == '.' ? ',' : c;
  };
  const auto shout = [](std::string& cell) {
    for (char& c : cell) c = static_cast<char>(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
  };
  const char* negative = R"(^-(\d[\d,.]*%?)$)";
  const char* quarter = R"(^20(\d\d)([1-4])$)";
  const char* date = R"(^(\d\d?)/(\d\d?)/20(\d\d)$)";
  const std::map<std::string, std::string> forms{
      {"tabs", tabbed},
      {"commas", csv},
      {"semicolons", as_csv(tabbed, ';')},
      {"decimal commas", as_csv(tabbed, ';', german)},
      {"UTF-8 with a mark", "\xEF\xBB\xBF" + csv},
      {"UTF-16, little-endian", "\xFF\xFE" + encoded(csv, "", "\0"s)},
      {"UTF-16, big-endian and unmarked", encoded(csv, "\0"s, "")},
      {"Windows-1252", encoded(respelled(negative, "~\\1"), "", "")},
      {"CRLF", changed(csv, "\n", "\r\n")},
      {"CR", changed(csv, "\n", "\r")},
      {"brackets", respelled(negative, "(\\1)")},
      {"trailing minus", respelled(negative, "\\1-")},
      {"Unicode minus", respelled(negative, "−\\1")},
      {"en dashes", respelled("-", "–")},
      {"dash for zero", respelled("^0$", "-")},
      {"capitals", as_csv(tabbed, ',', shout)},
      {"spacing", respelled(" ", " \u00A0 ")},
      {"titles above", "Rate filing,,\nPrepared for review,,\n,,\n\n" + csv},
      {"empty rows within", changed(csv, "\n(\"20212\")", "\n,,,\n\\1")},
      {"2018 Q2", respelled(quarter, "20\\1 Q\\2")},
      {"Q2 2018", respelled(quarter, "Q\\2 20\\1")},
      {"2Q18", respelled(quarter, "\\2Q\\1")},
      {"ISO dates", respelled(date, "20\\3-\\1-\\2")},
      {"short years", respelled(date, "\\1/\\2/\\3")},
      {"named months", respelled(R"(^4/(\d\d?)/(\d{4})$)", "April \\1, \\2")}};
  const Json expected = verdicts_of(review_of(fixture("california-faulty")));
  for (auto [form, bytes] : forms) {
    if (form == "Windows-1252") std::ranges::replace(bytes, '~', '\x96');
    EXPECT_EQ(verdicts_of(review_of_files({{"filing", bytes}})), expected) << form;
  }
}

TEST(Spellings, ADecimalCommaIsSettledByItsColumnOrNamedAsAmbiguous) {
  const std::string percentages = "a;1.5%;2.5%;1,065\nb;3.5%;4.5%;0,968\n";
  EXPECT_EQ(rows_of(percentages)[0].cells[3].number.value, 1.065);
  EXPECT_EQ(rows_of("a,1 200 500\nb,１．５\n")[0].cells[1].number.value, 1200500);
  EXPECT_THAT(refusal_of_files({{"a.csv", "Year;Factor\n2021;1,065\n"}}),
              HasSubstr("a.csv:2: \"1,065\" is 1065 with a decimal point and 1.065 with"));
}

TEST(Spellings, AmountsInThousandsAreScaledOrNamedAsAmbiguous) {
  Members files = members_of(fixture("california-clean"));
  const Json expected = verdicts_of(review_of_files(files));
  std::string& statement = files["annual-statement.md"];
  const std::string original = statement;
  for (const auto& [whole, thousands] :
       {std::pair("25,951,338", "25,951"), {"28,200,485", "28,200"}, {"31,595,851", "31,596"}}) {
    statement = changed(statement, whole, thousands);
  }
  const std::string unmarked = statement;
  EXPECT_NE(verdicts_of(review_of_files(files)), expected);
  for (const char* mark : {" ($000s)", " (in thousands)", ", in $000", " (000's omitted)"}) {
    statement = changed(unmarked, "Page 14 direct earned premium", "\\0"s + mark);
    EXPECT_EQ(review_of_files(files)["findings"], Json::array()) << mark;
  }
  statement = changed(unmarked, "EXTRACT\n", "EXTRACT\nAmounts in thousands\n");
  EXPECT_THAT(refusal_of_files(files),
              HasSubstr("annual-statement.md:4: \"Amounts in thousands\" does not say which"));
  files["m"] =
      "<manifest format='1'><thousands file='annual-statement.md' range='B37:D37'/></manifest>";
  EXPECT_EQ(review_of_files(files)["findings"], Json::array());

  files.erase("m");
  statement = changed(original, "Amount", "Amount ($000)");
  EXPECT_THAT(review_of_files(files)["findings"].dump(),
              AllOf(HasSubstr("7,893,026,000"), ::testing::Not(HasSubstr("25,951,338,000"))));
}

std::string manifest(const std::string& settings, const std::string& elements = "") {
  return "<manifest format='1' " + settings + ">\n" + elements + "</manifest>";
}

TEST(Manifest, TheStateTheLineAndTheTermTakeEffect) {
  Members files = members_of(fixture("california-clean"));
  const auto report_with = [&](const std::string& settings) {
    files["notes"] = manifest(settings);
    return review_of_files(files);
  };
  EXPECT_EQ(report_with("state='CA' policy-term='6'")["findings"], Json::array());
  EXPECT_THAT(report_with("policy-term='12'")["findings"].dump(),
              HasSubstr("california.on-level-factor"));
  EXPECT_THAT(report_with("line='Homeowners'")["findings"].dump(), HasSubstr("3,000"));
  const Json texas = report_with("state='texas'");
  EXPECT_EQ(texas.at("rate_review"), Json::array());
  EXPECT_THAT(texas.at("skipped").dump(), HasSubstr("the manifest says that the state is Texas"));
}

TEST(Manifest, SaysWhichFilesBelongInAFolderOrAZip) {
  Members files = members_of(fixture("california-clean"), "filed/");
  files["draft.xlsx"] = "PK\3\4 cut short";
  files["m.xml"] = manifest("", "<file path='filed/*.md'/>");
  const Json expected = verdicts_of(review_of(fixture("california-clean")));
  for (const Json& report :
       {review_of_files(files), review_of_files({{"all.zip", zipped(files)}})}) {
    EXPECT_EQ(verdicts_of(report), expected);
    EXPECT_EQ(report["set_aside"][0]["reason"], "the manifest does not list it");
  }
  const ScratchFolder folder;
  for (const auto& [name, bytes] : files) folder.write(name, bytes);
  EXPECT_EQ(verdicts_of(review_of(folder.path() / "m.xml")), expected);
}

TEST(Manifest, NamesARangeAndACoverageThatNothingElseWould) {
  Members files = members_of(fixture("california-faulty"));
  const Json expected = verdicts_of(review_of_files(files));
  std::string& exhibits = files["standard-exhibits.md"];
  exhibits = changed(exhibits, "Delivery Fleet - Collision", "Own Damage");
  EXPECT_NE(verdicts_of(review_of_files(files)), expected);
  files["m"] = manifest("", "<coverage name='Collision'><also name='own damage'/></coverage>");
  EXPECT_EQ(verdicts_of(review_of_files(files)), expected);

  const Json report = review_of_files(
      {{"a.csv",
        "Note,Accident Year,Months of Development\n,,12,24\nx,2021,100,150\ny,2022,200\n\n"
        ",Accident Year,Age to Age Factors\n,,12-24\nz,2021,1.700\n"},
       {"m", manifest("",
                      "<exhibit template='triangle' title='Paid Loss' coverage='Cargo' "
                      "file='a.csv' range='B1:D8'/>")}});
  EXPECT_EQ(report["findings"][0]["rule"], "california.link-ratio");
  EXPECT_EQ(report["findings"][0]["coverage"], "Cargo");
  EXPECT_EQ(report["findings"][0]["recomputed"]["value"], 1.5);
}

TEST(Manifest, AMistakeIsNamedWithItsLine) {
  for (const auto& [text, cause] :
       {std::pair(manifest("state='Calfornia'"), "m:1: state=\"Calfornia\" is not"),
        {manifest("policy-term='5'"), "m:1: policy-term=\"5\" is not one of"},
        {manifest("", "<file path='b.csv'/>"), "m:2: no file"},
        {manifest("", "<file path='../a.csv'/>"), "m:2: \"../a.csv\" is outside"},
        {manifest("", "<exhibit template='x' file='a.csv'/>"), "m:2: there is no template"},
        {manifest("", "<exhibit template='rate_history' file='a.csv'/>"),
         "m:2: the range has none"},
        {manifest("", "<exhibit template='triangle' file='a.csv'/>"),
         "m:2: the range does not say"},
        {manifest("", "<thousands file='a.csv' lines='8-9'/>"), "m:2: the range holds no"},
        {manifest("", "<thousands file='a.csv' sheet='x'/>"), "m:2: a.csv has no such sheet"}}) {
    EXPECT_THAT(refusal_of_files({{"a.csv", "a,b\n1,2\n"}, {"m", text}}), HasSubstr(cause));
  }
}

// Five members that each claim 250 MB. Their sizes lie 24 bytes into the entries of the directory.
std::string zip_past_the_limit() {
  std::string zip = zipped({{"a", "1"}, {"b", "2"}, {"c", "3"}, {"d", "4"}, {"e", "5"}});
  for (auto at = zip.find("PK\1\2"); at != std::string::npos; at = zip.find("PK\1\2", at + 1)) {
    zip.replace(at + 24, 4, "\0\0\xA0\x0F"s);
  }
  return zip;
}

TEST(BadInput, EndsQuicklyInExitTwoAndLeavesAnEarlierReport) {
  const ScratchFolder folder;
  const auto report = folder.path() / "findings.xlsx";
  ASSERT_EQ(run({"check", fixture("california-clean"), "-o", report}).exit_code, 0);
  const std::string earlier = contents(report);
  const std::map<std::filesystem::path, std::string> causes{
      {folder.write("empty.csv", ""), "is empty"},
      {folder.write("cut.xlsx", earlier.substr(0, earlier.size() / 2)), "cut short"},
      {folder.write("cut.pdf", "%PDF-1.4\n1 0 obj\n<< /Type /Catalog /Pages 2 0 R >>\nendobj\n2 0"),
       "PDF"},
      {folder.write("prose.txt", "We enclose our filing.\n"), "holds no figures"},
      {folder.path() / "missing.xlsx", "no such file"},
      {folder.write("bomb.zip", zip_past_the_limit()), "inflates past the limit of 1,024 MB"}};
  for (const auto& [file, cause] : causes) {
    const auto start = std::chrono::steady_clock::now();
    const testing::Run result = run({"check", file, "-o", report}, "ulimit -v 2097152; ");
    EXPECT_LT(std::chrono::steady_clock::now() - start, std::chrono::seconds(10));
    EXPECT_EQ(result.exit_code, 2);
    EXPECT_THAT(result.err, AllOf(HasSubstr(file.filename().string() + ": "), HasSubstr(cause)));
    if (file.filename() != "prose.txt") {
      expect_refused({"check", fixture("california-clean"), file, "-o", report}, cause);
    }
  }
  // A limit on the size of files stands in for a full disk. The larger has room for the compressed
  // workbook, but not for the scratch file of its longest sheet.
  for (const char* limit : {"ulimit -f 40; ", "ulimit -f 1600; "}) {
    const testing::Run full = run({"check", fixture("california-faulty"), "-o", report}, limit);
    EXPECT_EQ(full.exit_code, 2) << limit;
    EXPECT_THAT(full.err, HasSubstr("findings.xlsx: cannot be written"));
    EXPECT_TRUE(contents(report) == earlier) << limit;
  }
}

TEST(BadInput, EachLimitNamesTheFlagThatRaisesIt) {
  const ScratchFolder folder;
  const std::string big = "a,b\n1,2\n" + std::string(kMegabyte, '\n');
  std::string nested = "a,b\n1,2\n";
  for (int depth = 0; depth < 4; ++depth) nested = zipped({{"inner", nested}});
  folder.write("two/a", zipped(workbook("")));
  const auto sheets = folder.write("two/b", zipped(workbook(""))).parent_path();
  for (const auto& [flag, tight, file] :
       {std::tuple("--max-file-mb", "1", folder.write("big", big)),
        {"--max-inflated-mb", "1", folder.write("zip", zipped({{"big", big}}))},
        {"--max-archive-depth", "3", folder.write("nested", nested)},
        {"--max-cells", "3", folder.write("cells", "a,b\n1,2\n")},
        {"--max-pages", "1", sheets}}) {
    expect_refused({"inspect", file, flag, tight}, flag);
    EXPECT_EQ(run({"inspect", file, flag, "4"}).exit_code, 0) << flag;
  }
  folder.write("rules/deep.xml", "<rules format='1'><define name='deep'>" + std::string(201, '(') +
                                     "1" + std::string(201, ')') + "</define></rules>");
  expect_refused({"rules", "--rules", folder.path() / "rules"}, "200 deep; --max-nesting");
  EXPECT_EQ(run({"rules", "--rules", folder.path() / "rules", "--max-nesting", "300"}).exit_code,
            0);
}

TEST(BadInput, TextFromAFilingStaysText) {
  Members files = members_of(fixture("california-faulty"));
  for (auto& [name, text] : files) RE2::GlobalReplace(&text, "Delivery Fleet", "=cmd\x1B[2J");
  files["\xFF\x1B[2J:*?.csv"] = "@SUM(A1),+1+1,-1-1\n" + std::string(40'000, 'x') + ",1,2\n";
  files["cover.png"] = "\x89PNG\r\n";
  const ScratchFolder folder;
  for (const auto& [name, bytes] : files) folder.write("filing/" + name, bytes);
  const auto workbook = folder.path() / "findings.xlsx";
  const testing::Run result = run({"check", folder.path() / "filing", "-o", workbook});
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_EQ(result.out.find_first_of("\x1B\xFF"), std::string::npos);
  EXPECT_THAT(result.out, HasSubstr("cover.png: not read"));
  EXPECT_THAT(text_of_sheet(workbook, "As filed"), HasSubstr("@SUM(A1) +1+1 -1-1"));
  for (const Page& page : read_document("findings", contents(workbook)).pages) {
    for (const Row& row : page.rows) {
      for (const Cell& cell : row.cells) {
        EXPECT_LE(cell.text.size(), 32'767U + 3);
        EXPECT_FALSE(cell.formula.starts_with("cmd") || cell.formula.starts_with("SUM(A1"));
      }
    }
  }
  EXPECT_GT(review_of(folder.path() / "filing")["summary"]["errors"], 0);
}

}  // namespace
}  // namespace ratecheck::testing
