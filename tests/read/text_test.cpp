// The formats that are text: their encodings, Markdown, CSV and columns set with spaces.
#include <algorithm>
#include <cstdlib>

#include "read/layout.h"
#include "read/reading.h"

namespace ratecheck::testing {
namespace {

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    const auto high = static_cast<char>(unit >> 8);
    const auto low = static_cast<char>(unit & 0xFF);
    bytes += {big_endian ? high : low, big_endian ? low : high};
  }
  return bytes;
}

TEST(Decoding, GivesTheSameTextFromEveryEncodingAndLineEnding) {
  for (const std::string& bytes : {
           std::string("§ 5 – café\nnext line\n"),
           std::string("\xEF\xBB\xBF§\u00A05 – café\r\nnext line"),
           std::string("\xA7\xA0\x35 \x96 caf\xE9\rnext line\r"),
           utf16(u"\uFEFF§ 5 – café\r\nnext line", false),
           utf16(u"\uFEFF§ 5 – café\nnext line", true),
           utf16(u"§ 5 – café\nnext line", false),
       }) {
    EXPECT_EQ(lines_of(bytes), (Lines{"§ 5 – café", "next line"}));
    EXPECT_EQ(rows_of(bytes).back().number, 2);
  }
  EXPECT_EQ(lines_of(utf16(u"\uFEFF\U0001D465", false)), Lines{"\U0001D465"});
  EXPECT_EQ(lines_of("a\x1B[2Jb"), Lines{"a[2Jb"});
  EXPECT_THAT(refusal_of(utf16(u"\uFEFFcut", false) + "x"), HasSubstr("cut short"));
}

TEST(Markdown, KeepsLinesColumnsAndGaps) {
  const auto rows =
      rows_of("## Trend\n\n| Year | | Rate |\n|---|:-:|--:|\n| 2018 | | 5.0% |\n\n1.1%");
  ASSERT_EQ(joined(rows), (Lines{"Trend", "Year||Rate", "2018||5.0%", "1.1%"}));
  EXPECT_TRUE(rows[1].after_gap);
  EXPECT_FALSE(rows[2].after_gap);
  EXPECT_EQ(rows[2].number, 5);
  EXPECT_EQ(rows[3].cells[0].number.value, 0.011);
}

TEST(Markdown, ReadsEachKindOfTable) {
  EXPECT_EQ(lines_of("a | b\n--- | ---\n1 | 2\n\nP(x | y)"), (Lines{"a|b", "1|2", "P(x | y)"}));
  EXPECT_EQ(rows_of("| a \\| b | c |\n|-|-|")[0].cells[0].text, "a | b");
  EXPECT_EQ(lines_of("| a | b |\n|--|--|\n| - | - |"), (Lines{"a|b", "-|-"}));
  EXPECT_EQ(lines_of("# Title\n\tYear 1\t\tYear 2\n<b>Losses</b>\t\\$500"),
            (Lines{"Title", "|Year 1||Year 2", "Losses|$500"}));
}

TEST(Markdown, RemovesMarkupAndNothingElse) {
  const std::pair<const char*, const char*> cases[] = {
      {"**14.9%**", "14.9%"},
      {"***a*** and _b_ and `c`", "a and b and c"},
      {"<u>Liability</u><br>only", "Liability only"},
      {"R&amp;D&nbsp;&#8722;5 &#x25; & more;", "R&D −5 % & more;"},
      {"\\$1 \\* 2", "$1 * 2"},
      {"Commercial ▼", "Commercial"},
      {R"(<input checked="" type="checkbox"/> A <input type="checkbox"/> B)", "☒ A ☐ B"},
      {R"(<input type="text"/>x)", "x"},
      {"see [the circular](#) <http://a.example/>", "see the circular http://a.example/"},
      {"1.05<sup>2</sup>", "1.05²"},
      {"[3] = [1] * [2] * [4]", nullptr},
      {"(1)*(2)*(3) and a*b*c and [1](2)", nullptr},
      {"Anc_Inc_perExp _____", nullptr},
      {"a<b and c>d", nullptr},
      {"*Footnote", nullptr},
      {"# of claims", nullptr},
      {"> 5 years", nullptr},
  };
  for (const auto& [marked, plain] : cases) {
    EXPECT_EQ(lines_of(std::string("|-|-|\n\n") + marked), Lines{plain ? plain : marked});
  }
  EXPECT_EQ(lines_of("# T\n*one\ntwo*\n\n*three\n\nfour*"),
            (Lines{"T", "one", "two", "*three", "four*"}));
}

