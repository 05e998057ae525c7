#include "document/parallel.h"

#ifdef __linux__
#include <sched.h>
#endif

#include <algorithm>
#include <exception>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

namespace ratecheck {
namespace {

// Counts the helper threads of the whole process, so that nested calls share one limit.
class HelperCount {
 public:
  void set_thread_limit(unsigned most) {
    const std::scoped_lock lock(mutex_);
    thread_limit_ = most;
  }

  bool try_to_add() {
    const std::scoped_lock lock(mutex_);
    const unsigned threads = helpers_ + 1;  // With the first caller's own.
    if (threads >= thread_limit_) return false;
    ++helpers_;
    return true;
  }

  void remove() {
    const std::scoped_lock lock(mutex_);
    --helpers_;
  }

 private:
  std::mutex mutex_;
  unsigned thread_limit_ = usable_cores();
  unsigned helpers_ = 0;
};

HelperCount& helper_count() {
  static HelperCount count;
  return count;
}

// Tasks start in order, so when one fails, every earlier one has started and will be heard from.
class TaskQueue {
 public:
  TaskQueue(std::size_t count, const std::function<void(std::size_t)>& task)
      : task_(task), end_(count) {}

  void work() {
    while (const std::optional<std::size_t> index = take()) {
      try {
        task_(*index);
      } catch (...) {
        record_failure(*index);
      }
    }
  }

  void throw_first_failure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  std::optional<std::size_t> take() {
    const std::scoped_lock lock(mutex_);
    return next_ < end_ ? std::optional(next_++) : std::nullopt;
  }

  void record_failure(std::size_t index) {
    const std::scoped_lock lock(mutex_);
    if (index >= end_) return;
    end_ = index;
    failure_ = std::current_exception();
  }

  const std::function<void(std::size_t)>& task_;
  std::mutex mutex_;
  std::size_t next_ = 0;
  std::size_t end_;  // The number of tasks, or the index of the first that failed.
  std::exception_ptr failure_;
};

// Each is joined when the list is destroyed.
std::vector<std::jthread> start_helpers(TaskQueue& queue, std::size_t wanted) {
  std::vector<std::jthread> helpers;
  while (helpers.size() < wanted && helper_count().try_to_add()) {
    try {
      helpers.emplace_back([&queue] {
        queue.work();
        helper_count().remove();
      });
    } catch (const std::exception&) {
      // The system has no more threads to give, and those already started can do the work.
      helper_count().remove();
      break;
    }
  }
  return helpers;
}

}  // namespace

unsigned usable_cores() {
#ifdef __linux__
  // A container or `taskset` may allow fewer than the machine has.
  if (cpu_set_t cores; sched_getaffinity(0, sizeof cores, &cores) == 0)
    return static_cast<unsigned>(CPU_COUNT(&cores));
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

void limit_threads(unsigned most) { helper_count().set_thread_limit(most); }

void in_parallel(std::size_t count, const std::function<void(std::size_t)>& task) {
  if (count == 0) return;
  TaskQueue queue(count, task);
  {
    const std::vector<std::jthread> helpers = start_helpers(queue, count - 1);
    queue.work();
  }
  queue.throw_first_failure();
}

}  // namespace ratecheck
