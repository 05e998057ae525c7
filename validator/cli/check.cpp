#include <map>

#include "cli/commands.h"
#include "document/parallel.h"

namespace ratecheck {

ExitCode run_check(const Options& options) {
  const std::map<std::string, Format> formats{
      {"text", options.colour ? Format::coloured_text : Format::text},
      {"json", Format::json},
      {"sarif", Format::sarif},
      {"junit", Format::junit},
      {"letter", Format::letter}};
  // It is never freed, since the program ends here and that is quicker.
  static const Report& report = *new Report(options);
  std::string text;
  in_parallel({[&] {
                 if (!options.output.empty()) report.write_workbook(options.output);
               },
               [&] { text = report.render(formats.at(options.format)); }});
  print(text);
  return report.fails() ? kFindings : kClean;
}

}  // namespace ratecheck
