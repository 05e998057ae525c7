#include "table/formula_parser.h"

#include <array>

#include "figure/strings.h"
#include "table/formula_references.h"

namespace ratecheck {
namespace {

using Form = PrintedFormula::Kind;
using Parsed = std::optional<PrintedFormula>;

// A function is tried with and without its brackets, so each that is left open doubles the work.
constexpr int kMostOperandsTried = 2000;

constexpr auto kFunctionNames =
    std::to_array<std::pair<std::string_view, Form>>({{"sum", Form::sum},
                                                      {"sumproduct", Form::sum},
                                                      {"average", Form::mean},
                                                      {"avg", Form::mean},
                                                      {"mean", Form::mean},
                                                      {"product", Form::product},
                                                      {"min", Form::min},
                                                      {"minimum", Form::min},
                                                      {"lesser", Form::min},
                                                      {"smaller", Form::min},
                                                      {"max", Form::max},
                                                      {"maximum", Form::max},
                                                      {"greater", Form::max},
                                                      {"larger", Form::max},
                                                      {"sqrt", Form::sqrt},
                                                      {"exp", Form::exp},
                                                      {"ln", Form::ln},
                                                      {"abs", Form::abs},
                                                      {"round", Form::round}});

PrintedFormula joined(Form kind, PrintedFormula left, PrintedFormula right) {
  PrintedFormula result{kind};
  result.operands.push_back(std::move(left));
  result.operands.push_back(std::move(right));
  return result;
}

Parsed as_operand(std::optional<FormulaReference> reference) {
  return reference ? Parsed({Form::reference, 0, std::move(*reference)}) : std::nullopt;
}

class FormulaParser : FormulaCursor {
 public:
  FormulaParser(std::span<const FormulaWord> words, std::size_t start, bool names)
      : FormulaCursor(words, start), names_(names) {}

  FormulaParse run() {
    Parsed formula = expression();
    return {std::move(formula), position(), tried_ > kMostOperandsTried, lacks_bracket_};
  }

 private:
  using Signs = std::array<std::pair<std::string_view, Form>, 2>;

  Parsed chain(const Signs& signs, Parsed (FormulaParser::*operand)()) {
    Parsed left = (this->*operand)();
    while (left) {
      const auto* found =
          std::ranges::find_if(signs, [&](const auto& entry) { return peek().is(entry.first); });
      if (found == signs.end()) break;
      Parsed right = attempt([&] {
        take();
        return (this->*operand)();
      });
      if (!right) break;
      left = joined(found->second, std::move(*left), std::move(*right));
    }
    return left;
  }

  Parsed expression() {
    return chain({{{"+", Form::add}, {"-", Form::subtract}}}, &FormulaParser::term);
  }

  Parsed term() {
    return chain({{{"*", Form::multiply}, {"/", Form::divide}}}, &FormulaParser::power);
  }

  Parsed power() {
    Parsed base = attempt([&] { return primary(); });
    if (base && base->kind == Form::reference && sees({"weighted", "wtd"})) {
      PrintedFormula call{.kind = Form::mean, .operands = {*base}};
      read_weights(call);
      if (call.kind == Form::weighted_mean) return call;
    }
    if (!base || !sees({"^"})) return base;
    Parsed exponent = attempt([&] {
      take();
      return power();
    });
    return exponent ? joined(Form::power, std::move(*base), std::move(*exponent)) : base;
  }

  Parsed primary() {
    if (++tried_ > kMostOperandsTried) return std::nullopt;
    if (Parsed found = attempt([&] { return elapsed(); })) return found;
    if (Parsed found = attempt([&] { return several_lines(); })) return found;
    if (Parsed found = as_operand(read_tagged(*this, false))) return found;
    if (Parsed found = attempt([&] { return function(); })) return found;
    if (Parsed found = date()) return found;
    if (sees(FormulaWord::Kind::number)) return PrintedFormula{Form::number, take().number};
    if (accept({"-"})) {
      Parsed operand = power();
      return operand ? Parsed(joined(Form::subtract, {}, std::move(*operand))) : operand;
    }
    if (accept({"("})) {
      Parsed inner = expression();
      return inner && close_bracket() ? inner : std::nullopt;
    }
    if (Parsed found = names_ ? as_operand(read_named(*this)) : std::nullopt) return found;
    return names_ ? as_operand(read_whole_exhibit(*this)) : std::nullopt;
  }

