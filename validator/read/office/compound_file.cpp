#include "read/office/compound_file.h"

#include <stdexcept>
#include <vector>

#include "read/characters.h"

namespace ratecheck::office {
namespace {

// The offsets below are those of [MS-CFB].
constexpr std::uint64_t kFirstSpecialSector = 0xFFFF'FFFA;
constexpr std::size_t kDirectoryEntryBytes = 128;
constexpr std::size_t kMiniSectorBytes = 64;

struct Sectors {
  std::string_view data;
  std::size_t size = 0;
  std::string table;  // For each sector, the next of its chain.

  std::string_view at(std::uint64_t sector) const { return data.substr(sector * size, size); }

  std::string chain(std::uint64_t sector) const {
    std::string bytes;
    for (; sector < kFirstSpecialSector; sector = field(table, sector * 4, 4)) {
      const std::string_view next = at(sector);
      if (next.empty() || bytes.size() > data.size()) throw std::out_of_range("a broken chain");
      bytes += next;
    }
    return bytes;
  }
};

Sectors sectors_of(std::string_view file) {
  const std::uint64_t shift = field(file, 30, 2);
  if (shift != 9 && shift != 12) throw std::out_of_range("the sector size");
  const std::size_t size = std::size_t{1} << shift;
  Sectors sectors{file.substr(size), size};
  // The header lists the table's first sectors, and a chain of its own lists the rest.
  std::string list(file.substr(76, 436));
  for (auto next = field(file, 68, 4); next < kFirstSpecialSector;
       next = field(sectors.at(next), size - 4, 4)) {
    if (list.size() > file.size()) throw std::out_of_range("a loop");
    list += sectors.at(next).substr(0, size - 4);
  }
  for (std::size_t i = 0; i < field(file, 44, 4); ++i) {
    if (sectors.table.size() > file.size()) throw std::out_of_range("the table");
    sectors.table += sectors.at(field(list, i * 4, 4));
  }
  return sectors;
}

bool entry_is_named(std::string_view entry, std::string_view name) {
  std::string narrow(entry.substr(0, std::min<std::size_t>(field(entry, 64, 2), 64)));
  std::erase(narrow, '\0');
  return lower_case(narrow) == lower_case(name);
}

// The entries of one level form a tree. A stream further down belongs to an embedded object.
std::string_view top_level_entry(std::string_view directory, std::string_view name) {
  std::vector<std::uint64_t> pending{field(directory, 76, 4)};
  for (std::size_t steps = 0; !pending.empty() && steps < directory.size() / 16; ++steps) {
    const std::uint64_t index = pending.back();
    pending.pop_back();
    if (index >= kFirstSpecialSector) continue;
    const std::string_view entry =
        directory.substr(index * kDirectoryEntryBytes, kDirectoryEntryBytes);
    if (entry_is_named(entry, name)) return entry;
    pending.insert(pending.end(), {field(entry, 68, 4), field(entry, 72, 4)});
  }
  return {};
}

}  // namespace

std::uint64_t field(std::string_view bytes, std::size_t offset, std::size_t size) {
  std::uint64_t value = 0;
  while (size-- > 0) value = value << 8 | static_cast<unsigned char>(bytes.at(offset + size));
  return value;
}

std::string little_endian(std::uint64_t value, std::size_t size) {
  std::string bytes;
  for (; size > 0; --size, value >>= 8) bytes += static_cast<char>(value & 0xFFU);
  return bytes;
}

std::string widened(std::string_view text) {
  std::string wide;
  for (const char c : text) wide += {c, '\0'};
  return wide;
}

bool has_compound_stream(std::string_view file, std::string_view name) {
  return !top_level_entry(sectors_of(file).chain(field(file, 48, 4)), name).empty();
}

std::string compound_stream(std::string_view file, std::string_view name) {
  const Sectors sectors = sectors_of(file);
  const std::string directory = sectors.chain(field(file, 48, 4));
  const std::string_view entry = top_level_entry(directory, name);
  if (entry.empty()) return "";
  const std::uint64_t size = field(entry, 120, 4);
  std::string stream;
  if (size >= field(file, 56, 4)) {
    stream = sectors.chain(field(entry, 116, 4));
  } else {
    const std::string small_streams = sectors.chain(field(directory, 116, 4));
    const Sectors small{small_streams, kMiniSectorBytes, sectors.chain(field(file, 60, 4))};
    stream = small.chain(field(entry, 116, 4));
  }
  if (stream.size() < size) throw std::out_of_range("a short stream");
  stream.resize(size);
  return stream;
}

}  // namespace ratecheck::office
