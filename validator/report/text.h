// Words and figures that every output shares.
#pragma once

#include <string>
#include <string_view>

#include "report/plain_text.h"
#include "review/difference.h"
#include "review/docket.h"

namespace ratecheck {

std::string percent(double fraction);

// "page 4", with its file's name if the filing has several.
std::string place_in(const Review& review, const Figure& figure);

// "-22.0% to 14.9%"
std::string span_of(const Term& min, const Term& max);

// "in range", "above the maximum" or "below the minimum", and whether that is "as assumed".
std::string verdict_of(const RateRange& range);

// "Correct the premium adjustment factor (Liability)", or "Assumed: …"
std::string label_of(const BridgeStep& step, const Indication& indication, const Figures& figures);

// A value of an indication, as a percentage or an amount, and a move in it, in points or that
// amount.
std::string value_text(const Indication& indication, const std::optional<Term>& value);
std::string move_text(IndicationUnit unit, double move);
// Whether it prints the same when corrected.
bool holds(const Indication& indication);
// "holds", "understated by 5.9 points", "not traced" and so on.
std::string standing_of(const Indication& indication);
// What a reader must know of a corrected value, or of its lack. Each starts with its coverage.
std::vector<std::string> caveats_of(std::span<const Indication> indications);

// What every output must own up to: assumptions, configured rules, answers and the baseline.
std::vector<std::string> notices_of(const Docket& docket);
std::vector<std::string> notices_of(const Difference& difference);
std::vector<std::string> notices_of(const RuleBook& book);

// A finding's answer and its place in the baseline, or nothing.
std::string standing_text(const Standing& standing);
std::string unmatched_text(const Answer& answer);

// A line for each part of the filing that was set aside, and one for a run of letters.
std::vector<std::string> set_aside_texts(std::span<const Document> documents);

// "Remaining, with other figures"
std::string_view heading_of(FindingChange::Status status);

// Two sentences: what became of the findings, and how many figures changed.
std::string tally_of(const Difference& difference);

// "2 errors, 1 warning, 0 notes"
std::string tally_of(const Review& review);

// What every report opens with: whether the review is full, and why not.
std::string opening_of(const Review& review);

// How many figures were checked, and what the others are.
std::string reach_of(const Review& review);

// "Company: …", "State: …" and so on.
std::vector<std::string> particulars_of(const Review& review);

// "2,988 of 4,977 figures"
std::string checked_of(const Review& review);

// "42 passed, 22 failed, 9 skipped; 4 ran only in part"
std::string rule_tally_of(const Review& review);

// What a range takes on trust, or nothing.
std::string caveat_of(const RateRange& range, const Figures& figures);

}  // namespace ratecheck
