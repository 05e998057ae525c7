#include "read/poppler/page_text.h"

#ifdef RATECHECK_PDF

#include <PDFDoc.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "read/characters.h"
#include "read/pdf/font_faults.h"
#include "read/pdf/redline.h"
#include "read/pdf/scans.h"
#include "read/pdf/withdrawn_text.h"
#include "read/poppler/recording_device.h"

namespace ratecheck::pdf {
namespace {

// Gathers the words again, with the glyphs as they are to be read.
class CorrectingDevice : public GlyphDevice {
 public:
  explicit CorrectingDevice(std::span<const Glyph> glyphs) : glyphs_(glyphs) {}

  void drawChar(GfxState* state, double x, double y, double dx, double dy, double origin_x,
                double origin_y, CharCode code, int /*bytes*/, const Unicode* text,
                int length) override {
    static constexpr Unicode kMinus = '-';
    if (next_ == glyphs_.size()) return;
    const Glyph& glyph = glyphs_[next_++];
    if (glyph.dropped) return;
    GlyphDevice::drawChar(state, x, y, dx, dy, origin_x, origin_y, code, 1,
                          glyph.is_minus ? &kMinus : text, glyph.is_minus ? 1 : length);
  }

 private:
  std::span<const Glyph> glyphs_;
  std::size_t next_ = 0;
};

std::string utf8_of(const TextWord& word) {
  std::string text;
  for (int i = 0; i < word.getLength(); ++i) {
    const char32_t character = *word.getChar(i);
    if (character == 0xAD || character == 0x2010 || character == 0x2011) {
      text += '-';  // Some fonts give every hyphen and minus sign one of these codes.
    } else if (character >= 0xFB00 && character <= 0xFB04) {
      text += std::array{"ff", "fi", "fl", "ffi", "ffl"}[character - 0xFB00];
    } else if (character <= ' ' || character == 0xA0) {
      text += ' ';
    } else {
      append_utf8(text, character);
    }
  }
  return text;
}

std::vector<float> character_ends(const TextWord& word, double length) {
  std::vector<float> ends(static_cast<std::size_t>(word.getLength()));
  double end = 0;
  for (int i = 0; i < word.getLength(); ++i) {
    end += std::abs(word.getEdge(i + 1) - word.getEdge(i));
    ends[static_cast<std::size_t>(i)] = static_cast<float>(end / length);
  }
  return ends;
}

// `glyphs` are those that the device was given.
std::vector<WordBox> words_of(GlyphDevice& device, std::span<const Glyph> glyphs) {
  std::vector<WordBox> words;
  const std::unique_ptr<TextWordList> list = device.makeWordList();
  words.reserve(static_cast<std::size_t>(list->getLength()));
  for (int i = 0; i < list->getLength(); ++i) {
    const TextWord& found = *list->get(i);
    WordBox word{{}, std::string(trim(utf8_of(found))), found.getRotation() % 4};
    found.getBBox(&word.left, &word.top, &word.right, &word.bottom);
    const double area = word.width() * word.height();
    if (word.text.empty() || !std::isfinite(area) || area <= 0) continue;
    word.frame = frame_of(word);
    if (std::ssize(word.text) == found.getLength() && std::ranges::any_of(word.text, is_digit))
      word.ends = character_ends(found, turned_back(word, word.turns).width());
    const auto first = std::min(static_cast<std::size_t>(found.getCharPos()), glyphs.size());
    const auto count =
        std::min(static_cast<std::size_t>(found.getCharLen()), glyphs.size() - first);
    word.doubtful = std::ranges::any_of(glyphs.subspan(first, count), &Glyph::doubtful);
    word.ocr = std::ranges::any_of(glyphs.subspan(first, count), &Glyph::ocr);
    const double shift = count > 0 ? glyphs[first].shift : 0;
    word.left += shift;
    word.right += shift;
    words.push_back(std::move(word));
  }
  return words;
}

void draw(PDFDoc& document, int number, OutputDev& device) {
  document.displayPage(&device, number, 72, 72, 0, false, false, false);
}

}  // namespace

PageText page_text(PDFDoc& document, int number, Revisions revisions) {
  RecordingDevice recording;
  draw(document, number, recording);
  Drawing drawing = recording.take();
  drop_withdrawn_text(drawing);
  if (revisions == Revisions::rejected) reject_revisions(drawing);
  close_up_revisions(drawing);
  drop_nonsense(drawing);
  restore_minus_signs(drawing);

  PageText text{.why_ocr_is_needed = why_ocr_is_needed(drawing),
                .picture_pixels = drawing.picture_pixels,
                .has_struck_text = std::ranges::any_of(drawing.glyphs, &Glyph::struck)};
  for (const Font& font : drawing.fonts) {
    if (font.gives_nonsense) text.nonsense_fonts.push_back(font.id);
  }
  std::vector<Glyph>& glyphs = drawing.glyphs;
  // Most pages need no correction, and are drawn only once.
  if (std::ranges::none_of(glyphs,
                           [](const Glyph& glyph) { return glyph.dropped || glyph.is_minus; })) {
    text.words = words_of(recording, glyphs);
  } else {
    CorrectingDevice correcting(glyphs);
    draw(document, number, correcting);
    std::erase_if(glyphs, [](const Glyph& glyph) { return glyph.dropped; });
    text.words = words_of(correcting, glyphs);
  }
  return text;
}

}  // namespace ratecheck::pdf

#endif
