#include "read/bundle.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>
#include <unordered_set>
#include <utility>

#include "document/input_error.h"
#include "document/parallel.h"
#include "read/bundle/versions.h"
#include "read/characters.h"

namespace ratecheck {
namespace {

using bundle::Kind;
using bundle::Version;
using bundle::Versions;

std::string where_is(const bundle::Part& part) {
  const Location location = locate(part.rows[0], "");
  return part.in_bundle ? location.where() : location.file;
}

std::vector<Page> pages_of(const bundle::Part& part) {
  std::vector<Page> pages;
  for (const Page* last = nullptr; const Place& place : part.rows) {
    if (std::exchange(last, place.page) != place.page)
      pages.push_back({.sheet = place.page->sheet, .number = place.page->number});
    pages.back().rows.push_back(*place.row);
  }
  return pages;
}

class PartChooser {
 public:
  explicit PartChooser(std::optional<Date> day) : day_(day) {}

  void set_aside(const bundle::Part& part, std::string reason, bool superseded = false,
                 std::optional<Date> submitted = {}) {
    const Location start = part.in_bundle ? locate(part.rows[0], "") : Location{};
    parts_[part.rows[0]] = {part.title, std::move(reason), submitted ? submitted->iso() : "",
                            superseded, start.page,        start.line};
    for (const Place& place : part.rows) rows_.insert(place.row);
    if (superseded && part.kind == Kind::manual) parts_[part.rows[0]].manual = pages_of(part);
  }

  void note_manual(const bundle::Part& part) {
    for (const Place& place : part.rows) manual_rows_.insert(place.row);
  }

  // Versions that nothing puts in order all stay, and the rules then compare them.
  void choose(const Versions& versions) {
    const bool any_clean = !std::ranges::all_of(versions, &Version::marked_up);
    const bool by_submission = std::ranges::any_of(
        versions, [](const Version& version) { return version.submitted.has_value(); });
    const auto order = [&](const Version& version) -> std::optional<Date> {
      if (by_submission || day_ || !version.part->in_bundle) return version.submitted;
      if (version.contents.dates.empty() || version.marked_up) return std::nullopt;
      return *version.contents.dates.rbegin();
    };
    const Version* chosen = nullptr;
    for (const Version& version : versions) {
      if (is_later(version) || (version.marked_up && any_clean) || !order(version)) continue;
      if (chosen == nullptr || order(version) > order(*chosen)) chosen = &version;
    }
    for (const Version& version : versions) {
      if (version.marked_up && any_clean) {
        set_aside(*version.part,
                  "a marked-up copy, whose struck figures cannot be told from the new");
      } else if (is_later(version)) {
        set_aside(*version.part, fmt::format("{}, after the submission chosen", dating_of(version)),
                  false, version.submitted);
      } else if (chosen != nullptr && order(version) && order(version) < order(*chosen)) {
        set_aside(*version.part,
                  fmt::format("{}; superseded by {}", dating_of(version), where_is(*chosen->part)),
                  true, version.submitted);
      }
    }
  }

  void apply(std::vector<Document>& documents) {
    for (Document& document : documents) {
      for (const auto& [place, part] : parts_) {
        if (place.document == &document) document.set_aside.push_back(part);
      }
      if (document.set_aside.empty() && manual_rows_.empty()) continue;
      for (Page& page : document.pages) {
        std::vector<Row> kept;
        for (Row& row : page.rows) {
          row.in_manual = manual_rows_.contains(&row);
          if (!rows_.contains(&row)) kept.push_back(std::move(row));
        }
        page.rows = std::move(kept);
      }
    }
  }

 private:
  bool is_later(const Version& version) const { return day_ && version.submitted > day_; }

  static std::string dating_of(const Version& version) {
    if (!version.submitted) return "its dates are the earlier";
    return (version.dated ? "dated " : "its figures and dates go with the submission of ") +
           version.submitted->iso();
  }

  std::optional<Date> day_;
  std::map<Place, SetAside> parts_;
  std::unordered_set<const Row*> rows_;
  std::unordered_set<const Row*> manual_rows_;
};

// The percentages of the first company on a rate page or a disposition.
std::set<double> rate_changes_in(const bundle::Part& part) {
  std::set<double> changes;
  bool in_table = false;
  for (const Place& place : part.rows) {
    in_table = in_table || contains(lower_case(place.row->text()), "overall %");
    for (const Cell& cell : place.row->cells) {
      if (in_table && cell.number.style.percent) changes.insert(cell.number.value);
    }
    if (!changes.empty()) break;
  }
  return changes;
}

// SERFF's rate page keeps the first request, and the disposition has what was approved.
const bundle::Part* restatement_of(const bundle::Part& page,
                                   const std::vector<bundle::Part>& parts) {
  if (lower_case(page.title) != "rate information") return nullptr;
  for (const bundle::Part& part : parts) {
    if (lower_case(part.title) != "disposition" || part.rows[0].document != page.rows[0].document)
      continue;
    return std::ranges::includes(rate_changes_in(page), rate_changes_in(part)) ? nullptr : &part;
  }
  return nullptr;
}

void check_submission(const std::vector<Versions>& groups, Date day) {
  std::set<std::string> days;
  for (const Versions& versions : groups) {
    for (const Version& version : versions) {
      if (version.submitted) days.insert(version.submitted->iso());
    }
  }
  if (!days.empty() && *days.begin() <= day.iso()) return;
  throw InputError("--submission " + day.iso(),
                   days.empty() ? "no document of the filing says when it was submitted"
                                : fmt::format("nothing had been submitted by then. The documents "
                                              "are dated {}",
                                              fmt::join(days, ", ")));
}

}  // namespace

void set_aside_parts(std::vector<Document>& documents, std::optional<Date> submission) {
  std::vector<std::vector<bundle::Part>> by_document(documents.size());
  in_parallel(documents.size(),
              [&](std::size_t i) { by_document[i] = bundle::parts_of(documents[i]); });
  std::vector<bundle::Part> parts;
  for (auto& own : by_document) std::ranges::move(own, std::back_inserter(parts));
  PartChooser selection(submission);
  for (const bundle::Part& part : parts) {
    if (part.kind == Kind::letter) selection.set_aside(part, "correspondence");
    if (const bundle::Part* later = submission ? nullptr : restatement_of(part, parts)) {
      selection.set_aside(part, "superseded by the rate changes at " + where_is(*later), true);
    }
    if (part.kind == Kind::manual && part.in_bundle) selection.note_manual(part);
    if (part.kind == Kind::forms) selection.set_aside(part, "policy wording");
    if (part.kind == Kind::withdrawn)
      selection.set_aside(part, "SERFF lists them as replaced", true);
  }
  const std::vector<Versions> groups = bundle::versions_among(parts);
  if (submission) check_submission(groups, *submission);
  for (const Versions& versions : groups) selection.choose(versions);
  selection.apply(documents);
}

}  // namespace ratecheck
