<template format="1" id="insurer_rate_pages" title="an insurer's rate pages" needs="^(base rate|.* factor) change summary$">
  <key name="cover">
    <name is="other than collision" label="\bcomp"/>
    <name is="specified causes" label="^speci"/>
    <name is="collision" label="\bcoll"/>
    <name is="liability" label="^liability$"/>
  </key>
  <key name="radius"><name is="local" label="local"/><name is="unlimited" label="unlimited"/></key>
  <key name="territory" shown="territory {}"/>
  <key name="rating_class"/>
  <key name="listing" type="number" shown="listing {}"/>
  <key name="proposal" type="number" shown="table {}"/>

  <exhibit id="proposed_rates" title="the exhibit of rate changes" from=" change summary$" to="\btotal\b[^%]*\d" counts="proposal" infer="yes">
    <fields by="cover proposal"><field name="base_rate" title="proposed base rate"/></fields>
    <fields by="cover radius territory proposal"><field name="territory_factor" title="proposed factor"/></fields>
    <fields by="rating_class proposal"><field name="class_factor" title="proposed factor"/></fields>
    <passage from="^base rate">
      <row label="^(?P&lt;cover>collision|comprehensive|speci\w+ causes of loss) (?:[\d,.]+ )+(?P&lt;base_rate>[\d,.]+) \S+% \S+%$"/>
    </passage>
    <passage from=" territory ">
      <heading line="0" label="^(?P&lt;radius>\w+) territory (?P&lt;cover>.+) factor"/>
      <row label="^(?P&lt;territory>\d+) .*\d (?P&lt;territory_factor>[\d.]+) \S+% \S+%$"/>
    </passage>
    <passage from="^liability .*\bclass\b">
      <row label="^(?P&lt;rating_class>\D+) .*\d (?P&lt;class_factor>[\d.]+) \S+% \S+%$"/>
    </passage>
  </exhibit>

  <exhibit id="rate_pages" title="the manual" from="rate pages$" to="^exhibit" infer="yes">
    <fields by="cover listing"><field name="base_rate" title="base premium"/></fields>
    <fields by="cover radius territory listing"><field name="territory_factor" title="territory factor"/></fields>
    <fields by="rating_class listing"><field name="class_factor" title="class factor"/></fields>
    <passage from="base premiums$" to="factor">
      <passage from="\d$" counts="listing"><row line="0" label="^(?P&lt;cover>\D+) (?P&lt;base_rate>[\d,]+)$"/></passage>
    </passage>
    <passage from="^territory radius " to="^\D" counts="listing">
      <across key="cover" line="0" each="(collision|comprehensive|specified)"/>
      <row label="^(?P&lt;territory>\d+) (?P&lt;radius>[a-z]+) " gives="territory_factor" across="cover"/>
    </passage>
    <!-- The first column is the class's own factor; the others are for equipment and trailers. -->
    <passage from="^liability rating class factor" to="rates and rules$|factor$" counts="listing">
      <row label="^(?P&lt;rating_class>\D+) (?P&lt;class_factor>\d+\.\d+)"/>
    </passage>
  </exhibit>
</template>
