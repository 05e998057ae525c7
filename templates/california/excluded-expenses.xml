<template format="1" id="excluded" title="the template's excluded expense pages"
          starts="^excluded expense ratio ?(\(continued\))? ?(countrywide.*)?$">
  <!-- Converters often part these three rows from their labels. -->
  <table header="^2nd prior calendar year" needs="proposition 103" first-only="yes">
    <across name="year" type="year"/>
    <field name="regulated_premium" title="premium subject to Proposition 103" position="1"/>
    <field name="other_premium" title="premium not subject to Proposition 103" position="2"/>
    <field name="premium" title="total countrywide premium" position="3"/>
  </table>

  <table header="^bonus$">
    <down name="rank" type="number" label="^(\d)\s*\w\w highest" shown="executive {}"/>
    <across name="year" type="year" spans="yes"/>
    <field name="salary" column="salary" blank="zero"/>
    <field name="bonus" column="^bonus" blank="zero"/>
  </table>

  <table header="^maximum permissible" total="^total">
    <down name="rank" type="number" label="^(\d)\s*\w\w highest"/>
    <across name="year" type="year" spans="yes"/>
    <field name="pay_cap" title="maximum permissible pay" column="^maximum permissible"/>
    <field name="excess_pay" title="excessive pay" column="^excessive amount" total="yes"/>
  </table>

  <table header="^non-institutional$">
    <across name="year" type="year" spans="yes"/>
    <field name="institutional" title="institutional advertising" row="^total advertising" column="^institutional$" blank="zero"/>
    <field name="non_institutional" title="other advertising" row="^total advertising" column="^non-institutional$" blank="zero"/>
  </table>

  <table header="^2nd prior calendar year" needs="political contribution">
    <across name="year" type="year"/>
    <field name="political" title="political contributions" row="political contribution" blank="zero"/>
    <field name="compensation" title="excessive executive compensation" row="excessive executive" blank="zero"/>
    <field name="bad_faith" title="bad faith judgments" row="bad faith" blank="zero"/>
    <field name="discrimination" title="discrimination defense costs" row="discrimination" blank="zero"/>
    <field name="fines" row="fines and penalties" blank="zero"/>
    <field name="advertising" title="institutional advertising expense" row="institutional advertising expense" blank="zero"/>
    <field name="affiliates" title="excessive payments to affiliates" row="payments to affiliates" blank="zero"/>
    <field name="total" title="total excluded expenses" row="^total excluded"/>
    <field name="ratio" title="excluded expense ratio" row="^excluded expense ratio"/>
  </table>

  <value name="average" title="three-year average excluded expense ratio" type="percent"
         label="^three.year average"/>
</template>
