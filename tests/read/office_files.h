// Invented Word documents, OpenDocument sheets and xls records, for the tests and the fuzzer.
#pragma once

#include <bit>
#include <string>
#include <vector>

#include "read/office/compound_file.h"
#include "read/reading.h"

namespace ratecheck::testing {

inline std::string word_run(const std::string& text, const std::string& properties = "") {
  return "<w:r><w:rPr>" + properties + "</w:rPr><w:t>" + text + "</w:t></w:r>";
}

// `content` is a text, or runs.
inline std::string paragraph(const std::string& content, const std::string& properties = "") {
  return "<w:p><w:pPr>" + properties + "</w:pPr>" +
         (content.starts_with('<') ? content : word_run(content)) + "</w:p>";
}

// `content` is a text, or paragraphs and tables.
inline std::string table_cell(const std::string& content, const std::string& properties = "") {
  return "<w:tc><w:tcPr>" + properties + "</w:tcPr>" +
         (content.starts_with('<') ? content : paragraph(content)) + "</w:tc>";
}

inline std::string table_row(const Lines& cells, const std::string& properties = "") {
  std::string row = "<w:tr><w:trPr>" + properties + "</w:trPr>";
  for (const std::string& cell : cells) row += cell.starts_with("<w:tc>") ? cell : table_cell(cell);
  return row + "</w:tr>";
}

inline std::string word_table(const std::string& rows) { return "<w:tbl>" + rows + "</w:tbl>"; }

inline std::string in_list(int list, int level = 0) {
  return "<w:numPr><w:ilvl w:val='" + std::to_string(level) + "'/><w:numId w:val='" +
         std::to_string(list) + "'/></w:numPr>";
}

inline std::string picture(int width_in_inches, int height_in_inches) {
  return "<w:r><w:drawing><wp:inline><wp:extent cx='" + std::to_string(914400 * width_in_inches) +
         "' cy='" + std::to_string(914400 * height_in_inches) +
         "'/><a:blip r:embed='image'/></wp:inline></w:drawing></w:r>";
}

inline std::string text_box(const std::string& blocks) {
  const std::string content = "<w:txbxContent>" + blocks + "</w:txbxContent>";
  return "<w:r><mc:AlternateContent><mc:Choice><w:drawing>" + content +
         "</w:drawing></mc:Choice><mc:Fallback><w:pict>" + content +
         "</w:pict></mc:Fallback></mc:AlternateContent></w:r>";
}

inline constexpr const char* kFootnoteMark = "<w:r><w:footnoteReference w:id='7'/></w:r>";
inline constexpr const char* kEmbeddedObject =
    "<w:r><w:object><v:shape style='width:400pt;height:2in'><v:imagedata r:id='image'/></v:shape>"
    "<o:OLEObject ProgID='Excel.Sheet.12' r:id='package'/></w:object></w:r>";

// Lists 1 and 2 count "(1)" and below it "(1a)". The second starts again at 5.
inline Members word_document(const std::string& body) {
  return {
      {"_rels/.rels", "<R>" + relationship("officeDocument", "word/document.xml") + "</R>"},
      {"word/_rels/document.xml.rels", "<R>" + relationship("styles", "styles.xml") +
                                           relationship("numbering", "lists.xml") +
                                           relationship("footnotes", "notes.xml") +
                                           relationship("package", "objects/a.xlsx") + "</R>"},
      {"word/document.xml", "<w:document><w:body>" + body + "</w:body></w:document>"},
      {"word/styles.xml",
       "<w:styles><w:style w:styleId='Old'><w:rPr><w:strike/></w:rPr></w:style>"
       "<w:style w:styleId='Older'><w:basedOn w:val='Old'/></w:style>"
       "<w:style w:styleId='Line'><w:pPr>" +
           in_list(1) + "</w:pPr></w:style></w:styles>"},
      {"word/lists.xml",
       "<w:numbering><w:abstractNum w:abstractNumId='0'>"
       "<w:lvl w:ilvl='0'><w:start w:val='1'/><w:lvlText w:val='(%1)'/></w:lvl>"
       "<w:lvl w:ilvl='1'><w:start w:val='1'/><w:numFmt w:val='lowerLetter'/>"
       "<w:lvlText w:val='(%1%2)'/></w:lvl></w:abstractNum>"
       "<w:num w:numId='1'><w:abstractNumId w:val='0'/></w:num>"
       "<w:num w:numId='2'><w:abstractNumId w:val='0'/><w:lvlOverride w:ilvl='0'>"
       "<w:startOverride w:val='5'/></w:lvlOverride></w:num></w:numbering>"},
      {"word/notes.xml", "<w:footnotes><w:footnote w:id='7'>" + paragraph("Selected.") +
                             "</w:footnote></w:footnotes>"},
  };
}

inline Members varied_docx() {
  const std::string merged = table_cell("A", "<w:gridSpan w:val='2'/><w:vMerge w:val='restart'/>");
  return word_document(
      paragraph("Premium", in_list(2, 1)) +
      paragraph("<w:del>" + word_run("1") + "</w:del>" +
                word_run("2", "<w:rStyle w:val='Older'/>") +
                "<w:r><w:tab/><w:sym w:font='Symbol' w:char='F02D'/><w:fldChar "
                "w:fldCharType='begin'/></w:r>") +
      paragraph("<m:f><m:num>" + word_run("1+a") + "</m:num><m:den><m:d/></m:den></m:f>") +
      word_table("<w:tblGrid><w:gridCol w:w='20'/><w:gridCol w:w='900'/></w:tblGrid>" +
                 table_row({merged, paragraph(word_run("1,05") + kFootnoteMark), "%"}) +
                 table_row({table_cell("", "<w:vMerge/>"), word_table(table_row({"1", "2"}))})) +
      paragraph(picture(5, 2) + text_box(paragraph("Box   1.5")) + kEmbeddedObject));
}

// The style "old" is struck through, and "away" hides a sheet.
inline Members open_sheet(const std::string& rows, const std::string& more_tables = "") {
  return {{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
          {"content.xml",
           "<o:content><o:automatic-styles><s:style s:name='old'>"
           "<s:text-properties s:text-line-through-style='solid'/></s:style>"
           "<s:style s:name='away'><s:table-properties t:display='false'/></s:style>"
           "</o:automatic-styles><o:body><o:spreadsheet><t:table t:name='Data'>" +
               rows + "</t:table>" + more_tables + "</o:spreadsheet></o:body></o:content>"}};
}

inline std::string open_cell(const std::string& shown, const std::string& attributes = "") {
  return "<t:table-cell " + attributes + "><x:p>" + shown + "</x:p></t:table-cell>";
}

inline std::string open_number(const std::string& value, const std::string& shown,
                               const std::string& attributes = "") {
  return open_cell(shown, "o:value-type='float' o:value='" + value + "' " + attributes);
}

inline std::string open_row(const std::string& cells, const std::string& attributes = "") {
  return "<t:table-row " + attributes + ">" + cells + "</t:table-row>";
}

inline Members varied_ods() {
  return open_sheet(
      "<t:table-column t:number-columns-repeated='2' t:visibility='collapse'/>" +
      open_row(open_number("1234.5", "1.234,50", "t:number-columns-spanned='2'") +
                   "<t:covered-table-cell/>" +
                   open_number("0.05", "5%", "t:formula=\"of:=SUM([.A1:.B2];['f'#$'a b'.C3])\""),
               "t:number-rows-repeated='2'") +
      open_row(open_cell("a<x:s/><x:span x:style-name='old'>b</x:span>") +
               open_cell("5/1/19", "o:value-type='date' o:date-value='2019-05-01'")));
}

inline std::string words(const std::vector<std::uint64_t>& values) {
  std::string bytes;
  for (const std::uint64_t value : values) bytes += office::little_endian(value, 2);
  return bytes;
}

inline std::string record(std::uint64_t type, const std::string& data) {
  return words({type, data.size()}) + data;
}

// Its rows are a note that runs on in wider characters, a struck figure with the one that replaces
// it, a struck number and a sound one.
inline std::string varied_xls_stream() {
  const std::string begin = record(0x809, words({0x600, 5}));
  const std::string end = record(0x0A, "");
  const std::string globals =
      begin + record(0x31, words({200, 0, 0, 0, 0})) + record(0x31, words({200, 8, 0, 0, 0})) +
      record(0xE0, words({0, 0})) + record(0xE0, words({1, 0})) +
      record(0xFC, words({2, 0, 2, 0, 9}) + '\0' + "Long ") +
      record(0x3C,
             '\1' + office::widened("note") + words({9}) + '\x08' + words({2}) + "1.05 1.10") +
      record(0x3C, words({0, 1, 4, 0}));
  const auto sheet = [](std::size_t start) { return record(0x85, words({start, 0, 0, 1}) + "S"); };
  const std::string half = office::little_endian(std::bit_cast<std::uint64_t>(0.5), 8);
  return globals + sheet(globals.size() + sheet(0).size() + end.size()) + end + begin +
         record(0xFD, words({0, 0, 0, 0, 0})) + record(0xFD, words({1, 0, 0, 1, 0})) +
         record(0x203, words({2, 0, 1}) + half) + record(0x203, words({3, 0, 0}) + half) + end;
}

}  // namespace ratecheck::testing
