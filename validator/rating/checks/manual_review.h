// The part of a review that is about the rate manual.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "derive/sentences.h"
#include "rating/book/impact.h"
#include "rating/manual/changes.h"
#include "rating/manual/editions.h"

namespace ratecheck {

// What a reviewer gives beside the filing.
struct ManualRequest {
  std::vector<Document> current;
  std::optional<Plan> plan;
  std::filesystem::path book;
  ReadLimits limits;
  std::function<void(std::size_t risks, double share)> on_progress;
};

struct ManualReview {
  Editions editions;
  std::optional<ManualChanges> changes;
  std::optional<Impact> impact;
  bool has_algorithm = false;
  std::vector<Gap> gaps;  // Calculations that were not followed.
  // What could not be tied for want of something that a filing need not have.
  std::vector<std::string> remarks;
};

// Adds its checks to those of the inference. Throws InputError if the book cannot be rated at all.
ManualReview review_manual(std::span<const Document> documents, const ManualRequest& request,
                           std::span<const Grid> grids, std::span<const Sentence> sentences,
                           Figures& figures, Inference& inference);

}  // namespace ratecheck
