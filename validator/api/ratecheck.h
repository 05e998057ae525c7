// The installed interface, <ratecheck/ratecheck.h>: files in, report out.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace ratecheck {

enum class FailOn { error, warning, never };
enum class Format { text, coloured_text, json, sarif, junit, letter, html };

// Past one of these, a filing is refused.
struct Limits {
  std::size_t file_mb = 256;       // Of each file.
  std::size_t inflated_mb = 1024;  // Of the whole filing, as are the cells and the pages.
  std::size_t cells = 5'000'000;
  std::size_t pages = 20'000;
  std::size_t archive_depth = 3;
  int nesting = 200;  // Of a rule's expression or a workbook's formula.
  std::size_t scanned_pages = 2'000;
};

// The arguments of `ratecheck check`. Only `paths` is required.
struct Request {
  std::vector<std::filesystem::path> paths;  // The files and folders of one filing.
  std::vector<std::filesystem::path> rule_folders;
  std::vector<std::filesystem::path> template_folders;
  std::filesystem::path configuration;
  std::filesystem::path baseline;
  std::vector<std::filesystem::path> responses;
  std::vector<std::string> assumptions;  // Such as "liability:loss-trend=4%".
  FailOn fail_on = FailOn::error;
  std::string submission;  // A date: the versions that stood then are reviewed, not the latest.
  Limits limits;
  bool require_full = false;  // A partial review fails.
  // A question about a selection that moves the indication by less than this is a note.
  double materiality = 0.001;
  bool lists_all = false;  // The text report gives such notes in full.
  // Told of each file, and of each page and scan of a PDF, as it is read. Any thread may call it.
  std::function<void(const std::string& file, std::size_t done, std::size_t pages, bool are_scans)>
      on_progress;
  std::vector<std::filesystem::path> current;  // The manual in force, if `paths` do not have it.
  std::filesystem::path book;                  // Risks to re-rate with the manuals.
  std::filesystem::path plan;
  // Told how many risks of a long book are done, and what share of it. That is 1 only at the end.
  std::function<void(std::size_t risks, double share)> on_rating;
};

// The review of one filing. Copies share it, and it never changes, so threads may too.
// What cannot be read or written throws std::runtime_error, which names the file and the cause.
class Report {
 public:
  explicit Report(const Request& request);

  std::size_t errors() const;
  std::size_t warnings() const;
  std::size_t notes() const;
  // Whether every indication was traced to its data, and every page was read.
  bool is_full() const;
  // Whether a finding at or above `fail_on` is neither answered nor in the baseline, or the review
  // is partial where a full one is required.
  bool fails() const;

  std::string render(Format format = Format::text) const;
  // Replaces `file` whole or not at all, and never an input.
  // One that ratecheck did not write, or that has been edited, is first copied beside itself. Gives
  // the path of that copy, or an empty one.
  std::filesystem::path write_workbook(const std::filesystem::path& file) const;
  // The report for a browser. It replaces `file` whole or not at all, and never an input.
  void write_html(const std::filesystem::path& file) const;

 private:
  struct Parts;
  std::shared_ptr<const Parts> parts_;
};

}  // namespace ratecheck
