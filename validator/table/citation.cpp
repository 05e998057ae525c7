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
      R"((?:^=? ?|[(\[] ?|[;,:-] )(?:(?:derived|taken|carried|brought|selected|selection|as shown|as derived|as selected) (?:forward )?(?:from|in|on)|from|see|per|source:?) ([^;=]+))");
  static const Pattern kBare(
      R"((?:^=? ?|[(\[] ?|; )((?:exhibit|exh\.?|ex\.|schedule|appendix|attachment) ?#?[\da-z]{1,4}\b[^;=]*))");
  static const Pattern kExhibit(
      R"(\b(exhibits?|exh|ex|sheets?|schedule|appendix|attachment|tab|table|page)\b)");
  static const Pattern kBeforeRemark(R"(^[^(\[)\]]+)");
  if (text.size() > kLongestCitation) return {};
  auto cited = kIntroduced.find(text);
  if (!cited) cited = kBare.find(text);
  if (!cited) return {};

  std::vector<std::string> exhibits;
  std::string pending;  // Words before an "and" that is within a name.
  for (std::string_view part : split(*cited->capture, " and ")) {
    if (const auto name = kBeforeRemark.find(part)) part.remove_suffix(name->rest.size());
    append_words(pending, trim(part, " ."));
    if (kExhibit.matches(part)) exhibits.push_back(std::exchange(pending, {}));
  }
  return exhibits;
}

}  // namespace ratecheck
