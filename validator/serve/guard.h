// Filings are confidential, so only the page that has the printed address is answered.
#pragma once

#include <httplib.h>

#include <cstddef>
#include <optional>
#include <string>

namespace ratecheck {

inline constexpr const char* kLoopback = "127.0.0.1";

enum class HttpStatus {
  ok = 200,
  forbidden = 403,
  length_required = 411,
  too_large = 413,
  unusable = 422
};

struct Refusal {
  HttpStatus status = HttpStatus::forbidden;
  std::string reason;
};

std::string upload_too_large(std::size_t megabytes);

class Guard {
 public:
  // Makes a new token.
  Guard(int port, std::size_t upload_megabytes);

  std::string address() const;
  // It needs only the headers, so nothing of a refused body is read.
  std::optional<Refusal> refusal_of(const httplib::Request& request) const;

 private:
  bool is_own_host(const std::string& host) const;
  bool is_token(const std::string& token) const;
  std::optional<Refusal> refusal_of_body(const httplib::Request& request) const;

  int port_;
  std::size_t upload_megabytes_;
  std::string token_;
};

}  // namespace ratecheck
