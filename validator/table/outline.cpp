#include "table/outline.h"

#include <algorithm>
#include <cctype>
#include <limits>
#include <set>

#include "figure/characters.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr std::size_t kLongestTitleLine = 100;
constexpr std::size_t kLongestNumberedLine = 240;
constexpr std::size_t kMostTitleLines = 5;
constexpr std::size_t kMostLinesWithinTable = 2;

enum class RowKind { prose, heading, figures };

bool is_plain_integer(const Cell& cell) {
  const NumberStyle& style = cell.number.style;
  return cell.kind == CellKind::number && style.decimals == 0 && !style.grouped && !style.currency;
}

// Years, ages or column numbers across the top of a table.
bool runs_in_steps(const Row& row) {
  std::vector<const Cell*> cells;
  for (const Cell& cell : row.cells) {
    if (cell.kind != CellKind::text) cells.push_back(&cell);
  }
  if (cells.size() < 2) return false;
  if (std::ranges::all_of(cells, [](const Cell* cell) { return is_period(*cell); })) {
    // A row of dates under a period is data; a heading has each period once, in order.
    const auto end_of = [](const Cell* cell) {
      return parse_period_end(cell->text).value_or(cell->date);
    };
    const bool rising = end_of(cells[0]) < end_of(cells[1]);
    for (std::size_t i = 1; i < cells.size(); ++i) {
      if (end_of(cells[i - 1]) == end_of(cells[i]) ||
          (end_of(cells[i - 1]) < end_of(cells[i])) != rising)
        return false;
    }
    return row.cells[0].kind == CellKind::text || cells[0]->column > 0;
  }
  if (!std::ranges::all_of(cells, [](const Cell* cell) { return is_plain_integer(*cell); }))
    return false;
  const double first = cells[0]->number.value;
  const double step = cells[1]->number.value - first;
  for (std::size_t i = 1; i < cells.size(); ++i) {
    if (cells[i]->number.value - cells[i - 1]->number.value != step) return false;
  }
  const bool are_ages =
      (step == 12 || step == 6 || step == 3) && first > 0 && static_cast<int>(first) % 3 == 0;
  return cells.size() > 2 ? are_ages || (step == 1 && first <= 1) : are_ages && first <= step + 3;
}

std::optional<Cell> closing_figure_of(const std::string& text, std::string& words) {
  const auto space = text.find_last_of(" =:");
  if (space == std::string::npos || text.size() > kLongestNumberedLine) return std::nullopt;
  Cell cell = cell_from_text(0, text.substr(space + 1));
  words = text.substr(0, text.find_last_not_of(" =:.", space) + 1);
  const NumberStyle& style = cell.number.style;
  const bool is_amount = style.decimals > 0 || style.grouped || style.currency;
  const bool ends_formula =
      words.empty() || std::string_view("+-*/^(").find(words.back()) != std::string_view::npos ||
      words.ends_with(" x");
  return cell.kind == CellKind::number && is_amount && !ends_formula ? std::optional(cell)
                                                                     : std::nullopt;
}

RowKind kind_of_row(const Row& row) {
  if (row.cells.size() == 1 && row.cells[0].kind == CellKind::text) return RowKind::prose;
  const auto values = std::ranges::count_if(row.cells, [&](const Cell& cell) {
    return cell.kind != CellKind::text && (&cell != row.cells.data() || !is_period(cell));
  });
  if (values == 0)
    return row.cells.size() > 1 && row.cells[0].kind == CellKind::text ? RowKind::heading
                                                                       : RowKind::prose;
  return runs_in_steps(row) ? RowKind::heading : RowKind::figures;
}

// A column's number, or the first words of the first column's heading, on a line of their own.
bool starts_heading(const Row& line, const Row& heading) {
  static const Pattern kYear(R"(^\w+\.? (year|quarter)$)");
  const Cell& cell = line.cells[0];
  return cell.column > heading.cells[0].column ? !split_tag(cell.text).first.empty()
                                               : kYear.matches(cell.text);
}

bool is_sentence(const std::string& text) {
  static const Pattern kAbbreviation(R"(\b(inc|co|corp|ltd|etc|no)\.$)");
  return text.ends_with('.') && !kAbbreviation.matches(text);
}

class Outliner {
 public:
  explicit Outliner(const Page& page) : rows_(page.rows) {}

