#include "document/location.h"
#include "read/office_files.h"

namespace ratecheck::testing {
namespace {

std::vector<Row> word_rows(const std::string& body) { return rows_of(zipped(word_document(body))); }
Lines word_lines(const std::string& body) { return joined(word_rows(body)); }

TEST(Docx, JoinsRunsAndPartsTabbedColumns) {
  EXPECT_EQ(
      word_lines(paragraph(word_run("1,2") + word_run("00") + word_run(" ") + word_run("x")) +
                 paragraph("<w:r><w:t>Fire</w:t><w:tab/><w:tab/><w:noBreakHyphen/><w:t>5%</w:t>"
                           "<w:br/><w:sym w:font='Symbol' w:char='F02D'/><w:t>2</w:t></w:r>") +
                 paragraph("Wind     1.05     2.10") + paragraph("Stop.   Go on.")),
      (Lines{"1,200 x", "Fire|-5%", "-2", "Wind|1.05|2.10", "Stop. Go on."}));
}

TEST(Docx, AcceptsTrackedChanges) {
  const std::string gone = "<w:rPr><w:del/></w:rPr>";
  EXPECT_EQ(
      word_lines(paragraph("<w:moveFrom>" + word_run("1") + "</w:moveFrom><w:ins>" + word_run("2") +
                           "</w:ins><w:del><w:r><w:delText>3</w:delText></w:r></w:del>") +
                 paragraph("Trend is ", gone) + paragraph("5%") +
                 word_table(table_row({"a", "1"}, "<w:del/>") + table_row({"b", "2"}, "<w:ins/>"))),
      (Lines{"2", "Trend is 5%", "b|2"}));
}

TEST(Docx, LeavesOutStruckAndHiddenText) {
  const std::string old = paragraph(word_run("9", "<w:dstrike/>"));
  const auto rows =
      word_rows(paragraph(word_run("1", "<w:strike/>") + word_run("2", "<w:vanish/>") +
                          word_run("3", "<w:rStyle w:val='Older'/>") +
                          word_run("4", "<w:strike w:val='0'/>")) +
                word_table(table_row({"a", "1"}) + table_row({old, old}) + table_row({"b", "2"})));
  ASSERT_EQ(joined(rows), (Lines{"4", "a|1", "b|2"}));
  EXPECT_FALSE(rows[2].after_gap);
}

TEST(Docx, ShowsTheResultOfAFieldAndAnEquation) {
  const auto stage = [](const std::string& name) {
    return "<w:r><w:fldChar w:fldCharType='" + name + "'/></w:r>";
  };
  EXPECT_EQ(word_lines(paragraph(stage("begin") + word_run("IF") + stage("separate") +
                                 word_run("7") + stage("end")) +
                       paragraph("<m:f><m:num>" + word_run("a+b") + "</m:num><m:den>" +
                                 word_run("2") + "</m:den></m:f>")),
            (Lines{"7", "(a+b) / 2"}));
}

TEST(Docx, NumbersTheLinesOfAList) {
  EXPECT_EQ(word_lines(paragraph("a", in_list(1)) + paragraph("b", in_list(1, 1)) +
                       paragraph("", in_list(1) + "<w:rPr><w:del/></w:rPr>") +
                       paragraph("c", "<w:pStyle w:val='Line'/>") + paragraph("d", in_list(1, 1)) +
                       word_table(table_row({paragraph("", in_list(2)), "e"}) +
                                  table_row({paragraph("", in_list(2)), "f"}))),
            (Lines{"(1) a", "(1a) b", "(2) c", "(2a) d", "(5)|e", "(6)|f"}));
}

TEST(Docx, KeepsColumnsThroughMergedCells) {
  const auto rows =
      word_rows(word_table(table_row({table_cell("Year", "<w:vMerge w:val='restart'/>"),
                                      table_cell("Losses", "<w:gridSpan w:val='2'/>")}) +
                           table_row({table_cell("", "<w:vMerge/>"), "Paid", "Open"}) +
                           table_row({"1", "2"}, "<w:gridBefore w:val='1'/>")));
  ASSERT_EQ(joined(rows), (Lines{"Year|Losses", "|Paid|Open", "|1|2"}));
  EXPECT_EQ(rows[0].cells[0].row_span, 2);
  EXPECT_EQ(rows[0].cells[1].span, 2);
}

TEST(Docx, MendsTablesThatWereLaidOutByEye) {
  const std::string wide = "<w:gridSpan w:val='2'/>";
  EXPECT_EQ(word_lines(word_table(
                "<w:tblGrid><w:gridCol w:w='900'/><w:gridCol w:w='15'/><w:gridCol "
                "w:w='900'/></w:tblGrid>" +
                table_row({"a", table_cell("1", wide)}) +
                table_row({table_cell("b", wide), "(200", ")"}) +
                table_row({paragraph("c") + paragraph("d"), paragraph("3") + paragraph("4")}))),
            (Lines{"a|1", "b|(200)", "c|3", "d|4"}));
}

TEST(Docx, ReadsNestedTablesTextBoxesAndFootnotesWhereAPersonFindsThem) {
  const Document document = read_document(
      "memo", zipped(word_document(
                  paragraph(word_run("The rate level indication is set out in the table below.") +
                            text_box(paragraph("Boxed"))) +
                  word_table(table_row({paragraph("Title") + word_table(table_row({"x", "9"}))})) +
                  word_table(table_row({"a", paragraph(word_run("1.05") + kFootnoteMark)}) +
                             table_row({"b", "2"})))));
  const Page& page = document.pages.at(0);
  Lines places;
  for (const Row& row : page.rows)
    places.push_back(locate({&document, &page, &row}, "").where() + " = " +
                     row.cells.back().text.substr(0, 8));
  EXPECT_EQ(places, (Lines{"memo:paragraph \"The rate level indication is set out in…\" = The rate",
                           "memo:text box, paragraph \"Boxed\" = Boxed",
                           "memo:table 1, row 1, paragraph \"Title\" = Title",
                           "memo:table 1, row 1, table, row 1 = 9", "memo:table 2, row 1 = 1.05¹",
                           "memo:table 2, row 2 = 2",
                           "memo:footnote 1, paragraph \"Selected.\" = ¹ Selec"}));
  EXPECT_EQ(page.rows.at(4).cells.at(1).number.value, 1.05);
}

TEST(Docx, ListsAPictureThatMayHoldAnExhibitButNoLogo) {
  const Document document =
      read_document("memo", zipped(word_document(paragraph(picture(1, 1)) + paragraph("Exhibit 2") +
                                                 paragraph(picture(6, 3)))));
  ASSERT_EQ(document.pages.size(), 2U);
  EXPECT_EQ(document.pages[1].sheet, "the picture after paragraph \"Exhibit 2\"");
  EXPECT_NE(document.pages[1].unread, "");
}

TEST(Docx, ReadsAnEmbeddedWorkbookOrListsIt) {
  const ScratchFolder folder;
  const auto read_with = [&](const std::string& object) {
    Members members = word_document(paragraph(kEmbeddedObject));
    if (!object.empty()) members["word/objects/a.xlsx"] = object;
    return read_filing({folder.write("memo.docx", zipped(members))});
  };
  const auto sound = read_with(zipped(workbook("<row><c><v>5</v></c></row>")));
  ASSERT_EQ(sound.size(), 2U);
  EXPECT_EQ(sound[0].pages.size(), 1U);
  EXPECT_EQ(sound[1].file, "memo.docx/a.xlsx");
  EXPECT_EQ(joined(sound[1].pages.at(0).rows), Lines{"5"});
  EXPECT_THAT(read_with(zipped(workbook("<row>"))).at(1).unread, HasSubstr("damaged"));
  EXPECT_NE(read_with("").at(0).pages.at(1).unread, "");
}

TEST(Docx, ListsADamagedDocumentButStopsAtALimit) {
  std::string nested;
  for (int i = 0; i < 5000; ++i) nested = "<w:sdt>" + std::move(nested) + "</w:sdt>";
  EXPECT_THAT(read_document("file", zipped(word_document(nested))).unread, HasSubstr("200 deep"));
  const Document broken = read_document("file", zipped(word_document("<w:p>")));
  EXPECT_THAT(broken.unread, HasSubstr("word/document.xml is not well-formed"));
  EXPECT_FALSE(broken.may_hold_exhibits);
  const std::string whole = zipped(varied_docx());
  EXPECT_THAT(read_document("file", whole.substr(0, whole.size() - 30)).unread,
              HasSubstr("cut short"));
  EXPECT_THAT(refusal_of(whole, {.cells = 3}), HasSubstr("limit of 3 cells"));
}

}  // namespace
}  // namespace ratecheck::testing
