<rules format="1">
  <define name="proposed_date">general.effective_date else calculation.effective_date else impact.effective_date</define>
  <define name="middle_of_latest_year">add_months(latest_period, -6)</define>
  <!-- Rates written for a year are earned, on average, half a year and half a term after they start. -->
  <define name="annual_trend_period">years_between(middle_of_latest_year, add_months(proposed_date, 12))</define>
  <define name="shortest_trend_period">
    years_between(middle_of_latest_year, add_months(proposed_date, if(only_annual, 12, 9)))
  </define>

  <rule id="california.trend-period" severity="warning" category="trend">
    <title>The trend period runs to one year after the proposed effective date</title>
    <why>It starts in the middle of the latest experience year. A longer period, as from a later
      effective date, projects more trend than the new rates will meet.</why>
    <cite>10 CCR 2644.7</cite>
    <fix>Use one effective date for new and renewal business, and measure the period to it.</fix>
    <silent>The difference is three days or less. With six-month policies the period may be up to
      a quarter shorter.</silent>
    <expect figure="loss_trend_period" what="trend period" basis="the proposed effective date gives">
      between(annual_trend_period, shortest_trend_period)
    </expect>
    <expect figure="premium_trend.trend_period" basis="the proposed effective date gives">
      between(annual_trend_period, shortest_trend_period)
    </expect>
  </rule>

  <rule id="california.loss-trend" severity="warning" category="trend">
    <title>The template uses the loss trend that Exhibit 8 selects</title>
    <why>Exhibit 8 is the only support for the trend. When the selection is amended in one place,
      the other is often left behind.</why>
    <cite>10 CCR 2644.7</cite>
    <fix>State the same trend in both, and support it.</fix>
    <expect figure="ratemaking.loss_trend">selected_loss_trend</expect>
    <expect figure="ratemaking.dcce_trend" when="contains(loss_trend.heading[source = 'company'], 'dcce')">
      selected_loss_trend
    </expect>
  </rule>

  <rule id="california.trend-within-fits" severity="warning" category="trend">
    <title>A selected trend lies among the fits</title>
    <why>A selection above or below every fit has no support in the data.</why>
    <cite>10 CCR 2644.7</cite>
    <fix>Select one of the fits, or support the selection.</fix>
    <at-most figure="premium_trend.selected" basis="the highest fit is">max(premium_trend.fit over points)</at-most>
    <at-least figure="premium_trend.selected" basis="the lowest fit is">min(premium_trend.fit over points)</at-least>
    <at-most figure="loss_trend.frequency" basis="the highest fit is">max(frequency_fit over points)</at-most>
    <at-least figure="loss_trend.frequency" basis="the lowest fit is">min(frequency_fit over points)</at-least>
    <at-most figure="loss_trend.severity" basis="the highest fit is">max(severity_fit over points)</at-most>
    <at-least figure="loss_trend.severity" basis="the lowest fit is">min(severity_fit over points)</at-least>
  </rule>

  <define name="has_complement_data">(sum(loss_trend.exposures[source = 'complement'] over period) else 0) > 0</define>

  <rule id="california.trend-complement" severity="warning" category="trend">
    <title>A complement that the loss trend rests on has data behind it</title>
    <why>A complement that is only typed in is a judgment, and a reviewer will substitute their own.</why>
    <cite>10 CCR 2644.7</cite>
    <fix>Give the complement's data, or justify the figure in the filing memorandum.</fix>
    <require figure="loss_trend.complement" when="loss_trend.credibility = 0"
             says="The loss trend rests wholly on a complement of {filed}, for which Exhibit 8 has no data.">
      has_complement_data
    </require>
    <require figure="loss_trend.complement" when="loss_trend.credibility > 0 and loss_trend.credibility &lt; 1"
             says="The loss trend rests partly on a complement of {filed}, for which Exhibit 8 has no data.">
      has_complement_data
    </require>
  </rule>
</rules>
