#ifdef RATECHECK_OCR

#include "read/ocr/run_reader.h"

#include <algorithm>
#include <array>
#include <span>

#include "figure/strings.h"
#include "read/ocr/figure_ink.h"
#include "read/ocr/mark_shapes.h"

namespace ratecheck::ocr {
namespace {

// The margins around a run, in heights of a capital, and how much it is stretched. Tesseract scales
// the whole to one height, so each framing shows it somewhat different letters. It invents
// punctuation in a wide margin at the side.
struct Framing {
  double above = 0;
  double below = 0;
  double side = 0;
  float stretch = 1;
};
constexpr std::array<Framing, 4> kFramings = {
    {{0.3, 0.45, 0.15, 1}, {0.3, 0.45, 0.1, 1.2F}, {0.15, 0.3, 0.1, 1}, {0.5, 0.6, 0.1, 1.1F}}};
constexpr int kSure = 88;

// Only its own blots are copied, since its neighbours' tails may reach into its box.
Picture picture_of_run(Pix& page, const InkRun& run, const Framing& framing) {
  const auto left = static_cast<int>(run.left - framing.side * run.capital);
  const auto right = static_cast<int>(run.right + framing.side * run.capital);
  const auto top =
      static_cast<int>(std::min(run.top - 1, run.baseline - (1 + framing.above) * run.capital));
  const auto bottom =
      static_cast<int>(std::max(run.bottom + 1, run.baseline + framing.below * run.capital));
  Picture picture = own(OCR_CALL(pixCreate)(right - left, bottom - top, 8));
  OCR_CALL(pixSetAll)(picture.get());
  for (const Blot& blot : run.blots) {
    const int x = static_cast<int>(blot.left) - 1;
    const int y = static_cast<int>(blot.top) - 1;
    OCR_CALL(pixRasterop)(picture.get(), x - left, y - top, static_cast<int>(blot.width()) + 2,
                          static_cast<int>(blot.height()) + 2, PIX_SRC, &page, x, y);
  }
  if (framing.stretch == 1) return picture;
  return own(OCR_CALL(pixScaleGrayLI)(picture.get(), framing.stretch, 1));
}

// The best of several looks. Readings that agree strengthen each other.
Reading read_piece(Pix& page, const InkRun& run) {
  std::vector<Reading> readings;
  for (const Framing& framing : kFramings) {
    Reading reading = Engine::of_this_thread().read(*picture_of_run(page, run, framing));
    reading.text = with_sign_of_ink(without_invented_stop(std::move(reading.text), run), run);
    reading.text = with_marks_of_ink(std::move(reading.text), run);
    reading.text = with_commas_of_ink(std::move(reading.text), run,
                                      [&](const Blot& mark) { return has_tail(page, run, mark); });
    if (!fits_ink(reading.text, run)) reading.confidence /= 2;
    if (reading.confidence >= kSure) return reading;
    readings.push_back(std::move(reading));
  }
  return std::ranges::max(readings, {}, [&](const Reading& reading) {
    return reading.confidence + 10 * std::ranges::count(readings, reading.text, &Reading::text);
  });
}

// "la" and "(lb)" are the lines 1a and 1b.
std::string with_line_numbers(std::string text) {
  const auto is_edge = [&](std::size_t i) {
    return i >= text.size() || is_one_of(text[i], " ()[]+-/*^");
  };
  for (std::size_t i = 0; i + 1 < text.size(); ++i) {
    if (text[i] == 'l' && is_one_of(text[i + 1], "abcd") && (i == 0 || is_edge(i - 1)) &&
        is_edge(i + 2))
      text[i] = '1';
  }
  return text;
}

InkRun piece_of(const InkRun& run, std::span<const Blot> blots) {
  InkRun piece{blots[0], {blots.begin(), blots.end()}, run.baseline, run.capital};
  for (const Blot& blot : blots) piece.cover(blot);
  return piece;
}

}  // namespace

Reading glance_at(Pix& page, const InkRun& run) {
  return Engine::of_this_thread().read(*picture_of_run(page, run, kFramings[0]));
}

Reading read_run(Pix& page, const InkRun& run) {
  if (run.is_dash) return {run.blots.size() == 1 ? "-" : "=", kSure};
  Reading whole{"", 100};
  std::size_t first = 0;
  const auto read_up_to = [&](std::size_t end) {
    if (end == first) return;
    const Reading piece =
        read_piece(page, piece_of(run, std::span(run.blots).subspan(first, end - first)));
    whole = {whole.text + piece.text, std::min(whole.confidence, piece.confidence)};
  };
  for (std::size_t i = 0; i < run.blots.size(); ++i) {
    const Sign sign = i < first ? Sign{} : sign_at(page, run, i);
    if (sign.text.empty()) continue;
    read_up_to(i);
    whole.text += sign.text;
    first = i + sign.blots;
  }
  read_up_to(run.blots.size());
  whole.text = with_line_numbers(collapse_spaces(trim(whole.text)));
  return whole;
}

}  // namespace ratecheck::ocr

#endif
