// The indicated rate and rate change.
#pragma once

#include "figure/term.h"

namespace ratecheck {

// The shares of premium that do not go to losses and fixed expenses.
struct Provisions {
  Term variable_expense;
  Term profit;
};

Term permissible_loss_ratio(const Provisions& provisions);

// The pure premium method: the indicated premium for each exposure.
Term indicated_rate(const Term& pure_premium, const Term& fixed_expense,
                    const Provisions& provisions);

// The loss ratio method.
Term indicated_change(const Term& loss_ratio, const Term& fixed_expense_ratio,
                      const Provisions& provisions);

Term loss_cost_multiplier(const Term& modification, const Term& expected_loss_ratio);

}  // namespace ratecheck
