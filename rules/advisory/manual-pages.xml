<rules format="1">
  <!-- A page that has lost its heading is that of the territory whose loss costs it mostly repeats. -->
  <define name="costs_in_common">
    sum(count(pages.cost over cover where exists(base_costs.cost) and pages.cost = base_costs.cost) over
    vehicles)
  </define>
  <define name="territory_score">
    if(exists(base_costs.cost[vehicles = 'trucks', cover = 'liability']), costs_in_common, 0)
  </define>
  <define name="best_score">max(territory_score over territory)</define>
  <define name="costs_on_page">sum(count(pages.cost over cover) over vehicles)</define>
  <define name="page_territory">
    pages.territory_code else first(territory over territory where territory_score = best_score and 2 *
    best_score > costs_on_page)
  </define>
  <define name="public_relativity">
    off_balance.relativity else off_balance.relativity[vehicles = class_group, cover = peril_group]
  </define>
  <define name="is_public_auto">
    vehicles = 'taxis' or vehicles = 'van pools' or vehicles = 'school buses' or vehicles = 'other buses'
  </define>

  <rule id="advisory.manual-loss-costs" severity="error" category="reconciliation" per="leaf">
    <title>The manual prints the loss costs that the exhibits derive</title>
    <why>The manual is what insurers charge from.</why>
    <fix>Correct the page.</fix>
    <silent>Medical payments and auto dealers' loss costs are derived in no exhibit.</silent>
    <expect figure="pages.cost" when="exists(base_costs.heading) and exists(count(base_costs.cost over territory))">
      base_costs.cost[territory = page_territory]
    </expect>
    <expect figure="pages.cost" when="is_public_auto and exists(off_balance.heading)" basis="the trucks' loss cost and the new relativity give">
      exact(pages.cost[vehicles = 'trucks']) * exact(public_relativity)
    </expect>
    <expect figure="pages.employee_cost" basis="the relativity gives" optional="yes">
      exact(pages.cost) * exact(minor.employees)
    </expect>
    <expect figure="hired.cost" basis="its share of the trucks' average loss cost is" optional="yes">
      exact(minor.hired) * (territories.total_cost * (1 + indication.filed))[vehicles = 'trucks', cover =
      'liability']
    </expect>
  </rule>

  <define name="is_revised_table">not any(ilf.selected != ilf.indicated over limit)</define>
  <define name="modelled_cost">
    round(modelled_severity, 0) + table_alae + round((round(modelled_severity, 0) + table_alae) * ulae_load, 0)
    + round(process_load, 0) + round(parameter_load, 0)
  </define>
  <define name="table_alae">exact(alae.amount)</define>

  <rule id="advisory.manual-factors" severity="error" category="reconciliation" per="risk">
    <title>The manual prints the selected factors, and strikes out the current ones</title>
    <why>The manual is what insurers charge from.</why>
    <fix>Correct the page.</fix>
    <silent>A table that is not revised has no model for the limits that only the manual prints.</silent>
    <expect figure="limits_page.factor" when="exists(ilf.selected)">ilf.selected</expect>
    <expect figure="limits_page.factor" when="not exists(ilf.selected) and is_revised_table" basis="the model gives">
      modelled_cost / modelled_cost[limit = basic_limit]
    </expect>
    <expect figure="limit_changes.current">limits_page.withdrawn else limits_page.factor</expect>
  </rule>

  <!-- A renumbered table keeps its title. If it has another, it is known by repeating most of the old figures. -->
  <define name="same_title_figure">rule_tables.figure[rule_number = renumbering.old]</define>
  <define name="withdrawn_title">first(subject over subject where exists(same_title_figure))</define>
  <define name="retitled_figure">same_title_figure[subject = withdrawn_title]</define>
  <define name="figures_in_table">sum(count(rule_tables.figure over slot) over entry)</define>
  <define name="figures_repeated">
    sum(count(rule_tables.figure over slot where exists(retitled_figure) and rule_tables.figure =
    retitled_figure) over entry)
  </define>
  <define name="is_retitled">exists(retitled_figure) and 2 * figures_repeated > figures_in_table</define>

  <rule id="advisory.renumbered-tables" severity="error" category="reconciliation" per="subject">
    <title>A table that is only renumbered equals its withdrawn copy</title>
    <why>The filing says that its content is the same, so a difference is a change that nobody reviewed.</why>
    <fix>Restore the figure, or declare the change.</fix>
    <expect figure="rule_tables.figure" when="exists(renumbering.old) and (exists(same_title_figure) or is_retitled)" says="The new table has {filed} where its withdrawn copy has {recomputed} ({item}).">
      same_title_figure else retitled_figure
    </expect>
  </rule>
</rules>
