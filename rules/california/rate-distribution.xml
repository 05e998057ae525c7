<rules format="1">
  <define name="coverage_premium">sum(distribution.premium over part)</define>
  <define name="coverage_change_amount">sum(distribution.premium * distribution.change over part)</define>
  <define name="distributed_premium" title="Premium of all coverages">sum(coverage_premium over coverage)</define>

  <rule id="california.rate-distribution" severity="error" category="classification">
    <title>Exhibit 14's shares and total follow from its premium</title>
    <why>It shows how the overall change falls on each coverage.</why>
    <cite>Prior approval application, Exhibit 14</cite>
    <fix>Correct the figure.</fix>
    <expect figure="distribution.share">distribution.premium / distributed_premium</expect>
    <expect figure="distribution.total_premium">distributed_premium</expect>
    <expect figure="distribution.total_change">sum(coverage_change_amount over coverage) / distributed_premium</expect>
  </rule>

  <define name="table_premium" title="Premium of the rows">sum(relativities.premium over class)</define>

  <rule id="california.class-relativities" severity="error" category="classification" per="table">
    <title>Exhibit 15's changes, shares and totals follow from its rows</title>
    <why>Each table's total is the change that its factors bring about, weighted by premium.</why>
    <cite>Prior approval application, Exhibit 15</cite>
    <fix>Correct the figure.</fix>
    <expect figure="relativities.change" when="exists(relativities.prior)">relativities.proposed / relativities.prior - 1</expect>
    <expect figure="relativities.share">relativities.premium / table_premium</expect>
    <expect figure="relativities.total_premium" basis="its rows add up to">table_premium</expect>
    <expect figure="relativities.total_change" basis="its rows, weighted by premium, give">
      sum(relativities.premium * relativities.change over class where relativities.premium != 0) / table_premium
    </expect>
  </rule>

  <define name="prints_unchanged">exists(relativities.prior) and relativities.proposed = relativities.prior</define>
  <define name="hidden_changes">
    count(relativities.change over class where prints_unchanged and relativities.change != 0)
  </define>

  <rule id="california.unchanged-factor" severity="warning" category="classification" per="table">
    <title>A factor that prints the same before and after has no change</title>
    <why>Either the change is left from an earlier version, or the factor moves in digits that are not shown.</why>
    <cite>Prior approval application, Exhibit 15</cite>
    <fix>Correct the change, or print the factors in full.</fix>
    <silent>A table with several such changes is taken to have hidden digits.</silent>
    <expect figure="relativities.change" when="prints_unchanged and (relativities.change = 0 or hidden_changes = 1)"
            basis="its prior and proposed factors are the same, which gives">0</expect>
  </rule>

  <define name="summary_premium">relativities.premium[table = 'summary']</define>
  <define name="summary_total">relativities.total_premium[table = 'summary']</define>
  <!-- The two exhibits name their rows differently, so the premium tells which is which. -->
  <define name="summary_changes">
    relativities.change[table = 'summary'] over class where summary_premium = distribution.premium
  </define>

  <rule id="california.distribution-ties" severity="warning" category="reconciliation">
    <title>The rate distribution and the class changes give the proposed change</title>
    <why>The rates that will be charged must produce the change that was reviewed.</why>
    <cite>Prior approval application, Exhibits 14 and 15</cite>
    <fix>Make them agree, or explain the difference.</fix>
    <silent>A class table that covers part of the premium moves only that part.</silent>
    <expect figure="proposed_change" when="exists(distribution.heading)" basis="Exhibit 14's changes come to">
      coverage_change_amount / coverage_premium
    </expect>
    <expect figure="relativities.total_change[table = 'summary']" basis="the proposed change is">proposed_change</expect>
    <expect figure="relativities.total_change[table = 'summary']" basis="the changes of its other tables compound to">
      compound(relativities.total_change * min(1, relativities.total_premium / summary_total) over table where table != 'summary')
    </expect>
    <expect figure="summary_total" basis="Exhibit 14's premium comes to" list-inputs="yes">coverage_premium</expect>
    <expect figure="distribution.change" when="count(summary_changes) = 1">first(summary_changes)</expect>
    <expect figure="relativities.premium[table = 'base rate']" when="exists(summary_premium)">summary_premium</expect>
  </rule>
</rules>
