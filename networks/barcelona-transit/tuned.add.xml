<!-- sumo-slowfast plan {"format": 1, "key": "2f086f5bd88b6b769d03a6b7c22e07f09a0c4fa7355c43a82cb59be70c782230", "gains": true, "own_delay_s": 73.4, "delay_s": 38.01, "runs": 66, "sha256": "cb223709a9de4bcf1857dd9163af2c86152c0f8be92ca188358176312a6a9c1a"} -->
<additional>
    <tlLogic id="x1y1" type="static" programID="tuned-2f086f5b" offset="6">
        <phase duration="11" state="GGGrrrrGr" />
        <phase duration="3" state="GGGrrrrrr" />
        <phase duration="3" state="yyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrr" />
        <phase duration="12" state="rrrGGGgrG" />
        <phase duration="2" state="rrrGGGgrr" />
        <phase duration="3" state="rrryyyyrr" />
        <phase duration="2" state="rrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x1y2" type="static" programID="tuned-2f086f5b" offset="13">
        <phase duration="12" state="GGGgrrrrGr" />
        <phase duration="3" state="GGGgrrrrrr" />
        <phase duration="3" state="yyyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrrr" />
        <phase duration="10" state="rrrrGGGGrG" />
        <phase duration="3" state="rrrrGGGGrr" />
        <phase duration="3" state="rrrryyyyrr" />
        <phase duration="2" state="rrrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x1y3" type="static" programID="tuned-2f086f5b" offset="26">
        <phase duration="11" state="GGGGrrrrGr" />
        <phase duration="3" state="GGGGrrrrrr" />
        <phase duration="3" state="yyyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrrr" />
        <phase duration="11" state="rrrrGGGgrG" />
        <phase duration="3" state="rrrrGGGgrr" />
        <phase duration="3" state="rrrryyyyrr" />
        <phase duration="2" state="rrrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x1y4" type="static" programID="tuned-2f086f5b" offset="33">
        <phase duration="12" state="GGGrrrrGr" />
        <phase duration="3" state="GGGrrrrrr" />
        <phase duration="3" state="yyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrr" />
        <phase duration="11" state="rrrGGGGrG" />
        <phase duration="2" state="rrrGGGGrr" />
        <phase duration="3" state="rrryyyyrr" />
        <phase duration="2" state="rrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x1y5" type="static" programID="tuned-2f086f5b" offset="7">
        <phase duration="12" state="GGGrrrrGr" />
        <phase duration="3" state="GGGrrrrrr" />
        <phase duration="3" state="yyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrr" />
        <phase duration="11" state="rrrGGGgrG" />
        <phase duration="2" state="rrrGGGgrr" />
        <phase duration="3" state="rrryyyyrr" />
        <phase duration="2" state="rrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x2y1" type="static" programID="tuned-2f086f5b" offset="14">
        <phase duration="15" state="GGGrrrGr" />
        <phase duration="2" state="GGGrrrrr" />
        <phase duration="3" state="yyyrrrrr" />
        <phase duration="2" state="rrrrrrrr" />
        <phase duration="9" state="rrrGGGrG" />
        <phase duration="2" state="rrrGGGrr" />
        <phase duration="3" state="rrryyyrr" />
        <phase duration="2" state="rrrrrrrr" />
    </tlLogic>
    <tlLogic id="x2y2" type="static" programID="tuned-2f086f5b" offset="5">
        <phase duration="13" state="GGGGrrrGr" />
        <phase duration="2" state="GGGGrrrrr" />
        <phase duration="3" state="yyyyrrrrr" />
        <phase duration="2" state="rrrrrrrrr" />
        <phase duration="10" state="rrrrGGGrG" />
        <phase duration="3" state="rrrrGGGrr" />
        <phase duration="3" state="rrrryyyrr" />
        <phase duration="2" state="rrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x2y3" type="static" programID="tuned-2f086f5b" offset="32">
        <phase duration="14" state="GGGgrrrGr" />
        <phase duration="2" state="GGGgrrrrr" />
        <phase duration="3" state="yyyyrrrrr" />
        <phase duration="2" state="rrrrrrrrr" />
        <phase duration="9" state="rrrrGGGrG" />
        <phase duration="3" state="rrrrGGGrr" />
        <phase duration="3" state="rrrryyyrr" />
        <phase duration="2" state="rrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x2y4" type="static" programID="tuned-2f086f5b" offset="25">
        <phase duration="11" state="GGGrrrGr" />
        <phase duration="2" state="GGGrrrrr" />
        <phase duration="3" state="yyyrrrrr" />
        <phase duration="2" state="rrrrrrrr" />
        <phase duration="13" state="rrrGGGrG" />
        <phase duration="2" state="rrrGGGrr" />
        <phase duration="3" state="rrryyyrr" />
        <phase duration="2" state="rrrrrrrr" />
    </tlLogic>
    <tlLogic id="x2y5" type="static" programID="tuned-2f086f5b" offset="16">
        <phase duration="12" state="GGGrrrGr" />
        <phase duration="2" state="GGGrrrrr" />
        <phase duration="3" state="yyyrrrrr" />
        <phase duration="2" state="rrrrrrrr" />
        <phase duration="12" state="rrrGGGrG" />
        <phase duration="2" state="rrrGGGrr" />
        <phase duration="3" state="rrryyyrr" />
        <phase duration="2" state="rrrrrrrr" />
    </tlLogic>
    <tlLogic id="x3y1" type="static" programID="tuned-2f086f5b" offset="24">
        <phase duration="13" state="GGGrrrGr" />
        <phase duration="2" state="GGGrrrrr" />
        <phase duration="3" state="yyyrrrrr" />
        <phase duration="2" state="rrrrrrrr" />
        <phase duration="11" state="rrrGGGrG" />
        <phase duration="2" state="rrrGGGrr" />
        <phase duration="3" state="rrryyyrr" />
        <phase duration="2" state="rrrrrrrr" />
    </tlLogic>
    <tlLogic id="x3y2" type="static" programID="tuned-2f086f5b" offset="32">
        <phase duration="14" state="GGGgrrrGr" />
        <phase duration="2" state="GGGgrrrrr" />
        <phase duration="3" state="yyyyrrrrr" />
        <phase duration="2" state="rrrrrrrrr" />
        <phase duration="9" state="rrrrGGGrG" />
        <phase duration="3" state="rrrrGGGrr" />
        <phase duration="3" state="rrrryyyrr" />
        <phase duration="2" state="rrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x3y3" type="static" programID="tuned-2f086f5b" offset="6">
        <phase duration="13" state="GGGGrrrGr" />
        <phase duration="2" state="GGGGrrrrr" />
        <phase duration="3" state="yyyyrrrrr" />
        <phase duration="2" state="rrrrrrrrr" />
        <phase duration="10" state="rrrrGGGrG" />
        <phase duration="3" state="rrrrGGGrr" />
        <phase duration="3" state="rrrryyyrr" />
        <phase duration="2" state="rrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x3y4" type="static" programID="tuned-2f086f5b" offset="15">
        <phase duration="12" state="GGGrrrGr" />
        <phase duration="2" state="GGGrrrrr" />
        <phase duration="3" state="yyyrrrrr" />
        <phase duration="2" state="rrrrrrrr" />
        <phase duration="12" state="rrrGGGrG" />
        <phase duration="2" state="rrrGGGrr" />
        <phase duration="3" state="rrryyyrr" />
        <phase duration="2" state="rrrrrrrr" />
    </tlLogic>
    <tlLogic id="x3y5" type="static" programID="tuned-2f086f5b" offset="24">
        <phase duration="11" state="GGGrrrGr" />
        <phase duration="2" state="GGGrrrrr" />
        <phase duration="3" state="yyyrrrrr" />
        <phase duration="2" state="rrrrrrrr" />
        <phase duration="13" state="rrrGGGrG" />
        <phase duration="2" state="rrrGGGrr" />
        <phase duration="3" state="rrryyyrr" />
        <phase duration="2" state="rrrrrrrr" />
    </tlLogic>
    <tlLogic id="x4y1" type="static" programID="tuned-2f086f5b" offset="35">
        <phase duration="9" state="GGGrrrrGr" />
        <phase duration="3" state="GGGrrrrrr" />
        <phase duration="3" state="yyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrr" />
        <phase duration="14" state="rrrGGGGrG" />
        <phase duration="2" state="rrrGGGGrr" />
        <phase duration="3" state="rrryyyyrr" />
        <phase duration="2" state="rrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x4y2" type="static" programID="tuned-2f086f5b" offset="24">
        <phase duration="11" state="GGGGrrrrGr" />
        <phase duration="3" state="GGGGrrrrrr" />
        <phase duration="3" state="yyyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrrr" />
        <phase duration="11" state="rrrrGGGgrG" />
        <phase duration="3" state="rrrrGGGgrr" />
        <phase duration="3" state="rrrryyyyrr" />
        <phase duration="2" state="rrrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x4y3" type="static" programID="tuned-2f086f5b" offset="15">
        <phase duration="13" state="GGGgrrrrGr" />
        <phase duration="3" state="GGGgrrrrrr" />
        <phase duration="3" state="yyyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrrr" />
        <phase duration="9" state="rrrrGGGGrG" />
        <phase duration="3" state="rrrrGGGGrr" />
        <phase duration="3" state="rrrryyyyrr" />
        <phase duration="2" state="rrrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x4y4" type="static" programID="tuned-2f086f5b" offset="7">
        <phase duration="11" state="GGGrrrrGr" />
        <phase duration="3" state="GGGrrrrrr" />
        <phase duration="3" state="yyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrr" />
        <phase duration="12" state="rrrGGGgrG" />
        <phase duration="2" state="rrrGGGgrr" />
        <phase duration="3" state="rrryyyyrr" />
        <phase duration="2" state="rrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x4y5" type="static" programID="tuned-2f086f5b" offset="34">
        <phase duration="11" state="GGGrrrrGr" />
        <phase duration="3" state="GGGrrrrrr" />
        <phase duration="3" state="yyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrr" />
        <phase duration="12" state="rrrGGGGrG" />
        <phase duration="2" state="rrrGGGGrr" />
        <phase duration="3" state="rrryyyyrr" />
        <phase duration="2" state="rrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x5y1" type="static" programID="tuned-2f086f5b" offset="8">
        <phase duration="10" state="GGGrrrrGr" />
        <phase duration="3" state="GGGrrrrrr" />
        <phase duration="3" state="yyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrr" />
        <phase duration="13" state="rrrGGGgrG" />
        <phase duration="2" state="rrrGGGgrr" />
        <phase duration="3" state="rrryyyyrr" />
        <phase duration="2" state="rrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x5y2" type="static" programID="tuned-2f086f5b" offset="11">
        <phase duration="11" state="GGGgrrrrGr" />
        <phase duration="3" state="GGGgrrrrrr" />
        <phase duration="3" state="yyyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrrr" />
        <phase duration="11" state="rrrrGGGGrG" />
        <phase duration="3" state="rrrrGGGGrr" />
        <phase duration="3" state="rrrryyyyrr" />
        <phase duration="2" state="rrrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x5y3" type="static" programID="tuned-2f086f5b" offset="28">
        <phase duration="11" state="GGGGrrrrGr" />
        <phase duration="3" state="GGGGrrrrrr" />
        <phase duration="3" state="yyyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrrr" />
        <phase duration="11" state="rrrrGGGgrG" />
        <phase duration="3" state="rrrrGGGgrr" />
        <phase duration="3" state="rrrryyyyrr" />
        <phase duration="2" state="rrrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x5y4" type="static" programID="tuned-2f086f5b" offset="34">
        <phase duration="13" state="GGGrrrrGr" />
        <phase duration="3" state="GGGrrrrrr" />
        <phase duration="3" state="yyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrr" />
        <phase duration="10" state="rrrGGGGrG" />
        <phase duration="2" state="rrrGGGGrr" />
        <phase duration="3" state="rrryyyyrr" />
        <phase duration="2" state="rrrrrrrrr" />
    </tlLogic>
    <tlLogic id="x5y5" type="static" programID="tuned-2f086f5b" offset="9">
        <phase duration="9" state="GGGrrrrGr" />
        <phase duration="3" state="GGGrrrrrr" />
        <phase duration="3" state="yyyrrrrrr" />
        <phase duration="2" state="rrrrrrrrr" />
        <phase duration="14" state="rrrGGGgrG" />
        <phase duration="2" state="rrrGGGgrr" />
        <phase duration="3" state="rrryyyyrr" />
        <phase duration="2" state="rrrrrrrrr" />
    </tlLogic>
</additional>
