#include "rating/manual/pieces.h"

#include <algorithm>
#include <map>
#include <utility>

#include "figure/strings.h"
#include "rating/concepts.h"
#include "rating/manual/furniture.h"
#include "rating/manual/manual.h"
#include "rating/manual/table_pieces.h"
#include "rating/manual/tidy_page.h"
#include "rating/manual/titled_pairs.h"
#include "table/row_kind.h"
#include "vocabulary/label.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kLongestHeading = 100;
constexpr std::size_t kFewestRowsOfSteps = 3;
constexpr std::size_t kMostLinesOverSteps = 3;

bool starts_item(const std::string& text) {
  static const Pattern kItem(
      R"(^(- |• |(step |rule )?\(?\w{1,2}(\.\d+)?[.):] |step \d|\*|(?-i:[A-Z]-?\d\d? [A-Z])|\d\d?\.\d\d? (?-i:[A-Z])))");
  return kItem.matches(text);
}

bool is_in_columns(const Row& row) { return row.cells.size() > 1; }

bool has_step_marks(const Row& row) {
  static const Pattern kMark(R"(^(x|×|\*|\+|÷|=|✓|✔|√|multiply|add)$)");
  static const Pattern kCoverageMark(R"(^(round|(table|rule) \w+)$)");
  const auto count = [&](const Pattern& mark) {
    return std::ranges::count_if(row.cells, [&](const Cell& cell) {
      return cell.kind == CellKind::text && cell.text.size() <= std::size("multiply") &&
             mark.matches(cell.text);
    });
  };
  // A table of contents cites tables too, but one to a line.
  return row.cells.size() > 1 && (count(kMark) > 0 || count(kCoverageMark) > 1);
}

bool has_rates(const Row& row) {
  return std::any_of(row.cells.begin() + 1, row.cells.end(), has_decimals);
}

bool reads_as_heading(const std::string& text) {
  static const Pattern kFormula(R"(=|\$\$| [x×*+] |^[x×*+] |\d$.*: |: \W?\d)");
  static const Pattern kAbbreviation(R"((\b(inc|co|corp|etc|no|cont)|\b[a-z]\. ?[a-z])\.\)?$)");
  static const Pattern kInstruction(R"(^(\S+ ){4,}\S+:$|^(apply|multiply|use) .*\d)");
  const bool ends_as_prose =
      (is_one_of(text.back(), ".,;") && !kAbbreviation.matches(text)) || kInstruction.matches(text);
  return text.size() <= kLongestHeading && !ends_as_prose && !kFormula.matches(text) &&
         (to_upper(text[0]) == text[0]) && !is_one_of(text[0], "-*$") && !text.starts_with("•");
}

// Prose breaks off in the middle of a sentence, where a heading ends with its line.
bool runs_on_to(const std::string& line, const Row& next) {
  constexpr std::size_t kShortestFullLine = 60;
  static const Pattern kFormula(R"(^(?-i:[A-Z])[\w ,/.-]{0,30} = )");
  if (next.after_gap || next.cells.size() > 1 || starts_item(next.cells[0].text) ||
      kFormula.matches(next.cells[0].text))
    return false;
  const char first = next.cells[0].text[0];
  static const Pattern kSentence(R"(^(?-i:[A-Z][a-z]* [a-z][a-z-]+ [a-z]))");
  if (kFormula.matches(line) && kSentence.matches(next.cells[0].text)) return false;
  static const Pattern kOpenEnd(R"((?-i: (in|the|of|by|and|or|for|to|from|with|an?))$)");
  return to_upper(first) != first || line.size() >= kShortestFullLine || kOpenEnd.matches(line);
}

class PieceReader {
 public:
  PieceReader(const Document& document, std::span<const Page> pages, const Vocabulary& vocabulary)
      : document_(document),
        vocabulary_(vocabulary),
        furniture_(furniture_of(pages, vocabulary)),
        is_in_bundle_(has_bundled_manual(pages)) {}

  void read(const Page& printed) {
    const Page& page = tidy_.emplace(printed, furniture_).page();
    page_ = {&document_, &printed};
    const std::size_t first = pieces_.size();
    pieces_.push_back({Piece::Kind::page_break});
    if (!page.sheet.empty() && !page.rows.empty())
      pieces_.push_back({Piece::Kind::heading, page.sheet, place_of(page.rows[0])});
    find_tables(page);
    no_steps_before_ = page.rows.data();
    for (std::span<const Row> rest = page.rows; !rest.empty();)
      rest = rest.subspan(is_in_bundle_ && !rest[0].in_manual ? 1 : read_piece(rest));
    for (Piece& piece : std::span(pieces_).subspan(first)) {
      piece.place.row = tidy_->printed(piece.place.row);
      for (RateRow& row : piece.rows) {
        for (RateCell& cell : row) cell.place.row = tidy_->printed(cell.place.row);
      }
    }
  }

