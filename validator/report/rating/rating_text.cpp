#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "figure/strings.h"
#include "report/plain_text.h"
#include "report/rating/rating_report.h"
#include "report/text_table.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostUnratedCauses = 20;
constexpr std::size_t kMostRowsOfACause = 5;
constexpr std::size_t kLongestBar = 40;

void add_part(std::string& text, const std::string& part) { text.append("\n").append(part); }

std::string count_text(std::size_t count) {
  return format_number(static_cast<double>(count), {.grouped = true});
}

TextTable premium_table(const char* first_heading, const Impact& impact) {
  return impact.has_current
             ? TextTable({first_heading, "Risks", "Current", "Proposed", "Change", ""})
             : TextTable({first_heading, "Risks", "Premium", ""});
}

void add_premium(TextTable& table, const std::string& label, const PremiumPair& premium,
                 const Impact& impact) {
  std::vector<std::string> cells{label, count_text(premium.risks), premium.proposed.grouped(), ""};
  if (impact.has_current) {
    cells.insert(cells.begin() + 2, premium.current.grouped());
    cells.insert(cells.end() - 1, change_text(premium.change()));
  }
  table.add(std::move(cells));
}

std::string coverage_table(const Impact& impact) {
  TextTable table = premium_table("Coverage", impact);
  for (std::size_t i = 0; i < impact.coverages.size(); ++i)
    add_premium(table, impact.coverages[i], impact.by_coverage[i], impact);
  if (const auto rest = impact.policy_charges())
    add_premium(table, "Fees and minimums", *rest, impact);
  add_premium(table, "Total", impact.total, impact);
  return table.text();
}

std::string dislocation_table(const Impact& impact) {
  const std::vector<Impact::Band> bands = impact.dislocation();
  const std::size_t most = std::ranges::max(bands, {}, [](const Impact::Band& band) {
                             return band.premium.risks;
                           }).premium.risks;
  TextTable table({"Change", "Risks", ""});
  for (const Impact::Band& band : bands)
    table.add({band.label, count_text(band.premium.risks),
               std::string((band.premium.risks * kLongestBar + most - 1) / most, '#')});
  return paragraph("Largest change: " + risk_text(*impact.largest)) +
         paragraph("Smallest change: " + risk_text(*impact.smallest)) + "\n" + table.text();
}

std::string unrated_list(const Impact& impact) {
  using Cause = std::pair<const std::string*, const std::string*>;
  std::vector<Cause> causes;
  std::map<Cause, std::vector<int>> rows;
  for (const UnratedRisk& risk : impact.unrated) {
    std::vector<int>& own = rows[{risk.column, risk.reason}];
    if (own.empty()) causes.emplace_back(risk.column, risk.reason);
    own.push_back(risk.row);
  }
  std::string text = "Not rated:\n";
  for (const Cause& cause : std::span(causes).first(std::min(causes.size(), kMostUnratedCauses))) {
    const std::vector<int>& own = rows[cause];
    const auto named = std::span(own).first(std::min(own.size(), kMostRowsOfACause));
    text += paragraph(fmt::format(
        "- {}: row{} {}{}{}: {}.", impact.book, own.size() > 1 ? "s" : "", fmt::join(named, ", "),
        named.size() < own.size()
            ? fmt::format(" and {} more", count_text(own.size() - named.size()))
            : "",
        cause.first->empty() ? "" : fmt::format(", column \"{}\"", *cause.first), *cause.second));
  }
  if (causes.size() > kMostUnratedCauses)
    text += fmt::format("- And {}, which the other formats list.\n",
                        counted(causes.size() - kMostUnratedCauses, "more cause"));
  return text;
}

std::string working_table(const std::vector<WorkedStep>& steps) {
  constexpr std::size_t kLongestStep = 56;
  TextTable table({"Step", "Figure", "Result", "From"});
  for (const WorkedStep* before = nullptr; const WorkedStep& step : steps) {
    if (before == nullptr || before->coverage != step.coverage)
      table.add({step.coverage, "", "", ""});
    const std::string name = fmt::format("{} {}", step.action, step.name);
    table.add(
        {fmt::format("{:{}}{}", "", 2 * step.depth + 2, wrapped_lines(name, kLongestStep, 0)[0]),
         step.operand, step.result, step.source});
    before = &step;
  }
  return table.text();
}

}  // namespace

std::string change_text(std::optional<double> change) {
  if (!change) return "-";
  return fmt::format("{}{}", round_to(*change, 3) > 0 ? "+" : "",
                     format_number(*change, {.decimals = 3, .percent = true}));
}

std::string risk_text(const RatedRisk& risk) {
  return fmt::format("{}, from {} to {} ({}, row {})", change_text(risk.premium.change()),
                     risk.premium.current.grouped(), risk.premium.proposed.grouped(), risk.id,
                     risk.row);
}

