// Reads the stubs of a table: each row's tag, label, period, group and role.
#pragma once

#include "table/draft.h"

namespace ratecheck {

// Fills in the rows, columns and places of `table`.
void lay_out(Draft draft, const Vocabulary& vocabulary, Table& table);

// Sets each line's period and role from its meaning.
void find_roles(Table& table);

}  // namespace ratecheck
