#include "read/single_spaced/alignment.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>
#include <span>
#include <utility>

#include "read/layout/figure_words.h"

namespace ratecheck::single_spaced {
namespace {

// What counts against a reading. A figure's size counts by the digits that it is out.
constexpr int kBlankCost = 1;
constexpr int kLabelCost = 2;
constexpr int kDigitCost = 2;
constexpr int kFormCost = 6;
constexpr int kImpossible = std::numeric_limits<int>::max() / 2;
constexpr std::size_t kWidestRow = 100;

// What the figures of a column look like.
class Profile {
 public:
  void add(const Word& word) {
    const auto number = parse_number(word.text);
    if (!number) return;
    forms_.insert(form_of(*number));
    least_ = std::min(least_, digits_of(*number));
    most_ = std::max(most_, digits_of(*number));
  }

  int cost_of(std::string_view text) const {
    const auto number = parse_number(text);
    if (!number) return 0;
    if (!forms_.contains(form_of(*number))) return kFormCost;
    // A total may have one digit more than its parts.
    const int most = number->style.percent ? most_ : most_ + 1;
    return kDigitCost * std::max({0, least_ - digits_of(*number), digits_of(*number) - most});
  }

 private:
  static int form_of(const PrintedNumber& number) {
    return number.style.percent ? -1 : std::min(number.style.decimals, 1);
  }
  static int digits_of(const PrintedNumber& number) {
    const double shown = std::abs(number.value) * (number.style.percent ? 100 : 1);
    return static_cast<int>(std::log10(std::clamp(shown, 1.0, 1e30)));
  }

  std::set<int> forms_;
  int least_ = std::numeric_limits<int>::max();
  int most_ = 0;
};

// "Year 1" and "Year 2" are labels, since neighbours seldom have the same one.
void complete_labels(std::vector<FigureRun>& rows) {
  const auto is_numbered = [](const FigureRun& row) {
    return !row.label.empty() && row.figures.size() > 1 && row.figures[0].text.size() <= 2 &&
           layout::is_plain_integer(row.figures[0].text);
  };
  std::set<FigureRun*> numbered;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    if (is_numbered(rows[i - 1]) && is_numbered(rows[i]) &&
        std::ranges::equal(rows[i - 1].label, rows[i].label, {}, &Word::text, &Word::text)) {
      numbered.insert({&rows[i - 1], &rows[i]});
    }
  }
  for (FigureRun* row : numbered) {
    row->label.push_back(row->figures[0]);
    row->figures.erase(row->figures.begin());
  }
}

// The count that most rows have, or could have if their digits were rejoined.
std::size_t usual_count(std::span<const FigureRun> rows) {
  std::vector<std::pair<std::size_t, std::size_t>> ranges;
  std::set<std::size_t> counts;
  for (const FigureRun& row : rows) {
    std::size_t least = row.figures.size();
    for (std::size_t i = 1; i < row.figures.size(); ++i) {
      if (may_be_split(row.figures[i - 1], row.figures[i])) --least;
    }
    ranges.emplace_back(least, row.figures.size());
    counts.insert(row.figures.size());
  }
  return *std::ranges::max_element(counts, {}, [&](std::size_t count) {
    const auto fits = [&](const auto& range) {
      return range.first <= count && count <= range.second;
    };
    return std::pair(count > 1 ? std::ranges::count_if(ranges, fits) : 0, count);
  });
}

Cell cell_of(int column, std::span<const Word> words) {
  Cell cell = cell_from_text(column, text_of(words));
  cell.doubtful = std::ranges::any_of(words, &Word::doubtful);
  return cell;
}

// A label may follow a figure or two, such as a period's number.
std::vector<Cell> label_cells(std::span<const Word> words) {
  std::vector<Cell> cells;
  while (words.size() > 1 && layout::is_figure(words[0].text) && !words[0].text.starts_with('$') &&
         !layout::is_plain_integer(words[0].text) && layout::is_figure(words[1].text)) {
    cells.push_back(cell_of(static_cast<int>(cells.size()), words.first(1)));
    words = words.subspan(1);
  }
  if (!words.empty()) cells.push_back(cell_of(static_cast<int>(cells.size()), words));
  return cells;
}

// The cheapest way to set a row's figures in the columns, from the left where ways are as cheap.
class Fit {
 public:
  Fit(std::span<const Word> figures, std::span<const Profile> columns)
      : figures_(figures),
        columns_(columns),
        best_(figures.size() + 1, std::vector<Way>(columns.size() + 1)) {
    best_.back().back() = {0, 1};
    for (std::size_t f = figures.size() + 1; f-- > 0;) {
      for (std::size_t c = columns.size(); c-- > 0;) {
        if (f < figures.size()) offer(f, c, 1, columns[c].cost_of(figures[f].text));
        if (f + 1 < figures.size() && may_be_split(figures[f], figures[f + 1])) {
          offer(f, c, 2, columns[c].cost_of(figures[f].text + figures[f + 1].text));
        }
        offer(f, c, 0, kBlankCost);
      }
    }
  }

