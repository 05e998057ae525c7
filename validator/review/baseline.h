// The findings of an earlier JSON report.
#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace ratecheck {

inline constexpr int kReportSchema = 1;

struct KnownFinding {
  std::string figures;  // The first reports had none, and are compared by the two texts.
  std::string filed_text;
  std::string recomputed_text;
  std::string rule;
  std::string message;
};

using Baseline = std::map<std::string, KnownFinding>;  // By id.

// Throws InputError.
Baseline read_baseline(const std::filesystem::path& report);

}  // namespace ratecheck
