// Development triangles: links, averages, selections, cumulative factors and ultimates.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <ranges>

#include "engine/inference/inference.h"
#include "engine/language/average_label.h"
#include "exhibit/label.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostTrianglesBack = 8;
constexpr std::size_t kFewestAgesToLean = 4;
constexpr std::size_t kFewestCellsOfADifference = 15;
constexpr int kUltimate = 9999;

struct Triangle {
  const Grid* grid = nullptr;
  std::map<int, std::map<Date, FigureId>> by_age;
};

struct LinkColumn {
  std::size_t index = 0;
  int from = 0;
  int to = 0;
};

int age_in(std::string_view digits) {
  return static_cast<int>(parse_number(digits).value_or(PrintedNumber{kUltimate}).value);
}

std::vector<LinkColumn> link_columns(const Grid& grid) {
  static const Pattern kFrom(R"((?:^| )(\d{1,3}) ?(?:months? |mos\.? )?(?:-|/|:|to) ?)");
  static const Pattern kTo(R"(^(\d{1,3}|ult\w*|tail)\W*(?:months?|mos)?\W*$)");
  static const Pattern kTail(R"((^| )tail( factor)?$)");
  std::vector<LinkColumn> links;
  for (std::size_t i = 0; i < grid.columns.size(); ++i) {
    const auto from = kFrom.find(grid.columns[i].label);
    if (const auto to = from ? kTo.find(from->rest) : std::nullopt) {
      const auto [young, old] = std::minmax({age_in(*from->capture), age_in(*to->capture)});
      links.push_back({i, young, old});
    } else if (!links.empty() && kTail.matches(grid.columns[i].label)) {
      links.push_back({i, links.back().to, kUltimate});
    }
  }
  const bool chained = links.size() > 1 && links[0].to == links[1].from;
  return chained ? links : std::vector<LinkColumn>{};
}

std::optional<Triangle> triangle_in(const Grid& grid) {
  static const Pattern kAge(
      R"((?:^| )(\d{1,3})(?: ?(?:months?|mos?\.?|mths?))?(?: ?- ?tail|\+)?$)");
  Triangle triangle{&grid};
  for (std::size_t i = 0; i < grid.columns.size(); ++i) {
    const auto age = grid.columns[i].is_label ? std::nullopt : kAge.find(grid.columns[i].label);
    if (auto figures = age ? by_period({&grid}, i) : std::map<Date, FigureId>{}; !figures.empty()) {
      triangle.by_age[age_in(*age->capture)] = std::move(figures);
    }
  }
  return triangle.by_age.size() > 1 ? std::optional(triangle) : std::nullopt;
}

template <typename Key, typename Found>
const Found* entry(const std::map<Key, Found>& map, const Key& key) {
  const auto found = map.find(key);
  return found == map.end() ? nullptr : &found->second;
}

class Development {
 public:
  Development(std::span<const Grid> grids, Inference& inference)
      : grids_(grids), inference_(inference) {}

  void take(const Grid& grid) {
    if (const std::vector<LinkColumn> columns = link_columns(grid); !columns.empty()) {
      take_links(grid, columns);
      take_summaries(grid, columns);
    } else if (auto triangle = triangle_in(grid)) {
      derive_from_others(*triangle);
      triangles_.push_back(std::move(*triangle));
      links_.clear();
      selected_.clear();
    } else if (!selected_.empty() && grid.titles.size() <= links_grid_->titles.size() + 1 &&
               grid.page() == links_grid_->page()) {
      take_ultimates(grid);
    }
  }

 private:
  std::span<const Triangle> recent() const {
    return std::span(triangles_).last(std::min(kMostTrianglesBack, triangles_.size()));
  }

  std::optional<Link> link_of(const Triangle& triangle, const LinkColumn& column,
                              Date period) const {
    const auto* earlier = entry(triangle.by_age, column.from);
    const auto* later = entry(triangle.by_age, column.to);
    if (earlier == nullptr || later == nullptr || !earlier->contains(period) ||
        !later->contains(period))
      return std::nullopt;
    return Link{inference_.sharpened(earlier->at(period)), inference_.sharpened(later->at(period))};
  }

