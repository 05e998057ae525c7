#include "read/pdf/levelling.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace ratecheck::pdf {
namespace {

constexpr double kSameTypeSize = 1.13;
constexpr double kSameLine = 0.2;  // Of the height of the type.

// The median, from each word to the furthest on its right that is nearly level with it.
double slope_of(std::span<const WordBox> words) {
  constexpr std::size_t kMostOnALine = 60;
  std::vector<double> slopes;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const WordBox& word = words[i];
    const WordBox* furthest = &word;
    for (std::size_t j = i - std::min(i, kMostOnALine);
         j < std::min(words.size(), i + kMostOnALine); ++j) {
      if (std::abs(words[j].bottom - word.bottom) < 0.35 * word.height() &&
          words[j].left > furthest->left)
        furthest = &words[j];
    }
    const double run = furthest->left - word.left;
    if (run > 8 * word.height()) slopes.push_back((furthest->bottom - word.bottom) / run);
  }
  if (slopes.size() < 10) return 0;
  const auto median = slopes.begin() + std::ssize(slopes) / 2;
  std::ranges::nth_element(slopes, median);
  return *median;
}

// The most common size claims those near it, and then the most common of the rest.
void even_heights(std::span<WordBox> words) {
  if (words.empty()) return;
  const auto near = [&](double height, double ratio) {
    return std::span(std::ranges::lower_bound(words, height / ratio, {}, &Box::height),
                     std::ranges::upper_bound(words, height * ratio, {}, &Box::height));
  };
  const double common = std::ranges::max_element(words, {}, [&](const WordBox& word) {
                          return near(word.height(), 1.03).size();
                        })->height();
  const std::span<WordBox> same = near(common, kSameTypeSize);
  for (WordBox& word : same) {
    // The baseline stays where it is, above the descenders.
    word.bottom += kDescent * (common - word.height());
    word.top = word.bottom - common;
  }
  even_heights({words.begin(), same.begin()});
  even_heights({same.end(), words.end()});
}

void even_lines(std::span<WordBox> words) {
  for (auto first = words.begin(); first != words.end();) {
    const auto end = std::find_if(first + 1, words.end(), [&](const WordBox& word) {
      return word.bottom - first->bottom > kSameLine * word.height();
    });
    const double bottom = first[(end - first) / 2].bottom;
    for (; first != end; ++first) {
      first->top += bottom - first->bottom;
      first->bottom = bottom;
    }
  }
}

}  // namespace

void level(std::vector<WordBox>& words) {
  const auto by_line = [](const Box& box) { return std::pair(box.bottom, box.left); };
  std::ranges::sort(words, {}, by_line);
  const double slope = slope_of(words);
  for (WordBox& word : words) {
    word.top -= slope * word.left;
    word.bottom -= slope * word.left;
  }
  std::ranges::stable_sort(words, {}, &Box::height);
  even_heights(words);
  std::ranges::sort(words, {}, by_line);
  even_lines(words);
}

}  // namespace ratecheck::pdf
