<template format="1" id="triangle" title="Exhibit 7" names-coverages="as-fallback"
          starts="^(non.catastrophe )?(paid|incurred|reported) .{0,60}development( ?- ?\w+ triangles?)?"
          except="development (factor|method)">
  <key name="coverage" type="coverage" from="subtitle" skip="^months of|^exhibit|^page|closed without|cwo?p"/>
  <key name="triangle" from="title" shown="the {} triangle">
    <name is="DCCE ratio" label="dcce to .*ratio"/>
    <name is="paid count" label="paid claim count"/>
    <name is="reported count" label="(reported|incurred) claim count"/>
    <name is="paid DCCE" label="paid dcce"/>
    <name is="incurred DCCE" label="incurred dcce"/>
    <name is="paid loss" label="paid loss"/>
    <name is="incurred loss" label="(incurred|reported) loss"/>
  </key>

  <table header="^months of development">
    <down name="accident" type="period" column="(accident|report|policy) (year|quarter)"/>
    <across name="age" type="number" label="(?:^|development )(\d+)$" shown="{} months"/>
    <field name="amount"/>
  </table>

  <table header="^age.to.age factors">
    <down name="accident" type="period" column="(accident|report|policy) (year|quarter)"/>
    <across name="age" type="number" label="(?:^|factors )(\d+) ?(?:-|to|:)"/>
    <field name="link" title="age-to-age factor"/>
    <field name="average" title="average factor" row="\b(avg|average)\b"/>
    <field name="selected" title="selected factor" row="^selected$"/>
    <field name="cumulative" title="age-to-ultimate factor" row="^age.(to.)?ult"/>
    <field name="ultimate" row="^ultimate ?(\$|#|dcce ratio|$)"/>
    <field name="ultimate_loss" title="selected ultimate loss" row="^selected ult\w* loss"/>
    <field name="ultimate_dcce" title="ultimate DCCE" row="^ultimate dcce$"/>
    <field name="dcce_cumulative" title="DCCE age-to-ultimate factor" row="^dcce age.(to.)?ult"/>
  </table>

  <value name="average_name" title="name of the average" type="text" label="^(.{0,30}\b(?:avg|average)\b.{0,30})$"/>
  <value name="unpaid_claims" title="note on claims closed without payment" type="text"
         label="^(.*\binclud\w* .*(?:closed without|\bcwo?p\b).*)$" except="\bnot includ"/>
</template>
