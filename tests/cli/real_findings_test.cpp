// A change in what the real filings raise must show in review. scripts/refresh rewrites the list.
#include "support/program.h"

namespace ratecheck::testing {
namespace {

TEST(RealFilings, RaiseTheFindingsThatAreListed) {
  SKIP_WITHOUT_SHARED();
  const testing::Run result =
      run({shared_path("filings")},
          "python3 '" + source_path("scripts/real_findings.py").string() + "' ");
  EXPECT_EQ(result.out, contents(source_path("tests/cli/real_findings.txt"))) << result.err;
}

}  // namespace
}  // namespace ratecheck::testing
