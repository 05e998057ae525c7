// Reviews by the shipped packs.
#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <string>
#include <vector>

#include "assess/review.h"
#include "read/filing_reader.h"

namespace ratecheck {

inline const Packs& shipped_packs() {
  static const Packs kPacks = Packs::shipped();
  return kPacks;
}

struct TextReview : Review {
  explicit TextReview(const std::string& markdown)
      : Review({read_document("a.md", markdown)}, shipped_packs()) {}
};

struct FileReview : Review {
  explicit FileReview(const std::filesystem::path& path)
      : Review(read_filing({path}), shipped_packs()) {}
};

// Each figure in dispute as "rule text".
inline std::vector<std::string> disputed_in(const Review& review,
                                            Severity least = Severity::warning) {
  std::vector<std::string> found;
  for (const Finding& finding : review.findings) {
    for (const Citation& citation : finding.citations) {
      if (finding.rule->severity < least || citation.role != Citation::Role::disputed) continue;
      found.push_back(finding.rule->id + " " + review.figures()[citation.figure].cell.text);
    }
  }
  return found;
}

// The text is clean, and with the first `right` changed to `wrong` only that is in dispute.
inline void expect_only_slip_found(std::string text, const std::string& right,
                                   const std::string& wrong) {
  EXPECT_THAT(disputed_in(TextReview(text)), ::testing::IsEmpty());
  text.replace(text.find(right), right.size(), wrong);
  EXPECT_THAT(disputed_in(TextReview(text)),
              ::testing::ElementsAre(::testing::EndsWith(" " + wrong)));
}

}  // namespace ratecheck
