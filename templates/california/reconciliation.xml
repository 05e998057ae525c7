<template format="1" id="reconciliation" title="application page 5"
          starts="^reconciliation of direct earned premium">
  <table header="^2nd prior calendar year" total="^total$">
    <down name="coverage" type="coverage" column="^coverage"/>
    <across name="year" type="year"/>
    <field name="premium" title="earned premium" total="yes" blank="zero"/>
    <field name="filing" title="latest filing number" type="text" column="filing ?#"/>
    <field name="page_14" title="Statutory Page 14 premium" row="^statutory page 14"/>
    <field name="difference" row="^difference"/>
  </table>
</template>
