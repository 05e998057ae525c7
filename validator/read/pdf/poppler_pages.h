// The only use of poppler, which is under the GPL. The CMake option RATECHECK_PDF leaves it out.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "read/limits.h"
#include "read/pdf/word_box.h"

namespace ratecheck::pdf {

// Enough to keep the threads busy, and few enough that a limit on cells still bounds the memory.
inline constexpr std::size_t kPagesAtOnce = 128;

// Gives `take` the words of each page in turn. Throws InputError if the file is cut, damaged or
// locked, or if this build reads no PDF.
void for_each_page(const std::string& file, std::string_view bytes, ReadBudget& budget,
                   const std::function<void(std::vector<WordBox>)>& take);

}  // namespace ratecheck::pdf
