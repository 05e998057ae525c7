// How much of a filing the checks reach.
#pragma once

#include <set>
#include <vector>

#include "recognise/recognition.h"
#include "rules/check.h"

namespace ratecheck {

std::set<FigureId> checked_in(const Checks& checks, const Figures& figures);

// A table that no template took is recognised after all if inference made use of it.
void drop_covered(std::vector<Unrecognized>& tables, const Checks& checks, const Figures& figures);

std::size_t count_figures(const std::vector<Document>& documents, const Figures& figures);

}  // namespace ratecheck
