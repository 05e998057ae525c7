<!--
  Edits to the invented filing fixtures/california-clean, for the rules that moving one figure does
  not exercise. Each edit replaces every match of an RE2 pattern, in one file if it names one.
  Another fixture may be named, or an invented <file> given in its place, and a book. A rule that only takes
  over the failures of others is marked of-failures, and is clean when it has nothing to do. After
  <clean> the rule must pass, and after <fires> as well it must fail.
-->
<examples>
  <example rule="california.permitted-range">
    <fires file="rate-template.md" find="\| 6\.8% \|" put="| 8.6% |"/>
  </example>
  <example rule="california.permitted-range">
    <fires file="rate-template.md" find="\| 6\.8% \|" put="| -29.3% |"/>
  </example>
  <example rule="california.experience-period">
    <fires file="rate-template.md" find="Data Ending: 20234" put="Data Ending: 20233"/>
  </example>
  <example rule="california.extension-of-exposures">
    <clean file="supporting-exhibits.md" find="Summary of Rate Level Adjustments" put="These come from extension of exposures."/>
    <fires file="supporting-exhibits.md" find="\| 2021 \| 1\.130" put="| 2021 | 1.030"/>
  </example>
  <example rule="california.unchanged-factor">
    <fires file="supporting-exhibits.md" find="(6,938,017 .* 46% \|) 0\.0%" put="\1 0.3%"/>
  </example>
  <example rule="california.rate-change-dates">
    <fires file="supporting-exhibits.md" find="(?m)^\| 6/1/2022" put="| 8/1/2022"/>
  </example>
  <example rule="california.rate-history">
    <fires file="supporting-exhibits.md" find="(?m)^\| 6/1/2022.*\n" put=""/>
  </example>
  <example rule="california.trend-within-fits">
    <fires file="standard-exhibits.md" find="Selected: 12 pt Trend\n[\d.]+%" put="Selected: Other&#10;-9.0%"/>
  </example>
  <example rule="california.trend-complement">
    <fires file="standard-exhibits.md" find="100\.0% \| 0\.0% \| 2\.9%" put="0.0% | 2.9% | 2.9%"/>
  </example>
  <example rule="california.credibility-standard">
    <clean file="rate-template.md" find="Commercial Auto Liability ▼ \| (.*Property Damage)" put="Private Passenger Auto Liability | \1"/>
    <clean file="standard-exhibits.md" find="100\.0% \| 0\.0%" put="90.0% | 2.9%"/>
    <fires file="supporting-exhibits.md" find="3,000 claims" put="1,082 claims"/>
  </example>
  <example rule="california.beyond-diagonal">
    <fires file="standard-exhibits.md" find="(?m)^(\| 20234 \| [\d,]+ \|) \| \| \| \| \|$" put="\1 5 | | | | |"/>
  </example>
  <example rule="california.paid-above-incurred">
    <fires file="standard-exhibits.md" find="(?s)(Paid Loss &amp; DCCE Development.*?\| 20234 \| )" put="\19"/>
  </example>
  <example rule="california.negative-amount">
    <fires file="standard-exhibits.md" find="(?m)^(\| 20183 \| [\d,]+ \| \d+ \| \d+ \|) ([\d,]+) (\| [\d,]+ \|)$" put="\1 (\2) \3"/>
  </example>
  <example rule="california.closed-above-reported">
    <fires file="standard-exhibits.md" find="(?s)(Paid Claim Count Development.*?\| 20234 \| )[\d,]+" put="\19,999"/>
  </example>
  <example rule="california.claims-without-payment">
    <fires file="standard-exhibits.md" find="(Paid Claim Count Development.*\n.*)" put="\1&#10;Counts include claims closed without payment."/>
  </example>
  <example rule="california.claims-without-payment">
    <fires file="standard-exhibits.md" find="(?s)(Non-Catastrophe )Reported( Claim Count Development.*?Ultimate #[^\n]*\n).*?Ultimate #[^\n]*\n" put="\1Reported\2&#10;\1Paid\2"/>
  </example>
  <example rule="california.dcce-development">
    <fires file="standard-exhibits.md" find="(?s)Non-Catastrophe Incurred DCCE Development.*?\| Ultimate [^\n]*\n" put=""/>
  </example>
  <example rule="california.required-exhibits">
    <fires file="supporting-exhibits.md" find="Exhibit #12.*" put=""/>
  </example>
  <example rule="california.coverage-pages">
    <fires file="standard-exhibits.md" find="(?m)^Delivery Fleet - Collision" put="Towing"/>
  </example>
  <example rule="california.statutory-page-14">
    <fires file="application.md" find="(?m)^\| Statutory Page 14 .*" put="| Statutory Page 14 | | | | | |"/>
  </example>
  <example rule="california.other-adjustments">
    <fires file="supporting-exhibits.md" find="(?s)Income from returned.*?\n(Exhibit #12)" put="Not applicable.&#10;&#10;\1"/>
  </example>
  <example rule="california.annual-statement-advertising">
    <fires file="annual-statement.md" find="(Total advertising \| )[\d,]+" put="\15,000"/>
  </example>
  <example rule="common.repeated-exhibit">
    <clean file="supporting-exhibits.md" find="(?s)(Exhibit #2:.*?)(Exhibit #3)" put="\1\1\2"/>
    <fires file="supporting-exhibits.md" find="(?s)(Exhibit #2:.*Exhibit #2:.*?)6\.2%" put="\16.4%"/>
  </example>
  <example rule="common.selected-factor" fixture="homeowners-clean">
    <fires file="indication.md" find="(\| Selected \|) 1\.1\d\d" put="\1 1.200"/>
  </example>
  <example rule="common.selected-trend" fixture="homeowners-clean">
    <fires file="indication.md" find="(\| Selected \|) [\d.]+%" put="\1 2.00%"/>
  </example>
  <example rule="common.leaning-selections" fixture="homeowners-clean">
    <clean file="indication.md" find="(?m)^\| Latest 2 weighted.*" put="| Industry | 1.150 | 1.020 | 1.020 | 1.015 |"/>
    <fires file="indication.md" find="(?m)^\| Selected \| 1\..*" put="| Selected | 1.200 | 1.100 | 1.100 | 1.100 | 1.004 |"/>
  </example>
  <example rule="common.proposed-change" fixture="homeowners-clean">
    <fires file="indication.md" find="(Proposed change \|) [\d.]+%" put="\1 9.9%"/>
  </example>
  <example rule="serff.beyond-indication" fixture="homeowners-clean">
    <fires file="indication.md" find="(Mutual \|) [\d.]+%" put="\1 3.000%"/>
  </example>
  <example rule="serff.impact-range" fixture="homeowners-clean">
    <fires file="indication.md" find="18\.000%" put="5.000%"/>
  </example>
  <example rule="common.formula-not-followed" of-failures="yes" fixture="homeowners-clean">
    <fires file="indication.md" find="\[F\] ÷ \[C\]" put="[C] ÷ [F]"/>
  </example>
  <example rule="common.apparent-total" of-failures="yes" fixture="homeowners-clean">
    <fires file="indication.md" find="(?m)^(\| Total \| [\d,]+ \| 100\.0% \|  \|  \|) [\d.]+%" put="\1 6.1%"/>
  </example>
  <example rule="common.apparent-relation" of-failures="yes" fixture="homeowners-clean">
    <fires file="indication.md" find="\| 5 point \| 5\.14%" put="| 5 point | 5.44%"/>
    <fires file="indication.md" find="(?m)^\| [34] point.*\n" put=""/>
  </example>
  <example rule="common.doubtful-reading" of-failures="yes" fixture="homeowners-clean">
    <fires file="zones.txt" find="^" put="Zone totals&#10;&#10;North 1 ,200,400 3,400,100&#10;South 2,100,300 1,100,700&#10;East 1,500,250 2,250,600&#10;Total 4,900,950 6,751,400&#10;"/>
  </example>