  std::vector<Outline> run() {
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      const Row& row = rows_[i];
      const RowKind kind = kind_of_row(row);
      if (kind == RowKind::figures && is_parameter(i)) {
        heading_.push_back(&row);
      } else if (kind == RowKind::figures) {
        add_figures(row, starts_axis(i));
      } else if (kind == RowKind::heading && !is_gap_in_table(row)) {
        add_heading(row);
      } else if (!add_numbered_prose(row)) {
        add_prose(row);
      }
    }
    flush_prose(false);
    return std::move(outlines_);
  }

 private:
  bool in_table() const {
    return heading_.empty() && !outlines_.empty() && !outlines_.back().body.back().closing_figure;
  }

  // A weight or a standard set within a heading.
  bool is_parameter(std::size_t i) const {
    return !heading_.empty() && rows_[i].count(CellKind::text) == 0 &&
           !is_period(rows_[i].cells[0]) && rows_[i].cells[0].column > 0 && i + 1 < rows_.size() &&
           !rows_[i + 1].after_gap && kind_of_row(rows_[i + 1]) == RowKind::heading;
  }

  // A row of a table whose figures are all "N/A" or dashes, or a numbered label with none.
  bool is_gap_in_table(const Row& row) const {
    static const Pattern kNoFigure(R"(^(n\.?/?[ac]\.?|-+|\$ ?-*|none|%|\*+)$)");
    if (!in_table())
      return !split_tag(row.cells[0].text).first.empty() && row.cells.size() == 2 &&
             split_tag(row.cells[1].text).first.empty() && heading_.empty() &&
             row.cells[0].column == 0;
    const auto in_labels = [&](const Cell& cell) {
      return cell.column < first_figure_column_ || kNoFigure.matches(cell.text);
    };
    return std::ranges::all_of(row.cells, in_labels);
  }

  void add_heading(const Row& row) {
    // A heading with no figures under it was only text in columns.
    if (!heading_.empty() && (row.after_gap || !prose_.empty()) && heading_.size() > 1)
      heading_.clear();
    if (heading_.empty()) {
      while (!prose_.empty() && !row.after_gap && starts_heading(*prose_.back(), row)) {
        heading_.insert(heading_.begin(), prose_.back());
        prose_.pop_back();
      }
      flush_prose(true);
    } else {
      absorb_prose_into_heading();
    }
    heading_.push_back(&row);
  }

  void absorb_prose_into_heading() {
    std::ranges::copy_if(prose_, std::back_inserter(heading_),
                         [](const Row* row) { return row->cells[0].column > 0; });
    std::erase_if(prose_, [](const Row* row) { return row->cells[0].column > 0; });
  }

  void add_prose(const Row& row) {
    // A period with no figures yet, as in the last row of a triangle of factors.
    if (row.cells.size() == 1 && is_period(row.cells[0]) && in_table() && prose_.empty()) {
      outlines_.back().body.push_back({&row});
    } else {
      prose_.push_back(&row);
    }
  }

  // Bare numbers, one under another below a table, are the scale of a chart.
  bool starts_axis(std::size_t i) const {
    const auto is_bare = [&](std::size_t at) {
      return at < rows_.size() && rows_[at].cells.size() == 1 &&
             rows_[at].cells[0].kind == CellKind::number && !is_period(rows_[at].cells[0]);
    };
    return !prose_.empty() && columns_.size() > 1 && is_bare(i) && is_bare(i + 1) && is_bare(i + 2);
  }

  void add_figures(const Row& row, bool on_axis) {
    std::set<int> columns;
    for (const Cell& cell : row.cells) {
      if (cell.kind != CellKind::text) columns.insert(cell.column);
    }
    if (!heading_.empty()) absorb_prose_into_heading();
    // Single figures after a gap are lines of their own, not figures of one of the columns above.
    const bool stands_alone = row.after_gap && columns.size() == 1 && columns_.size() > 3 &&
                              !is_period(row.cells[0]) &&
                              !split_tag(row.cells[0].text).first.empty();
    const bool fits =
        in_table() && !stands_alone && !on_axis && prose_.size() <= kMostLinesWithinTable &&
        ((prose_.empty() && !row.after_gap) || std::ranges::includes(columns_, columns));
    Outline::Body body{&row};
    if (!prose_.empty() && (fits || !heading_.empty() || !row.after_gap)) {
      body.above = label_of(prose_.back()->text());
      body.starts_group =
          row.cells[0].kind != CellKind::text || split_tag(body.above).first.empty();
    }
    if (!fits) start_table();
    prose_.clear();
    columns_.insert(columns.begin(), columns.end());
    for (const Cell& cell : row.cells) {
      if (cell.kind != CellKind::text && !is_period(cell))
        first_figure_column_ = std::min(first_figure_column_, cell.column);
    }
    outlines_.back().body.push_back(std::move(body));
  }

  // "(7) Expected ratio. 1.006", perhaps with its formula on a second line.
  bool add_numbered_prose(const Row& row) {
    std::string text = label_of(row.text());
    const bool completes = split_tag(text).first.empty() && !row.after_gap && !prose_.empty() &&
                           !split_tag(prose_.back()->text()).first.empty();
    if (completes) text = label_of(prose_.back()->text()) + " " + text;
    Outline::Body body{&row};
    if (row.cells.size() > 1 || split_tag(text).first.empty()) return false;
    body.closing_figure = closing_figure_of(text, body.words);
    // A footnote that ends in a constant is not a line with a figure.
    if (!body.closing_figure || split_tag(body.words).second.starts_with('=') ||
        split_tag(body.words).second.empty())
      return false;
    if (completes) prose_.pop_back();
    const bool follows_one = heading_.empty() && !outlines_.empty() &&
                             outlines_.back().body.back().closing_figure &&
                             prose_.size() <= kMostLinesWithinTable;
    heading_.clear();
    if (follows_one) {
      flush_prose(false);
    } else {
      start_table();
    }
    outlines_.back().body.push_back(std::move(body));
    return true;
  }

  void start_table() {
    if (heading_.empty()) flush_prose(true);
    outlines_.push_back({std::move(titles_), std::move(heading_)});
    titles_.clear();
    heading_.clear();
    columns_.clear();
    first_figure_column_ = std::numeric_limits<int>::max();
  }

  // All prose is a note to the table before it; the last few short lines also title the next.
  void flush_prose(bool before_table) {
    if (!outlines_.empty()) std::ranges::copy(prose_, std::back_inserter(outlines_.back().notes));
    for (auto row = prose_.rbegin();
         before_table && row != prose_.rend() && titles_.size() < kMostTitleLines; ++row) {
      const std::string text = (*row)->text();
      if (text.size() > kLongestTitleLine || text.find('=') != std::string::npos ||
          is_sentence(text))
        break;
      if (text.starts_with('(') && !split_tag(text).first.empty()) break;
      titles_.insert(titles_.begin(), *row);
    }
    prose_.clear();
  }

  const std::vector<Row>& rows_;
  std::vector<Outline> outlines_;
  std::vector<const Row*> prose_;
  std::vector<const Row*> titles_;
  std::vector<const Row*> heading_;
  std::set<int> columns_;
  int first_figure_column_ = 0;
};

}  // namespace

std::pair<std::string, std::string> split_tag(std::string_view label) {
  static const Pattern kTag(
      R"(^(?:(?:col(?:umn)?|line|row)\.? ?)?(?:[(\[{] ?(\d\d?[a-z]?|[a-z]) ?[)\]}]|(\d\d?[a-z]?|[a-z])[.)](?: |$))|^(?:col(?:umn)?|line|row)\.? ?(\d\d?[a-z]?|[a-z])\b)");
  // "(1) x (2)" starts with a reference, not with its own tag.
  static const Pattern kOperator(R"(^ ?([-+*/^×÷] ?[(\[{\d]|x ?[(\[{\d]))");
  const auto match = label.empty() ? std::nullopt : kTag.find(label);
  if (!match || kOperator.matches(match->rest)) return {"", std::string(label)};
  return {upper_case(*match->capture), collapse_spaces(match->rest)};
}

bool is_period(const Cell& cell) {
  if (cell.kind == CellKind::number && !is_plain_integer(cell)) return false;
  const auto end = cell.kind == CellKind::date ? cell.date : parse_period_end(cell.text);
  return end && could_end_a_period(*end);
}

std::vector<Outline> outlines_of(const Page& page) { return Outliner(page).run(); }

}  // namespace ratecheck
