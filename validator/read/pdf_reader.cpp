#include "read/pdf_reader.h"

#include <algorithm>
#include <utility>

#include "read/layout.h"
#include "read/pdf/page_lines.h"
#include "read/pdf/poppler_pages.h"

namespace ratecheck {

void PdfPages::add(std::vector<pdf::WordBox> words) {
  Page& page = pages_.emplace_back(Page{.number = static_cast<int>(pages_.size()) + 1});
  first_lines_.push_back(lines_);
  std::vector<pdf::Part> parts;
  if (words.empty()) {
    page.unread = "the page has no text: it is a scan or a picture, or blank";
  } else {
    parts = pdf::page_lines(std::move(words));
  }
  for (pdf::Part& part : parts) {
    for (WordLine& line : part.lines) line.number = lines_++;
  }
  pdf::continue_overleaf(pending_, parts);
  lay_out_pending();
  pending_ = std::move(parts);
}

void PdfPages::lay_out_pending() {
  for (pdf::Part& part : std::exchange(pending_, {})) {
    for (Row& row : rows_from_words(std::move(part.lines))) {
      const auto after = std::ranges::upper_bound(first_lines_, row.number) - first_lines_.begin();
      pages_[static_cast<std::size_t>(after - 1)].rows.push_back(std::move(row));
    }
  }
}

std::vector<Page> PdfPages::finish() {
  lay_out_pending();
  for (Page& page : pages_) {
    std::ranges::sort(page.rows, {}, &Row::number);
    int number = 0;
    for (Row& row : page.rows) row.number = ++number;
    if (!page.rows.empty()) page.rows[0].after_gap = true;
  }
  return std::move(pages_);
}

std::vector<Page> read_pdf(const std::string& file, std::string_view bytes, ReadBudget& budget) {
  PdfPages pages;
  pdf::for_each_page(file, bytes, budget, [&](std::vector<pdf::WordBox> words) {
    // Each word may become a cell, and it is their layout that takes the memory.
    for (std::size_t i = 0; i < words.size(); ++i) budget.spend_cell(file);
    pages.add(std::move(words));
  });
  return pages.finish();
}

}  // namespace ratecheck
