#ifdef RATECHECK_OCR

#include "read/ocr/engine.h"

#include <mutex>

#include "read/characters.h"

namespace ratecheck::ocr {
namespace {

// Pages are already read on all the cores, and Tesseract's own threads would only wait on them.
void keep_to_this_thread() {
  if (void* function = find_function("omp_set_max_active_levels"))
    reinterpret_cast<void (*)(int)>(function)(0);
}

}  // namespace

Engine& Engine::of_this_thread() {
  thread_local Engine engine;
  return engine;
}

Engine::Engine() {
  // Some of Tesseract's settings belong to the process.
  static std::mutex starting;
  const std::scoped_lock lock(starting);
  if (find_function("TessBaseAPICreate") == nullptr) {
    obstacle_ = "Tesseract is not installed; install the package tesseract-ocr";
    return;
  }
  keep_to_this_thread();
  api_.reset(OCR_CALL(TessBaseAPICreate)());
  // Both libraries would print their complaints.
  static std::once_flag silenced;
  std::call_once(silenced, [&] {
    OCR_CALL(setMsgSeverity)(L_SEVERITY_NONE);
    OCR_CALL(TessBaseAPISetVariable)(api_.get(), "debug_file", "/dev/null");
  });
  if (OCR_CALL(TessBaseAPIInit2)(api_.get(), nullptr, "eng", tesseract::OEM_LSTM_ONLY) != 0) {
    obstacle_ =
        "Tesseract's English data is missing; install the package tesseract-ocr-eng, or set "
        "TESSDATA_PREFIX to the folder that has eng.traineddata";
    return;
  }
  OCR_CALL(TessBaseAPISetPageSegMode)(api_.get(), tesseract::PSM_RAW_LINE);
  OCR_CALL(TessBaseAPISetVariable)(api_.get(), "tessedit_do_invert", "0");
}

Reading Engine::read(Pix& line) {
  OCR_CALL(TessBaseAPISetImage2)(api_.get(), &line);
  OCR_CALL(TessBaseAPISetSourceResolution)(api_.get(), 300);
  const std::unique_ptr<const char, void (*)(const char*)> text(
      OCR_CALL(TessBaseAPIGetUTF8Text)(api_.get()), OCR_CALL(TessDeleteText));
  if (!text) return {};
  return {collapse_spaces(trim(text.get())), OCR_CALL(TessBaseAPIMeanTextConf)(api_.get())};
}

}  // namespace ratecheck::ocr

#endif
