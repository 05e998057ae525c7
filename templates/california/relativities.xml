<template format="1" id="relativities" title="Exhibit 15" starts="^exhibit ?#? ?15\W+rate class">
  <key name="coverage" type="coverage" from="title" label="relativities\W+(\w.*?)\)?$"/>

  <table header="^rate change$" total="\btotal\b">
    <caption name="table" shown="the {} table">
      <name is="summary" label="^(summary|exhibit\b.*)$"/>
      <name is="base rate" label="^base rate"/>
    </caption>
    <down name="class"/>
    <field name="premium" column="^(current |written |earned )*premium$" total="yes" blank="zero"/>
    <field name="prior" title="prior rate" column="^(prior|current) (rate|factor|relativity)"/>
    <field name="proposed" title="proposed rate" column="^proposed (rate|factor|relativity)"/>
    <field name="share" title="share of premium" column="^% of"/>
    <field name="change" title="rate change" column="^rate change$" total="yes"/>
  </table>
</template>
