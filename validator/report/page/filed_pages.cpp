#include "report/page/filed_pages.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "figure/strings.h"
#include "report/text.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostRowsOnAPage = 200;

// A page ends at a blank row if there is one in its second half, so that tables stay whole.
std::size_t rows_on_first_page(std::span<const Row> rows) {
  if (rows.size() <= kMostRowsOnAPage) return rows.size();
  for (std::size_t count = kMostRowsOnAPage; count > kMostRowsOnAPage / 2; --count) {
    if (rows[count].after_gap) return count;
  }
  return kMostRowsOnAPage;
}

const char* word_for(TickMark mark) {
  return std::array{"unchecked", "agrees", "disputed"}[static_cast<std::size_t>(mark)];
}

Json frame_json(const Frame& frame) {
  if (frame.is_empty()) return nullptr;
  return {{"left", round_to(frame.left, 1)},
          {"top", round_to(frame.top, 1)},
          {"right", round_to(frame.right, 1)},
          {"bottom", round_to(frame.bottom, 1)}};
}

}  // namespace

class FiledPages::RowWriter {
 public:
  RowWriter(const FiledPages& pages, const Part& part, const Frame& paper, const Row& row)
      : pages_(pages), page_(*part.page), paper_(paper), row_(row) {
    for (const Figure* figure : pages.marks_.figures_in(row)) {
      // A label or a blank counts as a figure only where a finding is about it.
      if (figure->term.as_figure() || pages.cited_.contains(figure->id)) figures_.push_back(figure);
    }
  }

  Frame frame() const {
    Frame whole;
    for (const PrintedWord& word : row_.words) whole.cover(word.frame);
    return on_paper(whole, page_, paper_);
  }

  Json cells() const {
    std::map<int, Json> by_column;
    for (const Cell& cell : row_.cells) by_column[cell.column] = cell_json(cell, pieces_of(cell));
    for (const Figure* figure : figures_) {
      const int column = figure->place.column;
      if (row_.at(column) == nullptr)
        by_column[column] =
            cell_json({.column = column}, Json::array({spot("", {figure}, frame())}));
    }
    return array_of(by_column, [](const auto& entry) { return entry.second; });
  }

 private:
  using SomeFigures = std::vector<const Figure*>;

  static Json cell_json(const Cell& cell, Json pieces) {
    return {{"column", cell.column},
            {"span", cell.span},
            {"is_text", cell.kind == CellKind::text},
            {"pieces", std::move(pieces)}};
  }

  // The gravest figure comes first.
  Json spot(std::string_view text, SomeFigures figures, const Frame& frame) const {
    const auto mark_of = [&](const Figure* figure) { return pages_.marks_.of(figure->id); };
    std::ranges::stable_sort(figures, std::greater{}, mark_of);
    return {{"text", text},
            {"figures", array_of(figures, [](const Figure* figure) { return figure->id; })},
            {"mark", word_for(figures.empty() ? TickMark::unchecked : mark_of(figures[0]))},
            {"frame", frame_json(frame)}};
  }

  // The cell's text, with each figure in it set apart.
  Json pieces_of(const Cell& cell) const {
    const std::string_view text = cell.text;
    const auto frame_at = [&](std::size_t start, std::size_t length) {
      return on_paper(row_.frame_of(cell, start, length), page_, paper_);
    };
    SomeFigures all;
    std::map<std::size_t, const Figure*> by_start;
    for (const Figure* figure : figures_) {
      if (row_.at(figure->place.column) != &cell) continue;
      all.push_back(figure);
      by_start.emplace(find_figure(text, figure->cell.text), figure);
    }
    if (all.empty() && cell.kind != CellKind::number) return Json::array({text});

    Json pieces = Json::array();
    std::size_t end = 0;
    bool are_apart = cell.kind == CellKind::text && by_start.size() == all.size();
    for (const auto& [start, figure] : by_start) {
      are_apart = are_apart && start != kNpos && start >= end;
      if (!are_apart) break;
      pieces.push_back(text.substr(end, start - end));
      pieces.push_back(
          spot(figure->cell.text, {figure}, frame_at(start, figure->cell.text.size())));
      end = start + figure->cell.text.size();
    }
    if (!are_apart) return Json::array({spot(text, all, frame_at(0, kNpos))});
    pieces.push_back(text.substr(end));
    return pieces;
  }

