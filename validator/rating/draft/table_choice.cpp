#include "rating/draft/table_choice.h"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>

#include "figure/strings.h"
#include "rating/draft/step_words.h"
#include "rating/manual/coverage_cells.h"
#include "rating/manual/rate_key.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

// From the surest down. Each is further from the next than any nicety can make up.
constexpr double kBySymbol = 50;
constexpr double kByTitle = 40;
constexpr double kByRow = 30;
constexpr double kByHeadings = 20;
constexpr double kBySomeWords = 10;
constexpr std::size_t kMostListedSteps = 30;

// "Base rate", "base premium" and "key premium" are one thing, and a "key factor" is another.
Words subject_of(const Name& name) {
  Words words = name.telling;
  if (!name.is(concepts::kBaseRate)) return words;
  std::erase_if(words, [](const std::string& word) {
    return word == "base" || word == "key" || word == "rate" || word == "premium";
  });
  return joined(std::move(words), {"base rate"});
}

// A title may say more than the step, and then nothing chooses between two such tables.
double fit_of_title(const Name& step, const RateTable& table, const Vocabulary& vocabulary) {
  const Words wanted = subject_of(step);
  const Words title = subject_of(table.name);
  Words headings = title;
  for (const RateColumn& column : table.columns)
    headings = joined(headings, subject_of(column.name));
  // A formula may call a table by the letters that its title has in brackets.
  if (contains(table.name.text, fmt::format("({})", step.text)) && !step.meaning.is_coverage)
    return kBySymbol;
  if (wanted.empty()) return 0;
  const auto is_in_title = [&](const std::string& word) {
    return includes(table.name.words, {word}) || vocabulary.read(word).is(concepts::kRatingValue);
  };
  const auto is_just_that = [&](const std::string& line) {
    return likeness(subject_of(Name(line, vocabulary)), wanted) == 1;
  };
  if (includes(title, wanted)) {
    return kByTitle + (std::ranges::all_of(step.words, is_in_title) ? 2 : 0) +
           (table.titles.size() == 1 && is_just_that(table.titles[0]) ? 1 : 0);
  }
  if (includes(headings, wanted) || (!title.empty() && includes(wanted, title))) return kByHeadings;
  const bool has_most =
      2 * shared_words(wanted, headings) >= wanted.size() && shared_words(wanted, title) > 0;
  return has_most ? kBySomeWords + likeness(wanted, title) : 0;
}

const RateRow* row_named(const Name& step, const RateTable& table, const Vocabulary& vocabulary) {
  if (table.rows.size() > kMostListedSteps || table.columns[0].has_numbers ||
      is_one_labelled_row(table, vocabulary))
    return nullptr;
  const RateRow* best = nullptr;
  double best_likeness = 0;
  for (const RateRow& row : table.rows) {
    const Name name(row[0].text, vocabulary);
    const double alike = likeness(name.telling, step.telling);
    const bool is_named = includes(joined(name.words, table.name.words), step.telling) ||
                          (includes(step.telling, name.telling) &&
                           shared_words(step.telling, table.name.telling) > 0);
    if (name.meaning.is_coverage || !is_named || alike <= best_likeness ||
        (includes(table.name.words, step.telling) &&
         !table.columns[0].name.is(concepts::kDescription)))
      continue;
    best = &row;
    best_likeness = alike;
  }
  return best;
}

// A title that is for this coverage counts for it, and one for another against.
double fit_of_coverage(const RateTable& table, const Name& coverage, const Vocabulary& vocabulary) {
  const Name section(table.section, vocabulary);
  const Name& key = table.columns[0].name;
  const bool is_limit_of_one = key.is(concepts::kLimit) && key.letter == 0 &&
                               table.columns.size() == 2 && !key.coverages.empty();
  const Name& scope = is_limit_of_one ? key : table.name.coverages.empty() ? section : table.name;
  if (scope.coverages.empty() || coverage.coverages.empty()) return 0;
  const Fit fit = coverage_fit(scope, coverage);
  return fit == Fit::none ? -4 : fit == Fit::wider ? 3 : 4;
}

