<!-- The usual formulas for each concept, for figures that print none. The likeliest come first. -->
<rules format="1">
  <!-- The indication, by the loss ratio method. -->
  <recipe for="indicated-percentage" sum="ratio_load" usual="yes">(loss_ratio + ratio_load) / permissible_ratio - 1</recipe>
  <recipe for="indicated-percentage" sum="ratio_load provision">(loss_ratio + ratio_load) / (1 - provision) - 1</recipe>
  <recipe for="indicated-percentage">(loss_ratio + ratio_load) / (permissible_ratio + ratio_load) - 1</recipe>
  <recipe for="indicated-percentage" sum="ratio_load" product="adjustment">
    (loss_ratio * adjustment + ratio_load) / permissible_ratio - 1
  </recipe>

  <!-- By the pure premium method. -->
  <recipe for="indicated-percentage" usual="yes">indicated_rate / average_premium - 1</recipe>
  <recipe for="indicated-percentage">premium_amount / other_premium_amount - 1</recipe>
  <recipe for="indicated-percentage">premium_amount / other_premium_amount</recipe>
  <recipe for="indicated-rate" sum="amount_load" usual="yes">(loss_per_exposure + amount_load) / permissible_ratio</recipe>
  <recipe for="indicated-rate" sum="amount_load provision">(loss_per_exposure + amount_load) / (1 - provision)</recipe>
  <recipe for="proposed-change" usual="yes">proposed_rate / current_rate - 1</recipe>

  <!-- By a loss cost multiplier. -->
  <recipe for="indicated-percentage">multiplier / other_multiplier - 1</recipe>
  <recipe for="indicated-percentage">multiplier / other_multiplier * (1 + any_change) - 1</recipe>
  <recipe for="indicated-percentage">(1 + any_change) * (1 + other_any_change) - 1</recipe>
  <recipe for="indicated-percentage">experience - 1</recipe>
  <recipe for="loss-cost-multiplier" product="modification" usual="yes" as="provision">modification / permissible_ratio</recipe>
  <recipe for="multiplier" product="modification" sum="provision" as="provision">modification / (1 - provision)</recipe>

  <!-- Expenses and profit. -->
  <recipe for="permissible-ratio" usual="yes" as="provision">1 - expense_and_profit</recipe>
  <recipe for="permissible-ratio" usual="yes" as="provision">1 - variable_expense - profit</recipe>
  <recipe for="permissible-ratio" usual="yes" as="provision">1 - total_expense - profit</recipe>
  <recipe for="permissible-ratio" usual="yes" as="provision">1 - variable_expense</recipe>
  <recipe for="permissible-ratio" usual="yes" as="provision">1 - total_expense</recipe>
  <recipe for="permissible-ratio" sum="provision offset" as="provision">1 - provision + offset</recipe>
  <recipe for="sum-of-provisions" sum="other_provision" as="provision">provision + other_provision</recipe>
  <recipe for="amount-load" product="adjustment" as="provision">amount_load * adjustment</recipe>
  <recipe for="amount-load" as="provision">provision * average_premium</recipe>
  <recipe for="amount-load" as="provision">amount_load / exposure</recipe>

  <!-- Credibility and its complement. -->
  <recipe for="credibility" usual="yes" named-by="square-root-rule">square_root_credibility(claim_volume, standard)</recipe>
  <recipe for="credibility" named-by="square-root-rule">square_root_credibility(count, standard)</recipe>
  <recipe for="credibility">buhlmann_credibility(count, standard)</recipe>
  <recipe for="blended" usual="yes">credibility_weighted(credibility, indicated_change, complement)</recipe>
  <recipe for="own-result">credibility_weighted(credibility, own_result, complement_result)</recipe>
  <recipe for="complement-words" product="adjustment">complement_result * adjustment</recipe>
  <recipe for="complement-words">complement_result * trend_factor(trend_rate, span)</recipe>
  <recipe for="complement-words">trend_factor(trend_rate, span) - 1</recipe>
  <recipe for="complement-words">trend_multiplier - 1</recipe>

  <!-- Experience. -->
  <recipe for="loss-ratio">loss_amount / premium_amount</recipe>
  <recipe for="loss-ratio" product="adjustment">loss_amount / (premium_amount * adjustment)</recipe>
  <recipe for="loss-ratio" product="adjustment" sum="ratio_load">loss_ratio * adjustment + ratio_load</recipe>
  <recipe for="loss-ratio" product="adjustment">(loss_ratio + other_loss_ratio) * adjustment</recipe>
  <recipe for="projected-pure-premium" usual="yes">projected_frequency * projected_severity</recipe>
  <recipe for="pure-premium">compound(frequency, severity)</recipe>
  <recipe for="loss-per-exposure">loss_amount / exposure</recipe>
  <recipe for="loss-per-exposure" product="adjustment">loss_per_exposure * adjustment</recipe>
  <recipe for="loss-per-exposure" sum="amount_load">loss_per_exposure + amount_load</recipe>
  <recipe for="loss-per-exposure" sum="amount_load">loss_per_exposure + other_loss_per_exposure + amount_load</recipe>
  <recipe for="modification">loss_amount / premium_amount</recipe>
  <recipe for="modification">1 + any_change</recipe>
  <recipe for="loss-amount" product="adjustment">loss_amount * adjustment</recipe>
  <recipe for="loss-amount" product="adjustment">(loss_amount + other_loss_amount) * adjustment</recipe>
  <recipe for="loss-amount" product="adjustment">(loss_amount - other_loss_amount) * adjustment</recipe>
  <recipe for="premium-amount" product="adjustment">premium_amount * adjustment</recipe>
  <recipe for="average-premium">premium_amount / exposure</recipe>
  <recipe for="average-premium" product="adjustment">average_premium * adjustment</recipe>
  <recipe for="load-factor">1 + load</recipe>

  <!-- Trend. -->
  <recipe for="trend-multiplier">trend_factor(trend_rate, span)</recipe>
  <recipe for="trend-multiplier">trend_factor(trend_rate, span / 12)</recipe>
  <recipe for="trend-multiplier">trend_multiplier * other_trend_multiplier</recipe>
  <recipe for="trend-multiplier">trend_multiplier / other_trend_multiplier</recipe>
  <recipe for="trend-multiplier">trend_multiplier * trend_factor(trend_rate, span)</recipe>
  <recipe for="trend-multiplier">trend_factor(trend_rate, span) * trend_factor(other_trend_rate, other_span)</recipe>
  <recipe for="loss-trend">compound(frequency_trend, severity_trend)</recipe>
  <recipe for="net-trend">net_trend(future_loss_trend, future_premium_trend)</recipe>
  <recipe for="net-trend">net_trend(loss_trend, premium_trend)</recipe>
  <recipe for="span" dates="printed_date other_printed_date">years_between(printed_date, other_printed_date)</recipe>

  <!-- What an indication takes from supporting exhibits. A figure is the first of these that fits. -->
  <input concept="loss-trend" title="loss trend"/>
  <input concept="premium-trend" title="premium trend"/>
  <input concept="loss-trend-factor" title="loss trend factor"/>
  <input concept="premium-trend-factor" title="premium trend factor"/>
  <input concept="trend-factor" title="trend factor"/>
  <input concept="development-factor" title="development factor"/>
  <input concept="on-level-factor" title="on-level factor"/>
  <input concept="on-level-premium" title="on-level premium"/>
  <input concept="benefit-level" title="benefit level factor"/>
  <input concept="catastrophe-load" title="catastrophe load"/>
  <input concept="large-loss-load" title="large loss load"/>
  <input concept="reinsurance-cost" title="cost of reinsurance"/>
  <input concept="lae-load" title="adjustment expense load"/>
  <input concept="permissible-ratio" title="permissible loss ratio"/>
  <input concept="fixed-expense" title="fixed expense"/>
  <input concept="fixed-expense-per-exposure" title="fixed expense"/>
  <input concept="variable-expense" title="variable expense"/>
  <input concept="credibility" title="credibility"/>

  <method name="loss cost multiplier" concept="multiplier"/>
  <method name="pure premium" concept="indicated-rate"/>
  <method name="loss ratio" concept="loss-ratio"/>
  <method name="pure premium" concept="exposure"/>
  <method name="loss ratio" concept="premium"/>
</rules>
