// The whole review of one filing: documents in, findings out.
#pragma once

#include <cstddef>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "assess/materiality.h"
#include "assess/rate_range.h"
#include "assess/verdict.h"
#include "derive/patterns.h"
#include "rating/checks/manual_review.h"
#include "recognise/recognition.h"
#include "rules/packs.h"
#include "rules/rule_status.h"

namespace ratecheck {

// Its parts point into each other and into the packs, so it is neither copied nor moved.
struct Review {
  Review(std::vector<Document> filing, const Packs& packs,
         std::span<const AssumptionRequest> requests = {}, double materiality = kUsualMateriality,
         ManualRequest rating = {});
  Review(const Review&) = delete;
  Review& operator=(const Review&) = delete;

  const Figures& figures() const { return recognition.figures; }
  Workings workings() const { return {figures(), facts, graph, trace}; }
  std::size_t count(Severity severity) const;
  // Those whose rules ran, in order of name.
  std::set<std::string> packs_run() const;

  const Packs& packs;
  double materiality;
  std::vector<Document> documents;
  Recognition recognition;
  Facts facts;
  Evaluator evaluator;
  std::vector<Assumption> assumptions;
  Checks checks;
  Checks checks_after_correction;  // Those of statements that use corrected().
  Graph graph;
  Patterns patterns;
  ManualReview manual;
  std::vector<Indication> indications;
  Trace trace;                    // From the indications.
  std::vector<Finding> findings;  // The gravest first.
  std::vector<RateRange> ranges;
  std::vector<Correction> corrections;  // Those that reach an indication or a range.
  std::vector<RuleStatus> statuses;
  std::vector<std::pair<std::string, std::string>> particulars;  // Labels and their text.
  std::size_t figure_count = 0;
  // Recomputed or tied to another, so that a wrong value there would be reported.
  std::set<FigureId> checked;
  Verdict verdict;

 private:
  void make_checks(const ManualRequest& rating);
  void check_later_copies();
  void list_particulars();
  void make_findings(std::span<const AssumptionRequest> requests);
};

}  // namespace ratecheck
