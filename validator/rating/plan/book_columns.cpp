#include "rating/plan/book_columns.h"

#include <algorithm>

#include "figure/strings.h"
#include "rating/manual/rate_key.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

// "drv" for "driver" and "pts" for "points": its letters in order, with no vowel after the first.
bool is_skeleton_of(std::string_view letters, std::string_view word) {
  if (letters.size() < 3 || letters[0] != word[0] || letters.find_first_of("aeiou", 1) != kNpos)
    return false;
  std::size_t at = 0;
  return std::ranges::all_of(letters, [&](char letter) {
    at = word.find(letter, at);
    return at++ != kNpos;
  });
}

// "ded" is how a database spells "deductible", and "renovated" is the column of a renovation
// credit.
bool has_word_like(const Words& words, const std::string& word) {
  constexpr std::size_t kShortestStem = 3;
  constexpr std::size_t kLongStem = 6;
  return std::ranges::any_of(words, [&](const std::string& other) {
    const auto stem =
        static_cast<std::size_t>(std::ranges::mismatch(word, other).in1 - word.begin());
    const bool are_lettered = other.starts_with("coverage") && word.starts_with("coverage");
    return other == word || is_skeleton_of(word, other) || is_skeleton_of(other, word) ||
           (!are_lettered && (stem >= kLongStem || (stem >= kShortestStem &&
                                                    stem == std::min(word.size(), other.size()))));
  });
}

std::size_t count_like(const Words& some, const Words& others) {
  return static_cast<std::size_t>(std::ranges::count_if(
      some, [&](const std::string& word) { return has_word_like(others, word); }));
}

// An old database runs its words together, as in "LICSTAT".
Words parted(const Words& words, const Words& known) {
  constexpr std::size_t kShortestPart = 3;
  if (words.size() != 1) return words;
  for (std::size_t at = kShortestPart; at + kShortestPart <= words[0].size(); ++at) {
    const Words parts{words[0].substr(0, at), words[0].substr(at)};
    // Three letters may say whose it is, as in "DRVAGE".
    if (count_like(parts, known) == 2 || (at == kShortestPart && includes(known, {parts[1]})))
      return parts;
  }
  return words;
}

// "ir" is "impact resistant", where those words are known.
Words with_initials_spelt(const Words& words, const Words& known) {
  Words spelt;
  for (const std::string& word : words) {
    const auto run =
        word.size() < 2 || has_word_like(known, word)
            ? std::ranges::subrange(known.end(), known.end())
            : std::ranges::search(
                  known, word,
                  [](const std::string& whole, char letter) { return whole[0] == letter; });
    spelt = joined(std::move(spelt), run.empty() ? Words{word} : Words(run.begin(), run.end()));
  }
  return spelt;
}

// Nothing if the two are not the same thing. A column for this coverage outranks a general one.
double nearness(const Name& column, const Name& key, const Name& title, const Name& coverage) {
  const Words context = joined(joined(key.words, title.words), coverage.words);
  Words own = with_initials_spelt(
      parted(column.telling.empty() ? column.words : column.telling, context), words_in(key.text));
  const bool is_for_coverage =
      !coverage.words.empty() &&
      (coverage_fit(column, coverage) != Fit::none ||
       (column.coverages.empty() && has_word_like(coverage.words, own[0])));
  // The years that a count looks back over are the manual's to say.
  if (own.size() > 1 && is_digit(own.back()[0]) && is_letter(own.back().back())) own.pop_back();
  if (own.size() > 2 && own.back() == "year" && is_digit(own.end()[-2][0]))
    own.resize(own.size() - 2);
  if (key.telling.size() == 1 && with_initials_spelt(key.telling, own) == own) own = key.telling;
  const std::size_t of_key = count_like(key.telling, own);
  const std::size_t of_title = count_like(title.telling, own);
  const std::size_t explained =
      count_like(own, context) + (is_for_coverage && !has_word_like(context, own[0]) ? 1 : 0);
  const std::size_t unexplained = own.size() - std::min(explained, own.size());
  const bool has_whole_key = !key.telling.empty() && of_key == key.telling.size();
  const bool has_whole_title = !title.telling.empty() && of_title == title.telling.size();
  const bool is_for_another = !column.coverages.empty() && !coverage.coverages.empty() &&
                              !is_for_coverage && unexplained > 0;
  if (is_for_another || of_key + of_title == 0 ||
      (unexplained > 0 && !has_whole_key && !has_whole_title))
    return 0;
  if (of_key == 0 && !key.telling.empty() && !has_whole_title) return 0;
  const auto lettered = [](const Words& words) {
    const auto found = std::ranges::find_if(words, [](const std::string& word) {
      return word.starts_with("coverage") && word != "coverage";
    });
    return found == words.end() ? std::string() : *found;
  };
  if (!lettered(key.words).empty() && !lettered(own).empty() &&
      lettered(key.words) != lettered(own))
    return 0;
  const auto share = [](std::size_t count, const Words& words) {
    return words.empty() ? 0 : static_cast<double>(count) / static_cast<double>(words.size());
  };
  return 10 + 4 * share(of_key, key.telling) + 2 * share(of_title, title.telling) +
         (is_for_coverage ? (coverage_fit(column, coverage) == Fit::wider ? 1 : 1.5) : 0) -
         static_cast<double>(unexplained);
}

