#include "figure/run.h"

#include <cmath>

#include "figure/bounds.h"

namespace ratecheck {

// The sums of the first none, one, two and so on.
class RunningSums {
 public:
  void add(const Term& term) {
    const Interval bounds =
        std::isnan(term.value()) ? Interval::unbounded() : estimate(term).bounds;
    sums_.push_back({sums_.back().value + term.value(), sums_.back().bounds + bounds});
  }

  Term between(std::size_t start, std::size_t end) const {
    const Estimate& before = sums_[start];
    const Estimate& after = sums_[end];
    if (std::isnan(after.value)) return undefined();
    return Term::uncertain(after.value - before.value, {after.bounds.low - before.bounds.low,
                                                        after.bounds.high - before.bounds.high});
  }

 private:
  std::vector<Estimate> sums_{{}};
};

struct Run::Whole {
  explicit Whole(std::vector<Term> all) : terms(std::move(all)) {
    for (const Term& term :
         terms.size() > kLongestStretchInFull ? std::span(terms) : std::span<Term>()) {
      sums.add(term);
      logarithms.add(log(term));
      growth.add(log(1 + term));
    }
  }

  std::vector<Term> terms;
  RunningSums sums;
  RunningSums logarithms;
  RunningSums growth;
};

Run::Run(std::vector<Term> terms)
    : whole_(std::make_shared<const Whole>(std::move(terms))), end_(whole_->terms.size()) {}

const Term& Run::operator[](std::size_t index) const { return terms()[index]; }

std::span<const Term> Run::terms() const {
  return std::span(whole_->terms).subspan(start_, size());
}

// Its last figure stays in view, since a running total is the first to show a slip there.
Term sum(const Run& run) {
  if (run.size() <= kLongestStretchInFull) return sum(run.terms());
  return run.whole_->sums.between(run.start_, run.end_ - 1) + run.back();
}

Term product(const Run& run) {
  if (run.size() <= kLongestStretchInFull) return product(run.terms());
  return exp(run.whole_->logarithms.between(run.start_, run.end_));
}

Term compounded(const Run& run) {
  if (run.size() > kLongestStretchInFull)
    return exp(run.whole_->growth.between(run.start_, run.end_));
  Term level = 1;
  for (const Term& change : run.terms()) level = level * (1 + change);
  return level;
}

}  // namespace ratecheck
