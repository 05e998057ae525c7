// The formula of a workbook's cell: what it reads, its shape, and its arithmetic.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "figure/term.h"

namespace ratecheck::audit {

// A cell's position, or a step from one to another. Columns count from 0 and rows from 1.
struct Spot {
  int row = 0;
  int column = 0;

  auto operator<=>(const Spot&) const = default;
  Spot operator+(Spot step) const { return {row + step.row, column + step.column}; }
  Spot operator*(int times) const { return {row * times, column * times}; }
};

struct Area {
  struct Corner : Spot {
    bool fixed_row = false;
    bool fixed_column = false;
  };

  std::string link;   // What stands in brackets, for another workbook.
  std::string sheet;  // Empty for the formula's own.
  Corner first;
  Corner last;
  bool is_range = false;

  bool is_local() const { return link.empty() && sheet.empty(); }
  bool holds(Spot spot) const;
};

class CellFormula {
 public:
  struct Token {
    enum class Kind { number, area, function, symbol, other };

    Kind kind = Kind::other;
    std::string text;  // In upper case.
    Area area;
  };

  // How a formula takes an area: as one value, as a list, or as a list that it only adds up.
  enum class Use { value, list, sum };
  // The numbers of an area, with 0 for a blank value. Nothing if it holds something whose part in
  // arithmetic is in doubt.
  using Reader = std::function<std::optional<std::vector<Term>>(const Area&, Use)>;

  CellFormula(std::string_view text, Spot at);

  const std::vector<Area>& areas() const { return areas_; }
  // The same for a formula and its copies.
  const std::string& shape() const { return shape_; }
  // The same for formulas that differ only in their cells and constants.
  const std::string& skeleton() const { return skeleton_; }
  int depth() const { return depth_; }
  bool is_plain_sum() const { return skeleton_ == "SUM(#)" && areas_.size() == 1; }
  bool may_skip_hidden_rows() const {
    return skeleton_.find("SUBTOTAL(") != std::string::npos ||
           skeleton_.find("AGGREGATE(") != std::string::npos;
  }
  bool reads(Spot spot) const;

  // As it would be if copied that far.
  CellFormula moved(Spot step) const;

  // Nothing if it needs more than arithmetic, such as a lookup or a defined name.
  std::optional<Term> work(const Reader& read) const;

 private:
  std::vector<Token> tokens_;
  std::vector<Area> areas_;
  std::string shape_;
  std::string skeleton_;
  int depth_ = 0;
};

using CellToken = CellFormula::Token;
using TokenKind = CellToken::Kind;

}  // namespace ratecheck::audit