  void take_links(const Grid& grid, const std::vector<LinkColumn>& columns) {
    std::map<int, std::map<Date, FigureId>> links;
    for (const LinkColumn& column : columns) {
      if (auto figures = by_period({&grid}, column.index); !figures.empty())
        links[column.from] = std::move(figures);
    }
    const bool only_summaries = links.empty();
    if (only_summaries && links_grid_ != nullptr && !links_.empty()) return;
    links_ = std::move(links);
    links_grid_ = &grid;
    source_ =
        only_summaries && !triangles_.empty() ? std::optional(triangles_.back()) : std::nullopt;
    Proposal best;
    for (auto triangle = recent().rbegin(); !only_summaries && triangle != recent().rend();
         ++triangle) {
      std::vector<Claim> claims;
      for (const LinkColumn& column : columns) {
        for (const auto& [period, id] : links_[column.from]) {
          if (const auto link = link_of(*triangle, column, period))
            claims.push_back({id, {link->later / link->earlier}});
        }
      }
      const Support support = inference_.support_of(claims);
      if (support.passed < 2 * support.failed || support.evidence < 1) continue;
      best = {std::move(claims), "the triangle gives", support};
      source_ = *triangle;
      break;
    }
    adopt_new(best, grid.name);
  }

  void adopt_new(Proposal proposal, const std::string& group) {
    std::erase_if(proposal.claims,
                  [&](const Claim& claim) { return inference_.is_derived(claim.target); });
    inference_.adopt(proposal, group, "triangle");
  }

  void take_summaries(const Grid& grid, const std::vector<LinkColumn>& columns) {
    static const Pattern kSelected(R"(\bselect(ed|ions?)?\b)");
    static const Pattern kEarlier(R"(\b(prior|previous|last review|current|industry|benchmark)\b)");
    static const Pattern kCumulative(R"(cumul|\bult|\bcdf|\batu\b)");
    std::vector<std::size_t> averages;
    std::vector<std::size_t> bases;
    tails_.clear();
    for (std::size_t row = 0; row < grid.rows.size(); ++row) {
      const std::string& label = grid.rows[row].label;
      if (grid.rows[row].period) continue;
      if (kCumulative.matches(label)) {
        take_cumulative(grid, columns, row, bases);
      } else if (kSelected.matches(label) && !kEarlier.matches(label)) {
        take_selection(grid, columns, row, averages);
      } else {
        averages.push_back(row);
        take_average(grid, columns, row);
      }
      bases.insert(bases.begin(), row);
    }
    // A tail may instead be chosen, and printed in each row of averages.
    if (inference_.support_of(tails_).all_but_one_of(3))
      inference_.adopt({tails_, "the average that its label names is"}, grid.name, "triangle",
                       "apparent-relation");
  }

  std::vector<Term> averages_of(const LinkColumn& column, AverageMethod method) const {
    std::vector<Link> amounts;
    std::vector<Link> printed;
    if (const auto* periods = source_ ? entry(source_->by_age, column.from) : nullptr) {
      for (const auto& [period, id] : *periods) {
        if (const auto link = link_of(*source_, column, period)) amounts.push_back(*link);
      }
    }
    if (const auto* links =
            method.kind == Average::volume_weighted ? nullptr : entry(links_, column.from)) {
      for (const auto& [period, id] : *links) printed.push_back({1, inference_.term(id)});
    }
    std::vector<Term> methods;
    for (const std::vector<Link>* links : {&amounts, &printed}) {
      if (links->empty()) continue;
      methods.push_back(average_link(*links, method));
      // Practice differs where a year starts from zero, or the window is not full.
      AverageMethod other = method;
      other.keep_zero_start = false;
      if (links->size() < std::max<std::size_t>(method.latest, 4))
        other.drop_high = other.drop_low = false;
      methods.push_back(average_link(*links, other));
    }
    return methods;
  }

  // The amounts at ultimate are not printed, so a weighted tail can only lie among its links.
  std::vector<Term> tail_averages(const LinkColumn& column, AverageMethod method) const {
    const auto* links = entry(links_, column.from);
    if (method.kind != Average::volume_weighted) return averages_of(column, method);
    if (links == nullptr || links->empty()) return {};
    const auto terms = std::views::values(*links) |
                       std::views::transform([&](FigureId id) { return inference_.term(id); });
    const auto [least, most] = std::ranges::minmax(terms, {}, &Term::value);
    return {least + Term::uncertain(0.5, {0, 1}) * (most - least)};
  }

