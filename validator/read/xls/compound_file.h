// The container of Office 97-2003 files, and the little-endian fields within it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace ratecheck::xls {

// Each throws std::out_of_range for data that is cut short or damaged.

// The unsigned field of `size` bytes at `offset`.
std::uint64_t field(std::string_view bytes, std::size_t offset, std::size_t size);

// The stream of that name at the top level, or "" if there is none.
std::string compound_stream(std::string_view file, std::string_view name);

}  // namespace ratecheck::xls
