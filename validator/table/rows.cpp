#include "table/rows.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <utility>

#include "figure/characters.h"
#include "figure/strings.h"
#include "vocabulary/label.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using Role = TableLine::Role;

constexpr std::size_t kLongestBareTag = 2;
constexpr std::size_t kShortestLabelAfterBareTag = 4;

// "4" or "b" in a cell of its own, before the words of a label.
bool is_bare_tag(const std::string& first, const std::string& next) {
  const auto is_letter_or_digit = [](char c) { return is_letter(c) || is_digit(c); };
  return !first.empty() && first.size() <= kLongestBareTag &&
         std::ranges::all_of(first, is_letter_or_digit) &&
         next.size() >= kShortestLabelAfterBareTag && !period_named_by(next) &&
         !split_tag(first + ".").first.empty();
}

// Which stub columns are dimensions that several rows share, and which one holds the period.
struct Stubs {
  std::set<std::size_t> grouping;
  std::optional<std::size_t> periods;
};

bool groups_rows(const Draft& draft, std::size_t column) {
  if (heads_line_numbers(draft.columns[column].label)) return false;
  std::set<std::string> values;
  std::size_t filled = 0;
  for (const DraftRow& row : draft.rows) {
    const auto stub = std::ranges::find(row.stubs, column, &DraftRow::Stub::column);
    if (stub == row.stubs.end() || row.stubs.size() < 2) continue;
    const bool numbers_line =
        !split_tag(stub->text).first.empty() ||
        (stub + 1 != row.stubs.end() && is_bare_tag(stub->text, (stub + 1)->text));
    if (numbers_line) continue;
    values.insert(stub->text);
    ++filled;
  }
  const bool has_blanks = filled < draft.rows.size();
  return !values.empty() && draft.rows.size() > 1 &&
         2 * (values.size() + (has_blanks ? 1 : 0)) <= draft.rows.size() + 2 &&
         (has_blanks || values.size() < filled);
}

Stubs stubs_of(const Draft& draft) {
  Stubs stubs;
  const std::size_t count = draft.stub_columns();
  for (std::size_t column = 0; count > 1 && column < count && !stubs.periods; ++column) {
    std::size_t filled = 0;
    std::size_t periods = 0;
    for (const DraftRow& row : draft.rows) {
      const auto stub = std::ranges::find(row.stubs, column, &DraftRow::Stub::column);
      filled += stub != row.stubs.end() ? 1U : 0U;
      periods += stub != row.stubs.end() && period_named_by(stub->text) ? 1U : 0U;
    }
    if (periods > 1 && 2 * periods >= filled) stubs.periods = column;
  }
  for (std::size_t column = 0; column < count; ++column) {
    if (column == stubs.periods.value_or(count - 1)) continue;
    if (groups_rows(draft, column)) {
      stubs.grouping.insert(column);
    } else if (!stubs.periods) {
      break;
    }
  }
  return stubs;
}

class RowReader {
 public:
  RowReader(const Draft& draft, const Vocabulary& vocabulary)
      : stubs_(stubs_of(draft)),
        vocabulary_(vocabulary),
        has_line_numbers_(heads_line_numbers(draft.columns[0].label)) {}

  // The coverages of each year stand together, instead of the years of each coverage.
  bool is_by_period_first() const {
    return stubs_.periods && !stubs_.grouping.empty() &&
           *stubs_.grouping.rbegin() > *stubs_.periods;
  }

  TableLine read(const DraftRow& row) {
    TableLine line{.place = row.place, .closing_figure = row.body.closing_figure};
    std::vector<std::string> parts = take_group(row, line);
    std::string period = period_in(row, line);
    if (line.group.empty() && period.empty() && parts.size() == 1)
      period = take_coverage(parts[0], line);
    if (parts.empty() && !period.empty()) parts.push_back(period);
    take_tag(parts, line);
    take_line_above(row, period, parts, line);
    number_under_parent(line);

    std::string words;
    for (std::string& part : parts) {
      // A dash that ends the words only leads to the figure.
      if (part.ends_with(" -") && part.size() > 2 && is_letter(part[part.size() - 3]))
        part.resize(part.size() - 2);
      if (!part.empty()) line.text += (line.text.empty() ? "" : " ; ") + part;
      if (!part.starts_with('=')) append_words(words, part);
    }
    line.text += row.remarks + (row.body.below.empty() ? "" : " ; " + row.body.below);
    line.label = period.empty() ? without_formula(words) : period;
    line.meaning = vocabulary_.read(line.label);
    if (!line.tag.empty() && has_only(line.tag, "0123456789")) parent_ = {line.tag, line.label};
    has_periods_ = has_periods_ || line.meaning.period;
    is_first_ = false;
    return line;
  }

