// The page as one file, with its script and styles in it.
#pragma once

#include <string>
#include <vector>

#include "review/docket.h"

namespace ratecheck {

// The build generates this from page/.
std::vector<SourceFile> page_files();

// With a review and its evidence in it, so that it opens offline.
std::string html_report(const Docket& docket);

struct ServedPage {
  std::string html;
  std::string policy;  // Its content security policy.
};

// With no review in it: it asks the server.
ServedPage served_page();

}  // namespace ratecheck
