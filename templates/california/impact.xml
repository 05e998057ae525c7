<template format="1" id="impact" title="application page 4" starts="^impact of proposed changes$">
  <value name="overall" title="proposed overall change" type="percent" label="^proposed overall rate change"/>
  <value name="average" title="proposed premium per exposure" label="^proposed earned premium per exposure"/>
  <value name="effective_date" title="proposed effective date" type="date" label="^proposed effective date"/>

  <table header="^indicated ?% ?change" total="^total$">
    <down name="coverage" type="coverage" column="^coverage"/>
    <field name="indicated" title="indicated change" column="^indicated" total="yes"/>
    <field name="proposed" title="proposed change" column="^proposed ?%" total="yes"/>
    <field name="premium" title="adjusted earned premium" column="^adjusted earned" total="yes"/>
    <field name="projected" title="projected earned premium" column="^projected earned" total="yes"/>
  </table>
</template>
