// From the paths that a user gives to the review of that filing.
#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "assess/review.h"
#include "read/filing_reader.h"

namespace ratecheck {

// Each throws InputError.

// The whole of a file that is no part of a filing, such as a baseline.
SourceFile read_source(const std::filesystem::path& file);

// `assumptions` are as --assume takes them, and outrank those of a manifest.
// A filing in which nothing could be checked is an error.
std::unique_ptr<const Review> review_submission(const std::vector<std::filesystem::path>& paths,
                                                const Packs& packs,
                                                std::span<const std::string> assumptions = {},
                                                const ReadOptions& reading = {},
                                                double materiality = kUsualMateriality,
                                                ManualRequest rating = {});

// The same for files that have been read. `name` is what the user called them.
std::unique_ptr<const Review> review_documents(std::vector<Document> documents,
                                               const std::string& name, const Packs& packs,
                                               std::span<const AssumptionRequest> assumptions,
                                               double materiality, ManualRequest rating = {});

// `inputs` are files, and folders that are read as filings. `flag` names the output.
void refuse_to_overwrite(const std::filesystem::path& output,
                         const std::vector<std::filesystem::path>& inputs,
                         std::string_view flag = "-o");

}  // namespace ratecheck
