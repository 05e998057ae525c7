#include "recognise/coverage_names.h"

#include <algorithm>

#include "figure/characters.h"

namespace ratecheck {
namespace {

using Words = std::vector<std::string>;

constexpr std::size_t kShortestMisspelling = 6;
constexpr std::size_t kShortestAbbreviation = 4;

Words words_of(std::string_view text) {
  Words words(1);
  for (const char c : text) {
    if (is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80) {
      words.back() += to_lower(c);
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  std::erase_if(words, [](const std::string& word) { return word.empty() || word == "and"; });
  return words;
}

// One letter dropped or changed, or two swapped. `a` is not the shorter.
bool one_slip_apart(std::string_view a, std::string_view b) {
  const auto same = static_cast<std::size_t>(std::ranges::mismatch(a, b).in1 - a.begin());
  a.remove_prefix(same);
  b.remove_prefix(same);
  if (a.size() != b.size()) return a.substr(1) == b;
  return a.substr(1) == b.substr(1) || (a[0] == b[1] && a[1] == b[0] && a.substr(2) == b.substr(2));
}

bool stands_for(const std::string& written, const std::string& word) {
  if (written == word) return true;
  if ((written + word).find_first_of("0123456789") != std::string::npos) return false;
  if (written.size() >= kShortestAbbreviation && word.starts_with(written)) return true;
  if (std::max(written.size(), word.size()) < kShortestMisspelling) return false;
  return written.size() < word.size() ? one_slip_apart(word, written)
                                      : one_slip_apart(written, word);
}

bool has_all(const Words& written, const Words& name) {
  return std::ranges::all_of(name, [&](const std::string& word) {
    return std::ranges::any_of(written, [&](const std::string& w) { return stands_for(w, word); });
  });
}

bool is_part_of(const Words& written, const Words& name) {
  return std::ranges::all_of(written, [&](const std::string& w) {
    return std::ranges::any_of(name, [&](const std::string& word) { return stands_for(w, word); });
  });
}

std::string initials_of(const Words& words) {
  std::string initials;
  for (const std::string& word : words) initials += word.front();
  return initials;
}

}  // namespace

std::optional<std::string> CoverageNames::with_same_words(const Words& words) const {
  for (const bool exactly : {true, false}) {
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (exactly ? words == words_[i]
                  : has_all(words, words_[i]) && is_part_of(words, words_[i])) {
        return names_[i];
      }
    }
  }
  return std::nullopt;
}

// Words that every coverage has, such as the name of the line, tell nothing.
Words CoverageNames::telling_words(std::size_t coverage) const {
  Words words = words_[coverage];
  std::erase_if(words, [&](const std::string& word) {
    return std::all_of(words_.begin(), words_.begin() + static_cast<std::ptrdiff_t>(listed()),
                       [&](const Words& other) { return has_all(other, {word}); });
  });
  return words.empty() ? words_[coverage] : words;
}

// The text is one of a set of synonyms or, unless `whole`, has the words of one.
std::optional<std::string> CoverageNames::by_synonym(std::string_view text, bool whole) const {
  const Words words = words_of(text);
  const auto is_meant = [&](const std::string& synonym) {
    const Words name = words_of(synonym);
    return whole ? words == name : !name.empty() && !std::ranges::search(words, name).empty();
  };
  for (const auto& synonyms : synonyms_) {
    if (std::ranges::none_of(synonyms, is_meant)) continue;
    for (const std::string& name : synonyms) {
      if (auto known = listed_ > 0 ? by_words(name) : with_same_words(words_of(name))) return known;
    }
  }
  return std::nullopt;
}

std::optional<std::string> CoverageNames::find(std::string_view text) const {
  if (auto meant = by_synonym(text, true)) return meant;
  if (auto named = by_words(text)) return named;
  return by_synonym(text, false);
}

std::optional<std::string> CoverageNames::by_words(std::string_view text) const {
  const Words words = words_of(text);
  if (words.empty()) return std::nullopt;
  if (auto same = with_same_words(words)) return same;

  std::vector<std::size_t> named;
  std::vector<std::size_t> shortened;
  for (std::size_t i = 0; i < listed(); ++i) {
    const Words telling = telling_words(i);
    const bool by_initials =
        telling.size() > 1 && std::ranges::count(words, initials_of(telling)) > 0;
    if (by_initials || has_all(words, telling)) named.push_back(i);
    if (is_part_of(words, words_[i])) shortened.push_back(i);
  }
  // "Uninsured Motorist Bodily Injury" also has all the words of "Bodily Injury".
  for (const std::size_t i : named) {
    if (std::ranges::all_of(named, [&](std::size_t j) { return has_all(words_[i], words_[j]); })) {
      return names_[i];
    }
  }
  if (named.empty() && shortened.size() == 1) return names_[shortened.front()];
  return std::nullopt;
}

std::string CoverageNames::resolve(std::string_view label) {
  if (auto meant = by_synonym(label, true)) return *meant;
  Words words = words_of(label);
  if (auto known = listed_ > 0 ? find(label) : with_same_words(words)) return *known;
  words_.push_back(std::move(words));
  return names_.emplace_back(label);
}

void CoverageNames::close_list() {
  if (listed_ == 0) listed_ = names_.size();
}

std::optional<std::string> CoverageNames::sole() const {
  return listed_ == 1 ? std::optional(names_.front()) : std::nullopt;
}

}  // namespace ratecheck
