<rules format="1">
  <!-- Release 1 gave these names, so a house rule may use them. -->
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
    <inferred as="provision">The recipes for a permissible ratio, a multiplier and a fixed expense.</inferred>
  </rule>

  <rule id="common.indication" severity="warning" category="indication">
    <title>The indication follows from the lines above it</title>
    <why>No formula is printed, so it is worked in the usual way from the lines that are named.</why>
    <fix>Correct the figure, or print its formula.</fix>
    <silent>If no recipe comes near, or the labels leave a choice of operands, it is a gap.</silent>
    <inferred as="recipe">The recipes for its concept, with operands chosen by their labels.</inferred>
  </rule>

  <rule id="common.shared-recipe" severity="error" category="indication">
    <title>A figure follows the usual formula that its fellows follow</title>
    <why>No formula is printed, but the exhibit names one, or three other coverages or years bear it out.</why>
    <fix>Correct the figure, or say why it is an exception.</fix>
    <inferred as="shared-recipe">As common.indication.</inferred>
  </rule>

  <define name="supported_change">named.blended else named.indicated</define>

  <rule id="common.proposed-change" severity="warning" category="selection">
    <title>A proposed change does not go beyond the indicated one</title>
    <why>An increase above the indication, or a decrease below it, has no actuarial support.</why>
    <fix>Support the change, or bring it within the indication.</fix>
    <at-most figure="named.proposed" when="exists(supported_change) and named.proposed > 0" optional="yes"
             basis="the indicated change is">supported_change</at-most>
    <at-least figure="named.proposed" when="exists(supported_change) and named.proposed &lt; 0" optional="yes"
              basis="the indicated change is">supported_change</at-least>
    <inferred as="stated-proposal" relation="holds" says="The text proposes {filed}; {item}.">A change that only a sentence proposes, where the filing has one indication.</inferred>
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
