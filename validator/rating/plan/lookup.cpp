#include "rating/plan/lookup.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "figure/strings.h"
#include "rating/manual/coverage_cells.h"
#include "rating/plan/column_keys.h"

namespace ratecheck {
namespace {

using Role = RateColumn::Role;

Between between_of(const Step& step) {
  if (step.between == "interpolate") return Between::interpolate;
  if (step.between == "next-lower") return Between::next_lower;
  return step.between == "next-higher" ? Between::next_higher : Between::none;
}

std::string headings_of(const RateTable& table, const std::vector<std::size_t>& columns) {
  std::vector<std::string> names;
  names.reserve(columns.size());
  for (const std::size_t i : columns)
    names.push_back(fmt::format("\"{}\"", table.columns[i].name.text));
  return fmt::to_string(fmt::join(names, ", "));
}

std::vector<std::size_t> all_columns_of(const RateTable& table) {
  std::vector<std::size_t> all(table.columns.size());
  std::iota(all.begin(), all.end(), 0);
  return all;
}

// A few of a long heading's words will do, if they are in no other.
std::size_t column_called(const RateTable& table, const Name& name) {
  std::vector<std::size_t> found = all_columns_of(table);
  const auto same = std::ranges::find_if(
      found, [&](std::size_t i) { return table.columns[i].name.words == name.words; });
  if (same != found.end()) return *same;
  std::erase_if(found,
                [&](std::size_t i) { return !includes(table.columns[i].name.words, name.words); });
  if (found.size() > 1)
    std::erase_if(found, [&](std::size_t i) { return table.columns[i].role == Role::value; });
  if (found.size() == 1) return found[0];
  throw std::invalid_argument(fmt::format("{} has no one column \"{}\". It has {}",
                                          table.spoken_name(), name.text,
                                          headings_of(table, all_columns_of(table))));
}

BookColumns::HasValue has_key(const RateTable& table, std::size_t column) {
  std::set<std::string_view> printed;
  for (const RateRow& row : table.rows) printed.insert(row[column].text);
  return [keys = std::vector<RateKey>(printed.begin(), printed.end())](const RiskValue& value) {
    const KeyValue wanted(value.text,
                          value.is_number() ? std::optional(value.number) : std::nullopt,
                          value.is_percent);
    // An amount may lie between two rows.
    const auto lies = [&](auto side) {
      return std::ranges::any_of(keys, [&](const RateKey& key) {
        return key.point() && side(*key.point(), value.number);
      });
    };
    return std::ranges::any_of(
               keys,
               [&](const RateKey& key) { return key.match(wanted) > RateKey::Match::anything; }) ||
           (lies(std::less()) && lies(std::greater()));
  };
}

}  // namespace

std::vector<std::pair<std::string_view, std::string_view>> assignments_in(std::string_view text) {
  std::vector<std::pair<std::string_view, std::string_view>> assignments;
  for (const std::string_view part : split(text, ';')) {
    const std::size_t sign = part.find('=');
    if (!trim(part).empty())
      assignments.emplace_back(trim(part.substr(0, sign)),
                               trim(sign == kNpos ? part : part.substr(sign + 1)));
  }
  return assignments;
}

Lookup::Lookup(const Step& step, const LookupScope& scope)
    : table_(scope.manual.table(step.table)),
      vocabulary_(scope.vocabulary),
      coverage_(scope.coverage) {
  const std::vector<std::size_t> keys = bind_keys(step, scope);
  const auto coverage_key = coverage_key_of(table_, coverage_, vocabulary_);
  std::vector<const RateRow*> rows = rows_for(table_, coverage_, vocabulary_);
  if (coverage_key && std::ranges::count(keys, *coverage_key) > 0) {
    rows.clear();
    for (const RateRow& row : table_.rows) rows.push_back(&row);
  }
  if (rows.empty()) {
    throw std::invalid_argument(
        fmt::format("{} has no row for \"{}\". Leave it out with `for`, or give `keys`",
                    table_.spoken_name(), coverage_.text));
  }
  std::shared_ptr<RowFinder>& finder = scope.finders[{&step, rows}];
  if (!finder)
    finder =
        std::make_shared<RowFinder>(table_, rows, keys, between_of(step), step.beyond == "or-part");
  finder_ = finder;
  bind_columns(step, scope);
  depends_on_risk_ =
      !column_keys_.empty() || !step.keys.empty() || keys_.size() > (step.row.empty() ? 0 : 1);
  for (const RateRow& row : table_.rows) {
    for (const RateCell& cell : row)
      cells_.push_back({cell.number ? amount_of(*cell.number) : RiskValue().number, cell.text});
  }
}

std::vector<std::size_t> Lookup::bind_keys(const Step& step, const LookupScope& scope) {
  std::map<std::size_t, Evaluate> given;  // Null for a key that is to be passed over.
  if (!step.row.empty())
    given[0] = [&step](Risk&) { return value_of_text(step.row, RiskValue::kNoColumn); };
  for (const auto& [key, expression] : assignments_in(step.keys)) {
    given[column_called(table_, Name(key, vocabulary_))] =
        expression == "*" ? nullptr : compile_expression(expression, scope.names);
  }
  const auto coverage_key = coverage_key_of(table_, coverage_, vocabulary_);
  std::vector<std::size_t> keys;
  for (std::size_t i = 0; i < table_.columns.size(); ++i) {
    const RateColumn& column = table_.columns[i];
    if (!given.contains(i) && (column.role == Role::value || i == coverage_key ||
                               is_one_labelled_row(table_, vocabulary_)))
      continue;
    const Evaluate key =
        given.contains(i)
            ? given[i]
            : key_from_book(column.name, scope, column.role == Role::key, has_key(table_, i));
    if (!key) continue;
    keys.push_back(i);
    keys_.push_back(key);
  }
  return keys;
}

Evaluate Lookup::key_from_book(const Name& key, const LookupScope& scope, bool is_needed,
                               const BookColumns::HasValue& has) {
  if (Evaluate own = scope.defined(key)) return own;
  const auto column = is_needed
                          ? scope.book.nearest(key, table_.name, coverage_, book_columns_, has)
                          : scope.book.named(key);
  if (column) {
    book_columns_.insert(*column);
    const bool is_cover = key.is(concepts::kAmountInsured) || key.is(concepts::kDeductible) ||
                          key.letter != 0 ||
                          (table_.name.is(concepts::kLimit) && table_.columns.size() == 2);
    if (is_cover && !has({.text = "None"}))
      options_[*column] = key.is(concepts::kDeductible) && has({.number = 0, .text = "0"});
    return [index = *column](Risk& risk) { return risk.cells[index]; };
  }
  if (!is_needed) return nullptr;
  if (Evaluate assigned = key_from_table(key, scope)) return assigned;
  return [](Risk&) { return RiskValue{.column = RiskValue::kAbsent}; };
}

// A book may have the ZIP code, and leave the territory to the manual's table of them.
Evaluate Lookup::key_from_table(const Name& key, const LookupScope& scope) const {
  for (const RateTable& table : scope.manual.tables) {
    const std::vector<std::size_t> keys = table.columns_that_are(Role::key);
    const auto gives_key = [&](const RateColumn& column) {
      return column.role != Role::key && !key.telling.empty() && column.name.telling == key.telling;
    };
    const auto column = std::ranges::find_if(table.columns, gives_key);
    // A table of two keys names what it gives only in its title.
    const bool is_titled_so = table.number_columns().empty() && !key.telling.empty() &&
                              includes(table.name.words, key.telling);
    if (&table == &table_ || (column == table.columns.end() && !is_titled_so) || keys.size() != 1 ||
        !scope.book.nearest(table.columns[keys[0]].name, {}, {}, {}, has_key(table, keys[0])))
      continue;
    const auto step = std::make_shared<Step>(Step{
        .table = table.reference,
        .column = column == table.columns.end() ? "" : fmt::format("'{}'", column->name.text)});
    return [step, lookup = std::make_shared<Lookup>(*step, scope)](Risk& risk) {
      return (*lookup)(risk, nullptr);
    };
  }
  return nullptr;
}

void Lookup::bind_columns(const Step& step, const LookupScope& scope) {
  if (!step.column.empty()) {
    columns_ = all_columns_of(table_);
    column_keys_ = compile_expressions(step.column, scope.names);
    return;
  }
  const std::vector<std::size_t> numbers = table_.number_columns();
  columns_ = columns_for(table_, numbers.empty() ? table_.columns_that_are(Role::value) : numbers,
                         coverage_, vocabulary_);
  if (columns_.empty()) {
    throw std::invalid_argument(fmt::format("{} has no column for \"{}\". It has {}",
                                            table_.spoken_name(), coverage_.text,
                                            headings_of(table_, numbers)));
  }
  // A table may print a credit beside the factor that gives it.
  const auto is_factor = [&](std::size_t i) {
    return table_.columns[i].name.is(concepts::kRatingFactor);
  };
  if (std::ranges::count_if(columns_, is_factor) == 1)
    std::erase_if(columns_, std::not_fn(is_factor));
  if (columns_.size() > 1 && !bind_yes_or_no(scope)) bind_across(scope);
}

// "Owner Occupied" beside "Not Owner Occupied" is chosen by a yes or a no.
bool Lookup::bind_yes_or_no(const LookupScope& scope) {
  if (columns_.size() != 2) return false;
  std::array names{&table_.columns[columns_[0]].name, &table_.columns[columns_[1]].name};
  if (names[0]->words.size() > names[1]->words.size()) std::swap(names[0], names[1]);
  if (names[1]->words != joined({"not"}, names[0]->words) &&
      names[1]->words != joined({"non"}, names[0]->words))
    return false;
  const auto flag = scope.book.flag_for(*names[0]);
  if (!flag) return false;
  column_keys_.emplace_back([names, column = flag->column](Risk& risk) {
    return RiskValue{.text = names[truth_of(risk.cells[column]) ? 0 : 1]->text};
  });
  return true;
}

// Each level of the headings that tells the columns apart is a key.
void Lookup::bind_across(const LookupScope& scope) {
  const std::vector<std::string>& levels = table_.columns[columns_[0]].levels;
  const auto has_levels = [&](std::size_t i) {
    return table_.columns[i].levels.size() == levels.size();
  };
  const std::size_t count =
      std::ranges::all_of(columns_, has_levels) ? std::max<std::size_t>(levels.size(), 1) : 1;
  const Name across = key_across(table_, columns_, coverage_, vocabulary_);
  for (std::size_t level = 0; level < count; ++level) {
    std::vector<RateColumn> headings;
    for (const std::size_t i : columns_) {
      const RateColumn& column = table_.columns[i];
      headings.push_back(count == 1 ? column : RateColumn{.levels = {column.levels[level]}});
    }
    const auto is_as_first = [&](const RateColumn& other) {
      return other.levels == headings[0].levels;
    };
    if (count > 1 && std::ranges::all_of(headings, is_as_first)) continue;
    if (count > 1) levels_.push_back(level);
    column_keys_.push_back(key_from_book(across, scope, true, [&](const RiskValue& value) {
      return std::ranges::any_of(headings, [&](const RateColumn& one) {
        return heading_rank(one, value, vocabulary_) > 1;
      });
    }));
  }
  if (column_keys_.empty())
    column_keys_.emplace_back([](Risk&) { return RiskValue{.column = RiskValue::kAbsent}; });
}

std::size_t Lookup::column_for(Risk& risk) {
  if (column_keys_.empty()) return columns_[0];
  values_.clear();
  for (const Evaluate& key : column_keys_) values_.push_back(key(risk));
  const Question asked = question_of(values_);
  const auto known = known_columns_.find(asked);
  if (known != known_columns_.end()) return known->second;
  constexpr std::size_t kMostRemembered = 20'000;
  if (known_columns_.size() == kMostRemembered) known_columns_.clear();
  const std::size_t column = column_named(values_);
  return known_columns_[asked] = column;
}

std::size_t Lookup::column_named(std::span<const RiskValue> values) const {
  std::vector<std::size_t> left = columns_;
  for (const RiskValue& value : values) {
    if (value.list != nullptr)
      throw Unratable(value.column,
                      fmt::format("a list heads no column of {}", table_.spoken_name()));
    if (value.column == RiskValue::kAbsent) {
      throw Unratable(
          table_.name.text,
          fmt::format("no column of the book chooses among {} in {}. Give the step a `column`",
                      headings_of(table_, left), table_.spoken_name()));
    }
    if (value.is_blank())
      throw Unratable(value.column,
                      fmt::format("it is blank, and {} needs it", table_.spoken_name()));
    std::map<std::size_t, int> ranks;
    int best = 1;
    for (const std::size_t i : left) {
      const RateColumn& column = table_.columns[i];
      const auto position = static_cast<std::size_t>(&value - values.data());
      ranks[i] = heading_rank(
          levels_.empty() ? column : RateColumn{.levels = {column.levels[levels_[position]]}},
          value, vocabulary_);
      best = std::max(best, ranks[i]);
    }
    std::erase_if(left, [&](std::size_t i) { return ranks[i] < best; });
    if (left.empty())
      throw Unratable(value.column, fmt::format("\"{}\" heads no column of {}", value.shown(),
                                                table_.spoken_name()));
  }
  if (left.size() > 1) left = columns_for(table_, left, coverage_, vocabulary_);
  if (left.size() == 1) return left[0];
  throw Unratable(values.back().column,
                  fmt::format("\"{}\" heads no one column of {} for {}", values.back().shown(),
                              table_.spoken_name(), coverage_.text));
}

const RateCell& Lookup::cell_at(const RateRow& row, std::size_t column) const {
  const RateCell& cell = row[column];
  if (cell.number || (!table_.columns[column].has_numbers && !cell.text.empty())) return cell;
  throw Unratable(values_.empty() ? RiskValue::kNoColumn : values_.back().column,
                  fmt::format("{} has {} for {} under {}", table_.spoken_name(),
                              cell.text.empty() ? "a blank" : fmt::format("\"{}\"", cell.text),
                              table_.label_of_row(row), table_.columns[column].name.text));
}

RiskValue Lookup::operator()(Risk& risk, std::string* source) {
  if (same_for_all_ != nullptr && source == nullptr) return *same_for_all_;
  const std::size_t column = column_for(risk);
  values_.clear();
  for (const Evaluate& key : keys_) values_.push_back(key(risk));
  const FoundRows found = finder_->find(values_);
  const auto value_in = [&](const RateRow* row) -> const RiskValue& {
    return cells_[static_cast<std::size_t>(row - table_.rows.data()) * table_.columns.size() +
                  column];
  };
  const RateCell& cell = cell_at(*found.row, column);
  if (found.rival != nullptr && (*found.rival)[column].text != cell.text) {
    throw Unratable(values_.empty() ? RiskValue::kNoColumn : values_.back().column,
                    fmt::format("{} has two rows for it: {} gives {}, and {} gives {}",
                                table_.spoken_name(), table_.label_of_row(*found.row), cell.text,
                                table_.label_of_row(*found.rival), (*found.rival)[column].text));
  }
  const RateRow* other = found.higher != nullptr ? found.higher : found.additional;
  if (source != nullptr) {
    std::string row = table_.label_of_row(*found.row);
    if (other != nullptr)
      row += fmt::format(" {} {}", other == found.higher ? "towards" : "and",
                         table_.label_of_row(*other));
    *source = fmt::format("{} ({})", cell_label(row, table_.columns[column]),
                          locate(cell.place, "").where());
  }
  const RiskValue& value = value_in(found.row);
  if (other == nullptr) {
    if (!depends_on_risk_) same_for_all_ = &value;
    return value;
  }
  cell_at(*other, column);
  const Amount step = value_in(other).number - (other == found.higher ? value.number : 0);
  return {value.number + found.times * step};
}

}  // namespace ratecheck
