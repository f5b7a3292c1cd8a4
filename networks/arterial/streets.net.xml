<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,800.00,800.00" origBoundary="0.00,0.00,800.00,800.00" projParameter="!"/>

    <edge id=":x1y1_0" function="internal">
        <lane id=":x1y1_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="400.00,385.20 400.73,390.28 402.90,393.90 406.52,396.08 411.60,396.80"/>
    </edge>
    <edge id=":x1y1_1" function="internal">
        <lane id=":x1y1_1_0" index="0" disallow="pedestrian" speed="13.89" length="29.60" width="3.20" shape="400.00,385.20 400.00,414.80"/>
    </edge>
    <edge id=":x1y1_2" function="internal">
        <lane id=":x1y1_2_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="388.40,396.80 411.60,396.80"/>
        <lane id=":x1y1_2_1" index="1" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="388.40,400.00 411.60,400.00"/>
        <lane id=":x1y1_2_2" index="2" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="388.40,403.20 411.60,403.20"/>
    </edge>
    <edge id=":x1y1_5" function="internal">
        <lane id=":x1y1_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="388.40,403.20 393.48,403.93 397.10,406.10 399.27,409.73 400.00,414.80"/>
    </edge>

    <edge id="ew1.0" from="x0y1" to="x1y1" priority="-1" shape="0.00,404.80 400.00,404.80">
        <lane id="ew1.0_0" index="0" disallow="pedestrian" speed="13.89" length="388.40" width="3.20" shape="0.00,396.80 388.40,396.80"/>
        <lane id="ew1.0_1" index="1" disallow="pedestrian" speed="13.89" length="388.40" width="3.20" shape="0.00,400.00 388.40,400.00"/>
        <lane id="ew1.0_2" index="2" disallow="pedestrian" speed="13.89" length="388.40" width="3.20" shape="0.00,403.20 388.40,403.20"/>
    </edge>
    <edge id="ew1.1" from="x1y1" to="x2y1" priority="-1" shape="400.00,404.80 800.00,404.80">
        <lane id="ew1.1_0" index="0" disallow="pedestrian" speed="13.89" length="388.40" width="3.20" shape="411.60,396.80 800.00,396.80"/>
        <lane id="ew1.1_1" index="1" disallow="pedestrian" speed="13.89" length="388.40" width="3.20" shape="411.60,400.00 800.00,400.00"/>
        <lane id="ew1.1_2" index="2" disallow="pedestrian" speed="13.89" length="388.40" width="3.20" shape="411.60,403.20 800.00,403.20"/>
    </edge>
    <edge id="ns1.0" from="x1y0" to="x1y1" priority="-1" shape="398.40,0.00 398.40,400.00">
        <lane id="ns1.0_0" index="0" disallow="pedestrian" speed="13.89" length="385.20" width="3.20" shape="400.00,0.00 400.00,385.20"/>
    </edge>
    <edge id="ns1.1" from="x1y1" to="x1y2" priority="-1" shape="398.40,400.00 398.40,800.00">
        <lane id="ns1.1_0" index="0" disallow="pedestrian" speed="13.89" length="385.20" width="3.20" shape="400.00,414.80 400.00,800.00"/>
    </edge>

    <tlLogic id="x1y1" type="static" programID="0" offset="0">
        <phase duration="24" state="GGGGrr"/>
        <phase duration="3"  state="yyyyrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="16" state="rrrrGG"/>
        <phase duration="3"  state="rrrryy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>

    <junction id="x0y1" type="dead_end" x="0.00" y="400.00" incLanes="" intLanes="" shape="0.00,404.80 0.00,395.20"/>
    <junction id="x1y0" type="dead_end" x="400.00" y="0.00" incLanes="" intLanes="" shape="398.40,0.00 401.60,0.00"/>
    <junction id="x1y1" type="traffic_light" x="400.00" y="400.00" incLanes="ns1.0_0 ew1.0_0 ew1.0_1 ew1.0_2" intLanes=":x1y1_0_0 :x1y1_1_0 :x1y1_2_0 :x1y1_2_1 :x1y1_2_2 :x1y1_5_0" shape="398.40,414.80 401.60,414.80 411.60,404.80 411.60,395.20 401.60,385.20 398.40,385.20 388.40,395.20 388.40,404.80" radius="10.00">
        <request index="0" response="011100" foes="011100" cont="0"/>
        <request index="1" response="111100" foes="111100" cont="0"/>
        <request index="2" response="000000" foes="000011" cont="0"/>
        <request index="3" response="000000" foes="000011" cont="0"/>
        <request index="4" response="000000" foes="000011" cont="0"/>
        <request index="5" response="000000" foes="000010" cont="0"/>
    </junction>
    <junction id="x1y2" type="dead_end" x="400.00" y="800.00" incLanes="ns1.1_0" intLanes="" shape="401.60,800.00 398.40,800.00"/>
    <junction id="x2y1" type="dead_end" x="800.00" y="400.00" incLanes="ew1.1_0 ew1.1_1 ew1.1_2" intLanes="" shape="800.00,395.20 800.00,404.80"/>

    <connection from="ew1.0" to="ew1.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y1_2_0" tl="x1y1" linkIndex="0" dir="s" state="O"/>
    <connection from="ew1.0" to="ew1.1" fromLane="1" toLane="1" contPos="0.00" via=":x1y1_2_1" tl="x1y1" linkIndex="1" dir="s" state="O"/>
    <connection from="ew1.0" to="ew1.1" fromLane="2" toLane="2" contPos="0.00" via=":x1y1_2_2" tl="x1y1" linkIndex="2" dir="s" state="O"/>
    <connection from="ew1.0" to="ns1.1" fromLane="2" toLane="0" contPos="0.00" via=":x1y1_5_0" tl="x1y1" linkIndex="3" dir="l" state="O"/>
    <connection from="ns1.0" to="ew1.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y1_0_0" tl="x1y1" linkIndex="5" dir="r" state="o"/>
    <connection from="ns1.0" to="ns1.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y1_1_0" tl="x1y1" linkIndex="4" dir="s" state="o"/>

    <connection from=":x1y1_0" to="ew1.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x1y1_1" to="ns1.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_2" to="ew1.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_2" to="ew1.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y1_2" to="ew1.1" fromLane="2" toLane="2" dir="s" state="M"/>
    <connection from=":x1y1_5" to="ns1.1" fromLane="0" toLane="0" dir="l" state="M"/>

</net>
