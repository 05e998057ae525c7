// The shipped vocabulary, and a user's additions to it. The figures are invented.
#include <gmock/gmock.h>
#include <re2/re2.h>

#include "assess/reviews.h"
#include "document/input_error.h"
#include "support/files.h"

namespace ratecheck {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

const Vocabulary& shipped_words() { return shipped_packs().schema().vocabulary(); }

Packs packs_with(const std::string& entries) {
  const testing::ScratchFolder folder;
  folder.write("words.xml", "<vocabulary format='1'>\n" + entries + "</vocabulary>");
  return Packs::shipped({&folder.path(), 1});
}

TEST(Vocabulary, HasEveryConceptThatTheCodeAsksAbout) {
  const std::string header =
      testing::contents(testing::source_path("validator/vocabulary/concepts.h"));
  re2::StringPiece rest(header);
  const RE2 declaration(R"re(Concept k\w+\{"([^"]+)"\})re");
  int count = 0;
  for (std::string id; RE2::FindAndConsume(&rest, declaration, &id); ++count)
    EXPECT_TRUE(shipped_words().has_concept(id)) << id;
  EXPECT_GT(count, 0);
}

TEST(Vocabulary, KnowsCoveragesAndWhatTheyArePartOf) {
  EXPECT_THAT(shipped_words().read("BI").coverages, ElementsAre("bodily injury", "liability"));
  EXPECT_THAT(shipped_words().read("PD").coverages, ElementsAre("property damage", "liability"));
  for (const char* both : {"BI & PD", "BI/PD"})
    EXPECT_THAT(shipped_words().read(both).coverages, ElementsAre("liability")) << both;
  EXPECT_TRUE(shipped_words().read("Indemnity").is_coverage);
  EXPECT_FALSE(shipped_words().read("Collision earned premium").is_coverage);
}

TEST(Vocabulary, AUsersSynonymIsCheckedWithNoRebuild) {
  const auto disputed = [](const Packs& packs) {
    return disputed_in(Review({read_document("a.md", R"(
| Zone | Premium |
|-|-|
| Coast | 412,600 |
| Hills | 288,150 |
| Plain | 170,320 |
| Altogether | 817,070 |
)")},
                              packs));
  };
  EXPECT_THAT(disputed(shipped_packs()), IsEmpty());
  EXPECT_THAT(disputed(packs_with("<concept id='total'><is>altogether</is></concept>")),
              ElementsAre("common.total 817,070"));
}

TEST(Vocabulary, AUsersCoverageTakesItsPlaceInTheTreeWithNoRebuild) {
  EXPECT_THAT(shipped_words().read("Sidecar").coverages, IsEmpty());
  const Packs packs =
      packs_with("<coverage id='sidecar' part-of='physical damage'><has>sidecar</has></coverage>");
  const Review review({read_document("a.md",
                                     "| Year | Sidecar | Collision |\n|-|-|-|\n| 2023 | 1,200 | "
                                     "8,400 |\n| 2024 | 1,350 | 8,900 |\n")},
                      packs);
  ASSERT_EQ(review.recognition.grids.size(), 1U);
  EXPECT_THAT(review.recognition.grids[0].columns[1].meaning.coverages,
              ElementsAre("sidecar", "physical damage"));
}

TEST(Vocabulary, AMistakeIsReportedWithItsFileAndLine) {
  EXPECT_THAT([] { packs_with("<coverage id='sidecar' part-of='boats'/>"); },
              ::testing::ThrowsMessage<InputError>(
                  ::testing::AllOf(HasSubstr("words.xml:2"), HasSubstr("boats"))));
}

}  // namespace
}  // namespace ratecheck
