// Finds a field's figures by their keys. Each distinct key has one address here, so keys are
// compared and hashed as pointers.
#pragma once

#include <list>
#include <optional>
#include <set>
#include <span>
#include <vector>

#include "exhibit/figures.h"
#include "figure/flat_hash.h"

namespace ratecheck {

class FigureIndex {
 public:
  // One for each dimension of a field, from `intern`.
  using KeyList = std::vector<const Key*>;

  FigureIndex(const Schema& schema, const Figures& figures)
      : figures_(figures), fields_(schema.fields().size()) {}

  const Key* intern(const Key& key);

  std::optional<FigureId> find(const Field& field, const KeyList& keys);

  // In order, the keys at `position` of the figures that have the other keys. Null stands for any.
  std::span<const Key* const> keys_along(const Field& field, std::size_t position,
                                         const KeyList& keys);

 private:
  // The figures grouped by some of their keys.
  struct Grouping {
    std::size_t position = 0;
    KeyList sample;  // Null where the groups take any key.
    FlatMap<KeyList, KeyList> groups;
  };
  struct FieldIndex {
    FlatMap<KeyList, FigureId> figures;
    std::list<Grouping> groupings;  // They must stay put, since their keys are lent out.
  };

  FieldIndex& index_of(const Field& field);
  static Grouping grouped(const FieldIndex& index, std::size_t position, const KeyList& sample);

  const Figures& figures_;
  std::set<Key> keys_;
  std::vector<FieldIndex> fields_;
};

}  // namespace ratecheck
