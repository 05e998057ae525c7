#include "rating/draft/step_sources.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "figure/strings.h"
#include "rating/draft/credits.h"
#include "rating/draft/precision.h"
#include "rating/draft/provisos.h"
#include "rating/draft/stated_figures.h"
#include "rating/draft/step_words.h"
#include "rating/draft/table_choice.h"
#include "rating/manual/coverage_cells.h"
#include "rating/manual/rate_key.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using Action = Step::Action;

// Each row is a discount of its own, which a risk has or lacks.
bool lists_options(const RateTable& table) {
  const Name& key = table.columns[0].name;
  const auto is_of_options = [](const Name& name) {
    return name.is(concepts::kDiscount) || name.is(concepts::kSurcharge);
  };
  const bool is_headed_so = key.words.empty() || key.is(concepts::kDescription)
                                ? is_of_options(table.name)
                                : is_of_options(key) && key.telling.size() <= 2;
  return table.columns[0].role == RateColumn::Role::key && is_headed_so &&
         std::ranges::none_of(table.rows, [](const RateRow& row) {
           const std::string code = code_of(row[0].text);
           return code == "no" || code == "none" || row[0].number;
         });
}

// Makes a product of credits and surcharges their sum, if each is a percentage.
void as_sum(Step& all) {
  std::vector<Step> parts{step_at(all.place, Action::start)};
  parts[0].value = "0";
  all.as.clear();
  for (const Step& step : all.steps) {
    for (Step part : step.steps.empty() ? std::vector{step} : step.steps) {
      if (part.action == Action::start) continue;
      if (part.action == Action::multiply &&
          (part.as.empty() || (!all.as.empty() && part.as != all.as)))
        return;
      if (!part.as.empty() || all.as.empty()) all.as = part.as.empty() ? step.as : part.as;
      if (part.action == Action::multiply) part.action = Action::add;
      part.as.clear();
      parts.push_back(std::move(part));
    }
  }
  all.steps = std::move(parts);
}

class SourceFinder {
 public:
  SourceFinder(const Manual& manual, const Vocabulary& vocabulary, std::string coverages,
               std::vector<StepUse>& uses)
      : manual_(manual), vocabulary_(vocabulary), uses_(uses), all_(std::move(coverages)) {}

  std::vector<Step> bind(const std::vector<Step>& steps) {
    std::vector<Step> bound;
    for (Step step : steps) {
      if (!step.coverages.empty())
        step.coverages = coverages_within(all_, step.coverages, vocabulary_);
      if (!step.steps.empty()) {
        bound.push_back(step);
        bound.back().steps = bind(step.steps);
        if (!step.as.empty()) as_sum(bound.back());
      } else if (step.action == Action::round || step.action == Action::gap || !step.text.empty()) {
        bound.push_back(step);
      } else {
        bind_operand(step, bound);
      }
    }
    return bound;
  }

 private:
  static void add_gap(const Step& step, std::string text, std::vector<Step>& bound) {
    bound.push_back(step_at(step.place, Action::gap, std::move(text)));
  }

  void bind_operand(Step step, std::vector<Step>& bound) {
    const Name name(step.name, vocabulary_);
    const std::string citation = std::exchange(step.table, {});
    if (const auto number = parse_number(step.name)) {
      step.value = amount_text(amount_of(*number));
      step.name.clear();
      bound.push_back(std::move(step));
      return;
    }
    const bool is_input = !name.is(concepts::kRatingValue) && citation.empty();
    StepUse& use = uses_.emplace_back(StepUse{step});
    std::vector<std::pair<std::vector<TableChoice>, std::vector<std::string>>> groups;
    const std::string listed = step.coverages.empty() ? all_ : step.coverages;
    const std::vector<std::string_view> coverages = split(listed, ", ");
    for (const std::string_view coverage : coverages) {
      const Name own(coverage, vocabulary_);
      std::vector<TableChoice> choices = tables_for(name, citation, own, manual_, vocabulary_);
      for (const TableChoice& choice : choices) {
        if (std::ranges::count(use.tables, choice.table) == 0) use.tables.push_back(choice.table);
      }
      // A formula is for every coverage, but a table that leaves one out does not apply to it.
      const auto serves_it = [&](const TableChoice& choice) {
        return serves(choice, own, vocabulary_);
      };
      // A step of the whole policy has no coverage to be left out of.
      if (coverage.empty()) std::erase_if(choices, std::not_fn(serves_it));
      if (!choices.empty() &&
          !is_said_to_apply(sentences_about(*choices[0].table, manual_, vocabulary_), own,
                            vocabulary_))
        continue;
      if (!choices.empty() && std::ranges::none_of(choices, serves_it)) {
        if (!step.coverages.empty() || step.action == Action::start)
          add_gap(
              step,
              fmt::format("{} has no figure for {}.", choices[0].table->spoken_name(), coverage),
              bound);
        continue;
      }
      auto group = std::ranges::find(groups, choices, [](const auto& one) { return one.first; });
      if (group == groups.end()) group = groups.insert(group, {choices, {}});
      group->second.emplace_back(coverage);
    }
    if (groups.empty() && step.coverages.empty() && step.action != Action::start &&
        !use.tables.empty())
      add_gap(step,
              fmt::format("{} was found to be for none of these coverages.",
                          use.tables[0]->spoken_name()),
              bound);
    for (const auto& [choices, served] : groups) {
      if (served.size() < coverages.size())
        step.coverages = fmt::to_string(fmt::join(served, ", "));
      const bool is_sure = !choices.empty() && !choices[0].is_a_guess;
      if (is_input && (!is_sure || reads_as_amount(name))) {
        add_input(step, name, bound);
      } else if (is_sure || !add_stated_figure(step, name, bound)) {
        static const Pattern kOfSeveral(R"(^(total|combined|composite|net|sum)\b)");
        use.has_no_source = choices.empty() && !kOfSeveral.matches(step.name) &&
                            !is_spoken_of(name, step, citation);
        add_tables(step, name, choices, Name(served[0], vocabulary_), bound);
      }
    }
  }

