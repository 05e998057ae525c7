#include <fmt/format.h>

#include "read/characters.h"
#include "read/pdf_reader.h"
#include "read/reading.h"

namespace ratecheck::testing {
namespace {

using ::testing::Contains;
using ::testing::IsSupersetOf;

// Invented print: characters are 5 points wide, spaces 2.5, and lines 10 high.
class Sheet {
 public:
  Sheet& left(double x, double y, std::string_view text) {
    for (const std::string_view word : split(text, ' ')) {
      const auto length = static_cast<double>(word.size());
      pdf::WordBox& box =
          words.emplace_back(pdf::WordBox{{x, x + 5 * length, y, y + 10}, std::string(word)});
      for (std::size_t i = 1; i <= word.size(); ++i) {
        box.ends.push_back(static_cast<float>(static_cast<double>(i) / length));
      }
      x = box.right + 2.5;
    }
    return *this;
  }
  Sheet& right(double x, double y, std::string_view text) { return left(x - width(text), y, text); }
  Sheet& centre(double x, double y, std::string_view text) {
    return left(x - width(text) / 2, y, text);
  }

  // "a|b|c", centred on columns that are 80 points apart.
  Sheet& row(double y, std::string_view cells, double x = 50) {
    for (const std::string_view cell : split(cells, '|')) {
      if (!cell.empty()) centre(x, y, cell);
      x += 80;
    }
    return *this;
  }

  std::vector<Row> rows() const {
    PdfPages pages;
    pages.add(words);
    return pages.finish()[0].rows;
  }
  Lines lines() const { return joined(rows()); }

  std::vector<pdf::WordBox> words;

