// A redlined page as it stood before its revisions.
#pragma once

#include "read/pdf/drawing.h"

namespace ratecheck::pdf {

// Brings back the struck text, and drops what replaces it or was added.
void reject_revisions(Drawing& drawing);

// Of an old and a new figure side by side, only one is in their column. Moves the kept one there.
void close_up_revisions(Drawing& drawing);

}  // namespace ratecheck::pdf
