<!-- Losses, claims and their development. -->
<vocabulary format="1">
  <concept id="losses" not="claims">
    <has>loss, indemnity paid</has>
    <unless>ratio, factor, trend, loss cost premium, multiplier, expense provision</unless>
  </concept>
  <concept id="claims"><has>claim</has></concept>
  <concept id="claim-count"><has>claim count, number of claims</has></concept>
  <!-- Counts as they were observed are exact. Estimated ones have hidden decimals. -->
  <concept id="observed-count"><is>undeveloped claims, undeveloped claim counts</is></concept>
  <concept id="estimate">
    <has>average, per, severity, loss, ultimate, projected, adjusted, expected</has>
  </concept>
  <concept id="paid" not="incurred"><has>paid</has></concept>
  <concept id="incurred"><has>incurred, reported</has></concept>
  <concept id="open-claims"><has>pending, open, outstanding</has></concept>
  <concept id="large-losses">
    <starts>large loss, large claim, excess loss, excess claim, catastrophe loss, catastrophe claim,
      shock loss, shock claim</starts>
  </concept>
  <concept id="undeveloped" not="developed"><has>undeveloped</has></concept>
  <concept id="developed"><has>ultimate, developed, projected</has></concept>

  <concept id="development-factor"><has>development factor, to ultimate</has></concept>
  <concept id="cumulative-factor"><has>cumulative, ultimate</has><is>loss development factor</is></concept>
  <concept id="tail"><ends>tail, tail factor</ends></concept>

  <!-- The label of a row that averages the links above it, and its method. -->
  <concept id="averaging" includes="weighted, geometric, medial">
    <has>average, mean, simple, straight, all, last, latest, best, mid, middle, excluding</has>
    <is># year, # point</is>
  </concept>
  <concept id="weighted"><has>weighted, volume</has></concept>
  <concept id="geometric"><has>geometric</has></concept>
  <concept id="medial">
    <has>medial, olympic, # of #, # last #, # latest #, # of last #, # of latest #, # of the last #,
      # of the latest #</has>
  </concept>
  <concept id="without-high" includes="medial">
    <has and="excluding, x, w/o, less">high</has>
  </concept>
  <concept id="without-low" includes="medial"><has and="excluding, x, w/o, less">low</has></concept>
</vocabulary>
