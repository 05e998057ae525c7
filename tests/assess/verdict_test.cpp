// How far a review says that it went.
#include <gmock/gmock.h>

#include "assess/reviews.h"
#include "support/files.h"

namespace ratecheck {
namespace {

TEST(Reach, FiguresThatWereReadInDoubtAreNotReachedAndMakeTheReviewPartial) {
  std::vector<Document> documents =
      read_filing({testing::source_path("fixtures/homeowners-clean")});
  const Review sure(documents, shipped_packs());
  EXPECT_TRUE(sure.verdict.is_full());

  for (Row& row : documents[0].pages[0].rows) {
    for (Cell& cell : row.cells) cell.doubtful = true;
  }
  const Review doubtful(documents, shipped_packs());
  EXPECT_THAT(doubtful.checked, ::testing::IsEmpty());
  EXPECT_EQ(doubtful.verdict.coarse, 0U);
  EXPECT_GT(doubtful.verdict.unreached, sure.verdict.unreached);
  EXPECT_FALSE(doubtful.verdict.is_full());
}

}  // namespace
}  // namespace ratecheck