 private:
  // Gives the stubs that are left. A row with one stub, such as "Total", keeps it as its label.
  std::vector<std::string> take_group(const DraftRow& row, TableLine& line) const {
    std::vector<std::string> parts;
    const auto groups = [&](const DraftRow::Stub& stub) {
      return stubs_.grouping.contains(stub.column) && split_tag(stub.text).first.empty();
    };
    const bool keeps_all = std::ranges::all_of(row.stubs, groups) && !is_by_period_first();
    for (const DraftRow::Stub& stub : row.stubs) {
      const bool stays_as_label = keeps_all && &stub == &row.stubs.back();
      if (groups(stub) && !stays_as_label) {
        append_words(line.group, stub.text);
      } else {
        parts.push_back(stub.text);
      }
    }
    return parts;
  }

  // A coverage may share one cell with its year, as in "BI 2022", or run into the next stub. Gives
  // the period, if the rest is one.
  std::string take_coverage(std::string& stub, TableLine& line) const {
    for (auto space = stub.rfind(' '); space != kNpos && space > 0;
         space = stub.rfind(' ', space - 1)) {
      const std::string name(trim(stub.substr(0, space), " -:,"));
      const std::string rest = stub.substr(space + 1);
      const bool is_dated = period_named_by(rest).has_value();
      if ((!is_dated && !stubs_.grouping.contains(0)) || !vocabulary_.read(name).is_coverage)
        continue;
      line.group = name;
      stub = rest;
      return is_dated ? rest : "";
    }
    return "";
  }

  // Where the period is the outer stub, it may be printed on the first of its rows alone.
  std::string period_in(const DraftRow& row, const TableLine& line) {
    if (!stubs_.periods) return "";
    const auto stub = std::ranges::find(row.stubs, *stubs_.periods, &DraftRow::Stub::column);
    if (stub == row.stubs.end())
      return is_by_period_first() && !line.group.empty() ? last_period_ : "";
    last_period_ = stub->text;
    return period_named_by(stub->text) ? stub->text : "";
  }

  void take_tag(std::vector<std::string>& parts, TableLine& line) {
    if (parts.empty()) return;
    // A numbered line may share its row with the first lettered line under it.
    if (auto numbered = split_tag(parts[0]); parts.size() > 2 && !numbered.first.empty() &&
                                             is_digit(numbered.first[0]) &&
                                             lower_case(trim(parts[1], "().")) == "a") {
      parent_ = std::move(numbered);
      parts.erase(parts.begin());
    }
    // Under "Line", C1 and C2 are the parts of line C.
    static const Pattern kLetterAndDigit(R"(^[a-z]\d$)");
    if (has_line_numbers_ && parts.size() > 1 && kLetterAndDigit.matches(parts[0])) {
      line.tag = upper_case(std::exchange(parts[0], ""));
      return;
    }
    const bool bare = parts.size() > 1 && !parts[0].ends_with(')') &&
                      (is_bare_tag(parts[0], parts[1]) ||
                       (has_line_numbers_ && !split_tag(parts[0] + ".").first.empty()));
    std::tie(line.tag, parts[0]) = split_tag(bare ? parts[0] + "." : parts[0]);
  }

