<rules format="1">
  <!-- The tables say how coarse credibility is. -->
  <define name="credibility_step">
    first(first(first(band over band from 0.001 where exists(bands.low)) over vehicles) over cover)
  </define>
  <define name="table_standard">if(vehicles = 'all classes', standards.full, standards.class_full)</define>
  <define name="next_band">first(band over band from band + 0.001 where exists(bands.low)) else 1</define>
  <define name="trend_band_edge">trend_bands.credibility - credibility_step / 2</define>
  <define name="trend_band_start">
    if(trend_bands.credibility = 0, 0, -floor(-trend_constant.k * trend_band_edge / (1 - trend_band_edge)))
  </define>

  <rule id="advisory.credibility-table" severity="error" category="credibility" per="cover">
    <title>A credibility table follows its formula and its standard</title>
    <why>Credibility is looked up in it, so a wrong edge misweights experience.</why>
    <fix>Correct the band.</fix>
    <expect figure="bands.low" basis="the square root rule gives">-floor(-(band ^ 2) * table_standard)</expect>
    <expect figure="bands.high" basis="the square root rule gives">
      -floor(-(next_band ^ 2) * table_standard) - 1
    </expect>
    <expect figure="bands.beyond" basis="the full standard gives">table_standard - 1</expect>
    <expect figure="trend_bands.low" basis="n / (n + K) gives">trend_band_start</expect>
    <expect figure="trend_bands.high" basis="n / (n + K) gives">trend_band_start[entry = entry + 1] - 1</expect>
  </rule>

  <define name="least_credibility">exact(bands.minimum else first(bands.minimum over cover))</define>

  <rule id="advisory.credibility" severity="error" category="credibility" per="cover">
    <title>Credibility is what the claims and the standard give</title>
    <why>It decides how far the state's or the territory's own experience counts.</why>
    <fix>Correct the credibility and what it weights.</fix>
    <expect figure="indication.credibility" basis="the claims give">
      max(least_credibility, credibility_step * floor(square_root_credibility(sum(indication.claims over
      period), claims_for_full) / credibility_step))
    </expect>
    <expect figure="territories.credibility" basis="the claims give">
      credibility_step * floor(square_root_credibility(claims.count, claims_for_full) / credibility_step)
    </expect>
    <expect figure="claim_cost.credibility" basis="the claims give">
      credibility_step * round(buhlmann_credibility(claims.for_trend, trend_constant.k) / credibility_step, 0)
    </expect>
    <expect figure="claims.total" basis="the territories add up to">sum(claims.count over territory)</expect>
  </rule>
</rules>
