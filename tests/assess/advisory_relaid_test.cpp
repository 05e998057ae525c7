// The shared advisory filings, rewrapped and retitled: no error is added, and lost checks show.
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <re2/re2.h>

#include <random>
#include <set>

#include "assess/reviews.h"
#include "support/files.h"
#include "support/wrapping.h"

namespace ratecheck {
namespace {

constexpr unsigned kSeed = 12;
constexpr std::size_t kNarrowestWidth = 60;
constexpr std::size_t kWidestWidth = 140;
constexpr int kWidthsTried = 5;
constexpr int kWordsTried = 10;
// A fall in the checked count to under this share is noticeable.
constexpr double kShareStillChecked = 0.98;
// Rows that are cut without a tab to mend them by may be lost, and no more.
constexpr double kShareKeptWhenRewrapped = 0.95;
// A title or heading stands at most so many lines over a row of figures.
constexpr std::size_t kDeepestHeading = 12;

struct RelaidOutcome {
  std::set<std::string> errors;  // Each as "rule figure", since lines move.
  std::set<std::string> findings;
  std::size_t checked = 0;
  std::size_t unreached = 0;

  explicit RelaidOutcome(const std::string& text) {
    const Review review({read_document("filing.txt", text)}, shipped_packs());
    for (std::string& error : disputed_in(review, Severity::error)) errors.insert(std::move(error));
    for (std::string& finding : disputed_in(review)) findings.insert(std::move(finding));
    checked = review.checked.size();
    unreached = review.recognition.gaps.size() + review.recognition.unrecognized.size();
  }
};

std::vector<std::size_t> heading_lines(const std::vector<std::string>& lines) {
  std::vector<std::size_t> headings;
  std::size_t row_below = lines.size() + kDeepestHeading;
  for (std::size_t i = lines.size(); i-- > 0;) {
    if (testing::is_table_row(lines[i])) {
      row_below = i;
    } else if (row_below - i <= kDeepestHeading && !testing::is_prose(lines[i]) &&
               RE2::PartialMatch(lines[i], "(^|[ \t>])[A-Za-z]{2}")) {
      headings.push_back(i);
    }
  }
  return headings;
}

class AdvisoryRelaid : public ::testing::TestWithParam<const char*> {
 protected:
  void SetUp() override {
    SKIP_WITHOUT_SHARED();
    text_ = testing::contents(testing::shared_path(fmt::format("filings/{}.txt", GetParam())));
    original_ = std::make_unique<RelaidOutcome>(text_);
  }

  // The standard distributions differ between libraries, and the cases must not.
  std::size_t below(std::size_t limit) { return random_() % limit; }
  std::size_t any_width() { return kNarrowestWidth + below(kWidestWidth - kNarrowestWidth + 1); }

  std::string any_word_of(const std::string& line) {
    static const RE2 kWord("(?:^|[ \t>])([A-Za-z]{2,})");
    std::vector<std::string> words;
    re2::StringPiece rest(line);
    for (std::string word; RE2::FindAndConsume(&rest, kWord, &word);) words.push_back(word);
    return words[below(words.size())];
  }

  RelaidOutcome expect_honest(const std::string& text) const {
    RelaidOutcome outcome(text);
    EXPECT_THAT(outcome.errors, ::testing::IsSubsetOf(original_->errors));
    if (static_cast<double>(outcome.checked) <
        kShareStillChecked * static_cast<double>(original_->checked)) {
      EXPECT_GT(outcome.unreached, original_->unreached) << outcome.checked << " checked";
    }
    return outcome;
  }

  void expect_nothing_lost(const std::string& text) const {
    const RelaidOutcome outcome = expect_honest(text);
    EXPECT_EQ(outcome.findings, original_->findings);
    EXPECT_GE(static_cast<double>(outcome.checked),
              kShareKeptWhenRewrapped * static_cast<double>(original_->checked));
  }

  void change_words(bool everywhere) {
    const std::vector<std::string> lines = testing::lines_in(text_);
    const std::vector<std::size_t> headings = heading_lines(lines);
    for (int i = 0; i < kWordsTried; ++i) {
      const std::size_t chosen = headings[below(headings.size())];
      const std::string word = any_word_of(lines[chosen]);
      const std::string other = below(2) == 0 ? "" : "SUNDRY";
      SCOPED_TRACE(fmt::format(R"("{}" of line {} becomes "{}")", word, chosen + 1, other));
      const RE2 pattern("(?i)\\b" + word + "\\b");
      std::vector<std::string> changed = lines;
      for (const std::size_t line : everywhere ? headings : std::vector{chosen})
        RE2::Replace(&changed[line], pattern, other);
      expect_honest(fmt::format("{}", fmt::join(changed, "\n")));
    }
  }

  const std::string& text() const { return text_; }
  const RelaidOutcome& original() const { return *original_; }

 private:
  std::string text_;
  std::unique_ptr<RelaidOutcome> original_;
  std::mt19937 random_{kSeed};
};

TEST_P(AdvisoryRelaid, HasNoGapsAsFiled) {
  const Review review({read_document("filing.txt", text())}, shipped_packs());
  for (const Gap& gap : review.recognition.gaps) ADD_FAILURE() << gap.exhibit << ": " << gap.what;
}

TEST_P(AdvisoryRelaid, KeepsItsFindingsWhenFolded) {
  for (int i = 0; i < kWidthsTried; ++i) {
    const std::size_t width = i == 0 ? 100 : any_width();
    SCOPED_TRACE(width);
    expect_nothing_lost(testing::folded(text(), width));
  }
}

TEST_P(AdvisoryRelaid, KeepsItsFindingsWhenRefilled) {
  for (int i = 0; i < kWidthsTried; ++i) {
    const std::size_t width = i == 0 ? text().size() : any_width();
    SCOPED_TRACE(width);
    expect_nothing_lost(testing::refilled(text(), width));
  }
}

TEST_P(AdvisoryRelaid, GainsNoErrorWhenOneHeadingChanges) { change_words(false); }

TEST_P(AdvisoryRelaid, GainsNoErrorWhenAWordChangesInEveryHeading) { change_words(true); }

TEST_P(AdvisoryRelaid, DoesNotHangOnTheWordAdvisory) {
  std::string without = text();
  RE2::GlobalReplace(&without, "(?i)advisory ?", "");
  const RelaidOutcome outcome(without);
  EXPECT_EQ(outcome.findings, original().findings);
  EXPECT_EQ(outcome.checked, original().checked);
}

INSTANTIATE_TEST_SUITE_P(Shared, AdvisoryRelaid,
                         ::testing::Values("maryland-loss-costs", "idaho-increased-limits",
                                           "wyoming-relativities"));

}  // namespace
}  // namespace ratecheck
