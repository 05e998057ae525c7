<!-- What an exhibit says that it does, against what its figures do. -->
<rules format="1">
  <rule id="common.policy-term" severity="warning" category="premium">
    <title>On-level factors are for the policy term that the exhibit names</title>
    <why>The term decides how fast a rate change is earned, and so the premium at current rates.</why>
    <fix>Correct the factors, or the stated term.</fix>
    <silent>The words around the table name several terms, or the factors fit none.</silent>
    <inferred as="policy-term" relation="holds" says="{exhibit} {item}.">The term whose factors all agree is the stated one.</inferred>
  </rule>

  <rule id="common.unapplied-load" severity="warning" category="arithmetic">
    <title>An adjustment that is printed is applied</title>
    <why>A column that claims an adjustment which it lacks misstates the experience.</why>
    <fix>Apply it, or correct the heading.</fix>
    <silent>How the later column is worked out could not be told, or one of its inputs claims the adjustment already.</silent>
    <inferred as="unapplied-load" relation="holds" says="In {exhibit}, {item}.">A later column that names the adjustment rests on it.</inferred>
  </rule>

  <rule id="common.doubled-load" severity="warning" category="arithmetic">
    <title>An adjustment is applied only once</title>
    <why>A load that is taken in twice overstates the experience, even where each formula is followed.</why>
    <fix>Apply it once, or explain the second use.</fix>
    <inferred as="doubled-load" relation="holds" says="In {exhibit}, {item}.">No later amount in its table moves with the square of the factor.</inferred>
  </rule>

  <rule id="common.ratio-added-to-amount" severity="warning" category="arithmetic">
    <title>A ratio is not added to an amount</title>
    <why>A load of 9% that is added to a pure premium comes to nine cents.</why>
    <fix>Turn the ratio into an amount, or apply it as a factor.</fix>
    <inferred as="ratio-added-to-amount" relation="holds" says="In {exhibit}, {item}.">No formula that the figures follow adds a percentage to money.</inferred>
  </rule>

  <rule id="common.applied-selection" severity="warning" category="reconciliation">
    <title>The trend and the development that are applied are those selected</title>
    <why>When a selection is revised, the exhibit that applies it is often left behind.</why>
    <fix>Apply the selection, or explain the difference.</fix>
    <silent>The coverage has several selections, or the age of each year is not stated.</silent>
    <inferred as="applied-selection">Trend factors that all compound another trend, and factors to ultimate by age.</inferred>
  </rule>

  <rule id="common.trend-period" severity="warning" category="trend">
    <title>A trend period runs between its dates, to the average date under the new rates</title>
    <why>A period that is left from an earlier filing projects too little trend, or too much.</why>
    <fix>Correct the period, or the dates.</fix>
    <silent>The table has two steps of trend, or the period is more than a year from its dates.</silent>
    <inferred as="trend-period">The years between two average dates, or a year less than the year before.</inferred>
    <inferred as="trend-to-start" relation="holds" says="In {exhibit}, the trend period of {filed} for {item}, and not to the average date under the new rates.">No period ends at the effective date itself.</inferred>
    <inferred as="trend-target" relation="holds" says="{exhibit} trends to {filed}, which cannot be the average date under rates that take effect on {item}.">The last date trended to is 3 to 24 months after the proposed effective date.</inferred>
  </rule>

  <rule id="common.credibility-basis" severity="warning" category="credibility">
    <title>A standard for full credibility follows from its probability and tolerance</title>
    <why>A wrong quantile changes the standard, and with it every credibility.</why>
    <fix>Correct the figure, or the stated probability.</fix>
    <silent>The standard is not questioned where its table has other inputs, such as a variance of severity.</silent>
    <inferred as="quantile">z is the normal quantile of P, on one side or both, and the standard is (z / k) squared.</inferred>
  </rule>

  <rule id="common.sentence-sum" severity="warning" category="arithmetic">
    <title>Arithmetic that a sentence or a footnote works out is right</title>
    <why>A worked example is often left as it was when the figures change.</why>
    <fix>Correct the sentence.</fix>
    <silent>The sum has only whole numbers, or its result is more than a quarter off.</silent>
    <inferred as="sentence-sum">Arithmetic on figures alone, on either side of an equals sign.</inferred>
  </rule>

  <rule id="common.restated-figure" severity="warning" category="reconciliation">
    <title>A sentence that restates a figure agrees with its exhibit</title>
    <why>A memorandum is written once, and the exhibits are revised.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <silent>The exhibits have several values under that label, or the sentence is about a prior or industry figure.</silent>
    <inferred as="restated-figure">A percentage, a factor or an amount beside the words of a row's or a column's label.</inferred>
  </rule>
</rules>
