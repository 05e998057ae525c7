#include "review/docket.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <set>

#include "assess/wording.h"
#include "figure/characters.h"
#include "figure/strings.h"

namespace ratecheck {
namespace {

// The value as shown, without the marks that differ between a workbook and a printout.
std::string shown_value(const std::string& text) {
  if (const auto number = parse_number(text)) return fmt::format("{:.12g}", number->value + 0.0);
  const auto date = parse_date(text);
  return date ? date->iso() : text;
}

bool has_figure(std::string_view text, std::string_view figure) {
  return figure.empty() || find_figure(text, figure) != kNpos;
}

// A finding's ids come from its table's titles and labels, which a later release may read better.
// It is then known by its wording, if that gives all its figures and no others.
bool is_worded_as(const Finding& finding, const Figures& figures, const std::string& rule,
                  const std::string& text) {
  const auto comparisons = [](std::string_view words) { return split(words, " against ").size(); };
  const auto is_given = [&](const Fault& fault) {
    const Sides sides = sides_of(fault, figures);
    return has_figure(text, sides.filed) && has_figure(text, sides.recomputed);
  };
  const auto is_cited = [&](const Citation& citation) {
    return citation.role != Citation::Role::disputed ||
           has_figure(text, figures[citation.figure].cell.text);
  };
  return figures[finding.faults[0].suspect].field->is_loose() && finding.rule->goes_by(rule) &&
         comparisons(text) == comparisons(describe_problem(finding.faults, figures)) &&
         std::ranges::all_of(finding.faults, is_given) &&
         std::ranges::all_of(finding.citations, is_cited);
}

class Matcher {
 public:
  Matcher(const Review& review, const Finding& finding, Standing& standing)
      : review_(review), finding_(finding), standing_(standing) {}

  // Adds the ids of the answers that are this finding's to `matched`.
  void apply(std::span<const Answer> answers, std::set<std::string>& matched) const {
    std::vector<std::string> current;
    std::vector<std::string> earlier;
    for (const Answer& answer : answers) {
      const bool by_wording = is_mine_by_wording(answer.id, answer.rule, answer.finding);
      if (!goes_by(answer.id) && !by_wording) continue;
      matched.insert(answer.id);
      const bool same =
          by_wording ||
          (answer.figures.empty()
               ? answer.finding.starts_with(describe_problem(finding_.faults, review_.figures()))
               : answer.figures == standing_.figures_id);
      auto& texts = same && !answer.reopened ? current : earlier;
      if (std::ranges::count(texts, answer.text) == 0) texts.push_back(answer.text);
    }
    if (current.empty() && earlier.empty()) return;
    standing_.reply = current.empty() ? Standing::Reply::reopened : Standing::Reply::accepted;
    standing_.answer = fmt::to_string(fmt::join(current.empty() ? earlier : current, "\n"));
  }

  void apply(const Baseline& baseline, std::set<std::string>& matched) const {
    standing_.since = Standing::Since::added;
    for (const auto& [id, known] : baseline) {
      const bool by_wording = is_mine_by_wording(id, known.rule, known.message);
      if (!goes_by(id) && !by_wording) continue;
      matched.insert(id);
      const bool same = by_wording || (known.figures.empty()
                                           ? known.filed_text == finding_.filed_text &&
                                                 known.recomputed_text == finding_.recomputed_text
                                           : known.figures == standing_.figures_id);
      standing_.since = same ? Standing::Since::unchanged : Standing::Since::changed;
      if (same) return;
    }
  }

 private:
  // What is left of a finding with several places keeps its answer, for another look.
  bool goes_by(const std::string& id) const {
    return id == finding_.id || (!id.empty() && id == finding_.cause_id &&
                                 std::ranges::count(review_.findings, id, &Finding::cause_id) == 1);
  }

  // An id that another finding still has is that other's.
  bool is_mine_by_wording(const std::string& id, const std::string& rule,
                          const std::string& text) const {
    return is_worded_as(finding_, review_.figures(), rule, text) &&
           (id == finding_.id || std::ranges::count(review_.findings, id, &Finding::id) == 0);
  }

