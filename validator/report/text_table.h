// Paragraphs and tables for a terminal.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace ratecheck {

struct Terminal {
  bool colour = false;
  bool lists_all = false;  // Immaterial findings too.
};

inline constexpr std::size_t kLineWidth = 100;

// The codes of ANSI terminals.
enum class Ink { bold = 1, red = 31, green = 32, yellow = 33, cyan = 36 };

std::string inked(const std::string& text, Ink ink, Terminal terminal);
std::string paragraph(const std::string& text);

// The first column is to the left, the last is a verdict or a remark, and those between are
// figures.
class TextTable {
 public:
  explicit TextTable(std::vector<std::string> headings, std::size_t least_width = 0);

  void add(std::vector<std::string> cells, Ink verdict = Ink::cyan);
  std::string text(Terminal terminal = {}) const;

 private:
  std::vector<std::size_t> widths_;
  std::vector<std::pair<std::vector<std::string>, Ink>> rows_;
};

}  // namespace ratecheck
