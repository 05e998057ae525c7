<!-- Trend. -->
<vocabulary format="1">
  <concept id="trend">
    <ends>trend, trend rate</ends>
    <has>annual trend, annual change</has>
  </concept>
  <concept id="trend-factor"><ends>trend factor, projection factor</ends></concept>
  <concept id="trend-period">
    <has>trend period, trend length, projection period, projection length, years of trend, trend
      years, length of trend</has>
  </concept>
  <!-- Where a trend period starts or ends. -->
  <concept id="trend-date">
    <has>average accident date, average loss date, average date accident, average date loss, average earned date,
      average earning date, average written date, average writing date, average date writing, midpoint, mid point</has>
    <is>trend from, trend to, trend from date, trend to date, trend start, trend end, trend start date, trend end date</is>
    <unless>effective</unless>
  </concept>
  <!-- A length of time, which two dates may give. -->
  <concept id="duration" includes="trend-period">
    <has>number of years, number of months, number of days, years from, years between, years to,
      months from, months between, days from, days between, length of time, time period</has>
  </concept>
  <concept id="selected-trend">
    <is>selected</is>
    <with>annual, frequency, severity, pure premium, loss, trend</with>
  </concept>

  <concept id="fit">
    <has>exponential, fit, fitted, linear, regression, annual trend, indicated trend, average
      annual</has>
    <ends>trend</ends>
    <has and="all">year trend, point trend</has>
  </concept>
  <concept id="points"><has># point</has></concept>
  <concept id="fitted-values"><has>fit, fitted, curve</has></concept>
  <concept id="r-squared">
    <has>r squared, r square, rsq</has>
    <ends>r, r #</ends>
  </concept>
  <!-- Trends that are not fitted to the data beside them. -->
  <concept id="no-fit" includes="selected, prior, industry, weighted">
    <has>credibility, factor, complement</has>
    <ends>average</ends>
  </concept>

  <concept id="frequency"><has>frequency</has></concept>
  <concept id="severity"><has>severity</has></concept>
  <concept id="pure-premium"><has>pure premium</has></concept>
</vocabulary>
