<rules format="1">
  <rule id="california.impact-arithmetic" severity="error" category="application">
    <title>Application page 4 adds up</title>
    <why>Its totals are the change that is noticed to the public.</why>
    <cite>Prior approval application, page 4</cite>
    <fix>Correct the figure.</fix>
    <expect figure="impact.projected">impact.premium * (1 + impact.proposed)</expect>
    <expect figure="impact.total_premium">sum(impact.premium over coverage)</expect>
    <expect figure="impact.total_projected">sum(impact.projected over coverage)</expect>
    <expect figure="impact.total_proposed">impact.total_projected / impact.total_premium - 1</expect>
    <expect figure="impact.total_indicated">weighted_mean(impact.indicated over coverage, impact.premium over coverage)</expect>
    <expect figure="impact.overall">impact.total_proposed</expect>
  </rule>

  <rule id="california.impact-against-template" severity="error" category="reconciliation">
    <title>Application page 4 repeats the rate template</title>
    <why>An amendment to the template often leaves the application behind.</why>
    <cite>Prior approval application, page 4</cite>
    <fix>Copy the template's current figure into the application.</fix>
    <expect figure="impact.premium">summary.premium else latest(calculation.adjusted_premium over period)</expect>
    <expect figure="impact.proposed">general.proposed else summary.proposed</expect>
    <expect figure="impact.effective_date">general.effective_date</expect>
  </rule>

  <rule id="california.impact-indication" severity="warning" category="reconciliation">
    <title>Application page 4's indication and average premium are the template's</title>
    <why>The indicated change is normally the template's maximum, and the premium per exposure is
      the projected premium over its exposures. Other figures usually date from an earlier version.</why>
    <cite>Prior approval application, page 4</cite>
    <fix>Update the figure, or say where it comes from.</fix>
    <expect figure="impact.indicated" basis="the template's change at maximum is">calculation.max_change</expect>
    <expect figure="impact.average" basis="its projected premium over the template's exposures is">
      impact.total_projected / summary.total_exposures
      <or>summary.total_proposed_average</or>
    </expect>
  </rule>

  <define name="itemized_premium">sum(reconciliation.premium over coverage)</define>

  <rule id="california.reconciliation-arithmetic" severity="error" category="application">
    <title>Application page 5 adds up</title>
    <why>It shows that the programs account for the whole annual statement line.</why>
    <cite>Prior approval application, page 5</cite>
    <fix>Correct the figure.</fix>
    <expect figure="reconciliation.total_premium">itemized_premium</expect>
    <expect figure="reconciliation.difference">
      reconciliation.total_premium - (reconciliation.page_14 else 0)
      <or>(reconciliation.page_14 else 0) - reconciliation.total_premium</or>
    </expect>
  </rule>

  <rule id="california.statutory-page-14" severity="warning" category="reconciliation">
    <title>Earned premium reconciles to Statutory Page 14</title>
    <why>The department ties the filing's premium to the annual statement.</why>
    <cite>Prior approval application, page 5</cite>
    <fix>Enter Page 14's premium as reported, and explain any difference.</fix>
    <require figure="reconciliation.total_premium"
             says="Application page 5 leaves Statutory Page 14 blank beside the {item}, {filed}.">
      exists(reconciliation.page_14)
    </require>
    <expect figure="reconciliation.page_14" basis="the programs listed above it add up to">itemized_premium</expect>
    <expect figure="reconciliation.page_14">statement_line.earned[program = 'the annual statement line']</expect>
    <expect figure="reconciliation.page_14">annual.page_14</expect>
  </rule>

  <define name="is_a_program">program != 'the annual statement line' and program != 'all programs'</define>

  <rule id="california.statement-line" severity="error" category="application">
    <title>The annual statement line's tables add up</title>
    <why>Dollars are plain averages of the years, ratios are weighted, and the programs sum to their total.</why>
    <fix>Correct the figure.</fix>
    <expect figure="statement_line.both">statement_line.loss + statement_line.dcce</expect>
    <expect figure="statement_line.loss_ratio">statement_line.loss / statement_line.earned</expect>
    <expect figure="statement_line.dcce_ratio">statement_line.dcce / statement_line.earned</expect>
    <expect figure="statement_line.both_ratio">statement_line.both / statement_line.earned</expect>
    <expect figure="statement_line.average_written">mean(statement_line.written over year)</expect>
    <expect figure="statement_line.average_earned">mean(statement_line.earned over year)</expect>
    <expect figure="statement_line.average_loss">mean(statement_line.loss over year)</expect>
    <expect figure="statement_line.average_dcce">mean(statement_line.dcce over year)</expect>
    <expect figure="statement_line.average_both">mean(statement_line.both over year)</expect>
    <expect figure="statement_line.average_loss_ratio">statement_line.average_loss / statement_line.average_earned</expect>
    <expect figure="statement_line.average_dcce_ratio">statement_line.average_dcce / statement_line.average_earned</expect>
    <expect figure="statement_line.average_both_ratio">statement_line.average_both / statement_line.average_earned</expect>
    <expect figure="statement_line.written[program = 'all programs']" basis="the programs add up to">
      sum(statement_line.written over program where is_a_program)
    </expect>
    <expect figure="statement_line.earned[program = 'all programs']" basis="the programs add up to">
      sum(statement_line.earned over program where is_a_program)
    </expect>
    <expect figure="statement_line.loss[program = 'all programs']" basis="the programs add up to">
      sum(statement_line.loss over program where is_a_program)
    </expect>
    <expect figure="statement_line.dcce[program = 'all programs']" basis="the programs add up to">
      sum(statement_line.dcce over program where is_a_program)
    </expect>
  </rule>

  <rule id="california.programs-against-line" severity="warning" category="reconciliation">
    <title>The programs account for the whole annual statement line</title>
    <why>Experience that is in the line and in no program is outside the review.</why>
    <fix>List the missing program, or explain the difference.</fix>
    <expect figure="statement_line.written[program = 'all programs']">
      statement_line.written[program = 'the annual statement line']
    </expect>
    <expect figure="statement_line.earned[program = 'all programs']">
      statement_line.earned[program = 'the annual statement line']
    </expect>
    <expect figure="statement_line.loss[program = 'all programs']">
      statement_line.loss[program = 'the annual statement line']
    </expect>
    <expect figure="statement_line.dcce[program = 'all programs']">
      statement_line.dcce[program = 'the annual statement line']
    </expect>
  </rule>

  <rule id="california.calendar-year-arithmetic" severity="error" category="application">
    <title>Application page 7 follows its printed formulas</title>
    <why>The data is required by statute.</why>
    <cite>California Insurance Code 1857.7</cite>
    <fix>Correct the figure.</fix>
    <expect figure="calendar.closing_claims">calendar.opening_claims + calendar.new_claims - calendar.closed_claims</expect>
    <expect figure="calendar.income">calendar.investment_gain + calendar.underwriting_gain</expect>
  </rule>

  <define name="line_premium">statement_line.earned[program = 'all programs', year = calendar.year]</define>
  <define name="line_loss">statement_line.loss[program = 'all programs', year = calendar.year]</define>
  <define name="listed_expenses" title="Expenses listed on application page 7">
    calendar.commissions + calendar.acquisition + calendar.general + calendar.taxes
    + calendar.adjustment + calendar.other
  </define>

  <rule id="california.calendar-year-results" severity="warning" category="application">
    <title>Application page 7's results follow from the line's premium, losses and expenses</title>
    <why>The underwriting gain is earned premium less incurred losses and all incurred expenses.</why>
    <cite>California Insurance Code 1857.7</cite>
    <fix>Correct the figure, or say what it covers.</fix>
    <silent>Incurred losses may be taken with or without the page's IBNR.</silent>
    <expect figure="calendar.underwriting_gain" basis="earned premium less incurred losses and the expenses it lists is">
      line_premium - line_loss - listed_expenses
      <or>line_premium - line_loss - calendar.ibnr - listed_expenses</or>
    </expect>
    <expect figure="calendar.loss_ratio">
      (calendar.paid + calendar.case_reserves + calendar.ibnr) / line_premium
      <or>line_loss / line_premium</or>
      <or>(line_loss + calendar.ibnr) / line_premium</or>
    </expect>
  </rule>
</rules>
