<template format="1" guarded="yes" id="limits_review" title="an increased limits review"
          needs="^(calculation of increased limit factors|summary of increased limit factor changes|comparison of limited average severities)$">
  <pattern name="date" is="\d\d?/\d\d?/\d{2,4}"/>
  <pattern name="percent" is="[-+]?[\d.]+%"/>
  <pattern name="risks" is="light and medium|extra heavy|heavy|zone-rated|all other"/>
  <key name="risk">
    <name is="light and medium" label="^light"/>
    <name is="extra heavy" label="^extra"/>
    <name is="heavy" label="^heavy"/>
    <name is="zone-rated" label="^zone"/>
    <name is="all other" label="^all other"/>
  </key>
  <key name="limit" type="number" shown="a limit of {} thousand"/>
  <key name="component" type="number" shown="exponential {}"/>
  <key name="lag" type="number" shown="lag {}"/>
  <key name="year" type="year"/>
  <key name="period" type="period"/>
  <key name="points" type="number" shown="{} points"/>
  <key name="passage"/>
  <key name="slot" type="number" shown="figure {}"/>

  <exhibit id="limits_text" title="the explanatory text" from="^(key message|executive summary)$" infer="yes">
    <fields by="passage"><field name="change" title="overall change" type="percent"/></fields>
    <fields by="risk">
      <field name="indicated" title="indicated change" type="percent"/>
      <field name="selected" title="selected change" type="percent"/>
    </fields>
    <fields>
      <field name="total_indicated" title="overall indicated change" type="percent"/>
      <field name="total_selected" title="overall selected change" type="percent"/>
      <field name="trend" title="selected trend" type="percent"/>
      <field name="ulae" title="unallocated expense load" type="percent"/>
    </fields>
    <heading line="0" label="(?P&lt;passage>.+)"/>
    <sentence label="represent an? (?P&lt;change>{percent}) change"/>
    <row label="^(?P&lt;risk>[a-z -]+) (?P&lt;indicated>{percent}) (?P&lt;selected>{percent})$" except="^total"/>
    <row label="^total (?P&lt;total_indicated>{percent}) (?P&lt;total_selected>{percent})$"/>
    <sentence label="annual trend of (?P&lt;trend>{percent})"/>
    <sentence label="ulae load of (?P&lt;ulae>{percent})"/>
  </exhibit>

  <exhibit id="limit_changes" expected-with="ilf mixture" title="the summary of factor changes" from="^summary of increased limit factor changes$"
           like="summary of increased limit factor changes">
    <fields by="risk limit">
      <field name="weight" title="loss weight"/>
      <field name="current" title="current factor"/>
      <field name="indicated" title="indicated factor"/>
      <field name="indicated_change" type="percent"/>
      <field name="selected" title="selected factor"/>
      <field name="selected_change" type="percent"/>
    </fields>
    <fields by="risk">
      <field name="total_weight"/>
      <field name="total_current" title="average current factor"/>
      <field name="total_indicated" title="average indicated factor"/>
      <field name="total_indicated_change" title="average indicated change" type="percent"/>
      <field name="total_selected" title="average selected factor"/>
      <field name="total_selected_change" title="average selected change" type="percent"/>
    </fields>
    <heading label="^(?P&lt;risk>[a-z -]+)$" except="^(policy|limit|summary|current|basic|table) |^summary$|factors$"
             line="2"/>
    <heading label="^(?P&lt;risk>[a-z -]+ (?:trucks|tractors|risks|truck-tractors))$"/>
    <row label="^(?P&lt;limit>[\d,]+) " gives="weight current indicated indicated_change selected selected_change"/>
    <row label="^total " gives="total_weight total_current total_indicated total_indicated_change total_selected total_selected_change"/>

    <exhibit id="overall" expected-with="ilf limit_changes" title="the summary over tables" from="^summary$">
      <fields by="risk">
        <field name="weight" title="loss weight"/>
        <field name="current" title="current factor"/>
        <field name="indicated" title="indicated factor"/>
        <field name="indicated_change" type="percent"/>
        <field name="selected" title="selected factor"/>
        <field name="selected_change" type="percent"/>
      </fields>
      <fields>
        <field name="total_weight"/>
        <field name="total_current" title="overall current factor"/>
        <field name="total_indicated" title="overall indicated factor"/>
        <field name="total_indicated_change" title="overall indicated change" type="percent"/>
        <field name="total_selected" title="overall selected factor"/>
        <field name="total_selected_change" title="overall selected change" type="percent"/>
      </fields>
      <row label="^(?P&lt;risk>[a-z -]+) (?P&lt;weight>0?\.\d+) " gives="current indicated indicated_change selected selected_change"/>
      <row label="^total " gives="total_weight total_current total_indicated total_indicated_change total_selected total_selected_change"/>
    </exhibit>
  </exhibit>

  <exhibit id="ilf" expected-with="limit_changes mixture" title="the calculation of factors" from="^calculation of increased limit factors$"
           like="calculation of increased limit factors">
    <fields by="risk limit">
      <field name="severity" title="limited average severity"/>
      <field name="alae" title="allocated expense"/>
      <field name="ulae" title="unallocated expense"/>
      <field name="process" title="process risk load"/>
      <field name="parameter" title="parameter risk load"/>
      <field name="indicated" title="indicated factor"/>
      <field name="selected" title="selected factor"/>
    </fields>
    <fields by="risk"><field name="basic" title="basic limit" type="count" required="yes"/></fields>
    <heading line="2" label="(?P&lt;risk>.+)"/>
    <row label="^(?P&lt;limit>[\d,]+) " gives="severity alae ulae process parameter indicated selected"/>
    <sentence label="at the basic limit \(\$(?P&lt;basic>[\d,]+)\)"/>
  </exhibit>

  <exhibit id="limits_trend" expected-with="ilf limit_changes" title="the trend selection" from="^trend selection$">
    <fields by="slot period"><field name="cost" title="claim cost"/></fields>
    <fields by="slot points"><field name="change" title="annual change" type="percent"/><field name="fit" title="R²"/></fields>
    <fields><field name="selected" title="selected trend" type="percent"/></fields>
    <row label="^(?P&lt;period>{date}) " except="claims" gives="cost" across="slot"/>
    <row label="(?P&lt;points>\d+) pt" only="%" gives="change" across="slot"/>
    <row label="(?P&lt;points>\d+) pt" except="%" gives="fit" across="slot"/>
    <row label="^trend selection" gives="selected"/>
  </exhibit>

  <!-- Headings that wrap cannot be read, so columns follow the order in which tables were named. -->
  <exhibit id="lags" expected-with="ilf limit_changes" title="the payment lag exhibit" from="^payment lag parameters and lag weights"
           like="payment lag parameters and lag weights">
    <fields by="risk">
      <field name="r1" title="R1"/>
      <field name="r2" title="R2"/>
      <field name="r3" title="R3"/>
      <field name="k" title="constant k"/>
      <field name="total" title="total weight"/>
    </fields>
    <fields by="risk lag"><field name="weight" title="lag weight"/></fields>
    <across key="risk" line="0"/>
    <row label="^r1 =" gives="r1" across="risk"/>
    <row label="^r2 =" gives="r2" across="risk"/>
    <row label="^r3 =" gives="r3" across="risk"/>
    <row label="^k =.*=" gives="k" across="risk"/>
    <row label="^lag (?P&lt;lag>\d+) =.*=" gives="weight" across="risk"/>
    <row label="^total =" gives="total" across="risk"/>
  </exhibit>

  <exhibit id="mixture" expected-with="ilf limit_changes" title="the mixed exponential parameters" from="^mixed exponential parameters$">
    <fields by="risk component"><field name="mean" type="count"/><field name="weight"/></fields>
    <across key="risk" label="^[^\d.]*{risks}[^\d.]*$" each="({risks})"/>
    <heading label="^\d" counts="component"/>
    <row except="^\D" gives="mean weight" across="risk" ragged="yes"/>
  </exhibit>

  <exhibit id="severities" expected-with="ilf limit_changes" title="the comparison of severities" from="^comparison of limited average severities$"
           like="comparison of limited average severities">
    <fields by="risk limit">
      <field name="empirical" title="empirical severity"/>
      <field name="fitted" title="fitted severity"/>
      <field name="difference" type="percent"/>
    </fields>
    <across key="risk" label="^policy trended" below="^[^\d.]*{risks}[^\d.]*$" each="({risks})"/>
    <row label="^(?P&lt;limit>[\d,]+) " gives="empirical fitted difference" across="risk"/>
  </exhibit>

  <exhibit id="alae" expected-with="ilf limit_changes" title="the allocated expense exhibit" from="^calculation of allocated loss adjustment expense per occurrence$"
           like="calculation of allocated loss adjustment expense per occurrence"
           to="^development of">
    <fields by="risk year"><field name="ratio" title="expense ratio"/></fields>
    <fields by="risk">
      <field name="average" title="average expense ratio"/>
      <field name="used" title="expense ratio used"/>
      <field name="severity" title="total limits severity"/>
      <field name="amount" title="expense per occurrence"/>
    </fields>
    <across key="risk" line="0"/>
    <row label="^(?P&lt;year>\d{4}) " gives="ratio" across="risk"/>
    <row label="^best \d+-of-\d+" gives="average" across="risk"/>
    <row label="^(?P&lt;risk>[a-z ()-]+) (?P&lt;used>0?\.\d+) " gives="severity amount"/>
  </exhibit>

  <exhibit id="risk_load" expected-with="ilf limit_changes" title="the risk load parameters" from="^risk load parameters$">
    <fields>
      <field name="mantissa" title="lambda"/>
      <field name="exponent" title="lambda's power of ten" type="count"/>
      <field name="a" title="parameter a" type="count"/>
      <field name="c" title="parameter c" type="count"/>
      <field name="d" title="parameter d" type="count"/>
      <field name="nbarc" type="count"/>
    </fields>
    <fields by="risk"><field name="nbara"/></fields>
    <row label="^lambda.*= (?P&lt;mantissa>[\d.]+)e-0*(?P&lt;exponent>\d+)"/>
    <row label="^a =" gives="a"/>
    <row label="^c =" gives="c"/>
    <row label="^d =" gives="d"/>
    <row label="^nbarc =" gives="nbarc"/>
    <row label="^(?P&lt;risk>[a-z ()-]{1,40}) (?P&lt;nbara>[\d.]+)$"/>
  </exhibit>

  <exhibit id="limits_page" expected-with="ilf limit_changes" title="the manual page" from="^\d+\. increased liability limits" to="^table \d">
    <fields by="risk limit"><field name="factor"/><field name="withdrawn" title="struck-out factor"/></fields>
    <across key="risk" line="0"/>
    <row label="^(?P&lt;limit>[\d,]+) " gives="factor" across="risk" redline="old-new" struck-out="withdrawn"/>
  </exhibit>
</template>
