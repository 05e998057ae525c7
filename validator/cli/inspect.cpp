#include "api/request.h"
#include "cli/commands.h"
#include "read/filing_reader.h"
#include "report/inspection.h"
#include "report/json.h"

namespace ratecheck {

ExitCode run_inspect(const Options& options) {
  const Packs packs = packs_for(options);
  const ReadOptions reading = reading_for(options);
  const std::vector<Document> documents =
      read_filing(options.paths, reading.limits, reading.submission);
  const Recognition recognition = recognize(documents, packs.templates(), packs.schema());
  print(options.format == "json"
            ? json_inspection(documents, recognition)
            : text_inspection(documents, recognition, packs.schema(), options.each_figure));
  return kClean;
}

}  // namespace ratecheck
