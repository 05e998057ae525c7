// Turns a plan's steps into something that can be run on a risk, for one coverage.
#pragma once

#include <deque>
#include <list>
#include <span>

#include "rating/plan/lookup.h"
#include "rating/plan/rater.h"

namespace ratecheck {

// Takes the running amount through its steps.
using BoundSteps = std::function<void(Risk&, Amount& running)>;

class StepBinder {
 public:
  struct Setting {
    const Manual& manual;
    const Vocabulary& vocabulary;
    Edition edition;
    BookColumns& book;
    RowFinders& finders;
    const std::size_t& risk_number;  // It moves on with each risk, and so outdates what is known.
    std::function<Evaluate(const std::string&)> premium;
  };

  // `lets` are those at the top of the plan. What it binds points into it.
  StepBinder(Setting setting, std::string_view coverage, std::span<const Step> lets);
  StepBinder(const StepBinder&) = delete;
  StepBinder& operator=(const StepBinder&) = delete;

  // Each throws InputError.
  BoundSteps bind(std::span<const Step> steps);
  Evaluate bind_condition(const Step& step);

  bool applies(const Step& step) const;
  // The book's columns in which "None" says that the coverage is not bought.
  const CoverOptions& options() const { return options_; }

 private:
  struct Defined {
    Name name;
    const Step* let = nullptr;
    Evaluate value;  // A let is bound when it is first used.
    bool is_being_bound = false;
  };
  struct Scope {
    Scope* outer = nullptr;
    const std::size_t* round = nullptr;
    std::deque<Defined> names;
  };
  using Operand = std::function<RiskValue(Risk&, std::string* source)>;
  struct BoundStep;

  Scope& scope_within(Scope* outer, const std::size_t* round, std::span<const Step> steps);
  Evaluate defined(Scope& scope, const Name& name);
  PlanNames names_in(Scope& scope);
  Evaluate bind_let(const Step& step, Scope& scope);
  BoundSteps bind_steps(std::span<const Step> steps, Scope& outer);
  BoundStep bind_step(const Step& step, Scope& scope);
  Operand bind_operand(const Step& step, Scope& scope);
  Operand bind_each(const Step& step, Scope& outer);
  Operand bind_source(const Step& step, Scope& scope);

  Setting setting_;
  Name coverage_;
  std::list<Scope> scopes_;
  CoverOptions options_;
};

}  // namespace ratecheck
