// What the manual changes, and the rest of the filing never speaks of.
#include <fmt/format.h>

#include <algorithm>

#include "figure/strings.h"
#include "rating/checks/manual_checks.h"

namespace ratecheck {
namespace {

class Mentions {
 public:
  explicit Mentions(const ManualChecks& checks) : vocabulary_(checks.vocabulary()) {
    for (const Document& document : checks.documents) {
      for (const Page& page : document.pages) {
        // A phrase may break over two lines.
        std::string before;
        for (const Row& row : page.rows) {
          if (checks.is_in_manual({&document, &page, &row}) || row.count(CellKind::text) == 0)
            continue;
          const std::string text = replaced(row.text(), "§", "Rule ");
          lines_.push_back(vocabulary_.read(
              row.after_gap || row.cells.size() > 1 ? text : fmt::format("{} {}", before, text)));
          before = text;
        }
      }
    }
  }

  bool are_any() const { return !lines_.empty(); }

  // Most of its own words will do, since a memorandum shortens a title.
  bool has(const std::string& subject) const {
    static const Pattern kWithSymbol(R"(^(.+) \((?-i:[A-Z]{1,3})\)$)");
    const auto bare = kWithSymbol.find(subject);
    const Meaning meaning = vocabulary_.read(bare ? *bare->capture : subject);
    if (meaning.is(concepts::kBaseRate))
      return std::ranges::any_of(lines_,
                                 [](const Meaning& line) { return line.is(concepts::kBaseRate); });
    Words words = meaning.words;
    std::erase_if(words, [&](const std::string& word) {
      const Meaning alone = vocabulary_.read(word);
      return alone.is(concepts::kIdleWord) || alone.is(concepts::kRatingFactor) ||
             is_digit(word[0]);
    });
    const std::size_t needed =
        words.size() <= 2 ? shared_words(words, words) : (2 * shared_words(words, words) + 2) / 3;
    return !words.empty() && std::ranges::any_of(lines_, [&](const Meaning& line) {
      return shared_words(words, line.words) >= needed;
    });
  }

  bool cites(const std::string& number) const {
    const Words words = vocabulary_.read(number).words;
    return words.size() > 1 && words[0] != "exhibit" &&
           std::ranges::any_of(lines_, [&](const Meaning& line) {
             return !std::ranges::search(line.words, words).empty();
           });
  }

  bool cites_rule(const std::string& number) const {
    return cites("Rule " + number) || cites("Section " + number);
  }

 private:
  const Vocabulary& vocabulary_;
  std::vector<Meaning> lines_;
};

std::string what_became_of(const CellPair& cell) {
  const std::string which = cell.label();
  if (cell.before == nullptr) return fmt::format("{} is new, at {}", which, cell.after->text);
  if (cell.after == nullptr) return fmt::format("{} was {}, and is gone", which, cell.before->text);
  return fmt::format("{} goes from {} to {}", which, cell.before->text, cell.after->text);
}

void check_table(const TablePair& pair, const Mentions& mentions, ManualChecks& checks) {
  const RateTable& table = pair.either();
  const std::vector<const CellPair*> changes = pair.changes();
  if (changes.empty() || table.number_columns().empty()) return;
  const auto has = [&](const std::string& subject) { return mentions.has(subject); };
  const auto has_row = [&](const CellPair* cell) {
    return !table.columns[0].has_numbers && contains(cell->row, " ") && has(cell->row);
  };
  const bool is_mentioned =
      std::ranges::any_of(table.titles, has) || mentions.cites(table.number) ||
      mentions.cites_rule(table.rule) ||
      (!has_base_rates(table, *changes[0]->column) &&
       table.columns[0].role == RateColumn::Role::key &&
       !table.columns[0].name.is(concepts::kCoverageKey) && has(table.columns[0].name.text)) ||
      std::ranges::all_of(changes, has_row);
  const auto shown =
      std::ranges::find_if(changes, [](const CellPair* cell) { return cell->after != nullptr; });
  const Place& place = shown != changes.end()  ? (*shown)->after->place
                       : pair.after != nullptr ? pair.after->place
                                               : checks.proposed().tables[0].place;
  checks.require(
      place, is_mentioned, table.name.text, "unmentioned-change",
      fmt::format("the filing does not mention that the manual {} {}: {}{}",
                  pair.before == nullptr  ? "adds"
                  : pair.after == nullptr ? "drops"
                                          : "changes",
                  table.spoken_name(),
                  what_became_of(shown != changes.end() ? **shown : *changes[0]),
                  changes.size() > 1 ? fmt::format(", and {} more", changes.size() - 1) : ""));
}

// Dates and page numbers move with every edition, but amounts and factors are rates.
std::vector<double> amounts_in(const std::string& text) {
  std::vector<double> amounts;
  for (const StatedNumber& stated : numbers_in(text)) {
    if (stated.number.style.currency || stated.number.style.decimals > 0)
      amounts.push_back(stated.number.value);
  }
  return amounts;
}

void check_rule(const RuleChange& change, const Mentions& mentions, ManualChecks& checks) {
  const ManualRule& rule = *change.rule;
  if (rule.number.empty() || change.kind != ChangeKind::changed ||
      amounts_in(change.removed) == amounts_in(change.added))
    return;
  const std::vector<std::string> subjects = listed_in(rule.title);
  const bool is_mentioned = mentions.cites_rule(rule.number) ||
                            std::ranges::any_of(subjects, [&](const std::string& subject) {
                              return mentions.has(subject);
                            });
  checks.require(
      rule.place, is_mentioned, rule.title, "unmentioned-change",
      fmt::format(
          "the filing does not mention that rule {} ({}) now says \"{}\", where it said \"{}\"",
          rule.number, rule.title, change.added, change.removed));
}

}  // namespace

void check_changes_are_mentioned(ManualChecks& checks) {
  const Mentions mentions(checks);
  if (!mentions.are_any()) return;
  for (const TablePair& table : checks.review.changes->tables) check_table(table, mentions, checks);
  for (const RuleChange& rule : checks.review.changes->rules) check_rule(rule, mentions, checks);
}

}  // namespace ratecheck
