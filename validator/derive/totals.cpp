// Totals, subtotals, averages, and shares that make up a whole.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "derive/inference.h"
#include "figure/characters.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

using LineRole = TableLine::Role;
using Scope = std::vector<std::size_t>;

constexpr std::size_t kMostShortScopes = 12;
constexpr std::ptrdiff_t kMostRowsLeadingUp = 4;
constexpr std::size_t kMostRowsToPickFrom = 30;
constexpr std::size_t kFewestColumnsOfALoneTotal = 3;
constexpr double kUnitsToPickRows = 2e6;
// A slip leaves a figure near its right value, or a power of ten from it.
constexpr double kNear = 0.25;

double distance_between(double filed, double worked) {
  if (worked == 0 || filed == 0) return filed == worked ? 0 : 1;
  const double ratio = std::abs(filed / worked);
  const double slipped = std::abs(ratio / std::pow(10, std::round(std::log10(ratio))) - 1);
  return slipped < 1e-3 ? slipped : std::abs(filed / worked - 1);
}

bool names_charges(const TableLine& line) {
  static const Pattern kCharges(R"(\b(fee|minimum)s?\b)");
  return kCharges.matches(line.label);
}

// Its label, or a note that it is marked for, says what else it takes in, such as fees.
bool includes_more(const TableLine& total, const Grid& grid) {
  static const Pattern kWithCharges(
      R"(\b(with|incl\.?|including|plus|after) .*\b(fee|minimum)s?\b)");
  if (kWithCharges.matches(total.label))
    return std::ranges::count_if(grid.rows, names_charges) <= 1;
  static const Pattern kIncludes(R"(^(\*+|†|‡) ?(total )?(also )?includ)");
  const Cell* label =
      total.place.row == nullptr ? nullptr : total.place.row->at(total.place.column);
  return label != nullptr && std::ranges::any_of(grid.notes, [&](const Note& note) {
           const std::string text = note.place.row->text();
           static const Pattern kOfTotal(R"(\btotal\w* (also )?includes? .*\b(fee|minimum))");
           const auto mark = kIncludes.find(text);
           return kOfTotal.matches(text) || (mark && label->text.ends_with(*mark->capture));
         });
}

class TotalCheck {
 public:
  TotalCheck(const GridView& view, std::size_t total, Inference& inference)
      : view_(view), total_(total), line_(view.positions()[total]), inference_(inference) {}

  void run() {
    choose_scope();
    for (std::size_t series = 0; !scope_.empty() && series < view_.series().size(); ++series) {
      if (target_in(series)) check(series);
    }
  }

 private:
  std::optional<FigureId> target_in(std::size_t series) const {
    const auto id = view_.at(series, total_);
    return id && inference_.is_number(*id) && !view_.series()[series].is_label ? id : std::nullopt;
  }

  bool is_excluded(const TableLine& line) const {
    // "Total excluding Towing" names the row that it leaves out.
    return line.is(concepts::kMemo) ||
           (line_.is(concepts::kExcluding) && !line.meaning.words.empty() &&
            includes(line_.meaning.words, line.meaning.words));
  }

  // The ways that a total may take in the rows above it, the most usual first.
  std::vector<Scope> scopes() const {
    Scope since;
    Scope all;
    Scope subtotals;
    for (std::size_t i = 0; i < total_; ++i) {
      const TableLine& other = view_.positions()[i];
      if (other.is_label || (line_.period && other.period != line_.period)) continue;
      if (is_excluded(other)) continue;
      if (other.role == LineRole::data) {
        since.push_back(i);
        all.push_back(i);
      } else if (other.role == LineRole::total && line_.role == LineRole::total) {
        subtotals.push_back(i);
        since.clear();
      }
    }
    std::vector<Scope> found{since, all, subtotals};
    // "3-Year Average" takes in the latest three, and a numbered total leaves out lettered detail.
    if (line_.role == LineRole::average && !line_.meaning.window.is_empty())
      found.insert(found.begin(), view_.within(line_.meaning.window, since));
    Scope numbered = since;
    if (std::erase_if(numbered, [&](std::size_t i) { return view_.positions()[i].is_sub_line(); }) >
        0)
      found.push_back(numbered);
    // After a subtotal, the first rows may only lead up to a net figure.
    for (auto first = since.begin();
         !subtotals.empty() && first != since.end() && first - since.begin() <= kMostRowsLeadingUp;
         ++first) {
      found.emplace_back(first, since.end());
      found.back().insert(found.back().begin(), subtotals.back());
    }
    if (!line_.period) found.push_back(view_.data_around(total_));
    for (std::size_t count = 2; count < std::min(since.size(), kMostShortScopes); ++count) {
      found.emplace_back(since.end() - static_cast<std::ptrdiff_t>(count), since.end());
    }
    std::erase_if(found, [](const Scope& scope) { return scope.size() < 2; });
    return found;
  }

