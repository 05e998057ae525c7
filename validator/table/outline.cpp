#include "table/outline.h"

#include <algorithm>
#include <set>

#include "figure/strings.h"
#include "table/citation.h"
#include "table/row_kind.h"
#include "table/side_by_side.h"
#include "table/table.h"
#include "vocabulary/label.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kLongestTitleLine = 100;
constexpr std::size_t kLongestNumberedLine = 240;
constexpr std::size_t kMostTitleLines = 5;
constexpr std::size_t kMostLinesWithinTable = 2;
constexpr std::size_t kMostFootLines = 2;
// Under a table with this many columns of figures, a lone figure belongs to none of them.
constexpr std::size_t kColumnsOfAWideTable = 4;

bool has_tag(std::string_view text) { return !split_tag(text).first.empty(); }

std::optional<Cell> closing_figure_of(const std::string& text, std::string& words) {
  const auto space = text.find_last_of(" =:");
  if (space == std::string::npos || text.size() > kLongestNumberedLine) return std::nullopt;
  Cell cell = cell_from_text(0, text.substr(space + 1));
  words = text.substr(0, text.find_last_not_of(" =:.", space) + 1);
  const NumberStyle& style = cell.number.style;
  const bool is_amount = style.decimals > 0 || style.grouped || style.currency;
  const bool ends_formula =
      words.empty() || is_one_of(words.back(), "+-*/^(") || words.ends_with(" x");
  return cell.kind == CellKind::number && is_amount && !ends_formula ? std::optional(cell)
                                                                     : std::nullopt;
}

// A column's number, or the first words of the first column's heading, on a line of their own.
bool starts_heading(const Row& line, const Row& heading) {
  static const Pattern kKindOfPeriod(R"(^\w+\.? (year|quarter)$)");
  const Cell& cell = line.cells[0];
  return cell.column > heading.cells[0].column ? has_tag(cell.text)
                                               : kKindOfPeriod.matches(cell.text);
}

bool is_row_of_tags(const Row& row) {
  return std::ranges::all_of(row.cells, [](const Cell& cell) { return has_tag(cell.text); });
}

bool is_sentence(const std::string& text) {
  static const Pattern kAbbreviation(R"(\b(inc|co|corp|ltd|etc|no)\.$)");
  return text.ends_with('.') && !kAbbreviation.matches(text);
}

bool could_be_title(const std::string& text) {
  return text.size() <= kLongestTitleLine && !contains(text, "=") && !is_sentence(text) &&
         !(text.starts_with('(') && has_tag(text));
}

// A formula, a source or a bracketed remark with no number of its own is about the row above it.
bool is_about_row_above(const std::string& text) {
  static const Pattern kOpening(
      R"(^[=\[{(]|^1(\.0+)? ?[-+/] ?[(\[{]|^(sqrt|min|max|sum|average of|sum of|total|tot) ?[(\[{])");
  static const Pattern kNoteOnSeveral(R"(^\(\w+\) ?- ?\(\w+\):? [a-z]{2})");
  static const Pattern kFrom("^from ");
  static const Pattern kBareOperands(
      R"(^(\d\d?[a-z] ?[×÷*/+-]|\d\d?[a-z]? [x×÷] |square root of ))");
  if (kBareOperands.matches(text)) return true;
  if (kFrom.matches(text) && is_only_citation(text)) return true;
  return kOpening.matches(text) && !has_tag(text) && !kNoteOnSeveral.matches(text);
}

class Outliner {
 public:
  explicit Outliner(std::span<const Row> rows) : rows_(rows) {
    std::ranges::transform(rows, std::back_inserter(kinds_), kind_of_row);
  }

