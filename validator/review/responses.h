// The answers that a filer typed into a findings workbook.
#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "document/xml_file.h"

namespace ratecheck {

// Columns are found by these headings, so rows, columns and sheets may all be moved.
inline constexpr const char* kIdHeading = "Id";
inline constexpr const char* kAnswerHeading = "Filer's answer";
inline constexpr const char* kEarlierAnswerHeading = "Answer to earlier figures";
inline constexpr const char* kFindingHeading = "Finding";
inline constexpr const char* kCoverageHeading = "Coverage";
inline constexpr const char* kRuleHeading = "Rule";
// This one carries the format's version, where no sorting can part it from the answers.
inline constexpr const char* kFiguresHeading = "Figures (format 1)";

struct Answer {
  std::string id;
  std::string figures;  // Of the finding when it was answered. The first workbooks had none.
  std::string rule;
  std::string coverage;
  std::string finding;
  std::string text;
  bool reopened = false;  // It was already an answer to earlier figures.
};

// Throws InputError.
std::vector<Answer> read_responses(const std::filesystem::path& workbook);
std::vector<Answer> answers_in(const SourceFile& workbook);

// Throws InputError if `output` is a workbook with answers that are not among `kept`.
void refuse_to_lose_answers(const std::filesystem::path& output, std::span<const Answer> kept,
                            std::span<const std::string_view> sheets_to_skip = {});

}  // namespace ratecheck
