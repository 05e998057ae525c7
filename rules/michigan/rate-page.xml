<rules format="1">
  <rule id="michigan.large-change" severity="note" category="rate page">
    <title>No policyholder's premium rises by more than 10%</title>
    <why>The department then asks who those policyholders are, and what moves their premium.</why>
    <fix>The department asks for a description of the policyholders above 10%.</fix>
    <require figure="serff.maximum" says="The SERFF rate page shows the {item} as {filed}.">serff.maximum &lt;= 10%</require>
  </rule>
</rules>
