#include "rating/plan/step_binder.h"

#include <fmt/format.h>

#include <algorithm>

#include "document/input_error.h"
#include "figure/strings.h"
#include "rating/plan/plan_functions.h"

namespace ratecheck {
namespace {

using Action = Step::Action;

template <typename Bind>
auto at_place_of(const Step& step, Bind bind) {
  try {
    return bind();
  } catch (const std::invalid_argument& mistake) {
    throw InputError(step.where, mistake.what());
  }
}

Amount unit_of(const Step& step) {
  const auto unit = parse_number(step.to);
  if (!unit || unit->value <= 0) throw std::invalid_argument("`to` is a unit, such as 1 or 0.01");
  return amount_of(*unit);
}

Amount after(Action action, Amount running, const RiskValue& operand) {
  const Amount number = number_of(operand);
  switch (action) {
    case Action::multiply:
      return running * number;
    case Action::divide:
      return quotient(running, operand);
    case Action::add:
      return running + number;
    case Action::subtract:
      return running - number;
    case Action::at_least:
      return std::max(running, number);
    case Action::at_most:
      return std::min(running, number);
    default:
      return number;
  }
}

std::string title_of(const Step& step) {
  for (const std::string* text : {&step.name, &step.row, &step.table, &step.value, &step.text}) {
    if (!text->empty()) return *text;
  }
  return step.to.empty() ? "by the steps above" : fmt::format("to {}", step.to);
}

// A step is listed after those that it is worked from, which stand further in.
template <typename Work>
RiskValue listed(const Step& step, const Name& coverage, Risk& risk, Work work) {
  WorkedStep worked{coverage.text, risk.depth++, name_of(step.action), title_of(step)};
  const RiskValue value = work(&worked);
  --risk.depth;
  worked.result = value.shown();
  risk.working->push_back(std::move(worked));
  return value;
}

}  // namespace

StepBinder::StepBinder(Setting setting, std::string_view coverage, std::span<const Step> lets)
    : setting_(std::move(setting)), coverage_(coverage, setting_.vocabulary) {
  Scope& own = scopes_.emplace_back();
  const auto is = [](std::string_view text) {
    return [text](Risk&) { return RiskValue{.text = text}; };
  };
  own.names.push_back({Name("this coverage", setting_.vocabulary), nullptr, is(coverage_.text)});
  scope_within(&own, &setting_.risk_number, lets);
}

bool StepBinder::applies(const Step& step) const {
  if (step.only == (setting_.edition == Edition::current ? "proposed" : "current")) return false;
  return step.coverages.empty() ||
         std::ranges::any_of(split(step.coverages, ','), [&](std::string_view name) {
           return code_of(name) == code_of(coverage_.text);
         });
}

BoundSteps StepBinder::bind(std::span<const Step> steps) {
  return bind_steps(steps, *std::next(scopes_.begin()));
}

Evaluate StepBinder::bind_condition(const Step& step) {
  if (step.when.empty()) return nullptr;
  return at_place_of(
      step, [&] { return compile_expression(step.when, names_in(*std::next(scopes_.begin()))); });
}

StepBinder::Scope& StepBinder::scope_within(Scope* outer, const std::size_t* round,
                                            std::span<const Step> steps) {
  Scope& scope = scopes_.emplace_back(Scope{outer, round});
  for (const Step& step : steps) {
    if (step.action != Action::let || !applies(step)) continue;
    Name name(step.name, setting_.vocabulary);
    const auto twin = std::ranges::find(scope.names, name.words,
                                        [](const Defined& one) { return one.name.words; });
    if (twin != scope.names.end())
      throw InputError(step.where,
                       fmt::format("\"{}\" reads the same as \"{}\". Give it another name",
                                   step.name, twin->name.text));
    scope.names.push_back({std::move(name), &step});
  }
  return scope;
}

// Within a let its own name is the book's, so that it can mend a column.
Evaluate StepBinder::defined(Scope& scope, const Name& name) {
  for (Defined& one : scope.names) {
    if (one.name.words != name.words || one.is_being_bound) continue;
    if (!one.value) {
      one.is_being_bound = true;
      one.value = at_place_of(*one.let, [&] { return bind_let(*one.let, scope); });
      one.is_being_bound = false;
    }
    return one.value;
  }
  return scope.outer == nullptr ? nullptr : defined(*scope.outer, name);
}

PlanNames StepBinder::names_in(Scope& scope) {
  const auto value = [this, &scope](const std::string& text) -> Evaluate {
    const Name name(text, setting_.vocabulary);
    if (Evaluate own = defined(scope, name)) return own;
    if (const auto column = setting_.book.nearest(name, {}, coverage_))
      return [index = *column](Risk& risk) { return risk.cells[index]; };
    return [text](Risk&) -> RiskValue {
      throw Unratable(text, "the book has no such column, and the plan needs it");
    };
  };
  return {value, setting_.premium};
}

Evaluate StepBinder::bind_let(const Step& step, Scope& scope) {
  if (!step.when.empty() && step.otherwise.empty())
    throw std::invalid_argument("a <let> with `when` needs `otherwise`");
  const auto known = std::make_shared<std::pair<std::size_t, RiskValue>>(kNpos, RiskValue());
  return
      [this, &step, known, round = scope.round, operand = bind_operand(step, scope)](Risk& risk) {
        if (known->first != *round) {
          const auto work = [&](WorkedStep* worked) { return operand(risk, &worked->source); };
          *known = {*round, risk.working == nullptr ? operand(risk, nullptr)
                                                    : listed(step, coverage_, risk, work)};
        }
        return known->second;
      };
}

struct StepBinder::BoundStep {
  const Step* step = nullptr;
  Evaluate when;
  Operand operand;  // Null for a rounding.
  Amount unit = 1;
  Rounding way = Rounding::nearest;

