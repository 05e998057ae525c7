// Serves the page, on loopback only.
#pragma once

#include <cstddef>
#include <functional>
#include <string>

#include "api/ratecheck.h"

namespace ratecheck {

struct ServerOptions {
  int port = 8417;  // 0 for any that is free.
  std::size_t upload_mb = 512;
};

// Reviews each filing with the packs, limits and materiality of `settings`. Calls `announce` with
// the page's address once it listens, and runs until the process ends. Throws InputError.
void serve(const Request& settings, const ServerOptions& options,
           const std::function<void(const std::string&)>& announce);

}  // namespace ratecheck
