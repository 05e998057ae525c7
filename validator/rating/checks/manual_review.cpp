#include "rating/checks/manual_review.h"

#include <fmt/format.h>

#include <algorithm>

#include "document/input_error.h"
#include "rating/checks/manual_checks.h"

namespace ratecheck {
namespace {

bool has_any_base_rates(const Manual& manual) {
  return std::ranges::any_of(manual.tables, [](const RateTable& table) {
    return has_base_rates(table, table.columns.back());
  });
}

void note_what_is_lacking(ManualReview& review, std::size_t tied, bool has_exhibits) {
  const std::string& file = review.editions.proposed->file;
  if (review.editions.current() == nullptr) {
    review.remarks.push_back(
        fmt::format("{}: no current manual was given, so what the proposed one changes is not "
                    "known. Give it with --current.",
                    file));
  }
  if (tied == 0 && has_exhibits && has_any_base_rates(*review.editions.proposed))
    review.remarks.push_back(fmt::format(
        "{}: its base rates were not tied, since no exhibit was found to give them.", file));
  if (review.impact && !review.impact->unrated.empty()) {
    review.gaps.push_back(
        {{.file = review.impact->book},
         "",
         fmt::format("{} of {} could not be rated, so the book was not tied to the filing. "
                     "`ratecheck rate` lists them",
                     review.impact->unrated.size(), counted(review.impact->risks, "risk"))});
  }
}

}  // namespace

ManualReview review_manual(std::span<const Document> documents, const ManualRequest& request,
                           std::span<const Grid> grids, std::span<const Sentence> sentences,
                           Figures& figures, Inference& inference) {
  ManualReview review{editions_in(documents, inference.vocabulary())};
  if (!review.editions.proposed) {
    const auto is_current = [](const SetAside& part) {
      return !part.superseded && !part.manual.empty();
    };
    const auto current = std::ranges::find_if(documents, [&](const Document& one) {
      return std::ranges::any_of(one.set_aside, is_current);
    });
    if (request.book.empty() && current == documents.end()) return review;
    throw InputError(request.book.empty() ? current->file : request.book.string(),
                     "the filing has no proposed manual to go with it. A manual is a file whose "
                     "first lines call it one, or rate pages");
  }
  const Manual& proposed = *review.editions.proposed;
  if (review.editions.earlier) review.changes = changes_between(*review.editions.earlier, proposed);
  if (!request.book.empty()) {
    Book book(request.book, request.limits);
    review.impact = rate_book(
        book, review.editions,
        {.plan = request.plan ? &*request.plan : nullptr, .on_progress = request.on_progress});
  }

  ManualChecks checks(documents, review, grids, sentences, figures, inference);
  const Algorithm algorithm = algorithm_of(proposed, checks.vocabulary());
  review.has_algorithm = review.impact || !algorithm.uses.empty();
  check_algorithm(algorithm, checks);
  std::size_t tied = tie_exhibit_figures(checks);
  if (review.editions.current() != nullptr) {
    tied += tie_base_rate_changes(checks);
    check_changes_are_mentioned(checks);
  }
  if (review.impact && review.impact->unrated.empty()) tie_book(*review.impact, checks);

  const std::vector<const Step*> gaps = algorithm.plan.gaps();
  if (!review.impact && !algorithm.uses.empty() && !gaps.empty()) {
    review.gaps.push_back({locate(algorithm.uses[0].step.place, ""), "",
                           fmt::format("its rating algorithm has {}, which `ratecheck rate "
                                       "--draft` lists, and no premium was recomputed",
                                       counted(gaps.size(), "gap"))});
  }
  note_what_is_lacking(review, tied, !checks.exhibits.empty());
  return review;
}

}  // namespace ratecheck
