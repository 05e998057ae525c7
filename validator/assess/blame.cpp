#include "assess/blame.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <tuple>

namespace ratecheck {
namespace {

constexpr int kSecantSteps = 30;
constexpr std::size_t kMostSeeds = 8;

// What one figure being wrong would account for.
struct Explanation {
  FigureId suspect{};
  Estimate value;
  std::vector<const Check*> mended;
  bool own = false;       // A check of the suspect itself is among them.
  bool clean = false;     // Nothing that passes now would fail with that value.
  bool upstream = false;  // Its own check reads no other figure that has failed.

  auto rank() const { return std::tuple(mended.size(), upstream, clean, own); }
};

bool is_error(const Check* check) { return check->rule->severity == Severity::error; }

// The values of one figure that would let a failed equation pass.
std::optional<Estimate> solve(const Check& check, const Figure& figure) {
  if (check.figure == figure.id) return check.recomputed;
  if (figure.cell.kind != CellKind::number) return std::nullopt;
  const Calculation gap(check.expected - check.filed);
  const auto at = [&](double x) { return Trial{{figure.id, {x, Interval::point(x)}}}; };
  const double nudge = std::max(figure.cell.number.radius(), std::abs(figure.term.value()) * 1e-6);
  double x = figure.term.value();
  for (int i = 0; i < kSecantSteps; ++i) {
    const double miss = gap.value(at(x));
    const double slope = (gap.value(at(x + nudge)) - miss) / nudge;
    double move = -miss / slope;
    if (!std::isfinite(move)) return std::nullopt;
    if (std::abs(move) < nudge / 100) {
      const Interval range = Interval::point(x) - gap.bounds(at(x)) / Interval::point(slope);
      return range.bounded() ? std::optional(Estimate{x + move, range}) : std::nullopt;
    }
    // A slipped decimal point is far off, and a full step may cross a pole on the way back.
    for (int halving = 0;
         halving < kSecantSteps && !(std::abs(gap.value(at(x + move))) < std::abs(miss));
         ++halving) {
      move /= 2;
    }
    x += move;
  }
  return std::nullopt;
}

class Blame {
 public:
  Blame(std::span<const Check> checks, const Figures& figures) : figures_(figures) {
    for (const Check& check : checks) {
      if (check.passed) continue;
      open_.insert(&check);
      if (check.is_equation() && check.figure) failed_figures_.insert(*check.figure);
      visit_figures(check, [&](FigureId id) { users_[id]; });
    }
    if (open_.empty()) return;
    std::vector<std::vector<const Check*>*> users_by_id(figures.all().size());
    for (auto& [id, users] : users_) users_by_id[static_cast<std::size_t>(id)] = &users;
    for (const Check& check : checks) {
      visit_figures(check, [&](FigureId id) {
        std::vector<const Check*>* users = users_by_id[static_cast<std::size_t>(id)];
        if (users != nullptr && (users->empty() || users->back() != &check))
          users->push_back(&check);
      });
    }
  }

  std::vector<Fault> assign() {
    std::vector<Explanation> explanations;
    for (const auto& [suspect, users] : users_) {
      if (auto explanation = explain(suspect, users))
        explanations.push_back(std::move(*explanation));
    }
    std::ranges::stable_sort(explanations, std::greater{}, &Explanation::rank);
    for (Explanation& explanation : explanations) adopt(explanation);
    for (const Check* check : open_) faults_.push_back({check, check->subjects.front()});
    std::ranges::sort(faults_, {}, &Fault::check);
    return std::move(faults_);
  }

 private:
  using Solution = std::pair<const Check*, Estimate>;

  std::optional<Explanation> explain(FigureId id, const std::vector<const Check*>& users) const {
    std::vector<const Check*> failed;
    std::ranges::copy_if(users, std::back_inserter(failed), [](const Check* check) {
      return !check->passed && check->is_equation() && !std::isnan(check->filed.value());
    });
    if (failed.size() < 2 && !failed_figures_.contains(id)) return std::nullopt;
    std::vector<Solution> solutions;
    for (const Check* check : failed) {
      const auto value = solve(*check, figures_[id]);
      if (!value) continue;
      // A mere input must mend every error, so the first one can rule it out.
      if (solutions.empty() && is_error(check) && !failed_figures_.contains(id) &&
          !breaks_nothing({id, *value}, users))
        return std::nullopt;
      solutions.emplace_back(check, *value);
    }
    std::ranges::stable_sort(solutions, std::greater{}, [&](const Solution& solution) {
      return std::pair(is_error(solution.first), solution.first->figure == id);
    });

    std::optional<Explanation> best;
    for (std::size_t seed = 0; seed < std::min(solutions.size(), kMostSeeds); ++seed) {
      Explanation explanation = grow(id, solutions, seed, users);
      if (is_credible(explanation, failed) && (!best || explanation.rank() > best->rank())) {
        best = std::move(explanation);
      }
      if (best && best->mended.size() >= solutions.size()) break;
    }
    return best;
  }

