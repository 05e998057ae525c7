// Loading Poppler and the twenty libraries it needs would be a tenth of a review of workbooks. So
// each of its functions is here a jump to an address that is looked up when a PDF is first read.
#ifdef RATECHECK_LATE_POPPLER

#include <dlfcn.h>
#include <fmt/format.h>
#include <poppler_functions.h>

#include "document/input_error.h"
#include "read/fork_lock.h"
#include "read/pdf/poppler_pages.h"

// Hidden, so that Poppler's calls to itself do not come here.
#define RATECHECK_JUMP(name)                                                                \
  extern "C" {                                                                              \
  [[gnu::used, gnu::visibility("hidden")]] void* real##name;                                \
  }                                                                                         \
  asm(".pushsection .text; .globl " #name "; .hidden " #name "; " #name ": jmp *real" #name \
      "(%rip); .popsection");
RATECHECK_POPPLER_FUNCTIONS(RATECHECK_JUMP)

namespace ratecheck::pdf {

void load_poppler(const std::string& file) {
  // Empty on success.
  static const std::string kFailure = []() -> std::string {
    const std::shared_lock no_fork(fork_lock());
    void* library = dlopen(RATECHECK_LATE_POPPLER, RTLD_LAZY);
    if (library == nullptr) return dlerror();
#define RATECHECK_LOOK_UP(name) real##name = dlsym(library, #name);
    RATECHECK_POPPLER_FUNCTIONS(RATECHECK_LOOK_UP)
    return "";
  }();
  if (kFailure.empty()) return;
  throw InputError(file, fmt::format("a PDF is read with Poppler, which could not be loaded ({}). "
                                     "Install its C++ library.",
                                     kFailure));
}

}  // namespace ratecheck::pdf

#endif
