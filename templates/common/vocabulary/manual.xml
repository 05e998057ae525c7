<!-- Rate manuals, their tables and steps, and the books that they rate. -->
<vocabulary format="1">
  <!-- The titles of a filing that has rates and rules, and needs no indication. -->
  <concept id="manual">
    <has>manual, rate pages, rating rules, rate tables, rating factors, base rates, rating guide,
      rate guide, rule guide, rate book, rules and rates, rates and rules</has>
  </concept>
  <concept id="about-a-manual">
    <has>memorandum, memo, filing exhibits, supporting exhibits, actuarial, indication, impact,
      rate change, comparison, letter, filing support, filing summary</has>
  </concept>
  <concept id="edition-in-force"><has>current, present, existing, expiring, in force</has></concept>
  <concept id="edition-proposed"><has>proposed</has></concept>
  <concept id="rating-steps">
    <has>order of calculation, rating algorithm, rating steps, rating sequence, premium
      determination</has>
  </concept>
  <!-- Within a manual these head the steps too, though an exhibit may have such a title. -->
  <concept id="premium-steps" includes="rating-steps">
    <has>rate order, rating order, order of rating, rating procedure, rating formula,
      premium formula, premium calculation, premium computation, rate calculation, premium
      development, calculation of premium, computation of premium, determination of premium</has>
    <has and="premium">worksheet, how, calculating, computing, figuring, determining</has>
  </concept>
  <concept id="modification-plan"><has>experience rating, schedule rating</has></concept>

  <!-- What a table gives, as against what it is looked up by. -->
  <concept id="rating-value">
    <has>factor, relativity, differential, multiplier, rate, premium, loss cost, discount, credit,
      allowance, surcharge, debit, charge, fee, constant, load, credibility, modification, modifier, ilf</has>
    <is>amount, total</is>
    <unless>rate class, rate group, rate territory, credit score, credit tier, type, code,
      indicator</unless>
  </concept>
  <!-- Words that tell no table from another. -->
  <concept id="idle-word">
    <is>factor, relativity, differential, multiplier, table, rating, proposed, current, revised,
      continued, applicable, appropriate, from, see, number, type, code, indicator, range</is>
  </concept>
  <concept id="base-rate">
    <has>base rate, base premium, key premium, key rate, base loss cost, base class premium,
      base class rate</has>
  </concept>
  <concept id="fee"><has>fee, expense constant, policy constant, policy charge</has></concept>
  <concept id="minimum-premium"><has and="premium">minimum</has></concept>
  <concept id="discount"><has>discount, credit, allowance</has><unless>score, tier</unless></concept>
  <concept id="surcharge"><has>surcharge, debit</has></concept>
  <concept id="rating-factor"><has>factor, relativity, multiplier, differential</has></concept>
  <concept id="amount-insured"><has>limit, amount of insurance, coverage amount, insured value, aoi</has><is>amount</is></concept>
  <concept id="lower-bound"><has>lower, minimum, from</has></concept>
  <concept id="upper-bound"><has>upper, maximum, through, thru</has></concept>
  <concept id="coverage-key"><is>coverage, peril, coverage type, peril group, peril line, coverage part</is></concept>
  <concept id="description"><is>description, item, name, feature</is></concept>
  <concept id="off-balance"><has>off balance, offset, offbalance</has></concept>

  <!-- The columns of a book that rate nothing. -->
  <concept id="risk-id">
    <is>id, risk, policy, risk id, policy id, policy number, policy no, risk number, risk no</is>
  </concept>
  <concept id="book-year">
    <is>year, policy year, accident year, calendar year, experience year, effective date, policy
      effective date</is>
  </concept>
  <concept id="book-exposure">
    <is>exposure, car years, house years</is>
    <with>earned, written</with>
  </concept>
</vocabulary>
