<!-- What recipes are written over. These are broad, since the arithmetic has to confirm them. -->
<vocabulary format="1">
  <!-- Experience, as amounts and as ratios. -->
  
  <concept id="loss-words">
    <has>loss, alae, dcc, dcce, ultimate, indemnity</has>
    <unless>ratio, factor, trend, multiplier, claim count, loss cost premium, date</unless>
  </concept>
  <concept id="loss-amount"><all>loss-words, like-an-amount</all></concept>
  <concept id="premium-amount"><all>premium, like-an-amount</all></concept>
  <concept id="loss-ratio">
    <has and="ratio">loss, experience</has>
    <unless>trend, permissible, target</unless>
  </concept>
  
  <concept id="pure-premium-words">
    <has>pure premium</has>
    <has and="per exposure, per policy, per house year, per unit">loss, lae</has>
    <ends>loss cost</ends>
    <unless>trend, change</unless>
  </concept>
  <concept id="loss-per-exposure"><all>pure-premium-words, plain-number</all></concept>
  <concept id="modification">
    <has>modification, deviation</has>
  </concept>
  <concept id="multiplier">
    <has>multiplier</has>
    <has and="current, proposed, indicated">deviation</has>
  </concept>
  <concept id="experience">
    <all>loss-ratio</all>
    <all>loss-per-exposure</all>
    <all>modification</all>
  </concept>
  <concept id="average-premium" includes="current-rate">
    <has and="average, per">premium, rate</has>
    <unless>pure premium, trend, factor, change, index, indicated, rate level index</unless>
  </concept>
  <concept id="weight"><has>weight, share, distribution</has></concept>
  <concept id="volume">
    <all>weight</all>
    <all>premium-amount</all>
    <all>exposure, plain-number</all>
  </concept>
  <concept id="count">
    <has>claim, count, exposure, house years, car years, premium</has>
    <unless>standard, full, required, pure premium, per, trend, ratio, factor</unless>
  </concept>

  <!-- What experience is multiplied by, or has added to it. -->
  <concept id="adjustment-words">
    <has>factor, trend, load, loading, adjustment, level, development, lae, ulae, alae, aoe,
      catastrophe, benefit, index, modification, off balance, relativity, provision, tail</has>
    <unless>period, length, years, credibility</unless>
  </concept>
  <concept id="load-words">
    <has>load, loading, provision, lae, ulae, alae, aoe, adjusting, catastrophe, reinsurance,
      large loss, excess, hurricane, wind, assessment, benefit</has>
    <unless>variable, profit, permissible, non catastrophe, loss and lae, loss and alae, indicated</unless>
  </concept>
  <concept id="ratio-words"><has>ratio</has></concept>
  <concept id="load"><all>load-words, percentage</all></concept>
  <concept id="adjustment">
    <all>adjustment-words, like-a-factor</all>
    <all>catastrophe-load, ratio-words</all>
    <all>load</all>
  </concept>
  <concept id="load-factor"><all>load-words, like-a-factor</all></concept>
  <concept id="fixed-words"><has>fixed</has></concept>
  <concept id="ratio-load">
    <all>fixed-words, percentage</all>
    <all>load</all>
  </concept>
  <concept id="amount-load">
    <all>fixed-words, plain-number</all>
    <all>load-words, plain-number</all>
  </concept>

  <!-- Expenses and profit. -->
  <concept id="provision-words">
    <has>expense, commission, brokerage, acquisition, general, tax, license, fee, profit,
      contingency, dividend, assessment, variable, reinsurance, ulae, production</has>
    <unless>permissible, target loss, loss ratio, trend</unless>
  </concept>
  <concept id="provision"><all>provision-words, like-a-ratio</all></concept>
  <concept id="sum-words"><has>total, and profit, plus</has><starts>variable expense, fixed expense</starts></concept>
  <concept id="sum-of-provisions"><all>sum-words, provision</all></concept>
  <concept id="offset"><has>investment, offset, fee income, installment</has></concept>
  <concept id="permissible-ratio" includes="permissible, permissible-with-lae, expected-loss-ratio">
    <is>expected loss ratio, expected loss and lae ratio, expected loss and alae ratio</is>
    <with>variable, selected</with>
  </concept>
  <concept id="any-profit">
    <has>profit</has>
    <unless>expense, total, permissible, maximum, minimum, max, min</unless>
  </concept>
  <concept id="profit-provision"><all>any-profit, percentage</all></concept>

  <!-- Trend. A table's title may say what a trend is of. -->
  <concept id="of-losses" inherited="yes" not="of-premium, of-expenses">
    <has>loss, pure premium, indemnity</has>
  </concept>
  <concept id="of-premium" inherited="yes" not="of-expenses">
    <has>premium, exposure, payroll, wage, amount of insurance</has>
    <unless>pure premium, loss</unless>
  </concept>
  <concept id="of-expenses" inherited="yes"><has>expense</has><unless>loss</unless></concept>
  <concept id="prospective"><has>prospective, projected, projection, future</has></concept>
  <concept id="trend-words">
    <has>trend, annual change, inflation</has>
    <unless>factor, period, length, years, months, date, loss ratio, net, fit, point</unless>
  </concept>
  <concept id="annual"><has>annual, per year</has></concept>
  <concept id="annual-trend">
    <all>trend-words, percentage</all>
    <all>trend-words, annual, like-a-factor</all>
  </concept>
  <concept id="part-of-losses" includes="frequency, severity" not="whole-trend"/>
  <concept id="whole-trend" inherited="yes"><has>trend</has><unless>frequency, severity</unless></concept>
  <concept id="of-frequency" inherited="yes" includes="frequency" not="of-severity"/>
  <concept id="of-severity" inherited="yes" includes="severity"/>
  <concept id="frequency-trend"><all>annual-trend, of-frequency</all></concept>
  <concept id="severity-trend"><all>annual-trend, of-severity</all></concept>
  <concept id="loss-trend"><all>annual-trend, of-losses, whole-trend</all></concept>
  <concept id="premium-trend"><all>annual-trend, of-premium</all></concept>
  <concept id="future-loss-trend"><all>loss-trend, prospective</all></concept>
  <concept id="future-premium-trend"><all>premium-trend, prospective</all></concept>
  <concept id="net-trend-words"><has and="net, loss ratio">trend</has></concept>
  <concept id="net-trend"><all>net-trend-words, percentage</all></concept>
  <concept id="trend-rate">
    <all>annual-trend, percentage</all>
    <all>net-trend</all>
  </concept>
  <concept id="any-trend"><has>trend, projection</has><unless>period, length, years</unless></concept>
  <concept id="trend-multiplier"><all>any-trend, like-a-factor</all></concept>
  <concept id="loss-trend-factor"><all>trend-multiplier, of-losses</all></concept>
  <concept id="premium-trend-factor"><all>trend-multiplier, of-premium</all></concept>
  <concept id="span-words" includes="duration"><has>period, length, years, months</has>
    <unless>exposure, house years, car years, premium, loss, factor, weight, average</unless>
  </concept>
  <concept id="span"><all>span-words, plain-number</all><all>trend-period, plain-number</all></concept>

  <!-- Development. -->
  <concept id="selected-link"><all>selected, link-column</all></concept>
  <concept id="tail-factor">
    <all>tail, like-a-factor</all>
    <all>tail-column, selected</all>
    <all>tail-column, cumulative-factor</all>
  </concept>
  <concept id="development-multiplier">
    <all>development-factor</all>
    <all>cumulative-factor, like-a-factor</all>
  </concept>

  <!-- Credibility. -->
  <concept id="standard-words" includes="credibility-standard">
    <has and="credibility, claim, exposure">full, standard</has>
    <is>standard, k</is>
  </concept>
  <concept id="standard"><all>standard-words, plain-number</all></concept>
  <concept id="square-root-rule"><has>square root, limited fluctuation, classical</has></concept>
  <concept id="claim-volume" includes="experience-claims, claim-count"/>
  <concept id="complement-words" includes="complement">
    <has>complement</has>
    <has and="trended">permissible, target, present rates, expected</has>
  </concept>
  <concept id="own-result">
    <all>experience</all>
    <all>indication</all>
  </concept>
  <concept id="complement-result">
    <all>complement-words</all>
    <all>own-result</all>
    <all>permissible-ratio</all>
    <all>net-trend</all>
  </concept>
  <concept id="indicated-percentage"><all>indication, percentage</all></concept>
  <concept id="change-words"><has>change</has></concept>
  <concept id="any-change"><all>change-words, percentage</all></concept>

  <!-- Inputs that have an exhibit of their own. -->
  <concept id="rate-level-index">
    <has>rate level index, rate index, cumulative rate level, cumulative index</has>
    <unless>average, factor</unless>
  </concept>
  <concept id="average-rate-level">
    <has and="average">rate level, rate index, earned index, earned level</has>
    <unless>premium, factor, change</unless>
  </concept>
  <concept id="combined-factor"><has and="factor, adjustment">combined, total, composite, overall</has></concept>
  <concept id="says-lae"><has>lae, ulae, adjustment expense</has></concept>
  <concept id="says-trended"><has>trended</has></concept>
  <concept id="says-developed"><has>developed, ultimate</has></concept>
  <concept id="probability"><has>probability, confidence</has></concept>
  <concept id="tolerance"><has>tolerance, margin of error, maximum departure</has></concept>
  <concept id="quantile"><has>quantile, normal deviate, z score, z value</has></concept>
  <concept id="parallelogram"><has>parallelogram</has></concept>
  <concept id="on-level-words">
    <has>on level, on leveled, current rate level, current level, present rates, current rates</has>
    <unless>factor, index, trended, projected, average</unless>
  </concept>
  <concept id="on-level-premium"><all>on-level-words, premium-amount</all></concept>
  <concept id="benefit-words"><has>benefit, law</has></concept>
  <concept id="benefit-level"><all>benefit-words, like-a-factor</all></concept>
  <concept id="lae-load">
    <has and="factor, load, loading, ratio, provision">lae, ulae, alae, aoe, adjusting, adjustment expense</has>
    <unless>and lae, and alae, loss lae, loss alae, development, loss ratio, catastrophe, permissible,
      trend</unless>
  </concept>
  
  <concept id="catastrophe-load">
    <has and="factor, load, loading, provision">catastrophe, hurricane, wind, weather</has>
    <has>non modeled catastrophe pure premium</has>
    <starts>catastrophe pure premium, catastrophe loss ratio, catastrophe ratio</starts>
    <unless>non catastrophe, excluding, including</unless>
  </concept>
  <concept id="large-loss-load">
    <has and="factor, load, loading, provision">large loss, excess loss, excess</has>
  </concept>
  <concept id="reinsurance-cost">
    <has and="net, load, provision, per">reinsurance</has>
    <unless>loss, premium ceded</unless>
  </concept>
</vocabulary>
