<template format="1" id="checklist" title="the application's checklist" starts="^filing checklist$">
  <value name="entry" type="text" label="^\W*(exhibit \d+ ?-.*)">
    <key name="exhibit" type="number" label="exhibit (\d+)"/>
  </value>
</template>