  // With `weights`, only the rows that have both.
  std::vector<Term> terms_of(std::size_t series, const Scope& scope,
                             std::optional<std::size_t> weights = std::nullopt) const {
    std::vector<Term> terms;
    for (const std::size_t position : scope) {
      const auto id = view_.at(series, position);
      const auto other = weights ? view_.at(*weights, position) : id;
      if (id && other && inference_.is_number(*id) && inference_.is_number(*other))
        terms.push_back(inference_.term(*id));
    }
    return terms;
  }

  Term plain_total(std::size_t series, const Scope& scope) const {
    const std::vector<Term> terms = terms_of(series, scope);
    if (terms.size() < 2) return undefined();
    if (line_.role != LineRole::total) return plain_mean(series, scope, terms);
    const Term all = sum(terms);
    const Term net = net_total(series, scope);
    const double filed = inference_.term(*target_in(series)).value();
    return std::abs(net.value() - filed) < std::abs(all.value() - filed) ? net : all;
  }

  // A dash may count as zero, or not count.
  Term plain_mean(std::size_t series, const Scope& scope, std::vector<Term> terms) const {
    const Term without_dashes = mean(terms);
    for (const std::size_t position : scope) {
      if (view_.grid->dashes.contains(view_.cell(series, position))) terms.emplace_back(0);
    }
    return inference_.holds(*target_in(series), without_dashes) ? without_dashes : mean(terms);
  }

  // A deduction is often printed without its sign. Undefined if no row is named as one.
  Term net_total(std::size_t series, const Scope& scope) const {
    Scope added;
    Scope taken;
    for (const std::size_t position : scope)
      (view_.positions()[position].is(concepts::kDeduction) ? taken : added).push_back(position);
    return taken.empty() || added.empty()
               ? undefined()
               : sum(terms_of(series, added)) - sum(terms_of(series, taken));
  }

  void choose_scope() {
    std::pair<double, double> best{-1, 0};
    for (const Scope& scope : scopes()) {
      std::vector<Claim> claims;
      double nearest = 1;
      for (std::size_t series = 0; series < view_.series().size(); ++series) {
        const auto target = target_in(series);
        const Term total = target ? plain_total(series, scope) : undefined();
        if (std::isnan(total.value())) continue;
        claims.push_back({*target, {total}});
        nearest =
            std::min(nearest, distance_between(inference_.term(*target).value(), total.value()));
      }
      const Support support = inference_.support_of(claims);
      const double evidence = support.evidence;
      // Another scope must be clearly better than a more usual one.
      const bool better = evidence > best.first + 1 ||
                          (best.first < 1 && nearest < kNear && nearest * 4 < best.second);
      if (!scope_.empty() && !better) continue;
      best = {evidence, nearest};
      scope_ = scope;
      // Across a table, each row is the same sum or none is.
      confirmed_ = evidence > 2 && (!view_.transposed || support.is_majority());
    }
  }

