#include "rules/rule_status.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <set>

namespace ratecheck {

namespace {

constexpr std::size_t kMostReasons = 3;

std::string summary_of(std::vector<std::string> reasons) {
  std::set<std::string> seen;
  std::erase_if(reasons, [&](const std::string& reason) { return !seen.insert(reason).second; });
  if (reasons.size() > kMostReasons) {
    reasons[kMostReasons] = fmt::format("and {} more", reasons.size() - kMostReasons);
    reasons.resize(kMostReasons + 1);
  }
  return fmt::to_string(fmt::join(reasons, "; "));
}

}  // namespace

std::string_view name_of(RuleStatus::Outcome outcome) {
  return std::array{"passed", "failed", "skipped"}[static_cast<std::size_t>(outcome)];
}

std::vector<RuleStatus> statuses_of(const RuleBook& book, std::array<const Checks*, 2> stages) {
  struct Tally {
    RuleStatus status;
    std::vector<std::string> gaps;
    std::vector<std::string> absences;
  };
  std::map<const Rule*, Tally> tallies;
  for (const Checks* checks : stages) {
    for (const Check& check : checks->made) {
      RuleStatus& status = tallies[check.rule].status;
      ++(check.passed ? status.passed : status.failed);
    }
    for (const Omission& omission : checks->omitted) {
      Tally& tally = tallies[omission.rule];
      (omission.whole_statement ? tally.absences : tally.gaps).push_back(omission.reason);
    }
  }
  std::vector<RuleStatus> statuses;
  for (const Rule& rule : book.rules) {
    auto& [status, gaps, absences] = tallies[&rule];
    status.rule = &rule;
    status.omitted = gaps.size();
    gaps.insert(gaps.end(), absences.begin(), absences.end());
    status.reason = summary_of(gaps);
    if (status.passed + status.failed > 0) {
      status.outcome =
          status.failed > 0 ? RuleStatus::Outcome::failed : RuleStatus::Outcome::passed;
      if (!gaps.empty()) status.reason = "in part: " + status.reason;
    } else if (gaps.empty()) {
      status.reason = "it applies to nothing in this filing";
    }
    if (rule.off) status = {.rule = &rule, .reason = "the configuration turns it off"};
    statuses.push_back(status);
  }
  return statuses;
}

}  // namespace ratecheck
