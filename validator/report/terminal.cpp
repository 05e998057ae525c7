#include "report/terminal.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <utility>

#include "assess/wording.h"
#include "report/text.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostConsequences = 3;
constexpr std::size_t kMostGaps = 12;

std::string paragraphs(const std::vector<std::string>& texts) {
  std::string result;
  for (const std::string& text : texts) result += paragraph(text);
  return result;
}

std::string aside(const std::string& text) {
  return "    " + wrapped(printable(text), kLineWidth - 4, "      ") + "\n";
}

std::string headline(const Finding& finding, const Figures& figures, Terminal terminal) {
  const std::string where = printable(figures[finding.citations[0].figure].location().where());
  const std::string severity = fmt::format("{}:", name_of(finding.severity));
  std::string text = paragraph(
      fmt::format("{}: {} {} [{}]", where, severity, finding.message(), finding.rule->id));
  // Colour goes on after wrapping, since it takes up no room.
  const Ink ink =
      std::array{Ink::cyan, Ink::yellow, Ink::red}[static_cast<std::size_t>(finding.severity)];
  if (const auto at = text.find(severity, where.size()); at != std::string::npos)
    text.replace(at, severity.size(), inked(severity, ink, terminal));
  return text;
}

std::string finding_text(const Finding& finding, const Docket& docket, Terminal terminal) {
  std::string text = headline(finding, docket.review.figures(), terminal);
  const std::size_t count = finding.consequences.size();
  for (std::size_t i = 0; i < std::min(count, kMostConsequences); ++i)
    text += aside("Hence: " + finding.consequences[i]);
  if (count > kMostConsequences)
    text += aside(fmt::format("And {} more.", count - kMostConsequences));
  if (const std::string standing = standing_text(docket.of(finding)); !standing.empty())
    text += aside(standing);
  return text + "\n";
}

TextTable range_table() {
  constexpr std::size_t kSpanWidth = 16;
  return TextTable({"Coverage", "Proposed", "Filed range", "Corrected range", "Verdict"},
                   kSpanWidth);
}

void add_range(TextTable& table, const std::string& name, const RateRange& range) {
  table.add({name, percent(range.proposed.value()), span_of(range.filed_min, range.filed_max),
             span_of(range.min, range.max), verdict_of(range)},
            range.in_range ? Ink::green : Ink::red);
}

std::string bridge_text(const Indication& indication, const Figures& figures) {
  const char* name = indication.unit == Indication::Unit::maximum_change ? "maximum" : "indication";
  std::string text = fmt::format("{}\n  {:>7}  Filed {}\n", printable(indication.coverage),
                                 value_text(indication, indication.filed.value()), name);
  for (const BridgeStep& step : indication.bridge) {
    text += fmt::format("  {:>6}   {}\n", move_text(indication.unit, step.move),
                        printable(label_of(step, indication, figures)));
  }
  return text + fmt::format("  {:>7}  {}, as assumed\n\n",
                            value_text(indication, indication.corrected), capitalized(name));
}

std::string ranges_text(const Review& review, Terminal terminal) {
  TextTable table = range_table();
  std::string caveats;
  for (const RateRange& range : review.ranges) {
    add_range(table, range.coverage, range);
    const std::string caveat = caveat_of(range, review.figures());
    if (!caveat.empty()) caveats += paragraph(range.coverage + ". " + caveat);
  }
  return table.text(terminal) + caveats;
}

std::string indication_table(std::span<const Indication> indications, Terminal terminal) {
  TextTable table({"Indication", "Filed", "Corrected", "Proposed", "Verdict"});
  for (const Indication& indication : indications) {
    const bool is_open = !indication.corrected || indication.assumed;
    table.add({indication.coverage, value_text(indication, indication.filed),
               value_text(indication, indication.corrected),
               value_text(indication, indication.proposed), standing_of(indication)},
              is_open             ? Ink::yellow
              : holds(indication) ? Ink::green
                                  : Ink::red);
  }
  return table.text(terminal);
}

std::string indications_text(const Review& review, Terminal terminal) {
  if (review.indications.empty()) return "";
  std::string text = review.ranges.empty() ? indication_table(review.indications, terminal)
                                           : ranges_text(review, terminal);
  text += paragraphs(caveats_of(review.indications)) + "\n";
  // Without assumptions, each finding says what it moves.
  for (const Indication& indication : review.indications) {
    if (indication.assumed) text += bridge_text(indication, review.figures());
  }
  return text;
}

std::string opening_text(const Review& review, Terminal terminal) {
  std::vector<std::string> about = particulars_of(review);
  about.push_back(fmt::format("Packs: {}", fmt::join(review.packs_run(), ", ")));
  return inked(paragraph(opening_of(review)), review.verdict.is_full() ? Ink::bold : Ink::yellow,
               terminal) +
         paragraph(reach_of(review)) + paragraph(fmt::format("{}.", fmt::join(about, "; "))) + "\n";
}

