#include "serve/answer_book.h"

#include <algorithm>

#include "figure/strings.h"

namespace ratecheck {
namespace {

Answer answer_to(const Finding& finding, const Review& review, std::string text) {
  return {finding.id,       figures_id_of(finding, review.figures()),
          finding.rule->id, finding.coverage,
          finding.problem,  std::move(text)};
}

// Each under the id that its finding has now, as a workbook of this review would hold them.
std::vector<Answer> as_matched(const Review& review, std::vector<Answer> answers) {
  const Docket docket(review, std::nullopt, std::move(answers));
  std::vector<Answer> matched = docket.unmatched;
  for (const Finding& finding : review.findings) {
    const Standing& standing = docket.of(finding);
    if (standing.reply == Standing::Reply::open) continue;
    matched.push_back(answer_to(finding, review, standing.answer));
    matched.back().reopened = standing.reply == Standing::Reply::reopened;
  }
  return matched;
}

}  // namespace

void AnswerBook::type(const Review& review, const Finding& finding, std::string text,
                      TypedAt time) {
  if (time < last_typed_[finding.id]) return;
  undownloaded_[finding.id] = last_typed_[finding.id] = time;
  Answer answer = answer_to(finding, review, std::move(text));
  std::erase_if(answers_, [&](const Answer& other) {
    return other.id == answer.id && other.figures == answer.figures && !other.reopened;
  });
  if (trim(answer.text).empty()) {
    undownloaded_.erase(finding.id);
  } else {
    answers_.push_back(std::move(answer));
  }
}

void AnswerBook::load(const Review& review, std::vector<Answer> answers) {
  const std::vector<Answer> loaded = as_matched(review, std::move(answers));
  std::erase_if(answers_, [&](const Answer& own) {
    return !undownloaded_.contains(own.id) && std::ranges::any_of(loaded, [&](const Answer& other) {
      return other.id == own.id && other.reopened == own.reopened;
    });
  });
  answers_.insert(answers_.end(), loaded.begin(), loaded.end());
}

void AnswerBook::carry_to(const Review& review) {
  answers_ = as_matched(review, std::move(answers_));
}

void AnswerBook::note_download_of(const AnswerBook& written) {
  std::erase_if(undownloaded_, [&](const auto& typed) {
    const auto found = written.last_typed_.find(typed.first);
    return found != written.last_typed_.end() && found->second == typed.second;
  });
}

}  // namespace ratecheck
