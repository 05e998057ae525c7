<!-- What a reviewer may assume in any filing. -->
<rules format="1">
  <selection name="loss-trend" title="annual loss trend" type="percent" min="-50%" max="50%"
             concept="loss-trend" prefer="prospective"/>
  <selection name="premium-trend" title="annual premium trend" type="percent" min="-50%" max="50%"
             concept="premium-trend" prefer="prospective"/>
  <selection name="development-factor" title="selected development factor" min="0.1" max="100"
             concept="selected-link" prefer="of-losses" by-age="yes"/>
  <selection name="tail-factor" title="tail factor" min="0.5" max="10"
             concept="tail-factor" prefer="of-losses" by-age="yes"/>
  <selection name="credibility-standard" title="standard for full credibility" min="1" max="1,000,000"
             concept="standard" constant-of="credibility"/>
  <selection name="profit" title="profit provision" type="percent" min="-25%" max="50%"
             concept="profit-provision"/>
</rules>
