<rules format="1">
  <rule id="common.printed-formula" severity="error" category="arithmetic">
    <title>A figure follows the formula that is printed for it</title>
    <why>A heading, label or footnote says how the figure is worked out. A figure that departs from
      it was typed over, or is left from an earlier version.</why>
    <fix>Correct the figure, or print the formula that was used.</fix>
    <silent>A column may be shown in thousands, or as a change where its formula gives a factor. The
      parts of a sum may be rounded first. A total need not follow its column's formula.</silent>
    <inferred as="printed-formula">Each formula in a heading, row label or footnote is worked out.</inferred>
  </rule>

  <rule id="common.formula-not-followed" severity="warning" category="arithmetic">
    <title>A printed formula is the one that was applied</title>
    <why>When most of a column departs from its formula, or the formula has conditions in words,
      the formula is more likely incomplete than the figures wrong.</why>
    <fix>Print the formula that was used, or correct the figures.</fix>
    <inferred as="formula-in-doubt">As common.printed-formula.</inferred>
    <inferred as="formula-upside-down" says="In {exhibit}, the {basis} but is worked the other way up: it shows {filed}, not {recomputed}.">Every figure is the inverse of the formula.</inferred>
  </rule>

  <rule id="common.doubtful-reading" severity="note" category="conversion">
    <title>A figure that had to be pieced together agrees with the rest</title>
    <why>Digits that were split, fused or overprinted may have been read wrongly, so a check that
      fails on them says more about the file than about the filing.</why>
    <fix>Compare it with the original, or supply the workbook.</fix>
    <inferred as="doubtful-reading">Takes over any failed check that reads such a figure.</inferred>
  </rule>

  <rule id="common.scanned-reading" severity="note" category="conversion">
    <title>A figure that was read from a scan agrees with the rest</title>
    <why>OCR may misread a digit, or lose a sign or a decimal point. One such misreading would
      explain this failure, so the page itself may be right.</why>
    <fix>Look at the page. If it shows these figures, the filing is wrong.</fix>
    <inferred as="scanned-reading">Takes over a failed check that one misreading would explain,
      unless other arithmetic confirms the figure as it was read.</inferred>
  </rule>
</rules>
