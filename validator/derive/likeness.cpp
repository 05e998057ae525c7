#include "derive/likeness.h"

#include <algorithm>

namespace ratecheck {

double likeness_of(Words a, Words b) {
  for (Words* words : {&a, &b}) {
    std::ranges::sort(*words);
    words->erase(std::unique(words->begin(), words->end()), words->end());
  }
  const auto shared = static_cast<double>(std::ranges::count_if(
      b, [&](const std::string& word) { return std::ranges::binary_search(a, word); }));
  return shared == 0 ? 0 : shared / (static_cast<double>(a.size() + b.size()) - shared);
}

}  // namespace ratecheck
