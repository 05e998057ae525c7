// Works the formula of a cell as a spreadsheet would.
#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>

#include "derive/audit/cell_formula.h"

namespace ratecheck::audit {
namespace {

constexpr std::size_t kMostCellTokens = 4096;

// Parses and works at once. What cannot be worked is still parsed, since IF may not need it.
class CellArithmetic {
 public:
  CellArithmetic(const std::vector<CellToken>& tokens, const CellFormula::Reader& read)
      : tokens_(tokens), read_(read) {}

  std::optional<Term> whole() {
    const Scalar result = comparison();
    return at_ == tokens_.size() && !broken_ ? result : std::nullopt;
  }

 private:
  using Use = CellFormula::Use;
  using Scalar = std::optional<Term>;
  using List = std::optional<std::vector<Term>>;

  bool is_symbol(std::size_t at, std::string_view text) const {
    return at < tokens_.size() && tokens_[at].kind == TokenKind::symbol && tokens_[at].text == text;
  }
  bool take(std::string_view symbol) {
    if (!is_symbol(at_, symbol)) return false;
    ++at_;
    return true;
  }

  static Scalar defined(const Term& term) {
    return std::isfinite(term.value()) ? Scalar(term) : std::nullopt;
  }
  template <typename Operator>
  static Scalar joined(const Scalar& a, const Scalar& b, Operator join) {
    return a && b ? defined(join(*a, *b)) : std::nullopt;
  }

  // Spreadsheets differ on whether values that are all but equal are equal, and the order of a sum
  // decides whether they come out exactly so.
  static bool are_all_but_equal(const Term& a, const Term& b) {
    const auto is_exact = [](const Term& x) {
      return x.node() == nullptr || x.as_figure() || x.value() == std::round(x.value());
    };
    const double gap = std::abs(a.value() - b.value());
    return gap < 1e-12 * std::abs(a.value()) && (gap != 0 || !is_exact(a) || !is_exact(b));
  }

  Scalar comparison() {
    Scalar left = addition();
    for (const std::string_view relation : {"=", "<>", "<", ">", "<=", ">="}) {
      if (!take(relation)) continue;
      const Scalar right = addition();
      if (!left || !right || are_all_but_equal(*left, *right) || has_noise_) return std::nullopt;
      const double gap = left->value() - right->value();
      const char found = gap < 0 ? '<' : gap > 0 ? '>' : '=';
      return Term(relation.find(found) == std::string_view::npos ? 0 : 1);
    }
    return left;
  }

  Scalar addition() {
    for (Scalar left = multiplication();;) {
      if (take("+")) {
        left = joined(left, multiplication(), std::plus{});
      } else if (take("-")) {
        const Scalar right = multiplication();
        has_noise_ = has_noise_ || (left && right && are_all_but_equal(*left, *right));
        left = joined(left, right, std::minus{});
      } else {
        return left;
      }
    }
  }

  Scalar multiplication() {
    for (Scalar left = power();;) {
      if (take("*")) {
        left = joined(left, power(), std::multiplies{});
      } else if (take("/")) {
        left = joined(left, power(), std::divides{});
      } else {
        return left;
      }
    }
  }

  // In a spreadsheet, -2^2 is 4 and 2^3^2 is 64.
  Scalar power() {
    Scalar left = signed_value();
    while (take("^")) {
      left = joined(left, signed_value(), [](const Term& a, const Term& b) { return pow(a, b); });
    }
    return left;
  }

  Scalar signed_value() {
    bool negative = false;
    while (is_symbol(at_, "-") || is_symbol(at_, "+")) negative ^= tokens_[at_++].text == "-";
    Scalar value = primary();
    while (take("%")) value = joined(value, Term(100), std::divides{});
    return negative ? joined(Term(0), value, std::minus{}) : value;
  }

  Scalar primary() {
    if (take("(")) {
      Scalar inner = comparison();
      broken_ |= !take(")");
      return inner;
    }
    if (at_ == tokens_.size() || tokens_[at_].kind == TokenKind::symbol) return std::nullopt;
    const CellToken& token = tokens_[at_++];
    if (token.kind == TokenKind::function) return call(token.text);
    if (token.kind == TokenKind::number) {
      double value = NAN;
      std::from_chars(token.text.data(), token.text.data() + token.text.size(), value);
      return defined(value);
    }
    return token.kind == TokenKind::area && !token.area.is_range
               ? only(read_(token.area, Use::value))
               : std::nullopt;
  }

