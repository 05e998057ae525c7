<rules format="1">
  <define name="premium_trend_has_year">exists(premium_trend.premium[period = add_months(period, -9)])</define>
  <define name="rolling_average">premium_trend.rolling_on_level / premium_trend.rolling_exposures</define>

  <rule id="california.premium-trend-data" severity="error" category="trend">
    <title>Exhibit 5's rolling sums and averages follow from its quarters</title>
    <why>The premium trend is fitted to them.</why>
    <cite>Standard exhibits template, Exhibit 5</cite>
    <fix>Restore the template's formula.</fix>
    <silent>A ratio to nothing may be an error value or zero.</silent>
    <expect figure="premium_trend.rolling_exposures" when="premium_trend_has_year">sum(premium_trend.exposures over period to period last 4)</expect>
    <expect figure="premium_trend.rolling_premium" when="premium_trend_has_year">sum(premium_trend.premium over period to period last 4)</expect>
    <expect figure="premium_trend.rolling_on_level" when="premium_trend_has_year">sum(premium_trend.on_level over period to period last 4)</expect>
    <expect figure="premium_trend.average">premium_trend.on_level / premium_trend.exposures</expect>
    <expect figure="premium_trend.rolling_average">
      if(premium_trend.rolling_on_level = 0, 0, rolling_average) <or>rolling_average</or>
    </expect>
  </rule>

  <define name="average_premium_point" title="On-level premium per exposure">
    sharper(premium_trend.rolling_average, rolling_average)
  </define>
  <define name="average_premiums">average_premium_point over period last points</define>
  <define name="worked_premium_fit">exponential_trend(average_premiums, 4)</define>

  <rule id="california.premium-trend-fit" severity="error" category="trend">
    <title>Premium trends are exponential fits to the latest rolling years</title>
    <why>The selection is made among them.</why>
    <cite>10 CCR 2644.7</cite>
    <fix>Restore the template's formula.</fix>
    <silent>An error value is the right result where a window holds a zero.</silent>
    <expect figure="premium_trend.fit" when="count(average_premiums) = points" basis="the data gives">worked_premium_fit</expect>
    <expect figure="premium_trend.selected" when="(premium_trend.selected_points else 0) > 1">
      premium_trend.fit[points = premium_trend.selected_points]
    </expect>
  </rule>

  <define name="selected_premium_trend">
    sharper(premium_trend.selected, worked_premium_fit[points = premium_trend.selected_points])
    else premium_trend.selected
  </define>
  <define name="years_back">year_of(latest_period) - year_of(period)</define>

  <rule id="california.premium-trend-factor" severity="error" category="trend">
    <title>Premium trend factors compound the selected trend</title>
    <why>They carry each year's premium forward to the period that the new rates will earn in.</why>
    <cite>10 CCR 2644.7</cite>
    <fix>Recompute the factors from the selected trend and the trend period.</fix>
    <expect figure="premium_trend.factor" basis="the selected trend and trend period give">
      trend_factor(selected_premium_trend,
                   premium_trend.trend_period + count(premium_trend.factor over prior_year to prior_year) - 1)
      <or>trend_factor(premium_trend.selected, premium_trend.trend_period + prior_year - 1)</or>
    </expect>
    <expect figure="ratemaking.premium_trend_factor" when="exists(premium_trend.trend_period)"
            basis="its own annual trend, over Exhibit 5's trend period, gives">
      trend_factor(ratemaking.premium_trend, premium_trend.trend_period + years_back)
    </expect>
    <expect figure="ratemaking.premium_trend_factor" when="not exists(premium_trend.trend_period) and years_back > 0"
            basis="its own annual trend, from the latest year's factor, gives">
      latest(ratemaking.premium_trend_factor over period) * trend_factor(ratemaking.premium_trend, years_back)
    </expect>
    <expect figure="ratemaking.premium_trend_factor" when="agree(ratemaking.premium_trend, premium_trend.selected)">
      first(premium_trend.factor over prior_year last count(premium_trend.factor over prior_year) - years_back)
    </expect>
  </rule>

  <rule id="california.premium-trend" severity="error" category="trend">
    <title>The template uses the premium trend that Exhibit 5 selects</title>
    <why>A lower premium trend than the data supports raises the indication.</why>
    <cite>10 CCR 2644.7</cite>
    <fix>Use Exhibit 5's selection in the template.</fix>
    <expect figure="ratemaking.premium_trend">premium_trend.selected</expect>
  </rule>
</rules>