  void take_average(const Grid& grid, const std::vector<LinkColumn>& columns, std::size_t row) {
    const std::string& label = grid.rows[row].label;
    const auto named = average_named(label);
    if (!named) return;
    if (const auto tail = grid.cells[row][columns.back().index];
        tail && columns.back().to == kUltimate && !inference_.is_derived(*tail))
      tails_.push_back({*tail, tail_averages(columns.back(), *named)});
    Proposal best;
    // A label that names no kind is most often a simple average, but not always.
    for (const Average kind : {named->kind, Average::volume_weighted}) {
      AverageMethod method = *named;
      method.kind = kind;
      std::vector<Claim> claims;
      for (const LinkColumn& column : columns) {
        if (const auto id = grid.cells[row][column.index]; id && column.to != kUltimate)
          claims.push_back({*id, averages_of(column, method)});
      }
      inference_.keep_better(best, std::move(claims), "the average that its label names is");
      if (best.support.failed == 0 || named->kind != Average::simple) break;
    }
    if (best.support.passed >= 2 * best.support.failed) return adopt_new(best, grid.name);
    inference_.omit("triangle", fmt::format("cannot tell how \"{}\" at {} is averaged", label,
                                            locate(grid.rows[row].place, "").where()));
  }

  void take_selection(const Grid& grid, const std::vector<LinkColumn>& columns, std::size_t row,
                      const std::vector<std::size_t>& averages) {
    Proposal highest{.basis = "the highest of its averages is"};
    Proposal lowest{.basis = "the lowest of its averages is"};
    selected_.clear();
    for (const LinkColumn& column : columns) {
      const auto id = grid.cells[row][column.index];
      if (!id) continue;
      selected_[column.from] = *id;
      std::vector<Term> terms;
      for (const std::size_t average : averages) {
        if (const auto other = grid.cells[average][column.index])
          terms.push_back(inference_.term(*other));
      }
      if (terms.size() < 2 || column.to == kUltimate) continue;
      const auto [least, most] = std::ranges::minmax(terms, {}, &Term::value);
      highest.claims.push_back({*id, {most}});
      lowest.claims.push_back({*id, {least}});
    }
    inference_.adopt(highest, grid.name, "factor-above-averages");
    inference_.adopt(lowest, grid.name, "factor-below-averages");
    check_leaning(highest, lowest, grid.name);
  }

  // Wherever the averages leave a choice, the selection takes the same end of it.
  void check_leaning(const Proposal& highest, const Proposal& lowest, const std::string& group) {
    std::vector<Claim> choices;
    std::size_t high = 0;
    std::size_t low = 0;
    for (std::size_t i = 0; i < highest.claims.size(); ++i) {
      const Term& most = highest.claims[i].methods[0];
      const Term& least = lowest.claims[i].methods[0];
      const FigureId id = highest.claims[i].target;
      if (most.value() - least.value() < 5 * inference_.figures()[id].cell.number.radius())
        continue;
      high += inference_.term(id).value() >= most.value() ? 1 : 0;
      low += inference_.term(id).value() <= least.value() ? 1 : 0;
      choices.push_back({id});
    }
    if (choices.size() < kFewestAgesToLean) return;
    const bool leans = high == choices.size() || low == choices.size();
    for (Claim& choice : choices) choice.methods = {leans ? 0.0 : 1.0};
    inference_.adopt(
        {choices,
         fmt::format("at all {} ages where the averages differ, it is at or {}", choices.size(),
                     high > low ? "above the highest" : "below the lowest")},
        group, "leaning-selections");
  }