<example rule="common.citation">
    <file name="a.md">
Exhibit 1: Loads

| Line | Item | Value |
|-|-|-|
| (1) | Hail load | 4.80% |
| (2) | Freeze load | 1.30% |

(1) From Exhibit 2

Exhibit 2: Hail

| Line | Item | Value |
|-|-|-|
| (1) | Hail losses | 960,000 |
| (2) | Other losses | 20,000,000 |
| (3) | Hail load | 4.8% |
    </file>
    <fires file="a.md" find="4\.80%" put="5.40%"/>
  </example>
  <example rule="common.permissible-ratio" of-failures="yes">
    <file name="a.md">
Exhibit 1: Indication

| Item | Value |
|-|-|
| Projected loss ratio | 78.4% |
| Permissible loss ratio | 70.0% |
| Indicated rate change | 12.0% |

Exhibit 2: Expenses

| Item | Provision |
|-|-|
| Commission | 17.0% |
| General expenses | 8.0% |
| Profit | 5.0% |
| Total expenses and profit | 30.0% |
| Permissible loss ratio | 70.0% |
    </file>
    <fires file="a.md" find="70\.0% \|\n\| Indicated rate change \| 12\.0%" put="67.0% |&#10;| Indicated rate change | 17.0%"/>
  </example>
  <example rule="common.linked-input">
    <file name="a.md">
