// What scripts/fuzz runs: each parser, with the promises that its results must keep.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace ratecheck::fuzz {

struct Target {
  std::string_view name;
  // Whether the input was read. Only the parser's documented exception is caught.
  bool (*run)(std::string_view input);
  // Invented inputs to start from, all of which are read.
  std::vector<std::string> (*seeds)();
};

inline void require(bool kept, const char* promise) {
  if (!kept) throw std::logic_error(promise);
}

std::vector<Target> figure_targets();
std::vector<Target> file_targets();
std::vector<Target> formula_targets();
std::vector<Target> setting_targets();

inline std::vector<Target> all_targets() {
  std::vector<Target> all;
  for (const auto& part : {figure_targets(), file_targets(), formula_targets(), setting_targets()})
    all.insert(all.end(), part.begin(), part.end());
  return all;
}

}  // namespace ratecheck::fuzz
