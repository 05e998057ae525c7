<rules format="1">
  <define name="class_ratio">(class_data.losses + (class_data.damage else 0)) / class_data.cost</define>
  <define name="class_year_weight">
    exact(class_data.weight[recency = count(class_data.cost over year from year)])
  </define>

  <rule id="advisory.class-experience" severity="error" category="arithmetic" per="cover">
    <title>A class's experience ratio is the weighted mean of its years</title>
    <why>Relativities move by the ratio of one class's experience to another's.</why>
    <fix>Correct the figure.</fix>
    <expect figure="class_data.ratio">class_ratio</expect>
    <expect figure="class_data.total_cost" basis="the years add up to">sum(class_data.cost over year)</expect>
    <expect figure="class_data.total_losses" basis="the years add up to">sum(class_data.losses over year)</expect>
    <expect figure="class_data.total_damage" basis="the years add up to">sum(class_data.damage over year)</expect>
    <expect figure="class_data.total_ratio" basis="the weighted years give">
      sum(class_ratio * class_year_weight over year)
    </expect>
  </rule>

  <rule id="advisory.relativities" severity="error" category="classification" per="cover">
    <title>A relativity moves with its class's experience, and is then balanced</title>
    <why>It sets the class's loss costs in every territory.</why>
    <fix>Correct the figure and the loss costs that use it.</fix>
    <expect figure="indicated_relativity.ratio">class_data.total_ratio</expect>
    <expect figure="indicated_relativity.change">
      indicated_relativity.ratio / indicated_relativity.ratio[vehicles = 'trucks']
    </expect>
    <expect figure="indicated_relativity.indicated">
      indicated_relativity.change * exact(indicated_relativity.current)
    </expect>
    <expect figure="selected_relativity.current">indicated_relativity.current</expect>
    <expect figure="selected_relativity.indicated">indicated_relativity.indicated</expect>
    <expect figure="selected_relativity.rise">
      exact(selected_relativity.selected) / exact(selected_relativity.current) - 1
    </expect>
    <expect figure="selected_relativity.fall">
      1 - exact(selected_relativity.selected) / exact(selected_relativity.current)
    </expect>
    <expect figure="off_balance.selected">selected_relativity.selected</expect>
    <expect figure="off_balance.relativity">off_balance.factor * exact(off_balance.selected)</expect>
  </rule>

  <rule id="advisory.off-balance" severity="error" category="classification" per="cover">
    <title>Off-balance factors undo the effect of new rating factors</title>
    <why>They are what makes the change revenue neutral.</why>
    <fix>Correct the factor and the loss costs that use it.</fix>
    <expect figure="off_balance.factor" basis="the effects that it offsets give">
      1 / (truck_balance.factor * if(is_physical_damage, value_impact.factor, 1))
    </expect>
    <expect figure="zone_balance.factor">zone_balance.prior / zone_balance.revised</expect>
  </rule>

  <define name="withdrawn_zone_cost">zones.cost[rule_number = renumbering.old]</define>

  <rule id="advisory.zone-loss-costs" severity="error" category="classification" per="cover">
    <title>New zone loss costs are the withdrawn ones times the off-balance</title>
    <why>They are charged as printed.</why>
    <fix>Correct the loss cost.</fix>
    <expect figure="zones.cost" when="exists(renumbering.old)" basis="the withdrawn table gives" list-inputs="yes">
      if(is_physical_damage, exact(withdrawn_zone_cost) * exact(zone_balance.factor), withdrawn_zone_cost)
    </expect>
  </rule>
</rules>
