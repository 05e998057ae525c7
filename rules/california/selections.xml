<!-- What a reviewer may assume. Where two of these set one figure, the later holds. -->
<rules format="1">
  <!-- Without Exhibits 5 and 8 no trend period is stated, so it is measured from the dates. -->
  <define name="unstated_trend_years">
    years_between(middle_of_latest_year, add_months(calculation.effective_date, 12)) + years_back
  </define>
  <define name="unstated_loss_factor">trend_factor(ratemaking.loss_trend, unstated_trend_years)</define>
  <define name="unstated_dcce_factor">trend_factor(ratemaking.dcce_trend, unstated_trend_years)</define>
  <define name="unstated_premium_factor">trend_factor(ratemaking.premium_trend, unstated_trend_years)</define>

  <selection name="loss-trend" title="annual loss and DCCE trend" type="percent" min="-50%" max="50%">
    <sets figure="ratemaking.loss_trend"/>
    <sets figure="ratemaking.dcce_trend"/>
    <sets figure="ratemaking.loss_trend_factor" when="not exists(loss_trend_period)">unstated_loss_factor</sets>
    <sets figure="ratemaking.dcce_trend_factor" when="not exists(loss_trend_period)">unstated_dcce_factor</sets>
  </selection>

  <selection name="dcce-trend" title="annual DCCE trend" type="percent" min="-50%" max="50%">
    <sets figure="ratemaking.dcce_trend"/>
    <sets figure="ratemaking.dcce_trend_factor" when="not exists(loss_trend_period)">unstated_dcce_factor</sets>
  </selection>

  <selection name="premium-trend" title="annual premium trend" type="percent" min="-50%" max="50%">
    <sets figure="ratemaking.premium_trend"/>
    <sets figure="ratemaking.premium_trend_factor" when="not exists(premium_trend.trend_period)">unstated_premium_factor</sets>
  </selection>

  <!-- A filer who measures the trend period for six-month policies keeps that convention. -->
  <selection name="effective-date" title="effective date" type="date">
    <sets figure="calculation.effective_date"/>
    <sets figure="loss_trend_period">
      years_between(middle_of_latest_year,
                    add_months(assumed, if(not only_annual and agree(loss_trend_period, shortest_trend_period), 9, 12)))
    </sets>
    <sets figure="premium_trend.trend_period">
      years_between(middle_of_latest_year,
                    add_months(assumed, if(not only_annual and agree(premium_trend.trend_period, shortest_trend_period), 9, 12)))
    </sets>
    <sets figure="ratemaking.loss_trend_factor" when="not exists(loss_trend_period)">unstated_loss_factor</sets>
    <sets figure="ratemaking.dcce_trend_factor" when="not exists(loss_trend_period)">unstated_dcce_factor</sets>
    <sets figure="ratemaking.premium_trend_factor" when="not exists(premium_trend.trend_period)">unstated_premium_factor</sets>
  </selection>

  <selection name="credibility-standard" title="standard for full credibility" min="1" max="1,000,000">
    <sets figure="credibility.standard"/>
    <sets figure="ratemaking.credibility">square_root_credibility(credible_claims, assumed)</sets>
  </selection>

  <selection name="credibility" title="credibility" type="percent" min="0%" max="100%">
    <sets figure="ratemaking.credibility"/>
  </selection>

  <selection name="catastrophe-factor" title="catastrophe adjustment factor" min="1" max="10">
    <sets figure="ratemaking.catastrophe"/>
  </selection>

  <selection name="yield" title="projected yield" type="percent" min="0%" max="25%">
    <sets figure="calculation.yield"/>
  </selection>

  <selection name="efficiency-standard" title="efficiency standard" type="percent" min="0%" max="75%">
    <sets figure="calculation.efficiency_standard"/>
  </selection>
</rules>
