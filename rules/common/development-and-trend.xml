<rules format="1">
  <rule id="common.triangle" severity="error" category="development">
    <title>Links, averages, cumulative factors and ultimates follow from their triangle</title>
    <why>They develop each year's losses to their final cost.</why>
    <fix>Correct the figure.</fix>
    <silent>An average may use rounded links or not. One that its label does not explain is skipped.</silent>
    <inferred as="triangle">Triangles are known by their ages, and factors by headings such as 12-24.</inferred>
  </rule>

  <rule id="common.selected-factor" severity="warning" category="selection">
    <title>A selected development factor lies among its averages</title>
    <why>A selection outside every average has no support in the triangle.</why>
    <fix>Support the selection.</fix>
    <silent>The tail, and a table with only one average.</silent>
    <inferred as="factor-above-averages" relation="at-most">At most the highest average.</inferred>
    <inferred as="factor-below-averages" relation="at-least">At least the lowest average.</inferred>
  </rule>

  <rule id="common.leaning-selections" severity="warning" category="selection">
    <title>Selected development factors do not all lean one way</title>
    <why>Each may be defensible, but together they move every ultimate in one direction.</why>
    <fix>Support the selections, or balance them.</fix>
    <silent>The averages differ at fewer than four ages, or one of them is taken at every age.</silent>
    <inferred as="leaning-selections" relation="holds" says="{exhibit} shows the {item} as {filed}; {basis}.">
      Not always at or beyond the same end of the averages.
    </inferred>
  </rule>

  <rule id="common.trend-fit" severity="error" category="trend">
    <title>Fitted trends, fitted values and R² follow from their data</title>
    <why>The selected trend rests on them.</why>
    <fix>Correct the figure, or say how it was fitted.</fix>
    <inferred as="trend-fit">Exponential or linear, over the points that the label names.</inferred>
  </rule>

  <rule id="common.selected-trend" severity="warning" category="selection">
    <title>A selected trend lies among its fits</title>
    <why>A selection above or below every fit has no support in the data.</why>
    <fix>Support the selection.</fix>
    <inferred as="trend-above-fits" relation="at-most">At most the highest fit.</inferred>
    <inferred as="trend-below-fits" relation="at-least">At least the lowest fit.</inferred>
  </rule>

  <rule id="common.trend-factor" severity="error" category="trend">
    <title>A trend factor compounds its trend over its period</title>
    <why>It carries the experience to the period that the new rates cover.</why>
    <fix>Correct the figure, or print its formula.</fix>
    <silent>One step or two are accepted, and a first step that takes each year's own trend in turn.</silent>
    <inferred as="trend-factor">The trends and periods are found by their headings.</inferred>
  </rule>

  <rule id="common.on-level" severity="error" category="on-level">
    <title>On-level factors follow the rate history</title>
    <why>Understated on-level premium inflates the indication.</why>
    <fix>Correct the figure, or support the method used.</fix>
    <silent>Annual or six-month policies and policy years are accepted. Factors that no rate history
      in the filing gives are skipped, since they may come from re-rating.</silent>
    <inferred as="on-level">The parallelogram method, on each table of effective dates and changes.</inferred>
  </rule>
</rules>
