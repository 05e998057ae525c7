// The commands, each in its own file. main.cpp turns the command line into these options.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace ratecheck {

enum ExitCode { kClean = 0, kFindings = 1, kUnusable = 2 };

struct Options {
  std::vector<std::filesystem::path> paths;
  std::vector<std::filesystem::path> rule_folders;
  std::vector<std::filesystem::path> template_folders;
  std::filesystem::path workbook;
  std::string format = "text";
  std::string fail_on = "error";
  std::string rule;
  bool each_figure = false;
};

// Each throws InputError for input that cannot be used.
ExitCode run_check(const Options& options);
ExitCode run_inspect(const Options& options);
ExitCode run_rules(const Options& options);
ExitCode run_explain(const Options& options);

// To standard output; a report that is cut short must not pass for a whole one.
void print(std::string_view text);

}  // namespace ratecheck
