#include "assess/verdict.h"

#include <fmt/format.h>

#include <algorithm>

#include "assess/gap_list.h"
#include "assess/review.h"
#include "derive/series.h"
#include "derive/triangle.h"

namespace ratecheck {
namespace {

class VerdictWriter {
 public:
  explicit VerdictWriter(const Review& review)
      : review_(review), figures_(review.figures()), facts_(review.facts) {
    const bool any_doubtful = figures_.any_doubtful();
    for (const Check& check : review.checks.made) {
      if (!check.is_equation() || !check.figure || check.rule->off) continue;
      if (any_doubtful && check.is_doubtful(figures_)) {
        in_doubt_.push_back(*check.figure);
      } else {
        worked_.insert(*check.figure);
      }
    }
  }

  Verdict run() {
    const std::vector<Indication>& indications = review_.indications;
    const auto untraced =
        static_cast<std::size_t>(std::ranges::count(indications, false, &Indication::is_traced));
    add_indication_gaps();
    add_stated_gaps();
    add_unreached_figures();
    for (const FigureId id : in_doubt_) add_unreached(id, figures_[id].field->title);

    Verdict verdict{.has_indication = !indications.empty(), .unreached = unreached_.size()};
    for (const FigureId id : worked_) verdict.coarse += is_open(id) ? 1U : 0U;
    const std::size_t accounted = review_.checked.size() + verdict.unreached + verdict.coarse;
    verdict.given = review_.figure_count - std::min(accounted, review_.figure_count);

    verdict.gaps = unread_texts(review_.documents);
    const bool has_unread = !verdict.gaps.empty();
    const std::vector<std::string> by_exhibit = gaps_.texts();
    if (untraced > 0) {
      verdict.shortfall = indications.size() == 1
                              ? "the indication could not be traced to its data"
                              : fmt::format("{} of {} could not be traced to their data", untraced,
                                            counted(indications.size(), "indication"));
    } else if (indications.empty() && !review_.recognition.filing.is_manual) {
      verdict.shortfall = "no indication was found";
      verdict.gaps.insert(verdict.gaps.begin(), "No indication was found.");
    } else if (indications.empty() && !by_exhibit.empty()) {
      verdict.shortfall = "the manual has calculations that were not followed";
    } else if (review_.checked.empty()) {
      verdict.shortfall = "no figure could be recomputed";
    } else if (verdict.unreached > review_.checked.size()) {
      verdict.shortfall = "more figures were not reached than were checked";
    }
    if (has_unread)
      verdict.shortfall += verdict.shortfall.empty() ? "some of the filing was not read"
                                                     : ", and some of the filing was not read";
    std::ranges::copy(review_.manual.remarks, std::back_inserter(verdict.gaps));
    std::ranges::copy(by_exhibit, std::back_inserter(verdict.gaps));
    std::ranges::copy(unchecked_table_texts(review_.recognition.unrecognized),
                      std::back_inserter(verdict.gaps));
    return verdict;
  }

 private:
  bool is_open(FigureId id) const {
    return figures_[id].cell.kind == CellKind::number && !figures_[id].is_blank() &&
           !review_.checked.contains(id);
  }

  void add_gap(Gap gap) {
    const auto is_reached = [&](FigureId id) { return worked_.contains(id); };
    if (!gap.figures.empty() && std::ranges::all_of(gap.figures, is_reached)) return;
    if (gap.exhibit.empty() && !gap.figures.empty())
      gap.exhibit = facts_.exhibit_of(gap.figures[0]);
    gaps_.add(gap);
    for (const FigureId id : gap.figures) add_unreached(id, figures_[id].field->title);
  }

  void add_unreached(FigureId id, const std::string& quantity) {
    if (is_open(id) && !worked_.contains(id) && unreached_.insert(id).second)
      gaps_.add_unreached(figures_[id].location(), facts_.exhibit_of(id), quantity);
  }

  void add_gap_at(FigureId id, std::string what) {
    add_gap({figures_[id].location(), facts_.exhibit_of(id), std::move(what), {}});
  }

  void add_indication_gaps() {
    for (const Indication& indication : review_.indications) {
      if (!indication.is_traced)
        add_gap_at(indication.figure,
                   fmt::format("the {} could not be traced to premium and losses",
                               figures_[indication.figure].field->title));
    }
    for (const Indication& indication : review_.indications) {
      for (const IndicationInput& input : indication.inputs) {
        if (input.is_supported || indication.is_total) continue;
        const std::string coverage = figures_[input.figure].coverage();
        add_gap_at(input.figure,
                   fmt::format("no support was found for the {}{}{}", input.kind->title,
                               coverage.empty() ? "" : " of ", coverage));
      }
    }
  }

  void add_stated_gaps() {
    if (const auto& steps = review_.recognition.filing.rating_steps;
        steps && !review_.manual.has_algorithm)
      add_gap({locate(*steps, ""),
               "",
               "its order of calculation was not applied, so no premium was recomputed",
               {}});
    for (const Gap& gap : review_.manual.gaps) add_gap(gap);
    for (const Gap& gap : review_.recognition.gaps) add_gap(gap);
    for (const Gap& gap : review_.checks.gaps) add_gap(gap);
    // A rule that would have recomputed a figure shows that the figure is derived.
    for (const Omission& omission : review_.checks.omitted) {
      if (omission.figure && omission.of_equation && !omission.rule->off &&
          is_open(*omission.figure))
        add_gap({figures_[*omission.figure].location(), "", omission.reason, {*omission.figure}});
    }
  }

  // A label such as "Total", "Ultimate" or "12-24" says that its figures are worked out.
  void add_unreached_figures() {
    for (const Grid& grid : review_.recognition.grids) {
      if (grid.is_rearranged) continue;
      // Factors are data where their triangle is not printed.
      const bool has_links = !link_columns(grid).empty() &&
                             std::ranges::any_of(GridView{&grid, true}.figures_of(0),
                                                 [&](FigureId id) { return worked_.contains(id); });
      for (const GridSeries& series : series_of(grid)) {
        const TableLine& line = series.line();
        const bool is_link = has_links && line.meaning.age_span &&
                             line.meaning.age_span->to != kUltimate && grid.rows[0].period;
        if (!is_link && !line.is(concepts::kDerived)) continue;
        for (const FigureId id : series.view.figures_of(series.index)) {
          if (facts_.is(id, concepts::kTakenAsGiven)) continue;
          if (is_link || facts_.is(id, concepts::kDerived)) add_unreached(id, line.label);
        }
      }
    }
  }

  const Review& review_;
  const Figures& figures_;
  const Facts& facts_;
  FlatSet<FigureId> worked_;        // By some check, however roughly.
  std::vector<FigureId> in_doubt_;  // Worked from a doubtful reading, which proves nothing.
  FlatSet<FigureId> unreached_;
  GapList gaps_;
};

}  // namespace

Verdict verdict_on(const Review& review) { return VerdictWriter(review).run(); }

}  // namespace ratecheck