  const Review& review_;
  const Finding& finding_;
  Standing& standing_;
};

// A finding with several places may have been answered, or be in the baseline, place by place.
void take_from_parts(std::span<const Standing> parts, Standing& whole) {
  std::vector<std::string> texts;
  for (const Standing& part : parts) {
    if (!part.answer.empty() && std::ranges::count(texts, part.answer) == 0)
      texts.push_back(part.answer);
  }
  const auto all = [&](auto member, auto value) {
    return std::ranges::count(parts, value, member) == std::ssize(parts);
  };
  if (whole.reply == Standing::Reply::open && !texts.empty()) {
    whole.reply = all(&Standing::reply, Standing::Reply::accepted) ? Standing::Reply::accepted
                                                                   : Standing::Reply::reopened;
    whole.answer = fmt::to_string(fmt::join(texts, "\n"));
  }
  if (whole.since == Standing::Since::added && !all(&Standing::since, Standing::Since::added))
    whole.since = all(&Standing::since, Standing::Since::unchanged) ? Standing::Since::unchanged
                                                                    : Standing::Since::changed;
}

}  // namespace

std::string figures_id_of(const Finding& finding, const Figures& figures) {
  std::multiset<std::string> values;
  for (const Citation& citation : finding.citations) {
    const Figure& figure = figures[citation.figure];
    values.insert(fmt::format("{} {}", figure.describe(), shown_value(figure.cell.text)));
  }
  for (const Fault& fault : finding.faults)
    values.insert(shown_value(sides_of(fault, figures).recomputed));
  // The letter keeps a spreadsheet from taking it for a number.
  return fmt::format("f{}", id_of(fmt::to_string(fmt::join(values, "\n"))));
}

std::string_view name_of(Standing::Reply reply) {
  return std::array{"open", "accepted", "reopened"}[static_cast<std::size_t>(reply)];
}

std::string_view name_of(Standing::Since since) {
  return std::array{"", "new", "changed", "unchanged"}[static_cast<std::size_t>(since)];
}

Docket::Docket(const Review& review, std::optional<Severity> fail_on, std::vector<Answer> answers,
               const std::optional<Baseline>& baseline)
    : review(review), fail_on(fail_on), answers(std::move(answers)) {
  std::set<std::string> answered;
  std::set<std::string> in_baseline;
  const auto standing_of = [&](const Finding& finding) {
    Standing standing{figures_id_of(finding, review.figures())};
    const Matcher matcher(review, finding, standing);
    matcher.apply(this->answers, answered);
    if (baseline) matcher.apply(*baseline, in_baseline);
    return standing;
  };
  for (const Finding& finding : review.findings) {
    std::vector<Standing> parts;
    std::ranges::transform(finding.parts, std::back_inserter(parts), standing_of);
    take_from_parts(parts, standings.emplace_back(standing_of(finding)));
  }
  std::set<std::pair<std::string, std::string>> listed;
  for (const Answer& answer : this->answers) {
    if (!answered.contains(answer.id) && listed.emplace(answer.id, answer.text).second)
      unmatched.push_back(answer);
  }
  if (baseline) gone_since_baseline = baseline->size() - in_baseline.size();
}

const Standing& Docket::of(const Finding& finding) const {
  return standings[static_cast<std::size_t>(&finding - review.findings.data())];
}

bool Docket::fails(const Finding& finding) const {
  return fail_on && finding.severity >= *fail_on && !of(finding).excused();
}

bool Docket::has_failed() const {
  return failing() > 0 || std::ranges::any_of(review.documents, &Document::may_hold_exhibits) ||
         (requires_full && !review.verdict.is_full());
}

std::size_t Docket::failing() const {
  return static_cast<std::size_t>(std::ranges::count_if(
      review.findings, [&](const Finding& finding) { return fails(finding); }));
}

std::size_t Docket::count(Standing::Reply reply) const {
  return static_cast<std::size_t>(std::ranges::count(standings, reply, &Standing::reply));
}

std::size_t Docket::count(Standing::Since since) const {
  return static_cast<std::size_t>(std::ranges::count(standings, since, &Standing::since));
}

}  // namespace ratecheck
