<template format="1" id="manual_revisions" title="a manual's list of revisions" needs="^(revision|edition)( date)?$">
  <key name="entry" type="number" shown="row {}"/>
  <key name="listing" type="number" shown="listing {}"/>

  <exhibit id="revisions" title="the list of revisions" from=" (revision|edition)( date)?$" to="^\D+$" counts="listing">
    <fields by="listing entry">
      <field name="first" title="date" type="text"/>
      <field name="last" title="date" type="text"/>
    </fields>
    <heading counts="entry"/>
    <row label="\b(?P&lt;first>\d+/\d+/\d+)(?:.*\b(?P&lt;last>\d+/\d+/\d+))?"/>
  </exhibit>
</template>
