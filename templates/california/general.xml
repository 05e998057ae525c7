<template format="1" id="general" title="the template's general information page"
          starts="^prior approval rate template.*general information" names-coverages="yes">
  <value name="company" type="text" label="^company name"/>
  <value name="line_type" type="text" label="^line type"/>
  <value name="line" type="text" label="^general line"/>
  <value name="effective_date" title="proposed effective date" type="date"
         label="^proposed effective date"/>
  <value name="latest_period" title="end of the latest experience year" type="period"
         label="^most recent year of experience"/>

  <table header="^% ?captive">
    <field name="captive" title="captive share" position="1" column="captive"/>
    <field name="direct" title="direct share" position="1" column="direct"/>
    <field name="independent" title="independent share" position="1" column="independent"/>
  </table>

  <table header="^proposed ?% ?impact">
    <down name="coverage" type="coverage" column="^coverage"/>
    <field name="detailed_line" type="text" column="^detailed line"/>
    <field name="proposed" title="proposed change" column="^proposed ?%"/>
    <field name="prior_date" title="prior effective date" type="date" column="^prior effective|^date \(current rates"/>
  </table>
</template>