TEST(Markdown, ReadsJoinedFilesAsItReadsEach) {
  const std::string second = "\xEF\xBB\xBFTitle é\r\n\r\n| c |\r\n|---|\r\n| 3 |\r\n";
  for (const std::string ending : {"", "\n"}) {
    std::string bytes = "\xA7 1\n\n| a | b |\n|--|--|\n| 1 | 2 |";
    EXPECT_EQ(lines_of(bytes.append(ending).append(second)),
              (Lines{"§ 1", "a|b", "1|2", "Title é", "c", "3"}));
  }
}

TEST(Csv, ReadsQuotesAndKeepsTheLineWhereARecordStarts) {
  const auto rows = rows_of("Title\n\"Earned\npremium\",\"say \"\"x\"\"\"\n,,\n2018,,\"1,234\"\n");
  ASSERT_EQ(joined(rows), (Lines{"Title", "Earned\npremium|say \"x\"", "2018||1,234"}));
  EXPECT_EQ(rows[1].number, 2);
  EXPECT_EQ(rows[2].number, 5);
  EXPECT_TRUE(rows[2].after_gap);
  EXPECT_EQ(rows[2].cells[1].number.value, 1234);
  EXPECT_THAT(refusal_of("a,b\n1,2\n3,\"cut"), AllOf(HasSubstr("file:3:"), HasSubstr("quote")));
}

TEST(Csv, FindsTheDelimiter) {
  for (const char* text :
       {"Year,Claims\n2018,120\n", "Year;Claims\n2018;120\n", "Year\tClaims\n2018\t120\n",
        "Year, Claims\n2018, 120\n", "sep=|\nYear|Claims\n2018|120\n"}) {
    EXPECT_EQ(lines_of(text), (Lines{"Year|Claims", "2018|120"})) << text;
  }
  EXPECT_EQ(lines_of("Age,Claims\n12,345\n24,400\n36,410\n48,412\n").back(), "48|412");
}

TEST(Csv, IsNotSeenInProseOrInGroupedDigits) {
  for (const char* text :
       {"Dear reviewer, we enclose, as asked, the exhibits.\nThey are complete; thank you.\n",
        "Effective May 1, 2019, premium is $1,234,567.\n", "Losses 1,234,567\nPremium 2,345,678\n",
        "2017   1,234,567\n2018   2,345,678\n", "1,234,567   2,000\n", "1,234\n5,678\n"}) {
    EXPECT_EQ(read_document("file.csv", text).format, "text") << text;
  }
}

TEST(Csv, DecidesDecimalCommasForTheWholeFile) {
  const auto german = rows_of("a;1,065;1.234;(3)\nb;-5,0 %;1 234,5;01.05.2019\n");
  EXPECT_EQ(german[0].cells[1].number.value, 1.065);
  EXPECT_EQ(german[0].cells[1].number.style.decimals, 3);
  EXPECT_EQ(german[0].cells[1].text, "1,065");
  EXPECT_EQ(german[0].cells[2].number.value, 1234);
  EXPECT_EQ(german[0].cells[3].kind, CellKind::text);
  EXPECT_EQ(german[1].cells[1].number.value, -0.05);
  EXPECT_EQ(german[1].cells[2].number.value, 1234.5);
  EXPECT_EQ(german[1].cells[3].date.iso(), "2019-05-01");

  EXPECT_EQ(rows_of("a;1,065\nb;0.968\n")[0].cells[1].number.value, 1065);
  EXPECT_EQ(rows_of("a\t1,065\nb\t0,968\t5,0%\t2,5\n")[0].cells[1].number.value, 1.065);
  EXPECT_EQ(rows_of("a\t1,065\nnotes\t1,2\n")[0].cells[1].number.value, 1065);
  for (const char* csv :
       {"01/05/2019,1\n30/06/2019,2\n15/07/2019,3\n", "01.05.2019,1\n30.06.2019,2\n15.07.2019,3\n"})
    EXPECT_EQ(rows_of(csv)[0].cells[0].date.iso(), "2019-05-01") << csv;
  EXPECT_EQ(rows_of("01/05/2019,1\n30/06/2019,2\n")[0].cells[0].date.iso(), "2019-01-05");
  EXPECT_EQ(rows_of("19.4.10,1\n21.2.10,2\n")[0].cells[0].kind, CellKind::text);
  EXPECT_EQ(rows_of("01/05/2019;1\n30/06/2019;2\n")[0].cells[0].date.iso(), "2019-05-01");
}

