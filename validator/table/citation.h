// A label's or a footnote's statement that its figures come from another exhibit.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ratecheck {

// The exhibits that the text cites, as it names them: "Exhibit 5" for "From Exhibit 5", and "Loss
// Trend Exhibit - 1". A source outside the filing, such as "Company records", is none.
std::vector<std::string> exhibits_cited_in(std::string_view text);

// Whether a line of a label or a heading says nothing but where its figures come from.
bool is_only_citation(std::string_view line);

// Every exhibit that a text names by its number, whatever it says of it.
std::vector<std::string> exhibits_mentioned_in(std::string_view text);

}  // namespace ratecheck
