<rules format="1">
  <define name="proposed_territory_factors">
    proposed_rates.territory_factor[cover = peril_group] over proposal
  </define>
  <define name="proposed_class_factors">proposed_rates.class_factor over proposal</define>

  <rule id="common.manual-rates" was="advisory.manual-rates" severity="error" category="reconciliation" per="cover">
    <title>An insurer's manual prints the rates and factors that its exhibits propose</title>
    <why>The rate change was measured with the exhibit's figures, but policyholders pay the manual's.</why>
    <fix>Make the two agree.</fix>
    <silent>A class that the two name differently is not compared, nor is a column that agrees with the manual in under half its rows.</silent>
    <expect figure="rate_pages.territory_factor" when="exists(proposed_territory_factors)">
      closest(proposed_territory_factors, rate_pages.territory_factor)
    </expect>
    <expect figure="rate_pages.class_factor" when="exists(proposed_class_factors)">
      closest(proposed_class_factors, rate_pages.class_factor)
    </expect>
    <expect figure="proposed_rates.base_rate" when="exists(count(rate_pages.base_rate over listing))">
      closest(rate_pages.base_rate over listing, proposed_rates.base_rate)
    </expect>
    <inferred as="manual-figure" says="{item} is {filed}; {basis} {recomputed}.">Any exhibit's current and proposed base rates and factors are those of the manual's table with the same subject, row and coverage.</inferred>
  </rule>

  <rule id="common.impossible-date" was="advisory.impossible-date" severity="warning" category="data">
    <title>The dates in a table exist</title>
    <why>They say which page or rate level applies to a policy. 1/0/1900 is how Excel shows an empty cell.</why>
    <fix>Correct the date.</fix>
    <require figure="revisions.first" says="In {exhibit}, {filed} is not a date.">is_date(revisions.first)</require>
    <require figure="revisions.last" says="In {exhibit}, {filed} is not a date." optional="yes">
      is_date(revisions.last)
    </require>
    <inferred as="date" relation="holds" says="In {exhibit}, {filed} is not a date.">A cell written as month/day/year names a day that exists.</inferred>
  </rule>
</rules>