  PageOutline run() {
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      const Row& row = rows_[i];
      if (kinds_[i] == RowKind::figures &&
          (is_within_heading(i) || ends_heading(i) || is_heading_with_dates(i))) {
        heading_.push_back(&row);
      } else if (kinds_[i] == RowKind::figures) {
        add_figures(row, starts_chart_scale(i));
      } else if (kinds_[i] == RowKind::heading && cites_sources(row)) {
        page_.tables.back().sources = &row;
      } else if (kinds_[i] == RowKind::heading && !lacks_only_figures(row) && !heads_sub_lines(i) &&
                 !holds_footnotes(i)) {
        add_heading(row);
      } else if (!add_numbered_prose(row) && !add_to_row_above(row)) {
        add_prose(row);
      }
    }
    flush_prose(false);
    return std::move(page_);
  }

 private:
  bool in_table() const {
    return heading_.empty() && !page_.tables.empty() && !last_row().closing_figure &&
           page_.tables.back().sources == nullptr;
  }
  const Outline::Body& last_row() const { return page_.tables.back().body.back(); }

  // A last row that says where each column comes from.
  bool cites_sources(const Row& row) const {
    static const Pattern kSource(R"(^(source|reference)s?:?$)");
    return in_table() && prose_.empty() && kSource.matches(row.cells[0].text) &&
           row.cells.size() > 2;
  }

  // A weight or a standard set within a heading.
  bool is_within_heading(std::size_t i) const {
    return !heading_.empty() && rows_[i].count(CellKind::text) == 0 &&
           !is_period(rows_[i].cells[0]) && rows_[i].cells[0].column > 0 && i + 1 < rows_.size() &&
           !rows_[i + 1].after_gap && kinds_[i + 1] == RowKind::heading;
  }

  // "Losses at / 12/31/2025" has a date among the words of a heading that goes on below.
  bool is_heading_with_dates(std::size_t i) const {
    const Row& row = rows_[i];
    return !heading_.empty() && !row.after_gap && row.count(CellKind::number) == 0 &&
           row.count(CellKind::text) > row.count(CellKind::date) && i + 1 < rows_.size() &&
           !rows_[i + 1].after_gap && kinds_[i + 1] == RowKind::heading;
  }

  // The last line of a heading may hold a constant of its formula, such as "1,000", among its
  // words.
  bool ends_heading(std::size_t i) const {
    const Row& row = rows_[i];
    if (heading_.empty() || row.after_gap || i + 1 == rows_.size() ||
        kinds_[i + 1] != RowKind::figures)
      return false;
    const auto words_over_figures = std::ranges::count_if(row.cells, [&](const Cell& cell) {
      const Cell* below = rows_[i + 1].at(cell.column);
      return cell.kind == CellKind::text && !stands_for_no_figure(cell) &&
             !is_line_label(cell.text) && below != nullptr && below->kind == CellKind::number &&
             &cell != row.cells.data();
    });
    return static_cast<std::size_t>(words_over_figures) > row.count(CellKind::number);
  }

  // "1. Paid method", with lines "a." and "b." under it.
  bool heads_sub_lines(std::size_t i) const {
    return rows_[i].cells.size() == 2 && has_tag(rows_[i].cells[0].text) &&
           !has_tag(rows_[i].cells[1].text) && i + 1 < rows_.size() &&
           kinds_[i + 1] == RowKind::figures &&
           split_tag(rows_[i + 1].cells[0].text).first.ends_with('A');
  }

  // A row of a table whose figures are all "N/A" or dashes, or a numbered label with none.
  bool lacks_only_figures(const Row& row) const {
    if (!in_table()) {
      return heading_.empty() && row.cells.size() == 2 && row.cells[0].column == 0 &&
             has_tag(row.cells[0].text) && !has_tag(row.cells[1].text);
    }
    return first_figure_column_ < INT_MAX && std::ranges::all_of(
                                                 row.cells,
                                                 [&](const Cell& cell) {
                                                   return cell.column < first_figure_column_ ||
                                                          stands_for_no_figure(cell);
                                                 });
  }

  // Numbered cells in columns are a heading only if figures follow them.
  bool holds_footnotes(std::size_t i) const {
    const auto says_something = [](const Cell& cell) {
      return !split_tag(cell.text).second.empty();
    };
    const auto gives_formula = [](const Cell& cell) {
      return has_tag(cell.text) && split_tag(cell.text).second.starts_with('=');
    };
    if (!heading_.empty() ||
        (!has_tag(rows_[i].cells[0].text) &&
         (!in_table() || std::ranges::none_of(rows_[i].cells, gives_formula))) ||
        std::ranges::none_of(rows_[i].cells, says_something))
      return false;
    for (++i; i < rows_.size() && kinds_[i] != RowKind::figures; ++i) {
      if (rows_[i].after_gap && (kinds_[i] == RowKind::prose || in_table())) return true;
    }
    return i == rows_.size();
  }

  void add_heading(const Row& row) {
    // A heading with no figures under it was only text in columns, such as a page's head.
    const bool is_parted =
        heading_.size() > 1 ? row.after_gap || !prose_.empty() : row.after_gap && !prose_.empty();
    if (is_parted && heading_.size() == 1) prose_.insert(prose_.begin(), heading_[0]);
    if (is_parted) heading_.clear();
    if (heading_.empty()) {
      while (!prose_.empty() && !row.after_gap && starts_heading(*prose_.back(), row)) {
        heading_.insert(heading_.begin(), prose_.back());
        prose_.pop_back();
      }
      flush_prose(true);
    } else if (!row.after_gap && prose_.size() == 1 && !prose_[0]->after_gap &&
               is_row_of_tags(*heading_.back())) {
      // The heading of the stubs may have a line to itself, under the columns' numbers.
      heading_.push_back(std::exchange(prose_, {})[0]);
    } else {
      absorb_prose_into_heading();
    }
    heading_.push_back(&row);
  }

  void absorb_prose_into_heading() {
    const auto is_over_figures = [](const Row* row) { return row->cells[0].column > 0; };
    std::ranges::copy_if(prose_, std::back_inserter(heading_), is_over_figures);
    std::erase_if(prose_, is_over_figures);
  }

  bool add_to_row_above(const Row& row) {
    if (row.after_gap || !heading_.empty() || page_.tables.empty()) return false;
    const bool follows_row = prose_.empty() || std::ranges::none_of(prose_, [](const Row* line) {
                               return line->after_gap || has_tag(line->text());
                             });
    const std::string text = label_of(row.text());
    if (!follows_row || !is_about_row_above(text)) return false;
    std::string& below = page_.tables.back().body.back().below;
    below += (below.empty() ? "" : " ; ") + text;
    return true;
  }

  void add_prose(const Row& row) {
    // A period with no figures yet, as in the last row of a triangle of factors.
    if (row.cells.size() == 1 && is_period(row.cells[0]) && in_table() && prose_.empty()) {
      page_.tables.back().body.push_back({&row});
    } else {
      prose_.push_back(&row);
    }
  }

  // Bare numbers, one under another below a table, are the scale of a chart.
  bool starts_chart_scale(std::size_t i) const {
    const auto is_bare = [&](std::size_t at) {
      return at < rows_.size() && rows_[at].cells.size() == 1 &&
             rows_[at].cells[0].kind == CellKind::number && !is_period(rows_[at].cells[0]);
    };
    return !prose_.empty() && columns_.size() > 1 && is_bare(i) && is_bare(i + 1) && is_bare(i + 2);
  }

  bool goes_on_table(const Row& row, const std::set<int>& columns) const {
    const bool stands_alone = row.after_gap && columns.size() == 1 &&
                              columns_.size() >= kColumnsOfAWideTable && !is_period(row.cells[0]) &&
                              has_tag(row.cells[0].text);
    // The last rows of a triangle have figures under few of its ages, and their averages under all.
    const auto is_known = [&](int column) {
      const std::vector<const Row*>& heading = page_.tables.back().heading;
      return columns_.contains(column) ||
             (columns.size() >= kColumnsOfAWideTable && !heading.empty() &&
              heading.back()->at(column) != nullptr);
    };
    return in_table() && !stands_alone && prose_.size() <= kMostLinesWithinTable &&
           ((prose_.empty() && !row.after_gap) || std::ranges::all_of(columns, is_known));
  }

  void add_figures(const Row& row, bool on_chart_scale) {
    std::set<int> columns;
    for (const Cell& cell : row.cells) {
      if (cell.kind != CellKind::text) columns.insert(cell.column);
    }
    if (!heading_.empty()) absorb_prose_into_heading();
    const bool goes_on = !on_chart_scale && goes_on_table(row, columns);
    Outline::Body body{&row};
    if (!prose_.empty() && (goes_on || !heading_.empty() || !row.after_gap)) {
      body.above = label_of(prose_.back()->text());
      body.starts_group = row.cells[0].kind != CellKind::text || !has_tag(body.above);
    }
    if (goes_on) keep_footnotes_amid_rows(body);
    if (!goes_on) start_table();
    prose_.clear();
    columns_.insert(columns.begin(), columns.end());
    for (const Cell& cell : row.cells) {
      if (cell.kind != CellKind::text && !is_period(cell))
        first_figure_column_ = std::min(first_figure_column_, cell.column);
    }
    page_.tables.back().body.push_back(std::move(body));
  }

  // "(3) = (1) x (2)" between two rows is a footnote, unless the second needs it for a label.
  void keep_footnotes_amid_rows(Outline::Body& body) {
    for (const Row* row : prose_) {
      const bool is_label = row == prose_.back() && !body.row->after_gap;
      if (is_label || !split_tag(row->text()).second.starts_with('=')) continue;
      page_.tables.back().notes.push_back(row);
      if (row == prose_.back()) body = {body.row};
    }
  }

  // "(7) Expected ratio. 1.006", perhaps with its formula on a second line.
  bool add_numbered_prose(const Row& row) {
    std::string text = label_of(row.text());
    const bool completes =
        !has_tag(text) && !row.after_gap && !prose_.empty() && has_tag(prose_.back()->text());
    if (completes) text = label_of(prose_.back()->text()) + " " + text;
    if (row.cells.size() > 1 || !has_tag(text)) return false;
    Outline::Body body{&row};
    body.closing_figure = closing_figure_of(text, body.words);
    // A footnote that ends in a constant is not a line with a figure.
    const std::string label = split_tag(body.words).second;
    if (!body.closing_figure || label.starts_with('=') || label.empty()) return false;
    if (completes) prose_.pop_back();

    const bool follows_one = heading_.empty() && !page_.tables.empty() &&
                             last_row().closing_figure && prose_.size() <= kMostLinesWithinTable;
    heading_.clear();
    if (follows_one) {
      flush_prose(false);
    } else {
      start_table();
    }
    page_.tables.back().body.push_back(std::move(body));
    return true;
  }

  void start_table() {
    if (heading_.empty()) flush_prose(true);
    page_.tables.push_back(
        {std::exchange(titles_, {}), std::exchange(lead_, nullptr), std::exchange(heading_, {})});
    columns_.clear();
    first_figure_column_ = INT_MAX;
  }

  // All prose is a note to the table before it; the last few short lines also title the next.
  void flush_prose(bool before_table) {
    std::ranges::copy(prose_, std::back_inserter(page_.tables.empty() ? page_.opening
                                                                      : page_.tables.back().notes));
    if (before_table && !prose_.empty()) lead_ = prose_.back();
    for (auto row = prose_.rbegin();
         before_table && row != prose_.rend() && titles_.size() < kMostTitleLines &&
         could_be_title((*row)->text());
         ++row)
      titles_.insert(titles_.begin(), *row);
    prose_.clear();
  }

  std::span<const Row> rows_;
  std::vector<RowKind> kinds_;
  PageOutline page_;
  // What has been met since the last row of figures.
  std::vector<const Row*> prose_;
  std::vector<const Row*> titles_;
  const Row* lead_ = nullptr;
  std::vector<const Row*> heading_;
  // Where the figures of the last table stand.
  std::set<int> columns_;
  int first_figure_column_ = 0;
};

