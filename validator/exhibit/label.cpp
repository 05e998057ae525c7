#include "exhibit/label.h"

#include <re2/re2.h>

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

#include "exhibit/units.h"

namespace ratecheck {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 15> kPlainForms{{
    {"–", "-"},
    {"—", "-"},
    {"−", "-"},
    {"‐", "-"},
    {"‑", "-"},
    {"’", "'"},
    {"\u00a0", " "},
    {"¹", " "},
    {"²", " "},
    {"³", " "},
    {"⁴", " "},
    {"⁵", " "},
    {"†", " "},
    {"‡", " "},
    {"▼", " "},
}};

}  // namespace

std::string collapse_spaces(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (const char c : text) {
    if (c != ' ' && c != '\t' && c != '\n' && c != '\r') {
      result += c;
    } else if (!result.empty() && result.back() != ' ') {
      result += ' ';
    }
  }
  if (result.ends_with(' ')) result.pop_back();
  return result;
}

std::string label_of(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const auto* form =
        static_cast<unsigned char>(text.front()) < 0x80
            ? kPlainForms.end()
            : std::ranges::find_if(
                  kPlainForms,
                  [&](const auto& candidate) { return text.starts_with(candidate.first); });
    if (form != kPlainForms.end()) {
      plain += form->second;
      text.remove_prefix(form->first.size());
    } else if (text.starts_with("^{") && text.find('}') != std::string_view::npos) {
      text.remove_prefix(text.find('}') + 1);
    } else {
      plain += text.front();
      text.remove_prefix(1);
    }
  }
  take_unit(plain);
  std::string label = collapse_spaces(plain);
  label.erase(label.find_last_not_of("*: ") + 1);
  label.erase(0, label.find_first_not_of("* "));
  return label;
}

Pattern::Pattern(const std::string& source) {
  if (source.empty()) return;
  RE2::Options options;
  options.set_case_sensitive(false);
  options.set_log_errors(false);
  compiled_ = std::make_shared<const RE2>(source, options);
  if (!compiled_->ok()) throw std::invalid_argument(compiled_->error());
}

bool Pattern::matches(std::string_view label) const {
  return compiled_ != nullptr && compiled_->Match({label.data(), label.size()}, 0, label.size(),
                                                  RE2::UNANCHORED, nullptr, 0);
}

std::optional<Pattern::Match> Pattern::find(std::string_view label) const {
  if (!matches(label)) return std::nullopt;
  std::array<re2::StringPiece, 6> groups;
  const int count = std::min(compiled_->NumberOfCapturingGroups() + 1, int{groups.size()});
  compiled_->Match({label.data(), label.size()}, 0, label.size(), RE2::UNANCHORED, groups.data(),
                   count);
  Match match{.rest = label.substr(static_cast<std::size_t>(groups[0].data() - label.data()) +
                                   groups[0].size())};
  const auto* group = std::find_if(groups.begin() + 1, groups.end(),
                                   [](re2::StringPiece piece) { return piece.data() != nullptr; });
  if (group != groups.end()) match.capture = std::string_view(group->data(), group->size());
  return match;
}

}  // namespace ratecheck