Exhibit 1: Indication

| Item | Value |
|-|-|
| Trended loss ratio | 78.4% |
| Permissible loss ratio | 70.0% |
| Indicated rate change | 12.0% |
| Credibility | 60.0% |
| Complement of credibility | 4.0% |
| Credibility-weighted indication | 8.8% |

Exhibit 2: Credibility

| Item | Value |
|-|-|
| Claim count | 720 |
| Full credibility standard | 2,000 |
| Credibility | 60.0% |
    </file>
    <fires file="a.md" find="60\.0% \|\n(.*\n.*)8\.8%" put="70.0% |&#10;\19.6%"/>
  </example>
  <example rule="common.shared-recipe" of-failures="yes">
    <file name="a.md">
| Coverage | Projected Loss Ratio | Fixed Expense Ratio | Permissible Loss Ratio | Indicated Rate Change |
|-|-|-|-|-|
| Bodily Injury | 71.3% | 9.1% | 74.2% | 8.4% |
| Property Damage | 68.9% | 8.7% | 74.9% | 3.6% |
| Comprehensive | 59.4% | 10.3% | 72.6% | -4.0% |
| Collision | 75.8% | 9.6% | 73.1% | 16.8% |
    </file>
    <fires file="a.md" find="16\.8%" put="13.8%"/>
  </example>
  <example rule="common.policy-term">
    <file name="a.md">
| Effective Date | Rate Change |
|-|-|
| 1/1/2022 | 10.00% |
| 1/1/2024 | 5.00% |

We write annual policies.

| Year | On-Level Factor |
|-|-|
| 2021 | 1.1550 |
| 2022 | 1.1000 |
| 2023 | 1.0500 |
| 2024 | 1.0244 |
| 2025 | 1.0000 |
    </file>
    <fires file="a.md" find="annual" put="six-month"/>
  </example>
  <example rule="common.unapplied-load">
    <file name="a.md">
| Year | Ultimate Losses | Loss Trend Factor | Catastrophe Factor | Trended Losses |
|-|-|-|-|-|
| 2021 | 812,340 | 1.217 | 1.082 | 1,069,684 |
| 2022 | 655,910 | 1.170 | 1.064 | 816,529 |
| 2023 | 934,220 | 1.125 | 1.113 | 1,169,760 |
| 2024 | 701,480 | 1.082 | 1.047 | 794,674 |
| 2025 | 868,050 | 1.040 | 1.091 | 984,924 |
    </file>
    <fires file="a.md" find="1,069,684" put="878,952"/>
    <fires file="a.md" find="816,529" put="697,888"/>
    <fires file="a.md" find="1,169,760" put="1,039,787"/>
    <fires file="a.md" find="794,674" put="734,450"/>
    <fires file="a.md" find="984,924" put="947,043"/>
  </example>
  <example rule="common.credibility-basis">
    <file name="a.md">
| Item | Value |
|-|-|
| Confidence level | 95% |
| Tolerance | 10% |
| Standard for full credibility | 384 |
    </file>
    <fires file="a.md" find="384" put="1,082"/>
  </example>
  <example rule="common.sentence-sum">
    <file name="a.md">
For example, a base rate of $412.50 gives $412.50 x 1.08 + $25.00 = $470.50 for the policy.
    </file>
    <fires file="a.md" find="470\.50" put="475.50"/>
  </example>
  <example rule="common.restated-figure">
    <file name="a.md">
