#include "vocabulary/label.h"

#include <re2/re2.h>

#include <algorithm>
#include <array>
#include <utility>

#include "vocabulary/pattern.h"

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

int take_unit(std::string& label) {
  static const Pattern kUnit("000|thousands|millions");
  if (!kUnit.matches(label)) return 0;
  static const RE2 kMark(
      R"((?i)[,(\[]? ?(?:(?:all )?(?:amounts|dollars|figures|\$) (?:are |shown )*)?\bin (?:\$ ?)?)"
      R"((thousands|millions|000'?s?)\b(?: of dollars)?\.?[)\]]?)"
      R"(|[(\[](?:\$ ?)?(thousands|millions|'?000(?:,000)?'?s?)(?: omitted)?[)\]])"
      R"(|(?:^|,? )(?:\$ ?('?000'?s?)|(000'?s)(?: omitted)?)$)");
  RE2::GlobalReplace(&label, "’", "'");
  re2::StringPiece mark;
  if (!kMark.Match(label, 0, label.size(), RE2::UNANCHORED, &mark, 1)) return 0;
  const bool millions = RE2::PartialMatch(mark, "(?i)million|000,000");
  label.erase(static_cast<std::size_t>(mark.data() - label.data()), mark.size());
  return millions ? 6 : 3;
}

std::string label_of(std::string_view text) {
  std::string plain;
  const auto is_plain = [](char c) { return static_cast<unsigned char>(c) < 0x80 && c != '^'; };
  while (true) {
    const auto run =
        static_cast<std::size_t>(std::ranges::find_if_not(text, is_plain) - text.begin());
    plain += text.substr(0, run);
    text.remove_prefix(run);
    if (text.empty()) break;
    const auto* form = std::ranges::find_if(
        kPlainForms, [&](const auto& candidate) { return text.starts_with(candidate.first); });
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

}  // namespace ratecheck
