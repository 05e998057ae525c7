<rules format="1">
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
