// Hash tables for the hottest walks, where the standard ones spend their time allocating.
#pragma once

#include <tsl/robin_map.h>
#include <tsl/robin_set.h>

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "figure/small_vector.h"

namespace ratecheck {

// The tables use the low bits, which aligned addresses have in common.
struct SpreadHash {
  static std::size_t spread(std::uint64_t bits) { return bits * 0x9E3779B97F4A7C15U >> 32U; }

  template <typename Key>
  std::size_t operator()(const Key& key) const {
    return spread(std::hash<Key>{}(key));
  }
  template <typename Key, std::size_t kSize>
  std::size_t operator()(const SmallVector<Key, kSize>& keys) const {
    std::size_t hash = 0;
    for (const Key& key : keys) hash = spread(hash + std::hash<Key>{}(key));
    return hash;
  }
};

// A short list is compared sooner item by item than through a call to memcmp.
struct SameKey {
  template <typename Key>
  bool operator()(const Key& a, const Key& b) const {
    return a == b;
  }
  template <typename Key, std::size_t kSize>
  bool operator()(const SmallVector<Key, kSize>& a, const SmallVector<Key, kSize>& b) const {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(), std::equal_to<>{});
  }
};

template <typename Key, typename Value>
using FlatMap = tsl::robin_map<Key, Value, SpreadHash, SameKey>;
// It keeps each text's hash, and so reads the text only to confirm a match.
template <typename Value>
using FlatTextMap =
    tsl::robin_map<std::string_view, Value, std::hash<std::string_view>, std::equal_to<>,
                   std::allocator<std::pair<std::string_view, Value>>, true>;
template <typename Key>
using FlatSet = tsl::robin_set<Key, SpreadHash>;

}  // namespace ratecheck
