// What the page shows: a JSON report, with the words and figures of the other outputs beside it.
// page/script/types.d.ts describes these. They are no stored format, and may change.
#pragma once

#include "report/page/filed_pages.h"
#include "review/difference.h"
#include "review/docket.h"

namespace ratecheck {

Json review_view(const Docket& docket, const FiledPages& pages);
// `pages` are those of the later submission.
Json changes_view(const Difference& difference, const FiledPages& pages);

}  // namespace ratecheck
