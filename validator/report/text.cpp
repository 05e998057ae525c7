#include "report/text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "assess/wording.h"
#include "report/rating/rating_report.h"

namespace ratecheck {
namespace {

// "exhibits.pdf:page 4, page 5"
std::string places_replaced_by(const Assumption& assumption, const Figures& figures) {
  std::string text;
  Location last;
  for (const auto& [id, value] : assumption.replacements) {
    const Location place = figures[id].location();
    if (text.empty() || place.file != last.file) {
      text += (text.empty() ? "" : "; ") + place.where();
    } else if (place.where() != last.where()) {
      text += "," + replaced(place.where(), place.file + ":", " ");
    }
    last = place;
  }
  return text;
}

}  // namespace

std::string percent(double fraction) {
  return format_number(fraction, {.decimals = 3, .percent = true});
}

std::string place_in(const Review& review, const Figure& figure) {
  const Location place = figure.location();
  const std::string where = place.where();
  const bool needs_file = review.documents.size() > 1 || place.line > 0 || where == place.file;
  return needs_file ? where : where.substr(place.file.size() + 1);
}

std::string span_of(const Term& min, const Term& max) {
  return fmt::format("{} to {}", percent(min.value()), percent(max.value()));
}

std::string verdict_of(const RateRange& range) {
  const std::string verdict = range.in_range                               ? "in range"
                              : range.proposed.value() > range.max.value() ? "above the maximum"
                                                                           : "below the minimum";
  return range.indication->assumed ? verdict + ", as assumed" : verdict;
}

std::string label_of(const BridgeStep& step, const Indication& indication, const Figures& figures) {
  const Assumption* assumption = step.assumption;
  const std::string& coverage =
      assumption != nullptr ? assumption->coverage : step.finding->coverage;
  std::string label =
      assumption != nullptr
          ? fmt::format("Assumed: {} of {}", assumption->selection->title, assumption->value_text)
          : "Corrected: " + figures[step.finding->faults.front().suspect].field->title;
  if (coverage.empty() || coverage == indication.coverage) return label;
  return fmt::format("{} ({})", label, coverage);
}

std::string value_text(const Indication& indication, const std::optional<Term>& value) {
  if (!value) return "-";
  return indication.unit == Indication::Unit::amount
             ? format_number(value->value(), {.decimals = 2, .grouped = true, .currency = true})
             : percent(value->value());
}

std::string move_text(IndicationUnit unit, double move) {
  return unit == IndicationUnit::amount ? fmt::format("{:+.2f}", move)
                                        : fmt::format("{:+.1f}", move * 100);
}

bool holds(const Indication& indication) {
  return value_text(indication, indication.filed) == value_text(indication, indication.corrected);
}

std::string standing_of(const Indication& indication) {
  if (!indication.is_traced) return "not traced";
  if (!indication.corrected) return "could not be corrected";
  const double filed = indication.filed.value();
  const double corrected = indication.corrected->value();
  if (indication.assumed) return "as assumed";
  if (holds(indication)) return "holds";
  return fmt::format("{} by {}{}", corrected > filed ? "understated" : "overstated",
                     move_text(indication.unit, corrected - filed).substr(1),
                     indication.unit == Indication::Unit::amount ? "" : " points");
}

std::vector<std::string> caveats_of(std::span<const Indication> indications) {
  std::vector<std::string> caveats;
  for (const Indication& indication : indications) {
    if (!indication.doubt.empty())
      caveats.push_back(fmt::format("{}. No corrected figure is given, since {}.",
                                    indication.coverage, indication.doubt));
    if (indication.with_selections_moved)
      caveats.push_back(fmt::format(
          "{}. The filer's selections are held. If they moved with the figures that they were "
          "chosen from, it would be {}.",
          indication.coverage, value_text(indication, *indication.with_selections_moved)));
  }
  return caveats;
}

std::vector<std::string> notices_of(const RuleBook& book) {
  std::vector<std::string> notices;
  for (const RuleSetting& setting : book.settings) {
    const std::string change = setting.severity
                                   ? fmt::format("changes {} from {} to {}", setting.rule,
                                                 name_of(setting.usual), name_of(*setting.severity))
                                   : "turns off " + setting.rule;
    notices.push_back(fmt::format("Configuration: {} {}.{}{}", setting.file, change,
                                  setting.reason.empty() ? "" : " Reason: ", setting.reason));
  }
  return notices;
}

std::vector<std::string> notices_of(const Docket& docket) {
  const Review& review = docket.review;
  std::vector<std::string> notices;
  for (const Assumption& assumption : review.assumptions) {
    const bool reaches = std::ranges::any_of(review.indications, [&](const Indication& indication) {
      return std::ranges::count(indication.bridge, &assumption, &BridgeStep::assumption) > 0;
    });
    std::string notice = fmt::format("Assumption: {}.", assumption.text());
    if (!assumption.selection->concept_id.empty())
      notice += fmt::format(" Replaced at {}.", places_replaced_by(assumption, review.figures()));
    if (const Grid* grid = review.facts[assumption.replacements[0].first].grid;
        grid != nullptr && assumption.selection->by_age)
      notice +=
          fmt::format(" Only one triangle of a coverage changes, such as \"{}\".", grid->name);
    if (!reaches)
      notice +=
          review.ranges.empty() ? " It reaches no indication." : " It reaches no permitted range.";
    notices.push_back(std::move(notice));
  }
  for (const Document& document : review.documents) {
    if (document.may_hold_exhibits)
      notices.push_back(
          fmt::format("The run fails because {} may hold exhibits and was not read. Mend it, or "
                      "leave it out with a manifest.",
                      document.file));
  }
  const ManualReview& manual = review.manual;
  if (manual.changes) notices.push_back(tally_of(*manual.changes, manual.editions));
  if (manual.impact) {
    notices.push_back(tally_of(*manual.impact));
    std::ranges::move(notices_of(*manual.impact, manual.editions), std::back_inserter(notices));
  }
  std::ranges::move(notices_of(review.packs.book()), std::back_inserter(notices));
  if (!docket.answers.empty()) {
    notices.push_back(fmt::format("Answers: {} accepted, {} reopened, {} whose finding is gone.",
                                  docket.count(Standing::Reply::accepted),
                                  docket.count(Standing::Reply::reopened),
                                  docket.unmatched.size()));
  }
  if (docket.gone_since_baseline) {
    notices.push_back(
        fmt::format("Against the baseline: {} new, {} changed, {} unchanged, {} gone.",
                    docket.count(Standing::Since::added), docket.count(Standing::Since::changed),
                    docket.count(Standing::Since::unchanged), *docket.gone_since_baseline));
  }
  return notices;
}

std::vector<std::string> notices_of(const Difference& difference) {
  std::vector<std::string> notices = notices_of(difference.after.packs.book());
  for (const Review* review : {&difference.before, &difference.after}) {
    for (const Assumption& assumption : review->assumptions) {
      notices.push_back(fmt::format("Assumption in the {} submission: {}.",
                                    review == &difference.before ? "old" : "new",
                                    assumption.text()));
    }
  }
  return notices;
}

std::string standing_text(const Standing& standing) {
  constexpr std::array kSince{"", "New since the baseline.",
                              "Its figures changed since the baseline.", "In the baseline."};
  std::string text = kSince[static_cast<std::size_t>(standing.since)];
  if (standing.reply == Standing::Reply::open) return text;
  if (!text.empty()) text += " ";
  return text +
         (standing.reply == Standing::Reply::accepted
              ? "Accepted, with the answer: "
              : "Reopened, since its figures changed after the answer: ") +
         standing.answer;
}

std::string unmatched_text(const Answer& answer) {
  return fmt::format("No longer raised: {}{}{} ({}) The answer was: {}", answer.coverage,
                     answer.coverage.empty() ? "" : ". ", answer.finding, answer.rule, answer.text);
}

std::vector<std::string> set_aside_texts(std::span<const Document> documents) {
  std::vector<std::string> texts;
  for (const Document& document : documents) {
    const auto& parts = document.set_aside;
    for (auto part = parts.begin(), end = part; part != parts.end(); part = end) {
      end = std::find_if(part, parts.end(), [&](const SetAside& other) {
        return &other != &*part &&
               (other.reason != part->reason || other.reason != "correspondence");
      });
      const auto more = static_cast<std::size_t>(end - part) - 1;
      texts.push_back(fmt::format("{}: set aside: {}{} ({})", locate(document, *part).where(),
                                  part->title.empty() ? "the file" : part->title,
                                  more > 0 ? fmt::format(", and {} more", more) : "",
                                  part->reason));
    }
  }
  return texts;
}

std::string_view heading_of(FindingChange::Status status) {
  return std::array{"Resolved", "No longer checked", "Remaining", "Remaining, with other figures",
                    "New"}[static_cast<std::size_t>(status)];
}

std::string tally_of(const Difference& difference) {
  using enum FindingChange::Status;
  const auto only_new = static_cast<std::size_t>(
      std::ranges::count(difference.unpaired, nullptr, &Change<Figure>::before));
  return fmt::format(
      "Findings: {} resolved, {} no longer checked, {} remaining, {} remaining with other figures, "
      "{} new. Of {} recognised in both, {} changed; {} are only in the old submission and {} only "
      "in the new.{}",
      difference.count(resolved), difference.count(unchecked), difference.count(unchanged),
      difference.count(changed), difference.count(added), counted(difference.compared, "figure"),
      difference.changed.size(), difference.unpaired.size() - only_new, only_new,
      difference.unmatched == 0
          ? ""
          : fmt::format(" In its other tables, {} could not be matched by title and labels.",
                        counted(difference.unmatched, "figure")));
}

std::string tally_of(const Review& review) {
  return fmt::format("{}, {}, {}", counted(review.count(Severity::error), "error"),
                     counted(review.count(Severity::warning), "warning"),
                     counted(review.count(Severity::note), "note"));
}

std::string opening_of(const Review& review) {
  const Verdict& verdict = review.verdict;
  if (!verdict.is_full()) return fmt::format("Partial review: {}.", verdict.shortfall);
  return verdict.has_indication
             ? "Full review: every indication was traced to its data, and every page was read."
             : "Full review of a manual, which has no indication: every page was read.";
}

std::string reach_of(const Review& review) {
  const Verdict& verdict = review.verdict;
  std::vector<std::string> others;
  const auto add = [&](std::size_t count, std::string_view what) {
    if (count > 0)
      others.push_back(
          fmt::format("{} {}", format_number(static_cast<double>(count), {.grouped = true}), what));
  };
  add(verdict.unreached, "derived and not reached");
  add(verdict.coarse, "recomputed too roughly to show a slip");
  add(verdict.given, "taken as filed, as data, rates, selections or labels");
  const std::string checked = fmt::format("Checked {}.", checked_of(review));
  return others.empty() ? checked
                        : fmt::format("{} The rest: {}.", checked, fmt::join(others, "; "));
}

std::vector<std::string> particulars_of(const Review& review) {
  std::vector<std::string> texts;
  texts.reserve(review.particulars.size());
  for (const auto& [label, text] : review.particulars)
    texts.push_back(fmt::format("{}: {}", label, text));
  return texts;
}

std::string checked_of(const Review& review) {
  return fmt::format("{} of {}",
                     format_number(static_cast<double>(review.checked.size()), {.grouped = true}),
                     counted(review.figure_count, "figure"));
}

std::string rule_tally_of(const Review& review) {
  using enum RuleStatus::Outcome;
  const auto ended = [&](RuleStatus::Outcome outcome) {
    return std::ranges::count(review.statuses, outcome, &RuleStatus::outcome);
  };
  const auto in_part = std::ranges::count_if(review.statuses, [](const RuleStatus& status) {
    return status.outcome != skipped && !status.reason.empty();
  });
  return fmt::format("{} passed, {} failed, {} skipped{}", ended(passed), ended(failed),
                     ended(skipped),
                     in_part > 0 ? fmt::format("; {} ran only in part", in_part) : "");
}

std::string caveat_of(const RateRange& range, const Figures& figures) {
  std::vector<std::string> titles;
  for (const FigureId id : range.unverified) {
    const std::string& title = figures[id].field->title;
    if (std::ranges::count(titles, title) == 0) titles.push_back(title);
  }
  if (titles.empty()) return "";
  return fmt::format("Taken as filed, for want of their support: {}.", fmt::join(titles, ", "));
}

}  // namespace ratecheck
