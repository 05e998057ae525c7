// Runs the built program as a user would.
#pragma once

#include <sys/wait.h>

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "support/files.h"

namespace ratecheck::testing {

using Json = nlohmann::json;

struct Run {
  int exit_code = 0;
  std::string out;
  std::string err;

  Json json() const { return Json::parse(out); }
};

inline Run run(const std::vector<std::string>& arguments, const std::string& shell_prefix = "") {
  const ScratchFolder folder;
  std::string command = shell_prefix + "'" RATECHECK_PROGRAM "'";
  for (const std::string& argument : arguments) command += " '" + argument + "'";
  command +=
      " >'" + (folder.path() / "out").string() + "' 2>'" + (folder.path() / "err").string() + "'";
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, contents(folder.path() / "out"),
          contents(folder.path() / "err")};
}

inline Json review_of(const std::filesystem::path& filing) {
  return run({"check", filing, "--format", "json"}).json();
}

inline std::string fixture(const std::string& name) { return source_path("fixtures/" + name); }
inline std::string filing(const std::string& name) { return shared_path("filings/" + name); }

// What must not depend on a filing's format, file names or order.
inline std::vector<std::string> essence_of(const Json& report) {
  std::vector<std::string> findings;
  for (const Json& finding : report["findings"]) {
    findings.push_back(Json{finding["id"], finding["rule"], finding["filed"],
                            finding["recomputed_text"], finding["locations"].size()}
                           .dump());
  }
  std::ranges::sort(findings);
  return findings;
}

}  // namespace ratecheck::testing
