// What differs between two editions of a manual.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rating/manual/manual.h"

namespace ratecheck {

enum class ChangeKind { changed, added, removed };

std::string_view name_of(ChangeKind kind);

// A cell of either edition or of both, changed or not.
struct CellPair {
  std::string row;
  const RateColumn* column = nullptr;
  const RateCell* before = nullptr;  // Null for a blank, as is `after`.
  const RateCell* after = nullptr;

  // "Territory 3 under Collision"
  std::string label() const { return cell_label(row, *column); }
  // Nothing if it is the same. 1.0 and 1.00 are.
  std::optional<ChangeKind> kind() const;
  // As a fraction of the old figure.
  std::optional<double> change() const;
};

struct TablePair {
  const RateTable* before = nullptr;  // Null for a new table, as `after` is for a withdrawn one.
  const RateTable* after = nullptr;
  std::vector<CellPair> cells;

  const RateTable& either() const { return after != nullptr ? *after : *before; }
  std::vector<const CellPair*> changes() const;
};

struct RuleChange {
  ChangeKind kind = ChangeKind::changed;
  const ManualRule* rule = nullptr;  // The later, unless it was removed.
  std::string removed;               // The sentences that only the earlier has.
  std::string added;
};

// It points into the two manuals.
struct ManualChanges {
  std::vector<TablePair> tables;
  std::vector<RuleChange> rules;

  std::size_t count(ChangeKind kind) const;  // Of cells.
};

ManualChanges changes_between(const Manual& earlier, const Manual& later);

}  // namespace ratecheck
