<!-- An extract of the statutory annual statement, given as one more file. -->
<template format="1" id="annual" title="the annual statement"
          starts="^(\w+ ){0,4}annual statement\b" except="annual statement (line|statutory page 14 calendar)|\.$">
  <value name="assets" title="invested assets" label="^(?:\w+.term .*bonds|\w+ stocks?|mortgage loans|real estate|cash|other)[^\d$]*">
    <key name="asset">
      <name is="short-term government bonds" label="government.*short|short.*government"/>
      <name is="intermediate-term government bonds" label="government.*intermediate|(intermediate|medium).*government"/>
      <name is="long-term government bonds" label="government.*long|long.*government"/>
      <name is="short-term taxable bonds" label="taxable.*short|short.*taxable"/>
      <name is="intermediate-term taxable bonds" label="taxable.*intermediate|(intermediate|medium).*taxable"/>
      <name is="long-term taxable bonds" label="taxable.*long|long.*taxable"/>
      <name is="short-term tax-exempt bonds" label="exempt.*short|short.*exempt"/>
      <name is="intermediate-term tax-exempt bonds" label="exempt.*intermediate|(intermediate|medium).*exempt"/>
      <name is="long-term tax-exempt bonds" label="exempt.*long|long.*exempt"/>
      <name is="common stock" label="^common stock"/>
      <name is="preferred stock" label="^preferred stock"/>
      <name is="mortgage loans" label="^mortgage"/>
      <name is="real estate" label="^real estate"/>
      <name is="cash" label="^cash"/>
      <name is="other assets" label="^other( invested)?( assets)?$"/>
    </key>
  </value>
  <value name="expense" title="investment expense" label="^(?:total )?investment expenses?"/>
  <value name="loss_reserves" label="^(?:loss reserves|losses$)"/>
  <value name="expense_reserves" title="loss adjustment expense reserves" label="^loss adjustment expenses?"/>
  <value name="unearned_premium" title="unearned premium reserves" label="^unearned premiums?"/>
  <value name="surplus" label="^surplus"/>

  <table header="^(19|20)\d\d$">
    <across name="year" type="year"/>
    <field name="regulated_premium" title="premium subject to Proposition 103" row="(^|premium |business )(subject to )?prop\w*\.? ?103"/>
    <field name="premium" title="total countrywide premium" row="^total .*earned premium"/>
    <field name="advertising" title="total advertising" row="advertising"/>
    <field name="page_14" title="Statutory Page 14 premium" row="page 14"/>
  </table>
</template>
