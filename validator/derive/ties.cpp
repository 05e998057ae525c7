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
struct Strand {
  GridView view;
  std::size_t series = 0;
  std::string coverage;
  Stems stems;
  std::map<std::string, FigureId> figures;
  bool derived = false;
};

Stems stems_of(const std::string& label) {
  static const Pattern kWord("([a-z]{2,})");
  static const Stems kIdle{"and", "the",  "of",   "for",  "in",   "per", "at",
                           "to",  "sele", "tota", "year", "acci", "meth"};
  Stems stems;
  for (auto word = kWord.find(label); word; word = kWord.find(word->rest)) {
    std::string stem = lower_case(word->capture->substr(0, kStemLength));
    if (!kIdle.contains(stem)) stems.insert(std::move(stem));
  }
  return stems;
}

std::size_t shared_count(const Stems& a, const Stems& b) {
  return static_cast<std::size_t>(
      std::ranges::count_if(a, [&](const std::string& stem) { return b.contains(stem); }));
}

// Such pairs are equal for old years, and are still not the same thing.
bool are_contrary(const Strand& copy, const Strand& source) {
  // Where the headings are the same, only the titles can tell.
  const bool by_title = copy.stems == source.stems;
  const Stems a = by_title ? stems_of(copy.view.grid->name) : copy.stems;
  const Stems b = by_title ? stems_of(source.view.grid->name) : source.stems;
  constexpr std::array<std::pair<const char*, const char*>, 9> kContraries{{{"clai", "loss"},
                                                                            {"paid", "incu"},
                                                                            {"paid", "repo"},
                                                                            {"writ", "earn"},
                                                                            {"unde", "ulti"},
                                                                            {"unde", "deve"},
                                                                            {"curr", "prop"},
                                                                            {"curr", "revi"},
                                                                            {"indi", "file"}}};
  return std::ranges::any_of(kContraries, [&](const auto& pair) {
    const auto only = [](const Stems& stems, const char* has, const char* lacks) {
      return stems.contains(has) && !stems.contains(lacks);
    };
    return (only(a, pair.first, pair.second) && only(b, pair.second, pair.first)) ||
           (only(b, pair.first, pair.second) && only(a, pair.second, pair.first));
  });
}

// An age or a year is a place in a table, not a quantity. A heading may have been lost.
bool holds_a_quantity(const GridView& view, std::size_t series) {
  const GridLine& line = view.series()[series];
  if (line.is_label || line.period || (!line.label.empty() && is_digit(line.label[0])))
    return false;
  return (!view.turned && !line.label.empty()) || !by_period(view, series).empty();
}

void add_strands(const GridView& view, std::size_t series, const Inference& inference,
                 std::vector<Strand>& strands) {
  const GridLine& line = view.series()[series];
  std::map<std::string, Strand> by_group;
  for (std::size_t position = 0; position < view.positions().size(); ++position) {
    const GridLine& row = view.positions()[position];
    const auto id = view.at(series, position);
    if (!id || row.is_label || !inference.is_number(*id) || row.role == GridLine::Role::other)
      continue;
    const bool by_own_group = !view.turned && line.per_group;
    Strand& strand = by_group[by_own_group ? "" : row.group];
    const std::string key = by_own_group ? row.group : row.period ? row.period->iso() : row.label;
    if (!key.empty()) strand.figures.try_emplace(key, *id);
    strand.coverage =
        row.period && !by_own_group ? inference.figures()[*id].coverage() : view.grid->coverage;
  }
  for (auto& [group, strand] : by_group) {
    if (strand.figures.size() < 3) continue;
    strand.view = view;
    strand.series = series;
    strand.stems = stems_of(line.label);
    const auto derived = std::ranges::count_if(
        strand.figures, [&](const auto& entry) { return inference.is_derived(entry.second); });
    strand.derived = 3 * static_cast<std::size_t>(derived) > strand.figures.size();
    strands.push_back(std::move(strand));
  }
}

class Ties {
 public:
  Ties(std::span<const Grid> grids, Inference& inference) : inference_(inference) {
    for (const Grid& grid : grids) {
      for (const GridView view : {GridView{&grid, false}, GridView{&grid, true}}) {
        for (std::size_t series = 0; series < view.series().size(); ++series) {
          if (holds_a_quantity(view, series)) add_strands(view, series, inference, strands_);
        }
      }
    }
    for (const Strand& strand : strands_) {
      for (const auto& [key, id] : strand.figures)
        by_value_[{inference.term(id).value(), key}].push_back(&strand);
      if (strand.derived && !strand.coverage.empty())
        by_name_[{strand.coverage, strand.stems}].push_back(&strand);
    }
  }

  void run() {
    for (const Strand& strand : strands_) {
      if (!strand.derived) tie(strand);
    }
  }

 private:
  Proposal proposal_of(const Strand& copy, const Strand& source) const {
    const std::string& label = source.view.series()[source.series].label;
    Proposal proposal{
        .basis = fmt::format("{} of the table \"{}\", which it is inferred to repeat, has",
                             label.empty() ? source.view.name_of(source.series) : "the " + label,
                             source.view.grid->name)};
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
  bool is_nameless_copy(const Strand& copy, const Strand& source, Proposal& tried) const {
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

  std::vector<const Strand*> namesakes_of(const Strand& copy) const {
    const auto found = by_name_.find({copy.coverage, copy.stems});
    return found == by_name_.end() || copy.stems.size() < 2 ? std::vector<const Strand*>{}
                                                            : found->second;
  }

  void tie(const Strand& copy) {
    const std::vector<const Strand*> namesakes = namesakes_of(copy);
    std::set<const Strand*> candidates(namesakes.begin(), namesakes.end());
    for (const auto& [key, id] : copy.figures) {
      const std::vector<const Strand*>& alike = by_value_.at({inference_.term(id).value(), key});
      if (alike.size() <= kMostLookAlikes) candidates.insert(alike.begin(), alike.end());
    }
    Proposal best;
    std::size_t twins = 0;
    std::size_t later_twins = 0;
    for (const Strand* source : candidates) {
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
      if (tried.support.failed > 0 && (are_contrary(copy, *source) || other_coverage)) continue;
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
        namesakes[0]->view.grid != copy.view.grid && !are_contrary(copy, *namesakes[0])) {
      best = proposal_of(copy, *namesakes[0]);
    }
    inference_.adopt(best, group_of(copy.view, copy.series), "tie");
  }

  Inference& inference_;
  std::vector<Strand> strands_;
  std::map<std::pair<double, std::string_view>, std::vector<const Strand*>> by_value_;
  std::map<std::pair<std::string, Stems>, std::vector<const Strand*>> by_name_;
};

}  // namespace

void infer_ties(std::span<const Grid> grids, Inference& inference) { Ties(grids, inference).run(); }

}  // namespace ratecheck
