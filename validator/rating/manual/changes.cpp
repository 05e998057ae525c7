#include "rating/manual/changes.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "figure/strings.h"
#include "rating/manual/rate_key.h"

namespace ratecheck {
namespace {

constexpr std::size_t kUnpaired = kNpos;

// For each of the later, which of the earlier it is. The likest are paired first, and of equals
// those that come first. A likeness of 0 pairs nothing.
template <typename Likeness>
std::vector<std::size_t> pair_by(std::size_t earlier, std::size_t later, Likeness likeness_of) {
  std::vector<std::tuple<double, std::size_t, std::size_t>> candidates;
  for (std::size_t b = 0; b < later; ++b) {
    for (std::size_t a = 0; a < earlier; ++a) {
      if (const double alike = likeness_of(a, b); alike > 0) candidates.emplace_back(-alike, b, a);
    }
  }
  std::ranges::sort(candidates);
  std::vector<std::size_t> pairs(later, kUnpaired);
  std::set<std::size_t> taken;
  for (const auto& [rank, b, a] : candidates) {
    if (pairs[b] == kUnpaired && taken.insert(a).second) pairs[b] = a;
  }
  return pairs;
}

double share_of_smaller(const std::set<std::string>& a, const std::set<std::string>& b) {
  const auto shared =
      std::ranges::count_if(a, [&](const std::string& item) { return b.contains(item); });
  return shared == 0
             ? 0
             : static_cast<double>(shared) / static_cast<double>(std::min(a.size(), b.size()));
}

struct TableOutline {
  explicit TableOutline(const RateTable& table) {
    for (const RateColumn& column : table.columns) headings = joined(headings, column.name.words);
    for (const RateRow& row : table.rows) {
      keys.insert(code_of(row[0].text));
      last_cells.insert(code_of(row[0].text) + "|" + row.back().text);
    }
  }

