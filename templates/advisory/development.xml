<template format="1" guarded="yes" id="advisory_development" title="loss development by the best three of five"
          needs="^(basic limits|physical damage) loss development$|^trucks, tractors,? (and|&amp;) trailers - bodily injury$">
  <pattern name="date" is="\d\d?/\d\d?/\d{2,4}"/>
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
  <key name="scope">
    <name is="tort states" label="tort"/>
    <name is="no-fault states" label="no.fault"/>
    <name is="multistate" label="multistate"/>
  </key>
  <key name="accident" type="period"/>
  <key name="age" type="number" shown="{} months"/>

  <exhibit id="ladder_constant" title="the note on development credibility"
           from-sentence="k is a constant that varies by coverage" to="accumulating|^loss development">
    <fields by="vehicles cover scope age"><field name="k" title="constant K" type="count"/></fields>
    <heading label="^(?P&lt;vehicles>\D+)$"/>
    <across key="age" label="^\d+ to \d+" each="(\d+) to"/>
    <row label="^(?P&lt;cover>bodily injury|property damage)(?: \((?P&lt;scope>[a-z -]+)\))?" with="scope=multistate"
         gives="k" across="age"/>
  </exhibit>

  <exhibit id="ladder" title="the development exhibit" above="1"
           from="^(basic limits |physical damage )?loss development$" like="basic limits loss development"
           to="^\(1\) public|manual|status report|^methodology$">
    <fields by="vehicles cover scope accident age">
      <field name="amount" title="losses" type="count"/>
      <field name="link" title="link ratio"/>
    </fields>
    <fields by="vehicles cover scope age">
      <field name="average" title="average factor"/>
      <field name="ultimate" title="factor to ultimate"/>
    </fields>
    <fields by="vehicles cover scope">
      <field name="method" type="text"/>
      <field name="tail" title="tail factor"/>
    </fields>
    <fields by="vehicles cover age">
      <field name="multistate" title="multistate factor"/>
      <field name="credibility"/>
      <field name="blended" title="credibility-weighted factor"/>
      <field name="state_ultimate" title="factor to ultimate"/>
    </fields>
    <heading line="-1" label="insurance - (?P&lt;vehicles>.+)" with="scope=state"/>
    <heading line="1" label="^(?P&lt;vehicles>.+) - (?P&lt;cover>.+)"/>
    <heading line="2" label="^(?P&lt;scope>multistate|.* states)$"/>
    <heading label="^(?P&lt;cover>bodily injury|property damage)$"/>
    <across key="age" label="\d months" each="(\d+) (?:to \d+ )?months"/>
    <across key="age" label="ending \d+:\d" each="\d+:(\d+)"/>
    <across key="cover" label="^bodily injury property damage$" are="bodily injury, property damage"/>
    <row label="^(?P&lt;accident>{date}) " only="^[^.]+$" gives="amount" across="age"/>
    <row label="^(?P&lt;accident>{date}) " only="\." gives="link" across="age"/>
    <row label="(?P&lt;method>best \d+ of \d+)"/>
    <row label="average factor" only="\." gives="average" across="age"/>
    <row label="^\(b\) multistate" gives="multistate" across="age"/>
    <row label="^\(\d\) credibility" except="weighted" gives="credibility" across="age"/>
    <row label="^\(\d\) credibility weighted" gives="blended" across="age"/>
    <row label="^(?P&lt;age>\d+) to ult\b(?:.*\((?P&lt;tail>\d\.\d+)\))?.*=" gives="ultimate"/>
    <row label="^(?P&lt;age>\d+) to ultimate" gives="state_ultimate" across="cover"/>
  </exhibit>
</template>
