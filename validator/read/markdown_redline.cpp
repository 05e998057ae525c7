#include "read/markdown_redline.h"

#include <re2/re2.h>

#include "figure/strings.h"

namespace ratecheck {
namespace {

const RE2& struck_markdown() {
  static const RE2 kStruck(R"((?:~~|<del>|<s>)([^~<|\n]+)(?:~~|</del>|</s>))");
  return kStruck;
}

}  // namespace

bool has_struck_markdown(std::string_view text) {
  return (contains(text, "~~") || contains(text, "</del>") || contains(text, "</s>")) &&
         RE2::PartialMatch({text.data(), text.size()}, struck_markdown());
}

std::string with_revisions(std::string_view markdown, Revisions revisions) {
  static const RE2 kInserted(R"(<(?:u|ins)>[^<\n]*</(?:u|ins)>)");
  // A figure beside a struck one replaces it, underlined or not.
  static const RE2 kFigureAfter(R"((\d%?(?:~~|</del>|</s>)) ?\\?\$?[\d.,]*\d%?)");
  static const RE2 kFigureBefore(R"(\\?\$?[\d.,]*\d%? ((?:~~|<del>|<s>)\\?\$?[\d.]))");
  std::string text(markdown);
  if (revisions == Revisions::rejected) {
    RE2::GlobalReplace(&text, kFigureAfter, "\\1");
    RE2::GlobalReplace(&text, kFigureBefore, "\\1");
    RE2::GlobalReplace(&text, kInserted, "");
  }
  RE2::GlobalReplace(&text, struck_markdown(), revisions == Revisions::rejected ? "\\1" : "");
  return text;
}

}  // namespace ratecheck
