#pragma once

#include <stdexcept>
#include <string>

namespace ratecheck {

// Something the user gave us cannot be used. `place` is a file, with its line or part if known.
class InputError : public std::runtime_error {
 public:
  InputError(const std::string& place, const std::string& cause)
      : std::runtime_error(place + ": " + cause) {}
};

inline constexpr const char* kOutOfMemory =
    "there is not enough memory. Leave out the data that is not an exhibit.";
inline constexpr const char* kPasswordProtected =
    "the file is password-protected. Save a copy without the password.";

}  // namespace ratecheck
