// CSV, plain text, Markdown, Office files and zips, and the review of what they hold.
#include <re2/re2.h>

#include <algorithm>
#include <cmath>

#include "assess/review.h"
#include "fuzz/target.h"
#include "read/bundle.h"
#include "read/characters.h"
#include "read/csv_reader.h"
#include "read/file_format.h"
#include "read/markdown_reader.h"
#include "read/office_files.h"
#include "read/reading.h"
#include "read/text_decoding.h"
#include "read/text_reader.h"
#include "read/xls_reader.h"
#include "read/zip_archive.h"

namespace ratecheck::fuzz {
namespace {

using testing::contents;
using testing::Members;
using testing::source_path;

// A few bytes can claim the usual gigabyte, which is more than libFuzzer allows.
constexpr ReadLimits kLimits{.inflated_bytes = 16 * kMegabyte};

// A fixture in short pieces, each of which starts at a `mark`.
std::vector<std::string> parts_of(const std::string& fixture, std::string_view mark) {
  const std::string text = contents(source_path("fixtures/" + fixture));
  std::vector<std::string> parts;
  for (std::size_t at = 0, next = 0; at < text.size(); at = next) {
    next = text.find(mark, at + 1);
    parts.push_back(text.substr(at, std::min<std::size_t>(next - at, 4000)));
  }
  return parts;
}

// JSON and XML reports cannot hold anything else.
bool is_utf8(const std::string& text) {
  static const RE2 kCharacters("(?s).*");
  return RE2::FullMatch(text, kCharacters);
}

void require_sound(const Page& page) {
  int line = 0;
  for (const Row& row : page.rows) {
    require(row.number >= std::max(line, 1) && !row.cells.empty(), "rows are filled and in order");
    line = row.number;
    int column = -1;
    for (const Cell& cell : row.cells) {
      require(cell.column > column, "a row's cells are in column order");
      column = cell.column;
      require(cell.span > 0 && cell.row_span > 0, "a cell covers itself");
      require(!cell.text.empty() && is_utf8(cell.text), "a cell's text is UTF-8, and not empty");
      require(cell.kind != CellKind::number || std::isfinite(cell.number.value),
              "a number is finite");
    }
  }
}

using TextReader = Page(const std::string&, std::string_view, ReadBudget&);

// It skips the choice of format, so that a mutation does not send the input to another reader.
template <TextReader Read>
bool read_text(std::string_view bytes) try {
  if (!is_text(bytes)) return false;
  const std::string text = decode_text("file", bytes);
  text_format("file", text);
  ReadBudget budget({});
  const Page page = Read("file", text, budget);
  require_sound(page);
  return !page.rows.empty();
} catch (const InputError&) {
  return false;
}

Page read_delimited(const std::string& file, std::string_view text, ReadBudget& budget) {
  return read_csv(file, text, csv_delimiter(text).value_or(','), budget);
}

std::vector<std::string> csv_seeds() {
  using namespace std::string_literals;
  return {
      "Year,\"Earned\npremium\",Ratio\r\n2022,\"1,200\",65.0%\r\n2023,\"(1,350)\",\"a "
      "\"\"b\"\"\"\r\n",
      "sep=;\nDate;Premium;Factor\n31.12.2022;1.200,50;1,065\n30/06/2023;1 350,25;0,98\n",
      "\xEF\xBB\xBFLimit\tFactor\n100/300\t1.25\n=\"007\"\t#N/A\n",
      "\xFF\xFE"
      "a\0,\0b\0\n\0"
      "1\0,\0"
      "2\0\n\0"s};
}

std::vector<std::string> text_seeds() {
  return {
      "Exhibit 1\n\n"
      "               Earned        Incurred losses\n"
      "Year          premium      Paid     Reserved    Ratio\n"
      "----          -------      ----     --------    -----\n"
      "                (1)         (2)       (3)     (4)=(2)/(1)\n"
      "2022       $   1,200        600          180    50.0%\n"
      "Fire and\n"
      "  allied       1,350       (75)            -    -5.6%\n\f"
      "Total . . . .  2,550        525          180    20.6%\n",
      "Limit Basic Excess Factor\n(1) (2) (3)\n100,000 5,210 0 1.00\n250,000 5,210 1,302 1.25\n"
      "Limit of 500,000 $ 5,210 2,084 1.40\n\nYear 12 24 36\n2021 100 150 165\n2022 110 160\n2023 "
      "120\n",
      "Territory\tCurrent\tProposed\n01\t1.000\t1.050\n02\t\t0.950\nTrend: 4.0% \x96 selected\n"};
}

std::vector<std::string> markdown_seeds() {
  std::vector<std::string> seeds = parts_of("homeowners-clean/indication.md", "\nExhibit");
  seeds.emplace_back(
      "# **Exhibit** <u>2</u>\n\n| Year<br>ended | $\\frac{(1)}{(2)} \\times 3$ | a\\|b "
      "|\n|:-|-:|-|\n"
      "| 2022<sup>1</sup> | \\$1,200<br>1,350 | *5.0%* &amp; &#8722;1 |\n\n- [note](x) "
      "`1`\nA\t1\t2\n");
  return seeds;
}

// A mutated zip fails its checksum, so the input is the parts themselves: each is a name, a line
// break, its XML and a form feed. Input that is a zip already is read as it is.
std::string packed(std::string_view parts) {
  if (parts.starts_with("PK")) return std::string(parts);
  Members members;
  for (const std::string_view part : split(parts, '\f')) {
    const std::size_t end = part.find('\n');
    if (end != std::string_view::npos)
      members[std::string(part.substr(0, end))] = part.substr(end + 1);
  }
  return testing::zipped(members, nullptr, ZIP_CM_STORE);
}

std::string unpacked(const Members& members) {
  std::string parts;
  for (const auto& [name, xml] : members) parts.append(name).append("\n").append(xml).append("\f");
  return parts;
}

bool read_file(std::string_view bytes) try {
  const Document document = read_document("file", bytes, kLimits);
  for (const Page& page : document.pages) require_sound(page);
  require(is_utf8(document.unread) && std::ranges::all_of(document.line_names, is_utf8),
          "causes and places can be reported");
  return !document.pages.empty();
} catch (const InputError&) {
  return false;
}

bool read_package(std::string_view parts) { return read_file(packed(parts)); }

// Without its container, so that a mutation lands in the records.
bool read_records(std::string_view stream) try {
  ReadBudget budget(kLimits);
  for (const Page& page : read_xls_stream("file", std::string(stream), budget)) require_sound(page);
  return true;
} catch (const InputError&) {
  return false;
}

std::string test_file(const std::string& name) {
  return contents(source_path("tests/read/files/" + name));
}

std::vector<std::string> records_seeds() {
  return {testing::varied_xls_stream(),
          office::compound_stream(test_file("default-password-97.xls"), "Workbook"),
          office::compound_stream(test_file("default-password-2003.xls"), "Workbook")};
}

std::vector<std::string> compound_file_seeds() {
  return {test_file("default-password-97.xls"), test_file("default-password-2007.xlsx"),
          test_file("default-password-2010.xlsx")};
}

std::vector<std::string> zip_seeds() {
  return {test_file("deflate64.zip"),
          testing::zipped({{"a/b.zip", testing::zipped({{"c.csv", "a;b\n1,5;2\n"}})}})};
}

std::vector<std::string> docx_seeds() { return {unpacked(testing::varied_docx())}; }
std::vector<std::string> ods_seeds() { return {unpacked(testing::varied_ods())}; }

std::vector<std::string> manifest_seeds() {
  return {R"(<manifest format="1" company="A" state="CA" line="Commercial Auto" policy-term="12">
    <file path="exhibits/*.xlsx"/>
    <exhibit template="rate_history" file="a.xlsx" sheet="History" range="B4:D12"/>
    <thousands file="a.xlsx" sheet="Statement" range="C5:C30"/>
    <coverage name="Physical Damage"><also name="Own Damage"/></coverage>
    <row label="Balance point" concept="permissible" file="a.xlsx"/>
    <assume name="loss-trend" coverage="Physical Damage" value="7%"/></manifest>)"};
}

bool read_bundle(std::string_view text) try {
  std::vector<Document> documents{read_document("file", text, kLimits)};
  set_aside_parts(documents, std::nullopt);
  for (const Page& page : documents[0].pages) require_sound(page);
  return true;
} catch (const InputError&) {
  return false;
}

std::vector<std::string> bundle_seeds() {
  const std::string exhibit = parts_of("homeowners-clean/indication.md", "\nExhibit").at(1);
  return {
      "Filing at a Glance\n\nDisposition\n\nObjection Letter\n\nDear A,\n\nRate Information\n\n"
      "Form Schedule\n\nRate/Rule Schedule\n\nSupporting Document Schedules\n\nDate: 6/1/2019\n" +
      exhibit + "\nDate: 9/1/2019\n" + exhibit + "\nSuperseded Schedule Items\n"};
}

std::string workbook_of_formulas() {
  const std::string fixture = contents(source_path("fixtures/formulas-faulty.xlsx"));
  ReadBudget budget({});
  ZipArchive archive("fixture", fixture, budget);
  Members members;
  for (const auto& member : archive.members()) members[member.name] = archive.read_at(member.index);
  return unpacked(members);
}

std::vector<std::string> workbook_seeds() {
  std::vector<std::string> seeds;
  for (const char* format :
       {"#,##0.00_);[Red](#,##0.00);\"-\"??;@", "[$-409]mmm d, yyyy h:mm AM/PM", "0.0%", "0.00E+00",
        "[&gt;=1000]$#,##0,\\K;# ?/?", "[h]:mm:ss.0", "General"}) {
    seeds.push_back(unpacked(testing::workbook(
        "<row><c s='1'><v>43586.5</v></c><c s='1'><v>-1.25E-3</v></c><c s='1'><v>0</v></c></row>",
        format)));
  }
  Members varied = testing::workbook(
      "<row r='2' hidden='1'><c r='B2' t='s'><v>0</v></c><c t='b'><v>1</v></c>"
      "<c t='d' s='1'><v>2019-05-01T00:00:00</v></c><c t='e'><v>#N/A</v></c></row>"
      "<row><c r='A3'><f t='shared' si='0'>SUM($B1:C$2,'a b'!D:D)</f><v>3</v></c>"
      "<c><f t='shared' si='0'/></c><c t='inlineStr'><is><t>5.0%</t></is></c></row>",
      "m/d/yy", "<workbookPr date1904='1'/><calcPr fullCalcOnLoad='1'/>",
      "<cols><col min='1' max='2' hidden='1'/></cols>"
      "<mergeCells><mergeCell ref='B2:C3'/></mergeCells>");
  varied["xl/_rels/workbook.xml.rels"].insert(3, testing::relationship("sharedStrings", "s.xml"));
  varied["xl/s.xml"] = "<sst><si><r><t>a_x000D_</t></r><r><t> </t></r></si></sst>";
  seeds.push_back(unpacked(varied));
  seeds.push_back(testing::zipped(varied));
  seeds.push_back(workbook_of_formulas());
  return seeds;
}

// Headings, labels and formulas are parsed again by the templates, inference and the audit.
bool review_file(std::string_view bytes) try {
  static const Packs kPacks = Packs::shipped();
  const bool is_workbook = bytes.find("_rels/.rels") != std::string_view::npos;
  const Review review({read_document("file", is_workbook ? packed(bytes) : bytes, kLimits)},
                      kPacks);
  for (const Finding& finding : review.findings)
    require(is_utf8(finding.message()) && !finding.citations.empty(), "a finding can be reported");
  return review.figure_count > 0;
} catch (const InputError&) {
  return false;
}

std::vector<std::string> review_seeds() {
  std::vector<std::string> seeds = parts_of("homeowners-faulty/indication.md", "\nExhibit");
  for (const auto& parts : {parts_of("california-faulty/supporting-exhibits.md", "\nExhibit #1"),
                            parts_of("california-faulty/rate-template.md", "\nRATE")}) {
    std::ranges::copy_if(parts, std::back_inserter(seeds), has_pipe_table);
  }
  seeds.push_back(workbook_of_formulas());
  seeds.emplace_back(
      "The proposed effective date is July 1, 2025. A rate of $612.00 times 1.075 gives $657.90.\n"
      "We use 1,082 claims, for a 90% probability of being within 5%. The loss ratio was 61.0%,\n"
      "and (1.04^2 - 1) / 2 = 4.1%.\n\n| Year | Paid Losses | Incurred Losses | Loss Ratio |\n"
      "|-|-|-|-|\n| 2022 | 1,200 | 1,450 | 61.0% |\n| 2023 | 9O0 | #REF! | 58.2% |\n");
  return seeds;
}

}  // namespace

std::vector<Target> file_targets() {
  return {{"csv", read_text<read_delimited>, csv_seeds},
          {"text", read_text<read_plain_text>, text_seeds},
          {"markdown", read_text<read_markdown>, markdown_seeds},
          {"xlsx", read_package, workbook_seeds},
          {"ods", read_package, ods_seeds},
          {"docx", read_package, docx_seeds},
          {"xls", read_records, records_seeds},
          {"compound-file", read_file, compound_file_seeds},
          {"zip", read_file, zip_seeds},
          {"manifest", read_file, manifest_seeds},
          {"bundle", read_bundle, bundle_seeds},
          {"review", review_file, review_seeds}};
}

}  // namespace ratecheck::fuzz
