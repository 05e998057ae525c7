#include "rating/manual/legend.h"

#include <re2/re2.h>

#include <map>

#include "figure/strings.h"

namespace ratecheck {
namespace {

// By their words, in lower case.
std::map<std::string, std::string> codes_in(const Manual& manual) {
  static const RE2 kCodeAfter(R"(((?:[A-Z][\w-]+ )+)\([Cc]ode (\w{1,3})\))");
  static const RE2 kCodeBefore(R"(\b([A-Z]{1,3}) (?:= |is |\()([A-Za-z][A-Za-z -]*[a-z]))");
  std::map<std::string, std::string> codes;
  for (const ManualRule& rule : manual.rules) {
    for (const ManualSentence& sentence : rule.sentences) {
      std::string words;
      std::string code;
      for (re2::StringPiece rest(sentence.text);
           RE2::FindAndConsume(&rest, kCodeAfter, &words, &code);)
        codes.try_emplace(lower_case(trim(words)), code);
      for (re2::StringPiece rest(sentence.text);
           RE2::FindAndConsume(&rest, kCodeBefore, &code, &words);)
        codes.try_emplace(lower_case(words), code);
    }
  }
  return codes;
}

}  // namespace

void add_codes_to_headings(Manual& manual) {
  const std::map<std::string, std::string> codes = codes_in(manual);
  for (RateTable& table : manual.tables) {
    for (const std::size_t i : table.number_columns()) {
      RateColumn& column = table.columns[i];
      if (column.levels.empty() || !column.name.coverages.empty()) continue;
      // The heading of all the columns may have run into this one's.
      const std::string heading = lower_case(column.levels.back());
      auto code = codes.find(heading);
      if (code == codes.end()) code = codes.find(heading.substr(heading.find(' ') + 1));
      if (code != codes.end()) column.levels.back() += " (" + code->second + ")";
    }
  }
}

}  // namespace ratecheck