  // "Lines 6 to 8" and "lines 10 and 11" stand for their sum.
  Parsed several_lines() {
    PrintedFormula call{Form::sum};
    if (!sees({"lines", "rows", "items"}) || !arguments(call, false)) return std::nullopt;
    return call.operands.size() > 1 || call.operands[0].kind == Form::range ? Parsed(call)
                                                                            : std::nullopt;
  }

  // Filers lose count of the brackets at the end of a long formula, by one.
  bool close_bracket() {
    if (accept({")"})) return true;
    return sees(FormulaWord::Kind::end) && !std::exchange(lacks_bracket_, true);
  }

  Parsed date() {
    return attempt([&]() -> Parsed {
      const bool bracket = accept({"("});
      if (!sees(FormulaWord::Kind::date)) return std::nullopt;
      const std::string& text = take().text;
      const bool is_open = text.ends_with('x') || text.ends_with('y');
      const auto day = parse_date(is_open ? text.substr(0, text.rfind('/')) + "/2000" : text);
      if (!day || (bracket && !accept({")"}))) return std::nullopt;
      return PrintedFormula{.kind = Form::date, .date = *day, .has_open_year = is_open};
    });
  }

  // "From 7/1/2015 to 1/1/2018", or "years between (1) and (2)".
  Parsed elapsed() {
    const bool has_unit = accept({"years", "months", "days"});
    const bool between = accept({"between"});
    const bool introduced = between || accept({"from"});
    const auto moment = [&] {
      Parsed day = date();
      return day || !(has_unit && introduced) ? day : as_operand(read_tagged(*this, false));
    };
    Parsed from = moment();
    if (!from || !(between ? accept({"and"}) : accept({"to", "through"}))) return std::nullopt;
    Parsed to = date();
    if (!to) to = as_operand(read_tagged(*this, false));
    return to ? Parsed(joined(Form::elapsed, std::move(*from), std::move(*to))) : to;
  }

  std::optional<Form> function_name() {
    if (accept({"cumulative", "running", "cum"})) {
      if (accept({"product"})) return Form::running_product;
      return accept({"sum", "total"}) ? std::optional(Form::running_sum) : std::nullopt;
    }
    if (sees({"exponential", "linear"})) {
      const Form fit = take().is("linear") ? Form::linear_fit : Form::exponential_fit;
      accept({"curve", "trend"});
      return accept({"fit", "regression"}) || sees({"of", "to", "on"}) ? std::optional(fit)
                                                                       : std::nullopt;
    }
    if (accept({"weighted", "wtd"}))
      return accept({"average", "avg", "mean"}) ? std::optional(Form::weighted_mean) : std::nullopt;
    accept({"simple", "straight", "arithmetic"});
    const auto* name = std::ranges::find_if(
        kFunctionNames, [&](const auto& entry) { return peek().is(entry.first); });
    if (name == kFunctionNames.end()) return std::nullopt;
    take();
    return name->second;
  }

  Parsed function() {
    accept({"the"});
    std::optional<Window> window = sees({"("}) ? std::nullopt : read_window(*this);
    const bool of_products = sees({"sumproduct"});
    const auto kind = function_name();
    if (!kind) return std::nullopt;
    PrintedFormula call{*kind};
    const bool of = accept({"of"}) || (call.takes_series() && accept({"to", "on"}));
    if (!window && of) {
      window = read_window(*this);
      if (window) accept({"of", "in"});
    }
    // "Average Premium" is a name, unless a bracket or "of" makes it a call.
    const bool had_names = std::exchange(names_, names_ && (of || sees({"("})));
    const bool has_arguments = read_call(call, of);
    names_ = had_names;
    if (!has_arguments) return std::nullopt;

    if (of_products && call.operands.size() == 2)
      call.operands = {joined(Form::multiply, call.operands[0], call.operands[1])};
    if (call.takes_list() || call.takes_series()) {
      if (!window) window = read_window(*this);
      read_weights(call);
      if (!window) window = read_window(*this);
      call.window = window.value_or(Window{});
      return call;
    }
    return call.operands.size() == (call.kind == Form::round ? 2U : 1U) ? Parsed(call)
                                                                        : std::nullopt;
  }

