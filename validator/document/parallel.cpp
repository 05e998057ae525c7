#include "document/parallel.h"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

namespace ratecheck {
namespace {

// More work usually comes within this time, and a thread that sleeps is slow to wake.
constexpr std::chrono::microseconds kTimeAwake(1000);

// Linux may queue a new thread behind its parent for milliseconds, while other cores are idle.
void move_to_another_core([[maybe_unused]] std::thread& thread) {
#ifdef __linux__
  cpu_set_t cores;
  const int own = sched_getcpu();
  if (own < 0 || sched_getaffinity(0, sizeof cores, &cores) != 0) return;
  cpu_set_t others = cores;
  CPU_CLR(static_cast<std::size_t>(own), &others);
  pthread_setaffinity_np(thread.native_handle(), sizeof others, &others);
  pthread_setaffinity_np(thread.native_handle(), sizeof cores, &cores);
#endif
}

class Tasks {
 public:
  Tasks(std::size_t count, const std::function<void(std::size_t)>& task)
      : task_(task), end_(count), outer_(current) {}

  bool has_more() const { return next_ < end_; }

  bool is_part_of(const Tasks* whole) const {
    return outer_ == whole || (outer_ != nullptr && outer_->is_part_of(whole));
  }

  void work() {
    const Tasks* before = std::exchange(current, this);
    for (std::size_t index = next_++; index < end_; index = next_++) perform(index);
    current = before;
  }

  void throw_any_failure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

  int helpers = 0;  // Under the pool's lock.

 private:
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

  static inline thread_local const Tasks* current = nullptr;

  const std::function<void(std::size_t)>& task_;
  std::atomic<std::size_t> next_ = 0;
  std::atomic<std::size_t> end_;  // A failure brings it forward.
  const Tasks* outer_;
  std::mutex mutex_;
  std::exception_ptr failure_;
};

// Its threads last as long as the process, since the allocator is slow to start and end one.
class Pool {
 public:
  static Pool& shared() {
    static Pool& pool = *new Pool;
    return pool;
  }

  void limit(unsigned most) {
    const std::scoped_lock lock(mutex_);
    limit_ = most;
  }

  void share(Tasks& tasks, std::size_t count) {
    std::unique_lock lock(mutex_);
    open_.push_back(&tasks);
    for (std::size_t more = 1; more < count && threads_ < limit_ && start_thread(); ++more) {
    }
    announce();
    lock.unlock();
    tasks.work();
    lock.lock();
    std::erase(open_, &tasks);
    // Other work might need a lock that the caller holds, or start another filing.
    while (tasks.helpers > 0) help_with(&tasks, lock);
  }

 private:
  bool start_thread() {
    try {
      std::thread thread(&Pool::serve, this, threads_);
      move_to_another_core(thread);
      thread.detach();
    } catch (const std::system_error&) {
      limit_ = threads_;  // The system has no more to give.
      return false;
    }
    ++threads_;
    return true;
  }

  [[noreturn]] void serve(unsigned number) {
    for (std::unique_lock lock(mutex_);;) {
      if (number < limit_) {
        help_with(nullptr, lock);
      } else {
        changed_.wait(lock);
      }
    }
  }

  // Works on a part of `whole`, or else waits for a change. Everything is a part of null.
  void help_with(const Tasks* whole, std::unique_lock<std::mutex>& lock) {
    const auto found = std::ranges::find_if(
        open_, [&](const Tasks* tasks) { return tasks->has_more() && tasks->is_part_of(whole); });
    if (found == open_.end()) return await_change(lock);
    Tasks& tasks = **found;
    ++tasks.helpers;
    lock.unlock();
    tasks.work();
    lock.lock();
    if (--tasks.helpers == 0) announce();
  }

  void await_change(std::unique_lock<std::mutex>& lock) {
    const auto has_changed = [this, seen = changes_.load()] { return changes_ != seen; };
    const auto bedtime = std::chrono::steady_clock::now() + kTimeAwake;
    lock.unlock();
    while (!has_changed() && std::chrono::steady_clock::now() < bedtime) std::this_thread::yield();
    lock.lock();
    changed_.wait(lock, has_changed);
  }

  void announce() {
    ++changes_;
    changed_.notify_all();
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  std::atomic<unsigned> changes_ = 0;
  std::vector<Tasks*> open_;  // The oldest, whose tasks are the largest, come first.
  unsigned threads_ = 1;      // With the caller's.
  unsigned limit_ = usable_cores();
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

void limit_threads(unsigned most) { Pool::shared().limit(most); }

void in_parallel(std::size_t count, const std::function<void(std::size_t)>& task) {
  if (count == 0) return;
  if (count == 1) return task(0);
  Tasks tasks(count, task);
  Pool::shared().share(tasks, count);
  tasks.throw_any_failure();
}

void in_parallel(std::initializer_list<std::function<void()>> tasks) {
  in_parallel(tasks.size(), [&](std::size_t index) { tasks.begin()[index](); });
}

}  // namespace ratecheck
