<template format="1" id="ratemaking" title="the ratemaking data page" starts="^ratemaking data$"
          names-coverages="yes">
  <key name="coverage" type="coverage" label="^coverage ?(?::|$)"/>

  <table header="^2nd prior year">
    <across name="period" type="period"/>
    <field name="written_premium" row="written premium"/>
    <field name="earned_premium" row="earned premium"/>
    <field name="premium_adjustment" title="premium adjustment factor" row="^premium adjustment"/>
    <field name="premium_trend_factor" row="^premium trend"/>
    <field name="premium_trend" title="annual premium trend" row="^premium trend" column="^projected"/>
    <field name="fees" title="miscellaneous fees" row="^miscellaneous fees" blank="zero"/>
    <field name="exposures" title="earned exposures" row="^earned exposure"/>
    <field name="losses" title="historic losses" row="^historic loss"/>
    <field name="dcce" title="historic DCCE" row="^historic (defense|dcce)" blank="zero"/>
    <field name="loss_development" title="loss development factor" row="^loss development"/>
    <field name="dcce_development" title="DCCE development factor" row="^dcce development"/>
    <field name="loss_trend_factor" row="^loss trend"/>
    <field name="loss_trend" title="annual loss trend" row="^loss trend" column="^projected"/>
    <field name="dcce_trend_factor" title="DCCE trend factor" row="^dcce trend"/>
    <field name="dcce_trend" title="annual DCCE trend" row="^dcce trend" column="^projected"/>
    <field name="catastrophe" title="catastrophe adjustment factor" row="^catastrophe"/>
    <field name="credibility" row="credibility$" column="^projected"/>
    <field name="ancillary_income" row="^ancillary income" blank="zero"/>
  </table>

  <value name="excluded_ratio" title="excluded expense ratio" type="percent" label="^excluded expense ratio"/>
  <value name="investment_tax_rate" type="percent" label="^projected federal income tax"/>
  <value name="yield" title="projected yield" type="percent" label="^projected yield"/>
</template>