  // Without brackets, "sum (3) x (4)" runs on, and "sqrt (3) x (4)" does not.
  bool read_call(PrintedFormula& call, bool of) {
    const bool lacked_bracket = lacks_bracket_;
    if (attempt([&] { return accept({"("}) && arguments(call, true) && close_bracket(); }))
      return true;
    lacks_bracket_ = lacked_bracket;
    call.operands.clear();
    if (call.takes_series()) return append(call, power());
    if (call.takes_list() || of) return arguments(call, of);
    return append(call, power());
  }

  void read_weights(PrintedFormula& call) {
    if ((call.kind != Form::mean && call.kind != Form::weighted_mean) || call.operands.size() != 1)
      return;
    const bool found = attempt([&] {
      accept({","});
      const bool says_so = accept({"weighted", "wtd"}) || call.kind == Form::weighted_mean;
      if (!says_so || !accept({"by", "with", "on", "using"})) return false;
      while (accept({"the", "weights", "in", "from"})) {
      }
      if (!append(call, power())) return false;
      attempt([&] { return accept({"as"}) && accept({"weights"}); });
      return true;
    });
    if (found) call.kind = Form::weighted_mean;
  }

  static bool append(PrintedFormula& call, Parsed argument) {
    if (argument) call.operands.push_back(std::move(*argument));
    return argument.has_value();
  }

  bool arguments(PrintedFormula& call, bool with_sums) {
    const auto one = [&]() -> Parsed {
      // After "Lines 15", a bare number is another line.
      const PrintedFormula* last = call.operands.empty() ? nullptr : &call.operands.back();
      const bool bare =
          last != nullptr && call.kind <= Form::product &&
          (last->kind == Form::range || last->reference.space != FormulaReference::Space::any);
      if (Parsed found = attempt([&] { return range(bare, call.kind <= Form::product); }))
        return found;
      if (bare || sees({"lines", "rows", "items"})) return as_operand(read_tagged(*this, true));
      return with_sums ? expression() : term();
    };
    if (!append(call, one())) return false;
    while (attempt([&] {
      const bool comma = accept({","});
      return (accept({"and", "or"}) || comma) && append(call, one());
    })) {
    }
    return true;
  }

  // "Sum of (1)-(4)" is a range, since nobody sums a difference of an earlier and a later line.
  Parsed range(bool bare, bool in_sum) {
    const bool plural = sees({"lines", "columns", "cols", "rows", "items"});
    Parsed first = as_operand(read_tagged(*this, bare));
    const bool by_dash = first && (plural || in_sum) && accept({"-"});
    if (!first || !(by_dash || accept({":", "through", "to"}))) return std::nullopt;
    Parsed last = as_operand(read_tagged(*this, !by_dash || plural));
    if (!last) return last;
    const auto order = [](const PrintedFormula& end) {
      return std::pair(end.reference.tag.size(), end.reference.tag);
    };
    if (by_dash && order(*last) <= order(*first)) return std::nullopt;
    last->reference.space = first->reference.space;
    return joined(Form::range, std::move(*first), std::move(*last));
  }

  bool names_;
  int tried_ = 0;
  bool lacks_bracket_ = false;
};

}  // namespace

FormulaParse parse_formula(std::span<const FormulaWord> words, std::size_t start, bool names) {
  return FormulaParser(words, start, names).run();
}

}  // namespace ratecheck
