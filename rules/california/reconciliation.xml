<rules format="1">
  <rule id="california.earned-premium" severity="warning" category="reconciliation" newest-first="yes">
    <title>The template's earned premium is Exhibit 5's</title>
    <why>The premium that is trended should be the premium that the trend was measured on.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <expect figure="ratemaking.earned_premium">premium_trend.rolling_premium</expect>
  </rule>

  <rule id="california.calendar-premium" severity="warning" category="reconciliation" newest-first="yes">
    <title>Application page 5's earned premium is Exhibit 5's</title>
    <why>Page 5 ties to the annual statement, and through it so should the ratemaking data.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <expect figure="reconciliation.premium" when="exists(premium_trend.heading) or exists(ratemaking.heading)">
      premium_trend.rolling_premium[period = year_end(year)]
    </expect>
  </rule>

  <rule id="california.exposures" severity="warning" category="reconciliation">
    <title>The template's earned exposures are those of Exhibits 5 and 8</title>
    <why>Average premium and frequency are measured on these exposures.</why>
    <fix>Use one exposure base, or explain the difference.</fix>
    <expect figure="ratemaking.exposures">loss_trend.rolling_exposures[source = 'company']</expect>
    <expect figure="ratemaking.exposures">premium_trend.rolling_exposures</expect>
    <expect figure="premium_trend.exposures" when="not exists(ratemaking.heading) or same_exposure_base">
      loss_trend.exposures[source = 'company']
    </expect>
  </rule>
  <!-- Where the bases differ, the template's years have said so already. -->
  <define name="same_exposure_base">
    agree(latest(premium_trend.rolling_exposures over period),
          latest(loss_trend.rolling_exposures[source = 'company'] over period))
  </define>

  <define name="loss_heading">triangle.heading[triangle = 'incurred loss']</define>
  <define name="incurred_diagonal">diagonal[triangle = 'incurred loss', accident = period]</define>
  <define name="paid_diagonal">diagonal[triangle = 'paid loss', accident = period]</define>

  <rule id="california.historic-losses" severity="warning" category="reconciliation" newest-first="yes">
    <title>The template's losses and DCCE are Exhibit 7's latest diagonal</title>
    <why>Development factors apply to the losses that they were measured on. Countrywide triangles
      may explain a difference, and the filing should say so.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <expect figure="ratemaking.losses + ratemaking.dcce" what="sum of losses and DCCE"
            when="contains(loss_heading, 'dcce')" basis="Exhibit 7's diagonal has">
      incurred_diagonal<or>paid_diagonal</or>
    </expect>
    <expect figure="ratemaking.losses" when="not contains(loss_heading, 'dcce')" basis="Exhibit 7's diagonal has">
      incurred_diagonal<or>paid_diagonal</or>
    </expect>
    <expect figure="ratemaking.dcce" basis="Exhibit 7's diagonal has">diagonal[triangle = dcce_triangle, accident = period]</expect>
  </rule>

  <define name="diagonal_total" title="Sum of the diagonal">
    sum(latest(triangle.amount over age where valued_at &lt;= period) over accident to period)
  </define>
  <define name="calendar_year_amount">diagonal_total - diagonal_total[period = add_months(period, -12)]</define>
  <define name="is_a_triangle_year">any(accident = period and any(exists(triangle.amount) over age) over accident)</define>
  <define name="company_has_year">loss_trend_has_year[source = 'company']</define>

  <rule id="california.calendar-paid" severity="warning" category="reconciliation" newest-first="yes">
    <title>Exhibit 7's paid losses, by calendar year, are Exhibit 8's</title>
    <why>A diagonal's sum less the one before it is what was paid in that year.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <expect figure="loss_trend.rolling_paid[source = 'company']" what="paid losses of the year"
            when="company_has_year and is_a_triangle_year[triangle = 'paid loss']"
            basis="Exhibit 7's paid triangle gives" list-inputs="yes">
      calendar_year_amount[triangle = 'paid loss']
    </expect>
  </rule>

  <rule id="california.calendar-claims" severity="warning" category="reconciliation" newest-first="yes">
    <title>Exhibit 7's reported claims, by calendar year, are Exhibit 8's</title>
    <why>A diagonal's sum less the one before it is what was reported in that year.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <expect figure="loss_trend.rolling_reported[source = 'company']" what="reported claims of the year"
            when="company_has_year and is_a_triangle_year[triangle = 'reported count']"
            basis="Exhibit 7's reported count triangle gives" list-inputs="yes">
      calendar_year_amount[triangle = 'reported count']
    </expect>
  </rule>

  <rule id="california.other-adjustments" severity="warning" category="reconciliation">
    <title>Fees, ancillary income and the catastrophe factor are those of their exhibits</title>
    <why>Each enters the indication, and Exhibits 6, 9 and 11 are their only support.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <expect figure="ratemaking.fees" when="not exists(supporting.none[exhibit = 6])">fees.amount[year = year_of(period)]</expect>
    <expect figure="ratemaking.fees" when="exists(supporting.none[exhibit = 6])"
            says="The ratemaking data page shows {item} of {filed}; Exhibit 6 says that there are none.">
      fees.amount[year = year_of(period)] else 0
    </expect>
    <expect figure="ratemaking.ancillary_income" when="not exists(supporting.none[exhibit = 11])">ancillary.amount[year = year_of(period)]</expect>
    <expect figure="ratemaking.ancillary_income" when="exists(supporting.none[exhibit = 11])"
            says="The ratemaking data page shows {item} of {filed}; Exhibit 11 says that there are none.">
      ancillary.amount[year = year_of(period)] else 0
    </expect>
    <expect figure="ratemaking.catastrophe">catastrophe.factor else catastrophe.unused</expect>
  </rule>

  <rule id="california.annual-statement-assets" severity="warning" category="reconciliation">
    <title>Invested assets, reserves and surplus are those of the annual statement</title>
    <why>The department checks them against the group's latest combined statement.</why>
    <cite>10 CCR 2644.20</cite>
    <fix>Take the figures from the group's combined annual statement.</fix>
    <expect figure="yield.assets">annual.assets</expect>
    <expect figure="yield.expense">annual.expense</expect>
    <expect figure="yield.loss_reserves">annual.loss_reserves</expect>
    <expect figure="yield.expense_reserves">annual.expense_reserves</expect>
    <expect figure="yield.unearned_premium">annual.unearned_premium</expect>
    <expect figure="yield.surplus">annual.surplus</expect>
  </rule>

  <rule id="california.annual-statement-premium" severity="warning" category="reconciliation">
    <title>Countrywide premium is that of the annual statement</title>
    <why>It sets the cap on executive pay and is the base of the excluded expense ratio.</why>
    <cite>10 CCR 2644.10</cite>
    <fix>Take the figures from the group's Insurance Expense Exhibit.</fix>
    <expect figure="excluded.regulated_premium">annual.regulated_premium</expect>
    <expect figure="excluded.premium">annual.premium</expect>
  </rule>

  <rule id="california.annual-statement-advertising" severity="warning" category="reconciliation">
    <title>Total advertising is that of the annual statement</title>
    <why>Institutional advertising is excluded from rates, so the whole must be accounted for.</why>
    <cite>10 CCR 2644.10(f)</cite>
    <fix>Take the total from the group's Insurance Expense Exhibit.</fix>
    <expect figure="excluded.institutional + excluded.non_institutional" what="total advertising">annual.advertising</expect>
  </rule>
</rules>
