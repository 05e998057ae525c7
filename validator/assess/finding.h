// What a reviewer would object to.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "assess/blame.h"

namespace ratecheck {

struct Citation {
  enum class Role { disputed, against, consequence };

  FigureId figure{};
  Role role = Role::disputed;
};

std::string_view name_of(Citation::Role role);

// A form that gives a permitted range has its maximum for an indication.
enum class IndicationUnit { change, maximum_change, amount };

// How far mending a finding alone moves an indication.
struct Effect {
  std::string coverage;
  double move = 0;
  IndicationUnit unit = IndicationUnit::change;
};

// Sixteen hexadecimal digits that stand for a text.
std::string id_of(std::string_view subject);

struct Finding {
  std::string id;  // Follows the rule and what it is about, not places or values.
  const Rule* rule = nullptr;
  std::string coverage;
  std::vector<Fault> faults;  // One rule failing down a column is one finding.

  // The first fault's two sides.
  std::optional<double> filed;
  std::optional<Estimate> recomputed;
  std::string filed_text;
  std::string recomputed_text;

  std::string problem;
  std::vector<std::string> consequences;
  std::vector<Citation> citations;  // The suspect first.
  std::optional<Effect> effect;
  bool assumed = false;  // It rests on a reviewer's assumption.

  std::string effect_text() const;
  // The coverage, the problem, what to do, and the effect.
  std::string message() const;
};

std::vector<Finding> group_into_findings(std::span<const Fault> faults, const Figures& figures);

}  // namespace ratecheck
