// A vector for lists that are many and mostly short, which it holds without allocating.
#pragma once

#include <absl/container/inlined_vector.h>

#include <cstddef>

namespace ratecheck {

template <typename Item, std::size_t kUsualSize>
using SmallVector = absl::InlinedVector<Item, kUsualSize>;

}  // namespace ratecheck