  // The line above a row is a numbered line that it falls under, the name of its group, or the
  // start of its label.
  void take_line_above(const DraftRow& row, const std::string& period,
                       std::vector<std::string>& parts, TableLine& line) {
    const std::string& above = row.body.above;
    if (above.empty()) return;
    const auto [tag, words] = split_tag(above);
    if (!tag.empty() && !line.tag.empty()) {
      if (is_digit(tag[0])) parent_ = {tag, words};
      return;
    }
    const bool is_dated = !period.empty() || (!parts.empty() && period_named_by(parts.back()));
    // Under years that no line has grouped, it is the start of a label such as "3-Year / Average".
    const bool starts_summary = has_periods_ && !has_groups_ && !is_first_ && !is_dated &&
                                !vocabulary_.read(above).is_coverage;
    if (row.body.starts_group && !parts.empty() && !starts_summary) {
      has_groups_ = true;
      if (line.group.empty()) line.group = above;
      return;
    }
    if (line.tag.empty()) line.tag = tag;
    parts.insert(parts.begin(), words);
  }

  void number_under_parent(TableLine& line) const {
    if (line.tag.size() == 1 && is_letter(line.tag[0])) line.tag.insert(0, parent_.first);
    if (!line.is_sub_line() || !line.tag.starts_with(parent_.first)) return;
    line.parent = parent_.second;
    line.parent_meaning = vocabulary_.read(without_formula(line.parent));
  }

  Stubs stubs_;
  const Vocabulary& vocabulary_;
  bool has_line_numbers_;
  std::pair<std::string, std::string> parent_;  // The tag and label of the last numbered line.
  std::string last_period_;
  bool is_first_ = true;
  bool has_periods_ = false;
  bool has_groups_ = false;
};

// Brings the rows of each group together, in the order in which the groups first appear.
void gather_groups(Table& table) {
  std::map<std::string, std::size_t> ranks;
  for (const TableLine& row : table.rows) ranks.try_emplace(row.group, ranks.size());
  std::vector<std::size_t> order(table.rows.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t i) {
    return std::pair(table.rows[i].group.empty(), ranks[table.rows[i].group]);
  });
  std::vector<TableLine> rows = std::exchange(table.rows, {});
  std::vector<std::vector<Place>> places = std::exchange(table.places, {});
  for (const std::size_t i : order) {
    table.rows.push_back(std::move(rows[i]));
    table.places.push_back(std::move(places[i]));
  }
}

// A group starts where its name does, or where the periods or the numbering start again. Its name
// may stand beside any of its rows.
std::vector<std::size_t> group_starts(const std::vector<TableLine>& rows) {
  std::vector<std::size_t> starts{0};
  std::set<std::string> seen;
  std::string name;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const TableLine& row = rows[i];
    const std::string& key = row.meaning.period ? row.label : row.tag;
    const bool starts_again = !key.empty() && !seen.insert(key).second;
    const bool renamed =
        !row.group.empty() && row.group != name && (!name.empty() || !row.meaning.period);
    if (i > 0 && (starts_again || renamed)) {
      starts.push_back(i);
      seen = {key};
      name.clear();
    }
    if (!row.group.empty()) name = row.group;
  }
  return starts;
}

// A total at the foot that the first group has no counterpart of is over all the groups.
std::optional<std::size_t> grand_total_in(const std::vector<TableLine>& rows,
                                          const std::vector<std::size_t>& starts) {
  if (starts.size() < 2) return std::nullopt;
  const auto is_total = [](const TableLine& row) { return row.is(concepts::kTotal); };
  auto subtotals = std::ranges::count_if(std::span(rows).first(starts[1]), is_total);
  for (std::size_t i = starts.back() + 1; i < rows.size(); ++i) {
    if (is_total(rows[i]) && subtotals-- == 0 && rows[i].group.empty()) return i;
  }
  return std::nullopt;
}

void find_groups(std::vector<TableLine>& rows, const Vocabulary& vocabulary) {
  std::vector<std::size_t> starts = group_starts(rows);
  if (const auto grand_total = grand_total_in(rows, starts)) starts.push_back(*grand_total);
  starts.push_back(rows.size());
  for (std::size_t g = 0; g + 1 < starts.size(); ++g) {
    const auto group = std::span(rows).subspan(starts[g], starts[g + 1] - starts[g]);
    const auto named =
        std::ranges::find_if(group, [](const TableLine& row) { return !row.group.empty(); });
    const std::string name = named == group.end() ? "" : named->group;
    const Meaning meaning = vocabulary.read(name);
    for (TableLine& row : group) {
      row.group = name;
      row.group_meaning = meaning;
      row.group_start = starts[g];
      row.group_end = starts[g + 1];
    }
  }
}

