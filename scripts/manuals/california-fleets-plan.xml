<!-- The California manual's experience and schedule rating plans, as california_experience.py reads them. -->
<plan format="1">
  <let name="is_long_haul" value="radius = 'Unlimited'" />
  <let name="is_fleet" value="power_units >= 5" />
  <let name="current_weight" text="Weighted Prior Claim Count = # x (current" />
  <let name="first_weight" text="Claim Count) + # x (1st prior" />
  <let name="second_weight" text="Claim Count) + # x (2nd prior" />
  <let name="third_weight" text="Claim Count) + # x (3rd prior" />
  <let name="weighted_units" value="current_weight * current_partial_year_power_units + first_weight * latest_year_power_units + second_weight * sum([2nd Latest Year Power Units]) + third_weight * sum([3rd Latest Year Power Units])" />
  <let name="schedule">
    <start value="schedule_management + schedule_drivers + schedule_claim_frequency + schedule_equipment + schedule_nature_of_operation_or_cargo + schedule_safety_organization" />
    <at-most text="maximum debit of #" />
    <at-least>
      <start text="or credit of #" />
      <multiply value="-1" />
    </at-least>
  </let>

  <premium for="Liability">
    <let name="expected">
      <start when="not is_long_haul" text="Expected Radius Frequency = # for Local" />
      <start when="is_long_haul" text="Mix and # for Unlimited" />
    </let>
    <let name="frequency_mod">
      <start value="current_weight * current_partial_year_claim_count + first_weight * latest_year_claim_count + second_weight * sum([2nd Latest Year Claim Count]) + third_weight * sum([3rd Latest Year Claim Count])" />
      <divide value="weighted_units * expected" />
      <subtract value="1" />
      <multiply table="DETREND FACTORS > FREQUENCY CREDIBILITY TABLE" keys="Power Units=power_units" />
      <at-least when="not is_fleet" table="Non-Fleet > Formula Definitions" keys="Power Units=power_units" />
      <at-least when="is_fleet" table="DETERMINE THE FREQUENCY MODIFICATION" keys="Power Units=power_units" />
    </let>

    <let name="years" value="if(given([3rd Latest Year Basic Limits Premium]), 'Latest Year; 2nd Latest Year; 3rd Latest Year', if(given([2nd Latest Year Basic Limits Premium]), 'Latest Year; 2nd Latest Year', 'Latest Year'))" />
    <let name="loss_costs" each="year=years; basic=list(latest_year_basic_limits_premium, [2nd Latest Year Basic Limits Premium], [3rd Latest Year Basic Limits Premium]); units=list(latest_year_power_units, [2nd Latest Year Power Units], [3rd Latest Year Power Units])">
      <start value="basic" />
      <multiply text="Expected Loss Ratio (#) to produce" />
      <multiply when="abs(units / power_units - 1) > 5%" value="units / power_units" />
      <multiply table="DETREND FACTORS" keys="Year=year" />
    </let>
    <let name="subject" value="round(sum(loss_costs))" />
    <let name="group" value="if(is_long_haul, 'Zone', 'State Group 7')" />
    <let name="credibility" table="State groups 7, 8 and 9 (zone or unlimited radius)" keys="Subject=subject" column="'Credibility'" />
    <let name="eer" table="State groups 7, 8 and 9 (zone or unlimited radius)" keys="Subject=subject" column="'Expected Experience Ratio', group" />
    <let name="single_loss" table="State groups 7, 8 and 9 (zone or unlimited radius)" keys="Subject=subject" column="'Maximum Single Loss', group" />
    <let name="losses" each="loss=list(latest_year_losses, [2nd Latest Year Losses], [3rd Latest Year Losses]); alae=list(latest_year_alae, [2nd Latest Year ALAE], [3rd Latest Year ALAE])">
      <start value="loss" />
      <at-most text="annual premium for # combined single limits" />
      <subtract value="sum(liability_deductible)" />
      <at-least value="0" />
      <add value="alae" />
      <at-most value="single_loss" />
    </let>
    <let name="development" each="cost=loss_costs; months=list(latest_year_maturity_months, [2nd Latest Year Maturity Months], [3rd Latest Year Maturity Months])">
      <start value="cost * eer" />
      <multiply when="months >= 18 and is_long_haul" table="Long haul - unlimited radius" column="months" />
      <multiply when="months >= 18 and not is_long_haul" table="Other than long haul or unlimited radius" row="7" column="months" />
      <multiply when="months &lt; 18" table="Basic Limits Supplementary Loss Development Factors" keys="Type=if(is_long_haul, 'Zone-rated', group)" column="if(months = 12, 'Twelve', if(months = 15, 'Fifteen', months))" />
    </let>
    <let name="loss_ratio_mod" value="((sum(losses) + sum(development)) / sum(loss_costs) - eer) / eer * credibility" />
    <let name="experience" value="if(is_fleet, loss_ratio_mod * credibility + (1 - credibility) * frequency_mod, frequency_mod)" decimals="2" />

    <start value="liability_manual_premium" />
    <multiply value="1 + experience + schedule" />
    <round to="1" way="down" />
  </premium>

  <premium for="Physical Damage">
    <let name="experience" decimals="2">
      <start value="current_weight * current_partial_year_physical_damage_claim_count + first_weight * latest_year_physical_damage_claim_count + second_weight * sum([2nd Latest Year Physical Damage Claim Count]) + third_weight * sum([3rd Latest Year Physical Damage Claim Count])" />
      <divide value="weighted_units" />
      <divide text="Expected Radius Frequency = # for All Radii" />
      <subtract value="1" />
      <multiply table="Physical Damage Experience Rating Steps > FREQUENCY CREDIBILITY TABLE" keys="Power Units=power_units" />
      <at-least table="Physical Damage Experience Rating Steps > Formula Definitions" keys="Power Units=power_units" column="'Minimum Mod'" />
      <at-most table="Physical Damage Experience Rating Steps > Formula Definitions" keys="Power Units=power_units" column="'Maximum Mod'" />
    </let>
    <start value="physical_damage_manual_premium" />
    <multiply value="1 + experience + schedule" />
    <round to="1" way="down" />
  </premium>
</plan>
