<template format="1" id="filing_history" title="Exhibit 1" starts="^exhibit ?#? ?1\W+filing history">
  <table header="fil(e|ing) (number|#|no)">
    <down name="filing" column="fil(e|ing) (number|#|no)"/>
    <field name="number" title="filing number" type="text" column="fil(e|ing) (number|#|no)"/>
  </table>
</template>
