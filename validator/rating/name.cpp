#include "rating/name.h"

#include <re2/re2.h>

#include <algorithm>
#include <map>

#include "figure/strings.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

// A database leaves out vowels, so these are not the starts of their words.
std::string with_short_forms_spelt(const std::string& text) {
  static const std::map<std::string, std::string_view> kShortForms{
      {"amt", "amount"}, {"aop", "all perils"}, {"cd", "code"},   {"cnt", "number"},
      {"grp", "group"},  {"ind", "indicator"},  {"ct", "number"}, {"count", "number"},
      {"lmt", "limit"},  {"cls", "class"},      {"yr", "year"},   {"yrs", "years"}};
  std::string spelt;
  for (const std::string_view word : split(text, ' ')) {
    const auto found = kShortForms.find(lower_case(word));
    append_words(spelt, found == kShortForms.end() ? word : found->second);
  }
  return spelt;
}

std::string spelt_for_reading(std::string_view printed) {
  static const RE2 kCapital("([a-z]{2}|Nr|In|Of|To)([A-Z][a-z])");
  static const RE2 kNumber(R"((?i)#|\b(?:nr|num|nbr)\b|\bno\.? of\b)");
  std::string text(printed);
  take_unit(text);
  static const RE2 kInitials(R"(\b([A-Z])[.&]([A-Z]{1,2})\b\.?)");
  std::ranges::replace(text, '_', ' ');
  static const RE2 kVandalism(R"(\bV\.? ?& ?M\.? ?M\b\.?)");
  RE2::GlobalReplace(&text, kVandalism, "VMM");
  RE2::GlobalReplace(&text, kInitials, "\\1\\2");
  while (RE2::GlobalReplace(&text, kCapital, "\\1 \\2") > 0) {
  }
  RE2::GlobalReplace(&text, kNumber, " number ");
  return with_short_forms_spelt(text);
}

// The vocabulary would take the "A" of "Coverage A" for an article.
Words words_with_coverage_letters(std::string text, const Meaning& meaning,
                                  const Vocabulary& vocabulary) {
  static const RE2 kLettered(R"((?i)\bcov(?:erage|\.)? ?([a-f])\b)");
  if (RE2::GlobalReplace(&text, kLettered, "coverage\\1") == 0) return meaning.words;
  return vocabulary.read(text).words;
}

}  // namespace

