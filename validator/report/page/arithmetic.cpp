#include "report/page/arithmetic.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

#include "figure/strings.h"
#include "report/spelling.h"

namespace ratecheck {
namespace {

// Past these, a part is given by its value or left out. The workbook has the whole.
constexpr std::size_t kMostLinesOfArithmetic = 6;
constexpr std::size_t kMostOperandsOnALine = 60;
constexpr std::size_t kMostTermsListed = 12;
constexpr std::size_t kMostMentions = 40;

// It stands on both sides of an operand's number, so that no sign in an operand is an operator.
constexpr char kOperandMark = '\x01';

std::string brief_number(double value) {
  constexpr double kLeastAmount = 1e3;
  constexpr double kLeastWholeAmount = 1e4;
  if (!std::isfinite(value)) return "undefined";
  if (std::abs(value) < kLeastAmount) return fmt::format("{:.5g}", value);
  const bool is_whole = std::abs(value) >= kLeastWholeAmount || value == std::round(value);
  return format_number(value, {.decimals = is_whole ? 0 : 2, .grouped = true});
}

std::string with_printed_signs(std::string_view notation) {
  std::string text(notation);
  for (const auto& [sign, printed] :
       {std::pair{"*", " × "}, {"/", " ÷ "}, {"+", " + "}, {"-", " − "}, {"^", " ^ "}, {",", ", "}})
    text = replaced(text, sign, printed);
  return text;
}

class ArithmeticWriter : public OperandWriter {
 public:
  explicit ArithmeticWriter(const FiledPages& pages) : pages_(pages) {}

  Json lines_of(const Term& term, const std::string& result) {
    Json lines =
        Json::array({line_of(is_step(term) ? term.node()->operands[0] : term, "", result)});
    for (std::size_t i = 0; i < steps_.size() && lines.size() < kMostLinesOfArithmetic; ++i) {
      const Term::Node& step = *steps_[i];
      const Term& work = step.operands[0];
      lines.push_back(line_of(work, capitalized(step.text), brief_number(work.value())));
    }
    return lines;
  }

  Spelling refer(const Term& term) override {
    const Term::Node* node = term.node();
    if (const auto figure = term.as_figure()) return operand(pages_.mention_of(*figure), term);
    if (is_step(term) && std::ranges::count(steps_, node) == 0) steps_.push_back(node);
    const bool is_constant = node == nullptr || (node->operands.empty() && !node->is_date);
    if (is_constant || is_step(term) || operands_.size() > kMostOperandsOnALine)
      return operand(brief_number(term.value()), term);
    return spelling_of(term, *this);
  }

  std::string list(std::span<const Term> terms) override {
    std::vector<std::string> parts;
    const bool is_long = terms.size() > kMostTermsListed;
    for (const Term& term : terms.first(is_long ? kMostTermsListed / 2 : terms.size()))
      parts.push_back(refer(term).text);
    if (is_long) parts.insert(parts.end(), {"…", refer(terms.back()).text});
    return fmt::to_string(fmt::join(parts, ","));
  }

  std::string range(std::span<const Term> terms) override { return "{" + list(terms) + "}"; }

 private:
  Spelling operand(Json shown, const Term& term) {
    operands_.push_back(std::move(shown));
    return {fmt::format("{0}{1}{0}", kOperandMark, operands_.size() - 1),
            term.value() < 0 ? Spelling::Binding::sum : Spelling::Binding::tight};
  }

  Json line_of(const Term& term, const std::string& name, const std::string& result) {
    operands_.clear();
    const std::string notation = refer(term).text;
    Json pieces = Json::array();
    for (const std::string_view piece : split(notation, kOperandMark)) {
      const bool is_operand = pieces.size() % 2 == 1;
      pieces.push_back(is_operand ? operands_.at(std::stoul(std::string(piece)))
                                  : Json(with_printed_signs(piece)));
    }
    return {{"name", name}, {"pieces", std::move(pieces)}, {"result", result}};
  }

  const FiledPages& pages_;
  std::vector<Json> operands_;  // Of the line being written.
  std::vector<const Term::Node*> steps_;
};

}  // namespace

Json arithmetic_of(const Term& term, const std::string& result, const FiledPages& pages) {
  const bool is_worked = term.node() != nullptr && !term.node()->operands.empty();
  return {{"lines", is_worked ? ArithmeticWriter(pages).lines_of(term, result) : Json::array()},
          {"inputs", mentions_of(figures_in(term), pages)}};
}

Json mentions_of(std::span<const FigureId> figures, const FiledPages& pages) {
  const auto first = figures.first(std::min(figures.size(), kMostMentions));
  return {{"first", array_of(first, [&](FigureId id) { return pages.mention_of(id); })},
          {"count", figures.size()}};
}

}  // namespace ratecheck