  Amount result(Amount running, Risk& risk) const {
    return operand ? after(step->action, running, operand(risk, nullptr))
                   : rounded(running, unit, way);
  }

  Amount listed_result(Amount running, Risk& risk, const Name& coverage) const {
    const auto work = [&](WorkedStep* worked) -> RiskValue {
      if (!operand) return {result(running, risk)};
      const RiskValue value = operand(risk, &worked->source);
      worked->operand = value.shown();
      return {after(step->action, running, value)};
    };
    return listed(*step, coverage, risk, work).number;
  }
};

BoundSteps StepBinder::bind_steps(std::span<const Step> steps, Scope& outer) {
  Scope& scope = scope_within(&outer, outer.round, steps);
  std::vector<BoundStep> bound;
  for (const Step& step : steps) {
    if (step.action != Action::let && applies(step))
      bound.push_back(at_place_of(step, [&] { return bind_step(step, scope); }));
  }
  return [this, bound = std::move(bound)](Risk& risk, Amount& running) {
    for (const BoundStep& step : bound) {
      if (step.when && !truth_of(step.when(risk))) continue;
      running = risk.working == nullptr ? step.result(running, risk)
                                        : step.listed_result(running, risk, coverage_);
    }
  };
}

StepBinder::BoundStep StepBinder::bind_step(const Step& step, Scope& scope) {
  const bool may_be_skipped = !step.when.empty() && step.otherwise.empty();
  const bool rounds = step.action == Action::round;
  return {&step, may_be_skipped ? compile_expression(step.when, names_in(scope)) : nullptr,
          rounds ? nullptr : bind_operand(step, scope), rounds ? unit_of(step) : 1,
          step.way == "down" ? Rounding::down
          : step.way == "up" ? Rounding::up
                             : Rounding::nearest};
}

StepBinder::Operand StepBinder::bind_operand(const Step& step, Scope& scope) {
  Operand operand = step.each.empty() ? bind_source(step, scope) : bind_each(step, scope);
  if (step.when.empty() || step.otherwise.empty()) return operand;
  return [operand = std::move(operand), when = compile_expression(step.when, names_in(scope)),
          otherwise = compile_expression(step.otherwise, names_in(scope))](Risk& risk,
                                                                           std::string* source) {
    return truth_of(when(risk)) ? operand(risk, source) : otherwise(risk);
  };
}

StepBinder::Operand StepBinder::bind_each(const Step& step, Scope& outer) {
  struct Turn {
    std::size_t number = 0;
    std::vector<RiskValue> items;
  };
  const auto turn = std::make_shared<Turn>();
  Scope& scope = scope_within(&outer, &turn->number, {});
  std::vector<Evaluate> lists;
  for (const auto& [name, expression] : assignments_in(step.each)) {
    scope.names.push_back({Name(name, setting_.vocabulary), nullptr,
                           [turn, i = lists.size()](Risk&) { return turn->items[i]; }});
    lists.push_back(compile_expression(expression, names_in(outer)));
  }
  if (lists.empty()) throw std::invalid_argument("`each` names no list");
  return [turn, lists, operand = bind_source(step, scope)](Risk& risk, std::string*) {
    std::vector<const std::vector<RiskValue>*> all;
    for (const Evaluate& list : lists) {
      const RiskValue value = list(risk);
      all.push_back(&list_of(value, risk));
      if (all.back()->size() != all[0]->size()) {
        throw Unratable(value.column,
                        fmt::format("it lists {}, where those that go with it list {}",
                                    counted(all.back()->size(), "value"), all[0]->size()));
      }
    }
    std::vector<RiskValue> results;
    for (std::size_t i = 0; i < all[0]->size(); ++i) {
      ++turn->number;
      turn->items.clear();
      for (const std::vector<RiskValue>* list : all) turn->items.push_back((*list)[i]);
      results.push_back(operand(risk, nullptr));
    }
    return RiskValue{.list = &risk.lists.emplace_back(std::move(results))};
  };
}

StepBinder::Operand StepBinder::bind_source(const Step& step, Scope& scope) {
  Operand operand;
  if (!step.table.empty()) {
    const auto lookup = std::make_shared<Lookup>(
        step, LookupScope{setting_.manual, setting_.vocabulary, coverage_, setting_.book,
                          setting_.finders, names_in(scope),
                          [&](const Name& name) { return defined(scope, name); }});
    if (step.when.empty()) options_.insert(lookup->options().begin(), lookup->options().end());
    operand = [lookup](Risk& risk, std::string* source) { return (*lookup)(risk, source); };
  } else if (!step.text.empty()) {
    const RateCell figure = setting_.manual.stated_figure(step.text);
    operand = [amount = amount_of(*figure.number), where = locate(figure.place, "").where()](
                  Risk&, std::string* source) {
      if (source != nullptr) *source = where;
      return RiskValue{amount};
    };
  } else if (!step.value.empty()) {
    operand = [value = compile_expression(step.value, names_in(scope))](Risk& risk, std::string*) {
      return value(risk);
    };
  } else {
    operand = [steps = bind_steps(step.steps, scope)](Risk& risk, std::string*) {
      RiskValue product{1};
      steps(risk, product.number);
      return product;
    };
  }
  const Amount sign = step.as == "credit" ? -1 : step.as == "surcharge" ? 1 : 0;
  const std::optional<int> decimals = parse_integer(step.decimals);
  if (sign == 0 && !decimals) return operand;
  const bool is_interpolated = !step.between.empty();
  return [=, scale = std::pow(10.0L, decimals.value_or(0))](Risk& risk, std::string* source) {
    const RiskValue value = operand(risk, source);
    // Only what is interpolated is rounded, and not a factor that is printed with more digits.
    if (sign == 0 && is_interpolated && !value.text.empty()) return value;
    Amount number = number_of(value);
    // A credit may be printed with its minus sign or without.
    if (sign != 0) number = 1 + (sign < 0 ? -std::abs(number) : number);
    return RiskValue{decimals ? rounded(number * scale, 1) / scale : number};
  };
}

}  // namespace ratecheck
