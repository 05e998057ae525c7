#include "rules/language/average_label.h"

#include <string>

#include "vocabulary/label.h"

namespace ratecheck {

std::optional<AverageMethod> average_named(std::string_view label) {
  static const Pattern kAverage(
      R"(\b(avg|ave|average|mean|medial|wtd|weighted|geometric|simple|straight|all|last|latest|vol|volume|best|mid|middle)\b|^\d+[- ]?(yr|year|pt|point)s?$|\bex(cl)?\w*\b)");
  static const Pattern kWeighted(R"(\b(wtd|wgtd?|weighted|vol|volume)\b)");
  static const Pattern kGeometric(R"(\bgeo)");
  static const Pattern kMedialWindow(R"(\d+ (?:of |last |latest |the )+(\d+))");
  static const Pattern kWindow(R"((?:^|\D)(\d\d?)(?:\D|$))");
  static const Pattern kMedial(R"(medial|\d+ (of |last |latest |the )+\d+)");
  static const Pattern kWithoutHigh(R"(\b(ex|x|w/o|without|less).*(hi|max))");
  static const Pattern kWithoutLow(R"(\b(ex|x|w/o|without|less).*(lo|min))");
  if (!kAverage.matches(label) && !kMedial.matches(label)) return std::nullopt;

  const auto window = (kMedialWindow.matches(label) ? kMedialWindow : kWindow).find(label);
  return AverageMethod{
      .kind = kWeighted.matches(label)    ? Average::volume_weighted
              : kGeometric.matches(label) ? Average::geometric
                                          : Average::simple,
      .latest = window ? std::stoul(std::string(window->capture->substr(0, 3))) : 0,
      .drop_high = kMedial.matches(label) || kWithoutHigh.matches(label),
      .drop_low = kMedial.matches(label) || kWithoutLow.matches(label)};
}

}  // namespace ratecheck
