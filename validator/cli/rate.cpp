#include <fmt/format.h>

#include "api/request.h"
#include "cli/commands.h"
#include "document/input_error.h"
#include "rating/draft/draft.h"
#include "report/rating/rating_report.h"
#include "report/workbook/rating_sheets.h"
#include "report/workbook/workbook_file.h"
#include "review/submission.h"

namespace ratecheck {
namespace {

// Past this a sheet is too slow to open.
constexpr std::size_t kMostRisksInWorkbook = 50'000;

Json rating_json(const char* name, Json content) {
  return {{"schema", 1}, {name, std::move(content)}};
}

void print_tables(const Manual& manual, const std::string& format) {
  print(format == "json"  ? written(rating_json("tables", tables_as_json(manual)))
        : format == "csv" ? csv_tables(manual)
                          : text_tables(manual));
}

void print_changes(const ManualChanges& changes, const Editions& editions,
                   const std::string& format) {
  print(format == "json"
            ? written(rating_json("manual_changes", changes_as_json(changes, editions)))
        : format == "csv" ? csv_changes(changes)
                          : text_changes(changes, editions));
}

// The CSV is printed as the book is read, so that neither is ever held whole.
Impact rate_and_list(const Options& options, const ManualRequest& request,
                     const Editions& editions) {
  Book book(request.book, request.limits);
  RatingOptions rating{.plan = request.plan ? &*request.plan : nullptr,
                       .worked_risk = options.risk,
                       .most_listed = options.output.empty() ? 0 : kMostRisksInWorkbook,
                       .on_progress = request.on_progress};
  std::string lines;
  if (options.format == "csv") {
    rating.on_row = [&](const Impact& impact, const RatedRow& row) {
      if (impact.risks == 0) lines = csv_heading(book.headings(), impact);
      append_csv_row(lines, book.headings().size(), row, impact);
      if (lines.size() > kMegabyte) print(std::exchange(lines, {}));
    };
  }
  Impact impact = rate_book(book, editions, rating);
  print(lines);
  return impact;
}

void print_impact(const Impact& impact, const Editions& editions, const std::string& format) {
  if (format == "json") {
    Json json{{"schema", 1}};
    json.update(impact_as_json(impact));
    print(written(json));
  } else if (format == "text") {
    print(text_impact(impact, editions));
  } else if (!impact.unrated.empty()) {
    fmt::print(stderr, "ratecheck: {} of {} could not be rated. The last column says why.\n",
               impact.unrated.size(), counted(impact.risks, "risk"));
  }
}

}  // namespace

ExitCode run_rate(const Options& options) {
  const Packs packs = packs_for(options);
  const Vocabulary& vocabulary = packs.schema().vocabulary();
  if (!options.output.empty()) refuse_to_overwrite(options.output, options);
  ManualRequest request = manual_request_for(options);
  const ReadOptions reading = reading_for(options);
  const std::vector<Document> documents =
      with_current_manual_set_aside(read_filing(options.paths, reading.limits, reading.submission),
                                    std::move(request.current), vocabulary);
  const Editions editions = editions_to_rate(documents, vocabulary);
  if (options.drafts || options.each_table) {
    options.drafts ? print(plan_xml(draft_plan(*editions.proposed, *editions.vocabulary)))
                   : print_tables(*editions.proposed, options.format);
    return kClean;
  }
  if (options.book.empty() && !editions.earlier)
    throw InputError(editions.proposed->file,
                     "give --book to rate, --current to list its changes, --draft or --tables");

  std::optional<Impact> impact;
  std::optional<ManualChanges> changes;
  if (!options.book.empty()) impact = rate_and_list(options, request, editions);
  if (editions.earlier && (!impact || !options.output.empty()))
    changes = changes_between(*editions.earlier, *editions.proposed);
  if (!options.output.empty()) {
    tell_of_kept_copy(options.output, replace_workbook(options.output, [&](Spreadsheet& book) {
                        if (impact) add_impact_sheets(book, *impact, editions);
                        if (changes) add_manual_changes_sheet(book, *changes, editions);
                      }));
  }
  impact ? print_impact(*impact, editions, options.format)
         : print_changes(*changes, editions, options.format);
  return impact && !impact->unrated.empty() ? kFindings : kClean;
}

}  // namespace ratecheck
