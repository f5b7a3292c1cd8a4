<!-- sumo-slowfast plan {"format": 1, "key": "f39f91428b1aaaee71014f225cc1077cd9fa7860bbc79a40d327fda0dfb11ca8", "gains": true, "own_delay_s": 152.81, "delay_s": 126.76, "runs": 30, "sha256": "0036029e8cc18471f9a3656b52b031e54bd4cdd822c66771b67d14023c6dcaf5"} -->
<additional>
    <tlLogic id="x1y1" type="static" programID="tuned-f39f9142" offset="6">
        <phase duration="27" state="GGrrr" />
        <phase duration="3" state="yyrrr" />
        <phase duration="2" state="rrrrr" />
        <phase duration="33" state="rrGGG" />
        <phase duration="3" state="rryyy" />
        <phase duration="2" state="rrrrr" />
    </tlLogic>
    <tlLogic id="x1y2" type="static" programID="tuned-f39f9142" offset="17">
        <phase duration="30" state="GGGGrrr" />
        <phase duration="3" state="yyyyrrr" />
        <phase duration="2" state="rrrrrrr" />
        <phase duration="30" state="rrrrGGG" />
        <phase duration="3" state="rrrryyy" />
        <phase duration="2" state="rrrrrrr" />
    </tlLogic>
    <tlLogic id="x1y3" type="static" programID="tuned-f39f9142" offset="42">
        <phase duration="35" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="25" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x1y4" type="static" programID="tuned-f39f9142" offset="51">
        <phase duration="32" state="GGrrr" />
        <phase duration="3" state="yyrrr" />
        <phase duration="2" state="rrrrr" />
        <phase duration="28" state="rrGGG" />
        <phase duration="3" state="rryyy" />
        <phase duration="2" state="rrrrr" />
    </tlLogic>
    <tlLogic id="x2y1" type="static" programID="tuned-f39f9142" offset="17">
        <phase duration="28" state="GGrr" />
        <phase duration="3" state="yyrr" />
        <phase duration="2" state="rrrr" />
        <phase duration="32" state="rrGG" />
        <phase duration="3" state="rryy" />
        <phase duration="2" state="rrrr" />
    </tlLogic>
    <tlLogic id="x2y2" type="static" programID="tuned-f39f9142" offset="8">
        <phase duration="29" state="GGGGrr" />
        <phase duration="3" state="yyyyrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="31" state="rrrrGG" />
        <phase duration="3" state="rrrryy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x2y3" type="static" programID="tuned-f39f9142" offset="54">
        <phase duration="32" state="GGGrr" />
        <phase duration="3" state="yyyrr" />
        <phase duration="2" state="rrrrr" />
        <phase duration="28" state="rrrGG" />
        <phase duration="3" state="rrryy" />
        <phase duration="2" state="rrrrr" />
    </tlLogic>
    <tlLogic id="x2y4" type="static" programID="tuned-f39f9142" offset="43">
        <phase duration="28" state="GGrr" />
        <phase duration="3" state="yyrr" />
        <phase duration="2" state="rrrr" />
        <phase duration="32" state="rrGG" />
        <phase duration="3" state="rryy" />
        <phase duration="2" state="rrrr" />
    </tlLogic>
    <tlLogic id="x3y1" type="static" programID="tuned-f39f9142" offset="48">
        <phase duration="30" state="GGrr" />
        <phase duration="3" state="yyrr" />
        <phase duration="2" state="rrrr" />
        <phase duration="30" state="rrGG" />
        <phase duration="3" state="rryy" />
        <phase duration="2" state="rrrr" />
    </tlLogic>
    <tlLogic id="x3y2" type="static" programID="tuned-f39f9142" offset="60">
        <phase duration="31" state="GGGGrr" />
        <phase duration="3" state="yyyyrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="29" state="rrrrGG" />
        <phase duration="3" state="rrrryy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x3y3" type="static" programID="tuned-f39f9142" offset="18">
        <phase duration="29" state="GGGrr" />
        <phase duration="3" state="yyyrr" />
        <phase duration="2" state="rrrrr" />
        <phase duration="31" state="rrrGG" />
        <phase duration="3" state="rrryy" />
        <phase duration="2" state="rrrrr" />
    </tlLogic>
    <tlLogic id="x3y4" type="static" programID="tuned-f39f9142" offset="28">
        <phase duration="28" state="GGrr" />
        <phase duration="3" state="yyrr" />
        <phase duration="2" state="rrrr" />
        <phase duration="32" state="rrGG" />
        <phase duration="3" state="rryy" />
        <phase duration="2" state="rrrr" />
    </tlLogic>
    <tlLogic id="x4y1" type="static" programID="tuned-f39f9142" offset="55">
        <phase duration="32" state="GGrrr" />
        <phase duration="3" state="yyrrr" />
        <phase duration="2" state="rrrrr" />
        <phase duration="28" state="rrGGG" />
        <phase duration="3" state="rryyy" />
        <phase duration="2" state="rrrrr" />
    </tlLogic>
    <tlLogic id="x4y2" type="static" programID="tuned-f39f9142" offset="44">
        <phase duration="38" state="GGGGrrr" />
        <phase duration="3" state="yyyyrrr" />
        <phase duration="2" state="rrrrrrr" />
        <phase duration="22" state="rrrrGGG" />
        <phase duration="3" state="rrrryyy" />
        <phase duration="2" state="rrrrrrr" />
    </tlLogic>
    <tlLogic id="x4y3" type="static" programID="tuned-f39f9142" offset="26">
        <phase duration="30" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="30" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x4y4" type="static" programID="tuned-f39f9142" offset="18">
        <phase duration="29" state="GGrrr" />
        <phase duration="3" state="yyrrr" />
        <phase duration="2" state="rrrrr" />
        <phase duration="31" state="rrGGG" />
        <phase duration="3" state="rryyy" />
        <phase duration="2" state="rrrrr" />
    </tlLogic>
</additional>