Name::Name(std::string_view printed, const Vocabulary& vocabulary) : text(printed) {
  static const RE2 kLettered(R"((?i)\bcov(?:erage|\.)? ?([a-f])\b( (?:amount|limit|amt))?)");
  std::string spelt = spelt_for_reading(printed);
  meaning = vocabulary.read(spelt);
  words = words_with_coverage_letters(spelt, meaning, vocabulary);
  if (std::string lettered, quantity; RE2::PartialMatch(spelt, kLettered, &lettered, &quantity)) {
    // "By Coverage A amount" names a key, and does not say whose premium it is.
    letter = quantity.empty() ? to_lower(lettered[0]) : '\0';
    RE2::Replace(&spelt, kLettered, ",");
    const Meaning peril = vocabulary.read(spelt);
    if (!peril.coverages.empty() || letter == 0) meaning.coverages = peril.coverages;
    meaning.is_coverage = letter != 0 && (peril.is_coverage || peril.words.empty());
  }
  // A policy may have a letter for each coverage, as in "D Collision".
  static const RE2 kAfterLetter(R"([A-Z](?:-\d)? (.+))");
  if (std::string rest;
      RE2::FullMatch(spelt, kAfterLetter, &rest) && vocabulary.read(rest).is_coverage)
    meaning = vocabulary.read(spelt = rest);
  if (words.empty()) words = words_in(spelt);
  std::string own;
  for (const std::string& word : words) {
    const Meaning alone = vocabulary.read(word);
    if (!alone.is(concepts::kIdleWord)) telling.push_back(word);
    if (!alone.is(concepts::kIdleWord) && !word.starts_with("coverage") &&
        !alone.is(concepts::kRatingValue) && !alone.is(concepts::kBase))
      append_words(own, word);
  }
  // "Fire" is a coverage only where it stands alone, but "Fire Factor" is that coverage's factor.
  std::vector<std::string> parts = listed_in(spelt);
  // So is the "PD" of "PD Increased Limits".
  static const RE2 kInitials(R"(^([A-Z]{2,4}) \pL)");
  for (const std::string& part : listed_in(spelt)) {
    if (std::string first; upper_case(part) != part && RE2::PartialMatch(part, kInitials, &first))
      parts.push_back(first);
  }
  parts.push_back(own);
  for (const std::string& part : parts) {
    const Meaning of_part = vocabulary.read(part);
    if (of_part.is_coverage && std::ranges::count(coverages, of_part.coverage()) == 0)
      coverages.emplace_back(of_part.coverage());
  }
  // "Collision (COLL)" names one coverage twice.
  if (text.ends_with(')') && coverages.size() == 1 && letter == 0) {
    const auto is_coverage = [&](const std::string& part) {
      return vocabulary.read(part).is_coverage;
    };
    if (std::ranges::all_of(listed_in(spelt), is_coverage)) meaning = vocabulary.read(parts[0]);
  }
  // "Coverage A Dwelling" only says what its letter stands for.
  const auto is_of_letter = [&](const std::string& id) {
    return id == vocabulary.read(std::string("Coverage ") + to_upper(letter)).coverage();
  };
  const Meaning beside = letter == 0 ? Meaning() : vocabulary.read(spelt);
  is_only_lettered = letter != 0 && std::ranges::all_of(coverages, is_of_letter) &&
                     (beside.coverages.empty() || is_of_letter(beside.coverages[0]));
  if (coverages.empty() && !meaning.coverages.empty()) coverages.emplace_back(meaning.coverage());
}

Fit coverage_fit(const Name& label, const Name& coverage) {
  if (coverage.words.empty()) return Fit::none;
  if (label.words == coverage.words) return Fit::same;
  const bool both_have_letters = label.letter != 0 && coverage.letter != 0;
  if (both_have_letters && label.letter != coverage.letter) return Fit::none;
  const std::vector<std::string>& own_and_wider = coverage.meaning.coverages;
  const auto lists = [&](const std::string& id) {
    return std::ranges::count(label.coverages, id) > 0;
  };
  if (!own_and_wider.empty() &&
      (lists(own_and_wider[0]) ||
       (label.coverages.size() > 1 && label.meaning.coverage() == own_and_wider[0])))
    return coverage.letter != 0 && label.letter == 0 ? Fit::wider : Fit::mentioned;
  if (std::ranges::any_of(own_and_wider, lists) || (both_have_letters && label.is_only_lettered))
    return Fit::wider;
  const bool names_another = !label.coverages.empty() && !own_and_wider.empty();
  return !names_another && includes(label.words, coverage.words) ? Fit::mentioned : Fit::none;
}

std::size_t shared_words(const Words& a, const Words& b) {
  std::size_t count = 0;
  for (auto word = a.begin(); word != a.end(); ++word) {
    if (std::find(a.begin(), word, *word) == word && std::ranges::count(b, *word) > 0) ++count;
  }
  return count;
}

double likeness(const Words& a, const Words& b) {
  const std::size_t shared = shared_words(a, b);
  if (shared == 0) return 0;
  return static_cast<double>(shared) /
         static_cast<double>(shared_words(a, a) + shared_words(b, b) - shared);
}

Words joined(Words a, const Words& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

std::vector<std::string> listed_in(std::string_view text) {
  static const RE2 kSeparator(R"((?i),? (?:and|or|&|-),? |, |[/;:()])");
  std::string marked(text);
  RE2::GlobalReplace(&marked, kSeparator, "\n");
  std::vector<std::string> parts;
  for (const std::string_view part : split(marked, '\n')) {
    if (!trim(part).empty()) parts.emplace_back(trim(part));
  }
  return parts;
}

}  // namespace ratecheck
