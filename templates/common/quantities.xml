<!-- Quantities that most indications name, in whatever table and whichever way round it runs. -->
<template format="1" id="named" title="a table with the usual labels">
  <quantity name="variable_expense" type="percent" label="^(total )?variable (underwriting )?expenses?( ratio| provision)?$"/>
  <quantity name="fixed_expense" type="percent" label="^(total |projected |trended )?fixed expenses?( ratio| provision)?$"/>
  <quantity name="expense" title="total expenses" type="percent" label="^total (underwriting )?expenses?( ratio| provision)?$"/>
  <quantity name="expense_and_profit" type="percent" label="^total expenses?( provision)? (and|&amp;|\+) profit"/>
  <quantity name="profit" type="percent" label="^(selected |target )?(underwriting |uw )?profit( (and|&amp;) contingenc\w+)?( provision| load)?$"/>
  <quantity name="permissible" title="permissible loss ratio" type="percent"
            label="\b(permissible|target)\b.*\b(ratio|lr)\b|^v?plr$" except="prior|break|trended|combined ratio|\blae\b"/>
  <quantity name="permissible_with_lae" title="permissible loss and LAE ratio" type="percent"
            label="\b(permissible|target)\b.*\blae\b" except="prior|break|trended"/>
  <quantity name="expected_ratio" title="expected loss ratio" type="percent" label="^expected loss( (and|&amp;) lae)? ratio$"/>
  <quantity name="modification" title="loss cost modification" label="^(company )?loss cost modification( factor)?$"/>
  <quantity name="multiplier" title="loss cost multiplier" label="^(indicated |formula |company formula )?(loss cost multiplier|lcm)$"/>

  <quantity name="loss_ratio" title="projected loss ratio" type="percent"
            label="^(selected |weighted |average |credibility.weighted )*(projected|experience|credibility.weighted) (ultimate )?loss( (and|&amp;|\+) \w+)? ratio$"/>
  <quantity name="indicated" title="indicated change" type="percent" label="^(overall )?(indicated (rate |rate level )?change|rate indication)$"/>
  <quantity name="proposed" title="proposed change" type="percent" label="^(overall )?(proposed|selected|filed) (rate |rate level )?change$"/>
  <quantity name="pure_premium" label="^(selected |projected |indicated |credibility.weighted )*pure premium$"/>
  <quantity name="fixed_per_exposure" title="fixed expense per exposure" label="^(projected )?fixed expenses? per "/>
  <quantity name="indicated_rate" title="indicated average premium" label="^indicated (average )?(rate|premium)$"/>
  <quantity name="current_rate" title="current average premium" label="^(projected )?(current|present) (average )?(rate|premium)$|^(projected )?average premium at (current|present)"/>
  <quantity name="proposed_rate" title="proposed average premium" label="^proposed (average )?(rate|premium)$"/>
  <quantity name="frequency" label="^(selected |projected )?(claim )?frequency$"/>
  <quantity name="severity" label="^(selected |projected )?(claim )?severity$"/>

  <quantity name="claims" title="claim count" label="^(total |number of |reported |incurred |ultimate )*claims?( counts?)?$" overall="yes"/>
  <quantity name="standard" title="standard for full credibility" label="standard for full cred|(full )?credibility standard|claims for full cred" overall="yes"/>
  <quantity name="credibility" label="^(experience )?credibility( factor)?$"/>
  <quantity name="complement" title="complement of credibility" type="percent" label="^complement( of credibility)?$"/>
  <quantity name="blended" title="credibility-weighted change" type="percent" label="^credibility.weighted (indicated )?(rate |rate level )?(change|indication)$"/>

  <quantity name="overall_premium" title="premium" overall="yes" within="impact|rate change"
            label="^(current|in.?force|latest year|direct|annual|written| )+ premiums?$"/>
  <quantity name="overall_impact" title="overall impact" type="percent" overall="yes"
            label="^(overall |total |uncapped |capped |rate |premium )*impact$|^(overall |total )?(proposed|selected|filed|statewide) (rate |rate level )?change$"/>
  <quantity name="overall_indicated" title="overall indicated change" type="percent" overall="yes"
            label="^(overall |credibility.weighted )*(indicated (rate |rate level )?change|(rate )?indication)$"/>
</template>
