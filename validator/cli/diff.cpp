#include <algorithm>

#include "api/request.h"
#include "cli/commands.h"
#include "report/json.h"
#include "report/terminal.h"
#include "report/workbook/workbook.h"
#include "review/submission.h"

namespace ratecheck {

ExitCode run_diff(const Options& options) {
  const Packs packs = packs_for(options);
  const ReadOptions reading = reading_for(options);
  const auto before = review_submission({options.old_submission}, packs, options.assumptions,
                                        reading, options.materiality);
  const auto after = review_submission({options.new_submission}, packs, options.assumptions,
                                       {.limits = reading.limits, .watcher = reading.watcher},
                                       options.materiality);
  const Difference difference(*before, *after);
  if (!options.output.empty()) {
    refuse_to_overwrite(options.output, std::vector{options.old_submission, options.new_submission,
                                                    options.configuration});
    tell_of_kept_copy(options.output, write_workbook(difference, options.output));
  }
  print(options.format == "json" ? json_difference(difference)
                                 : text_difference(difference, {options.colour}));

  const auto least = least_failing(options.fail_on);
  const auto fails = [&](const FindingChange& change) {
    return change.status >= FindingChange::Status::changed && change.after->severity >= *least;
  };
  return least && std::ranges::any_of(difference.findings, fails) ? kFindings : kClean;
}

}  // namespace ratecheck
