<template format="1" id="loss_trend" title="Exhibit 8" names-coverages="as-fallback"
          starts="^(non.catastrophe |complement )?loss((es)? (and|&amp;) dcce)? trend\b"
          except="trend (data|factor)|^loss (and|&amp;) dcce trend$">
  <key name="coverage" type="coverage" from="subtitle"
       skip="trend data|quarterly data|^complement coverage|^exhibit|^page"/>
  <key name="source" from="title" shown="the {} data" usual="company">
    <name is="complement" label="^complement"/>
    <name is="company" label="."/>
  </key>

  <table header="^calendar( yyyyq)?$">
    <down name="period" type="period" column="^calendar( yyyyq)?$"/>
    <field name="exposures" title="quarter's earned exposures" column="^earned exposures" blank="zero"/>
    <field name="closed" title="quarter's closed claims" type="count" column="^closed claims" blank="zero"/>
    <field name="reported" title="quarter's reported claims" type="count" column="^reported claims" blank="zero"/>
    <field name="paid" title="quarter's paid losses" column="^paid losses( (&amp;|and) dcce)?$" blank="zero"/>
    <field name="total_paid" title="quarter's paid losses on closed claims" column="^total paid losses|^years, on closed claims$" blank="zero"/>
  </table>

  <!-- Beside the quarterly columns, or under them with no quarters of its own. -->
  <table header="^(closed frequency )?per 100">
    <down name="period" type="period" column="^calendar( yyyyq)?$" align="yes"/>
    <field name="rolling_exposures" title="rolling earned exposures" column="^earned exposures" occurrence="last"/>
    <field name="rolling_closed" title="rolling closed claims" type="count" column="^closed claims" occurrence="last"/>
    <field name="rolling_reported" title="rolling reported claims" type="count" column="^reported claims" occurrence="last"/>
    <field name="rolling_paid" title="rolling paid losses" column="^paid losses( (&amp;|and) dcce)?$" occurrence="last"/>
    <field name="rolling_total_paid" title="rolling paid losses on closed claims" column="^total paid losses|^years, on closed claims$" occurrence="last"/>
    <field name="closed_frequency" column="^(closed frequency )?per 100"/>
    <field name="reported_frequency" column="^(reported )?frequency per 100"/>
    <field name="paid_severity" column="^paid loss.*severity"/>
    <field name="total_severity" title="severity on closed claims" column="^total paid loss.*severity|^calendar years, on closed"/>
  </table>

  <table header="^paid severity$">
    <down name="points" type="number" label="^(\d+) ?(?:pt|point)"/>
    <field name="closed_fit" title="closed frequency trend" column="^closed frequency$"/>
    <field name="reported_fit" title="reported frequency trend" column="^reported frequency$"/>
    <field name="paid_fit" title="paid severity trend" column="^paid severity$"/>
    <field name="total_fit" title="total paid severity trend" column="^(total paid.*|.w/partials. )severity$"/>
  </table>

  <value name="selected_points" title="number of points selected" type="count" label="^selected ?(?::|$)"/>
  <value name="frequency_basis" type="text" label="^frequency ?(?::|$)"/>
  <value name="severity_basis" type="text" label="^severity ?(?::|$)"/>
  <value name="frequency" title="selected frequency trend" type="percent" label="^frequency ?(?::|$)"/>
  <value name="severity" title="selected severity trend" type="percent" label="^severity ?(?::|$)"/>
  <value name="pure_premium" title="pure premium trend" type="percent" label="^pure premium ?(?::|$)"/>
  <value name="alternate" title="alternate pure premium trend" type="percent" label="^alternate pure premium"/>

  <table header="^(credibility.weighted|weighted loss trend)">
    <field name="credibility" title="trend credibility" row="^pure premium" column="^credibility( ?\(.*)?$"/>
    <field name="complement" title="complement trend" row="^pure premium" column="^complement"/>
    <field name="selected" title="credibility-weighted loss trend" row="^pure premium" column="^(credibility.weighted|weighted loss trend)"/>
  </table>

  <value name="trend_period" label="^trend period[^:]*"/>

  <table header="^trend factors$">
    <down name="prior_year" type="number" label="^(\d+) ?\w\w prior" shown="year {} counting back">
      <name is="1" label="^most recent"/>
    </down>
    <field name="factor" title="trend factor"/>
  </table>
</template>
