#include "benchmarks/labels.h"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "support/files.h"

namespace ratecheck::benchmarks {

std::string spot_of(const Target& target) {
  const Place& place = target.place;
  std::string page =
      place.page->number > 0 ? std::to_string(place.page->number) : place.page->sheet;
  std::ranges::replace(page, ' ', '_');
  return fmt::format("{}{}{}:{}{}", page, page.empty() ? "" : "/", place.row->number, place.column,
                     target.offset ? fmt::format("+{}", *target.offset) : "");
}

Labels::Labels(const std::string& filing) {
  std::istringstream lines(
      testing::contents(testing::source_path("tests/benchmarks/model-labelled.txt")));
  std::filesystem::path file;
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string first;
    words >> first;
    if (first == "file") words >> file;
    if ((first != "derived" && first != "other") || *file.begin() != filing) continue;
    for (std::string spot; words >> spot;) derived_[{file.filename(), spot}] = first == "derived";
  }
}

std::optional<bool> Labels::is_derived(const Target& target) const {
  const auto label = derived_.find({target.place.document->file, spot_of(target)});
  if (label != derived_.end()) return label->second;
  return target.checked ? std::optional(target.recomputed) : std::nullopt;
}

}  // namespace ratecheck::benchmarks
