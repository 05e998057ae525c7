// Finds the arithmetic of a column or line that prints no formula, by trying the usual forms.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "actuarial/credibility.h"
#include "derive/inference.h"
#include "derive/relation_forms.h"
#include "derive/triangle.h"
#include "figure/date_term.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostInputsOfTwo = 24;
constexpr std::size_t kMostInputsOfThree = 12;
constexpr std::size_t kMostLoneFigures = 10;
constexpr std::size_t kFewestRowsForAnError = 4;
// Other rows that agree to so many digits were worked out, whatever their heading says.
constexpr double kDigitsToRuleOutAChoice = 3;
constexpr double kRoundingOfRates = 0.001;
constexpr double kFarOff = 0.02;
constexpr std::size_t kMissesToGiveUp = 3;
constexpr std::size_t kFewestRowsToRelate = 3;
constexpr std::size_t kFewestRowsOfAKey = 6;
// Smooth columns agree to a digit or so by their smoothness, however many rows they have. So each
// row must agree to this many digits, and to more for each input and for lack of a heading.
constexpr double kDigitsInARow = 0.25;
constexpr double kDigitsForAnInput = 0.5;
constexpr double kDigitsForNoHeading = 2.5;
constexpr double kDigitsForNoHeadingByPeriod = 0.75;  // Experience is not as smooth as rates are.

// A series of figures, lined up with the positions of the table being worked on.
struct Input {
  std::string name;
  bool has_words = false;  // In its heading. A limit, a band or a code names no quantity.
  std::vector<std::optional<FigureId>> figures;
  std::vector<std::optional<Interval>> bounds;  // Of those that are numbers.
};

class RelationSearch {
 public:
  RelationSearch(std::span<const Grid> earlier, const GridView& view, Inference& inference)
      : view_(view), inference_(inference) {
    for (std::size_t i = 0; i < view.positions().size(); ++i) {
      const TableLine& line = view.positions()[i];
      if (!line.is_label && (line.role == TableLine::Role::data || line.period))
        ordinary_.push_back(i);
    }
    for (const Grid& grid : earlier) {
      if (!is_by_age(grid) && !grid.is_rearranged) add_inputs_from(grid);
    }
  }

  // What is derived stands right of, or under, what it is derived from.
  void run() {
    for (std::size_t series = 0; series < view_.series().size() && ordinary_.size() > 2; ++series) {
      const TableLine& line = view_.series()[series];
      if (line.is_label || line.period) continue;
      Input input = input_of(
          view_, series, [&](std::size_t position) { return view_.figure_for(series, position); });
      if (line.role == TableLine::Role::data || line.role == TableLine::Role::other ||
          view_.transposed)
        explain(series);
      inputs_.push_back(std::move(input));
    }
  }

 private:
  Input input_of(const GridView& view, std::size_t series,
                 const std::function<std::optional<FigureId>(std::size_t)>& figure_at) const {
    static const Pattern kWords("[a-z]{2}");
    static const Pattern kAmount(R"(\d,\d{3}|\$ ?\d|\d ?- ?\d|\d{5})");
    const std::string& label = view.series()[series].label;
    Input input{view.name_of(series), kWords.matches(label) && !kAmount.matches(label)};
    for (std::size_t position = 0; position < view_.positions().size(); ++position) {
      const auto id = input.figures.emplace_back(figure_at(position));
      input.bounds.push_back(id && inference_.is_number(*id)
                                 ? std::optional(estimate(inference_.term(*id)).bounds)
                                 : std::nullopt);
    }
    return input;
  }

