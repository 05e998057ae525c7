<template format="1" id="calendar" title="application page 7"
          starts="^additional calendar year data">
  <table header="^type of data">
    <field name="year" title="calendar year" type="count" row="^calendar year"/>
    <field name="opening_claims" title="claims outstanding at the start" type="count" row="outstanding at beginning"/>
    <field name="new_claims" title="claims during the year" type="count" row="^number of claims during"/>
    <field name="closed_claims" title="claims closed" type="count" row="^number of claims closed"/>
    <field name="closing_claims" title="claims outstanding at the end" type="count" row="outstanding at year"/>
    <field name="paid" title="claims paid" row="amount of claims paid"/>
    <field name="case_reserves" row="^net loss reserves for outstanding|case reserves"/>
    <field name="ibnr" title="IBNR" row="^net loss reserves for claims incurred"/>
    <field name="loss_ratio" title="loss ratio with IBNR" row="^losses incurred as a percentage"/>
    <field name="investment_gain" row="^net investment gain|gain or loss allocated"/>
    <field name="income" title="net income before tax" row="^net income before"/>
    <field name="underwriting_gain" row="^net underwriting gain|less cy incurred expense"/>
    <field name="commissions" row="commissions and brokerage"/>
    <field name="acquisition" title="other acquisition costs" row="other acquisition"/>
    <field name="general" title="general expenses" row="general office"/>
    <field name="taxes" title="taxes, licenses and fees" row="taxes, licenses"/>
    <field name="adjustment" title="loss adjustment expense" row="loss adjustment expense"/>
    <field name="other" title="other expenses" row="other expenses"/>
  </table>
</template>
