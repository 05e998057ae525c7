#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <mutex>

#include "api/request.h"
#include "cli/commands.h"
#include "document/input_error.h"
#include "document/parallel.h"
#include "figure/strings.h"
#include "read/filing_files.h"
#include "read/text_decoding.h"
#include "report/json.h"
#include "report/terminal.h"
#include "report/workbook/workbook.h"
#include "review/submission.h"

namespace ratecheck {
namespace {

namespace fs = std::filesystem;

// Apart from the index, so that no filing's name can clash with it.
constexpr const char* kWorkbookFolder = "workbooks";

class ProgressBar {
 public:
  explicit ProgressBar(std::size_t total) : total_(total), shown_(isatty(STDERR_FILENO) != 0) {
    draw();
  }
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() {
    if (shown_) std::fputs("\n", stderr);
  }

  void advance() {
    const std::scoped_lock lock(mutex_);
    ++done_;
    draw();
  }

 private:
  void draw() const {
    constexpr std::size_t kBarWidth = 40;
    if (!shown_) return;
    const std::string bar(done_ * kBarWidth / total_, '#');
    std::fputs(fmt::format("\r[{:<{}}] {} of {}", bar, kBarWidth, done_, total_).c_str(), stderr);
  }

  std::mutex mutex_;
  std::size_t done_ = 0;
  std::size_t total_;
  bool shown_;
};

fs::path resolved(const fs::path& path) {
  const fs::path whole = fs::weakly_canonical(fs::absolute(path));
  return whole.has_filename() ? whole : whole.parent_path();
}

// Hidden files, lock files and the like, which the reader passes over.
bool is_ignored(const fs::directory_entry& entry) {
  const std::string name = entry.path().filename().string();
  if (name.starts_with('.') || name == "__MACOSX") return true;
  std::error_code error;
  if (!entry.is_regular_file(error)) return false;
  try {
    return find_files({entry.path()}).empty();
  } catch (const InputError&) {
    return true;
  }
}

// Each file or folder in it is one filing.
std::vector<fs::path> filings_in(const fs::path& folder, const fs::path& output) {
  if (!fs::is_directory(folder)) throw InputError(folder.string(), "no such folder");
  const fs::path within = resolved(output).lexically_relative(resolved(folder));
  const bool in_a_filing = *within.begin() != ".." && within.has_parent_path();
  if (within == "." || in_a_filing || resolved(output / kWorkbookFolder) == resolved(folder))
    throw InputError(output.string(), "would be read as a filing; give -o another folder");
  std::vector<fs::path> filings;
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    if (entry.path().filename() != within && !is_ignored(entry)) filings.push_back(entry.path());
  }
  if (error) throw InputError(folder.string(), "cannot be read: " + error.message());
  if (filings.empty()) throw InputError(folder.string(), "holds no filing");
  return filings;
}

// Nothing of the review outlives this, so memory depends on the threads and not on the filings.
IndexEntry review_for_index(const fs::path& filing, const Packs& packs, const fs::path& output,
                            const Request& request) {
  const std::string name = clean_text(filing.filename().string());
  const fs::path workbook = fs::path(kWorkbookFolder) / (filing.filename().string() + ".xlsx");
  try {
    const auto review =
        review_submission({filing}, packs, {}, reading_for(request), request.materiality);
    Docket docket(*review, least_failing(request.fail_on));
    docket.requires_full = request.require_full;
    refuse_to_overwrite(output / workbook, std::vector{filing});
    tell_of_kept_copy(output / workbook, write_workbook(docket, output / workbook));
    return index_entry(name, workbook.generic_string(), docket);
  } catch (const std::exception& error) {
    return {.filing = name, .problem = clean_text(cause_of(error))};
  }
}

}  // namespace

ExitCode run_batch(const Options& options) {
  const Packs packs = packs_for(options);
  const fs::path output = options.output.empty() ? "ratecheck-reviews" : options.output;
  const std::vector<fs::path> filings = filings_in(options.folder, output);
  std::error_code error;
  fs::create_directories(output / kWorkbookFolder, error);
  if (error) throw InputError(output.string(), "cannot be made: " + error.message());

  std::vector<IndexEntry> entries(filings.size());
  {
    ProgressBar progress(filings.size());
    in_parallel(filings.size(), [&](std::size_t i) {
      entries[i] = review_for_index(filings[i], packs, output, options);
      progress.advance();
    });
  }

  // One filing may have left no memory for those that were being reviewed beside it.
  for (std::size_t i = 0; i < filings.size(); ++i) {
    if (contains(entries[i].problem, "not enough memory"))
      entries[i] = review_for_index(filings[i], packs, output, options);
  }
  rank_by_attention(entries);
  tell_of_kept_copy(output / "index.xlsx",
                    write_workbook(entries, packs.book(), output / "index.xlsx"));
  print(options.format == "json" ? json_index(entries, packs.book())
                                 : text_index(entries, packs.book(), {options.colour}));
  std::fprintf(stderr, "The index is %s.\n", (output / "index.xlsx").c_str());
  if (!entries.front().problem.empty()) return kUnusable;
  return std::ranges::any_of(entries, &IndexEntry::fails) ? kFindings : kClean;
}

}  // namespace ratecheck
