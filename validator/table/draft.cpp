#include "table/draft.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "figure/characters.h"
#include "figure/strings.h"
#include "table/citation.h"
#include "table/row_kind.h"
#include "vocabulary/label.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kFewestBareTags = 3;
constexpr std::size_t kMostWordsInACoverageLine = 3;

// "1 2 3" or "A B C" across the heading.
bool is_row_of_bare_tags(std::span<const Cell> cells) {
  if (cells.size() < kFewestBareTags || (cells[0].text != "1" && cells[0].text != "A"))
    return false;
  for (std::size_t i = 1; i < cells.size(); ++i) {
    const std::string next =
        cells[0].text == "1" ? std::to_string(i + 1) : std::string(1, static_cast<char>('A' + i));
    if (cells[i].text != next) return false;
  }
  return true;
}

class Drafter {
 public:
  Drafter(const Outline& outline, const Place& page, const Vocabulary& vocabulary)
      : outline_(outline), page_(page), vocabulary_(vocabulary) {}

  Draft run() {
    find_columns();
    for (const Outline::Body& body : outline_.body) add_row(body);
    return std::move(draft_);
  }

 private:
  Place place_of(const Row& row, int column) const {
    return {page_.document, page_.page, &row, column};
  }

  void find_columns() {
    std::map<int, std::vector<const Cell*>> cells;
    for (const Outline::Body& body : outline_.body) {
      for (const Cell& cell : outline_.cells_of(*body.row)) {
        if (!body.closing_figure) cells[cell.column].push_back(&cell);
      }
    }
    if (cells.empty()) draft_.columns.emplace_back();
    bool in_stubs = cells.size() > 1;
    for (const auto& [index, column] : cells) filled_columns_.insert(index);
    for (const auto& [index, column] : cells) {
      TableLine line = heading_of(index);
      // A list of labels and dates has the dates for its figures.
      const bool is_all_there_is =
          index == cells.rbegin()->first && column[0]->kind == CellKind::date;
      in_stubs = in_stubs && !is_all_there_is && names_rows(column, line);
      line.is_label = in_stubs;
      draft_.columns.push_back(std::move(line));
      page_columns_.push_back(index);
    }
  }

  bool names_rows(const std::vector<const Cell*>& cells, const TableLine& heading) const {
    const auto count = [&](auto test) {
      return static_cast<std::size_t>(std::ranges::count_if(cells, test));
    };
    const std::size_t texts = count([](const Cell* cell) { return cell->kind == CellKind::text; });
    const std::size_t periods = count([](const Cell* cell) { return is_period(*cell); });
    if (draft_.columns.empty()) {
      return texts + periods > 0 ||
             count([](const Cell* cell) { return cell->number.style.percent; }) == 0;
    }
    // Dates beside a period, such as its average date, are figures.
    const bool follows_periods = std::ranges::any_of(outline_.body, [&](const Outline::Body& body) {
      const Cell* cell = body.row->at(page_columns_.back());
      return cell != nullptr && is_period(*cell);
    });
    return texts == cells.size() || (!follows_periods && 2 * periods > cells.size()) ||
           (heading.is(concepts::kRowKey) &&
            count([](const Cell* cell) { return cell->number.style.decimals > 0; }) == 0);
  }

  // A short heading that is centred may stand beside its figures, in a column that has none.
  const Cell* heading_cell(const Row& row, int index) const {
    const std::span<const Cell> cells = outline_.cells_of(row);
    const auto over = [&](int column) -> const Cell* {
      const auto found = std::ranges::find_if(cells, [&](const Cell& cell) {
        return cell.column <= column && column < cell.column + cell.span;
      });
      return found == cells.end() ? nullptr : &*found;
    };
    const auto stray_at = [&](int column) -> const Cell* {
      const Cell* cell =
          page_.page->number > 0 && !filled_columns_.contains(column) ? over(column) : nullptr;
      return cell != nullptr && cell->span == 1 ? cell : nullptr;
    };
    if (const Cell* own = over(index)) return own;
    if (const Cell* left = stray_at(index - 1)) return left;
    return over(index + 2) != nullptr ? stray_at(index + 1) : nullptr;
  }

  TableLine heading_of(int index) const {
    static const Pattern kTrailingTag(
        R"(^[^(\[=]*[a-z%] (?:[(\[](\d\d?)[)\]]|\[([a-z])\])(?:$| ?=))");
    static const Pattern kNameAfterFormula(R"(^=.*[)\]}] ([a-z][a-z&. -]{2,})$)");
    const Row& lowest = outline_.heading.empty() ? *outline_.body[0].row : *outline_.heading.back();
    TableLine line{.place = place_of(lowest, index)};
    std::vector<std::string> parts;
    std::string after_formula;
    for (const Row* row : outline_.heading) {
      const Cell* cell = heading_cell(*row, index);
      if (cell == nullptr) continue;
      auto [tag, rest] = split_tag(label_of(cell->text));
      if (is_row_of_bare_tags(outline_.cells_of(*row)))
        std::tie(tag, rest) = std::pair(cell->text, "");
      if (row->count(CellKind::text) == 0 && cell->kind == CellKind::number && tag.empty() &&
          row != &lowest) {
        line.heading_figure = place_of(*row, cell->column);
        continue;
      }
      if (!tag.empty() && line.tag.empty() && cell->span == 1) {
        line.tag = tag;
      } else {
        rest = label_of(cell->text);
      }
      if (rest.empty()) continue;
      line.text += (line.text.empty() ? "" : " ; ") + rest;
      // A formula has a line to itself, or ends the words.
      if (!is_one_of(rest[0], "=([") && !is_only_citation(rest)) parts.push_back(rest);
      if (const auto match = kNameAfterFormula.find(rest)) after_formula = *match->capture;
    }
    if (const Cell* source =
            outline_.sources == nullptr ? nullptr : heading_cell(*outline_.sources, index);
        source != nullptr && is_only_citation(source->text))
      line.text += " ; " + source->text;
    const std::string words = fmt::to_string(fmt::join(parts, " "));
    if (const auto match = line.tag.empty() ? kTrailingTag.find(words) : std::nullopt)
      line.tag = upper_case(*match->capture);
    line.label = words.empty() ? after_formula : without_formula(words);
    line.meaning = meaning_of(line.label, std::move(parts));
    // A heading that spans the years, such as "Accident Year", is no part of each one's name.
    const Cell* last = outline_.heading.empty() ? nullptr : heading_cell(lowest, index);
    if (!line.meaning.period && last != nullptr && is_period(*last) &&
        last->kind != CellKind::text && heads_only_periods(lowest))
      line.meaning.period = last->kind == CellKind::date ? last->date : period_named_by(last->text);
    return line;
  }

