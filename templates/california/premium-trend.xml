<template format="1" id="premium_trend" title="Exhibit 5" starts="^premium trend$"
          names-coverages="as-fallback">
  <key name="coverage" type="coverage" from="subtitle" skip="trend data|^exhibit|^page"/>

  <table header="^calendar( yyyyq)?$">
    <down name="period" type="period" column="^calendar"/>
    <field name="exposures" title="quarter's earned exposures" column="^earned exposures" blank="zero"/>
    <field name="premium" title="quarter's earned premium" column="^earned premium" blank="zero"/>
    <field name="on_level" title="quarter's on-level premium" column="^on.level earned premium$" blank="zero"/>
    <field name="average" title="quarter's on-level premium per exposure" column="per exposure$"/>
    <field name="rolling_exposures" title="rolling earned exposures" column="^earned exposures" occurrence="2"/>
    <field name="rolling_premium" title="rolling earned premium" column="^earned premium" occurrence="2"/>
    <field name="rolling_on_level" title="rolling on-level premium" column="^on.level earned premium$" occurrence="2"/>
    <field name="rolling_average" title="rolling on-level premium per exposure" column="per exposure$" occurrence="2"/>
  </table>

  <table header="^annual trend$">
    <down name="points" type="number" label="^(\d+) ?(?:pt|point)" shown="{} points"/>
    <field name="fit" title="fitted premium trend" column="^annual trend"/>
  </table>

  <value name="selected_points" title="number of points selected" type="count" label="^selected ?(?::|$)"/>
  <value name="selected" title="selected premium trend" type="percent" label="^selected ?(?::|$)" look="below"/>
  <value name="trend_period" label="^trend period[^:]*"/>

  <table header="^trend factors$">
    <down name="prior_year" type="number" label="^(\d+) ?\w\w prior" shown="year {} counting back">
      <name is="1" label="^most recent"/>
    </down>
    <field name="factor" title="trend factor"/>
  </table>
</template>
