#include "rating/draft/provisos.h"

#include <fmt/format.h>

#include <algorithm>

#include "figure/strings.h"
#include "rating/draft/step_words.h"
#include "rating/manual/coverage_cells.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

struct StatedScope {
  std::string coverages;
  bool leaves_them_out = false;
};

// Nothing, unless all that the factor is said to apply to is coverages.
StatedScope stated_scope(const std::string& sentence, const Vocabulary& vocabulary) {
  static const Pattern kApplies(
      R"(\bappl(?:y|ies)(?: only)? to (?:the )?(.*?)(?: (?:coverages?|perils?|premiums?))?(?: only)?(?:, for .*)?\.?$|^(?:for )?([^.,]*) only\.$)");
  static const Pattern kNot(R"(\bnot apply)");
  const auto said = contains(sentence, " also appl") ? std::nullopt : kApplies.find(sentence);
  return {only_coverages_in(said ? std::string(*said->capture) : "", vocabulary),
          kNot.matches(sentence)};
}

}  // namespace

std::vector<std::string> sentences_about(const RateTable& table, const Manual& manual,
                                         const Vocabulary& vocabulary) {
  static const Pattern kSubject(R"(^(.*?) (?:appl(?:y|ies)|does not apply))");
  std::vector<std::string> about = table.notes;
  const auto is_of_scope = [](const std::string& text, const ManualRule&) {
    return contains(text, " appl");
  };
  for (const ManualSentence* sentence : sentences_that(manual, is_of_scope)) {
    for (const std::string_view clause : split(sentence->text, "; ")) {
      const auto subject = kSubject.find(clause);
      if (subject && !table.name.telling.empty() &&
          Name(*subject->capture, vocabulary).telling == table.name.telling)
        about.emplace_back(clause);
    }
  }
  return about;
}

bool is_said_to_apply(const std::vector<std::string>& sentences, const Name& coverage,
                      const Vocabulary& vocabulary) {
  return coverage.coverages.empty() ||
         std::ranges::all_of(sentences, [&](const std::string& sentence) {
           const StatedScope scope = stated_scope(sentence, vocabulary);
           return scope.coverages.empty() ||
                  coverages_within(coverage.text, scope.coverages, vocabulary).empty() ==
                      scope.leaves_them_out;
         });
}

std::string optional_coverages(const std::string& coverages, const Manual& manual,
                               const Vocabulary& vocabulary) {
  static const Pattern kOptional(
      R"((?:^|; |\bwhile )([^;]*?) (?:(?:is|are) optional|may be (?:added|declined|rejected)|is [^;]*\bunless [^;]*\b(?:rejects|declines))\b)");
  std::string named;
  for (const ManualSentence* sentence : sentences_that(
           manual,
           [](const std::string& text, const ManualRule&) { return kOptional.matches(text); })) {
    // Each may be named twice, as "Collision (COLL)" is.
    for (const std::string& part : listed_in(*kOptional.find(sentence->text)->capture)) {
      if (const std::string own = coverages_in(part, vocabulary); !own.empty())
        named.append(named.empty() ? "" : ", ").append(own);
    }
  }
  return named.empty() ? "" : coverages_within(coverages, named, vocabulary);
}

std::vector<std::string> provisos_on(const RateTable& table, const Vocabulary& vocabulary) {
  static const Pattern kProviso(
      R"(\b(only appl|appl\w+ only|appl\w+ to .* only|(does|do) not apply|not applicable|regardless of|receives? a factor)|^for (risks|policies|vehicles) with)");
  static const Pattern kLegend(
      R"(^(an? )?\W*(dash|blank( cell)?|n/a|x+)\W* (means|indicates|shows))");
  static const Pattern kPerUnit(R"(\bper \$?1,?00)");
  std::vector<std::string> provisos;
  for (const std::string& note : table.notes) {
    const bool is_for_one_coverage =
        contains(note, ": The ") && vocabulary.read(split(note, ':')[0]).is_coverage;
    if ((kProviso.matches(note) || is_for_one_coverage) && !kLegend.matches(note) &&
        stated_scope(note, vocabulary).coverages.empty())
      provisos.push_back(
          fmt::format("The manual says: \"{}\" Say so with `when` or `for`, if need be.", note));
  }
  const auto is_factor = [](const RateColumn& column) {
    return column.name.is(concepts::kRatingValue) || !column.name.coverages.empty();
  };
  if (table.rows.size() == 1 && table.columns[0].role == RateColumn::Role::key &&
      !is_one_labelled_row(table, vocabulary) && std::ranges::none_of(table.columns, is_factor) &&
      table.number_columns().size() > 1)
    provisos.push_back(
        fmt::format("{} has no column of factors. Say how it applies, or delete the step.",
                    table.spoken_name()));
  if (kPerUnit.matches(table.name.text) || kPerUnit.matches(table.columns.back().name.text))
    provisos.push_back(fmt::format(
        "{} is by the unit. Confirm that a step multiplies by the units.", table.spoken_name()));
  return provisos;
}

}  // namespace ratecheck
