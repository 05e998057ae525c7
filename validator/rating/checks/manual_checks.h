// What the checks of a manual share.
#pragma once

#include <set>

#include "rating/checks/manual_review.h"
#include "rating/draft/draft.h"

namespace ratecheck {

class ManualChecks {
 public:
  ManualChecks(std::span<const Document> documents, const ManualReview& review,
               std::span<const Grid> grids, std::span<const Sentence> sentences, Figures& figures,
               Inference& inference);

  const Vocabulary& vocabulary() const { return *review.editions.vocabulary; }
  const Manual& proposed() const { return *review.editions.proposed; }
  bool is_in_manual(const Place& place) const;

  // Nothing for a cell of a page that is set aside, since no finding can point there.
  std::optional<FigureId> figure_at(const Place& place, const std::string& title,
                                    const std::string& exhibit);
  void require(const Place& place, bool holds, const std::string& group, std::string_view kind,
               std::string says);

  std::span<const Document> documents;
  const ManualReview& review;
  std::vector<const Grid*> exhibits;        // The tables outside the manual.
  std::vector<const Sentence*> statements;  // Likewise its sentences.
  Figures& figures;
  Inference& inference;

 private:
  std::set<const Document*> manuals_;
};

void check_algorithm(const Algorithm& algorithm, ManualChecks& checks);
// Each gives how many of the manual's base rates it tied.
std::size_t tie_exhibit_figures(ManualChecks& checks);
std::size_t tie_base_rate_changes(ManualChecks& checks);
void check_changes_are_mentioned(ManualChecks& checks);
void tie_book(const Impact& impact, ManualChecks& checks);

// Whether the table, or this column of it, has base rates.
bool has_base_rates(const RateTable& table, const RateColumn& column);

// A percentage of a sentence, with the words since the one before and up to the one after.
struct StatedChange {
  FigureId figure{};
  std::string clause;
  double sign = 1;  // -1 for "a decrease of 4%".
};
std::vector<StatedChange> changes_stated_in(const Sentence& sentence, const std::string& title,
                                            Figures& figures);

}  // namespace ratecheck
