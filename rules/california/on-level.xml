<rules format="1">
  <!-- Exhibit 2 is the record of approved filings, so its dates govern Exhibit 4's. -->
  <define name="approved_date">
    nearest(rate_history.date over effective where exists(rate_history.change), effective)
  </define>
  <define name="is_on_record">abs(years_between(approved_date, effective)) &lt; 0.5</define>
  <define name="change_date">if(is_on_record, approved_date, on_level.date) else on_level.date</define>

  <define name="change_dates">change_date over effective where exists(on_level.change)</define>
  <define name="changes">on_level.change over effective where exists(on_level.change)</define>
  <define name="annual_factor">on_level(change_dates, changes, period, 12)</define>
  <define name="semiannual_factor">on_level(change_dates, changes, period, 6)</define>

  <!-- Where Exhibit 3 names both terms or neither, any mix of the two is accepted. The manifest
       overrides it. -->
  <define name="only_annual">
    if(exists(manifest.policy_term), manifest.policy_term = '12 months',
       exists(policy_term.annual) and not exists(policy_term.semiannual))
  </define>
  <define name="only_semiannual">
    if(exists(manifest.policy_term), manifest.policy_term = '6 months',
       exists(policy_term.semiannual) and not exists(policy_term.annual))
  </define>
  <define name="parallelogram_factor">
    if(only_annual, annual_factor,
       if(only_semiannual, semiannual_factor, between(annual_factor, semiannual_factor)))
  </define>

  <define name="latest_period">
    latest(period over period where exists(ratemaking.earned_premium))
    else latest(period over period where exists(premium_trend.rolling_premium))
    else latest(period over period where exists(credibility.claims))
  </define>
  <define name="factor_of_year">
    parallelogram_factor[period = add_months(latest_period, 12 * (year - year_of(latest_period)))]
  </define>

  <rule id="california.premium-adjustment" severity="error" category="on-level">
    <title>Premium adjustment factors follow the rate history</title>
    <why>Understated on-level premium inflates the indication.</why>
    <cite>Prior approval application, Exhibits 2 to 4</cite>
    <fix>Correct it, or support the method used.</fix>
    <expect figure="ratemaking.premium_adjustment" when="exists(on_level.factor[year = year_of(period)])"
            basis="Exhibit 4, from the rate history, has">on_level.factor[year = year_of(period)]</expect>
    <expect figure="ratemaking.premium_adjustment"
            when="not exists(on_level.factor[year = year_of(period)]) and not exists(on_level.rerated)"
            basis="the rate history, by the parallelogram method, gives">parallelogram_factor</expect>
  </rule>

  <rule id="california.on-level-factor" severity="error" category="on-level">
    <title>Exhibit 4's factors reproduce by the parallelogram method</title>
    <why>Each factor is the current rate level over the average level earned in the year.</why>
    <cite>Prior approval application, Exhibits 2 to 4</cite>
    <fix>Correct it, or support the method used.</fix>
    <silent>Exhibit 4 says that it uses extension of exposures.</silent>
    <expect figure="on_level.factor" when="not exists(on_level.rerated)"
            basis="the rate history, by the parallelogram method, gives">factor_of_year</expect>
  </rule>

  <rule id="california.extension-of-exposures" severity="warning" category="on-level">
    <title>Factors from re-rated policies agree with the parallelogram method</title>
    <why>Extension of exposures cannot be reproduced from the filing. A reviewer will compute the
      parallelogram factors and ask about the difference.</why>
    <fix>Explain the difference, and show the re-rated premium.</fix>
    <expect figure="on_level.factor" when="exists(on_level.rerated)"
            basis="the parallelogram method gives">factor_of_year</expect>
  </rule>

  <rule id="california.rate-level" severity="error" category="on-level">
    <title>Cumulative rate levels compound the rate changes</title>
    <why>The rate levels are the base of every on-level factor.</why>
    <fix>Correct the rate level or the change behind it.</fix>
    <expect figure="on_level.level" basis="the changes up to then compound to">
      product(1 + on_level.change over effective to effective where exists(on_level.change))
    </expect>
  </rule>

  <rule id="california.rate-change-dates" severity="error" category="on-level">
    <title>Exhibit 4 dates each rate change as Exhibit 2 does</title>
    <why>A change that is dated late earns in late, which overstates the on-level factors.</why>
    <cite>Prior approval application, Exhibits 2 and 4</cite>
    <fix>Use the approved effective dates in both exhibits, and say which are for renewals.</fix>
    <expect figure="on_level.date" when="is_on_record"
            says="Exhibit 4 dates a rate change {filed}; Exhibit 2, the record of approved filings, has {recomputed}.">
      approved_date
    </expect>
  </rule>

  <define name="adjusted_date">nearest(on_level.date over effective, effective)</define>
  <define name="is_adjusted_for">abs(years_between(adjusted_date, effective)) &lt; 0.5</define>
  <define name="coverage_changes">on_level.change[effective = adjusted_date] over coverage</define>

  <rule id="california.rate-history" severity="warning" category="on-level">
    <title>The rate history is the same wherever it is given</title>
    <why>A change that is left out of the adjustment, or that was never approved, misstates
      premium at current rates.</why>
    <cite>Prior approval application, Exhibits 1, 2 and 4</cite>
    <fix>Bring the exhibits into line, or explain the difference.</fix>
    <require figure="on_level.date" says="Exhibit 4 has a rate change on {filed} that Exhibit 2 does not list.">
      is_on_record
    </require>
    <require figure="rate_history.date"
             when="(rate_history.change else 0) != 0 and effective > first(on_level.date over effective)"
             says="Exhibit 2 has a rate change on {filed} that Exhibit 4 leaves out.">is_adjusted_for</require>
    <at-most figure="rate_history.change" when="exists(rate_history.change) and is_adjusted_for"
             basis="the largest change of any coverage in Exhibit 4 is">max(coverage_changes)</at-most>
    <at-least figure="rate_history.change" when="exists(rate_history.change) and is_adjusted_for"
              basis="the smallest change of any coverage in Exhibit 4 is">min(coverage_changes)</at-least>
    <require figure="rate_history.filing" when="exists(filing_history.heading)"
             says="Exhibit 2 cites filing {filed}, which Exhibit 1 does not list.">
      any(contains(filing_history.number, rate_history.filing) over filing)
    </require>
    <expect figure="general.prior_date" basis="the last filing in Exhibit 2 took effect on">
      latest(rate_history.date over effective where effective &lt; general.effective_date)
      <or>latest(change_dates)</or>
    </expect>
  </rule>

  <rule id="california.trend-premium-on-level" severity="warning" category="on-level">
    <title>Exhibit 5's premium is brought to current rates as Exhibit 4 says</title>
    <why>The premium trend is fitted to on-level premium. If other factors were used there, the
      trend and the adjustment count some rate changes twice or not at all.</why>
    <fix>Restate Exhibit 5 with the same rate history, or explain the difference.</fix>
    <silent>The difference is no more than uneven writing within the year could cause.</silent>
    <expect figure="premium_trend.rolling_on_level" when="exists(ratemaking.earned_premium)"
            basis="earned premium times Exhibit 4's factor is">
      premium_trend.rolling_premium * on_level.factor[year = year_of(period)]
      <or>premium_trend.rolling_premium * between(parallelogram_factor, parallelogram_factor[period = add_months(period, -6)])</or>
      <or>premium_trend.rolling_premium * between(parallelogram_factor, parallelogram_factor[period = add_months(period, 6)])</or>
    </expect>
  </rule>
</rules>