  // Series of an earlier table that has the same rows, and figures that stand alone.
  void add_inputs_from(const Grid& grid) {
    for (const GridView other : views_of(grid)) {
      std::map<std::pair<std::string, std::string>, std::size_t> positions;
      for (std::size_t i = 0; i < other.positions().size(); ++i) {
        const TableLine& line = other.positions()[i];
        positions.try_emplace({line.group, line.label}, i);
        if (!line.group.empty()) positions.try_emplace({"", line.group}, i);
      }
      // The name of a table's only group is often the last line of its heading.
      const auto has_one_group = [](const GridView& view) {
        return view.positions()[0].group_end == view.positions().size();
      };
      const bool ungrouped = has_one_group(view_) && has_one_group(other);
      for (std::size_t series = 0; series < other.series().size(); ++series) {
        if (other.series()[series].is_label) continue;
        if (const auto filled =
                other.transposed ? grid.filled_columns(series) : std::vector<std::size_t>{};
            filled.size() == 1 && !grid.rows[series].period) {
          lone_.push_back(
              input_of(other, series, [&](std::size_t) { return other.at(series, filled[0]); }));
          continue;
        }
        Input input = input_of(other, series, [&](std::size_t position) {
          const TableLine& line = view_.positions()[position];
          const auto found =
              line.label.empty()
                  ? positions.end()
                  : positions.find(
                        {ungrouped && line.period ? other.positions()[0].group : line.group,
                         line.label});
          const bool by_group =
              found != positions.end() && other.positions()[found->second].label != line.label;
          return found == positions.end() || (by_group && !other.series()[series].per_group)
                     ? std::nullopt
                     : other.figure_for(series, found->second);
        });
        if (std::ranges::count_if(input.bounds, &std::optional<Interval>::has_value) > 2)
          inputs_.push_back(std::move(input));
      }
    }
  }

  void explain(std::size_t series) {
    target_ = input_of(view_, series, [&](std::size_t position) {
      const auto id = view_.at(series, position);
      return id && !inference_.is_derived(*id) ? id : std::nullopt;
    });
    rows_.clear();
    std::ranges::copy_if(ordinary_, std::back_inserter(rows_),
                         [&](std::size_t i) { return target_.bounds[i].has_value(); });
    // Amounts and percentages in turn are several quantities, not one.
    const auto is_percent = [&](std::size_t row) {
      return inference_.figures()[*target_.figures[row]].cell.number.style.percent;
    };
    if (rows_.size() < kFewestRowsToRelate || !varies(target_) ||
        std::ranges::any_of(rows_, is_percent) != std::ranges::all_of(rows_, is_percent))
      return;
    values_copied_from_inputs_.clear();
    for (const std::size_t row : rows_) {
      const auto equals = [&](const Input& input) {
        return input.bounds[row] && input.bounds[row]->contains(target_.bounds[row]->middle()) &&
               input.bounds[row]->width() <= 2 * target_.bounds[row]->width();
      };
      if (std::ranges::any_of(inputs_, equals))
        values_copied_from_inputs_.insert(*target_.figures[row]);
    }
    if (values_copied_from_inputs_.size() + 1 >= rows_.size()) return;
    // In a table of rates every column is a multiple of the others, and many formulas fit by that
    // alone.
    if (std::ranges::count_if(inputs_, [&](const Input& input) { return is_multiple_of(input); }) >
        1)
      return;
    names_a_result_ = view_.series()[series].is(concepts::kResult);
    best_ = {};
    work_ = nullptr;
    const bool is_a_key = is_evenly_spaced();
    if (!is_a_key) try_sequences();
    try_dates_and_credibility(series);
    for (const RelationForm& relation : kRelationForms) {
      if (is_a_key || best_.support.passed == rows_.size()) break;
      try_form(relation);
    }
    if (best_.claims.empty()) return;
    drop_rows_with_another_term(series);

    const TableLine& line = view_.series()[series];
    const bool may_be_chosen = line.is(concepts::kChosen) || line.is(concepts::kAdjusted);
    const bool sure = best_.support.failed == 1 && best_.support.passed >= kFewestRowsForAnError &&
                      (!may_be_chosen || best_.support.strongest > kDigitsToRuleOutAChoice);
    best_.basis = fmt::format("the relation inferred from the other {}, {}, gives",
                              view_.transposed ? "columns" : "rows", best_.basis);
    adopt_unrounded(best_, group_of(view_, series), "relation", sure ? "" : "apparent-relation",
                    inference_);
    adopt_on_totals(series);
  }

