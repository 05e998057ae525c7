#include "recognise/own_coverages.h"

#include <algorithm>
#include <set>
#include <utility>

#include "figure/characters.h"

namespace ratecheck {
namespace {

// A longer list is of territories or classes.
constexpr std::size_t kMostCoverages = 12;

bool could_name_a_coverage(const std::string& label, const Meaning& meaning) {
  return std::ranges::count_if(label, is_letter) > 1 && meaning.concepts.empty() &&
         is_letter(label[0]) && !meaning.period && !meaning.age_span;
}

void add_own_coverages(const std::vector<TableLine>& quantities,
                       const std::vector<TableLine>& positions,
                       std::map<std::string, std::string>& found) {
  const auto is_indication = [](const TableLine& line) {
    return !line.is_label && line.is(concepts::kIndication);
  };
  const auto lists_classes = [](const TableLine& line) {
    return line.is_label && line.is(concepts::kClassKey);
  };
  if (std::ranges::none_of(quantities, is_indication) ||
      std::ranges::any_of(quantities, lists_classes))
    return;
  std::set<std::string> known;
  std::map<std::string, std::string> unknown;
  std::vector<std::string> since_total;
  for (const TableLine& line : positions) {
    if (line.role == TableLine::Role::total && !line.period) {
      for (const std::string& part : std::exchange(since_total, {}))
        unknown[part] = line.meaning.coverage();
    }
    if (line.is_label || line.role != TableLine::Role::data) continue;
    const std::string& label = line.period ? line.group : line.label;
    const Meaning& meaning = line.period ? line.group_meaning : line.meaning;
    if (!meaning.coverages.empty()) {
      known.insert(label);
    } else if (could_name_a_coverage(label, meaning)) {
      unknown.try_emplace(label);
      since_total.push_back(label);
    }
  }
  const std::size_t count = known.size() + unknown.size();
  if (count > 1 && count <= kMostCoverages) found.merge(unknown);
}

}  // namespace

std::map<std::string, std::string> own_coverages_in(std::span<const Table> tables) {
  std::map<std::string, std::string> found;
  for (const Table& table : tables) {
    add_own_coverages(table.columns, table.rows, found);
    add_own_coverages(table.rows, table.columns, found);
  }
  return found;
}

std::vector<std::string> spellings_of(const std::string& name) {
  std::vector<std::string> spellings{name};
  const auto bracket = name.find(" (");
  if (bracket == std::string::npos || !name.ends_with(')')) return spellings;
  spellings.push_back(name.substr(0, bracket));
  spellings.push_back(name.substr(bracket + 2, name.size() - bracket - 3));
  return spellings;
}

}  // namespace ratecheck
