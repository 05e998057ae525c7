<template format="1" guarded="yes" id="relativity_review" title="a review of relativities"
          needs="^public automobile relativit|^old rule number$|^new rule number$">
  <pattern name="prose" is="(?:\b[a-z]+[,.]? ){7}"/>
  <key name="vehicles">
    <name is="trucks" label="^trucks?\b"/>
    <name is="private passenger" label="^private pass"/>
    <name is="taxis and van pools" label="taxi.*van|^publics"/>
    <name is="buses" label="school.*other bus|^buses"/>
    <name is="taxis" label="^taxi"/>
    <name is="school buses" label="^school"/>
    <name is="other buses" label="other buses"/>
    <name is="van pools" label="^van pool"/>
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
  <key name="year" type="year"/>
  <key name="recency" type="number" shown="year {} from the latest"/>
  <key name="rule_number" type="number" shown="rule {}"/>
  <key name="subject"/>
  <key name="zone" shown="zone {}"/>
  <key name="entry" type="number" shown="row {}"/>
  <key name="slot" type="number" shown="figure {}"/>

  <exhibit id="renumbering" expected-with="zones" title="the table of rule numbers" from="old rule number new rule number$" to="[a-z]">
    <fields by="rule_number"><field name="old" title="old rule number" type="count"/></fields>
    <row label="(?P&lt;old>\d+) (?P&lt;rule_number>\d+)$"/>
  </exhibit>

  <exhibit id="selected_relativity" expected-with="indicated_relativity off_balance" title="the table of selected relativities" from="^class current indicated selected change$"
           above="1" to="{prose}">
    <fields by="cover vehicles">
      <field name="current" title="current relativity"/>
      <field name="indicated" title="indicated relativity"/>
      <field name="selected" title="selected relativity"/>
      <field name="rise" title="rise" type="percent"/>
      <field name="fall" title="fall" type="percent"/>
    </fields>
    <heading label="^(?P&lt;cover>liability|other than collision|collision)$"/>
    <row label="^(?P&lt;vehicles>[a-z]\D+) " gives="current indicated selected" more="yes"/>
    <!-- A minus sign may stand apart from its figure. -->
    <row label="^(?P&lt;vehicles>[a-z]\D+) .*\d (?:- ?(?P&lt;fall>[\d.]+%)|\+?(?P&lt;rise>[\d.]+%))$"/>
  </exhibit>

  <exhibit id="truck_balance" expected-with="off_balance" title="the truck off-balance factors" from-sentence="impacted by an off-balance factor as follows" to="{prose}">
    <fields by="cover"><field name="factor" title="truck off-balance"/></fields>
    <row label="^(?P&lt;cover>[a-z ]+) (?P&lt;factor>[\d.]+)$"/>
  </exhibit>

  <exhibit id="value_impact" expected-with="off_balance" title="the impact of vehicle value factors" from-sentence="impact of switching [^.]* vehicle value factors" to="{prose}">
    <fields by="cover vehicles"><field name="factor" title="vehicle value impact"/></fields>
    <row label="^(?P&lt;vehicles>\D+?) (?P&lt;cover>(?:other than )?collision) (?P&lt;factor>[\d.]+)$"/>
  </exhibit>

  <exhibit id="off_balance" expected-with="truck_balance value_impact" title="the off-balance table" from="^off-balance adjustment selected relativity new relativity$" to="^\D+$">
    <fields by="cover vehicles">
      <field name="factor" title="off-balance adjustment"/>
      <field name="selected" title="selected relativity"/>
      <field name="relativity" title="new relativity"/>
    </fields>
    <row label="^(?P&lt;vehicles>\D+?) (?P&lt;cover>(?:other than )?collision|liability) " gives="factor selected relativity"/>
  </exhibit>

  <exhibit id="indicated_relativity" expected-with="class_data" title="the calculation of relativities" from="^public automobile relativities calculated$" like="public automobile relativities calculated">
    <fields by="cover vehicles">
      <field name="ratio" title="experience ratio"/>
      <field name="change" title="indicated change"/>
      <field name="current" title="current relativity"/>
      <field name="indicated" title="indicated relativity"/>
    </fields>
    <heading label="^(?P&lt;cover>liability|other than collision|collision)$"/>
    <row label="^(?P&lt;vehicles>[a-z]\D+) " except="=" gives="ratio change current indicated"/>
  </exhibit>

  <exhibit id="class_data" expected-with="indicated_relativity" title="the class experience" from="^public automobile relativities( .* data)?$" to="^zone-rated">
    <fields by="cover vehicles year">
      <field name="cost" title="aggregate loss costs"/>
      <field name="losses"/>
      <field name="damage" title="property damage losses"/>
      <field name="ratio" title="experience ratio"/>
    </fields>
    <fields by="cover vehicles">
      <field name="total_cost" title="total loss costs"/>
      <field name="total_losses"/>
      <field name="total_damage" title="total property damage losses"/>
      <field name="total_ratio" title="weighted experience ratio"/>
    </fields>
    <fields by="cover recency"><field name="weight" title="year weight" type="percent" required="yes"/></fields>
    <heading label="(?:^| )(?P&lt;cover>liability) data$"/>
    <heading label="^(?P&lt;cover>(?:other than )?collision)$"/>
    <heading label="^(?P&lt;vehicles>\D+)$"/>
    <row label="^(?P&lt;year>\d{4}) " except="^\S+( \S+){3}$" gives="cost losses damage ratio"/>
    <row label="^(?P&lt;year>\d{4}) " except="^\S+( \S+){4}$" gives="cost losses ratio"/>
    <row label="^total " except="^\S+( \S+){3}$" gives="total_cost total_losses total_damage total_ratio"/>
    <row label="^total " except="^\S+( \S+){4}$" gives="total_cost total_losses total_ratio"/>
    <across key="recency" line="0" are="5, 4, 3, 2, 1"/>
    <sentence label="average of the five years,? with assigned weights of" gives="weight" across="recency"/>
  </exhibit>

  <exhibit id="zone_balance" title="the zone-rated off-balance" from="^coverage exposures prior .* off-balance factor$" to="^\D+$">
    <fields by="cover">
      <field name="prior" title="prior loss costs"/>
      <field name="revised" title="revised loss costs"/>
      <field name="factor" title="off-balance factor"/>
    </fields>
    <row label="^(?P&lt;cover>[a-z ]+) " gives="- prior revised factor"/>
  </exhibit>

  <exhibit id="zones" expected-with="zone_balance" title="the zone-rating table" from="^\d+\. (.*zone-rated|premium development - (\S+ )?autos$)" to="^table ">
    <fields by="rule_number cover zone"><field name="cost" title="loss cost"/></fields>
    <heading line="0" label="^(?P&lt;rule_number>\d+)"/>
    <across key="cover" label="^zone description" each="(liability|medical|collision|comprehensive)"/>
    <row label="^(?P&lt;zone>\d\d) [a-z]" gives="cost" across="cover"/>
  </exhibit>

  <!-- A renumbered rule keeps its title, and its figures keep their order. -->
  <exhibit id="rule_tables" title="the manual" from="^\d+\. \W*[a-z]" to="loss development$|status report" infer="yes">
    <fields by="subject rule_number entry slot"><field name="figure"/></fields>
    <heading line="0" label="^(?P&lt;rule_number>\d+)\. (?P&lt;subject>.+)"/>
    <heading label="\d$" except="^\$\d+ \$\d+ |^[a-z].*[a-z]{2}\S* \S*[a-z]\S*\d$|excess of|\d - \d.*\d - \d" counts="entry"/>
    <row label="^(?:\d{4} )?(?:(?:\$ ?)?[\d,]+ - [\d,]+|over \$?[\d,]+(?: per \$\d+)?|(?:\$ ?)?\d[\d,/]* )?"
         except="\D$|^\$\d+ \$\d+ |^[a-z].*[a-z]{2}\S* \S*[a-z]\S*\d$|excess of|\d - \d.*\d - \d" gives="figure" across="slot"/>
  </exhibit>
</template>
