// What a PDF shows is read, and what it only holds is not.
#ifdef RATECHECK_PDF

#include "read/reading.h"
#include "support/pdfs.h"

namespace ratecheck::testing {
namespace {

using ::testing::ElementsAre;

// Its figures start at 170 and 290, and its rows stand on 350, 336 and 322.
Lines premium_rows() {
  return {"Class|Premium|Factor", "North|1,250,400|1.105", "South|980,250|0.950"};
}
std::string premium_table() { return typed_table(premium_rows()); }
Lines lines_drawn_by(const std::string& content, std::string_view resources = "") {
  return lines_of(Pdf().page(content, resources).bytes());
}

TEST(PdfDrawing, LeavesOutWatermarks) {
  for (const char* mark : {"BT /F 50 Tf .8 .6 -.6 .8 150 300 Tm (DRAFT 2) Tj ET",
                           ".8 g BT /F 9 Tf .8 .6 -.6 .8 170 320 Tm (COPY 2) Tj ET",
                           ".8 g BT /F 60 Tf 100 320 Td (DRAFT) Tj ET",
                           "/Faint gs BT /F 60 Tf 100 320 Td (DRAFT) Tj ET"}) {
    EXPECT_EQ(lines_drawn_by(premium_table() + mark, "/ExtGState<</Faint<</ca .3>>>>"),
              premium_rows())
        << mark;
  }
  EXPECT_EQ(lines_drawn_by("BT /F 40 Tf 50 300 Td (Exhibits) Tj ET"), Lines{"Exhibits"});
}

TEST(PdfDrawing, LeavesOutWhatIsStruckThrough) {
  for (const char* line : {"260 338.8 25 .6 re f", "260 339 m 285 339 l S"})
    EXPECT_EQ(lines_drawn_by(premium_table() + typed(260, 336, "1.085") + line), premium_rows());
}

TEST(PdfDrawing, KeepsWhatIsUnderlinedOrCrossedByABorder) {
  EXPECT_EQ(lines_drawn_by(premium_table() + "290 334.5 25 .6 re f 40 325 m 500 325 l S"),
            premium_rows());
}

TEST(PdfDrawing, LeavesOutWhatIsCovered) {
  EXPECT_EQ(
      lines_drawn_by(typed(290, 336, "1.085") + "q 1 g 288 333 40 12 re f Q " + premium_table()),
      premium_rows());
}

TEST(PdfDrawing, KeepsWhatIsShadedHighlightedOrFramed) {
  const std::string states = "/ExtGState<</Faint<</ca .3>>/Marker<</BM/Multiply>>>>";
  EXPECT_EQ(lines_drawn_by("q .9 g 40 300 400 70 re f Q " + premium_table()), premium_rows());
  for (const char* paint : {"/Faint gs 40 300 400 70 re f", "/Marker gs 40 300 400 70 re f",
                            "40 300 400 70 re 41 301 398 68 re f*",
                            "40 300 400 70 re 41 301 398 68 re W* n 0 0 600 400 re f"})
    EXPECT_EQ(lines_drawn_by(premium_table() + paint, states), premium_rows()) << paint;
}

TEST(PdfDrawing, CutsAClippedLabelOnlyWhereItWouldSpoilAFigure) {
  const std::string label =
      "q 50 305 58 12 re W n " + typed(50, 308, "West and the counties that adjoin it") + "Q ";
  EXPECT_EQ(lines_drawn_by(premium_table() + label + typed(170, 308, "410,000")).back(),
            "West and the|410,000");
  EXPECT_EQ(lines_drawn_by(label), Lines{"West and the counties that adjoin it"});
  EXPECT_EQ(lines_drawn_by(premium_table() + "0 0 9 9 re W n " + typed(170, 308, "410,000")),
            premium_rows());
}

TEST(PdfDrawing, ReadsOnceWhatIsPrintedTwice) {
  std::string content;
  double x = 50;
  for (const char* digit : {"1", "1", "0", "0"}) {
    content += typed(x, 300, digit) + typed(x + 0.3, 300, digit) + typed(x, 300.3, digit);
    x += 5.56;
  }
  EXPECT_EQ(lines_drawn_by(content), Lines{"1100"});
}

Cell signed_cell(std::string_view base, std::string_view ranges, const char* sign, double width) {
  return rows_of(Pdf()
                     .font(base, ranges)
                     .page(typed(100 - width, 300, sign, "G") + typed(100, 300, "4,500"))
                     .bytes())
      .at(0)
      .cells.at(0);
}

TEST(PdfFonts, RestoresAMinusSignThatItsFontLosesOrCallsADigit) {
  for (const char* ranges : {"<2D> <2D> <0003>", "<2D> <2D> <0032>", "<2D> <2D> <F02D>"}) {
    const Cell cell = signed_cell("Symbol", ranges, "-", 5.49);
    EXPECT_EQ(cell.text, "-4,500") << ranges;
    EXPECT_FALSE(cell.doubtful) << ranges;
  }
}

TEST(PdfFonts, DoubtsASignThatOnlyItsPlaceSuggests) {
  const Cell lost = signed_cell("Helvetica", "<61> <61> <0001>", "a", 5.56);
  EXPECT_EQ(lost.text, "-4,500");
  EXPECT_TRUE(lost.doubtful);
  EXPECT_EQ(signed_cell("Helvetica-Bold", "<32> <32> <0032>", "2", 5.56).text, "24,500");
}

TEST(PdfFonts, NonsenseIsReadByOcrOrListed) {
  for (const char* ranges : {"<20> <7E> <E020>", "<20> <7E> <0003>"}) {
    const Page page =
        read_document(
            "file", Pdf().font("Helvetica", ranges).page(typed_table(premium_rows(), "G")).bytes())
            .pages.at(0);
#ifdef RATECHECK_OCR
    EXPECT_EQ(joined(page.rows), premium_rows());
#else
    EXPECT_THAT(page.unread, HasSubstr("nonsense"));
#endif
  }
}

std::vector<std::string> names_within(const std::string& bytes, const ReadLimits& limits = {}) {
  const ScratchFolder folder;
  std::vector<std::string> names;
  for (const Document& document : read_filing({folder.write("filing.pdf", bytes)}, limits))
    names.push_back(document.file + " " + document.format);
  return names;
}

TEST(PdfAttachments, AreDocumentsOfTheirOwn) {
  Pdf pdf;
  pdf.attach("exhibit.pdf", Pdf().page(premium_table()).attach("data.csv", "a,b\n1,2\n").bytes());
  pdf.attach("C:/work/exhibit.pdf", Pdf().page(typed(50, 300, "Other")).bytes());
  const std::string pinned = pdf.file("note.csv", "c,d\n3,4\n");
  pdf.page(typed(50, 300, "Cover"), "",
           "/Annots[<</Subtype/FileAttachment/Rect[0 0 9 9]/FS " + pinned + ">>]");
  EXPECT_THAT(names_within(pdf.bytes("/Collection<<>>")),
              ElementsAre("filing.pdf pdf", "filing.pdf/exhibit.pdf pdf",
                          "filing.pdf/exhibit.pdf/data.csv csv", "filing.pdf/2/exhibit.pdf pdf",
                          "filing.pdf/note.csv csv"));
}

TEST(PdfAttachments, KeepToTheLimits) {
  std::string nested = "a,b\n1,2\n";
  for (int depth = 0; depth < 4; ++depth)
    nested = Pdf().page(premium_table()).attach("inner", nested).bytes();
  EXPECT_THAT(refusal_of(nested),
              AllOf(HasSubstr("file/inner/inner/inner"), HasSubstr("--max-archive-depth")));
  EXPECT_THAT(refusal_of(nested, {.inflated_bytes = 100}), HasSubstr("--max-inflated-mb"));
}

TEST(PdfForms, AnXfaFormIsListedAsUnread) {
  Pdf pdf;
  const std::string form = pdf.stream("<xdp/>");
  pdf.page(typed(50, 300, "Please wait..."));
  EXPECT_THAT(read_document("file", pdf.bytes("/AcroForm<</Fields[]/XFA " + form + ">>")).unread,
              HasSubstr("XFA"));
}

TEST(PdfScans, HiddenTextIsMarkedAsOcr) {
  const std::vector<Row> rows = rows_of(Pdf().page("3 Tr " + premium_table()).bytes());
  EXPECT_EQ(joined(rows), premium_rows());
  EXPECT_TRUE(rows.at(1).at(1)->ocr);
  EXPECT_FALSE(rows_of(Pdf().page(premium_table()).bytes()).at(1).at(1)->ocr);
}

TEST(PdfScans, KeepToTheLimits) {
  const std::string two = Pdf().scan(premium_table()).scan(premium_table()).bytes();
  EXPECT_THAT(refusal_of(two, {.scanned_pages = 1}), HasSubstr("--max-scanned-pages"));
  Pdf vast;
  const std::string picture = vast.stream(
      "", "/Subtype/Image/Width 40000/Height 40000/ColorSpace/DeviceGray/BitsPerComponent 8");
  vast.page("600 0 0 400 0 0 cm /Scan Do", "/XObject<</Scan " + picture + ">>");
  EXPECT_THAT(read_document("file", vast.bytes()).pages.at(0).unread, HasSubstr("is a scan"));
}

#ifdef RATECHECK_OCR

Lines change_rows() {
  return {"Class|Premium|Change|(4) = (2)^(3)", "North|1,250,400|-3.5%|0", "South|980,250|12.0%|-",
          "East|$411,007|-0.8%|7"};
}

TEST(PdfScans, AreReadAskewOrAnyWayUp) {
  const std::string ruled =
      "q 0 g 45 346.5 480 13 re f 1 g " + typed_table({change_rows()[0]}) + "Q " +
      typed_table({"", change_rows()[1], change_rows()[2], change_rows()[3]}) +
      "45 304 480 42 re 165 304 120 42 re 45 332 m 525 332 l S";
  for (const auto& [degrees, turn] : {std::pair(1.5, 0), {-0.7, 90}, {0.0, 180}, {0.4, 270}}) {
    const std::vector<Row> rows =
        rows_of(Pdf().scan(ruled, degrees, "", fmt::format("/Rotate {}", turn)).bytes());
    ASSERT_EQ(joined(rows), change_rows()) << turn;
    EXPECT_TRUE(rows[1].at(1)->ocr);
  }
}

TEST(PdfScans, HaveTheirSignsReadByShape) {
  // \367 is the division sign.
  const std::string content =
      typed_table({"Line|Change|Formula", "1a|+4.0%|(2) \367 (3)", "1b|+2.5%|(2) + (3)"});
  EXPECT_THAT(lines_of(Pdf().scan(content, 0.5).bytes()),
              ElementsAre("Line|Change|Formula", "1a|+4.0%|(2) ÷ (3)", "1b|+2.5%|(2) + (3)"));
}

TEST(PdfScans, LoseTheirDashedRules) {
  EXPECT_EQ(
      lines_of(Pdf().scan(premium_table() + ".5 w [3 1] 0 d 45 347 m 400 347 l S", 0.5).bytes()),
      premium_rows());
}

TEST(PdfScans, KeepTheirTypedFooterAndOutdoAScannersText) {
  const std::string layer = "q 3 Tr " + typed(170, 336, "1,258,400") + "Q ";
  const Page page =
      read_document("file", Pdf().scan(premium_table(), 0, layer + typed(50, 20, "Page 2")).bytes())
          .pages.at(0);
  EXPECT_THAT(joined(page.rows),
              ElementsAre(premium_rows()[0], premium_rows()[1], premium_rows()[2], "Page 2"));
  EXPECT_FALSE(page.rows.back().cells[0].ocr);
  EXPECT_EQ(page.unread, "");
}

TEST(PdfScans, ThatAreIllegibleAreListedDespiteAFooter) {
  std::string scrawl;
  for (int i = 0; i < 400; ++i) {
    const int x = 50 + i % 40 * 6;
    const int y = 100 + i / 40 * 20;
    scrawl += fmt::format("{} {} m {} {} l {} {} l S ", x, y + i * 7 % 5, x + i * 5 % 4, y + 8,
                          x + 4, y + i * 3 % 7);
  }
  EXPECT_THAT(read_document("file", Pdf().scan(scrawl, 0, typed(50, 20, "Page 2")).bytes())
                  .pages.at(0)
                  .unread,
              HasSubstr("could not make out"));
}

TEST(PdfScans, ThatHaveLostAPartAreListed) {
  const std::string cut = Pdf().scan(premium_table() + "0.502 g 0 0 600 200 re f").bytes();
  EXPECT_THAT(read_document("file", cut).pages.at(0).unread, HasSubstr("lost"));
}

TEST(PdfScans, ReportTheirProgress) {
  std::vector<std::size_t> left;
  const auto watcher = [&](const std::string& /*file*/, std::size_t done, std::size_t pages,
                           bool are_scans) {
    if (are_scans) left.push_back(pages - done);
  };
  const std::vector<SourceFile> files{
      {"scans", Pdf().scan(premium_table()).page(premium_table()).scan(premium_table()).bytes()},
      {"typed", Pdf().page(premium_table()).bytes()}};
  read_held_filing(files, {.watcher = watcher});
  EXPECT_THAT(left, ElementsAre(2, 1, 0));
}

#else

TEST(PdfScans, AreListedByABuildWithoutOcr) {
  EXPECT_THAT(read_document("file", Pdf().scan(premium_table(), 0, typed(50, 20, "Page 2")).bytes())
                  .pages.at(0)
                  .unread,
              HasSubstr("RATECHECK_OCR=ON"));
}

#endif

}  // namespace
}  // namespace ratecheck::testing

#endif