  // A column that repeats one value, such as a factor of 1, bears nothing out and explains nothing.
  bool varies(const Input& input) const {
    return std::ranges::any_of(rows_, [&](std::size_t row) {
      return input.bounds[row] && (!input.bounds[rows_[0]] ||
                                   input.bounds[row]->middle() != input.bounds[rows_[0]]->middle());
    });
  }

  // Days, ages and limits run in equal steps, and any two such columns are related somehow.
  bool is_evenly_spaced() const {
    const auto step_to = [&](std::size_t i) {
      return inference_.term(*target_.figures[rows_[i]]).value() -
             inference_.term(*target_.figures[rows_[i - 1]]).value();
    };
    for (std::size_t i = 2; i < rows_.size(); ++i) {
      if (std::abs(step_to(i) - step_to(1)) > kRoundingOfRates * std::abs(step_to(1))) return false;
    }
    return rows_.size() >= kFewestRowsOfAKey;
  }

  // A relation that was seen only where another column is 0, or 1, does not bind the other rows.
  void drop_rows_with_another_term(std::size_t series) {
    std::set<std::size_t> failing;
    for (const Claim& claim :
         best_.support.failed > 0 ? std::span(best_.claims) : std::span<Claim>()) {
      if (!inference_.holds(claim.target, claim.methods[0]))
        failing.insert(static_cast<std::size_t>(std::ranges::find(target_.figures, claim.target) -
                                                target_.figures.begin()));
    }
    for (std::size_t other = 0; !failing.empty() && other < view_.series().size(); ++other) {
      const auto is_idle_but_there = [&](double idle) {
        return std::ranges::all_of(rows_, [&](std::size_t row) {
          const auto id = view_.at(other, row);
          return (!id || inference_.term(*id).value() == idle) != failing.contains(row);
        });
      };
      if (other == series || (!is_idle_but_there(0) && !is_idle_but_there(1))) continue;
      std::erase_if(best_.claims, [&](const Claim& claim) {
        return !inference_.holds(claim.target, claim.methods[0]);
      });
      return;
    }
  }

  bool is_all_ones(const Input& input) const {
    return !varies(input) && input.bounds[rows_[0]] && input.bounds[rows_[0]]->contains(1);
  }

  bool is_multiple_of(const Input& input) const {
    std::vector<Interval> ratios;
    for (const std::size_t row : rows_) {
      const Interval ratio =
          input.bounds[row] ? *target_.bounds[row] / *input.bounds[row] : Interval::unbounded();
      if (ratio.bounded()) ratios.push_back(ratio);
    }
    if (ratios.size() < 3) return false;
    std::ranges::sort(ratios, {}, &Interval::middle);
    const Interval usual =
        ratios[ratios.size() / 2] * Interval{1 - kRoundingOfRates, 1 + kRoundingOfRates};
    return std::ranges::count_if(ratios, [&](Interval ratio) { return !meet(ratio, usual); }) <= 1;
  }

  // Where a total follows the rows' relation, that is how it was worked.
  void adopt_on_totals(std::size_t series) {
    Proposal totals{.basis = best_.basis};
    for (std::size_t i = 0; work_ && i < target_.bounds.size(); ++i) {
      const auto term =
          target_.bounds[i] && !std::ranges::binary_search(rows_, i) ? work_(i) : std::nullopt;
      if (term && inference_.holds(*target_.figures[i], *term))
        totals.claims.push_back({*target_.figures[i], {*term}});
    }
    inference_.adopt(totals, group_of(view_, series), "relation");
  }

  bool is_far_off(double value, std::size_t row) const {
    const Interval filed = *target_.bounds[row];
    return std::abs(value - filed.middle()) > filed.width() + kFarOff * std::abs(filed.middle());
  }

  // To how many digits each row must agree. `named` says whether all the headings are words.
  double digits_needed(std::size_t inputs, bool named) const {
    const std::size_t unexplained = named && names_a_result_ ? 1 : inputs;
    const double for_no_heading =
        view_.positions()[rows_[0]].period ? kDigitsForNoHeadingByPeriod : kDigitsForNoHeading;
    return kDigitsInARow + kDigitsForAnInput * static_cast<double>(unexplained) +
           (named ? 0 : for_no_heading);
  }

