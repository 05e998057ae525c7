#include "read/wrapped_lines.h"

#include <algorithm>
#include <span>
#include <vector>

#include "read/characters.h"

namespace ratecheck {
namespace {

constexpr std::size_t kTabStop = 8;
// No wider table is looked for among broken rows.
constexpr std::size_t kMostColumns = 100;
// Titles and column headings seldom have this many words, and a full line of prose has.
constexpr std::size_t kFewestWordsOfProse = 7;
// A few lines overrun any margin: an address or a formula that has no space to break at.
constexpr double kShareWithinMargin = 0.98;
// Fewer lines of prose than this do not show where the margin is.
constexpr std::size_t kFewestLinesForMargin = 12;
// A few rows of tables that were typed unevenly may reach the margin by chance.
constexpr std::size_t kFewestUnevenRows = 8;
// Programs that even out a paragraph's lines break some of them early.
constexpr double kShareOfMarginFilled = 0.85;

struct PrintedLine {
  std::string_view text;
  std::size_t width = 0;
  std::size_t tabs = 0;
  std::size_t words = 0;    // Those with a letter.
  std::size_t figures = 0;  // Those with a digit and no letter.

  bool is_blank() const { return text.empty(); }
  bool is_prose() const { return tabs == 0 && words >= kFewestWordsOfProse && words > figures; }
  bool is_table_row() const { return tabs > 0 || (figures > 1 && figures > words); }
};

// In bytes, as the programs that wrap text count it.
std::size_t width_after(std::size_t width, std::string_view text) {
  for (const char c : text) width += c == '\t' ? kTabStop - width % kTabStop : 1;
  return width;
}

PrintedLine measure_line(std::string_view text) {
  PrintedLine line{.text = text, .width = width_after(0, text)};
  bool has_letter = false;
  bool has_digit = false;
  for (std::size_t i = 0; i <= text.size(); ++i) {
    const char c = i < text.size() ? to_lower(text[i]) : ' ';
    if (c == '\t') ++line.tabs;
    if (is_space(c)) {
      if (has_letter) ++line.words;
      if (has_digit && !has_letter) ++line.figures;
      has_letter = has_digit = false;
    }
    has_letter = has_letter || (c >= 'a' && c <= 'z');
    has_digit = has_digit || is_digit(c);
  }
  return line;
}

// Zero if the file shows none.
std::size_t right_margin(std::span<const PrintedLine> lines) {
  std::vector<std::size_t> widths;
  for (const PrintedLine& line : lines) {
    if (line.is_prose()) widths.push_back(line.width);
  }
  if (widths.size() < kFewestLinesForMargin) return 0;
  std::ranges::sort(widths);
  const std::size_t of_prose =
      widths[static_cast<std::size_t>(kShareWithinMargin * static_cast<double>(widths.size()))];
  // The prose may happen to stop just short of a margin that the longest row reaches.
  std::size_t of_rows = 0;
  for (const PrintedLine& line : lines) {
    if (line.tabs > 0) of_rows = std::max(of_rows, line.width);
  }
  return of_rows <= of_prose + kTabStop ? std::max(of_prose, of_rows) : of_prose;
}

// The width that `line` would have with the first word of `next`, and the blank after that.
std::size_t width_with_next_word(const PrintedLine& line, const PrintedLine& next) {
  const std::size_t blank = next.text.find_first_of(" \t");
  return width_after(line.width, next.text.substr(0, blank == kNpos ? kNpos : blank + 1));
}

// What a line is to the one above it.
enum class Break { meant, wrapped, within_row };

// A program that cuts lines does so after a blank, which stays, and only where a word overruns.
bool is_cut(const PrintedLine& line, const PrintedLine& next, std::size_t margin) {
  return is_space(line.text.back()) && width_with_next_word(line, next) > margin;
}

bool is_full(const PrintedLine& line, const PrintedLine& next, std::size_t margin) {
  return static_cast<double>(width_with_next_word(line, next)) >
         kShareOfMarginFilled * static_cast<double>(margin);
}

// Whether the file's tables keep to the margin too, give or take a tab. If not, none of them was
// cut.
bool rows_keep_to(std::span<const PrintedLine> lines, std::size_t margin) {
  const auto rows = std::ranges::count_if(lines, &PrintedLine::is_table_row);
  const auto within = std::ranges::count_if(lines, [&](const PrintedLine& line) {
    return line.is_table_row() && line.width <= margin + kTabStop;
  });
  return static_cast<double>(within) >= kShareWithinMargin * static_cast<double>(rows);
}

bool runs_on(const PrintedLine& line, const PrintedLine& next, std::size_t margin, bool rows_fit) {
  if (line.is_blank() || next.is_blank() || line.width > margin) return false;
  const bool cut = is_cut(line, next, margin);
  if (line.tabs > 0) return rows_fit && cut;
  if (line.is_table_row()) return rows_fit && cut && next.figures < line.figures;
  // Two closing spaces are Markdown's mark of a break that is meant.
  if (line.text.ends_with("  ")) return false;
  if (next.tabs > 0) return rows_fit && cut;
  // A table's first row follows its headings, however long they are.
  if (next.is_table_row() && line.figures == 0 && next.words == 0) return false;
  return cut || (line.is_prose() && is_full(line, next, margin) && !next.is_table_row());
}

// Whether the lines of a table make rows of `tabs` tabs each, if they are joined only where they
// may run on. If so, `breaks` keeps only the joins that this takes.
bool join_into_rows(std::span<const PrintedLine> lines, std::size_t tabs, std::span<Break> breaks) {
  std::vector<Break> joins(lines.size(), Break::meant);
  std::size_t so_far = lines[0].tabs;
  for (std::size_t i = 1; i < lines.size(); ++i) {
    const bool may_join = breaks[i] != Break::meant;
    if (so_far != tabs && !may_join) return false;
    if (so_far != tabs || (may_join && lines[i].tabs == 0)) {
      joins[i] = Break::within_row;
    } else {
      so_far = 0;
    }
    so_far += lines[i].tabs;
  }
  if (so_far != tabs) return false;
  std::ranges::copy(joins, breaks.begin());
  return true;
}

// A whole row ends in a tab too if its last cell is empty, and may reach the margin by chance.
// The rows of one table have equally many tabs, which tells the two apart.
void find_broken_rows(std::span<const PrintedLine> lines, std::span<Break> breaks) {
  if (std::ranges::count(breaks, Break::wrapped) == 0) return;
  const std::size_t fewest = std::ranges::max(lines, {}, &PrintedLine::tabs).tabs;
  for (std::size_t tabs = fewest; tabs > 0 && tabs <= kMostColumns; ++tabs) {
    if (join_into_rows(lines, tabs, breaks)) return;
  }
}

std::vector<Break> breaks_before(std::span<const PrintedLine> lines, std::size_t margin) {
  std::vector<Break> breaks(lines.size(), Break::meant);
  if (margin == 0) return breaks;
  const bool rows_fit = rows_keep_to(lines, margin);
  for (std::size_t i = 1; i < lines.size(); ++i) {
    if (runs_on(lines[i - 1], lines[i], margin, rows_fit)) breaks[i] = Break::wrapped;
  }
  const auto may_be_in_table = [&](std::size_t i) {
    return lines[i].tabs > 0 || breaks[i] != Break::meant ||
           (i + 1 < lines.size() && breaks[i + 1] != Break::meant);
  };
  for (std::size_t first = 0, end = 1; first < lines.size(); first = end++) {
    if (!may_be_in_table(first)) continue;
    while (end < lines.size() && may_be_in_table(end)) ++end;
    find_broken_rows(lines.subspan(first, end - first),
                     std::span(breaks).subspan(first, end - first));
  }
  return breaks;
}

// Where a cut took away the blank, nobody can tell whether that was a tab, so the row stays broken.
// Such a cut shows as a full line over one with another number of cells.
bool has_rows_cut_at_lost_blanks(std::span<const PrintedLine> lines, std::span<const Break> breaks,
                                 std::size_t margin) {
  if (margin == 0 || !rows_keep_to(lines, margin)) return false;
  std::size_t cuts = 0;
  for (std::size_t i = 1; i < lines.size(); ++i) {
    const PrintedLine& line = lines[i - 1];
    if (line.tabs > 0 && !lines[i].is_blank() && line.tabs != lines[i].tabs &&
        !is_space(line.text.back()) && is_full(line, lines[i], margin) &&
        breaks[i - 1] != Break::within_row)
      ++cuts;
  }
  // Where more rows were mended, the blanks were kept, and the uneven lines are their pieces.
  return cuts >= kFewestUnevenRows &&
         cuts > static_cast<std::size_t>(std::ranges::count(breaks, Break::within_row));
}

// The lines of each block that has a row long enough to have been cut.
std::vector<bool> lines_of_full_tables(std::span<const PrintedLine> lines, std::size_t margin) {
  std::vector<bool> full(lines.size());
  for (std::size_t first = 0, end = 1; first < lines.size(); first = end++) {
    while (end < lines.size() && !lines[end].is_blank()) ++end;
    bool has_full_row = false;
    for (std::size_t i = first; i < end && i + 1 < lines.size(); ++i)
      has_full_row = has_full_row || (lines[i].tabs > 0 && is_full(lines[i], lines[i + 1], margin));
    for (std::size_t i = first; i < end; ++i) full[i] = has_full_row;
  }
  return full;
}

}  // namespace

UnwrappedText::UnwrappedText(std::string_view printed) {
  std::vector<PrintedLine> lines;
  for (const std::string_view line : split(printed, '\n')) lines.push_back(measure_line(line));
  const std::size_t margin = right_margin(lines);
  const std::vector<Break> breaks = breaks_before(lines, margin);
  const std::vector<bool> broken = has_rows_cut_at_lost_blanks(lines, breaks, margin)
                                       ? lines_of_full_tables(lines, margin)
                                       : std::vector<bool>(lines.size());
  text_.reserve(printed.size());
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (breaks[i] != Break::within_row) {
      if (i > 0) text_ += '\n';
      origins_.push_back({static_cast<int>(i) + 1, breaks[i] == Break::wrapped, broken[i]});
    }
    text_ += lines[i].text;
  }
}

Page UnwrappedText::with_printed_lines(Page page) const {
  for (Row& row : page.rows) {
    const Origin& origin = origins_.at(static_cast<std::size_t>(row.number) - 1);
    row.wrapped = origin.wrapped && !row.after_gap;
    row.number = origin.line;
    if (!origin.in_broken_table) continue;
    for (Cell& cell : row.cells) cell.doubtful = true;
  }
  return page;
}

}  // namespace ratecheck