  static Scalar only(const List& list) {
    return list && list->size() == 1 ? Scalar(list->front()) : std::nullopt;
  }

  // A function over a list passes over blanks and text, even in a cell that is named alone.
  List argument(Use use) {
    const bool is_area = at_ < tokens_.size() && tokens_[at_].kind == TokenKind::area &&
                         (is_symbol(at_ + 1, ",") || is_symbol(at_ + 1, ")"));
    if (is_area && use != Use::value) return read_(tokens_[at_++].area, use);
    const Scalar value = comparison();
    // IF hands a blank on as a blank, and not as 0.
    if (is_area && value && value->node() == nullptr && lists_open_ > 0) return std::nullopt;
    return value ? List(std::vector{*value}) : std::nullopt;
  }

  Scalar call(const std::string& name) {
    using Terms = std::span<const Term>;
    static const std::map<std::string, Term (*)(Terms)> kOverLists{
        {"SUM(", sum},
        {"PRODUCT(", product},
        {"AVERAGE(", mean},
        {"MIN(", [](Terms x) { return std::ranges::min(x, {}, &Term::value); }},
        {"MAX(", [](Terms x) { return std::ranges::max(x, {}, &Term::value); }}};
    const auto over_list = kOverLists.find(name);
    std::vector<List> arguments;
    const std::size_t start = at_;
    const Use use = name == "SUM("                                           ? Use::sum
                    : over_list != kOverLists.end() || name == "SUMPRODUCT(" ? Use::list
                                                                             : Use::value;
    lists_open_ += use == Use::list ? 1 : 0;
    do {
      arguments.push_back(argument(use));
    } while (take(","));
    lists_open_ -= use == Use::list ? 1 : 0;
    broken_ |= !take(")");

    Scalar first = only(arguments[0]);
    if (name == "IFERROR(") return first;
    if (name == "IF(" && first && !has_noise_ && arguments.size() == 3) {
      return only(arguments[first->value() != 0 ? 1 : 2]);
    }
    std::vector<Term> all;
    for (const List& list : arguments) {
      if (!list) return std::nullopt;
      all.insert(all.end(), list->begin(), list->end());
    }
    if (all.empty()) return name == "SUM(" ? Scalar(0) : std::nullopt;
    if (over_list != kOverLists.end()) return defined(over_list->second(all));
    if (name == "SUMPRODUCT(") return sum_of_products(arguments, all, start);
    return defined(of_values(name, all));
  }

  // Blanks would put the lists out of step, so each must fill its range.
  Scalar sum_of_products(const std::vector<List>& lists, const std::vector<Term>& all,
                         std::size_t start) const {
    const std::size_t count = all.size() / lists.size();
    std::vector<Term> products(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(count));
    if (all.size() % lists.size() != 0) return std::nullopt;
    for (std::size_t i = 0; i < lists.size(); ++i) {
      const Area& area = tokens_[start + 2 * i].area;
      const double cells =
          (area.last.row - area.first.row + 1.0) * (area.last.column - area.first.column + 1.0);
      if (cells != static_cast<double>(count)) return std::nullopt;
      for (std::size_t j = 0; i > 0 && j < count; ++j)
        products[j] = products[j] * all[i * count + j];
    }
    return defined(sum(products));
  }

  static Term of_values(const std::string& name, const std::vector<Term>& x) {
    if (x.size() == 2 && name == "POWER(") return pow(x[0], x[1]);
    if (x.size() == 2 && name == "ROUND(" && std::abs(x[1].value()) < 16) {
      return round(x[0], static_cast<int>(x[1].value()));
    }
    static const std::map<std::string, Term (*)(const Term&)> kOfOne{
        {"SQRT(", sqrt}, {"EXP(", exp}, {"LN(", log}, {"ABS(", abs}};
    return x.size() == 1 && kOfOne.contains(name) ? kOfOne.at(name)(x[0]) : undefined();
  }

  const std::vector<CellToken>& tokens_;
  const CellFormula::Reader& read_;
  std::size_t at_ = 0;
  int lists_open_ = 0;
  bool broken_ = false;
  bool has_noise_ =
      false;  // A difference is zero but for the last digits, so no test of it is sure.
};

}  // namespace

std::optional<Term> CellFormula::work(const Reader& read) const {
  if (tokens_.size() > kMostCellTokens) return std::nullopt;
  return CellArithmetic(tokens_, read).whole();
}

}  // namespace ratecheck::audit
