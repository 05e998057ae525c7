#include "engine/language/figure_index.h"

#include <algorithm>
#include <cmath>

namespace ratecheck {

const Key* FigureIndex::intern(const Key& key) {
  // It has no place in an order, and no figure has it.
  static const Key kUndefined{NAN};
  return std::isnan(key.number) ? &kUndefined : &*keys_.insert(key).first;
}

FigureIndex::FieldIndex& FigureIndex::index_of(const Field& field) {
  FieldIndex& index = fields_[field.index];
  if (!index.figures.empty()) return index;
  index.figures.reserve(figures_.of(field).size());
  for (const auto& [keys, id] : figures_.of(field)) {
    KeyList interned;
    interned.reserve(keys.size());
    for (const Key& key : keys) interned.push_back(intern(key));
    index.figures.emplace(std::move(interned), id);
  }
  return index;
}

std::optional<FigureId> FigureIndex::find(const Field& field, const KeyList& keys) {
  const auto& figures = index_of(field).figures;
  const auto found = figures.find(keys);
  return found == figures.end() ? std::nullopt : std::optional(found->second);
}

FigureIndex::Grouping FigureIndex::grouped(const FieldIndex& index, std::size_t position,
                                           const KeyList& sample) {
  Grouping grouping{position, sample};
  KeyList shared = sample;
  for (const auto& [keys, id] : index.figures) {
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
  FieldIndex& index = index_of(field);
  const auto is_set = [](const Key* key) { return key != nullptr; };
  const auto known = std::ranges::find_if(index.groupings, [&](const Grouping& grouping) {
    return grouping.position == position &&
           std::ranges::equal(grouping.sample, keys, {}, is_set, is_set);
  });
  const auto& groups = known == index.groupings.end()
                           ? index.groupings.emplace_back(grouped(index, position, keys)).groups
                           : known->groups;
  const auto group = groups.find(keys);
  return group == groups.end() ? std::span<const Key* const>() : group->second;
}

}  // namespace ratecheck
