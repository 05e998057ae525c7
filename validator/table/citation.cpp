#include "table/citation.h"

#include <utility>

#include "figure/strings.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

// A longer text is a sentence that only mentions an exhibit.
constexpr std::size_t kLongestCitation = 120;

}  // namespace

std::vector<std::string> exhibits_cited_in(std::string_view text) {
  static const Pattern kIntroduced(
      R"((?:^=? ?|[(\[] ?|[;,:-] )(?:(?:derived|taken|carried|brought|selected|selection|as shown|as derived|as selected) (?:forward )?(?:from|in|on)|from|see|per|total of|source:?) ([^;=]+))");
  static const Pattern kBare(
      R"((?:^=? ?|[(\[] ?|; )((?:exhibit|exh\.?|ex\.|sheet|schedule|sch\.?|appendix|attachment|att\.) ?#?[\da-z]{1,4}\b[^;=]*))");
  static const Pattern kAfterLabel(
      R"( (?:from|see|per) ((?:exh\w*\.?|schedule|attachment|appendix) [^;=]+)| (exh(?:ibit|\.)? [\w-]{1,4})$)");
  static const Pattern kExhibit(
      R"(\b(exhibits?|exh|ex|sheets?|schedule|sch|appendix|attachment|att|tab|table|page)\b)");
  static const Pattern kBeforeRemark(
      R"(^(.*?)(?:[(\[)\]]|,? (?:lines?|cols?|columns?|rows?|items?)\b|$))");
  if (text.size() > kLongestCitation) return {};
  auto cited = kIntroduced.find(text);
  if (!cited) cited = kBare.find(text);
  if (!cited) cited = kAfterLabel.find(text);
  if (!cited) return {};

  std::vector<std::string> exhibits;
  std::string pending;  // Words before an "and" that is within a name.
  for (std::string_view part : split(*cited->capture, " and ")) {
    if (const auto name = kBeforeRemark.find(part)) part = *name->capture;
    append_words(pending, trim(part, " ."));
    if (kExhibit.matches(part)) exhibits.push_back(std::exchange(pending, {}));
  }
  return exhibits;
}

bool is_only_citation(std::string_view line) {
  static const Pattern kOpening(R"(^(from |see )?(exh|ex\.|sch|att))");
  return kOpening.matches(line) && !exhibits_cited_in(line).empty();
}

std::vector<std::string> exhibits_mentioned_in(std::string_view text) {
  static const Pattern kNumbered(
      R"(\b((?:exhibit|exh\.?|sheet|schedule|sch\.?|attachment) [\da-z]{1,3})\b)");
  std::vector<std::string> exhibits;
  for (auto found = kNumbered.find(text); found; found = kNumbered.find(found->rest))
    exhibits.emplace_back(*found->capture);
  return exhibits;
}

}  // namespace ratecheck
