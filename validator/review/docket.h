// A review, and where each finding stands given the filer's answers and an earlier report.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "assess/review.h"
#include "review/baseline.h"
#include "review/responses.h"

namespace ratecheck {

// Changes when any figure of the finding does, but not when rows move or the file format changes.
std::string figures_id_of(const Finding& finding, const Figures& figures);

struct Standing {
  enum class Reply { open, accepted, reopened };
  enum class Since { no_baseline, added, changed, unchanged };

  std::string figures_id;
  Reply reply = Reply::open;
  std::string answer;
  Since since = Since::no_baseline;

  bool excused() const { return reply == Reply::accepted || since == Since::unchanged; }
};

std::string_view name_of(Standing::Reply reply);
std::string_view name_of(Standing::Since since);

struct Docket {
  // `fail_on` is the least severity that fails the run, if any does.
  Docket(const Review& review, std::optional<Severity> fail_on, std::vector<Answer> answers = {},
         const std::optional<Baseline>& baseline = {});

  const Standing& of(const Finding& finding) const;
  bool fails(const Finding& finding) const;
  std::size_t failing() const;
  // Whether the run fails, by a finding, by a file that may hold exhibits and is unread, or by
  // being partial.
  bool has_failed() const;
  std::size_t count(Standing::Reply reply) const;
  std::size_t count(Standing::Since since) const;

  const Review& review;
  std::optional<Severity> fail_on;
  bool requires_full = false;
  std::vector<Answer> answers;
  std::vector<Standing> standings;  // In the order of the findings.
  std::vector<Answer> unmatched;    // Their findings are gone.
  std::optional<std::size_t> gone_since_baseline;
};

}  // namespace ratecheck
