// The running heads and feet of a manual's pages, which belong to no rule and no table.
#pragma once

#include <set>
#include <span>

#include "document/document.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

std::set<const Row*> furniture_of(std::span<const Page> pages, const Vocabulary& vocabulary);

}  // namespace ratecheck
