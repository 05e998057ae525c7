// What the page may ask of the server. page/script/server.js is the other side.
#pragma once

#include <httplib.h>

#include <string>
#include <vector>

#include "serve/desk.h"
#include "serve/guard.h"

namespace ratecheck {

// An invented filing. The build generates this from fixtures/.
std::vector<SourceFile> sample_filing();

// The handlers throw what cannot be done.
void add_routes(httplib::Server& server, Desk& desk, std::size_t upload_megabytes);

void reply(httplib::Response& response, std::string body, const char* type,
           HttpStatus status = HttpStatus::ok);

}  // namespace ratecheck
