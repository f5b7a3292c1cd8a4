<!-- sumo-slowfast plan {"format": 1, "key": "f6fb3a2a3caf83ec83b611ac28a13d83e16f1ed57b6c3f6e24422b1abfed43d0", "gains": true, "own_delay_s": 62.97, "delay_s": 30.66, "runs": 66, "sha256": "ca95f55ce7102c9a139c18f70fa963db2b4652d4310b1fb5d136e436f598e434"} -->
<additional>
    <tlLogic id="x1y1" type="static" programID="tuned-f6fb3a2a" offset="5">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x1y2" type="static" programID="tuned-f6fb3a2a" offset="16">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x1y3" type="static" programID="tuned-f6fb3a2a" offset="25">
        <phase duration="17" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="13" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x1y4" type="static" programID="tuned-f6fb3a2a" offset="37">
        <phase duration="15" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="15" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x1y5" type="static" programID="tuned-f6fb3a2a" offset="6">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x2y1" type="static" programID="tuned-f6fb3a2a" offset="15">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x2y2" type="static" programID="tuned-f6fb3a2a" offset="6">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x2y3" type="static" programID="tuned-f6fb3a2a" offset="35">
        <phase duration="17" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="13" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x2y4" type="static" programID="tuned-f6fb3a2a" offset="27">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x2y5" type="static" programID="tuned-f6fb3a2a" offset="16">
        <phase duration="17" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="13" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x3y1" type="static" programID="tuned-f6fb3a2a" offset="25">
        <phase duration="17" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="13" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x3y2" type="static" programID="tuned-f6fb3a2a" offset="36">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x3y3" type="static" programID="tuned-f6fb3a2a" offset="6">
        <phase duration="17" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="13" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x3y4" type="static" programID="tuned-f6fb3a2a" offset="17">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x3y5" type="static" programID="tuned-f6fb3a2a" offset="27">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x4y1" type="static" programID="tuned-f6fb3a2a" offset="37">
        <phase duration="15" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="15" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x4y2" type="static" programID="tuned-f6fb3a2a" offset="26">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x4y3" type="static" programID="tuned-f6fb3a2a" offset="16">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x4y4" type="static" programID="tuned-f6fb3a2a" offset="6">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x4y5" type="static" programID="tuned-f6fb3a2a" offset="37">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x5y1" type="static" programID="tuned-f6fb3a2a" offset="6">
        <phase duration="17" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="13" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x5y2" type="static" programID="tuned-f6fb3a2a" offset="15">
        <phase duration="17" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="13" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x5y3" type="static" programID="tuned-f6fb3a2a" offset="27">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x5y4" type="static" programID="tuned-f6fb3a2a" offset="37">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
    <tlLogic id="x5y5" type="static" programID="tuned-f6fb3a2a" offset="9">
        <phase duration="16" state="GGGrrr" />
        <phase duration="3" state="yyyrrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrGGG" />
        <phase duration="3" state="rrryyy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
</additional>
