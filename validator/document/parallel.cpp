#include "document/parallel.h"

#include <sched.h>

#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace ratecheck {
namespace {

std::atomic<int>& spare_threads() {
  static std::atomic<int> spare = static_cast<int>(usable_cores()) - 1;
  return spare;
}

bool take_spare_thread() {
  for (int spare = spare_threads(); spare > 0;) {
    if (spare_threads().compare_exchange_weak(spare, spare - 1)) return true;
  }
  return false;
}

class Tasks {
 public:
  Tasks(std::size_t count, const std::function<void(std::size_t)>& task)
      : task_(task), end_(count) {}

  void run() {
    // A core may come free at any time, so it looks for one before each task.
    for (std::size_t index = next_++; index < end_; index = next_++) {
      while (next_ + starting_ < end_ && take_spare_thread() && start_thread()) {
      }
      perform(index);
    }
    if (!threads_.empty()) {
      ++spare_threads();  // While it waits, its own core is spare.
      threads_.clear();
      --spare_threads();
    }
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  bool start_thread() {
    ++starting_;
    try {
      threads_.emplace_back([this] {
        std::size_t index = next_++;
        for (--starting_; index < end_; index = next_++) perform(index);
        ++spare_threads();
      });
      return true;
    } catch (const std::system_error&) {
      --starting_;
      return false;  // The system has no more to give, so the limit stays one lower.
    }
  }

  void perform(std::size_t index) {
    try {
      task_(index);
    } catch (...) {
      const std::scoped_lock lock(mutex_);
      if (index >= end_) return;
      end_ = index;
      failure_ = std::current_exception();
    }
  }

  const std::function<void(std::size_t)>& task_;
  std::atomic<std::size_t> next_ = 0;
  std::atomic<std::size_t> end_;  // A failure brings it forward.
  std::atomic<std::size_t> starting_ = 0;
  std::mutex mutex_;
  std::exception_ptr failure_;
  std::vector<std::jthread> threads_;
};

}  // namespace

unsigned usable_cores() {
#ifdef __linux__
  // A container or `taskset` may allow fewer than the machine has.
  if (cpu_set_t cores; sched_getaffinity(0, sizeof cores, &cores) == 0)
    return static_cast<unsigned>(CPU_COUNT(&cores));
#endif
  return std::thread::hardware_concurrency();
}

void limit_threads(unsigned most) { spare_threads() = static_cast<int>(most) - 1; }

void in_parallel(std::size_t count, const std::function<void(std::size_t)>& task) {
  Tasks(count, task).run();
}

void in_parallel(std::initializer_list<std::function<void()>> tasks) {
  in_parallel(tasks.size(), [&](std::size_t index) { tasks.begin()[index](); });
}

}  // namespace ratecheck
