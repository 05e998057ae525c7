<template format="1" id="parameters" title="the template's parameters page"
          starts="^final adjusted cdi parameters">
  <table header="^marketing system distribution">
    <down name="coverage" type="coverage" column="^coverage"/>
    <field name="captive" title="captive share" position="heading" column="^marketing system"/>
    <field name="direct" title="direct share" position="heading" column="^marketing system" offset="1"/>
    <field name="independent" title="independent share" position="heading" column="^marketing system" offset="2"/>
    <field name="captive_standard" column="^marketing system"/>
    <field name="direct_standard" column="^marketing system" offset="1"/>
    <field name="independent_standard" column="^marketing system" offset="2"/>
    <field name="weighted_standard" title="weighted efficiency standard" column="^weighted average"/>
    <field name="standard_variance" title="variance adjustment" column="^variance adjustment" blank="zero"/>
    <field name="excluded_ratio" title="excluded expense ratio" column="^excluded expense"/>
    <field name="efficiency_standard" title="final efficiency standard" column="^final adjusted|^efficiency standard$" occurrence="last"/>
  </table>

  <table header="^reserves ratio">
    <down name="coverage" type="coverage" column="^coverage"/>
    <field name="unearned_ratio" title="unearned premium reserves ratio" column="^(unearned premium|premium reserves)"/>
    <field name="reserves_ratio" title="loss reserves ratio" column="^loss reserves"/>
    <field name="raw_leverage" title="raw leverage factor" column="^raw factor"/>
    <field name="leverage_variance" title="leverage variance adjustment" column="^variance adjustment"/>
    <field name="leverage" title="final leverage factor" column="^final adjusted"/>
  </table>

  <value name="yield" type="percent" label="^yield$"/>
  <value name="investment_tax_rate" type="percent" label="^fit$"/>
  <value name="premium_tax_rate" type="percent" label="^premium tax rate"/>
  <value name="risk_free" title="risk-free rate" type="percent" label="^risk.free rate"/>
</template>
