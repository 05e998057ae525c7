<!-- What Michigan's department asks of a rate page. -->
<pack format="1" id="michigan" state="Michigan"/>
