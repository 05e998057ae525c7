#include "actuarial/indication.h"

namespace ratecheck {

Term permissible_loss_ratio(const Provisions& provisions) {
  return 1 - provisions.variable_expense - provisions.profit;
}

Term indicated_rate(const Term& pure_premium, const Term& fixed_expense,
                    const Provisions& provisions) {
  return (pure_premium + fixed_expense) / permissible_loss_ratio(provisions);
}

Term indicated_change(const Term& loss_ratio, const Term& fixed_expense_ratio,
                      const Provisions& provisions) {
  return indicated_rate(loss_ratio, fixed_expense_ratio, provisions) - 1;
}

Term loss_cost_multiplier(const Term& modification, const Term& expected_loss_ratio) {
  return modification / expected_loss_ratio;
}

}  // namespace ratecheck
