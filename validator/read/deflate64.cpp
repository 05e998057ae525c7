#include "read/deflate64.h"

#include <unarr.h>

#include <limits>
#include <memory>

#include "read/office/compound_file.h"

namespace ratecheck {
namespace {

// unarr takes only whole archives. With one of our own, the two libraries cannot disagree on which
// member is meant.
std::string zip_of_one_member(std::string_view packed, std::size_t size, std::uint32_t crc) {
  using office::little_endian;
  constexpr std::uint64_t kVersion = 21;
  constexpr std::uint64_t kMethod = 9;
  const std::string facts = little_endian(kVersion, 4) + little_endian(kMethod, 6) +
                            little_endian(crc, 4) + little_endian(packed.size(), 4) +
                            little_endian(size, 4) + little_endian(1, 4);
  std::string member = "PK\x03\x04" + facts + "m";
  member += packed;
  const std::string directory =
      "PK\x01\x02" + little_endian(kVersion, 2) + facts + std::string(14, '\0') + "m";
  const std::string end = "PK\x05\x06" + little_endian(0, 4) + little_endian(1, 2) +
                          little_endian(1, 2) + little_endian(directory.size(), 4) +
                          little_endian(member.size(), 6);
  member += directory + end;
  return member;
}

}  // namespace

std::optional<std::string> inflate64(std::string_view packed, std::size_t size, std::uint32_t crc) {
  if (size >= std::numeric_limits<std::uint32_t>::max()) return std::nullopt;
  std::string bytes(size, '\0');
  if (size == 0) return bytes;
  const std::string zip = zip_of_one_member(packed, size, crc);
  const std::unique_ptr<ar_stream, void (*)(ar_stream*)> stream(
      ar_open_memory(zip.data(), zip.size()), ar_close);
  const std::unique_ptr<ar_archive, void (*)(ar_archive*)> archive(
      stream ? ar_open_zip_archive(stream.get(), false) : nullptr, ar_close_archive);
  if (!archive || !ar_parse_entry(archive.get()) ||
      !ar_entry_uncompress(archive.get(), bytes.data(), size))
    return std::nullopt;
  return bytes;
}

}  // namespace ratecheck
