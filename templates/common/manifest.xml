<!-- The manifest's settings, as the page that its reader makes of them. -->
<template format="1" id="manifest" title="the manifest" starts="^ratecheck manifest$">
  <value name="state" type="text" label="^state:"/>
  <value name="line" type="text" label="^line:"/>
  <value name="policy_term" title="policy term" type="text" label="^policy term:"/>
</template>
