#include "rating/plan/rater.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "document/input_error.h"
#include "figure/strings.h"
#include "rating/plan/step_binder.h"

namespace ratecheck {
namespace {

using Action = Step::Action;

// Past this a sum of cents could overflow, and no policy costs it.
constexpr Amount kLargestPremium = 1e10L;

void refuse_gaps(const Plan& plan) {
  const std::vector<const Step*> gaps = plan.gaps();
  if (gaps.empty()) return;
  const bool is_draft = gaps[0]->place.document != nullptr;
  throw InputError(gaps[0]->where,
                   fmt::format("the {} has {}. {} {}", is_draft ? "manual's algorithm" : "plan",
                               counted(gaps.size(), "gap"), gaps[0]->name,
                               is_draft ? "Write a plan with `ratecheck rate --draft`, settle its "
                                          "gaps, and give it with --plan"
                                        : "Settle each <gap>, and delete it"));
}

Money premium_of(Amount amount) {
  if (std::isnan(amount) || amount < 0 || amount >= kLargestPremium)
    throw Unratable(RiskValue::kNoColumn,
                    fmt::format("the steps give a premium of {:.6g}", static_cast<double>(amount)));
  return Money::of(amount);
}

}  // namespace

struct Rater::Parts {
  // One of the ways to a coverage's premium.
  struct Way {
    Evaluate when;
    BoundSteps steps;
    CoverOptions options;
    bool is_optional = false;
    std::optional<BookColumns::Flag> flag;
  };

  Parts(const Plan& plan, const Manual& manual, Edition edition, BookColumns& book,
        const Vocabulary& vocabulary)
      : setting{manual,
                vocabulary,
                edition,
                book,
                finders,
                risk_number,
                [this](const std::string& coverage) { return premium_named(coverage); }} {
    refuse_gaps(plan);
    for (const Step& step : plan.steps) {
      for (const std::string_view name : step.action == Action::premium
                                             ? split(step.coverages, ',')
                                             : std::vector<std::string_view>()) {
        if (!index_of(name)) coverages.emplace_back(trim(name));
      }
    }
    check_coverages(plan.steps);
    for (const std::string& coverage : coverages) ways.push_back(ways_to(coverage, plan));
    StepBinder& binder = binders.emplace_back(setting, "Policy", plan.steps);
    for (const Step& step : plan.steps) {
      if (step.action == Action::policy) policy.push_back(binder.bind(step.steps));
    }
    premiums.by_coverage.resize(coverages.size());
  }

  std::optional<std::size_t> index_of(std::string_view coverage) const {
    const auto found = std::ranges::find(coverages, code_of(coverage), code_of);
    return found == coverages.end() ? std::nullopt
                                    : std::optional<std::size_t>(found - coverages.begin());
  }

  // A misspelt coverage would leave a step out in silence.
  void check_coverages(const std::vector<Step>& steps) const {
    for (const Step& step : steps) {
      const std::string named = fmt::format("{},{}", step.coverages, step.optional);
      for (const std::string_view name : split(named, ',')) {
        if (name.empty() || index_of(name)) continue;
        throw InputError(step.where, fmt::format("no <premium> is for \"{}\". There are {}",
                                                 trim(name), fmt::join(coverages, ", ")));
      }
      check_coverages(step.steps);
    }
  }

  std::vector<Way> ways_to(const std::string& coverage, const Plan& plan) {
    std::vector<Way> found;
    for (const Step& step : plan.steps) {
      if (step.action != Action::premium) continue;
      StepBinder& binder = binders.emplace_back(setting, coverage, plan.steps);
      if (!binder.applies(step)) continue;
      Way& way = found.emplace_back(Way{binder.bind_condition(step), binder.bind(step.steps)});
      way.options = binder.options();
      if (!way.when) way.flag = setting.book.flag_for(Name(coverage, setting.vocabulary));
      way.is_optional =
          std::ranges::count(split(step.optional, ','), code_of(coverage), code_of) > 0;
    }
    return found;
  }

  Evaluate premium_named(const std::string& coverage) {
    const auto index = index_of(coverage);
    if (!index || *index >= ways.size())
      throw std::invalid_argument(fmt::format("no earlier <premium> is for \"{}\"", coverage));
    return [this, i = *index](Risk&) {
      return RiskValue{premiums.by_coverage[i].value_or(Money()).amount()};
    };
  }

  RowFinders finders;
  std::size_t risk_number = 0;
  StepBinder::Setting setting;
  std::list<StepBinder> binders;
  std::vector<std::string> coverages;
  std::vector<std::vector<Way>> ways;  // By coverage.
  std::vector<BoundSteps> policy;
  Premiums premiums;
};

Rater::Rater(const Plan& plan, const Manual& manual, Edition edition, BookColumns& book,
             const Vocabulary& vocabulary)
    : parts_(std::make_unique<Parts>(plan, manual, edition, book, vocabulary)) {}

Rater::~Rater() = default;

const std::vector<std::string>& Rater::coverages() const { return parts_->coverages; }

const Premiums& Rater::rate(Risk& risk) {
  ++parts_->risk_number;
  risk.lists.clear();
  Premiums& premiums = parts_->premiums;
  const auto is_open_to_risk = [&](const Parts::Way& way) {
    const auto is_not_bought = [&](const std::pair<const std::size_t, bool>& option) {
      const auto& [column, may_be_zero] = option;
      const RiskValue& cell = risk.cells[column];
      return is_declined(cell.text) ||
             (way.is_optional && (cell.is_blank() || (cell.number == 0 && !may_be_zero)));
    };
    if (way.flag && truth_of(risk.cells[way.flag->column]) == way.flag->excludes) return false;
    return (!way.when || truth_of(way.when(risk))) &&
           std::ranges::none_of(way.options, is_not_bought);
  };
  std::optional<Money> sum;
  for (std::size_t i = 0; i < parts_->ways.size(); ++i) {
    const auto way = std::ranges::find_if(parts_->ways[i], is_open_to_risk);
    premiums.by_coverage[i].reset();
    if (way == parts_->ways[i].end()) continue;
    Amount premium = 1;
    way->steps(risk, premium);
    premiums.by_coverage[i] = premium_of(premium);
    sum = sum.value_or(Money()) += *premiums.by_coverage[i];
  }
  if (!sum) throw Unratable(RiskValue::kNoColumn, "it has none of the plan's coverages");
  Amount running = sum->amount();
  for (const BoundSteps& steps : parts_->policy) steps(risk, running);
  premiums.policy = premium_of(running);
  return premiums;
}

}  // namespace ratecheck
