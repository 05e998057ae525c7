<rules format="1">
  <rule id="california.paid-above-incurred" severity="warning" category="data">
    <title>Paid losses do not exceed incurred losses</title>
    <why>The difference is the case reserve, which is negative only where recoveries are anticipated.</why>
    <fix>Correct the triangles, or explain the difference.</fix>
    <at-most figure="triangle.amount[triangle = 'paid loss']" what="paid losses"
             when="is_observed[triangle = 'paid loss']" basis="the incurred losses are only">
      triangle.amount[triangle = 'incurred loss']
    </at-most>
  </rule>

  <rule id="california.negative-amount" severity="warning" category="data">
    <title>Losses, premium, exposures and claim counts are not negative</title>
    <why>A negative quarter comes from recoveries or a correction, and distorts any trend fitted through it.</why>
    <fix>Correct the data, or explain it.</fix>
    <at-least figure="loss_trend.paid" says="{exhibit} shows a negative {item}, {filed}.">0</at-least>
    <at-least figure="loss_trend.total_paid" says="{exhibit} shows a negative {item}, {filed}.">0</at-least>
    <at-least figure="loss_trend.closed" says="{exhibit} shows a negative {item}, {filed}.">0</at-least>
    <at-least figure="loss_trend.reported" says="{exhibit} shows a negative {item}, {filed}.">0</at-least>
    <at-least figure="loss_trend.exposures" says="{exhibit} shows a negative {item}, {filed}.">0</at-least>
    <at-least figure="premium_trend.exposures" says="{exhibit} shows a negative {item}, {filed}.">0</at-least>
    <at-least figure="premium_trend.premium" says="{exhibit} shows a negative {item}, {filed}.">0</at-least>
    <at-least figure="triangle.amount" says="{exhibit} shows a negative {item}, {filed}.">0</at-least>
    <at-least figure="ratemaking.earned_premium" says="{exhibit} shows a negative {item}, {filed}.">0</at-least>
    <at-least figure="ratemaking.losses" says="{exhibit} shows a negative {item}, {filed}.">0</at-least>
    <at-least figure="ratemaking.dcce" says="{exhibit} shows a negative {item}, {filed}.">0</at-least>
    <at-least figure="ratemaking.exposures" says="{exhibit} shows a negative {item}, {filed}.">0</at-least>
  </rule>

  <define name="starts_with_the_data">first(loss_trend.exposures over period) = 0</define>

  <rule id="california.closed-above-reported" severity="warning" category="data">
    <title>No more claims are closed than were reported</title>
    <why>A claim is reported before it is paid or closed.</why>
    <fix>Correct the counts, or explain how each is defined.</fix>
    <silent>A single quarter may close more claims than it receives. Exhibit 8 is tested on running
      totals, and only for a program that began within its quarters.</silent>
    <at-most figure="triangle.amount[triangle = 'paid count']" what="paid claims"
             when="is_observed[triangle = 'paid count']" basis="the reported claims are only">
      triangle.amount[triangle = 'reported count']
    </at-most>
    <at-most figure="loss_trend.closed" when="starts_with_the_data"
             says="Exhibit 8 shows the {item} as {filed}, when only {recomputed} reported claims were still open.">
      max(0, sum(loss_trend.reported over period to period)
             - sum(loss_trend.closed over period to add_months(period, -3)))
    </at-most>
  </rule>

  <define name="mature_claims_unpaid">
    sum(diagonal[triangle = 'reported count'] - diagonal[triangle = 'paid count']
        over accident to add_months(newest_accident[triangle = 'paid count'], -36))
  </define>
  <define name="mature_claims">
    sum(diagonal[triangle = 'reported count'] over accident to add_months(newest_accident[triangle = 'paid count'], -36))
  </define>

  <rule id="california.claims-without-payment" severity="warning" category="data">
    <title>Paid claim counts leave out claims closed without payment</title>
    <why>Some reported claims always close without payment. Paid counts that reach the reported
      counts in every mature year are probably closed counts.</why>
    <cite>Standard exhibits template, Exhibit 7</cite>
    <fix>Take claims closed without payment out of the paid counts.</fix>
    <silent>The years at 48 months and over have fewer than 100 claims between them.</silent>
    <require figure="triangle.heading[triangle = 'paid count']"
             says="Exhibit 7 says that its paid claim counts include claims closed without payment.">
      not exists(triangle.unpaid_claims[triangle = 'paid count'])
    </require>
    <require figure="triangle.heading[triangle = 'paid count']" when="mature_claims >= 100"
             says="Exhibit 7's paid claim counts equal its reported counts in the mature years, as if they included claims closed without payment.">
      mature_claims_unpaid != 0
    </require>
  </rule>
</rules>
