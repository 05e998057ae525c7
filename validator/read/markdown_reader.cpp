#include "read/markdown_reader.h"

#include <algorithm>
#include <vector>

#include "read/characters.h"
#include "read/markup.h"
#include "read/page_builder.h"

namespace ratecheck {
namespace {

std::size_t find_pipe(std::string_view line) {
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line[i] == '|') return i;
    if (line[i] == '\\') ++i;
  }
  return kNpos;
}

std::vector<std::string_view> pipe_cells(std::string_view line) {
  if (line.starts_with('|')) line.remove_prefix(1);
  std::vector<std::string_view> cells;
  while (!line.empty()) {
    const std::size_t end = find_pipe(line);
    cells.push_back(line.substr(0, end));
    line.remove_prefix(end == kNpos ? line.size() : end + 1);
  }
  return cells;
}

// "| - | - |" is not one: it is a row of figures that are nil.
bool is_table_separator(std::string_view line) {
  return has_only(line, "|-: \t") && contains(line, "|") &&
         (contains(line, "--") || contains(line, ":-") || contains(line, "-:") ||
          contains(line, "|-|"));
}

// A rule across the page, the line under a heading, or the fence of a block of code.
bool is_thematic_break(std::string_view line) {
  if (line.starts_with("```")) return true;
  return line.size() >= 3 && is_one_of(line[0], "-=*_") && has_only(line, line.substr(0, 1));
}

// The length of a heading's hashes. "# of claims" has none.
std::size_t heading_marks(std::string_view line) {
  const std::size_t length = line.find_first_not_of('#');
  if (length > 6 || line[length] != ' ' || line.starts_with("# of ")) return 0;
  return length;
}

std::string_view without_heading_marks(std::string_view line) {
  const std::size_t marks = heading_marks(line);
  if (marks == 0) return line;
  line = trim(line.substr(marks));
  // Closing hashes repeat the opening ones. A single one is a word, as in "CDI File #".
  const std::string closing = std::string(" ").append(marks, '#');
  if (marks > 1 && line.ends_with(closing)) line.remove_suffix(closing.size());
  return line;
}

class MarkdownReader {
 public:
  MarkdownReader(const std::string& file, ReadBudget& budget) : page_(file, budget) {}

  Page read(std::string_view text) {
    const std::vector<std::string_view> lines = split(text, '\n');
    for (std::size_t i = 0; i < lines.size(); ++i) {
      ++number_;
      read_line(lines[i], i + 1 < lines.size() ? lines[i + 1] : "");
    }
    end_paragraph();
    return page_.finish();
  }

 private:
  void read_line(std::string_view raw, std::string_view next) {
    const std::string_view line = trim(raw);
    const bool table_row = find_pipe(line) != kNpos &&
                           (table_width_ > 0 || line.starts_with('|') || is_table_separator(next));
    if (is_table_separator(line)) {
      end_paragraph();
      table_width_ = pipe_cells(line).size();
    } else if (table_row) {
      read_table_row(line);
    } else {
      table_width_ = 0;
      if (line.empty()) {
        add_row({});
      } else if (contains(raw, "\t")) {
        add_row(split(raw, '\t'));
      } else if (is_thematic_break(line)) {
        end_paragraph();
      } else {
        add_prose(line);
      }
    }
  }

  void read_table_row(std::string_view line) {
    std::vector<std::string_view> cells = pipe_cells(line);
    // Joining a file that lacks its last line break runs the next file's title into this row.
    const bool run_on = table_width_ > 0 && cells.size() == table_width_ + 1 &&
                        line.starts_with('|') && !line.ends_with('|') && !is_space(cells.back()[0]);
    const std::string_view title = run_on ? cells.back() : "";
    if (run_on) cells.pop_back();
    add_row(cells);
    if (!run_on) return;
    table_width_ = 0;
    page_.add_gap();
    add_prose(title);
  }

  void add_row(const std::vector<std::string_view>& cells) {
    end_paragraph();
    int column = 0;
    for (const std::string_view cell : cells) page_.add_text(column++, strip_markup(cell));
    page_.end_row(number_);
  }

  void add_prose(std::string_view line) {
    if (paragraph_.empty()) paragraph_start_ = number_;
    while (line.starts_with("> ") && !is_digit(line[2]) && !is_one_of(line[2], "$\\")) {
      line.remove_prefix(2);  // A quotation, unlike "> 5 years".
    }
    paragraph_ += without_heading_marks(line);
    paragraph_ += '\n';
  }

  void end_paragraph() {
    if (paragraph_.empty()) return;
    std::string plain = strip_markup(paragraph_);
    plain.pop_back();
    int number = paragraph_start_;
    for (const std::string_view line : split(plain, '\n')) {
      page_.add_text(0, line);
      page_.end_row(number++);
    }
    paragraph_.clear();
  }

  PageBuilder page_;
  int number_ = 0;
  std::size_t table_width_ = 0;  // Of the table being read, once its separator has been seen.
  std::string paragraph_;
  int paragraph_start_ = 0;
};

}  // namespace

bool has_pipe_table(std::string_view text) {
  bool row_above = false;
  for (const std::string_view raw : split(text, '\n')) {
    const std::string_view line = trim(raw);
    const bool row = line.size() > 1 && line.starts_with('|') && line.ends_with('|');
    if (is_table_separator(line) || (row && row_above)) return true;
    row_above = row;
  }
  return false;
}

bool has_markup(std::string_view line) {
  line = trim(line);
  if (heading_marks(line) > 0) return true;
  return line.find_first_of("\\<&*_[") != kNpos && strip_markup(line) != line;
}

Page read_markdown(const std::string& file, std::string_view text, ReadBudget& budget) {
  return MarkdownReader(file, budget).read(text);
}

}  // namespace ratecheck