std::string tally_of(const ManualChanges& changes, const Editions& editions) {
  const char* basis = editions.basis == Editions::Earlier::current ? "Against the current manual"
                      : editions.basis == Editions::Earlier::first_submission
                          ? "Against the manual as first submitted"
                          : "By the redline of its rules";
  return fmt::format("{}: {} changed, {} added and {} removed; {} changed.", basis,
                     counted(changes.count(ChangeKind::changed), "table cell"),
                     changes.count(ChangeKind::added), changes.count(ChangeKind::removed),
                     counted(changes.rules.size(), "rule"));
}

std::string tally_of(const Impact& impact) {
  std::string text = fmt::format("Rated {} of {} in {}.", count_text(impact.total.risks),
                                 counted(impact.risks, "risk"), impact.book);
  if (impact.total.change())
    text += fmt::format(" Their premium changes by {}.", change_text(impact.total.change()));
  return text;
}

std::vector<std::string> notices_of(const Impact& impact, const Editions& editions) {
  std::vector<std::string> notices;
  if (editions.is_amended)
    notices.emplace_back("The proposed manual is replacement pages, laid over the whole one.");
  std::vector<std::string> matches;
  matches.reserve(impact.loose_matches.size());
  for (const auto& [key, column] : impact.loose_matches)
    matches.push_back(fmt::format("\"{}\" is {}", key, column));
  if (!matches.empty())
    notices.push_back(fmt::format("Columns matched by a like name: {}.", fmt::join(matches, "; ")));
  if (!impact.unused_columns.empty())
    notices.push_back(
        fmt::format("Columns that no step uses: {}.", fmt::join(impact.unused_columns, ", ")));
  return notices;
}

std::string text_impact(const Impact& impact, const Editions& editions) {
  std::string text = paragraph(tally_of(impact));
  for (const std::string& notice : notices_of(impact, editions)) text += paragraph(notice);
  if (impact.total.risks > 0) add_part(text, coverage_table(impact));
  if (impact.largest) add_part(text, dislocation_table(impact));
  if (!impact.by_year.empty()) {
    TextTable table = premium_table("On level", impact);
    for (const auto& [year, premium] : impact.by_year)
      add_premium(table, std::to_string(year), premium, impact);
    add_part(text, table.text());
  }
  for (const auto& [edition, steps] : impact.working) {
    add_part(text,
             paragraph(fmt::format("{} (row {}), under the {} manual:", impact.worked_risk->id,
                                   impact.worked_risk->row, name_of(edition))));
    text += working_table(steps);
  }
  if (!impact.unrated.empty()) add_part(text, unrated_list(impact));
  return text;
}

std::string text_changes(const ManualChanges& changes, const Editions& editions) {
  std::string text = paragraph(tally_of(changes, editions));
  for (const TablePair& pair : changes.tables) {
    TextTable table({"Row and column", "Was", "Is", "Change", ""});
    const std::vector<const CellPair*> cells = pair.changes();
    for (const CellPair* cell : cells) {
      table.add({cell->label(), cell->before == nullptr ? "-" : cell->before->text,
                 cell->after == nullptr ? "-" : cell->after->text,
                 cell->change() ? change_text(cell->change()) : std::string(name_of(*cell->kind())),
                 ""});
    }
    if (!cells.empty())
      add_part(text, paragraph(fmt::format("{}: {}", locate(pair.either().place, "").where(),
                                           pair.either().spoken_name())) +
                         table.text());
  }
  for (const RuleChange& change : changes.rules) {
    add_part(text,
             paragraph(fmt::format("{} is {}.", change.rule->spoken_name(), name_of(change.kind))));
    if (!change.removed.empty()) text += paragraph("Was: " + change.removed);
    if (!change.added.empty()) text += paragraph("Is: " + change.added);
  }
  return text;
}

std::string text_tables(const Manual& manual) {
  std::string text;
  for (const RateTable& table : manual.tables) {
    std::array<std::vector<std::string>, 2> names;
    for (const RateColumn& column : table.columns)
      names[column.role == RateColumn::Role::value ? 1 : 0].push_back(
          column.name.text.empty() ? "(no heading)" : column.name.text);
    text += paragraph(fmt::format("{}: \"{}\", {}", locate(table.place, "").where(),
                                  table.reference, counted(table.rows.size(), "row")));
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (!names[i].empty())
        text += fmt::format("  {}\n",
                            wrapped(printable(fmt::format("{}: {}", i == 0 ? "Keys" : "Values",
                                                          fmt::join(names[i], "; "))),
                                    kLineWidth - 2, "    "));
    }
  }
  return text;
}

}  // namespace ratecheck
