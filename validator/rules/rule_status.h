// How each rule ended.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "rules/check.h"

namespace ratecheck {

struct RuleStatus {
  enum class Outcome { passed, failed, skipped };

  const Rule* rule = nullptr;
  Outcome outcome = Outcome::skipped;
  std::size_t passed = 0;
  std::size_t failed = 0;
  std::size_t omitted = 0;
  std::string reason;  // Why it was skipped, in whole or in part.
};

std::string_view name_of(RuleStatus::Outcome outcome);

std::vector<RuleStatus> statuses_of(const RuleBook& book, std::array<const Checks*, 2> stages);

}  // namespace ratecheck
