<template format="1" id="statement_line" title="the application's annual statement line page"
          starts="^annual statement line\b">
  <table header="^il ?\+ ?dcce ?%" total="\b(avg|average)\b" total-name="average">
    <caption name="program">
      <name is="the annual statement line" label="^annual statement line"/>
      <name is="all programs" label="^total\W+all programs"/>
    </caption>
    <down name="year" type="year" column="^year"/>
    <field name="written" title="written premium" column="^written premium" total="yes"/>
    <field name="earned" title="earned premium" column="^earned premium" total="yes"/>
    <field name="loss" title="incurred loss" column="^incurred loss" total="yes"/>
    <field name="loss_ratio" column="^il ?%" total="yes"/>
    <field name="dcce" title="DCCE" column="^dcce$" total="yes"/>
    <field name="dcce_ratio" title="DCCE ratio" column="^dcce ?%" total="yes"/>
    <field name="both" title="loss and DCCE" column="^il ?\+ ?dcce$" total="yes"/>
    <field name="both_ratio" title="loss and DCCE ratio" column="^il ?\+ ?dcce ?%" total="yes"/>
  </table>
</template>
