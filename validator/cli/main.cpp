#include <fmt/format.h>
#include <unistd.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "api/request.h"
#include "cli/commands.h"
#include "cli/process.h"
#include "document/input_error.h"
#include "document/parallel.h"
#include "figure/characters.h"
#include "figure/printed_number.h"
#include "report/text.h"

namespace ratecheck {
namespace {

// Further threads cost one filing more in memory than they save it in time.
constexpr unsigned kMostForOneFiling = 4;

template <typename Number>
void add_limit(CLI::App& command, const char* name, Number& value, const char* description,
               int most = 1'000'000'000) {
  command.add_option(name, value, fmt::format("{}, if not {}", description, value))
      ->check(CLI::Range(1, most).description(""))
      ->type_name("N")
      ->group("Limits");
}

void add_read_limits(CLI::App& command, Limits& limits) {
  add_limit(command, "--max-file-mb", limits.file_mb, "The megabytes of one file", 2047);
  add_limit(command, "--max-inflated-mb", limits.inflated_mb,
            "The megabytes that a filing may inflate to");
  add_limit(command, "--max-archive-depth", limits.archive_depth, "How deep zips may be nested",
            100);
  add_limit(command, "--max-cells", limits.cells, "The cells of a filing");
  add_limit(command, "--max-pages", limits.pages, "The pages and sheets of a filing");
  add_limit(command, "--max-scanned-pages", limits.scanned_pages,
            "The pages of a filing that need OCR");
}

// "--format json -o report.json" would put a workbook there.
std::string unless_named_as_workbook(const std::string& file) {
  static constexpr auto kOthers = std::to_array<std::string_view>(
      {".csv", ".json", ".md", ".pdf", ".sarif", ".txt", ".xls", ".xml"});
  if (std::ranges::count(kOthers, lower_case(std::filesystem::path(file).extension().string())) ==
      0)
    return "";
  return "it writes a workbook, so name it .xlsx. The report goes to standard output";
}

// "--html memo.pdf exhibits.pdf" would put the report in the place of a part of the filing.
std::string unless_named_as_page(const std::string& file) {
  const std::string extension = lower_case(std::filesystem::path(file).extension().string());
  return extension == ".html" || extension == ".htm"
             ? ""
             : "give the report's name after it, such as report.html";
}

CLI::App& add_command(CLI::App& app, const char* name, const char* description, Options& options) {
  CLI::App& command = *app.add_subcommand(name, description);
  command.add_option("--rules", options.rule_folders, "Add the rules in a folder")
      ->type_name("DIR")
      ->allow_extra_args(false)
      ->group("Packs");
  command
      .add_option("--templates", options.template_folders,
                  "Add the templates and vocabulary in a folder")
      ->type_name("DIR")
      ->allow_extra_args(false)
      ->group("Packs");
  command.add_option("--config", options.configuration, "Turn rules off or change their severity")
      ->type_name("FILE.xml")
      ->group("Packs");
  add_limit(command, "--max-nesting", options.limits.nesting,
            "How deep an expression may be nested", 1000);
  return command;
}

void add_paths(CLI::App& command, Options& options) {
  command.add_option("PATH", options.paths, "The files, folders and zips of one filing")
      ->required()
      ->type_name("");
}

CLI::Option* add_choice(CLI::App& command, const char* name, std::string& value,
                        const char* description, const std::vector<std::string>& choices) {
  return command.add_option(name, value, description)
      ->check(CLI::IsMember(choices))
      ->capture_default_str()
      ->type_name("");
}

void add_format(CLI::App& command, Options& options, const std::vector<std::string>& formats) {
  add_choice(command, "--format", options.format, "What goes to standard output", formats);
}

void add_materiality(CLI::App& command, Options& options) {
  const auto take = [&](const std::string& text) {
    const auto number = parse_number(text);
    if (!number || !number->style.percent || number->value < 0)
      throw CLI::ValidationError("--materiality", "write a percentage, such as 0.1%");
    options.materiality = number->value;
  };
  command
      .add_option_function<std::string>(
          "--materiality", take,
          "A question about a selection that moves the indication by less is a note (0.1%)")
      ->type_name("PERCENT");
}

void add_assumptions(CLI::App& command, Options& options) {
  command
      .add_option("--assume", options.assumptions,
                  "Use your own selection, such as liability:loss-trend=4%; `ratecheck explain "
                  "assumptions` lists the names")
      ->type_name("[COVERAGE:]NAME=VALUE")
      ->allow_extra_args(false);
}

void add_verdict_options(CLI::App& command, std::string& fail_on, std::string& colour) {
  add_choice(command, "--fail-on", fail_on, "The least severity that gives exit code 1",
             {"error", "warning", "never"});
  add_choice(command, "--color", colour, "With auto, on a terminal unless NO_COLOR is set",
             {"auto", "always", "never"});
}

// One line, which is wiped when the file is done.
void show_scan_progress(const std::string& file, std::size_t done, std::size_t pages,
                        bool are_scans) {
  if (!are_scans) return;
  const std::string line =
      done == pages ? ""
                    : fmt::format("Reading scanned page {} of {} in {}", done + 1, pages, file);
  std::fputs(("\r\033[K" + line).c_str(), stderr);
}

// A line that is written over on a terminal, and a line for each quarter in a log.
void show_rating_progress(std::size_t risks, double share) {
  constexpr double kStepInLog = 0.25;
  static double shown = 0;
  const std::string line = fmt::format("Rated {} risks, {:.0f}% of the book", risks, 100 * share);
  if (isatty(STDERR_FILENO) != 0) {
    fmt::print(stderr, "\r\033[K{}", share < 1 ? line : "");
  } else if (share < 1 && share >= shown + kStepInLog) {
    shown = share;
    fmt::print(stderr, "ratecheck: {}\n", line);
  }
}

CLI::Option* add_book_options(CLI::App& command, Options& options) {
  command
      .add_option("--current", options.current,
                  "The manual in force, to compare with the proposed one")
      ->type_name("MANUAL");
  CLI::Option* book = command
                          .add_option("--book", options.book,
                                      "Rate these risks, a row each in a CSV file or a workbook")
                          ->type_name("FILE");
  command
      .add_option("--plan", options.plan,
                  "Rate by this plan, and not by the manual's own algorithm")
      ->needs(book)
      ->type_name("FILE.xml");
  return book;
}

CLI::App& add_rate_command(CLI::App& app, Options& options) {
  CLI::App& rate = add_command(app, "rate", "Rate a book of risks with a rate manual", options);
  rate.add_option("MANUAL", options.paths, "The files, folders and zips of the proposed manual")
      ->required()
      ->type_name("");
  CLI::Option* book = add_book_options(rate, options);
  rate.add_option("--risk", options.risk,
                  "Show the steps for the risk with this id, or for such as \"row 12\"")
      ->needs(book)
      ->type_name("ID");
  CLI::Option* output = rate.add_option("-o,--output", options.output,
                                        "Write the impact and the manual's changes as a workbook")
                            ->check(unless_named_as_workbook)
                            ->type_name("FILE.xlsx");
  add_format(rate, options, {"text", "json", "csv"});
  CLI::Option* draft = rate.add_flag("--draft", options.drafts,
                                     "Print the manual's algorithm as a plan, with its gaps marked")
                           ->excludes(book, output);
  rate.add_flag("--tables", options.each_table, "List the manual's tables, with their keys")
      ->excludes(book, output, draft);
  return rate;
}

bool wants_colour(std::string_view choice) {
  if (choice != "auto") return choice == "always";
  const auto variable = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string_view(value == nullptr ? "" : value);
  };
  return isatty(STDOUT_FILENO) != 0 && variable("NO_COLOR").empty() && variable("TERM") != "dumb";
}

std::vector<Usage> usage_of(const CLI::App& app) {
  std::vector<Usage> commands;
  for (const CLI::App* command : app.get_subcommands({})) {
    Usage& usage = commands.emplace_back(Usage{command->get_name(), command->get_description()});
    for (const CLI::Option* option : command->get_options()) {
      if (option == command->get_help_ptr()) continue;
      Usage::Argument argument{.description = option->get_description()};
      for (const std::string& name : option->get_snames()) argument.flags.push_back("-" + name);
      for (const std::string& name : option->get_lnames()) argument.flags.push_back("--" + name);
      const std::string type = option->get_type_name();
      argument.value = argument.flags.empty() ? option->get_name() : type;
      if (type.starts_with(":{")) {
        argument.choices = CLI::detail::split(type.substr(2, type.size() - 3), ',');
        argument.description += ". The default is " + option->get_default_str();
      }
      usage.arguments.push_back(std::move(argument));
    }
  }
  return commands;
}

int run(int argc, char** argv) {
  CLI::App app("Recomputes an insurance rate filing and reports what a reviewer would object to.",
               "ratecheck");
  app.set_version_flag("--version", "ratecheck " RATECHECK_VERSION);
  app.footer(
      "Exit codes: 0, nothing at or above --fail-on; 1, findings, or a partial review with\n"
      "--require-full; 2, bad usage, an unreadable input, or nothing that could be checked.");
  app.require_subcommand(0, 1);
  Options options;
  std::string fail_on = "error";
  std::string diff_fail_on = "never";
  std::string colour = "auto";
  unsigned jobs = 0;

  CLI::App& check = add_command(app, "check", "Review a filing", options);
  add_paths(check, options);
  check.add_option("-o,--output", options.output, "Write the findings workbook")
      ->check(unless_named_as_workbook)
      ->type_name("FILE.xlsx");
  check.add_option("--html", options.html, "Write the report as one file for a browser")
      ->check(unless_named_as_page)
      ->type_name("FILE.html");
  add_format(check, options, {"text", "json", "sarif", "junit", "letter"});
  add_verdict_options(check, fail_on, colour);
  check
      .add_option("--responses", options.responses,
                  "Accept the findings that an earlier workbook answers")
      ->type_name("FILE.xlsx")
      ->allow_extra_args(false);
  check
      .add_option("--baseline", options.baseline,
                  "Fail only on what is new or changed since this JSON report")
      ->type_name("FILE.json");
  add_assumptions(check, options);
  add_book_options(check, options);

  CLI::App& rate = add_rate_command(app, options);

  CLI::App& diff = add_command(app, "diff", "Compare two submissions of a filing", options);
  diff.add_option("OLD", options.old_submission, "The earlier file or folder")
      ->required()
      ->type_name("");
  diff.add_option("NEW", options.new_submission, "The later file or folder")
      ->required()
      ->type_name("");
  diff.add_option("-o,--output", options.output, "Write the comparison as a workbook")
      ->check(unless_named_as_workbook)
      ->type_name("FILE.xlsx");
  add_format(diff, options, {"text", "json"});
  add_verdict_options(diff, diff_fail_on, colour);
  add_assumptions(diff, options);

  CLI::App& batch = add_command(app, "batch", "Review each filing in a folder", options);
  batch.add_option("DIR", options.folder, "Each file or folder in it is one filing")
      ->required()
      ->type_name("");
  batch
      .add_option("-o,--output", options.output,
                  "Where the workbooks and their index go, if not in ratecheck-reviews")
      ->type_name("DIR");
  add_format(batch, options, {"text", "json"});
  add_verdict_options(batch, fail_on, colour);

  CLI::App& serve =
      add_command(app, "serve", "Review filings in a browser on this machine", options);
  serve
      .add_option("--port", options.server.port,
                  fmt::format("The port, if not {}; 0 takes any that is free", options.server.port))
      ->check(CLI::Range(0, 65535).description(""))
      ->type_name("N");
  add_limit(serve, "--max-upload-mb", options.server.upload_mb, "The megabytes of one upload");

  for (CLI::App* command : {&check, &batch}) {
    command->add_flag("--require-full", options.require_full,
                      "Give exit code 1 for a partial review too");
  }

  for (CLI::App* command : {&check, &diff, &batch, &serve}) add_materiality(*command, options);
  check.add_flag("--all", options.lists_all,
                 "Print the questions that are below --materiality too");

  CLI::App& inspect =
      add_command(app, "inspect", "Show what was read, and what it was taken for", options);
  add_paths(inspect, options);
  add_format(inspect, options, {"text", "json"});
  inspect.add_flag("--figures", options.each_figure, "List each figure by the name that rules use");
  inspect.add_flag("--tables", options.each_table,
                   "List each table's rows and columns, with their concepts");
  inspect
      .add_option_function<std::string>(
          "--trace", [&](const std::string& coverage) { options.traced_coverage = coverage; },
          "Print the tree from each indication, or one coverage's, down to its inputs")
      ->expected(0, 1)
      ->type_name("[COVERAGE]");

  for (CLI::App* command : {&check, &inspect, &diff, &rate}) {
    command
        ->add_option("--submission", options.submission,
                     fmt::format("Take the versions{} that stood on this day, not the latest",
                                 command == &diff ? " in OLD" : ""))
        ->type_name("DATE");
  }
  for (CLI::App* command : {&check, &inspect, &diff, &batch, &rate, &serve}) {
    command
        ->add_option("-j,--jobs", jobs,
                     "How many threads to work on, if not by the cores there are")
        ->check(CLI::Range(1, 1024).description(""))
        ->type_name("N");
    add_read_limits(*command, options.limits);
  }

  CLI::App& rules = add_command(app, "rules", "List the rules", options);
  add_format(rules, options, {"text", "markdown"});

  CLI::App& explain = add_command(app, "explain", "Show a rule's reason and formulas", options);
  explain.add_option("RULE", options.rule, "A rule's id, or `assumptions`")
      ->required()
      ->type_name("");

  CLI::App& init =
      *app.add_subcommand("init", "Write a starter manifest, house rule pack and configuration");
  init.add_option("DIR", options.folder, "Where they go, if not in this folder")->type_name("");
  const CLI::App& manual = *app.add_subcommand("manual", "Print the manual page, in roff");
  const CLI::App& completion =
      *app.add_subcommand("completion", "Print the completion script for bash");

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kClean : kUnusable;
  }
  if (diff.parsed()) fail_on = diff_fail_on;
  options.fail_on = fail_on == "error"     ? FailOn::error
                    : fail_on == "warning" ? FailOn::warning
                                           : FailOn::never;
  options.colour = wants_colour(colour);
  if (jobs == 0)
    jobs = batch.parsed() ? usable_cores() : std::min(usable_cores(), kMostForOneFiling);
  limit_threads(jobs);
  if (isatty(STDERR_FILENO) != 0) options.on_progress = show_scan_progress;
  options.on_rating = show_rating_progress;
  if (rate.parsed()) return run_rate(options);
  if (diff.parsed()) return run_diff(options);
  if (batch.parsed()) return run_batch(options);
  if (serve.parsed()) return run_serve(options);
  if (init.parsed()) return run_init(options);
  if (manual.parsed()) return run_manual(usage_of(app));
  if (completion.parsed()) return run_completion(usage_of(app));
  if (check.parsed()) return run_check(options);
  if (inspect.parsed()) return run_inspect(options);
  if (rules.parsed()) return run_rules(options);
  if (explain.parsed()) return run_explain(options);
  std::fputs(app.help().c_str(), stderr);
  return kUnusable;
}

}  // namespace

void tell_of_kept_copy(const std::filesystem::path& output, const std::filesystem::path& kept) {
  if (kept.empty()) return;
  const std::string text = fmt::format("{} was not as ratecheck wrote it, so it is kept as {}.",
                                       output.string(), kept.string());
  std::fprintf(stderr, "ratecheck: %s\n", printable(text).c_str());
}

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw InputError("standard output", std::strerror(errno));
  }
}

}  // namespace ratecheck

int main(int argc, char** argv) {
  ratecheck::prepare_process();
  try {
    return ratecheck::run(argc, argv);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "ratecheck: %s\n",
                 ratecheck::printable(ratecheck::cause_of(error)).c_str());
    return ratecheck::kUnusable;
  }
}
