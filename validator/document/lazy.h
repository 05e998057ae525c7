// A value that is made on first use, by whichever thread needs it first.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>

namespace ratecheck {

template <typename Value>
class Lazy {
 public:
  Value& get(const auto& make) {
    if (!ready_) {
      const std::scoped_lock lock(mutex_);
      if (!value_) value_.reset(new Value(make()));
      ready_ = true;
    }
    return *value_;
  }

 private:
  std::atomic<bool> ready_ = false;
  std::mutex mutex_;
  std::unique_ptr<Value> value_;
};

}  // namespace ratecheck
