// The arithmetic that is tried on a column which prints no formula. docs/inference.md lists it.
#pragma once

#include <array>
#include <numeric>
#include <optional>
#include <span>
#include <string_view>

#include "figure/run.h"
#include "figure/term.h"

namespace ratecheck {

// Written once, each form runs on intervals to sift the candidates and on terms to check them.
struct RelationForm {
  std::string_view text;
  std::size_t inputs;
  std::size_t unordered;  // How many of the first inputs may change places.
  Interval (*sift)(const Interval*, const Interval&);
  Term (*work)(const Term*, const Term&);
};

template <typename Formula>
constexpr RelationForm relation_form(std::string_view text, std::size_t inputs,
                                     std::size_t unordered, Formula formula) {
  return {text, inputs, unordered, formula, formula};
}

template <typename Number>
Number constant_like(double value, const Number&) {
  if constexpr (std::is_same_v<Number, Interval>) {
    return Interval::point(value);
  } else {
    return value;
  }
}

#define RATECHECK_RELATION(text, inputs, unordered, result) \
  relation_form(text, inputs, unordered,                    \
                []<typename N>(const N* x, [[maybe_unused]] const N& one) -> N { return result; })

inline constexpr std::array kRelationForms{
    RATECHECK_RELATION("1 - {0}", 1, 0, one - x[0]),
    RATECHECK_RELATION("1 + {0}", 1, 0, one + x[0]),
    RATECHECK_RELATION("{0} - 1", 1, 0, x[0] - one),
    RATECHECK_RELATION("1 / {0}", 1, 0, one / x[0]),
    RATECHECK_RELATION("{0} x {1}", 2, 2, x[0] * x[1]),
    RATECHECK_RELATION("{0} / {1}", 2, 0, x[0] / x[1]),
    RATECHECK_RELATION("{0} + {1}", 2, 2, x[0] + x[1]),
    RATECHECK_RELATION("{0} - {1}", 2, 0, x[0] - x[1]),
    RATECHECK_RELATION("{0} / {1} - 1", 2, 0, x[0] / x[1] - one),
    RATECHECK_RELATION("{0} x (1 + {1})", 2, 0, x[0] * (one + x[1])),
    RATECHECK_RELATION("{0} / (1 + {1})", 2, 0, x[0] / (one + x[1])),
    RATECHECK_RELATION("{0} / (1 - {1})", 2, 0, x[0] / (one - x[1])),
    RATECHECK_RELATION("({0} + {1}) / 2", 2, 2, (x[0] + x[1]) / constant_like(2, one)),
    RATECHECK_RELATION("100 x {0} / {1}", 2, 0, constant_like(100, one) * x[0] / x[1]),
    RATECHECK_RELATION("1,000 x {0} / {1}", 2, 0, constant_like(1e3, one) * x[0] / x[1]),
    RATECHECK_RELATION("1,000,000 x {0} / {1}", 2, 0, constant_like(1e6, one) * x[0] / x[1]),
    RATECHECK_RELATION("{0} x {1} / 100", 2, 2, x[0] * x[1] / constant_like(100, one)),
    RATECHECK_RELATION("{0} x {1} / 1,000", 2, 2, x[0] * x[1] / constant_like(1e3, one)),
    RATECHECK_RELATION("(1 + {0}) x (1 + {1})", 2, 2, (one + x[0]) * (one + x[1])),
    RATECHECK_RELATION("(1 + {0}) x (1 + {1}) - 1", 2, 2, (one + x[0]) * (one + x[1]) - one),
    RATECHECK_RELATION("(1 + {0}) / (1 + {1}) - 1", 2, 0, (one + x[0]) / (one + x[1]) - one),
    RATECHECK_RELATION("(1 + {0}) ^ {1}", 2, 0, pow(one + x[0], x[1])),
    RATECHECK_RELATION("{0} ^ {1}", 2, 0, pow(x[0], x[1])),
    RATECHECK_RELATION("{0} x {1} x {2}", 3, 3, x[0] * x[1] * x[2]),
    RATECHECK_RELATION("{0} x {1} / {2}", 3, 2, x[0] * x[1] / x[2]),
    RATECHECK_RELATION("{2} / ({0} x {1})", 3, 2, x[2] / (x[0] * x[1])),
    RATECHECK_RELATION("{0} + {1} + {2}", 3, 3, x[0] + x[1] + x[2]),
    RATECHECK_RELATION("{0} + {1} - {2}", 3, 2, x[0] + x[1] - x[2]),
    RATECHECK_RELATION("({0} + {1}) / {2}", 3, 2, (x[0] + x[1]) / x[2]),
    RATECHECK_RELATION("({0} + {1}) x {2}", 3, 2, (x[0] + x[1]) * x[2]),
    RATECHECK_RELATION("{0} x {1} + (1 - {0}) x {2}", 3, 0, x[0] * x[1] + (one - x[0]) * x[2]),
    RATECHECK_RELATION("{0} + {1} x (1 - 1 / {2})", 3, 0, x[0] + x[1] * (one - one / x[2])),
    RATECHECK_RELATION("{0} x {1} x {2} x {3}", 4, 4, x[0] * x[1] * x[2] * x[3]),
    RATECHECK_RELATION("{0} + {1} + {2} + {3}", 4, 4, x[0] + x[1] + x[2] + x[3]),
};

#undef RATECHECK_RELATION

// A form over one input's figures down the column, for the figure at `i`.
struct SequenceForm {
  std::string_view text;
  std::optional<Interval> (*sift)(const std::span<const Interval>&, std::size_t, const Interval&);
  std::optional<Term> (*work)(const Run&, std::size_t, const Term&);
};

template <typename Formula>
constexpr SequenceForm sequence_form(std::string_view text, Formula formula) {
  return {text, formula, formula};
}

inline Interval sum(std::span<const Interval> x) {
  return std::accumulate(x.begin(), x.end(), Interval{});
}

inline Interval product(std::span<const Interval> x) {
  return std::accumulate(x.begin(), x.end(), Interval::point(1), std::multiplies{});
}

inline Interval compounded(std::span<const Interval> changes) {
  Interval level = Interval::point(1);
  for (const Interval& change : changes) level = level * (Interval::point(1) + change);
  return level;
}

#define RATECHECK_SEQUENCE(text, applies, result)                                   \
  sequence_form(text,                                                               \
                []<typename N>(const auto& x, std::size_t i,                        \
                               [[maybe_unused]] const N& one) -> std::optional<N> { \
                  return (applies) ? std::optional<N>(result) : std::nullopt;       \
                })

inline constexpr std::array kSequenceForms{
    RATECHECK_SEQUENCE("the change in {0}", i > 0, x[i] / x[i - 1] - one),
    RATECHECK_SEQUENCE("{0} over the one before", i > 0, x[i] / x[i - 1]),
    RATECHECK_SEQUENCE("{0} less the one before", i > 0, x[i] - x[i - 1]),
    RATECHECK_SEQUENCE("the change in {0} over four quarters", i > 3, x[i] / x[i - 4] - one),
    RATECHECK_SEQUENCE("{0} over the one after, less 1", i + 1 < x.size(), x[i] / x[i + 1] - one),
    RATECHECK_SEQUENCE("the share of {0}", true, x[i] / sum(x)),
    RATECHECK_SEQUENCE("the running total of {0}", true, sum(x.first(i + 1))),
    RATECHECK_SEQUENCE("the rolling sum of {0}", i > 2, sum(x.first(i + 1).last(4))),
    RATECHECK_SEQUENCE("the product of {0} from there on", true, product(x.subspan(i))),
    RATECHECK_SEQUENCE("the latest {0} over its own", true, x.back() / x[i]),
    RATECHECK_SEQUENCE("{0} over the first", i > 0, x[i] / x[0]),
    RATECHECK_SEQUENCE("{0} compounded", true, compounded(x.first(i + 1))),
};

#undef RATECHECK_SEQUENCE

}  // namespace ratecheck
