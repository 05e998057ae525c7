<!-- Titles such as "Loss Trend" are common to all states, so only the form's own words show it. -->
<pack format="1" id="california" state="California" kind="prior approval">
  <sign says="prior approval rate (application|template)"/>
  <sign says="\bcdi (file|filing|parameters)"/>
  <sign says="\byyyyq\b"/>
</pack>
