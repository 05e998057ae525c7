<rules format="1">
  <indication figure="serff.indicated" proposed="serff.impact" fallback="yes"/>

  <rule id="serff.premium-change" severity="error" category="rate page" corrects="no">
    <title>The premium change is the rate impact on the written premium</title>
    <why>The rate page is the public record of the filing's effect.</why>
    <fix>Correct whichever of the three is wrong.</fix>
    <silent>Percentages are padded with zeros, so 5.900% is taken as 5.9%. The premium may be that
      before the change or after it.</silent>
    <expect figure="serff.premium_change" basis="its impact on its written premium is" list-inputs="yes">
      serff.impact * serff.premium
      <or>serff.impact * serff.premium / (1 + serff.impact)</or>
    </expect>
  </rule>

  <define name="gives_extremes">serff.premium != 0 and (serff.maximum != 0 or serff.minimum != 0)</define>

  <rule id="serff.impact-range" severity="error" category="rate page" corrects="no">
    <title>The rate impact lies between the minimum and maximum changes</title>
    <why>The impact is an average of the policyholders' changes.</why>
    <fix>Correct the figures.</fix>
    <silent>The company has no premium, or both extremes are zero because they are not required.</silent>
    <at-most figure="serff.impact" when="gives_extremes" basis="its maximum change is">serff.maximum</at-most>
    <at-least figure="serff.impact" when="gives_extremes" basis="its minimum change is">serff.minimum</at-least>
  </rule>

  <rule id="serff.blank-figure" severity="warning" category="rate page">
    <title>A company with a rate impact gives its premium, its premium change and its policyholders</title>
    <why>Departments return a rate page that leaves them blank.</why>
    <fix>Fill in the row.</fix>
    <silent>The impact is zero, or only some columns are empty for every company, since their headings may not have been read.</silent>
    <require figure="serff.impact" when="serff.impact != 0" says="The SERFF rate page gives the {item} as {filed}, but leaves blank its premium, premium change or policyholders.">
      (exists(serff.premium) or exists(serff.premium_change) or exists(serff.policyholders))
      and (exists(serff.premium) or not any(exists(serff.premium) over company))
      and (exists(serff.premium_change) or not any(exists(serff.premium_change) over company))
      and (exists(serff.policyholders) or not any(exists(serff.policyholders) over company))
    </require>
  </rule>

  <rule id="serff.impact-table" severity="warning" category="rate page">
    <title>The table of policyholders' changes reaches the rate page's largest and smallest</title>
    <why>Both come from re-rating the same book.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <silent>An extreme of zero, which stands for none. All companies and tables are taken together.</silent>
    <inferred as="impact-table" relation="holds" says="The SERFF rate page shows the {item}.">Each extreme lies in the furthest band that has a policyholder.</inferred>
  </rule>

  <define name="filing_premium">sum(serff.premium over company)</define>
  <define name="filing_impact">
    serff.total_impact else if(count(serff.impact over company) = 1, first(serff.impact over company),
                               weighted_mean(serff.impact over company, serff.premium over company))
  </define>
  <define name="filing_indication">
    serff.total_indicated else if(count(serff.indicated over company) = 1, first(serff.indicated over company),
                                  weighted_mean(serff.indicated over company, serff.premium over company))
  </define>

  <rule id="serff.totals" severity="error" category="rate page" corrects="no">
    <title>The filing's totals are those of its companies</title>
    <why>They are typed in separately, and are often missed when one company's row is amended.</why>
    <fix>Correct the total or the company's row.</fix>
    <expect figure="serff.total_premium_change" basis="the companies add up to" optional="yes">sum(serff.premium_change over company)</expect>
    <expect figure="serff.total_policyholders" basis="the companies add up to" optional="yes">sum(serff.policyholders over company)</expect>
    <expect figure="serff.total_impact" basis="the companies, weighted by premium, give" optional="yes">
      weighted_mean(serff.impact over company, serff.premium over company)
      <or>sum(serff.premium_change over company) / filing_premium</or>
    </expect>
  </rule>

  <define name="is_one_of_several">count(serff.impact over company) > 1</define>

  <rule id="serff.beyond-indication" severity="warning" category="selection">
    <title>The rate impact goes neither beyond nor against the indicated change</title>
    <why>An increase above the indication, or a decrease below it, has no actuarial support.</why>
    <fix>Support the change, or bring it within the indication.</fix>
    <silent>An indicated change of zero, which stands for none.</silent>
    <at-most figure="filing_impact" what="rate impact" when="filing_indication != 0 and filing_impact > 0"
             basis="the indicated change is">filing_indication</at-most>
    <at-least figure="filing_impact" what="rate impact" when="filing_indication != 0 and filing_impact &lt; 0"
              basis="the indicated change is">filing_indication</at-least>
    <at-most figure="serff.impact" when="is_one_of_several and serff.indicated &lt; 0 and serff.impact > 0"
             basis="its indicated change is a decrease, of">serff.indicated</at-most>
    <at-least figure="serff.impact" when="is_one_of_several and serff.indicated > 0 and serff.impact &lt; 0"
              basis="its indicated change is an increase, of">serff.indicated</at-least>
  </rule>

  <define name="only_premium">first(serff.premium over company)</define>
  <define name="exhibit_premiums">named.overall_premium over exhibit_title</define>

  <rule id="serff.exhibits" severity="warning" category="reconciliation">
    <title>The rate page agrees with the exhibits</title>
    <why>Its premium, impact and indication are typed in from them.</why>
    <fix>Make them agree, or explain the difference.</fix>
    <silent>It is enough that one exhibit agrees. Premium is tied only for a single company.</silent>
    <expect figure="only_premium" when="count(serff.premium over company) = 1">closest(exhibit_premiums, only_premium)</expect>
    <expect figure="filing_impact" what="rate impact">closest(named.overall_impact over exhibit_title, filing_impact)</expect>
    <expect figure="filing_indication" what="indicated change" when="filing_indication != 0">
      closest(named.overall_indicated over exhibit_title, filing_indication)
    </expect>
  </rule>
</rules>
