<rules format="1">
  <rule id="common.repeated-exhibit" severity="warning" category="reconciliation">
    <title>An exhibit that is given twice is the same both times</title>
    <why>Only the first copy is recomputed. A second copy that differs is either a superseded
      version or an amendment that did not reach the rest of the filing.</why>
    <fix>Leave out the superseded version and run the review again.</fix>
    <expect figure="repeated.later" basis="an earlier copy of the exhibit has">repeated.first</expect>
  </rule>
</rules>
