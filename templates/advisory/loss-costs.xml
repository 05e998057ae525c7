<template format="1" guarded="yes" id="loss_cost_review" title="a loss cost review" zero="^n\.c\.?$"
          needs="determination of (statewide|\w* ?advisory) (\w+ )?loss cost level changes|^determination of loss cost level changes|^revised base loss costs by territory$">
  <pattern name="date" is="\d\d?/\d\d?/\d{2,4}"/>
  <pattern name="percent" is="[-+]?[\d.]+%"/>
  <pattern name="whole" is="\d+(?:,\d{3})*"/>
  <pattern name="class" is="trucks, tractors,? (?:&amp;|and) trailers|private passenger types"/>
  <pattern name="covers" is="bodily injury|property damage|combined|pip|o\.?t\.?c\.?|other than collision|coll(?:ision|\.)?"/>
  <pattern name="prose" is="(?:\b[a-z]+[,.]? ){7}"/>
  <key name="vehicles">
    <name is="trucks" label="^trucks?\b"/>
    <name is="private passenger" label="^private pass"/>
    <name is="taxis and van pools" label="taxi.*van|^publics"/>
    <name is="buses" label="school.*other bus|^buses"/>
    <name is="taxis" label="^taxi"/>
    <name is="school buses" label="^school"/>
    <name is="other buses" label="other buses"/>
    <name is="van pools" label="^van pool"/>
  </key>
  <key name="cover">
    <name is="specified causes" label="^specified"/>
    <name is="other than collision" label="\bo\.?t\.?c\b|other than coll|\bcomp(rehensive|\b)"/>
    <name is="collision" label="\bcoll"/>
    <name is="PIP" label="\bpip\b|personal injury"/>
    <name is="liability" label="liab|combined"/>
    <name is="bodily injury" label="bodily|^bi$"/>
    <name is="property damage" label="property damage|^pd$"/>
    <name is="physical damage" label="physical damage"/>
  </key>
  <key name="section"><name is="liability" label="liability"/><name is="physical damage" label="physical"/></key>
  <key name="scope"/>
  <key name="passage"/>
  <key name="territory" shown="territory {}"/>
  <key name="period" type="period"/>
  <key name="year" type="year"/>
  <key name="span" type="number" shown="{} years"/>
  <key name="recency" type="number" shown="year {} from the latest"/>
  <key name="band" type="number" shown="credibility {}"/>
  <key name="entry" type="number" shown="row {}"/>
  <key name="listing" type="number" shown="listing {}"/>
  <key name="slot" type="number" shown="figure {}"/>
  <key name="age" type="number" shown="{} months"/>

  <exhibit id="headline" title="the covering text" from="^(key message|executive summary)$" infer="yes">
    <fields by="passage"><field name="change" title="statewide change" type="percent"/></fields>
    <heading line="0" label="(?P&lt;passage>.+)"/>
    <sentence label="represent\w* an? (?P&lt;change>{percent}) statewide change"/>
  </exhibit>

  <exhibit id="quoted" expected-with="indication statewide" title="the executive summary" from="^revised loss cost changes$" to="^indicated vs|^prior ">
    <fields by="vehicles cover">
      <field name="indicated" title="indicated change" type="percent"/>
      <field name="filed" title="filed change" type="percent"/>
    </fields>
    <fields by="vehicles">
      <field name="class_indicated" title="indicated change" type="percent"/>
      <field name="class_filed" title="filed change" type="percent"/>
    </fields>
    <fields>
      <field name="total_indicated" title="overall indicated change" type="percent"/>
      <field name="total_filed" title="overall filed change" type="percent"/>
    </fields>
    <heading label="(?P&lt;vehicles>{class})"/>
    <row label="^(?P&lt;cover>[a-z ]+) " except="total" gives="indicated filed"/>
    <row label="^total" gives="class_indicated class_filed"/>
    <row label="^grand total" gives="total_indicated total_filed"/>
  </exhibit>

  <exhibit id="quoted_trend" expected-with="indication statewide" title="the executive summary" from="^coverage annual trend factor$" to="^standard actuarial|^ten largest">
    <fields by="vehicles cover">
      <field name="loss" title="loss trend" type="percent"/>
      <field name="ocn" title="original cost new trend" type="percent"/>
    </fields>
    <heading label="^(?P&lt;vehicles>{class})"/>
    <row label="(?P&lt;cover>{covers}) (?P&lt;loss>{percent})$"/>
    <sentence label="trend factors for (?P&lt;vehicles>{class}) are (?P&lt;ocn>{percent}) and \S+ for (?P&lt;cover>{covers}) and"/>
    <sentence label="trend factors for (?P&lt;vehicles>{class}) are \S+ and (?P&lt;ocn>{percent}) for \S+ and (?P&lt;cover>{covers})"/>
  </exhibit>

  <exhibit id="trend_constant" expected-with="indication statewide" title="the note on trend credibility" from-sentence="\bk equals \d" to=".">
    <fields by="cover"><field name="k" title="constant K" type="count"/></fields>
    <sentence label="k equals (?P&lt;k>{whole}) for (?P&lt;cover>{covers})"/>
    <sentence label="k equals [^.]* and (?P&lt;k>{whole}) for (?P&lt;cover>{covers})"/>
  </exhibit>

  <exhibit id="standards" expected-with="indication statewide" title="the flowchart of year weights" from="^flowchart to determine" above="1">
    <fields by="cover">
      <field name="full" title="full standard" type="count"/>
      <field name="threshold" type="count"/>
    </fields>
    <fields by="vehicles cover">
      <field name="class_full" title="full standard" type="count"/>
      <field name="class_threshold" title="threshold" type="count"/>
    </fields>
    <fields by="cover span recency"><field name="weight" title="year weight" type="count" required="yes"/></fields>
    <heading line="-1" label="(?P&lt;cover>.+)"/>
    <sentence label="2 year avg\. claims \S*(?:geq|≥|>=)\S* (?P&lt;full>{whole})"/>
    <sentence label="3 year avg\. claims \S*(?:geq|≥|>=)\S* (?P&lt;threshold>{whole})"/>
    <sentence with="recency=1" label="use (?P&lt;span>\d) years [^.]*assign (?P&lt;weight>\d+)"/>
    <sentence with="recency=2" label="use (?P&lt;span>\d) years [^.]*assign (?:\d+/){1}(?P&lt;weight>\d+)"/>
    <sentence with="recency=3" label="use (?P&lt;span>\d) years [^.]*assign (?:\d+/){2}(?P&lt;weight>\d+)"/>
    <sentence with="recency=4" label="use (?P&lt;span>\d) years [^.]*assign (?:\d+/){3}(?P&lt;weight>\d+)"/>
    <sentence with="recency=5" label="use (?P&lt;span>\d) years [^.]*assign (?:\d+/){4}(?P&lt;weight>\d+)"/>
    <row label="^(?P&lt;vehicles>.+?) (?P&lt;cover>{covers}) (?P&lt;class_threshold>{whole}) (?P&lt;class_full>{whole})$"/>
  </exhibit>

  <exhibit id="trend_bands" expected-with="indication statewide" title="the trend credibility table" from="^tables for use with trend data"
           like="tables for use with trend data" to="^k =">
    <fields by="cover entry">
      <field name="low" title="fewest claims" type="count"/>
      <field name="high" title="most claims" type="count"/>
      <field name="credibility" type="count"/>
    </fields>
    <across key="cover" line="1" each="({covers})"/>
    <heading label="^\d" counts="entry"/>
    <row label="^" except="^\D|over" gives="low high credibility" across="cover"/>
    <row label="^" except="^\D|- \d" gives="low credibility" across="cover"/>
  </exhibit>

  <exhibit id="bands" expected-with="indication statewide" title="the credibility table" from="^credibility tables?$" above="1">
    <fields by="cover vehicles band">
      <field name="low" title="fewest claims" type="count"/>
      <field name="high" title="most claims" type="count"/>
    </fields>
    <fields by="cover vehicles"><field name="beyond" title="most claims short of full credibility" type="count"/></fields>
    <fields by="cover"><field name="minimum" title="least statewide credibility" type="percent"/></fields>
    <heading line="-1" label="(?P&lt;cover>.+)"/>
    <heading label="^(?P&lt;cover>(?:\w+ ){0,2}{covers}|other than(?: \w+)?)$"/>
    <across key="vehicles" line="0" are="all classes"/>
    <across key="vehicles" label="^cred\w* {class} {class}$" each="({class})"/>
    <row label="^(?P&lt;band>0\.\d+) " gives="low high" across="vehicles"/>
    <row label="^1\.0+ >" gives="beyond" across="vehicles"/>
    <sentence cue="\bminimum\b" label="subject to a minimum of (?P&lt;minimum>{percent})"/>
  </exhibit>

  <exhibit id="claims" expected-with="indication statewide" title="the claims per territory" from="^claims per territory$">
    <fields by="vehicles cover territory"><field name="count" title="claims" type="count"/></fields>
    <fields by="vehicles cover"><field name="total" title="statewide claims" type="count"/></fields>
    <fields by="cover"><field name="for_trend" title="claims for trend" type="count"/></fields>
    <across key="vehicles" label="^territory " each="(?:^territory |\d{4} )(.+?) (?:incurred|paid) claims \d+ years ending \d+/\d+/"/>
    <across key="cover" label="^{covers} " each="({covers})"/>
    <row label="^(?P&lt;territory>\d+) " gives="count" across="vehicles cover"/>
    <row label="^(?:sw|statewide) total" gives="total" across="vehicles cover"/>
    <passage from="^claims for trend">
      <across key="cover" line="1" each="(\S+)"/>
      <row line="2" gives="for_trend" across="cover"/>
    </passage>
  </exhibit>

  <exhibit id="wind" title="the wind and water exhibit" from="^wind and water procedure$" to="^explanatory memorandum">
    <fields by="vehicles year">
      <field name="wind_losses" title="wind and water losses" type="count"/>
      <field name="losses" title="total losses" type="count"/>
      <field name="other_losses" title="losses other than wind and water" type="count"/>
      <field name="ratio" title="wind and water ratio"/>
      <field name="variation"/>
      <field name="adjustment"/>
      <field name="adjusted" title="adjusted losses"/>
    </fields>
    <fields by="vehicles"><field name="normal" title="normal ratio"/></fields>
    <heading line="3" label="(?P&lt;vehicles>.+)"/>
    <row label="^(?P&lt;year>\d{4}) " gives="wind_losses losses other_losses ratio variation adjustment adjusted"/>
    <row label="normal wind.*\)" gives="normal"/>
  </exhibit>

  <exhibit id="statewide" expected-with="indication territories" title="the summary of changes" from="^summary of prospective loss cost level changes$"
           like="summary of prospective loss cost level changes" to="^\(a\) ">
    <fields by="vehicles cover">
      <field name="cost" title="aggregate loss cost"/>
      <field name="change" type="percent"/>
    </fields>
    <fields by="vehicles section">
      <field name="combined_cost" title="combined loss cost"/>
      <field name="combined_change" type="percent"/>
    </fields>
    <fields by="vehicles">
      <field name="class_cost" title="total loss cost"/>
      <field name="class_change" title="total change" type="percent"/>
    </fields>
    <fields by="section">
      <field name="section_cost" title="total loss cost"/>
      <field name="section_change" title="total change" type="percent"/>
    </fields>
    <fields>
      <field name="total_cost" title="grand total loss cost"/>
      <field name="total_change" title="overall change" type="percent"/>
    </fields>
    <heading label="^(?P&lt;vehicles>\D+?)(?: \(\w\))?$" except="^(liability|physical damage)$"/>
    <heading label="^(?P&lt;section>liability|physical damage)$"/>
    <row label="^(?P&lt;cover>[a-z ]+) " except="total|^combined" gives="cost change"/>
    <row label="^combined" gives="combined_cost combined_change"/>
    <row label="^total" except="^total (liability|physical)" gives="class_cost class_change"/>
    <row label="^total (?P&lt;section>liability|physical damage)" gives="section_cost section_change"/>
    <row label="^grand total" gives="total_cost total_change"/>
  </exhibit>

  <exhibit id="territory_changes" expected-with="indication statewide" title="the table of territory changes" from="^territory loss cost level changes$"
           like="territory loss cost level changes">
    <fields by="vehicles cover territory"><field name="change" type="percent"/></fields>
    <heading label="^for (?P&lt;vehicles>.+) policy coverages$"/>
    <across key="cover" label="^territory code .*liability" are="liability, PIP"/>
    <across key="cover" label="^territory code physical damage" are="other than collision, collision, specified causes"/>
    <row label="^(?P&lt;territory>\d+) " gives="change" across="cover"/>
  </exhibit>

  <exhibit id="base_costs" expected-with="indication statewide" title="the table of revised base loss costs" from="^revised base loss costs by territory$"
           like="revised base loss costs by territory">
    <fields by="vehicles cover territory"><field name="cost" title="loss cost"/></fields>
    <fields by="vehicles cover"><field name="relativity"/></fields>
    <heading label="^for (?P&lt;vehicles>.+) policy coverages$"/>
    <across key="cover" label="^territory code liability.* pip.* physical damage"
            are="liability, PIP, other than collision, collision, specified causes"/>
    <row label="^(?P&lt;territory>\d+) " gives="cost" across="cover"/>
    <sentence label="relativity of (?P&lt;relativity>[\d.]+) to [^.]* (?P&lt;cover>liability|pip) loss costs"/>
    <sentence label="\(\w\) (?:the loss costs for )?(?P&lt;cover>comprehensive|collision|specified)[^.]* relativity of (?P&lt;relativity>[\d.]+)"/>
  </exhibit>

  <exhibit id="indication" expected-with="statewide territories" title="the statewide indication" above="1"
           from="^determination of statewide advisory loss cost level changes$"
           like="determination of statewide advisory loss cost level changes">
    <fields by="vehicles cover period">
      <field name="cost" title="aggregate loss cost"/>
      <field name="losses"/>
      <field name="ratio" title="experience ratio"/>
      <field name="weight" title="year weight" type="percent"/>
      <field name="claims" type="count"/>
    </fields>
    <fields by="vehicles cover">
      <field name="average" title="average experience ratio"/>
      <field name="expected" title="expected experience ratio"/>
      <field name="credibility"/>
      <field name="weighted" title="credibility-weighted ratio"/>
      <field name="indicated" title="indicated change" type="percent"/>
      <field name="filed" title="filed change" type="percent"/>
      <field name="years" title="years of claims in the credibility footnote" type="count" required="yes"/>
      <field name="standard" title="full standard" type="count" required="yes"/>
      <field name="elapsed" title="years since the last revision" required="yes"/>
    </fields>
    <heading line="-1" label="insurance - (?P&lt;vehicles>.+?)(?: \(\w\))?$"/>
    <heading line="1" label="^(?P&lt;cover>[a-z].*)" except="^coverage"/>
    <heading label="^(?P&lt;cover>{covers}) (?:ending|{date})"/>
    <across key="cover" line="1" each="^(.+)"/>
    <across key="cover" label="^{covers} {covers}$" each="({covers})"/>
    <row label="^(?:{covers} )?(?P&lt;period>{date}) " gives="cost losses ratio weight claims"/>
    <row label="^\(\d+\) average experience ratio.*\)" gives="average" across="cover"/>
    <row label="^\(\d+\) expected experience ratio" gives="expected" across="cover"/>
    <row label="^\(\d+\) credibility \(" gives="credibility" across="cover"/>
    <row label="\(1\.0+ ?- \(\d+\)\) ?\)" gives="weighted" across="cover"/>
    <row label="^\(\d+\) indicated percentage change.*\)" gives="indicated" across="cover"/>
    <row label="^\(\d+\) filed change" gives="filed" across="cover"/>
    <sentence label="the period m is (?P&lt;elapsed>[\d.]+) year" for="cover"/>
    <sentence label="based on an? (?P&lt;years>\d+) year total" except="and an? \d+ year" for="cover"/>
    <sentence label="based on an? (?P&lt;years>\d+) year total of claims for (?P&lt;cover>{covers}) and an? \d"/>
    <sentence label="and an? (?P&lt;years>\d+) year total of claims for (?P&lt;cover>{covers})"/>
    <sentence label="standard for full credibility is (?P&lt;standard>{whole})" for="cover"/>
    <sentence label="full credibility are (?P&lt;standard>{whole}) claims for (?P&lt;cover>{covers})"/>
    <sentence label="full credibility are .*? and (?P&lt;standard>{whole}) claims for (?P&lt;cover>{covers})"/>

    <exhibit id="losses" expected-with="indication statewide" title="the determination of losses" from="^determination of .* losses$">
      <fields by="vehicles cover period">
        <field name="reported" title="reported losses" type="count"/>
        <field name="developed" title="developed losses"/>
        <field name="trended" title="trended losses"/>
        <field name="development" title="development factor"/>
        <field name="midpoint" title="average accident date" type="date"/>
        <field name="years" title="projection period"/>
      </fields>
      <fields by="vehicles cover">
        <field name="trend" title="loss trend" type="percent"/>
        <field name="expense" title="adjustment expense factor"/>
        <field name="effective_date" title="effective date" type="date" required="yes"/>
        <field name="uncapped" title="claim cost trend before capping" type="percent"/>
        <field name="implied" title="implied capped trend" type="percent"/>
      </fields>
      <across key="cover" label="^acc\. year ending" each="({covers})"/>
      <passage from="^\(1\) ">
        <across key="period" label="{date}" each="({date})"/>
        <row label="{date}" gives="reported" across="cover period"/>
      </passage>
      <passage from="^\(2\) ">
        <across key="period" label="{date}" each="({date})"/>
        <row label="{date}" gives="developed" across="cover period"/>
      </passage>
      <passage from="^\(3\) "><row only="%" gives="trend" across="cover"/></passage>
      <passage from="^\(4\) ">
        <across key="period" label="{date}" each="({date})"/>
        <row label="{date}" gives="trended" across="cover period"/>
      </passage>
      <passage from="^\(a\) ">
        <row label="adjustment factors?\b" gives="expense" across="cover"/>
        <row except="[a-z/]" gives="expense" across="cover"/>
        <row label="^(?P&lt;period>{date}) " gives="development" across="cover"/>
      </passage>
      <passage from="^\(b\) ">
        <sentence label="implementation date of (?P&lt;effective_date>{date})" for="cover"/>
        <row label="^(?P&lt;period>{date}) (?P&lt;midpoint>{date}) (?:(?P&lt;years>[\d.]+)$)?" for="cover"/>
        <row label="^(?P&lt;period>{date}) {date} " gives="years" across="cover"/>
        <sentence cue="\bimplied\b" label="applied an? (?P&lt;uncapped>{percent}) claim cost trend.*? implied [^.]* is (?P&lt;implied>{percent})" for="cover"/>
      </passage>
    </exhibit>

    <exhibit id="ocn" title="the determination of trended loss costs" from="^determination of .* trended( aggregate loss costs)?$">
      <fields by="vehicles cover period">
        <field name="cost" title="aggregate loss cost" type="count"/>
        <field name="trended" title="trended loss cost"/>
        <field name="midpoint" title="average date of writing" type="date"/>
        <field name="years" title="projection period"/>
      </fields>
      <fields by="vehicles cover"><field name="trend" title="original cost new trend" type="percent"/></fields>
      <across key="cover" label="^acc\. year ending" each="({covers})"/>
      <passage from="^\(1\) "><row label="(?P&lt;period>{date})" gives="cost" across="cover"/></passage>
      <passage from="^\(2\) "><row only="%" gives="trend" across="cover"/></passage>
      <passage from="^\(3\) "><row label="(?P&lt;period>{date})" gives="trended" across="cover"/></passage>
      <passage from="^\(a\) ">
        <row label="^(?P&lt;period>{date}) (?P&lt;midpoint>{date})" for="cover"/>
        <row label="^(?P&lt;period>{date}) {date} " gives="years" across="cover"/>
      </passage>
    </exhibit>
  </exhibit>

  <exhibit id="territories" expected-with="indication statewide" title="the territory exhibit" above="1"
           from="^determination of loss cost level changes by territory$"
           like="determination of loss cost level changes by territory" to="loss adjustment expense">
    <fields by="vehicles cover territory">
      <field name="exposures" title="earned car years"/>
      <field name="cost" title="underlying loss cost"/>
      <field name="experience" title="experience loss cost"/>
      <field name="ratio" title="experience ratio"/>
      <field name="credibility"/>
      <field name="formula" title="formula ratio"/>
      <field name="index" title="index to state"/>
      <field name="present" title="present base loss cost"/>
      <field name="indicated" title="indicated base loss cost"/>
      <field name="revised" title="revised base loss cost"/>
      <field name="change" type="percent"/>
    </fields>
    <fields by="vehicles cover">
      <field name="total_exposures" title="statewide earned car years"/>
      <field name="total_cost" title="statewide underlying loss cost"/>
      <field name="total_experience" title="statewide experience loss cost"/>
      <field name="total_ratio" title="statewide experience ratio"/>
      <field name="total_formula" title="statewide formula ratio"/>
      <field name="keyed" title="statewide change in the footnote" required="yes"/>
    </fields>
    <heading line="-1" label="^(?:physical damage - ?)?(?P&lt;cover>.*)"/>
    <heading line="1" label="^(?P&lt;vehicles>.+?)(?: \(\w+\))?$"/>
    <row label="^(?P&lt;territory>\d+) "
         gives="exposures cost experience ratio credibility formula index present indicated revised change"/>
    <row label="^(?:sw|statewide) " gives="total_exposures total_cost total_experience total_ratio total_formula"/>
    <sentence label="keyed to a statewide loss cost change of (?P&lt;keyed>[-+]?[\d.]+) percent"/>
  </exhibit>

  <exhibit id="claim_cost" expected-with="indication statewide" title="the liability trend exhibit" from="^average paid claim cost data$"
           like="average paid claim cost data">
    <fields by="cover scope period"><field name="actual" title="claim cost"/><field name="fitted" title="fitted claim cost"/></fields>
    <fields by="cover scope"><field name="change" title="annual change" type="percent"/></fields>
    <fields by="cover">
      <field name="credibility"/>
      <field name="weighted" title="weighted claim cost trend" type="percent"/>
      <field name="frequency" title="frequency trend" type="percent"/>
      <field name="trend" title="loss trend" type="percent"/>
    </fields>
    <across key="scope" label="^year ended .+ multistate" are="state, multistate"/>
    <across key="cover" label="^bodily injury" each="({covers})"/>
    <row label="^(?P&lt;period>{date}) " gives="actual fitted" across="scope cover"/>
    <row label="^\(a\) " with="scope=state" gives="change" across="cover"/>
    <row label="^\(b\) " with="scope=multistate" gives="change" across="cover"/>
    <row label="^\(\d+\) credibility" gives="credibility" across="cover"/>
    <row label="^\(\d+\) weighted average" only="%" gives="weighted" across="cover"/>
    <row label="^\(\d+\) selected .* frequency" gives="frequency" across="cover"/>
    <row label="^\(\d+\) average .* loss ratio" only="%" gives="trend" across="cover"/>
  </exhibit>

  <exhibit id="pip_trend" title="the PIP trend exhibit" from="^claim cost trend data for pip$"
           like="claim cost trend data for pip" to="^average paid claim cost|frequency$">
    <fields by="vehicles passage period"><field name="actual" title="index"/><field name="fitted" title="fitted index"/></fields>
    <fields by="vehicles passage"><field name="change" title="annual change" type="percent"/></fields>
    <fields by="vehicles">
      <field name="medical_share"/>
      <field name="hospital_share"/>
      <field name="care_weight" title="weight of medical costs"/>
      <field name="income_weight" title="weight of lost income"/>
      <field name="severity" title="claim cost trend" type="percent"/>
      <field name="frequency" title="frequency trend" type="percent"/>
      <field name="trend" title="loss trend" type="percent"/>
    </fields>
    <heading line="1" label="(?P&lt;vehicles>.+)"/>
    <across key="passage" label="^quarter ending medical.* hospital.* income" are="medical, hospital, income"/>
    <across key="passage" label="medical.* hospital.* combined.* income$" are="medical, hospital, combined, income"/>
    <row label="^(?P&lt;period>{date}) " gives="actual fitted" across="passage"/>
    <row label="^\(1\) " only="%" gives="change" across="passage"/>
    <row label="^\(2\) .* (?P&lt;care_weight>[\d.]+)\*\(1c\) \+ (?P&lt;income_weight>[\d.]+)\*" only="%" gives="severity"/>
    <row label="^\(3\) " only="%" gives="frequency"/>
    <row label="^\(4\) " only="%" gives="trend"/>
    <sentence label="\(1a\)[ *]+(?P&lt;medical_share>[\d.]+).*?\(1b\)[ *]+(?P&lt;hospital_share>[\d.]+)"/>
  </exhibit>

  <exhibit id="frequency" title="the claim frequency exhibit" from="^incurred claim frequency$|^frequency \(expressed" counts="listing"
           to="^volume|^severity trend|^\W*(multistate data )?excludes">
    <fields by="listing slot period">
      <field name="actual" title="frequency"/>
      <field name="change" title="annual change" type="percent"/>
    </fields>
    <row label="^(?P&lt;period>{date}) " only="^[^%]+$" gives="actual" across="slot"/>
    <row label="^(?P&lt;period>{date}) " only="%" gives="change" across="slot"/>
  </exhibit>

  <!-- Each row has this review's figure and then the last one's. -->
  <exhibit id="supplement" title="the supplementary information" from="^supplementary information -">
    <fields by="vehicles cover">
      <field name="trend" title="loss trend" type="percent"/>
      <field name="ocn" title="original cost new trend" type="percent"/>
    </fields>
    <fields by="vehicles cover age"><field name="ultimate" title="factor to ultimate"/></fields>
    <fields by="cover">
      <field name="expense" title="adjustment expense factor"/>
      <field name="state_cost" title="state claim cost trend" type="percent"/>
      <field name="weighted_cost" title="weighted claim cost trend" type="percent"/>
    </fields>
    <passage from="^credibility.weighted claim cost trends$" to="^selected">
      <row label="^(?P&lt;cover>{covers})\b" only="%" gives="weighted_cost" more="yes"/>
    </passage>
    <passage from="^[a-z ]+ claim cost trends$" to="^selected|^data through">
      <row label="^(?P&lt;cover>{covers})\b" only="%" gives="state_cost" more="yes"/>
    </passage>
    <passage from="^selected pure premium trends|^physical damage loss trend$" to="{prose}|^no-fault">
      <heading label="^(?P&lt;vehicles>{class})"/>
      <row label="(?P&lt;cover>{covers})\b" only="%" gives="trend" more="yes"/>
    </passage>
    <passage from="^physical damage ocn trend$" to="{prose}">
      <heading label="^(?P&lt;vehicles>{class})"/>
      <row label="(?P&lt;cover>{covers})\b" only="%" gives="ocn" more="yes"/>
    </passage>
    <passage from="^factors$">
      <heading label="^(?P&lt;vehicles>.+) (?P&lt;cover>bi|pd)$"/>
      <row label="^(?P&lt;age>\d+) to ultimate" gives="ultimate" more="yes"/>
    </passage>
    <passage from="^unallocated loss adjustment expense factors" to="^indicated">
      <row label="^(?P&lt;cover>{covers}|physical damage) " gives="expense" more="yes"/>
    </passage>
  </exhibit>

  <exhibit id="minor" expected-with="indication statewide" title="the table of minor class relativities" from="^\(1\) public automobiles liability" to="manual">
    <fields by="vehicles cover"><field name="relativity"/></fields>
    <fields>
      <field name="employees" title="relativity for autos operated by employees"/>
      <field name="specified" title="specified causes relativity"/>
      <field name="hired" title="hired auto share" type="percent"/>
    </fields>
    <passage from="^\(1\) ">
      <across key="cover" line="0" each="(liab|pip)"/>
      <row label="^(?P&lt;vehicles>[a-z]\D+) " gives="relativity" across="cover"/>
    </passage>
    <passage from="^\(2\) " to="^\(3\) ">
      <heading label="^(?P&lt;vehicles>\D+)$"/>
      <row label="^(?P&lt;cover>{covers}) " gives="relativity"/>
    </passage>
    <row label="operated by employees" gives="employees"/>
    <row label="specified cause of loss relativity" gives="specified"/>
    <sentence label="calculated as (?P&lt;hired>{percent}) of the statewide"/>
  </exhibit>

  <exhibit id="hired" title="the hired autos page" from="^cost of hire basis" to="^table ">
    <fields><field name="cost" title="hired auto loss cost"/></fields>
    <row label="^\$" gives="cost" redline="new-old"/>
  </exhibit>
</template>