  static bool reads_as_amount(const Name& name) {
    static const Pattern kAmount(
        R"(^number of|value$|thousands|hundreds|exposure|payroll|\bper\b)");
    return kAmount.matches(name.text) || is_a_limit(name);
  }

  static bool is_a_limit(const Name& name) {
    static const Pattern kLimit(R"(^cov(erage|\.)? [a-f]( limit| amount)?$)");
    return kLimit.matches(name.text);
  }

  static void add_input(Step step, const Name& name, std::vector<Step>& bound) {
    if (!is_a_limit(name))
      add_gap(step,
              fmt::format("\"{}\" is taken to be a column of the book. Confirm that, and its unit.",
                          step.name),
              bound);
    step.value = identifier_for(name);
    bound.push_back(std::move(step));
  }

  // A rule may say in words how the factor is found.
  bool is_spoken_of(const Name& name, const Step& step, const std::string& citation) const {
    return std::ranges::any_of(manual_.rules, [&](const ManualRule& rule) {
      if (!rule.number.empty() && rule.number == rule_cited_by(citation)) return true;
      const auto names_it = [&](const ManualSentence& sentence) {
        return sentence.place.row != step.place.row && !numbers_in(sentence.text).empty() &&
               includes(vocabulary_.read(sentence.text).words, name.words);
      };
      return includes(Name(rule.title, vocabulary_).words, name.telling) ||
             std::ranges::any_of(rule.sentences, names_it);
    });
  }

  bool add_stated_figure(Step step, const Name& name, std::vector<Step>& bound) const {
    const bool is_money = step.action == Action::add || step.action == Action::at_least ||
                          step.action == Action::start;
    const auto stated = figure_stated_for(name, is_money, manual_, vocabulary_);
    if (!stated) return false;
    std::vector<std::string_view> coverages = split(all_, ", ");
    const auto is_left_out = [&](std::string_view one) {
      return !is_said_to_apply({stated->sentence}, Name(one, vocabulary_), vocabulary_);
    };
    if (!is_money && std::erase_if(coverages, is_left_out) > 0)
      step.coverages = fmt::to_string(fmt::join(coverages, ", "));
    step.text = stated->words;
    if (stated->is_percent) step.as = name.is(concepts::kDiscount) ? "credit" : "surcharge";
    static const Pattern kOptional(R"(\b(if|in which|may be added)\b)");
    if (name.is(concepts::kDiscount) || name.is(concepts::kSurcharge) ||
        (step.action == Action::add && kOptional.matches(stated->sentence)))
      step.when = identifier_for(name);
    bound.push_back(std::move(step));
    return true;
  }

