// Reads a label by the vocabulary.
#include "vocabulary/vocabulary.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "figure/characters.h"

namespace ratecheck {
namespace {

// A longer label is a sentence or a title that only mentions a coverage.
constexpr std::size_t kLongestCoverageName = 45;

// In a phrase, 0 stands for any number.
std::string as_in_phrases(const std::string& word) { return is_digit(word[0]) ? "0" : word; }

bool has_any(const Words& words, const std::vector<Words>& phrases) {
  return std::ranges::any_of(
      phrases, [&](const Words& phrase) { return !std::ranges::search(words, phrase).empty(); });
}

void read_time(std::string_view label, const Words& words, Meaning& meaning) {
  if (std::ranges::none_of(label, is_digit)) {
    // A count may be spelt out, as in "Last Three".
    if (std::ranges::any_of(words, [](const std::string& word) { return is_digit(word[0]); }))
      meaning.window = window_named_by(fmt::to_string(fmt::join(words, " ")));
    return;
  }
  meaning.period = period_named_by(label);
  if (meaning.period) return;
  meaning.age = age_named_by(label);
  meaning.age_span = age_span_named_by(label);
  meaning.window = window_named_by(label);
}

}  // namespace

// A narrow column may break a word, as in "Develop-ment".
Words Vocabulary::rejoined(Words words) const {
  for (std::size_t i = 0; i + 1 < words.size(); ++i) {
    if (known_words_.contains(words[i + 1]) ||
        !known_words_.contains(singular(words[i] + words[i + 1])))
      continue;
    words[i] += words[i + 1];
    words.erase(words.begin() + static_cast<std::ptrdiff_t>(i) + 1);
  }
  return words;
}

Words Vocabulary::spelt_out(std::string_view text) const {
  Words words;
  for (std::string& typed :
       text.find('-') == std::string_view::npos ? words_in(text) : rejoined(words_in(text))) {
    auto full = abbreviations_.find(typed);
    std::string word = singular(std::move(typed));
    if (full == abbreviations_.end()) full = abbreviations_.find(word);
    if (full == abbreviations_.end()) {
      words.push_back(std::move(word));
    } else {
      words.insert(words.end(), full->second.begin(), full->second.end());
    }
  }
  return words;
}

bool Vocabulary::fits(const Phrase& phrase, const Words& words, std::size_t at) const {
  const std::span<const std::string> all = words;
  const std::size_t end = at + phrase.words.size();
  if (end > all.size() || !std::ranges::equal(all.subspan(at, end - at), phrase.words))
    return false;

  const Entry& entry = entries_[phrase.entry];
  const auto qualifies = [&](const std::string& word) { return entry.qualifiers.contains(word); };
  const bool starts = std::ranges::all_of(all.first(at), qualifies);
  const bool ends = std::ranges::all_of(all.subspan(end), qualifies);
  const bool is_placed = phrase.position == Position::whole   ? starts && ends
                         : phrase.position == Position::start ? at == 0
                         : phrase.position == Position::end   ? end == all.size()
                                                              : true;
  return is_placed && !has_any(words, entry.vetoes) &&
         (phrase.companions.empty() || has_any(words, phrase.companions));
}

std::vector<const Vocabulary::Phrase*> Vocabulary::phrases_of(const Words& words) const {
  Words general;
  std::ranges::transform(words, std::back_inserter(general), as_in_phrases);
  std::vector<const Phrase*> found;
  for (std::size_t at = 0; at < general.size(); ++at) {
    const auto phrases = phrases_by_first_word_.find(general[at]);
    if (phrases == phrases_by_first_word_.end()) continue;
    for (const Phrase& phrase : phrases->second) {
      if (fits(phrase, general, at) && std::equal(phrase.as_typed.begin(), phrase.as_typed.end(),
                                                  words.begin() + static_cast<std::ptrdiff_t>(at)))
        found.push_back(&phrase);
    }
  }
  return found;
}

void Vocabulary::add_meaning(std::size_t entry, Meaning& meaning) const {
  const Entry& own = entries_[entry];
  std::vector<std::string>& ids = own.kind == Kind::coverage ? meaning.coverages : meaning.concepts;
  if (std::ranges::find(ids, own.id) != ids.end()) return;
  ids.push_back(own.id);
  for (const std::size_t other : own.contraries) meaning.contraries.push_back(entries_[other].id);
  for (const std::size_t wider : own.wider) add_meaning(wider, meaning);
}

// The narrowest of the coverages. Two that are apart, as in "BI & PD", make one of their own,
// within whatever takes in both.
std::vector<std::string> Vocabulary::coverages_named_by(
    std::span<const Phrase* const> longest_first) const {
  Meaning named;
  add_meaning(longest_first[0]->entry, named);
  for (const Phrase* phrase : longest_first.subspan(1)) {
    Meaning other;
    add_meaning(phrase->entry, other);
    if (includes(longest_first[0]->words, phrase->words) || serves_coverage(other, named)) continue;
    if (serves_coverage(named, other)) {
      named = std::move(other);
      continue;
    }
    std::string both = named.coverages[0] + " and " + other.coverages[0];
    std::erase_if(named.coverages,
                  [&](const std::string& id) { return !includes(other.coverages, {id}); });
    named.coverages.insert(named.coverages.begin(), std::move(both));
  }
  return named.coverages;
}

Meaning Vocabulary::read(std::string_view label) const {
  Meaning meaning;
  const Words words = spelt_out(label);
  for (const std::string& word : words) {
    if (fillers_.contains(word)) continue;
    meaning.words.push_back(word);
    if (word.size() > 1 && !is_digit(word[0]) && !general_words_.contains(word))
      meaning.subject.push_back(word);
  }

  std::vector<const Phrase*> coverages;
  const Phrase* line = nullptr;
  for (const Phrase* phrase : phrases_of(words)) {
    const Kind kind = entries_[phrase->entry].kind;
    if (kind == Kind::of_concept) add_meaning(phrase->entry, meaning);
    if (kind == Kind::coverage) coverages.push_back(phrase);
    if (kind == Kind::line && (line == nullptr || phrase->words.size() > line->words.size()))
      line = phrase;
  }
  if (line != nullptr) {
    meaning.line = entries_[line->entry].id;
    // "General liability" names the line, and no coverage within it.
    std::erase_if(coverages, [&](const Phrase* phrase) {
      return phrase->words.size() < line->words.size() && includes(line->words, phrase->words);
    });
  }
  if (!coverages.empty()) {
    // "Other than collision" holds "collision", and means something else.
    std::ranges::stable_sort(coverages, std::greater{},
                             [](const Phrase* phrase) { return phrase->words.size(); });
    meaning.coverages = coverages_named_by(coverages);
    meaning.is_coverage =
        coverages[0]->words.size() == words.size() ||
        (label.size() <= kLongestCoverageName && !meaning.is(concepts::kQuantity));
  }
  read_time(label, words, meaning);
  return meaning;
}

bool Vocabulary::has_concept(std::string_view id) const {
  return entries_by_id_.contains({Kind::of_concept, std::string(id)});
}

const Compound* Vocabulary::compound(Concept wanted) const {
  const auto found = compounds_.find(wanted.id);
  return found == compounds_.end() ? nullptr : &found->second;
}

void Vocabulary::impose(std::string_view id, Meaning& meaning) const {
  meaning.concepts.clear();
  meaning.contraries.clear();
  meaning.is_coverage = false;
  add_meaning(entries_by_id_.at({Kind::of_concept, std::string(id)}), meaning);
  // Labels of other tables are compared with its words too.
  for (const std::string& word : spelt_out(id)) {
    meaning.words.push_back(word);
    meaning.subject.push_back(word);
  }
}

void Vocabulary::add_phrase(Phrase phrase) {
  if (phrase.words.empty()) return;
  std::ranges::transform(phrase.words, phrase.words.begin(), as_in_phrases);
  known_words_.insert(phrase.words.begin(), phrase.words.end());
  phrases_by_first_word_[phrase.words.front()].push_back(std::move(phrase));
}

bool Vocabulary::let_start_labels(const std::string& name) {
  const std::string id(read(name).coverage());
  if (id.empty() || read(name + " losses").coverage() == id) return false;
  add_phrase({entry_for(Kind::coverage, id), Position::start, spelt_out(name)});
  return true;
}

void Vocabulary::add_coverage(const std::vector<std::string>& names, const std::string& parent) {
  std::string id;
  for (const std::string& name : names) {
    if (id.empty()) id = read(name).coverage();
  }
  const std::size_t entry = entry_for(Kind::coverage, id.empty() ? names.front() : id);
  if (id.empty() && !parent.empty()) {
    const std::size_t wider = entry_for(Kind::coverage, parent);
    entries_[entry].wider.push_back(wider);
  }
  for (const std::string& name : names)
    add_phrase({entry, Position::anywhere, spelt_out(name), {}, spelt_out(name)});
}

}  // namespace ratecheck