  // One line of a heading may name the coverage, and the others the quantity.
  Meaning meaning_of(const std::string& label, std::vector<std::string> lines) const {
    for (auto line = lines.begin(); lines.size() > 1 && line != lines.end(); ++line) {
      Meaning coverage = vocabulary_.read(*line);
      if (!coverage.is_coverage || coverage.words.size() > kMostWordsInACoverageLine) continue;
      lines.erase(line);
      Meaning meaning = vocabulary_.read(without_formula(fmt::to_string(fmt::join(lines, " "))));
      if (meaning.is_coverage || meaning.words.empty()) break;
      meaning.coverages = std::move(coverage.coverages);
      meaning.words = vocabulary_.read(label).words;
      return meaning;
    }
    return vocabulary_.read(label);
  }

  static bool heads_only_periods(const Row& row) {
    return std::ranges::count_if(row.cells, is_period) + 2 >= std::ssize(row.cells);
  }

  // A label may run on into the columns of figures, but a year does not, nor is "N/A" a part of
  // one.
  static bool carries_label_on(const Cell& cell, const DraftRow& row) {
    return cell.kind == CellKind::text &&
           (row.stubs.empty() ||
            (!period_named_by(row.stubs.back().text) && !stands_for_no_figure(cell)));
  }

  void add_row(const Outline::Body& body) {
    const std::span<const Cell> cells = outline_.cells_of(*body.row);
    DraftRow& row = draft_.rows.emplace_back(DraftRow{body, place_of(*body.row, cells[0].column)});
    row.places.resize(draft_.columns.size());
    if (body.closing_figure) {
      row.stubs.push_back({0, body.words});
      row.places[0] = row.place;
      return;
    }
    bool in_stubs = true;
    for (const Cell& cell : cells) {
      const auto column = static_cast<std::size_t>(
          std::ranges::lower_bound(page_columns_, cell.column) - page_columns_.begin());
      in_stubs = in_stubs && (draft_.columns[column].is_label || carries_label_on(cell, row));
      // A source beside a label is no label of its own.
      const bool is_a_source = !row.stubs.empty() && cell.kind == CellKind::text &&
                               is_only_citation(trim(cell.text, "[]() "));
      if (in_stubs && !is_a_source) {
        row.stubs.push_back(
            {column, cell.kind == CellKind::date ? cell.date.american() : label_of(cell.text)});
      } else if (cell.kind == CellKind::text && !stands_for_no_figure(cell)) {
        row.remarks += " ; " + label_of(cell.text);
      }
      row.places[column] = place_of(*body.row, cell.column);
    }
  }

  const Outline& outline_;
  Place page_;
  const Vocabulary& vocabulary_;
  Draft draft_;
  std::set<int> filled_columns_;
  std::vector<int> page_columns_;  // Where each column of the table stands on its page.
};

}  // namespace

std::size_t Draft::stub_columns() const {
  return static_cast<std::size_t>(std::ranges::count(columns, true, &TableLine::is_label));
}

Draft draft_of(const Outline& outline, const Place& page, const Vocabulary& vocabulary) {
  return Drafter(outline, page, vocabulary).run();
}

std::string without_formula(const std::string& text) {
  static const Pattern kBeforeFormula(
      R"(^(.*?[a-z]{2}.*?)(?: ?= ?[a-z]+|[ :=,]*)(?:[(\[{] ?)*(?:sum of |1(?:\.0+)? ?[-+] ?)?(?:[(\[{] ?\d\d?[a-h]? ?[)\]}]|lines? \d|\[[a-z]\]|[(\[]\([a-z]\)|[(\[]\d[a-h] ?\+))");
  static const Pattern kBeforeSource(
      R"(^(.*?[a-z]{2}.*?) ?[(\[](?:from|see|exh\w*\.?|schedule|sch\.|attachment|att\.|total of) )");
  static const Pattern kBeforeCitation(
      R"(^(.*?[a-z]{2}.*?)[ ,;:]+(?:(?:from|see|per) (?:exh\w*\.?|schedule|attachment|appendix) |exh(?:ibit|\.)? [\w-]{1,4}$))");
  static const Pattern kBeforeEquals(R"(^([^=]*[a-z]{2}[^=]*?) ?= ?[a-z(\[])");
  for (const Pattern* words : {&kBeforeFormula, &kBeforeSource, &kBeforeCitation, &kBeforeEquals}) {
    if (const auto match = words->find(text)) return label_of(*match->capture);
  }
  return label_of(text);
}

}  // namespace ratecheck
