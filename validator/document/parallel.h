// Independent tasks, each a file, a page or a sheet, run on whichever cores are spare.
#pragma once

#include <cstddef>
#include <functional>

namespace ratecheck {

unsigned usable_cores();

// Until this is called, the process works on one thread for each core that it may use.
void limit_threads(unsigned most);

// Calls may be nested, and share the limit. Of tasks that fail, it throws what the first in order
// threw, so that no result depends on the number of threads.
void in_parallel(std::size_t count, const std::function<void(std::size_t)>& task);

}  // namespace ratecheck
