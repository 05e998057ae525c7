// The commands, each in its own file. main.cpp turns the command line into these options.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/ratecheck.h"
#include "serve/server.h"

namespace ratecheck {

enum ExitCode { kClean = 0, kFindings = 1, kUnusable = 2 };

struct Options : Request {
  std::filesystem::path output;
  std::filesystem::path html;
  std::filesystem::path folder;
  std::filesystem::path old_submission;
  std::filesystem::path new_submission;
  std::string format = "text";
  std::string rule;
  ServerOptions server;
  bool colour = false;
  std::string risk;  // Whose steps are shown.
  bool drafts = false;
  bool each_figure = false;
  bool each_table = false;
  std::optional<std::string> traced_coverage;  // Empty for every one.
};

// The command line as --help gives it, for the manual page and for completion.
struct Usage {
  struct Argument {
    std::vector<std::string> flags;  // None for one that goes by position.
    std::string value;               // "DIR", or nothing where it takes none.
    std::vector<std::string> choices;
    std::string description;
  };

  std::string name;
  std::string description;
  std::vector<Argument> arguments;
};

// Each throws InputError for input that cannot be used.
ExitCode run_check(const Options& options);
ExitCode run_rate(const Options& options);
ExitCode run_inspect(const Options& options);
ExitCode run_rules(const Options& options);
ExitCode run_explain(const Options& options);
ExitCode run_diff(const Options& options);
ExitCode run_batch(const Options& options);
ExitCode run_serve(const Options& options);
ExitCode run_init(const Options& options);
ExitCode run_manual(const std::vector<Usage>& commands);
ExitCode run_completion(const std::vector<Usage>& commands);

// To standard output; a report that is cut short must not pass for a whole one.
void print(std::string_view text);
// Says where an earlier `output` was kept, if it was.
void tell_of_kept_copy(const std::filesystem::path& output, const std::filesystem::path& kept);

}  // namespace ratecheck