// Among groups that are coverages, one whose name is unknown or lost is a coverage too. Its figures
// must not be taken to hold for all.
void mark_unknown_coverages(std::vector<TableLine>& rows) {
  if (std::ranges::none_of(rows,
                           [](const TableLine& row) { return row.group_meaning.is_coverage; }))
    return;
  for (TableLine& row : rows) {
    const bool sums_up =
        row.group_meaning.is(concepts::kTotal) || rows[row.group_start].is(concepts::kTotal);
    if (row.group_meaning.coverages.empty() && !sums_up)
      row.group_meaning.coverages = {
          row.group.empty() ? "unnamed " + std::to_string(row.group_start) : lower_case(row.group)};
  }
}

Role role_named_by(const Meaning& meaning) {
  if (meaning.is(concepts::kAverage)) return Role::average;
  if (meaning.is(concepts::kTotal)) return Role::total;
  return meaning.is(concepts::kBareSelection) ? Role::other : Role::data;
}

// Class 2019 is no year.
bool is_keyed_by_codes(const Table& table) {
  return std::ranges::count(table.columns, true, &TableLine::is_label) == 1 &&
         table.columns[0].is(concepts::kCodes);
}

// Under a table with numbered columns, numbered rows are lines of their own, such as a selection.
void mark_lines_under_columns(Table& table) {
  const auto has_tag = [](const TableLine& line) { return !line.tag.empty(); };
  if (std::ranges::none_of(table.columns, has_tag) || has_tag(table.rows.front())) return;
  for (TableLine& row : table.rows) {
    if (has_tag(row) && row.role == Role::data) row.role = Role::other;
  }
}

}  // namespace

void find_roles(Table& table) {
  // "Five Years", after five years, is their total.
  static const Pattern kOnlyYears(R"(^\w+[ -](years?|yrs?\.?)$)");
  const bool has_ages = table.columns.back().meaning.age || table.columns.back().meaning.age_span;
  for (auto* lines : {&table.rows, &table.columns}) {
    const bool are_codes = lines == &table.rows && is_keyed_by_codes(table);
    for (TableLine& line : *lines)
      line.period = line.is_label || are_codes ? std::nullopt : line.meaning.period;
    const auto dated = static_cast<std::size_t>(std::ranges::count_if(
        *lines, [](const TableLine& line) { return line.period.has_value(); }));
    // Among years, a line with any other label sums them up in some way.
    const bool by_period = dated > 1 && (lines == &table.rows || 2 * dated + 1 >= lines->size());
    bool follows_a_period = false;
    for (TableLine& line : *lines) {
      line.role = role_named_by(line.meaning);
      if (line.period && line.group_meaning.is(concepts::kTotal)) line.role = Role::total;
      if (by_period && !has_ages && kOnlyYears.matches(line.label) &&
          line.meaning.window.latest == dated)
        line.role = Role::total;
      // "Prior" at their head is all the years before.
      follows_a_period = follows_a_period || line.period;
      if (line.role == Role::data && by_period && !line.period &&
          (follows_a_period || !line.is(concepts::kPrior) || lines != &table.rows))
        line.role = Role::other;
    }
  }
  mark_lines_under_columns(table);
}

void lay_out(Draft draft, const Vocabulary& vocabulary, Table& table) {
  RowReader reader(draft, vocabulary);
  for (DraftRow& row : draft.rows) {
    table.rows.push_back(reader.read(row));
    table.places.push_back(std::move(row.places));
  }
  if (reader.is_by_period_first()) gather_groups(table);
  find_groups(table.rows, vocabulary);
  mark_unknown_coverages(table.rows);
  table.columns = std::move(draft.columns);
  for (TableLine& column : table.columns) column.group_end = table.columns.size();
  find_roles(table);
}

}  // namespace ratecheck
