// Whether a manual's steps and its tables fit one another.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "figure/strings.h"
#include "rating/checks/manual_checks.h"
#include "rating/draft/step_words.h"
#include "rating/manual/rate_key.h"

namespace ratecheck {
namespace {

void check_step(const StepUse& use, ManualChecks& checks) {
  const Step& step = use.step;
  const std::string cites = step.table.empty() ? "" : fmt::format(" cites {}, and", step.table);
  checks.require(
      step.place, !use.has_no_source, step.name, "step-without-table",
      fmt::format("the rating step \"{}\"{} has no table in the manual", step.name, cites));
  if (step.action != Step::Action::add || use.tables.size() != 1 ||
      !checks.vocabulary().read(step.name).is(concepts::kRatingFactor))
    return;
  // An additive factor has a base of 0, where a multiplier has one of 1.
  const RateTable& table = *use.tables[0];
  const auto some_value_is = [&](double value) {
    return std::ranges::any_of(table.rows, [&](const RateRow& row) {
      return row.back().number && row.back().number->value == value &&
             row.back().number->style.decimals > 0;
    });
  };
  checks.require(step.place, !some_value_is(1) || some_value_is(0), step.name, "added-factor",
                 fmt::format("the rating algorithm adds the {}, but {} has multipliers", step.name,
                             table.spoken_name()));
}

bool cites_among(const std::string& sentence, const std::string& number) {
  return std::ranges::any_of(citations_in(sentence), [&](const std::string& citation) {
    return code_of(citation) == code_of(number);
  });
}

bool is_explained(const RateTable& table, const Manual& manual, const Vocabulary& vocabulary) {
  static const Pattern kInstruction(
      R"(multipl|\bappl(y|ied|ies)\b|\badd\b|\buse[d ]|determine|calculat|comput|formula)");
  const auto speaks_of_it = [&](const ManualSentence& sentence) {
    return (!table.number.empty() && cites_among(sentence.text, table.number)) ||
           (kInstruction.matches(sentence.text) &&
            includes(vocabulary.read(sentence.text).words, table.name.telling));
  };
  return std::ranges::any_of(manual.rules, [&](const ManualRule& rule) {
    const bool is_its_own =
        !rule.title.empty() && rule.title == table.section && table.number.empty();
    return std::ranges::any_of(rule.sentences, [&](const ManualSentence& sentence) {
      return is_its_own ? kInstruction.matches(sentence.text) : speaks_of_it(sentence);
    });
  });
}

void check_tables_are_used(const std::set<const RateTable*>& used, ManualChecks& checks) {
  const RateTable* last = *used.rbegin();
  std::vector<std::pair<const RateTable*, bool>> tables;
  for (const RateTable& table : checks.proposed().tables) {
    const bool is_of_factors = table.name.is(concepts::kRatingFactor) ||
                               table.name.is(concepts::kDiscount) ||
                               table.name.is(concepts::kSurcharge);
    // Those that stand apart from the algorithm's may be for another coverage or plan.
    const bool is_among_them = &table > *used.begin() &&
                               (&table < last || (!table.number.empty() && !last->number.empty()));
    const auto has_its_title = [&](const RateTable* other) {
      return !table.titles.empty() && !other->titles.empty() && other->titles[0] == table.titles[0];
    };
    if (!is_of_factors || !is_among_them || table.number_columns().empty()) continue;
    const bool is_used = used.contains(&table) || std::ranges::any_of(used, has_its_title) ||
                         is_explained(table, checks.proposed(), checks.vocabulary());
    tables.emplace_back(&table, is_used);
  }
  // Where many seem unused, it is the algorithm that was not understood.
  const auto unused = std::ranges::count(tables, false, &std::pair<const RateTable*, bool>::second);
  if (unused > 1 && 4 * unused > std::ssize(used)) return;
  for (const auto& [table, is_used] : tables) {
    checks.require(table->place, is_used, table->name.text, "unused-table",
                   fmt::format("no step of the rating algorithm uses {}", table->spoken_name()));
  }
}

struct CodeList {
  const RateTable* table = nullptr;
  const RateColumn* column = nullptr;
  std::map<std::string, std::string> codes;  // As each is printed.
};

// Nothing where it has amounts or bands, which need not be the same from table to table.
std::optional<CodeList> codes_under(const RateTable& table, std::size_t index) {
  CodeList list{&table, &table.columns[index]};
  const Name& name = list.column->name;
  if (name.words.empty() || name.is(concepts::kAmountInsured) || name.is(concepts::kDeductible) ||
      name.is(concepts::kCoverageKey))
    return std::nullopt;
  for (const RateRow& row : table.rows) {
    const std::string& text = row[index].text;
    if (list.codes.contains(code_of(text))) continue;
    const RateKey key(text);
    if (key.is_band() || (key.is_anything() && !text.empty())) return std::nullopt;
    if (!key.is_not_applicable() && !text.empty())
      list.codes[key.point() && row[index].number ? amount_text(*key.point()) : key.code()] = text;
  }
  return list;
}

void check_same_codes(const CodeList& list, std::span<const CodeList> all, ManualChecks& checks) {
  constexpr std::size_t kMostNamed = 5;
  for (const CodeList& other : all) {
    if (other.table == list.table || other.column->name.telling != list.column->name.telling)
      continue;
    const Name& title = list.table->name;
    const Name& other_title = other.table->name;
    if (!title.coverages.empty() && !other_title.coverages.empty() &&
        title.coverages != other_title.coverages)
      continue;
    std::vector<std::string> lacked;
    for (const auto& [code, text] : other.codes) {
      if (!list.codes.contains(code)) lacked.push_back(text);
    }
    if (4 * lacked.size() > other.codes.size()) continue;
    const std::size_t more = lacked.size() - std::min(lacked.size(), kMostNamed);
    lacked.resize(lacked.size() - more);
    checks.require(list.table->place, lacked.empty(), title.text + list.column->name.text,
                   "missing-key",
                   fmt::format("{} has no row for {} {}{}, which {} has", list.table->spoken_name(),
                               list.column->name.text, fmt::join(lacked, ", "),
                               more == 0 ? "" : fmt::format(" and {} more", more),
                               other.table->spoken_name()));
    if (!lacked.empty()) return;
  }
}

}  // namespace

void check_algorithm(const Algorithm& algorithm, ManualChecks& checks) {
  const std::set<const RateTable*> used = algorithm.tables_used();
  const auto unbound = static_cast<std::size_t>(
      std::ranges::count_if(algorithm.uses, [](const StepUse& use) { return use.tables.empty(); }));
  std::set<std::string> without_source;
  for (const StepUse& use : algorithm.uses) {
    if (use.has_no_source) without_source.insert(code_of(use.step.name));
  }
  // More are missing only where pages are.
  constexpr std::size_t kMostForgotten = 2;
  if (used.empty() || without_source.size() > kMostForgotten || 2 * unbound > algorithm.uses.size())
    return;
  for (const StepUse& use : algorithm.uses) check_step(use, checks);
  check_tables_are_used(used, checks);
  std::vector<CodeList> lists;
  for (const RateTable* table : used) {
    for (const std::size_t key : table->columns_that_are(RateColumn::Role::key)) {
      if (auto list = codes_under(*table, key)) lists.push_back(std::move(*list));
    }
  }
  for (const CodeList& list : lists) check_same_codes(list, lists, checks);
}

}  // namespace ratecheck
