<rules format="1">
  <rule id="common.base-rate-change" severity="error" category="reconciliation" corrects="no">
    <title>The manual's base rates move by the change that the filing states</title>
    <why>The department approves the stated change, but policyholders pay the manual's rate.</why>
    <fix>Correct the rate, or the stated change.</fix>
    <silent>No current manual is given, or the filing states only a coverage's whole change, with no off-balance, and most base rates move by another.</silent>
    <inferred as="base-rate-change" says="{item} is {filed}; {basis} {recomputed}.">Proposed = current × (1 + stated base rate change), or × (1 + rate change) with the off-balance divided out or multiplied in.</inferred>
    <inferred as="base-rate-range" relation="holds" says="{item}.">Where base rates move unevenly, their stated change lies between the least and the greatest.</inferred>
  </rule>

  <rule id="common.unmentioned-change" severity="warning" category="reconciliation">
    <title>The filing mentions each table that the manual changes</title>
    <why>A change that is not described is not supported, and may be missing from the stated impact.</why>
    <fix>Describe and support the change, or undo it.</fix>
    <silent>No current manual is given, or the filing is only a manual.</silent>
    <inferred as="unmentioned-change" relation="holds" says="{item}.">Some line outside the manual has the subject of the table, of its key or of the changed row. A rule counts only if a figure in it changes.</inferred>
  </rule>

  <rule id="common.rating-step" severity="warning" category="classification">
    <title>Each step of the rating algorithm has its table, and uses it as it is meant</title>
    <why>A rater who cannot follow a step leaves it out, or invents a factor.</why>
    <fix>File the table, or correct the step.</fix>
    <silent>More than two steps lack their tables, as when only some pages are filed. A step that a rule gives a figure for needs no table.</silent>
    <inferred as="step-without-table" relation="holds" says="{item}.">Some table, row or rule goes by the step's name or citation.</inferred>
    <inferred as="added-factor" relation="holds" says="{item}.">A step that is named a factor, and whose table has factors, is not added.</inferred>
  </rule>

  <rule id="common.unused-table" severity="warning" category="classification">
    <title>Each table of factors is used by a step</title>
    <why>Either the algorithm lacks a step, or the table is charged without being filed as part of it.</why>
    <fix>Add the step, or withdraw the table.</fix>
    <silent>The manual states no algorithm, or a rule or a note says how the table is used.</silent>
    <inferred as="unused-table" relation="holds" says="{item}.">A table titled as factors, discounts or surcharges is bound to some step.</inferred>
  </rule>

  <rule id="common.missing-key" severity="warning" category="classification">
    <title>Tables with the same key list the same codes</title>
    <why>A risk with a code that one table lacks has no premium.</why>
    <fix>Add the row, or remove the code from the other table.</fix>
    <silent>The keys are amounts or bands, the table has a row for all others, or it lacks more than one code in four.</silent>
    <inferred as="missing-key" relation="holds" says="{item}.">Of two tables that the algorithm uses for one coverage, each has the other's codes.</inferred>
  </rule>

  <rule id="common.book-impact" severity="warning" category="reconciliation" corrects="no">
    <title>Re-rating the book gives the stated impact and on-level premium</title>
    <why>Extension of exposures is exact, where the filing's figures may be estimates or from another draft.</why>
    <fix>Correct the figure, or explain how its book differs.</fix>
    <silent>No book is given, or some of its risks could not be rated. On-level premium is left alone where it is over a quarter away from the book's.</silent>
    <inferred as="book-impact" says="{exhibit} gives the {item} as {filed}; {basis} {recomputed}.">The overall change, each coverage's, the largest and the smallest, and each year's premium at current rates.</inferred>
  </rule>
</rules>
