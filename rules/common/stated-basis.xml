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
    <silent>The sum has brackets or only small whole numbers, or its result is more than a quarter off.</silent>
    <inferred as="sentence-sum">Figures joined by +, -, x and /, and then =.</inferred>
  </rule>

  <rule id="common.restated-figure" severity="warning" category="reconciliation">
    <title>A sentence that restates a figure agrees with its exhibit</title>
    <why>A memorandum is written once, and the exhibits are revised.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <silent>The exhibits have several values under that label, or the sentence is about a prior or industry figure.</silent>
    <inferred as="restated-figure">A percentage that follows the words of a row's or a column's label.</inferred>
  </rule>
</rules>
