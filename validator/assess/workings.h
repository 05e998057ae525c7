// All that is known of how a filing works its figures out.
#pragma once

#include "derive/graph.h"
#include "recognise/facts.h"

namespace ratecheck {

struct Workings {
  const Figures& figures;
  const Facts& facts;
  const Graph& graph;
  const Trace& trace;  // From the indications.
};

}  // namespace ratecheck