  void check(std::size_t series) {
    const FigureId target = *target_in(series);
    const std::string group = group_of(view_, series);
    const std::string parts = view_.transposed ? "columns" : "rows";
    const Term total = plain_total(series, scope_);
    if (std::isnan(total.value())) return;
    const Proposal plain{
        {{target, {total}}},
        fmt::format("its {} {}", parts, line_.role == LineRole::total ? "add up to" : "average")};
    if (inference_.holds(target, total)) return inference_.adopt(plain, group, "total");
    if (inference_.is_derived(target) || is_in_a_calculation(series) ||
        adopt_subset(series, target) || (view_.transposed && !confirmed_ && !is_lone_total()))
      return;

    const double filed = inference_.term(target).value();
    const std::vector<Term> terms = terms_of(series, scope_);
    const auto [least, most] = std::ranges::minmax(terms, {}, &Term::value);
    const bool is_near = distance_between(filed, total.value()) < kNear;
    const bool could_be_mean = least.value() <= filed && filed <= most.value();
    Proposal weighted = nearest_mean(series, target);
    if (weighted.support.passed > 0 && (could_be_mean || !is_near))
      return inference_.adopt(weighted, group, "total");

    // What it leaves out may be a part of each row, and one policy may count under several.
    const bool may_differ = includes_more(line_, *view_.grid) ||
                            (!confirmed_ && (line_.is(concepts::kExcluding) ||
                                             is_from_elsewhere(line_, *view_.grid))) ||
                            (!is_near && filed >= most.value() && filed < total.value() &&
                             view_.series()[series].is(concepts::kPolicyCount));
    const bool adds_up =
        is_amount(series) ||
        (is_near && !could_be_mean && !inference_.figures()[target].cell.number.style.percent);
    if (line_.role == LineRole::total && adds_up && !may_differ &&
        (is_near || (confirmed_ && !could_be_mean)) && is_homogeneous(series, target)) {
      const bool sure = (confirmed_ || is_near) && (confirmed_ || !view_.grid->continues) &&
                        terms.size() == scope_.size() &&
                        (!line_.is(concepts::kExcluding) ||
                         std::ranges::any_of(view_.positions(), [&](const TableLine& line) {
                           return line.role != LineRole::total && is_excluded(line);
                         }));
      return inference_.adopt(plain, group, "total", sure ? "" : "apparent-total");
    }
    // A row of fees may have no change of its own, and still weigh in the total's.
    if (terms.size() < scope_.size() && adopt_change_of_totals(series, target)) return;
    if (!weighted.claims.empty() && !may_differ && is_homogeneous(series, target) &&
        !view_.grid->continues &&
        distance_between(filed, weighted.claims[0].methods[0].value()) < kNear / 5) {
      return inference_.adopt(weighted, group, "total", "apparent-total");
    }
    inference_.note_gap("total", target, "what it is made up of could not be told");
  }

  bool adopt_change_of_totals(std::size_t series, FigureId target) {
    const auto is_a_sum = [&](std::size_t other) {
      return target_in(other) && inference_.holds(*target_in(other), plain_total(other, scope_));
    };
    for (std::size_t after = 1; after < series; ++after) {
      for (std::size_t before = 0; before < after && is_a_sum(after); ++before) {
        if (!is_a_sum(before)) continue;
        const Term change =
            inference_.term(*target_in(after)) / inference_.term(*target_in(before)) - 1;
        if (!inference_.holds(target, change)) continue;
        inference_.adopt({{{target, {change}}}, "the change between its totals is"},
                         group_of(view_, series), "total");
        return true;
      }
    }
    return false;
  }

  // Lines of ratios, factors and amounts in turn are a calculation, which is the recipes' work.
  bool is_in_a_calculation(std::size_t series) const {
    const auto is_percent = [&](std::size_t position) {
      const auto id = view_.at(series, position);
      return id && inference_.figures()[*id].cell.number.style.percent;
    };
    return !view_.transposed && !is_percent(total_) &&
           std::ranges::any_of(scopes().front(), is_percent);
  }

  // With one row there is no other to confirm the sum, as with one column.
  bool is_lone_total() const {
    std::size_t targets = 0;
    for (std::size_t series = 0; series < view_.series().size(); ++series)
      targets += target_in(series) ? 1U : 0U;
    return targets == 1 && scope_.size() >= kFewestColumnsOfALoneTotal &&
           scope_ == scopes().front();
  }

  // A total of one kind of row, picked from among others and their subtotals. Only a long figure
  // can show which rows those are.
  bool adopt_subset(std::size_t series, FigureId target) {
    Scope above(total_);
    std::iota(above.begin(), above.end(), 0);
    const std::vector<Term> terms = terms_of(series, above);
    const double value = inference_.term(target).value();
    const double radius = inference_.figures()[target].cell.number.radius();
    if (line_.role != LineRole::total || view_.transposed || terms.size() > kMostRowsToPickFrom ||
        std::abs(value) < kUnitsToPickRows * radius)
      return false;
    for (std::size_t a = 0; a < terms.size(); ++a) {
      for (std::size_t b = a + 1; b < terms.size(); ++b) {
        for (std::size_t c = b; c < terms.size(); ++c) {
          if (std::abs(terms[a].value() + terms[b].value() + (c > b ? terms[c].value() : 0) -
                       value) > 4 * radius)
            continue;
          const Term picked = c > b ? terms[a] + terms[b] + terms[c] : terms[a] + terms[b];
          // All the rows but one are a total that has lost a row.
          if (!inference_.holds(target, picked) ||
              (terms.size() == (c > b ? 4U : 3U) && scope_.size() == terms.size()))
            continue;
          inference_.adopt({{{target, {picked}}}, "the rows inferred to make it up add up to"},
                           group_of(view_, series), "total");
          return true;
        }
      }
    }
    return false;
  }

