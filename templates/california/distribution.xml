<template format="1" id="distribution" title="Exhibit 14" starts="^exhibit ?#? ?14\W+rate distribution">
  <table header="^sub.?coverage" total="^total">
    <down name="coverage" type="coverage" column="^coverage" fill="yes"/>
    <down name="part" column="^sub.?coverage"/>
    <field name="premium" column="^(current |written |earned )*premium" total="yes" blank="zero"/>
    <field name="share" title="share of premium" column="^% of"/>
    <field name="change" title="rate change" column="change$" total="yes"/>
  </table>
</template>
