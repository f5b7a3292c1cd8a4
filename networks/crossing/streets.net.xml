<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,800.00,800.00" origBoundary="0.00,0.00,800.00,800.00" projParameter="!"/>

    <edge id=":x1y1_0" function="internal">
        <lane id=":x1y1_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="400.00,388.40 400.73,393.48 402.90,397.10 406.52,399.27 411.60,400.00"/>
    </edge>
    <edge id=":x1y1_1" function="internal">
        <lane id=":x1y1_1_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="400.00,388.40 400.00,411.60"/>
    </edge>
    <edge id=":x1y1_2" function="internal">
        <lane id=":x1y1_2_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="388.40,400.00 411.60,400.00"/>
    </edge>
    <edge id=":x1y1_3" function="internal">
        <lane id=":x1y1_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="388.40,400.00 393.48,400.73 397.10,402.90 399.27,406.52 400.00,411.60"/>
    </edge>

    <edge id="ew1.0" from="x0y1" to="x1y1" priority="-1" spreadType="center">
        <lane id="ew1.0_0" index="0" disallow="pedestrian" speed="13.89" length="388.40" width="3.20" shape="0.00,400.00 388.40,400.00"/>
    </edge>
    <edge id="ew1.1" from="x1y1" to="x2y1" priority="-1" spreadType="center">
        <lane id="ew1.1_0" index="0" disallow="pedestrian" speed="13.89" length="388.40" width="3.20" shape="411.60,400.00 800.00,400.00"/>
    </edge>
    <edge id="ns1.0" from="x1y0" to="x1y1" priority="-1" spreadType="center">
        <lane id="ns1.0_0" index="0" disallow="pedestrian" speed="13.89" length="388.40" width="3.20" shape="400.00,0.00 400.00,388.40"/>
    </edge>
    <edge id="ns1.1" from="x1y1" to="x1y2" priority="-1" spreadType="center">
        <lane id="ns1.1_0" index="0" disallow="pedestrian" speed="13.89" length="388.40" width="3.20" shape="400.00,411.60 400.00,800.00"/>
    </edge>

    <tlLogic id="x1y1" type="static" programID="0" offset="0">
        <phase duration="20" state="GGrr"/>
        <phase duration="3"  state="yyrr"/>
        <phase duration="2"  state="rrrr"/>
        <phase duration="20" state="rrGG"/>
        <phase duration="3"  state="rryy"/>
        <phase duration="2"  state="rrrr"/>
    </tlLogic>

    <junction id="x0y1" type="dead_end" x="0.00" y="400.00" incLanes="" intLanes="" shape="0.00,401.60 0.00,398.40"/>
    <junction id="x1y0" type="dead_end" x="400.00" y="0.00" incLanes="" intLanes="" shape="398.40,0.00 401.60,0.00"/>
    <junction id="x1y1" type="traffic_light" x="400.00" y="400.00" incLanes="ns1.0_0 ew1.0_0" intLanes=":x1y1_0_0 :x1y1_1_0 :x1y1_2_0 :x1y1_3_0" shape="398.40,411.60 401.60,411.60 411.60,401.60 411.60,398.40 401.60,388.40 398.40,388.40 388.40,398.40 388.40,401.60" radius="10.00">
        <request index="0" response="0000" foes="0100" cont="0"/>
        <request index="1" response="0000" foes="1100" cont="0"/>
        <request index="2" response="0011" foes="0011" cont="0"/>
        <request index="3" response="0010" foes="0010" cont="0"/>
    </junction>
    <junction id="x1y2" type="dead_end" x="400.00" y="800.00" incLanes="ns1.1_0" intLanes="" shape="401.60,800.00 398.40,800.00"/>
    <junction id="x2y1" type="dead_end" x="800.00" y="400.00" incLanes="ew1.1_0" intLanes="" shape="800.00,398.40 800.00,401.60"/>

    <connection from="ew1.0" to="ew1.1" fromLane="0" toLane="0" via=":x1y1_2_0" tl="x1y1" linkIndex="0" dir="s" state="o"/>
    <connection from="ew1.0" to="ns1.1" fromLane="0" toLane="0" via=":x1y1_3_0" tl="x1y1" linkIndex="1" dir="l" state="o"/>
    <connection from="ns1.0" to="ew1.1" fromLane="0" toLane="0" via=":x1y1_0_0" tl="x1y1" linkIndex="3" dir="r" state="O"/>
    <connection from="ns1.0" to="ns1.1" fromLane="0" toLane="0" via=":x1y1_1_0" tl="x1y1" linkIndex="2" dir="s" state="O"/>

    <connection from=":x1y1_0" to="ew1.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x1y1_1" to="ns1.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_2" to="ew1.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_3" to="ns1.1" fromLane="0" toLane="0" dir="l" state="M"/>

</net>