  // No relation can agree with the target to more digits than it prints.
  double most_digits() const {
    double most = 0;
    for (const std::size_t row : rows_) {
      const double value = target_.bounds[row]->middle();
      const double unit = 2 * inference_.figures()[*target_.figures[row]].cell.number.radius();
      most = std::max(most, std::min(std::abs(value), std::abs(value - 1)) / unit);
    }
    return std::log10(most);
  }

  using Work = std::function<std::optional<Term>(std::size_t)>;

  void consider(const Work& work, std::string text, double candidates,
                std::span<const Input* const> inputs) {
    std::vector<Claim> claims;
    std::size_t misses = 0;
    for (const std::size_t row : rows_) {
      auto term = work(row);
      if (!term) continue;
      // A long table is not worked to its end for a relation that its first rows refute.
      if (is_far_off(term->value(), row) && ++misses > kMissesToGiveUp + claims.size() / 2) return;
      claims.push_back({*target_.figures[row], {std::move(*term)}});
    }
    Support support = inference_.support_of(claims);
    if (!values_copied_from_inputs_.empty()) {
      std::vector<Claim> telling = claims;
      std::erase_if(telling, [&](const Claim& claim) {
        return values_copied_from_inputs_.contains(claim.target);
      });
      const Support apart = inference_.support_of(telling);
      support = {support.passed, support.failed, apart.evidence, apart.strongest, apart.telling};
    }
    const bool named = target_.has_words && std::ranges::all_of(inputs, &Input::has_words);
    if (support.evidence <
        digits_needed(inputs.size(), named) * static_cast<double>(support.telling))
      return;
    if (!support.convinces(candidates, named && names_a_result_) ||
        2 * claims.size() < rows_.size() || !support.beats(best_.support))
      return;
    best_ = {std::move(claims), std::move(text), support};
    work_ = work;
  }

  void try_form(const RelationForm& relation) {
    const double digits = most_digits();
    if (digits < digits_needed(relation.inputs, target_.has_words)) return;
    std::vector<const Input*> pool;
    const std::size_t most = relation.inputs > 2 ? kMostInputsOfThree : kMostInputsOfTwo;
    for (const Input& input : std::span(inputs_).last(std::min(most, inputs_.size()))) {
      if (!is_all_ones(input)) pool.push_back(&input);
    }
    for (const Input& input :
         std::span(lone_).last(std::min(kMostLoneFigures / relation.inputs * 2, lone_.size())))
      pool.push_back(&input);
    if (pool.size() < relation.inputs) return;
    const double candidates =
        std::pow(static_cast<double>(pool.size()), static_cast<double>(relation.inputs)) * 3;
    if (digits < digits_needed(relation.inputs, false))
      std::erase_if(pool, [](const Input* input) { return !input->has_words; });
    std::vector<std::size_t> picks;
    const std::function<void()> pick = [&] {
      if (picks.size() == relation.inputs) {
        std::array<const Input*, 4> chosen{};
        std::ranges::transform(picks, chosen.begin(), [&](std::size_t i) { return pool[i]; });
        if (survives(relation, chosen))
          consider(work_of(relation, chosen), text_of(relation, chosen), candidates,
                   std::span(chosen).first(relation.inputs));
        return;
      }
      const bool in_order = !picks.empty() && picks.size() < relation.unordered;
      for (std::size_t i = in_order ? picks.back() + 1 : 0; i < pool.size(); ++i) {
        if (std::ranges::find(picks, i) != picks.end()) continue;
        picks.push_back(i);
        pick();
        picks.pop_back();
      }
    };
    pick();
  }

  bool survives(const RelationForm& relation, const std::array<const Input*, 4>& chosen) const {
    std::size_t passed = 0;
    std::size_t failed = 0;
    for (const std::size_t row : rows_) {
      std::array<Interval, 4> x;
      std::size_t count = 0;
      for (; count < relation.inputs && chosen[count]->bounds[row]; ++count)
        x[count] = *chosen[count]->bounds[row];
      const Interval result = count == relation.inputs ? relation.sift(x.data(), Interval::point(1))
                                                       : Interval::unbounded();
      if (!result.bounded()) continue;
      ++(meet(result, *target_.bounds[row]) ? passed : failed);
      if (failed > 1 + passed / 2) return false;
    }
    return passed > 1 && passed > failed;
  }

