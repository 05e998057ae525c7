// Ties a column that one exhibit takes from another, by quantity, coverage and period.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "derive/inference.h"
#include "figure/characters.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

using Stems = std::set<std::string>;
using Entry = std::pair<const std::string, FigureId>;

constexpr std::size_t kStemLength = 4;
// A value that stands in more columns than this, as 1.000 does, points to none of them.
constexpr std::size_t kMostLookAlikes = 12;

// One quantity for one coverage, by period or class.
struct CoverageSeries {
  GridView view;
  std::size_t series = 0;
  std::string coverage;
  const Meaning* quantity = nullptr;
  Stems stems;
  std::map<std::string, FigureId> figures;
  bool derived = false;
};

// By their first letters, so that "developed" and "development" are alike.
Stems stems_of(const Meaning& label) {
  Stems stems;
  for (const std::string& word : label.subject) stems.insert(word.substr(0, kStemLength));
  return stems;
}

std::size_t shared_count(const Stems& a, const Stems& b) {
  return static_cast<std::size_t>(
      std::ranges::count_if(a, [&](const std::string& stem) { return b.contains(stem); }));
}

// Paid and incurred losses, say, are equal for old years and are still not the same thing.
bool labels_conflict(const CoverageSeries& copy, const CoverageSeries& source) {
  // Where the headings are the same, only the titles can tell.
  return copy.stems == source.stems ? conflict(copy.view.grid->meaning, source.view.grid->meaning)
                                    : conflict(*copy.quantity, *source.quantity);
}

// An age or a year is a place in a table, not a quantity. A heading may have been lost.
bool holds_a_quantity(const GridView& view, std::size_t series) {
  const TableLine& line = view.series()[series];
  if (line.is_label || line.period || (!line.label.empty() && is_digit(line.label[0])))
    return false;
  return (!view.transposed && !line.label.empty()) || !by_period(view, series).empty();
}

void add_series(const GridView& view, std::size_t series, const Inference& inference,
                std::vector<CoverageSeries>& all) {
  const TableLine& line = view.series()[series];
  std::map<std::string, CoverageSeries> by_group;
  for (std::size_t position = 0; position < view.positions().size(); ++position) {
    const TableLine& row = view.positions()[position];
    const auto id = view.at(series, position);
    if (!id || row.is_label || !inference.is_number(*id) || row.role == TableLine::Role::other)
      continue;
    const bool by_own_group = !view.transposed && line.per_group;
    CoverageSeries& part = by_group[by_own_group ? "" : row.group];
    const std::string key = by_own_group ? row.group : row.period ? row.period->iso() : row.label;
    if (!key.empty()) part.figures.try_emplace(key, *id);
    part.coverage =
        (row.period && !by_own_group ? view.coverage_at(series, position) : view.grid->meaning)
            .coverage();
  }
  for (auto& [group, part] : by_group) {
    if (part.figures.size() < 3) continue;
    part.view = view;
    part.series = series;
    // With coverages across the page, the title names the quantity.
    part.quantity = line.meaning.is_coverage ? &view.grid->caption : &line.meaning;
    part.stems = stems_of(*part.quantity);
    const auto derived = std::ranges::count_if(
        part.figures, [&](const auto& entry) { return inference.is_derived(entry.second); });
    part.derived = 3 * static_cast<std::size_t>(derived) > part.figures.size();
    all.push_back(std::move(part));
  }
}

class Ties {
 public:
  Ties(std::span<const Grid> grids, Inference& inference) : inference_(inference) {
    for (const Grid& grid : grids) {
      for (const GridView view : views_of(grid)) {
        for (std::size_t series = 0; series < view.series().size(); ++series) {
          if (!grid.is_rearranged && holds_a_quantity(view, series))
            add_series(view, series, inference, all_);
        }
      }
    }
    for (const CoverageSeries& part : all_) {
      for (const auto& [key, id] : part.figures)
        by_value_[{inference.term(id).value(), key}].push_back(&part);
      if (part.derived && !part.coverage.empty())
        by_name_[{part.coverage, part.stems}].push_back(&part);
    }
  }

  void run() {
    for (const CoverageSeries& part : all_) {
      if (!part.derived) tie(part);
    }
  }

