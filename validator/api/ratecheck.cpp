#include "api/ratecheck.h"

#include "api/request.h"
#include "document/input_error.h"
#include "read/filing_files.h"
#include "report/atomic_file.h"
#include "report/json.h"
#include "report/junit.h"
#include "report/letter.h"
#include "report/page/html.h"
#include "report/sarif.h"
#include "report/terminal.h"
#include "report/workbook/workbook.h"
#include "review/submission.h"

namespace ratecheck {
namespace {

std::vector<Answer> answers_for(const Request& request) {
  std::vector<Answer> answers;
  for (const auto& workbook : request.responses)
    std::ranges::move(read_responses(workbook), std::back_inserter(answers));
  return answers;
}

std::optional<Baseline> baseline_for(const Request& request) {
  if (request.baseline.empty()) return std::nullopt;
  return read_baseline(request.baseline);
}

// A code host finds a file by its path in the checkout, which is where CI runs.
CheckoutPaths checkout_paths(const Request& request) {
  CheckoutPaths paths;
  for (const FilingFile& file : find_files(request.paths, reading_for(request).limits)) {
    const std::filesystem::path path =
        std::filesystem::absolute(file.path).lexically_normal().lexically_relative(
            std::filesystem::current_path());
    if (!path.empty() && *path.begin() != "..") paths[file.name] = path.generic_string();
  }
  return paths;
}

}  // namespace

Packs packs_for(const Request& request) {
  std::optional<SourceFile> configuration;
  if (!request.configuration.empty()) configuration = read_source(request.configuration);
  return Packs::shipped(request.template_folders, request.rule_folders,
                        configuration ? &*configuration : nullptr, request.limits.nesting);
}

ReadOptions reading_for(const Request& request) {
  const Limits& limits = request.limits;
  const auto submission = parse_date(request.submission);
  if (!submission && !request.submission.empty()) {
    throw InputError("--submission " + request.submission, "give a date, such as 2019-06-28");
  }
  return {{limits.file_mb * kMegabyte, limits.inflated_mb * kMegabyte, limits.cells, limits.pages,
           limits.archive_depth, limits.scanned_pages},
          submission,
          request.on_progress};
}

ManualRequest manual_request_for(const Request& request) {
  const ReadLimits limits = reading_for(request).limits;
  ManualRequest rating{.book = request.book, .limits = limits, .on_progress = request.on_rating};
  if (!request.current.empty()) rating.current = read_filing(request.current, limits);
  if (!request.plan.empty()) rating.plan = read_plan(read_source(request.plan));
  return rating;
}

std::optional<Severity> least_failing(FailOn fail_on) {
  if (fail_on == FailOn::never) return std::nullopt;
  return fail_on == FailOn::error ? Severity::error : Severity::warning;
}

void refuse_to_overwrite(const std::filesystem::path& output, const Request& request,
                         std::string_view flag) {
  refuse_to_overwrite(output, request.paths, flag);
  refuse_to_overwrite(output, request.responses, flag);
  refuse_to_overwrite(output, request.current, flag);
  refuse_to_overwrite(
      output, std::vector{request.baseline, request.configuration, request.book, request.plan},
      flag);
}

std::string cause_of(const std::exception& error) {
  return dynamic_cast<const std::bad_alloc*>(&error) != nullptr ? kOutOfMemory : error.what();
}

struct Report::Parts {
  explicit Parts(const Request& asked) : request(asked) {
    if (asked.paths.empty()) throw InputError("the request", "it names no file or folder");
    packs.reset(new Packs(packs_for(asked)));
    review = review_submission(asked.paths, *packs, asked.assumptions, reading_for(asked),
                               asked.materiality, manual_request_for(asked));
    docket.emplace(*review, least_failing(asked.fail_on), answers_for(asked), baseline_for(asked));
    docket->requires_full = asked.require_full;
  }

  Request request;
  std::unique_ptr<const Packs> packs;
  std::unique_ptr<const Review> review;
  std::optional<Docket> docket;
};

Report::Report(const Request& request) : parts_(std::make_shared<const Parts>(request)) {}

std::size_t Report::errors() const { return parts_->review->count(Severity::error); }
std::size_t Report::warnings() const { return parts_->review->count(Severity::warning); }
std::size_t Report::notes() const { return parts_->review->count(Severity::note); }
bool Report::is_full() const { return parts_->review->verdict.is_full(); }
bool Report::fails() const { return parts_->docket->has_failed(); }

std::string Report::render(Format format) const {
  const Docket& docket = *parts_->docket;
  switch (format) {
    case Format::json:
      return json_report(docket);
    case Format::sarif:
      return sarif_report(docket, checkout_paths(parts_->request));
    case Format::junit:
      return junit_report(docket);
    case Format::letter:
      return objection_letter(docket);
    case Format::html:
      return html_report(docket);
    default:
      return text_report(docket, {format == Format::coloured_text, parts_->request.lists_all});
  }
}

std::filesystem::path Report::write_workbook(const std::filesystem::path& file) const {
  refuse_to_overwrite(file, parts_->request);
  return ratecheck::write_workbook(*parts_->docket, file);
}

void Report::write_html(const std::filesystem::path& file) const {
  refuse_to_overwrite(file, parts_->request, "--html");
  const std::string html = render(Format::html);
  replace_file(file, [&](const std::filesystem::path& temporary) { write_file(temporary, html); });
}

}  // namespace ratecheck
