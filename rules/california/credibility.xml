<rules format="1">
  <define name="line_name">manifest.line else general.detailed_line else general.line</define>
  <define name="has_statutory_standard">
    exists(line_name) and (contains(line_name, 'homeowners') or contains(line_name, 'private passenger'))
  </define>
  <!-- A standard that names no coverage is for all of them, unless another sentence names one. -->
  <define name="stated_standard">
    if(exists(count(credibility.standard over coverage)), credibility.standard, credibility.first_standard)
  </define>
  <define name="full_standard">if(has_statutory_standard, 3000, stated_standard)</define>
  <define name="credible_claims">sum(credibility.claims over period)</define>
  <define name="worked_credibility">square_root_credibility(credible_claims, full_standard)</define>

  <rule id="california.credibility" severity="error" category="credibility">
    <title>Credibility is the square root of the claims over the standard</title>
    <why>It divides the indication between the filer's experience and the complement. Exhibit 10's
      counts and standards govern.</why>
    <cite>10 CCR 2644.23</cite>
    <fix>Use the credibility that Exhibit 10's counts and standard give.</fix>
    <expect figure="credibility.total_claims" optional="yes">credible_claims</expect>
    <expect figure="credibility.stated" basis="its counts and standard give">worked_credibility</expect>
    <expect figure="ratemaking.credibility" basis="Exhibit 10 gives">credibility.stated else worked_credibility</expect>
  </rule>

  <define name="reported_in_period">
    if(count(credibility.claims over period) > 3,
       loss_trend.reported[source = 'company'], loss_trend.rolling_reported[source = 'company'])
  </define>
  <define name="reported_by_accident_year">diagonal[triangle = 'reported count', accident = period]</define>

  <rule id="california.credibility-claims" severity="error" category="credibility" corrects="no">
    <title>Exhibit 10 counts the claims that Exhibit 8 reports</title>
    <why>Both are the same claims over the same quarters.</why>
    <fix>Use one set of claim counts in both exhibits.</fix>
    <silent>Exhibit 10 takes its counts by accident year from Exhibit 7.</silent>
    <expect figure="credible_claims" what="total of its claim counts" basis="Exhibit 8's come to">
      sum(reported_in_period over period where exists(credibility.claims))
      <or>sum(reported_by_accident_year over period where exists(credibility.claims))</or>
    </expect>
    <expect figure="credibility.claims">reported_in_period<or>reported_by_accident_year</or></expect>
  </rule>

  <define name="trend_claims_at_least">
    min(sum(loss_trend.closed over period last loss_trend.selected_points),
        sum(loss_trend.reported over period last loss_trend.selected_points))
  </define>
  <define name="trend_claims_at_most">
    max(sum(loss_trend.closed over period last loss_trend.selected_points + 3),
        sum(loss_trend.reported over period last loss_trend.selected_points + 3))
  </define>

  <rule id="california.credibility-standard" severity="warning" category="credibility">
    <title>Homeowners and private passenger auto use the regulation's standards</title>
    <why>They are 3,000 claims for experience and 6,000 for trend. Other lines state their own.</why>
    <cite>10 CCR 2644.7 and 2644.23</cite>
    <fix>Use the regulation's standard, or request a variance.</fix>
    <expect figure="credibility.standard" when="has_statutory_standard" basis="the regulation sets">3000</expect>
    <expect figure="loss_trend.credibility" when="has_statutory_standard" basis="a standard of 6,000 claims gives">
      square_root_credibility(between(trend_claims_at_least, trend_claims_at_most), 6000)
    </expect>
  </rule>
</rules>
