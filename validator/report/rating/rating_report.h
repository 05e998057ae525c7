// What `rate` prints, and what a review says of a manual and a book.
#pragma once

#include <string>
#include <vector>

#include "rating/book/impact.h"
#include "rating/manual/changes.h"
#include "report/json_values.h"

namespace ratecheck {

// "+4.2%", or "-" where there is none.
std::string change_text(std::optional<double> change);
// What was compared with what, and how much differs.
std::string tally_of(const ManualChanges& changes, const Editions& editions);
// How many risks were rated, and what they pay.
std::string tally_of(const Impact& impact);
// What a reader should confirm, such as a key that was given a column of another name.
std::vector<std::string> notices_of(const Impact& impact, const Editions& editions);
std::string risk_text(const RatedRisk& risk);

std::string text_impact(const Impact& impact, const Editions& editions);
std::string text_changes(const ManualChanges& changes, const Editions& editions);
std::string text_tables(const Manual& manual);

Json impact_as_json(const Impact& impact);
Json changes_as_json(const ManualChanges& changes, const Editions& editions);
Json tables_as_json(const Manual& manual);

// Each line ends with its line break.
std::string csv_heading(const std::vector<std::string>& headings, const Impact& impact);
void append_csv_row(std::string& text, std::size_t columns, const RatedRow& rated,
                    const Impact& impact);
std::string csv_changes(const ManualChanges& changes);
std::string csv_tables(const Manual& manual);

}  // namespace ratecheck
