#include "serve/guard.h"

#include <fmt/format.h>
#include <nettle/memops.h>

#include <charconv>
#include <random>

#include "read/limits.h"

namespace ratecheck {
namespace {

constexpr int kUsualHttpPort = 80;  // A browser leaves it out of the host's name.

// Of 128 bits, from the system's own source.
std::string random_token() {
  std::random_device source;
  return fmt::format("{:08x}{:08x}{:08x}{:08x}", source(), source(), source(), source());
}

}  // namespace

Guard::Guard(int port, std::size_t upload_megabytes)
    : port_(port), upload_megabytes_(upload_megabytes), token_(random_token()) {}

std::string Guard::address() const {
  return fmt::format("http://{}:{}/?token={}", kLoopback, port_, token_);
}

// Another site can point a name of its own at this machine, but cannot use one of these.
bool Guard::is_own_host(const std::string& host) const {
  const std::string port = port_ == kUsualHttpPort ? "" : fmt::format(":{}", port_);
  return host == kLoopback + port || host == "localhost" + port;
}

// It takes as long however much of the token is right.
bool Guard::is_token(const std::string& token) const {
  return token.size() == token_.size() &&
         memeql_sec(token.data(), token_.data(), token.size()) != 0;
}

std::optional<Refusal> Guard::refusal_of(const httplib::Request& request) const {
  const std::string host = request.get_header_value("Host");
  if (!is_own_host(host))
    return Refusal{.reason = "ratecheck answers only at the address that it printed."};
  if (request.has_header("Origin") && request.get_header_value("Origin") != "http://" + host)
    return Refusal{.reason = "ratecheck answers only its own page."};
  if (!is_token(request.get_param_value("token")))
    return Refusal{.reason =
                       "Open the whole address that ratecheck printed, with its token. It is new "
                       "at each start."};
  return refusal_of_body(request);
}

std::optional<Refusal> Guard::refusal_of_body(const httplib::Request& request) const {
  const bool has_no_body =
      request.method == "GET" || request.method == "HEAD" || request.method == "DELETE";
  // The size of a body in chunks, or of a compressed one, shows only once it has been read.
  if (request.has_header("Transfer-Encoding") || request.has_header("Content-Encoding") ||
      (!has_no_body && !request.has_header("Content-Length")))
    return Refusal{HttpStatus::length_required, "Send the upload as it is, with its length."};
  const std::string length =
      request.has_header("Content-Length") ? request.get_header_value("Content-Length") : "0";
  std::size_t bytes = 0;
  const auto [end, error] = std::from_chars(length.data(), length.data() + length.size(), bytes);
  if (error == std::errc() && bytes <= upload_megabytes_ * kMegabyte) return std::nullopt;
  return Refusal{HttpStatus::too_large, upload_too_large(upload_megabytes_)};
}

std::string upload_too_large(std::size_t megabytes) {
  return fmt::format(
      "The upload is larger than the limit of {} MB. Leave out the data that is not an exhibit, or "
      "start ratecheck serve with a higher --max-upload-mb.",
      megabytes);
}

}  // namespace ratecheck
