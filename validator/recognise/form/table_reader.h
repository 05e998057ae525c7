// Reads the figures of a template's tables within one exhibit.
#pragma once

#include "recognise/form/reading.h"
#include "recognise/form/table_frame.h"

namespace ratecheck {

void read_tables(std::span<const TableFrame> frames, const Reading& reading);

}  // namespace ratecheck