  const FiledPages& pages_;
  const Page& page_;
  const Frame& paper_;
  const Row& row_;
  SomeFigures figures_;
};

FiledPages::FiledPages(const Review& review)
    : review_(review), marks_(review), pictures_(review.documents.size()) {
  for (const Finding& finding : review.findings) {
    for (const Citation& citation : finding.citations) cited_.insert(citation.figure);
  }
  for (const Document& document : review.documents) {
    for (const Page& page : document.pages) {
      std::span<const Row> rest = page.rows;
      do {
        const std::size_t count = page.number > 0 ? rest.size() : rows_on_first_page(rest);
        if (count > 0) by_first_row_[rest.data()] = PageIndex{pages_.size()};
        pages_.push_back({&document, &page, rest.first(count)});
        rest = rest.subspan(count);
      } while (!rest.empty());
    }
  }
}

std::optional<PageIndex> FiledPages::page_of(FigureId figure) const {
  const Place& place = review_.figures()[figure].place;
  const auto after = by_first_row_.upper_bound(place.row);
  if (after == by_first_row_.begin()) return std::nullopt;
  return std::prev(after)->second;
}

std::string FiledPages::name_of(const Part& part) {
  const Page& page = *part.page;
  if (page.number > 0) return fmt::format("Page {}", page.number);
  if (part.rows.empty()) return page.sheet;
  const int first = part.rows.front().number;
  const int last = part.rows.back().number;
  const auto line_name = [&](const Row& row) {
    return locate({part.document, &page, &row}, "").line_name;
  };
  if (!part.document->line_names.empty())
    return capitalized(
        fmt::format("{} to {}", line_name(part.rows.front()), line_name(part.rows.back())));
  if (page.sheet.empty()) return fmt::format("Lines {} to {}", first, last);
  if (part.rows.size() == page.rows.size()) return page.sheet;
  return fmt::format("{}, rows {} to {}", page.sheet, first, last);
}

const PagePictures& FiledPages::pictures_of(const Document& document) const {
  return pictures_[static_cast<std::size_t>(&document - review_.documents.data())].get(
      [&] { return PagePictures(document); });
}

Json FiledPages::contents() const {
  return array_of(pages_, [&](const Part& part) -> Json {
    std::size_t crossed = 0;
    for (const Row& row : part.rows) {
      for (const Figure* figure : marks_.figures_in(row))
        crossed += marks_.of(figure->id) == TickMark::disputed ? 1U : 0U;
    }
    return {{"file", part.document->file}, {"name", name_of(part)}, {"crossed", crossed}};
  });
}

Json FiledPages::cells_of(PageIndex index) const {
  const Part& part = at(index);
  const Frame paper =
      has_picture(index) ? pictures_of(*part.document).paper_of(*part.page) : Frame{};
  Frame print;
  Json rows = array_of(part.rows, [&](const Row& row) -> Json {
    const RowWriter writer(*this, part, paper, row);
    print.cover(writer.frame());
    return {{"number", row.number}, {"after_gap", row.after_gap}, {"cells", writer.cells()}};
  });
  return {{"is_sheet", !part.page->sheet.empty()},
          {"unread", part.page->unread},
          {"paper", frame_json(paper)},
          {"print", frame_json(print)},
          {"rows", std::move(rows)}};
}

std::string FiledPages::png_of(PageIndex index) const {
  return pictures_of(*at(index).document).png_of(*at(index).page);
}

Json FiledPages::mention_of(FigureId id) const {
  const Figure& figure = review_.figures()[id];
  const std::optional<PageIndex> page = page_of(id);
  // One printed in thousands is given in full, so that the arithmetic can be followed.
  const std::string text = figure.is_blank() ? "blank"
                           : is_scaled(figure.cell)
                               ? format_number(figure.term.value(), shown_style(figure.cell))
                               : figure.cell.text;
  return {{"figure", id},
          {"text", text},
          {"name", capitalized(review_.facts.describe(id))},
          {"coverage", review_.facts.coverage_of(id)},
          {"where", place_in(review_, figure)},
          {"page", page ? Json(*page) : Json()},
          {"mark", word_for(marks_.of(id))}};
}

}  // namespace ratecheck
