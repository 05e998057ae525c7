#include "read/office_files.h"

namespace ratecheck::testing {
namespace {

// A column of a workbook. A value that starts with "=" is stored as a number.
std::string column_in_xlsx(const Lines& values) {
  std::string rows;
  for (const std::string& value : values) {
    rows += value.starts_with('=')
                ? "<row><c><v>" + value.substr(1) + "</v></c></row>"
                : "<row><c t='inlineStr'><is><t>" + value + "</t></is></c></row>";
  }
  return zipped(workbook(rows));
}

std::vector<std::string> column_in_each_format(const Lines& values) {
  std::string markdown;
  std::string text;
  std::string word;
  std::string open;
  for (const std::string& value : values) {
    markdown += "| Line | " + value + " |\n";
    text += "Line" + std::string(20 - value.size(), ' ') + value + "\n";
    word += table_row({"Line", value});
    open += open_row(open_cell(value));
  }
  return {markdown, text, zipped(word_document(word_table(word))), zipped(open_sheet(open)),
          column_in_xlsx(values)};
}

Cell first_value(const std::string& file) { return rows_of(file).at(0).cells.back(); }

TEST(Notation, DecimalCommasAreSettledByTheOtherValuesInEveryFormat) {
  const std::pair<Lines, double> cases[] = {
      {{"1,193", "0,968", "65,2%"}, 1.193},
      {{"1.193", "0,968", "1.204.331"}, 1193},
      {{"1,193", "0.968", "65.2%"}, 1193},
      {{"1,193", "1,204,331", "1,23"}, 1193},
      {{"1.193", "0.968", "0.5", "0.6", "0.7", "65,2%"}, 1.193}};
  for (const auto& [values, expected] : cases) {
    for (const std::string& file : column_in_each_format(values)) {
      const Cell cell = first_value(file);
      EXPECT_EQ(cell.number.value, expected) << values[1] << read_document("file", file).format;
      EXPECT_FALSE(cell.doubtful) << values[1];
    }
  }
}

TEST(Notation, SpacesAndApostrophesPartThousandsInEveryFormat) {
  for (const Lines& values : {Lines{"1 204 331", "2 084 956"}, Lines{"1'204'331", "998'120"}}) {
    for (const std::string& file : column_in_each_format(values))
      EXPECT_EQ(first_value(file).number.value, 1204331) << read_document("file", file).format;
  }
  EXPECT_EQ(first_value("| Line | 100 150 |\n| Line | 110 |\n").kind, CellKind::text);
}

TEST(Notation, ColumnsWithDecimalCommasAreNotCsv) {
  EXPECT_EQ(lines_of("2019     1,193     65,2%\n2020     0,968     70,1%\n"),
            (Lines{"2019|1,193|65,2%", "2020|0,968|70,1%"}));
}

TEST(Notation, AValueIsDoubtfulWhereTheOthersDisagree) {
  for (const std::string& file : column_in_each_format({"1,193", "0,968", "0.5"}))
    EXPECT_TRUE(first_value(file).doubtful);
}

TEST(Notation, DaysComeFirstWhereOtherDatesNeedIt) {
  for (const std::string& file : column_in_each_format({"01/05/2019", "30/06/2019", "31/12/2019"}))
    EXPECT_EQ(first_value(file).date.iso(), "2019-05-01");
  for (const std::string& file : column_in_each_format({"01/05/2019", "30/06/2019"}))
    EXPECT_EQ(first_value(file).date.iso(), "2019-01-05");
}

TEST(Notation, ATextAmongAWorkbooksNumbersIsReadLikeThem) {
  const Cell factor = first_value(column_in_xlsx({"1,193", "=1.087", "=0.968"}));
  EXPECT_EQ(factor.number.value, 1.193);
  EXPECT_TRUE(factor.doubtful);
  const Cell amount = first_value(column_in_xlsx({"1,193", "=1087", "=968"}));
  EXPECT_EQ(amount.number.value, 1193);
  EXPECT_FALSE(amount.doubtful);
  EXPECT_TRUE(first_value(column_in_xlsx({"1,193", "1,087"})).doubtful);
  EXPECT_EQ(first_value(column_in_xlsx({"1 200 500"})).number.value, 1200500);
}

}  // namespace
}  // namespace ratecheck::testing
