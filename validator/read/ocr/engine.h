// Tesseract, set up to read one line at a time.
#pragma once

#include <string>

#include "read/ocr/library.h"

namespace ratecheck::ocr {

struct Reading {
  std::string text;
  int confidence = 0;  // From 0 to 100.
};

class Engine {
 public:
  // An engine serves one thread, and takes a tenth of a second to start.
  static Engine& of_this_thread();

  // Empty if it has started.
  const std::string& obstacle() const { return obstacle_; }
  // The picture is one line of text, dark on light.
  Reading read(Pix& line);

 private:
  Engine();

  struct Deleter {
    void operator()(TessBaseAPI* api) const { OCR_CALL(TessBaseAPIDelete)(api); }
  };
  std::unique_ptr<TessBaseAPI, Deleter> api_;
  std::string obstacle_;
};

}  // namespace ratecheck::ocr
