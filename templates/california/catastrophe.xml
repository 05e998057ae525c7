<template format="1" id="catastrophe" title="Exhibit 9" starts="^exhibit ?#? ?9\W+catastrophe">
  <value name="factor" title="catastrophe adjustment factor" label="catastrophe adjustment factor.*?\b(1\.\d\d+)">
    <key name="coverage" type="coverage"/>
  </value>
  <value name="unused" title="catastrophe adjustment factor" label="^no catastrophe.*?\b(1\.0+)\b"/>
</template>
