<!-- A fitted curve passes through the geometric mean of its points, at their middle. A selection is
     drawn through the same place as the fit that it names, or else as the fit to 12 points. -->
<rules format="1">
  <define name="premium_window">if((premium_trend.selected_points else 0) > 1, premium_trend.selected_points, 12)</define>
  <define name="loss_window">if(names_a_fit, loss_trend.selected_points, 12)</define>
  <define name="charted_frequency">
    if(contains(loss_trend.frequency_basis else '', 'reported'), loss_trend.reported_frequency, loss_trend.closed_frequency)
  </define>
  <define name="charted_severity">
    if(contains(loss_trend.severity_basis else '', 'total'), loss_trend.total_severity, loss_trend.paid_severity)
  </define>
  <define name="charted_frequency_fit">frequency_fit else loss_trend.closed_fit</define>
  <define name="charted_severity_fit">severity_fit else loss_trend.paid_fit</define>
  <define name="charted_loss">charted_frequency * charted_severity / 100</define>

  <define name="premium_line_level">exp(mean(ln(average_premium_point) over period last points))</define>
  <define name="premium_points_onward">count(average_premium_point over period from period)</define>
  <define name="premium_line_years">(points + 1) / 8 - premium_points_onward / 4</define>
  <chart title="Premium per exposure" topic="trend" along="period">
    <series name="Rolling year" when="average_premium_point > 0">average_premium_point</series>
    <series name="Fit to {}" look="fit" each="points" when="premium_line_years > -points / 8">
      trend_factor(premium_trend.fit, premium_line_years) * premium_line_level
    </series>
    <series name="Selected" look="selection" when="average_premium_point > 0">
      (trend_factor(premium_trend.selected, premium_line_years) * premium_line_level)[points = premium_window]
    </series>
    <series name="Assumed or corrected" look="assumption"
            when="average_premium_point > 0 and corrected(ratemaking.premium_trend) != ratemaking.premium_trend">
      (trend_factor(corrected(ratemaking.premium_trend), premium_line_years) * premium_line_level)[points = premium_window]
    </series>
  </chart>

  <define name="loss_line_level">exp(mean(ln(charted_loss) over period last points))</define>
  <define name="loss_points_onward">count(charted_loss over period from period)</define>
  <define name="loss_line_years">(points + 1) / 8 - loss_points_onward / 4</define>
  <chart title="Pure premium" topic="trend" along="period">
    <series name="Rolling year" when="charted_loss > 0">charted_loss</series>
    <series name="Fit to {}" look="fit" each="points" when="loss_line_years > -points / 8">
      trend_factor(compound(charted_frequency_fit, charted_severity_fit), loss_line_years) * loss_line_level
    </series>
    <series name="Selected" look="selection" when="charted_loss > 0">
      (trend_factor(loss_trend.selected, loss_line_years) * loss_line_level)[points = loss_window]
    </series>
    <series name="Assumed or corrected" look="assumption"
            when="charted_loss > 0 and corrected(ratemaking.loss_trend) != ratemaking.loss_trend">
      (trend_factor(corrected(ratemaking.loss_trend), loss_line_years) * loss_line_level)[points = loss_window]
    </series>
  </chart>

  <define name="frequency_line_level">exp(mean(ln(charted_frequency) over period last points))</define>
  <define name="frequency_points_onward">count(charted_frequency over period from period)</define>
  <define name="frequency_line_years">(points + 1) / 8 - frequency_points_onward / 4</define>
  <chart title="Frequency per 100 exposures" topic="trend" along="period">
    <series name="Rolling year" when="charted_frequency > 0">charted_frequency</series>
    <series name="Fit to {}" look="fit" each="points" when="frequency_line_years > -points / 8">
      trend_factor(charted_frequency_fit, frequency_line_years) * frequency_line_level
    </series>
    <series name="Selected" look="selection" when="charted_frequency > 0">
      (trend_factor(loss_trend.frequency, frequency_line_years) * frequency_line_level)[points = loss_window]
    </series>
  </chart>

  <define name="severity_line_level">exp(mean(ln(charted_severity) over period last points))</define>
  <define name="severity_points_onward">count(charted_severity over period from period)</define>
  <define name="severity_line_years">(points + 1) / 8 - severity_points_onward / 4</define>
  <chart title="Severity" topic="trend" along="period">
    <series name="Rolling year" when="charted_severity > 0">charted_severity</series>
    <series name="Fit to {}" look="fit" each="points" when="severity_line_years > -points / 8">
      trend_factor(charted_severity_fit, severity_line_years) * severity_line_level
    </series>
    <series name="Selected" look="selection" when="charted_severity > 0">
      (trend_factor(loss_trend.severity, severity_line_years) * severity_line_level)[points = loss_window]
    </series>
  </chart>

  <chart title="Link ratios" topic="development" along="age">
    <series name="Year to {}" look="points" each="accident"
            when="has_link and triangle.link != 0 and not contains(triangle, 'count')">triangle.link</series>
    <series name="Average" look="fit" when="exists(next_age)">triangle.average</series>
    <series name="Selected" look="selection">triangle.selected</series>
  </chart>
</rules>
