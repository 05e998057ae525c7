// Tesseract and Leptonica bring some thirty libraries with them, which would slow every start. So
// they are loaded when the first scan is met, and called through their C interfaces.
#pragma once

#include <allheaders.h>
#include <tesseract/capi.h>

#include <memory>

namespace ratecheck::ocr {

// Null if Tesseract is not installed, or has no such function.
void* find_function(const char* name);

// Throws InputError in place of giving null.
void* require_function(const char* name);

// OCR_CALL(pixCreate)(width, height, 8) calls that function, with the types that its header gives.
#define OCR_CALL(name)                                                                  \
  ([] {                                                                                 \
    static const auto kFunction =                                                       \
        reinterpret_cast<decltype(&::name)>(::ratecheck::ocr::require_function(#name)); \
    return kFunction;                                                                   \
  }())

struct PictureDeleter {
  void operator()(Pix* pix) const { OCR_CALL(pixDestroy)(&pix); }
};
using Picture = std::unique_ptr<Pix, PictureDeleter>;

// Leptonica gives null when it has no memory, and this throws std::bad_alloc.
Picture own(Pix* pix);

}  // namespace ratecheck::ocr
