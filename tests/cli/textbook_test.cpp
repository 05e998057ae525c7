// The textbook's worked filings are right, and no template describes them.
#include "support/filings.h"

namespace ratecheck::testing {
namespace {

// `derived` is the count of computed and carried figures in known-answers.md.
void expect_clean_and_reached(const std::string& file, int derived) {
  const Json summary = review_of(shared_path("more-filings/" + file))["summary"];
  EXPECT_EQ(summary["review"], "full");
  EXPECT_EQ(summary["errors"], 0);
  EXPECT_LE(summary["warnings"], 2);
  EXPECT_GE(summary["checked"], 0.9 * derived);
}

TEST(Textbook, TheHomeownersIndicationIsCleanAndReached) {
  SKIP_WITHOUT_SHARED();
  expect_clean_and_reached("textbook-homeowners.pdf", 300);
}

TEST(Textbook, TheWorkersCompensationIndicationIsCleanAndReached) {
  SKIP_WITHOUT_SHARED();
  expect_clean_and_reached("textbook-workers-compensation.pdf", 410);
}

}  // namespace
}  // namespace ratecheck::testing
