#include "read/pdf_reader.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "document/parallel.h"
#include "read/layout.h"
#include "read/pdf/page_lines.h"
#include "read/pdf/poppler_pages.h"

namespace ratecheck {

void PdfPages::add(std::vector<pdf::WordBox> words) {
  waiting_.push_back(std::move(words));
  if (waiting_.size() == pdf::kPagesAtOnce) lay_out_waiting(false);
}

void PdfPages::lay_out_waiting(bool are_last) {
  std::vector<std::vector<pdf::Part>> parts_by_page(waiting_.size());
  in_parallel(waiting_.size(), [&](std::size_t i) {
    if (!waiting_[i].empty()) parts_by_page[i] = pdf::page_lines(std::move(waiting_[i]));
  });
  waiting_.clear();

  // A page is settled once the next has shown whether its last table runs on.
  std::vector<std::vector<pdf::Part>> settled;
  for (std::vector<pdf::Part>& parts : parts_by_page) {
    Page& page = pages_.emplace_back(Page{.number = static_cast<int>(pages_.size()) + 1});
    if (parts.empty()) page.unread = "the page has no text: it is a scan or a picture, or blank";
    first_lines_.push_back(lines_);
    for (pdf::Part& part : parts) {
      for (WordLine& line : part.lines) line.number = lines_++;
    }
    pdf::continue_overleaf(pending_, parts);
    settled.push_back(std::exchange(pending_, std::move(parts)));
  }
  if (are_last) settled.push_back(std::exchange(pending_, {}));

  std::vector<std::vector<Row>> rows_by_page(settled.size());
  in_parallel(settled.size(), [&](std::size_t i) {
    for (pdf::Part& part : settled[i]) {
      std::ranges::move(rows_from_words(std::move(part.lines)),
                        std::back_inserter(rows_by_page[i]));
    }
  });
  for (std::vector<Row>& rows : rows_by_page) {
    for (Row& row : rows) {
      const auto after = std::ranges::upper_bound(first_lines_, row.number) - first_lines_.begin();
      pages_[static_cast<std::size_t>(after - 1)].rows.push_back(std::move(row));
    }
  }
}

std::vector<Page> PdfPages::finish() {
  lay_out_waiting(true);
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
