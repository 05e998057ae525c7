// Reads one run of ink, and looks again where the reading does not fit the ink.
#pragma once

#include "read/ocr/engine.h"
#include "read/ocr/ink_runs.h"

namespace ratecheck::ocr {

// One look, which is enough to tell whether the page is the right way up.
Reading glance_at(Pix& page, const InkRun& run);

// Its confidence is low if no reading fits the ink.
Reading read_run(Pix& page, const InkRun& run);

}  // namespace ratecheck::ocr
