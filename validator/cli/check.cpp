#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/commands.h"
#include "document/input_error.h"
#include "engine/review.h"
#include "read/filing_reader.h"
#include "report/json.h"
#include "report/terminal.h"
#include "report/workbook/workbook.h"

namespace ratecheck {
namespace {

void refuse_to_overwrite_input(const Options& options) {
  if (options.workbook.empty() || !std::filesystem::exists(options.workbook)) return;
  for (const auto& file : files_of(options.paths)) {
    if (std::filesystem::equivalent(file, options.workbook)) {
      throw InputError(options.workbook.string(), "is one of the inputs; give -o another name");
    }
  }
}

void refuse_if_unchecked(const Review& review, const Options& options) {
  if (!review.checked.empty() || review.count(Severity::error) > 0) return;
  std::vector<std::string> names;
  names.reserve(options.paths.size());
  for (const auto& path : options.paths) names.push_back(path.string());
  const char* cause = review.figure_count == 0 ? "it holds no figures"
                      : review.recognition.exhibits.empty()
                          ? "no exhibit in it was recognised"
                          : "no rule found the figures that it needs";
  throw InputError(
      fmt::to_string(fmt::join(names, ", ")),
      fmt::format("nothing could be checked: {}. `ratecheck inspect` shows what was read", cause));
}

}  // namespace

ExitCode run_check(const Options& options) {
  const Packs packs = Packs::shipped(options.template_folders, options.rule_folders);
  refuse_to_overwrite_input(options);
  const Review review(read_filing(options.paths), packs);
  refuse_if_unchecked(review, options);

  if (!options.workbook.empty()) write_workbook(review, options.workbook);
  print(options.format == "json" ? json_report(review) : text_report(review));

  const std::size_t failing = review.count(Severity::error) +
                              (options.fail_on == "warning" ? review.count(Severity::warning) : 0);
  return failing > 0 && options.fail_on != "never" ? kFindings : kClean;
}

}  // namespace ratecheck
