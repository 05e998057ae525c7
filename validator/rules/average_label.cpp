#include "rules/average_label.h"

namespace ratecheck {

std::optional<AverageMethod> average_named(const Meaning& label) {
  if (!label.is(concepts::kAveraging)) return std::nullopt;
  return AverageMethod{.kind = label.is(concepts::kWeighted)    ? Average::volume_weighted
                               : label.is(concepts::kGeometric) ? Average::geometric
                                                                : Average::simple,
                       .latest = label.window.latest,
                       .drop_high = label.is(concepts::kWithoutHigh),
                       .drop_low = label.is(concepts::kWithoutLow)};
}

}  // namespace ratecheck
