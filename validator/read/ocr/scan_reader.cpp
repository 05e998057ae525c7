#include "read/ocr/scan_reader.h"

#ifdef RATECHECK_OCR

#include <algorithm>
#include <cmath>

#include "read/layout/figure_words.h"
#include "read/ocr/clean_page.h"
#include "read/ocr/figure_ink.h"
#include "read/ocr/run_reader.h"
#include "read/ocr/run_words.h"
#include "read/pdf/levelling.h"

namespace ratecheck::ocr {
namespace {

// A page of the smallest print has a third as many. More are the grain of a photograph.
constexpr std::size_t kMostBlots = 60'000;
constexpr std::size_t kMostRuns = 6'000;
// Of Tesseract's confidence in a sample of the page.
constexpr double kPlainlyUpright = 82;
constexpr double kLegible = 60;

struct Attempt {
  Picture page;
  std::vector<InkRun> runs;
  int turns = 0;
  double tilt = 0;
  double confidence = 0;
};

Attempt attempt_at(Pix& scan, int turns) {
  constexpr std::size_t kSampled = 24;
  CleanPage clean = clean_page(scan, turns);
  Attempt attempt{std::move(clean.grey), {}, turns, clean.tilt};
  if (clean.blots.size() > kMostBlots) return attempt;
  attempt.runs = ink_runs(std::move(clean.blots));
  if (attempt.runs.size() > kMostRuns) return attempt;

  double sum = 0;
  double weights = 0;
  for (std::size_t i = 0; i < attempt.runs.size(); i += 1 + attempt.runs.size() / kSampled) {
    const InkRun& run = attempt.runs[i];
    if (run.is_dash) continue;
    // One letter can be read any way up, so it says little.
    const double weight = std::min(static_cast<double>(run.blots.size()), 10.0);
    sum += weight * glance_at(*attempt.page, run).confidence * (run.blots.size() > 1 ? 1 : 0.5);
    weights += weight;
  }
  if (weights > 0) attempt.confidence = sum / weights;
  // A blank page has no way up.
  if (weights == 0 && turns == 0) attempt.confidence = kPlainlyUpright;
  return attempt;
}

Attempt best_attempt(const GreyImage& image) {
  const Picture scan = picture_of(image);
  Attempt best = attempt_at(*scan, 0);
  for (const int turns : {1, 3, 2}) {
    if (best.confidence >= kPlainlyUpright) break;
    if (Attempt other = attempt_at(*scan, turns); other.confidence > best.confidence)
      best = std::move(other);
  }
  return best;
}

pdf::PageWords read_runs(const Attempt& attempt) {
  constexpr std::size_t kShortestWord = 4;  // Fewer blots may be a logo, a tick or a stain.
  pdf::PageWords page;
  std::size_t illegible = 0;
  for (const InkRun& run : attempt.runs) {
    const Reading reading = read_run(*attempt.page, run);
    const bool is_unsure = reading.confidence < kLegible;
    illegible += is_unsure && run.blots.size() >= kShortestWord ? 1U : 0U;
    for (pdf::WordBox& word : words_of(run, reading.text)) {
      word.doubtful = is_unsure && looks_like_a_figure(word.text);
      if (word.doubtful && !layout::is_figure(word.text) && page.unread.empty())
        page.unread = "OCR could not make out all its figures, such as \"" + word.text + '"';
      page.words.push_back(std::move(word));
    }
  }
  if (page.unread.empty() && 6 * illegible > attempt.runs.size())
    page.unread = "OCR could not make out all its words";
  return page;
}

// Poppler does not tell when a JPEG's data ends early. The rest of it is then one flat grey.
bool has_lost_part(const GreyImage& image) {
  constexpr std::uint8_t kNoData = 128;
  return 25 * std::ranges::count(image.pixels, kNoData) > std::ssize(image.pixels);
}

// From the pixels of the turned picture to the points of the page.
pdf::Box on_page(const pdf::Box& word, const GreyImage& image, int turns) {
  const pdf::Box box = pdf::turned_back(word, turns);
  const double across = turns >= 2 ? image.width : 0;
  const double down = turns == 1 || turns == 2 ? image.height : 0;
  const double scale = 72 / image.dots_per_inch;
  return {(box.left + across) * scale, (box.right + across) * scale, (box.top + down) * scale,
          (box.bottom + down) * scale};
}

// Where a word stood before the picture was straightened.
pdf::Box as_scanned(const pdf::Box& word, const GreyImage& image, const Attempt& attempt) {
  const bool is_on_its_side = attempt.turns % 2 == 1;
  const double x = word.centre() - (is_on_its_side ? image.height : image.width) / 2.0;
  const double y = word.middle() - (is_on_its_side ? image.width : image.height) / 2.0;
  const double across = x * std::cos(attempt.tilt) + y * std::sin(attempt.tilt) - x;
  const double down = y * std::cos(attempt.tilt) - x * std::sin(attempt.tilt) - y;
  return {word.left + across, word.right + across, word.top + down, word.bottom + down};
}

}  // namespace

std::string why_unavailable() { return Engine::of_this_thread().obstacle(); }

pdf::PageWords read_scan(const GreyImage& image) {
  constexpr int kSmallestSide = 100;
  if (std::min(image.width, image.height) < kSmallestSide)
    return {.unread = "it is too small to read"};
  const Attempt attempt = best_attempt(image);
  if (attempt.confidence < kLegible) return {.unread = "OCR could not make out its words"};

  pdf::PageWords page = read_runs(attempt);
  if (has_lost_part(image)) page.unread = "a part of its picture seems to be lost; get a new copy";
  for (pdf::WordBox& word : page.words)
    word.frame = pdf::frame_of(on_page(as_scanned(word, image, attempt), image, attempt.turns));
  pdf::level(page.words);
  for (pdf::WordBox& word : page.words) {
    static_cast<pdf::Box&>(word) = on_page(word, image, attempt.turns);
    word.turns = (4 - attempt.turns) % 4;
  }
  return page;
}

}  // namespace ratecheck::ocr

#else

namespace ratecheck::ocr {

std::string why_unavailable() { return "this build has no OCR; build with -DRATECHECK_OCR=ON"; }

pdf::PageWords read_scan(const GreyImage& /*image*/) { return {.unread = why_unavailable()}; }

}  // namespace ratecheck::ocr

#endif