std::string gaps_text(const std::vector<std::string>& gaps) {
  if (gaps.empty()) return "";
  std::string text = "Not reached:\n";
  for (const std::string& gap : std::span(gaps).first(std::min(gaps.size(), kMostGaps)))
    text += paragraph("- " + gap);
  if (gaps.size() > kMostGaps)
    text += fmt::format("- And {} more, which the workbook and the JSON list.\n",
                        gaps.size() - kMostGaps);
  return text + "\n";
}

std::string coverage_text(const Review& review) {
  const std::string text =
      paragraphs(set_aside_texts(review.documents)) + gaps_text(review.verdict.gaps);
  const auto read =
      std::ranges::count_if(review.documents, [](const Document& file) { return file.bytes > 0; });
  return text +
         fmt::format("{}{}. Checked {} in {}.\nRules: {}. The workbook and the JSON say why.\n",
                     tally_of(review), review.verdict.is_full() ? "" : " in a partial review",
                     checked_of(review), counted(static_cast<std::size_t>(read), "file"),
                     rule_tally_of(review));
}

std::string changed_figures_text(const Difference& difference, Terminal terminal) {
  const auto shown = [](const Figure& figure) {
    return figure.is_blank() ? "blank" : figure.cell.text;
  };
  std::string text;
  std::string exhibit;
  for (const Change<Figure>& change : difference.changed) {
    const Figure& figure = *change.after;
    const std::string coverage = figure.coverage();
    const std::string heading = fmt::format("Changed in {}{}{}", figure.field->exhibit,
                                            coverage.empty() ? "" : ": ", coverage);
    if (heading != std::exchange(exhibit, heading))
      text += fmt::format("{}{}\n", text.empty() ? "" : "\n",
                          inked(printable(heading), Ink::bold, terminal));
    text += printable(fmt::format("  {}: {}: {} -> {}", figure.location().where(),
                                  figure.describe(), shown(*change.before), shown(figure))) +
            "\n";
  }
  return text.empty() ? text : text + "\n";
}

}  // namespace

std::string text_report(const Docket& docket, Terminal terminal) {
  const Review& review = docket.review;
  std::string text = opening_text(review, terminal) + indications_text(review, terminal);
  std::size_t left_out = 0;
  for (const Finding& finding : review.findings) {
    if (finding.is_immaterial && !terminal.lists_all) {
      ++left_out;
    } else {
      text += finding_text(finding, docket, terminal);
    }
  }
  if (left_out > 0) {
    text +=
        paragraph(fmt::format(
            "Not shown: {} about selections, with an effect under {:g} points. --all prints them.",
            counted(left_out, "note"), review.materiality * 100)) +
        "\n";
  }
  for (const Answer& answer : docket.unmatched) text += paragraph(unmatched_text(answer)) + "\n";
  return text + paragraphs(notices_of(docket)) + coverage_text(review);
}

std::string text_difference(const Difference& difference, Terminal terminal) {
  std::string text = changed_figures_text(difference, terminal);
  std::string_view heading;
  for (const FindingChange& change : difference.findings) {
    if (std::exchange(heading, heading_of(change.status)) != heading_of(change.status)) {
      text += inked(fmt::format("{} ({})", heading, difference.count(change.status)), Ink::bold,
                    terminal) +
              "\n\n";
    }
    const Review& review = change.after != nullptr ? difference.after : difference.before;
    text += headline(change.latest(), review.figures(), terminal);
    if (change.status == FindingChange::Status::changed)
      text += aside("It was: " + change.before->problem);
    text += "\n";
  }
  TextTable table = range_table();
  for (const auto& [before, after] : difference.ranges) {
    if (before != nullptr) add_range(table, before->coverage + ", old", *before);
    if (after != nullptr) add_range(table, after->coverage + ", new", *after);
  }
  if (!difference.ranges.empty()) text += table.text(terminal) + "\n";
  return text + paragraphs(notices_of(difference)) + paragraph(tally_of(difference));
}

std::string text_index(std::span<const IndexEntry> entries, const RuleBook& book,
                       Terminal terminal) {
  TextTable table({"Filing", "Errors", "Warnings", "Checked", "Verdict"});
  std::vector<std::string> problems;
  for (const IndexEntry& entry : entries) {
    const bool read = entry.problem.empty();
    const auto count = [&](std::size_t number) { return read ? std::to_string(number) : ""; };
    const Ink ink = entry.has_failed()                     ? Ink::red
                    : entry.warnings > 0 || !entry.is_full ? Ink::yellow
                                                           : Ink::green;
    table.add({entry.filing, count(entry.errors), count(entry.warnings), count(entry.checked),
               entry.verdict_in_full()},
              ink);
    if (!read)
      problems.push_back(fmt::format("{} was not reviewed: {}", entry.filing, entry.problem));
  }
  return table.text(terminal) + "\n" + paragraphs(problems) + paragraphs(notices_of(book)) +
         fmt::format("Reviewed {} of {}.\n", entries.size() - problems.size(),
                     counted(entries.size(), "filing"));
}

}  // namespace ratecheck
