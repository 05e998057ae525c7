<template format="1" id="summary" title="the template's summary page"
          starts="^prior approval rate template.*summary$">
  <value name="combined_exposures" title="combined earned exposures"
         label="^combined total earned exposures"/>

  <table header="^change at minimum" total="^(combined|total)$">
    <down name="coverage" type="coverage" column="^coverage"/>
    <field name="premium" title="adjusted annual premium" column="adjusted annual premium" total="yes"/>
    <field name="min_premium" title="minimum permitted premium" column="^(minimum |maximum )?permitted" occurrence="1" total="yes"/>
    <field name="max_premium" title="maximum permitted premium" column="^(minimum |maximum )?permitted" occurrence="2" total="yes"/>
    <field name="min_change" title="change at minimum" column="^change at minimum" total="yes"/>
    <field name="max_change" title="change at maximum" column="^change at maximum" total="yes"/>
    <field name="proposed" title="proposed change" column="^proposed" total="yes"/>
  </table>

  <table header="^average earned premium" total="^(combined|total)$">
    <down name="coverage" type="coverage" column="^coverage"/>
    <field name="average" title="adjusted premium per exposure" column="^latest year adjusted$" total="yes"/>
    <field name="min_average" title="minimum premium per exposure" column="^minimum permitted" total="yes"/>
    <field name="max_average" title="maximum premium per exposure" column="^maximum permitted" total="yes"/>
    <field name="proposed_average" title="proposed premium per exposure" column="^proposed" total="yes"/>
    <field name="exposures" title="earned exposures" column="earned exposures" occurrence="last" total="yes"/>
  </table>

  <table header="projected ultimate loss" total="^(combined|total)$">
    <down name="coverage" type="coverage" column="^coverage"/>
    <field name="ratio_premium" title="premium behind the loss ratio" column="adjusted annual premium" total="yes"/>
    <field name="loss" title="projected loss and DCCE" column="loss (&amp;|and) dcce( ?\(\$\))?$" total="yes"/>
    <field name="loss_ratio" title="projected loss and DCCE ratio" column="dcce ratio" total="yes"/>
  </table>
</template>
