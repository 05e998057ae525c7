// Dates inside calculations. As in a spreadsheet, a date's value is its serial number.
#pragma once

#include "figure/date.h"
#include "figure/term.h"

namespace ratecheck {

Term date_term(Date date);
Date date_of(const Term& date);

Term add_months(const Term& date, int months);

// The date in years, by twelfths. Its bounds also hold the position by actual days, since filers
// count either way.
Term in_years(const Term& date);

// Bounded three days either way, which covers the day counts in use.
Term years_between(const Term& from, const Term& to);

}  // namespace ratecheck
