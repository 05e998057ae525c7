#include "read/pdf/scanned_page.h"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "read/ocr/scan_reader.h"
#include "read/pdf/levelling.h"

namespace ratecheck::pdf {
namespace {

constexpr double kMostPicturePixels =
    150e6;  // A letter page at 1,200 dots an inch has 135 million.

std::vector<WordBox> take_hidden_words(std::vector<WordBox>& words) {
  const auto rest =
      std::ranges::stable_partition(words, [](const WordBox& word) { return !word.ocr; });
  std::vector<WordBox> hidden(std::move_iterator(rest.begin()), std::move_iterator(rest.end()));
  words.erase(rest.begin(), rest.end());
  if (std::ranges::none_of(hidden, [](const WordBox& word) { return word.turns != 0; }))
    level(hidden);
  return hidden;
}

PageWords read_by_ocr(const PdfFile& file, std::size_t page, const PageText& text) {
  if (std::string obstacle = ocr::why_unavailable(); !obstacle.empty())
    return {.unread = std::move(obstacle)};
  if (text.picture_pixels > kMostPicturePixels)
    return {.unread = "its pictures pass the limit of 150 million pixels; scan it at 300 dpi"};
  return ocr::read_scan(file.image_of(page, text.nonsense_fonts));
}

}  // namespace

PageWords typed_words(PageText text) {
  if (std::ranges::any_of(text.words, &WordBox::ocr)) {
    std::vector<WordBox> hidden = take_hidden_words(text.words);
    std::ranges::move(hidden, std::back_inserter(text.words));
  }
  return {std::move(text.words)};
}

PageWords scanned_words(const PdfFile& file, std::size_t page, PageText text) {
  std::vector<WordBox> hidden = take_hidden_words(text.words);
  PageWords read = read_by_ocr(file, page, text);
  if (2 * read.words.size() < hidden.size()) {
    // Nothing tells what the scanner missed or misread, so the page does not pass as read.
    if (read.unread.empty()) read.unread = "only a scanner's hidden text could be read";
    read.words = std::move(hidden);
  }
  if (!read.unread.empty())
    read.unread = fmt::format("{}, and {}", text.why_ocr_is_needed, read.unread);
  std::ranges::move(text.words, std::back_inserter(read.words));
  return read;
}

}  // namespace ratecheck::pdf
