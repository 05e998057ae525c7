// Keeps the xls reader from forking while another thread is within poppler. Both use iconv, and
// the child would wait for ever on a lock of iconv's that was held at the fork.
#pragma once

#include <mutex>
#include <shared_mutex>

namespace ratecheck {

inline std::shared_mutex& fork_lock() {
  static std::shared_mutex lock;
  return lock;
}

}  // namespace ratecheck
