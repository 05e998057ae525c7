#include "assess/indications.h"

#include <algorithm>
#include <unordered_map>

#include "figure/flat_hash.h"

namespace ratecheck {
namespace {

// A selection stands this near to what it was selected from.
constexpr int kMostFiguresBack = 40;

class Tracer {
 public:
  Tracer(const Checks& checks, const Facts& facts, const Figures& figures)
      : facts_(facts), figures_(figures) {
    for (const Check& check : checks.made) {
      if (check.is_equation() && check.figure) derivations_.emplace(*check.figure, &check);
    }
  }

  bool is_derived(FigureId id) const { return derivations_.contains(id); }

  bool reaches_data(FigureId start) const {
    bool has_volume = false;
    bool has_losses = false;
    FlatSet<FigureId> seen{start};
    for (std::vector pending{start}; !pending.empty() && !(has_volume && has_losses);) {
      const FigureId id = pending.back();
      pending.pop_back();
      if (id != start && !figures_[id].cell.number.style.percent) {
        has_volume =
            has_volume || facts_.is(id, concepts::kPremium) || facts_.is(id, concepts::kExposure);
        has_losses = has_losses || facts_.is(id, concepts::kLosses);
      }
      for (const FigureId input : inputs_of(id)) {
        if (seen.insert(input).second) pending.push_back(input);
      }
    }
    return has_volume && has_losses;
  }

 private:
  std::vector<FigureId> inputs_of(FigureId id) const {
    std::vector<FigureId> inputs;
    for (auto [entry, end] = derivations_.equal_range(id); entry != end; ++entry)
      std::ranges::copy(figures_in(entry->second->expected), std::back_inserter(inputs));
    if (const auto taken = inputs.empty() ? selected_from(id) : std::nullopt)
      inputs.push_back(*taken);
    return inputs;
  }

  // The nearest figure before a selection, on its page, that it equals.
  std::optional<FigureId> selected_from(FigureId id) const {
    const Figure& selection = figures_[id];
    const int index = static_cast<int>(id);
    if (!facts_.is(id, concepts::kSelected)) return std::nullopt;
    for (int i = index - 1; i >= std::max(0, index - kMostFiguresBack); --i) {
      const Figure& other = figures_[FigureId{i}];
      if (other.place.page == selection.place.page && other.cell.kind == CellKind::number &&
          other.term.value() == selection.term.value())
        return other.id;
    }
    return std::nullopt;
  }

  const Facts& facts_;
  const Figures& figures_;
  std::unordered_multimap<FigureId, const Check*> derivations_;
};

}  // namespace

std::vector<Indication> find_indications(std::span<const RateRange> ranges, const Checks& checks,
                                         const Facts& facts, const Figures& figures) {
  const Tracer tracer(checks, facts, figures);
  std::vector<Indication> indications;
  for (const RateRange& range : ranges) {
    const FigureId maximum = figures_in(range.filed_max).front();
    indications.push_back({maximum, tracer.reaches_data(maximum)});
  }
  if (!ranges.empty()) return indications;

  std::vector<const Figure*> traced;
  for (const Figure& figure : figures.all()) {
    if (figure.cell.kind != CellKind::number || figure.is_blank() ||
        !facts.is(figure.id, concepts::kIndication))
      continue;
    indications.push_back({figure.id, tracer.reaches_data(figure.id)});
    if (indications.back().is_traced) traced.push_back(&figure);
  }
  // A summary or a rate page only restates one.
  std::erase_if(indications, [&](const Indication& indication) {
    return !indication.is_traced && !tracer.is_derived(indication.figure) &&
           std::ranges::any_of(traced, [&](const Figure* other) {
             return same_when_printed(other->cell.number, figures[indication.figure].cell.number);
           });
  });
  return indications;
}

}  // namespace ratecheck
