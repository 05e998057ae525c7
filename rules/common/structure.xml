<rules format="1">
  <rule id="common.total" severity="error" category="arithmetic">
    <title>A total or average is that of its rows</title>
    <why>A total that misses a row, or that was not updated with it, is carried into other exhibits.</why>
    <fix>Correct the total or the row.</fix>
    <silent>A ratio in a total row may be any weighted mean of its rows, or follow its column's formula.</silent>
    <inferred as="total">The rows that a total takes in are those that most of its columns bear out.</inferred>
  </rule>

  <rule id="common.apparent-total" severity="warning" category="arithmetic">
    <title>A total whose make-up is uncertain agrees with the likeliest one</title>
    <why>The weights may not be printed, or the table may begin on another page.</why>
    <fix>Correct the figure, or show what it is made of.</fix>
    <inferred as="apparent-total">As common.total; and shares with no total add up to 100%.</inferred>
  </rule>

  <rule id="common.relation" severity="error" category="arithmetic">
    <title>A row follows the arithmetic that the rest of its column follows</title>
    <why>No formula is printed, but the other rows agree on one too closely for chance.</why>
    <fix>Correct the figure, or say why it is an exception.</fix>
    <silent>Too few rows, or too few digits, bear a relation out.</silent>
    <inferred as="relation">The usual products, ratios, sums, changes and shares are tried.</inferred>
  </rule>

  <rule id="common.apparent-relation" severity="warning" category="arithmetic">
    <title>A figure follows the arithmetic that it appears to</title>
    <why>The relation is inferred from few rows, has several exceptions, or is in a column of
      selections, so the difference may be meant.</why>
    <fix>Correct the figure, or say how it is worked out.</fix>
    <inferred as="apparent-relation">As common.relation, common.trend-fit and common.on-level.</inferred>
  </rule>

  <rule id="common.citation" severity="warning" category="reconciliation">
    <title>A figure that cites another exhibit is the one that exhibit has</title>
    <why>The citation is the figure's only support. An amendment often reaches the one and not the other.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <silent>It may be in thousands, or a factor for a change. If neither labels nor values show which
      figure is meant, it is a gap.</silent>
    <inferred as="citation">The exhibit is found by its number, title, sheet or page, and the figure by its label, coverage and period.</inferred>
  </rule>

  <rule id="common.carried-figure" severity="error" category="reconciliation">
    <title>A figure that is carried from the exhibit which derives it arrives unchanged</title>
    <why>The citation, or the other years and coverages, leave no doubt where it comes from.</why>
    <fix>Carry the exhibit's figure.</fix>
    <inferred as="carried">As common.citation and common.linked-input.</inferred>
  </rule>

  <rule id="common.linked-input" severity="warning" category="reconciliation">
    <title>An input of the indication is the one that its exhibit has</title>
    <why>The two may differ in scope, but often one is left from an earlier review.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <silent>Equal values alone link no single figure. An input with no exhibit is a gap.</silent>
    <inferred as="link">The source has the same concept, coverage and period, and is derived or selected.</inferred>
  </rule>

  <rule id="common.tie" severity="warning" category="reconciliation">
    <title>A column that is carried from one exhibit to another arrives unchanged</title>
    <why>An amendment to one exhibit often leaves a stale copy in the next.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <inferred as="tie">Columns are paired by their values, or by heading, coverage and period.</inferred>
  </rule>
</rules>
