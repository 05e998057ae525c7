<!-- The parts of a table, and what arithmetic their figures allow. -->
<vocabulary format="1">
  <concept id="total">
    <starts>total, grand total, subtotal, sub total</starts>
    <ends>total, subtotal, forms combined</ends>
    <is>statewide, overall, combined, sum, all years, all coverages, all classes, all territories,
      all lines, all perils, all forms</is>
    <with>combined</with>
  </concept>
  <concept id="average">
    <is>average, mean, average l #</is>
    <with># year, all years, latest, last, weighted, simple, straight, arithmetic, statewide,
      overall</with>
  </concept>
  <!-- A row that its total leaves out, and one that its total takes off. -->
  <concept id="memo"><starts>of which, memo, including</starts></concept>
  <concept id="deduction">
    <starts>less, minus, deduct</starts>
    <has>ceded, recovery, recovered, recoverable, salvage, subrogation, offset, credit, discount,
      investment income</has>
  </concept>
  <concept id="excluding"><has>excluding, w/o, net of, less, other than</has></concept>
  <!-- A last row that gives a step beyond the table, and no factor. -->
  <concept id="each-additional">
    <has>each additional, each add'l, each addl, ea additional, ea add'l, ea addl, per additional</has>
  </concept>
  <!-- The row that a relativity is relative to. -->
  <concept id="base"><has>base</has></concept>
  <!-- The heading of a column whose numbers name the rows. -->
  <concept id="deductible"><has>deductible</has></concept>
  <concept id="limit"><has>limit</has></concept>
  <concept id="increased-limits"><has>increased limit, limit factor, ilf</has></concept>
  <concept id="amount-of-insurance"><has>amount of insurance, key factor, dwelling limit</has></concept>
  <concept id="bare-value"><is>value, amount, figure, result</is></concept>
  <concept id="codes">
    <has>class, code, territory, symbol</has>
    <unless>year, quarter, date, period</unless>
  </concept>
  <concept id="row-key">
    <is>year, quarter, month, period, age, territory, class, code, zone, line, no, group, tier,
      symbol</is>
    <ends>limit, deductible</ends>
    <with>accident, calendar, policy, fiscal, report, experience, rating, protection, zip, class,
      territory, code, ending</with>
    <unless>loss, losses, premium, claims, factor, cost, severity</unless>
  </concept>
  <!-- The heading of rows that divide a coverage, and so are no coverages themselves. -->
  <concept id="class-key">
    <has>territory, class, zone, tier, symbol, limit, deductible, county, region, state, company,
      group, age, score, construction</has>
  </concept>
  <concept id="continued"><ends>continued, cont, contd, cont'd</ends></concept>

  <concept id="selected"><has>selected, selection</has></concept>
  <!-- A row that is only a selection, and so none of the data above it. -->
  <concept id="bare-selection">
    <is>selected, selection</is>
    <with>final, prior, current</with>
  </concept>
  <!-- A figure that is chosen need not follow any formula. -->
  <concept id="chosen" includes="selected" not="indicated">
    <has>filed, proposed, capped</has>
  </concept>
  <concept id="adjusted"><has>revised, adjusted, final</has></concept>
  <concept id="current" not="proposed"><has>current</has></concept>
  <concept id="proposed"><has>proposed, revised</has></concept>
  <concept id="prior"><has>prior, previous, last filing, last review</has></concept>
  <concept id="industry"><has>industry, benchmark, bureau, fast track, fasttrack</has></concept>
  <concept id="countrywide"><has>countrywide, multistate</has></concept>

  <!-- A label with one of these names a figure, even if it mentions a coverage too. -->
  <concept id="quantity">
    <has>total, loss, premium, factor, ratio, trend, change, procedure, distribution, data,
      insurance, rate, claim, count, exposure, expense, limit, deductible, development, credit,
      discount, surcharge, relativity, frequency, severity, load, provision, cost, weight,
      indication, credibility</has>
  </concept>
  <!-- Figures that do not add up over the rows. -->
  <concept id="rate">
    <has>average, per, ratio, factor, rate, relativity, change, impact, severity, frequency, trend,
      credibility, pure premium, indicated, indication</has>
  </concept>
  <!-- One policy may count under several rows. -->
  <concept id="policy-count">
    <has>policies, policyholders, insureds, vehicles, exposures, car years</has>
    <unless>policy year</unless>
  </concept>
  <!-- What a mean is likely to be weighted by. -->
  <concept id="weighting">
    <has>premium, weight, exposure, loss cost, share, distribution</has>
  </concept>
  <concept id="share">
    <ends>weight, distribution, share</ends>
    <starts>percent of</starts>
    <unless>cumulative, credibility</unless>
  </concept>
  <concept id="year-weight"><ends>weight</ends></concept>
  <concept id="change">
    <has>change, growth, difference</has>
    <unless>selected, filed, proposed, capped, rate</unless>
  </concept>
  <!-- A heading that says its column is worked from others. -->
  <concept id="result">
    <has>change, impact, indication, ultimate, developed, trended, on level</has>
  </concept>
  <!-- Figures that a filing works out. One that no check reaches is a gap, where data is not. -->
  <concept id="derived" includes="total, average, indicated,
      development-factor, trend-factor, on-level-factor, credibility, points, fitted-values, permissible, blended">
    <has>ultimate, developed, cumulative, trended, on level, on leveled, loss ratio, weighted, off
      balance, rate impact</has>
    <has and="loss, premium, expense">projected</has>
  </concept>
  <!-- Inputs that an exhibit cannot simply state. -->
  <concept id="worked-out" includes="development-factor, trend-factor, on-level-factor, credibility, permissible"/>
  <concept id="taken-as-given" includes="chosen, prior, industry"/>

  <!-- The program gives these, by how a figure is printed and which column it stands in. -->
  <concept id="percentage"/>
  <concept id="plain-number"/>
  <concept id="like-a-ratio"/>
  <concept id="like-a-factor"/>
  <concept id="like-an-amount"/>
  <concept id="printed-date"/>
  <concept id="link-column"/>
  <concept id="tail-column"/>

  <concept id="company">
    <has>insurance company, insurance co, insurance corporation, insurance exchange, insurance
      group, casualty company, indemnity company, assurance company, surety company, mutual,
      reciprocal</has>
  </concept>
</vocabulary>
