#include <fmt/format.h>

#include "figure/strings.h"
#include "report/rating/rating_report.h"

namespace ratecheck {
namespace {

// A spreadsheet would take text that starts with a sign for a formula.
void append_field(std::string& line, std::string_view text) {
  const bool is_like_a_formula =
      !text.empty() && is_one_of(text[0], "=+-@\t\r") && !parse_number(text);
  if (!is_like_a_formula && text.find_first_of(",\"\n") == kNpos) {
    line.append(text).append(",");
    return;
  }
  line += is_like_a_formula ? "\"'" : "\"";
  for (const char c : text) line.append(c == '"' ? 2 : 1, c);
  line += "\",";
}

void append_line(std::string& text, std::initializer_list<std::string_view> fields) {
  for (const std::string_view field : fields) append_field(text, field);
  text.back() = '\n';
}

void append_premiums(std::string& line, const Premiums* premiums, std::size_t coverages) {
  for (std::size_t i = 0; i < coverages; ++i)
    append_field(line, premiums != nullptr && premiums->by_coverage[i]
                           ? premiums->by_coverage[i]->plain()
                           : "");
  append_field(line, premiums != nullptr ? premiums->policy.plain() : "");
}

}  // namespace

std::string csv_heading(const std::vector<std::string>& headings, const Impact& impact) {
  std::string line;
  for (const std::string& heading : headings) append_field(line, heading);
  for (const std::string& coverage : impact.coverages) append_field(line, coverage + " premium");
  append_field(line, "premium");
  if (impact.has_current) {
    for (const std::string& coverage : impact.coverages)
      append_field(line, coverage + " current_premium");
    line += "current_premium,change,";
  }
  return line + "unrated\n";
}

void append_csv_row(std::string& text, std::size_t columns, const RatedRow& rated,
                    const Impact& impact) {
  for (std::size_t i = 0; i < columns; ++i)
    append_field(text, i < rated.row.fields.size() ? rated.row.fields[i] : std::string_view());
  append_premiums(text, rated.proposed, impact.coverages.size());
  if (impact.has_current) {
    append_premiums(text, rated.current, impact.coverages.size());
    const auto change = rated.current == nullptr
                            ? std::nullopt
                            : PremiumPair{rated.current->policy, rated.proposed->policy}.change();
    append_field(text, change ? fixed_point(*change, 6) : "");
  }
  const UnratedRisk* unrated = rated.unrated;
  append_line(text, {unrated == nullptr
                         ? ""
                         : fmt::format("{}{}{}", *unrated->column,
                                       unrated->column->empty() ? "" : ": ", *unrated->reason)});
}

std::string csv_changes(const ManualChanges& changes) {
  std::string text = "kind,table,row,column,old,new\n";
  for (const TablePair& table : changes.tables) {
    for (const CellPair* cell : table.changes()) {
      append_line(text, {name_of(*cell->kind()), table.either().spoken_name(), cell->row,
                         cell->column->name.text, cell->before == nullptr ? "" : cell->before->text,
                         cell->after == nullptr ? "" : cell->after->text});
    }
  }
  for (const RuleChange& change : changes.rules)
    append_line(text, {name_of(change.kind), change.rule->spoken_name(), "", "", change.removed,
                       change.added});
  return text;
}

std::string csv_tables(const Manual& manual) {
  std::string text = "table,row,column,value,where\n";
  for (const RateTable& table : manual.tables) {
    for (const RateRow& row : table.rows) {
      for (std::size_t i = 0; i < row.size(); ++i) {
        if (table.columns[i].role == RateColumn::Role::key || row[i].text.empty()) continue;
        append_line(text, {table.reference, table.label_of_row(row), table.columns[i].name.text,
                           row[i].text, locate(row[i].place, "").where()});
      }
    }
  }
  return text;
}

}  // namespace ratecheck
