#include "recognise/form/section.h"

#include <algorithm>

namespace ratecheck {
namespace {

constexpr std::size_t kLongestTitle = 200;
constexpr std::size_t kPageHeadingLines = 2;
// This many titles with nothing between them are a list of contents.
constexpr std::size_t kShortestContents = 4;

struct Title {
  std::size_t line = 0;
  std::string text;
  std::vector<const Template*> layouts;
};

Title title_at(std::size_t line, std::string text, std::span<const Template> templates) {
  Title title{line, std::move(text)};
  if (title.text.size() > kLongestTitle) return title;
  const LetterPairs pairs = letter_pairs(title.text);
  for (const Template& layout : templates) {
    if (layout.starts.may_match(pairs) && layout.starts.matches(title.text) &&
        !layout.except.matches(title.text)) {
      title.layouts.push_back(&layout);
    }
  }
  return title;
}

std::vector<Title> titles_in(std::span<const Line> lines, std::span<const Template> templates) {
  std::vector<Title> titles;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (lines[i].has_figures) continue;
    Title title = title_at(i, lines[i].text(), templates);
    // A title may be set on two lines.
    const bool may_continue = i > 0 && !lines[i - 1].has_figures && lines[i].labels.size() == 1 &&
                              lines[i - 1].labels.size() == 1 &&
                              (titles.empty() || titles.back().line != i - 1);
    if (title.layouts.empty() && may_continue) {
      title = title_at(i - 1, lines[i - 1].text() + " " + lines[i].text(), templates);
    }
    if (!title.layouts.empty()) titles.push_back(std::move(title));
  }
  return titles;
}

void drop_contents(std::vector<Title>& titles) {
  for (std::size_t first = 0, last = 1; first < titles.size(); first = last++) {
    while (last < titles.size() && titles[last].line == titles[last - 1].line + 1) ++last;
    if (last - first < kShortestContents) continue;
    for (std::size_t i = first; i < last; ++i) titles[i].layouts.clear();
  }
  std::erase_if(titles, [](const Title& title) { return title.layouts.empty(); });
}

}  // namespace

bool Line::says(const Pattern& pattern) const {
  if (!pattern.may_match(pairs)) return false;
  for (std::size_t i = 0; i < labels.size(); ++i) {
    // Of all numbers, only a year or a class code is ever a label.
    const Cell& cell = row().cells[i];
    const bool amount = cell.kind == CellKind::number &&
                        (cell.number.style.decimals > 0 || cell.number.style.grouped);
    if (!amount && pattern.matches(labels[i])) return true;
  }
  return false;
}

std::vector<Line> lines_of(const Document& document, const Page& page) {
  std::vector<Line> lines;
  for (const Row& row : page.rows) {
    if (row.cells.empty()) continue;
    Line& line = lines.emplace_back(Line{.place = {&document, &page, &row, row.cells[0].column}});
    line.labels.reserve(row.cells.size());
    for (const Cell& cell : row.cells) {
      const bool as_printed = cell.kind != CellKind::text && !cell.footnoted;
      line.labels.push_back(as_printed ? cell.text : label_of(cell.text));
      line.pairs |= letter_pairs(line.labels.back());
    }
    line.has_figures = row.count(CellKind::number) + row.count(CellKind::error) > 0;
  }
  return lines;
}

std::vector<Line> lines_of(const Document& document) {
  std::vector<Line> lines;
  for (const Page& page : document.pages) {
    if (page.declared == nullptr)
      std::ranges::move(lines_of(document, page), std::back_inserter(lines));
  }
  return lines;
}

std::vector<Section> sections_of(std::span<const Line> lines, std::span<const Template> templates) {
  std::vector<Title> titles = titles_in(lines, templates);
  drop_contents(titles);
  std::vector<Section> sections;
  for (std::size_t i = 0; i < titles.size(); ++i) {
    const std::size_t start = titles[i].line;
    const std::size_t end = i + 1 < titles.size() ? titles[i + 1].line : lines.size();
    std::size_t top = start;
    while (top > 0 && start - top < kPageHeadingLines && !lines[top - 1].has_figures &&
           lines[top - 1].place.page == lines[start].place.page) {
      --top;
    }
    for (const Template* layout : titles[i].layouts) {
      sections.push_back({layout, titles[i].text, lines.subspan(top, start - top),
                          lines.subspan(start, end - start)});
    }
  }
  return sections;
}

}  // namespace ratecheck