We use a permissible loss ratio of 66.5% for all forms.

Exhibit 3

| Item | Value |
|-|-|
| Total expenses and profit | 33.5% |
| Permissible loss ratio | 66.5% |
    </file>
    <fires file="a.md" find="of 66\.5" put="of 65.6"/>
  </example>
  <example rule="common.deductible-reversal">
    <file name="a.md">
Deductible Factors

| Deductible | Building | Contents |
|-|-|-|
| $250 | 1.080 | 1.120 |
| $500 | 1.000 | 1.000 |
| $1,000 | 0.930 | 0.890 |
| $2,500 | 0.840 | 0.760 |
    </file>
    <fires file="a.md" find="0\.890" put="1.089"/>
  </example>
  <example rule="common.limit-consistency">
    <file name="a.md">
Increased Limits

| Limit | Factor |
|-|-|
| 100,000 | 1.00 |
| 250,000 | 1.27 |
| 500,000 | 1.51 |
| 1,000,000 | 1.78 |
    </file>
    <fires file="a.md" find="1\.78" put="2.18"/>
  </example>
  <example rule="common.bands">
    <file name="a.md">
| Vehicles | Factor |
|-|-|
| 1-4 | 1.00 |
| 5-9 | 0.97 |
| 10-19 | 0.93 |
| 20-49 | 0.90 |
| 50-99 | 0.86 |
| 100-199 | 0.82 |
    </file>
    <fires file="a.md" find="10-19" put="12-19"/>
  </example>
  <example rule="common.repeated-key">
    <file name="a.md">
| Vehicles | Factor |
|-|-|
| 1 | 0.99 |
| 2 | 0.96 |
| 3 | 0.94 |
| 4 | 0.91 |
| 5 | 0.89 |
| 6 | 0.85 |
| 7 | 0.84 |
| 8 | 0.80 |
| 9 | 0.78 |
| 10 | 0.77 |
| 11 | 0.73 |
    </file>
    <fires file="a.md" find="\| 5 \|" put="| 4 |"/>
  </example>
  <example rule="common.steady-values">
    <file name="a.md">
| Vehicles | Factor |
|-|-|
| 1 | 0.99 |
| 2 | 0.96 |
| 3 | 0.94 |
| 4 | 0.91 |
| 5 | 0.89 |
| 6 | 0.85 |
| 7 | 0.84 |
| 8 | 0.80 |
| 9 | 0.78 |
| 10 | 0.77 |
| 11 | 0.73 |
    </file>
    <fires file="a.md" find="0\.89" put="0.98"/>
  </example>
  <example rule="common.impossible-date">
    <file name="a.md">
| Page | Revision |
|-|-|
| R-1 | 2/29/2024 |
| R-2 | 7/1/2024 |
    </file>
    <fires file="a.md" find="2/29" put="2/30"/>
  </example>
  <example rule="common.manual-rates">
    <file name="a.md">
Base Rate Change Summary

| | Premium | Prior | Proposed | Share | Change |
|-|-|-|-|-|-|
| Collision | 9,000 | 250 | 265 | 100% | 6.0% |

Rate Pages

Base Premiums

| | |
|-|-|
| Collision | 265 |
    </file>
    <fires file="a.md" find="Collision \| 265" put="Collision | 256"/>
  </example>
  <example rule="common.stale-experience">
    <file name="a.md">
Proposed effective date: 4/1/2025

| Accident Year Ending | Earned Premium | Paid Losses | Incurred Losses |
|-|-|-|-|
| 6/30/2022 | 2,418,300 | 1,307,150 | 1,352,410 |
| 6/30/2023 | 2,590,740 | 1,188,420 | 1,401,980 |
| 6/30/2024 | 2,746,120 | 891,060 | 1,493,270 |
    </file>
    <fires file="a.md" find="4/1/2025" put="4/1/2028"/>
  </example>
  <example rule="common.early-effective-date">
    <file name="a.md">
Proposed effective date: 4/1/2025

| Accident Year Ending | Earned Premium | Paid Losses | Incurred Losses |
|-|-|-|-|
| 6/30/2022 | 2,418,300 | 1,307,150 | 1,352,410 |
| 6/30/2023 | 2,590,740 | 1,188,420 | 1,401,980 |
| 6/30/2024 | 2,746,120 | 891,060 | 1,493,270 |
    </file>
    <fires file="a.md" find="4/1/2025" put="4/1/2024"/>
  </example>
  <example rule="common.paid-above-incurred">
    <file name="a.md">
