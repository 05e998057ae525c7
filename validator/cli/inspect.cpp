#include "api/request.h"
#include "cli/commands.h"
#include "read/filing_reader.h"
#include "report/inspection.h"
#include "report/json.h"
#include "report/trace.h"

namespace ratecheck {

ExitCode run_inspect(const Options& options) {
  const Packs packs = packs_for(options);
  const ReadOptions reading = reading_for(options);
  // Whether a table is recognised depends on whether anything can be checked in it.
  const Review review(
      read_filing(options.paths, reading.limits, reading.submission, reading.watcher), packs);
  if (options.traced_coverage) {
    print(trace_text(review, *options.traced_coverage));
    return kClean;
  }
  const std::vector<Document>& documents = review.documents;
  const Recognition& recognition = review.recognition;
  print(options.format == "json"
            ? json_inspection(documents, recognition)
            : text_inspection(documents, recognition, packs.schema(), options.each_figure));
  if (options.each_table && options.format != "json") print(text_of_tables(recognition.grids));
  return kClean;
}

}  // namespace ratecheck
