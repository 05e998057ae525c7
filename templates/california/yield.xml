<template format="1" id="yield" title="the template's yield page"
          starts="^projected yield and federal income tax">
  <table header="^over 5 years (thru|through) 10">
    <across name="maturity">
      <name is="1 year or less" label="^1 year or less"/>
      <name is="1 to 5 years" label="^over 1 year \w+ 5"/>
      <name is="5 to 10 years" label="^over 5 years"/>
      <name is="10 to 20 years" label="^over 10 years"/>
      <name is="over 20 years" label="^over 20 years"/>
      <name is="no maturity date" label="^no maturity"/>
    </across>
    <field name="us_governments" row="^u\.? ?s\.? governments" blank="zero"/>
    <field name="other_governments" row="^all other governments" blank="zero"/>
    <field name="states" row="^(u\.s\. )?states, territories" blank="zero"/>
    <field name="subdivisions" row="political subdivisions" blank="zero"/>
    <field name="special_revenue" row="special revenue" blank="zero"/>
    <field name="industrial" row="^industrial" blank="zero"/>
    <field name="hybrid" row="^hybrid" blank="zero"/>
    <field name="affiliates" row="^parent" blank="zero"/>
    <field name="funds" row="^svo" blank="zero"/>
  </table>

  <table header="^over 1 year (thru|through) 10">
    <across name="term">
      <name is="short-term" label="^1 year or less"/>
      <name is="intermediate-term" label="^over 1 year"/>
      <name is="long-term" label="^over 10 years"/>
    </across>
    <field name="government" title="government bonds" row="^government bonds"/>
    <field name="taxable" title="other taxable bonds" row="^other taxable bonds|^6\.7, 7\.7"/>
    <field name="exempt" title="tax-exempt bonds" row="^.?tax.exempt bonds"/>
  </table>

  <table header="^invested assets" total="^total gross">
    <down name="asset" child="^\(i+\)">
      <name is="short-term government bonds" label="government.*short|short.*government"/>
      <name is="intermediate-term government bonds" label="government.*intermediate|(intermediate|medium).*government"/>
      <name is="long-term government bonds" label="government.*long|long.*government"/>
      <name is="short-term taxable bonds" label="taxable.*short|short.*taxable"/>
      <name is="intermediate-term taxable bonds" label="taxable.*intermediate|(intermediate|medium).*taxable"/>
      <name is="long-term taxable bonds" label="taxable.*long|long.*taxable"/>
      <name is="short-term tax-exempt bonds" label="exempt.*short|short.*exempt"/>
      <name is="intermediate-term tax-exempt bonds" label="exempt.*intermediate|(intermediate|medium).*exempt"/>
      <name is="long-term tax-exempt bonds" label="exempt.*long|long.*exempt"/>
      <name is="common stock dividends" label="^common.*dividends"/>
      <name is="common stock gains" label="^common.*gains"/>
      <name is="common stock" label="^common stock"/>
      <name is="preferred stock" label="^preferred stock"/>
      <name is="mortgage loans" label="^mortgage"/>
      <name is="real estate" label="^real estate"/>
      <name is="cash" label="^cash"/>
      <name is="other dividends" label="^other.*dividends"/>
      <name is="other gains" label="^other.*gains"/>
      <name is="other assets" label="^other( invested)?( assets)?$"/>
    </down>
    <field name="assets" title="invested assets" column="^invested assets" total="yes"/>
    <field name="earning_assets" title="invested assets" column="^invested assets" blank="as-above"/>
    <field name="rate" title="yield" column="available yield"/>
    <field name="income" title="return" column="^return on" total="yes"/>
    <field name="tax_rate" column="tax rate"/>
    <field name="tax" title="federal income tax" column="income taxes" total="yes"/>

    <field name="expense" title="investment expense" row="^investment expense" column="^return on"/>
    <field name="expense_tax_rate" title="tax rate on investment expense" row="^investment expense" column="tax rate"/>
    <field name="expense_tax" title="tax on investment expense" row="^investment expense" column="income taxes"/>
    <field name="net_assets" title="net invested assets" row="^total net" column="^invested assets"/>
    <field name="net_income" title="net return" row="^total net" column="^return on"/>
    <field name="net_tax" title="net federal income tax" row="^total net" column="income taxes"/>
    <field name="investment_tax_rate" row="^federal income tax\b" column="tax rate"/>
    <field name="on_assets" title="yield on invested assets" row="^projected yield on" column="available yield"/>
    <field name="loss_reserves" row="^loss reserves" column="^invested assets"/>
    <field name="expense_reserves" title="loss adjustment expense reserves" row="^loss adjustment" column="^invested assets"/>
    <field name="unearned_premium" title="unearned premium reserves" row="^unearned premium" column="^invested assets"/>
    <field name="surplus" row="^surplus" column="^invested assets"/>
    <field name="base" title="total reserves and surplus" row="^total reserves" column="^invested assets"/>
    <field name="projected" title="projected yield" row="^projected yield adjusted|line \(19\), column" column="available yield"/>
  </table>
</template>
