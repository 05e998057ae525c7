<!-- Experience that a reviewer would ask about before any arithmetic. -->
<rules format="1">
  <rule id="common.stale-experience" severity="warning" category="data">
    <title>The experience is recent</title>
    <why>Old data leaves most of the indication to the trend.</why>
    <fix>Add the later years, or say why they are left out.</fix>
    <silent>No proposed effective date is stated, or several that are far apart.</silent>
    <inferred as="stale-experience" relation="holds" says="The latest losses are for {item} the proposed effective date, {filed}.">The latest paid or incurred losses end within three years of the proposed effective date.</inferred>
  </rule>

  <rule id="common.early-effective-date" severity="warning" category="data">
    <title>The proposed effective date is after the experience ends</title>
    <why>An earlier date was probably left from the last filing, and the trend period with it.</why>
    <fix>Correct the date.</fix>
    <silent>A year that is given with no month may hold the effective date.</silent>
    <inferred as="early-effective-date" relation="holds" says="The proposed effective date, {filed}, is before the end of the experience, which has losses for {item}.">The date follows the latest paid or incurred losses.</inferred>
  </rule>

  <rule id="common.paid-above-incurred" severity="warning" category="data">
    <title>Paid losses do not exceed incurred losses</title>
    <why>The difference is the case reserve, which is negative only where recoveries are anticipated.</why>
    <fix>Correct the data, or explain the difference.</fix>
    <silent>Calendar periods, labels that differ in more than that word, and pairs where most are above.</silent>
    <inferred as="paid-above-incurred" relation="at-most">Two columns of one table, or two triangles of one coverage.</inferred>
  </rule>

  <rule id="common.negative-amount" severity="warning" category="data">
    <title>Losses, premium, exposures and claim counts are not negative</title>
    <why>A negative period comes from recoveries or a correction, and distorts an average or a trend.</why>
    <fix>Correct the data, or explain it.</fix>
    <silent>Changes and differences, and columns that are mostly negative.</silent>
    <inferred as="negative-amount" relation="holds" says="{exhibit} shows a negative {item}, {filed}.">Data by period, under a label that names it.</inferred>
  </rule>

  <rule id="common.not-a-number" severity="warning" category="data">
    <title>A figure is a number</title>
    <why>An error value or a mistyped number cannot be checked, and what rests on it may be stale.</why>
    <fix>Correct the figure.</fix>
    <silent>A mistyped number among data is listed as a gap. A division by zero may be right.</silent>
    <inferred as="not-a-number" relation="holds" says="{exhibit} shows the {item} as {filed}, which is not a number.">No table has #REF!, #NAME? or #VALUE!, and no derived figure is mistyped.</inferred>
  </rule>
</rules>
