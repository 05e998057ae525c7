<rules format="1">
  <!-- A converter may lose the ticks, so a proposed change counts as one. -->
  <define name="is_ticked">
    contains(purpose, '☒') or contains(purpose, '☑') or contains(purpose, '[x]')
    or (contains(purpose, 'rate increase') and (impact.overall else 0) != 0)
  </define>
  <define name="is_new_program">any(is_ticked and contains(purpose, 'new program') and exists(filing_type.documents) over purpose)</define>
  <!-- A printed form may cut off the list for these rows, so it is not read from the form. -->
  <define name="changes_rates">contains(purpose, 'rate increase') or contains(purpose, 'rate decrease')</define>
  <define name="is_required">
    any(is_ticked and lists(if(changes_rates, '1-17, 20', after(filing_type.documents, 'exhibit')), exhibit)
        over purpose)
    and (is_new_program or not contains(checklist.entry, 'new program'))
    and (contains(manifest.line else general.line else '', 'private passenger') or not contains(checklist.entry, 'ppa only'))
  </define>
  <define name="is_in_standard_exhibits">
    exhibit = 5 and exists(count(premium_trend.heading over coverage))
    or exhibit = 7 and exists(count(development.heading over coverage))
    or exhibit = 8 and exists(count(loss_trend.heading[source = 'company'] over coverage))
  </define>

  <rule id="california.required-exhibits" severity="warning" category="completeness">
    <title>The filing has the exhibits that its type requires</title>
    <why>The department does not start its review of an incomplete application.</why>
    <cite>Prior approval application, pages 3 and 12</cite>
    <fix>Add them, or give their files to the review.</fix>
    <silent>Exhibits that the checklist keeps for new programs or private passenger auto are not
      asked of other filings.</silent>
    <require figure="checklist.entry" when="is_required"
             says="This type of filing requires &quot;{filed}&quot;, which is not among the files.">
      exists(supporting.heading) or is_in_standard_exhibits
    </require>
  </rule>

  <rule id="california.coverage-pages" severity="warning" category="completeness">
    <title>Each coverage has its pages of the template and of the standard exhibits</title>
    <why>A coverage without them has no supported range. A name that differs too much from page
      to page has the same effect.</why>
    <fix>Add the page, or name the coverage alike throughout.</fix>
    <silent>Standard exhibits are asked for only when some are among the files.</silent>
    <require figure="general.proposed" says="A change of {filed} is proposed, with no ratemaking data or no rate change calculation.">
      exists(ratemaking.heading) and exists(calculation.heading)
    </require>
    <require figure="ratemaking.heading" when="is_in_standard_exhibits[exhibit = 5]" says="Exhibit 5 has no page for this coverage.">
      exists(premium_trend.heading)
    </require>
    <require figure="ratemaking.heading" when="is_in_standard_exhibits[exhibit = 7]" says="Exhibit 7 has no summary for this coverage.">
      exists(development.heading)
    </require>
    <require figure="ratemaking.heading" when="is_in_standard_exhibits[exhibit = 8]" says="Exhibit 8 has no page for this coverage.">
      exists(loss_trend.heading[source = 'company'])
    </require>
  </rule>

  <rule id="california.dcce-development" severity="warning" category="completeness">
    <title>Exhibit 7 has DCCE development data</title>
    <why>The department asks for it even where losses and DCCE are developed together.</why>
    <cite>Standard exhibits template, Exhibit 7</cite>
    <fix>Provide the DCCE triangle.</fix>
    <silent>The template shows no DCCE for the coverage.</silent>
    <require figure="loss_heading" when="(sum(ratemaking.dcce over period) else 1) != 0"
             says="Exhibit 7 has loss triangles, but no DCCE development data.">
      (sum(sum(triangle.amount[triangle = dcce_triangle] over age where exists(triangle.amount[triangle = dcce_triangle])) over accident) else 0) != 0
    </require>
  </rule>
</rules>
