#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "cli/commands.h"
#include "document/input_error.h"
#include "report/text.h"

namespace ratecheck {
namespace {

CLI::App& add_command(CLI::App& app, const char* name, const char* description, Options& options) {
  CLI::App& command = *app.add_subcommand(name, description);
  command.add_option("--rules", options.rule_folders, "Add the rules in a folder")
      ->type_name("DIR")
      ->allow_extra_args(false)
      ->group("Packs");
  command.add_option("--templates", options.template_folders, "Add the templates in a folder")
      ->type_name("DIR")
      ->allow_extra_args(false)
      ->group("Packs");
  return command;
}

void add_paths(CLI::App& command, Options& options) {
  command.add_option("PATH", options.paths, "The files and folders of one filing")
      ->required()
      ->type_name("");
}

void add_format(CLI::App& command, Options& options, const std::vector<std::string>& formats) {
  command.add_option("--format", options.format, "What goes to standard output")
      ->check(CLI::IsMember(formats))
      ->capture_default_str()
      ->type_name("");
}

int run(int argc, char** argv) {
  CLI::App app("Recomputes an insurance rate filing and reports what a reviewer would object to.",
               "ratecheck");
  app.set_version_flag("--version", "ratecheck " RATECHECK_VERSION);
  app.footer(
      "Exit codes: 0, nothing at or above --fail-on; 1, findings; 2, bad usage, an unreadable\n"
      "input, or nothing that could be checked.");
  app.require_subcommand(0, 1);
  Options options;

  CLI::App& check = add_command(app, "check", "Review a filing", options);
  add_paths(check, options);
  check.add_option("-o,--output", options.workbook, "Write the findings workbook")
      ->type_name("FILE.xlsx");
  add_format(check, options, {"text", "json"});
  check.add_option("--fail-on", options.fail_on, "The least severity that gives exit code 1")
      ->check(CLI::IsMember({"error", "warning", "never"}))
      ->capture_default_str()
      ->type_name("");

  CLI::App& inspect =
      add_command(app, "inspect", "Show what was read, and what it was taken for", options);
  add_paths(inspect, options);
  add_format(inspect, options, {"text", "json"});
  inspect.add_flag("--figures", options.each_figure, "List each figure by the name that rules use");

  CLI::App& rules = add_command(app, "rules", "List the rules", options);
  add_format(rules, options, {"text", "markdown"});

  CLI::App& explain = add_command(app, "explain", "Show a rule's reason and formulas", options);
  explain.add_option("RULE", options.rule, "A rule's id")->required()->type_name("");

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kClean : kUnusable;
  }
  if (check.parsed()) return run_check(options);
  if (inspect.parsed()) return run_inspect(options);
  if (rules.parsed()) return run_rules(options);
  if (explain.parsed()) return run_explain(options);
  std::fputs(app.help().c_str(), stderr);
  return kUnusable;
}

}  // namespace

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw InputError("standard output", std::strerror(errno));
  }
}

}  // namespace ratecheck

int main(int argc, char** argv) {
  try {
    return ratecheck::run(argc, argv);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "ratecheck: %s\n", ratecheck::printable(error.what()).c_str());
    return ratecheck::kUnusable;
  }
}
