// A tenth of a review's time goes on page faults, unless the allocator asks for large pages.
#ifdef RATECHECK_MIMALLOC
#include <mimalloc.h>
#endif

#if defined(RATECHECK_MIMALLOC) && defined(__GLIBC__)
namespace {

void ask_for_large_pages() {
  mi_option_enable(mi_option_large_os_pages);
  mi_option_set(mi_option_eager_commit_delay, 0);
}

// By the time of any constructor, a library has allocated and the heap is laid out.
[[gnu::used,
  gnu::section(".preinit_array")]] void (*const kBeforeLibraries)() = ask_for_large_pages;

}  // namespace
#endif