  bool is_amount(std::size_t series) const {
    return !view_.series()[series].is(concepts::kRate) && !line_.is(concepts::kRate);
  }

  bool is_homogeneous(std::size_t series, FigureId target) const {
    const NumberStyle& style = inference_.figures()[target].cell.number.style;
    return std::ranges::all_of(scope_, [&](std::size_t position) {
      const auto id = view_.at(series, position);
      return !id || inference_.figures()[*id].cell.number.style.percent == style.percent;
    });
  }

  // A mean that the figure agrees with, or else the nearest of those that a label makes likely.
  Proposal nearest_mean(std::size_t series, FigureId target) const {
    Proposal best;
    double nearest = 2;
    const auto consider = [&](const Term& term, std::string basis, bool likely) {
      Proposal tried{{{target, {term}}}, std::move(basis)};
      tried.support = inference_.support_of(tried.claims);
      const double distance = tried.support.passed > 0
                                  ? (likely ? -2 : -1)
                                  : distance_between(inference_.term(target).value(), term.value());
      if (distance < nearest && (likely || tried.support.passed > 0))
        std::tie(nearest, best) = std::pair(distance, std::move(tried));
    };
    // The scope was chosen for plain totals, which may say nothing of a weighted one.
    for (const Scope& scope : {scope_, scopes().front()}) {
      for (std::size_t other = 0; other < view_.series().size(); ++other) {
        const std::vector<Term> weights = terms_of(other, scope, series);
        if (other == series || view_.series()[other].is_label ||
            weights.size() != terms_of(series, scope).size())
          continue;
        const Term mean = weighted_mean(terms_of(series, scope), weights);
        const std::string basis =
            fmt::format("the mean inferred for it, weighted by {}, is", view_.name_of(other));
        consider(mean, basis, view_.series()[other].is(concepts::kWeighting) && is_amount(other));
        // A row that is left blank may count as no change.
        if (const std::vector<Term> all = terms_of(other, scope); all.size() > weights.size())
          consider(mean * sum(weights) / sum(all), basis, false);
      }
      if (confirmed_) break;
    }
    consider(mean(terms_of(series, scope_)), "the plain mean inferred for it is",
             line_.role == LineRole::average);
    return best;
  }

  GridView view_;
  std::size_t total_;
  const TableLine& line_;
  Inference& inference_;
  Scope scope_;
  bool confirmed_ = false;  // Some column's total agrees with this scope.
};

// Weights and shares with no total printed under them still make up a whole.
void check_shares(const GridView& view, std::size_t series, Inference& inference) {
  if (!view.series()[series].is(concepts::kShare) || view.grid->continues) return;
  for (std::size_t start = 0; start < view.positions().size();
       start = view.positions()[start].group_end) {
    std::vector<FigureId> ids;
    std::vector<Term> shares;
    for (const std::size_t position : view.data_around(start)) {
      if (const auto id = view.at(series, position))
        shares.push_back(inference.term(ids.emplace_back(*id)));
    }
    if (shares.size() < 2 || std::abs(sum(shares).value() - 1) > kNear ||
        inference.is_derived(ids.back()))
      continue;
    const std::string whole =
        format_number(sum(shares).value(), inference.figures()[ids.back()].cell.number.style);
    shares.pop_back();
    inference.adopt({{{ids.back(), {1 - sum(shares)}}},
                     fmt::format("all of them add up to {}, and the others leave", whole)},
                    group_of(view, series), "total", "apparent-total");
  }
}

}  // namespace

void infer_totals(std::span<const Grid> grids, Inference& inference) {
  for (const Grid& grid : grids) {
    if (grid.is_rearranged) continue;
    for (const GridView view : views_of(grid)) {
      std::vector<std::size_t> totals;
      for (std::size_t position = 0; position < view.positions().size(); ++position) {
        const TableLine& line = view.positions()[position];
        if (line.is_label || (line.role != LineRole::total && line.role != LineRole::average))
          continue;
        TotalCheck(view, position, inference).run();
        if (!line.period) totals.push_back(position);
      }
      for (std::size_t series = 0; series < view.series().size(); ++series) {
        if (std::ranges::none_of(
                totals, [&](std::size_t total) { return view.at(series, total).has_value(); }))
          check_shares(view, series, inference);
      }
    }
  }
}

}  // namespace ratecheck
