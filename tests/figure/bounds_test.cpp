#include "figure/bounds.h"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "figure/substitution.h"

namespace ratecheck {
namespace {

Term figure(int id, double value, double radius) {
  return Term::figure(FigureId{id}, value, Interval::around(value, radius));
}

TEST(Bounds, AProductIsBoundedAtItsEnds) {
  const Interval bounds = estimate(figure(0, 2, 0.5) * figure(1, -10, 1)).bounds;
  EXPECT_DOUBLE_EQ(bounds.low, -27.5);
  EXPECT_DOUBLE_EQ(bounds.high, -13.5);
}

TEST(Bounds, AFigureUsedTwiceDoesNotWidenTheResult) {
  const Term z = figure(0, 0.5, 0.1);
  const Interval blended = estimate(z * 100 + (1 - z) * 90).bounds;
  EXPECT_DOUBLE_EQ(blended.low, 94);
  EXPECT_DOUBLE_EQ(blended.high, 96);
  EXPECT_EQ(estimate(z - figure(0, 0.5, 0.1)).bounds.width(), 0);
}

TEST(Bounds, OweNothingToAnEarlierCalculation) {
  const Term a = figure(0, 10, 1);
  const Term b = figure(1, 20, 2);
  EXPECT_DOUBLE_EQ(estimate(a - b).bounds.width(), 6);
  EXPECT_DOUBLE_EQ(estimate(b - a).bounds.width(), 6);
  EXPECT_DOUBLE_EQ(estimate(3 * a - b).bounds.width(), 10);
}

TEST(Bounds, HoldATurningPoint) {
  const Term x = figure(0, 0.5, 0.1);
  const Interval bounds = estimate(x * (1 - x)).bounds;
  EXPECT_TRUE(bounds.contains(0.25));
  EXPECT_TRUE(bounds.contains(0.24));
  EXPECT_LT(bounds.width(), 0.05);
}

TEST(Bounds, ADivisorThatMayBeZeroBoundsNothing) {
  EXPECT_FALSE(estimate(1 / figure(0, 0.2, 0.5)).bounds.bounded());
}

TEST(Bounds, RoundingGivesTheNeighboursThatCanBeReached) {
  const Interval bounds = estimate(round(figure(0, 80.5, 0.05), 0)).bounds;
  EXPECT_EQ(bounds.low, 80);
  EXPECT_EQ(bounds.high, 81);
}

Term random_term(std::mt19937& random, const std::vector<Term>& figures, int depth) {
  if (depth == 0) return figures[random() % figures.size()];
  const Term a = random_term(random, figures, depth - 1);
  const Term b = random_term(random, figures, depth - 1);
  const std::vector<Term> choices{a + b,     a - b,     a * b,        a / b,      min(a, b),
                                  max(a, b), pow(a, 2), sqrt(abs(a)), round(a, 1)};
  return choices[random() % choices.size()];
}

TEST(Bounds, AlwaysHoldTheTrueValue) {
  std::mt19937 random(2644);
  std::uniform_real_distribution<double> unit(-1, 1);
  for (int trial = 0; trial < 2000; ++trial) {
    std::vector<Term> figures;
    Trial truth;
    for (int id = 0; id < 3; ++id) {
      figures.push_back(figure(id, 3 * unit(random), 0.05));
      truth[FigureId{id}].value = figures.back().value() + 0.05 * unit(random);
    }
    const Calculation calculation(random_term(random, figures, 3));
    const double value = calculation.value(truth);
    if (std::isnan(value)) continue;
    ASSERT_TRUE(meet(calculation.bounds(), Interval::point(value))) << "trial " << trial;
  }
}

TEST(Substitution, ReplacesFiguresAndLeavesOtherTermsAlone) {
  Substitution corrected(
      [](FigureId id) { return id == FigureId{0} ? std::optional<Term>(5) : std::nullopt; });
  const Term untouched = figure(1, 3, 0) * 2;
  EXPECT_EQ(corrected(untouched).node(), untouched.node());
  EXPECT_DOUBLE_EQ(corrected(figure(0, 1, 0) + untouched).value(), 11);
}

}  // namespace
}  // namespace ratecheck
