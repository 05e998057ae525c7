<rules format="1">
  <define name="fixed_ratio">named.fixed_expense else 0</define>
  <define name="variable_permissible">named.permissible_with_lae else named.permissible</define>
  <define name="has_provisions">exists(named.expense_and_profit) or exists(named.profit) and exists(named.variable_expense else named.expense)</define>
  <define name="lists_profit_as_variable">exists(named.profit_in_variable)</define>
  <define name="left_for_losses">
    1 - (named.expense_and_profit else (named.variable_expense else named.expense) + named.profit)
  </define>

  <rule id="common.provisions" severity="warning" category="expense">
    <title>The permissible loss ratio and the multiplier follow from the provisions</title>
    <why>No formula is printed, so they are worked in the usual way from the lines that are named.</why>
    <fix>Correct the figure, or print its formula.</fix>
    <silent>Fixed expenses may be taken off or not. A variable ratio may include the profit that is
      listed above it.</silent>
    <expect figure="variable_permissible" when="has_provisions" fallback="yes" optional="yes"
            basis="by the usual formula, which is inferred from the labels, the expenses and profit leave">
      left_for_losses
      <or>left_for_losses - named.fixed_expense</or>
      <or>1 - named.expense - named.profit</or>
      <or>1 - named.expense</or>
      <or>1 - named.variable_expense - if(lists_profit_as_variable, 0, named.profit)</or>
    </expect>
    <expect figure="named.multiplier" when="exists(named.expected_ratio else variable_permissible)" fallback="yes" optional="yes"
            basis="by the usual formula, which is inferred from the labels, it is">
      loss_cost_multiplier(named.modification else 1, named.expected_ratio else variable_permissible)
    </expect>
  </rule>

  <rule id="common.indication" severity="warning" category="indication">
    <title>The indication follows from the lines above it</title>
    <why>No formula is printed, so it is worked by the loss ratio or pure premium method from the
      lines that are named.</why>
    <fix>Correct the figure, or print its formula.</fix>
    <expect figure="named.indicated" when="exists(named.loss_ratio) and exists(variable_permissible)" fallback="yes" optional="yes"
            basis="the loss ratio method, inferred from the labels, gives">
      (named.loss_ratio + fixed_ratio) / variable_permissible - 1
      <or>named.loss_ratio / variable_permissible - 1</or>
      <or>(named.loss_ratio + fixed_ratio) / (variable_permissible + fixed_ratio) - 1</or>
    </expect>
    <expect figure="named.indicated_rate" when="exists(named.pure_premium) and exists(variable_permissible)" fallback="yes" optional="yes"
            basis="the pure premium method, inferred from the labels, gives">
      (named.pure_premium + (named.fixed_per_exposure else 0)) / variable_permissible
    </expect>
    <expect figure="named.indicated" when="exists(named.indicated_rate) and exists(named.current_rate)" fallback="yes" optional="yes"
            basis="the indicated over the current premium, as inferred from the labels, gives">
      named.indicated_rate / named.current_rate - 1
    </expect>
    <expect figure="named.proposed" when="exists(named.proposed_rate) and exists(named.current_rate)" fallback="yes" optional="yes"
            basis="the proposed over the current premium, as inferred from the labels, gives">
      named.proposed_rate / named.current_rate - 1
    </expect>
    <expect figure="named.pure_premium" when="exists(named.frequency) and exists(named.severity)" fallback="yes" optional="yes"
            basis="frequency and severity, as inferred from the labels, give">
      named.frequency * named.severity
      <or>named.frequency * named.severity / 100</or>
      <or>named.frequency * named.severity / 1000</or>
      <or>compound(named.frequency, named.severity)</or>
    </expect>
    <expect figure="named.credibility" when="exists(named.claims) and exists(named.standard) and case = ''" fallback="yes" optional="yes"
            basis="the square root rule, inferred from the labels, gives">
      square_root_credibility(named.claims, named.standard)
    </expect>
    <expect figure="named.blended" when="exists(named.credibility) and exists(named.indicated) and exists(named.complement)"
            fallback="yes" optional="yes" basis="the weighting inferred from the labels gives">
      credibility_weighted(named.credibility, named.indicated, named.complement)
    </expect>
  </rule>

  <define name="supported_change">named.blended else named.indicated</define>

  <rule id="common.proposed-change" severity="warning" category="selection">
    <title>A proposed change does not go beyond the indicated one</title>
    <why>An increase above the indication, or a decrease below it, has no actuarial support.</why>
    <fix>Support the change, or bring it within the indication.</fix>
    <at-most figure="named.proposed" when="exists(supported_change) and named.proposed > 0" optional="yes"
             basis="the indicated change is only">supported_change</at-most>
    <at-least figure="named.proposed" when="exists(supported_change) and named.proposed &lt; 0" optional="yes"
              basis="the indicated change is">supported_change</at-least>
  </rule>

  <define name="derives_ratio">exists(named.profit) or exists(named.expense_and_profit)</define>
  <define name="derived_ratio">latest(exhibit_title over exhibit_title where any(exists(variable_permissible) and derives_ratio over case))</define>

  <rule id="common.permissible-ratio" severity="warning" category="reconciliation">
    <title>The indication uses the permissible loss ratio that the expense exhibit derives</title>
    <why>The two may differ in scope, but often one is left from an earlier review.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <silent>A total over coverages, and ratios of which only one includes adjustment expense.</silent>
    <expect figure="named.permissible" fallback="yes" optional="yes"
            when="exists(named.indicated) and not derives_ratio and not contains(case, 'total') and exists(count(named.permissible[exhibit_title = derived_ratio] over case))">
      closest(named.permissible[exhibit_title = derived_ratio] over case, named.permissible)
    </expect>
    <expect figure="named.permissible_with_lae" fallback="yes" optional="yes"
            when="exists(named.indicated) and not derives_ratio and not contains(case, 'total') and exists(count(named.permissible_with_lae[exhibit_title = derived_ratio] over case))">
      closest(named.permissible_with_lae[exhibit_title = derived_ratio] over case, named.permissible_with_lae)
    </expect>
  </rule>
</rules>
