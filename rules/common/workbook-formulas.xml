<rules format="1">
  <rule id="common.stored-result" severity="error" category="formulas">
    <title>A formula's stored result is what its inputs give</title>
    <why>A workbook that was not recalculated prints stale figures, and a sum passes over a number
      that is stored as text.</why>
    <fix>Recalculate the workbook, and store its numbers as numbers.</fix>
    <silent>Formulas with lookups, defined names, dates or text are counted as skipped.</silent>
    <inferred as="stored-result" says="In {exhibit}, {item} shows {filed}; its formula {basis} gives {recomputed}.">
      Arithmetic, SUM, SUMPRODUCT, PRODUCT, AVERAGE, MIN, MAX, ROUND, POWER, SQRT, EXP, LN, ABS, IF
      and IFERROR are worked again from the stored inputs.
    </inferred>
  </rule>

  <rule id="common.pasted-constant" severity="warning" category="formulas">
    <title>No constant is pasted into a run of formulas</title>
    <why>It keeps its value when the data change, which is how last year's figure gets filed.</why>
    <fix>Restore the formula, or explain the override.</fix>
    <silent>At the end of a run: a seed that the run reads, a line of inputs, and a total, tail or selection.</silent>
    <inferred as="pasted-constant" relation="holds" says="In {exhibit}, {item} holds the constant {filed} but {basis}.">
      Up to three constants between copies of one formula, or one at the end of three copies.
    </inferred>
  </rule>

  <rule id="common.odd-formula" severity="warning" category="formulas">
    <title>A formula is like its neighbours</title>
    <why>A reference that slipped, or a factor typed into one cell, treats one line unlike the rest.</why>
    <fix>Copy the neighbours' formula, or explain the difference.</fix>
    <silent>A subtotal, and a formula that is a copy of its neighbour in the other direction.</silent>
    <inferred as="odd-formula" relation="holds" says="In {exhibit}, {item} {basis}.">
      One formula between copies of another, or at their end with only other cells or constants.
    </inferred>
  </rule>

  <rule id="common.short-sum" severity="warning" category="formulas">
    <title>A sum reaches all of its column or row</title>
    <why>A line that is added at the edge of a range is left out of its total.</why>
    <fix>Extend the range, or label the total as partial.</fix>
    <silent>A sum within a longer formula, and one whose label has a number or a word such as
      "excluding" or "latest".</silent>
    <inferred as="short-sum" relation="holds" says="In {exhibit}, {item} is {basis}.">
      No figure lies just past the end of the range, or like its first just above it.
    </inferred>
  </rule>

  <rule id="common.missing-link" severity="warning" category="formulas">
    <title>Linked workbooks are among the files</title>
    <why>A figure that comes from a file that was not submitted has no support.</why>
    <fix>Submit the workbook, or bring its figures into this one.</fix>
    <silent>A link that is made through a defined name.</silent>
    <inferred as="missing-link" relation="holds" says="In {exhibit}, {item} takes {filed} from {basis}, which is not among the files.">
      Files are matched by name. The link is never followed.
    </inferred>
  </rule>

  <rule id="common.hidden-input" severity="warning" category="formulas">
    <title>No hidden cell feeds a visible figure</title>
    <why>The printed exhibit then cannot be reproduced from what it shows.</why>
    <fix>Unhide the sheet, row or column.</fix>
    <silent>Hidden cells that no visible formula names.</silent>
    <inferred as="hidden-input" relation="holds" says="In {exhibit}, {item} is hidden, and its {filed} feeds {basis}.">
      No visible formula reads a number in a hidden sheet, row or column.
    </inferred>
  </rule>
</rules>
