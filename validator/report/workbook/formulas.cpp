#include "report/workbook/formulas.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <cmath>
#include <vector>

#include "assess/wording.h"

namespace ratecheck {
namespace {

// Well within Excel's limits of 8,192 characters and 255 arguments.
constexpr std::size_t kLongestOperand = 1500;
constexpr std::size_t kMostArguments = 60;
constexpr int kValueColumn = 3;
// On the Working sheet, a value this large is an amount and needs no decimals.
constexpr double kLeastAmount = 1e4;

std::string span_of(const CellRef& first, const CellRef& last, std::string_view sheet) {
  return first.as_seen_from(sheet) + ":" + last.as_seen_from(last.sheet);
}

}  // namespace

Formulas::Formulas(FigureCells figures, Sheet& working)
    : figures_(std::move(figures)), working_(working) {
  homes_.reserve(figures_.size());
  working_.list_heading(
      "Working",
      "The steps behind the longer formulas of the other sheets, such as the parallelogram method "
      "and the points of each trend fit.",
      std::array<Sheet::Column, 4>{
          {{"Coverage", 34}, {"First used for", 58}, {"Step", 72}, {"Value", 18, true}}});
}

void Formulas::reserve(const Term& term, const CellRef& cell) {
  if (term.node() != nullptr && !term.node()->operands.empty())
    homes_.insert({term.node(), {term, cell}});
}

void Formulas::write(Sheet& sheet, int row, int column, const Term& term, const Style& style,
                     Purpose purpose) {
  purpose_ = purpose;
  const std::string formula = std::isnan(term.value()) ? "" : formula_at(sheet, row, column, term);
  sheet.formula(row, column, formula, term.value(), style);
}

std::string Formulas::formula_at(const Sheet& sheet, int row, int column, const Term& term) {
  const CellRef cell = sheet.at(row, column);
  // A sort would leave other formulas pointing at whichever row took this one's place.
  if (!sheet.is_sortable()) reserve(term, cell);
  const std::optional<CellRef> home = home_of(term);
  return home && *home != cell ? home->as_seen_from(cell.sheet) : spell(term, cell.sheet).text;
}

std::optional<CellRef> Formulas::home_of(const Term& term) const {
  if (const auto figure = term.as_figure()) return cell_of(*figure);
  const auto home = homes_.find(term.node());
  return home == homes_.end() ? std::nullopt : std::optional(home->second.cell);
}

Spelling Formulas::refer(const Term& term, std::string_view sheet) {
  if (const auto home = home_of(term)) return {home->as_seen_from(sheet)};
  std::string_view name = "Part of a long formula";
  if (is_step(term)) {
    name = term.node()->text;
  } else if (Spelling text = spell(term, sheet); text.text.size() <= kLongestOperand) {
    return text;
  }
  return {add_working(name, term, spell(term, working_.name()).text).as_seen_from(sheet)};
}

Spelling Formulas::spell(const Term& term, std::string_view sheet) {
  class Cells : public OperandWriter {
   public:
    Cells(Formulas& formulas, std::string_view sheet) : formulas_(formulas), sheet_(sheet) {}

    Spelling refer(const Term& part) override { return formulas_.refer(part, sheet_); }
    std::string list(std::span<const Term> parts) override { return formulas_.list(parts, sheet_); }
    std::string range(std::span<const Term> parts) override {
      return formulas_.range(parts, sheet_);
    }

   private:
    Formulas& formulas_;
    std::string_view sheet_;
  } cells(*this, sheet);
  return spelling_of(term, cells);
}

// How many of the first terms stand next to each other, down a column or along a row.
std::size_t Formulas::run_length(std::span<const Term> terms) const {
  const auto first = home_of(terms[0]);
  std::size_t longest = 1;
  for (const int down : {1, 0}) {
    std::size_t count = 1;
    for (; first && count < terms.size(); ++count) {
      const auto next = home_of(terms[count]);
      const auto steps = static_cast<int>(count);
      if (!next || next->sheet != first->sheet || next->row != first->row + down * steps ||
          next->column != first->column + (1 - down) * steps) {
        break;
      }
    }
    longest = std::max(longest, count);
  }
  return longest;
}

std::string Formulas::list(std::span<const Term> terms, std::string_view sheet) {
  std::vector<std::string> parts;
  std::size_t length = 0;
  for (auto rest = terms; !rest.empty();) {
    const std::size_t run = run_length(rest);
    parts.push_back(run > 1 ? span_of(*home_of(rest[0]), *home_of(rest[run - 1]), sheet)
                            : refer(rest[0], sheet).text);
    length += parts.back().size();
    if (parts.size() > kMostArguments || length > 2 * kLongestOperand + 2)
      return range(terms, sheet);
    rest = rest.subspan(run);
  }
  return fmt::to_string(fmt::join(parts, ","));
}

std::string Formulas::range(std::span<const Term> terms, std::string_view sheet) {
  if (terms.size() > 1 && run_length(terms) == terms.size()) {
    return span_of(*home_of(terms.front()), *home_of(terms.back()), sheet);
  }
  // Any working that the terms need comes first, so that their own rows are adjacent.
  std::vector<std::string> formulas;
  formulas.reserve(terms.size());
  for (const Term& term : terms) formulas.push_back(spell(term, working_.name()).text);
  const CellRef first = working_.at(next_working_row_, kValueColumn);
  CellRef last = first;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    last = add_working(is_step(terms[i]) ? terms[i].node()->text
                                         : fmt::format("Point {} of {}", i + 1, terms.size()),
                       terms[i], formulas[i]);
  }
  return span_of(first, last, sheet);
}

CellRef Formulas::add_working(std::string_view name, const Term& term, const std::string& formula) {
  const int row = next_working_row_++;
  const Style cell{.ruled = true};
  working_.text(row, 0, purpose_.coverage, cell);
  working_.text(row, 1, capitalized(std::string(purpose_.item)), cell);
  working_.text(row, 2, name, cell);
  working_.formula(
      row, kValueColumn, formula, term.value(),
      {.number_format = std::abs(term.value()) < kLeastAmount ? "0.0000" : "#,##0", .ruled = true});
  reserve(term, working_.at(row, kValueColumn));
  return working_.at(row, kValueColumn);
}

}  // namespace ratecheck
