#include "cli/process.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <exception>
#include <fstream>
#include <optional>
#include <string>

#include "cli/commands.h"
#include "report/atomic_file.h"

namespace ratecheck {
namespace {

constexpr rlim_t kKilobyte = 1024;

void end_by_signal(int signal) {
  remove_temporary_files();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

// A library may run out of memory where no exception can leave it.
[[noreturn]] void end_by_failure() {
  remove_temporary_files();
  try {
    if (const std::exception_ptr failure = std::current_exception())
      std::rethrow_exception(failure);
  } catch (const std::bad_alloc&) {
    std::fputs("ratecheck: there is not enough memory.\n", stderr);
    _exit(kUnusable);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "ratecheck: %s\n", error.what());
  }
  std::abort();
}

// The number after `label` in one of Linux's files, or its first if there is no label.
std::optional<rlim_t> number_in(const char* file, std::string_view label = {}) {
  std::ifstream stream(file);
  for (std::string word; word != label && stream >> word;) continue;
  rlim_t number = 0;
  return stream >> number ? std::optional(number) : std::nullopt;
}

// Linux promises more memory than it has, and kills a program that takes it up. Under a limit of
// its own, the program is refused the memory instead.
void limit_memory() {
  const auto available = number_in("/proc/meminfo", "MemAvailable:");
  const auto held = number_in("/proc/self/status", "VmData:");
  rlimit limit{};
  if (!available || !held || getrlimit(RLIMIT_DATA, &limit) != 0) return;
  const rlim_t of_machine =
      (*available + number_in("/proc/meminfo", "SwapFree:").value_or(0)) * kKilobyte;
  const rlim_t room =
      std::min(of_machine, number_in("/sys/fs/cgroup/memory.max").value_or(of_machine));
  limit.rlim_cur = std::min(limit.rlim_cur, *held * kKilobyte + room);
  setrlimit(RLIMIT_DATA, &limit);
}

}  // namespace

void prepare_process() {
  std::signal(SIGXFSZ, SIG_IGN);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    // Under nohup, a signal that is ignored stays so.
    if (std::signal(signal, end_by_signal) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  std::set_terminate(end_by_failure);
  limit_memory();
}

}  // namespace ratecheck
