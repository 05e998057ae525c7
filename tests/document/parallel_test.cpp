#include "document/parallel.h"

#include <gtest/gtest.h>

#include <atomic>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

namespace ratecheck {
namespace {

TEST(InParallel, RunsEachTaskOnceHoweverItIsNested) {
  for (const unsigned threads : {1U, 2U, 8U}) {
    limit_threads(threads);
    std::vector<std::atomic<int>> runs(600);
    in_parallel(20, [&](std::size_t outer) {
      in_parallel(30, [&](std::size_t inner) { ++runs[outer * 30 + inner]; });
    });
    for (const std::atomic<int>& count : runs) EXPECT_EQ(count, 1) << threads;
  }
}

TEST(InParallel, AThreadThatWaitsForAnotherHelpsWithItsNestedTasks) {
  limit_threads(2);
  // Each of a pair waits for the other, so the test ends only if both threads take part in both.
  const auto meet = [](std::atomic<int>& arrived) {
    for (++arrived; arrived < 2;) std::this_thread::yield();
  };
  std::atomic<int> outer = 0;
  std::atomic<int> inner = 0;
  const auto caller = std::this_thread::get_id();
  in_parallel(2, [&](std::size_t) {
    meet(outer);
    if (std::this_thread::get_id() != caller) in_parallel(2, [&](std::size_t) { meet(inner); });
  });
  EXPECT_EQ(inner, 2);
}

TEST(InParallel, GivesTheFailureThatComesFirstInOrderNotInTime) {
  limit_threads(2);
  std::atomic<bool> second_has_failed = false;
  std::string failure;
  try {
    in_parallel({[&] {
                   while (!second_has_failed) std::this_thread::yield();
                   throw std::runtime_error("first");
                 },
                 [&] {
                   second_has_failed = true;
                   throw std::runtime_error("second");
                 }});
  } catch (const std::runtime_error& error) {
    failure = error.what();
  }
  EXPECT_EQ(failure, "first");
}

}  // namespace
}  // namespace ratecheck
