#include "read/pdf_reader.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "document/parallel.h"
#include "read/layout.h"
#include "read/pdf/page_lines.h"
#include "read/pdf/scanned_page.h"
#include "read/pdf/upright.h"

namespace ratecheck {
namespace {

// Enough to keep the threads busy, and few enough that a limit on cells still bounds the memory.
constexpr std::size_t kPagesAtOnce = 128;

bool needs_ocr(const pdf::PageText& text) { return !text.why_ocr_is_needed.empty(); }

// Each word may become a cell, and it is their layout that takes the memory.
void spend_words(ReadBudget& budget, const std::string& name, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) budget.spend_cell(name);
}

// `texts` are those of the file's last pages.
std::vector<pdf::PageWords> read_with_scans(const pdf::PdfFile& file,
                                            std::vector<pdf::PageText> texts, ReadBudget& budget,
                                            const std::string& name, const ReadWatcher& watcher) {
  const std::size_t first = file.page_count() - texts.size();
  PageProgress progress(watcher, name,
                        static_cast<std::size_t>(std::ranges::count_if(texts, needs_ocr)),
                        PageProgress::Of::scans);
  std::vector<pdf::PageWords> pages(texts.size());
  in_parallel(texts.size(), [&](std::size_t i) {
    if (!needs_ocr(texts[i])) {
      pages[i] = pdf::typed_words(std::move(texts[i]));
      return;
    }
    const std::size_t counted = texts[i].words.size();
    pages[i] = pdf::scanned_words(file, first + i, std::move(texts[i]));
    spend_words(budget, name, std::max(pages[i].words.size(), counted) - counted);
    progress.advance();
  });
  return pages;
}

// Only typed text can be struck, so scans are left unread.
std::vector<Page> former_pages_of(const pdf::PdfFile& file, ReadBudget& budget,
                                  const std::string& name) {
  PdfPages pages;
  for (std::size_t page = 0; page < file.page_count(); ++page) {
    pdf::PageText text = file.text_of(page, Revisions::rejected);
    spend_words(budget, name, text.words.size());
    pages.add(pdf::typed_words(std::move(text)).words);
  }
  return pages.finish();
}

}  // namespace

void PdfPages::add(std::vector<pdf::WordBox> words, std::string unread) {
  if (words.empty() && unread.empty())
    unread = "the page has no text: it is a scan or a picture, or blank";
  pages_.push_back({.number = static_cast<int>(pages_.size()) + 1,
                    .unread = std::move(unread),
                    .turns = pdf::usual_turns(words)});
  waiting_.push_back(std::move(words));
  if (waiting_.size() == kPagesAtOnce) lay_out_waiting(false);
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

std::vector<pdf::Attachment> read_pdf(std::string_view bytes, ReadBudget& budget,
                                      Document& document, const ReadWatcher& watcher) {
  const pdf::PdfFile file(document.file, bytes);
  const std::size_t count = file.page_count();
  budget.spend_pages(document.file, count);
  PageProgress progress(watcher, document.file, count, PageProgress::Of::pages);
  PdfPages pages;
  // From the first scan on, pages wait until all the scans have been counted and read.
  std::vector<pdf::PageText> held;
  bool is_redline = false;
  for (std::size_t first = 0; first < count; first += kPagesAtOnce) {
    std::vector<pdf::PageText> texts(std::min(kPagesAtOnce, count - first));
    in_parallel(texts.size(), [&](std::size_t i) {
      texts[i] = file.text_of(first + i, Revisions::accepted);
      progress.advance();
    });
    for (pdf::PageText& text : texts) {
      spend_words(budget, document.file, text.words.size());
      is_redline = is_redline || text.has_struck_text;
      if (needs_ocr(text)) budget.spend_scanned_page(document.file);
      if (held.empty() && !needs_ocr(text)) {
        pages.add(pdf::typed_words(std::move(text)).words);
      } else {
        held.push_back(std::move(text));
      }
    }
  }
  for (pdf::PageWords& page :
       read_with_scans(file, std::move(held), budget, document.file, watcher))
    pages.add(std::move(page.words), std::move(page.unread));
  document.pages = pages.finish();
  document.pdf_bytes = std::make_shared<const std::string>(bytes);
  if (is_redline) document.former_pages = former_pages_of(file, budget, document.file);
  if (file.is_xfa_form())
    document.unread =
        "it is an XFA form, whose fields are not read; print it to PDF from Adobe Reader";
  return file.attachments(budget);
}

}  // namespace ratecheck
