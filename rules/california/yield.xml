<rules format="1">
  <define name="term_of_maturity">
    if(maturity = '1 year or less', 'short-term',
       if(maturity = '1 to 5 years' or maturity = '5 to 10 years', 'intermediate-term', 'long-term'))
  </define>
  <define name="term_of_asset">
    if(contains(asset, 'short'), 'short-term', if(contains(asset, 'long'), 'long-term', 'intermediate-term'))
  </define>
  <define name="bonds_of_term">
    if(contains(asset, 'government'), yield.government, if(contains(asset, 'exempt'), yield.exempt, yield.taxable))
  </define>

  <rule id="california.bond-classes" severity="error" category="investment">
    <title>Schedule D's bonds are grouped as the regulation says</title>
    <why>Each class and term earns its own yield and bears its own tax.</why>
    <cite>10 CCR 2644.20</cite>
    <fix>Correct the figure, or restore the template's formula.</fix>
    <expect figure="yield.government">
      sum(yield.us_governments + yield.other_governments over maturity where term_of_maturity = term)
    </expect>
    <expect figure="yield.taxable">
      sum(yield.industrial + yield.hybrid + yield.affiliates + yield.special_revenue / 2
          over maturity where term_of_maturity = term)
      + if(term = 'long-term', sum(yield.funds over maturity) else 0, 0)
    </expect>
    <expect figure="yield.exempt">
      sum(yield.states + yield.subdivisions + yield.special_revenue / 2 over maturity where term_of_maturity = term)
    </expect>
    <expect figure="yield.assets" when="contains(asset, 'bonds')">bonds_of_term[term = term_of_asset]</expect>
  </rule>

  <rule id="california.projected-yield" severity="error" category="investment">
    <title>The projected yield and its tax rate follow from the assets</title>
    <why>A lower yield, or a higher tax on it, raises the permitted range.</why>
    <cite>10 CCR 2644.18 and 2644.20</cite>
    <fix>Correct the figure, or restore the template's formula.</fix>
    <expect figure="yield.income">yield.earning_assets * yield.rate</expect>
    <expect figure="yield.tax">yield.income * yield.tax_rate</expect>
    <expect figure="yield.total_assets">sum(yield.assets over asset)</expect>
    <expect figure="yield.total_income">sum(yield.income over asset)</expect>
    <expect figure="yield.total_tax">sum(yield.tax over asset)</expect>
    <expect figure="yield.expense_tax">yield.expense * yield.expense_tax_rate</expect>
    <expect figure="yield.net_assets">yield.total_assets</expect>
    <expect figure="yield.net_income">yield.total_income - yield.expense</expect>
    <expect figure="yield.net_tax">yield.total_tax - yield.expense_tax</expect>
    <expect figure="yield.investment_tax_rate">yield.net_tax / yield.net_income</expect>
    <expect figure="yield.on_assets">yield.net_income / yield.net_assets</expect>
    <expect figure="yield.base">yield.loss_reserves + yield.expense_reserves + yield.unearned_premium + yield.surplus</expect>
    <expect figure="yield.projected">yield.net_income / yield.base</expect>
    <expect figure="parameters.yield">yield.projected</expect>
    <expect figure="ratemaking.yield">yield.projected</expect>
    <expect figure="parameters.investment_tax_rate">yield.investment_tax_rate</expect>
    <expect figure="ratemaking.investment_tax_rate">yield.investment_tax_rate</expect>
  </rule>

  <rule id="california.shared-yields" severity="warning" category="investment">
    <title>Assets that share a prescribed yield or tax rate show the same one</title>
    <why>The template gives cash the short government yield, mortgages the long taxable yield, and
      other assets those of common stock. Taxable income bears the corporate rate.</why>
    <fix>Take the yields and tax rates from the department's current template.</fix>
    <expect figure="yield.rate[asset = 'cash']">yield.rate[asset = 'short-term government bonds']</expect>
    <expect figure="yield.rate[asset = 'mortgage loans']">yield.rate[asset = 'long-term taxable bonds']</expect>
    <expect figure="yield.rate[asset = 'other dividends']">yield.rate[asset = 'common stock dividends']</expect>
    <expect figure="yield.rate[asset = 'other gains']">yield.rate[asset = 'common stock gains']</expect>
    <expect figure="yield.tax_rate" when="contains(asset, 'government') or contains(asset, 'taxable')">
      yield.expense_tax_rate
    </expect>
    <expect figure="calculation.underwriting_tax_rate">yield.expense_tax_rate</expect>
  </rule>
</rules>
