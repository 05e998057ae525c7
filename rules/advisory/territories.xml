<rules format="1">
  <define name="territory_base">territories.exposures * territories.cost</define>

  <rule id="advisory.territories" severity="error" category="classification" per="cover">
    <title>The statewide change is spread over territories by their experience</title>
    <why>These are the base loss costs that the manual prints.</why>
    <fix>Correct the figure and the territory's loss cost.</fix>
    <expect figure="territories.ratio">territories.experience / territories.cost</expect>
    <expect figure="territories.formula" basis="credibility weighting gives">
      credibility_weighted(exact(territories.credibility), exact(territories.ratio),
      exact(territories.total_ratio))
    </expect>
    <expect figure="territories.index">exact(territories.formula) / exact(territories.total_formula)</expect>
    <expect figure="territories.indicated" basis="the index and the statewide change give">
      exact(territories.present) * round(exact(territories.index) * (1 + exact(territories.keyed) / 100), 3)
    </expect>
    <expect figure="territories.revised">territories.indicated</expect>
    <expect figure="territories.change">exact(territories.revised) / exact(territories.present) - 1</expect>
    <expect figure="territories.total_exposures" basis="the territories add up to">
      sum(territories.exposures over territory)
    </expect>
    <expect figure="territories.total_cost">
      weighted_mean(territories.cost over territory, territories.exposures over territory)
    </expect>
    <expect figure="territories.total_experience">
      weighted_mean(territories.experience over territory, territories.exposures over territory)
    </expect>
    <expect figure="territories.total_ratio">territories.total_experience / territories.total_cost</expect>
    <expect figure="territories.total_formula">
      weighted_mean(exact(territories.formula) over territory, territory_base over territory)
    </expect>
  </rule>

  <define name="is_minor_class">exists(base_costs.relativity[cover = 'liability'])</define>
  <define name="specified_relativity">
    exact(base_costs.relativity[vehicles = 'trucks', cover = 'specified causes'])
  </define>
  <define name="truck_cost">exact(base_costs.cost[vehicles = 'trucks'])</define>
  <define name="class_group">
    if(vehicles = 'taxis' or vehicles = 'van pools', 'taxis and van pools', if(vehicles = 'school buses' or
    vehicles = 'other buses', 'buses', vehicles))
  </define>
  <define name="peril_group">if(cover = 'specified causes', 'other than collision', cover)</define>

  <rule id="advisory.base-loss-costs" severity="error" category="classification" per="vehicles">
    <title>Revised base loss costs are the territory exhibit's, or the trucks' times a relativity</title>
    <why>Minor classes have no experience of their own, so nothing else would show a slip.</why>
    <fix>Correct the loss cost.</fix>
    <expect figure="base_costs.cost" when="not is_minor_class and cover != 'specified causes'">
      territories.revised else territories.present
    </expect>
    <expect figure="base_costs.cost[vehicles = 'trucks', cover = 'specified causes']" basis="the relativity gives">
      truck_cost[cover = 'other than collision'] * specified_relativity
    </expect>
    <expect figure="base_costs.cost" when="is_minor_class" basis="the relativity gives">
      truck_cost * exact(base_costs.relativity)
    </expect>
    <expect figure="territory_changes.change" when="not is_minor_class and cover != 'specified causes'">
      territories.change
    </expect>
  </rule>

  <define name="truck_present">
    if(cover = 'specified causes', round(exact(territories.present[vehicles = 'trucks', cover =
    'other than collision']) * specified_relativity, 0), exact(territories.present[vehicles = 'trucks']))
  </define>

  <rule id="advisory.minor-class-changes" severity="warning" category="classification" per="vehicles">
    <title>A minor class changes as its loss costs do</title>
    <why>Its present loss costs are not printed, so they are taken to be the trucks' at the same relativity.</why>
    <fix>Correct the change, or say that the relativity has changed.</fix>
    <expect figure="territory_changes.change" when="is_minor_class" basis="the loss costs give">
      exact(base_costs.cost) / round(truck_present * exact(base_costs.relativity), 0) - 1
    </expect>
    <expect figure="territory_changes.change[vehicles = 'trucks', cover = 'specified causes']" basis="the loss costs give">
      truck_cost[cover = 'specified causes'] / truck_present[cover = 'specified causes'] - 1
    </expect>
  </rule>

  <define name="is_in_section">if(is_physical_damage, 'physical damage', 'liability') = section</define>
  <define name="change_in_cost">statewide.cost * exact(statewide.change)</define>

  <rule id="advisory.summary" severity="error" category="reconciliation" per="vehicles">
    <title>The summary of changes carries each indication and weights them by loss cost</title>
    <why>It is the page that is read first.</why>
    <fix>Correct the summary.</fix>
    <expect figure="statewide.change">indication.filed</expect>
    <expect figure="statewide.cost" when="cover != 'liability'">latest(indication.cost over period)</expect>
    <expect figure="statewide.combined_cost">sum(statewide.cost over cover where is_in_section)</expect>
    <expect figure="statewide.combined_change">
      sum(change_in_cost over cover where is_in_section) / statewide.combined_cost
    </expect>
    <expect figure="statewide.class_cost">sum(statewide.combined_cost over section)</expect>
    <expect figure="statewide.class_change">sum(change_in_cost over cover) / statewide.class_cost</expect>
    <expect figure="statewide.section_cost">sum(statewide.combined_cost over vehicles)</expect>
    <expect figure="statewide.section_change">
      sum(sum(change_in_cost over cover where is_in_section) over vehicles) / statewide.section_cost
    </expect>
    <expect figure="statewide.total_cost">sum(statewide.class_cost over vehicles)</expect>
    <expect figure="statewide.total_change">
      sum(sum(change_in_cost over cover) over vehicles) / statewide.total_cost
    </expect>
  </rule>
</rules>
