<rules format="1">
  <about label="Company" figure="general.company"/>
  <about label="State" figure="manifest.state"/>
  <about label="Line" figure="manifest.line else general.line"/>
  <about label="Proposed effective date" figure="proposed_date"/>

  <rule id="california.summary" severity="error" category="indication">
    <title>The summary page repeats each coverage's calculation</title>
    <why>It is the page that a reviewer reads first, and the application quotes it.</why>
    <fix>Restore the link to the rate change calculation.</fix>
    <expect figure="summary.premium">latest(calculation.adjusted_premium over period)</expect>
    <expect figure="summary.min_premium">summary.premium * calculation.min_premium / calculation.total_average_premium</expect>
    <expect figure="summary.max_premium">summary.premium * calculation.max_premium / calculation.total_average_premium</expect>
    <expect figure="summary.min_change">calculation.min_change</expect>
    <expect figure="summary.max_change">calculation.max_change</expect>
    <expect figure="summary.proposed">general.proposed</expect>
    <expect figure="summary.average">latest(calculation.average_premium over period)</expect>
    <expect figure="summary.min_average">calculation.min_premium</expect>
    <expect figure="summary.max_average">calculation.max_premium</expect>
    <expect figure="summary.proposed_average">summary.average * (1 + summary.proposed)</expect>
    <expect figure="summary.exposures">latest(calculation.exposures over period)</expect>
    <expect figure="summary.ratio_premium">summary.premium</expect>
    <expect figure="summary.loss">latest(year_loss over period)</expect>
    <expect figure="summary.loss_ratio">summary.loss / summary.ratio_premium</expect>
  </rule>

  <define name="proposed_premium" title="Proposed premium">sum(summary.premium * (1 + summary.proposed) over coverage)</define>

  <rule id="california.combined-summary" severity="error" category="indication">
    <title>The combined rows add up the coverages</title>
    <why>The combined range is the sum of the coverages' permitted premiums over their current premium.</why>
    <fix>Restore the template's formula.</fix>
    <expect figure="summary.total_premium">sum(summary.premium over coverage)</expect>
    <expect figure="summary.total_min_premium">sum(summary.min_premium over coverage)</expect>
    <expect figure="summary.total_max_premium">sum(summary.max_premium over coverage)</expect>
    <expect figure="summary.total_ratio_premium">sum(summary.ratio_premium over coverage)</expect>
    <expect figure="summary.total_loss">sum(summary.loss over coverage)</expect>
    <expect figure="summary.total_min_change">summary.total_min_premium / summary.total_premium - 1</expect>
    <expect figure="summary.total_max_change">summary.total_max_premium / summary.total_premium - 1</expect>
    <expect figure="summary.total_proposed">weighted_mean(summary.proposed over coverage, summary.premium over coverage)</expect>
    <expect figure="summary.total_loss_ratio">summary.total_loss / summary.total_ratio_premium</expect>
    <expect figure="summary.total_exposures">summary.combined_exposures</expect>
    <expect figure="summary.total_average">summary.total_premium / summary.total_exposures</expect>
    <expect figure="summary.total_min_average">summary.total_min_premium / summary.total_exposures</expect>
    <expect figure="summary.total_max_average">summary.total_max_premium / summary.total_exposures</expect>
    <expect figure="summary.total_proposed_average">proposed_premium / summary.total_exposures</expect>
  </rule>

  <rule id="california.experience-period" severity="error" category="data" corrects="no">
    <title>The experience years end when the general information page says</title>
    <why>Every trend period is measured from the latest year.</why>
    <fix>Use the same experience period throughout.</fix>
    <require figure="ratemaking.heading"
             says="The latest year of ratemaking data is not the one that the general information page names.">
      latest_period = general.latest_period
    </require>
  </rule>
</rules>
