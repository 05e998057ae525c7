<template format="1" id="on_level" title="Exhibit 4" starts="^exhibit ?#? ?4\W+premium adjustment">
  <value name="rerated" title="mention of extension of exposures" type="text"
         label="(extension.of.exposures?|\bre-?rat(?:ed|ing))"/>

  <table header="^effective( date)?$">
    <down name="effective" type="date" column="^effective"/>
    <field name="date" title="effective date" type="date" column="^effective"/>
  </table>

  <table header="^effective( date)?$">
    <down name="effective" type="date" column="^effective"/>
    <across name="coverage" type="coverage" spans="yes"/>
    <field name="change" title="rate change" column="^(rate )?change"/>
    <field name="level" title="cumulative rate level" column="^cumulative|^rate level"/>
  </table>

  <table header="^(fiscal |calendar )?year( ending)?$">
    <down name="year" type="year" column="^(fiscal |calendar )?year"/>
    <across name="coverage" type="coverage"/>
    <field name="factor" title="on-level factor"/>
  </table>
</template>
