#include "report/workbook/splice.h"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace ratecheck {
namespace {

// The allocator hands the freed blocks out again, with `value` still in them. The last is kept,
// or they would go back to the system.
std::vector<std::uint16_t> leave_in_freed_memory(std::uint16_t value) {
  constexpr std::size_t kBlocks = 32;
  constexpr std::size_t kWordsInABlock = 40'000;
  std::vector blocks(kBlocks, std::vector<std::uint16_t>(kWordsInABlock, value));
  return std::move(blocks.back());
}

TEST(Piece, IsTheSameWhateverTheMemoryHeldBefore) {
  std::string xml;
  for (int row = 1; row <= 400; ++row)
    xml += fmt::format(R"(<row r="{0}"><c r="A{0}"><v>{1}</v></c></row>)", row, row * row % 97);
  const std::string first = Piece(xml).deflated;
  // A compressor could take any of these for the bits of its window.
  for (std::uint16_t value = 0; value < 16; ++value) {
    const auto kept = leave_in_freed_memory(value);
    EXPECT_TRUE(Piece(xml).deflated == first) << kept.front();
  }
}

}  // namespace
}  // namespace ratecheck
