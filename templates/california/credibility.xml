<template format="1" id="credibility" title="Exhibit 10" starts="^exhibit ?#? ?10\W+credibility">
  <table header="claim counts?$">
    <down name="period" type="period" column="^(cal\w* |accident |fiscal )?(yr|year|quarter|qtr)"/>
    <across name="coverage" type="coverage" spans="yes"/>
    <field name="claims" title="claim count" type="count" column="claim counts?$"/>
    <field name="total_claims" title="total claim count" type="count" row="^total" column="claim counts?$"/>
    <field name="stated" title="credibility" row="^credibility" column="claim counts?$"/>
  </table>

  <value name="standard" title="standard for full credibility" type="count" except="trend"
         label="(?:standard|full).*?(\d[\d,]+) (?:\w+ )?claims|(\d[\d,]+) (?:\w+ )?claims.*(?:standard|full)|standard (?:of|is) (\d[\d,]{2,})">
    <key name="coverage" type="coverage"/>
  </value>
  <value name="first_standard" title="standard for full credibility" type="count" except="trend"
         label="(?:standard|full).*?(\d[\d,]+) (?:\w+ )?claims|(\d[\d,]+) (?:\w+ )?claims.*(?:standard|full)|standard (?:of|is) (\d[\d,]{2,})"/>
</template>