  Pieces take() { return std::move(pieces_); }

 private:
  Place place_of(const Row& row) const {
    return {&document_, page_.page, &row, row.cells[0].column};
  }

  void find_tables(const Page& page) {
    outlines_.clear();
    table_rows_.clear();
    for (Outline& outline : with_headings_rejoined(outline_of(page).tables)) {
      std::erase_if(outline.heading, [&](const Row* row) { return tidy_->is_furniture(row); });
      std::erase_if(outline.body, [&](const Outline::Body& body) {
        return tidy_->is_furniture(body.row) || body.closing_figure;
      });
      if (!heads_table_of_words(outline, page)) split_at_titles(outline, page);
    }
  }

  // Numbers across the top of a table of codes pass for its only row.
  static bool heads_table_of_words(const Outline& outline, const Page& page) {
    if (outline.body.size() != 1 || page.rows.data() + page.rows.size() - outline.body[0].row < 3)
      return false;
    const Row* row = outline.body[0].row;
    return std::all_of(row + 1, row + 3, [&](const Row& below) {
      return !below.after_gap && below.cells.size() == row->cells.size() &&
             below.cells.size() > 2 && below.count(CellKind::number) == 0;
    });
  }

  // An outline runs on past a title, and may reach back to a table of words for its heading.
  void split_at_titles(const Outline& whole, const Page& page) {
    Outline part{.first_column = whole.first_column, .last_column = whole.last_column};
    for (Outline::Body body : whole.body) {
      const Row* last = part.body.empty() ? nullptr : part.body.back().row;
      while (last != nullptr && last + 1 != body.row && has_no_figures(whole.cells_of(last[1]))) {
        part.body.push_back({++last});
        body.above.clear();
      }
      const auto between = last == nullptr ? std::span<const Row>() : std::span(last + 1, body.row);
      const bool is_title = part.heading.empty() || between.size() > 1 || body.row->after_gap ||
                            (!between.empty() && is_in_columns(between[0]));
      if (last == nullptr || (!between.empty() && is_title && !is_blank_in(part, between))) {
        add_outline(part);
        part.body.clear();
        part.heading =
            heading_above(body.row, last == nullptr ? page.rows.data() : last + 1, whole);
        if (part.heading.empty() || part.heading.back() + 1 == body.row) body.above.clear();
      }
      part.body.push_back(std::move(body));
    }
    add_outline(std::move(part));
  }

  // The rows of a longer table that stands beside it.
  static bool is_blank_in(const Outline& outline, std::span<const Row> rows) {
    return std::ranges::all_of(rows, [&](const Row& row) { return outline.cells_of(row).empty(); });
  }

  std::vector<const Row*> heading_above(const Row* first, const Row* top,
                                        const Outline& whole) const {
    constexpr std::size_t kMostHeadingLines = 7;
    std::vector<const Row*> heading;
    const auto is_outlined = [&](const Row* row) {
      return std::ranges::count(whole.heading, row) > 0;
    };
    // The label of the first group of rows may come between.
    if (first - top > 1 && !is_in_columns(first[-1]) && !is_outlined(first - 1) &&
        is_outlined(first - 2) && !first[-1].after_gap)
      --first;
    for (const Row* row = first; row != top && heading.size() < kMostHeadingLines;) {
      --row;
      const bool is_words =
          is_in_columns(*row) && row->count(CellKind::number) == 0 && !row[1].after_gap;
      if (tidy_->is_furniture(row) || is_a_title(*row) ||
          (row->cells.size() == 1 && !row->words.empty() && page_.page->turns == 0 &&
           is_in_larger_type(*row, row[1])) ||
          (!is_outlined(row) && !is_words && !spans_headings(*row, row[1]) &&
           !heads_stubs(*row, row[1])))
        break;
      heading.insert(heading.begin(), row);
    }
    return heading;
  }

  bool is_a_title(const Row& row) const {
    return is_row_of_titles(row, vocabulary_) ||
           (row.cells.size() == 1 && (starts_item(row.cells[0].text) ||
                                      !split_table_number(label_of(row.text())).first.empty()));
  }

  // The first column's heading may stand a little higher than the rest.
  static bool heads_stubs(const Row& row, const Row& below) {
    constexpr std::size_t kLongest = 12;
    return !row.words.empty() && row.cells.size() == 1 && !row.after_gap && !below.after_gap &&
           row.cells[0].column < below.cells[0].column && row.cells[0].text.size() <= kLongest;
  }

