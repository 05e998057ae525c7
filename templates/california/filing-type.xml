<template format="1" id="filing_type" title="application page 3" starts="^filing type$">
  <table header="^required documentation">
    <down name="purpose" column="^type of filing"/>
    <field name="documents" title="required documentation" type="text" column="^required documentation"/>
  </table>
</template>
