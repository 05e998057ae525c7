// A filing's indications: as filed, as corrected, and what each rests on.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "assess/correction.h"
#include "assess/finding.h"

namespace ratecheck {

struct IndicationInput {
  const InputConcept* kind = nullptr;
  FigureId figure{};
  bool is_supported = false;  // It is linked to the exhibit that derives or selects it.
};

// One step from the filed indication to the corrected one: a finding's correction, or an
// assumption.
struct BridgeStep {
  const Finding* finding = nullptr;
  const Assumption* assumption = nullptr;
  double move = 0;
};

struct Indication {
  using Unit = IndicationUnit;

  FigureId figure{};
  std::string coverage;  // As printed. A total has the name of its row.
  Unit unit = Unit::change;
  bool is_total = false;
  Term filed;
  std::optional<Term> proposed;

  bool is_traced = false;  // To premium or exposure, and to losses.
  std::string method;      // Only if it is traced.
  std::vector<IndicationInput> inputs;

  std::optional<Term> corrected;
  std::string doubt;  // Why a traced one has no corrected value.
  // What it would be if the filer's own selections moved with their candidates, where that differs.
  std::optional<double> with_selections_moved;
  // Each step builds on those before it, so the moves add up to `corrected` less `filed`.
  std::vector<BridgeStep> bridge;
  bool assumed = false;  // `corrected` rests on an assumption.
};

// A form's range follows a prescribed formula, whatever its inputs are called.
inline bool can_be_corrected(const Indication& indication) {
  return indication.is_traced || indication.unit == IndicationUnit::maximum_change;
}

// In the order of the filing, each on its final basis.
std::vector<Indication> find_indications(const RuleBook& book, Evaluator& evaluator,
                                         const Figures& figures, const Facts& facts,
                                         const Graph& graph);

std::vector<FigureId> figures_of(std::span<const Indication> indications);

}  // namespace ratecheck
