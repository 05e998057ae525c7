#ifdef RATECHECK_OCR

#include "read/ocr/library.h"

#include <dlfcn.h>

#include <new>
#include <string>

#include "document/input_error.h"

namespace ratecheck::ocr {

void* find_function(const char* name) {
  // Leptonica's functions are found through Tesseract, which links it.
  static void* const kLibrary = dlopen(RATECHECK_TESSERACT, RTLD_LAZY | RTLD_LOCAL);
  return kLibrary == nullptr ? nullptr : dlsym(kLibrary, name);
}

void* require_function(const char* name) {
  if (void* function = find_function(name)) return function;
  throw InputError(RATECHECK_TESSERACT, std::string("it has no ") + name + ". Install it again.");
}

Picture own(Pix* pix) {
  if (pix == nullptr) throw std::bad_alloc();
  return Picture(pix);
}

}  // namespace ratecheck::ocr

#endif
