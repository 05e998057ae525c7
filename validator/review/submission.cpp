#include "review/submission.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "document/input_error.h"
#include "document/manifest.h"
#include "read/filing_files.h"
#include "read/filing_reader.h"

namespace ratecheck {
namespace {

std::string names_of(const std::vector<std::filesystem::path>& paths) {
  std::string names;
  for (const auto& path : paths) names += (names.empty() ? "" : ", ") + path.string();
  return names;
}

void refuse_if_unchecked(const Review& review, const std::string& name) {
  if (!review.checked.empty() || review.findings.size() > review.count(Severity::note)) return;
  // A manual's rates are not worked from anything, but its tables are still read and compared.
  if (const auto& manual = review.manual.editions.proposed; manual && !manual->tables.empty())
    return;
  const auto is_unread = [](const Document& document) { return !document.unread.empty(); };
  const auto unread = std::ranges::find_if(review.documents, is_unread);
  if (unread != review.documents.end() && review.figure_count == 0)
    throw InputError(unread->file,
                     fmt::format("nothing could be checked: it was not read ({})", unread->unread));
  const char* cause = review.figure_count == 0 ? "it holds no figures"
                      : review.recognition.exhibits.empty()
                          ? "no figure in it could be recomputed or tied to another"
                          : "no rule found the figures that it needs";
  throw InputError(
      name,
      fmt::format("nothing could be checked: {}. `ratecheck inspect` shows what was read", cause));
}

}  // namespace

SourceFile read_source(const std::filesystem::path& file) {
  if (std::filesystem::is_directory(file))
    throw InputError(file.string(), "is a folder, not a file");
  return {file.string(), read_bytes({file, file.string()}, ReadBudget({}))};
}

std::unique_ptr<const Review> review_documents(std::vector<Document> documents,
                                               const std::string& name, const Packs& packs,
                                               std::span<const AssumptionRequest> assumptions,
                                               double materiality, ManualRequest rating) {
  std::vector<AssumptionRequest> requests;
  for (const Manifest::Assumption& assumed : manifest_of(documents).assumptions)
    requests.push_back({assumed.name, assumed.coverage, assumed.value, assumed.where});
  requests.insert(requests.end(), assumptions.begin(), assumptions.end());
  auto review = std::make_unique<const Review>(std::move(documents), packs, requests, materiality,
                                               std::move(rating));
  refuse_if_unchecked(*review, name);
  return review;
}

std::unique_ptr<const Review> review_submission(const std::vector<std::filesystem::path>& paths,
                                                const Packs& packs,
                                                std::span<const std::string> assumptions,
                                                const ReadOptions& reading, double materiality,
                                                ManualRequest rating) try {
  std::vector<Document> documents =
      read_filing(paths, reading.limits, reading.submission, reading.watcher);
  std::vector<AssumptionRequest> requests;
  for (const std::string& text : assumptions) requests.push_back(parse_assumption(text));
  return review_documents(std::move(documents), names_of(paths), packs, requests, materiality,
                          std::move(rating));
} catch (const std::bad_alloc&) {
  throw InputError(names_of(paths), kOutOfMemory);
}

void refuse_to_overwrite(const std::filesystem::path& output,
                         const std::vector<std::filesystem::path>& inputs, std::string_view flag) {
  if (!std::filesystem::exists(output)) return;
  for (const auto& input : inputs) {
    if (!std::filesystem::exists(input)) continue;
    for (const auto& file :
         std::filesystem::is_directory(input) ? files_of({input}) : std::vector{input}) {
      if (std::filesystem::equivalent(file, output))
        throw InputError(output.string(),
                         fmt::format("is one of the inputs; give {} another name", flag));
    }
  }
}

}  // namespace ratecheck
