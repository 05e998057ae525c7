#include <map>

#include "cli/commands.h"

namespace ratecheck {

ExitCode run_check(const Options& options) {
  const std::map<std::string, Format> formats{
      {"text", options.colour ? Format::coloured_text : Format::text},
      {"json", Format::json},
      {"sarif", Format::sarif},
      {"junit", Format::junit},
      {"letter", Format::letter}};
  const Report report(options);
  const std::string text = report.render(formats.at(options.format));
  if (!options.output.empty()) report.write_workbook(options.output);
  print(text);
  return report.fails() ? kFindings : kClean;
}

}  // namespace ratecheck
