// Which figures are derived, as model-labelled.txt has it.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "benchmarks/trial.h"

namespace ratecheck::benchmarks {

// "12:3" for row 12 and column 3, after the page or sheet if there is one: "77/12:3".
// A figure in a sentence adds where it starts: "12:0+40".
std::string spot_of(const Target& target);

class Labels {
 public:
  explicit Labels(const std::string& filing);

  // With no label, a checked figure is derived unless it is only the source of a copy. Any other is
  // unknown.
  std::optional<bool> is_derived(const Target& target) const;

  bool is_empty() const { return derived_.empty(); }

 private:
  std::map<std::pair<std::string, std::string>, bool> derived_;  // By file and spot.
};

}  // namespace ratecheck::benchmarks
