#include <cstdio>
#include <map>

#include "api/request.h"
#include "cli/commands.h"
#include "report/sarif.h"

namespace ratecheck {

ExitCode run_check(const Options& options) try {
  const std::map<std::string, Format> formats{
      {"text", options.colour ? Format::coloured_text : Format::text},
      {"json", Format::json},
      {"sarif", Format::sarif},
      {"junit", Format::junit},
      {"letter", Format::letter}};
  if (!options.html.empty() && options.html == options.output)
    throw InputError(options.html.string(), "is the workbook too; give --html another name");
  const Report report(options);
  const std::string text = report.render(formats.at(options.format));
  if (!options.output.empty())
    tell_of_kept_copy(options.output, report.write_workbook(options.output));
  if (!options.html.empty()) report.write_html(options.html);
  print(text);
  return report.fails() ? kFindings : kClean;
} catch (const std::exception& error) {
  // A later step of the job reads the log, whatever became of the run.
  if (options.format == "sarif" && std::ferror(stdout) == 0) print(sarif_failure(cause_of(error)));
  throw;
}

}  // namespace ratecheck
