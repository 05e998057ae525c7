// A filing that was dropped on the page: its review, and what the reviewer has added to it.
#pragma once

#include <memory>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "api/request.h"
#include "report/page/lineage.h"
#include "serve/answer_book.h"

namespace ratecheck {

// A review under one set of assumptions. A request keeps its own while another takes its place.
class Reviewed {
 public:
  Reviewed(std::unique_ptr<const Review> review, std::vector<AssumptionRequest> assumed)
      : review_(std::move(review)), assumed_(std::move(assumed)), pages_(*review_) {}

  const Review& review() const { return *review_; }
  const std::vector<AssumptionRequest>& assumed() const { return assumed_; }
  const FiledPages& pages() const { return pages_; }
  const Lineage& lineage() const {
    return lineage_.get([&] { return Lineage(pages_); });
  }

 private:
  std::unique_ptr<const Review> review_;
  std::vector<AssumptionRequest> assumed_;
  FiledPages pages_;
  mutable Lazy<Lineage> lineage_;
};

// Threads may share it. What cannot be done throws InputError.
class OpenFiling {
 public:
  // Starts the review, on a thread of its own. A resubmission takes the answers and assumptions of
  // the `earlier` one. The settings and packs must outlive it.
  OpenFiling(std::vector<SourceFile> files, const Request& settings, const Packs& packs,
             const OpenFiling* earlier);

  // Its name, how far it has got or why it failed, and how many answers are not downloaded.
  Json status() const;
  std::shared_ptr<const Reviewed> reviewed() const;
  // The submission that this one follows.
  const Review& earlier() const;

  void assume(std::vector<AssumptionRequest> assumptions);

  AnswerBook answers() const;
  void change_answers(const std::function<void(AnswerBook&)>& change);
  Docket docket_of(const Reviewed& reviewed, const AnswerBook& answers) const;

 private:
  struct Progress {
    std::string file;  // Empty once all are read.
    std::size_t done = 0;
    std::size_t pages = 0;
    bool are_scans = false;
  };

  void read_and_review(std::vector<SourceFile> files, const std::stop_token& stop);
  std::shared_ptr<const Reviewed> review(std::vector<Document> documents,
                                         std::vector<AssumptionRequest> assumptions) const;
  std::shared_ptr<const Reviewed> review_as_resubmission(std::vector<Document> documents) const;

  const Request& settings_;
  const Packs& packs_;
  const std::string name_;
  const std::shared_ptr<const Reviewed> earlier_;

  mutable std::mutex mutex_;
  Progress progress_;
  std::string problem_;
  std::shared_ptr<const Reviewed> reviewed_;
  AnswerBook answers_;

  std::jthread worker_;  // Last, so that it ends before what it uses.
};

}  // namespace ratecheck
