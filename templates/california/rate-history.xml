<template format="1" id="rate_history" title="Exhibit 2" infer="yes"
          starts="^exhibit ?#? ?2\W+rate (level )?history">
  <table header="^effective( date)?$">
    <down name="effective" type="date" column="^effective"/>
    <field name="date" title="effective date" type="date" column="^effective"/>
    <field name="change" title="overall rate change" column="change|impact"/>
    <field name="filing" title="filing number" type="text" column="fil(e|ing) (number|#|no)"/>
  </table>
</template>
