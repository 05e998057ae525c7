#include "recognise/grid_finder.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "document/parallel.h"
#include "figure/flat_hash.h"
#include "recognise/grid_builder.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr std::size_t kLinesInAName = 3;
constexpr std::size_t kFewestPagesForLetterhead = 4;

// Lines that head most pages, such as the company's name, tell no table from another.
std::set<std::string> letterhead_of(const std::vector<std::vector<Outline>>& pages) {
  std::map<std::string, std::size_t> counts;
  std::size_t titled = 0;
  for (const auto& outlines : pages) {
    for (const Outline& outline : outlines) {
      if (outline.titles.size() < 2) continue;
      ++titled;
      for (const Row* row : outline.titles) ++counts[label_of(row->text())];
    }
  }
  std::set<std::string> lines;
  for (const auto& [line, count] : counts) {
    if (titled >= kFewestPagesForLetterhead && 3 * count > titled && count > 2) lines.insert(line);
  }
  return lines;
}

class GridFinder {
 public:
  explicit GridFinder(Figures& figures) : figures_(figures) {
    for (const Figure& figure : figures.all()) {
      if (figure.cell.kind != CellKind::text && !figure.field->leaves_table_open)
        taken_.insert(figure.place.row);
    }
  }

  void read(const Document& document, const std::vector<std::vector<Outline>>& pages) {
    letterhead_ = letterhead_of(pages);
    start_block();
    for (std::size_t i = 0; i < pages.size(); ++i) {
      page_titles_.clear();
      for (const Outline& outline : pages[i]) {
        const bool overleaf = i > 0 && &outline == pages[i].data() && document.pages[i].number > 0;
        add(outline, {&document, &document.pages[i]}, overleaf);
      }
    }
  }

  std::vector<Grid> grids() { return std::move(grids_); }

 private:
  void add(const Outline& outline, const Place& page, bool overleaf) {
    Grid grid;
    // A single line is a caption under the page's heading; several are a new heading.
    static const Pattern kExhibit(R"(^(exhibit|table|schedule|appendix) \w)");
    const bool starts_exhibit =
        outline.titles.size() == 1 && kExhibit.matches(outline.titles[0]->text());
    if (outline.titles.size() > 1 || page_titles_.empty() || starts_exhibit) {
      page_titles_.clear();
      for (const Row* row : outline.titles) page_titles_.push_back(label_of(row->text()));
    }
    grid.titles = page_titles_;
    if (outline.titles.size() == 1 && label_of(outline.titles[0]->text()) != grid.titles.back()) {
      grid.titles.push_back(label_of(outline.titles[0]->text()));
    }
    if (outline.titles.empty() && !grids_.empty() && grids_.back().page() == page.page)
      grid.titles = grids_.back().titles;
    if (std::ranges::any_of(outline.body,
                            [&](const Outline::Body& body) { return taken_.contains(body.row); }))
      return;

    name(grid, *page.page);
    for (const Row* row : outline.notes) {
      grid.notes.emplace_back(Place{page.document, page.page, row, row->cells[0].column},
                              label_of(row->text()));
    }
    build_grid(grid, outline, page, figures_);
    if (!grids_.empty() && overleaf) grid.continues = continues(grids_.back(), grid, outline);
    number(grid);
    grids_.push_back(std::move(grid));
  }

  void name(Grid& grid, const Page& page) {
    std::vector<std::string> lines;
    for (const std::string& title : grid.titles) {
      std::string_view own = title;
      for (const std::string& line : letterhead_) {
        if (own.starts_with(line)) own.remove_prefix(line.size());
      }
      if (std::string rest = label_of(own); !rest.empty()) lines.push_back(std::move(rest));
      if (std::string named = coverage_named_by(title); !named.empty())
        grid.coverage = std::move(named);
    }
    if (lines.size() > kLinesInAName) lines.erase(lines.begin(), lines.end() - kLinesInAName);
    grid.name = !lines.empty()       ? fmt::to_string(fmt::join(lines, ", "))
                : page.sheet.empty() ? "untitled"
                                     : page.sheet;
    if (const int count = ++names_[grid.name]; count > 1)
      grid.name += fmt::format(", part {}", count);
  }

  static bool continues(const Grid& before, const Grid& grid, const Outline& outline) {
    if (before.rows.back().role == GridLine::Role::total) return false;
    const bool same_heading =
        std::ranges::equal(before.columns, grid.columns, {}, &GridLine::text, &GridLine::text);
    return outline.heading.empty() ||
           (same_heading && (outline.titles.empty() || before.titles == grid.titles));
  }

  void start_block() {
    ++block_;
    tags_.clear();
  }

  // Numbering that starts again starts a new block.
  void number(Grid& grid) {
    std::set<std::pair<bool, std::string>> tags;
    for (const bool of_rows : {false, true}) {
      for (const GridLine& line : of_rows ? grid.rows : grid.columns) {
        if (!line.tag.empty()) tags.emplace(of_rows, line.tag);
      }
    }
    const bool starts_again = !tags_.empty() && std::ranges::any_of(tags, [&](const auto& tag) {
      return tags_.contains(tag) || (tag.second == "1" && grid.page() != grids_.back().page());
    });
    if (starts_again) start_block();
    tags_.insert(tags.begin(), tags.end());
    grid.block = block_;
  }

  Figures& figures_;
  FlatSet<const Row*> taken_;
  std::set<std::string> letterhead_;
  std::vector<std::string> page_titles_;
  std::map<std::string, int> names_;
  std::set<std::pair<bool, std::string>> tags_;
  int block_ = 0;
  std::vector<Grid> grids_;
};

}  // namespace

std::vector<OutlinedDocument> outline_all(std::span<const Document> documents) {
  std::vector<OutlinedDocument> outlined;
  outlined.reserve(documents.size());
  for (const Document& document : documents) {
    std::vector<std::vector<Outline>> pages(document.pages.size());
    in_parallel(pages.size(), [&](std::size_t i) { pages[i] = outlines_of(document.pages[i]); });
    outlined.push_back({&document, std::move(pages)});
  }
  return outlined;
}

std::vector<Grid> find_grids(std::span<const OutlinedDocument> documents, Figures& figures) {
  GridFinder finder(figures);
  for (const auto& [document, pages] : documents) finder.read(*document, pages);
  return finder.grids();
}

}  // namespace ratecheck
