<template format="1" guarded="yes" id="advisory_expense" title="loss adjustment expense experience"
          needs="^development of (unallocated loss adjustment expense factor|factor to include all loss adjustment)|^multistate loss adjustment expense experience$|^all items are from .*special call">
  <key name="cover">
    <name is="liability" label="combined"/>
    <name is="bodily injury" label="bodily"/>
    <name is="property damage" label="property"/>
  </key>
  <key name="year" type="year"/>
  <key name="span" type="number" shown="{} years"/>

  <exhibit id="ulae" title="the unallocated expense exhibit"
           from="^development of unallocated loss adjustment expense factor$"
           like="development of unallocated loss adjustment expense factor" to="^all items">
    <fields by="cover year">
      <field name="losses"/>
      <field name="allocated" title="allocated expense"/>
      <field name="unallocated" title="unallocated expense"/>
      <field name="ratio" title="expense ratio" type="percent"/>
    </fields>
    <fields by="cover span"><field name="average" title="average expense ratio" type="percent"/></fields>
    <fields by="cover"><field name="selected" title="selected factor" required="yes"/></fields>
    <heading label="^(?P&lt;cover>(?:bodily injury|property damage).*)"/>
    <across key="year" label="^item " each="(\d{4})"/>
    <across key="span" label="\d yr" each="(\d+) yr"/>
    <across key="span" label="five-year" are="5"/>
    <row label="direct losses incurred" gives="losses" across="year"/>
    <row label="\ballocated loss adjustment expenses? incurred|incurred \(alae\)" gives="allocated" across="year"/>
    <row label="unallocated loss adjustment expenses? incurred|incurred \(ulae\)" gives="unallocated" across="year"/>
    <row label="\(3\)/\[\(1\)\+\(2\)\]" gives="ratio" across="year" more="yes"/>
    <row label="\(3\)/\[\(1\)\+\(2\)\]" after="year" gives="average" across="span"/>
    <row label="selected .*factor" gives="selected"/>
  </exhibit>

  <exhibit id="lae" title="the physical damage expense exhibit"
           from="^development of factor to include all loss adjustment"
           like="development of factor to include all loss adjustment expenses" to="^items ">
    <fields by="year">
      <field name="losses"/>
      <field name="expense" title="adjustment expense"/>
      <field name="factor" title="expense factor"/>
    </fields>
    <fields by="span"><field name="average" title="average expense factor"/></fields>
    <fields><field name="selected" title="selected factor" required="yes"/></fields>
    <across key="year" label="^item " each="(\d{4})"/>
    <across key="span" label="\d yr" each="(\d+) yr"/>
    <row label="direct losses incurred" gives="losses" across="year"/>
    <row label="loss adjustment expenses? incurred" gives="expense" across="year"/>
    <row label="\]/\(1\)" gives="factor" across="year" more="yes"/>
    <row label="\]/\(1\)" after="year" gives="average" across="span"/>
    <row label="^\(\d\) selected" gives="selected"/>
  </exhibit>
</template>
