<rules format="1">
  <indication figure="overall.indicated_change" proposed="overall.selected_change"/>
  <indication figure="overall.total_indicated_change" proposed="overall.total_selected_change" total="yes"/>

  <define name="mixture_means">mixture.mean over component</define>
  <define name="mixture_weights">exact(mixture.weight) over component</define>
  <define name="limit_in_dollars">1000 * limit</define>
  <define name="basic_limit">ilf.basic / 1000</define>
  <define name="modelled_severity" title="limited average severity">
    limited_severity(mixture_means, mixture_weights, limit_in_dollars)
  </define>
  <!-- Parameter risk scales every loss. Three points, weighted 1:4:1, stand for its normal distribution. -->
  <define name="low_scale" title="low scale">1 - sqrt(3 * risk_load.a)</define>
  <define name="high_scale" title="high scale">1 + sqrt(3 * risk_load.a)</define>
  <define name="low_severity" title="severity at the low scale">
    low_scale * limited_severity(mixture_means, mixture_weights, limit_in_dollars / low_scale)
  </define>
  <define name="high_severity" title="severity at the high scale">
    high_scale * limited_severity(mixture_means, mixture_weights, limit_in_dollars / high_scale)
  </define>
  <define name="low_moment" title="second moment at the low scale">
    low_scale ^ 2 * limited_second_moment(mixture_means, mixture_weights, limit_in_dollars / low_scale)
  </define>
  <define name="middle_moment" title="second moment">
    limited_second_moment(mixture_means, mixture_weights, limit_in_dollars)
  </define>
  <define name="high_moment" title="second moment at the high scale">
    high_scale ^ 2 * limited_second_moment(mixture_means, mixture_weights, limit_in_dollars / high_scale)
  </define>
  <define name="risk_lambda" title="lambda">risk_load.mantissa / 10 ^ risk_load.exponent</define>
  <define name="process_load">
    risk_lambda * (low_moment + 4 * middle_moment + high_moment + risk_load.d * (low_severity ^ 2 + 4 *
    modelled_severity ^ 2 + high_severity ^ 2)) / 6
  </define>
  <define name="low_book" title="severity over all limits at the low scale">
    sum(limit_changes.weight * low_severity over limit)
  </define>
  <define name="middle_book" title="severity over all limits">
    sum(limit_changes.weight * modelled_severity over limit)
  </define>
  <define name="high_book" title="severity over all limits at the high scale">
    sum(limit_changes.weight * high_severity over limit)
  </define>
  <define name="cross_moment">
    (low_severity * low_book + 4 * modelled_severity * middle_book + high_severity * high_book) / 6
  </define>
  <!-- Written in differences, so that the weights' rounding does not swamp it. -->
  <define name="severity_covariance">
    (4 * (modelled_severity - low_severity) * lower_spread + 4 * (high_severity - modelled_severity) *
    upper_spread + (high_severity - low_severity) * (lower_spread + upper_spread)) / 36
  </define>
  <define name="lower_spread" title="spread below the mean severity">
    sum(limit_changes.weight * (modelled_severity - low_severity) over limit)
  </define>
  <define name="upper_spread" title="spread above the mean severity">
    sum(limit_changes.weight * (high_severity - modelled_severity) over limit)
  </define>
  <!-- Other weights would move the loads just as another nbara would, so nbara is not blamed. -->
  <define name="parameter_load">
    2 * risk_lambda * (given(risk_load.nbara) * severity_covariance + risk_load.nbarc * risk_load.c *
    cross_moment)
  </define>
  <define name="ulae_load">exact(ulae.selected[cover = 'liability'])</define>
  <define name="cost_at_limit">
    exact(ilf.severity) + exact(ilf.alae) + exact(ilf.ulae) + exact(ilf.process) + exact(ilf.parameter)
  </define>

  <rule id="advisory.limited-severity" severity="error" category="classification" per="risk">
    <title>Limited average severities are those of the mixed exponential</title>
    <why>They are the largest part of each increased limit factor.</why>
    <fix>Correct the severity or the parameters.</fix>
    <expect figure="ilf.severity" basis="the mixed exponential gives">modelled_severity</expect>
    <expect figure="severities.fitted">ilf.severity</expect>
    <expect figure="severities.difference">severities.fitted / severities.empirical - 1</expect>
    <expect figure="sum(mixture.weight over component)" what="sum of the weights" basis="it must be">1</expect>
  </rule>

  <define name="alae_ratios">alae.ratio over year</define>

  <rule id="advisory.limit-factors" severity="error" category="classification" per="risk">
    <title>An increased limit factor is the cost at its limit over that at the basic limit</title>
    <why>The factor multiplies the basic limit loss cost of nearly every policy.</why>
    <fix>Correct the figure and the factor.</fix>
    <expect figure="alae.average" basis="the mean without the highest and lowest is">
      (sum(alae_ratios) - max(alae_ratios) - min(alae_ratios)) / (count(alae_ratios) - 2)
    </expect>
    <expect figure="alae.used">alae.average</expect>
    <expect figure="alae.amount">alae.used * alae.severity</expect>
    <expect figure="ilf.alae">alae.amount</expect>
    <expect figure="ilf.ulae" basis="the selected load gives">ulae_load * (ilf.severity + ilf.alae)</expect>
    <expect figure="ilf.process" basis="the risk load model gives">process_load</expect>
    <expect figure="ilf.indicated" basis="its five parts give">
      cost_at_limit / cost_at_limit[limit = basic_limit]
    </expect>
  </rule>

  <rule id="advisory.parameter-risk" severity="warning" category="classification" per="risk">
    <title>Parameter risk loads are those of the risk load model</title>
    <why>The load depends on the weight of each limit, and a table may be weighted by data that is not printed.</why>
    <fix>Correct the loads, or show the weights that they use.</fix>
    <expect figure="ilf.parameter" basis="the model, with the printed weights, gives">parameter_load</expect>
  </rule>

  <rule id="advisory.selected-factors" severity="warning" category="selection" per="risk">
    <title>A selected factor is the indicated or the current one</title>
    <why>Any other selection needs its own support.</why>
    <fix>Explain the selection.</fix>
    <expect figure="ilf.selected">ilf.indicated <or>limit_changes.current</or></expect>
  </rule>

  <define name="lag_constant">1 + lags.r1 + lags.r1 * lags.r2 / (1 - lags.r3)</define>
  <define name="lag_share">if(lag = 1, 1, if(lag = 2, lags.r1, lags.r1 * lags.r2 * lags.r3 ^ (lag - 3)))</define>

  <rule id="advisory.lag-weights" severity="error" category="development" per="risk">
    <title>Payment lag weights follow from their three parameters</title>
    <why>They stand in for development in the severity distribution.</why>
    <fix>Correct the weight.</fix>
    <expect figure="lags.k">lag_constant</expect>
    <expect figure="lags.weight">
      if(exists(lags.weight[lag = lag + 1]), lag_share / lag_constant, 1 - sum(lags.weight over lag to lag - 1))
    </expect>
    <expect figure="lags.total">sum(lags.weight over lag)</expect>
  </rule>

  <rule id="advisory.limit-changes" severity="error" category="arithmetic" per="risk">
    <title>The changes in factors are weighted by basic limit losses</title>
    <why>They are the size of the filing.</why>
    <fix>Correct the figure.</fix>
    <expect figure="limit_changes.indicated">ilf.indicated</expect>
    <expect figure="limit_changes.selected">ilf.selected</expect>
    <expect figure="limit_changes.indicated_change">
      exact(limit_changes.indicated) / exact(limit_changes.current) - 1
    </expect>
    <expect figure="limit_changes.selected_change">
      exact(limit_changes.selected) / exact(limit_changes.current) - 1
    </expect>
    <expect figure="limit_changes.total_weight">sum(limit_changes.weight over limit)</expect>
    <expect figure="limit_changes.total_current">
      sum(limit_changes.weight * exact(limit_changes.current) over limit)
    </expect>
    <expect figure="limit_changes.total_indicated">
      sum(limit_changes.weight * exact(limit_changes.indicated) over limit)
    </expect>
    <expect figure="limit_changes.total_selected">
      sum(limit_changes.weight * exact(limit_changes.selected) over limit)
    </expect>
    <expect figure="limit_changes.total_indicated_change">
      exact(limit_changes.total_indicated) / exact(limit_changes.total_current) - 1
    </expect>
    <expect figure="limit_changes.total_selected_change">
      exact(limit_changes.total_selected) / exact(limit_changes.total_current) - 1
    </expect>
    <expect figure="overall.current">limit_changes.total_current</expect>
    <expect figure="overall.indicated">limit_changes.total_indicated</expect>
    <expect figure="overall.selected">limit_changes.total_selected</expect>
    <expect figure="overall.indicated_change">limit_changes.total_indicated_change</expect>
    <expect figure="overall.selected_change">limit_changes.total_selected_change</expect>
    <expect figure="overall.total_weight">sum(overall.weight over risk)</expect>
    <expect figure="overall.total_current">sum(overall.weight * overall.current over risk)</expect>
    <expect figure="overall.total_indicated">sum(overall.weight * overall.indicated over risk)</expect>
    <expect figure="overall.total_selected">sum(overall.weight * overall.selected over risk)</expect>
    <expect figure="overall.total_indicated_change">
      exact(overall.total_indicated) / exact(overall.total_current) - 1
    </expect>
    <expect figure="overall.total_selected_change">
      exact(overall.total_selected) / exact(overall.total_current) - 1
    </expect>
  </rule>

  <define name="limit_below">latest(limit over limit to limit - 0.001 where exists(limits_page.factor))</define>
  <define name="limit_above">first(limit over limit from limit + 0.001 where exists(limits_page.factor))</define>
  <define name="factor_below">limits_page.factor[limit = limit_below]</define>
  <define name="factor_above">limits_page.factor[limit = limit_above]</define>

  <rule id="advisory.factor-shape" severity="warning" category="classification" per="risk">
    <title>Factors rise with the limit, at a falling rate</title>
    <why>Otherwise a higher layer of cover costs more than a lower one, though fewer losses reach it.</why>
    <fix>Correct the factor.</fix>
    <at-least figure="limits_page.factor" when="exists(factor_below) and exists(factor_above)" basis="a falling rate needs at least">
      factor_below + (factor_above - factor_below) * (limit - limit_below) / (limit_above - limit_below)
    </at-least>
    <at-least figure="limits_page.factor" when="exists(factor_below)" basis="the limit below has">
      factor_below
    </at-least>
  </rule>
</rules>