  // "Construction", over "Frame" and "Masonry".
  bool spans_headings(const Row& row, const Row& below) const {
    const Cell& first = row.cells[0];
    const bool is_over_some =
        first.column > 0 || (first.span > 1 && first.span <= below.cells.back().column);
    return row.cells.size() == 1 && is_over_some && !below.after_gap &&
           row.count(CellKind::text) == 1 &&
           !vocabulary_.read(row.text()).is(concepts::kRatingValue);
  }

  void add_outline(Outline outline) {
    if (outline.body.empty()) return;
    table_rows_.insert(outline.heading.begin(), outline.heading.end());
    for (const Outline::Body& body : outline.body) {
      table_rows_.insert(body.row);
      if (!body.above.empty() && body.row != outline.body[0].row) table_rows_.insert(body.row - 1);
    }
    const Row* first = outline.body[0].row;
    outlines_.emplace(first, std::move(outline));
  }

  // Gives how many rows it took.
  std::size_t read_piece(std::span<const Row> rows) {
    const Row& row = rows[0];
    if (tidy_->is_furniture(&row)) {
      if (pieces_.back().kind != Piece::Kind::page_break)
        pieces_.push_back({Piece::Kind::page_break});
      return 1;
    }
    if (const std::size_t count = read_side_by_side(rows)) return count;
    if (const std::size_t count = read_order_of_calculation(rows)) return count;
    for (auto [entry, end] = outlines_.equal_range(&row); entry != end; ++entry)
      pieces_.push_back(table_piece(entry->second, page_, vocabulary_));
    if (table_rows_.contains(&row)) return 1;
    if (const std::size_t count = read_table_of_words(rows)) return count;
    return read_prose(rows);
  }

  std::size_t read_side_by_side(std::span<const Row> rows) {
    if (!is_row_of_titles(rows[0], vocabulary_)) return 0;
    std::size_t end = 1;
    for (bool has_figures = false; end < rows.size(); ++end) {
      const Row& row = rows[end];
      const bool is_in_heading = !has_figures && row.cells[0].column > 0;
      if (tidy_->is_furniture(&row) || (!is_in_columns(row) && !is_in_heading) ||
          is_row_of_titles(row, vocabulary_) ||
          (has_figures && row.after_gap && row.count(CellKind::number) == 0))
        break;
      has_figures = has_figures || row.count(CellKind::number) > 0;
    }
    Pieces tables = tables_side_by_side(rows[0], rows.subspan(1, end - 1), page_, vocabulary_);
    std::ranges::move(tables, std::back_inserter(pieces_));
    return tables.empty() ? 0 : end;
  }

  std::size_t read_order_of_calculation(std::span<const Row> rows) {
    if (!is_in_columns(rows[0]) || rows.data() < no_steps_before_) return 0;
    std::size_t end = 0;
    for (std::size_t i = 0; i < rows.size() && !tidy_->is_furniture(&rows[i]); ++i) {
      if (is_in_columns(rows[i])) end = i + 1;
      const bool is_parted =
          !is_in_columns(rows[i]) &&
          (rows[i].after_gap || i >= end + kMostLinesOverSteps || opens_table(rows.subspan(i)));
      if (is_parted) break;
    }
    const auto block = rows.first(end);
    const auto marked = static_cast<std::size_t>(std::ranges::count_if(block, has_step_marks));
    const auto is_step = [](const Cell& cell) {
      return lower_case(cell.text) == "step" || lower_case(cell.text) == "line";
    };
    const bool is_headed = (under_steps_heading_ || has_steps_) &&
                           std::ranges::any_of(rows[0].cells, is_step) &&
                           (marked > 0 || std::ranges::none_of(block, has_rates));
    if (!is_headed && (marked < kFewestRowsOfSteps || 3 * marked < end)) {
      no_steps_before_ = rows.data() + end;
      return 0;
    }
    Piece piece{.kind = Piece::Kind::order_of_calculation, .place = place_of(rows[0])};
    // A worksheet's heading may stand so far above its lines that it has columns of its own.
    const bool is_apart = !rows[0].words.empty() && rows[0].cells[0].span == 1 &&
                          vocabulary_.read(rows[0].cells[0].text).is_coverage;
    for (const Row& row : block)
      piece.rows.push_back(is_apart ? cells_under(rows[0], row, page_) : cells_of(row, page_));
    // A peril may head a column for each coverage.
    for (const Cell& cell : is_apart ? std::span<const Cell>() : rows[0].cells) {
      if (cell.span == 1 || !vocabulary_.read(cell.text).is_coverage) continue;
      RateRow& heading = piece.rows[0];
      heading.resize(std::max(heading.size(), static_cast<std::size_t>(cell.column + cell.span)));
      const auto first = heading.begin() + cell.column;
      std::fill_n(first + 1, cell.span - 1, *first);
    }
    pieces_.push_back(std::move(piece));
    has_steps_ = true;
    return end;
  }

