<template format="1" id="development" title="the summary of Exhibit 7" names-coverages="as-fallback"
          starts="^loss (&amp;|and) dcce development$">
  <key name="coverage" type="coverage" from="subtitle" skip="^selected|^exhibit|^page"/>
  <value name="method" title="selected method" type="text" label="^(?:selected ultimate loss[^:]*: ?)?(paid|incurred)$"/>

  <table header="^ultimate ?\$">
    <across name="accident" type="period"/>
    <field name="paid_ultimate" title="ultimate by the paid method" row="^paid loss method"/>
    <field name="incurred_ultimate" title="ultimate by the incurred method" row="^incurred loss method"/>
    <field name="ultimate" title="selected ultimate loss" row="^selected$"/>
    <field name="dollar_dcce" title="ultimate DCCE by the dollar method" row="^dollar dcce"/>
    <field name="ratio_dcce" title="ultimate DCCE by the ratio method" row="^(ratio )?dcce ratio|^ratio dcce"/>
    <field name="ultimate_dcce" title="selected ultimate DCCE" row="^selected$" occurrence="2"/>
  </table>

  <table header="^selected ldfs">
    <across name="accident" type="period"/>
    <field name="loss_factor" title="loss development factor" row="^loss$"/>
    <field name="dcce_factor" title="DCCE development factor" row="^dcce$"/>
  </table>
</template>
