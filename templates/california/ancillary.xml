<template format="1" id="ancillary" title="Exhibit 11" starts="^exhibit ?#? ?11\W+ancillary income">
  <table header="^(fiscal |calendar )?year( ending)?$">
    <down name="year" type="year" column="^(fiscal |calendar )?year"/>
    <across name="coverage" type="coverage"/>
    <field name="amount" title="ancillary income"/>
  </table>
</template>
