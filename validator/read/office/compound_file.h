// The container of Office 97-2003 files, and the little-endian fields within it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace ratecheck::office {

inline constexpr std::string_view kCompoundFileSignature = "\xD0\xCF\x11\xE0";

// Each throws std::out_of_range for data that is cut short or damaged.

// The unsigned field of `size` bytes at `offset`.
std::uint64_t field(std::string_view bytes, std::size_t offset, std::size_t size);

// The other way round, for up to eight bytes.
std::string little_endian(std::uint64_t value, std::size_t size);
// ASCII in UTF-16.
std::string widened(std::string_view text);

// Only the top level counts, since a stream further down belongs to an embedded object.
bool has_compound_stream(std::string_view file, std::string_view name);
// The stream of that name at the top level, or "" if there is none.
std::string compound_stream(std::string_view file, std::string_view name);

}  // namespace ratecheck::office
