#ifdef RATECHECK_OCR

#include "read/ocr/run_reader.h"

#include <algorithm>
#include <array>
#include <span>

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
  if (run.is_dash) return {"-", kSure};
  Reading whole{"", 100};
  for (auto first = run.blots.begin(); first != run.blots.end();) {
    const auto caret = std::find_if(first + 1, run.blots.end(),
                                    [&](const Blot& blot) { return is_caret(page, run, blot); });
    const bool is_last = run.blots.end() - caret < 2;
    const Reading piece =
        read_piece(page, piece_of(run, {first, is_last ? run.blots.end() : caret}));
    whole = {whole.text + piece.text + (is_last ? "" : "^"),
             std::min(whole.confidence, piece.confidence)};
    first = is_last ? run.blots.end() : caret + 1;
  }
  return whole;
}

}  // namespace ratecheck::ocr

#endif