 private:
  static double width(std::string_view text) {
    return 5 * static_cast<double>(text.size()) -
           2.5 * static_cast<double>(std::ranges::count(text, ' '));
  }
};

TEST(PdfLayout, StacksHeadingsUnderTheirKeys) {
  Sheet sheet;
  sheet.row(0, "|(1)|(2)|(3) = (2) / (1)")
      .row(26, "|Earned||Loss")
      .row(39, "Year|Premium|Losses|Ratio");
  sheet.row(52, "2023|1,000|600|60.0%").row(65, "2024|2,000||0.0%");
  sheet.left(30, 91, "(3) = (2) / (1), as in Exhibit 4");
  EXPECT_EQ(sheet.lines(), (Lines{"|(1)|(2)|(3) = (2) / (1)",
                                  "Year|Earned Premium|Losses|Loss Ratio", "2023|1,000|600|60.0%",
                                  "2024|2,000||0.0%", "(3) = (2) / (1), as in Exhibit 4"}));
}

TEST(PdfLayout, KeepsKeysOverHeadingsWhenAllRowsAreWidelySpaced) {
  Sheet sheet;
  sheet.row(0, "|(1)|(2)").row(22, "Year|Premium|Losses");
  sheet.row(44, "2023|1,000|600").row(66, "2024|2,000|900");
  EXPECT_EQ(sheet.lines()[0], "|(1)|(2)");
}

TEST(PdfLayout, DropsATypedRuleUnderTheHeadings) {
  Sheet sheet;
  sheet.row(0, "Zone|Factor").row(12, "------|------").row(24, "A|1.00").row(36, "B|1.20");
  EXPECT_EQ(sheet.lines(), (Lines{"Zone|Factor", "A|1.00", "B|1.20"}));
  EXPECT_FALSE(sheet.rows()[1].after_gap);
}

TEST(PdfLayout, TellsTheNumbersOfParagraphsFromFactors) {
  Sheet sheet;
  sheet.left(0, 0, "1.1").left(40, 0, "Forms").left(0, 13, "1.2").left(40, 13, "Limits");
  EXPECT_EQ(sheet.lines(), (Lines{"1.1 Forms", "1.2 Limits"}));
}

TEST(PdfLayout, ReadsTwoColumnsOfProseOneAfterTheOther) {
  Sheet sheet;
  Lines expected;
  for (const double x : {0, 200}) {
    for (int line = 0; line < 5; ++line) {
      expected.push_back(
          fmt::format("these words of the {} side run on {}", x == 0 ? "near" : "away", line));
      sheet.left(x, 13 * line, expected.back());
    }
  }
  EXPECT_EQ(sheet.lines(), expected);
}

TEST(PdfLayout, StartsAGroupHeadingAtItsFirstColumn) {
  Sheet sheet;
  sheet.centre(210, 0, "Fire")
      .centre(450, 0, "Theft")
      .row(13, "Class|Old|New|Change|Old|New|Change");
  sheet.row(26, "A|1.00|1.10|10%|2.00|2.10|5%").row(39, "B|1.00|1.20|20%|2.00|2.20|10%");
  const Row top = sheet.rows()[0];
  EXPECT_EQ(joined(top), "|Fire|||Theft");
  EXPECT_EQ(top.cells[0].span, 3);
  EXPECT_EQ(top.cells[1].span, 3);
}

TEST(PdfLayout, SpreadsCentredCellsOverTheirRows) {
  Sheet sheet;
  sheet.row(0, "Coverage|Year|Ratio|Selected");
  sheet.row(13, "|2022|61%").row(26, "|2023|62%|62.0%").row(39, "|2024|63%");
  sheet.row(19.5, "Allied").row(32.5, "Lines");
  sheet.row(52, "|2023|70%").row(58.5, "Theft|||71.0%").row(65, "|2024|72%");
  const std::vector<Row> rows = sheet.rows();
  ASSERT_EQ(joined(rows), (Lines{"Coverage|Year|Ratio|Selected", "Allied Lines|2022|61%|62.0%",
                                 "|2023|62%", "|2024|63%", "Theft|2023|70%|71.0%", "|2024|72%"}));
  EXPECT_EQ(rows[1].at(3)->row_span, 3);
  EXPECT_EQ(rows[4].at(0)->row_span, 2);
  EXPECT_EQ(rows[5].number, 6);
}

TEST(PdfLayout, LeavesOneFigureOnTheMiddleRow) {
  EXPECT_EQ(Sheet().row(0, "2022|1.000").row(13, "2023|1.050|5.0%").row(26, "2024|1.050").lines(),
            (Lines{"2022|1.000", "2023|1.050|5.0%", "2024|1.050"}));
}

TEST(PdfLayout, JoinsALabelThatIsSetTighterThanTheRows) {
  Sheet sheet;
  sheet.left(0, 0, "Acme Mutual").left(100, 0, "5.0%").left(0, 10.5, "Company");
  sheet.left(0, 25, "Acme Casualty").left(100, 25, "6.0%").left(0, 35.5, "Insurance");
  EXPECT_EQ(sheet.lines(), (Lines{"Acme Mutual Company|5.0%", "Acme Casualty Insurance|6.0%"}));
}

TEST(PdfLayout, PartsAFullLabelFromTheFigureBesideIt) {
  Sheet sheet;
  sheet.left(0, 0, "Acme Mutual").left(70, 0, "5.0%").left(130, 0, "$100");
  sheet.left(0, 13, "Acme Fire").left(70, 13, "6.0%").left(130, 13, "$200");
  sheet.left(0, 26, "Acme Indemnity").left(70, 26, "7.0%").left(130, 26, "$300");
  EXPECT_EQ(sheet.lines().back(), "Acme Indemnity|7.0%|$300");
}

TEST(PdfLayout, MendsFiguresAndSaysWhereItGuessed) {
  Sheet sheet;
  sheet.left(0, 0, "A")
      .left(50, 0, "$")
      .right(105, 0, "3")
      .right(150, 0, "6,899,987")
      .right(195, 0, "1.000");
  sheet.left(0, 13, "B").right(150, 13, "1 ,000,000").right(195, 13, "1.100");
  sheet.left(0, 26, "C").right(195, 26, "1,234,5672,345,678");
  const std::vector<Row> rows = sheet.rows();
  ASSERT_EQ(joined(rows),
            (Lines{"A|$ 36,899,987|1.000", "B|1,000,000|1.100", "C|1,234,567|2,345,678"}));
  EXPECT_FALSE(rows[0].at(1)->doubtful);
  EXPECT_TRUE(rows[1].at(1)->doubtful);
  EXPECT_TRUE(rows[2].at(2)->doubtful);
}

TEST(PdfLayout, KeepsAFootnoteMarkOutOfAFigure) {
  Sheet sheet;
  sheet.left(0, 0, "Factor").left(100, 0, "1.05").words.push_back({{120, 123, -1, 5}, "2"});
  EXPECT_EQ(sheet.lines(), Lines{"Factor|1.05²"});
}

TEST(PdfLayout, TurnsARotatedPage) {
  Sheet sheet;
  sheet.row(0, "Year|Paid Losses").row(13, "2023|1,000").row(26, "2024|2,000");
  const Lines upright = sheet.lines();
  for (int turns = 1; turns < 4; ++turns) {
    for (pdf::WordBox& word : sheet.words) {
      static_cast<pdf::Box&>(word) = {600 - word.bottom, 600 - word.top, word.left, word.right};
      word.turns = turns;
    }
    EXPECT_EQ(sheet.lines(), upright) << turns;
  }
}

TEST(PdfLayout, PartsTablesWhoseRowsAreOutOfStep) {
  Sheet sheet;
  for (int i = 0; i < 4; ++i) {
    sheet.row(13 * i, fmt::format("202{0}|1.{0}", i))
        .row(5 + 13 * i, fmt::format("Class {0}|{0}%", i), 300);
  }
  EXPECT_EQ(sheet.lines(), (Lines{"2020|1.0", "2021|1.1", "2022|1.2", "2023|1.3", "Class 0|0%",
                                  "Class 1|1%", "Class 2|2%", "Class 3|3%"}));
}

TEST(PdfLayout, KeepsColumnsOverleafAndListsAScan) {
  PdfPages reader;
  reader.add(Sheet()
                 .row(0, "Class|Old|New")
                 .row(13, "A|1.00|1.10")
                 .row(26, "B|1.00|1.20")
                 .left(0, 700, "Page 1")
                 .words);
  reader.add(Sheet().left(0, 0, "Exhibit 3").row(40, "C||1.30").row(53, "D||1.40").words);
  reader.add({});
  const std::vector<Page> pages = reader.finish();
  EXPECT_EQ(joined(pages[0].rows),
            (Lines{"Class|Old|New", "A|1.00|1.10", "B|1.00|1.20", "Page 1"}));
  EXPECT_EQ(joined(pages[1].rows), (Lines{"Exhibit 3", "C||1.30", "D||1.40"}));
  EXPECT_EQ(pages[2].number, 3);
  EXPECT_THAT(pages[2].unread, HasSubstr("scan"));
}

// One page. Poppler rebuilds the table of objects that is left out.
std::string pdf_of(std::string_view content, std::string_view filter = "",
                   std::string_view trailer = "") {
  return fmt::format(
      "%PDF-1.4\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n"
      "2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj\n"
      "3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents 4 0 R"
      "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj\n"
      "4 0 obj <</Length {}{}>>\nstream\n{}\nendstream\nendobj\ntrailer <</Root 1 0 R{}>>\n%%EOF\n",
      content.size(), filter, content, trailer);
}

constexpr std::string_view kOneRow = "BT /F 10 Tf 50 700 Td (Loss ratio) Tj 200 0 Td (65.0%) Tj ET";

#ifdef RATECHECK_PDF

TEST(Pdf, ReadsTextAtAnyQuarterTurn) {
  EXPECT_EQ(read_document("file", pdf_of(kOneRow)).format, "pdf");
  for (const char* turn :
       {"1 0 0 1 0 0", "0 1 -1 0 800 0", "0 -1 1 0 -600 700", "-1 0 0 -1 500 800"}) {
    EXPECT_EQ(lines_of(pdf_of(fmt::format("{} cm {}", turn, kOneRow))), Lines{"Loss ratio|65.0%"})
        << turn;
  }
}

TEST(Pdf, RefusesABadFileWithoutNoise) {
  const std::string key(64, 'A');
  const std::string lock =
      fmt::format("/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{0}>/U<{0}>>>", key);
  ::testing::internal::CaptureStderr();
  EXPECT_THAT(refusal_of(pdf_of(kOneRow).substr(0, 300)), HasSubstr("file: the PDF is cut short"));
  EXPECT_THAT(refusal_of("%PDF-1.4\nnothing\n%%EOF"), HasSubstr("file: the PDF is damaged"));
  EXPECT_THAT(refusal_of(pdf_of(kOneRow, "/Filter/FlateDecode")),
              HasSubstr("page 1 of the PDF is damaged"));
  EXPECT_THAT(refusal_of(pdf_of(kOneRow, "", lock)), HasSubstr("password"));
  EXPECT_EQ(::testing::internal::GetCapturedStderr(), "");
}

std::vector<Page> shared_pages(const std::string& name) {
  return read_document(name, contents(shared_path("filings/" + name))).pages;
}

TEST(Pdf, OfAFilersOwnExhibitsIsAGrid) {
  SKIP_WITHOUT_SHARED();
  const std::vector<Page> pages = shared_pages("kentucky-personal-auto.pdf");
  ASSERT_EQ(pages.size(), 79);
  const std::vector<Row>& indication = pages[1].rows;
  EXPECT_EQ(indication[3].at(4)->text, "(3) = (1) * (2)");
  EXPECT_EQ(indication[4].at(4)->text, "Projected On-Leveled Earned Premium");
  EXPECT_EQ(indication[5].at(4)->text, "7,249,783");
  EXPECT_EQ(indication[5].at(12)->row_span, 3);
  EXPECT_EQ(indication[14].at(0)->text, "Personal Injury Protection");
  EXPECT_THAT(joined(pages[66].rows), Contains(::testing::StartsWith("|(1)|(2)|(3) = (2) / (1)|")));
  EXPECT_THAT(joined(pages[74].rows),
              IsSupersetOf({"Lognormal Percentile|Pure Premium", "25th|9.30"}));
  EXPECT_THAT(joined(pages[75].rows), Contains("(5) = SUM (1):(4)|Total Expenses|38.8%|38.8%"));
}

TEST(Pdf, OfARatePageHasOneRowForEachCompany) {
  SKIP_WITHOUT_SHARED();
  EXPECT_THAT(joined(shared_pages("michigan-rate-pages/ACEH-134265096.pdf")[1].rows),
              Contains("Bankers Standard Insurance "
                       "Company|-9.100%|0.500%|$6,923|245|$1,391,786|26.900%|-10.500%"));
}

TEST(Pdf, WithOverprintedLabelsGivesEachToItsRow) {
  SKIP_WITHOUT_SHARED();
  EXPECT_THAT(joined(shared_pages("california-2019-06-pdf/application.pdf")[8].rows),
              IsSupersetOf({"(0)|Calendar Year|2017",
                            "(1)|Number of claims outstanding at beginning of year|109",
                            "(13)|Total number of policies canceled|16"}));
}

#else

TEST(Pdf, IsRefusedByABuildWithoutPoppler) {
  EXPECT_THAT(refusal_of(pdf_of(kOneRow)), HasSubstr("RATECHECK_PDF=ON"));
}

#endif

}  // namespace
}  // namespace ratecheck::testing
