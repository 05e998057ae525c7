// The term of the policies, as the words around an exhibit state it.
#pragma once

#include <optional>

#include "table/table.h"

namespace ratecheck {

// In months. There is none where the words name several terms.
std::optional<int> policy_term_near(const Table& table);

}  // namespace ratecheck
