<template format="1" id="fees" title="Exhibit 6" starts="^exhibit ?#? ?6\W+miscellaneous fees">
  <table header="^(fiscal |calendar )?year( ending)?$">
    <down name="year" type="year" column="^(fiscal |calendar )?year"/>
    <across name="coverage" type="coverage"/>
    <field name="amount" title="miscellaneous fees"/>
  </table>
</template>