  Work work_of(const RelationForm& relation, const std::array<const Input*, 4>& chosen) const {
    return [this, &relation, chosen](std::size_t row) -> std::optional<Term> {
      std::array<Term, 4> x;
      for (std::size_t i = 0; i < relation.inputs; ++i) {
        if (!chosen[i]->bounds[row]) return std::nullopt;
        x[i] = inference_.term(*chosen[i]->figures[row]);
      }
      return relation.work(x.data(), 1);
    };
  }

  static std::string text_of(const RelationForm& relation,
                             const std::array<const Input*, 4>& chosen) {
    std::string text(relation.text);
    for (std::size_t i = 0; i < relation.inputs; ++i)
      text = replaced(text, fmt::format("{{{}}}", i), chosen[i]->name);
    return text;
  }

  // The rows of an input that a sequence runs over for `row`, and where `row` is among them.
  std::pair<std::vector<std::size_t>, std::size_t> run_of(const Input& input, std::size_t row,
                                                          bool whole_table) const {
    std::vector<std::size_t> rows = whole_table ? view_.data() : view_.data_around(row);
    std::erase_if(rows, [&](std::size_t i) { return !input.bounds[i]; });
    const auto at = static_cast<std::size_t>(std::ranges::find(rows, row) - rows.begin());
    return {std::move(rows), at};
  }

  void try_sequences() {
    // Most candidates miss by far on each of the rows with the largest figures.
    std::vector<std::size_t> probes = rows_;
    std::ranges::partial_sort(probes, probes.begin() + 3, std::greater{}, [&](std::size_t row) {
      return std::abs(target_.bounds[row]->middle());
    });
    probes.resize(3);
    // In a long table, a few slips would themselves be the largest.
    if (rows_.size() > kLongestStretchInFull) probes.push_back(rows_[rows_.size() / 2]);
    const auto pool = std::span(inputs_).last(std::min(kMostInputsOfTwo, inputs_.size()));
    const bool grouped = view_.positions()[rows_[0]].group_end < view_.positions().size();
    for (const Input& input : pool) {
      if (!varies(input)) continue;
      for (const bool whole_table : grouped ? std::vector{false, true} : std::vector{false}) {
        std::array<bool, kSequenceForms.size()> survives{};
        for (const std::size_t row : probes) {
          const auto [rows, at] = run_of(input, row, whole_table);
          std::vector<Interval> x;
          x.reserve(rows.size());
          for (const std::size_t i : rows) x.push_back(*input.bounds[i]);
          for (std::size_t i = 0; i < survives.size() && at < x.size(); ++i) {
            const auto result = kSequenceForms[i].sift(x, at, Interval::point(1));
            survives[i] =
                survives[i] || (result && result->bounded() && meet(*result, *target_.bounds[row]));
          }
        }
        for (std::size_t i = 0; i < survives.size(); ++i) {
          if (!survives[i]) continue;
          consider(work_of(kSequenceForms[i], input, whole_table),
                   replaced(std::string(kSequenceForms[i].text), "{0}", input.name),
                   static_cast<double>(pool.size() * kSequenceForms.size()), std::array{&input});
        }
      }
    }
  }

  Work work_of(const SequenceForm& sequence, const Input& input, bool whole_table) const {
    using RunOfRows = std::pair<std::vector<std::size_t>, Run>;
    return [this, &sequence, &input, whole_table,
            by_group = std::map<std::size_t, RunOfRows>()](std::size_t row) mutable {
      const std::size_t group = whole_table ? 0 : view_.positions()[row].group_start;
      if (!by_group.contains(group)) {
        std::vector<std::size_t> rows = run_of(input, row, whole_table).first;
        std::vector<Term> terms;
        terms.reserve(rows.size());
        for (const std::size_t i : rows) terms.push_back(inference_.term(*input.figures[i]));
        by_group.emplace(group, RunOfRows(std::move(rows), std::move(terms)));
      }
      const auto& [rows, run] = by_group.at(group);
      const auto at = std::ranges::lower_bound(rows, row);
      return at != rows.end() && *at == row
                 ? sequence.work(run, static_cast<std::size_t>(at - rows.begin()), 1)
                 : std::nullopt;
    };
  }