 private:
  Proposal proposal_of(const CoverageSeries& copy, const CoverageSeries& source) const {
    const std::string& label = source.view.series()[source.series].label;
    Proposal proposal{
        .basis = fmt::format("{} of {}, which it is inferred to repeat, has",
                             label.empty() ? source.view.name_of(source.series) : "the " + label,
                             source.view.grid->spoken_name)};
    for (const auto& [key, id] : copy.figures) {
      if (const auto other = source.figures.find(key);
          other != source.figures.end() && !inference_.is_derived(id)) {
        proposal.claims.push_back({id, {inference_.term(other->second)}});
      }
    }
    proposal.support = inference_.support_of(proposal.claims);
    return proposal;
  }

  // With no heading to tell them apart, written and earned premium or paid and incurred losses
  // show as different quantities only in the latest period.
  bool is_nameless_copy(const CoverageSeries& copy, const CoverageSeries& source,
                        Proposal& tried) const {
    if (!copy.view.series()[copy.series].label.empty() &&
        !source.view.series()[source.series].label.empty())
      return false;
    const auto latest =
        std::ranges::find_if(tried.claims.rbegin(), tried.claims.rend(), [&](const Claim& claim) {
          return parse_date(std::ranges::find(copy.figures, claim.target, &Entry::second)->first)
              .has_value();
        });
    if (latest == tried.claims.rend() || tried.support.failed > 1 ||
        !inference_.holds(latest->target, latest->methods[0]))
      return false;
    tried.claims.erase(std::next(latest).base());
    return true;
  }

  std::vector<const CoverageSeries*> namesakes_of(const CoverageSeries& copy) const {
    const auto found = by_name_.find({copy.coverage, copy.stems});
    return found == by_name_.end() || copy.stems.size() < 2 ? std::vector<const CoverageSeries*>{}
                                                            : found->second;
  }

  void tie(const CoverageSeries& copy) {
    const std::vector<const CoverageSeries*> namesakes = namesakes_of(copy);
    std::set<const CoverageSeries*> candidates(namesakes.begin(), namesakes.end());
    for (const auto& [key, id] : copy.figures) {
      const std::vector<const CoverageSeries*>& alike =
          by_value_.at({inference_.term(id).value(), key});
      if (alike.size() <= kMostLookAlikes) candidates.insert(alike.begin(), alike.end());
    }
    Proposal best;
    std::size_t twins = 0;
    std::size_t later_twins = 0;
    for (const CoverageSeries* source : candidates) {
      if (source->view.grid == copy.view.grid) continue;
      Proposal tried = proposal_of(copy, *source);
      // Of two plain copies, the later is taken to follow the earlier.
      const bool follows = !source->derived && source > &copy;
      if (tried.support.failed == 0 && tried.support.convinces(1))
        ++(follows ? later_twins : twins);
      const bool same_coverage = !copy.coverage.empty() && copy.coverage == source->coverage;
      const bool other_coverage =
          !copy.coverage.empty() && !source->coverage.empty() && !same_coverage;
      const bool is_namesake = same_coverage && copy.stems == source->stems;
      if (follows) continue;
      if (shared_count(copy.stems, source->stems) == 0 && !is_nameless_copy(copy, *source, tried))
        continue;
      if (tried.support.failed > 0 && (labels_conflict(copy, *source) || other_coverage)) continue;
      // Tables of rates for different classes or years may be alike in all but a row or two.
      const bool by_period = parse_date(copy.figures.begin()->first).has_value();
      if (!by_period && !source->derived) continue;
      const bool believed =
          is_namesake ? tried.support.is_majority() : tried.support.convinces(1000);
      if (believed && tried.support.beats(best.support)) best = std::move(tried);
    }
    // A column that differs in several rows from one table, and in none from another, is that
    // other's.
    if (best.support.failed > (twins > 0 ? 0 : 1) && twins + later_twins > 0) return;
    best.has_spare_source = twins > 1;
    // A copy that is stale throughout shares no value with its source, only a name.
    if (best.claims.empty() && twins + later_twins == 0 && namesakes.size() == 1 &&
        namesakes[0]->view.grid != copy.view.grid && !labels_conflict(copy, *namesakes[0])) {
      best = proposal_of(copy, *namesakes[0]);
    }
    inference_.adopt(best, group_of(copy.view, copy.series), "tie");
  }

  Inference& inference_;
  std::vector<CoverageSeries> all_;
  std::map<std::pair<double, std::string_view>, std::vector<const CoverageSeries*>> by_value_;
  std::map<std::pair<std::string, Stems>, std::vector<const CoverageSeries*>> by_name_;
};

}  // namespace

void infer_ties(std::span<const Grid> grids, Inference& inference) { Ties(grids, inference).run(); }

}  // namespace ratecheck
