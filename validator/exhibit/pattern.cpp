#include "exhibit/pattern.h"

#include <re2/re2.h>

#include <algorithm>
#include <array>

#include "document/lazy.h"

namespace ratecheck {

struct Pattern::State {
  explicit State(std::string text) : source(std::move(text)) {}

  std::string source;
  Lazy<RE2> compiled;
};

Pattern::Pattern(std::string source) {
  if (!source.empty()) state_ = std::make_shared<State>(std::move(source));
}

const RE2& Pattern::compiled() const {
  return state_->compiled.get([&] {
    RE2::Options options;
    options.set_case_sensitive(false);
    options.set_log_errors(false);
    return RE2(state_->source, options);
  });
}

std::string Pattern::error() const { return *this ? std::string(compiled().error()) : ""; }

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
  return *this && compiled().Match({label.data(), label.size()}, 0, label.size(), RE2::UNANCHORED,
                                   nullptr, 0);
}

std::optional<Pattern::Match> Pattern::find(std::string_view label) const {
  if (!matches(label)) return std::nullopt;
  std::array<re2::StringPiece, 6> groups;
  const int count = std::min(compiled().NumberOfCapturingGroups() + 1, int{groups.size()});
  compiled().Match({label.data(), label.size()}, 0, label.size(), RE2::UNANCHORED, groups.data(),
                   count);
  Match match{.rest = label.substr(static_cast<std::size_t>(groups[0].data() - label.data()) +
                                   groups[0].size())};
  const auto* group = std::find_if(groups.begin() + 1, groups.end(),
                                   [](re2::StringPiece piece) { return piece.data() != nullptr; });
  if (group != groups.end()) match.capture = std::string_view(group->data(), group->size());
  return match;
}

}  // namespace ratecheck
