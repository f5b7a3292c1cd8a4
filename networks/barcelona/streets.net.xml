<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,798.00,798.00" origBoundary="0.00,0.00,798.00,798.00" projParameter="!"/>

    <edge id=":x1y1_0" function="internal">
        <lane id=":x1y1_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="134.60,119.80 135.33,124.87 137.50,128.50 141.13,130.67 146.20,131.40"/>
    </edge>
    <edge id=":x1y1_1" function="internal">
        <lane id=":x1y1_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="134.60,119.80 134.60,146.20"/>
        <lane id=":x1y1_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="131.40,119.80 131.40,146.20"/>
    </edge>
    <edge id=":x1y1_3" function="internal">
        <lane id=":x1y1_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="119.80,131.40 146.20,131.40"/>
        <lane id=":x1y1_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="119.80,134.60 146.20,134.60"/>
    </edge>
    <edge id=":x1y1_5" function="internal">
        <lane id=":x1y1_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="119.80,134.60 124.88,135.32 128.50,137.50 130.68,141.12 131.40,146.20"/>
    </edge>
    <edge id=":x1y2_0" function="internal">
        <lane id=":x1y2_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="146.20,267.60 141.13,268.32 137.50,270.50 135.33,274.12 134.60,279.20"/>
    </edge>
    <edge id=":x1y2_1" function="internal">
        <lane id=":x1y2_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="146.20,267.60 119.80,267.60"/>
        <lane id=":x1y2_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="146.20,264.40 119.80,264.40"/>
    </edge>
    <edge id=":x1y2_3" function="internal">
        <lane id=":x1y2_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="134.60,252.80 134.60,279.20"/>
        <lane id=":x1y2_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="131.40,252.80 131.40,279.20"/>
    </edge>
    <edge id=":x1y2_5" function="internal">
        <lane id=":x1y2_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="131.40,252.80 130.68,257.88 128.50,261.50 124.88,263.68 119.80,264.40"/>
    </edge>
    <edge id=":x1y3_0" function="internal">
        <lane id=":x1y3_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="134.60,385.80 135.33,390.87 137.50,394.50 141.13,396.67 146.20,397.40"/>
    </edge>
    <edge id=":x1y3_1" function="internal">
        <lane id=":x1y3_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="134.60,385.80 134.60,412.20"/>
        <lane id=":x1y3_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="131.40,385.80 131.40,412.20"/>
    </edge>
    <edge id=":x1y3_3" function="internal">
        <lane id=":x1y3_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="119.80,397.40 146.20,397.40"/>
        <lane id=":x1y3_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="119.80,400.60 146.20,400.60"/>
    </edge>
    <edge id=":x1y3_5" function="internal">
        <lane id=":x1y3_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="119.80,400.60 124.88,401.32 128.50,403.50 130.68,407.12 131.40,412.20"/>
    </edge>
    <edge id=":x1y4_0" function="internal">
        <lane id=":x1y4_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="146.20,533.60 141.13,534.32 137.50,536.50 135.33,540.12 134.60,545.20"/>
    </edge>
    <edge id=":x1y4_1" function="internal">
        <lane id=":x1y4_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="146.20,533.60 119.80,533.60"/>
        <lane id=":x1y4_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="146.20,530.40 119.80,530.40"/>
    </edge>
    <edge id=":x1y4_3" function="internal">
        <lane id=":x1y4_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="134.60,518.80 134.60,545.20"/>
        <lane id=":x1y4_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="131.40,518.80 131.40,545.20"/>
    </edge>
    <edge id=":x1y4_5" function="internal">
        <lane id=":x1y4_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="131.40,518.80 130.68,523.88 128.50,527.50 124.88,529.67 119.80,530.40"/>
    </edge>
    <edge id=":x1y5_0" function="internal">
        <lane id=":x1y5_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="134.60,651.80 135.33,656.88 137.50,660.50 141.13,662.68 146.20,663.40"/>
    </edge>
    <edge id=":x1y5_1" function="internal">
        <lane id=":x1y5_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="134.60,651.80 134.60,678.20"/>
        <lane id=":x1y5_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="131.40,651.80 131.40,678.20"/>
    </edge>
    <edge id=":x1y5_3" function="internal">
        <lane id=":x1y5_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="119.80,663.40 146.20,663.40"/>
        <lane id=":x1y5_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="119.80,666.60 146.20,666.60"/>
    </edge>
    <edge id=":x1y5_5" function="internal">
        <lane id=":x1y5_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="119.80,666.60 124.88,667.33 128.50,669.50 130.68,673.12 131.40,678.20"/>
    </edge>
    <edge id=":x2y1_0" function="internal">
        <lane id=":x2y1_0_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="264.40,146.20 264.40,119.80"/>
        <lane id=":x2y1_0_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="267.60,146.20 267.60,119.80"/>
    </edge>
    <edge id=":x2y1_2" function="internal">
        <lane id=":x2y1_2_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="267.60,146.20 268.32,141.12 270.50,137.50 274.12,135.32 279.20,134.60"/>
    </edge>
    <edge id=":x2y1_3" function="internal">
        <lane id=":x2y1_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="252.80,131.40 257.87,130.67 261.50,128.50 263.67,124.87 264.40,119.80"/>
    </edge>
    <edge id=":x2y1_4" function="internal">
        <lane id=":x2y1_4_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="252.80,131.40 279.20,131.40"/>
        <lane id=":x2y1_4_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="252.80,134.60 279.20,134.60"/>
    </edge>
    <edge id=":x2y2_0" function="internal">
        <lane id=":x2y2_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="264.40,279.20 263.68,274.13 261.50,270.50 257.88,268.33 252.80,267.60"/>
    </edge>
    <edge id=":x2y2_1" function="internal">
        <lane id=":x2y2_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="264.40,279.20 264.40,252.80"/>
        <lane id=":x2y2_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="267.60,279.20 267.60,252.80"/>
    </edge>
    <edge id=":x2y2_3" function="internal">
        <lane id=":x2y2_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="279.20,267.60 252.80,267.60"/>
        <lane id=":x2y2_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="279.20,264.40 252.80,264.40"/>
    </edge>
    <edge id=":x2y2_5" function="internal">
        <lane id=":x2y2_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="279.20,264.40 274.12,263.68 270.50,261.50 268.32,257.88 267.60,252.80"/>
    </edge>
    <edge id=":x2y3_0" function="internal">
        <lane id=":x2y3_0_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="264.40,412.20 264.40,385.80"/>
        <lane id=":x2y3_0_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="267.60,412.20 267.60,385.80"/>
    </edge>
    <edge id=":x2y3_2" function="internal">
        <lane id=":x2y3_2_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="267.60,412.20 268.32,407.12 270.50,403.50 274.12,401.32 279.20,400.60"/>
    </edge>
    <edge id=":x2y3_3" function="internal">
        <lane id=":x2y3_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="252.80,397.40 257.87,396.68 261.50,394.50 263.67,390.88 264.40,385.80"/>
    </edge>
    <edge id=":x2y3_4" function="internal">
        <lane id=":x2y3_4_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="252.80,397.40 279.20,397.40"/>
        <lane id=":x2y3_4_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="252.80,400.60 279.20,400.60"/>
    </edge>
    <edge id=":x2y4_0" function="internal">
        <lane id=":x2y4_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="264.40,545.20 263.68,540.12 261.50,536.50 257.88,534.32 252.80,533.60"/>
    </edge>
    <edge id=":x2y4_1" function="internal">
        <lane id=":x2y4_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="264.40,545.20 264.40,518.80"/>
        <lane id=":x2y4_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="267.60,545.20 267.60,518.80"/>
    </edge>
    <edge id=":x2y4_3" function="internal">
        <lane id=":x2y4_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="279.20,533.60 252.80,533.60"/>
        <lane id=":x2y4_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="279.20,530.40 252.80,530.40"/>
    </edge>
    <edge id=":x2y4_5" function="internal">
        <lane id=":x2y4_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="279.20,530.40 274.12,529.67 270.50,527.50 268.32,523.88 267.60,518.80"/>
    </edge>
    <edge id=":x2y5_0" function="internal">
        <lane id=":x2y5_0_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="264.40,678.20 264.40,651.80"/>
        <lane id=":x2y5_0_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="267.60,678.20 267.60,651.80"/>
    </edge>
    <edge id=":x2y5_2" function="internal">
        <lane id=":x2y5_2_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="267.60,678.20 268.32,673.13 270.50,669.50 274.12,667.33 279.20,666.60"/>
    </edge>
    <edge id=":x2y5_3" function="internal">
        <lane id=":x2y5_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="252.80,663.40 257.87,662.67 261.50,660.50 263.67,656.88 264.40,651.80"/>
    </edge>
    <edge id=":x2y5_4" function="internal">
        <lane id=":x2y5_4_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="252.80,663.40 279.20,663.40"/>
        <lane id=":x2y5_4_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="252.80,666.60 279.20,666.60"/>
    </edge>
    <edge id=":x3y1_0" function="internal">
        <lane id=":x3y1_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="400.60,119.80 401.32,124.87 403.50,128.50 407.12,130.67 412.20,131.40"/>
    </edge>
    <edge id=":x3y1_1" function="internal">
        <lane id=":x3y1_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="400.60,119.80 400.60,146.20"/>
        <lane id=":x3y1_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="397.40,119.80 397.40,146.20"/>
    </edge>
    <edge id=":x3y1_3" function="internal">
        <lane id=":x3y1_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="385.80,131.40 412.20,131.40"/>
        <lane id=":x3y1_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="385.80,134.60 412.20,134.60"/>
    </edge>
    <edge id=":x3y1_5" function="internal">
        <lane id=":x3y1_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="385.80,134.60 390.88,135.32 394.50,137.50 396.68,141.12 397.40,146.20"/>
    </edge>
    <edge id=":x3y2_0" function="internal">
        <lane id=":x3y2_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="412.20,267.60 407.13,268.32 403.50,270.50 401.33,274.12 400.60,279.20"/>
    </edge>
    <edge id=":x3y2_1" function="internal">
        <lane id=":x3y2_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="412.20,267.60 385.80,267.60"/>
        <lane id=":x3y2_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="412.20,264.40 385.80,264.40"/>
    </edge>
    <edge id=":x3y2_3" function="internal">
        <lane id=":x3y2_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="400.60,252.80 400.60,279.20"/>
        <lane id=":x3y2_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="397.40,252.80 397.40,279.20"/>
    </edge>
    <edge id=":x3y2_5" function="internal">
        <lane id=":x3y2_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="397.40,252.80 396.68,257.88 394.50,261.50 390.88,263.68 385.80,264.40"/>
    </edge>
    <edge id=":x3y3_0" function="internal">
        <lane id=":x3y3_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="400.60,385.80 401.32,390.87 403.50,394.50 407.12,396.67 412.20,397.40"/>
    </edge>
    <edge id=":x3y3_1" function="internal">
        <lane id=":x3y3_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="400.60,385.80 400.60,412.20"/>
        <lane id=":x3y3_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="397.40,385.80 397.40,412.20"/>
    </edge>
    <edge id=":x3y3_3" function="internal">
        <lane id=":x3y3_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="385.80,397.40 412.20,397.40"/>
        <lane id=":x3y3_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="385.80,400.60 412.20,400.60"/>
    </edge>
    <edge id=":x3y3_5" function="internal">
        <lane id=":x3y3_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="385.80,400.60 390.88,401.32 394.50,403.50 396.68,407.12 397.40,412.20"/>
    </edge>
    <edge id=":x3y4_0" function="internal">
        <lane id=":x3y4_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="412.20,533.60 407.13,534.32 403.50,536.50 401.33,540.12 400.60,545.20"/>
    </edge>
    <edge id=":x3y4_1" function="internal">
        <lane id=":x3y4_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="412.20,533.60 385.80,533.60"/>
        <lane id=":x3y4_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="412.20,530.40 385.80,530.40"/>
    </edge>
    <edge id=":x3y4_3" function="internal">
        <lane id=":x3y4_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="400.60,518.80 400.60,545.20"/>
        <lane id=":x3y4_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="397.40,518.80 397.40,545.20"/>
    </edge>
    <edge id=":x3y4_5" function="internal">
        <lane id=":x3y4_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="397.40,518.80 396.68,523.88 394.50,527.50 390.88,529.67 385.80,530.40"/>
    </edge>
    <edge id=":x3y5_0" function="internal">
        <lane id=":x3y5_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="400.60,651.80 401.32,656.88 403.50,660.50 407.12,662.68 412.20,663.40"/>
    </edge>
    <edge id=":x3y5_1" function="internal">
        <lane id=":x3y5_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="400.60,651.80 400.60,678.20"/>
        <lane id=":x3y5_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="397.40,651.80 397.40,678.20"/>
    </edge>
    <edge id=":x3y5_3" function="internal">
        <lane id=":x3y5_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="385.80,663.40 412.20,663.40"/>
        <lane id=":x3y5_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="385.80,666.60 412.20,666.60"/>
    </edge>
    <edge id=":x3y5_5" function="internal">
        <lane id=":x3y5_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="385.80,666.60 390.88,667.33 394.50,669.50 396.68,673.12 397.40,678.20"/>
    </edge>
    <edge id=":x4y1_0" function="internal">
        <lane id=":x4y1_0_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="530.40,146.20 530.40,119.80"/>
        <lane id=":x4y1_0_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="533.60,146.20 533.60,119.80"/>
    </edge>
    <edge id=":x4y1_2" function="internal">
        <lane id=":x4y1_2_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="533.60,146.20 534.33,141.12 536.50,137.50 540.12,135.32 545.20,134.60"/>
    </edge>
    <edge id=":x4y1_3" function="internal">
        <lane id=":x4y1_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="518.80,131.40 523.88,130.67 527.50,128.50 529.68,124.87 530.40,119.80"/>
    </edge>
    <edge id=":x4y1_4" function="internal">
        <lane id=":x4y1_4_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="518.80,131.40 545.20,131.40"/>
        <lane id=":x4y1_4_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="518.80,134.60 545.20,134.60"/>
    </edge>
    <edge id=":x4y2_0" function="internal">
        <lane id=":x4y2_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="530.40,279.20 529.68,274.13 527.50,270.50 523.88,268.33 518.80,267.60"/>
    </edge>
    <edge id=":x4y2_1" function="internal">
        <lane id=":x4y2_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="530.40,279.20 530.40,252.80"/>
        <lane id=":x4y2_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="533.60,279.20 533.60,252.80"/>
    </edge>
    <edge id=":x4y2_3" function="internal">
        <lane id=":x4y2_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="545.20,267.60 518.80,267.60"/>
        <lane id=":x4y2_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="545.20,264.40 518.80,264.40"/>
    </edge>
    <edge id=":x4y2_5" function="internal">
        <lane id=":x4y2_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="545.20,264.40 540.12,263.68 536.50,261.50 534.33,257.88 533.60,252.80"/>
    </edge>
    <edge id=":x4y3_0" function="internal">
        <lane id=":x4y3_0_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="530.40,412.20 530.40,385.80"/>
        <lane id=":x4y3_0_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="533.60,412.20 533.60,385.80"/>
    </edge>
    <edge id=":x4y3_2" function="internal">
        <lane id=":x4y3_2_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="533.60,412.20 534.33,407.12 536.50,403.50 540.12,401.32 545.20,400.60"/>
    </edge>
    <edge id=":x4y3_3" function="internal">
        <lane id=":x4y3_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="518.80,397.40 523.88,396.68 527.50,394.50 529.68,390.88 530.40,385.80"/>
    </edge>
    <edge id=":x4y3_4" function="internal">
        <lane id=":x4y3_4_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="518.80,397.40 545.20,397.40"/>
        <lane id=":x4y3_4_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="518.80,400.60 545.20,400.60"/>
    </edge>
    <edge id=":x4y4_0" function="internal">
        <lane id=":x4y4_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="530.40,545.20 529.68,540.12 527.50,536.50 523.88,534.32 518.80,533.60"/>
    </edge>
    <edge id=":x4y4_1" function="internal">
        <lane id=":x4y4_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="530.40,545.20 530.40,518.80"/>
        <lane id=":x4y4_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="533.60,545.20 533.60,518.80"/>
    </edge>
    <edge id=":x4y4_3" function="internal">
        <lane id=":x4y4_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="545.20,533.60 518.80,533.60"/>
        <lane id=":x4y4_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="545.20,530.40 518.80,530.40"/>
    </edge>
    <edge id=":x4y4_5" function="internal">
        <lane id=":x4y4_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="545.20,530.40 540.12,529.67 536.50,527.50 534.33,523.88 533.60,518.80"/>
    </edge>
    <edge id=":x4y5_0" function="internal">
        <lane id=":x4y5_0_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="530.40,678.20 530.40,651.80"/>
        <lane id=":x4y5_0_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="533.60,678.20 533.60,651.80"/>
    </edge>
    <edge id=":x4y5_2" function="internal">
        <lane id=":x4y5_2_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="533.60,678.20 534.33,673.13 536.50,669.50 540.12,667.33 545.20,666.60"/>
    </edge>
    <edge id=":x4y5_3" function="internal">
        <lane id=":x4y5_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="518.80,663.40 523.88,662.67 527.50,660.50 529.68,656.88 530.40,651.80"/>
    </edge>
    <edge id=":x4y5_4" function="internal">
        <lane id=":x4y5_4_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="518.80,663.40 545.20,663.40"/>
        <lane id=":x4y5_4_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="518.80,666.60 545.20,666.60"/>
    </edge>
    <edge id=":x5y1_0" function="internal">
        <lane id=":x5y1_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="666.60,119.80 667.33,124.87 669.50,128.50 673.12,130.67 678.20,131.40"/>
    </edge>
    <edge id=":x5y1_1" function="internal">
        <lane id=":x5y1_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="666.60,119.80 666.60,146.20"/>
        <lane id=":x5y1_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="663.40,119.80 663.40,146.20"/>
    </edge>
    <edge id=":x5y1_3" function="internal">
        <lane id=":x5y1_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="651.80,131.40 678.20,131.40"/>
        <lane id=":x5y1_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="651.80,134.60 678.20,134.60"/>
    </edge>
    <edge id=":x5y1_5" function="internal">
        <lane id=":x5y1_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="651.80,134.60 656.87,135.32 660.50,137.50 662.67,141.12 663.40,146.20"/>
    </edge>
    <edge id=":x5y2_0" function="internal">
        <lane id=":x5y2_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="678.20,267.60 673.12,268.32 669.50,270.50 667.32,274.12 666.60,279.20"/>
    </edge>
    <edge id=":x5y2_1" function="internal">
        <lane id=":x5y2_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="678.20,267.60 651.80,267.60"/>
        <lane id=":x5y2_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="678.20,264.40 651.80,264.40"/>
    </edge>
    <edge id=":x5y2_3" function="internal">
        <lane id=":x5y2_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="666.60,252.80 666.60,279.20"/>
        <lane id=":x5y2_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="663.40,252.80 663.40,279.20"/>
    </edge>
    <edge id=":x5y2_5" function="internal">
        <lane id=":x5y2_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="663.40,252.80 662.67,257.88 660.50,261.50 656.88,263.68 651.80,264.40"/>
    </edge>
    <edge id=":x5y3_0" function="internal">
        <lane id=":x5y3_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="666.60,385.80 667.33,390.87 669.50,394.50 673.12,396.67 678.20,397.40"/>
    </edge>
    <edge id=":x5y3_1" function="internal">
        <lane id=":x5y3_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="666.60,385.80 666.60,412.20"/>
        <lane id=":x5y3_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="663.40,385.80 663.40,412.20"/>
    </edge>
    <edge id=":x5y3_3" function="internal">
        <lane id=":x5y3_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="651.80,397.40 678.20,397.40"/>
        <lane id=":x5y3_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="651.80,400.60 678.20,400.60"/>
    </edge>
    <edge id=":x5y3_5" function="internal">
        <lane id=":x5y3_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="651.80,400.60 656.87,401.32 660.50,403.50 662.67,407.12 663.40,412.20"/>
    </edge>
    <edge id=":x5y4_0" function="internal">
        <lane id=":x5y4_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="678.20,533.60 673.12,534.32 669.50,536.50 667.32,540.12 666.60,545.20"/>
    </edge>
    <edge id=":x5y4_1" function="internal">
        <lane id=":x5y4_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="678.20,533.60 651.80,533.60"/>
        <lane id=":x5y4_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="678.20,530.40 651.80,530.40"/>
    </edge>
    <edge id=":x5y4_3" function="internal">
        <lane id=":x5y4_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="666.60,518.80 666.60,545.20"/>
        <lane id=":x5y4_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="663.40,518.80 663.40,545.20"/>
    </edge>
    <edge id=":x5y4_5" function="internal">
        <lane id=":x5y4_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="663.40,518.80 662.67,523.88 660.50,527.50 656.88,529.67 651.80,530.40"/>
    </edge>
    <edge id=":x5y5_0" function="internal">
        <lane id=":x5y5_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="666.60,651.80 667.33,656.88 669.50,660.50 673.12,662.68 678.20,663.40"/>
    </edge>
    <edge id=":x5y5_1" function="internal">
        <lane id=":x5y5_1_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="666.60,651.80 666.60,678.20"/>
        <lane id=":x5y5_1_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="663.40,651.80 663.40,678.20"/>
    </edge>
    <edge id=":x5y5_3" function="internal">
        <lane id=":x5y5_3_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="651.80,663.40 678.20,663.40"/>
        <lane id=":x5y5_3_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="651.80,666.60 678.20,666.60"/>
    </edge>
    <edge id=":x5y5_5" function="internal">
        <lane id=":x5y5_5_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="651.80,666.60 656.87,667.33 660.50,669.50 662.67,673.12 663.40,678.20"/>
    </edge>

    <edge id="ew1.0" from="x0y1" to="x1y1" priority="-1" shape="0.00,136.20 133.00,136.20">
        <lane id="ew1.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="0.00,131.40 119.80,131.40"/>
        <lane id="ew1.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="0.00,134.60 119.80,134.60"/>
    </edge>
    <edge id="ew1.1" from="x1y1" to="x2y1" priority="-1" shape="133.00,136.20 266.00,136.20">
        <lane id="ew1.1_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="146.20,131.40 252.80,131.40"/>
        <lane id="ew1.1_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="146.20,134.60 252.80,134.60"/>
    </edge>
    <edge id="ew1.2" from="x2y1" to="x3y1" priority="-1" shape="266.00,136.20 399.00,136.20">
        <lane id="ew1.2_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="279.20,131.40 385.80,131.40"/>
        <lane id="ew1.2_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="279.20,134.60 385.80,134.60"/>
    </edge>
    <edge id="ew1.3" from="x3y1" to="x4y1" priority="-1" shape="399.00,136.20 532.00,136.20">
        <lane id="ew1.3_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="412.20,131.40 518.80,131.40"/>
        <lane id="ew1.3_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="412.20,134.60 518.80,134.60"/>
    </edge>
    <edge id="ew1.4" from="x4y1" to="x5y1" priority="-1" shape="532.00,136.20 665.00,136.20">
        <lane id="ew1.4_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="545.20,131.40 651.80,131.40"/>
        <lane id="ew1.4_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="545.20,134.60 651.80,134.60"/>
    </edge>
    <edge id="ew1.5" from="x5y1" to="x6y1" priority="-1" shape="665.00,136.20 798.00,136.20">
        <lane id="ew1.5_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="678.20,131.40 798.00,131.40"/>
        <lane id="ew1.5_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="678.20,134.60 798.00,134.60"/>
    </edge>
    <edge id="ew2.0" from="x6y2" to="x5y2" priority="-1" shape="798.00,262.80 665.00,262.80">
        <lane id="ew2.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="798.00,267.60 678.20,267.60"/>
        <lane id="ew2.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="798.00,264.40 678.20,264.40"/>
    </edge>
    <edge id="ew2.1" from="x5y2" to="x4y2" priority="-1" shape="665.00,262.80 532.00,262.80">
        <lane id="ew2.1_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="651.80,267.60 545.20,267.60"/>
        <lane id="ew2.1_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="651.80,264.40 545.20,264.40"/>
    </edge>
    <edge id="ew2.2" from="x4y2" to="x3y2" priority="-1" shape="532.00,262.80 399.00,262.80">
        <lane id="ew2.2_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="518.80,267.60 412.20,267.60"/>
        <lane id="ew2.2_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="518.80,264.40 412.20,264.40"/>
    </edge>
    <edge id="ew2.3" from="x3y2" to="x2y2" priority="-1" shape="399.00,262.80 266.00,262.80">
        <lane id="ew2.3_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="385.80,267.60 279.20,267.60"/>
        <lane id="ew2.3_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="385.80,264.40 279.20,264.40"/>
    </edge>
    <edge id="ew2.4" from="x2y2" to="x1y2" priority="-1" shape="266.00,262.80 133.00,262.80">
        <lane id="ew2.4_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="252.80,267.60 146.20,267.60"/>
        <lane id="ew2.4_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="252.80,264.40 146.20,264.40"/>
    </edge>
    <edge id="ew2.5" from="x1y2" to="x0y2" priority="-1" shape="133.00,262.80 0.00,262.80">
        <lane id="ew2.5_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="119.80,267.60 0.00,267.60"/>
        <lane id="ew2.5_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="119.80,264.40 0.00,264.40"/>
    </edge>
    <edge id="ew3.0" from="x0y3" to="x1y3" priority="-1" shape="0.00,402.20 133.00,402.20">
        <lane id="ew3.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="0.00,397.40 119.80,397.40"/>
        <lane id="ew3.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="0.00,400.60 119.80,400.60"/>
    </edge>
    <edge id="ew3.1" from="x1y3" to="x2y3" priority="-1" shape="133.00,402.20 266.00,402.20">
        <lane id="ew3.1_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="146.20,397.40 252.80,397.40"/>
        <lane id="ew3.1_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="146.20,400.60 252.80,400.60"/>
    </edge>
    <edge id="ew3.2" from="x2y3" to="x3y3" priority="-1" shape="266.00,402.20 399.00,402.20">
        <lane id="ew3.2_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="279.20,397.40 385.80,397.40"/>
        <lane id="ew3.2_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="279.20,400.60 385.80,400.60"/>
    </edge>
    <edge id="ew3.3" from="x3y3" to="x4y3" priority="-1" shape="399.00,402.20 532.00,402.20">
        <lane id="ew3.3_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="412.20,397.40 518.80,397.40"/>
        <lane id="ew3.3_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="412.20,400.60 518.80,400.60"/>
    </edge>
    <edge id="ew3.4" from="x4y3" to="x5y3" priority="-1" shape="532.00,402.20 665.00,402.20">
        <lane id="ew3.4_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="545.20,397.40 651.80,397.40"/>
        <lane id="ew3.4_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="545.20,400.60 651.80,400.60"/>
    </edge>
    <edge id="ew3.5" from="x5y3" to="x6y3" priority="-1" shape="665.00,402.20 798.00,402.20">
        <lane id="ew3.5_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="678.20,397.40 798.00,397.40"/>
        <lane id="ew3.5_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="678.20,400.60 798.00,400.60"/>
    </edge>
    <edge id="ew4.0" from="x6y4" to="x5y4" priority="-1" shape="798.00,528.80 665.00,528.80">
        <lane id="ew4.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="798.00,533.60 678.20,533.60"/>
        <lane id="ew4.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="798.00,530.40 678.20,530.40"/>
    </edge>
    <edge id="ew4.1" from="x5y4" to="x4y4" priority="-1" shape="665.00,528.80 532.00,528.80">
        <lane id="ew4.1_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="651.80,533.60 545.20,533.60"/>
        <lane id="ew4.1_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="651.80,530.40 545.20,530.40"/>
    </edge>
    <edge id="ew4.2" from="x4y4" to="x3y4" priority="-1" shape="532.00,528.80 399.00,528.80">
        <lane id="ew4.2_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="518.80,533.60 412.20,533.60"/>
        <lane id="ew4.2_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="518.80,530.40 412.20,530.40"/>
    </edge>
    <edge id="ew4.3" from="x3y4" to="x2y4" priority="-1" shape="399.00,528.80 266.00,528.80">
        <lane id="ew4.3_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="385.80,533.60 279.20,533.60"/>
        <lane id="ew4.3_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="385.80,530.40 279.20,530.40"/>
    </edge>
    <edge id="ew4.4" from="x2y4" to="x1y4" priority="-1" shape="266.00,528.80 133.00,528.80">
        <lane id="ew4.4_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="252.80,533.60 146.20,533.60"/>
        <lane id="ew4.4_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="252.80,530.40 146.20,530.40"/>
    </edge>
    <edge id="ew4.5" from="x1y4" to="x0y4" priority="-1" shape="133.00,528.80 0.00,528.80">
        <lane id="ew4.5_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="119.80,533.60 0.00,533.60"/>
        <lane id="ew4.5_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="119.80,530.40 0.00,530.40"/>
    </edge>
    <edge id="ew5.0" from="x0y5" to="x1y5" priority="-1" shape="0.00,668.20 133.00,668.20">
        <lane id="ew5.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="0.00,663.40 119.80,663.40"/>
        <lane id="ew5.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="0.00,666.60 119.80,666.60"/>
    </edge>
    <edge id="ew5.1" from="x1y5" to="x2y5" priority="-1" shape="133.00,668.20 266.00,668.20">
        <lane id="ew5.1_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="146.20,663.40 252.80,663.40"/>
        <lane id="ew5.1_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="146.20,666.60 252.80,666.60"/>
    </edge>
    <edge id="ew5.2" from="x2y5" to="x3y5" priority="-1" shape="266.00,668.20 399.00,668.20">
        <lane id="ew5.2_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="279.20,663.40 385.80,663.40"/>
        <lane id="ew5.2_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="279.20,666.60 385.80,666.60"/>
    </edge>
    <edge id="ew5.3" from="x3y5" to="x4y5" priority="-1" shape="399.00,668.20 532.00,668.20">
        <lane id="ew5.3_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="412.20,663.40 518.80,663.40"/>
        <lane id="ew5.3_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="412.20,666.60 518.80,666.60"/>
    </edge>
    <edge id="ew5.4" from="x4y5" to="x5y5" priority="-1" shape="532.00,668.20 665.00,668.20">
        <lane id="ew5.4_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="545.20,663.40 651.80,663.40"/>
        <lane id="ew5.4_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="545.20,666.60 651.80,666.60"/>
    </edge>
    <edge id="ew5.5" from="x5y5" to="x6y5" priority="-1" shape="665.00,668.20 798.00,668.20">
        <lane id="ew5.5_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="678.20,663.40 798.00,663.40"/>
        <lane id="ew5.5_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="678.20,666.60 798.00,666.60"/>
    </edge>
    <edge id="ns1.0" from="x1y0" to="x1y1" priority="-1" shape="129.80,0.00 129.80,133.00">
        <lane id="ns1.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="134.60,0.00 134.60,119.80"/>
        <lane id="ns1.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="131.40,0.00 131.40,119.80"/>
    </edge>
    <edge id="ns1.1" from="x1y1" to="x1y2" priority="-1" shape="129.80,133.00 129.80,266.00">
        <lane id="ns1.1_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="134.60,146.20 134.60,252.80"/>
        <lane id="ns1.1_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="131.40,146.20 131.40,252.80"/>
    </edge>
    <edge id="ns1.2" from="x1y2" to="x1y3" priority="-1" shape="129.80,266.00 129.80,399.00">
        <lane id="ns1.2_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="134.60,279.20 134.60,385.80"/>
        <lane id="ns1.2_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="131.40,279.20 131.40,385.80"/>
    </edge>
    <edge id="ns1.3" from="x1y3" to="x1y4" priority="-1" shape="129.80,399.00 129.80,532.00">
        <lane id="ns1.3_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="134.60,412.20 134.60,518.80"/>
        <lane id="ns1.3_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="131.40,412.20 131.40,518.80"/>
    </edge>
    <edge id="ns1.4" from="x1y4" to="x1y5" priority="-1" shape="129.80,532.00 129.80,665.00">
        <lane id="ns1.4_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="134.60,545.20 134.60,651.80"/>
        <lane id="ns1.4_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="131.40,545.20 131.40,651.80"/>
    </edge>
    <edge id="ns1.5" from="x1y5" to="x1y6" priority="-1" shape="129.80,665.00 129.80,798.00">
        <lane id="ns1.5_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="134.60,678.20 134.60,798.00"/>
        <lane id="ns1.5_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="131.40,678.20 131.40,798.00"/>
    </edge>
    <edge id="ns2.0" from="x2y6" to="x2y5" priority="-1" shape="269.20,798.00 269.20,665.00">
        <lane id="ns2.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="264.40,798.00 264.40,678.20"/>
        <lane id="ns2.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="267.60,798.00 267.60,678.20"/>
    </edge>
    <edge id="ns2.1" from="x2y5" to="x2y4" priority="-1" shape="269.20,665.00 269.20,532.00">
        <lane id="ns2.1_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="264.40,651.80 264.40,545.20"/>
        <lane id="ns2.1_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="267.60,651.80 267.60,545.20"/>
    </edge>
    <edge id="ns2.2" from="x2y4" to="x2y3" priority="-1" shape="269.20,532.00 269.20,399.00">
        <lane id="ns2.2_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="264.40,518.80 264.40,412.20"/>
        <lane id="ns2.2_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="267.60,518.80 267.60,412.20"/>
    </edge>
    <edge id="ns2.3" from="x2y3" to="x2y2" priority="-1" shape="269.20,399.00 269.20,266.00">
        <lane id="ns2.3_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="264.40,385.80 264.40,279.20"/>
        <lane id="ns2.3_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="267.60,385.80 267.60,279.20"/>
    </edge>
    <edge id="ns2.4" from="x2y2" to="x2y1" priority="-1" shape="269.20,266.00 269.20,133.00">
        <lane id="ns2.4_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="264.40,252.80 264.40,146.20"/>
        <lane id="ns2.4_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="267.60,252.80 267.60,146.20"/>
    </edge>
    <edge id="ns2.5" from="x2y1" to="x2y0" priority="-1" shape="269.20,133.00 269.20,0.00">
        <lane id="ns2.5_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="264.40,119.80 264.40,0.00"/>
        <lane id="ns2.5_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="267.60,119.80 267.60,0.00"/>
    </edge>
    <edge id="ns3.0" from="x3y0" to="x3y1" priority="-1" shape="395.80,0.00 395.80,133.00">
        <lane id="ns3.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="400.60,0.00 400.60,119.80"/>
        <lane id="ns3.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="397.40,0.00 397.40,119.80"/>
    </edge>
    <edge id="ns3.1" from="x3y1" to="x3y2" priority="-1" shape="395.80,133.00 395.80,266.00">
        <lane id="ns3.1_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="400.60,146.20 400.60,252.80"/>
        <lane id="ns3.1_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="397.40,146.20 397.40,252.80"/>
    </edge>
    <edge id="ns3.2" from="x3y2" to="x3y3" priority="-1" shape="395.80,266.00 395.80,399.00">
        <lane id="ns3.2_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="400.60,279.20 400.60,385.80"/>
        <lane id="ns3.2_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="397.40,279.20 397.40,385.80"/>
    </edge>
    <edge id="ns3.3" from="x3y3" to="x3y4" priority="-1" shape="395.80,399.00 395.80,532.00">
        <lane id="ns3.3_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="400.60,412.20 400.60,518.80"/>
        <lane id="ns3.3_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="397.40,412.20 397.40,518.80"/>
    </edge>
    <edge id="ns3.4" from="x3y4" to="x3y5" priority="-1" shape="395.80,532.00 395.80,665.00">
        <lane id="ns3.4_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="400.60,545.20 400.60,651.80"/>
        <lane id="ns3.4_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="397.40,545.20 397.40,651.80"/>
    </edge>
    <edge id="ns3.5" from="x3y5" to="x3y6" priority="-1" shape="395.80,665.00 395.80,798.00">
        <lane id="ns3.5_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="400.60,678.20 400.60,798.00"/>
        <lane id="ns3.5_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="397.40,678.20 397.40,798.00"/>
    </edge>
    <edge id="ns4.0" from="x4y6" to="x4y5" priority="-1" shape="535.20,798.00 535.20,665.00">
        <lane id="ns4.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="530.40,798.00 530.40,678.20"/>
        <lane id="ns4.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="533.60,798.00 533.60,678.20"/>
    </edge>
    <edge id="ns4.1" from="x4y5" to="x4y4" priority="-1" shape="535.20,665.00 535.20,532.00">
        <lane id="ns4.1_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="530.40,651.80 530.40,545.20"/>
        <lane id="ns4.1_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="533.60,651.80 533.60,545.20"/>
    </edge>
    <edge id="ns4.2" from="x4y4" to="x4y3" priority="-1" shape="535.20,532.00 535.20,399.00">
        <lane id="ns4.2_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="530.40,518.80 530.40,412.20"/>
        <lane id="ns4.2_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="533.60,518.80 533.60,412.20"/>
    </edge>
    <edge id="ns4.3" from="x4y3" to="x4y2" priority="-1" shape="535.20,399.00 535.20,266.00">
        <lane id="ns4.3_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="530.40,385.80 530.40,279.20"/>
        <lane id="ns4.3_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="533.60,385.80 533.60,279.20"/>
    </edge>
    <edge id="ns4.4" from="x4y2" to="x4y1" priority="-1" shape="535.20,266.00 535.20,133.00">
        <lane id="ns4.4_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="530.40,252.80 530.40,146.20"/>
        <lane id="ns4.4_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="533.60,252.80 533.60,146.20"/>
    </edge>
    <edge id="ns4.5" from="x4y1" to="x4y0" priority="-1" shape="535.20,133.00 535.20,0.00">
        <lane id="ns4.5_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="530.40,119.80 530.40,0.00"/>
        <lane id="ns4.5_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="533.60,119.80 533.60,0.00"/>
    </edge>
    <edge id="ns5.0" from="x5y0" to="x5y1" priority="-1" shape="661.80,0.00 661.80,133.00">
        <lane id="ns5.0_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="666.60,0.00 666.60,119.80"/>
        <lane id="ns5.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="663.40,0.00 663.40,119.80"/>
    </edge>
    <edge id="ns5.1" from="x5y1" to="x5y2" priority="-1" shape="661.80,133.00 661.80,266.00">
        <lane id="ns5.1_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="666.60,146.20 666.60,252.80"/>
        <lane id="ns5.1_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="663.40,146.20 663.40,252.80"/>
    </edge>
    <edge id="ns5.2" from="x5y2" to="x5y3" priority="-1" shape="661.80,266.00 661.80,399.00">
        <lane id="ns5.2_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="666.60,279.20 666.60,385.80"/>
        <lane id="ns5.2_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="663.40,279.20 663.40,385.80"/>
    </edge>
    <edge id="ns5.3" from="x5y3" to="x5y4" priority="-1" shape="661.80,399.00 661.80,532.00">
        <lane id="ns5.3_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="666.60,412.20 666.60,518.80"/>
        <lane id="ns5.3_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="663.40,412.20 663.40,518.80"/>
    </edge>
    <edge id="ns5.4" from="x5y4" to="x5y5" priority="-1" shape="661.80,532.00 661.80,665.00">
        <lane id="ns5.4_0" index="0" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="666.60,545.20 666.60,651.80"/>
        <lane id="ns5.4_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="663.40,545.20 663.40,651.80"/>
    </edge>
    <edge id="ns5.5" from="x5y5" to="x5y6" priority="-1" shape="661.80,665.00 661.80,798.00">
        <lane id="ns5.5_0" index="0" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="666.60,678.20 666.60,798.00"/>
        <lane id="ns5.5_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="663.40,678.20 663.40,798.00"/>
    </edge>

    <tlLogic id="x1y1" type="static" programID="0" offset="0">
        <phase duration="15" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="12" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x1y2" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="12" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x1y3" type="static" programID="0" offset="0">
        <phase duration="15" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="12" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x1y4" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="13" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x1y5" type="static" programID="0" offset="0">
        <phase duration="15" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="13" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x2y1" type="static" programID="0" offset="0">
        <phase duration="15" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="13" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x2y2" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="13" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x2y3" type="static" programID="0" offset="0">
        <phase duration="15" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="13" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x2y4" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="12" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x2y5" type="static" programID="0" offset="0">
        <phase duration="15" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="12" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x3y1" type="static" programID="0" offset="0">
        <phase duration="15" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="12" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x3y2" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="12" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x3y3" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="12" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x3y4" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="13" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x3y5" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="13" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x4y1" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="13" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x4y2" type="static" programID="0" offset="0">
        <phase duration="15" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="13" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x4y3" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="13" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x4y4" type="static" programID="0" offset="0">
        <phase duration="15" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="12" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x4y5" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="12" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x5y1" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="12" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x5y2" type="static" programID="0" offset="0">
        <phase duration="15" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="12" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x5y3" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="13" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x5y4" type="static" programID="0" offset="0">
        <phase duration="15" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="13" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="x5y5" type="static" programID="0" offset="0">
        <phase duration="14" state="GGGrrr"/>
        <phase duration="3"  state="yyyrrr"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="13" state="rrrGGG"/>
        <phase duration="3"  state="rrryyy"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>

    <junction id="x0y1" type="dead_end" x="0.00" y="133.00" incLanes="" intLanes="" shape="0.00,136.20 0.00,129.80"/>
    <junction id="x0y2" type="dead_end" x="0.00" y="266.00" incLanes="ew2.5_0 ew2.5_1" intLanes="" shape="0.00,269.20 0.00,262.80"/>
    <junction id="x0y3" type="dead_end" x="0.00" y="399.00" incLanes="" intLanes="" shape="0.00,402.20 0.00,395.80"/>
    <junction id="x0y4" type="dead_end" x="0.00" y="532.00" incLanes="ew4.5_0 ew4.5_1" intLanes="" shape="0.00,535.20 0.00,528.80"/>
    <junction id="x0y5" type="dead_end" x="0.00" y="665.00" incLanes="" intLanes="" shape="0.00,668.20 0.00,661.80"/>
    <junction id="x1y0" type="dead_end" x="133.00" y="0.00" incLanes="" intLanes="" shape="129.80,0.00 136.20,0.00"/>
    <junction id="x1y1" type="traffic_light" x="133.00" y="133.00" incLanes="ns1.0_0 ns1.0_1 ew1.0_0 ew1.0_1" intLanes=":x1y1_0_0 :x1y1_1_0 :x1y1_1_1 :x1y1_3_0 :x1y1_3_1 :x1y1_5_0" shape="129.80,146.20 136.20,146.20 146.20,136.20 146.20,129.80 136.20,119.80 129.80,119.80 119.80,129.80 119.80,136.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x1y2" type="traffic_light" x="133.00" y="266.00" incLanes="ew2.4_0 ew2.4_1 ns1.1_0 ns1.1_1" intLanes=":x1y2_0_0 :x1y2_1_0 :x1y2_1_1 :x1y2_3_0 :x1y2_3_1 :x1y2_5_0" shape="129.80,279.20 136.20,279.20 146.20,269.20 146.20,262.80 136.20,252.80 129.80,252.80 119.80,262.80 119.80,269.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x1y3" type="traffic_light" x="133.00" y="399.00" incLanes="ns1.2_0 ns1.2_1 ew3.0_0 ew3.0_1" intLanes=":x1y3_0_0 :x1y3_1_0 :x1y3_1_1 :x1y3_3_0 :x1y3_3_1 :x1y3_5_0" shape="129.80,412.20 136.20,412.20 146.20,402.20 146.20,395.80 136.20,385.80 129.80,385.80 119.80,395.80 119.80,402.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x1y4" type="traffic_light" x="133.00" y="532.00" incLanes="ew4.4_0 ew4.4_1 ns1.3_0 ns1.3_1" intLanes=":x1y4_0_0 :x1y4_1_0 :x1y4_1_1 :x1y4_3_0 :x1y4_3_1 :x1y4_5_0" shape="129.80,545.20 136.20,545.20 146.20,535.20 146.20,528.80 136.20,518.80 129.80,518.80 119.80,528.80 119.80,535.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x1y5" type="traffic_light" x="133.00" y="665.00" incLanes="ns1.4_0 ns1.4_1 ew5.0_0 ew5.0_1" intLanes=":x1y5_0_0 :x1y5_1_0 :x1y5_1_1 :x1y5_3_0 :x1y5_3_1 :x1y5_5_0" shape="129.80,678.20 136.20,678.20 146.20,668.20 146.20,661.80 136.20,651.80 129.80,651.80 119.80,661.80 119.80,668.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x1y6" type="dead_end" x="133.00" y="798.00" incLanes="ns1.5_0 ns1.5_1" intLanes="" shape="136.20,798.00 129.80,798.00"/>
    <junction id="x2y0" type="dead_end" x="266.00" y="0.00" incLanes="ns2.5_0 ns2.5_1" intLanes="" shape="262.80,0.00 269.20,0.00"/>
    <junction id="x2y1" type="traffic_light" x="266.00" y="133.00" incLanes="ns2.4_0 ns2.4_1 ew1.1_0 ew1.1_1" intLanes=":x2y1_0_0 :x2y1_0_1 :x2y1_2_0 :x2y1_3_0 :x2y1_4_0 :x2y1_4_1" shape="262.80,146.20 269.20,146.20 279.20,136.20 279.20,129.80 269.20,119.80 262.80,119.80 252.80,129.80 252.80,136.20" radius="10.00">
        <request index="0" response="111000" foes="111000" cont="0"/>
        <request index="1" response="111000" foes="111000" cont="0"/>
        <request index="2" response="110000" foes="110000" cont="0"/>
        <request index="3" response="000000" foes="000011" cont="0"/>
        <request index="4" response="000000" foes="000111" cont="0"/>
        <request index="5" response="000000" foes="000111" cont="0"/>
    </junction>
    <junction id="x2y2" type="traffic_light" x="266.00" y="266.00" incLanes="ns2.3_0 ns2.3_1 ew2.3_0 ew2.3_1" intLanes=":x2y2_0_0 :x2y2_1_0 :x2y2_1_1 :x2y2_3_0 :x2y2_3_1 :x2y2_5_0" shape="262.80,279.20 269.20,279.20 279.20,269.20 279.20,262.80 269.20,252.80 262.80,252.80 252.80,262.80 252.80,269.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x2y3" type="traffic_light" x="266.00" y="399.00" incLanes="ns2.2_0 ns2.2_1 ew3.1_0 ew3.1_1" intLanes=":x2y3_0_0 :x2y3_0_1 :x2y3_2_0 :x2y3_3_0 :x2y3_4_0 :x2y3_4_1" shape="262.80,412.20 269.20,412.20 279.20,402.20 279.20,395.80 269.20,385.80 262.80,385.80 252.80,395.80 252.80,402.20" radius="10.00">
        <request index="0" response="111000" foes="111000" cont="0"/>
        <request index="1" response="111000" foes="111000" cont="0"/>
        <request index="2" response="110000" foes="110000" cont="0"/>
        <request index="3" response="000000" foes="000011" cont="0"/>
        <request index="4" response="000000" foes="000111" cont="0"/>
        <request index="5" response="000000" foes="000111" cont="0"/>
    </junction>
    <junction id="x2y4" type="traffic_light" x="266.00" y="532.00" incLanes="ns2.1_0 ns2.1_1 ew4.3_0 ew4.3_1" intLanes=":x2y4_0_0 :x2y4_1_0 :x2y4_1_1 :x2y4_3_0 :x2y4_3_1 :x2y4_5_0" shape="262.80,545.20 269.20,545.20 279.20,535.20 279.20,528.80 269.20,518.80 262.80,518.80 252.80,528.80 252.80,535.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x2y5" type="traffic_light" x="266.00" y="665.00" incLanes="ns2.0_0 ns2.0_1 ew5.1_0 ew5.1_1" intLanes=":x2y5_0_0 :x2y5_0_1 :x2y5_2_0 :x2y5_3_0 :x2y5_4_0 :x2y5_4_1" shape="262.80,678.20 269.20,678.20 279.20,668.20 279.20,661.80 269.20,651.80 262.80,651.80 252.80,661.80 252.80,668.20" radius="10.00">
        <request index="0" response="111000" foes="111000" cont="0"/>
        <request index="1" response="111000" foes="111000" cont="0"/>
        <request index="2" response="110000" foes="110000" cont="0"/>
        <request index="3" response="000000" foes="000011" cont="0"/>
        <request index="4" response="000000" foes="000111" cont="0"/>
        <request index="5" response="000000" foes="000111" cont="0"/>
    </junction>
    <junction id="x2y6" type="dead_end" x="266.00" y="798.00" incLanes="" intLanes="" shape="269.20,798.00 262.80,798.00"/>
    <junction id="x3y0" type="dead_end" x="399.00" y="0.00" incLanes="" intLanes="" shape="395.80,0.00 402.20,0.00"/>
    <junction id="x3y1" type="traffic_light" x="399.00" y="133.00" incLanes="ns3.0_0 ns3.0_1 ew1.2_0 ew1.2_1" intLanes=":x3y1_0_0 :x3y1_1_0 :x3y1_1_1 :x3y1_3_0 :x3y1_3_1 :x3y1_5_0" shape="395.80,146.20 402.20,146.20 412.20,136.20 412.20,129.80 402.20,119.80 395.80,119.80 385.80,129.80 385.80,136.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x3y2" type="traffic_light" x="399.00" y="266.00" incLanes="ew2.2_0 ew2.2_1 ns3.1_0 ns3.1_1" intLanes=":x3y2_0_0 :x3y2_1_0 :x3y2_1_1 :x3y2_3_0 :x3y2_3_1 :x3y2_5_0" shape="395.80,279.20 402.20,279.20 412.20,269.20 412.20,262.80 402.20,252.80 395.80,252.80 385.80,262.80 385.80,269.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x3y3" type="traffic_light" x="399.00" y="399.00" incLanes="ns3.2_0 ns3.2_1 ew3.2_0 ew3.2_1" intLanes=":x3y3_0_0 :x3y3_1_0 :x3y3_1_1 :x3y3_3_0 :x3y3_3_1 :x3y3_5_0" shape="395.80,412.20 402.20,412.20 412.20,402.20 412.20,395.80 402.20,385.80 395.80,385.80 385.80,395.80 385.80,402.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x3y4" type="traffic_light" x="399.00" y="532.00" incLanes="ew4.2_0 ew4.2_1 ns3.3_0 ns3.3_1" intLanes=":x3y4_0_0 :x3y4_1_0 :x3y4_1_1 :x3y4_3_0 :x3y4_3_1 :x3y4_5_0" shape="395.80,545.20 402.20,545.20 412.20,535.20 412.20,528.80 402.20,518.80 395.80,518.80 385.80,528.80 385.80,535.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x3y5" type="traffic_light" x="399.00" y="665.00" incLanes="ns3.4_0 ns3.4_1 ew5.2_0 ew5.2_1" intLanes=":x3y5_0_0 :x3y5_1_0 :x3y5_1_1 :x3y5_3_0 :x3y5_3_1 :x3y5_5_0" shape="395.80,678.20 402.20,678.20 412.20,668.20 412.20,661.80 402.20,651.80 395.80,651.80 385.80,661.80 385.80,668.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x3y6" type="dead_end" x="399.00" y="798.00" incLanes="ns3.5_0 ns3.5_1" intLanes="" shape="402.20,798.00 395.80,798.00"/>
    <junction id="x4y0" type="dead_end" x="532.00" y="0.00" incLanes="ns4.5_0 ns4.5_1" intLanes="" shape="528.80,0.00 535.20,0.00"/>
    <junction id="x4y1" type="traffic_light" x="532.00" y="133.00" incLanes="ns4.4_0 ns4.4_1 ew1.3_0 ew1.3_1" intLanes=":x4y1_0_0 :x4y1_0_1 :x4y1_2_0 :x4y1_3_0 :x4y1_4_0 :x4y1_4_1" shape="528.80,146.20 535.20,146.20 545.20,136.20 545.20,129.80 535.20,119.80 528.80,119.80 518.80,129.80 518.80,136.20" radius="10.00">
        <request index="0" response="111000" foes="111000" cont="0"/>
        <request index="1" response="111000" foes="111000" cont="0"/>
        <request index="2" response="110000" foes="110000" cont="0"/>
        <request index="3" response="000000" foes="000011" cont="0"/>
        <request index="4" response="000000" foes="000111" cont="0"/>
        <request index="5" response="000000" foes="000111" cont="0"/>
    </junction>
    <junction id="x4y2" type="traffic_light" x="532.00" y="266.00" incLanes="ns4.3_0 ns4.3_1 ew2.1_0 ew2.1_1" intLanes=":x4y2_0_0 :x4y2_1_0 :x4y2_1_1 :x4y2_3_0 :x4y2_3_1 :x4y2_5_0" shape="528.80,279.20 535.20,279.20 545.20,269.20 545.20,262.80 535.20,252.80 528.80,252.80 518.80,262.80 518.80,269.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x4y3" type="traffic_light" x="532.00" y="399.00" incLanes="ns4.2_0 ns4.2_1 ew3.3_0 ew3.3_1" intLanes=":x4y3_0_0 :x4y3_0_1 :x4y3_2_0 :x4y3_3_0 :x4y3_4_0 :x4y3_4_1" shape="528.80,412.20 535.20,412.20 545.20,402.20 545.20,395.80 535.20,385.80 528.80,385.80 518.80,395.80 518.80,402.20" radius="10.00">
        <request index="0" response="111000" foes="111000" cont="0"/>
        <request index="1" response="111000" foes="111000" cont="0"/>
        <request index="2" response="110000" foes="110000" cont="0"/>
        <request index="3" response="000000" foes="000011" cont="0"/>
        <request index="4" response="000000" foes="000111" cont="0"/>
        <request index="5" response="000000" foes="000111" cont="0"/>
    </junction>
    <junction id="x4y4" type="traffic_light" x="532.00" y="532.00" incLanes="ns4.1_0 ns4.1_1 ew4.1_0 ew4.1_1" intLanes=":x4y4_0_0 :x4y4_1_0 :x4y4_1_1 :x4y4_3_0 :x4y4_3_1 :x4y4_5_0" shape="528.80,545.20 535.20,545.20 545.20,535.20 545.20,528.80 535.20,518.80 528.80,518.80 518.80,528.80 518.80,535.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x4y5" type="traffic_light" x="532.00" y="665.00" incLanes="ns4.0_0 ns4.0_1 ew5.3_0 ew5.3_1" intLanes=":x4y5_0_0 :x4y5_0_1 :x4y5_2_0 :x4y5_3_0 :x4y5_4_0 :x4y5_4_1" shape="528.80,678.20 535.20,678.20 545.20,668.20 545.20,661.80 535.20,651.80 528.80,651.80 518.80,661.80 518.80,668.20" radius="10.00">
        <request index="0" response="111000" foes="111000" cont="0"/>
        <request index="1" response="111000" foes="111000" cont="0"/>
        <request index="2" response="110000" foes="110000" cont="0"/>
        <request index="3" response="000000" foes="000011" cont="0"/>
        <request index="4" response="000000" foes="000111" cont="0"/>
        <request index="5" response="000000" foes="000111" cont="0"/>
    </junction>
    <junction id="x4y6" type="dead_end" x="532.00" y="798.00" incLanes="" intLanes="" shape="535.20,798.00 528.80,798.00"/>
    <junction id="x5y0" type="dead_end" x="665.00" y="0.00" incLanes="" intLanes="" shape="661.80,0.00 668.20,0.00"/>
    <junction id="x5y1" type="traffic_light" x="665.00" y="133.00" incLanes="ns5.0_0 ns5.0_1 ew1.4_0 ew1.4_1" intLanes=":x5y1_0_0 :x5y1_1_0 :x5y1_1_1 :x5y1_3_0 :x5y1_3_1 :x5y1_5_0" shape="661.80,146.20 668.20,146.20 678.20,136.20 678.20,129.80 668.20,119.80 661.80,119.80 651.80,129.80 651.80,136.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x5y2" type="traffic_light" x="665.00" y="266.00" incLanes="ew2.0_0 ew2.0_1 ns5.1_0 ns5.1_1" intLanes=":x5y2_0_0 :x5y2_1_0 :x5y2_1_1 :x5y2_3_0 :x5y2_3_1 :x5y2_5_0" shape="661.80,279.20 668.20,279.20 678.20,269.20 678.20,262.80 668.20,252.80 661.80,252.80 651.80,262.80 651.80,269.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x5y3" type="traffic_light" x="665.00" y="399.00" incLanes="ns5.2_0 ns5.2_1 ew3.4_0 ew3.4_1" intLanes=":x5y3_0_0 :x5y3_1_0 :x5y3_1_1 :x5y3_3_0 :x5y3_3_1 :x5y3_5_0" shape="661.80,412.20 668.20,412.20 678.20,402.20 678.20,395.80 668.20,385.80 661.80,385.80 651.80,395.80 651.80,402.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x5y4" type="traffic_light" x="665.00" y="532.00" incLanes="ew4.0_0 ew4.0_1 ns5.3_0 ns5.3_1" intLanes=":x5y4_0_0 :x5y4_1_0 :x5y4_1_1 :x5y4_3_0 :x5y4_3_1 :x5y4_5_0" shape="661.80,545.20 668.20,545.20 678.20,535.20 678.20,528.80 668.20,518.80 661.80,518.80 651.80,528.80 651.80,535.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x5y5" type="traffic_light" x="665.00" y="665.00" incLanes="ns5.4_0 ns5.4_1 ew5.4_0 ew5.4_1" intLanes=":x5y5_0_0 :x5y5_1_0 :x5y5_1_1 :x5y5_3_0 :x5y5_3_1 :x5y5_5_0" shape="661.80,678.20 668.20,678.20 678.20,668.20 678.20,661.80 668.20,651.80 661.80,651.80 651.80,661.80 651.80,668.20" radius="10.00">
        <request index="0" response="000000" foes="011000" cont="0"/>
        <request index="1" response="000000" foes="111000" cont="0"/>
        <request index="2" response="000000" foes="111000" cont="0"/>
        <request index="3" response="000111" foes="000111" cont="0"/>
        <request index="4" response="000111" foes="000111" cont="0"/>
        <request index="5" response="000110" foes="000110" cont="0"/>
    </junction>
    <junction id="x5y6" type="dead_end" x="665.00" y="798.00" incLanes="ns5.5_0 ns5.5_1" intLanes="" shape="668.20,798.00 661.80,798.00"/>
    <junction id="x6y1" type="dead_end" x="798.00" y="133.00" incLanes="ew1.5_0 ew1.5_1" intLanes="" shape="798.00,129.80 798.00,136.20"/>
    <junction id="x6y2" type="dead_end" x="798.00" y="266.00" incLanes="" intLanes="" shape="798.00,262.80 798.00,269.20"/>
    <junction id="x6y3" type="dead_end" x="798.00" y="399.00" incLanes="ew3.5_0 ew3.5_1" intLanes="" shape="798.00,395.80 798.00,402.20"/>
    <junction id="x6y4" type="dead_end" x="798.00" y="532.00" incLanes="" intLanes="" shape="798.00,528.80 798.00,535.20"/>
    <junction id="x6y5" type="dead_end" x="798.00" y="665.00" incLanes="ew5.5_0 ew5.5_1" intLanes="" shape="798.00,661.80 798.00,668.20"/>

    <connection from="ew1.0" to="ew1.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y1_3_0" tl="x1y1" linkIndex="0" dir="s" state="o"/>
    <connection from="ew1.0" to="ew1.1" fromLane="1" toLane="1" contPos="0.00" via=":x1y1_3_1" tl="x1y1" linkIndex="1" dir="s" state="o"/>
    <connection from="ew1.0" to="ns1.1" fromLane="1" toLane="1" contPos="0.00" via=":x1y1_5_0" tl="x1y1" linkIndex="2" dir="l" state="o"/>
    <connection from="ew1.1" to="ns2.5" fromLane="0" toLane="0" contPos="0.00" via=":x2y1_3_0" tl="x2y1" linkIndex="2" dir="r" state="O"/>
    <connection from="ew1.1" to="ew1.2" fromLane="0" toLane="0" contPos="0.00" via=":x2y1_4_0" tl="x2y1" linkIndex="0" dir="s" state="O"/>
    <connection from="ew1.1" to="ew1.2" fromLane="1" toLane="1" contPos="0.00" via=":x2y1_4_1" tl="x2y1" linkIndex="1" dir="s" state="O"/>
    <connection from="ew1.2" to="ew1.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y1_3_0" tl="x3y1" linkIndex="0" dir="s" state="o"/>
    <connection from="ew1.2" to="ew1.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y1_3_1" tl="x3y1" linkIndex="1" dir="s" state="o"/>
    <connection from="ew1.2" to="ns3.1" fromLane="1" toLane="1" contPos="0.00" via=":x3y1_5_0" tl="x3y1" linkIndex="2" dir="l" state="o"/>
    <connection from="ew1.3" to="ns4.5" fromLane="0" toLane="0" contPos="0.00" via=":x4y1_3_0" tl="x4y1" linkIndex="2" dir="r" state="O"/>
    <connection from="ew1.3" to="ew1.4" fromLane="0" toLane="0" contPos="0.00" via=":x4y1_4_0" tl="x4y1" linkIndex="0" dir="s" state="O"/>
    <connection from="ew1.3" to="ew1.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y1_4_1" tl="x4y1" linkIndex="1" dir="s" state="O"/>
    <connection from="ew1.4" to="ew1.5" fromLane="0" toLane="0" contPos="0.00" via=":x5y1_3_0" tl="x5y1" linkIndex="0" dir="s" state="o"/>
    <connection from="ew1.4" to="ew1.5" fromLane="1" toLane="1" contPos="0.00" via=":x5y1_3_1" tl="x5y1" linkIndex="1" dir="s" state="o"/>
    <connection from="ew1.4" to="ns5.1" fromLane="1" toLane="1" contPos="0.00" via=":x5y1_5_0" tl="x5y1" linkIndex="2" dir="l" state="o"/>
    <connection from="ew2.0" to="ns5.2" fromLane="0" toLane="0" contPos="0.00" via=":x5y2_0_0" tl="x5y2" linkIndex="2" dir="r" state="O"/>
    <connection from="ew2.0" to="ew2.1" fromLane="0" toLane="0" contPos="0.00" via=":x5y2_1_0" tl="x5y2" linkIndex="0" dir="s" state="O"/>
    <connection from="ew2.0" to="ew2.1" fromLane="1" toLane="1" contPos="0.00" via=":x5y2_1_1" tl="x5y2" linkIndex="1" dir="s" state="O"/>
    <connection from="ew2.1" to="ew2.2" fromLane="0" toLane="0" contPos="0.00" via=":x4y2_3_0" tl="x4y2" linkIndex="0" dir="s" state="o"/>
    <connection from="ew2.1" to="ew2.2" fromLane="1" toLane="1" contPos="0.00" via=":x4y2_3_1" tl="x4y2" linkIndex="1" dir="s" state="o"/>
    <connection from="ew2.1" to="ns4.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y2_5_0" tl="x4y2" linkIndex="2" dir="l" state="o"/>
    <connection from="ew2.2" to="ns3.2" fromLane="0" toLane="0" contPos="0.00" via=":x3y2_0_0" tl="x3y2" linkIndex="2" dir="r" state="O"/>
    <connection from="ew2.2" to="ew2.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y2_1_0" tl="x3y2" linkIndex="0" dir="s" state="O"/>
    <connection from="ew2.2" to="ew2.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y2_1_1" tl="x3y2" linkIndex="1" dir="s" state="O"/>
    <connection from="ew2.3" to="ew2.4" fromLane="0" toLane="0" contPos="0.00" via=":x2y2_3_0" tl="x2y2" linkIndex="0" dir="s" state="o"/>
    <connection from="ew2.3" to="ew2.4" fromLane="1" toLane="1" contPos="0.00" via=":x2y2_3_1" tl="x2y2" linkIndex="1" dir="s" state="o"/>
    <connection from="ew2.3" to="ns2.4" fromLane="1" toLane="1" contPos="0.00" via=":x2y2_5_0" tl="x2y2" linkIndex="2" dir="l" state="o"/>
    <connection from="ew2.4" to="ns1.2" fromLane="0" toLane="0" contPos="0.00" via=":x1y2_0_0" tl="x1y2" linkIndex="2" dir="r" state="O"/>
    <connection from="ew2.4" to="ew2.5" fromLane="0" toLane="0" contPos="0.00" via=":x1y2_1_0" tl="x1y2" linkIndex="0" dir="s" state="O"/>
    <connection from="ew2.4" to="ew2.5" fromLane="1" toLane="1" contPos="0.00" via=":x1y2_1_1" tl="x1y2" linkIndex="1" dir="s" state="O"/>
    <connection from="ew3.0" to="ew3.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y3_3_0" tl="x1y3" linkIndex="0" dir="s" state="o"/>
    <connection from="ew3.0" to="ew3.1" fromLane="1" toLane="1" contPos="0.00" via=":x1y3_3_1" tl="x1y3" linkIndex="1" dir="s" state="o"/>
    <connection from="ew3.0" to="ns1.3" fromLane="1" toLane="1" contPos="0.00" via=":x1y3_5_0" tl="x1y3" linkIndex="2" dir="l" state="o"/>
    <connection from="ew3.1" to="ns2.3" fromLane="0" toLane="0" contPos="0.00" via=":x2y3_3_0" tl="x2y3" linkIndex="2" dir="r" state="O"/>
    <connection from="ew3.1" to="ew3.2" fromLane="0" toLane="0" contPos="0.00" via=":x2y3_4_0" tl="x2y3" linkIndex="0" dir="s" state="O"/>
    <connection from="ew3.1" to="ew3.2" fromLane="1" toLane="1" contPos="0.00" via=":x2y3_4_1" tl="x2y3" linkIndex="1" dir="s" state="O"/>
    <connection from="ew3.2" to="ew3.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y3_3_0" tl="x3y3" linkIndex="0" dir="s" state="o"/>
    <connection from="ew3.2" to="ew3.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y3_3_1" tl="x3y3" linkIndex="1" dir="s" state="o"/>
    <connection from="ew3.2" to="ns3.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y3_5_0" tl="x3y3" linkIndex="2" dir="l" state="o"/>
    <connection from="ew3.3" to="ns4.3" fromLane="0" toLane="0" contPos="0.00" via=":x4y3_3_0" tl="x4y3" linkIndex="2" dir="r" state="O"/>
    <connection from="ew3.3" to="ew3.4" fromLane="0" toLane="0" contPos="0.00" via=":x4y3_4_0" tl="x4y3" linkIndex="0" dir="s" state="O"/>
    <connection from="ew3.3" to="ew3.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y3_4_1" tl="x4y3" linkIndex="1" dir="s" state="O"/>
    <connection from="ew3.4" to="ew3.5" fromLane="0" toLane="0" contPos="0.00" via=":x5y3_3_0" tl="x5y3" linkIndex="0" dir="s" state="o"/>
    <connection from="ew3.4" to="ew3.5" fromLane="1" toLane="1" contPos="0.00" via=":x5y3_3_1" tl="x5y3" linkIndex="1" dir="s" state="o"/>
    <connection from="ew3.4" to="ns5.3" fromLane="1" toLane="1" contPos="0.00" via=":x5y3_5_0" tl="x5y3" linkIndex="2" dir="l" state="o"/>
    <connection from="ew4.0" to="ns5.4" fromLane="0" toLane="0" contPos="0.00" via=":x5y4_0_0" tl="x5y4" linkIndex="2" dir="r" state="O"/>
    <connection from="ew4.0" to="ew4.1" fromLane="0" toLane="0" contPos="0.00" via=":x5y4_1_0" tl="x5y4" linkIndex="0" dir="s" state="O"/>
    <connection from="ew4.0" to="ew4.1" fromLane="1" toLane="1" contPos="0.00" via=":x5y4_1_1" tl="x5y4" linkIndex="1" dir="s" state="O"/>
    <connection from="ew4.1" to="ew4.2" fromLane="0" toLane="0" contPos="0.00" via=":x4y4_3_0" tl="x4y4" linkIndex="0" dir="s" state="o"/>
    <connection from="ew4.1" to="ew4.2" fromLane="1" toLane="1" contPos="0.00" via=":x4y4_3_1" tl="x4y4" linkIndex="1" dir="s" state="o"/>
    <connection from="ew4.1" to="ns4.2" fromLane="1" toLane="1" contPos="0.00" via=":x4y4_5_0" tl="x4y4" linkIndex="2" dir="l" state="o"/>
    <connection from="ew4.2" to="ns3.4" fromLane="0" toLane="0" contPos="0.00" via=":x3y4_0_0" tl="x3y4" linkIndex="2" dir="r" state="O"/>
    <connection from="ew4.2" to="ew4.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y4_1_0" tl="x3y4" linkIndex="0" dir="s" state="O"/>
    <connection from="ew4.2" to="ew4.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y4_1_1" tl="x3y4" linkIndex="1" dir="s" state="O"/>
    <connection from="ew4.3" to="ew4.4" fromLane="0" toLane="0" contPos="0.00" via=":x2y4_3_0" tl="x2y4" linkIndex="0" dir="s" state="o"/>
    <connection from="ew4.3" to="ew4.4" fromLane="1" toLane="1" contPos="0.00" via=":x2y4_3_1" tl="x2y4" linkIndex="1" dir="s" state="o"/>
    <connection from="ew4.3" to="ns2.2" fromLane="1" toLane="1" contPos="0.00" via=":x2y4_5_0" tl="x2y4" linkIndex="2" dir="l" state="o"/>
    <connection from="ew4.4" to="ns1.4" fromLane="0" toLane="0" contPos="0.00" via=":x1y4_0_0" tl="x1y4" linkIndex="2" dir="r" state="O"/>
    <connection from="ew4.4" to="ew4.5" fromLane="0" toLane="0" contPos="0.00" via=":x1y4_1_0" tl="x1y4" linkIndex="0" dir="s" state="O"/>
    <connection from="ew4.4" to="ew4.5" fromLane="1" toLane="1" contPos="0.00" via=":x1y4_1_1" tl="x1y4" linkIndex="1" dir="s" state="O"/>
    <connection from="ew5.0" to="ew5.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y5_3_0" tl="x1y5" linkIndex="0" dir="s" state="o"/>
    <connection from="ew5.0" to="ew5.1" fromLane="1" toLane="1" contPos="0.00" via=":x1y5_3_1" tl="x1y5" linkIndex="1" dir="s" state="o"/>
    <connection from="ew5.0" to="ns1.5" fromLane="1" toLane="1" contPos="0.00" via=":x1y5_5_0" tl="x1y5" linkIndex="2" dir="l" state="o"/>
    <connection from="ew5.1" to="ns2.1" fromLane="0" toLane="0" contPos="0.00" via=":x2y5_3_0" tl="x2y5" linkIndex="2" dir="r" state="O"/>
    <connection from="ew5.1" to="ew5.2" fromLane="0" toLane="0" contPos="0.00" via=":x2y5_4_0" tl="x2y5" linkIndex="0" dir="s" state="O"/>
    <connection from="ew5.1" to="ew5.2" fromLane="1" toLane="1" contPos="0.00" via=":x2y5_4_1" tl="x2y5" linkIndex="1" dir="s" state="O"/>
    <connection from="ew5.2" to="ew5.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y5_3_0" tl="x3y5" linkIndex="0" dir="s" state="o"/>
    <connection from="ew5.2" to="ew5.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y5_3_1" tl="x3y5" linkIndex="1" dir="s" state="o"/>
    <connection from="ew5.2" to="ns3.5" fromLane="1" toLane="1" contPos="0.00" via=":x3y5_5_0" tl="x3y5" linkIndex="2" dir="l" state="o"/>
    <connection from="ew5.3" to="ns4.1" fromLane="0" toLane="0" contPos="0.00" via=":x4y5_3_0" tl="x4y5" linkIndex="2" dir="r" state="O"/>
    <connection from="ew5.3" to="ew5.4" fromLane="0" toLane="0" contPos="0.00" via=":x4y5_4_0" tl="x4y5" linkIndex="0" dir="s" state="O"/>
    <connection from="ew5.3" to="ew5.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y5_4_1" tl="x4y5" linkIndex="1" dir="s" state="O"/>
    <connection from="ew5.4" to="ew5.5" fromLane="0" toLane="0" contPos="0.00" via=":x5y5_3_0" tl="x5y5" linkIndex="0" dir="s" state="o"/>
    <connection from="ew5.4" to="ew5.5" fromLane="1" toLane="1" contPos="0.00" via=":x5y5_3_1" tl="x5y5" linkIndex="1" dir="s" state="o"/>
    <connection from="ew5.4" to="ns5.5" fromLane="1" toLane="1" contPos="0.00" via=":x5y5_5_0" tl="x5y5" linkIndex="2" dir="l" state="o"/>
    <connection from="ns1.0" to="ew1.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y1_0_0" tl="x1y1" linkIndex="5" dir="r" state="O"/>
    <connection from="ns1.0" to="ns1.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y1_1_0" tl="x1y1" linkIndex="3" dir="s" state="O"/>
    <connection from="ns1.0" to="ns1.1" fromLane="1" toLane="1" contPos="0.00" via=":x1y1_1_1" tl="x1y1" linkIndex="4" dir="s" state="O"/>
    <connection from="ns1.1" to="ns1.2" fromLane="0" toLane="0" contPos="0.00" via=":x1y2_3_0" tl="x1y2" linkIndex="3" dir="s" state="o"/>
    <connection from="ns1.1" to="ns1.2" fromLane="1" toLane="1" contPos="0.00" via=":x1y2_3_1" tl="x1y2" linkIndex="4" dir="s" state="o"/>
    <connection from="ns1.1" to="ew2.5" fromLane="1" toLane="1" contPos="0.00" via=":x1y2_5_0" tl="x1y2" linkIndex="5" dir="l" state="o"/>
    <connection from="ns1.2" to="ew3.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y3_0_0" tl="x1y3" linkIndex="5" dir="r" state="O"/>
    <connection from="ns1.2" to="ns1.3" fromLane="0" toLane="0" contPos="0.00" via=":x1y3_1_0" tl="x1y3" linkIndex="3" dir="s" state="O"/>
    <connection from="ns1.2" to="ns1.3" fromLane="1" toLane="1" contPos="0.00" via=":x1y3_1_1" tl="x1y3" linkIndex="4" dir="s" state="O"/>
    <connection from="ns1.3" to="ns1.4" fromLane="0" toLane="0" contPos="0.00" via=":x1y4_3_0" tl="x1y4" linkIndex="3" dir="s" state="o"/>
    <connection from="ns1.3" to="ns1.4" fromLane="1" toLane="1" contPos="0.00" via=":x1y4_3_1" tl="x1y4" linkIndex="4" dir="s" state="o"/>
    <connection from="ns1.3" to="ew4.5" fromLane="1" toLane="1" contPos="0.00" via=":x1y4_5_0" tl="x1y4" linkIndex="5" dir="l" state="o"/>
    <connection from="ns1.4" to="ew5.1" fromLane="0" toLane="0" contPos="0.00" via=":x1y5_0_0" tl="x1y5" linkIndex="5" dir="r" state="O"/>
    <connection from="ns1.4" to="ns1.5" fromLane="0" toLane="0" contPos="0.00" via=":x1y5_1_0" tl="x1y5" linkIndex="3" dir="s" state="O"/>
    <connection from="ns1.4" to="ns1.5" fromLane="1" toLane="1" contPos="0.00" via=":x1y5_1_1" tl="x1y5" linkIndex="4" dir="s" state="O"/>
    <connection from="ns2.0" to="ns2.1" fromLane="0" toLane="0" contPos="0.00" via=":x2y5_0_0" tl="x2y5" linkIndex="3" dir="s" state="o"/>
    <connection from="ns2.0" to="ns2.1" fromLane="1" toLane="1" contPos="0.00" via=":x2y5_0_1" tl="x2y5" linkIndex="4" dir="s" state="o"/>
    <connection from="ns2.0" to="ew5.2" fromLane="1" toLane="1" contPos="0.00" via=":x2y5_2_0" tl="x2y5" linkIndex="5" dir="l" state="o"/>
    <connection from="ns2.1" to="ew4.4" fromLane="0" toLane="0" contPos="0.00" via=":x2y4_0_0" tl="x2y4" linkIndex="5" dir="r" state="O"/>
    <connection from="ns2.1" to="ns2.2" fromLane="0" toLane="0" contPos="0.00" via=":x2y4_1_0" tl="x2y4" linkIndex="3" dir="s" state="O"/>
    <connection from="ns2.1" to="ns2.2" fromLane="1" toLane="1" contPos="0.00" via=":x2y4_1_1" tl="x2y4" linkIndex="4" dir="s" state="O"/>
    <connection from="ns2.2" to="ns2.3" fromLane="0" toLane="0" contPos="0.00" via=":x2y3_0_0" tl="x2y3" linkIndex="3" dir="s" state="o"/>
    <connection from="ns2.2" to="ns2.3" fromLane="1" toLane="1" contPos="0.00" via=":x2y3_0_1" tl="x2y3" linkIndex="4" dir="s" state="o"/>
    <connection from="ns2.2" to="ew3.2" fromLane="1" toLane="1" contPos="0.00" via=":x2y3_2_0" tl="x2y3" linkIndex="5" dir="l" state="o"/>
    <connection from="ns2.3" to="ew2.4" fromLane="0" toLane="0" contPos="0.00" via=":x2y2_0_0" tl="x2y2" linkIndex="5" dir="r" state="O"/>
    <connection from="ns2.3" to="ns2.4" fromLane="0" toLane="0" contPos="0.00" via=":x2y2_1_0" tl="x2y2" linkIndex="3" dir="s" state="O"/>
    <connection from="ns2.3" to="ns2.4" fromLane="1" toLane="1" contPos="0.00" via=":x2y2_1_1" tl="x2y2" linkIndex="4" dir="s" state="O"/>
    <connection from="ns2.4" to="ns2.5" fromLane="0" toLane="0" contPos="0.00" via=":x2y1_0_0" tl="x2y1" linkIndex="3" dir="s" state="o"/>
    <connection from="ns2.4" to="ns2.5" fromLane="1" toLane="1" contPos="0.00" via=":x2y1_0_1" tl="x2y1" linkIndex="4" dir="s" state="o"/>
    <connection from="ns2.4" to="ew1.2" fromLane="1" toLane="1" contPos="0.00" via=":x2y1_2_0" tl="x2y1" linkIndex="5" dir="l" state="o"/>
    <connection from="ns3.0" to="ew1.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y1_0_0" tl="x3y1" linkIndex="5" dir="r" state="O"/>
    <connection from="ns3.0" to="ns3.1" fromLane="0" toLane="0" contPos="0.00" via=":x3y1_1_0" tl="x3y1" linkIndex="3" dir="s" state="O"/>
    <connection from="ns3.0" to="ns3.1" fromLane="1" toLane="1" contPos="0.00" via=":x3y1_1_1" tl="x3y1" linkIndex="4" dir="s" state="O"/>
    <connection from="ns3.1" to="ns3.2" fromLane="0" toLane="0" contPos="0.00" via=":x3y2_3_0" tl="x3y2" linkIndex="3" dir="s" state="o"/>
    <connection from="ns3.1" to="ns3.2" fromLane="1" toLane="1" contPos="0.00" via=":x3y2_3_1" tl="x3y2" linkIndex="4" dir="s" state="o"/>
    <connection from="ns3.1" to="ew2.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y2_5_0" tl="x3y2" linkIndex="5" dir="l" state="o"/>
    <connection from="ns3.2" to="ew3.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y3_0_0" tl="x3y3" linkIndex="5" dir="r" state="O"/>
    <connection from="ns3.2" to="ns3.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y3_1_0" tl="x3y3" linkIndex="3" dir="s" state="O"/>
    <connection from="ns3.2" to="ns3.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y3_1_1" tl="x3y3" linkIndex="4" dir="s" state="O"/>
    <connection from="ns3.3" to="ns3.4" fromLane="0" toLane="0" contPos="0.00" via=":x3y4_3_0" tl="x3y4" linkIndex="3" dir="s" state="o"/>
    <connection from="ns3.3" to="ns3.4" fromLane="1" toLane="1" contPos="0.00" via=":x3y4_3_1" tl="x3y4" linkIndex="4" dir="s" state="o"/>
    <connection from="ns3.3" to="ew4.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y4_5_0" tl="x3y4" linkIndex="5" dir="l" state="o"/>
    <connection from="ns3.4" to="ew5.3" fromLane="0" toLane="0" contPos="0.00" via=":x3y5_0_0" tl="x3y5" linkIndex="5" dir="r" state="O"/>
    <connection from="ns3.4" to="ns3.5" fromLane="0" toLane="0" contPos="0.00" via=":x3y5_1_0" tl="x3y5" linkIndex="3" dir="s" state="O"/>
    <connection from="ns3.4" to="ns3.5" fromLane="1" toLane="1" contPos="0.00" via=":x3y5_1_1" tl="x3y5" linkIndex="4" dir="s" state="O"/>
    <connection from="ns4.0" to="ns4.1" fromLane="0" toLane="0" contPos="0.00" via=":x4y5_0_0" tl="x4y5" linkIndex="3" dir="s" state="o"/>
    <connection from="ns4.0" to="ns4.1" fromLane="1" toLane="1" contPos="0.00" via=":x4y5_0_1" tl="x4y5" linkIndex="4" dir="s" state="o"/>
    <connection from="ns4.0" to="ew5.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y5_2_0" tl="x4y5" linkIndex="5" dir="l" state="o"/>
    <connection from="ns4.1" to="ew4.2" fromLane="0" toLane="0" contPos="0.00" via=":x4y4_0_0" tl="x4y4" linkIndex="5" dir="r" state="O"/>
    <connection from="ns4.1" to="ns4.2" fromLane="0" toLane="0" contPos="0.00" via=":x4y4_1_0" tl="x4y4" linkIndex="3" dir="s" state="O"/>
    <connection from="ns4.1" to="ns4.2" fromLane="1" toLane="1" contPos="0.00" via=":x4y4_1_1" tl="x4y4" linkIndex="4" dir="s" state="O"/>
    <connection from="ns4.2" to="ns4.3" fromLane="0" toLane="0" contPos="0.00" via=":x4y3_0_0" tl="x4y3" linkIndex="3" dir="s" state="o"/>
    <connection from="ns4.2" to="ns4.3" fromLane="1" toLane="1" contPos="0.00" via=":x4y3_0_1" tl="x4y3" linkIndex="4" dir="s" state="o"/>
    <connection from="ns4.2" to="ew3.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y3_2_0" tl="x4y3" linkIndex="5" dir="l" state="o"/>
    <connection from="ns4.3" to="ew2.2" fromLane="0" toLane="0" contPos="0.00" via=":x4y2_0_0" tl="x4y2" linkIndex="5" dir="r" state="O"/>
    <connection from="ns4.3" to="ns4.4" fromLane="0" toLane="0" contPos="0.00" via=":x4y2_1_0" tl="x4y2" linkIndex="3" dir="s" state="O"/>
    <connection from="ns4.3" to="ns4.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y2_1_1" tl="x4y2" linkIndex="4" dir="s" state="O"/>
    <connection from="ns4.4" to="ns4.5" fromLane="0" toLane="0" contPos="0.00" via=":x4y1_0_0" tl="x4y1" linkIndex="3" dir="s" state="o"/>
    <connection from="ns4.4" to="ns4.5" fromLane="1" toLane="1" contPos="0.00" via=":x4y1_0_1" tl="x4y1" linkIndex="4" dir="s" state="o"/>
    <connection from="ns4.4" to="ew1.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y1_2_0" tl="x4y1" linkIndex="5" dir="l" state="o"/>
    <connection from="ns5.0" to="ew1.5" fromLane="0" toLane="0" contPos="0.00" via=":x5y1_0_0" tl="x5y1" linkIndex="5" dir="r" state="O"/>
    <connection from="ns5.0" to="ns5.1" fromLane="0" toLane="0" contPos="0.00" via=":x5y1_1_0" tl="x5y1" linkIndex="3" dir="s" state="O"/>
    <connection from="ns5.0" to="ns5.1" fromLane="1" toLane="1" contPos="0.00" via=":x5y1_1_1" tl="x5y1" linkIndex="4" dir="s" state="O"/>
    <connection from="ns5.1" to="ns5.2" fromLane="0" toLane="0" contPos="0.00" via=":x5y2_3_0" tl="x5y2" linkIndex="3" dir="s" state="o"/>
    <connection from="ns5.1" to="ns5.2" fromLane="1" toLane="1" contPos="0.00" via=":x5y2_3_1" tl="x5y2" linkIndex="4" dir="s" state="o"/>
    <connection from="ns5.1" to="ew2.1" fromLane="1" toLane="1" contPos="0.00" via=":x5y2_5_0" tl="x5y2" linkIndex="5" dir="l" state="o"/>
    <connection from="ns5.2" to="ew3.5" fromLane="0" toLane="0" contPos="0.00" via=":x5y3_0_0" tl="x5y3" linkIndex="5" dir="r" state="O"/>
    <connection from="ns5.2" to="ns5.3" fromLane="0" toLane="0" contPos="0.00" via=":x5y3_1_0" tl="x5y3" linkIndex="3" dir="s" state="O"/>
    <connection from="ns5.2" to="ns5.3" fromLane="1" toLane="1" contPos="0.00" via=":x5y3_1_1" tl="x5y3" linkIndex="4" dir="s" state="O"/>
    <connection from="ns5.3" to="ns5.4" fromLane="0" toLane="0" contPos="0.00" via=":x5y4_3_0" tl="x5y4" linkIndex="3" dir="s" state="o"/>
    <connection from="ns5.3" to="ns5.4" fromLane="1" toLane="1" contPos="0.00" via=":x5y4_3_1" tl="x5y4" linkIndex="4" dir="s" state="o"/>
    <connection from="ns5.3" to="ew4.1" fromLane="1" toLane="1" contPos="0.00" via=":x5y4_5_0" tl="x5y4" linkIndex="5" dir="l" state="o"/>
    <connection from="ns5.4" to="ew5.5" fromLane="0" toLane="0" contPos="0.00" via=":x5y5_0_0" tl="x5y5" linkIndex="5" dir="r" state="O"/>
    <connection from="ns5.4" to="ns5.5" fromLane="0" toLane="0" contPos="0.00" via=":x5y5_1_0" tl="x5y5" linkIndex="3" dir="s" state="O"/>
    <connection from="ns5.4" to="ns5.5" fromLane="1" toLane="1" contPos="0.00" via=":x5y5_1_1" tl="x5y5" linkIndex="4" dir="s" state="O"/>

    <connection from=":x1y1_0" to="ew1.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x1y1_1" to="ns1.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_1" to="ns1.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y1_3" to="ew1.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_3" to="ew1.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y1_5" to="ns1.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x1y2_0" to="ns1.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x1y2_1" to="ew2.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y2_1" to="ew2.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y2_3" to="ns1.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y2_3" to="ns1.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y2_5" to="ew2.5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x1y3_0" to="ew3.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x1y3_1" to="ns1.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y3_1" to="ns1.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y3_3" to="ew3.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y3_3" to="ew3.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y3_5" to="ns1.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x1y4_0" to="ns1.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x1y4_1" to="ew4.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y4_1" to="ew4.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y4_3" to="ns1.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y4_3" to="ns1.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y4_5" to="ew4.5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x1y5_0" to="ew5.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x1y5_1" to="ns1.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y5_1" to="ns1.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y5_3" to="ew5.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y5_3" to="ew5.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x1y5_5" to="ns1.5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x2y1_0" to="ns2.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y1_0" to="ns2.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x2y1_2" to="ew1.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x2y1_3" to="ns2.5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x2y1_4" to="ew1.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y1_4" to="ew1.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x2y2_0" to="ew2.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x2y2_1" to="ns2.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y2_1" to="ns2.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x2y2_3" to="ew2.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y2_3" to="ew2.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x2y2_5" to="ns2.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x2y3_0" to="ns2.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y3_0" to="ns2.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x2y3_2" to="ew3.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x2y3_3" to="ns2.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x2y3_4" to="ew3.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y3_4" to="ew3.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x2y4_0" to="ew4.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x2y4_1" to="ns2.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y4_1" to="ns2.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x2y4_3" to="ew4.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y4_3" to="ew4.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x2y4_5" to="ns2.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x2y5_0" to="ns2.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y5_0" to="ns2.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x2y5_2" to="ew5.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x2y5_3" to="ns2.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x2y5_4" to="ew5.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y5_4" to="ew5.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x3y1_0" to="ew1.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x3y1_1" to="ns3.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y1_1" to="ns3.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x3y1_3" to="ew1.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y1_3" to="ew1.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x3y1_5" to="ns3.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x3y2_0" to="ns3.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x3y2_1" to="ew2.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y2_1" to="ew2.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x3y2_3" to="ns3.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y2_3" to="ns3.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x3y2_5" to="ew2.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x3y3_0" to="ew3.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x3y3_1" to="ns3.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y3_1" to="ns3.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x3y3_3" to="ew3.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y3_3" to="ew3.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x3y3_5" to="ns3.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x3y4_0" to="ns3.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x3y4_1" to="ew4.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y4_1" to="ew4.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x3y4_3" to="ns3.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y4_3" to="ns3.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x3y4_5" to="ew4.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x3y5_0" to="ew5.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x3y5_1" to="ns3.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y5_1" to="ns3.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x3y5_3" to="ew5.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y5_3" to="ew5.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x3y5_5" to="ns3.5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x4y1_0" to="ns4.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y1_0" to="ns4.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y1_2" to="ew1.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x4y1_3" to="ns4.5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x4y1_4" to="ew1.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y1_4" to="ew1.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y2_0" to="ew2.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x4y2_1" to="ns4.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y2_1" to="ns4.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y2_3" to="ew2.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y2_3" to="ew2.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y2_5" to="ns4.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x4y3_0" to="ns4.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y3_0" to="ns4.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y3_2" to="ew3.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x4y3_3" to="ns4.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x4y3_4" to="ew3.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y3_4" to="ew3.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y4_0" to="ew4.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x4y4_1" to="ns4.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y4_1" to="ns4.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y4_3" to="ew4.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y4_3" to="ew4.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y4_5" to="ns4.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x4y5_0" to="ns4.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y5_0" to="ns4.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x4y5_2" to="ew5.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x4y5_3" to="ns4.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x4y5_4" to="ew5.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y5_4" to="ew5.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x5y1_0" to="ew1.5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x5y1_1" to="ns5.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y1_1" to="ns5.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x5y1_3" to="ew1.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y1_3" to="ew1.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x5y1_5" to="ns5.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x5y2_0" to="ns5.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x5y2_1" to="ew2.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y2_1" to="ew2.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x5y2_3" to="ns5.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y2_3" to="ns5.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x5y2_5" to="ew2.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x5y3_0" to="ew3.5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x5y3_1" to="ns5.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y3_1" to="ns5.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x5y3_3" to="ew3.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y3_3" to="ew3.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x5y3_5" to="ns5.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x5y4_0" to="ns5.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x5y4_1" to="ew4.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y4_1" to="ew4.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x5y4_3" to="ns5.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y4_3" to="ns5.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x5y4_5" to="ew4.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":x5y5_0" to="ew5.5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":x5y5_1" to="ns5.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y5_1" to="ns5.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x5y5_3" to="ew5.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y5_3" to="ew5.5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":x5y5_5" to="ns5.5" fromLane="0" toLane="1" dir="l" state="M"/>

</net>
