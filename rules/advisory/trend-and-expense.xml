<rules format="1">
  <rule id="advisory.trend" severity="error" category="trend">
    <title>Fitted claim costs and their trends follow from the data</title>
    <why>A small slip in a trend compounds over several years.</why>
    <fix>Correct the figure.</fix>
    <expect figure="claim_cost.fitted" basis="the fit gives">
      exponential_fit(claim_cost.actual over period, period)
    </expect>
    <expect figure="claim_cost.change" basis="the fit gives">
      exponential_trend(claim_cost.actual over period, 4)
    </expect>
    <expect figure="claim_cost.weighted" basis="credibility weighting gives">
      credibility_weighted(exact(claim_cost.credibility), claim_cost.change[scope = 'state'],
      claim_cost.change[scope = 'multistate'])
    </expect>
    <expect figure="claim_cost.trend">compound(exact(claim_cost.weighted), exact(claim_cost.frequency))</expect>
    <expect figure="pip_trend.fitted" basis="the fit gives" optional="yes">
      exponential_fit(pip_trend.actual over period, period)
    </expect>
    <expect figure="pip_trend.change" when="passage != 'combined'" basis="the fit gives" optional="yes">
      exponential_trend(pip_trend.actual over period, 4)
    </expect>
    <expect figure="pip_trend.change[passage = 'combined']" optional="yes">
      exact(pip_trend.medical_share) * pip_trend.change[passage = 'medical'] + exact(pip_trend.hospital_share) *
      pip_trend.change[passage = 'hospital']
    </expect>
    <expect figure="pip_trend.severity" optional="yes">
      exact(pip_trend.care_weight) * pip_trend.change[passage = 'combined'] + exact(pip_trend.income_weight) *
      pip_trend.change[passage = 'income']
    </expect>
    <expect figure="pip_trend.trend" optional="yes">
      compound(exact(pip_trend.severity), exact(pip_trend.frequency))
    </expect>
    <expect figure="frequency.change" basis="the year before gives" optional="yes">
      frequency.actual / frequency.actual[period = add_months(period, -12)] - 1
    </expect>
    <expect figure="limits_trend.change" basis="the fit gives" optional="yes">
      exponential_trend(limits_trend.cost over period last points, 4)
    </expect>
    <expect figure="limits_trend.fit" basis="the fit gives" optional="yes">
      r_squared(limits_trend.cost over period last points)
    </expect>
  </rule>

  <define name="worked_ulae_ratio">ulae.unallocated / (ulae.losses + ulae.allocated)</define>
  <define name="worked_lae_factor">1 + lae.expense / lae.losses</define>

  <rule id="advisory.adjustment-expense" severity="error" category="expense">
    <title>Adjustment expense ratios and their averages follow from the amounts</title>
    <why>The selected factor loads every loss.</why>
    <fix>Correct the figure.</fix>
    <expect figure="ulae.ratio">worked_ulae_ratio</expect>
    <expect figure="ulae.average" basis="the mean of the years is">
      mean(worked_ulae_ratio over year last span)
    </expect>
    <expect figure="ulae.losses[cover = 'liability']" optional="yes">
      ulae.losses[cover = 'bodily injury'] + ulae.losses[cover = 'property damage']
    </expect>
    <expect figure="ulae.allocated[cover = 'liability']" optional="yes">
      ulae.allocated[cover = 'bodily injury'] + ulae.allocated[cover = 'property damage']
    </expect>
    <expect figure="ulae.unallocated[cover = 'liability']" optional="yes">
      ulae.unallocated[cover = 'bodily injury'] + ulae.unallocated[cover = 'property damage']
    </expect>
    <expect figure="lae.factor" optional="yes">worked_lae_factor</expect>
    <expect figure="lae.average" basis="the mean of the years is" optional="yes">
      mean(worked_lae_factor over year last span)
    </expect>
  </rule>
</rules>