  int cost() const { return best_[0][0].cost; }
  bool is_sure() const { return best_[0][0].ways == 1; }

  void add_cells(std::vector<Cell>& cells, int first_column, bool doubtful) const {
    for (std::size_t f = 0, c = 0; c < columns_.size(); ++c) {
      const std::size_t taken = best_[f][c].taken;
      if (taken == 0) continue;
      Word word = figures_[f];
      if (taken == 2) word.text += figures_[f + 1].text;
      word.doubtful = word.doubtful || taken == 2 || doubtful;
      cells.push_back(cell_of(first_column + static_cast<int>(c), {&word, 1}));
      f += taken;
    }
  }

 private:
  struct Way {
    int cost = kImpossible;
    int ways = 0;           // 2 for any more than one.
    std::size_t taken = 0;  // How many words go in this column.
  };

  void offer(std::size_t f, std::size_t c, std::size_t taken, int cost) {
    const Way& rest = best_[f + taken][c + 1];
    Way& way = best_[f][c];
    if (rest.cost == kImpossible || rest.cost + cost > way.cost) return;
    if (rest.cost + cost == way.cost) {
      way.ways = 2;
    } else {
      way = {rest.cost + cost, rest.ways, taken};
    }
  }

  std::span<const Word> figures_;
  std::span<const Profile> columns_;
  std::vector<std::vector<Way>> best_;  // From each figure and column on.
};

std::vector<Cell> cells_of(const FigureRun& row, std::span<const Profile> columns, int first,
                           bool in_triangle) {
  std::vector<Cell> cells = label_cells(row.label);
  // "Total" takes the place of a year.
  while (first < std::ssize(cells) && !columns.empty()) {
    ++first;
    columns = columns.subspan(1);
  }
  const bool may_fit = row.figures.size() <= kWidestRow && (row.figures.size() > 1 || in_triangle);
  if (!may_fit) columns = {};
  Fit fit(row.figures, columns);
  // "Last 3" ends in a number of its own.
  if (!row.label.empty() && layout::is_plain_integer(row.figures[0].text)) {
    const Fit shorter(std::span(row.figures).subspan(1), columns);
    if (row.figures.size() > columns.size() && shorter.cost() + kLabelCost < fit.cost()) {
      cells.back() =
          cell_from_text(cells.back().column, cells.back().text + " " + row.figures[0].text);
      fit = shorter;
    }
  }
  if (fit.cost() < kImpossible) {
    fit.add_cells(cells, first, !fit.is_sure() && !in_triangle);
  } else {
    for (const Word& word : row.figures)
      cells.push_back(cell_of(static_cast<int>(cells.size()), {&word, 1}));
  }
  if (!row.remark.empty()) {
    const int end = std::max(cells.back().column + 1, first + static_cast<int>(columns.size()));
    cells.push_back(cell_of(end, row.remark));
  }
  return cells;
}

}  // namespace

AlignedRows align(std::vector<FigureRun> rows) {
  complete_labels(rows);
  const std::size_t count = usual_count(rows);
  std::vector<Profile> columns(std::min(count, kWidestRow));
  const auto label_width = [](const FigureRun& row) {
    return static_cast<int>(label_cells(row.label).size());
  };
  // A total that has a label for its year, and one figure split, has the usual count by chance.
  std::vector<int> widths;
  for (const FigureRun& row : rows) {
    if (row.figures.size() == count) widths.push_back(label_width(row));
  }
  std::ranges::sort(widths);
  const int first = widths[widths.size() / 2];
  for (const FigureRun& row : rows) {
    if (row.figures.size() != count || label_width(row) > first) continue;
    for (std::size_t i = 0; i < columns.size(); ++i) columns[i].add(row.figures[i]);
  }

  AlignedRows aligned{.columns = first + static_cast<int>(count)};
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const bool in_triangle = i > 0 && rows[i].figures.size() + 1 == rows[i - 1].figures.size() &&
                             rows[i].label.size() == rows[i - 1].label.size();
    aligned.cells.push_back(cells_of(rows[i], columns, first, in_triangle));
  }
  return aligned;
}

}  // namespace ratecheck::single_spaced