  // Steps have no figures of their own, so a line over a table of rates is its title.
  bool opens_table(std::span<const Row> rows) const {
    return rows.size() > 2 && is_a_title(rows[0]) && !has_step_marks(rows[2]) && has_rates(rows[2]);
  }

  std::size_t read_table_of_words(std::span<const Row> rows) {
    const auto is_row = [&](const Row& row) {
      return is_in_columns(row) && !table_rows_.contains(&row) && !tidy_->is_furniture(&row) &&
             (&row == rows.data() || !row.after_gap);
    };
    const auto block = std::span(rows.begin(), std::ranges::find_if_not(rows, is_row));
    if (block.size() < 2) return 0;
    Outline outline{.heading = {block.data()}};
    for (const Row& row : block.subspan(1)) outline.body.push_back({&row});
    pieces_.push_back(table_piece(std::move(outline), page_, vocabulary_));
    return block.size();
  }

  std::size_t read_prose(std::span<const Row> rows) {
    std::string text = collapse_spaces(rows[0].text());
    const auto goes_on = [&](std::size_t i) {
      return i < rows.size() && !table_rows_.contains(&rows[i]) && !tidy_->is_furniture(&rows[i]) &&
             page_.page->sheet.empty();
    };
    std::size_t count = 1;
    static const Pattern kBareRule(R"(^rule \d\S*$)");
    if (kBareRule.matches(text) && goes_on(1) && !rows[1].after_gap &&
        reads_as_heading(rows[1].text())) {
      append_words(text, rows[1].text());
      under_steps_heading_ = vocabulary_.read(text).is(concepts::kPremiumSteps);
      pieces_.push_back({Piece::Kind::heading, label_of(text), place_of(rows[0])});
      return 2;
    }
    if (reads_as_heading(text) && !(goes_on(1) && runs_on_to(text, rows[1]))) {
      under_steps_heading_ = vocabulary_.read(text).is(concepts::kPremiumSteps) ||
                             (under_steps_heading_ && pieces_.back().kind == Piece::Kind::heading);
      pieces_.push_back({Piece::Kind::heading, label_of(text), place_of(rows[0])});
      return count;
    }
    static const Pattern kOpenFormula(R"([=+×*] ?$| x$)");
    static const Pattern kFormulaGoesOn(R"(^[x×*+=÷] )");
    for (; goes_on(count); ++count) {
      const std::string next = rows[count].text();
      if (!runs_on_to(rows[count - 1].text(), rows[count]) && !kOpenFormula.matches(text) &&
          !kFormulaGoesOn.matches(next))
        break;
      // A heading may follow the last line of a paragraph with no space between.
      if (text.ends_with('.') && reads_as_heading(next) &&
          !(goes_on(count + 1) && runs_on_to(next, rows[count + 1])))
        break;
      append_words(text, collapse_spaces(next));
    }
    pieces_.push_back({Piece::Kind::paragraph, std::move(text), place_of(rows[0])});
    return count;
  }

  const Document& document_;
  const Vocabulary& vocabulary_;
  std::set<const Row*> furniture_;
  bool is_in_bundle_;
  Pieces pieces_;
  bool under_steps_heading_ = false;
  bool has_steps_ = false;

  // Of the page being read.
  Place page_;
  std::optional<TidyPage> tidy_;
  std::multimap<const Row*, Outline> outlines_;  // By the first row of each.
  std::set<const Row*> table_rows_;
  const Row* no_steps_before_ = nullptr;
};

}  // namespace

Pieces pieces_of(const Document& document, std::span<const Page> pages,
                 const Vocabulary& vocabulary) {
  PieceReader reader(document, pages, vocabulary);
  for (const Page& page : pages) reader.read(page);
  return reader.take();
}

bool has_bundled_manual(std::span<const Page> pages) {
  return std::ranges::any_of(
      pages, [](const Page& page) { return std::ranges::any_of(page.rows, &Row::in_manual); });
}

std::size_t count_cells(const Pieces& pieces) {
  std::size_t count = 0;
  for (const Piece& piece : pieces) {
    for (const RateRow& row : piece.rows) count += row.size();
  }
  return count;
}

}  // namespace ratecheck
