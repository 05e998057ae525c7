<rules format="1">
  <define name="recent_links">exact(ladder.link) over accident last 5</define>
  <define name="best_of_five">
    if(count(recent_links) > 3, (sum(recent_links) - max(recent_links) - min(recent_links)) /
    (count(recent_links) - 2), mean(recent_links))
  </define>
  <define name="age_after">first(age over age from age + 1 where exists(count(ladder.amount over accident)))</define>

  <rule id="advisory.links" severity="error" category="development" per="cover">
    <title>Link ratios, and their best three of five, follow from the triangle</title>
    <why>They set the development of every year's losses.</why>
    <fix>Correct the factor or the triangle.</fix>
    <silent>An average of another kind is not recomputed.</silent>
    <expect figure="ladder.link" basis="the triangle gives">ladder.amount[age = age_after] / ladder.amount</expect>
    <expect figure="ladder.average" when="contains(ladder.method, '3 of 5')" basis="the best three of five give">
      best_of_five
    </expect>
  </rule>

  <define name="nearest_multistate">
    closest(ladder.average over scope where scope != 'state', ladder.multistate)
  </define>
  <!-- A filing may print both tort and no-fault states. The state's group is the one whose factor it uses. -->
  <define name="state_group">
    first(scope over scope where scope != 'state' and exists(ladder.average) and agree(ladder.average,
    nearest_multistate))
  </define>
  <define name="group_of_state">first(state_group over age where exists(ladder.multistate))</define>
  <define name="state_volume">sum(ladder.amount over accident where exists(ladder.link) last 3)</define>
  <define name="first_multistate_age">latest(age over age where exists(ladder.state_ultimate))</define>

  <rule id="advisory.ultimates" severity="error" category="development" per="cover">
    <title>Factors to ultimate are the product of the averages, weighted between state and multistate</title>
    <why>They are the factors that the indication applies.</why>
    <fix>Correct the factor and carry it into the losses.</fix>
    <expect figure="ladder.ultimate" basis="the averages and the tail give">
      product(exact(ladder.average) over age from age) * exact(ladder.tail)
    </expect>
    <expect figure="ladder.multistate" optional="yes">nearest_multistate</expect>
    <expect figure="ladder.credibility" when="exists(ladder_constant.k[scope = group_of_state])" basis="L / (L + K) gives" optional="yes">
      round(buhlmann_credibility(state_volume[scope = 'state'], ladder_constant.k[scope = group_of_state]), 2)
    </expect>
    <expect figure="ladder.blended" basis="credibility weighting gives" optional="yes">
      credibility_weighted(exact(ladder.credibility), exact(ladder.average[scope = 'state']),
      exact(ladder.multistate))
    </expect>
    <expect figure="ladder.state_ultimate" basis="the weighted and multistate factors give" optional="yes">
      product(exact(ladder.blended) over age from age) * exact(ladder.ultimate[scope = group_of_state, age =
      first_multistate_age])
    </expect>
  </rule>
</rules>
