#include "read/ods/formula.h"
#include "read/office_files.h"

namespace ratecheck::testing {
namespace {

std::vector<Row> open_rows(const std::string& rows) { return rows_of(zipped(open_sheet(rows))); }

TEST(Ods, TakesPrecisionFromTheTextInAnyLocale) {
  const struct {
    const char* stored;
    const char* shown;
    int decimals;
  } cases[] = {{"1", "1.000", 3},           {"1", "1,000", 3},       {"1000", "1,000", 0},
               {"1000", "1.000 €", 0},      {"1.0645", "1.065", 4},  {"0.05", "5,0%", 3},
               {"-1200", "($1,200.00)", 2}, {"1234567", "1,235", 0}, {"0", "-", 0}};
  for (const auto& [stored, shown, decimals] : cases) {
    const Cell cell = open_rows(open_row(open_number(stored, shown))).at(0).cells.at(0);
    EXPECT_EQ(cell.text, shown);
    EXPECT_EQ(cell.number.value, std::stod(stored)) << shown;
    EXPECT_EQ(cell.number.style.decimals, decimals) << shown;
  }
}

TEST(Ods, ReadsRepeatsMergesAndWhatIsHidden) {
  const auto rows = rows_of(zipped(varied_ods()));
  ASSERT_EQ(joined(rows), (Lines{"1.234,50||5%", "1.234,50||5%", "a|5/1/19"}));
  EXPECT_EQ(rows[1].cells[0].span, 2);
  EXPECT_TRUE(rows[1].cells[0].hidden);
  EXPECT_FALSE(rows[1].cells[1].hidden);
  EXPECT_EQ(rows[2].cells[1].date.iso(), "2019-05-01");

  const Document document = read_document(
      "file",
      zipped(open_sheet(
          "<t:table-row-group>" + open_row(open_cell("a"), "t:visibility='filter'") +
              "</t:table-row-group>",
          "<t:table t:name='B' t:style-name='away'>" + open_row(open_cell("b")) + "</t:table>")));
  ASSERT_EQ(document.pages.size(), 2U);
  for (const Page& page : document.pages) EXPECT_TRUE(page.rows.at(0).cells.at(0).hidden);
}

TEST(Ods, RepeatsBlanksFreelyAndValuesUpToTheLimit) {
  const std::string across = "t:number-columns-repeated='16384'";
  const std::string down = "t:number-rows-repeated='1000000'";
  EXPECT_EQ(open_rows(open_row("<t:table-cell " + across + "/>", down) + open_row(open_cell("a")))
                .at(0)
                .number,
            1000001);
  EXPECT_THAT(refusal_of(zipped(open_sheet(open_row(open_cell("a", across), down)))),
              HasSubstr("limit of 5,000,000 cells"));
}

TEST(Ods, ReadsErrorsAndLeavesOutStruckCellsAndComments) {
  const auto rows = open_rows(
      open_row(open_number("0", "#DIV/0!", "t:formula='of:=1/0'") +
               "<t:table-cell t:formula='of:=1+1'/>" + open_number("7", "7", "t:style-name='old'") +
               "<t:table-cell><o:annotation><x:p>note</x:p></o:annotation><x:p><x:span>a</x:span> "
               "<x:span>b</x:span></x:p></t:table-cell>"));
  ASSERT_EQ(joined(rows), Lines{"#DIV/0!|not calculated||a b"});
  EXPECT_EQ(rows[0].cells[0].kind, CellKind::error);
  EXPECT_THAT(refusal_of(zipped(open_sheet(open_row(open_number("1,5", "1,5"))))),
              HasSubstr("A1 of \"Data\""));
}

TEST(Ods, WritesFormulasAsExcelDoes) {
  Lines links;
  EXPECT_EQ(ods::excel_formula("of:=SUM([.$A$1:.B2];[$Data.C3])&\"[a;b]\"", links),
            "SUM($A$1:B2,Data!C3)&\"[a;b]\"");
  EXPECT_EQ(ods::excel_formula("of:=[$'It''s 1.2'.A1:.A3]+[$A.B1:$C.B1]+[.#REF!]", links),
            "'It''s 1.2'!A1:A3+A:C!B1:B1+#REF!");
  EXPECT_EQ(ods::excel_formula("of:=['file:///x/a%20b.ods'#$Data.A1]", links), "[1]Data!A1");
  EXPECT_EQ(links, Lines{"a b.ods"});
}

}  // namespace
}  // namespace ratecheck::testing
