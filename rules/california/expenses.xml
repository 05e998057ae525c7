<rules format="1">
  <define name="pay_intercept">
    if(rank = 1, 1.460, if(rank = 2, 1.414, if(rank = 3, 1.231, if(rank = 4, 1.247, 1.246))))
  </define>
  <define name="pay_slope">
    if(rank = 1, 0.406, if(rank = 2, 0.349, if(rank = 3, 0.382, if(rank = 4, 0.358, 0.342))))
  </define>

  <rule id="california.executive-pay" severity="error" category="expense">
    <title>Executive pay above the regulation's cap is excluded</title>
    <why>The cap rises with the group's premium, and pay above it may not be charged to policyholders.</why>
    <cite>10 CCR 2644.10(b)</cite>
    <fix>Restore the template's formula.</fix>
    <expect figure="excluded.pay_cap" basis="the regulation's formula gives">
      1077 * 10 ^ (pay_intercept + pay_slope * log10(max(70, excluded.regulated_premium / 1000000)))
    </expect>
    <expect figure="excluded.excess_pay">max(0, excluded.salary + excluded.bonus - excluded.pay_cap)</expect>
    <expect figure="excluded.total_excess_pay">sum(excluded.excess_pay over rank)</expect>
  </rule>

  <rule id="california.excluded-expenses" severity="error" category="expense">
    <title>The excluded expense ratio adds up</title>
    <why>It is taken off the efficiency standard, so an understated ratio raises the permitted range.</why>
    <cite>10 CCR 2644.10</cite>
    <fix>Correct the figure, or restore the template's formula.</fix>
    <expect figure="excluded.premium">excluded.regulated_premium + excluded.other_premium</expect>
    <expect figure="excluded.compensation">excluded.total_excess_pay</expect>
    <expect figure="excluded.advertising">excluded.institutional</expect>
    <expect figure="excluded.total">
      excluded.political + excluded.compensation + excluded.bad_faith + excluded.discrimination
      + excluded.fines + excluded.advertising + excluded.affiliates
    </expect>
    <expect figure="excluded.ratio">excluded.total / excluded.premium</expect>
    <expect figure="excluded.average">
      mean(sharper(excluded.ratio, excluded.total / excluded.premium) over year)
      <or>sum(excluded.total over year) / sum(excluded.premium over year)</or>
    </expect>
    <expect figure="ratemaking.excluded_ratio">excluded.average</expect>
    <expect figure="parameters.excluded_ratio">excluded.average</expect>
  </rule>

  <rule id="california.efficiency-standard" severity="error" category="expense">
    <title>The efficiency standard is weighted by marketing system, less excluded expenses</title>
    <why>It caps the expenses that rates may provide for.</why>
    <cite>10 CCR 2644.12</cite>
    <fix>Correct the figure, or restore the template's formula.</fix>
    <silent>The standards and ratios that the department publishes are taken as printed.</silent>
    <expect figure="general.captive + general.direct + general.independent" what="sum of the marketing shares"
            basis="shares add up to">1</expect>
    <expect figure="parameters.captive">general.captive</expect>
    <expect figure="parameters.direct">general.direct</expect>
    <expect figure="parameters.independent">general.independent</expect>
    <expect figure="parameters.weighted_standard">
      parameters.captive * parameters.captive_standard + parameters.direct * parameters.direct_standard
      + parameters.independent * parameters.independent_standard
    </expect>
    <expect figure="parameters.efficiency_standard">
      parameters.weighted_standard + parameters.standard_variance - parameters.excluded_ratio
    </expect>
    <expect figure="parameters.leverage">parameters.raw_leverage * parameters.leverage_variance</expect>
  </rule>
</rules>
