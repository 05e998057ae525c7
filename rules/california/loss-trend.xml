<rules format="1">
  <define name="loss_trend_has_year">exists(loss_trend.paid[period = add_months(period, -9)])</define>
  <define name="closed_frequency" title="Closed frequency">100 * loss_trend.rolling_closed / loss_trend.rolling_exposures</define>
  <define name="reported_frequency" title="Reported frequency">100 * loss_trend.rolling_reported / loss_trend.rolling_exposures</define>
  <define name="paid_severity" title="Paid severity">loss_trend.rolling_paid / loss_trend.rolling_closed</define>
  <define name="total_severity" title="Severity on closed claims">loss_trend.rolling_total_paid / loss_trend.rolling_closed</define>

  <rule id="california.loss-trend-data" severity="error" category="trend" per="source">
    <title>Exhibit 8's rolling sums, frequencies and severities follow from its quarters</title>
    <why>The loss trend is fitted to them.</why>
    <cite>Standard exhibits template, Exhibit 8</cite>
    <fix>Restore the template's formula.</fix>
    <silent>A ratio to nothing may be an error value or zero.</silent>
    <expect figure="loss_trend.rolling_exposures" when="loss_trend_has_year">sum(loss_trend.exposures over period to period last 4)</expect>
    <expect figure="loss_trend.rolling_closed" when="loss_trend_has_year">sum(loss_trend.closed over period to period last 4)</expect>
    <expect figure="loss_trend.rolling_reported" when="loss_trend_has_year">sum(loss_trend.reported over period to period last 4)</expect>
    <expect figure="loss_trend.rolling_paid" when="loss_trend_has_year">sum(loss_trend.paid over period to period last 4)</expect>
    <expect figure="loss_trend.rolling_total_paid" when="loss_trend_has_year">sum(loss_trend.total_paid over period to period last 4)</expect>
    <expect figure="loss_trend.closed_frequency">
      if(loss_trend.rolling_closed = 0, 0, closed_frequency) <or>closed_frequency</or>
    </expect>
    <expect figure="loss_trend.reported_frequency">
      if(loss_trend.rolling_reported = 0, 0, reported_frequency) <or>reported_frequency</or>
    </expect>
    <expect figure="loss_trend.paid_severity">
      if(loss_trend.rolling_closed = 0, 0, paid_severity) <or>paid_severity</or>
    </expect>
    <expect figure="loss_trend.total_severity">
      if(loss_trend.rolling_closed = 0, 0, total_severity) <or>total_severity</or>
    </expect>
  </rule>

  <define name="has_points">(count(loss_trend.closed_frequency over period) else 0) >= points</define>

  <rule id="california.loss-trend-fit" severity="error" category="trend" per="source">
    <title>Frequency and severity trends are exponential fits to the latest rolling years</title>
    <why>The selection is made among them.</why>
    <cite>10 CCR 2644.7</cite>
    <fix>Restore the template's formula.</fix>
    <silent>An error value is the right result where a window holds a zero.</silent>
    <expect figure="loss_trend.closed_fit" when="has_points" basis="the data gives">
      exponential_trend(sharper(loss_trend.closed_frequency, closed_frequency) over period last points, 4)
    </expect>
    <expect figure="loss_trend.reported_fit" when="has_points" basis="the data gives">
      exponential_trend(sharper(loss_trend.reported_frequency, reported_frequency) over period last points, 4)
    </expect>
    <expect figure="loss_trend.paid_fit" when="has_points" basis="the data gives">
      exponential_trend(sharper(loss_trend.paid_severity, paid_severity) over period last points, 4)
    </expect>
    <expect figure="loss_trend.total_fit" when="has_points" basis="the data gives">
      exponential_trend(sharper(loss_trend.total_severity, total_severity) over period last points, 4)
    </expect>
  </rule>

  <define name="frequency_fit">
    if(contains(loss_trend.frequency_basis, 'reported'), loss_trend.reported_fit, loss_trend.closed_fit)
  </define>
  <define name="severity_fit">
    if(contains(loss_trend.severity_basis, 'total'), loss_trend.total_fit, loss_trend.paid_fit)
  </define>
  <define name="names_a_fit">(loss_trend.selected_points else 0) > 1</define>

  <rule id="california.loss-trend-selection" severity="error" category="trend" per="source">
    <title>The selected loss trend is built from the fits that it names</title>
    <why>Frequency and severity compound to a pure premium trend, which is weighted with its complement.</why>
    <cite>10 CCR 2644.7</cite>
    <fix>Correct the figure, or name the fit that was used.</fix>
    <expect figure="loss_trend.frequency" when="names_a_fit">frequency_fit[points = loss_trend.selected_points]</expect>
    <expect figure="loss_trend.severity" when="names_a_fit">severity_fit[points = loss_trend.selected_points]</expect>
    <expect figure="loss_trend.pure_premium">
      compound(loss_trend.frequency, loss_trend.severity)
      <or>loss_trend.alternate</or>
    </expect>
    <expect figure="loss_trend.complement" when="exists(loss_trend.pure_premium[source = 'complement'])">
      loss_trend.pure_premium[source = 'complement']
    </expect>
    <expect figure="loss_trend.selected">
      credibility_weighted(loss_trend.credibility, loss_trend.pure_premium, loss_trend.complement)
    </expect>
  </rule>

  <define name="loss_trend_period">loss_trend.trend_period[source = 'company']</define>
  <define name="selected_loss_trend">loss_trend.selected[source = 'company']</define>
  <define name="loss_trend_factors">loss_trend.factor[source = 'company']</define>
  <define name="exhibit_loss_trend_factor">
    first(loss_trend_factors over prior_year last count(loss_trend_factors over prior_year) - years_back)
  </define>

  <rule id="california.loss-trend-factor" severity="error" category="trend">
    <title>Loss and DCCE trend factors compound the stated annual trend</title>
    <why>A factor left over from an earlier selection projects losses at a trend that the filing
      no longer states. The annual trend in the template governs.</why>
    <cite>10 CCR 2644.7</cite>
    <fix>Recompute the factors from the stated trend and the trend period.</fix>
    <expect figure="loss_trend.factor" basis="the selected trend and trend period give">
      trend_factor(loss_trend.selected,
                   loss_trend.trend_period + count(loss_trend.factor over prior_year to prior_year) - 1)
    </expect>
    <expect figure="ratemaking.loss_trend_factor" when="exists(loss_trend_period)"
            basis="its own annual trend, over Exhibit 8's trend period, gives">
      trend_factor(ratemaking.loss_trend, loss_trend_period + years_back)
    </expect>
    <expect figure="ratemaking.loss_trend_factor" when="not exists(loss_trend_period) and years_back > 0"
            basis="its own annual trend, from the latest year's factor, gives">
      latest(ratemaking.loss_trend_factor over period) * trend_factor(ratemaking.loss_trend, years_back)
    </expect>
    <expect figure="ratemaking.loss_trend_factor" when="agree(ratemaking.loss_trend, selected_loss_trend)">
      exhibit_loss_trend_factor
    </expect>
    <expect figure="ratemaking.dcce_trend_factor" when="exists(loss_trend_period)"
            basis="its own annual trend, over Exhibit 8's trend period, gives">
      trend_factor(ratemaking.dcce_trend, loss_trend_period + years_back)
    </expect>
    <expect figure="ratemaking.dcce_trend_factor" when="not exists(loss_trend_period) and years_back > 0"
            basis="its own annual trend, from the latest year's factor, gives">
      latest(ratemaking.dcce_trend_factor over period) * trend_factor(ratemaking.dcce_trend, years_back)
    </expect>
    <expect figure="ratemaking.dcce_trend_factor" when="agree(ratemaking.dcce_trend, selected_loss_trend)">
      exhibit_loss_trend_factor
    </expect>
  </rule>
</rules>
