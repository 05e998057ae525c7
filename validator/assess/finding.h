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

// Less than this prints as 0.0 points.
inline constexpr double kLeastEffect = 0.0005;

// How far mending a finding alone moves an indication.
struct Effect {
  std::string coverage;
  double move = 0;
  IndicationUnit unit = IndicationUnit::change;
  double size = 0;  // In points, or as a share of an indicated rate.
};

// Sixteen hexadecimal digits that stand for a text.
std::string id_of(std::string_view subject);

struct Finding {
  std::string id;  // Follows the rule and what it is about, not places or values.
  const Rule* rule = nullptr;
  Severity severity = Severity::error;  // Its rule's, unless it is immaterial.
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
  bool moves_nothing = false;     // It was followed to the indications, and they stay as printed.
  bool is_off_the_trace = false;  // A selection that no indication was found to use.
  bool is_immaterial = false;     // A question about a selection that moves them too little to ask.
  bool assumed = false;           // It rests on a reviewer's assumption.

  // The id that it has, or would have, together with others of the same cause.
  std::string cause_id;
  // Where it has several places, the finding that each would be by itself.
  std::vector<Finding> parts;

  std::string effect_text() const;
  // The coverage, the problem, what to do, and the effect.
  std::string message() const;
};

// Fills in its figures, its wording and its citations from its faults.
void describe_finding(Finding& finding, const Figures& figures);

std::vector<Finding> group_into_findings(std::span<const Fault> faults, const Figures& figures);

}  // namespace ratecheck
