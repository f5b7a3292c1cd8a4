<additional>
<tlLogic id="C" type="static" programID="barred" offset="0">
<phase duration="500" state="GGr"/>
<phase duration="3" state="yyr"/>
<phase duration="2" state="rrr"/>
<phase duration="10" state="rrG"/>
<phase duration="6" state="rrr"/>
</tlLogic>
</additional>
