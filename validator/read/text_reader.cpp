#include "read/text_reader.h"

#include <re2/re2.h>

#include <algorithm>
#include <utility>

#include "read/characters.h"
#include "read/layout.h"
#include "read/notation.h"
#include "read/page_builder.h"
#include "read/single_spaced.h"

namespace ratecheck {
namespace {

// Layout takes far more memory than the text does, so a file with no page breaks is cut at a blank
// line now and then.
constexpr std::size_t kMostPendingLines = 20'000;

// The dashes or signs that underline headings and totals.
bool is_rule(std::string_view line) {
  return has_only(line, "-=_ ") &&
         (contains(line, "---") || contains(line, "===") || contains(line, "___"));
}

// Each character takes one position, however many bytes it has. A combining accent takes none.
std::vector<Word> words_of(std::string_view line) {
  std::vector<Word> words;
  double position = 0;
  for (const char byte : line) {
    if (byte != ' ' && (words.empty() || words.back().right < position)) {
      words.push_back({"", position, position});
    }
    if (!continues_character(byte) && byte != '\xCC' && byte != '\xCD') ++position;
    if (byte == ' ') continue;
    words.back().text += byte;
    words.back().right = position;
  }
  return words;
}

// Makes one word of each "1 204 331" that stands alone in its column, and keeps its right edge.
void close_up_thousands(std::string& line) {
  static const RE2 kFigure(R"([-($]*[1-9]\d{0,2}( \d{3})+([.,]\d+)?\)?)");
  for (std::size_t start = line.find_first_not_of(' '); start != kNpos;) {
    const std::size_t end = std::min(line.find("  ", start), line.size());
    std::string piece(trim(std::string_view(line).substr(start, end - start)));
    if (const std::size_t size = piece.size(); RE2::FullMatch(piece, kFigure)) {
      std::erase(piece, ' ');
      line.replace(start, size, piece.insert(0, size - piece.size(), ' '));
    }
    start = line.find_first_not_of(' ', end);
  }
}

class TextReader {
 public:
  TextReader(const std::string& file, ReadBudget& budget) : page_(file, budget) {}

  Page read(std::string_view text) {
    spaced_thousands_ = proves_spaced_thousands(text);
    int number = 0;
    for (std::string_view line : split(text, '\n')) {
      ++number;
      // Each printed page has its own scale, so columns never carry over a page break.
      if (contains(line, "\f")) {
        lay_out_pending();
        after_gap_ = true;
      }
      while (line.starts_with('\f')) line.remove_prefix(1);
      read_line(number, line);
    }
    lay_out_pending();
    return page_.finish();
  }

 private:
  void read_line(int number, std::string_view line) {
    if (trim(line).empty()) {
      after_gap_ = true;
      if (pending_.size() > kMostPendingLines) lay_out_pending();
    } else if (contains(line, "\t")) {
      lay_out_pending();
      if (std::exchange(after_gap_, false)) page_.add_gap();
      int column = 0;
      for (const std::string_view cell : split(line, '\t')) page_.add_text(column++, cell);
      page_.end_row(number);
    } else if (!is_rule(line)) {
      std::string spaced(line);
      std::ranges::replace(spaced, '\f', ' ');
      if (spaced_thousands_) close_up_thousands(spaced);
      pending_.push_back({number, std::exchange(after_gap_, false), words_of(spaced)});
    }
  }

  void lay_out_pending() {
    std::vector<WordLine> lines = std::exchange(pending_, {});
    for (Row& row : is_single_spaced(lines) ? rows_from_single_spaced(lines)
                                            : rows_from_words(std::move(lines))) {
      if (row.after_gap) page_.add_gap();
      for (Cell& cell : row.cells) page_.add_cell(std::move(cell));
      page_.end_row(row.number);
    }
  }

  PageBuilder page_;
  std::vector<WordLine> pending_;
  bool after_gap_ = true;
  bool spaced_thousands_ = false;
};

}  // namespace

Page read_plain_text(const std::string& file, std::string_view text, ReadBudget& budget) {
  return TextReader(file, budget).read(text);
}

}  // namespace ratecheck
