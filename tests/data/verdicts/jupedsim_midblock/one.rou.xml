<routes>
<trip id="car" from="WC" to="CE" depart="0"/>
<person id="walker" depart="20" departPos="-12"><walk from="WC" to="CW" arrivalPos="10"/></person>
</routes>
