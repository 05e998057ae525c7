// Finds each table of a template within an exhibit, and reads its figures.
#pragma once

#include "exhibit/reading.h"
#include "exhibit/section.h"

namespace ratecheck {

void read_tables(const Section& section, const Reading& reading);

}  // namespace ratecheck
