<rules format="1">
  <indication figure="quoted.indicated" proposed="quoted.filed"/>
  <indication figure="quoted.class_indicated" proposed="quoted.class_filed" total="yes"/>
  <indication figure="quoted.total_indicated" proposed="quoted.total_filed" total="yes"/>
  <indication figure="indication.indicated" proposed="indication.filed" fallback="yes"/>

  <define name="loss_projection">
    round(12 * years_between(losses.midpoint, add_months(losses.effective_date, 12)), 0) / 12
  </define>
  <define name="ocn_projection">
    round(12 * years_between(ocn.midpoint, add_months(losses.effective_date, 6)), 0) / 12
  </define>
  <define name="years_before_latest">
    year_of(latest(period over period where exists(losses.reported))) - year_of(period)
  </define>
  <!-- Where a filing weights the state's liability factors, the multistate ones cannot stand in for them. -->
  <define name="factor_at_age">
    if(exists(ladder_constant.heading) and not is_physical_damage, ladder.state_ultimate, ladder.state_ultimate
    else ladder.ultimate[scope = 'multistate'])
  </define>
  <!-- The latest accident year is under two years old. A triangle that starts later has lost its first page. -->
  <define name="youngest_age">first(age over age to 23 where exists(factor_at_age))</define>

  <rule id="advisory.losses" severity="error" category="development" per="cover">
    <title>Losses are developed, loaded and trended as their footnotes say</title>
    <why>These losses are the numerator of every experience ratio.</why>
    <fix>Correct the figure and carry it into the indication.</fix>
    <expect figure="losses.developed" when="exists(losses.development) or cover = 'PIP'" basis="the reported losses and their factors give">
      losses.reported * exact(losses.expense) * (exact(losses.development) else 1)
    </expect>
    <expect figure="losses.trended" when="cover != 'liability' or exists(losses.developed)" basis="the developed losses and the trend give">
      losses.developed * round(trend_factor(exact(losses.trend), loss_projection), 3)
    </expect>
    <expect figure="losses.trended[cover = 'liability']" basis="its two parts add up to">
      losses.trended[cover = 'bodily injury'] + losses.trended[cover = 'property damage']
    </expect>
    <expect figure="ocn.trended" basis="the loss costs and the trend give">
      ocn.cost * round(trend_factor(exact(ocn.trend), ocn_projection), 3)
    </expect>
  </rule>

  <rule id="advisory.projection-period" severity="error" category="trend" per="cover">
    <title>A projection period runs from the middle of its year to the stated date</title>
    <why>A period that was not moved with the effective date misstates every trended amount.</why>
    <fix>Correct the period or the date.</fix>
    <expect figure="losses.years" basis="the dates give">loss_projection</expect>
    <expect figure="ocn.years" basis="the dates give">ocn_projection</expect>
    <require figure="losses.midpoint" says="In {exhibit}, the {item} is {filed}, which is not the middle of that year.">
      round(12 * years_between(losses.midpoint, period), 0) = 6
    </require>
  </rule>

  <rule id="advisory.inputs" severity="error" category="reconciliation" per="cover">
    <title>The indication uses the losses, factors and trends that its support derives</title>
    <why>A supporting exhibit that was revised alone leaves the indication stale.</why>
    <fix>Make the two agree.</fix>
    <expect figure="indication.losses">losses.trended</expect>
    <expect figure="indication.cost" when="exists(ocn.trended)">ocn.trended</expect>
    <expect figure="losses.development" when="exists(losses.reported)">
      factor_at_age[age = youngest_age + 12 * years_before_latest]
    </expect>
    <expect figure="losses.expense" when="cover = 'bodily injury' or cover = 'property damage' or cover = 'PIP'" basis="the selected expense ratio gives">
      1 + exact(ulae.selected[cover = if(cover = 'PIP', 'bodily injury', cover)])
    </expect>
    <expect figure="losses.expense" when="is_physical_damage">lae.selected</expect>
    <expect figure="losses.trend" when="exists(claim_cost.trend)">claim_cost.trend</expect>
    <expect figure="losses.uncapped">pip_trend.trend</expect>
    <expect figure="losses.reported[cover = 'other than collision']" basis="the wind and water exhibit, to a dollar, gives">
      between(wind.adjusted[year = year_of(period)] - 1, wind.adjusted[year = year_of(period)] + 1)
    </expect>
  </rule>

  <define name="is_physical_damage">cover = 'collision' or cover = 'other than collision'</define>
  <define name="standards_cover">if(is_physical_damage, 'physical damage', cover)</define>
  <define name="claims_for_full">standards.class_full else standards.full else indication.standard</define>
  <define name="claims_for_three_years">standards.class_threshold else standards.threshold</define>
  <define name="years_of_experience">count(indication.claims over period)</define>
  <define name="years_called_for">
    if(mean(indication.claims over period last 2) >= claims_for_full, 2, if(mean(indication.claims over period
    last 3) >= claims_for_three_years, 3, 5))
  </define>

  <rule id="advisory.year-weights" severity="error" category="credibility" per="cover">
    <title>The years used, and their weights, follow the filing's flowchart</title>
    <why>More years, or other weights, can be chosen to move the indication.</why>
    <fix>Use the weights that the claim counts call for.</fix>
    <expect figure="indication.weight" basis="the flowchart gives">
      standards.weight[cover = standards_cover, span = years_called_for, recency = count(indication.claims over
      period from period)] / 100
    </expect>
  </rule>

  <define name="expected_trend">
    if(exists(losses.implied), compound(losses.implied, exact(losses.trend)), if(is_physical_damage or exists(ocn.trend),
    net_trend(exact(losses.trend), exact(ocn.trend)), losses.trend))
  </define>

  <rule id="advisory.indication" severity="error" category="indication" per="cover">
    <title>The statewide indication follows from its experience</title>
    <why>It is the change that every adopting insurer takes.</why>
    <fix>Correct the figure and what follows from it.</fix>
    <expect figure="indication.ratio" basis="losses over loss costs give">indication.losses / indication.cost</expect>
    <expect figure="indication.average" basis="the weighted years add up to">
      sum(round(exact(indication.ratio) * exact(indication.weight), 3) over period)
    </expect>
    <expect figure="indication.expected" basis="the net trend gives">
      trend_factor(expected_trend, exact(indication.elapsed))
    </expect>
    <expect figure="indication.weighted" basis="credibility weighting gives">
      credibility_weighted(exact(indication.credibility), exact(indication.average), exact(indication.expected))
    </expect>
    <expect figure="indication.indicated" basis="the weighted ratio gives">exact(indication.weighted) - 1</expect>
  </rule>

  <rule id="advisory.filed-change" severity="warning" category="selection" per="cover">
    <title>The filed change is the indicated one, or no change</title>
    <why>Any other selection needs its own support.</why>
    <fix>Explain the selection.</fix>
    <expect figure="indication.filed">indication.indicated</expect>
  </rule>

  <rule id="advisory.wind-and-water" severity="error" category="arithmetic" per="vehicles">
    <title>Wind and water losses are replaced by their long-term share</title>
    <why>The adjusted losses are what the other than collision indication uses.</why>
    <fix>Correct the figure.</fix>
    <expect figure="wind.other_losses">wind.losses - wind.wind_losses</expect>
    <expect figure="wind.ratio">wind.wind_losses / wind.other_losses</expect>
    <expect figure="wind.normal" basis="the mean of the years is">mean(exact(wind.ratio) over year)</expect>
    <expect figure="wind.variation">exact(wind.normal) - exact(wind.ratio)</expect>
    <expect figure="wind.adjustment">wind.other_losses * exact(wind.variation)</expect>
    <expect figure="wind.adjusted">wind.losses + exact(wind.adjustment)</expect>
  </rule>
</rules>
