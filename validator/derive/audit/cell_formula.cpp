#include "derive/audit/cell_formula.h"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>
#include <cctype>

#include "document/address.h"
#include "figure/characters.h"

namespace ratecheck::audit {
namespace {

// A whole column has no row, and a whole row no column; `otherwise` supplies it.
std::optional<Area::Corner> corner_of(std::string_view text, Spot otherwise) {
  const auto parts = parse_reference(text);
  if (!parts) return std::nullopt;
  return Area::Corner{{parts->row > 0 ? parts->row : otherwise.row,
                       parts->column > 0 ? parts->column - 1 : otherwise.column},
                      parts->row == 0 || parts->fixed_row,
                      parts->column == 0 || parts->fixed_column};
}

bool take_cells(re2::StringPiece& rest, Area& area) {
  static const RE2 kCells(R"((\$?[A-Za-z]{1,3}\$?\d{1,7})(?::(\$?[A-Za-z]{1,3}\$?\d{1,7}))?)");
  static const RE2 kColumns(R"((\$?[A-Za-z]{1,3}):(\$?[A-Za-z]{1,3}))");
  static const RE2 kRows(R"((\$?\d{1,7}):(\$?\d{1,7}))");
  for (const RE2* pattern : {&kCells, &kColumns, &kRows}) {
    re2::StringPiece after = rest;
    std::string first;
    std::string last;
    if (!RE2::Consume(&after, *pattern, &first, &last)) continue;
    // LOG10( is a function, and FY2019_TOTAL is a name.
    const int next = after.empty() ? ' ' : static_cast<unsigned char>(after[0]);
    if (std::isalnum(next) != 0 || next == '(' || next == '_' || next == '.') continue;
    const auto start = corner_of(first, {1, 0});
    const auto end = last.empty() ? start : corner_of(last, {kSheetRows, kSheetColumns - 1});
    if (!start || !end) continue;  // Off the sheet, it is a name.
    area.is_range = !last.empty();
    area.first = *start;
    area.last = *end;
    rest = after;
    return true;
  }
  return false;
}

void take_sheet(re2::StringPiece& rest, Area& area) {
  static const RE2 kSheet(R"((?:'((?:[^']|'')+)'|((?:\[[^\]]+\])?[\pL\pN_.:]*))!)");
  static const RE2 kLink(R"(.*\[([^\]]+)\](.*))");
  std::string quoted;
  std::string plain;
  if (!RE2::Consume(&rest, kSheet, &quoted, &plain)) return;
  RE2::GlobalReplace(&quoted, "''", "'");
  area.sheet = quoted + plain;
  RE2::FullMatch(quoted + plain, kLink, &area.link, &area.sheet);
}

CellToken take_cell_token(re2::StringPiece& rest) {
  static const RE2 kNumber(R"(((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?))");
  static const RE2 kFunction(R"(([\w.]+\())");
  static const RE2 kOther(R"re(("(?:[^"]|"")*"|#[A-Z/0]+[!?]?|[\pL\pN_.\\]+|\[[^\]]*\]))re");
  static const RE2 kSymbol("(?s)(<=|>=|<>|.)");
  CellToken token;
  take_sheet(rest, token.area);
  if (take_cells(rest, token.area)) {
    token.kind = TokenKind::area;
  } else if (RE2::Consume(&rest, kNumber, &token.text)) {
    token.kind = TokenKind::number;
  } else if (RE2::Consume(&rest, kFunction, &token.text)) {
    token.kind = TokenKind::function;
  } else if (!RE2::Consume(&rest, kOther, &token.text)) {
    token.kind = TokenKind::symbol;
    if (!RE2::Consume(&rest, kSymbol, &token.text)) rest = {};
  }
  token.text = upper_case(token.text);
  return token;
}

std::string relative_corner(const Area::Corner& corner, Spot at) {
  return fmt::format("R{}{}C{}{}", corner.fixed_row ? "$" : "",
                     corner.row - (corner.fixed_row ? 0 : at.row), corner.fixed_column ? "$" : "",
                     corner.column - (corner.fixed_column ? 0 : at.column));
}

void move_area(Area& area, Spot step) {
  for (Area::Corner* corner : {&area.first, &area.last}) {
    if (!corner->fixed_row) corner->row += step.row;
    if (!corner->fixed_column) corner->column += step.column;
  }
}

}  // namespace

bool Area::holds(Spot spot) const {
  return spot.row >= first.row && spot.row <= last.row && spot.column >= first.column &&
         spot.column <= last.column;
}

CellFormula::CellFormula(std::string_view text, Spot at) {
  int open = 0;
  for (re2::StringPiece rest(text.data(), text.size()); !rest.empty();) {
    Token token = take_cell_token(rest);
    // Habits of typing are no difference between formulas.
    if (token.text == " " || token.text == "\n" || (token.text == "+" && tokens_.empty())) continue;
    const Area& area = token.area;
    const bool is_area = token.kind == TokenKind::area;
    if (is_area || !area.link.empty()) areas_.push_back(area);
    shape_ += is_area ? fmt::format("[{}]{}!{}:{}", area.link, area.sheet,
                                    relative_corner(area.first, at), relative_corner(area.last, at))
                      : token.text;
    skeleton_ += is_area || token.kind == TokenKind::number ? "#" : token.text;
    if (token.text.ends_with('(')) depth_ = std::max(depth_, ++open);
    if (token.text == ")") --open;
    tokens_.push_back(std::move(token));
  }
}

bool CellFormula::reads(Spot spot) const {
  return std::ranges::any_of(areas_,
                             [&](const Area& area) { return area.is_local() && area.holds(spot); });
}

CellFormula CellFormula::moved(Spot step) const {
  CellFormula copy = *this;
  for (Token& token : copy.tokens_) move_area(token.area, step);
  for (Area& area : copy.areas_) move_area(area, step);
  return copy;
}

}  // namespace ratecheck::audit
