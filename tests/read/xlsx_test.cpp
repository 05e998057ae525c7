#include "document/location.h"
#include "read/reading.h"
#include "read/xlsx/references.h"

namespace ratecheck::testing {
namespace {

Cell formatted(const std::string& value, const std::string& format,
               const std::string& settings = "") {
  const std::string row = "<row><c s='1'><v>" + value + "</v></c></row>";
  return rows_of(zipped(workbook(row, format, settings))).at(0).cells.at(0);
}

TEST(Xlsx, ShowsANumberAsItsFormatDoes) {
  const char* const accounting = R"(_("$"* #,##0_);_("$"* \(#,##0\);_("$"* "-"??_);_(@_))";
  const struct {
    const char* stored;
    const char* format;
    const char* text;
    int decimals;
  } cases[] = {
      {"20182", "General", "20182", 0},
      {"2018", "0", "2018", 0},
      {"0.30000000000000004", "General", "0.3", 1},
      {"5.551115123125783E-17", "0.00", "0.00", 2},
      {"0.33333333333333331", "0.000", "0.333", 10},
      {"123456789012.25", "#,##0", "123,456,789,012", 0},
      {"1", "0.000", "1.000", 3},
      {"1.0645", "0.000", "1.065", 4},
      {"0.05", "0.0%", "5.0%", 3},
      {"-0.0001", "0.0%", "0.0%", 4},
      {"-0.22", "+0.0%;-0.0%;0.0%", "-22.0%", 3},
      {"0.017", "#.000", ".017", 3},
      {"1.5", "0.0##", "1.5", 3},
      {"7", "000", "007", 0},
      {"-10489.56", R"("$"#,##0.00)", "-$10,489.56", 2},
      {"5", "[$$-409]0", "$5", 0},
      {"-16703", "#,##0_);[Red](#,##0)", "(16,703)", 0},
      {"-7140", accounting, "$(7,140)", 0},
      {"0", accounting, "$-", 0},
      {"1234567", "#,##0,", "1,235", 0},
      {"1234567", R"([>=1000000]0.0,,"M";0)", "1.2M", 0},
      {"12", R"([>=1000000]0.0,,"M";0)", "12", 0},
      {"12", R"(0 "days")", "12 days", 0},
      {"125000", "0.00E+00", "1.25E+05", 0},
      {"42", ";;;", "42", 0},
      {"1.5", "[h]:mm", "36:00", 1},
      {"0.75", "h:mm AM/PM", "6:00 PM", 2},
  };
  for (const auto& [stored, format, text, decimals] : cases) {
    SCOPED_TRACE(std::string(stored) + " as " + format);
    const Cell cell = formatted(stored, format);
    EXPECT_EQ(cell.kind, CellKind::number);
    EXPECT_EQ(cell.text, text);
    EXPECT_EQ(cell.number.value, std::stod(stored));
    EXPECT_EQ(cell.number.style.decimals, decimals);
  }
  EXPECT_EQ(formatted("-3", "0_);(0)").kind, CellKind::text);
}

TEST(Xlsx, ReadsDatesInBothSystems) {
  EXPECT_EQ(formatted("43586", "m/d/yyyy").text, "5/1/2019");
  EXPECT_EQ(formatted("43586.5", "[$-409]dddd, mmm d, yy h:mm;@").text,
            "Wednesday, May 1, 19 12:00");
  EXPECT_EQ(formatted("1", "yyyy-mm-dd").text, "1900-01-01");
  EXPECT_EQ(formatted("42124", "mmm-yy", "<workbookPr date1904='true'/>").date.iso(), "2019-05-01");
  EXPECT_EQ(formatted("43586", "mmm-yy", "<ext><x:workbookPr date1904='1'/></ext>").date.iso(),
            "2019-05-01");
  EXPECT_EQ(formatted("1e30", "m/d/yyyy").kind, CellKind::number);
}

TEST(Xlsx, ReadsEachTypeOfCell) {
  const auto rows = rows_of(zipped(workbook(R"(<row r="3">
      <c r="B3" t="b"><v>1</v></c>
      <c t="e"><v>#REF!</v></c>
      <c t="d"><v>2019-05-01T00:00:00</v></c>
      <c t="inlineStr"><is><t>1,234</t></is></c>
      <c t="inlineStr"><is><r><t>a</t></r><r><t> </t></r><r><t>b_x000D_c</t></r><rPh><t>x</t></rPh></is></c>
      <c t="inlineStr"><is><r><t>1.05</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r></is></c>
      <c s="1"/></row>)")));
  ASSERT_EQ(joined(rows), Lines{"|TRUE|#REF!|2019-05-01|1,234|a b\nc|1.05²"});
  EXPECT_EQ(rows[0].number, 3);
  EXPECT_EQ(rows[0].cells[1].kind, CellKind::error);
  EXPECT_EQ(rows[0].cells[2].kind, CellKind::date);
  EXPECT_EQ(rows[0].cells[3].number.value, 1234);
}

TEST(Xlsx, NeverTakesAnUncalculatedFormulaForZero) {
  const auto rows = rows_of(zipped(workbook(R"(<row><c><f>1+1</f></c><c><f>2+2</f><v/></c>
      <c t="str"><f>""</f><v></v></c><c><f>1-1</f><v>0</v></c></row>)")));
  ASSERT_EQ(joined(rows), Lines{"not calculated|not calculated||0"});
  EXPECT_EQ(rows[0].cells[0].kind, CellKind::error);
  EXPECT_EQ(rows[0].cells[0].formula, "1+1");

  const auto with_results = [](const std::string& second) {
    return lines_of(
        zipped(workbook("<row><c><f>A2</f><v>0</v></c><c><f>B2</f><v>" + second + "</v></c></row>",
                        "General", "<calcPr fullCalcOnLoad='1'/>")));
  };
  EXPECT_EQ(with_results("0"), Lines{"not calculated|not calculated"});
  EXPECT_EQ(with_results("5"), Lines{"0|5"});
}

TEST(Xlsx, MovesOnlyTheRelativeReferencesOfASharedFormula) {
  EXPECT_EQ(xlsx::shift_formula("SUM(A1:Z1)*$A1+A$1-$A$1", 1, 2), "SUM(B3:AA3)*$A3+B$1-$A$1");
  EXPECT_EQ(xlsx::shift_formula(R"(LOG10(Q1!B2)&"A1"&'B2 x'!C3&T[A1]&rate&1E5)", 1, 1),
            R"(LOG10(Q1!C3)&"A1"&'B2 x'!D4&T[A1]&rate&1E5)");
  EXPECT_EQ(xlsx::shift_formula("SUM(A:B,2:$3)+2", 1, 1), "SUM(B:C,3:$3)+2");
  EXPECT_EQ(xlsx::shift_formula("A1", -1, 0), "#REF!");
}

TEST(Xlsx, ShowsOnlyTheFirstCellOfAMergedRange) {
  const auto rows =
      rows_of(zipped(workbook("<row><c><v>1</v></c><c><v>2</v></c><c><v>3</v></c></row>"
                              "<row r='3'><c><v>4</v></c></row><row r='5'><c><v>5</v></c></row>",
                              "General", "", "<mergeCells><mergeCell ref='A1:B2'/></mergeCells>")));
  ASSERT_EQ(joined(rows), (Lines{"1||3", "4", "5"}));
  EXPECT_EQ(rows[0].cells[0].span, 2);
  EXPECT_FALSE(rows[1].after_gap);
  EXPECT_TRUE(rows[2].after_gap);
}

TEST(Xlsx, LeavesOutWhatIsStruckThrough) {
  Members members = workbook(R"(
      <row><c t="inlineStr"><is><r><rPr><strike/></rPr><t>1.05</t></r>
                                <r><rPr><strike val="0"/></rPr><t> 1.10</t></r></is></c>
           <c s="1" t="inlineStr"><is><r><t>2.05</t></r><r><rPr/><t> 2.10</t></r></is></c></row>
      <row><c s="1"><v>7</v></c><c s="1" t="inlineStr"><is><t>old</t></is></c></row>
      <row><c><v>8</v></c></row>)");
  members["xl/styles.xml"] =
      "<s><fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf fontId='1'/></cellXfs></s>";
  const Page page = read_document("file", zipped(members)).pages.at(0);
  ASSERT_EQ(joined(page.rows), (Lines{"1.10|2.10", "8"}));
  EXPECT_FALSE(page.rows[1].after_gap);
  EXPECT_EQ(page.unseen.size(), 2U);
}

TEST(Xlsx, ReadsEveryRowOfALongSheetWhateverLiesBetweenThem) {
  std::string rows;
  Lines figures;
  for (int figure = 1; figure <= 5000; ++figure) {
    rows += "<x:row note='a/>'><c><v>" + figures.emplace_back(std::to_string(figure)) +
            "</v></c></x:row>";
    if (figure % 2000 == 0) rows += "<!-- <row><c><v>0</v></c></row> --><row/>\n";
  }
  EXPECT_EQ(lines_of(zipped(workbook(rows))), figures);
}

TEST(Xlsx, NamesWhatIsDamaged) {
  EXPECT_THAT(refusal_of(zipped(workbook("<row><c><v>1,5</v></c></row>"))),
              HasSubstr("A1 of \"Data\""));
  EXPECT_THAT(refusal_of(zipped(workbook("<row><c t='s'><v>9</v></c></row>"))),
              HasSubstr("string"));
  EXPECT_THAT(refusal_of(zipped(workbook("<row>"))), HasSubstr("not well-formed"));
  Members members = workbook("");
  const std::string whole = zipped(members);
  EXPECT_THAT(refusal_of(whole.substr(0, whole.size() / 2)), HasSubstr("cut short"));
  members.erase("xl/sheet.xml");
  EXPECT_THAT(refusal_of(zipped(members)), HasSubstr("xl/sheet.xml is missing"));
}

TEST(Xlsx, NoDamagedByteOfALargeSheetChangesAFigureUnnoticed) {
  std::string rows;
  Lines figures;
  for (int figure = 1001; figure <= 1300; ++figure)
    rows += "<row><c><v>" + figures.emplace_back(std::to_string(figure)) + "</v></c></row>";
  const std::string whole = zipped(workbook(rows));
  ASSERT_EQ(lines_of(whole), figures);
  std::size_t refused = 0;
  for (std::size_t at = 4; at < whole.size(); ++at) {
    std::string bytes = whole;
    bytes[at] = static_cast<char>(bytes[at] ^ (1 << (at % 8)));
    const std::string error = error_from([&] {
      for (const Page& page : read_document("file", bytes).pages) {
        if (!page.sheet.empty()) {
          EXPECT_EQ(joined(page.rows), figures) << at;
        }
      }
    });
    refused += contains(error, "damaged") ? 1U : 0U;
  }
  EXPECT_GT(refused, whole.size() / 2);
}

Document shared_document(const std::string& name) { return read_filing({shared_path(name)}).at(0); }

Cell cell_at(const Page& page, const std::string& address) {
  for (const Row& row : page.rows) {
    for (const Cell& cell : row.cells) {
      if (cell_address(cell.column, row.number) == address) return cell;
    }
  }
  throw std::runtime_error("no cell at " + address);
}

TEST(Xlsx, HasTheCellsThatOtherReadersExpect) {
  SKIP_WITHOUT_SHARED();
  int checked = 0;
  for (const Row& row : rows_of(contents(shared_path("spreadsheets/expected.csv")))) {
    const std::string& file = row.cells[0].text;
    if (!file.ends_with(".xlsx") && !file.ends_with(".xlsm")) continue;
    SCOPED_TRACE(row.text());
    const std::string& range = row.cells[2].text;
    const std::string& kind = row.cells[3].text;
    const std::string& expected = row.cells.back().text;
    const std::string first = range.substr(0, range.find(':'));
    const Page page =
        shared_document("spreadsheets/" + file).pages.at(std::stoul(row.cells[1].text));
    ++checked;
    // The other readers do not look at fonts, and every cell of this sheet is struck through.
    if (contains(file, "richtext")) {
      EXPECT_TRUE(page.rows.empty());
      EXPECT_EQ(page.unseen.size(), 2U);
      continue;
    }
    const Cell cell = cell_at(page, first);
    if (kind == "date") {
      EXPECT_EQ(cell.kind, CellKind::date);
      EXPECT_EQ(cell.date.iso(), expected);
    } else if (kind == "serial") {
      EXPECT_EQ(cell.number.value, std::stod(expected));
    } else if (kind == "formula") {
      EXPECT_EQ(cell.formula, expected);
    } else if (kind == "merged") {
      const int last_row = std::stoi(first.substr(1)) + cell.row_span - 1;
      EXPECT_EQ(first + ":" + cell_address(cell.column + cell.span - 1, last_row), range);
    } else {
      EXPECT_EQ(cell.kind, kind == "error" ? CellKind::error : CellKind::text);
      EXPECT_EQ(cell.text, expected);
    }
  }
  EXPECT_GE(checked, 29);
}

TEST(Xlsx, ReadsWorkbooksFromOtherProducers) {
  SKIP_WITHOUT_SHARED();
  const Document reordered = shared_document("spreadsheets/readxl_sheet-xml-lookup.xlsx");
  ASSERT_EQ(reordered.pages.size(), 5U);
  for (const Page& page : reordered.pages) {
    EXPECT_THAT(page.rows.at(1).text(), HasSubstr(page.sheet));
  }
  for (const std::string name :
       {"calamine_strict_iso_paths", "readxl_no-styles-or-sharedStrings-parts"}) {
    EXPECT_FALSE(shared_document("spreadsheets/" + name + ".xlsx").pages.at(0).rows.empty())
        << name;
  }
}

TEST(Xlsx, KeepsAnEmptySheet) {
  const Document document = read_document("file", zipped(workbook("")));
  ASSERT_EQ(document.pages.size(), 1U);
  EXPECT_EQ(document.pages[0].sheet, "Data");
}

// Each number's column, value and precision.
std::vector<std::tuple<int, double, int>> numbers_of(const Document& document) {
  std::vector<std::tuple<int, double, int>> numbers;
  for (const Page& page : document.pages) {
    for (const Row& row : page.rows) {
      for (const Cell& cell : row.cells) {
        if (cell.kind != CellKind::number) continue;
        const int decimals = cell.number.style.decimals;
        numbers.emplace_back(cell.column, round_to(cell.number.value, decimals), decimals);
      }
    }
  }
  return numbers;
}

TEST(Xlsx, OfARealFilingHasTheNumbersOfItsMarkdown) {
  SKIP_WITHOUT_SHARED();
  const auto workbooks = read_filing({shared_path("filings/california-2019-06-xlsx")});
  const auto texts = read_filing({shared_path("filings/california-2019-06")});
  ASSERT_EQ(workbooks.size(), texts.size());
  for (std::size_t i = 0; i < texts.size(); ++i) {
    EXPECT_EQ(numbers_of(workbooks[i]), numbers_of(texts[i])) << texts[i].file;
  }
}

TEST(Xlsx, ACellThatIsGivenTwiceIsRefused) {
  const auto twice = workbook(
      "<row r='2'><c r='B2'><v>1</v></c><c r='A2'><v>2</v></c><c r='B2'><v>3</v></c></row>");
  EXPECT_THAT(refusal_of(zipped(twice)), ::testing::ContainsRegex("B2 of .* is given twice"));
}

}  // namespace
}  // namespace ratecheck::testing
