#include "exhibit/pattern.h"

#include <re2/re2.h>

#include <algorithm>
#include <array>
#include <span>

#include "document/lazy.h"
#include "figure/strings.h"

namespace ratecheck {

namespace {

// Whether the pattern means the same on a label in lower case as it does when it ignores case.
bool is_all_lower_case(std::string_view source) {
  static constexpr std::string_view kFlags = "(?";
  for (std::size_t i = 0; i < source.size(); ++i) {
    const std::string_view rest = source.substr(i);
    const char next = rest.size() > 1 ? rest[1] : ' ';
    if (rest[0] == '\\') {
      if (is_digit(next) || contains("xpPQ", {&next, 1})) return false;
      ++i;
    } else if (rest.starts_with("(?P<") || rest.starts_with("(?:")) {
      i += kFlags.size();
    } else if (const bool spans_capitals =
                   rest[0] == '-' && i > 0 && source[i - 1] <= 'Z' && next > 'Z';
               spans_capitals || rest.starts_with(kFlags) || rest.starts_with("[:") ||
               to_lower(rest[0]) != rest[0] || static_cast<unsigned char>(rest[0]) >= 0x80) {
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

// `groups` point into `label`.
bool search(const RE2& pattern, std::string_view label, std::span<re2::StringPiece> groups) {
  thread_local std::vector<char> buffer(1);
  if (buffer.size() < label.size()) buffer.resize(label.size());
  const char* text = label.data();
  if (pattern.options().case_sensitive()) {
    std::ranges::transform(label, buffer.data(), [](char c) { return to_lower(c); });
    text = buffer.data();
  }
  if (!pattern.Match({text, label.size()}, 0, label.size(), RE2::UNANCHORED, groups.data(),
                     static_cast<int>(groups.size())))
    return false;
  for (re2::StringPiece& group : groups) {
    if (group.data() != nullptr) group = {label.data() + (group.data() - text), group.size()};
  }
  return true;
}

}  // namespace

// RE2 compiles a pattern twice as fast if it need not ignore case, so labels are lowered for it.
struct Pattern::State {
  explicit State(std::string text) : source(std::move(text)) {}

  const RE2& for_lower_case() {
    return lowered.get([&] { return make_re2(source, is_all_lower_case(source)); });
  }

  std::string source;
  Lazy<RE2> lowered;
  Lazy<RE2> caseless;
};

Pattern::Pattern(std::string source) {
  if (!source.empty()) state_ = std::make_shared<State>(std::move(source));
}

void Pattern::compile() const {
  if (*this) state_->for_lower_case();
}

const RE2& Pattern::compiled() const {
  return state_->caseless.get([&] { return make_re2(state_->source, false); });
}

std::string Pattern::error() const {
  return *this ? std::string(state_->for_lower_case().error()) : "";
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

bool Pattern::matches(std::string_view label) const {
  return *this && search(state_->for_lower_case(), label, {});
}

std::optional<Pattern::Match> Pattern::find(std::string_view label) const {
  if (!matches(label)) return std::nullopt;
  const RE2& pattern = state_->for_lower_case();
  std::array<re2::StringPiece, 6> groups;
  const auto count = static_cast<std::size_t>(pattern.NumberOfCapturingGroups()) + 1;
  search(pattern, label, std::span(groups).first(std::min(count, groups.size())));
  Match match{.rest = label.substr(static_cast<std::size_t>(groups[0].data() - label.data()) +
                                   groups[0].size())};
  const auto* group = std::find_if(groups.begin() + 1, groups.end(),
                                   [](re2::StringPiece piece) { return piece.data() != nullptr; });
  if (group != groups.end()) match.capture = std::string_view(group->data(), group->size());
  return match;
}

}  // namespace ratecheck