TEST(Csv, RefusesToGuessBetweenCommaAndPoint) {
  EXPECT_THAT(refusal_of("Year;Factor\n2018;1,065\n"),
              AllOf(HasSubstr("file:2:"), HasSubstr("\"1,065\""), HasSubstr("Save it as")));
  EXPECT_THAT(refusal_of("a;0,5\nb;0.5\nc;1.065\n"), HasSubstr("file:3:"));
}

TEST(PlainText, SplitsAtTabs) {
  EXPECT_EQ(lines_of("One\nTwo\nThree\nFour\nLosses\t\t1,200\n").back(), "Losses||1,200");
}

TEST(PlainText, KeepsBlankCellsInTheirColumns) {
  EXPECT_EQ(lines_of(R"(
Year         12        24        36
----    -------   -------   -------
2016      1,000     1,500     1,650
2017                1,800
2018        900

Total     1,900     3,300     1,650
)"),
            (Lines{"Year|12|24|36", "2016|1,000|1,500|1,650", "2017||1,800", "2018|900",
                   "Total|1,900|3,300|1,650"}));
}

TEST(PlainText, MatchesHeadingsAtTheLeftWithFiguresAtTheRight) {
  EXPECT_EQ(lines_of(R"(
Year Ending         Written Premium Earned Premium  Source   Ratio       Note
               2017      17,263,424     16,215,459              58.4% Final
               2018               0              0               0.0% Open
3 Yr Avg                  8,631,712      8,107,730              58.4%
)"),
            (Lines{"Year Ending|Written Premium|Earned Premium|Source|Ratio|Note",
                   "2017|17,263,424|16,215,459||58.4%|Final", "2018|0|0||0.0%|Open",
                   "3 Yr Avg|8,631,712|8,107,730||58.4%"}));
}

TEST(PlainText, JoinsStackedHeadingsButNotTheirNumbersOrGroups) {
  const auto rows = rows_of(R"(
                Bodily Injury Liability
               (1)          (2)         (3)
Accident      Earned     Ultimate      Loss
  Year       Premium      Losses       Ratio
  2017     1,000,000      650,000      65.0%
  2018     1,200,000      840,000      70.0%
)");
  ASSERT_EQ(joined(rows), (Lines{"|Bodily Injury Liability", "|(1)|(2)|(3)",
                                 "Accident Year|Earned Premium|Ultimate Losses|Loss Ratio",
                                 "2017|1,000,000|650,000|65.0%", "2018|1,200,000|840,000|70.0%"}));
  EXPECT_EQ(rows[0].cells[0].span, 2);
  EXPECT_EQ(rows[3].number, 6);
}

TEST(PlainText, JoinsWrappedLabelsButNotSections) {
  EXPECT_EQ(
      lines_of(R"(
(1)   Earned premium               1,200
      Fees and flat charges
(2)   not in premium                  30
(3)   Losses paid in the year        700
      and earlier
(4)   Defense and Cost
      Containment                     55
(5)   Bonds
      Short-Term                     400
      Long-Term                      500
)"),
      (Lines{"(1)|Earned premium|1,200", "(2)|Fees and flat charges not in premium|30",
             "(3)|Losses paid in the year and earlier|700", "(4)|Defense and Cost Containment|55",
             "(5)|Bonds", "|Short-Term|400", "|Long-Term|500"}));
}

TEST(PlainText, GivesADetachedDollarSignToItsFigure) {
  EXPECT_EQ(lines_of("Losses       $   7,140   $     12\nUltimate $       9,000         15\n"),
            (Lines{"Losses|$ 7,140|$ 12", "Ultimate $|9,000|15"}));
}

TEST(PlainText, LeavesProseAndFormsAsTheyAre) {
  EXPECT_EQ(lines_of(R"(
                    Rate Indication

We select 5.0% a year.  The fits give  4.1%  and more.

Filing Method:        File and Use
Change Type:          Increase
Last Change:          8.5%

8 pt          2.5%
12 pt         1.1%
)"),
            (Lines{"Rate Indication", "We select 5.0% a year. The fits give 4.1% and more.",
                   "Filing Method:|File and Use", "Change Type:|Increase", "Last Change:|8.5%",
                   "8 pt|2.5%", "12 pt|1.1%"}));
}

