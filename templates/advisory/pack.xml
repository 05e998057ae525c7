<!-- An advisory organisation's reviews, and manual pages laid out as theirs are. -->
<pack format="1" id="advisory" kind="advisory"/>
