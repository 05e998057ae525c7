#include "rules/language/figure_index.h"

#include <algorithm>
#include <cmath>

namespace ratecheck {

const Key* FigureIndex::intern(const Key& key) {
  // It has no place in an order, and no figure has it.
  static const Key kUndefined{NAN};
  if (std::isnan(key.number)) return &kUndefined;
  return &*keys_.insert(key).first;
}

std::size_t FigureIndex::KeyHash::operator()(const Key& key) const {
  return key.text.empty() ? std::hash<double>{}(key.number) : std::hash<std::string>{}(key.text);
}

const FigureIndex::FiguresByKeys& FigureIndex::figures_of(const Field& field) {
  std::optional<FiguresByKeys>& figures = fields_[field.index].figures;
  if (figures) return *figures;
  figures.emplace();
  for (const auto& [keys, id] : figures_.of(field)) {
    KeyList interned;
    for (const Key& key : keys) interned.push_back(intern(key));
    figures->emplace(interned, id);
  }
  return *figures;
}

std::optional<FigureId> FigureIndex::find(const Field& field, const KeyList& keys) {
  const FiguresByKeys& figures = figures_of(field);
  const auto found = figures.find(keys);
  return found == figures.end() ? std::nullopt : std::optional(found->second);
}

FigureIndex::Grouping FigureIndex::grouped(const FiguresByKeys& figures, std::size_t position,
                                           const KeyList& sample) {
  Grouping grouping{position, sample};
  KeyList shared = sample;
  for (const auto& [keys, id] : figures) {
    for (std::size_t i = 0; i < sample.size(); ++i)
      shared[i] = sample[i] == nullptr ? nullptr : keys[i];
    grouping.groups[shared].push_back(keys[position]);
  }
  for (auto group = grouping.groups.begin(); group != grouping.groups.end(); ++group) {
    KeyList& keys = group.value();
    std::ranges::sort(keys);
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    std::ranges::sort(keys, [](const Key* a, const Key* b) { return *a < *b; });
  }
  return grouping;
}

std::span<const Key* const> FigureIndex::keys_along(const Field& field, std::size_t position,
                                                    const KeyList& keys) {
  const FiguresByKeys& figures = figures_of(field);
  FieldIndex& index = fields_[field.index];
  const auto is_set = [](const Key* key) { return key != nullptr; };
  const auto known = std::ranges::find_if(index.groupings, [&](const Grouping& grouping) {
    return grouping.position == position &&
           std::ranges::equal(grouping.sample, keys, {}, is_set, is_set);
  });
  const auto& groups = known == index.groupings.end()
                           ? index.groupings.emplace_back(grouped(figures, position, keys)).groups
                           : known->groups;
  const auto group = groups.find(keys);
  return group == groups.end() ? std::span<const Key* const>() : std::span(group->second);
}

}  // namespace ratecheck