  void take_cumulative(const Grid& grid, const std::vector<LinkColumn>& columns, std::size_t row,
                       const std::vector<std::size_t>& bases) {
    Proposal best;
    for (const std::size_t base : bases) {
      std::vector<Claim> claims;
      std::vector<Claim> ultimates;
      for (std::size_t i = 0; i < columns.size(); ++i) {
        const auto id = grid.cells[row][columns[i].index];
        const auto factor = grid.cells[base][columns[i].index];
        if (!id || !factor) continue;
        const bool next = i + 1 < columns.size() && grid.cells[row][columns[i + 1].index];
        // The last may hold a tail that is not printed.
        if (next || columns[i].to == kUltimate || inference_.holds(*id, inference_.term(*factor))) {
          claims.push_back(
              {*id,
               {inference_.term(*factor) *
                (next ? inference_.term(*grid.cells[row][columns[i + 1].index]) : 1)}});
        }
        const auto* amounts = source_ ? entry(source_->by_age, columns[i].from) : nullptr;
        if (amounts != nullptr)
          ultimates.push_back(
              {*id, {inference_.term(amounts->rbegin()->second) * inference_.term(*factor)}});
      }
      inference_.keep_better(best, std::move(claims), "the factors from that age on give");
      inference_.keep_better(best, std::move(ultimates), "the diagonal and its factor give");
    }
    if (best.support.passed >= 2 * best.support.failed && best.support.evidence > 1)
      adopt_new(best, grid.name);
  }

  // A table by year under the factors: the diagonal, and each year's factor to ultimate.
  void take_ultimates(const Grid& grid) {
    static const Pattern kFactor(R"(development factor|\b[lc]df\b|to ultimate)");
    static const Pattern kDeveloped(R"(\b(ultimate|developed|projected)\b)");
    std::map<Date, int> ages;
    for (const auto& [age, amounts] :
         source_ ? source_->by_age : std::map<int, std::map<Date, FigureId>>{}) {
      if (!amounts.empty()) ages[amounts.rbegin()->first] = age;
    }
    for (const GridView view : {GridView{&grid, false}, GridView{&grid, true}}) {
      for (std::size_t series = 0; series < view.series().size(); ++series) {
        std::vector<Claim> factors;
        std::vector<Claim> steps;  // One wrong selection breaks many factors, but only one step.
        std::vector<Claim> older;
        std::vector<Claim> diagonal;
        for (const auto& [period, id] : by_period(view, series)) {
          if (!inference_.is_number(id)) continue;
          // A year older than the triangle takes the tail, or is held to be at ultimate.
          if (!ages.empty() && period < ages.begin()->first) {
            const auto* tail = entry(selected_, ages.begin()->second);
            older.push_back({id, {tail != nullptr ? inference_.term(*tail) : 1, 1}});
          }
          if (!ages.contains(period)) continue;
          diagonal.push_back({id, {inference_.term(source_->by_age.at(ages[period]).at(period))}});
          std::vector<Term> onwards;
          for (auto age = selected_.find(ages[period]); age != selected_.end(); ++age)
            onwards.push_back(inference_.term(age->second));
          if (onwards.empty()) continue;
          const Term before = factors.empty() ? product(std::span(onwards).subspan(1))
                                              : inference_.term(factors.back().target);
          factors.push_back({id, {product(onwards)}});
          steps.push_back({id, {product(onwards), onwards[0] * before}});
        }
        const std::string& label = view.series()[series].label;
        if (inference_.support_of(factors).convinces(1) ||
            (kFactor.matches(label) && inference_.support_of(steps).all_but_one_of(4))) {
          adopt_new({factors, "the selected factors from that age on give"},
                    group_of(view, series));
          if (inference_.support_of(older).all_but_one_of(3))
            inference_.adopt({older, "a year past the last age takes"}, group_of(view, series),
                             "triangle", "apparent-relation");
        } else if (!kDeveloped.matches(label) &&
                   view.series()[series].text.find('=') == std::string::npos &&
                   inference_.support_of(diagonal).convinces(1)) {
          allow_for_large_losses(diagonal, view, series);
          inference_.adopt({diagonal, "the triangle's diagonal has"}, group_of(view, series),
                           "tie");
        }
      }
    }
  }

  // Large losses are often taken out before development, and listed in another table.
  void allow_for_large_losses(std::vector<Claim>& diagonal, const GridView& view,
                              std::size_t series) const {
    static const Pattern kLarge(R"(^(large|excess|cat(astrophe)?|shock) (loss|claim))");
    if (inference_.support_of(diagonal).failed == 0) return;
    for (const Grid& grid : grids_) {
      for (std::size_t column = 0;
           grid.coverage == view.grid->coverage && column < grid.columns.size(); ++column) {
        if (!kLarge.matches(grid.columns[column].label)) continue;
        const std::map<Date, FigureId> large = by_period({&grid}, column);
        for (const auto& [period, id] : by_period(view, series)) {
          const auto claim = std::ranges::find(diagonal, id, &Claim::target);
          if (claim != diagonal.end() && large.contains(period))
            claim->methods.push_back(claim->methods[0] - inference_.term(large.at(period)));
        }
      }
    }
  }

