// Notes what a page draws, while Poppler gathers its words.
#pragma once

#include <GfxState.h>
#include <TextOutputDev.h>

#include <vector>

#include "read/pdf/drawing.h"

namespace ratecheck::pdf {

// Poppler's own device for text. It counts glyphs and not bytes, so that a word's position in the
// page's text is the index of its first glyph.
class GlyphDevice : public TextOutputDev {
 public:
  GlyphDevice() : TextOutputDev(nullptr, false, 0, false, false) {}
  void incCharCount(int /*count*/) override {}
};

class RecordingDevice : public GlyphDevice {
 public:
  Drawing take() { return std::move(drawing_); }

  void startPage(int number, GfxState* state, XRef* xref) override;
  void saveState(GfxState* state) override;
  void restoreState(GfxState* state) override;
  void clip(GfxState* state) override;
  void eoClip(GfxState* state) override { clip(state); }

  void beginString(GfxState* state, const GooString* text) override;
  void drawChar(GfxState* state, double x, double y, double dx, double dy, double origin_x,
                double origin_y, CharCode code, int bytes, const Unicode* text,
                int length) override;
  void beginActualText(GfxState* state, const GooString* text) override;
  void endActualText(GfxState* state) override;

  void stroke(GfxState* state) override;
  void fill(GfxState* state) override;
  void eoFill(GfxState* state) override { fill(state); }

  bool needNonText() override { return true; }
  void drawImageMask(GfxState* state, Object* ref, Stream* data, int width, int height, bool invert,
                     bool interpolate, bool is_inline) override;
  void setSoftMaskFromImageMask(GfxState* state, Object* ref, Stream* data, int width, int height,
                                bool invert, bool is_inline, double* /*matrix*/) override {
    drawImageMask(state, ref, data, width, height, invert, false, is_inline);
  }
  void drawImage(GfxState* state, Object* ref, Stream* data, int width, int height,
                 GfxImageColorMap* colours, bool interpolate, const int* clear_colours,
                 bool is_inline) override;
  void drawMaskedImage(GfxState* state, Object*, Stream*, int width, int height, GfxImageColorMap*,
                       bool, Stream*, int mask_width, int mask_height, bool, bool) override {
    add_picture(*state, std::max(width, mask_width), std::max(height, mask_height), false);
  }
  void drawSoftMaskedImage(GfxState* state, Object*, Stream*, int width, int height,
                           GfxImageColorMap*, bool, Stream*, int mask_width, int mask_height,
                           GfxImageColorMap*, bool) override {
    add_picture(*state, std::max(width, mask_width), std::max(height, mask_height), false);
  }

  void beginTransparencyGroup(GfxState*, const double*, GfxColorSpace*, bool, bool, bool) override;
  void paintTransparencyGroup(GfxState* state, const double* /*box*/) override;
  void setSoftMask(GfxState*, const double*, bool, Function*, GfxColor*) override;

  // Patterns and gradients hold no exhibit. They are claimed, or Poppler would draw them in pieces.
  bool useTilingPatternFill() override { return true; }
  bool useShadedFills(int /*type*/) override { return true; }
  bool tilingPatternFill(GfxState* state, Gfx*, Catalog*, GfxTilingPattern* pattern, const double*,
                         int, int, int, int, double, double) override;
  bool functionShadedFill(GfxState*, GfxFunctionShading*) override { return true; }
  bool axialShadedFill(GfxState*, GfxAxialShading*, double, double) override { return true; }
  bool radialShadedFill(GfxState*, GfxRadialShading*, double, double) override { return true; }
  bool gouraudTriangleShadedFill(GfxState*, GfxGouraudTriangleShading*) override { return true; }
  bool patchMeshShadedFill(GfxState*, GfxPatchMeshShading*) override { return true; }

 private:
  // How many of each had been drawn when a transparency group began.
  struct GroupStart {
    std::size_t glyphs = 0;
    std::size_t rectangles = 0;
    std::size_t pictures = 0;
  };

  int font_index(const GfxFont& font);
  bool paints_solidly(const GfxState& state) const;
  void add_mark(std::vector<Mark>& marks, const GfxState& state, const Box& box, bool opaque) const;
  void add_picture(const GfxState& state, int width, int height, bool opaque);
  void end_group(bool is_solid, bool is_pale);

  Drawing drawing_;
  Glyph style_;  // What the glyphs of the current string share.
  bool has_actual_text_ = false;
  // For each saved state, whether a mask or a clip that is no rectangle keeps paint from some
  // places.
  std::vector<bool> masked_{false};
  std::vector<GroupStart> groups_;
};

}  // namespace ratecheck::pdf
