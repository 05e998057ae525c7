#include "read/ocr/run_words.h"

#include <algorithm>
#include <functional>

#include "figure/strings.h"

namespace ratecheck::ocr {
namespace {

constexpr double kLineHeight = 1.5;  // In heights of a capital, as most faces have it.
// As shares of a word's height.
constexpr double kSpace = 0.3;
constexpr double kSideBearing = 0.05;

// Where the words part: at the widest gaps in the ink, or evenly if letters touch across a space.
std::vector<double> partings(const InkRun& run, const std::vector<std::string_view>& words) {
  std::vector<std::pair<double, double>> gaps;  // The width and the middle.
  double right = run.blots[0].right;
  for (const Blot& blot : run.blots) {
    if (blot.left > right) gaps.emplace_back(blot.left - right, (blot.left + right) / 2);
    right = std::max(right, blot.right);
  }
  std::ranges::sort(gaps, std::greater());
  std::vector<double> places;
  const auto count = static_cast<double>(words.size());
  for (std::size_t i = 1; i < words.size(); ++i) {
    places.push_back(gaps.size() + 1 >= words.size()
                         ? gaps[i - 1].second
                         : run.left + run.width() * static_cast<double>(i) / count);
  }
  std::ranges::sort(places);
  return places;
}

}  // namespace

std::vector<pdf::WordBox> words_of(const InkRun& run, std::string_view text) {
  if (text.empty()) return {};
  const std::vector<std::string_view> texts = split(text, ' ');
  const std::vector<double> places = partings(run, texts);
  const double height = kLineHeight * run.capital;
  const double top = run.baseline - (1 - pdf::kDescent) * height;
  std::vector<pdf::WordBox> words;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    const double left =
        i == 0 ? run.left - kSideBearing * height : places[i - 1] + kSpace * height / 2;
    const double right =
        i == places.size() ? run.right + kSideBearing * height : places[i] - kSpace * height / 2;
    pdf::WordBox& word = words.emplace_back(
        pdf::WordBox{{left, std::max(right, left + 1), top, top + height}, std::string(texts[i])});
    word.ocr = true;
  }
  return words;
}

}  // namespace ratecheck::ocr
