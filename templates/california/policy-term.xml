<template format="1" id="policy_term" title="Exhibit 3" starts="^exhibit ?#? ?3\W+policy term">
  <value name="annual" title="mention of annual policies" type="text"
         label="(?:^|[^-\w])(annual|(?:12|twelve).months?|(?:1|one).year)\b" except="semi.annual\W*$"/>
  <value name="semiannual" title="mention of six-month policies" type="text"
         label="\b(semi.?annual|(?:6|six).months?)\b"/>
</template>
