#include "vocabulary/pattern.h"

#include <gmock/gmock.h>
#include <re2/re2.h>

#include <array>
#include <random>

#include "vocabulary/required_words.h"

namespace ratecheck {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

TEST(RequiredWords, AreTheLongestThatEachAlternativeMustHold) {
  EXPECT_THAT(required_words(R"(^earned\s+premiums?$)"), ElementsAre("premium"));
  EXPECT_THAT(required_words("(paid|incurred) a"), ElementsAre("paid", "incurred"));
  EXPECT_THAT(required_words("(on-level )?factor|ldf"), ElementsAre("factor", "ldf"));
  EXPECT_THAT(required_words(R"(total|\d+)"), IsEmpty());
}

TEST(Pattern, IgnoresCaseAndCapturesWhatWasPrinted) {
  const auto match = Pattern(R"(exhibit (\w+):)").find("See EXHIBIT 5A: Trend");
  ASSERT_TRUE(match);
  EXPECT_EQ(match.value_or(Pattern::Match{}).capture, "5A");
  EXPECT_EQ(match.value_or(Pattern::Match{}).rest, " Trend");
  EXPECT_TRUE(Pattern("Prime acquise à").matches("PRIME ACQUISE À"));
}

// Pattern has short cuts that RE2 alone does not take.
TEST(Pattern, AgreesWithRe2OnRandomPatterns) {
  static constexpr auto kSyntax = std::to_array<std::string_view>(
      {"a",     "b",     "ab",    "bc",    "abc",         "B",     " ",       "1",
       "-",     ".",     "|",     "|",     "(",           "(",     ")",       ")",
       "(?:",   "(?-i)", "?",     "*",     "+",           "{2}",   "{0}",     "{0,1}",
       "{",     "^",     "$",     "[ab]",  "[^a]",        "[]|]",  "[(]",     "[a-c]",
       "[1-a]", R"(\b)", R"(\d)", R"(\W)", "[[:upper:]]", R"(\.)", R"(\x42)", "é"});
  static constexpr auto kText = std::to_array<std::string_view>(
      {"a", "A", "b", "B", "c", "ab", "ABC", "bc", " ", "1", "-", ".", "{", "|", "É"});
  std::mt19937 random(7);
  const auto draw = [&](const auto& pieces) {
    std::string text;
    for (auto count = 1 + random() % 7; count > 0; --count)
      text += pieces[random() % pieces.size()];
    return text;
  };
  RE2::Options options(RE2::Quiet);
  options.set_case_sensitive(false);
  int matched = 0;
  for (int trial = 0; trial < 20'000; ++trial) {
    const std::string source = draw(kSyntax);
    const RE2 plain(source, options);
    const Pattern pattern(source);
    for (int i = 0; i < 10; ++i) {
      const std::string label = draw(kText);
      const bool expected = RE2::PartialMatch(label, plain);
      ASSERT_EQ(pattern.matches(label), expected) << source << " on " << label;
      if (!expected) continue;
      ASSERT_TRUE(pattern.may_match(letter_pairs(label))) << source << " on " << label;
      ++matched;
    }
  }
  EXPECT_GT(matched, 10'000);
}

}  // namespace
}  // namespace ratecheck
