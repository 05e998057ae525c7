<rules format="1">
  <define name="newest_accident">latest(accident over accident where any(exists(triangle.amount) over age))</define>
  <define name="has_age">any(exists(triangle.amount) over accident)</define>
  <define name="first_age">first(age over age where has_age)</define>
  <define name="next_age">first(age over age from age + 1 where has_age)</define>
  <define name="valued_at">add_months(accident, age - first_age)</define>
  <define name="is_observed">valued_at &lt;= newest_accident</define>
  <define name="has_link">exists(next_age) and is_observed[age = next_age]</define>
  <define name="latest_age">latest(age over age where has_age and is_observed)</define>
  <define name="diagonal">triangle.amount[age = latest_age]</define>
  <!-- The rows under the factors run by age, so the newest year comes first. -->
  <define name="accident_at_age">add_months(newest_accident, first_age - age)</define>

  <define name="ratio_heading">triangle.heading[triangle = 'DCCE ratio']</define>
  <define name="ratio_dcce">if(contains(ratio_heading, 'paid dcce'), 'paid DCCE', 'incurred DCCE')</define>
  <define name="ratio_loss">if(contains(ratio_heading, 'paid loss'), 'paid loss', 'incurred loss')</define>
  <define name="dcce_ratio">triangle.amount[triangle = ratio_dcce] / triangle.amount[triangle = ratio_loss]</define>
  <define name="amount">
    if(triangle = 'DCCE ratio', sharper(triangle.amount, dcce_ratio) else triangle.amount, triangle.amount)
  </define>
  <define name="earlier_amounts">amount over accident where has_link</define>
  <define name="later_amounts">amount[age = next_age] over accident where has_link and exists(triangle.amount)</define>

  <rule id="california.link-ratio" severity="error" category="development" per="triangle">
    <title>Age-to-age factors and their averages follow from the triangle</title>
    <why>Each factor is the later amount over the earlier, and each average is what its label says.</why>
    <cite>10 CCR 2644.6</cite>
    <fix>Correct the figure, or restore the template's formula.</fix>
    <silent>Cells past the diagonal are not data. A year that starts from zero may be in a weighted
      average or not.</silent>
    <expect figure="triangle.amount" when="triangle = 'DCCE ratio' and is_observed">
      dcce_ratio
      <or>triangle.amount[triangle = ratio_dcce] / (triangle.amount[triangle = ratio_loss] - triangle.amount[triangle = ratio_dcce])</or>
    </expect>
    <expect figure="triangle.link" when="has_link" basis="the triangle gives">amount[age = next_age] / amount</expect>
    <expect figure="triangle.average" when="exists(next_age)" basis="the triangle gives">
      average_link(earlier_amounts, later_amounts, triangle.average_name)
      <or>average_defined_link(earlier_amounts, later_amounts, triangle.average_name)</or>
    </expect>
  </rule>

  <rule id="california.ultimate" severity="error" category="development" per="triangle">
    <title>Cumulative factors and ultimates follow from the selections</title>
    <why>They develop each year's losses to their final cost.</why>
    <cite>10 CCR 2644.6</cite>
    <fix>Correct the figure, or restore the template's formula.</fix>
    <expect figure="triangle.cumulative" basis="the selected factors give">
      triangle.selected * if(exists(first(triangle.selected over age from age + 1)),
                             first(triangle.cumulative over age from age + 1), 1)
    </expect>
    <expect figure="triangle.ultimate" basis="the diagonal and its factor give">
      amount[accident = accident_at_age] * triangle.cumulative
    </expect>
    <expect figure="triangle.ultimate_loss">development.ultimate[accident = accident_at_age]</expect>
    <expect figure="triangle.ultimate_dcce">
      sharper(triangle.ultimate, amount[accident = accident_at_age] * triangle.cumulative) * triangle.ultimate_loss
    </expect>
    <expect figure="triangle.dcce_cumulative">
      triangle.ultimate_dcce / triangle.amount[triangle = ratio_dcce, accident = accident_at_age]
    </expect>
  </rule>

  <define name="ultimate_of_year">triangle.ultimate[age = latest_age]</define>
  <define name="factor_of_accident_year">triangle.cumulative[age = latest_age]</define>
  <define name="selected_triangle">if(contains(development.method, 'paid'), 'paid loss', 'incurred loss')</define>
  <define name="dcce_triangle">
    if(exists(triangle.heading[triangle = 'incurred DCCE']), 'incurred DCCE', 'paid DCCE')
  </define>

  <rule id="california.development-summary" severity="error" category="development">
    <title>The summary of Exhibit 7 repeats its triangles</title>
    <why>The template takes its development factors from the summary.</why>
    <cite>Standard exhibits template, Exhibit 7</cite>
    <fix>Restore the link to the triangle.</fix>
    <expect figure="development.paid_ultimate">ultimate_of_year[triangle = 'paid loss']</expect>
    <expect figure="development.incurred_ultimate">ultimate_of_year[triangle = 'incurred loss']</expect>
    <expect figure="development.ultimate">
      if(selected_triangle = 'paid loss', development.paid_ultimate, development.incurred_ultimate)
    </expect>
    <expect figure="development.dollar_dcce" optional="yes">ultimate_of_year[triangle = dcce_triangle]</expect>
    <expect figure="development.ratio_dcce" optional="yes">(triangle.ultimate_dcce[age = latest_age])[triangle = 'DCCE ratio']</expect>
    <expect figure="development.ultimate_dcce" optional="yes">development.dollar_dcce<or>development.ratio_dcce</or></expect>
    <expect figure="development.loss_factor">
      factor_of_accident_year[triangle = selected_triangle]
      <or>development.ultimate / diagonal[triangle = 'incurred loss']</or>
    </expect>
    <expect figure="development.dcce_factor" when="not exists(development.ultimate_dcce)">development.loss_factor</expect>
    <expect figure="development.dcce_factor" when="exists(development.ultimate_dcce)">
      development.ultimate_dcce / diagonal[triangle = dcce_triangle]
    </expect>
  </rule>

  <rule id="california.development-factor" severity="error" category="development">
    <title>The template uses the development factors that Exhibit 7 selects</title>
    <why>A factor from another version of the triangles misstates every year's losses.</why>
    <cite>10 CCR 2644.6</cite>
    <fix>Copy Exhibit 7's factors into the template.</fix>
    <expect figure="ratemaking.loss_development">development.loss_factor[accident = period]</expect>
    <expect figure="ratemaking.dcce_development">development.dcce_factor[accident = period]</expect>
  </rule>

  <rule id="california.development-selection" severity="warning" category="development" per="triangle">
    <title>Selected factors are the triangle's averages</title>
    <why>The regulation prescribes the average of the latest three years. Another selection needs a variance.</why>
    <cite>10 CCR 2644.6</cite>
    <fix>Select the average, or support the departure.</fix>
    <silent>The tail has no average to follow.</silent>
    <expect figure="triangle.selected" when="exists(next_age) and defined(triangle.average)"
            basis="the average is">triangle.average</expect>
  </rule>

  <rule id="california.beyond-diagonal" severity="note" category="conversion">
    <title>A triangle has no figures past its diagonal</title>
    <why>They would be observations from the future. Converters invent them, so they are left out
      of the review.</why>
    <fix>Check the original, and supply it if it has no such cells.</fix>
    <silent>A zero past the diagonal is an empty cell, and a tail factor may stand in the last column.</silent>
    <require figure="triangle.amount" when="(triangle.amount else 0) != 0 and defined(triangle.amount)"
             says="Exhibit 7 has a figure past the diagonal, which was left out: the {item}, {filed}.">is_observed</require>
    <require figure="triangle.link" when="(triangle.link else 0) != 0 and defined(triangle.link) and exists(next_age)"
             says="Exhibit 7 has a figure past the diagonal, which was left out: the {item}, {filed}.">has_link</require>
  </rule>
</rules>
