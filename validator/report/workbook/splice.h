// Puts cells into a workbook that libxlsxwriter has written without them.
#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "report/workbook/cell_table.h"

namespace ratecheck {

// A stretch of one of the workbook's parts, compressed by itself so that threads can share a part.
struct Piece {
  enum class Place { inner, last };

  Piece() = default;
  explicit Piece(std::string text, Place place = Place::inner);

  std::string xml;
  std::string deflated;
};

struct SheetPieces {
  std::vector<Piece> rows;
  Piece texts;
  const CellTable* cells = nullptr;  // For the values of its charts.
  std::size_t charts = 0;
};

// Throws std::system_error.
void splice_cells(const std::filesystem::path& workbook, std::span<const SheetPieces> sheets);

}  // namespace ratecheck
