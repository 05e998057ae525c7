<rules format="1">
  <rule id="advisory.bands" severity="warning" category="classification">
    <title>The bands of a lookup table neither overlap nor leave a gap</title>
    <why>A risk that falls in two bands, or in none, has no one rate.</why>
    <fix>Correct the band.</fix>
    <silent>Fewer than three bands, or than three in four, start one above the end of the last.</silent>
    <inferred as="lookup-bands" relation="holds" says="In {exhibit}, {item}.">Each band starts one above the end of the one before.</inferred>
  </rule>

  <rule id="advisory.repeated-key" severity="warning" category="classification">
    <title>No key of a lookup table is given twice</title>
    <why>One of the two rows was probably meant for a key that is now missing.</why>
    <fix>Correct the key.</fix>
    <silent>The table has fewer than ten rows, or repeats several keys.</silent>
    <inferred as="lookup-key" relation="holds" says="In {exhibit}, {item}.">Whole-number keys that otherwise rise.</inferred>
  </rule>

  <rule id="advisory.steady-values" severity="warning" category="classification">
    <title>No value breaks an otherwise steady rise or fall</title>
    <why>A lone reversal in a table of factors is usually a slip of the keyboard.</why>
    <fix>Correct the value, or explain it.</fix>
    <silent>The column has fewer than ten values, several reversals, or one at either end.</silent>
    <inferred as="lookup-steady" relation="holds" says="In {exhibit}, {item}.">The column is in order once that one value is left out.</inferred>
  </rule>

  <rule id="advisory.impossible-date" severity="warning" category="data">
    <title>The dates in a manual's list of revisions exist</title>
    <why>They say which page applies to a policy.</why>
    <fix>Correct the date.</fix>
    <require figure="revisions.first" says="In {exhibit}, {filed} is not a date.">is_date(revisions.first)</require>
    <require figure="revisions.last" says="In {exhibit}, {filed} is not a date." optional="yes">
      is_date(revisions.last)
    </require>
  </rule>
</rules>
