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

TEST(InParallel, NestedCallsStayWithinTheLimit) {
  for (const int threads : {1, 3}) {
    limit_threads(static_cast<unsigned>(threads));
    std::atomic<int> running = 0;
    in_parallel(8, [&](std::size_t) {
      in_parallel(8, [&](std::size_t) {
        EXPECT_LE(++running, threads);
        for (int turn = 0; turn < 20; ++turn) std::this_thread::yield();
        --running;
      });
    });
  }
}

TEST(InParallel, ANestedCallGetsTheThreadsThatAreSpareEvenAfterAFailure) {
  limit_threads(2);
  EXPECT_THROW(in_parallel(2, [](std::size_t) { throw std::runtime_error("failed"); }),
               std::runtime_error);
  // Each of the pair waits for the other, so the test ends only if they have a thread each.
  std::atomic<int> arrived = 0;
  in_parallel(1, [&](std::size_t) {
    in_parallel(2, [&](std::size_t) {
      for (++arrived; arrived < 2;) std::this_thread::yield();
    });
  });
  EXPECT_EQ(arrived, 2);
}

TEST(InParallel, GivesTheFailureThatComesFirstInOrderNotInTime) {
  limit_threads(2);
  std::atomic<bool> second_has_failed = false;
  std::string failure;
  try {
    in_parallel(2, [&](std::size_t index) {
      if (index == 1) second_has_failed = true;
      while (!second_has_failed) std::this_thread::yield();
      throw std::runtime_error(index == 0 ? "first" : "second");
    });
  } catch (const std::runtime_error& error) {
    failure = error.what();
  }
  EXPECT_EQ(failure, "first");
}

}  // namespace
}  // namespace ratecheck
