// Puts cells and charts into a workbook that libxlsxwriter has written without them.
#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ratecheck {

// A stretch of one of the workbook's parts, compressed by itself so that threads can share a part.
struct Piece {
  enum class Place { inner, last };

  Piece() = default;
  explicit Piece(std::string_view xml, Place place = Place::inner);

  std::size_t size = 0;
  std::uint32_t crc = 0;
  std::string deflated;
};

struct SheetPieces {
  std::vector<Piece> rows;
  Piece texts;
  std::vector<Piece> charts;
};

// Throws std::system_error.
void splice_cells(const std::filesystem::path& workbook, std::span<const SheetPieces> sheets);

}  // namespace ratecheck
