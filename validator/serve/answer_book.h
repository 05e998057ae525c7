// The answers to a filing's findings, as they are typed, loaded from workbooks and downloaded.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "review/docket.h"

namespace ratecheck {

// When an answer was typed, by the browser's clock. Requests may arrive out of order.
enum class TypedAt : std::uint64_t {};

class AnswerBook {
 public:
  const std::vector<Answer>& answers() const { return answers_; }
  // How many were typed or changed since a workbook last took them.
  std::size_t undownloaded() const { return undownloaded_.size(); }

  void type(const Review& review, const Finding& finding, std::string text, TypedAt time);
  // A workbook's answer takes the place of the page's, unless no workbook has the page's yet.
  void load(const Review& review, std::vector<Answer> answers);
  // Gives each answer to its finding in a later submission.
  void carry_to(const Review& review);
  // `written` is this book as it stood when the workbook was begun.
  void note_download_of(const AnswerBook& written);

 private:
  std::vector<Answer> answers_;
  std::map<std::string, TypedAt> last_typed_;  // By finding.
  std::map<std::string, TypedAt> undownloaded_;
};

}  // namespace ratecheck