  void add_tables(const Step& step, const Name& name, const std::vector<TableChoice>& choices,
                  const Name& coverage, std::vector<Step>& bound) const {
    if (choices.empty())
      add_gap(step, fmt::format("No table was found for \"{}\" ({}).", step.name, step.where),
              bound);
    if (choices.size() > 1)
      add_gap(
          step,
          fmt::format("{} tables fit \"{}\". Keep one, or say with `when` which risks each is for.",
                      choices.size(), step.name),
          bound);
    for (const TableChoice& choice : choices) {
      if (choice.is_a_guess)
        add_gap(step,
                fmt::format("\"{}\" is taken to be {}. Confirm that.", step.name,
                            choice.table->spoken_name()),
                bound);
      for (std::string& proviso : provisos_on(*choice.table, vocabulary_))
        add_gap(step, std::move(proviso), bound);
      if (choice.row != nullptr || !lists_options(*choice.table)) {
        bound.push_back(looked_up(step, name, choice, coverage));
        continue;
      }
      Step all = step;
      for (const RateRow& row : choice.table->rows) {
        Step one = step_at(step.place, Action::multiply, row[0].text);
        const auto served = coverages_served({choice.table, &row}, step.coverages);
        if (!served) continue;
        one.coverages = *served;
        all.steps.push_back(looked_up(one, name, {choice.table, &row}, coverage));
      }
      if (are_added_together(step, *choice.table, manual_)) as_sum(all);
      bound.push_back(std::move(all));
    }
  }

  // Empty where it serves all that the table does, and nothing where it serves none.
  std::optional<std::string> coverages_served(const TableChoice& choice,
                                              const std::string& listed) const {
    const std::vector<std::string_view> all = split(listed.empty() ? all_ : listed, ", ");
    std::vector<std::string_view> served;
    std::ranges::copy_if(all, std::back_inserter(served), [&](std::string_view coverage) {
      return serves(choice, Name(coverage, vocabulary_), vocabulary_);
    });
    if (served.empty()) return std::nullopt;
    return served.size() == all.size() ? "" : fmt::to_string(fmt::join(served, ", "));
  }

  Step looked_up(Step step, const Name& name, const TableChoice& choice,
                 const Name& coverage) const {
    const RateTable& table = *choice.table;
    step.table = table.reference;
    const Name row(choice.row == nullptr ? "" : (*choice.row)[0].text, vocabulary_);
    step.row = row.text;
    const bool is_discount = name.is(concepts::kDiscount) || row.is(concepts::kDiscount) ||
                             (table.name.is(concepts::kDiscount) &&
                              !name.is(concepts::kSurcharge) && !row.is(concepts::kSurcharge));
    const auto is_conditional = [](const RateCell& cell) { return contains(cell.text, " if "); };
    if (choice.row != nullptr &&
        ((step.action == Action::multiply && (is_discount || !row.is(concepts::kRatingFactor))) ||
         std::ranges::any_of(*choice.row, is_conditional)))
      step.when = identifier_for(row);
    if (code_of(step.name) == code_of(step.table) || step.name == step.row) step.name.clear();

    std::vector<std::size_t> columns =
        columns_for(table, table.number_columns(), coverage, vocabulary_);
    std::vector<std::size_t> named = columns;
    std::erase_if(
        named, [&](std::size_t i) { return !includes(table.columns[i].name.words, name.telling); });
    if (named.size() == 1 && columns.size() > 1) {
      step.column = includes(table.columns[named[0]].name.words, name.words)
                        ? fmt::format("'{}'", name.text)
                        : fmt::format("'{}'", fmt::join(name.telling, " "));
      columns = named;
    }
    if (!step.when.empty() && columns.size() == 2 &&
        code_of(table.columns[columns[0]].name.text) == "yes")
      step.column = fmt::format("'{}'", table.columns[columns[0]].name.text);
    const auto is_percent = [&](std::size_t i) {
      return std::ranges::all_of(table.rows, [&](const RateRow& own) {
        return (choice.row != nullptr && &own != choice.row) || !own[i].number ||
               own[i].number->style.percent || own[i].number->value == 0;
      });
    };
    const auto has_both_signs = [&](std::size_t i) {
      const auto has = [&](double sign) {
        return std::ranges::any_of(table.rows, [&](const RateRow& own) {
          return own[i].number && sign * own[i].number->value > 0;
        });
      };
      return choice.row == nullptr && has(1) && has(-1);
    };
    if (step.action == Action::multiply && !columns.empty() &&
        std::ranges::all_of(columns, is_percent))
      step.as = is_discount && !has_both_signs(columns[0]) ? "credit" : "surcharge";
    add_interpolation(step, table, manual_, vocabulary_);
    return step;
  }

  const Manual& manual_;
  const Vocabulary& vocabulary_;
  std::vector<StepUse>& uses_;
  std::string all_;
};

}  // namespace

std::vector<Step> with_sources(const std::vector<Step>& steps, const std::string& coverages,
                               const Manual& manual, const Vocabulary& vocabulary,
                               std::vector<StepUse>& uses) {
  return SourceFinder(manual, vocabulary, coverages, uses).bind(steps);
}

}  // namespace ratecheck
