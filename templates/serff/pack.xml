<!-- The rate page, which a filing of any state or kind may have. -->
<pack format="1" id="serff"/>
