<!-- An advisory organisation's reviews of loss costs, increased limits and relativities. -->
<pack format="1" id="advisory" kind="advisory"/>
