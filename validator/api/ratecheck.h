// The installed interface, <ratecheck/ratecheck.h>: files in, report out.
#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace ratecheck {

enum class FailOn { error, warning, never };
enum class Format { text, coloured_text, json, sarif, junit, letter };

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
};

// The review of one filing. Copies share it, and it never changes, so threads may too.
// What cannot be read or written throws std::runtime_error, which names the file and the cause.
class Report {
 public:
  explicit Report(const Request& request);

  std::size_t errors() const;
  std::size_t warnings() const;
  std::size_t notes() const;
  // Whether a finding at or above `fail_on` is neither answered nor in the baseline.
  bool fails() const;

  std::string render(Format format = Format::text) const;
  // Replaces `file` whole or not at all, and never an input.
  void write_workbook(const std::filesystem::path& file) const;

 private:
  struct Parts;
  std::shared_ptr<const Parts> parts_;
};

}  // namespace ratecheck
