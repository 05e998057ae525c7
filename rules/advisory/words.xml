<rules format="1">
  <rule id="advisory.footnotes" severity="error" category="reconciliation" per="cover">
    <title>A footnote describes the exhibit that it stands under</title>
    <why>A footnote carried over from another review misleads whoever checks the figures by it.</why>
    <fix>Correct the footnote.</fix>
    <expect figure="indication.years" says="The credibility footnote of {exhibit} says {filed} years of claims, but the exhibit uses {recomputed} ({item}).">
      years_of_experience
    </expect>
    <expect figure="indication.standard">standards.class_full else standards.full</expect>
    <expect figure="territories.keyed" basis="the indication gives">100 * exact(indication.indicated)</expect>
    <expect figure="base_costs.relativity">
      if(not is_minor_class, minor.specified, minor.relativity else minor.relativity[vehicles = class_group,
      cover = peril_group])
    </expect>
  </rule>

  <define name="quoted_change_in_cost">statewide.cost * exact(quoted.indicated)</define>

  <rule id="advisory.quoted-figures" severity="error" category="reconciliation">
    <title>A figure that the text quotes is the one in its exhibit</title>
    <why>Many readers see only the summary.</why>
    <fix>Correct the text.</fix>
    <expect figure="headline.change">statewide.total_change</expect>
    <expect figure="quoted.indicated">indication.indicated</expect>
    <expect figure="quoted.filed">statewide.change</expect>
    <expect figure="quoted.class_filed">statewide.class_change</expect>
    <expect figure="quoted.total_filed">statewide.total_change</expect>
    <expect figure="quoted.class_indicated">sum(quoted_change_in_cost over cover) / statewide.class_cost</expect>
    <expect figure="quoted.total_indicated">
      sum(sum(quoted_change_in_cost over cover) over vehicles) / statewide.total_cost
    </expect>
    <expect figure="quoted_trend.loss">losses.uncapped else losses.trend else supplement.trend</expect>
    <expect figure="quoted_trend.ocn">ocn.trend else supplement.ocn</expect>
    <expect figure="supplement.trend" optional="yes">losses.trend</expect>
    <expect figure="supplement.state_cost" optional="yes">claim_cost.change[scope = 'state']</expect>
    <expect figure="supplement.weighted_cost" optional="yes">claim_cost.weighted</expect>
    <expect figure="supplement.ocn" optional="yes">ocn.trend</expect>
    <expect figure="supplement.ultimate" optional="yes">ladder.state_ultimate</expect>
    <expect figure="supplement.expense" optional="yes">
      if(cover = 'physical damage', lae.selected, 1 + exact(ulae.selected))
    </expect>
    <expect figure="limits_text.change" optional="yes">overall.total_selected_change</expect>
    <expect figure="limits_text.indicated" optional="yes">overall.indicated_change</expect>
    <expect figure="limits_text.selected" optional="yes">overall.selected_change</expect>
    <expect figure="limits_text.total_indicated" optional="yes">overall.total_indicated_change</expect>
    <expect figure="limits_text.total_selected" optional="yes">overall.total_selected_change</expect>
    <expect figure="limits_text.trend" optional="yes">limits_trend.selected</expect>
    <expect figure="limits_text.ulae" optional="yes">ulae.selected[cover = 'liability']</expect>
  </rule>
</rules>