  void try_dates_and_credibility(std::size_t series) {
    const std::vector<double> standards = view_.series()[series].is(concepts::kCredibility)
                                              ? standards_near(series)
                                              : std::vector<double>();
    for (const Input& from : inputs_) {
      const auto is_date = [&](const Input& input, std::size_t row) {
        return input.figures[row] && !input.bounds[row];
      };
      for (const Input& to : is_date(from, rows_[0]) ? std::span(inputs_) : std::span<Input>()) {
        if (&to == &from || !is_date(to, rows_[0])) continue;
        consider(
            [this, &from, &to, is_date](std::size_t row) -> std::optional<Term> {
              if (!is_date(from, row) || !is_date(to, row)) return std::nullopt;
              return years_between(inference_.term(*from.figures[row]),
                                   inference_.term(*to.figures[row]));
            },
            fmt::format("the years from {} to {}", from.name, to.name), 1, std::array{&from});
      }
      for (const double standard : standards) {
        for (const auto credibility : {square_root_credibility, buhlmann_credibility}) {
          consider(
              [this, &from, standard, credibility](std::size_t row) -> std::optional<Term> {
                return from.bounds[row] ? std::optional(credibility(
                                              inference_.term(*from.figures[row]), standard))
                                        : std::nullopt;
              },
              fmt::format("the credibility of {} against {}", from.name, standard), 10,
              std::array{&from});
        }
      }
    }
  }

  // Any number in the table's wording may be the standard; the rows will tell which.
  std::vector<double> standards_near(std::size_t series) const {
    static const Pattern kAmount(R"((\d{1,3}(?:,\d{3})+|\d{3,}))");
    std::string wording = view_.grid->wording();
    for (const auto& [place, note] : view_.grid->notes) wording += " " + note;
    if (const auto id = view_.transposed ? std::nullopt : view_.grid->heading_figures[series])
      wording += " " + inference_.figures()[*id].cell.text;
    std::vector<double> standards;
    for (auto match = kAmount.find(wording); match && standards.size() < 2 * kMostLoneFigures;
         match = kAmount.find(match->rest)) {
      if (const auto number = parse_number(*match->capture)) standards.push_back(number->value);
    }
    for (const Input& input : lone_) {
      if (input.bounds[0]) standards.push_back(input.bounds[0]->middle());
    }
    return standards;
  }

  GridView view_;
  Inference& inference_;
  std::vector<std::size_t> ordinary_;
  std::vector<Input> inputs_;
  std::vector<Input> lone_;
  Input target_;
  bool names_a_result_ = false;  // Its heading says that it is worked from others.
  std::vector<std::size_t> rows_;
  // Figures that repeat another of their row. Any formula for that other would fit them too.
  std::set<FigureId> values_copied_from_inputs_;
  Proposal best_;
  Work work_;
};

}  // namespace

void infer_relations(std::span<const Grid> grids, Inference& inference) {
  constexpr std::size_t kMostEarlierTables = 2;
  constexpr std::size_t kMostLines = 60;
  for (std::size_t i = 0; i < grids.size(); ++i) {
    if (is_by_age(grids[i])) continue;
    std::size_t first = i;
    const auto goes_with = [&](const Grid& other) {
      return other.block == grids[i].block || other.titles == grids[i].titles;
    };
    while (first > 0 && i - first < kMostEarlierTables && goes_with(grids[first - 1])) --first;
    RelationSearch(grids.subspan(first, i - first), {&grids[i], false}, inference).run();
    if (grids[i].rows.size() <= kMostLines)
      RelationSearch(grids.subspan(first, i - first), {&grids[i], true}, inference).run();
  }
}

}  // namespace ratecheck