// "Form Factors (Extended Coverage)" and "Occupancy - Fire" are for no other peril.
std::string scope_in_title(const RateTable& table, const Vocabulary& vocabulary) {
  static const Pattern kEnding(R"(\(([^()]*?)(?: only)?\)$| - ([^()]*?)(?: only)?$)");
  const auto ending = kEnding.find(table.name.text);
  return ending ? scope_in(std::string(*ending->capture), vocabulary) : "";
}

}  // namespace

bool is_an_example(const RateTable& table) {
  static const Pattern kExample(R"(\b(example|illustration|sample)\b)");
  return kExample.matches(table.name.text);
}

bool is_cited(const RateTable& table, const std::string& citation) {
  if (citation.empty()) return false;
  if (code_of(citation) == code_of(table.number)) return true;
  // "Table 2, 3, 4" or "Table 8a-8e". A table may also go by the number of its rule.
  static const RE2 kRange(R"((\d+[a-z])-(\d+[a-z]))");
  const std::size_t space = citation.find(' ');
  const std::string own =
      table.number.empty() ? table.rule : table.number.substr(table.number.find(' ') + 1);
  const bool is_of_its_kind =
      table.number.empty() ? !has_only(own, "0123456789")
                           : code_of(table.number).starts_with(code_of(citation.substr(0, space)));
  for (const std::string& number : listed_in(citation.substr(space + 1))) {
    std::string first;
    std::string last;
    if (is_of_its_kind &&
        (code_of(number) == code_of(own) || own.starts_with(number + "-") ||
         (RE2::FullMatch(number, kRange, &first, &last) && first <= own && own <= last)))
      return true;
  }
  const std::string rule = rule_cited_by(citation);
  return !rule.empty() && (code_of(table.rule) == code_of(rule) ||
                           table.rule.starts_with(rule + ".") || table.rule.ends_with("." + rule));
}

bool serves(const TableChoice& choice, const Name& coverage, const Vocabulary& vocabulary) {
  const RateTable& table = *choice.table;
  const std::vector<std::size_t> columns =
      columns_for(table, table.number_columns(), coverage, vocabulary);
  const auto has_figure = [&](const RateRow* row) {
    return std::ranges::any_of(columns,
                               [&](std::size_t i) { return (*row)[i].number.has_value(); });
  };
  const std::string scope = scope_in_title(table, vocabulary);
  if (!coverage.coverages.empty() && coverages_within(coverage.text, scope, vocabulary).empty())
    return false;
  return choice.row != nullptr
             ? has_figure(choice.row)
             : std::ranges::any_of(rows_for(table, coverage, vocabulary), has_figure);
}

std::vector<TableChoice> tables_for(const Name& step, const std::string& citation,
                                    const Name& coverage, const Manual& manual,
                                    const Vocabulary& vocabulary) {
  const auto cited = [&](const RateTable& table) { return is_cited(table, citation); };
  const bool follows_citation = std::ranges::any_of(manual.tables, cited);
  std::vector<TableChoice> best;
  double best_fit = 0;
  for (const RateTable& table : manual.tables) {
    if (table.number_columns().empty() || is_an_example(table) ||
        (follows_citation && !cited(table)))
      continue;
    TableChoice choice{&table};
    double fit = fit_of_title(step, table, vocabulary);
    if (fit < kByTitle || table.columns[0].name.is(concepts::kDescription))
      choice.row = row_named(step, table, vocabulary);
    if (choice.row != nullptr) fit = std::max(fit, kByRow);
    choice.is_a_guess = fit < kByHeadings && !follows_citation;
    if (fit == 0 && !follows_citation) continue;
    // Among tables that are cited, the coverage decides before the title does.
    if (follows_citation) fit /= kByTitle;
    fit += kBySomeWords + fit_of_coverage(table, coverage, vocabulary) +
           (serves(choice, coverage, vocabulary) ? 1 : -4);
    // One title may stand over a table of discounts and another of surcharges.
    if (const Name& key = table.columns[0].name;
        step.is(concepts::kDiscount) && !step.is(concepts::kSurcharge) &&
        key.is(concepts::kSurcharge) && !key.is(concepts::kDiscount))
      fit -= 1;
    if (fit > best_fit) best.clear();
    if (fit >= best_fit) best.push_back(choice);
    best_fit = std::max(best_fit, fit);
  }
  return best;
}

}  // namespace ratecheck
