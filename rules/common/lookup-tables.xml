<rules format="1">
  <rule id="common.bands" was="advisory.bands" severity="warning" category="classification">
    <title>The bands of a lookup table neither overlap nor leave a gap</title>
    <why>A risk that falls in two bands, or in none, has no one rate.</why>
    <fix>Correct the band.</fix>
    <silent>Fewer than three bands, or than three in four, start one above the end of the last.</silent>
    <inferred as="lookup-bands" relation="holds" says="In {exhibit}, {item}.">Each band starts one above the end of the one before.</inferred>
  </rule>

  <rule id="common.repeated-key" was="advisory.repeated-key" severity="warning" category="classification">
    <title>No key of a lookup table is given twice</title>
    <why>One of the two rows was probably meant for a key that is now missing.</why>
    <fix>Correct the key.</fix>
    <silent>The table has fewer than ten rows, or repeats several keys.</silent>
    <inferred as="lookup-key" relation="holds" says="In {exhibit}, {item}.">Whole-number keys that otherwise rise, and codes that otherwise stand once in a long table.</inferred>
  </rule>

  <rule id="common.steady-values" was="advisory.steady-values" severity="warning" category="classification">
    <title>No value breaks an otherwise steady rise or fall</title>
    <why>A lone reversal in a table of factors is usually a slip of the keyboard.</why>
    <fix>Correct the value, or explain it.</fix>
    <silent>The column has fewer than ten values, several reversals, or one at either end.</silent>
    <inferred as="lookup-steady" relation="holds" says="In {exhibit}, {item}.">The column is in order once that one value is left out.</inferred>
  </rule>

  <rule id="common.outlying-factor" severity="warning" category="classification">
    <title>No rating factor is far out of line with the rest of its column</title>
    <why>A slipped decimal point charges one class ten times its rate, or a tenth.</why>
    <fix>Correct the factor, or support it.</fix>
    <silent>The column has fewer than ten factors, or the highest of the others is over four times their lowest.</silent>
    <inferred as="outlying-factor" relation="holds" says="In {exhibit}, {item}.">None is four times the next highest, or a quarter of the next lowest.</inferred>
  </rule>

  <rule id="common.deductible-reversal" severity="warning" category="classification">
    <title>No factor rises with the deductible</title>
    <why>A policyholder would pay more for less cover.</why>
    <fix>Correct the factors, or explain the reversal.</fix>
    <silent>Most steps of the table rise, as credits do.</silent>
    <inferred as="deductible-reversal" relation="holds" says="In {exhibit}, {item}.">Rows are compared where their other keys are equal, over all the pages of one title.</inferred>
  </rule>

  <rule id="common.limit-consistency" severity="warning" category="classification">
    <title>Increased limit factors rise, and at a falling rate</title>
    <why>Fewer losses reach each higher layer, so a dollar of it cannot cost more than one below.</why>
    <fix>Correct the factors, or support them.</fix>
    <silent>Split limits, and tables whose titles and headings do not say increased limits.</silent>
    <inferred as="limit-consistency" relation="holds" says="In {exhibit}, {item}.">Each step's rise for a dollar of limit is at most that of the step before, allowing for rounding.</inferred>
  </rule>
</rules>