  // Such as case reserves from incurred and paid, or severities from losses and counts.
  void derive_from_others(const Triangle& triangle) {
    static const Pattern kOpen(R"(\b(pending|open|outstanding)\b)");
    const bool is_open = kOpen.matches(triangle.grid->name);
    std::vector<const Triangle*> others;
    for (const Triangle& other : triangles_) {
      if (other.grid->coverage == triangle.grid->coverage) others.push_back(&other);
    }
    if (others.size() > kMostTrianglesBack)
      others.erase(others.begin(), others.end() - kMostTrianglesBack);
    using Operator = Term (*)(const Term&, const Term&);
    const std::array<std::pair<const char*, Operator>, 3> operators{
        {{"less", operator- }, {"plus", operator+ }, {"over", operator/ } } };
    for (const Triangle* a : others) {
      for (const Triangle* b : others) {
        for (const auto& [word, apply] : operators) {
          if (a == b || inference_.support_of(cell_claims(triangle, *a, *b, apply, 3)).passed < 2)
            continue;
          Proposal proposal{
              cell_claims(triangle, *a, *b, apply, SIZE_MAX),
              fmt::format("the relation inferred from the other cells, \"{}\" {} \"{}\", gives",
                          a->grid->name, word, b->grid->name)};
          proposal.support = inference_.support_of(proposal.claims);
          const Support& support = proposal.support;
          const bool sure = support.convinces(static_cast<double>(others.size() * others.size()));
          // Small counts are weak evidence, but the title says that this is a difference.
          const bool named = is_open && word == std::string_view("less") &&
                             support.all_but_one_of(kFewestCellsOfADifference);
          if (!sure && !named) continue;
          inference_.adopt(proposal, triangle.grid->name, "relation",
                           sure && support.failed <= 2 ? "" : "apparent-relation");
          proposal.claims = claims_past_last_age(triangle, *a, *b, apply);
          if (inference_.support_of(proposal.claims).convinces(1))
            inference_.adopt(proposal, triangle.grid->name, "relation", "apparent-relation");
          return;
        }
      }
    }
  }

  // Counts mature early, so their triangle may stop at an age that stands for all later ones.
  std::vector<Claim> claims_past_last_age(const Triangle& triangle, const Triangle& a,
                                          const Triangle& b,
                                          Term (*apply)(const Term&, const Term&)) const {
    const auto& [last, amounts] = *b.by_age.rbegin();
    Triangle later{b.grid};
    for (auto age = triangle.by_age.upper_bound(last); age != triangle.by_age.end(); ++age)
      later.by_age[age->first] = amounts;
    return cell_claims(triangle, a, later, apply, SIZE_MAX);
  }

  std::vector<Claim> cell_claims(const Triangle& triangle, const Triangle& a, const Triangle& b,
                                 Term (*apply)(const Term&, const Term&), std::size_t most) const {
    std::vector<Claim> claims;
    for (const auto& [age, amounts] : triangle.by_age) {
      const auto* left = entry(a.by_age, age);
      const auto* right = entry(b.by_age, age);
      for (const auto& [period, id] : amounts) {
        if (claims.size() == most) return claims;
        if (left == nullptr || right == nullptr || !left->contains(period) ||
            !right->contains(period))
          continue;
        claims.push_back(
            {id, {apply(inference_.term(left->at(period)), inference_.term(right->at(period)))}});
      }
    }
    return claims;
  }

  std::span<const Grid> grids_;
  Inference& inference_;
  std::vector<Triangle> triangles_;
  // Of the latest table of factors.
  const Grid* links_grid_ = nullptr;
  std::optional<Triangle> source_;
  std::map<int, std::map<Date, FigureId>> links_;
  std::map<int, FigureId> selected_;
  std::vector<Claim> tails_;  // Of the rows of averages.
};

}  // namespace

bool is_by_age(const Grid& grid) { return !link_columns(grid).empty() || triangle_in(grid); }

void infer_triangles(std::span<const Grid> grids, Inference& inference) {
  Development development(grids, inference);
  for (const Grid& grid : grids) development.take(grid);
}

}  // namespace ratecheck
