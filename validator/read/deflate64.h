// Deflate64, with which Windows packs large zips. libzip cannot inflate it, so unarr does.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ratecheck {

// Nothing unless the result has that size and checksum.
std::optional<std::string> inflate64(std::string_view packed, std::size_t size, std::uint32_t crc);

}  // namespace ratecheck