| Accident Year Ending | Earned Premium | Paid Losses | Incurred Losses |
|-|-|-|-|
| 6/30/2022 | 2,418,300 | 1,307,150 | 1,352,410 |
| 6/30/2023 | 2,590,740 | 1,188,420 | 1,401,980 |
| 6/30/2024 | 2,746,120 | 891,060 | 1,493,270 |
    </file>
    <fires file="a.md" find="1,307,150" put="1,370,150"/>
  </example>
  <example rule="common.negative-amount">
    <file name="a.md">
| Accident Year Ending | Earned Premium | Paid Losses | Incurred Losses |
|-|-|-|-|
| 6/30/2022 | 2,418,300 | 1,307,150 | 1,352,410 |
| 6/30/2023 | 2,590,740 | 1,188,420 | 1,401,980 |
| 6/30/2024 | 2,746,120 | 891,060 | 1,493,270 |
    </file>
    <fires file="a.md" find="891,060" put="(891,060)"/>
  </example>
  <example rule="common.trend-period">
    <file name="a.md">
Proposed effective date: 4/1/2025

| Item | Value |
|-|-|
| Midpoint of the latest year | 1/1/2024 |
| Average accident date under the new rates | 4/1/2026 |
| Trend period in months | 27.0 |
    </file>
    <fires file="a.md" find="27.0" put="24.0"/>
  </example>
  <example rule="common.trend-period">
    <file name="a.md">
Proposed effective date: 4/1/2025

| Item | Value |
|-|-|
| Midpoint of the latest year | 1/1/2024 |
| Average accident date under the new rates | 4/1/2026 |
| Trend period in months | 27.0 |
    </file>
    <fires file="a.md" find="date: 4/1/2025" put="date: 4/1/2026"/>
  </example>
  <example rule="common.doubled-load">
    <file name="a.md">
| Year | (1) Ultimate Losses | (2) Catastrophe Factor | (3) Loaded Losses = (1) x (2) | (4) Trend Factor | (5) Projected Losses = (3) x (4) |
|-|-|-|-|-|-|
| 2022 | 655,910 | 1.064 | 697,888 | 1.170 | 816,529 |
| 2023 | 934,220 | 1.064 | 994,010 | 1.125 | 1,118,261 |
| 2024 | 701,480 | 1.064 | 746,375 | 1.082 | 807,578 |
    </file>
    <fires file="a.md" find="\(3\) x \(4\)" put="(3) x (4) x (2)"/>
    <fires file="a.md" find="816,529" put="868,787"/>
    <fires file="a.md" find="1,118,261" put="1,189,830"/>
    <fires file="a.md" find="807,578" put="859,263"/>
  </example>
  <example rule="common.ratio-added-to-amount">
    <file name="a.md">
| Item | Value |
|-|-|
| (1) Projected pure premium | $318.40 |
| (2) Fixed expense | $21.00 |
| (3) Permissible loss ratio | 72.0% |
| (4) Indicated rate = [(1) + (2)] / (3) | $471.39 |
    </file>
    <fires file="a.md" find="\$21.00" put="6.0%"/>
    <fires file="a.md" find="471.39" put="442.31"/>
  </example>
  <example rule="common.outlying-factor">
    <file name="a.md">
| Class | Relativity |
|-|-|
| Bakery | 0.92 |
| Florist | 0.78 |
| Garage | 1.31 |
| Laundry | 1.04 |
| Printer | 0.97 |
| Sawmill | 1.85 |
| Tailor | 0.81 |
| Tannery | 1.42 |
| Theatre | 1.16 |
| Winery | 1.09 |
    </file>
    <fires file="a.md" find="1.04" put="0.104"/>
  </example>
  <example rule="serff.impact-table" fixture="homeowners-clean">
    <clean file="indication.md" find="^This filing" put="| Change | Policy Count |&#10;|-|-|&#10;| -5% to 0% | 1,204 |&#10;| 0% to 10% | 8,113 |&#10;| 10% to 15% | 1,013 |&#10;| 15% to 20% | 187 |&#10;&#10;This filing"/>
    <fires file="indication.md" find="\| 187 \|" put="| 0 |"/>
  </example>
  <example rule="serff.blank-figure" fixture="homeowners-clean">
    <fires file="indication.md" find="721,684 \| 10,517 \| 12,177,450" put="| |"/>
  </example>
  <example rule="michigan.large-change" fixture="homeowners-clean">
    <clean file="indication.md" find="^This filing" put="State: Michigan&#10;&#10;This filing"/>
    <clean file="indication.md" find="18\.000%" put="9.000%"/>
    <fires file="indication.md" find="\| 9\.000%" put="| 18.000%"/>
  </example>
  <example rule="common.not-a-number" of-failures="yes">
    <file name="a.md">
