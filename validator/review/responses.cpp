#include "review/responses.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "document/input_error.h"
#include "read/filing_reader.h"
#include "review/submission.h"

namespace ratecheck {
namespace {

using Headings = std::map<std::string, int, std::less<>>;

Headings headings_in(const Row& row) {
  Headings headings;
  for (const Cell& cell : row.cells) headings.emplace(cell.text, cell.column);
  return headings;
}

void read_answer_sheet(const Document& document, const Page& page, const Row& heading_row,
                       std::vector<Answer>& answers) {
  const Headings headings = headings_in(heading_row);
  const auto place = [&](const Row& row, int column) {
    return locate({&document, &page, &row, column}, "").where();
  };
  for (const auto& [heading, column] : headings) {
    if (heading.starts_with("Figures (format ") && heading != kFiguresHeading)
      throw InputError(place(heading_row, column), "this format needs a later ratecheck");
  }
  for (const Row& row : page.rows) {
    if (&row == &heading_row) continue;
    const auto under = [&](std::string_view heading) {
      const auto column = headings.find(heading);
      const Cell* cell = column == headings.end() ? nullptr : row.at(column->second);
      return cell == nullptr || cell->column != column->second ? std::string() : cell->text;
    };
    Answer answer{under(kIdHeading),       under(kFiguresHeading), under(kRuleHeading),
                  under(kCoverageHeading), under(kFindingHeading), under(kAnswerHeading)};
    if (answer.text.empty()) {
      answer.text = under(kEarlierAnswerHeading);
      answer.reopened = true;
    }
    if (answer.text.empty()) continue;
    if (answer.id.empty()) {
      throw InputError(place(row, headings.at(kAnswerHeading)),
                       "this answer has no Id beside it. Put it in the row of its finding, and "
                       "keep the Id column");
    }
    answers.push_back(std::move(answer));
  }
}

// False if no sheet has a column for answers.
bool read_answers(const Document& document, std::vector<Answer>& answers) {
  bool found = false;
  for (const Page& page : document.pages) {
    const auto heading_row = std::ranges::find_if(page.rows, [](const Row& row) {
      const Headings headings = headings_in(row);
      return headings.contains(kAnswerHeading) &&
             (headings.contains(kIdHeading) || headings.contains(kFindingHeading));
    });
    if (heading_row == page.rows.end()) continue;
    found = true;
    read_answer_sheet(document, page, *heading_row, answers);
  }
  return found;
}

}  // namespace

std::vector<Answer> read_responses(const std::filesystem::path& workbook) {
  return answers_in(read_source(workbook));
}

std::vector<Answer> answers_in(const SourceFile& workbook) {
  std::vector<Answer> answers;
  if (!read_answers(read_document(workbook.name, workbook.text), answers)) {
    throw InputError(workbook.name,
                     fmt::format("no sheet has the columns \"{}\" and \"{}\". Give a workbook that "
                                 "`ratecheck check -o` wrote",
                                 kAnswerHeading, kIdHeading));
  }
  return answers;
}

void refuse_to_lose_answers(const std::filesystem::path& output, std::span<const Answer> kept,
                            std::span<const std::string_view> sheets_to_skip) {
  if (!std::filesystem::is_regular_file(output)) return;
  Document earlier;
  try {
    const SourceFile source = read_source(output);
    earlier = read_document(source.name, source.text, {}, sheets_to_skip);
  } catch (const InputError&) {
    return;  // What cannot be read holds no answer that could be passed back.
  }
  std::vector<Answer> answers;
  read_answers(earlier, answers);
  for (Answer& answer : answers) {
    // A cell holds the answers of several workbooks, one after another.
    std::vector<std::string> parts;
    for (const Answer& other : kept) {
      if (other.id == answer.id) parts.push_back(other.text);
    }
    std::ranges::sort(parts, std::greater{}, &std::string::size);
    for (const std::string& part : parts) {
      if (const auto at = answer.text.find(part); at != std::string::npos)
        answer.text.erase(at, part.size());
    }
    if (answer.text.find_first_not_of(" \n") == std::string::npos) continue;
    throw InputError(output.string(),
                     "holds answers that would be lost. Pass it with --responses and give -o "
                     "another name, or delete it");
  }
}

}  // namespace ratecheck
