<!-- The California manual's liability and physical damage, with the readings of california_rating.py. -->
<plan format="1">
  <let name="is_public" value="vehicle_type = 'Public Auto'" />
  <let name="is_non_trucking" value="rating_class = 'Non-Trucking'" />
  <let name="is_local" value="radius &lt;= 300" />
  <let name="haul" value="if(is_local, 'Local', 'Unlimited')" />
  <let name="radius_band" value="if(radius > 500, 'Unlimited', radius)" />
  <let name="is_small" value="power_units &lt;= 10" />
  <let name="tier_group" value="if(years_in_business >= 3 and among(insurance_score_tier, 'F', 'G', 'H', 'I', 'J'), 1, 2)" />
  <premium for="BI Liability, PD Liability">
    <let name="market_tier" when="is_small" otherwise="1" decimals="5">
      <multiply table="Liability Market Tier Factor > Insurance Score Factor" keys="Years=max(years_in_business, 1)" column="insurance_score_tier" />
      <multiply table="Liability Market Tier Factor > Market Tier Adjustment Factor (based on number of power units)" keys="Units=power_units" column="tier_group" />
    </let>
    <let name="drivers" each="points; driver_age; driver_tenure; driving_experience" decimals="5">
      <multiply table="Liability Average Driver Factor > Violation and Accident Point Factor" />
      <multiply table="Liability Average Driver Factor > Driver Age Factor" keys="Age=driver_age" />
      <multiply table="Liability Average Driver Factor > Driver Tenure Factor" keys="Years=driver_tenure" />
      <multiply table="Liability Average Driver Factor > Driving Experience Factor" keys="Experience=driving_experience" />
    </let>
    <let name="miles" value="list(ifta_miles_midwestern_states, ifta_miles_northeastern_states, ifta_miles_south_central_states, ifta_miles_southern_states, ifta_miles_western_states, ifta_miles_california, ifta_miles_florida)" />
    <let name="venue_miles" each="miles; region=list('Midwestern States', 'Northeastern States', 'South-Central States', 'Southern States', 'Western States', 'California', 'Florida')">
      <multiply table="Venue Factor" keys="Classification=vehicle_type; Radius=haul" />
      <multiply value="miles" />
    </let>
    <let name="rate">
      <start when="not is_public" table="Liability Base Premiums > Base Premium" column="radius" />
      <start when="is_public" table="Public Auto > Base Premium" column="radius" />
      <multiply when="not is_public" table="Liability Rating Class Factor - Truck, Tractors, &amp; Trailers" column="if(vehicle_type = 'Trailer', 'Trailers', if(vehicle_type = 'Mobile Equipment', vehicle_type, 'Power Units')), haul" />
      <multiply when="is_public" table="Liability Rating Class Factor - Public Auto" column="haul" />
      <multiply when="is_small" value="mean(largest(drivers, power_units))" decimals="5" />
      <multiply when="not is_non_trucking" otherwise="market_tier">
        <multiply value="market_tier" />
        <multiply when="not is_public" table="Driver to Vehicle Ratio > Risk Tier Factor" />
        <at-least text="will be limited between #" />
        <at-most text="will be limited between * and #" />
        <multiply when="not is_public" table="Liability Radius Factor > Trucks, Tractors, &amp; Trailers" keys="Radius=radius_band" />
        <multiply when="is_public" table="Liability Radius Factor > Public Auto" keys="Radius=radius_band" />
        <multiply when="not is_public" table="Trucks, Tractors, Trailers - Vehicle Type Factors" />
        <multiply when="is_public" table="Public Auto - Vehicle Type Factors" column="passengers" />
        <multiply table="Liability Time In Business Factor" />
        <multiply when="not is_public" table="Trucks, Tractors, &amp; Trailers - Liability Territory Factor" column="haul" />
        <multiply when="is_public" table="Public Auto - Liability Territory Factor" column="haul" />
        <multiply table="Liability Fleet Factor" keys="Power Units=power_units" column="haul" />
        <multiply when="not is_public" table="Liability Commodity Factor > Power Units &amp; Trailers" />
        <multiply when="is_public" table="Liability Commodity Factor > Public Auto" />
        <multiply when="not is_local and ifta_submitted" value="sum(venue_miles) / sum(miles)" decimals="5" />
        <multiply when="not is_local and not ifta_submitted" table="Zone Rating Factors" column="if(among(vehicle_type, 'Truck', 'Tractor', 'Trailer'), 'Truck', 'All Other')" />
        <multiply when="is_small and not is_public" table="Driver to Vehicle Ratio" keys="Ratio=number_of_drivers / power_units" />
        <multiply table="Vehicle Age Factor" />
        <multiply when="given(liability_deductible)" table="Liability Deductible Factor" keys="Deductible=liability_deductible" column="'CSL'" />
        <multiply when="power_units >= 5" decimals="5">
          <multiply table="Liability Commercial Credit Tier Factor > Commercial Credit Score Factor" />
          <multiply table="Liability Commercial Credit Tier Factor > Commercial Credit Adjustment Factor (based on number of power units)" keys="Units=power_units" column="if(is_small, 1, 2)" />
        </multiply>
      </multiply>
    </let>
    <let name="per_person" text="per person limit by a split limit weight factor of #" />
    <let name="per_accident" text="injury per accident limit by a split limit weight factor of #" />
    <let name="for_damage" text="damage per accident limit by a split limit weight factor of #" />
    <let name="limit" value="if(given(limit), limit, per_person * bi_per_person_limit + per_accident * bi_per_accident_limit + for_damage * pd_per_accident_limit)" />
    <let name="lower" table="Increased Liability Limit Factors" column="'Limit'" between="next-lower" />
    <let name="upper" table="Increased Liability Limit Factors" column="'Limit'" between="next-higher" />
    <let name="premiums" each="limit=list(lower, upper)">
      <start table="Increased Liability Limit Factors" column="if(among(vehicle_type, 'Public Auto', 'Private Passenger Auto'), 'Public Autos', if(not is_local, 'Unlimited Radius', if(vehicle_type = 'Trailer', 'Trailers', gvw)))" />
      <multiply value="rate" />
      <add when="among(vehicle_type, 'Truck', 'Tractor')" table="Liability Expense Constant" />
      <round to="1" way="down" />
    </let>
    <start value="first(premiums)" />
    <add when="upper > lower" value="(last(premiums) - first(premiums)) * (limit - lower) / (upper - lower)" decimals="0" />
  </premium>
  <premium for="Collision, Comprehensive, Specified Causes of Loss">
    <let name="drivers" each="points; driver_age; driver_tenure; driving_experience" decimals="5">
      <multiply table="Physical Damage Average Driver Factor > Violation and Accident Point Factor" />
      <multiply table="Physical Damage Average Driver Factor > Driver Age Factor" keys="Age=driver_age" />
      <multiply table="Physical Damage Average Driver Factor > Driver Tenure Factor" keys="Years=driver_tenure" />
      <multiply table="Physical Damage Average Driver Factor > Driving Experience Factor" keys="Experience=driving_experience" />
    </let>
    <start when="is_small" decimals="5">
      <multiply table="Physical Damage Market Tier Factor > Insurance Score Factor" keys="Years=max(years_in_business, 1)" column="insurance_score_tier" />
      <multiply table="Physical Damage Market Tier Factor > Market Tier Adjustment Factor (based on number of power units)" keys="Units=power_units" column="tier_group" />
    </start>
    <multiply when="not is_public and not is_non_trucking" table="Physical Damage Base Premiums > Risk Tier Factor" />
    <at-least text="will be limited between #" />
    <at-most text="will be limited between * and #" />
    <multiply when="not is_public" table="Physical Damage Base Premiums" />
    <multiply when="is_public" table="Public Auto > Base Premiums" />
    <multiply when="vehicle_type != 'Mobile Equipment'" table="Physical Damage Radius Factor" keys="Radius=radius_band" column="if(is_public or vehicle_type = 'Trailer', vehicle_type, 'Power unit')" />
    <multiply table="Physical Damage Vehicle Type Factor" />
    <multiply when="not is_public" table="Physical Damage Rating Class Factor > Truck, Tractor, Trailer" />
    <multiply when="is_public" table="Physical Damage Rating Class Factor > Public Auto" />
    <multiply table="Physical Damage Deductible" />
    <multiply table="Physical Damage Time In Business Factor" />
    <multiply when="is_local" table="Physical Damage Territory Factor" keys="Radius=haul" />
    <multiply when="is_small" value="mean(largest(drivers, power_units))" decimals="5" />
    <multiply when="vehicle_type != 'Trailer'" table="Physical Damage Stated Value Factor > Power Units &amp; Public Auto for Collision and Comprehensive/SCOL" />
    <multiply when="vehicle_type = 'Trailer'" table="Physical Damage Stated Value Factor > Trailers" />
    <multiply table="Physical Damage Fleet Factor" keys="Power Units=power_units" column="haul" />
    <multiply when="not is_public" table="Physical Damage Commodity Factor > Power Units and Trailers" />
    <multiply when="is_public" table="Physical Damage Commodity Factor > Public Auto" />
    <add table="Physical Damage Vehicle Unit Charge" />
    <round to="1" way="down" />
  </premium>
</plan>
