#include <cstdio>

#include "cli/commands.h"

namespace ratecheck {

ExitCode run_serve(const Options& options) {
  serve(options, options.server, [](const std::string& address) {
    print(address + "\n");
    std::fputs(
        "Open that address in a browser on this machine. Ctrl-C stops ratecheck, and with it goes\n"
        "any answer that you have not downloaded.\n",
        stderr);
  });
  return kClean;
}

}  // namespace ratecheck
