<template format="1" id="calculation" title="the rate change calculation"
          starts="^rate change calculation$">
  <key name="coverage" type="coverage" label="^coverage ?(?::|$)"/>
  <value name="prior_date" title="prior effective date" type="date" label="^prior effective date"/>
  <value name="effective_date" title="proposed effective date" type="date" label="^proposed effective date"/>

  <table header="^data provided by filer">
    <across name="period" type="period"/>
    <field name="written_premium" row="^prem.written" total="yes"/>
    <field name="earned_premium" row="^prem.earned" total="yes"/>
    <field name="premium_adjustment" title="premium adjustment factor" row="^prem.adj$"/>
    <field name="premium_trend_factor" row="^prem.trend"/>
    <field name="premium_trend" title="annual premium trend" row="^prem.trend" after-keys="yes"/>
    <field name="fees" title="miscellaneous fees" row="^misc.fees" total="yes" blank="zero"/>
    <field name="exposures" title="earned exposures" row="^exposures.earned" total="yes"/>
    <field name="losses" title="historic losses" row="^losses$" total="yes"/>
    <field name="dcce" title="historic DCCE" row="^dcce$" total="yes" blank="zero"/>
    <field name="loss_development" title="loss development factor" row="^loss.devt"/>
    <field name="dcce_development" title="DCCE development factor" row="^dcce.devt"/>
    <field name="loss_trend_factor" row="^loss.trend"/>
    <field name="loss_trend" title="annual loss trend" row="^loss.trend" after-keys="yes"/>
    <field name="dcce_trend_factor" title="DCCE trend factor" row="^dcce.trend"/>
    <field name="dcce_trend" title="annual DCCE trend" row="^dcce.trend" after-keys="yes"/>
    <field name="catastrophe" title="catastrophe adjustment factor" row="^cat.adj"/>
    <field name="ancillary_income" row="^anc.income" total="yes" blank="zero"/>
  </table>
  <value name="credibility" label="^credibility$" look="last"/>
  <value name="excluded_ratio" title="excluded expense ratio" label="^expratio.excluded" look="last"/>
  <value name="investment_tax_rate" label="^fit.inv" look="last"/>
  <value name="yield" label="^yield$" look="last"/>

  <value name="underwriting_tax_rate" label="^fit.uw" look="last"/>
  <value name="efficiency_standard" label="^effstd" look="last"/>
  <value name="leverage" title="leverage factor" label="^levfact" look="last"/>
  <value name="premium_tax_rate" label="^premtaxrate" look="last"/>
  <value name="surplus_ratio" label="^surplusratio" look="last"/>
  <value name="unearned_ratio" title="unearned premium reserves ratio" label="^resratio.upr" look="last"/>
  <value name="reserves_ratio" title="loss reserves ratio" label="^resratio.loss" look="last"/>
  <value name="risk_free" title="risk-free rate" label="^ror.riskfree" look="last"/>
  <value name="min_return" title="minimum rate of return" label="^ror.min" look="last"/>
  <value name="max_return" title="maximum rate of return" label="^ror.max" look="last"/>

  <table header="^calculations$">
    <across name="period" type="period"/>
    <field name="adjusted_premium" row="^prem.adjusted" total="yes"/>
    <field name="adjusted_losses" row="^losses.adjusted" total="yes"/>
    <field name="adjusted_dcce" title="adjusted DCCE" row="^dcce.adjusted" total="yes"/>
    <field name="loss_ratio" title="adjusted loss and DCCE ratio" row="^lossdcceratio" total="yes"/>
    <field name="average_premium" title="adjusted premium per exposure" row="^tcrlp" total="yes"/>
    <field name="average_loss" title="loss and DCCE per exposure" row="^lossdcce.perexp" total="yes"/>
    <field name="complement" title="complementary loss per exposure" row="^complossdcce" total="yes"/>
    <field name="blended_loss" title="credibility-weighted loss per exposure" row="^credloss" total="yes"/>
    <field name="average_ancillary" title="ancillary income per exposure" row="^anc.inc.perexp" total="yes"/>
  </table>
  <value name="fixed_income" title="fixed investment income factor" label="^invinc.fixed" look="last"/>
  <value name="variable_income" title="variable investment income factor" label="^invinc.variable" look="last"/>
  <value name="net_trend" title="net annual trend" label="^net.annualtrend" look="last"/>
  <value name="complement_trend" label="^comp.trend" look="last"/>
  <value name="max_profit" title="maximum profit factor" label="^max.profit" look="last"/>
  <value name="min_profit" title="minimum profit factor" label="^min.profit" look="last"/>
  <value name="underwriting_profit" label="^uw.profit" look="last"/>
  <value name="min_denominator" title="minimum denominator" label="^min.denom" look="last"/>
  <value name="max_denominator" title="maximum denominator" label="^max.denom" look="last"/>
  <value name="min_premium" title="minimum permitted premium per exposure" label="^min.premium" look="last"/>
  <value name="max_premium" title="maximum permitted premium per exposure" label="^max.premium" look="last"/>
  <value name="min_change" title="change at minimum" label="^change.at.min" look="last"/>
  <value name="max_change" title="change at maximum" label="^change.at.max" look="last"/>
</template>