| Region | Premium |
|-|-|
| North | 418,300 |
| South | 290,740 |
| Total | 709,040 |
    </file>
    <fires file="a.md" find="709,040" put="#REF!"/>
  </example>
  <example rule="common.applied-selection">
    <file name="a.md">
Exhibit 3: Selections

| Age | Factor to Ultimate |
|-|-|
| 12 months | 2.104 |
| 24 months | 1.388 |
| 36 months | 1.147 |
| 48 months | 1.052 |

Exhibit 4: Losses as of 12/31/2025

| Year | Reported Losses | Development Factor |
|-|-|-|
| 2022 | 655,910 | 1.052 |
| 2023 | 934,220 | 1.147 |
| 2024 | 701,480 | 1.388 |
| 2025 | 368,050 | 2.104 |
    </file>
    <fires file="a.md" find="050 \| 2.104" put="050 | 1.516"/>
  </example>
  <example rule="common.base-rate-change" fixture="manuals/example">
    <fires file="proposed.md" find="416\.00" put="461.00"/>
  </example>
  <example rule="common.base-rate-change" fixture="manuals/example">
    <clean file="memorandum.md" find="(?s)Base Rates by Coverage.*?0\.0% \|" put="Changes&#10;&#10;| Coverage | Selected Rate Change | Off-Balance |&#10;|-|-|-|&#10;| Bodily Injury | 9.0% | 1.028 |&#10;| Collision | 5.9% | 1.018 |&#10;| Comprehensive | 0.0% | 1.000 |&#10;&#10;Base rates are revised to match."/>
    <fires file="proposed.md" find="318\.00" put="327.00"/>
  </example>
  <example rule="common.unmentioned-change" fixture="manuals/example">
    <fires file="proposed.md" find="0\.82" put="0.86"/>
  </example>
  <example rule="common.rating-step" fixture="manuals/example">
    <fires file="proposed.md" find="(?s)## Vehicle Age Factors.*?## " put="## "/>
  </example>
  <example rule="common.unused-table" fixture="manuals/example">
    <fires file="proposed.md" find="\| 5 \| Deductible Factor.*\n" put=""/>
  </example>
  <example rule="common.missing-key" fixture="manuals/example">
    <clean file="proposed.md" find="(?s)\| Coverage \| Base Rate \|.*?120\.00 \|" put="| Territory | Bodily Injury | Collision | Comprehensive |&#10;|-|-|-|-|&#10;| North | 310 | 410 | 120 |&#10;| South | 320 | 420 | 125 |&#10;| East | 300 | 400 | 115 |&#10;| West | 290 | 390 | 110 |"/>
    <fires file="proposed.md" find="\| East \| 0\.85.*\n" put=""/>
  </example>
  <example rule="common.book-impact" fixture="manuals/example" book="manuals/example/book.csv">
    <fires file="memorandum.md" find="6\.5%" put="5.6%"/>
  </example>
  <example rule="common.book-impact" fixture="manuals/example" book="manuals/example/book.csv">
    <fires file="memorandum.md" find="12\.1%" put="10.0%"/>
  </example>
  <example rule="common.book-impact" fixture="manuals/example" book="manuals/example/book.csv">
    <clean file="memorandum.md" find="\z" put="&#10;## Exhibit 4. Premium&#10;&#10;| Year | Premium at Current Rate Level |&#10;|-|-|&#10;| 2025 | 5,455 |&#10;| 2026 | 4,921 |&#10;"/>
    <fires file="memorandum.md" find="4,921" put="5,233"/>
  </example>
</examples>
