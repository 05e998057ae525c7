#include "recognise/own_coverages.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "figure/characters.h"

namespace ratecheck {
namespace {

// A longer list is of territories or classes.
constexpr std::size_t kMostCoverages = 12;

struct CoverageList {
  std::set<std::string> known;
  std::map<std::string, std::string> unknown;  // Each with the coverage that its subtotal names.
};

bool could_name_a_coverage(const std::string& label, const Meaning& meaning) {
  return std::ranges::count_if(label, is_letter) > 1 && meaning.concepts.empty() &&
         is_letter(label[0]) && !meaning.period && !meaning.age_span;
}

CoverageList coverages_along(const std::vector<TableLine>& quantities,
                             const std::vector<TableLine>& positions) {
  const auto is_indication = [](const TableLine& line) {
    return !line.is_label && line.is(concepts::kIndication);
  };
  const auto lists_classes = [](const TableLine& line) {
    return line.is_label && line.is(concepts::kClassKey);
  };
  if (std::ranges::none_of(quantities, is_indication) ||
      std::ranges::any_of(quantities, lists_classes))
    return {};
  CoverageList list;
  std::vector<std::string> since_total;
  for (const TableLine& line : positions) {
    if (line.role == TableLine::Role::total && !line.period) {
      for (const std::string& part : std::exchange(since_total, {}))
        list.unknown[part] = line.meaning.coverage();
    }
    if (line.is_label || line.role != TableLine::Role::data) continue;
    const std::string& label = line.period ? line.group : line.label;
    const Meaning& meaning = line.period ? line.group_meaning : line.meaning;
    if (meaning.is_coverage) {
      list.known.insert(label);
    } else if (could_name_a_coverage(label, meaning)) {
      list.unknown.try_emplace(label);
      since_total.push_back(label);
    }
  }
  const std::size_t count = list.known.size() + list.unknown.size();
  return count > 1 && count <= kMostCoverages ? list : CoverageList();
}

// "Owners (HO-3)" may elsewhere be "Owners" or "HO-3".
std::vector<std::string> spellings_of(const std::string& name) {
  std::vector<std::string> spellings{name};
  const auto bracket = name.find(" (");
  if (bracket == std::string::npos || !name.ends_with(')')) return spellings;
  spellings.push_back(name.substr(0, bracket));
  spellings.push_back(name.substr(bracket + 2, name.size() - bracket - 3));
  return spellings;
}

}  // namespace

bool add_own_coverages(std::span<const Table> tables, Vocabulary& vocabulary) {
  CoverageList all;
  for (const Table& table : tables) {
    for (CoverageList list :
         {coverages_along(table.columns, table.rows), coverages_along(table.rows, table.columns)}) {
      all.known.merge(list.known);
      all.unknown.merge(list.unknown);
    }
  }
  bool any = !all.unknown.empty();
  for (const auto& [name, parent] : all.unknown)
    vocabulary.add_coverage(spellings_of(name), parent);
  for (const std::string& name : all.known) any = vocabulary.let_start_labels(name) || any;
  return any;
}

}  // namespace ratecheck