  // Starts from one check's solution, and narrows it by each other that agrees with it.
  Explanation grow(FigureId id, const std::vector<Solution>& solutions, std::size_t seed,
                   const std::vector<const Check*>& users) const {
    Explanation result{id, solutions[seed].second};
    for (const auto& [check, value] : solutions) {
      // What is printed downstream may have been worked from the rounded figure.
      const Interval loose = value.bounds + Interval::around(0, 2 * radius_of(id));
      if (!meet(loose, result.value.bounds)) continue;
      if (value.bounds.width() < result.value.bounds.width()) result.value.value = value.value;
      result.value.bounds = overlap(value.bounds, result.value.bounds);
      result.mended.push_back(check);
    }
    const auto own = std::ranges::find(result.mended, std::optional(id), &Check::figure);
    result.own = own != result.mended.end();
    result.upstream =
        !result.own || std::ranges::none_of(figures_in((*own)->expected), [&](FigureId input) {
          return failed_figures_.contains(input);
        });
    result.clean = breaks_nothing(result, users);
    // A formula that rounds moves in steps, so it cannot be solved, but it can be tried.
    for (const Check* check : result.clean ? std::span(users) : std::span<const Check* const>()) {
      if (!check->passed && check->is_equation() &&
          std::ranges::count(solutions, check, &Solution::first) == 0 &&
          check->passes_with({{id, widened(result)}}))
        result.mended.push_back(check);
    }
    return result;
  }

  bool breaks_nothing(const Explanation& explanation,
                      const std::vector<const Check*>& users) const {
    const Trial trial{{explanation.suspect, widened(explanation)}};
    return std::ranges::all_of(
        users, [&](const Check* check) { return !check->passed || check->passes_with(trial); });
  }

  // A figure that others were worked from is blamed only by its own check. A mere input is blamed
  // only if that accounts for every error that reads it, and for more than one failure.
  static bool is_credible(const Explanation& explanation, const std::vector<const Check*>& failed) {
    if (explanation.mended.empty()) return false;
    if (explanation.mended.front()->figure == explanation.suspect) return true;
    return explanation.clean && explanation.mended.size() > 1 &&
           std::ranges::count_if(explanation.mended, is_error) ==
               std::ranges::count_if(failed, is_error);
  }

  double radius_of(FigureId id) const { return estimate(figures_[id].term).bounds.width() / 2; }

  Estimate widened(const Explanation& explanation) const {
    return {explanation.value.value,
            explanation.value.bounds + Interval::around(0, radius_of(explanation.suspect))};
  }

  void adopt(Explanation& explanation) {
    const Check* primary = explanation.mended.front();
    const bool by_own_check = primary->figure == explanation.suspect;
    std::erase_if(explanation.mended, [&](const Check* check) { return !open_.contains(check); });
    if (!open_.contains(primary) || (!by_own_check && explanation.mended.size() < 2)) return;

    Fault fault{primary, explanation.suspect};
    if (!by_own_check) fault.implied = explanation.value;
    // A warning may have an explanation, so its value is no ground for excusing other checks.
    const bool trusted = is_error(primary) || explanation.clean;
    if (trusted) corrections_[explanation.suspect] = widened(explanation);
    for (const Check* check : users_.at(explanation.suspect)) {
      if (!open_.contains(check) || check->rule->severity > primary->rule->severity) continue;
      const bool mended = std::ranges::count(explanation.mended, check) > 0;
      // A total of the same rule says more than each of its parts, so it stays in view.
      const bool sums_up = check->rule == primary->rule && !check->figure;
      if (!mended && (sums_up || !(trusted && check->passes_with(corrections_)))) continue;
      open_.erase(check);
      if (check != primary) fault.consequences.push_back(check);
    }
    faults_.push_back(std::move(fault));
  }

  const Figures& figures_;
  std::set<const Check*> open_;
  std::set<FigureId> failed_figures_;
  std::map<FigureId, std::vector<const Check*>> users_;
  Trial corrections_;
  std::vector<Fault> faults_;
};

}  // namespace

std::vector<Fault> assign_blame(std::span<const Check> checks, const Figures& figures) {
  return Blame(checks, figures).assign();
}

}  // namespace ratecheck
