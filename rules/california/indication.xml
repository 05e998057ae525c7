<rules format="1">
  <rule id="california.calculation-inputs" severity="error" category="indication">
    <title>The rate change calculation uses the figures entered for it</title>
    <why>The calculation page copies the ratemaking data and the parameters. A copy that differs
      was typed over, or comes from another version.</why>
    <fix>Restore the link, so that both pages show the same figure.</fix>
    <expect figure="calculation.written_premium">ratemaking.written_premium</expect>
    <expect figure="calculation.earned_premium">ratemaking.earned_premium</expect>
    <expect figure="calculation.premium_adjustment">ratemaking.premium_adjustment</expect>
    <expect figure="calculation.premium_trend_factor">ratemaking.premium_trend_factor</expect>
    <expect figure="calculation.premium_trend">ratemaking.premium_trend</expect>
    <expect figure="calculation.fees">ratemaking.fees</expect>
    <expect figure="calculation.exposures">ratemaking.exposures</expect>
    <expect figure="calculation.losses">ratemaking.losses</expect>
    <expect figure="calculation.dcce">ratemaking.dcce</expect>
    <expect figure="calculation.loss_development">ratemaking.loss_development</expect>
    <expect figure="calculation.dcce_development">ratemaking.dcce_development</expect>
    <expect figure="calculation.loss_trend_factor">ratemaking.loss_trend_factor</expect>
    <expect figure="calculation.loss_trend">ratemaking.loss_trend</expect>
    <expect figure="calculation.dcce_trend_factor">ratemaking.dcce_trend_factor</expect>
    <expect figure="calculation.dcce_trend">ratemaking.dcce_trend</expect>
    <expect figure="calculation.catastrophe">ratemaking.catastrophe</expect>
    <expect figure="calculation.ancillary_income">ratemaking.ancillary_income</expect>
    <expect figure="calculation.credibility">ratemaking.credibility</expect>
    <expect figure="calculation.excluded_ratio">ratemaking.excluded_ratio</expect>
    <expect figure="calculation.investment_tax_rate">ratemaking.investment_tax_rate</expect>
    <expect figure="calculation.yield">ratemaking.yield</expect>
    <expect figure="calculation.efficiency_standard">parameters.efficiency_standard</expect>
    <expect figure="calculation.leverage">parameters.leverage</expect>
    <expect figure="calculation.premium_tax_rate">parameters.premium_tax_rate</expect>
    <expect figure="calculation.unearned_ratio">parameters.unearned_ratio</expect>
    <expect figure="calculation.reserves_ratio">parameters.reserves_ratio</expect>
    <expect figure="calculation.risk_free">parameters.risk_free</expect>
    <expect figure="calculation.prior_date">general.prior_date</expect>
    <expect figure="calculation.effective_date">general.effective_date</expect>
  </rule>

  <rule id="california.projected-experience" severity="error" category="indication">
    <title>Adjusted premium, losses and DCCE follow from their factors</title>
    <why>They are the experience that the permitted range is built on.</why>
    <cite>10 CCR 2644.4, 2644.8 and 2644.24</cite>
    <fix>Restore the template's formula.</fix>
    <expect figure="calculation.total_written_premium">sum(calculation.written_premium over period)</expect>
    <expect figure="calculation.total_earned_premium">sum(calculation.earned_premium over period)</expect>
    <expect figure="calculation.total_fees">sum(calculation.fees over period)</expect>
    <expect figure="calculation.total_exposures">sum(calculation.exposures over period)</expect>
    <expect figure="calculation.total_losses">sum(calculation.losses over period)</expect>
    <expect figure="calculation.total_dcce">sum(calculation.dcce over period)</expect>
    <expect figure="calculation.total_ancillary_income">sum(calculation.ancillary_income over period)</expect>
    <expect figure="calculation.total_adjusted_premium">sum(calculation.adjusted_premium over period)</expect>
    <expect figure="calculation.total_adjusted_losses">sum(calculation.adjusted_losses over period)</expect>
    <expect figure="calculation.total_adjusted_dcce">sum(calculation.adjusted_dcce over period)</expect>
    <expect figure="calculation.adjusted_premium">
      calculation.earned_premium * calculation.premium_adjustment * calculation.premium_trend_factor
      + calculation.fees
    </expect>
    <expect figure="calculation.adjusted_losses">
      calculation.losses * calculation.loss_development * calculation.loss_trend_factor * calculation.catastrophe
    </expect>
    <expect figure="calculation.adjusted_dcce">
      calculation.dcce * calculation.dcce_development * calculation.dcce_trend_factor * calculation.catastrophe
    </expect>
    <expect figure="calculation.loss_ratio">year_loss / calculation.adjusted_premium</expect>
    <expect figure="calculation.total_loss_ratio">total_loss / calculation.total_adjusted_premium</expect>
    <expect figure="calculation.average_premium">calculation.adjusted_premium / calculation.exposures</expect>
    <expect figure="calculation.total_average_premium">calculation.total_adjusted_premium / calculation.total_exposures</expect>
    <expect figure="calculation.average_loss">year_loss / calculation.exposures</expect>
    <expect figure="calculation.total_average_loss">total_loss / calculation.total_exposures</expect>
    <expect figure="calculation.average_ancillary">calculation.ancillary_income / calculation.exposures</expect>
    <expect figure="calculation.total_average_ancillary">calculation.total_ancillary_income / calculation.total_exposures</expect>
  </rule>
  <define name="year_loss">calculation.adjusted_losses + calculation.adjusted_dcce</define>
  <define name="total_loss">calculation.total_adjusted_losses + calculation.total_adjusted_dcce</define>

  <!-- The calculation page prints these to two decimals, and the parameters page to four. -->
  <define name="leverage">sharper(calculation.leverage, parameters.leverage) else calculation.leverage</define>
  <define name="unearned_ratio">
    sharper(calculation.unearned_ratio, parameters.unearned_ratio) else calculation.unearned_ratio
  </define>
  <define name="reserves_ratio">
    sharper(calculation.reserves_ratio, parameters.reserves_ratio) else calculation.reserves_ratio
  </define>
  <define name="after_tax_yield" title="Yield adjusted for tax">
    calculation.yield * (1 - calculation.investment_tax_rate) / (1 - calculation.underwriting_tax_rate)
  </define>
  <define name="worked_max_denominator" title="Maximum denominator">
    1 - calculation.efficiency_standard - calculation.max_profit + calculation.variable_income
  </define>
  <define name="worked_min_denominator" title="Minimum denominator">
    1 - calculation.efficiency_standard - calculation.min_profit + calculation.variable_income
  </define>
  <define name="max_denominator">sharper(calculation.max_denominator, worked_max_denominator)</define>
  <define name="min_denominator">sharper(calculation.min_denominator, worked_min_denominator)</define>

  <rule id="california.profit-and-investment" severity="error" category="indication">
    <title>The profit and investment income factors follow the regulation</title>
    <why>They set the denominators of the permitted premium.</why>
    <cite>10 CCR 2644.15 to 2644.19</cite>
    <fix>Restore the template's formula.</fix>
    <expect figure="calculation.max_return" basis="the risk-free rate plus 6% is">calculation.risk_free + 6%</expect>
    <expect figure="calculation.min_return" basis="the regulation sets">-6%</expect>
    <expect figure="calculation.surplus_ratio">1 / leverage</expect>
    <expect figure="calculation.fixed_income">after_tax_yield * reserves_ratio</expect>
    <expect figure="calculation.variable_income">after_tax_yield * (unearned_ratio + 1 / leverage)</expect>
    <expect figure="calculation.max_profit">calculation.max_return / leverage / (1 - calculation.underwriting_tax_rate)</expect>
    <expect figure="calculation.min_profit">calculation.min_return / leverage / (1 - calculation.underwriting_tax_rate)</expect>
    <expect figure="calculation.max_denominator">worked_max_denominator</expect>
    <expect figure="calculation.min_denominator">worked_min_denominator</expect>
    <expect figure="calculation.underwriting_profit">
      calculation.max_profit - calculation.variable_income
      - calculation.fixed_income * calculation.total_blended_loss / calculation.max_premium
    </expect>
  </rule>

  <define name="years_at_current_rates">years_between(calculation.prior_date, calculation.effective_date)</define>
  <define name="complement_factor" title="Complementary loss for each dollar of premium">
    (1 + calculation.complement_trend) * max_denominator / (1 - calculation.fixed_income)
  </define>

  <rule id="california.complement" severity="error" category="credibility">
    <title>The complement is the loss that current rates provide for, trended</title>
    <why>Where experience is thin, the complement carries most of the indication.</why>
    <cite>10 CCR 2644.23</cite>
    <fix>Restore the template's formula.</fix>
    <silent>Ancillary income may be in the complement or not, the trend may stop at four years or
      not, and the net trend may weight the loss and DCCE trends in any way.</silent>
    <expect figure="calculation.net_trend">
      net_trend(calculation.loss_trend, calculation.premium_trend)
      <or>net_trend(between(calculation.loss_trend, calculation.dcce_trend), calculation.premium_trend)</or>
    </expect>
    <expect figure="calculation.complement_trend">
      trend_factor(calculation.net_trend, years_at_current_rates) - 1
      <or>trend_factor(calculation.net_trend, min(4, years_at_current_rates)) - 1</or>
    </expect>
    <expect figure="calculation.complement">
      calculation.average_premium * complement_factor + calculation.average_ancillary / (1 - calculation.fixed_income)
      <or>calculation.average_premium * complement_factor</or>
    </expect>
    <expect figure="calculation.total_complement">
      calculation.total_average_premium * complement_factor + calculation.total_average_ancillary / (1 - calculation.fixed_income)
      <or>calculation.total_average_premium * complement_factor</or>
    </expect>
    <expect figure="calculation.blended_loss">
      credibility_weighted(calculation.credibility, calculation.average_loss, calculation.complement)
    </expect>
    <expect figure="calculation.total_blended_loss">
      credibility_weighted(calculation.credibility, calculation.total_average_loss, calculation.total_complement)
    </expect>
  </rule>

  <define name="cost_to_cover" title="Loss per exposure, less fixed investment and ancillary income">
    calculation.total_blended_loss * (1 - calculation.fixed_income) - calculation.total_average_ancillary
  </define>

  <rule id="california.permitted-premium" severity="error" category="indication">
    <title>The permitted premiums and changes follow the regulation</title>
    <why>They are the range within which a rate is neither excessive nor inadequate.</why>
    <cite>10 CCR 2644.2 and 2644.3</cite>
    <fix>Restore the template's formula.</fix>
    <expect figure="calculation.max_premium">cost_to_cover / max_denominator</expect>
    <expect figure="calculation.min_premium">cost_to_cover / min_denominator</expect>
    <expect figure="calculation.max_change">calculation.max_premium / calculation.total_average_premium - 1</expect>
    <expect figure="calculation.min_change">calculation.min_premium / calculation.total_average_premium - 1</expect>
  </rule>

  <define name="proposed_change">general.proposed else summary.proposed else impact.proposed</define>
  <method name="permitted range" concept="permitted"/>
  <range proposed="proposed_change" min="calculation.min_change" max="calculation.max_change"/>
  <range proposed="summary.total_proposed" min="summary.total_min_change" max="summary.total_max_change"/>

  <rule id="california.permitted-range" severity="error" category="indication">
    <title>The proposed change lies within the permitted range</title>
    <why>A rate above the maximum is excessive, and one below the minimum is inadequate. The range
      is taken after each error in its inputs has been corrected.</why>
    <cite>10 CCR 2644.1</cite>
    <fix>Bring the proposed change within the range, or request a variance.</fix>
    <at-most figure="proposed_change"
             says="The proposed change of {filed} is above the maximum permitted change, {recomputed} after corrections.">
      corrected(calculation.max_change)
    </at-most>
    <at-least figure="proposed_change"
             says="The proposed change of {filed} is below the minimum permitted change, {recomputed} after corrections.">
      corrected(calculation.min_change)
    </at-least>
    <at-most figure="summary.total_proposed"
             says="The proposed change of {filed} is above the maximum permitted change, {recomputed} after corrections.">
      corrected(summary.total_max_change)
    </at-most>
    <at-least figure="summary.total_proposed"
             says="The proposed change of {filed} is below the minimum permitted change, {recomputed} after corrections.">
      corrected(summary.total_min_change)
    </at-least>
  </rule>
</rules>
