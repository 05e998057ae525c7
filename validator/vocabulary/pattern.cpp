#include "vocabulary/pattern.h"

#include <re2/re2.h>

#include <algorithm>
#include <array>
#include <mutex>
#include <span>
#include <unordered_map>

#include "document/lazy.h"
#include "figure/strings.h"
#include "vocabulary/required_words.h"

namespace ratecheck {

namespace {

// Whether the pattern means the same on a label in lower case as it does when it ignores case.
bool is_all_lower_case(std::string_view source) {
  for (std::size_t i = 0; i < source.size(); ++i) {
    const std::string_view rest = source.substr(i);
    const char next = rest.size() > 1 ? rest[1] : ' ';
    if (rest[0] == '\\') {
      if (is_digit(next) || contains("xpPQ", {&next, 1})) return false;
      ++i;
    } else if (rest[0] == '(' && next == '?') {
      if (!rest.starts_with("(?P<") && !rest.starts_with("(?:")) return false;
      i += 2;
    } else if (const bool spans_capitals =
                   rest[0] == '-' && i > 0 && source[i - 1] <= 'Z' && next > 'Z';
               spans_capitals || (rest[0] == '[' && next == ':') || to_lower(rest[0]) != rest[0] ||
               static_cast<unsigned char>(rest[0]) >= 0x80) {
      return false;
    }
  }
  return true;
}

RE2 make_re2(const std::string& source, bool case_sensitive) {
  RE2::Options options;
  options.set_case_sensitive(case_sensitive);
  options.set_log_errors(false);
  return {source, options};
}

// It holds only until the thread's next call.
std::string_view lowered(std::string_view label) {
  thread_local std::vector<char> buffer(1);
  if (buffer.size() < label.size()) buffer.resize(label.size());
  std::ranges::transform(label, buffer.data(), [](char c) { return to_lower(c); });
  return {buffer.data(), label.size()};
}

bool search(const RE2& pattern, std::string_view text, std::span<re2::StringPiece> groups = {}) {
  return pattern.Match({text.data(), text.size()}, 0, text.size(), RE2::UNANCHORED, groups.data(),
                       static_cast<int>(groups.size()));
}

}  // namespace

struct Pattern::State {
  struct Outline {
    // RE2 compiles a pattern twice as fast if it need not ignore case.
    bool lowers_labels = false;
    std::vector<std::string> words;
    std::vector<LetterPairs> pairs;  // Of each word.
  };

  explicit State(std::string text) : source(std::move(text)) {}

  const Outline& outline() {
    return outlined.get([&] {
      if (!is_all_lower_case(source)) return Outline{};
      Outline found{true, required_words(source)};
      std::ranges::transform(found.words, std::back_inserter(found.pairs), letter_pairs);
      return found;
    });
  }

  const RE2& for_labels() {
    return quickest.get([&] { return make_re2(source, outline().lowers_labels); });
  }

  // What was searched, if the label matches.
  std::optional<std::string_view> matching(std::string_view label) {
    const auto& [lowers_labels, words, pairs] = outline();
    const std::string_view text = lowers_labels ? lowered(label) : label;
    const bool possible = words.empty() || std::ranges::any_of(words, [&](const std::string& word) {
                            return contains(text, word);
                          });
    return possible && search(for_labels(), text) ? std::optional(text) : std::nullopt;
  }

  std::string source;
  Lazy<Outline> outlined;
  Lazy<RE2> quickest;
  Lazy<RE2> caseless;
};

LetterPairs letter_pairs(std::string_view label) {
  LetterPairs pairs;
  std::size_t before = 0;
  for (std::size_t i = 0; i < label.size(); ++i) {
    const std::size_t letter = static_cast<unsigned char>(label[i]) % 32U;
    if (i > 0) pairs[(before * 27 + letter) % pairs.size()] = true;
    before = letter;
  }
  return pairs;
}

Pattern::Pattern(std::string source) {
  if (source.empty()) return;
  // Templates repeat many of their patterns, which are then compiled once.
  static std::mutex mutex;
  static std::unordered_map<std::string, std::weak_ptr<State>> states;
  const std::scoped_lock lock(mutex);
  std::weak_ptr<State>& known = states[source];
  state_ = known.lock();
  if (!state_) known = state_ = std::make_shared<State>(std::move(source));
}

const RE2& Pattern::compiled() const {
  return state_->caseless.get([&] { return make_re2(state_->source, false); });
}

std::string Pattern::error() const {
  return *this ? std::string(state_->for_labels().error()) : "";
}

std::vector<std::string> Pattern::group_names() const {
  constexpr std::string_view kOpening = "(?P<";
  std::vector<std::string> names;
  std::string_view rest = *this ? std::string_view(state_->source) : "";
  for (auto at = rest.find(kOpening); at != std::string_view::npos; at = rest.find(kOpening)) {
    rest.remove_prefix(at + kOpening.size());
    names.emplace_back(rest.substr(0, rest.find('>')));
  }
  return names;
}

bool Pattern::matches(std::string_view label) const { return *this && state_->matching(label); }

bool Pattern::may_match(const LetterPairs& label) const {
  if (!*this) return false;
  const std::vector<LetterPairs>& words = state_->outline().pairs;
  return words.empty() || std::ranges::any_of(words, [&](const LetterPairs& word) {
           return (word & label) == word;
         });
}

std::optional<Pattern::Match> Pattern::find(std::string_view label) const {
  const auto text = *this ? state_->matching(label) : std::nullopt;
  if (!text) return std::nullopt;
  const RE2& pattern = state_->for_labels();
  std::array<re2::StringPiece, 6> groups;
  const auto count = static_cast<std::size_t>(pattern.NumberOfCapturingGroups()) + 1;
  search(pattern, *text, std::span(groups).first(std::min(count, groups.size())));
  const auto start_of = [&](re2::StringPiece group) {
    return static_cast<std::size_t>(group.data() - text->data());
  };
  Match match{.rest = label.substr(start_of(groups[0]) + groups[0].size())};
  const auto* group = std::find_if(groups.begin() + 1, groups.end(),
                                   [](re2::StringPiece piece) { return piece.data() != nullptr; });
  if (group != groups.end()) match.capture = label.substr(start_of(*group), group->size());
  return match;
}

}  // namespace ratecheck
