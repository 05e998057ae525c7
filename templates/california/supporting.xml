<!-- Any supporting exhibit, so that its presence is known even if it is only prose. -->
<template format="1" id="supporting" title="a supporting exhibit" starts="^exhibit ?#? ?\d+ ?([-:,.]|$)">
  <key name="exhibit" type="number" from="title" label="^exhibit ?#? ?(\d+)" shown="Exhibit {}"/>
  <value name="none" title="statement that it does not apply" type="text"
         label="^(.*\b(?:do(?:es)? not (?:apply|have|charge)|not applicable|^none\b|^no )(?:.*))$"/>
</template>
