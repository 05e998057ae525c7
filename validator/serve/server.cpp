#include "serve/server.h"

#include <fmt/format.h>

#include "document/input_error.h"
#include "report/page/html.h"
#include "report/plain_text.h"
#include "serve/routes.h"

namespace ratecheck {
namespace {

constexpr const char* kPlainText = "text/plain; charset=utf-8";

// A browser holds up to six connections open for each host, and each takes a thread.
constexpr std::size_t kServerThreads = 16;

int bound_port(httplib::Server& server, int wanted) {
  // The library would let a second program listen on the same port, and take half the requests.
  server.set_socket_options([](socket_t socket) {
    const int yes = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
  });
  const int port = wanted == 0                              ? server.bind_to_any_port(kLoopback)
                   : server.bind_to_port(kLoopback, wanted) ? wanted
                                                            : -1;
  if (port > 0) return port;
  throw InputError(
      fmt::format("port {}", wanted),
      "it is in use, or not allowed. Give another with --port, or --port 0 for any that is free.");
}

void tell_of_failure(const httplib::Request& /*request*/, httplib::Response& response,
                     const std::exception_ptr& failure) {
  try {
    std::rethrow_exception(failure);
  } catch (const std::exception& error) {
    reply(response, printable(cause_of(error)), kPlainText, HttpStatus::unusable);
  }
}

}  // namespace

void serve(const Request& settings, const ServerOptions& options,
           const std::function<void(const std::string&)>& announce) {
  Desk desk(settings);
  const ServedPage page = served_page();
  httplib::Server server;
  server.set_tcp_nodelay(true);
  const Guard guard(bound_port(server, options.port), options.upload_mb);

  server.new_task_queue = [] { return new httplib::ThreadPool(kServerThreads); };
  // Otherwise the unread body of a refused request would be taken for the next request.
  server.set_keep_alive_max_count(1);
  server.set_default_headers({{"Content-Security-Policy", page.policy},
                              {"Cache-Control", "no-store"},
                              {"Cross-Origin-Opener-Policy", "same-origin"},
                              {"Cross-Origin-Resource-Policy", "same-origin"},
                              {"Referrer-Policy", "same-origin"},
                              {"X-Content-Type-Options", "nosniff"}});
  server.set_pre_routing_handler([&](const httplib::Request& request, httplib::Response& response) {
    const std::optional<Refusal> refusal = guard.refusal_of(request);
    if (!refusal) return httplib::Server::HandlerResponse::Unhandled;
    reply(response, refusal->reason, kPlainText, refusal->status);
    return httplib::Server::HandlerResponse::Handled;
  });
  server.set_exception_handler(tell_of_failure);
  server.Get("/", [&](const httplib::Request& /*request*/, httplib::Response& response) {
    reply(response, page.html, "text/html; charset=utf-8");
  });
  add_routes(server, desk, options.upload_mb);

  announce(guard.address());
  if (!server.listen_after_bind())
    throw InputError("the server", "it can take no more connections");
}

}  // namespace ratecheck
