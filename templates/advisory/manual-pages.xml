<template format="1" guarded="yes" id="loss_cost_pages" title="loss cost pages" needs="^rule \d+\. trucks.* classifications">
  <key name="vehicles">
    <name is="trucks" label="^trucks?\b"/>
    <name is="private passenger" label="^private pass"/>
    <name is="taxis and van pools" label="taxi.*van|^publics"/>
    <name is="buses" label="school.*other bus|^buses"/>
    <name is="taxis" label="^taxi"/>
    <name is="school buses" label="^school"/>
    <name is="other buses" label="other buses"/>
    <name is="van pools" label="^van pool"/>
    <name is="auto dealers" label="dealers"/>
  </key>
  <key name="cover">
    <name is="specified causes" label="^specified"/>
    <name is="other than collision" label="\bo\.?t\.?c\b|other than coll|\bcomp(rehensive|\b)"/>
    <name is="collision" label="\bcoll"/>
    <name is="PIP" label="\bpip\b|personal injury"/>
    <name is="liability" label="liab|combined"/>
    <name is="bodily injury" label="bodily|^bi$"/>
    <name is="property damage" label="property damage|^pd$"/>
    <name is="physical damage" label="physical damage"/>
  </key>
  <key name="leaf" type="number" shown="loss cost page {}"/>

  <!-- A page may have lost its territory heading, so pages are told apart by their order. -->
  <exhibit id="pages" title="the manual" from="^(\w+ )?cost pages$|^loss (\w+ )?pages$|^loss cost( \w+)?$|^territory \d+$" to="^all territories|^\d+\. " counts="leaf">
    <fields by="leaf"><field name="territory_code" title="territory" type="text"/></fields>
    <fields by="leaf vehicles cover">
      <field name="cost" title="loss cost"/>
      <field name="employee_cost" title="loss cost for autos operated by employees"/>
    </fields>
    <row label="^territory (?P&lt;territory_code>\d+)$"/>
    <passage from="^liability\b">
      <heading label="^(?:rule \d+\.|-) (?P&lt;vehicles>.+)"/>
      <row label="^\$ ?(?P&lt;cost>[\d,]+) (?:\$ ?\d+\.\d\d|refer|.*n/a)" with="cover=liability"/>
      <row label="^\$ ?[\d,]+ \$ ?\d+\.\d\d" with="cover=PIP" only="^[^.]+$" gives="cost employee_cost"/>
      <row label="^\$ ?(?P&lt;cost>\d+)(?: \$ ?(?P&lt;employee_cost>\d+))?$" with="cover=PIP"/>
    </passage>
    <passage from="^physical damage\b">
      <heading label="^(?:rule \d+\.|-) (?P&lt;vehicles>.+)" except="^- (local|long distance)"/>
      <across key="cover" label="^specified causes" each="(specified|comp|coll)"/>
      <row except="^[^$n]|[a-z]{2}|\d - " gives="cost" across="cover"/>
    </passage>
  </exhibit>
</template>