std::size_t foot_lines_of(const Page& page) {
  std::size_t count = 0;
  const std::size_t most = page.number == 0 ? 0 : std::min(kMostFootLines, page.rows.size());
  for (std::size_t back = 1; back <= most; ++back) {
    const Row& row = page.rows[page.rows.size() - back];
    if (!is_page_foot(row)) break;
    if (row.after_gap) count = back;
  }
  return count;
}

// The company on the left, and on the right the exhibit or what stands over the exhibit's title.
std::size_t head_lines_of(const Page& page) {
  const bool has_head = page.rows.size() > 2 && (page.number > 0 || !page.sheet.empty()) &&
                        page.rows[0].cells.size() > 1 && page.rows[1].cells.size() == 1 &&
                        (is_page_foot(page.rows[0]) ||
                         (page.rows[0].count(CellKind::text) == 2 &&
                          page.rows[0].cells.size() == 2 && is_page_foot(page.rows[1])));
  return has_head ? 1 : 0;
}

}  // namespace

std::span<const Cell> Outline::cells_of(const Row& row) const {
  return {std::ranges::lower_bound(row.cells, first_column, {}, &Cell::column),
          std::ranges::upper_bound(row.cells, last_column, {}, &Cell::column)};
}

PageOutline outline_of(const Page& page) {
  const auto rows = std::span(page.rows).subspan(head_lines_of(page));
  const std::size_t foot = foot_lines_of(page);
  PageOutline outline = Outliner(rows.first(rows.size() - foot)).run();
  outline.foot = rows.last(foot);
  for (Outline& table : std::exchange(outline.tables, {}))
    std::ranges::move(split_side_by_side(std::move(table)), std::back_inserter(outline.tables));
  return outline;
}

}  // namespace ratecheck