// "BILIM" is the limit of BI.
std::string with_coverage_apart(const std::string& heading, const Vocabulary& vocabulary) {
  static const Pattern kRunTogether(R"(^([a-z]{2,4}?)(?:lim|limit|lmt|ded|opt)$)");
  const auto coverage = kRunTogether.find(heading);
  if (!coverage || !vocabulary.read(*coverage->capture).is_coverage) return heading;
  return upper_case(*coverage->capture) + " " +
         lower_case(heading.substr(coverage->capture->size()));
}

// Numbers, and a yes or a no, could be in any table.
bool is_telling_code(const std::string& text) {
  const std::string code = code_of(text);
  return is_letter(text[0]) && code != "yes" && code != "no" && code != "na";
}

}  // namespace

BookColumns::BookColumns(const Book& book, const Vocabulary& vocabulary)
    : samples_(book.headings().size()) {
  for (const std::string& heading : book.headings()) {
    Name& name = names_.emplace_back(with_coverage_apart(heading, vocabulary), vocabulary);
    name.text = heading;
  }
  for (const BookRow& row : book.sample()) {
    for (std::size_t i = 0; i < std::min(row.fields.size(), samples_.size()); ++i) {
      const std::string_view text = trim(row.fields[i]);
      if (!text.empty() && !is_declined(text)) samples_[i].emplace(text);
    }
  }
}

std::optional<std::size_t> BookColumns::first_that_is(Concept wanted) const {
  const auto found =
      std::ranges::find_if(names_, [&](const Name& name) { return name.is(wanted); });
  return found == names_.end() ? std::nullopt : std::optional<std::size_t>(found - names_.begin());
}

std::optional<BookColumns::Flag> BookColumns::flag_for(const Name& coverage) {
  const auto is_yes_or_no = [](const std::string& text) {
    return code_of(text) == "yes" || code_of(text) == "no";
  };
  for (std::size_t i = 0; i < names_.size(); ++i) {
    Words words = names_[i].telling;
    std::erase(words, "coverage");
    const bool excludes =
        std::erase_if(words, [](const std::string& word) { return word.starts_with("excl"); }) > 0;
    // "Hurricane Shutters" says nothing of whether hurricanes are covered.
    const bool is_named =
        words == coverage.words || (words.size() == 1 && names_[i].meaning.is_coverage &&
                                    coverage_fit(names_[i], coverage) > Fit::wider);
    if (is_named && !samples_[i].empty() && std::ranges::all_of(samples_[i], is_yes_or_no))
      return Flag{*used_.insert(i).first, excludes};
  }
  return std::nullopt;
}

std::optional<std::size_t> BookColumns::named(const Name& name) {
  const auto found = std::ranges::find(names_, name.words, &Name::words);
  if (name.words.empty() || found == names_.end()) return std::nullopt;
  return *used_.insert(static_cast<std::size_t>(found - names_.begin())).first;
}

std::optional<std::size_t> BookColumns::nearest(const Name& key, const Name& title,
                                                const Name& coverage,
                                                const std::set<std::size_t>& taken,
                                                const HasValue& has) {
  std::optional<std::size_t> best;
  double best_nearness = 0;
  for (std::size_t i = 0; i < names_.size(); ++i) {
    if (names_[i].words.empty() || taken.contains(i) || names_[i].is(concepts::kRiskId)) continue;
    const bool is_same =
        names_[i].words == key.words || lower_case(names_[i].text) == lower_case(key.text);
    double own = is_same ? 100 : nearness(names_[i], key, title, coverage);
    const std::set<std::string>& sample = samples_[i];
    const auto is_known = [&](const std::string& text) {
      return has(value_of_text(text, RiskValue::kNoColumn));
    };
    const bool has_codes = std::ranges::any_of(sample, is_telling_code);
    if (has && !is_same && (own > 0 || has_codes) &&
        5 * std::ranges::count_if(sample, is_known) >= 4 * std::ssize(sample))
      own += sample.empty() ? 0 : 3;
    // Headings with no name of their own are known only by their values.
    if (has && key.words.empty() && !sample.empty() && std::ranges::none_of(sample, is_known))
      own = 0;
    if (own >= best_nearness) best = own > best_nearness ? std::optional(i) : std::nullopt;
    best_nearness = std::max(best_nearness, own);
  }
  if (!best) return std::nullopt;
  used_.insert(*best);
  if (names_[*best].words != key.words)
    loose_.emplace(key.text.empty() ? title.text : key.text, names_[*best].text);
  return best;
}

}  // namespace ratecheck
