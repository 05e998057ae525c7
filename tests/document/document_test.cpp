#include "document/document.h"

#include <gtest/gtest.h>

#include "document/location.h"

namespace ratecheck {
namespace {

TEST(Cell, TakesItsKindFromItsText) {
  EXPECT_EQ(cell_from_text(0, " 1.1% ").kind, CellKind::number);
  EXPECT_EQ(cell_from_text(0, " 1.1% ").text, "1.1%");
  EXPECT_EQ(cell_from_text(0, "5/1/2019").date, (Date{2019, 5, 1}));
  for (const char* text : {"#NUM!", "#DIV/0!", "#N/A", "######"}) {
    EXPECT_EQ(cell_from_text(0, text).kind, CellKind::error) << text;
  }
  for (const char* text : {"-", "#", "# of claims", "18-2773"}) {
    EXPECT_EQ(cell_from_text(0, text).kind, CellKind::text) << text;
  }
}

TEST(Cell, TakesASmallBracketedNumberForALabel) {
  for (const char* text : {"(0)", "(1)", "(99)"}) {
    EXPECT_EQ(cell_from_text(0, text).kind, CellKind::text) << text;
  }
  EXPECT_EQ(cell_from_text(0, "(100)").number.value, -100);
  EXPECT_EQ(cell_from_text(0, "(.5)").number.value, -0.5);
  EXPECT_EQ(cell_from_text(0, "($5)").number.value, -5);
}

TEST(Row, FindsCellsByColumn) {
  const Row row{1, false, {cell_from_text(1, "Earned\npremium"), cell_from_text(3, "1,200")}};
  EXPECT_EQ(row.at(3)->number.value, 1200);
  for (const int blank : {0, 2, 4}) EXPECT_EQ(row.at(blank), nullptr);
  EXPECT_EQ(row.text(), "Earned premium 1,200");
  EXPECT_EQ(row.count(CellKind::number), 1U);
}

TEST(Location, NamesAPlaceAsItsFormatDoes) {
  const auto where = [](const Page& page) {
    const Document document{.file = "f"};
    const Row row{.number = 12};
    return locate({&document, &page, &row, 3}, "1.1").where();
  };
  EXPECT_EQ(where({}), "f:12");
  EXPECT_EQ(where({.sheet = "Trend"}), "f:Trend!D12");
  EXPECT_EQ(where({.sheet = "Page 8"}), "f:'Page 8'!D12");
  EXPECT_EQ(where({.sheet = "Filer's"}), "f:'Filer''s'!D12");
  EXPECT_EQ(where({.number = 3}), "f:page 3");
}

TEST(Location, LettersColumns) {
  EXPECT_EQ(cell_address(25, 1), "Z1");
  EXPECT_EQ(cell_address(26, 4), "AA4");
  EXPECT_EQ(cell_address(16383, 9), "XFD9");
}

TEST(Cell, IsANumberDespiteAFootnoteMark) {
  for (const char* text :
       {"1,250*", "1250**", "$1,250 †", "1,250²", "1,250 (a)", "1250.0¹", "1,250^b"})
    EXPECT_EQ(cell_from_text(0, text).number.value, 1250) << text;
  for (const char* text : {"1.05²", "2019*", "(3)*", "12(a)", "*", "1.5 (x)"})
    EXPECT_EQ(cell_from_text(0, text).kind, CellKind::text) << text;
}

}  // namespace
}  // namespace ratecheck
