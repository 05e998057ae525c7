<template format="1" id="serff" title="the SERFF rate page" starts="^(disposition|rate information)$">
  <key name="stage" from="title" shown="the {}" usual="submission">
    <name is="disposition" label="^disposition"/>
    <name is="submission" label="."/>
  </key>

  <table header="^company name">
    <down name="company" column="^company name"
          except="^(overall |effect of|pdf pipeline|serff tracking|state$|toi/|product name|project name)"/>
    <field name="indicated" title="indicated change" column="indicated" padded="yes"/>
    <field name="impact" title="rate impact" column="rate impact" padded="yes"/>
    <field name="premium_change" title="written premium change" column="premium change"/>
    <field name="policyholders" title="number of policyholders" type="count" column="policy ?holders"/>
    <field name="premium" title="written premium" column="^written premium for"/>
    <field name="maximum" title="maximum change" column="^maximum" padded="yes"/>
    <field name="minimum" title="minimum change" column="^minimum" padded="yes"/>
  </table>

  <value name="total_indicated" title="overall indicated change" label="^overall percentage rate indicated[^:]*" padded="yes"/>
  <value name="total_impact" title="overall rate impact" label="^overall percentage rate impact[^:]*" padded="yes"/>
  <value name="total_premium_change" title="overall written premium change" label="^effect of rate filing\W+written premium[^:]*"/>
  <value name="total_policyholders" title="overall number of policyholders" type="count" label="^effect of rate filing\W+number of policy[^:]*"/>
</template>
