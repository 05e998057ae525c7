#include "read/bundle/versions.h"

#include <re2/re2.h>

#include <algorithm>
#include <map>
#include <span>

#include "read/characters.h"

namespace ratecheck::bundle {
namespace {

// Versions of one document share most of their labels, and many of their figures. The same form
// filled in for another line or company shares only the labels.
constexpr double kLeastSharedLabels = 0.5;
constexpr double kLeastSharedFigures = 0.3;
constexpr std::size_t kFewestTellingFigures = 10;
constexpr std::size_t kRowsOfATitleBlock = 8;
constexpr std::size_t kRowsOfContents = 40;
constexpr std::size_t kFewestGarbledDates = 3;

template <typename Set>
std::size_t count_shared(const Set& a, const Set& b) {
  return static_cast<std::size_t>(
      std::ranges::count_if(a, [&](const auto& item) { return b.contains(item); }));
}

// Of the smaller set, since an amendment may hold only the pages that changed.
template <typename Set>
double share_in_common(const Set& a, const Set& b) {
  const std::size_t smaller = std::max<std::size_t>(1, std::min(a.size(), b.size()));
  return static_cast<double>(count_shared(a, b)) / static_cast<double>(smaller);
}

std::vector<Date> dates_within(const std::string& text) {
  constexpr std::ptrdiff_t kFewestDigits = 4;
  if (std::ranges::count_if(text, is_digit) < kFewestDigits) return {};
  static const RE2 kSpelling(
      R"((?:^|[^\d/])(\d{1,2}/\d{1,2}/(?:\d{4}|\d\d)|\d{4}-\d\d-\d\d|[A-Z][a-z]+ \d\d?(?:st|nd|rd|th)?, \d{4})\b)");
  static const RE2 kOrdinal(R"((\d)(?:st|nd|rd|th))");
  std::vector<Date> dates;
  re2::StringPiece rest(text);
  for (std::string found; RE2::FindAndConsume(&rest, kSpelling, &found);) {
    RE2::Replace(&found, kOrdinal, "\\1");
    if (const auto date = parse_date(found)) dates.push_back(*date);
  }
  return dates;
}

std::optional<Date> date_of_completion(const Part& part) {
  static const RE2 kLabel(
      R"((?i)(?:^|completed by.*)date(?: (?:submitted|completed|prepared|revised))? ?:(.*))");
  for (const Place& place :
       std::span(part.rows).first(std::min(part.rows.size(), kRowsOfATitleBlock))) {
    std::string text = place.row->text();
    const bool alone =
        part.kind == Kind::memorandum && text.size() <= std::size("September 30th, 2019");
    if (!alone && !RE2::PartialMatch(place.row->text(), kLabel, &text)) continue;
    if (const auto dates = dates_within(text); !dates.empty()) return dates[0];
  }
  return std::nullopt;
}

std::map<std::string, std::string> subject_of(const Part& part) {
  static const RE2 kSubject(
      R"(^(program|product|company|insurer|state|line|form|policy form|coverage)(?: name| of business| of insurance)? ?: *(\pL.*))");
  std::map<std::string, std::string> about;
  for (const Place& place :
       std::span(part.rows).first(std::min(part.rows.size(), 2 * kRowsOfATitleBlock))) {
    std::string label;
    std::string value;
    if (place.row->cells.size() <= 2 &&
        RE2::FullMatch(lower_case(place.row->text()), kSubject, &label, &value))
      about.emplace(label, value);
  }
  return about;
}

// A name may be spelt out in one version and shortened in another.
bool are_for_other_programs(const Version& a, const Version& b) {
  return std::ranges::any_of(a.about, [&](const auto& said) {
    const auto other = b.about.find(said.first);
    return other != b.about.end() && !other->second.starts_with(said.second) &&
           !said.second.starts_with(other->second);
  });
}

// As text, a redline has the struck and the new digits of a date side by side: 4012/1/20198.
bool is_marked_up(const Part& part) {
  static const RE2 kGarbled(R"(\d{3} ?/ ?\d\d? ?/ ?\d{3}|\d/\d\d?/\d{5})");
  const auto rows = std::span(part.rows).first(std::min(part.rows.size(), kRowsOfContents));
  return static_cast<std::size_t>(std::ranges::count_if(rows, [](const Place& place) {
           return RE2::PartialMatch(place.row->text(), kGarbled);
         })) >= kFewestGarbledDates;
}

// Its contents serve only to compare it with others of its kind.
Version version_of(const Part& part, bool has_kin) {
  Version version{.part = &part,
                  .about = subject_of(part),
                  .submitted = date_of_completion(part),
                  .marked_up = is_marked_up(part)};
  version.dated = version.submitted.has_value();
  if (!has_kin && !part.in_bundle) return version;
  for (const Place& place : part.rows) {
    for (const Cell& cell : place.row->cells) {
      Contents& contents = version.contents;
      if (cell.kind == CellKind::date) contents.dates.insert(cell.date);
      // As shown, so that a workbook's figures are those of its printout.
      if (const auto shown = parse_number(cell.text)) {
        contents.figures.insert(shown->value);
      } else if (cell.kind == CellKind::text) {
        contents.labels.insert(lower_case(cell.text));
        for (const Date date : dates_within(cell.text)) contents.dates.insert(date);
      }
    }
  }
  return version;
}

bool are_versions(const Version& a, const Version& b) {
  if (a.part->kind != b.part->kind || are_for_other_programs(a, b)) return false;
  const bool few =
      std::min(a.contents.figures.size(), b.contents.figures.size()) < kFewestTellingFigures;
  return share_in_common(a.contents.labels, b.contents.labels) >= kLeastSharedLabels &&
         (few || share_in_common(a.contents.figures, b.contents.figures) >= kLeastSharedFigures);
}

void find_own_contents(Versions& versions) {
  for (Version& version : versions) {
    const auto own_of = [&](auto member) {
      auto own = version.contents.*member;
      std::erase_if(own, [&](const auto& item) {
        return std::ranges::all_of(versions, [&](const Version& other) {
          return other.marked_up || (other.contents.*member).contains(item);
        });
      });
      return own;
    };
    version.own = {{}, own_of(&Contents::figures), own_of(&Contents::dates)};
  }
}

// What changed in a submission, such as its effective date or its trend factors, shows in several
// of its documents. The evidence must be clear, since a wrong guess would review stale figures.
template <typename Member>
std::optional<Date> submission_sharing(const Version& version, Member member,
                                       const std::map<Date, Contents>& submissions) {
  std::vector<std::pair<std::size_t, Date>> scores;
  scores.reserve(submissions.size());
  for (const auto& [date, contents] : submissions) {
    scores.emplace_back(count_shared(version.own.*member, contents.*member), date);
  }
  std::ranges::sort(scores, std::greater{});
  if (scores.size() < 2 || scores[0].first <= 2 * scores[1].first) return std::nullopt;
  return scores[0].second;
}

void date_the_undated(std::vector<Versions>& groups) {
  std::map<Date, Contents> submissions;
  for (const Versions& versions : groups) {
    for (const Version& version : versions) {
      if (!version.submitted || versions.size() < 2) continue;
      Contents& contents = submissions[*version.submitted];
      contents.figures.insert(version.own.figures.begin(), version.own.figures.end());
      contents.dates.insert(version.own.dates.begin(), version.own.dates.end());
    }
  }
  for (Versions& versions : groups) {
    for (Version& version : versions) {
      if (version.dated || version.marked_up || !version.part->in_bundle) continue;
      version.submitted = submission_sharing(version, &Contents::dates, submissions);
      // A manual has figures enough to share some with anything.
      if (version.submitted || version.part->kind == Kind::manual) continue;
      version.submitted = submission_sharing(version, &Contents::figures, submissions);
    }
  }
}

}  // namespace

std::vector<Versions> versions_among(const std::vector<Part>& parts) {
  std::vector<Version> all;
  for (const Part& part : parts) {
    if (part.kind < Kind::cover_page_form) continue;
    all.push_back(version_of(part, std::ranges::count(parts, part.kind, &Part::kind) > 1));
  }
  std::vector<Versions> groups;
  for (Version& version : all) {
    const auto group = std::ranges::find_if(groups, [&](const Versions& known) {
      return std::ranges::any_of(known, [&](const Version& v) { return are_versions(v, version); });
    });
    (group == groups.end() ? groups.emplace_back() : *group).push_back(std::move(version));
  }
  for (Versions& versions : groups) find_own_contents(versions);
  date_the_undated(groups);
  return groups;
}

}  // namespace ratecheck::bundle
