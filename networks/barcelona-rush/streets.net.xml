<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,699.00,669.00" origBoundary="0.00,0.00,699.00,669.00" projParameter="!"/>

    <edge id=":x1y1_0" function="internal">
        <lane id=":x1y1_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="134.60,121.40 135.33,126.48 137.50,130.10 141.13,132.28 146.20,133.00"/>
    </edge>
    <edge id=":x1y1_1" function="internal">
        <lane id=":x1y1_1_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="134.60,121.40 134.60,144.60"/>
        <lane id=":x1y1_1_1" index="1" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="131.40,121.40 131.40,144.60"/>
    </edge>
    <edge id=":x1y1_3" function="internal">
        <lane id=":x1y1_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="119.80,133.00 146.20,133.00"/>
    </edge>
    <edge id=":x1y1_4" function="internal">
        <lane id=":x1y1_4_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="119.80,133.00 124.88,133.72 128.50,135.90 130.68,139.52 131.40,144.60"/>
    </edge>
    <edge id=":x1y2_0" function="internal">
        <lane id=":x1y2_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="146.20,296.20 141.13,296.93 137.50,299.10 135.33,302.73 134.60,307.80"/>
    </edge>
    <edge id=":x1y2_1" function="internal">
        <lane id=":x1y2_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="146.20,296.20 119.80,296.20"/>
        <lane id=":x1y2_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="146.20,293.00 119.80,293.00"/>
        <lane id=":x1y2_1_2" index="2" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="146.20,289.80 119.80,289.80"/>
    </edge>
    <edge id=":x1y2_4" function="internal">
        <lane id=":x1y2_4_0" index="0" disallow="pedestrian" speed="13.89" length="29.60" width="3.20" shape="134.60,278.20 134.60,307.80"/>
        <lane id=":x1y2_4_1" index="1" disallow="pedestrian" speed="13.89" length="29.60" width="3.20" shape="131.40,278.20 131.40,307.80"/>
    </edge>
    <edge id=":x1y2_6" function="internal">
        <lane id=":x1y2_6_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="131.40,278.20 130.68,283.28 128.50,286.90 124.88,289.08 119.80,289.80"/>
    </edge>
    <edge id=":x1y3_0" function="internal">
        <lane id=":x1y3_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="134.60,389.80 135.33,394.87 137.50,398.50 141.13,400.67 146.20,401.40"/>
    </edge>
    <edge id=":x1y3_1" function="internal">
        <lane id=":x1y3_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="134.60,389.80 134.60,416.20"/>
        <lane id=":x1y3_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="131.40,389.80 131.40,416.20"/>
    </edge>
    <edge id=":x1y3_3" function="internal">
        <lane id=":x1y3_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="119.80,401.40 146.20,401.40"/>
        <lane id=":x1y3_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="119.80,404.60 146.20,404.60"/>
    </edge>
    <edge id=":x1y3_5" function="internal">
        <lane id=":x1y3_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="119.80,404.60 124.88,405.32 128.50,407.50 130.68,411.12 131.40,416.20"/>
    </edge>
    <edge id=":x1y4_0" function="internal">
        <lane id=":x1y4_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="146.20,536.00 141.13,536.73 137.50,538.90 135.33,542.53 134.60,547.60"/>
    </edge>
    <edge id=":x1y4_1" function="internal">
        <lane id=":x1y4_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="146.20,536.00 119.80,536.00"/>
    </edge>
    <edge id=":x1y4_2" function="internal">
        <lane id=":x1y4_2_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="134.60,524.40 134.60,547.60"/>
        <lane id=":x1y4_2_1" index="1" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="131.40,524.40 131.40,547.60"/>
    </edge>
    <edge id=":x1y4_4" function="internal">
        <lane id=":x1y4_4_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="131.40,524.40 130.68,529.47 128.50,533.10 124.88,535.27 119.80,536.00"/>
    </edge>
    <edge id=":x2y1_0" function="internal">
        <lane id=":x2y1_0_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="266.00,144.60 266.00,121.40"/>
    </edge>
    <edge id=":x2y1_1" function="internal">
        <lane id=":x2y1_1_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="266.00,144.60 266.73,139.52 268.90,135.90 272.52,133.72 277.60,133.00"/>
    </edge>
    <edge id=":x2y1_2" function="internal">
        <lane id=":x2y1_2_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="254.40,133.00 259.48,132.28 263.10,130.10 265.27,126.48 266.00,121.40"/>
    </edge>
    <edge id=":x2y1_3" function="internal">
        <lane id=":x2y1_3_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="254.40,133.00 277.60,133.00"/>
    </edge>
    <edge id=":x2y2_0" function="internal">
        <lane id=":x2y2_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="266.00,307.80 265.27,302.72 263.10,299.10 259.48,296.92 254.40,296.20"/>
    </edge>
    <edge id=":x2y2_1" function="internal">
        <lane id=":x2y2_1_0" index="0" disallow="pedestrian" speed="13.89" length="29.60" width="3.20" shape="266.00,307.80 266.00,278.20"/>
    </edge>
    <edge id=":x2y2_2" function="internal">
        <lane id=":x2y2_2_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="277.60,296.20 254.40,296.20"/>
        <lane id=":x2y2_2_1" index="1" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="277.60,293.00 254.40,293.00"/>
        <lane id=":x2y2_2_2" index="2" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="277.60,289.80 254.40,289.80"/>
    </edge>
    <edge id=":x2y2_5" function="internal">
        <lane id=":x2y2_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="277.60,289.80 272.52,289.07 268.90,286.90 266.73,283.27 266.00,278.20"/>
    </edge>
    <edge id=":x2y3_0" function="internal">
        <lane id=":x2y3_0_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="266.00,416.20 266.00,389.80"/>
    </edge>
    <edge id=":x2y3_1" function="internal">
        <lane id=":x2y3_1_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="266.00,416.20 266.73,411.12 268.90,407.50 272.52,405.32 277.60,404.60"/>
    </edge>
    <edge id=":x2y3_2" function="internal">
        <lane id=":x2y3_2_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="254.40,401.40 259.48,400.68 263.10,398.50 265.27,394.88 266.00,389.80"/>
    </edge>
    <edge id=":x2y3_3" function="internal">
        <lane id=":x2y3_3_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="254.40,401.40 277.60,401.40"/>
        <lane id=":x2y3_3_1" index="1" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="254.40,404.60 277.60,404.60"/>
    </edge>
    <edge id=":x2y4_0" function="internal">
        <lane id=":x2y4_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="266.00,547.60 265.27,542.53 263.10,538.90 259.48,536.73 254.40,536.00"/>
    </edge>
    <edge id=":x2y4_1" function="internal">
        <lane id=":x2y4_1_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="266.00,547.60 266.00,524.40"/>
    </edge>
    <edge id=":x2y4_2" function="internal">
        <lane id=":x2y4_2_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="277.60,536.00 254.40,536.00"/>
    </edge>
    <edge id=":x2y4_3" function="internal">
        <lane id=":x2y4_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="277.60,536.00 272.52,535.27 268.90,533.10 266.73,529.47 266.00,524.40"/>
    </edge>
    <edge id=":x3y1_0" function="internal">
        <lane id=":x3y1_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="456.00,121.40 456.73,126.48 458.90,130.10 462.53,132.28 467.60,133.00"/>
    </edge>
    <edge id=":x3y1_1" function="internal">
        <lane id=":x3y1_1_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="456.00,121.40 456.00,144.60"/>
    </edge>
    <edge id=":x3y1_2" function="internal">
        <lane id=":x3y1_2_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="444.40,133.00 467.60,133.00"/>
    </edge>
    <edge id=":x3y1_3" function="internal">
        <lane id=":x3y1_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="444.40,133.00 449.48,133.72 453.10,135.90 455.27,139.52 456.00,144.60"/>
    </edge>
    <edge id=":x3y2_0" function="internal">
        <lane id=":x3y2_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="467.60,296.20 462.53,296.93 458.90,299.10 456.73,302.73 456.00,307.80"/>
    </edge>
    <edge id=":x3y2_1" function="internal">
        <lane id=":x3y2_1_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="467.60,296.20 444.40,296.20"/>
        <lane id=":x3y2_1_1" index="1" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="467.60,293.00 444.40,293.00"/>
        <lane id=":x3y2_1_2" index="2" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="467.60,289.80 444.40,289.80"/>
    </edge>
    <edge id=":x3y2_4" function="internal">
        <lane id=":x3y2_4_0" index="0" disallow="pedestrian" speed="13.89" length="29.60" width="3.20" shape="456.00,278.20 456.00,307.80"/>
    </edge>
    <edge id=":x3y2_5" function="internal">
        <lane id=":x3y2_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="456.00,278.20 455.27,283.28 453.10,286.90 449.48,289.08 444.40,289.80"/>
    </edge>
    <edge id=":x3y3_0" function="internal">
        <lane id=":x3y3_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="456.00,389.80 456.73,394.87 458.90,398.50 462.53,400.67 467.60,401.40"/>
    </edge>
    <edge id=":x3y3_1" function="internal">
        <lane id=":x3y3_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="456.00,389.80 456.00,416.20"/>
    </edge>
    <edge id=":x3y3_2" function="internal">
        <lane id=":x3y3_2_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="444.40,401.40 467.60,401.40"/>
        <lane id=":x3y3_2_1" index="1" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="444.40,404.60 467.60,404.60"/>
    </edge>
    <edge id=":x3y3_4" function="internal">
        <lane id=":x3y3_4_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="444.40,404.60 449.48,405.32 453.10,407.50 455.27,411.12 456.00,416.20"/>
    </edge>
    <edge id=":x3y4_0" function="internal">
        <lane id=":x3y4_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="467.60,536.00 462.53,536.73 458.90,538.90 456.73,542.53 456.00,547.60"/>
    </edge>
    <edge id=":x3y4_1" function="internal">
        <lane id=":x3y4_1_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="467.60,536.00 444.40,536.00"/>
    </edge>
    <edge id=":x3y4_2" function="internal">
        <lane id=":x3y4_2_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="456.00,524.40 456.00,547.60"/>
    </edge>
    <edge id=":x3y4_3" function="internal">
        <lane id=":x3y4_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="456.00,524.40 455.27,529.47 453.10,533.10 449.48,535.27 444.40,536.00"/>
    </edge>
    <edge id=":x4y1_0" function="internal">
        <lane id=":x4y1_0_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="564.40,144.60 564.40,121.40"/>
        <lane id=":x4y1_0_1" index="1" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="567.60,144.60 567.60,121.40"/>
    </edge>
    <edge id=":x4y1_2" function="internal">
        <lane id=":x4y1_2_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="567.60,144.60 568.33,139.52 570.50,135.90 574.12,133.72 579.20,133.00"/>
    </edge>
    <edge id=":x4y1_3" function="internal">
        <lane id=":x4y1_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="552.80,133.00 557.88,132.28 561.50,130.10 563.68,126.48 564.40,121.40"/>
    </edge>
    <edge id=":x4y1_4" function="internal">
        <lane id=":x4y1_4_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="552.80,133.00 579.20,133.00"/>
    </edge>
    <edge id=":x4y2_0" function="internal">
        <lane id=":x4y2_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="564.40,307.80 563.67,302.72 561.50,299.10 557.88,296.92 552.80,296.20"/>
    </edge>
    <edge id=":x4y2_1" function="internal">
        <lane id=":x4y2_1_0" index="0" disallow="pedestrian" speed="13.89" length="29.60" width="3.20" shape="564.40,307.80 564.40,278.20"/>
        <lane id=":x4y2_1_1" index="1" disallow="pedestrian" speed="13.89" length="29.60" width="3.20" shape="567.60,307.80 567.60,278.20"/>
    </edge>
    <edge id=":x4y2_3" function="internal">
        <lane id=":x4y2_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="579.20,296.20 552.80,296.20"/>
        <lane id=":x4y2_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="579.20,293.00 552.80,293.00"/>
        <lane id=":x4y2_3_2" index="2" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="579.20,289.80 552.80,289.80"/>
    </edge>
    <edge id=":x4y2_6" function="internal">
        <lane id=":x4y2_6_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="579.20,289.80 574.13,289.07 570.50,286.90 568.33,283.27 567.60,278.20"/>
    </edge>
    <edge id=":x4y3_0" function="internal">
        <lane id=":x4y3_0_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="564.40,416.20 564.40,389.80"/>
        <lane id=":x4y3_0_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="567.60,416.20 567.60,389.80"/>
    </edge>
    <edge id=":x4y3_2" function="internal">
        <lane id=":x4y3_2_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="567.60,416.20 568.33,411.12 570.50,407.50 574.12,405.32 579.20,404.60"/>
    </edge>
    <edge id=":x4y3_3" function="internal">
        <lane id=":x4y3_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="552.80,401.40 557.88,400.68 561.50,398.50 563.68,394.88 564.40,389.80"/>
    </edge>
    <edge id=":x4y3_4" function="internal">
        <lane id=":x4y3_4_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="552.80,401.40 579.20,401.40"/>
        <lane id=":x4y3_4_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="552.80,404.60 579.20,404.60"/>
    </edge>
    <edge id=":x4y4_0" function="internal">
        <lane id=":x4y4_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="564.40,547.60 563.67,542.53 561.50,538.90 557.88,536.73 552.80,536.00"/>
    </edge>
    <edge id=":x4y4_1" function="internal">
        <lane id=":x4y4_1_0" index="0" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="564.40,547.60 564.40,524.40"/>
        <lane id=":x4y4_1_1" index="1" disallow="pedestrian" speed="13.89" length="23.20" width="3.20" shape="567.60,547.60 567.60,524.40"/>
    </edge>
    <edge id=":x4y4_3" function="internal">
        <lane id=":x4y4_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="579.20,536.00 552.80,536.00"/>
    </edge>
    <edge id=":x4y4_4" function="internal">
        <lane id=":x4y4_4_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="579.20,536.00 574.13,535.27 570.50,533.10 568.33,529.47 567.60,524.40"/>
    </edge>

    <edge id="ew1.0" from="x0y1" to="x1y1" priority="-1" shape="0.00,134.60 133.00,134.60">
        <lane id="ew1.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="0.00,133.00 119.80,133.00"/>
    </edge>
    <edge id="ew1.1" from="x1y1" to="x2y1" priority="-1" shape="133.00,134.60 266.00,134.60">
        <lane id="ew1.1_0" index="0" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="146.20,133.00 254.40,133.00"/>
    </edge>
    <edge id="ew1.2" from="x2y1" to="x3y1" priority="-1" shape="266.00,134.60 456.00,134.60">
        <lane id="ew1.2_0" index="0" disallow="pedestrian" speed="13.89" length="166.80" width="3.20" shape="277.60,133.00 444.40,133.00"/>
    </edge>
    <edge id="ew1.3" from="x3y1" to="x4y1" priority="-1" shape="456.00,134.60 566.00,134.60">
        <lane id="ew1.3_0" index="0" disallow="pedestrian" speed="13.89" length="85.20" width="3.20" shape="467.60,133.00 552.80,133.00"/>
    </edge>
    <edge id="ew1.4" from="x4y1" to="x5y1" priority="-1" shape="566.00,134.60 699.00,134.60">
        <lane id="ew1.4_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="579.20,133.00 699.00,133.00"/>
    </edge>
    <edge id="ew2.0" from="x5y2" to="x4y2" priority="-1" shape="699.00,288.20 566.00,288.20">
        <lane id="ew2.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="699.00,296.20 579.20,296.20"/>
        <lane id="ew2.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="699.00,293.00 579.20,293.00"/>
        <lane id="ew2.0_2" index="2" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="699.00,289.80 579.20,289.80"/>
    </edge>
    <edge id="ew2.1" from="x4y2" to="x3y2" priority="-1" shape="566.00,288.20 456.00,288.20">
        <lane id="ew2.1_0" index="0" disallow="pedestrian" speed="13.89" length="85.20" width="3.20" shape="552.80,296.20 467.60,296.20"/>
        <lane id="ew2.1_1" index="1" disallow="pedestrian" speed="13.89" length="85.20" width="3.20" shape="552.80,293.00 467.60,293.00"/>
        <lane id="ew2.1_2" index="2" disallow="pedestrian" speed="13.89" length="85.20" width="3.20" shape="552.80,289.80 467.60,289.80"/>
    </edge>
    <edge id="ew2.2" from="x3y2" to="x2y2" priority="-1" shape="456.00,288.20 266.00,288.20">
        <lane id="ew2.2_0" index="0" disallow="pedestrian" speed="13.89" length="166.80" width="3.20" shape="444.40,296.20 277.60,296.20"/>
        <lane id="ew2.2_1" index="1" disallow="pedestrian" speed="13.89" length="166.80" width="3.20" shape="444.40,293.00 277.60,293.00"/>
        <lane id="ew2.2_2" index="2" disallow="pedestrian" speed="13.89" length="166.80" width="3.20" shape="444.40,289.80 277.60,289.80"/>
    </edge>
    <edge id="ew2.3" from="x2y2" to="x1y2" priority="-1" shape="266.00,288.20 133.00,288.20">
        <lane id="ew2.3_0" index="0" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="254.40,296.20 146.20,296.20"/>
        <lane id="ew2.3_1" index="1" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="254.40,293.00 146.20,293.00"/>
        <lane id="ew2.3_2" index="2" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="254.40,289.80 146.20,289.80"/>
    </edge>
    <edge id="ew2.4" from="x1y2" to="x0y2" priority="-1" shape="133.00,288.20 0.00,288.20">
        <lane id="ew2.4_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="119.80,296.20 0.00,296.20"/>
        <lane id="ew2.4_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="119.80,293.00 0.00,293.00"/>
        <lane id="ew2.4_2" index="2" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="119.80,289.80 0.00,289.80"/>
    </edge>
    <edge id="ew3.0" from="x0y3" to="x1y3" priority="-1" shape="0.00,406.20 133.00,406.20">
        <lane id="ew3.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="0.00,401.40 119.80,401.40"/>
        <lane id="ew3.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="0.00,404.60 119.80,404.60"/>
    </edge>
    <edge id="ew3.1" from="x1y3" to="x2y3" priority="-1" shape="133.00,406.20 266.00,406.20">
        <lane id="ew3.1_0" index="0" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="146.20,401.40 254.40,401.40"/>
        <lane id="ew3.1_1" index="1" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="146.20,404.60 254.40,404.60"/>
    </edge>
    <edge id="ew3.2" from="x2y3" to="x3y3" priority="-1" shape="266.00,406.20 456.00,406.20">
        <lane id="ew3.2_0" index="0" disallow="pedestrian" speed="13.89" length="166.80" width="3.20" shape="277.60,401.40 444.40,401.40"/>
        <lane id="ew3.2_1" index="1" disallow="pedestrian" speed="13.89" length="166.80" width="3.20" shape="277.60,404.60 444.40,404.60"/>
    </edge>
    <edge id="ew3.3" from="x3y3" to="x4y3" priority="-1" shape="456.00,406.20 566.00,406.20">
        <lane id="ew3.3_0" index="0" disallow="pedestrian" speed="13.89" length="85.20" width="3.20" shape="467.60,401.40 552.80,401.40"/>
        <lane id="ew3.3_1" index="1" disallow="pedestrian" speed="13.89" length="85.20" width="3.20" shape="467.60,404.60 552.80,404.60"/>
    </edge>
    <edge id="ew3.4" from="x4y3" to="x5y3" priority="-1" shape="566.00,406.20 699.00,406.20">
        <lane id="ew3.4_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="579.20,401.40 699.00,401.40"/>
        <lane id="ew3.4_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="579.20,404.60 699.00,404.60"/>
    </edge>
    <edge id="ew4.0" from="x5y4" to="x4y4" priority="-1" shape="699.00,534.40 566.00,534.40">
        <lane id="ew4.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="699.00,536.00 579.20,536.00"/>
    </edge>
    <edge id="ew4.1" from="x4y4" to="x3y4" priority="-1" shape="566.00,534.40 456.00,534.40">
        <lane id="ew4.1_0" index="0" disallow="pedestrian" speed="13.89" length="85.20" width="3.20" shape="552.80,536.00 467.60,536.00"/>
    </edge>
    <edge id="ew4.2" from="x3y4" to="x2y4" priority="-1" shape="456.00,534.40 266.00,534.40">
        <lane id="ew4.2_0" index="0" disallow="pedestrian" speed="13.89" length="166.80" width="3.20" shape="444.40,536.00 277.60,536.00"/>
    </edge>
    <edge id="ew4.3" from="x2y4" to="x1y4" priority="-1" shape="266.00,534.40 133.00,534.40">
        <lane id="ew4.3_0" index="0" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="254.40,536.00 146.20,536.00"/>
    </edge>
    <edge id="ew4.4" from="x1y4" to="x0y4" priority="-1" shape="133.00,534.40 0.00,534.40">
        <lane id="ew4.4_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="119.80,536.00 0.00,536.00"/>
    </edge>
    <edge id="ns1.0" from="x1y0" to="x1y1" priority="-1" shape="129.80,0.00 129.80,133.00">
        <lane id="ns1.0_0" index="0" disallow="pedestrian" speed="13.89" length="121.40" width="3.20" shape="134.60,0.00 134.60,121.40"/>
        <lane id="ns1.0_1" index="1" disallow="pedestrian" speed="13.89" length="121.40" width="3.20" shape="131.40,0.00 131.40,121.40"/>
    </edge>
    <edge id="ns1.1" from="x1y1" to="x1y2" priority="-1" shape="129.80,133.00 129.80,293.00">
        <lane id="ns1.1_0" index="0" disallow="pedestrian" speed="13.89" length="133.60" width="3.20" shape="134.60,144.60 134.60,278.20"/>
        <lane id="ns1.1_1" index="1" disallow="pedestrian" speed="13.89" length="133.60" width="3.20" shape="131.40,144.60 131.40,278.20"/>
    </edge>
    <edge id="ns1.2" from="x1y2" to="x1y3" priority="-1" shape="129.80,293.00 129.80,403.00">
        <lane id="ns1.2_0" index="0" disallow="pedestrian" speed="13.89" length="82.00" width="3.20" shape="134.60,307.80 134.60,389.80"/>
        <lane id="ns1.2_1" index="1" disallow="pedestrian" speed="13.89" length="82.00" width="3.20" shape="131.40,307.80 131.40,389.80"/>
    </edge>
    <edge id="ns1.3" from="x1y3" to="x1y4" priority="-1" shape="129.80,403.00 129.80,536.00">
        <lane id="ns1.3_0" index="0" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="134.60,416.20 134.60,524.40"/>
        <lane id="ns1.3_1" index="1" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="131.40,416.20 131.40,524.40"/>
    </edge>
    <edge id="ns1.4" from="x1y4" to="x1y5" priority="-1" shape="129.80,536.00 129.80,669.00">
        <lane id="ns1.4_0" index="0" disallow="pedestrian" speed="13.89" length="121.40" width="3.20" shape="134.60,547.60 134.60,669.00"/>
        <lane id="ns1.4_1" index="1" disallow="pedestrian" speed="13.89" length="121.40" width="3.20" shape="131.40,547.60 131.40,669.00"/>
    </edge>
    <edge id="ns2.0" from="x2y5" to="x2y4" priority="-1" shape="267.60,669.00 267.60,536.00">
        <lane id="ns2.0_0" index="0" disallow="pedestrian" speed="13.89" length="121.40" width="3.20" shape="266.00,669.00 266.00,547.60"/>
    </edge>
    <edge id="ns2.1" from="x2y4" to="x2y3" priority="-1" shape="267.60,536.00 267.60,403.00">
        <lane id="ns2.1_0" index="0" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="266.00,524.40 266.00,416.20"/>
    </edge>
    <edge id="ns2.2" from="x2y3" to="x2y2" priority="-1" shape="267.60,403.00 267.60,293.00">
        <lane id="ns2.2_0" index="0" disallow="pedestrian" speed="13.89" length="82.00" width="3.20" shape="266.00,389.80 266.00,307.80"/>
    </edge>
    <edge id="ns2.3" from="x2y2" to="x2y1" priority="-1" shape="267.60,293.00 267.60,133.00">
        <lane id="ns2.3_0" index="0" disallow="pedestrian" speed="13.89" length="133.60" width="3.20" shape="266.00,278.20 266.00,144.60"/>
    </edge>
    <edge id="ns2.4" from="x2y1" to="x2y0" priority="-1" shape="267.60,133.00 267.60,0.00">
        <lane id="ns2.4_0" index="0" disallow="pedestrian" speed="13.89" length="121.40" width="3.20" shape="266.00,121.40 266.00,0.00"/>
    </edge>
    <edge id="ns3.0" from="x3y0" to="x3y1" priority="-1" shape="454.40,0.00 454.40,133.00">
        <lane id="ns3.0_0" index="0" disallow="pedestrian" speed="13.89" length="121.40" width="3.20" shape="456.00,0.00 456.00,121.40"/>
    </edge>
    <edge id="ns3.1" from="x3y1" to="x3y2" priority="-1" shape="454.40,133.00 454.40,293.00">
        <lane id="ns3.1_0" index="0" disallow="pedestrian" speed="13.89" length="133.60" width="3.20" shape="456.00,144.60 456.00,278.20"/>
    </edge>
    <edge id="ns3.2" from="x3y2" to="x3y3" priority="-1" shape="454.40,293.00 454.40,403.00">
        <lane id="ns3.2_0" index="0" disallow="pedestrian" speed="13.89" length="82.00" width="3.20" shape="456.00,307.80 456.00,389.80"/>
    </edge>
    <edge id="ns3.3" from="x3y3" to="x3y4" priority="-1" shape="454.40,403.00 454.40,536.00">
        <lane id="ns3.3_0" index="0" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="456.00,416.20 456.00,524.40"/>
    </edge>
    <edge id="ns3.4" from="x3y4" to="x3y5" priority="-1" shape="454.40,536.00 454.40,669.00">
        <lane id="ns3.4_0" index="0" disallow="pedestrian" speed="13.89" length="121.40" width="3.20" shape="456.00,547.60 456.00,669.00"/>
    </edge>
    <edge id="ns4.0" from="x4y5" to="x4y4" priority="-1" shape="569.20,669.00 569.20,536.00">
        <lane id="ns4.0_0" index="0" disallow="pedestrian" speed="13.89" length="121.40" width="3.20" shape="564.40,669.00 564.40,547.60"/>
        <lane id="ns4.0_1" index="1" disallow="pedestrian" speed="13.89" length="121.40" width="3.20" shape="567.60,669.00 567.60,547.60"/>
    </edge>
    <edge id="ns4.1" from="x4y4" to="x4y3" priority="-1" shape="569.20,536.00 569.20,403.00">
        <lane id="ns4.1_0" index="0" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="564.40,524.40 564.40,416.20"/>
        <lane id="ns4.1_1" index="1" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="567.60,524.40 567.60,416.20"/>
    </edge>
    <edge id="ns4.2" from="x4y3" to="x4y2" priority="-1" shape="569.20,403.00 569.20,293.00">
        <lane id="ns4.2_0" index="0" disallow="pedestrian" speed="13.89" length="82.00" width="3.20" shape="564.40,389.80 564.40,307.80"/>
        <lane id="ns4.2_1" index="1" disallow="pedestrian" speed="13.89" length="82.00" width="3.20" shape="567.60,389.80 567.60,307.80"/>
    </edge>
    <edge id="ns4.3" from="x4y2" to="x4y1" priority="-1" shape="569.20,293.00 569.20,133.00">
        <lane id="ns4.3_0" index="0" disallow="pedestrian" speed="13.89" length="133.60" width="3.20" shape="564.40,278.20 564.40,144.60"/>
        <lane id="ns4.3_1" index="1" disallow="pedestrian" speed="13.89" length="133.60" width="3.20" shape="567.60,278.20 567.60,144.60"/>
    </edge>
    <edge id="ns4.4" from="x4y1" to="x4y0" priority="-1" shape="569.20,133.00 569.20,0.00">
        <lane id="ns4.4_0" index="0" disallow="pedestrian" speed="13.89" length="121.40" width="3.20" shape="564.40,121.40 564.40,0.00"/>
        <lane id="ns4.4_1" index="1" disallow="pedestrian" speed="13.89" length="121.40" width="3.20" shape="567.60,121.40 567.60,0.00"/>
    </edge>

    <tlLogic id="x1y1" type="static" programID="0" offset="0">
        <phase duration="21" state="GGrrr"/>
        <phase duration="3"  state="yyrrr"/>
        <phase duration="2"  state="rrrrr"/>
        <phase duration="19" state="rrGGG"/>
        <phase duration="3"  state="rryyy"/>
        <phase duration="2"  state="rrrrr"/>
    </tlLogic>
    <tlLogic id="x1y2" type="static" programID="0" offset="0">
        <phase duration="17" state="GGGGrrr"/>
        <phase duration="3"  state="yyyyrrr"/>
        <phase duration="2"  state="rrrrrrr"/>
        <phase duration="17" state="rrrrGGG"/>
        <phase duration="3"  state="rrrryyy"/>
        <phase duration="2"  state="rrrrrrr"/>
    </tlLogic>
    <tlLogic id="x1y3" type="static" programID="0" offset="0">
        <phase duration="21" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="19" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x1y4" type="static" programID="0" offset="0">
        <phase duration="23" state="GGrrr"/>
        <phase duration="3"  state="yyrrr"/>
        <phase duration="2"  state="rrrrr"/>
        <phase duration="19" state="rrGGG"/>
        <phase duration="3"  state="rryyy"/>
        <phase duration="2"  state="rrrrr"/>
    </tlLogic>
    <tlLogic id="x2y1" type="static" programID="0" offset="0">
        <phase duration="26" state="GGrr"/>
        <phase duration="3"  state="yyrr"/>
        <phase duration="2"  state="rrrr"/>
        <phase duration="29" state="rrGG"/>
        <phase duration="3"  state="rryy"/>
        <phase duration="2"  state="rrrr"/>
    </tlLogic>
    <tlLogic id="x2y2" type="static" programID="0" offset="0">
        <phase duration="19" state="GGGGrr"/>
        <phase duration="3"  state="yyyyrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="21" state="rrrrGG"/>
        <phase duration="3"  state="rrrryy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x2y3" type="static" programID="0" offset="0">
        <phase duration="21" state="GGGrr"/>
        <phase duration="3"  state="yyyrr"/>
        <phase duration="2"  state="rrrrr"/>
        <phase duration="19" state="rrrGG"/>
        <phase duration="3"  state="rrryy"/>
        <phase duration="2"  state="rrrrr"/>
    </tlLogic>
    <tlLogic id="x2y4" type="static" programID="0" offset="0">
        <phase duration="23" state="GGrr"/>
        <phase duration="3"  state="yyrr"/>
        <phase duration="2"  state="rrrr"/>
        <phase duration="19" state="rrGG"/>
        <phase duration="3"  state="rryy"/>
        <phase duration="2"  state="rrrr"/>
    </tlLogic>
    <tlLogic id="x3y1" type="static" programID="0" offset="0">
        <phase duration="24" state="GGrr"/>
        <phase duration="3"  state="yyrr"/>
        <phase duration="2"  state="rrrr"/>
        <phase duration="19" state="rrGG"/>
        <phase duration="3"  state="rryy"/>
        <phase duration="2"  state="rrrr"/>
    </tlLogic>
    <tlLogic id="x3y2" type="static" programID="0" offset="0">
        <phase duration="20" state="GGGGrr"/>
        <phase duration="3"  state="yyyyrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="19" state="rrrrGG"/>
        <phase duration="3"  state="rrrryy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x3y3" type="static" programID="0" offset="0">
        <phase duration="21" state="GGGrr"/>
        <phase duration="3"  state="yyyrr"/>
        <phase duration="2"  state="rrrrr"/>
        <phase duration="24" state="rrrGG"/>
        <phase duration="3"  state="rrryy"/>
        <phase duration="2"  state="rrrrr"/>
    </tlLogic>
    <tlLogic id="x3y4" type="static" programID="0" offset="0">
        <phase duration="26" state="GGrr"/>
        <phase duration="3"  state="yyrr"/>
        <phase duration="2"  state="rrrr"/>
        <phase duration="29" state="rrGG"/>
        <phase duration="3"  state="rryy"/>
        <phase duration="2"  state="rrrr"/>
    </tlLogic>
    <tlLogic id="x4y1" type="static" programID="0" offset="0">
        <phase duration="23" state="GGrrr"/>
        <phase duration="3"  state="yyrrr"/>
        <phase duration="2"  state="rrrrr"/>
        <phase duration="20" state="rrGGG"/>
        <phase duration="3"  state="rryyy"/>
        <phase duration="2"  state="rrrrr"/>
    </tlLogic>
    <tlLogic id="x4y2" type="static" programID="0" offset="0">
        <phase duration="21" state="GGGGrrr"/>
        <phase duration="3"  state="yyyyrrr"/>
        <phase duration="2"  state="rrrrrrr"/>
        <phase duration="18" state="rrrrGGG"/>
        <phase duration="3"  state="rrrryyy"/>
        <phase duration="2"  state="rrrrrrr"/>
    </tlLogic>
    <tlLogic id="x4y3" type="static" programID="0" offset="0">
        <phase duration="19" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="17" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x4y4" type="static" programID="0" offset="0">
        <phase duration="21" state="GGrrr"/>
        <phase duration="3"  state="yyrrr"/>
        <phase duration="2"  state="rrrrr"/>
        <phase duration="19" state="rrGGG"/>
        <phase duration="3"  state="rryyy"/>
        <phase duration="2"  state="rrrrr"/>
    </tlLogic>

    <junction id="x0y1" type="dead_end" x="0.00" y="133.00" incLanes="" intLanes="" shape="0.00,134.60 0.00,131.40"/>
    <junction id="x0y2" type="dead_end" x="0.00" y="293.00" incLanes="ew2.4_0 ew2.4_1 ew2.4_2" intLanes="" shape="0.00,297.80 0.00,288.20"/>
    <junction id="x0y3" type="dead_end" x="0.00" y="403.00" incLanes="" intLanes="" shape="0.00,406.20 0.00,399.80"/>
    <junction id="x0y4" type="dead_end" x="0.00" y="536.00" incLanes="ew4.4_0" intLanes="" shape="0.00,537.60 0.00,534.40"/>
    <junction id="x1y0" type="dead_end" x="133.00" y="0.00" incLanes="" intLanes="" shape="129.80,0.00 136.20,0.00"/>
    <junction id="x1y1" type="traffic_light" x="133.00" y="133.00" incLanes="ns1.0_0 ns1.0_1 ew1.0_0" intLanes=":x1y1_0_0 :x1y1_1_0 :x1y1_1_1 :x1y1_3_0 :x1y1_4_0" shape="129.80,144.60 136.20,144.60 146.20,134.60 146.20,131.40 136.20,121.40 129.80,121.40 119.80,131.40 119.80,134.60" radius="10.00">
        <request index="0" response="00000" foes="01000" cont="0"/>
        <request index="1" response="00000" foes="11000" cont="0"/>
        <request index="2" response="00000" foes="11000" cont="0"/>
        <request index="3" response="00111" foes="00111" cont="0"/>
        <request index="4" response="00110" foes="00110" cont="0"/>
    </junction>
    <junction id="x1y2" type="traffic_light" x="133.00" y="293.00" incLanes="ew2.3_0 ew2.3_1 ew2.3_2 ns1.1_0 ns1.1_1" intLanes=":x1y2_0_0 :x1y2_1_0 :x1y2_1_1 :x1y2_1_2 :x1y2_4_0 :x1y2_4_1 :x1y2_6_0" shape="129.80,307.80 136.20,307.80 146.20,297.80 146.20,288.20 136.20,278.20 129.80,278.20 119.80,288.20 119.80,297.80" radius="10.00">
        <request index="0" response="0000000" foes="0110000" cont="0"/>
        <request index="1" response="0000000" foes="1110000" cont="0"/>
        <request index="2" response="0000000" foes="1110000" cont="0"/>
        <request index="3" response="0000000" foes="1110000" cont="0"/>
        <request index="4" response="0001111" foes="0001111" cont="0"/>
        <request index="5" response="0001111" foes="0001111" cont="0"/>
        <request index="6" response="0001110" foes="0001110" cont="0"/>
    </junction>
    <junction id="x1y3" type="traffic_light" x="133.00" y="403.00" incLanes="ns1.2_0 ns1.2_1 ew3.0_0 ew3.0_1" intLanes=":x1y3_0_0 :x1y3_1_0 :x1y3_1_1 :x1y3_3_0 :x1y3_3_1 :x1y3_5_0" shape="129.80,416.20 136.20,416.20 146.20,406.20 146.20,399.80 136.20,389.80 129.80,389.80 119.80,399.80 119.80,406.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x1y4" type="traffic_light" x="133.00" y="536.00" incLanes="ew4.3_0 ns1.3_0 ns1.3_1" intLanes=":x1y4_0_0 :x1y4_1_0 :x1y4_2_0 :x1y4_2_1 :x1y4_4_0" shape="129.80,547.60 136.20,547.60 146.20,537.60 146.20,534.40 136.20,524.40 129.80,524.40 119.80,534.40 119.80,537.60" radius="10.00">
        <request index="0" response="01100" foes="01100" cont="0"/>
        <request index="1" response="11100" foes="11100" cont="0"/>
        <request index="2" response="00000" foes="00011" cont="0"/>
        <request index="3" response="00000" foes="00011" cont="0"/>
        <request index="4" response="00000" foes="00010" cont="0"/>
    </junction>
    <junction id="x1y5" type="dead_end" x="133.00" y="669.00" incLanes="ns1.4_0 ns1.4_1" intLanes="" shape="136.20,669.00 129.80,669.00"/>
    <junction id="x2y0" type="dead_end" x="266.00" y="0.00" incLanes="ns2.4_0" intLanes="" shape="264.40,0.00 267.60,0.00"/>
    <junction id="x2y1" type="traffic_light" x="266.00" y="133.00" incLanes="ns2.3_0 ew1.1_0" intLanes=":x2y1_0_0 :x2y1_1_0 :x2y1_2_0 :x2y1_3_0" shape="264.40,144.60 267.60,144.60 277.60,134.60 277.60,131.40 267.60,121.40 264.40,121.40 254.40,131.40 254.40,134.60" radius="10.00">
        <request index="0" response="1100" foes="1100" cont="0"/>
        <request index="1" response="1000" foes="1000" cont="0"/>
        <request index="2" response="0000" foes="0001" cont="0"/>
        <request index="3" response="0000" foes="0011" cont="0"/>
    </junction>
    <junction id="x2y2" type="traffic_light" x="266.00" y="293.00" incLanes="ns2.2_0 ew2.2_0 ew2.2_1 ew2.2_2" intLanes=":x2y2_0_0 :x2y2_1_0 :x2y2_2_0 :x2y2_2_1 :x2y2_2_2 :x2y2_5_0" shape="264.40,307.80 267.60,307.80 277.60,297.80 277.60,288.20 267.60,278.20 264.40,278.20 254.40,288.20 254.40,297.80" radius="10.00">
        <request index="0" response="011100" foes="011100" cont="0"/>
        <request index="1" response="111100" foes="111100" cont="0"/>
        <request index="2" response="000000" foes="000011" cont="0"/>
        <request index="3" response="000000" foes="000011" cont="0"/>
        <request index="4" response="000000" foes="000011" cont="0"/>
        <request index="5" response="000000" foes="000010" cont="0"/>
    </junction>
    <junction id="x2y3" type="traffic_light" x="266.00" y="403.00" incLanes="ns2.1_0 ew3.1_0 ew3.1_1" intLanes=":x2y3_0_0 :x2y3_1_0 :x2y3_2_0 :x2y3_3_0 :x2y3_3_1" shape="264.40,416.20 267.60,416.20 277.60,406.20 277.60,399.80 267.60,389.80 264.40,389.80 254.40,399.80 254.40,406.20" radius="10.00">
        <request index="0" response="11100" foes="11100" cont="0"/>
        <request index="1" response="11000" foes="11000" cont="0"/>
        <request index="2" response="00000" foes="00001" cont="0"/>
        <request index="3" response="00000" foes="00011" cont="0"/>
        <request index="4" response="00000" foes="00011" cont="0"/>
    </junction>
    <junction id="x2y4" type="traffic_light" x="266.00" y="536.00" incLanes="ns2.0_0 ew4.2_0" intLanes=":x2y4_0_0 :x2y4_1_0 :x2y4_2_0 :x2y4_3_0" shape="264.40,547.60 267.60,547.60 277.60,537.60 277.60,534.40 267.60,524.40 264.40,524.40 254.40,534.40 254.40,537.60" radius="10.00">
        <request index="0" response="0000" foes="0100" cont="0"/>
        <request index="1" response="0000" foes="1100" cont="0"/>
        <request index="2" response="0011" foes="0011" cont="0"/>
        <request index="3" response="0010" foes="0010" cont="0"/>
    </junction>
    <junction id="x2y5" type="dead_end" x="266.00" y="669.00" incLanes="" intLanes="" shape="267.60,669.00 264.40,669.00"/>
    <junction id="x3y0" type="dead_end" x="456.00" y="0.00" incLanes="" intLanes="" shape="454.40,0.00 457.60,0.00"/>
    <junction id="x3y1" type="traffic_light" x="456.00" y="133.00" incLanes="ns3.0_0 ew1.2_0" intLanes=":x3y1_0_0 :x3y1_1_0 :x3y1_2_0 :x3y1_3_0" shape="454.40,144.60 457.60,144.60 467.60,134.60 467.60,131.40 457.60,121.40 454.40,121.40 444.40,131.40 444.40,134.60" radius="10.00">
        <request index="0" response="0000" foes="0100" cont="0"/>
        <request index="1" response="0000" foes="1100" cont="0"/>
        <request index="2" response="0011" foes="0011" cont="0"/>
        <request index="3" response="0010" foes="0010" cont="0"/>
    </junction>
    <junction id="x3y2" type="traffic_light" x="456.00" y="293.00" incLanes="ew2.1_0 ew2.1_1 ew2.1_2 ns3.1_0" intLanes=":x3y2_0_0 :x3y2_1_0 :x3y2_1_1 :x3y2_1_2 :x3y2_4_0 :x3y2_5_0" shape="454.40,307.80 457.60,307.80 467.60,297.80 467.60,288.20 457.60,278.20 454.40,278.20 444.40,288.20 444.40,297.80" radius="10.00">
        <request index="0" response="000000" foes="010000" cont="0"/>
        <request index="1" response="000000" foes="110000" cont="0"/>
        <request index="2" response="000000" foes="110000" cont="0"/>
        <request index="3" response="000000" foes="110000" cont="0"/>
        <request index="4" response="001111" foes="001111" cont="0"/>
        <request index="5" response="001110" foes="001110" cont="0"/>
    </junction>
    <junction id="x3y3" type="traffic_light" x="456.00" y="403.00" incLanes="ns3.2_0 ew3.2_0 ew3.2_1" intLanes=":x3y3_0_0 :x3y3_1_0 :x3y3_2_0 :x3y3_2_1 :x3y3_4_0" shape="454.40,416.20 457.60,416.20 467.60,406.20 467.60,399.80 457.60,389.80 454.40,389.80 444.40,399.80 444.40,406.20" radius="10.00">
        <request index="0" response="01100" foes="01100" cont="0"/>
        <request index="1" response="11100" foes="11100" cont="0"/>
        <request index="2" response="00000" foes="00011" cont="0"/>
        <request index="3" response="00000" foes="00011" cont="0"/>
        <request index="4" response="00000" foes="00010" cont="0"/>
    </junction>
    <junction id="x3y4" type="traffic_light" x="456.00" y="536.00" incLanes="ew4.1_0 ns3.3_0" intLanes=":x3y4_0_0 :x3y4_1_0 :x3y4_2_0 :x3y4_3_0" shape="454.40,547.60 457.60,547.60 467.60,537.60 467.60,534.40 457.60,524.40 454.40,524.40 444.40,534.40 444.40,537.60" radius="10.00">
        <request index="0" response="0000" foes="0100" cont="0"/>
        <request index="1" response="0000" foes="1100" cont="0"/>
        <request index="2" response="0011" foes="0011" cont="0"/>
        <request index="3" response="0010" foes="0010" cont="0"/>
    </junction>
    <junction id="x3y5" type="dead_end" x="456.00" y="669.00" incLanes="ns3.4_0" intLanes="" shape="457.60,669.00 454.40,669.00"/>
    <junction id="x4y0" type="dead_end" x="566.00" y="0.00" incLanes="ns4.4_0 ns4.4_1" intLanes="" shape="562.80,0.00 569.20,0.00"/>
    <junction id="x4y1" type="traffic_light" x="566.00" y="133.00" incLanes="ns4.3_0 ns4.3_1 ew1.3_0" intLanes=":x4y1_0_0 :x4y1_0_1 :x4y1_2_0 :x4y1_3_0 :x4y1_4_0" shape="562.80,144.60 569.20,144.60 579.20,134.60 579.20,131.40 569.20,121.40 562.80,121.40 552.80,131.40 552.80,134.60" radius="10.00">
        <request index="0" response="00000" foes="11000" cont="0"/>
        <request index="1" response="00000" foes="11000" cont="0"/>
        <request index="2" response="00000" foes="10000" cont="0"/>
        <request index="3" response="00011" foes="00011" cont="0"/>
        <request index="4" response="00111" foes="00111" cont="0"/>
    </junction>
    <junction id="x4y2" type="traffic_light" x="566.00" y="293.00" incLanes="ns4.2_0 ns4.2_1 ew2.0_0 ew2.0_1 ew2.0_2" intLanes=":x4y2_0_0 :x4y2_1_0 :x4y2_1_1 :x4y2_3_0 :x4y2_3_1 :x4y2_3_2 :x4y2_6_0" shape="562.80,307.80 569.20,307.80 579.20,297.80 579.20,288.20 569.20,278.20 562.80,278.20 552.80,288.20 552.80,297.80" radius="10.00">
        <request index="0" response="0111000" foes="0111000" cont="0"/>
        <request index="1" response="1111000" foes="1111000" cont="0"/>
        <request index="2" response="1111000" foes="1111000" cont="0"/>
        <request index="3" response="0000000" foes="0000111" cont="0"/>
        <request index="4" response="0000000" foes="0000111" cont="0"/>
        <request index="5" response="0000000" foes="0000111" cont="0"/>
        <request index="6" response="0000000" foes="0000110" cont="0"/>
    </junction>
    <junction id="x4y3" type="traffic_light" x="566.00" y="403.00" incLanes="ns4.1_0 ns4.1_1 ew3.3_0 ew3.3_1" intLanes=":x4y3_0_0 :x4y3_0_1 :x4y3_2_0 :x4y3_3_0 :x4y3_4_0 :x4y3_4_1" shape="562.80,416.20 569.20,416.20 579.20,406.20 579.20,399.80 569.20,389.80 562.80,389.80 552.80,399.80 552.80,406.20" radius="10.00">
        <request index="0" response="111000" foes="111000" cont="0"/>
        <request index="1" response="111000" foes="111000" cont="0"/>
        <request index="2" response="110000" foes="110000" cont="0"/>
        <request index="3" response="000000" foes="000011" cont="0"/>
        <request index="4" response="000000" foes="000111" cont="0"/>
        <request index="5" response="000000" foes="000111" cont="0"/>
    </junction>
    <junction id="x4y4" type="traffic_light" x="566.00" y="536.00" incLanes="ns4.0_0 ns4.0_1 ew4.0_0" intLanes=":x4y4_0_0 :x4y4_1_0 :x4y4_1_1 :x4y4_3_0 :x4y4_4_0" shape="562.80,547.60 569.20,547.60 579.20,537.60 579.20,534.40 569.20,524.40 562.80,524.40 552.80,534.40 552.80,537.60" radius="10.00">
        <request index="0" response="00000" foes="01000" cont="0"/>
        <request index="1" response="00000" foes="11000" cont="0"/>
        <request index="2" response="00000" foes="11000" cont="0"/>
        <request index="3" response="00111" foes="00111" cont="0"/>
        <request index="4" response="00110" foes="00110" cont="0"/>
    </junction>
    <junction id="x4y5" type="dead_end" x="566.00" y="669.00" incLanes="" intLanes="" shape="569.20,669.00 562.80,669.00"/>
    <junction id="x5y1" type="dead_end" x="699.00" y="133.00" incLanes="ew1.4_0" intLanes="" shape="699.00,131.40 699.00,134.60"/>
    <junction id="x5y2" type="dead_end" x="699.00" y="293.00" incLanes="" intLanes="" shape="699.00,288.20 699.00,297.80"/>
    <junction id="x5y3" type="dead_end" x="699.00" y="403.00" incLanes="ew3.4_0 ew3.4_1" intLanes="" shape="699.00,399.80 699.00,406.20"/>
    <junction id="x5y4" type="dead_end" x="699.00" y="536.00" incLanes="" intLanes="" shape="699.00,534.40 699.00,537.60"/>

    <connection from="ew1.0" to="ew1.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y1_3_0" tl="x1y1" linkIndex="0" dir="s" state="o"/>
    <connection from="ew1.0" to="ns1.1" fromLane="0" toLane="1" contPos="0.00" via=":x1y1_4_0" tl="x1y1" linkIndex="1" dir="l" state="o"/>
    <connection from="ew1.1" to="ns2.4" fromLane="0" toLane="0" contPos="0.00" via=":x2y1_2_0" tl="x2y1" linkIndex="1" dir="r" state="O"/>
    <connection from="ew1.1" to="ew1.2" fromLane="0" toLane="0" contPos="0.00" via=":x2y1_3_0" tl="x2y1" linkIndex="0" dir="s" state="O"/>
    <connection from="ew1.2" to="ew1.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y1_2_0" tl="x3y1" linkIndex="0" dir="s" state="o"/>
    <connection from="ew1.2" to="ns3.1" fromLane="0" toLane="0" contPos="0.00" via=":x3y1_3_0" tl="x3y1" linkIndex="1" dir="l" state="o"/>
    <connection from="ew1.3" to="ns4.4" fromLane="0" toLane="0" contPos="0.00" via=":x4y1_3_0" tl="x4y1" linkIndex="1" dir="r" state="o"/>
    <connection from="ew1.3" to="ew1.4" fromLane="0" toLane="0" contPos="0.00" via=":x4y1_4_0" tl="x4y1" linkIndex="0" dir="s" state="o"/>
    <connection from="ew2.0" to="ew2.1" fromLane="0" toLane="0" contPos="0.00" via=":x4y2_3_0" tl="x4y2" linkIndex="0" dir="s" state="O"/>
    <connection from="ew2.0" to="ew2.1" fromLane="1" toLane="1" contPos="0.00" via=":x4y2_3_1" tl="x4y2" linkIndex="1" dir="s" state="O"/>
    <connection from="ew2.0" to="ew2.1" fromLane="2" toLane="2" contPos="0.00" via=":x4y2_3_2" tl="x4y2" linkIndex="2" dir="s" state="O"/>
    <connection from="ew2.0" to="ns4.3" fromLane="2" toLane="1" contPos="0.00" via=":x4y2_6_0" tl="x4y2" linkIndex="3" dir="l" state="O"/>
    <connection from="ew2.1" to="ns3.2" fromLane="0" toLane="0" contPos="0.00" via=":x3y2_0_0" tl="x3y2" linkIndex="3" dir="r" state="O"/>
    <connection from="ew2.1" to="ew2.2" fromLane="0" toLane="0" contPos="0.00" via=":x3y2_1_0" tl="x3y2" linkIndex="0" dir="s" state="O"/>
    <connection from="ew2.1" to="ew2.2" fromLane="1" toLane="1" contPos="0.00" via=":x3y2_1_1" tl="x3y2" linkIndex="1" dir="s" state="O"/>
    <connection from="ew2.1" to="ew2.2" fromLane="2" toLane="2" contPos="0.00" via=":x3y2_1_2" tl="x3y2" linkIndex="2" dir="s" state="O"/>
    <connection from="ew2.2" to="ew2.3" fromLane="0" toLane="0" contPos="0.00" via=":x2y2_2_0" tl="x2y2" linkIndex="0" dir="s" state="O"/>
    <connection from="ew2.2" to="ew2.3" fromLane="1" toLane="1" contPos="0.00" via=":x2y2_2_1" tl="x2y2" linkIndex="1" dir="s" state="O"/>
    <connection from="ew2.2" to="ew2.3" fromLane="2" toLane="2" contPos="0.00" via=":x2y2_2_2" tl="x2y2" linkIndex="2" dir="s" state="O"/>
    <connection from="ew2.2" to="ns2.3" fromLane="2" toLane="0" contPos="0.00" via=":x2y2_5_0" tl="x2y2" linkIndex="3" dir="l" state="O"/>
    <connection from="ew2.3" to="ns1.2" fromLane="0" toLane="0" contPos="0.00" via=":x1y2_0_0" tl="x1y2" linkIndex="3" dir="r" state="O"/>
    <connection from="ew2.3" to="ew2.4" fromLane="0" toLane="0" contPos="0.00" via=":x1y2_1_0" tl="x1y2" linkIndex="0" dir="s" state="O"/>
    <connection from="ew2.3" to="ew2.4" fromLane="1" toLane="1" contPos="0.00" via=":x1y2_1_1" tl="x1y2" linkIndex="1" dir="s" state="O"/>
    <connection from="ew2.3" to="ew2.4" fromLane="2" toLane="2" contPos="0.00" via=":x1y2_1_2" tl="x1y2" linkIndex="2" dir="s" state="O"/>
    <connection from="ew3.0" to="ew3.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y3_3_0" tl="x1y3" linkIndex="0" dir="s" state="o"/>
    <connection from="ew3.0" to="ew3.1" fromLane="1" toLane="1" contPos="0.00" via=":x1y3_3_1" tl="x1y3" linkIndex="1" dir="s" state="o"/>
    <connection from="ew3.0" to="ns1.3" fromLane="1" toLane="1" contPos="0.00" via=":x1y3_5_0" tl="x1y3" linkIndex="2" dir="l" state="o"/>
    <connection from="ew3.1" to="ns2.2" fromLane="0" toLane="0" contPos="0.00" via=":x2y3_2_0" tl="x2y3" linkIndex="2" dir="r" state="O"/>
    <connection from="ew3.1" to="ew3.2" fromLane="0" toLane="0" contPos="0.00" via=":x2y3_3_0" tl="x2y3" linkIndex="0" dir="s" state="O"/>
    <connection from="ew3.1" to="ew3.2" fromLane="1" toLane="1" contPos="0.00" via=":x2y3_3_1" tl="x2y3" linkIndex="1" dir="s" state="O"/>
    <connection from="ew3.2" to="ew3.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y3_2_0" tl="x3y3" linkIndex="0" dir="s" state="O"/>
    <connection from="ew3.2" to="ew3.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y3_2_1" tl="x3y3" linkIndex="1" dir="s" state="O"/>
    <connection from="ew3.2" to="ns3.3" fromLane="1" toLane="0" contPos="0.00" via=":x3y3_4_0" tl="x3y3" linkIndex="2" dir="l" state="O"/>
    <connection from="ew3.3" to="ns4.2" fromLane="0" toLane="0" contPos="0.00" via=":x4y3_3_0" tl="x4y3" linkIndex="2" dir="r" state="O"/>
    <connection from="ew3.3" to="ew3.4" fromLane="0" toLane="0" contPos="0.00" via=":x4y3_4_0" tl="x4y3" linkIndex="0" dir="s" state="O"/>
    <connection from="ew3.3" to="ew3.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y3_4_1" tl="x4y3" linkIndex="1" dir="s" state="O"/>
    <connection from="ew4.0" to="ew4.1" fromLane="0" toLane="0" contPos="0.00" via=":x4y4_3_0" tl="x4y4" linkIndex="0" dir="s" state="o"/>
    <connection from="ew4.0" to="ns4.1" fromLane="0" toLane="1" contPos="0.00" via=":x4y4_4_0" tl="x4y4" linkIndex="1" dir="l" state="o"/>
    <connection from="ew4.1" to="ns3.4" fromLane="0" toLane="0" contPos="0.00" via=":x3y4_0_0" tl="x3y4" linkIndex="1" dir="r" state="O"/>
    <connection from="ew4.1" to="ew4.2" fromLane="0" toLane="0" contPos="0.00" via=":x3y4_1_0" tl="x3y4" linkIndex="0" dir="s" state="O"/>
    <connection from="ew4.2" to="ew4.3" fromLane="0" toLane="0" contPos="0.00" via=":x2y4_2_0" tl="x2y4" linkIndex="0" dir="s" state="o"/>
    <connection from="ew4.2" to="ns2.1" fromLane="0" toLane="0" contPos="0.00" via=":x2y4_3_0" tl="x2y4" linkIndex="1" dir="l" state="o"/>
    <connection from="ew4.3" to="ns1.4" fromLane="0" toLane="0" contPos="0.00" via=":x1y4_0_0" tl="x1y4" linkIndex="1" dir="r" state="o"/>
    <connection from="ew4.3" to="ew4.4" fromLane="0" toLane="0" contPos="0.00" via=":x1y4_1_0" tl="x1y4" linkIndex="0" dir="s" state="o"/>
    <connection from="ns1.0" to="ew1.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y1_0_0" tl="x1y1" linkIndex="4" dir="r" state="O"/>
    <connection from="ns1.0" to="ns1.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y1_1_0" tl="x1y1" linkIndex="2" dir="s" state="O"/>
    <connection from="ns1.0" to="ns1.1" fromLane="1" toLane="1" contPos="0.00" via=":x1y1_1_1" tl="x1y1" linkIndex="3" dir="s" state="O"/>
    <connection from="ns1.1" to="ns1.2" fromLane="0" toLane="0" contPos="0.00" via=":x1y2_4_0" tl="x1y2" linkIndex="4" dir="s" state="o"/>
    <connection from="ns1.1" to="ns1.2" fromLane="1" toLane="1" contPos="0.00" via=":x1y2_4_1" tl="x1y2" linkIndex="5" dir="s" state="o"/>
    <connection from="ns1.1" to="ew2.4" fromLane="1" toLane="2" contPos="0.00" via=":x1y2_6_0" tl="x1y2" linkIndex="6" dir="l" state="o"/>
    <connection from="ns1.2" to="ew3.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y3_0_0" tl="x1y3" linkIndex="5" dir="r" state="O"/>
    <connection from="ns1.2" to="ns1.3" fromLane="0" toLane="0" contPos="0.00" via=":x1y3_1_0" tl="x1y3" linkIndex="3" dir="s" state="O"/>
    <connection from="ns1.2" to="ns1.3" fromLane="1" toLane="1" contPos="0.00" via=":x1y3_1_1" tl="x1y3" linkIndex="4" dir="s" state="O"/>
    <connection from="ns1.3" to="ns1.4" fromLane="0" toLane="0" contPos="0.00" via=":x1y4_2_0" tl="x1y4" linkIndex="2" dir="s" state="O"/>
    <connection from="ns1.3" to="ns1.4" fromLane="1" toLane="1" contPos="0.00" via=":x1y4_2_1" tl="x1y4" linkIndex="3" dir="s" state="O"/>
    <connection from="ns1.3" to="ew4.4" fromLane="1" toLane="0" contPos="0.00" via=":x1y4_4_0" tl="x1y4" linkIndex="4" dir="l" state="O"/>
    <connection from="ns2.0" to="ew4.3" fromLane="0" toLane="0" contPos="0.00" via=":x2y4_0_0" tl="x2y4" linkIndex="3" dir="r" state="O"/>
    <connection from="ns2.0" to="ns2.1" fromLane="0" toLane="0" contPos="0.00" via=":x2y4_1_0" tl="x2y4" linkIndex="2" dir="s" state="O"/>
    <connection from="ns2.1" to="ns2.2" fromLane="0" toLane="0" contPos="0.00" via=":x2y3_0_0" tl="x2y3" linkIndex="3" dir="s" state="o"/>
    <connection from="ns2.1" to="ew3.2" fromLane="0" toLane="1" contPos="0.00" via=":x2y3_1_0" tl="x2y3" linkIndex="4" dir="l" state="o"/>
    <connection from="ns2.2" to="ew2.3" fromLane="0" toLane="0" contPos="0.00" via=":x2y2_0_0" tl="x2y2" linkIndex="5" dir="r" state="o"/>
    <connection from="ns2.2" to="ns2.3" fromLane="0" toLane="0" contPos="0.00" via=":x2y2_1_0" tl="x2y2" linkIndex="4" dir="s" state="o"/>
    <connection from="ns2.3" to="ns2.4" fromLane="0" toLane="0" contPos="0.00" via=":x2y1_0_0" tl="x2y1" linkIndex="2" dir="s" state="o"/>
    <connection from="ns2.3" to="ew1.2" fromLane="0" toLane="0" contPos="0.00" via=":x2y1_1_0" tl="x2y1" linkIndex="3" dir="l" state="o"/>
    <connection from="ns3.0" to="ew1.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y1_0_0" tl="x3y1" linkIndex="3" dir="r" state="O"/>
    <connection from="ns3.0" to="ns3.1" fromLane="0" toLane="0" contPos="0.00" via=":x3y1_1_0" tl="x3y1" linkIndex="2" dir="s" state="O"/>
    <connection from="ns3.1" to="ns3.2" fromLane="0" toLane="0" contPos="0.00" via=":x3y2_4_0" tl="x3y2" linkIndex="4" dir="s" state="o"/>
    <connection from="ns3.1" to="ew2.2" fromLane="0" toLane="2" contPos="0.00" via=":x3y2_5_0" tl="x3y2" linkIndex="5" dir="l" state="o"/>
    <connection from="ns3.2" to="ew3.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y3_0_0" tl="x3y3" linkIndex="4" dir="r" state="o"/>
    <connection from="ns3.2" to="ns3.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y3_1_0" tl="x3y3" linkIndex="3" dir="s" state="o"/>
    <connection from="ns3.3" to="ns3.4" fromLane="0" toLane="0" contPos="0.00" via=":x3y4_2_0" tl="x3y4" linkIndex="2" dir="s" state="o"/>
    <connection from="ns3.3" to="ew4.2" fromLane="0" toLane="0" contPos="0.00" via=":x3y4_3_0" tl="x3y4" linkIndex="3" dir="l" state="o"/>
    <connection from="ns4.0" to="ew4.1" fromLane="0" toLane="0" contPos="0.00" via=":x4y4_0_0" tl="x4y4" linkIndex="4" dir="r" state="O"/>
    <connection from="ns4.0" to="ns4.1" fromLane="0" toLane="0" contPos="0.00" via=":x4y4_1_0" tl="x4y4" linkIndex="2" dir="s" state="O"/>
    <connection from="ns4.0" to="ns4.1" fromLane="1" toLane="1" contPos="0.00" via=":x4y4_1_1" tl="x4y4" linkIndex="3" dir="s" state="O"/>
    <connection from="ns4.1" to="ns4.2" fromLane="0" toLane="0" contPos="0.00" via=":x4y3_0_0" tl="x4y3" linkIndex="3" dir="s" state="o"/>
    <connection from="ns4.1" to="ns4.2" fromLane="1" toLane="1" contPos="0.00" via=":x4y3_0_1" tl="x4y3" linkIndex="4" dir="s" state="o"/>
    <connection from="ns4.1" to="ew3.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y3_2_0" tl="x4y3" linkIndex="5" dir="l" state="o"/>
    <connection from="ns4.2" to="ew2.1" fromLane="0" toLane="0" contPos="0.00" via=":x4y2_0_0" tl="x4y2" linkIndex="6" dir="r" state="o"/>
    <connection from="ns4.2" to="ns4.3" fromLane="0" toLane="0" contPos="0.00" via=":x4y2_1_0" tl="x4y2" linkIndex="4" dir="s" state="o"/>
    <connection from="ns4.2" to="ns4.3" fromLane="1" toLane="1" contPos="0.00" via=":x4y2_1_1" tl="x4y2" linkIndex="5" dir="s" state="o"/>
    <connection from="ns4.3" to="ns4.4" fromLane="0" toLane="0" contPos="0.00" via=":x4y1_0_0" tl="x4y1" linkIndex="2" dir="s" state="O"/>
    <connection from="ns4.3" to="ns4.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y1_0_1" tl="x4y1" linkIndex="3" dir="s" state="O"/>
    <connection from="ns4.3" to="ew1.4" fromLane="1" toLane="0" contPos="0.00" via=":x4y1_2_0" tl="x4y1" linkIndex="4" dir="l" state="O"/>

    <connection from=":x1y1_0" to="ew1.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x1y1_1" to="ns1.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_1" to="ns1.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y1_3" to="ew1.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_4" to="ns1.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x1y2_0" to="ns1.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x1y2_1" to="ew2.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y2_1" to="ew2.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y2_1" to="ew2.4" fromLane="2" toLane="2" dir="s" state="M"/>
    <connection from=":x1y2_4" to="ns1.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y2_4" to="ns1.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y2_6" to="ew2.4" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x1y3_0" to="ew3.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x1y3_1" to="ns1.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y3_1" to="ns1.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y3_3" to="ew3.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y3_3" to="ew3.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y3_5" to="ns1.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x1y4_0" to="ns1.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x1y4_1" to="ew4.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y4_2" to="ns1.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y4_2" to="ns1.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y4_4" to="ew4.4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":x2y1_0" to="ns2.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y1_1" to="ew1.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":x2y1_2" to="ns2.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x2y1_3" to="ew1.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y2_0" to="ew2.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x2y2_1" to="ns2.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y2_2" to="ew2.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y2_2" to="ew2.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x2y2_2" to="ew2.3" fromLane="2" toLane="2" dir="s" state="M"/>
    <connection from=":x2y2_5" to="ns2.3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":x2y3_0" to="ns2.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y3_1" to="ew3.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x2y3_2" to="ns2.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x2y3_3" to="ew3.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y3_3" to="ew3.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x2y4_0" to="ew4.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x2y4_1" to="ns2.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y4_2" to="ew4.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y4_3" to="ns2.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":x3y1_0" to="ew1.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x3y1_1" to="ns3.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y1_2" to="ew1.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y1_3" to="ns3.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":x3y2_0" to="ns3.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x3y2_1" to="ew2.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y2_1" to="ew2.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x3y2_1" to="ew2.2" fromLane="2" toLane="2" dir="s" state="M"/>
    <connection from=":x3y2_4" to="ns3.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y2_5" to="ew2.2" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x3y3_0" to="ew3.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x3y3_1" to="ns3.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y3_2" to="ew3.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y3_2" to="ew3.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x3y3_4" to="ns3.3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":x3y4_0" to="ns3.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x3y4_1" to="ew4.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y4_2" to="ns3.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y4_3" to="ew4.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":x4y1_0" to="ns4.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y1_0" to="ns4.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y1_2" to="ew1.4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":x4y1_3" to="ns4.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x4y1_4" to="ew1.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y2_0" to="ew2.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x4y2_1" to="ns4.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y2_1" to="ns4.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y2_3" to="ew2.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y2_3" to="ew2.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y2_3" to="ew2.1" fromLane="2" toLane="2" dir="s" state="M"/>
    <connection from=":x4y2_6" to="ns4.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x4y3_0" to="ns4.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y3_0" to="ns4.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y3_2" to="ew3.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x4y3_3" to="ns4.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x4y3_4" to="ew3.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y3_4" to="ew3.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y4_0" to="ew4.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x4y4_1" to="ns4.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y4_1" to="ns4.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y4_3" to="ew4.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y4_4" to="ns4.1" fromLane="0" toLane="1" dir="l" state="M"/>

</net>
