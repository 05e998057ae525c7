#include <gtest/gtest.h>

#include "fuzz/target.h"

namespace ratecheck::fuzz {
namespace {

// A seed that is refused would leave the fuzzer at the parser's door.
TEST(FuzzTargets, ReadTheirSeeds) {
  for (const Target& target : all_targets()) {
    const std::vector<std::string> seeds = target.seeds();
    EXPECT_FALSE(seeds.empty()) << target.name;
    for (const std::string& seed : seeds)
      EXPECT_TRUE(target.run(seed)) << target.name << ": " << seed;
  }
}

}  // namespace
}  // namespace ratecheck::fuzz