  Words headings;
  std::set<std::string> keys;
  std::set<std::string> last_cells;
};

std::vector<std::size_t> pair_tables(const Manual& earlier, const Manual& later) {
  const std::vector<TableOutline> before(earlier.tables.begin(), earlier.tables.end());
  const std::vector<TableOutline> after(later.tables.begin(), later.tables.end());
  return pair_by(before.size(), after.size(), [&](std::size_t a, std::size_t b) {
    const RateTable& old_table = earlier.tables[a];
    const RateTable& table = later.tables[b];
    const double titles = old_table.name.words == table.name.words
                              ? 1
                              : likeness(old_table.name.telling, table.name.telling);
    const double headings = before[a].headings == after[b].headings
                                ? 1
                                : likeness(before[a].headings, after[b].headings);
    if (titles < 0.5 && headings < 1) return 0.0;
    const double keys = share_of_smaller(before[a].keys, after[b].keys);
    const double values = share_of_smaller(before[a].last_cells, after[b].last_cells);
    // A table may be retitled or regrouped, but not both at once.
    const bool is_same = titles < 0.5 ? values > 0.5 && table.rows.size() > 2
                                      : keys > 0.5 || (titles == 1 && headings >= 0.5);
    return is_same ? 3 * titles + headings + keys + values +
                         (old_table.reference == table.reference ? 1 : 0)
                   : 0.0;
  });
}

// A column that is a key in either edition is one in both.
struct ColumnPair {
  std::size_t before = kUnpaired;
  std::size_t after = kUnpaired;
  bool is_key = false;
};

std::vector<ColumnPair> pair_columns(const RateTable& before, const RateTable& after) {
  const bool is_same_width = before.columns.size() == after.columns.size();
  const auto is_key = [](const RateColumn& column) { return column.role == RateColumn::Role::key; };
  const auto places =
      pair_by(before.columns.size(), after.columns.size(), [&](std::size_t a, std::size_t b) {
        const RateColumn& old_column = before.columns[a];
        const RateColumn& column = after.columns[b];
        if (code_of(old_column.name.text) == code_of(column.name.text)) return 3.0;
        if (old_column.name.telling == column.name.telling) return 2.0;
        return a == b && ((is_key(old_column) && is_key(column)) ||
                          (is_same_width && after.number_columns().size() == 1))
                   ? 1.0
                   : 0.0;
      });
  std::vector<ColumnPair> pairs;
  pairs.reserve(places.size());
  for (std::size_t b = 0; b < places.size(); ++b) {
    pairs.push_back({places[b], b,
                     is_key(after.columns[b]) ||
                         (places[b] != kUnpaired && is_key(before.columns[places[b]]))});
  }
  for (std::size_t a = 0; a < before.columns.size(); ++a) {
    if (std::ranges::count(places, a) == 0)
      pairs.push_back({a, kUnpaired, is_key(before.columns[a])});
  }
  return pairs;
}

TablePair pair_cells(const RateTable* old_table, const RateTable* table) {
  static const RateTable kNone;
  const RateTable& before = old_table != nullptr ? *old_table : kNone;
  const RateTable& after = table != nullptr ? *table : kNone;
  const std::vector<ColumnPair> columns = pair_columns(before, after);
  const auto cell_at = [](const RateRow* row, std::size_t column) {
    return row == nullptr || column == kUnpaired || (*row)[column].text.empty() ? nullptr
                                                                                : &(*row)[column];
  };
  const auto key_of = [&](const RateRow& row, std::size_t ColumnPair::* side) {
    std::string key;
    for (const ColumnPair& column : columns) {
      if (const RateCell* cell = column.is_key ? cell_at(&row, column.*side) : nullptr)
        key += code_of(cell->text) + "|";
    }
    return key;
  };
  TablePair pair{old_table, table};
  const auto add_row = [&](const RateRow* old_row, const RateRow* row) {
    const std::string label =
        row != nullptr ? after.label_of_row(*row) : before.label_of_row(*old_row);
    for (const ColumnPair& column : columns) {
      const CellPair cells{
          label,
          column.after != kUnpaired ? &after.columns[column.after] : &before.columns[column.before],
          cell_at(old_row, column.before), cell_at(row, column.after)};
      if (!column.is_key && (cells.before != nullptr || cells.after != nullptr))
        pair.cells.push_back(cells);
    }
  };
  std::multimap<std::string, const RateRow*> old_rows;
  for (const RateRow& row : before.rows) old_rows.emplace(key_of(row, &ColumnPair::before), &row);
  std::set<const RateRow*> kept;
  for (const RateRow& row : after.rows) {
    const auto [found, end] = old_rows.equal_range(key_of(row, &ColumnPair::after));
    add_row(found == end ? nullptr : found->second, &row);
    if (found != end) kept.insert(old_rows.extract(found).mapped());
  }
  for (const RateRow& row : before.rows) {
    if (!kept.contains(&row)) add_row(&row, nullptr);
  }
  return pair;
}

// Where lines and pages break is no change, so sentences are sought in the whole text.
std::string sentences_missing_from(const ManualRule& other, const ManualRule& rule) {
  std::string whole;
  for (const ManualSentence& sentence : other.sentences) whole += code_of(sentence.text);
  std::string missing;
  for (const ManualSentence& sentence : rule.sentences) {
    if (!contains(whole, code_of(sentence.text))) append_words(missing, sentence.text);
  }
  return missing;
}

std::vector<RuleChange> rule_changes(const Manual& earlier, const Manual& later) {
  static const ManualRule kNone;
  const auto pairs =
      pair_by(earlier.rules.size(), later.rules.size(), [&](std::size_t a, std::size_t b) {
        const ManualRule& before = earlier.rules[a];
        const ManualRule& after = later.rules[b];
        const double titles = before.title == after.title ? 1
                              : before.number == after.number
                                  ? likeness(words_in(before.title), words_in(after.title))
                                  : 0;
        return titles < 0.5 ? 0.0 : titles + (before.number == after.number ? 0.25 : 0);
      });
  std::vector<RuleChange> changes;
  for (std::size_t b = 0; b < pairs.size(); ++b) {
    const ManualRule& after = later.rules[b];
    const ManualRule& before = pairs[b] == kUnpaired ? kNone : earlier.rules[pairs[b]];
    RuleChange change{pairs[b] == kUnpaired ? ChangeKind::added : ChangeKind::changed, &after,
                      sentences_missing_from(after, before), sentences_missing_from(before, after)};
    if (!change.added.empty() || !change.removed.empty()) changes.push_back(std::move(change));
  }
  for (std::size_t a = 0; a < earlier.rules.size(); ++a) {
    const ManualRule& before = earlier.rules[a];
    if (std::ranges::count(pairs, a) == 0 && !before.sentences.empty())
      changes.push_back({ChangeKind::removed, &before, sentences_missing_from(kNone, before)});
  }
  return changes;
}

}  // namespace

std::string_view name_of(ChangeKind kind) {
  return std::array{"changed", "added", "removed"}[static_cast<std::size_t>(kind)];
}

std::optional<ChangeKind> CellPair::kind() const {
  if (before == nullptr) return ChangeKind::added;
  if (after == nullptr) return ChangeKind::removed;
  const bool is_same = before->number && after->number
                           ? before->number->value == after->number->value
                           : code_of(before->text) == code_of(after->text);
  return is_same ? std::nullopt : std::optional(ChangeKind::changed);
}

std::optional<double> CellPair::change() const {
  if (before == nullptr || after == nullptr || !before->number || !after->number ||
      before->number->value == 0)
    return std::nullopt;
  return after->number->value / before->number->value - 1;
}

std::vector<const CellPair*> TablePair::changes() const {
  std::vector<const CellPair*> found;
  for (const CellPair& cell : cells) {
    if (cell.kind()) found.push_back(&cell);
  }
  return found;
}

std::size_t ManualChanges::count(ChangeKind kind) const {
  std::size_t total = 0;
  for (const TablePair& table : tables)
    total += static_cast<std::size_t>(std::ranges::count(table.cells, kind, &CellPair::kind));
  return total;
}

ManualChanges changes_between(const Manual& earlier, const Manual& later) {
  const std::vector<std::size_t> pairs = pair_tables(earlier, later);
  ManualChanges changes{.rules = rule_changes(earlier, later)};
  for (std::size_t b = 0; b < pairs.size(); ++b)
    changes.tables.push_back(
        pair_cells(pairs[b] == kUnpaired ? nullptr : &earlier.tables[pairs[b]], &later.tables[b]));
  for (std::size_t a = 0; a < earlier.tables.size(); ++a) {
    if (std::ranges::count(pairs, a) == 0)
      changes.tables.push_back(pair_cells(&earlier.tables[a], nullptr));
  }
  return changes;
}

}  // namespace ratecheck
