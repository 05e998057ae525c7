<!-- Premium, expenses, credibility and the indication. -->
<vocabulary format="1">
  <concept id="premium">
    <has>premium, aggregate loss cost, loss costs at, earned loss cost, alccl</has>
    <unless>pure premium, ratio, factor, trend, tax, change</unless>
  </concept>
  <concept id="written" not="earned"><has>written</has></concept>
  <concept id="earned"><has>earned</has></concept>
  <concept id="exposure">
    <has>exposure, car years, house years, payroll</has>
    <unless>per exposure, trend, factor, change</unless>
  </concept>
  <concept id="effective-date"><has>effective</has></concept>
  <concept id="rate-change"><has>change, impact</has></concept>
  <concept id="on-level-factor">
    <ends>on level factor, on leveling factor, current level factor, current rate level factor, rate
      level adjustment factor, rate level factor, factor to current rate level</ends>
  </concept>

  <concept id="variable-expense">
    <is>variable expense, variable underwriting expense</is>
    <with>total, ratio, provision</with>
  </concept>
  <concept id="fixed-expense">
    <is>fixed expense</is>
    <with>total, projected, trended, ratio, provision</with>
  </concept>
  <concept id="fixed-expense-per-exposure">
    <starts>fixed expense per, projected fixed expense per</starts>
  </concept>
  <concept id="total-expense">
    <is>total expense, total underwriting expense</is>
    <with>ratio, provision</with>
  </concept>
  <concept id="expense-and-profit">
    <starts>total expense and profit, total expense profit, total expense provision and
      profit</starts>
  </concept>
  <concept id="profit">
    <is>profit, profit and contingency</is>
    <with>selected, target, underwriting, provision, load</with>
  </concept>
  <concept id="permissible">
    <has and="ratio">permissible, target</has>
    <unless>prior, break, breakeven, trended, combined ratio, lae</unless>
  </concept>
  <concept id="permissible-with-lae">
    <has and="lae">permissible, target</has>
    <unless>prior, break, breakeven, trended</unless>
  </concept>
  <concept id="expected-loss-ratio">
    <is>expected loss ratio, expected loss and lae ratio</is>
  </concept>
  <concept id="loss-cost-modification">
    <is>loss cost modification</is>
    <with>company, factor</with>
  </concept>
  <concept id="loss-cost-multiplier">
    <is>loss cost multiplier</is>
    <with>indicated, formula, company</with>
  </concept>

  <concept id="projected-loss-ratio">
    <is and="projected, experience, credibility weighted">loss ratio, loss and lae ratio, loss and
      alae ratio, loss and dcc ratio, loss and dcce ratio, loss and expense ratio, loss lae ratio,
      loss alae ratio, loss dcc ratio</is>
    <with>selected, weighted, average, credibility, projected, experience, ultimate</with>
  </concept>
  <concept id="projected-pure-premium">
    <is>pure premium</is>
    <with>selected, projected, indicated, credibility weighted</with>
  </concept>
  <concept id="projected-frequency">
    <is>frequency</is>
    <with>selected, projected, claim</with>
  </concept>
  <concept id="projected-severity">
    <is>severity</is>
    <with>selected, projected, claim</with>
  </concept>

  <concept id="credibility">
    <ends>credibility, credibility factor, credibility z</ends>
    <is>z</is>
    <unless>full, complement, before, after, indicated, indication, ratio</unless>
  </concept>
  <concept id="experience-credibility">
    <is>credibility</is>
    <with>experience, factor</with>
  </concept>
  <concept id="experience-claims">
    <is>claims</is>
    <with>total, number of, reported, incurred, ultimate, count</with>
  </concept>
  <concept id="credibility-standard">
    <has>standard for full credibility, credibility standard, claims for full credibility</has>
  </concept>
  <concept id="complement"><is>complement, complement of credibility</is></concept>

  <concept id="indicated"><has>indicated, indication</has></concept>
  <concept id="indicated-change">
    <is>indicated change, indicated rate change, indicated rate level change, rate indication</is>
    <with>overall</with>
  </concept>
  <concept id="blended">
    <is and="credibility weighted">change, indication</is>
    <with>credibility weighted, indicated, rate level</with>
  </concept>
  <concept id="indicated-rate">
    <is>indicated rate, indicated premium, indicated average rate, indicated average premium</is>
    <with>total, per exposure, per policy, earned, written, gross, base</with>
  </concept>
  <concept id="overall-indication" includes="indicated-change">
    <is>indication, indicated change, indicated rate change, indicated rate level change</is>
    <with>overall, credibility weighted, rate</with>
  </concept>
  <!-- What a review must reach to be full. -->
  <concept id="indication" includes="overall-indication, blended, indicated-rate">
    <has and="indicated">change, rate need, increase, rate level</has>
    <ends>indication, rate need</ends>
    <is>indicated, company change, company rate change</is>
    <unless>since, complement, permissible, trend, target, weight on</unless>
  </concept>
  <concept id="permitted"><has>permitted</has></concept>
  <concept id="credibility-weighted"><has>credibility weighted, after credibility</has></concept>
  <concept id="proposal" includes="proposed-change, overall-impact">
    <has and="proposed, selected, filed, requested">change, impact, increase</has>
    <is>proposed, filed, requested</is>
    <unless>annual, trend, maximum, minimum, high, low, loss cost</unless>
  </concept>

  <concept id="proposed-change">
    <is and="proposed, selected, filed">change</is>
    <with>overall, proposed, selected, filed, rate level</with>
  </concept>
  <concept id="current-rate">
    <is>current rate, current premium, current average rate, current average premium, present rate,
      present premium, present average rate, present average premium</is>
    <with>projected</with>
    <starts>average premium at current, average premium at present, projected average premium at
      current, projected average premium at present</starts>
  </concept>
  <concept id="proposed-rate">
    <is>proposed rate, proposed premium, proposed average rate, proposed average premium</is>
  </concept>
  <concept id="overall-premium">
    <is and="current, in force, inforce, latest year, direct, annual, written">premium</is>
    <with>current, in force, inforce, latest year, direct, annual, written</with>
  </concept>
  <concept id="overall-impact" includes="proposed-change">
    <is>impact</is>
    <is and="proposed, selected, filed, statewide">change, rate level change</is>
    <with>overall, total, uncapped, capped, rate, premium, proposed, selected, filed,
      statewide</with>
  </concept>

  <concept id="whole-lae">
    <has>lae, loss adjustment expense</has>
    <unless>allocated, unallocated, alae, ulae, excluding, ex</unless>
  </concept>
  <concept id="says-ratio"><has>ratio, percent, percentage</has></concept>
  <concept id="age-words"><is>age, maturity, age month, month development, maturity month, evaluation month</is></concept>
  <concept id="credit"><has>credit, discount, elimination, buy back, savings, ler</has></concept>
  <concept id="rate-table" inherited="yes">
    <has>factor, relativity, base rate, base premium, key premium, base loss cost, rate page</has>
    <unless>indicated, experience, credibility, change</unless>
  </concept>
  <concept id="money">
    <has>pure premium, loss cost, average premium, average rate, severity, per exposure, per policy</has>
    <unless>ratio, factor, trend, change, multiplier, relativity</unless>
  </concept>
  <!-- Data that only a recovery or a correction takes below zero. -->
  <concept id="never-negative">
    <ends>paid loss, incurred loss, reported loss, paid loss alae, incurred loss alae, paid loss dcc, incurred loss dcc,
      earned premium, written premium, earned exposure, written exposure, claim count</ends>
    <unless>change, difference, less, net, incremental, adjustment, impact, effect, ceded, excess, minus, ibnr, return</unless>
  </concept>
  <concept id="largest-change">
    <is>maximum change, maximum increase, largest change, largest increase</is>
    <with>premium, rate, policy, individual, percent, single</with>
  </concept>
  <concept id="smallest-change">
    <is>minimum change, smallest change, maximum decrease, largest decrease</is>
    <with>premium, rate, policy, individual, percent, single</with>
  </concept>
</vocabulary>