TEST(PlainText, StartsAfreshOnEachPage) {
  const auto rows = rows_of("a        1     2\n\fb   3    4\n");
  ASSERT_EQ(joined(rows), (Lines{"a|1|2", "b|3|4"}));
  EXPECT_TRUE(rows[1].after_gap);
}

TEST(SingleSpaced, FitsRowsToTheUsualCountOfFigures) {
  const std::vector<Row> rows = rows_of(
      "(1) (2) (3) (4) (5)\n"
      "Year Premium Factor Losses Ratio\n"
      "2022 1 ,772,633 1.52 1 0,354,000 61.3%\n"
      "2023 13,434,029 1.39 1 3,882,597 113.6%\n"
      "2024 14,520,853 1.30 9,203,282 115.0%\n"
      "Total 29,727,515 3 3,439,879 114.3%\n");
  EXPECT_EQ(
      joined(rows),
      (Lines{"(1)|(2)|(3)|(4)|(5)", "Year Premium Factor Losses Ratio",
             "2022|1,772,633|1.52|10,354,000|61.3%", "2023|13,434,029|1.39|13,882,597|113.6%",
             "2024|14,520,853|1.30|9,203,282|115.0%", "Total|29,727,515||33,439,879|114.3%"}));
  EXPECT_TRUE(rows[3].at(3)->doubtful);
  EXPECT_FALSE(rows[4].at(3)->doubtful);
}

TEST(SingleSpaced, KeepsCountsTrianglesAndSentences) {
  EXPECT_EQ(lines_of("2020 15 1 2,559,704\n2021 112 3 7,751,377\n"),
            (Lines{"2020|15|1|2,559,704", "2021|112|3|7,751,377"}));
  EXPECT_EQ(lines_of("2020 1.500 1.200 1.100\n2021 1.400 1.300\n2022 1.600\n"),
            (Lines{"2020|1.500|1.200|1.100", "2021|1.400|1.300", "2022|1.600"}));
  EXPECT_EQ(lines_of("20. Profit 9.00 %\nPremium $ 21,482\nWe select a trend of 3.6%\n"
                     "It rose 5.0% in 2024.\nSee Exhibit 4.1\n"),
            (Lines{"20. Profit|9.00 %", "Premium|$ 21,482", "We select a trend of 3.6%",
                   "It rose 5.0% in 2024.", "See Exhibit 4.1"}));
}

TEST(Layout, TakesWordsAtAnyPosition) {
  EXPECT_EQ(joined(rows_from_words({
                {1, true, {{"Paid", 20.3, 24.1}, {"Loss", 24.6, 28.4}, {"Ratio", 33.0, 37.4}}},
                {2, false, {{"2017", 7.2, 11.2}, {"950", 25.4, 28.4}, {"0.61", 33.9, 37.4}}},
                {3, false, {{"2018", 7.2, 11.2}, {"0.70", 33.9, 37.4}}},
            })),
            (Lines{"|Paid Loss|Ratio", "2017|950|0.61", "2018||0.70"}));
}

// Each row's figures, with their columns.
Lines figures_of(const std::filesystem::path& path) {
  Lines lines;
  for (Row row : rows_of(contents(path))) {
    std::erase_if(row.cells, [](const Cell& cell) { return cell.kind != CellKind::number; });
    if (!row.cells.empty()) lines.push_back(joined(row));
  }
  return lines;
}

TEST(PlainText, OfAPrintedFilingHasTheFiguresOfItsMarkdown) {
  SKIP_WITHOUT_SHARED();
  if (std::system("pdftotext -v 2>/dev/null") != 0) GTEST_SKIP() << "needs pdftotext";
  const ScratchFolder folder;
  const auto text = folder.path() / "text";
  for (const std::string name : {"standard-exhibits", "supporting-exhibits"}) {
    const auto pdf = shared_path("filings/california-2019-06-pdf/" + name + ".pdf");
    ASSERT_EQ(
        std::system(("pdftotext -layout '" + pdf.string() + "' '" + text.string() + "'").c_str()),
        0);
    EXPECT_EQ(figures_of(text),
              figures_of(shared_path("filings/california-2019-06/" + name + ".md")));
  }
}

}  // namespace
}  // namespace ratecheck::testing
