// Finds a field's figures by their keys. Each distinct key has one address here, so keys are
// compared and hashed as pointers.
#pragma once

#include <list>
#include <optional>
#include <span>
#include <unordered_set>
#include <vector>

#include "figure/flat_hash.h"
#include "recognise/figures.h"
#include "rules/language/value.h"

namespace ratecheck {

class FigureIndex {
 public:
  FigureIndex(const Schema& schema, const Figures& figures)
      : figures_(figures), fields_(schema.fields().size()) {}

  const Key* intern(const Key& key);

  // There is a key from `intern` for each dimension of the field.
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
  using FiguresByKeys = FlatMap<KeyList, FigureId>;
  struct FieldIndex {
    std::optional<FiguresByKeys> figures;
    std::list<Grouping> groupings;  // They must stay put, since their keys are lent out.
  };
  struct KeyHash {
    std::size_t operator()(const Key& key) const;
  };

  const FiguresByKeys& figures_of(const Field& field);
  static Grouping grouped(const FiguresByKeys& figures, std::size_t position,
                          const KeyList& sample);

  const Figures& figures_;
  std::unordered_set<Key, KeyHash> keys_;
  std::vector<FieldIndex> fields_;
};

}  // namespace ratecheck
