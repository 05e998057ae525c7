<!-- Quantities that most indications name, in whatever table and whichever way round it runs. -->
<template format="1" id="named" title="a table with the usual labels">
  <quantity name="variable_expense" type="percent" concept="variable-expense"/>
  <quantity name="fixed_expense" type="percent" concept="fixed-expense"/>
  <quantity name="expense" title="total expenses" type="percent" concept="total-expense"/>
  <quantity name="expense_and_profit" type="percent" concept="expense-and-profit"/>
  <quantity name="profit" type="percent" concept="profit"/>
  <quantity name="profit_in_variable" title="profit" type="percent" concept="profit" above="variable-expense"/>
  <quantity name="permissible" title="permissible loss ratio" type="percent" concept="permissible"/>
  <quantity name="permissible_with_lae" title="permissible loss and LAE ratio" type="percent" concept="permissible-with-lae"/>
  <quantity name="expected_ratio" title="expected loss ratio" type="percent" concept="expected-loss-ratio"/>
  <quantity name="modification" title="loss cost modification" concept="loss-cost-modification"/>
  <quantity name="multiplier" title="loss cost multiplier" concept="loss-cost-multiplier"/>

  <quantity name="loss_ratio" title="projected loss ratio" type="percent" concept="projected-loss-ratio"/>
  <quantity name="indicated" title="indicated change" type="percent" concept="indicated-change"/>
  <quantity name="proposed" title="proposed change" type="percent" concept="proposed-change"/>
  <quantity name="pure_premium" concept="projected-pure-premium"/>
  <quantity name="fixed_per_exposure" title="fixed expense per exposure" concept="fixed-expense-per-exposure"/>
  <quantity name="indicated_rate" title="indicated average premium" concept="indicated-rate"/>
  <quantity name="current_rate" title="current average premium" concept="current-rate"/>
  <quantity name="proposed_rate" title="proposed average premium" concept="proposed-rate"/>
  <quantity name="frequency" concept="projected-frequency"/>
  <quantity name="severity" concept="projected-severity"/>

  <quantity name="claims" title="claim count" concept="experience-claims" overall="yes"/>
  <quantity name="standard" title="standard for full credibility" concept="credibility-standard" overall="yes"/>
  <quantity name="credibility" concept="experience-credibility"/>
  <quantity name="complement" title="complement of credibility" type="percent" concept="complement"/>
  <quantity name="blended" title="credibility-weighted change" type="percent" concept="blended"/>

  <quantity name="overall_premium" title="premium" overall="yes" within="impact|rate change" concept="overall-premium"/>
  <quantity name="overall_impact" title="overall impact" type="percent" overall="yes" concept="overall-impact"/>
  <quantity name="overall_indicated" title="overall indicated change" type="percent" overall="yes" concept="overall-indication"/>
</template>
