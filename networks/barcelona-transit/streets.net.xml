<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,798.00,798.00" origBoundary="0.00,0.00,798.00,798.00" projParameter="!"/>

    <edge id=":x0y1_w0" function="walkingarea">
        <lane id=":x0y1_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.40" width="3.00" shape="0.00,129.80 0.00,126.80 0.00,139.20 0.00,136.20"/>
    </edge>
    <edge id=":x0y2_w0" function="walkingarea">
        <lane id=":x0y2_w0_0" index="0" allow="pedestrian" speed="2.78" length="11.00" width="3.00" shape="0.00,262.00 0.00,259.00 0.00,273.00 0.00,270.00"/>
    </edge>
    <edge id=":x0y3_w0" function="walkingarea">
        <lane id=":x0y3_w0_0" index="0" allow="pedestrian" speed="2.78" length="11.00" width="3.00" shape="0.00,395.00 0.00,392.00 0.00,406.00 0.00,403.00"/>
    </edge>
    <edge id=":x0y4_w0" function="walkingarea">
        <lane id=":x0y4_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.40" width="3.00" shape="0.00,528.80 0.00,525.80 0.00,538.20 0.00,535.20"/>
    </edge>
    <edge id=":x0y5_w0" function="walkingarea">
        <lane id=":x0y5_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.40" width="3.00" shape="0.00,661.80 0.00,658.80 0.00,671.20 0.00,668.20"/>
    </edge>
    <edge id=":x1y0_w0" function="walkingarea">
        <lane id=":x1y0_w0_0" index="0" allow="pedestrian" speed="2.78" length="11.00" width="3.00" shape="137.00,0.00 140.00,0.00 126.00,0.00 129.00,0.00"/>
    </edge>
    <edge id=":x1y1_0" function="internal">
        <lane id=":x1y1_0_0" index="0" allow="bicycle" speed="13.89" length="23.20" width="1.60" shape="136.20,121.40 136.20,144.60"/>
    </edge>
    <edge id=":x1y1_1" function="internal">
        <lane id=":x1y1_1_0" index="0" disallow="pedestrian bicycle" speed="8.81" length="17.44" width="3.20" shape="133.80,121.40 134.53,125.77 136.70,128.90 140.33,130.77 145.40,131.40"/>
    </edge>
    <edge id=":x1y1_2" function="internal">
        <lane id=":x1y1_2_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="133.80,121.40 133.80,144.60"/>
        <lane id=":x1y1_2_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="130.60,121.40 130.60,144.60"/>
    </edge>
    <edge id=":x1y1_4" function="internal">
        <lane id=":x1y1_4_0" index="0" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="120.60,131.40 145.40,131.40"/>
        <lane id=":x1y1_4_1" index="1" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="120.60,134.60 145.40,134.60"/>
    </edge>
    <edge id=":x1y1_6" function="internal">
        <lane id=":x1y1_6_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="120.60,134.60 124.97,135.22 128.10,137.10 129.97,140.22 130.60,144.60"/>
    </edge>
    <edge id=":x1y1_c0" function="crossing" crossingEdges="ns1.0">
        <lane id=":x1y1_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="129.00,122.90 137.00,122.90" outlineShape="128.90,121.40 137.10,121.40 137.00,124.40 129.00,124.40"/>
    </edge>
    <edge id=":x1y1_c1" function="crossing" crossingEdges="ew1.0">
        <lane id=":x1y1_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="122.10,136.20 122.10,129.80" outlineShape="120.60,136.30 120.60,129.70 123.60,129.80 123.60,136.20"/>
    </edge>
    <edge id=":x1y1_w0" function="walkingarea">
        <lane id=":x1y1_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="123.60,136.20 120.60,136.20 120.60,139.20 126.00,144.60 129.00,144.60"/>
    </edge>
    <edge id=":x1y1_w1" function="walkingarea">
        <lane id=":x1y1_w1_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="137.00,144.60 140.00,144.60 145.40,139.20 145.40,136.20"/>
    </edge>
    <edge id=":x1y1_w2" function="walkingarea">
        <lane id=":x1y1_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="145.40,129.80 145.40,126.80 140.00,121.40 137.00,121.40 137.00,124.40"/>
    </edge>
    <edge id=":x1y1_w3" function="walkingarea">
        <lane id=":x1y1_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="129.00,124.40 129.00,121.40 126.00,121.40 120.60,126.80 120.60,129.80 123.60,129.80"/>
    </edge>
    <edge id=":x1y2_0" function="internal">
        <lane id=":x1y2_0_0" index="0" allow="bicycle" speed="13.89" length="24.80" width="1.60" shape="145.40,269.20 120.60,269.20"/>
    </edge>
    <edge id=":x1y2_1" function="internal">
        <lane id=":x1y2_1_0" index="0" disallow="pedestrian bicycle" speed="9.11" length="18.71" width="3.20" shape="145.40,266.80 140.33,267.53 136.70,269.70 134.53,273.32 133.80,278.40"/>
    </edge>
    <edge id=":x1y2_2" function="internal">
        <lane id=":x1y2_2_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="145.40,266.80 120.60,266.80"/>
        <lane id=":x1y2_2_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="145.40,263.60 120.60,263.60"/>
    </edge>
    <edge id=":x1y2_4" function="internal">
        <lane id=":x1y2_4_0" index="0" allow="bicycle" speed="13.89" length="24.80" width="1.60" shape="136.20,253.60 136.20,278.40"/>
        <lane id=":x1y2_4_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="133.80,253.60 133.80,278.40"/>
        <lane id=":x1y2_4_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="130.60,253.60 130.60,278.40"/>
    </edge>
    <edge id=":x1y2_7" function="internal">
        <lane id=":x1y2_7_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="130.60,253.60 129.97,257.98 128.10,261.10 124.97,262.98 120.60,263.60"/>
    </edge>
    <edge id=":x1y2_c0" function="crossing" crossingEdges="ew2.4">
        <lane id=":x1y2_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="143.90,262.00 143.90,270.00" outlineShape="145.40,262.00 145.40,270.00 142.40,270.00 142.40,262.00"/>
    </edge>
    <edge id=":x1y2_c1" function="crossing" crossingEdges="ns1.1">
        <lane id=":x1y2_c1_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="129.00,255.10 137.00,255.10" outlineShape="128.90,253.60 137.10,253.60 137.00,256.60 129.00,256.60"/>
    </edge>
    <edge id=":x1y2_w0" function="walkingarea">
        <lane id=":x1y2_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="120.60,270.00 120.60,273.00 126.00,278.40 129.00,278.40"/>
    </edge>
    <edge id=":x1y2_w1" function="walkingarea">
        <lane id=":x1y2_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="137.00,278.40 140.00,278.40 145.40,273.00 145.40,270.00 142.40,270.00"/>
    </edge>
    <edge id=":x1y2_w2" function="walkingarea">
        <lane id=":x1y2_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="142.40,262.00 145.40,262.00 145.40,259.00 140.00,253.60 137.00,253.60 137.00,256.60"/>
    </edge>
    <edge id=":x1y2_w3" function="walkingarea">
        <lane id=":x1y2_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="129.00,256.60 129.00,253.60 126.00,253.60 120.60,259.00 120.60,262.00"/>
    </edge>
    <edge id=":x1y3_0" function="internal">
        <lane id=":x1y3_0_0" index="0" allow="bicycle" speed="13.89" length="24.80" width="1.60" shape="136.20,386.60 136.20,411.40"/>
    </edge>
    <edge id=":x1y3_1" function="internal">
        <lane id=":x1y3_1_0" index="0" disallow="pedestrian bicycle" speed="9.11" length="18.71" width="3.20" shape="133.80,386.60 134.53,391.68 136.70,395.30 140.33,397.47 145.40,398.20"/>
    </edge>
    <edge id=":x1y3_2" function="internal">
        <lane id=":x1y3_2_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="133.80,386.60 133.80,411.40"/>
        <lane id=":x1y3_2_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="130.60,386.60 130.60,411.40"/>
    </edge>
    <edge id=":x1y3_4" function="internal">
        <lane id=":x1y3_4_0" index="0" allow="bicycle" speed="13.89" length="24.80" width="1.60" shape="120.60,395.80 145.40,395.80"/>
        <lane id=":x1y3_4_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="120.60,398.20 145.40,398.20"/>
        <lane id=":x1y3_4_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="120.60,401.40 145.40,401.40"/>
    </edge>
    <edge id=":x1y3_7" function="internal">
        <lane id=":x1y3_7_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="120.60,401.40 124.97,402.02 128.10,403.90 129.97,407.02 130.60,411.40"/>
    </edge>
    <edge id=":x1y3_c0" function="crossing" crossingEdges="ns1.2">
        <lane id=":x1y3_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="129.00,388.10 137.00,388.10" outlineShape="128.90,386.60 137.10,386.60 137.00,389.60 129.00,389.60"/>
    </edge>
    <edge id=":x1y3_c1" function="crossing" crossingEdges="ew3.0">
        <lane id=":x1y3_c1_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="122.10,403.00 122.10,395.00" outlineShape="120.60,403.00 120.60,395.00 123.60,395.00 123.60,403.00"/>
    </edge>
    <edge id=":x1y3_w0" function="walkingarea">
        <lane id=":x1y3_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="123.60,403.00 120.60,403.00 120.60,406.00 126.00,411.40 129.00,411.40"/>
    </edge>
    <edge id=":x1y3_w1" function="walkingarea">
        <lane id=":x1y3_w1_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="137.00,411.40 140.00,411.40 145.40,406.00 145.40,403.00"/>
    </edge>
    <edge id=":x1y3_w2" function="walkingarea">
        <lane id=":x1y3_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="145.40,395.00 145.40,392.00 140.00,386.60 137.00,386.60 137.00,389.60"/>
    </edge>
    <edge id=":x1y3_w3" function="walkingarea">
        <lane id=":x1y3_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="129.00,389.60 129.00,386.60 126.00,386.60 120.60,392.00 120.60,395.00 123.60,395.00"/>
    </edge>
    <edge id=":x1y4_0" function="internal">
        <lane id=":x1y4_0_0" index="0" disallow="pedestrian bicycle" speed="8.81" length="17.44" width="3.20" shape="145.40,533.60 140.33,534.22 136.70,536.10 134.53,539.22 133.80,543.60"/>
    </edge>
    <edge id=":x1y4_1" function="internal">
        <lane id=":x1y4_1_0" index="0" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="145.40,533.60 120.60,533.60"/>
        <lane id=":x1y4_1_1" index="1" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="145.40,530.40 120.60,530.40"/>
    </edge>
    <edge id=":x1y4_3" function="internal">
        <lane id=":x1y4_3_0" index="0" allow="bicycle" speed="13.89" length="23.20" width="1.60" shape="136.20,520.40 136.20,543.60"/>
        <lane id=":x1y4_3_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="133.80,520.40 133.80,543.60"/>
        <lane id=":x1y4_3_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="130.60,520.40 130.60,543.60"/>
    </edge>
    <edge id=":x1y4_6" function="internal">
        <lane id=":x1y4_6_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="130.60,520.40 129.97,524.77 128.10,527.90 124.97,529.77 120.60,530.40"/>
    </edge>
    <edge id=":x1y4_c0" function="crossing" crossingEdges="ew4.4">
        <lane id=":x1y4_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="143.90,528.80 143.90,535.20" outlineShape="145.40,528.80 145.40,535.20 142.40,535.20 142.40,528.80"/>
    </edge>
    <edge id=":x1y4_c1" function="crossing" crossingEdges="ns1.3">
        <lane id=":x1y4_c1_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="129.00,521.90 137.00,521.90" outlineShape="128.90,520.40 137.10,520.40 137.00,523.40 129.00,523.40"/>
    </edge>
    <edge id=":x1y4_w0" function="walkingarea">
        <lane id=":x1y4_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="120.60,535.20 120.60,538.20 126.00,543.60 129.00,543.60"/>
    </edge>
    <edge id=":x1y4_w1" function="walkingarea">
        <lane id=":x1y4_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="137.00,543.60 140.00,543.60 145.40,538.20 145.40,535.20 142.40,535.20"/>
    </edge>
    <edge id=":x1y4_w2" function="walkingarea">
        <lane id=":x1y4_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="142.40,528.80 145.40,528.80 145.40,525.80 140.00,520.40 137.00,520.40 137.00,523.40"/>
    </edge>
    <edge id=":x1y4_w3" function="walkingarea">
        <lane id=":x1y4_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="129.00,523.40 129.00,520.40 126.00,520.40 120.60,525.80 120.60,528.80"/>
    </edge>
    <edge id=":x1y5_0" function="internal">
        <lane id=":x1y5_0_0" index="0" allow="bicycle" speed="13.89" length="23.20" width="1.60" shape="136.20,653.40 136.20,676.60"/>
    </edge>
    <edge id=":x1y5_1" function="internal">
        <lane id=":x1y5_1_0" index="0" disallow="pedestrian bicycle" speed="8.81" length="17.44" width="3.20" shape="133.80,653.40 134.53,657.77 136.70,660.90 140.33,662.78 145.40,663.40"/>
    </edge>
    <edge id=":x1y5_2" function="internal">
        <lane id=":x1y5_2_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="133.80,653.40 133.80,676.60"/>
        <lane id=":x1y5_2_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="130.60,653.40 130.60,676.60"/>
    </edge>
    <edge id=":x1y5_4" function="internal">
        <lane id=":x1y5_4_0" index="0" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="120.60,663.40 145.40,663.40"/>
        <lane id=":x1y5_4_1" index="1" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="120.60,666.60 145.40,666.60"/>
    </edge>
    <edge id=":x1y5_6" function="internal">
        <lane id=":x1y5_6_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="120.60,666.60 124.97,667.23 128.10,669.10 129.97,672.23 130.60,676.60"/>
    </edge>
    <edge id=":x1y5_c0" function="crossing" crossingEdges="ns1.4">
        <lane id=":x1y5_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="129.00,654.90 137.00,654.90" outlineShape="128.90,653.40 137.10,653.40 137.00,656.40 129.00,656.40"/>
    </edge>
    <edge id=":x1y5_c1" function="crossing" crossingEdges="ew5.0">
        <lane id=":x1y5_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="122.10,668.20 122.10,661.80" outlineShape="120.60,668.20 120.60,661.80 123.60,661.80 123.60,668.20"/>
    </edge>
    <edge id=":x1y5_w0" function="walkingarea">
        <lane id=":x1y5_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="123.60,668.20 120.60,668.20 120.60,671.20 126.00,676.60 129.00,676.60"/>
    </edge>
    <edge id=":x1y5_w1" function="walkingarea">
        <lane id=":x1y5_w1_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="137.00,676.60 140.00,676.60 145.40,671.20 145.40,668.20"/>
    </edge>
    <edge id=":x1y5_w2" function="walkingarea">
        <lane id=":x1y5_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="145.40,661.80 145.40,658.80 140.00,653.40 137.00,653.40 137.00,656.40"/>
    </edge>
    <edge id=":x1y5_w3" function="walkingarea">
        <lane id=":x1y5_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="129.00,656.40 129.00,653.40 126.00,653.40 120.60,658.80 120.60,661.80 123.60,661.80"/>
    </edge>
    <edge id=":x1y6_w0" function="walkingarea">
        <lane id=":x1y6_w0_0" index="0" allow="pedestrian" speed="2.78" length="11.00" width="3.00" shape="129.00,798.00 126.00,798.00 140.00,798.00 137.00,798.00"/>
    </edge>
    <edge id=":x2y0_w0" function="walkingarea">
        <lane id=":x2y0_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.40" width="3.00" shape="269.20,0.00 272.20,0.00 259.80,0.00 262.80,0.00"/>
    </edge>
    <edge id=":x2y1_0" function="internal">
        <lane id=":x2y1_0_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="264.40,146.20 264.40,119.80"/>
        <lane id=":x2y1_0_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="267.60,146.20 267.60,119.80"/>
    </edge>
    <edge id=":x2y1_2" function="internal">
        <lane id=":x2y1_2_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="267.60,146.20 268.32,141.12 270.50,137.50 274.12,135.32 279.20,134.60"/>
    </edge>
    <edge id=":x2y1_3" function="internal">
        <lane id=":x2y1_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="252.80,131.40 257.88,130.67 261.50,128.50 263.67,124.87 264.40,119.80"/>
    </edge>
    <edge id=":x2y1_4" function="internal">
        <lane id=":x2y1_4_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="252.80,131.40 279.20,131.40"/>
        <lane id=":x2y1_4_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="252.80,134.60 279.20,134.60"/>
    </edge>
    <edge id=":x2y1_c0" function="crossing" crossingEdges="ns2.4">
        <lane id=":x2y1_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="269.20,144.70 262.80,144.70" outlineShape="269.20,146.20 262.80,146.20 262.80,143.20 269.20,143.20"/>
    </edge>
    <edge id=":x2y1_c1" function="crossing" crossingEdges="ew1.1">
        <lane id=":x2y1_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="254.30,136.20 254.30,129.80" outlineShape="252.80,136.30 252.80,129.70 255.80,129.80 255.80,136.20"/>
    </edge>
    <edge id=":x2y1_w0" function="walkingarea">
        <lane id=":x2y1_w0_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="255.80,136.20 252.80,136.20 252.80,139.20 259.80,146.20 262.80,146.20 262.80,143.20"/>
    </edge>
    <edge id=":x2y1_w1" function="walkingarea">
        <lane id=":x2y1_w1_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="269.20,143.20 269.20,146.20 272.20,146.20 279.20,139.20 279.20,136.20"/>
    </edge>
    <edge id=":x2y1_w2" function="walkingarea">
        <lane id=":x2y1_w2_0" index="0" allow="pedestrian" speed="2.78" length="12.02" width="3.00" shape="279.20,129.80 279.20,126.80 272.20,119.80 269.20,119.80"/>
    </edge>
    <edge id=":x2y1_w3" function="walkingarea">
        <lane id=":x2y1_w3_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="262.80,119.80 259.80,119.80 252.80,126.80 252.80,129.80 255.80,129.80"/>
    </edge>
    <edge id=":x2y2_0" function="internal">
        <lane id=":x2y2_0_0" index="0" disallow="pedestrian bicycle" speed="8.81" length="17.44" width="3.20" shape="264.40,278.40 263.77,273.32 261.90,269.70 258.77,267.53 254.40,266.80"/>
    </edge>
    <edge id=":x2y2_1" function="internal">
        <lane id=":x2y2_1_0" index="0" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="264.40,278.40 264.40,253.60"/>
        <lane id=":x2y2_1_1" index="1" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="267.60,278.40 267.60,253.60"/>
    </edge>
    <edge id=":x2y2_3" function="internal">
        <lane id=":x2y2_3_0" index="0" allow="bicycle" speed="13.89" length="23.20" width="1.60" shape="277.60,269.20 254.40,269.20"/>
        <lane id=":x2y2_3_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="277.60,266.80 254.40,266.80"/>
        <lane id=":x2y2_3_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="277.60,263.60 254.40,263.60"/>
    </edge>
    <edge id=":x2y2_6" function="internal">
        <lane id=":x2y2_6_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="277.60,263.60 273.23,262.98 270.10,261.10 268.22,257.98 267.60,253.60"/>
    </edge>
    <edge id=":x2y2_c0" function="crossing" crossingEdges="ns2.3">
        <lane id=":x2y2_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="269.20,276.90 262.80,276.90" outlineShape="269.20,278.40 262.80,278.40 262.80,275.40 269.20,275.40"/>
    </edge>
    <edge id=":x2y2_c1" function="crossing" crossingEdges="ew2.3">
        <lane id=":x2y2_c1_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="276.10,262.00 276.10,270.00" outlineShape="277.60,262.00 277.60,270.00 274.60,270.00 274.60,262.00"/>
    </edge>
    <edge id=":x2y2_w0" function="walkingarea">
        <lane id=":x2y2_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="254.40,270.00 254.40,273.00 259.80,278.40 262.80,278.40 262.80,275.40"/>
    </edge>
    <edge id=":x2y2_w1" function="walkingarea">
        <lane id=":x2y2_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="269.20,275.40 269.20,278.40 272.20,278.40 277.60,273.00 277.60,270.00 274.60,270.00"/>
    </edge>
    <edge id=":x2y2_w2" function="walkingarea">
        <lane id=":x2y2_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="274.60,262.00 277.60,262.00 277.60,259.00 272.20,253.60 269.20,253.60"/>
    </edge>
    <edge id=":x2y2_w3" function="walkingarea">
        <lane id=":x2y2_w3_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="262.80,253.60 259.80,253.60 254.40,259.00 254.40,262.00"/>
    </edge>
    <edge id=":x2y3_0" function="internal">
        <lane id=":x2y3_0_0" index="0" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="264.40,411.40 264.40,386.60"/>
        <lane id=":x2y3_0_1" index="1" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="267.60,411.40 267.60,386.60"/>
    </edge>
    <edge id=":x2y3_2" function="internal">
        <lane id=":x2y3_2_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="267.60,411.40 268.22,407.02 270.10,403.90 273.22,402.02 277.60,401.40"/>
    </edge>
    <edge id=":x2y3_3" function="internal">
        <lane id=":x2y3_3_0" index="0" allow="bicycle" speed="13.89" length="23.20" width="1.60" shape="254.40,395.80 277.60,395.80"/>
    </edge>
    <edge id=":x2y3_4" function="internal">
        <lane id=":x2y3_4_0" index="0" disallow="pedestrian bicycle" speed="8.81" length="17.44" width="3.20" shape="254.40,398.20 258.77,397.48 261.90,395.30 263.77,391.67 264.40,386.60"/>
    </edge>
    <edge id=":x2y3_5" function="internal">
        <lane id=":x2y3_5_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="254.40,398.20 277.60,398.20"/>
        <lane id=":x2y3_5_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="254.40,401.40 277.60,401.40"/>
    </edge>
    <edge id=":x2y3_c0" function="crossing" crossingEdges="ns2.2">
        <lane id=":x2y3_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="269.20,409.90 262.80,409.90" outlineShape="269.20,411.40 262.80,411.40 262.80,408.40 269.20,408.40"/>
    </edge>
    <edge id=":x2y3_c1" function="crossing" crossingEdges="ew3.1">
        <lane id=":x2y3_c1_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="255.90,403.00 255.90,395.00" outlineShape="254.40,403.00 254.40,395.00 257.40,395.00 257.40,403.00"/>
    </edge>
    <edge id=":x2y3_w0" function="walkingarea">
        <lane id=":x2y3_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="257.40,403.00 254.40,403.00 254.40,406.00 259.80,411.40 262.80,411.40 262.80,408.40"/>
    </edge>
    <edge id=":x2y3_w1" function="walkingarea">
        <lane id=":x2y3_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="269.20,408.40 269.20,411.40 272.20,411.40 277.60,406.00 277.60,403.00"/>
    </edge>
    <edge id=":x2y3_w2" function="walkingarea">
        <lane id=":x2y3_w2_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="277.60,395.00 277.60,392.00 272.20,386.60 269.20,386.60"/>
    </edge>
    <edge id=":x2y3_w3" function="walkingarea">
        <lane id=":x2y3_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="262.80,386.60 259.80,386.60 254.40,392.00 254.40,395.00 257.40,395.00"/>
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
    <edge id=":x2y4_c0" function="crossing" crossingEdges="ns2.1">
        <lane id=":x2y4_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="269.20,543.70 262.80,543.70" outlineShape="269.20,545.20 262.80,545.20 262.80,542.20 269.20,542.20"/>
    </edge>
    <edge id=":x2y4_c1" function="crossing" crossingEdges="ew4.3">
        <lane id=":x2y4_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="277.70,528.80 277.70,535.20" outlineShape="279.20,528.80 279.20,535.20 276.20,535.20 276.20,528.80"/>
    </edge>
    <edge id=":x2y4_w0" function="walkingarea">
        <lane id=":x2y4_w0_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="252.80,535.20 252.80,538.20 259.80,545.20 262.80,545.20 262.80,542.20"/>
    </edge>
    <edge id=":x2y4_w1" function="walkingarea">
        <lane id=":x2y4_w1_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="269.20,542.20 269.20,545.20 272.20,545.20 279.20,538.20 279.20,535.20 276.20,535.20"/>
    </edge>
    <edge id=":x2y4_w2" function="walkingarea">
        <lane id=":x2y4_w2_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="276.20,528.80 279.20,528.80 279.20,525.80 272.20,518.80 269.20,518.80"/>
    </edge>
    <edge id=":x2y4_w3" function="walkingarea">
        <lane id=":x2y4_w3_0" index="0" allow="pedestrian" speed="2.78" length="12.02" width="3.00" shape="262.80,518.80 259.80,518.80 252.80,525.80 252.80,528.80"/>
    </edge>
    <edge id=":x2y5_0" function="internal">
        <lane id=":x2y5_0_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="264.40,678.20 264.40,651.80"/>
        <lane id=":x2y5_0_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="267.60,678.20 267.60,651.80"/>
    </edge>
    <edge id=":x2y5_2" function="internal">
        <lane id=":x2y5_2_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="267.60,678.20 268.32,673.13 270.50,669.50 274.12,667.33 279.20,666.60"/>
    </edge>
    <edge id=":x2y5_3" function="internal">
        <lane id=":x2y5_3_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="252.80,663.40 257.88,662.67 261.50,660.50 263.67,656.88 264.40,651.80"/>
    </edge>
    <edge id=":x2y5_4" function="internal">
        <lane id=":x2y5_4_0" index="0" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="252.80,663.40 279.20,663.40"/>
        <lane id=":x2y5_4_1" index="1" disallow="pedestrian" speed="13.89" length="26.40" width="3.20" shape="252.80,666.60 279.20,666.60"/>
    </edge>
    <edge id=":x2y5_c0" function="crossing" crossingEdges="ns2.0">
        <lane id=":x2y5_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="269.20,676.70 262.80,676.70" outlineShape="269.20,678.20 262.80,678.20 262.80,675.20 269.20,675.20"/>
    </edge>
    <edge id=":x2y5_c1" function="crossing" crossingEdges="ew5.1">
        <lane id=":x2y5_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="254.30,668.20 254.30,661.80" outlineShape="252.80,668.20 252.80,661.80 255.80,661.80 255.80,668.20"/>
    </edge>
    <edge id=":x2y5_w0" function="walkingarea">
        <lane id=":x2y5_w0_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="255.80,668.20 252.80,668.20 252.80,671.20 259.80,678.20 262.80,678.20 262.80,675.20"/>
    </edge>
    <edge id=":x2y5_w1" function="walkingarea">
        <lane id=":x2y5_w1_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="269.20,675.20 269.20,678.20 272.20,678.20 279.20,671.20 279.20,668.20"/>
    </edge>
    <edge id=":x2y5_w2" function="walkingarea">
        <lane id=":x2y5_w2_0" index="0" allow="pedestrian" speed="2.78" length="12.02" width="3.00" shape="279.20,661.80 279.20,658.80 272.20,651.80 269.20,651.80"/>
    </edge>
    <edge id=":x2y5_w3" function="walkingarea">
        <lane id=":x2y5_w3_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="262.80,651.80 259.80,651.80 252.80,658.80 252.80,661.80 255.80,661.80"/>
    </edge>
    <edge id=":x2y6_w0" function="walkingarea">
        <lane id=":x2y6_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.40" width="3.00" shape="262.80,798.00 259.80,798.00 272.20,798.00 269.20,798.00"/>
    </edge>
    <edge id=":x3y0_w0" function="walkingarea">
        <lane id=":x3y0_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.40" width="3.00" shape="402.20,0.00 405.20,0.00 392.80,0.00 395.80,0.00"/>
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
    <edge id=":x3y1_c0" function="crossing" crossingEdges="ns3.0">
        <lane id=":x3y1_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="395.80,121.30 402.20,121.30" outlineShape="395.80,119.80 402.20,119.80 402.20,122.80 395.80,122.80"/>
    </edge>
    <edge id=":x3y1_c1" function="crossing" crossingEdges="ew1.2">
        <lane id=":x3y1_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="387.30,136.20 387.30,129.80" outlineShape="385.80,136.30 385.80,129.70 388.80,129.80 388.80,136.20"/>
    </edge>
    <edge id=":x3y1_w0" function="walkingarea">
        <lane id=":x3y1_w0_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="388.80,136.20 385.80,136.20 385.80,139.20 392.80,146.20 395.80,146.20"/>
    </edge>
    <edge id=":x3y1_w1" function="walkingarea">
        <lane id=":x3y1_w1_0" index="0" allow="pedestrian" speed="2.78" length="12.02" width="3.00" shape="402.20,146.20 405.20,146.20 412.20,139.20 412.20,136.20"/>
    </edge>
    <edge id=":x3y1_w2" function="walkingarea">
        <lane id=":x3y1_w2_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="412.20,129.80 412.20,126.80 405.20,119.80 402.20,119.80 402.20,122.80"/>
    </edge>
    <edge id=":x3y1_w3" function="walkingarea">
        <lane id=":x3y1_w3_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="395.80,122.80 395.80,119.80 392.80,119.80 385.80,126.80 385.80,129.80 388.80,129.80"/>
    </edge>
    <edge id=":x3y2_0" function="internal">
        <lane id=":x3y2_0_0" index="0" allow="bicycle" speed="13.89" length="23.20" width="1.60" shape="410.60,269.20 387.40,269.20"/>
    </edge>
    <edge id=":x3y2_1" function="internal">
        <lane id=":x3y2_1_0" index="0" disallow="pedestrian bicycle" speed="8.81" length="17.44" width="3.20" shape="410.60,266.80 406.23,267.53 403.10,269.70 401.23,273.32 400.60,278.40"/>
    </edge>
    <edge id=":x3y2_2" function="internal">
        <lane id=":x3y2_2_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="410.60,266.80 387.40,266.80"/>
        <lane id=":x3y2_2_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="410.60,263.60 387.40,263.60"/>
    </edge>
    <edge id=":x3y2_4" function="internal">
        <lane id=":x3y2_4_0" index="0" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="400.60,253.60 400.60,278.40"/>
        <lane id=":x3y2_4_1" index="1" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="397.40,253.60 397.40,278.40"/>
    </edge>
    <edge id=":x3y2_6" function="internal">
        <lane id=":x3y2_6_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="397.40,253.60 396.77,257.98 394.90,261.10 391.78,262.98 387.40,263.60"/>
    </edge>
    <edge id=":x3y2_c0" function="crossing" crossingEdges="ew2.2">
        <lane id=":x3y2_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="409.10,262.00 409.10,270.00" outlineShape="410.60,262.00 410.60,270.00 407.60,270.00 407.60,262.00"/>
    </edge>
    <edge id=":x3y2_c1" function="crossing" crossingEdges="ns3.1">
        <lane id=":x3y2_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="395.80,255.10 402.20,255.10" outlineShape="395.80,253.60 402.20,253.60 402.20,256.60 395.80,256.60"/>
    </edge>
    <edge id=":x3y2_w0" function="walkingarea">
        <lane id=":x3y2_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="387.40,270.00 387.40,273.00 392.80,278.40 395.80,278.40"/>
    </edge>
    <edge id=":x3y2_w1" function="walkingarea">
        <lane id=":x3y2_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="402.20,278.40 405.20,278.40 410.60,273.00 410.60,270.00 407.60,270.00"/>
    </edge>
    <edge id=":x3y2_w2" function="walkingarea">
        <lane id=":x3y2_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="407.60,262.00 410.60,262.00 410.60,259.00 405.20,253.60 402.20,253.60 402.20,256.60"/>
    </edge>
    <edge id=":x3y2_w3" function="walkingarea">
        <lane id=":x3y2_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="395.80,256.60 395.80,253.60 392.80,253.60 387.40,259.00 387.40,262.00"/>
    </edge>
    <edge id=":x3y3_0" function="internal">
        <lane id=":x3y3_0_0" index="0" disallow="pedestrian bicycle" speed="8.81" length="17.44" width="3.20" shape="400.60,386.60 401.23,391.68 403.10,395.30 406.23,397.47 410.60,398.20"/>
    </edge>
    <edge id=":x3y3_1" function="internal">
        <lane id=":x3y3_1_0" index="0" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="400.60,386.60 400.60,411.40"/>
        <lane id=":x3y3_1_1" index="1" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="397.40,386.60 397.40,411.40"/>
    </edge>
    <edge id=":x3y3_3" function="internal">
        <lane id=":x3y3_3_0" index="0" allow="bicycle" speed="13.89" length="23.20" width="1.60" shape="387.40,395.80 410.60,395.80"/>
        <lane id=":x3y3_3_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="387.40,398.20 410.60,398.20"/>
        <lane id=":x3y3_3_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="387.40,401.40 410.60,401.40"/>
    </edge>
    <edge id=":x3y3_6" function="internal">
        <lane id=":x3y3_6_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="387.40,401.40 391.77,402.02 394.90,403.90 396.78,407.02 397.40,411.40"/>
    </edge>
    <edge id=":x3y3_c0" function="crossing" crossingEdges="ns3.2">
        <lane id=":x3y3_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="395.80,388.10 402.20,388.10" outlineShape="395.80,386.60 402.20,386.60 402.20,389.60 395.80,389.60"/>
    </edge>
    <edge id=":x3y3_c1" function="crossing" crossingEdges="ew3.2">
        <lane id=":x3y3_c1_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="388.90,403.00 388.90,395.00" outlineShape="387.40,403.00 387.40,395.00 390.40,395.00 390.40,403.00"/>
    </edge>
    <edge id=":x3y3_w0" function="walkingarea">
        <lane id=":x3y3_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="390.40,403.00 387.40,403.00 387.40,406.00 392.80,411.40 395.80,411.40"/>
    </edge>
    <edge id=":x3y3_w1" function="walkingarea">
        <lane id=":x3y3_w1_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="402.20,411.40 405.20,411.40 410.60,406.00 410.60,403.00"/>
    </edge>
    <edge id=":x3y3_w2" function="walkingarea">
        <lane id=":x3y3_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="410.60,395.00 410.60,392.00 405.20,386.60 402.20,386.60 402.20,389.60"/>
    </edge>
    <edge id=":x3y3_w3" function="walkingarea">
        <lane id=":x3y3_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="395.80,389.60 395.80,386.60 392.80,386.60 387.40,392.00 387.40,395.00 390.40,395.00"/>
    </edge>
    <edge id=":x3y4_0" function="internal">
        <lane id=":x3y4_0_0" index="0" disallow="pedestrian" speed="9.11" length="18.71" width="3.20" shape="412.20,533.60 407.12,534.32 403.50,536.50 401.33,540.12 400.60,545.20"/>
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
    <edge id=":x3y4_c0" function="crossing" crossingEdges="ew4.2">
        <lane id=":x3y4_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="410.70,528.80 410.70,535.20" outlineShape="412.20,528.80 412.20,535.20 409.20,535.20 409.20,528.80"/>
    </edge>
    <edge id=":x3y4_c1" function="crossing" crossingEdges="ns3.3">
        <lane id=":x3y4_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="395.80,520.30 402.20,520.30" outlineShape="395.80,518.80 402.20,518.80 402.20,521.80 395.80,521.80"/>
    </edge>
    <edge id=":x3y4_w0" function="walkingarea">
        <lane id=":x3y4_w0_0" index="0" allow="pedestrian" speed="2.78" length="12.02" width="3.00" shape="385.80,535.20 385.80,538.20 392.80,545.20 395.80,545.20"/>
    </edge>
    <edge id=":x3y4_w1" function="walkingarea">
        <lane id=":x3y4_w1_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="402.20,545.20 405.20,545.20 412.20,538.20 412.20,535.20 409.20,535.20"/>
    </edge>
    <edge id=":x3y4_w2" function="walkingarea">
        <lane id=":x3y4_w2_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="409.20,528.80 412.20,528.80 412.20,525.80 405.20,518.80 402.20,518.80 402.20,521.80"/>
    </edge>
    <edge id=":x3y4_w3" function="walkingarea">
        <lane id=":x3y4_w3_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="395.80,521.80 395.80,518.80 392.80,518.80 385.80,525.80 385.80,528.80"/>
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
    <edge id=":x3y5_c0" function="crossing" crossingEdges="ns3.4">
        <lane id=":x3y5_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="395.80,653.30 402.20,653.30" outlineShape="395.80,651.80 402.20,651.80 402.20,654.80 395.80,654.80"/>
    </edge>
    <edge id=":x3y5_c1" function="crossing" crossingEdges="ew5.2">
        <lane id=":x3y5_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="387.30,668.20 387.30,661.80" outlineShape="385.80,668.20 385.80,661.80 388.80,661.80 388.80,668.20"/>
    </edge>
    <edge id=":x3y5_w0" function="walkingarea">
        <lane id=":x3y5_w0_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="388.80,668.20 385.80,668.20 385.80,671.20 392.80,678.20 395.80,678.20"/>
    </edge>
    <edge id=":x3y5_w1" function="walkingarea">
        <lane id=":x3y5_w1_0" index="0" allow="pedestrian" speed="2.78" length="12.02" width="3.00" shape="402.20,678.20 405.20,678.20 412.20,671.20 412.20,668.20"/>
    </edge>
    <edge id=":x3y5_w2" function="walkingarea">
        <lane id=":x3y5_w2_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="412.20,661.80 412.20,658.80 405.20,651.80 402.20,651.80 402.20,654.80"/>
    </edge>
    <edge id=":x3y5_w3" function="walkingarea">
        <lane id=":x3y5_w3_0" index="0" allow="pedestrian" speed="2.78" length="8.78" width="3.00" shape="395.80,654.80 395.80,651.80 392.80,651.80 385.80,658.80 385.80,661.80 388.80,661.80"/>
    </edge>
    <edge id=":x3y6_w0" function="walkingarea">
        <lane id=":x3y6_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.40" width="3.00" shape="395.80,798.00 392.80,798.00 405.20,798.00 402.20,798.00"/>
    </edge>
    <edge id=":x4y0_w0" function="walkingarea">
        <lane id=":x4y0_w0_0" index="0" allow="pedestrian" speed="2.78" length="11.00" width="3.00" shape="536.00,0.00 539.00,0.00 525.00,0.00 528.00,0.00"/>
    </edge>
    <edge id=":x4y1_0" function="internal">
        <lane id=":x4y1_0_0" index="0" allow="bicycle" speed="13.89" length="23.20" width="1.60" shape="528.80,144.60 528.80,121.40"/>
        <lane id=":x4y1_0_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="531.20,144.60 531.20,121.40"/>
        <lane id=":x4y1_0_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="534.40,144.60 534.40,121.40"/>
    </edge>
    <edge id=":x4y1_3" function="internal">
        <lane id=":x4y1_3_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="534.40,144.60 535.02,140.22 536.90,137.10 540.02,135.22 544.40,134.60"/>
    </edge>
    <edge id=":x4y1_4" function="internal">
        <lane id=":x4y1_4_0" index="0" disallow="pedestrian bicycle" speed="8.81" length="17.44" width="3.20" shape="519.60,131.40 524.68,130.77 528.30,128.90 530.48,125.77 531.20,121.40"/>
    </edge>
    <edge id=":x4y1_5" function="internal">
        <lane id=":x4y1_5_0" index="0" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="519.60,131.40 544.40,131.40"/>
        <lane id=":x4y1_5_1" index="1" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="519.60,134.60 544.40,134.60"/>
    </edge>
    <edge id=":x4y1_c0" function="crossing" crossingEdges="ns4.4">
        <lane id=":x4y1_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="536.00,143.10 528.00,143.10" outlineShape="536.00,144.60 528.00,144.60 528.00,141.60 536.00,141.60"/>
    </edge>
    <edge id=":x4y1_c1" function="crossing" crossingEdges="ew1.3">
        <lane id=":x4y1_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="521.10,136.20 521.10,129.80" outlineShape="519.60,136.30 519.60,129.70 522.60,129.80 522.60,136.20"/>
    </edge>
    <edge id=":x4y1_w0" function="walkingarea">
        <lane id=":x4y1_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="522.60,136.20 519.60,136.20 519.60,139.20 525.00,144.60 528.00,144.60 528.00,141.60"/>
    </edge>
    <edge id=":x4y1_w1" function="walkingarea">
        <lane id=":x4y1_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="536.00,141.60 536.00,144.60 539.00,144.60 544.40,139.20 544.40,136.20"/>
    </edge>
    <edge id=":x4y1_w2" function="walkingarea">
        <lane id=":x4y1_w2_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="544.40,129.80 544.40,126.80 539.00,121.40 536.00,121.40"/>
    </edge>
    <edge id=":x4y1_w3" function="walkingarea">
        <lane id=":x4y1_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="528.00,121.40 525.00,121.40 519.60,126.80 519.60,129.80 522.60,129.80"/>
    </edge>
    <edge id=":x4y2_0" function="internal">
        <lane id=":x4y2_0_0" index="0" allow="bicycle" speed="13.89" length="24.80" width="1.60" shape="528.80,278.40 528.80,253.60"/>
    </edge>
    <edge id=":x4y2_1" function="internal">
        <lane id=":x4y2_1_0" index="0" disallow="pedestrian bicycle" speed="9.11" length="18.71" width="3.20" shape="531.20,278.40 530.48,273.32 528.30,269.70 524.68,267.53 519.60,266.80"/>
    </edge>
    <edge id=":x4y2_2" function="internal">
        <lane id=":x4y2_2_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="531.20,278.40 531.20,253.60"/>
        <lane id=":x4y2_2_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="534.40,278.40 534.40,253.60"/>
    </edge>
    <edge id=":x4y2_4" function="internal">
        <lane id=":x4y2_4_0" index="0" allow="bicycle" speed="13.89" length="24.80" width="1.60" shape="544.40,269.20 519.60,269.20"/>
        <lane id=":x4y2_4_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="544.40,266.80 519.60,266.80"/>
        <lane id=":x4y2_4_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="544.40,263.60 519.60,263.60"/>
    </edge>
    <edge id=":x4y2_7" function="internal">
        <lane id=":x4y2_7_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="544.40,263.60 540.02,262.98 536.90,261.10 535.02,257.98 534.40,253.60"/>
    </edge>
    <edge id=":x4y2_c0" function="crossing" crossingEdges="ns4.3">
        <lane id=":x4y2_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="536.00,276.90 528.00,276.90" outlineShape="536.00,278.40 528.00,278.40 528.00,275.40 536.00,275.40"/>
    </edge>
    <edge id=":x4y2_c1" function="crossing" crossingEdges="ew2.1">
        <lane id=":x4y2_c1_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="542.90,262.00 542.90,270.00" outlineShape="544.40,262.00 544.40,270.00 541.40,270.00 541.40,262.00"/>
    </edge>
    <edge id=":x4y2_w0" function="walkingarea">
        <lane id=":x4y2_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="519.60,270.00 519.60,273.00 525.00,278.40 528.00,278.40 528.00,275.40"/>
    </edge>
    <edge id=":x4y2_w1" function="walkingarea">
        <lane id=":x4y2_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="536.00,275.40 536.00,278.40 539.00,278.40 544.40,273.00 544.40,270.00 541.40,270.00"/>
    </edge>
    <edge id=":x4y2_w2" function="walkingarea">
        <lane id=":x4y2_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="541.40,262.00 544.40,262.00 544.40,259.00 539.00,253.60 536.00,253.60"/>
    </edge>
    <edge id=":x4y2_w3" function="walkingarea">
        <lane id=":x4y2_w3_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="528.00,253.60 525.00,253.60 519.60,259.00 519.60,262.00"/>
    </edge>
    <edge id=":x4y3_0" function="internal">
        <lane id=":x4y3_0_0" index="0" allow="bicycle" speed="13.89" length="24.80" width="1.60" shape="528.80,411.40 528.80,386.60"/>
        <lane id=":x4y3_0_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="531.20,411.40 531.20,386.60"/>
        <lane id=":x4y3_0_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="534.40,411.40 534.40,386.60"/>
    </edge>
    <edge id=":x4y3_3" function="internal">
        <lane id=":x4y3_3_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="534.40,411.40 535.02,407.02 536.90,403.90 540.02,402.02 544.40,401.40"/>
    </edge>
    <edge id=":x4y3_4" function="internal">
        <lane id=":x4y3_4_0" index="0" allow="bicycle" speed="13.89" length="24.80" width="1.60" shape="519.60,395.80 544.40,395.80"/>
    </edge>
    <edge id=":x4y3_5" function="internal">
        <lane id=":x4y3_5_0" index="0" disallow="pedestrian bicycle" speed="9.11" length="18.71" width="3.20" shape="519.60,398.20 524.68,397.48 528.30,395.30 530.48,391.67 531.20,386.60"/>
    </edge>
    <edge id=":x4y3_6" function="internal">
        <lane id=":x4y3_6_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="519.60,398.20 544.40,398.20"/>
        <lane id=":x4y3_6_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="519.60,401.40 544.40,401.40"/>
    </edge>
    <edge id=":x4y3_c0" function="crossing" crossingEdges="ns4.2">
        <lane id=":x4y3_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="536.00,409.90 528.00,409.90" outlineShape="536.00,411.40 528.00,411.40 528.00,408.40 536.00,408.40"/>
    </edge>
    <edge id=":x4y3_c1" function="crossing" crossingEdges="ew3.3">
        <lane id=":x4y3_c1_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="521.10,403.00 521.10,395.00" outlineShape="519.60,403.00 519.60,395.00 522.60,395.00 522.60,403.00"/>
    </edge>
    <edge id=":x4y3_w0" function="walkingarea">
        <lane id=":x4y3_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="522.60,403.00 519.60,403.00 519.60,406.00 525.00,411.40 528.00,411.40 528.00,408.40"/>
    </edge>
    <edge id=":x4y3_w1" function="walkingarea">
        <lane id=":x4y3_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="536.00,408.40 536.00,411.40 539.00,411.40 544.40,406.00 544.40,403.00"/>
    </edge>
    <edge id=":x4y3_w2" function="walkingarea">
        <lane id=":x4y3_w2_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="544.40,395.00 544.40,392.00 539.00,386.60 536.00,386.60"/>
    </edge>
    <edge id=":x4y3_w3" function="walkingarea">
        <lane id=":x4y3_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="528.00,386.60 525.00,386.60 519.60,392.00 519.60,395.00 522.60,395.00"/>
    </edge>
    <edge id=":x4y4_0" function="internal">
        <lane id=":x4y4_0_0" index="0" allow="bicycle" speed="13.89" length="23.20" width="1.60" shape="528.80,543.60 528.80,520.40"/>
    </edge>
    <edge id=":x4y4_1" function="internal">
        <lane id=":x4y4_1_0" index="0" disallow="pedestrian bicycle" speed="8.81" length="17.44" width="3.20" shape="531.20,543.60 530.48,539.22 528.30,536.10 524.68,534.22 519.60,533.60"/>
    </edge>
    <edge id=":x4y4_2" function="internal">
        <lane id=":x4y4_2_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="531.20,543.60 531.20,520.40"/>
        <lane id=":x4y4_2_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="534.40,543.60 534.40,520.40"/>
    </edge>
    <edge id=":x4y4_4" function="internal">
        <lane id=":x4y4_4_0" index="0" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="544.40,533.60 519.60,533.60"/>
        <lane id=":x4y4_4_1" index="1" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="544.40,530.40 519.60,530.40"/>
    </edge>
    <edge id=":x4y4_6" function="internal">
        <lane id=":x4y4_6_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="544.40,530.40 540.02,529.77 536.90,527.90 535.02,524.77 534.40,520.40"/>
    </edge>
    <edge id=":x4y4_c0" function="crossing" crossingEdges="ns4.1">
        <lane id=":x4y4_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="536.00,542.10 528.00,542.10" outlineShape="536.00,543.60 528.00,543.60 528.00,540.60 536.00,540.60"/>
    </edge>
    <edge id=":x4y4_c1" function="crossing" crossingEdges="ew4.1">
        <lane id=":x4y4_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="542.90,528.80 542.90,535.20" outlineShape="544.40,528.80 544.40,535.20 541.40,535.20 541.40,528.80"/>
    </edge>
    <edge id=":x4y4_w0" function="walkingarea">
        <lane id=":x4y4_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="519.60,535.20 519.60,538.20 525.00,543.60 528.00,543.60 528.00,540.60"/>
    </edge>
    <edge id=":x4y4_w1" function="walkingarea">
        <lane id=":x4y4_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="536.00,540.60 536.00,543.60 539.00,543.60 544.40,538.20 544.40,535.20 541.40,535.20"/>
    </edge>
    <edge id=":x4y4_w2" function="walkingarea">
        <lane id=":x4y4_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="541.40,528.80 544.40,528.80 544.40,525.80 539.00,520.40 536.00,520.40"/>
    </edge>
    <edge id=":x4y4_w3" function="walkingarea">
        <lane id=":x4y4_w3_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="528.00,520.40 525.00,520.40 519.60,525.80 519.60,528.80"/>
    </edge>
    <edge id=":x4y5_0" function="internal">
        <lane id=":x4y5_0_0" index="0" allow="bicycle" speed="13.89" length="23.20" width="1.60" shape="528.80,676.60 528.80,653.40"/>
        <lane id=":x4y5_0_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="531.20,676.60 531.20,653.40"/>
        <lane id=":x4y5_0_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="534.40,676.60 534.40,653.40"/>
    </edge>
    <edge id=":x4y5_3" function="internal">
        <lane id=":x4y5_3_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="534.40,676.60 535.02,672.23 536.90,669.10 540.02,667.23 544.40,666.60"/>
    </edge>
    <edge id=":x4y5_4" function="internal">
        <lane id=":x4y5_4_0" index="0" disallow="pedestrian bicycle" speed="8.81" length="17.44" width="3.20" shape="519.60,663.40 524.68,662.77 528.30,660.90 530.48,657.78 531.20,653.40"/>
    </edge>
    <edge id=":x4y5_5" function="internal">
        <lane id=":x4y5_5_0" index="0" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="519.60,663.40 544.40,663.40"/>
        <lane id=":x4y5_5_1" index="1" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="519.60,666.60 544.40,666.60"/>
    </edge>
    <edge id=":x4y5_c0" function="crossing" crossingEdges="ns4.0">
        <lane id=":x4y5_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="536.00,675.10 528.00,675.10" outlineShape="536.00,676.60 528.00,676.60 528.00,673.60 536.00,673.60"/>
    </edge>
    <edge id=":x4y5_c1" function="crossing" crossingEdges="ew5.3">
        <lane id=":x4y5_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="521.10,668.20 521.10,661.80" outlineShape="519.60,668.20 519.60,661.80 522.60,661.80 522.60,668.20"/>
    </edge>
    <edge id=":x4y5_w0" function="walkingarea">
        <lane id=":x4y5_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="522.60,668.20 519.60,668.20 519.60,671.20 525.00,676.60 528.00,676.60 528.00,673.60"/>
    </edge>
    <edge id=":x4y5_w1" function="walkingarea">
        <lane id=":x4y5_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="536.00,673.60 536.00,676.60 539.00,676.60 544.40,671.20 544.40,668.20"/>
    </edge>
    <edge id=":x4y5_w2" function="walkingarea">
        <lane id=":x4y5_w2_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="544.40,661.80 544.40,658.80 539.00,653.40 536.00,653.40"/>
    </edge>
    <edge id=":x4y5_w3" function="walkingarea">
        <lane id=":x4y5_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="528.00,653.40 525.00,653.40 519.60,658.80 519.60,661.80 522.60,661.80"/>
    </edge>
    <edge id=":x4y6_w0" function="walkingarea">
        <lane id=":x4y6_w0_0" index="0" allow="pedestrian" speed="2.78" length="11.00" width="3.00" shape="528.00,798.00 525.00,798.00 539.00,798.00 536.00,798.00"/>
    </edge>
    <edge id=":x5y0_w0" function="walkingarea">
        <lane id=":x5y0_w0_0" index="0" allow="pedestrian" speed="2.78" length="11.00" width="3.00" shape="669.00,0.00 672.00,0.00 658.00,0.00 661.00,0.00"/>
    </edge>
    <edge id=":x5y1_0" function="internal">
        <lane id=":x5y1_0_0" index="0" allow="bicycle" speed="13.89" length="23.20" width="1.60" shape="668.20,121.40 668.20,144.60"/>
    </edge>
    <edge id=":x5y1_1" function="internal">
        <lane id=":x5y1_1_0" index="0" disallow="pedestrian bicycle" speed="8.81" length="17.44" width="3.20" shape="665.80,121.40 666.52,125.77 668.70,128.90 672.32,130.77 677.40,131.40"/>
    </edge>
    <edge id=":x5y1_2" function="internal">
        <lane id=":x5y1_2_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="665.80,121.40 665.80,144.60"/>
        <lane id=":x5y1_2_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="662.60,121.40 662.60,144.60"/>
    </edge>
    <edge id=":x5y1_4" function="internal">
        <lane id=":x5y1_4_0" index="0" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="652.60,131.40 677.40,131.40"/>
        <lane id=":x5y1_4_1" index="1" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="652.60,134.60 677.40,134.60"/>
    </edge>
    <edge id=":x5y1_6" function="internal">
        <lane id=":x5y1_6_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="652.60,134.60 656.98,135.22 660.10,137.10 661.98,140.22 662.60,144.60"/>
    </edge>
    <edge id=":x5y1_c0" function="crossing" crossingEdges="ns5.0">
        <lane id=":x5y1_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="661.00,122.90 669.00,122.90" outlineShape="661.00,121.40 669.00,121.40 669.00,124.40 661.00,124.40"/>
    </edge>
    <edge id=":x5y1_c1" function="crossing" crossingEdges="ew1.4">
        <lane id=":x5y1_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="654.10,136.20 654.10,129.80" outlineShape="652.60,136.30 652.60,129.70 655.60,129.80 655.60,136.20"/>
    </edge>
    <edge id=":x5y1_w0" function="walkingarea">
        <lane id=":x5y1_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="655.60,136.20 652.60,136.20 652.60,139.20 658.00,144.60 661.00,144.60"/>
    </edge>
    <edge id=":x5y1_w1" function="walkingarea">
        <lane id=":x5y1_w1_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="669.00,144.60 672.00,144.60 677.40,139.20 677.40,136.20"/>
    </edge>
    <edge id=":x5y1_w2" function="walkingarea">
        <lane id=":x5y1_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="677.40,129.80 677.40,126.80 672.00,121.40 669.00,121.40 669.00,124.40"/>
    </edge>
    <edge id=":x5y1_w3" function="walkingarea">
        <lane id=":x5y1_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="661.00,124.40 661.00,121.40 658.00,121.40 652.60,126.80 652.60,129.80 655.60,129.80"/>
    </edge>
    <edge id=":x5y2_0" function="internal">
        <lane id=":x5y2_0_0" index="0" allow="bicycle" speed="13.89" length="24.80" width="1.60" shape="677.40,269.20 652.60,269.20"/>
    </edge>
    <edge id=":x5y2_1" function="internal">
        <lane id=":x5y2_1_0" index="0" disallow="pedestrian bicycle" speed="9.11" length="18.71" width="3.20" shape="677.40,266.80 672.32,267.53 668.70,269.70 666.52,273.32 665.80,278.40"/>
    </edge>
    <edge id=":x5y2_2" function="internal">
        <lane id=":x5y2_2_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="677.40,266.80 652.60,266.80"/>
        <lane id=":x5y2_2_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="677.40,263.60 652.60,263.60"/>
    </edge>
    <edge id=":x5y2_4" function="internal">
        <lane id=":x5y2_4_0" index="0" allow="bicycle" speed="13.89" length="24.80" width="1.60" shape="668.20,253.60 668.20,278.40"/>
        <lane id=":x5y2_4_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="665.80,253.60 665.80,278.40"/>
        <lane id=":x5y2_4_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="662.60,253.60 662.60,278.40"/>
    </edge>
    <edge id=":x5y2_7" function="internal">
        <lane id=":x5y2_7_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="662.60,253.60 661.98,257.98 660.10,261.10 656.98,262.98 652.60,263.60"/>
    </edge>
    <edge id=":x5y2_c0" function="crossing" crossingEdges="ew2.0">
        <lane id=":x5y2_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="675.90,262.00 675.90,270.00" outlineShape="677.40,262.00 677.40,270.00 674.40,270.00 674.40,262.00"/>
    </edge>
    <edge id=":x5y2_c1" function="crossing" crossingEdges="ns5.1">
        <lane id=":x5y2_c1_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="661.00,255.10 669.00,255.10" outlineShape="661.00,253.60 669.00,253.60 669.00,256.60 661.00,256.60"/>
    </edge>
    <edge id=":x5y2_w0" function="walkingarea">
        <lane id=":x5y2_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="652.60,270.00 652.60,273.00 658.00,278.40 661.00,278.40"/>
    </edge>
    <edge id=":x5y2_w1" function="walkingarea">
        <lane id=":x5y2_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="669.00,278.40 672.00,278.40 677.40,273.00 677.40,270.00 674.40,270.00"/>
    </edge>
    <edge id=":x5y2_w2" function="walkingarea">
        <lane id=":x5y2_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="674.40,262.00 677.40,262.00 677.40,259.00 672.00,253.60 669.00,253.60 669.00,256.60"/>
    </edge>
    <edge id=":x5y2_w3" function="walkingarea">
        <lane id=":x5y2_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="661.00,256.60 661.00,253.60 658.00,253.60 652.60,259.00 652.60,262.00"/>
    </edge>
    <edge id=":x5y3_0" function="internal">
        <lane id=":x5y3_0_0" index="0" allow="bicycle" speed="13.89" length="24.80" width="1.60" shape="668.20,386.60 668.20,411.40"/>
    </edge>
    <edge id=":x5y3_1" function="internal">
        <lane id=":x5y3_1_0" index="0" disallow="pedestrian bicycle" speed="9.11" length="18.71" width="3.20" shape="665.80,386.60 666.52,391.68 668.70,395.30 672.32,397.47 677.40,398.20"/>
    </edge>
    <edge id=":x5y3_2" function="internal">
        <lane id=":x5y3_2_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="665.80,386.60 665.80,411.40"/>
        <lane id=":x5y3_2_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="662.60,386.60 662.60,411.40"/>
    </edge>
    <edge id=":x5y3_4" function="internal">
        <lane id=":x5y3_4_0" index="0" allow="bicycle" speed="13.89" length="24.80" width="1.60" shape="652.60,395.80 677.40,395.80"/>
        <lane id=":x5y3_4_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="652.60,398.20 677.40,398.20"/>
        <lane id=":x5y3_4_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="24.80" width="3.20" shape="652.60,401.40 677.40,401.40"/>
    </edge>
    <edge id=":x5y3_7" function="internal">
        <lane id=":x5y3_7_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="652.60,401.40 656.98,402.02 660.10,403.90 661.98,407.02 662.60,411.40"/>
    </edge>
    <edge id=":x5y3_c0" function="crossing" crossingEdges="ns5.2">
        <lane id=":x5y3_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="661.00,388.10 669.00,388.10" outlineShape="661.00,386.60 669.00,386.60 669.00,389.60 661.00,389.60"/>
    </edge>
    <edge id=":x5y3_c1" function="crossing" crossingEdges="ew3.4">
        <lane id=":x5y3_c1_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="654.10,403.00 654.10,395.00" outlineShape="652.60,403.00 652.60,395.00 655.60,395.00 655.60,403.00"/>
    </edge>
    <edge id=":x5y3_w0" function="walkingarea">
        <lane id=":x5y3_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="655.60,403.00 652.60,403.00 652.60,406.00 658.00,411.40 661.00,411.40"/>
    </edge>
    <edge id=":x5y3_w1" function="walkingarea">
        <lane id=":x5y3_w1_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="669.00,411.40 672.00,411.40 677.40,406.00 677.40,403.00"/>
    </edge>
    <edge id=":x5y3_w2" function="walkingarea">
        <lane id=":x5y3_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="677.40,395.00 677.40,392.00 672.00,386.60 669.00,386.60 669.00,389.60"/>
    </edge>
    <edge id=":x5y3_w3" function="walkingarea">
        <lane id=":x5y3_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="661.00,389.60 661.00,386.60 658.00,386.60 652.60,392.00 652.60,395.00 655.60,395.00"/>
    </edge>
    <edge id=":x5y4_0" function="internal">
        <lane id=":x5y4_0_0" index="0" disallow="pedestrian bicycle" speed="8.81" length="17.44" width="3.20" shape="677.40,533.60 672.32,534.22 668.70,536.10 666.52,539.22 665.80,543.60"/>
    </edge>
    <edge id=":x5y4_1" function="internal">
        <lane id=":x5y4_1_0" index="0" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="677.40,533.60 652.60,533.60"/>
        <lane id=":x5y4_1_1" index="1" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="677.40,530.40 652.60,530.40"/>
    </edge>
    <edge id=":x5y4_3" function="internal">
        <lane id=":x5y4_3_0" index="0" allow="bicycle" speed="13.89" length="23.20" width="1.60" shape="668.20,520.40 668.20,543.60"/>
        <lane id=":x5y4_3_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="665.80,520.40 665.80,543.60"/>
        <lane id=":x5y4_3_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="662.60,520.40 662.60,543.60"/>
    </edge>
    <edge id=":x5y4_6" function="internal">
        <lane id=":x5y4_6_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="662.60,520.40 661.98,524.77 660.10,527.90 656.98,529.77 652.60,530.40"/>
    </edge>
    <edge id=":x5y4_c0" function="crossing" crossingEdges="ew4.0">
        <lane id=":x5y4_c0_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="675.90,528.80 675.90,535.20" outlineShape="677.40,528.80 677.40,535.20 674.40,535.20 674.40,528.80"/>
    </edge>
    <edge id=":x5y4_c1" function="crossing" crossingEdges="ns5.3">
        <lane id=":x5y4_c1_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="661.00,521.90 669.00,521.90" outlineShape="661.00,520.40 669.00,520.40 669.00,523.40 661.00,523.40"/>
    </edge>
    <edge id=":x5y4_w0" function="walkingarea">
        <lane id=":x5y4_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="652.60,535.20 652.60,538.20 658.00,543.60 661.00,543.60"/>
    </edge>
    <edge id=":x5y4_w1" function="walkingarea">
        <lane id=":x5y4_w1_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="669.00,543.60 672.00,543.60 677.40,538.20 677.40,535.20 674.40,535.20"/>
    </edge>
    <edge id=":x5y4_w2" function="walkingarea">
        <lane id=":x5y4_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="674.40,528.80 677.40,528.80 677.40,525.80 672.00,520.40 669.00,520.40 669.00,523.40"/>
    </edge>
    <edge id=":x5y4_w3" function="walkingarea">
        <lane id=":x5y4_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="661.00,523.40 661.00,520.40 658.00,520.40 652.60,525.80 652.60,528.80"/>
    </edge>
    <edge id=":x5y5_0" function="internal">
        <lane id=":x5y5_0_0" index="0" allow="bicycle" speed="13.89" length="23.20" width="1.60" shape="668.20,653.40 668.20,676.60"/>
    </edge>
    <edge id=":x5y5_1" function="internal">
        <lane id=":x5y5_1_0" index="0" disallow="pedestrian bicycle" speed="8.81" length="17.44" width="3.20" shape="665.80,653.40 666.52,657.77 668.70,660.90 672.32,662.78 677.40,663.40"/>
    </edge>
    <edge id=":x5y5_2" function="internal">
        <lane id=":x5y5_2_0" index="0" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="665.80,653.40 665.80,676.60"/>
        <lane id=":x5y5_2_1" index="1" disallow="pedestrian bicycle" speed="13.89" length="23.20" width="3.20" shape="662.60,653.40 662.60,676.60"/>
    </edge>
    <edge id=":x5y5_4" function="internal">
        <lane id=":x5y5_4_0" index="0" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="652.60,663.40 677.40,663.40"/>
        <lane id=":x5y5_4_1" index="1" disallow="pedestrian" speed="13.89" length="24.80" width="3.20" shape="652.60,666.60 677.40,666.60"/>
    </edge>
    <edge id=":x5y5_6" function="internal">
        <lane id=":x5y5_6_0" index="0" disallow="pedestrian bicycle" speed="8.49" length="16.13" width="3.20" shape="652.60,666.60 656.98,667.23 660.10,669.10 661.98,672.23 662.60,676.60"/>
    </edge>
    <edge id=":x5y5_c0" function="crossing" crossingEdges="ns5.4">
        <lane id=":x5y5_c0_0" index="0" allow="pedestrian" speed="2.78" length="8.00" width="3.00" shape="661.00,654.90 669.00,654.90" outlineShape="661.00,653.40 669.00,653.40 669.00,656.40 661.00,656.40"/>
    </edge>
    <edge id=":x5y5_c1" function="crossing" crossingEdges="ew5.4">
        <lane id=":x5y5_c1_0" index="0" allow="pedestrian" speed="2.78" length="6.40" width="3.00" shape="654.10,668.20 654.10,661.80" outlineShape="652.60,668.20 652.60,661.80 655.60,661.80 655.60,668.20"/>
    </edge>
    <edge id=":x5y5_w0" function="walkingarea">
        <lane id=":x5y5_w0_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="655.60,668.20 652.60,668.20 652.60,671.20 658.00,676.60 661.00,676.60"/>
    </edge>
    <edge id=":x5y5_w1" function="walkingarea">
        <lane id=":x5y5_w1_0" index="0" allow="pedestrian" speed="2.78" length="9.76" width="3.00" shape="669.00,676.60 672.00,676.60 677.40,671.20 677.40,668.20"/>
    </edge>
    <edge id=":x5y5_w2" function="walkingarea">
        <lane id=":x5y5_w2_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="677.40,661.80 677.40,658.80 672.00,653.40 669.00,653.40 669.00,656.40"/>
    </edge>
    <edge id=":x5y5_w3" function="walkingarea">
        <lane id=":x5y5_w3_0" index="0" allow="pedestrian" speed="2.78" length="7.29" width="3.00" shape="661.00,656.40 661.00,653.40 658.00,653.40 652.60,658.80 652.60,661.80 655.60,661.80"/>
    </edge>
    <edge id=":x5y6_w0" function="walkingarea">
        <lane id=":x5y6_w0_0" index="0" allow="pedestrian" speed="2.78" length="11.00" width="3.00" shape="661.00,798.00 658.00,798.00 672.00,798.00 669.00,798.00"/>
    </edge>
    <edge id=":x6y1_w0" function="walkingarea">
        <lane id=":x6y1_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.40" width="3.00" shape="798.00,136.20 798.00,139.20 798.00,126.80 798.00,129.80"/>
    </edge>
    <edge id=":x6y2_w0" function="walkingarea">
        <lane id=":x6y2_w0_0" index="0" allow="pedestrian" speed="2.78" length="11.00" width="3.00" shape="798.00,270.00 798.00,273.00 798.00,259.00 798.00,262.00"/>
    </edge>
    <edge id=":x6y3_w0" function="walkingarea">
        <lane id=":x6y3_w0_0" index="0" allow="pedestrian" speed="2.78" length="11.00" width="3.00" shape="798.00,403.00 798.00,406.00 798.00,392.00 798.00,395.00"/>
    </edge>
    <edge id=":x6y4_w0" function="walkingarea">
        <lane id=":x6y4_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.40" width="3.00" shape="798.00,535.20 798.00,538.20 798.00,525.80 798.00,528.80"/>
    </edge>
    <edge id=":x6y5_w0" function="walkingarea">
        <lane id=":x6y5_w0_0" index="0" allow="pedestrian" speed="2.78" length="9.40" width="3.00" shape="798.00,668.20 798.00,671.20 798.00,658.80 798.00,661.80"/>
    </edge>

    <edge id="-ew1.0" from="x1y1" to="x0y1" priority="-1" shape="133.00,136.20 0.00,136.20">
        <lane id="-ew1.0_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="120.60,137.70 0.00,137.70"/>
    </edge>
    <edge id="-ew1.1" from="x2y1" to="x1y1" priority="-1" shape="266.00,136.20 133.00,136.20">
        <lane id="-ew1.1_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="252.80,137.70 145.40,137.70"/>
    </edge>
    <edge id="-ew1.2" from="x3y1" to="x2y1" priority="-1" shape="399.00,136.20 266.00,136.20">
        <lane id="-ew1.2_0" index="0" allow="pedestrian" speed="13.89" length="106.60" width="3.00" shape="385.80,137.70 279.20,137.70"/>
    </edge>
    <edge id="-ew1.3" from="x4y1" to="x3y1" priority="-1" shape="532.00,136.20 399.00,136.20">
        <lane id="-ew1.3_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="519.60,137.70 412.20,137.70"/>
    </edge>
    <edge id="-ew1.4" from="x5y1" to="x4y1" priority="-1" shape="665.00,136.20 532.00,136.20">
        <lane id="-ew1.4_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="652.60,137.70 544.40,137.70"/>
    </edge>
    <edge id="-ew1.5" from="x6y1" to="x5y1" priority="-1" shape="798.00,136.20 665.00,136.20">
        <lane id="-ew1.5_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="798.00,137.70 677.40,137.70"/>
    </edge>
    <edge id="-ew2.0" from="x5y2" to="x6y2" priority="-1" shape="665.00,262.00 798.00,262.00">
        <lane id="-ew2.0_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="677.40,260.50 798.00,260.50"/>
    </edge>
    <edge id="-ew2.1" from="x4y2" to="x5y2" priority="-1" shape="532.00,262.00 665.00,262.00">
        <lane id="-ew2.1_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="544.40,260.50 652.60,260.50"/>
    </edge>
    <edge id="-ew2.2" from="x3y2" to="x4y2" priority="-1" shape="399.00,262.00 532.00,262.00">
        <lane id="-ew2.2_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="410.60,260.50 519.60,260.50"/>
    </edge>
    <edge id="-ew2.3" from="x2y2" to="x3y2" priority="-1" shape="266.00,262.00 399.00,262.00">
        <lane id="-ew2.3_0" index="0" allow="pedestrian" speed="13.89" length="109.80" width="3.00" shape="277.60,260.50 387.40,260.50"/>
    </edge>
    <edge id="-ew2.4" from="x1y2" to="x2y2" priority="-1" shape="133.00,262.00 266.00,262.00">
        <lane id="-ew2.4_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="145.40,260.50 254.40,260.50"/>
    </edge>
    <edge id="-ew2.5" from="x0y2" to="x1y2" priority="-1" shape="0.00,262.00 133.00,262.00">
        <lane id="-ew2.5_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="0.00,260.50 120.60,260.50"/>
    </edge>
    <edge id="-ew3.0" from="x1y3" to="x0y3" priority="-1" shape="133.00,403.00 0.00,403.00">
        <lane id="-ew3.0_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="120.60,404.50 0.00,404.50"/>
    </edge>
    <edge id="-ew3.1" from="x2y3" to="x1y3" priority="-1" shape="266.00,403.00 133.00,403.00">
        <lane id="-ew3.1_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="254.40,404.50 145.40,404.50"/>
    </edge>
    <edge id="-ew3.2" from="x3y3" to="x2y3" priority="-1" shape="399.00,403.00 266.00,403.00">
        <lane id="-ew3.2_0" index="0" allow="pedestrian" speed="13.89" length="109.80" width="3.00" shape="387.40,404.50 277.60,404.50"/>
    </edge>
    <edge id="-ew3.3" from="x4y3" to="x3y3" priority="-1" shape="532.00,403.00 399.00,403.00">
        <lane id="-ew3.3_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="519.60,404.50 410.60,404.50"/>
    </edge>
    <edge id="-ew3.4" from="x5y3" to="x4y3" priority="-1" shape="665.00,403.00 532.00,403.00">
        <lane id="-ew3.4_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="652.60,404.50 544.40,404.50"/>
    </edge>
    <edge id="-ew3.5" from="x6y3" to="x5y3" priority="-1" shape="798.00,403.00 665.00,403.00">
        <lane id="-ew3.5_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="798.00,404.50 677.40,404.50"/>
    </edge>
    <edge id="-ew4.0" from="x5y4" to="x6y4" priority="-1" shape="665.00,528.80 798.00,528.80">
        <lane id="-ew4.0_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="677.40,527.30 798.00,527.30"/>
    </edge>
    <edge id="-ew4.1" from="x4y4" to="x5y4" priority="-1" shape="532.00,528.80 665.00,528.80">
        <lane id="-ew4.1_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="544.40,527.30 652.60,527.30"/>
    </edge>
    <edge id="-ew4.2" from="x3y4" to="x4y4" priority="-1" shape="399.00,528.80 532.00,528.80">
        <lane id="-ew4.2_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="412.20,527.30 519.60,527.30"/>
    </edge>
    <edge id="-ew4.3" from="x2y4" to="x3y4" priority="-1" shape="266.00,528.80 399.00,528.80">
        <lane id="-ew4.3_0" index="0" allow="pedestrian" speed="13.89" length="106.60" width="3.00" shape="279.20,527.30 385.80,527.30"/>
    </edge>
    <edge id="-ew4.4" from="x1y4" to="x2y4" priority="-1" shape="133.00,528.80 266.00,528.80">
        <lane id="-ew4.4_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="145.40,527.30 252.80,527.30"/>
    </edge>
    <edge id="-ew4.5" from="x0y4" to="x1y4" priority="-1" shape="0.00,528.80 133.00,528.80">
        <lane id="-ew4.5_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="0.00,527.30 120.60,527.30"/>
    </edge>
    <edge id="-ew5.0" from="x1y5" to="x0y5" priority="-1" shape="133.00,668.20 0.00,668.20">
        <lane id="-ew5.0_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="120.60,669.70 0.00,669.70"/>
    </edge>
    <edge id="-ew5.1" from="x2y5" to="x1y5" priority="-1" shape="266.00,668.20 133.00,668.20">
        <lane id="-ew5.1_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="252.80,669.70 145.40,669.70"/>
    </edge>
    <edge id="-ew5.2" from="x3y5" to="x2y5" priority="-1" shape="399.00,668.20 266.00,668.20">
        <lane id="-ew5.2_0" index="0" allow="pedestrian" speed="13.89" length="106.60" width="3.00" shape="385.80,669.70 279.20,669.70"/>
    </edge>
    <edge id="-ew5.3" from="x4y5" to="x3y5" priority="-1" shape="532.00,668.20 399.00,668.20">
        <lane id="-ew5.3_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="519.60,669.70 412.20,669.70"/>
    </edge>
    <edge id="-ew5.4" from="x5y5" to="x4y5" priority="-1" shape="665.00,668.20 532.00,668.20">
        <lane id="-ew5.4_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="652.60,669.70 544.40,669.70"/>
    </edge>
    <edge id="-ew5.5" from="x6y5" to="x5y5" priority="-1" shape="798.00,668.20 665.00,668.20">
        <lane id="-ew5.5_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="798.00,669.70 677.40,669.70"/>
    </edge>
    <edge id="-ns1.0" from="x1y1" to="x1y0" priority="-1" shape="129.00,133.00 129.00,0.00">
        <lane id="-ns1.0_0" index="0" allow="pedestrian" speed="13.89" length="121.40" width="3.00" shape="127.50,121.40 127.50,0.00"/>
    </edge>
    <edge id="-ns1.1" from="x1y2" to="x1y1" priority="-1" shape="129.00,266.00 129.00,133.00">
        <lane id="-ns1.1_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="127.50,253.60 127.50,144.60"/>
    </edge>
    <edge id="-ns1.2" from="x1y3" to="x1y2" priority="-1" shape="129.00,399.00 129.00,266.00">
        <lane id="-ns1.2_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="127.50,386.60 127.50,278.40"/>
    </edge>
    <edge id="-ns1.3" from="x1y4" to="x1y3" priority="-1" shape="129.00,532.00 129.00,399.00">
        <lane id="-ns1.3_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="127.50,520.40 127.50,411.40"/>
    </edge>
    <edge id="-ns1.4" from="x1y5" to="x1y4" priority="-1" shape="129.00,665.00 129.00,532.00">
        <lane id="-ns1.4_0" index="0" allow="pedestrian" speed="13.89" length="109.80" width="3.00" shape="127.50,653.40 127.50,543.60"/>
    </edge>
    <edge id="-ns1.5" from="x1y6" to="x1y5" priority="-1" shape="129.00,798.00 129.00,665.00">
        <lane id="-ns1.5_0" index="0" allow="pedestrian" speed="13.89" length="121.40" width="3.00" shape="127.50,798.00 127.50,676.60"/>
    </edge>
    <edge id="-ns2.0" from="x2y5" to="x2y6" priority="-1" shape="269.20,665.00 269.20,798.00">
        <lane id="-ns2.0_0" index="0" allow="pedestrian" speed="13.89" length="119.80" width="3.00" shape="270.70,678.20 270.70,798.00"/>
    </edge>
    <edge id="-ns2.1" from="x2y4" to="x2y5" priority="-1" shape="269.20,532.00 269.20,665.00">
        <lane id="-ns2.1_0" index="0" allow="pedestrian" speed="13.89" length="106.60" width="3.00" shape="270.70,545.20 270.70,651.80"/>
    </edge>
    <edge id="-ns2.2" from="x2y3" to="x2y4" priority="-1" shape="269.20,399.00 269.20,532.00">
        <lane id="-ns2.2_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="270.70,411.40 270.70,518.80"/>
    </edge>
    <edge id="-ns2.3" from="x2y2" to="x2y3" priority="-1" shape="269.20,266.00 269.20,399.00">
        <lane id="-ns2.3_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="270.70,278.40 270.70,386.60"/>
    </edge>
    <edge id="-ns2.4" from="x2y1" to="x2y2" priority="-1" shape="269.20,133.00 269.20,266.00">
        <lane id="-ns2.4_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="270.70,146.20 270.70,253.60"/>
    </edge>
    <edge id="-ns2.5" from="x2y0" to="x2y1" priority="-1" shape="269.20,0.00 269.20,133.00">
        <lane id="-ns2.5_0" index="0" allow="pedestrian" speed="13.89" length="119.80" width="3.00" shape="270.70,0.00 270.70,119.80"/>
    </edge>
    <edge id="-ns3.0" from="x3y1" to="x3y0" priority="-1" shape="395.80,133.00 395.80,0.00">
        <lane id="-ns3.0_0" index="0" allow="pedestrian" speed="13.89" length="119.80" width="3.00" shape="394.30,119.80 394.30,0.00"/>
    </edge>
    <edge id="-ns3.1" from="x3y2" to="x3y1" priority="-1" shape="395.80,266.00 395.80,133.00">
        <lane id="-ns3.1_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="394.30,253.60 394.30,146.20"/>
    </edge>
    <edge id="-ns3.2" from="x3y3" to="x3y2" priority="-1" shape="395.80,399.00 395.80,266.00">
        <lane id="-ns3.2_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="394.30,386.60 394.30,278.40"/>
    </edge>
    <edge id="-ns3.3" from="x3y4" to="x3y3" priority="-1" shape="395.80,532.00 395.80,399.00">
        <lane id="-ns3.3_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="394.30,518.80 394.30,411.40"/>
    </edge>
    <edge id="-ns3.4" from="x3y5" to="x3y4" priority="-1" shape="395.80,665.00 395.80,532.00">
        <lane id="-ns3.4_0" index="0" allow="pedestrian" speed="13.89" length="106.60" width="3.00" shape="394.30,651.80 394.30,545.20"/>
    </edge>
    <edge id="-ns3.5" from="x3y6" to="x3y5" priority="-1" shape="395.80,798.00 395.80,665.00">
        <lane id="-ns3.5_0" index="0" allow="pedestrian" speed="13.89" length="119.80" width="3.00" shape="394.30,798.00 394.30,678.20"/>
    </edge>
    <edge id="-ns4.0" from="x4y5" to="x4y6" priority="-1" shape="536.00,665.00 536.00,798.00">
        <lane id="-ns4.0_0" index="0" allow="pedestrian" speed="13.89" length="121.40" width="3.00" shape="537.50,676.60 537.50,798.00"/>
    </edge>
    <edge id="-ns4.1" from="x4y4" to="x4y5" priority="-1" shape="536.00,532.00 536.00,665.00">
        <lane id="-ns4.1_0" index="0" allow="pedestrian" speed="13.89" length="109.80" width="3.00" shape="537.50,543.60 537.50,653.40"/>
    </edge>
    <edge id="-ns4.2" from="x4y3" to="x4y4" priority="-1" shape="536.00,399.00 536.00,532.00">
        <lane id="-ns4.2_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="537.50,411.40 537.50,520.40"/>
    </edge>
    <edge id="-ns4.3" from="x4y2" to="x4y3" priority="-1" shape="536.00,266.00 536.00,399.00">
        <lane id="-ns4.3_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="537.50,278.40 537.50,386.60"/>
    </edge>
    <edge id="-ns4.4" from="x4y1" to="x4y2" priority="-1" shape="536.00,133.00 536.00,266.00">
        <lane id="-ns4.4_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="537.50,144.60 537.50,253.60"/>
    </edge>
    <edge id="-ns4.5" from="x4y0" to="x4y1" priority="-1" shape="536.00,0.00 536.00,133.00">
        <lane id="-ns4.5_0" index="0" allow="pedestrian" speed="13.89" length="121.40" width="3.00" shape="537.50,0.00 537.50,121.40"/>
    </edge>
    <edge id="-ns5.0" from="x5y1" to="x5y0" priority="-1" shape="661.00,133.00 661.00,0.00">
        <lane id="-ns5.0_0" index="0" allow="pedestrian" speed="13.89" length="121.40" width="3.00" shape="659.50,121.40 659.50,0.00"/>
    </edge>
    <edge id="-ns5.1" from="x5y2" to="x5y1" priority="-1" shape="661.00,266.00 661.00,133.00">
        <lane id="-ns5.1_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="659.50,253.60 659.50,144.60"/>
    </edge>
    <edge id="-ns5.2" from="x5y3" to="x5y2" priority="-1" shape="661.00,399.00 661.00,266.00">
        <lane id="-ns5.2_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="659.50,386.60 659.50,278.40"/>
    </edge>
    <edge id="-ns5.3" from="x5y4" to="x5y3" priority="-1" shape="661.00,532.00 661.00,399.00">
        <lane id="-ns5.3_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="659.50,520.40 659.50,411.40"/>
    </edge>
    <edge id="-ns5.4" from="x5y5" to="x5y4" priority="-1" shape="661.00,665.00 661.00,532.00">
        <lane id="-ns5.4_0" index="0" allow="pedestrian" speed="13.89" length="109.80" width="3.00" shape="659.50,653.40 659.50,543.60"/>
    </edge>
    <edge id="-ns5.5" from="x5y6" to="x5y5" priority="-1" shape="661.00,798.00 661.00,665.00">
        <lane id="-ns5.5_0" index="0" allow="pedestrian" speed="13.89" length="121.40" width="3.00" shape="659.50,798.00 659.50,676.60"/>
    </edge>
    <edge id="ew1.0" from="x0y1" to="x1y1" priority="-1" shape="0.00,136.20 133.00,136.20">
        <lane id="ew1.0_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="0.00,128.30 120.60,128.30"/>
        <lane id="ew1.0_1" index="1" disallow="pedestrian" speed="13.89" length="120.60" width="3.20" shape="0.00,131.40 120.60,131.40"/>
        <lane id="ew1.0_2" index="2" disallow="pedestrian" speed="13.89" length="120.60" width="3.20" shape="0.00,134.60 120.60,134.60"/>
    </edge>
    <edge id="ew1.1" from="x1y1" to="x2y1" priority="-1" shape="133.00,136.20 266.00,136.20">
        <lane id="ew1.1_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="145.40,128.30 252.80,128.30"/>
        <lane id="ew1.1_1" index="1" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="145.40,131.40 252.80,131.40"/>
        <lane id="ew1.1_2" index="2" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="145.40,134.60 252.80,134.60"/>
    </edge>
    <edge id="ew1.2" from="x2y1" to="x3y1" priority="-1" shape="266.00,136.20 399.00,136.20">
        <lane id="ew1.2_0" index="0" allow="pedestrian" speed="13.89" length="106.60" width="3.00" shape="279.20,128.30 385.80,128.30"/>
        <lane id="ew1.2_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="279.20,131.40 385.80,131.40"/>
        <lane id="ew1.2_2" index="2" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="279.20,134.60 385.80,134.60"/>
    </edge>
    <edge id="ew1.3" from="x3y1" to="x4y1" priority="-1" shape="399.00,136.20 532.00,136.20">
        <lane id="ew1.3_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="412.20,128.30 519.60,128.30"/>
        <lane id="ew1.3_1" index="1" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="412.20,131.40 519.60,131.40"/>
        <lane id="ew1.3_2" index="2" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="412.20,134.60 519.60,134.60"/>
    </edge>
    <edge id="ew1.4" from="x4y1" to="x5y1" priority="-1" shape="532.00,136.20 665.00,136.20">
        <lane id="ew1.4_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="544.40,128.30 652.60,128.30"/>
        <lane id="ew1.4_1" index="1" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="544.40,131.40 652.60,131.40"/>
        <lane id="ew1.4_2" index="2" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="544.40,134.60 652.60,134.60"/>
    </edge>
    <edge id="ew1.5" from="x5y1" to="x6y1" priority="-1" shape="665.00,136.20 798.00,136.20">
        <lane id="ew1.5_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="677.40,128.30 798.00,128.30"/>
        <lane id="ew1.5_1" index="1" disallow="pedestrian" speed="13.89" length="120.60" width="3.20" shape="677.40,131.40 798.00,131.40"/>
        <lane id="ew1.5_2" index="2" disallow="pedestrian" speed="13.89" length="120.60" width="3.20" shape="677.40,134.60 798.00,134.60"/>
    </edge>
    <edge id="ew2.0" from="x6y2" to="x5y2" priority="-1" shape="798.00,262.00 665.00,262.00">
        <lane id="ew2.0_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="798.00,271.50 677.40,271.50"/>
        <lane id="ew2.0_1" index="1" allow="bicycle" speed="13.89" length="120.60" width="1.60" shape="798.00,269.20 677.40,269.20"/>
        <lane id="ew2.0_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="120.60" width="3.20" shape="798.00,266.80 677.40,266.80"/>
        <lane id="ew2.0_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="120.60" width="3.20" shape="798.00,263.60 677.40,263.60"/>
    </edge>
    <edge id="ew2.1" from="x5y2" to="x4y2" priority="-1" shape="665.00,262.00 532.00,262.00">
        <lane id="ew2.1_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="652.60,271.50 544.40,271.50"/>
        <lane id="ew2.1_1" index="1" allow="bicycle" speed="13.89" length="108.20" width="1.60" shape="652.60,269.20 544.40,269.20"/>
        <lane id="ew2.1_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="108.20" width="3.20" shape="652.60,266.80 544.40,266.80"/>
        <lane id="ew2.1_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="108.20" width="3.20" shape="652.60,263.60 544.40,263.60"/>
    </edge>
    <edge id="ew2.2" from="x4y2" to="x3y2" priority="-1" shape="532.00,262.00 399.00,262.00">
        <lane id="ew2.2_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="519.60,271.50 410.60,271.50"/>
        <lane id="ew2.2_1" index="1" allow="bicycle" speed="13.89" length="109.00" width="1.60" shape="519.60,269.20 410.60,269.20"/>
        <lane id="ew2.2_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="519.60,266.80 410.60,266.80"/>
        <lane id="ew2.2_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="519.60,263.60 410.60,263.60"/>
    </edge>
    <edge id="ew2.3" from="x3y2" to="x2y2" priority="-1" shape="399.00,262.00 266.00,262.00">
        <lane id="ew2.3_0" index="0" allow="pedestrian" speed="13.89" length="109.80" width="3.00" shape="387.40,271.50 277.60,271.50"/>
        <lane id="ew2.3_1" index="1" allow="bicycle" speed="13.89" length="109.80" width="1.60" shape="387.40,269.20 277.60,269.20"/>
        <lane id="ew2.3_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.80" width="3.20" shape="387.40,266.80 277.60,266.80"/>
        <lane id="ew2.3_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.80" width="3.20" shape="387.40,263.60 277.60,263.60"/>
    </edge>
    <edge id="ew2.4" from="x2y2" to="x1y2" priority="-1" shape="266.00,262.00 133.00,262.00">
        <lane id="ew2.4_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="254.40,271.50 145.40,271.50"/>
        <lane id="ew2.4_1" index="1" allow="bicycle" speed="13.89" length="109.00" width="1.60" shape="254.40,269.20 145.40,269.20"/>
        <lane id="ew2.4_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="254.40,266.80 145.40,266.80"/>
        <lane id="ew2.4_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="254.40,263.60 145.40,263.60"/>
    </edge>
    <edge id="ew2.5" from="x1y2" to="x0y2" priority="-1" shape="133.00,262.00 0.00,262.00">
        <lane id="ew2.5_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="120.60,271.50 0.00,271.50"/>
        <lane id="ew2.5_1" index="1" allow="bicycle" speed="13.89" length="120.60" width="1.60" shape="120.60,269.20 0.00,269.20"/>
        <lane id="ew2.5_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="120.60" width="3.20" shape="120.60,266.80 0.00,266.80"/>
        <lane id="ew2.5_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="120.60" width="3.20" shape="120.60,263.60 0.00,263.60"/>
    </edge>
    <edge id="ew3.0" from="x0y3" to="x1y3" priority="-1" shape="0.00,403.00 133.00,403.00">
        <lane id="ew3.0_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="0.00,393.50 120.60,393.50"/>
        <lane id="ew3.0_1" index="1" allow="bicycle" speed="13.89" length="120.60" width="1.60" shape="0.00,395.80 120.60,395.80"/>
        <lane id="ew3.0_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="120.60" width="3.20" shape="0.00,398.20 120.60,398.20"/>
        <lane id="ew3.0_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="120.60" width="3.20" shape="0.00,401.40 120.60,401.40"/>
    </edge>
    <edge id="ew3.1" from="x1y3" to="x2y3" priority="-1" shape="133.00,403.00 266.00,403.00">
        <lane id="ew3.1_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="145.40,393.50 254.40,393.50"/>
        <lane id="ew3.1_1" index="1" allow="bicycle" speed="13.89" length="109.00" width="1.60" shape="145.40,395.80 254.40,395.80"/>
        <lane id="ew3.1_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="145.40,398.20 254.40,398.20"/>
        <lane id="ew3.1_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="145.40,401.40 254.40,401.40"/>
    </edge>
    <edge id="ew3.2" from="x2y3" to="x3y3" priority="-1" shape="266.00,403.00 399.00,403.00">
        <lane id="ew3.2_0" index="0" allow="pedestrian" speed="13.89" length="109.80" width="3.00" shape="277.60,393.50 387.40,393.50"/>
        <lane id="ew3.2_1" index="1" allow="bicycle" speed="13.89" length="109.80" width="1.60" shape="277.60,395.80 387.40,395.80"/>
        <lane id="ew3.2_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.80" width="3.20" shape="277.60,398.20 387.40,398.20"/>
        <lane id="ew3.2_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.80" width="3.20" shape="277.60,401.40 387.40,401.40"/>
    </edge>
    <edge id="ew3.3" from="x3y3" to="x4y3" priority="-1" shape="399.00,403.00 532.00,403.00">
        <lane id="ew3.3_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="410.60,393.50 519.60,393.50"/>
        <lane id="ew3.3_1" index="1" allow="bicycle" speed="13.89" length="109.00" width="1.60" shape="410.60,395.80 519.60,395.80"/>
        <lane id="ew3.3_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="410.60,398.20 519.60,398.20"/>
        <lane id="ew3.3_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="410.60,401.40 519.60,401.40"/>
    </edge>
    <edge id="ew3.4" from="x4y3" to="x5y3" priority="-1" shape="532.00,403.00 665.00,403.00">
        <lane id="ew3.4_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="544.40,393.50 652.60,393.50"/>
        <lane id="ew3.4_1" index="1" allow="bicycle" speed="13.89" length="108.20" width="1.60" shape="544.40,395.80 652.60,395.80"/>
        <lane id="ew3.4_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="108.20" width="3.20" shape="544.40,398.20 652.60,398.20"/>
        <lane id="ew3.4_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="108.20" width="3.20" shape="544.40,401.40 652.60,401.40"/>
    </edge>
    <edge id="ew3.5" from="x5y3" to="x6y3" priority="-1" shape="665.00,403.00 798.00,403.00">
        <lane id="ew3.5_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="677.40,393.50 798.00,393.50"/>
        <lane id="ew3.5_1" index="1" allow="bicycle" speed="13.89" length="120.60" width="1.60" shape="677.40,395.80 798.00,395.80"/>
        <lane id="ew3.5_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="120.60" width="3.20" shape="677.40,398.20 798.00,398.20"/>
        <lane id="ew3.5_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="120.60" width="3.20" shape="677.40,401.40 798.00,401.40"/>
    </edge>
    <edge id="ew4.0" from="x6y4" to="x5y4" priority="-1" shape="798.00,528.80 665.00,528.80">
        <lane id="ew4.0_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="798.00,536.70 677.40,536.70"/>
        <lane id="ew4.0_1" index="1" disallow="pedestrian" speed="13.89" length="120.60" width="3.20" shape="798.00,533.60 677.40,533.60"/>
        <lane id="ew4.0_2" index="2" disallow="pedestrian" speed="13.89" length="120.60" width="3.20" shape="798.00,530.40 677.40,530.40"/>
    </edge>
    <edge id="ew4.1" from="x5y4" to="x4y4" priority="-1" shape="665.00,528.80 532.00,528.80">
        <lane id="ew4.1_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="652.60,536.70 544.40,536.70"/>
        <lane id="ew4.1_1" index="1" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="652.60,533.60 544.40,533.60"/>
        <lane id="ew4.1_2" index="2" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="652.60,530.40 544.40,530.40"/>
    </edge>
    <edge id="ew4.2" from="x4y4" to="x3y4" priority="-1" shape="532.00,528.80 399.00,528.80">
        <lane id="ew4.2_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="519.60,536.70 412.20,536.70"/>
        <lane id="ew4.2_1" index="1" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="519.60,533.60 412.20,533.60"/>
        <lane id="ew4.2_2" index="2" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="519.60,530.40 412.20,530.40"/>
    </edge>
    <edge id="ew4.3" from="x3y4" to="x2y4" priority="-1" shape="399.00,528.80 266.00,528.80">
        <lane id="ew4.3_0" index="0" allow="pedestrian" speed="13.89" length="106.60" width="3.00" shape="385.80,536.70 279.20,536.70"/>
        <lane id="ew4.3_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="385.80,533.60 279.20,533.60"/>
        <lane id="ew4.3_2" index="2" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="385.80,530.40 279.20,530.40"/>
    </edge>
    <edge id="ew4.4" from="x2y4" to="x1y4" priority="-1" shape="266.00,528.80 133.00,528.80">
        <lane id="ew4.4_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="252.80,536.70 145.40,536.70"/>
        <lane id="ew4.4_1" index="1" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="252.80,533.60 145.40,533.60"/>
        <lane id="ew4.4_2" index="2" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="252.80,530.40 145.40,530.40"/>
    </edge>
    <edge id="ew4.5" from="x1y4" to="x0y4" priority="-1" shape="133.00,528.80 0.00,528.80">
        <lane id="ew4.5_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="120.60,536.70 0.00,536.70"/>
        <lane id="ew4.5_1" index="1" disallow="pedestrian" speed="13.89" length="120.60" width="3.20" shape="120.60,533.60 0.00,533.60"/>
        <lane id="ew4.5_2" index="2" disallow="pedestrian" speed="13.89" length="120.60" width="3.20" shape="120.60,530.40 0.00,530.40"/>
    </edge>
    <edge id="ew5.0" from="x0y5" to="x1y5" priority="-1" shape="0.00,668.20 133.00,668.20">
        <lane id="ew5.0_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="0.00,660.30 120.60,660.30"/>
        <lane id="ew5.0_1" index="1" disallow="pedestrian" speed="13.89" length="120.60" width="3.20" shape="0.00,663.40 120.60,663.40"/>
        <lane id="ew5.0_2" index="2" disallow="pedestrian" speed="13.89" length="120.60" width="3.20" shape="0.00,666.60 120.60,666.60"/>
    </edge>
    <edge id="ew5.1" from="x1y5" to="x2y5" priority="-1" shape="133.00,668.20 266.00,668.20">
        <lane id="ew5.1_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="145.40,660.30 252.80,660.30"/>
        <lane id="ew5.1_1" index="1" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="145.40,663.40 252.80,663.40"/>
        <lane id="ew5.1_2" index="2" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="145.40,666.60 252.80,666.60"/>
    </edge>
    <edge id="ew5.2" from="x2y5" to="x3y5" priority="-1" shape="266.00,668.20 399.00,668.20">
        <lane id="ew5.2_0" index="0" allow="pedestrian" speed="13.89" length="106.60" width="3.00" shape="279.20,660.30 385.80,660.30"/>
        <lane id="ew5.2_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="279.20,663.40 385.80,663.40"/>
        <lane id="ew5.2_2" index="2" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="279.20,666.60 385.80,666.60"/>
    </edge>
    <edge id="ew5.3" from="x3y5" to="x4y5" priority="-1" shape="399.00,668.20 532.00,668.20">
        <lane id="ew5.3_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="412.20,660.30 519.60,660.30"/>
        <lane id="ew5.3_1" index="1" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="412.20,663.40 519.60,663.40"/>
        <lane id="ew5.3_2" index="2" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="412.20,666.60 519.60,666.60"/>
    </edge>
    <edge id="ew5.4" from="x4y5" to="x5y5" priority="-1" shape="532.00,668.20 665.00,668.20">
        <lane id="ew5.4_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="544.40,660.30 652.60,660.30"/>
        <lane id="ew5.4_1" index="1" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="544.40,663.40 652.60,663.40"/>
        <lane id="ew5.4_2" index="2" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="544.40,666.60 652.60,666.60"/>
    </edge>
    <edge id="ew5.5" from="x5y5" to="x6y5" priority="-1" shape="665.00,668.20 798.00,668.20">
        <lane id="ew5.5_0" index="0" allow="pedestrian" speed="13.89" length="120.60" width="3.00" shape="677.40,660.30 798.00,660.30"/>
        <lane id="ew5.5_1" index="1" disallow="pedestrian" speed="13.89" length="120.60" width="3.20" shape="677.40,663.40 798.00,663.40"/>
        <lane id="ew5.5_2" index="2" disallow="pedestrian" speed="13.89" length="120.60" width="3.20" shape="677.40,666.60 798.00,666.60"/>
    </edge>
    <edge id="ns1.0" from="x1y0" to="x1y1" priority="-1" shape="129.00,0.00 129.00,133.00">
        <lane id="ns1.0_0" index="0" allow="pedestrian" speed="13.89" length="121.40" width="3.00" shape="138.50,0.00 138.50,121.40"/>
        <lane id="ns1.0_1" index="1" allow="bicycle" speed="13.89" length="121.40" width="1.60" shape="136.20,0.00 136.20,121.40"/>
        <lane id="ns1.0_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="121.40" width="3.20" shape="133.80,0.00 133.80,121.40"/>
        <lane id="ns1.0_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="121.40" width="3.20" shape="130.60,0.00 130.60,121.40"/>
    </edge>
    <edge id="ns1.1" from="x1y1" to="x1y2" priority="-1" shape="129.00,133.00 129.00,266.00">
        <lane id="ns1.1_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="138.50,144.60 138.50,253.60"/>
        <lane id="ns1.1_1" index="1" allow="bicycle" speed="13.89" length="109.00" width="1.60" shape="136.20,144.60 136.20,253.60"/>
        <lane id="ns1.1_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="133.80,144.60 133.80,253.60"/>
        <lane id="ns1.1_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="130.60,144.60 130.60,253.60"/>
    </edge>
    <edge id="ns1.2" from="x1y2" to="x1y3" priority="-1" shape="129.00,266.00 129.00,399.00">
        <lane id="ns1.2_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="138.50,278.40 138.50,386.60"/>
        <lane id="ns1.2_1" index="1" allow="bicycle" speed="13.89" length="108.20" width="1.60" shape="136.20,278.40 136.20,386.60"/>
        <lane id="ns1.2_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="108.20" width="3.20" shape="133.80,278.40 133.80,386.60"/>
        <lane id="ns1.2_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="108.20" width="3.20" shape="130.60,278.40 130.60,386.60"/>
    </edge>
    <edge id="ns1.3" from="x1y3" to="x1y4" priority="-1" shape="129.00,399.00 129.00,532.00">
        <lane id="ns1.3_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="138.50,411.40 138.50,520.40"/>
        <lane id="ns1.3_1" index="1" allow="bicycle" speed="13.89" length="109.00" width="1.60" shape="136.20,411.40 136.20,520.40"/>
        <lane id="ns1.3_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="133.80,411.40 133.80,520.40"/>
        <lane id="ns1.3_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="130.60,411.40 130.60,520.40"/>
    </edge>
    <edge id="ns1.4" from="x1y4" to="x1y5" priority="-1" shape="129.00,532.00 129.00,665.00">
        <lane id="ns1.4_0" index="0" allow="pedestrian" speed="13.89" length="109.80" width="3.00" shape="138.50,543.60 138.50,653.40"/>
        <lane id="ns1.4_1" index="1" allow="bicycle" speed="13.89" length="109.80" width="1.60" shape="136.20,543.60 136.20,653.40"/>
        <lane id="ns1.4_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.80" width="3.20" shape="133.80,543.60 133.80,653.40"/>
        <lane id="ns1.4_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.80" width="3.20" shape="130.60,543.60 130.60,653.40"/>
    </edge>
    <edge id="ns1.5" from="x1y5" to="x1y6" priority="-1" shape="129.00,665.00 129.00,798.00">
        <lane id="ns1.5_0" index="0" allow="pedestrian" speed="13.89" length="121.40" width="3.00" shape="138.50,676.60 138.50,798.00"/>
        <lane id="ns1.5_1" index="1" allow="bicycle" speed="13.89" length="121.40" width="1.60" shape="136.20,676.60 136.20,798.00"/>
        <lane id="ns1.5_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="121.40" width="3.20" shape="133.80,676.60 133.80,798.00"/>
        <lane id="ns1.5_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="121.40" width="3.20" shape="130.60,676.60 130.60,798.00"/>
    </edge>
    <edge id="ns2.0" from="x2y6" to="x2y5" priority="-1" shape="269.20,798.00 269.20,665.00">
        <lane id="ns2.0_0" index="0" allow="pedestrian" speed="13.89" length="119.80" width="3.00" shape="261.30,798.00 261.30,678.20"/>
        <lane id="ns2.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="264.40,798.00 264.40,678.20"/>
        <lane id="ns2.0_2" index="2" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="267.60,798.00 267.60,678.20"/>
    </edge>
    <edge id="ns2.1" from="x2y5" to="x2y4" priority="-1" shape="269.20,665.00 269.20,532.00">
        <lane id="ns2.1_0" index="0" allow="pedestrian" speed="13.89" length="106.60" width="3.00" shape="261.30,651.80 261.30,545.20"/>
        <lane id="ns2.1_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="264.40,651.80 264.40,545.20"/>
        <lane id="ns2.1_2" index="2" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="267.60,651.80 267.60,545.20"/>
    </edge>
    <edge id="ns2.2" from="x2y4" to="x2y3" priority="-1" shape="269.20,532.00 269.20,399.00">
        <lane id="ns2.2_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="261.30,518.80 261.30,411.40"/>
        <lane id="ns2.2_1" index="1" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="264.40,518.80 264.40,411.40"/>
        <lane id="ns2.2_2" index="2" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="267.60,518.80 267.60,411.40"/>
    </edge>
    <edge id="ns2.3" from="x2y3" to="x2y2" priority="-1" shape="269.20,399.00 269.20,266.00">
        <lane id="ns2.3_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="261.30,386.60 261.30,278.40"/>
        <lane id="ns2.3_1" index="1" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="264.40,386.60 264.40,278.40"/>
        <lane id="ns2.3_2" index="2" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="267.60,386.60 267.60,278.40"/>
    </edge>
    <edge id="ns2.4" from="x2y2" to="x2y1" priority="-1" shape="269.20,266.00 269.20,133.00">
        <lane id="ns2.4_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="261.30,253.60 261.30,146.20"/>
        <lane id="ns2.4_1" index="1" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="264.40,253.60 264.40,146.20"/>
        <lane id="ns2.4_2" index="2" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="267.60,253.60 267.60,146.20"/>
    </edge>
    <edge id="ns2.5" from="x2y1" to="x2y0" priority="-1" shape="269.20,133.00 269.20,0.00">
        <lane id="ns2.5_0" index="0" allow="pedestrian" speed="13.89" length="119.80" width="3.00" shape="261.30,119.80 261.30,0.00"/>
        <lane id="ns2.5_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="264.40,119.80 264.40,0.00"/>
        <lane id="ns2.5_2" index="2" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="267.60,119.80 267.60,0.00"/>
    </edge>
    <edge id="ns3.0" from="x3y0" to="x3y1" priority="-1" shape="395.80,0.00 395.80,133.00">
        <lane id="ns3.0_0" index="0" allow="pedestrian" speed="13.89" length="119.80" width="3.00" shape="403.70,0.00 403.70,119.80"/>
        <lane id="ns3.0_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="400.60,0.00 400.60,119.80"/>
        <lane id="ns3.0_2" index="2" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="397.40,0.00 397.40,119.80"/>
    </edge>
    <edge id="ns3.1" from="x3y1" to="x3y2" priority="-1" shape="395.80,133.00 395.80,266.00">
        <lane id="ns3.1_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="403.70,146.20 403.70,253.60"/>
        <lane id="ns3.1_1" index="1" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="400.60,146.20 400.60,253.60"/>
        <lane id="ns3.1_2" index="2" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="397.40,146.20 397.40,253.60"/>
    </edge>
    <edge id="ns3.2" from="x3y2" to="x3y3" priority="-1" shape="395.80,266.00 395.80,399.00">
        <lane id="ns3.2_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="403.70,278.40 403.70,386.60"/>
        <lane id="ns3.2_1" index="1" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="400.60,278.40 400.60,386.60"/>
        <lane id="ns3.2_2" index="2" disallow="pedestrian" speed="13.89" length="108.20" width="3.20" shape="397.40,278.40 397.40,386.60"/>
    </edge>
    <edge id="ns3.3" from="x3y3" to="x3y4" priority="-1" shape="395.80,399.00 395.80,532.00">
        <lane id="ns3.3_0" index="0" allow="pedestrian" speed="13.89" length="107.40" width="3.00" shape="403.70,411.40 403.70,518.80"/>
        <lane id="ns3.3_1" index="1" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="400.60,411.40 400.60,518.80"/>
        <lane id="ns3.3_2" index="2" disallow="pedestrian" speed="13.89" length="107.40" width="3.20" shape="397.40,411.40 397.40,518.80"/>
    </edge>
    <edge id="ns3.4" from="x3y4" to="x3y5" priority="-1" shape="395.80,532.00 395.80,665.00">
        <lane id="ns3.4_0" index="0" allow="pedestrian" speed="13.89" length="106.60" width="3.00" shape="403.70,545.20 403.70,651.80"/>
        <lane id="ns3.4_1" index="1" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="400.60,545.20 400.60,651.80"/>
        <lane id="ns3.4_2" index="2" disallow="pedestrian" speed="13.89" length="106.60" width="3.20" shape="397.40,545.20 397.40,651.80"/>
    </edge>
    <edge id="ns3.5" from="x3y5" to="x3y6" priority="-1" shape="395.80,665.00 395.80,798.00">
        <lane id="ns3.5_0" index="0" allow="pedestrian" speed="13.89" length="119.80" width="3.00" shape="403.70,678.20 403.70,798.00"/>
        <lane id="ns3.5_1" index="1" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="400.60,678.20 400.60,798.00"/>
        <lane id="ns3.5_2" index="2" disallow="pedestrian" speed="13.89" length="119.80" width="3.20" shape="397.40,678.20 397.40,798.00"/>
    </edge>
    <edge id="ns4.0" from="x4y6" to="x4y5" priority="-1" shape="536.00,798.00 536.00,665.00">
        <lane id="ns4.0_0" index="0" allow="pedestrian" speed="13.89" length="121.40" width="3.00" shape="526.50,798.00 526.50,676.60"/>
        <lane id="ns4.0_1" index="1" allow="bicycle" speed="13.89" length="121.40" width="1.60" shape="528.80,798.00 528.80,676.60"/>
        <lane id="ns4.0_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="121.40" width="3.20" shape="531.20,798.00 531.20,676.60"/>
        <lane id="ns4.0_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="121.40" width="3.20" shape="534.40,798.00 534.40,676.60"/>
    </edge>
    <edge id="ns4.1" from="x4y5" to="x4y4" priority="-1" shape="536.00,665.00 536.00,532.00">
        <lane id="ns4.1_0" index="0" allow="pedestrian" speed="13.89" length="109.80" width="3.00" shape="526.50,653.40 526.50,543.60"/>
        <lane id="ns4.1_1" index="1" allow="bicycle" speed="13.89" length="109.80" width="1.60" shape="528.80,653.40 528.80,543.60"/>
        <lane id="ns4.1_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.80" width="3.20" shape="531.20,653.40 531.20,543.60"/>
        <lane id="ns4.1_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.80" width="3.20" shape="534.40,653.40 534.40,543.60"/>
    </edge>
    <edge id="ns4.2" from="x4y4" to="x4y3" priority="-1" shape="536.00,532.00 536.00,399.00">
        <lane id="ns4.2_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="526.50,520.40 526.50,411.40"/>
        <lane id="ns4.2_1" index="1" allow="bicycle" speed="13.89" length="109.00" width="1.60" shape="528.80,520.40 528.80,411.40"/>
        <lane id="ns4.2_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="531.20,520.40 531.20,411.40"/>
        <lane id="ns4.2_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="534.40,520.40 534.40,411.40"/>
    </edge>
    <edge id="ns4.3" from="x4y3" to="x4y2" priority="-1" shape="536.00,399.00 536.00,266.00">
        <lane id="ns4.3_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="526.50,386.60 526.50,278.40"/>
        <lane id="ns4.3_1" index="1" allow="bicycle" speed="13.89" length="108.20" width="1.60" shape="528.80,386.60 528.80,278.40"/>
        <lane id="ns4.3_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="108.20" width="3.20" shape="531.20,386.60 531.20,278.40"/>
        <lane id="ns4.3_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="108.20" width="3.20" shape="534.40,386.60 534.40,278.40"/>
    </edge>
    <edge id="ns4.4" from="x4y2" to="x4y1" priority="-1" shape="536.00,266.00 536.00,133.00">
        <lane id="ns4.4_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="526.50,253.60 526.50,144.60"/>
        <lane id="ns4.4_1" index="1" allow="bicycle" speed="13.89" length="109.00" width="1.60" shape="528.80,253.60 528.80,144.60"/>
        <lane id="ns4.4_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="531.20,253.60 531.20,144.60"/>
        <lane id="ns4.4_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="534.40,253.60 534.40,144.60"/>
    </edge>
    <edge id="ns4.5" from="x4y1" to="x4y0" priority="-1" shape="536.00,133.00 536.00,0.00">
        <lane id="ns4.5_0" index="0" allow="pedestrian" speed="13.89" length="121.40" width="3.00" shape="526.50,121.40 526.50,0.00"/>
        <lane id="ns4.5_1" index="1" allow="bicycle" speed="13.89" length="121.40" width="1.60" shape="528.80,121.40 528.80,0.00"/>
        <lane id="ns4.5_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="121.40" width="3.20" shape="531.20,121.40 531.20,0.00"/>
        <lane id="ns4.5_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="121.40" width="3.20" shape="534.40,121.40 534.40,0.00"/>
    </edge>
    <edge id="ns5.0" from="x5y0" to="x5y1" priority="-1" shape="661.00,0.00 661.00,133.00">
        <lane id="ns5.0_0" index="0" allow="pedestrian" speed="13.89" length="121.40" width="3.00" shape="670.50,0.00 670.50,121.40"/>
        <lane id="ns5.0_1" index="1" allow="bicycle" speed="13.89" length="121.40" width="1.60" shape="668.20,0.00 668.20,121.40"/>
        <lane id="ns5.0_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="121.40" width="3.20" shape="665.80,0.00 665.80,121.40"/>
        <lane id="ns5.0_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="121.40" width="3.20" shape="662.60,0.00 662.60,121.40"/>
    </edge>
    <edge id="ns5.1" from="x5y1" to="x5y2" priority="-1" shape="661.00,133.00 661.00,266.00">
        <lane id="ns5.1_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="670.50,144.60 670.50,253.60"/>
        <lane id="ns5.1_1" index="1" allow="bicycle" speed="13.89" length="109.00" width="1.60" shape="668.20,144.60 668.20,253.60"/>
        <lane id="ns5.1_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="665.80,144.60 665.80,253.60"/>
        <lane id="ns5.1_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="662.60,144.60 662.60,253.60"/>
    </edge>
    <edge id="ns5.2" from="x5y2" to="x5y3" priority="-1" shape="661.00,266.00 661.00,399.00">
        <lane id="ns5.2_0" index="0" allow="pedestrian" speed="13.89" length="108.20" width="3.00" shape="670.50,278.40 670.50,386.60"/>
        <lane id="ns5.2_1" index="1" allow="bicycle" speed="13.89" length="108.20" width="1.60" shape="668.20,278.40 668.20,386.60"/>
        <lane id="ns5.2_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="108.20" width="3.20" shape="665.80,278.40 665.80,386.60"/>
        <lane id="ns5.2_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="108.20" width="3.20" shape="662.60,278.40 662.60,386.60"/>
    </edge>
    <edge id="ns5.3" from="x5y3" to="x5y4" priority="-1" shape="661.00,399.00 661.00,532.00">
        <lane id="ns5.3_0" index="0" allow="pedestrian" speed="13.89" length="109.00" width="3.00" shape="670.50,411.40 670.50,520.40"/>
        <lane id="ns5.3_1" index="1" allow="bicycle" speed="13.89" length="109.00" width="1.60" shape="668.20,411.40 668.20,520.40"/>
        <lane id="ns5.3_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="665.80,411.40 665.80,520.40"/>
        <lane id="ns5.3_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.00" width="3.20" shape="662.60,411.40 662.60,520.40"/>
    </edge>
    <edge id="ns5.4" from="x5y4" to="x5y5" priority="-1" shape="661.00,532.00 661.00,665.00">
        <lane id="ns5.4_0" index="0" allow="pedestrian" speed="13.89" length="109.80" width="3.00" shape="670.50,543.60 670.50,653.40"/>
        <lane id="ns5.4_1" index="1" allow="bicycle" speed="13.89" length="109.80" width="1.60" shape="668.20,543.60 668.20,653.40"/>
        <lane id="ns5.4_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="109.80" width="3.20" shape="665.80,543.60 665.80,653.40"/>
        <lane id="ns5.4_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="109.80" width="3.20" shape="662.60,543.60 662.60,653.40"/>
    </edge>
    <edge id="ns5.5" from="x5y5" to="x5y6" priority="-1" shape="661.00,665.00 661.00,798.00">
        <lane id="ns5.5_0" index="0" allow="pedestrian" speed="13.89" length="121.40" width="3.00" shape="670.50,676.60 670.50,798.00"/>
        <lane id="ns5.5_1" index="1" allow="bicycle" speed="13.89" length="121.40" width="1.60" shape="668.20,676.60 668.20,798.00"/>
        <lane id="ns5.5_2" index="2" disallow="pedestrian bicycle" speed="13.89" length="121.40" width="3.20" shape="665.80,676.60 665.80,798.00"/>
        <lane id="ns5.5_3" index="3" disallow="pedestrian bicycle" speed="13.89" length="121.40" width="3.20" shape="662.60,676.60 662.60,798.00"/>
    </edge>

    <tlLogic id="x1y1" type="static" programID="0" offset="0">
        <phase duration="9"  state="GGGrrrrGr"/>
        <phase duration="3"  state="GGGrrrrrr"/>
        <phase duration="3"  state="yyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="8"  state="rrrGGGgrG"/>
        <phase duration="2"  state="rrrGGGgrr"/>
        <phase duration="3"  state="rrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x1y2" type="static" programID="0" offset="0">
        <phase duration="9"  state="GGGgrrrrGr"/>
        <phase duration="3"  state="GGGgrrrrrr"/>
        <phase duration="3"  state="yyyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
        <phase duration="7"  state="rrrrGGGGrG"/>
        <phase duration="3"  state="rrrrGGGGrr"/>
        <phase duration="3"  state="rrrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x1y3" type="static" programID="0" offset="0">
        <phase duration="9"  state="GGGGrrrrGr"/>
        <phase duration="3"  state="GGGGrrrrrr"/>
        <phase duration="3"  state="yyyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
        <phase duration="7"  state="rrrrGGGgrG"/>
        <phase duration="3"  state="rrrrGGGgrr"/>
        <phase duration="3"  state="rrrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x1y4" type="static" programID="0" offset="0">
        <phase duration="8"  state="GGGrrrrGr"/>
        <phase duration="3"  state="GGGrrrrrr"/>
        <phase duration="3"  state="yyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="9"  state="rrrGGGGrG"/>
        <phase duration="2"  state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x1y5" type="static" programID="0" offset="0">
        <phase duration="9"  state="GGGrrrrGr"/>
        <phase duration="3"  state="GGGrrrrrr"/>
        <phase duration="3"  state="yyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="9"  state="rrrGGGgrG"/>
        <phase duration="2"  state="rrrGGGgrr"/>
        <phase duration="3"  state="rrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x2y1" type="static" programID="0" offset="0">
        <phase duration="10" state="GGGrrrGr"/>
        <phase duration="2"  state="GGGrrrrr"/>
        <phase duration="3"  state="yyyrrrrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
        <phase duration="9"  state="rrrGGGrG"/>
        <phase duration="2"  state="rrrGGGrr"/>
        <phase duration="3"  state="rrryyyrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x2y2" type="static" programID="0" offset="0">
        <phase duration="10" state="GGGGrrrGr"/>
        <phase duration="2"  state="GGGGrrrrr"/>
        <phase duration="3"  state="yyyyrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="8"  state="rrrrGGGrG"/>
        <phase duration="3"  state="rrrrGGGrr"/>
        <phase duration="3"  state="rrrryyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x2y3" type="static" programID="0" offset="0">
        <phase duration="10" state="GGGgrrrGr"/>
        <phase duration="2"  state="GGGgrrrrr"/>
        <phase duration="3"  state="yyyyrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="7"  state="rrrrGGGrG"/>
        <phase duration="3"  state="rrrrGGGrr"/>
        <phase duration="3"  state="rrrryyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x2y4" type="static" programID="0" offset="0">
        <phase duration="10" state="GGGrrrGr"/>
        <phase duration="2"  state="GGGrrrrr"/>
        <phase duration="3"  state="yyyrrrrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
        <phase duration="8"  state="rrrGGGrG"/>
        <phase duration="2"  state="rrrGGGrr"/>
        <phase duration="3"  state="rrryyyrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x2y5" type="static" programID="0" offset="0">
        <phase duration="10" state="GGGrrrGr"/>
        <phase duration="2"  state="GGGrrrrr"/>
        <phase duration="3"  state="yyyrrrrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
        <phase duration="8"  state="rrrGGGrG"/>
        <phase duration="2"  state="rrrGGGrr"/>
        <phase duration="3"  state="rrryyyrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x3y1" type="static" programID="0" offset="0">
        <phase duration="10" state="GGGrrrGr"/>
        <phase duration="2"  state="GGGrrrrr"/>
        <phase duration="3"  state="yyyrrrrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
        <phase duration="8"  state="rrrGGGrG"/>
        <phase duration="2"  state="rrrGGGrr"/>
        <phase duration="3"  state="rrryyyrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x3y2" type="static" programID="0" offset="0">
        <phase duration="10" state="GGGgrrrGr"/>
        <phase duration="2"  state="GGGgrrrrr"/>
        <phase duration="3"  state="yyyyrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="7"  state="rrrrGGGrG"/>
        <phase duration="3"  state="rrrrGGGrr"/>
        <phase duration="3"  state="rrrryyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x3y3" type="static" programID="0" offset="0">
        <phase duration="10" state="GGGGrrrGr"/>
        <phase duration="2"  state="GGGGrrrrr"/>
        <phase duration="3"  state="yyyyrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="7"  state="rrrrGGGrG"/>
        <phase duration="3"  state="rrrrGGGrr"/>
        <phase duration="3"  state="rrrryyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x3y4" type="static" programID="0" offset="0">
        <phase duration="10" state="GGGrrrGr"/>
        <phase duration="2"  state="GGGrrrrr"/>
        <phase duration="3"  state="yyyrrrrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
        <phase duration="8"  state="rrrGGGrG"/>
        <phase duration="2"  state="rrrGGGrr"/>
        <phase duration="3"  state="rrryyyrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x3y5" type="static" programID="0" offset="0">
        <phase duration="10" state="GGGrrrGr"/>
        <phase duration="2"  state="GGGrrrrr"/>
        <phase duration="3"  state="yyyrrrrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
        <phase duration="9"  state="rrrGGGrG"/>
        <phase duration="2"  state="rrrGGGrr"/>
        <phase duration="3"  state="rrryyyrr"/>
        <phase duration="2"  state="rrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x4y1" type="static" programID="0" offset="0">
        <phase duration="8"  state="GGGrrrrGr"/>
        <phase duration="3"  state="GGGrrrrrr"/>
        <phase duration="3"  state="yyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="9"  state="rrrGGGGrG"/>
        <phase duration="2"  state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x4y2" type="static" programID="0" offset="0">
        <phase duration="9"  state="GGGGrrrrGr"/>
        <phase duration="3"  state="GGGGrrrrrr"/>
        <phase duration="3"  state="yyyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
        <phase duration="7"  state="rrrrGGGgrG"/>
        <phase duration="3"  state="rrrrGGGgrr"/>
        <phase duration="3"  state="rrrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x4y3" type="static" programID="0" offset="0">
        <phase duration="9"  state="GGGgrrrrGr"/>
        <phase duration="3"  state="GGGgrrrrrr"/>
        <phase duration="3"  state="yyyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
        <phase duration="7"  state="rrrrGGGGrG"/>
        <phase duration="3"  state="rrrrGGGGrr"/>
        <phase duration="3"  state="rrrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x4y4" type="static" programID="0" offset="0">
        <phase duration="9"  state="GGGrrrrGr"/>
        <phase duration="3"  state="GGGrrrrrr"/>
        <phase duration="3"  state="yyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="8"  state="rrrGGGgrG"/>
        <phase duration="2"  state="rrrGGGgrr"/>
        <phase duration="3"  state="rrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x4y5" type="static" programID="0" offset="0">
        <phase duration="9"  state="GGGrrrrGr"/>
        <phase duration="3"  state="GGGrrrrrr"/>
        <phase duration="3"  state="yyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="8"  state="rrrGGGGrG"/>
        <phase duration="2"  state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x5y1" type="static" programID="0" offset="0">
        <phase duration="9"  state="GGGrrrrGr"/>
        <phase duration="3"  state="GGGrrrrrr"/>
        <phase duration="3"  state="yyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="8"  state="rrrGGGgrG"/>
        <phase duration="2"  state="rrrGGGgrr"/>
        <phase duration="3"  state="rrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x5y2" type="static" programID="0" offset="0">
        <phase duration="9"  state="GGGgrrrrGr"/>
        <phase duration="3"  state="GGGgrrrrrr"/>
        <phase duration="3"  state="yyyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
        <phase duration="7"  state="rrrrGGGGrG"/>
        <phase duration="3"  state="rrrrGGGGrr"/>
        <phase duration="3"  state="rrrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x5y3" type="static" programID="0" offset="0">
        <phase duration="8"  state="GGGGrrrrGr"/>
        <phase duration="3"  state="GGGGrrrrrr"/>
        <phase duration="3"  state="yyyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
        <phase duration="7"  state="rrrrGGGgrG"/>
        <phase duration="3"  state="rrrrGGGgrr"/>
        <phase duration="3"  state="rrrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x5y4" type="static" programID="0" offset="0">
        <phase duration="9"  state="GGGrrrrGr"/>
        <phase duration="3"  state="GGGrrrrrr"/>
        <phase duration="3"  state="yyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="8"  state="rrrGGGGrG"/>
        <phase duration="2"  state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="x5y5" type="static" programID="0" offset="0">
        <phase duration="8"  state="GGGrrrrGr"/>
        <phase duration="3"  state="GGGrrrrrr"/>
        <phase duration="3"  state="yyyrrrrrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
        <phase duration="9"  state="rrrGGGgrG"/>
        <phase duration="2"  state="rrrGGGgrr"/>
        <phase duration="3"  state="rrryyyyrr"/>
        <phase duration="2"  state="rrrrrrrrr"/>
    </tlLogic>

    <junction id="x0y1" type="dead_end" x="0.00" y="133.00" incLanes="-ew1.0_0" intLanes="" shape="0.00,136.20 0.00,139.20 0.00,136.20"/>
    <junction id="x0y2" type="dead_end" x="0.00" y="266.00" incLanes="ew2.5_0 ew2.5_1 ew2.5_2 ew2.5_3" intLanes="" shape="0.00,262.00 0.00,273.00 0.00,262.00"/>
    <junction id="x0y3" type="dead_end" x="0.00" y="399.00" incLanes="-ew3.0_0" intLanes="" shape="0.00,403.00 0.00,406.00 0.00,403.00"/>
    <junction id="x0y4" type="dead_end" x="0.00" y="532.00" incLanes="ew4.5_0 ew4.5_1 ew4.5_2" intLanes="" shape="0.00,528.80 0.00,538.20 0.00,528.80"/>
    <junction id="x0y5" type="dead_end" x="0.00" y="665.00" incLanes="-ew5.0_0" intLanes="" shape="0.00,668.20 0.00,671.20 0.00,668.20"/>
    <junction id="x1y0" type="dead_end" x="133.00" y="0.00" incLanes="-ns1.0_0" intLanes="" shape="129.00,0.00 126.00,0.00 129.00,0.00"/>
    <junction id="x1y1" type="traffic_light" x="133.00" y="133.00" incLanes="-ns1.1_0 -ew1.1_0 ns1.0_0 ns1.0_1 ns1.0_2 ns1.0_3 ew1.0_0 ew1.0_1 ew1.0_2 :x1y1_w3_0 :x1y1_w0_0" intLanes=":x1y1_0_0 :x1y1_1_0 :x1y1_2_0 :x1y1_2_1 :x1y1_4_0 :x1y1_4_1 :x1y1_6_0 :x1y1_c0_0 :x1y1_c1_0" shape="126.00,144.60 140.00,144.60 145.40,139.20 145.40,126.80 140.00,121.40 126.00,121.40 120.60,126.80 120.60,139.20" radius="5.40">
        <request index="0" response="010000000" foes="010110010" cont="0"/>
        <request index="1" response="010000001" foes="010110001" cont="0"/>
        <request index="2" response="010000000" foes="011110000" cont="0"/>
        <request index="3" response="010000000" foes="011110000" cont="0"/>
        <request index="4" response="100001111" foes="100001111" cont="0"/>
        <request index="5" response="100001111" foes="100001111" cont="0"/>
        <request index="6" response="100001100" foes="100001100" cont="0"/>
        <request index="7" response="000000000" foes="000001111" cont="0"/>
        <request index="8" response="000000000" foes="001110000" cont="0"/>
    </junction>
    <junction id="x1y2" type="traffic_light" x="133.00" y="266.00" incLanes="-ns1.2_0 ew2.4_0 ew2.4_1 ew2.4_2 ew2.4_3 ns1.1_0 ns1.1_1 ns1.1_2 ns1.1_3 -ew2.5_0 :x1y2_w2_0 :x1y2_w3_0" intLanes=":x1y2_0_0 :x1y2_1_0 :x1y2_2_0 :x1y2_2_1 :x1y2_4_0 :x1y2_4_1 :x1y2_4_2 :x1y2_7_0 :x1y2_c0_0 :x1y2_c1_0" shape="126.00,278.40 140.00,278.40 145.40,273.00 145.40,259.00 140.00,253.60 126.00,253.60 120.60,259.00 120.60,273.00" radius="5.40">
        <request index="0" response="0100000000" foes="0101110010" cont="0"/>
        <request index="1" response="0100000001" foes="0101110001" cont="0"/>
        <request index="2" response="0100000000" foes="0111110000" cont="0"/>
        <request index="3" response="0100000000" foes="0111110000" cont="0"/>
        <request index="4" response="1000001111" foes="1000001111" cont="0"/>
        <request index="5" response="1000001111" foes="1000001111" cont="0"/>
        <request index="6" response="1000001111" foes="1000001111" cont="0"/>
        <request index="7" response="1000001100" foes="1000001100" cont="0"/>
        <request index="8" response="0000000000" foes="0000001111" cont="0"/>
        <request index="9" response="0000000000" foes="0011110000" cont="0"/>
    </junction>
    <junction id="x1y3" type="traffic_light" x="133.00" y="399.00" incLanes="-ns1.3_0 -ew3.1_0 ns1.2_0 ns1.2_1 ns1.2_2 ns1.2_3 ew3.0_0 ew3.0_1 ew3.0_2 ew3.0_3 :x1y3_w3_0 :x1y3_w0_0" intLanes=":x1y3_0_0 :x1y3_1_0 :x1y3_2_0 :x1y3_2_1 :x1y3_4_0 :x1y3_4_1 :x1y3_4_2 :x1y3_7_0 :x1y3_c0_0 :x1y3_c1_0" shape="126.00,411.40 140.00,411.40 145.40,406.00 145.40,392.00 140.00,386.60 126.00,386.60 120.60,392.00 120.60,406.00" radius="5.40">
        <request index="0" response="0100000000" foes="0101110010" cont="0"/>
        <request index="1" response="0100000001" foes="0101110001" cont="0"/>
        <request index="2" response="0100000000" foes="0111110000" cont="0"/>
        <request index="3" response="0100000000" foes="0111110000" cont="0"/>
        <request index="4" response="1000001111" foes="1000001111" cont="0"/>
        <request index="5" response="1000001111" foes="1000001111" cont="0"/>
        <request index="6" response="1000001111" foes="1000001111" cont="0"/>
        <request index="7" response="1000001100" foes="1000001100" cont="0"/>
        <request index="8" response="0000000000" foes="0000001111" cont="0"/>
        <request index="9" response="0000000000" foes="0011110000" cont="0"/>
    </junction>
    <junction id="x1y4" type="traffic_light" x="133.00" y="532.00" incLanes="-ns1.4_0 ew4.4_0 ew4.4_1 ew4.4_2 ns1.3_0 ns1.3_1 ns1.3_2 ns1.3_3 -ew4.5_0 :x1y4_w2_0 :x1y4_w3_0" intLanes=":x1y4_0_0 :x1y4_1_0 :x1y4_1_1 :x1y4_3_0 :x1y4_3_1 :x1y4_3_2 :x1y4_6_0 :x1y4_c0_0 :x1y4_c1_0" shape="126.00,543.60 140.00,543.60 145.40,538.20 145.40,525.80 140.00,520.40 126.00,520.40 120.60,525.80 120.60,538.20" radius="5.40">
        <request index="0" response="010000000" foes="010111000" cont="0"/>
        <request index="1" response="010000000" foes="011111000" cont="0"/>
        <request index="2" response="010000000" foes="011111000" cont="0"/>
        <request index="3" response="100000111" foes="100000111" cont="0"/>
        <request index="4" response="100000111" foes="100000111" cont="0"/>
        <request index="5" response="100000111" foes="100000111" cont="0"/>
        <request index="6" response="100000110" foes="100000110" cont="0"/>
        <request index="7" response="000000000" foes="000000111" cont="0"/>
        <request index="8" response="000000000" foes="001111000" cont="0"/>
    </junction>
    <junction id="x1y5" type="traffic_light" x="133.00" y="665.00" incLanes="-ns1.5_0 -ew5.1_0 ns1.4_0 ns1.4_1 ns1.4_2 ns1.4_3 ew5.0_0 ew5.0_1 ew5.0_2 :x1y5_w3_0 :x1y5_w0_0" intLanes=":x1y5_0_0 :x1y5_1_0 :x1y5_2_0 :x1y5_2_1 :x1y5_4_0 :x1y5_4_1 :x1y5_6_0 :x1y5_c0_0 :x1y5_c1_0" shape="126.00,676.60 140.00,676.60 145.40,671.20 145.40,658.80 140.00,653.40 126.00,653.40 120.60,658.80 120.60,671.20" radius="5.40">
        <request index="0" response="010000000" foes="010110010" cont="0"/>
        <request index="1" response="010000001" foes="010110001" cont="0"/>
        <request index="2" response="010000000" foes="011110000" cont="0"/>
        <request index="3" response="010000000" foes="011110000" cont="0"/>
        <request index="4" response="100001111" foes="100001111" cont="0"/>
        <request index="5" response="100001111" foes="100001111" cont="0"/>
        <request index="6" response="100001100" foes="100001100" cont="0"/>
        <request index="7" response="000000000" foes="000001111" cont="0"/>
        <request index="8" response="000000000" foes="001110000" cont="0"/>
    </junction>
    <junction id="x1y6" type="dead_end" x="133.00" y="798.00" incLanes="ns1.5_0 ns1.5_1 ns1.5_2 ns1.5_3" intLanes="" shape="129.00,798.00 140.00,798.00 129.00,798.00"/>
    <junction id="x2y0" type="dead_end" x="266.00" y="0.00" incLanes="ns2.5_0 ns2.5_1 ns2.5_2" intLanes="" shape="269.20,0.00 259.80,0.00 269.20,0.00"/>
    <junction id="x2y1" type="traffic_light" x="266.00" y="133.00" incLanes="ns2.4_0 ns2.4_1 ns2.4_2 -ew1.2_0 -ns2.5_0 ew1.1_0 ew1.1_1 ew1.1_2 :x2y1_w1_0 :x2y1_w0_0" intLanes=":x2y1_0_0 :x2y1_0_1 :x2y1_2_0 :x2y1_3_0 :x2y1_4_0 :x2y1_4_1 :x2y1_c0_0 :x2y1_c1_0" shape="259.80,146.20 272.20,146.20 279.20,139.20 279.20,126.80 272.20,119.80 259.80,119.80 252.80,126.80 252.80,139.20" radius="7.00">
        <request index="0" response="01000000" foes="01111000" cont="0"/>
        <request index="1" response="01000000" foes="01111000" cont="0"/>
        <request index="2" response="01000000" foes="01110000" cont="0"/>
        <request index="3" response="10000011" foes="10000011" cont="0"/>
        <request index="4" response="10000111" foes="10000111" cont="0"/>
        <request index="5" response="10000111" foes="10000111" cont="0"/>
        <request index="6" response="00000000" foes="00000111" cont="0"/>
        <request index="7" response="00000000" foes="00111000" cont="0"/>
    </junction>
    <junction id="x2y2" type="traffic_light" x="266.00" y="266.00" incLanes="ns2.3_0 ns2.3_1 ns2.3_2 ew2.3_0 ew2.3_1 ew2.3_2 ew2.3_3 -ns2.4_0 -ew2.4_0 :x2y2_w1_0 :x2y2_w2_0" intLanes=":x2y2_0_0 :x2y2_1_0 :x2y2_1_1 :x2y2_3_0 :x2y2_3_1 :x2y2_3_2 :x2y2_6_0 :x2y2_c0_0 :x2y2_c1_0" shape="259.80,278.40 272.20,278.40 277.60,273.00 277.60,259.00 272.20,253.60 259.80,253.60 254.40,259.00 254.40,273.00" radius="5.40">
        <request index="0" response="010000000" foes="010111000" cont="0"/>
        <request index="1" response="010000000" foes="011111000" cont="0"/>
        <request index="2" response="010000000" foes="011111000" cont="0"/>
        <request index="3" response="100000111" foes="100000111" cont="0"/>
        <request index="4" response="100000111" foes="100000111" cont="0"/>
        <request index="5" response="100000111" foes="100000111" cont="0"/>
        <request index="6" response="100000110" foes="100000110" cont="0"/>
        <request index="7" response="000000000" foes="000000111" cont="0"/>
        <request index="8" response="000000000" foes="001111000" cont="0"/>
    </junction>
    <junction id="x2y3" type="traffic_light" x="266.00" y="399.00" incLanes="ns2.2_0 ns2.2_1 ns2.2_2 -ew3.2_0 -ns2.3_0 ew3.1_0 ew3.1_1 ew3.1_2 ew3.1_3 :x2y3_w1_0 :x2y3_w0_0" intLanes=":x2y3_0_0 :x2y3_0_1 :x2y3_2_0 :x2y3_3_0 :x2y3_4_0 :x2y3_5_0 :x2y3_5_1 :x2y3_c0_0 :x2y3_c1_0" shape="259.80,411.40 272.20,411.40 277.60,406.00 277.60,392.00 272.20,386.60 259.80,386.60 254.40,392.00 254.40,406.00" radius="5.40">
        <request index="0" response="010000000" foes="011111000" cont="0"/>
        <request index="1" response="010000000" foes="011111000" cont="0"/>
        <request index="2" response="010000000" foes="011100000" cont="0"/>
        <request index="3" response="100000011" foes="100010011" cont="0"/>
        <request index="4" response="100001011" foes="100001011" cont="0"/>
        <request index="5" response="100000111" foes="100000111" cont="0"/>
        <request index="6" response="100000111" foes="100000111" cont="0"/>
        <request index="7" response="000000000" foes="000000111" cont="0"/>
        <request index="8" response="000000000" foes="001111000" cont="0"/>
    </junction>
    <junction id="x2y4" type="traffic_light" x="266.00" y="532.00" incLanes="ns2.1_0 ns2.1_1 ns2.1_2 ew4.3_0 ew4.3_1 ew4.3_2 -ns2.2_0 -ew4.4_0 :x2y4_w1_0 :x2y4_w2_0" intLanes=":x2y4_0_0 :x2y4_1_0 :x2y4_1_1 :x2y4_3_0 :x2y4_3_1 :x2y4_5_0 :x2y4_c0_0 :x2y4_c1_0" shape="259.80,545.20 272.20,545.20 279.20,538.20 279.20,525.80 272.20,518.80 259.80,518.80 252.80,525.80 252.80,538.20" radius="7.00">
        <request index="0" response="01000000" foes="01011000" cont="0"/>
        <request index="1" response="01000000" foes="01111000" cont="0"/>
        <request index="2" response="01000000" foes="01111000" cont="0"/>
        <request index="3" response="10000111" foes="10000111" cont="0"/>
        <request index="4" response="10000111" foes="10000111" cont="0"/>
        <request index="5" response="10000110" foes="10000110" cont="0"/>
        <request index="6" response="00000000" foes="00000111" cont="0"/>
        <request index="7" response="00000000" foes="00111000" cont="0"/>
    </junction>
    <junction id="x2y5" type="traffic_light" x="266.00" y="665.00" incLanes="ns2.0_0 ns2.0_1 ns2.0_2 -ew5.2_0 -ns2.1_0 ew5.1_0 ew5.1_1 ew5.1_2 :x2y5_w1_0 :x2y5_w0_0" intLanes=":x2y5_0_0 :x2y5_0_1 :x2y5_2_0 :x2y5_3_0 :x2y5_4_0 :x2y5_4_1 :x2y5_c0_0 :x2y5_c1_0" shape="259.80,678.20 272.20,678.20 279.20,671.20 279.20,658.80 272.20,651.80 259.80,651.80 252.80,658.80 252.80,671.20" radius="7.00">
        <request index="0" response="01000000" foes="01111000" cont="0"/>
        <request index="1" response="01000000" foes="01111000" cont="0"/>
        <request index="2" response="01000000" foes="01110000" cont="0"/>
        <request index="3" response="10000011" foes="10000011" cont="0"/>
        <request index="4" response="10000111" foes="10000111" cont="0"/>
        <request index="5" response="10000111" foes="10000111" cont="0"/>
        <request index="6" response="00000000" foes="00000111" cont="0"/>
        <request index="7" response="00000000" foes="00111000" cont="0"/>
    </junction>
    <junction id="x2y6" type="dead_end" x="266.00" y="798.00" incLanes="-ns2.0_0" intLanes="" shape="269.20,798.00 272.20,798.00 269.20,798.00"/>
    <junction id="x3y0" type="dead_end" x="399.00" y="0.00" incLanes="-ns3.0_0" intLanes="" shape="395.80,0.00 392.80,0.00 395.80,0.00"/>
    <junction id="x3y1" type="traffic_light" x="399.00" y="133.00" incLanes="-ns3.1_0 -ew1.3_0 ns3.0_0 ns3.0_1 ns3.0_2 ew1.2_0 ew1.2_1 ew1.2_2 :x3y1_w3_0 :x3y1_w0_0" intLanes=":x3y1_0_0 :x3y1_1_0 :x3y1_1_1 :x3y1_3_0 :x3y1_3_1 :x3y1_5_0 :x3y1_c0_0 :x3y1_c1_0" shape="392.80,146.20 405.20,146.20 412.20,139.20 412.20,126.80 405.20,119.80 392.80,119.80 385.80,126.80 385.80,139.20" radius="7.00">
        <request index="0" response="01000000" foes="01011000" cont="0"/>
        <request index="1" response="01000000" foes="01111000" cont="0"/>
        <request index="2" response="01000000" foes="01111000" cont="0"/>
        <request index="3" response="10000111" foes="10000111" cont="0"/>
        <request index="4" response="10000111" foes="10000111" cont="0"/>
        <request index="5" response="10000110" foes="10000110" cont="0"/>
        <request index="6" response="00000000" foes="00000111" cont="0"/>
        <request index="7" response="00000000" foes="00111000" cont="0"/>
    </junction>
    <junction id="x3y2" type="traffic_light" x="399.00" y="266.00" incLanes="-ns3.2_0 ew2.2_0 ew2.2_1 ew2.2_2 ew2.2_3 ns3.1_0 ns3.1_1 ns3.1_2 -ew2.3_0 :x3y2_w2_0 :x3y2_w3_0" intLanes=":x3y2_0_0 :x3y2_1_0 :x3y2_2_0 :x3y2_2_1 :x3y2_4_0 :x3y2_4_1 :x3y2_6_0 :x3y2_c0_0 :x3y2_c1_0" shape="392.80,278.40 405.20,278.40 410.60,273.00 410.60,259.00 405.20,253.60 392.80,253.60 387.40,259.00 387.40,273.00" radius="5.40">
        <request index="0" response="010000000" foes="010110010" cont="0"/>
        <request index="1" response="010000001" foes="010110001" cont="0"/>
        <request index="2" response="010000000" foes="011110000" cont="0"/>
        <request index="3" response="010000000" foes="011110000" cont="0"/>
        <request index="4" response="100001111" foes="100001111" cont="0"/>
        <request index="5" response="100001111" foes="100001111" cont="0"/>
        <request index="6" response="100001100" foes="100001100" cont="0"/>
        <request index="7" response="000000000" foes="000001111" cont="0"/>
        <request index="8" response="000000000" foes="001110000" cont="0"/>
    </junction>
    <junction id="x3y3" type="traffic_light" x="399.00" y="399.00" incLanes="-ns3.3_0 -ew3.3_0 ns3.2_0 ns3.2_1 ns3.2_2 ew3.2_0 ew3.2_1 ew3.2_2 ew3.2_3 :x3y3_w3_0 :x3y3_w0_0" intLanes=":x3y3_0_0 :x3y3_1_0 :x3y3_1_1 :x3y3_3_0 :x3y3_3_1 :x3y3_3_2 :x3y3_6_0 :x3y3_c0_0 :x3y3_c1_0" shape="392.80,411.40 405.20,411.40 410.60,406.00 410.60,392.00 405.20,386.60 392.80,386.60 387.40,392.00 387.40,406.00" radius="5.40">
        <request index="0" response="010000000" foes="010111000" cont="0"/>
        <request index="1" response="010000000" foes="011111000" cont="0"/>
        <request index="2" response="010000000" foes="011111000" cont="0"/>
        <request index="3" response="100000111" foes="100000111" cont="0"/>
        <request index="4" response="100000111" foes="100000111" cont="0"/>
        <request index="5" response="100000111" foes="100000111" cont="0"/>
        <request index="6" response="100000110" foes="100000110" cont="0"/>
        <request index="7" response="000000000" foes="000000111" cont="0"/>
        <request index="8" response="000000000" foes="001111000" cont="0"/>
    </junction>
    <junction id="x3y4" type="traffic_light" x="399.00" y="532.00" incLanes="-ns3.4_0 ew4.2_0 ew4.2_1 ew4.2_2 ns3.3_0 ns3.3_1 ns3.3_2 -ew4.3_0 :x3y4_w2_0 :x3y4_w3_0" intLanes=":x3y4_0_0 :x3y4_1_0 :x3y4_1_1 :x3y4_3_0 :x3y4_3_1 :x3y4_5_0 :x3y4_c0_0 :x3y4_c1_0" shape="392.80,545.20 405.20,545.20 412.20,538.20 412.20,525.80 405.20,518.80 392.80,518.80 385.80,525.80 385.80,538.20" radius="7.00">
        <request index="0" response="01000000" foes="01011000" cont="0"/>
        <request index="1" response="01000000" foes="01111000" cont="0"/>
        <request index="2" response="01000000" foes="01111000" cont="0"/>
        <request index="3" response="10000111" foes="10000111" cont="0"/>
        <request index="4" response="10000111" foes="10000111" cont="0"/>
        <request index="5" response="10000110" foes="10000110" cont="0"/>
        <request index="6" response="00000000" foes="00000111" cont="0"/>
        <request index="7" response="00000000" foes="00111000" cont="0"/>
    </junction>
    <junction id="x3y5" type="traffic_light" x="399.00" y="665.00" incLanes="-ns3.5_0 -ew5.3_0 ns3.4_0 ns3.4_1 ns3.4_2 ew5.2_0 ew5.2_1 ew5.2_2 :x3y5_w3_0 :x3y5_w0_0" intLanes=":x3y5_0_0 :x3y5_1_0 :x3y5_1_1 :x3y5_3_0 :x3y5_3_1 :x3y5_5_0 :x3y5_c0_0 :x3y5_c1_0" shape="392.80,678.20 405.20,678.20 412.20,671.20 412.20,658.80 405.20,651.80 392.80,651.80 385.80,658.80 385.80,671.20" radius="7.00">
        <request index="0" response="01000000" foes="01011000" cont="0"/>
        <request index="1" response="01000000" foes="01111000" cont="0"/>
        <request index="2" response="01000000" foes="01111000" cont="0"/>
        <request index="3" response="10000111" foes="10000111" cont="0"/>
        <request index="4" response="10000111" foes="10000111" cont="0"/>
        <request index="5" response="10000110" foes="10000110" cont="0"/>
        <request index="6" response="00000000" foes="00000111" cont="0"/>
        <request index="7" response="00000000" foes="00111000" cont="0"/>
    </junction>
    <junction id="x3y6" type="dead_end" x="399.00" y="798.00" incLanes="ns3.5_0 ns3.5_1 ns3.5_2" intLanes="" shape="395.80,798.00 405.20,798.00 395.80,798.00"/>
    <junction id="x4y0" type="dead_end" x="532.00" y="0.00" incLanes="ns4.5_0 ns4.5_1 ns4.5_2 ns4.5_3" intLanes="" shape="536.00,0.00 525.00,0.00 536.00,0.00"/>
    <junction id="x4y1" type="traffic_light" x="532.00" y="133.00" incLanes="ns4.4_0 ns4.4_1 ns4.4_2 ns4.4_3 -ew1.4_0 -ns4.5_0 ew1.3_0 ew1.3_1 ew1.3_2 :x4y1_w1_0 :x4y1_w0_0" intLanes=":x4y1_0_0 :x4y1_0_1 :x4y1_0_2 :x4y1_3_0 :x4y1_4_0 :x4y1_5_0 :x4y1_5_1 :x4y1_c0_0 :x4y1_c1_0" shape="525.00,144.60 539.00,144.60 544.40,139.20 544.40,126.80 539.00,121.40 525.00,121.40 519.60,126.80 519.60,139.20" radius="5.40">
        <request index="0" response="010000000" foes="011110000" cont="0"/>
        <request index="1" response="010000000" foes="011110000" cont="0"/>
        <request index="2" response="010000000" foes="011110000" cont="0"/>
        <request index="3" response="010000000" foes="011100000" cont="0"/>
        <request index="4" response="100000111" foes="100000111" cont="0"/>
        <request index="5" response="100001111" foes="100001111" cont="0"/>
        <request index="6" response="100001111" foes="100001111" cont="0"/>
        <request index="7" response="000000000" foes="000001111" cont="0"/>
        <request index="8" response="000000000" foes="001110000" cont="0"/>
    </junction>
    <junction id="x4y2" type="traffic_light" x="532.00" y="266.00" incLanes="ns4.3_0 ns4.3_1 ns4.3_2 ns4.3_3 ew2.1_0 ew2.1_1 ew2.1_2 ew2.1_3 -ns4.4_0 -ew2.2_0 :x4y2_w1_0 :x4y2_w2_0" intLanes=":x4y2_0_0 :x4y2_1_0 :x4y2_2_0 :x4y2_2_1 :x4y2_4_0 :x4y2_4_1 :x4y2_4_2 :x4y2_7_0 :x4y2_c0_0 :x4y2_c1_0" shape="525.00,278.40 539.00,278.40 544.40,273.00 544.40,259.00 539.00,253.60 525.00,253.60 519.60,259.00 519.60,273.00" radius="5.40">
        <request index="0" response="0100000000" foes="0101110010" cont="0"/>
        <request index="1" response="0100000001" foes="0101110001" cont="0"/>
        <request index="2" response="0100000000" foes="0111110000" cont="0"/>
        <request index="3" response="0100000000" foes="0111110000" cont="0"/>
        <request index="4" response="1000001111" foes="1000001111" cont="0"/>
        <request index="5" response="1000001111" foes="1000001111" cont="0"/>
        <request index="6" response="1000001111" foes="1000001111" cont="0"/>
        <request index="7" response="1000001100" foes="1000001100" cont="0"/>
        <request index="8" response="0000000000" foes="0000001111" cont="0"/>
        <request index="9" response="0000000000" foes="0011110000" cont="0"/>
    </junction>
    <junction id="x4y3" type="traffic_light" x="532.00" y="399.00" incLanes="ns4.2_0 ns4.2_1 ns4.2_2 ns4.2_3 -ew3.4_0 -ns4.3_0 ew3.3_0 ew3.3_1 ew3.3_2 ew3.3_3 :x4y3_w1_0 :x4y3_w0_0" intLanes=":x4y3_0_0 :x4y3_0_1 :x4y3_0_2 :x4y3_3_0 :x4y3_4_0 :x4y3_5_0 :x4y3_6_0 :x4y3_6_1 :x4y3_c0_0 :x4y3_c1_0" shape="525.00,411.40 539.00,411.40 544.40,406.00 544.40,392.00 539.00,386.60 525.00,386.60 519.60,392.00 519.60,406.00" radius="5.40">
        <request index="0" response="0100000000" foes="0111110000" cont="0"/>
        <request index="1" response="0100000000" foes="0111110000" cont="0"/>
        <request index="2" response="0100000000" foes="0111110000" cont="0"/>
        <request index="3" response="0100000000" foes="0111000000" cont="0"/>
        <request index="4" response="1000000111" foes="1000100111" cont="0"/>
        <request index="5" response="1000010111" foes="1000010111" cont="0"/>
        <request index="6" response="1000001111" foes="1000001111" cont="0"/>
        <request index="7" response="1000001111" foes="1000001111" cont="0"/>
        <request index="8" response="0000000000" foes="0000001111" cont="0"/>
        <request index="9" response="0000000000" foes="0011110000" cont="0"/>
    </junction>
    <junction id="x4y4" type="traffic_light" x="532.00" y="532.00" incLanes="ns4.1_0 ns4.1_1 ns4.1_2 ns4.1_3 ew4.1_0 ew4.1_1 ew4.1_2 -ns4.2_0 -ew4.2_0 :x4y4_w1_0 :x4y4_w2_0" intLanes=":x4y4_0_0 :x4y4_1_0 :x4y4_2_0 :x4y4_2_1 :x4y4_4_0 :x4y4_4_1 :x4y4_6_0 :x4y4_c0_0 :x4y4_c1_0" shape="525.00,543.60 539.00,543.60 544.40,538.20 544.40,525.80 539.00,520.40 525.00,520.40 519.60,525.80 519.60,538.20" radius="5.40">
        <request index="0" response="010000000" foes="010110010" cont="0"/>
        <request index="1" response="010000001" foes="010110001" cont="0"/>
        <request index="2" response="010000000" foes="011110000" cont="0"/>
        <request index="3" response="010000000" foes="011110000" cont="0"/>
        <request index="4" response="100001111" foes="100001111" cont="0"/>
        <request index="5" response="100001111" foes="100001111" cont="0"/>
        <request index="6" response="100001100" foes="100001100" cont="0"/>
        <request index="7" response="000000000" foes="000001111" cont="0"/>
        <request index="8" response="000000000" foes="001110000" cont="0"/>
    </junction>
    <junction id="x4y5" type="traffic_light" x="532.00" y="665.00" incLanes="ns4.0_0 ns4.0_1 ns4.0_2 ns4.0_3 -ew5.4_0 -ns4.1_0 ew5.3_0 ew5.3_1 ew5.3_2 :x4y5_w1_0 :x4y5_w0_0" intLanes=":x4y5_0_0 :x4y5_0_1 :x4y5_0_2 :x4y5_3_0 :x4y5_4_0 :x4y5_5_0 :x4y5_5_1 :x4y5_c0_0 :x4y5_c1_0" shape="525.00,676.60 539.00,676.60 544.40,671.20 544.40,658.80 539.00,653.40 525.00,653.40 519.60,658.80 519.60,671.20" radius="5.40">
        <request index="0" response="010000000" foes="011110000" cont="0"/>
        <request index="1" response="010000000" foes="011110000" cont="0"/>
        <request index="2" response="010000000" foes="011110000" cont="0"/>
        <request index="3" response="010000000" foes="011100000" cont="0"/>
        <request index="4" response="100000111" foes="100000111" cont="0"/>
        <request index="5" response="100001111" foes="100001111" cont="0"/>
        <request index="6" response="100001111" foes="100001111" cont="0"/>
        <request index="7" response="000000000" foes="000001111" cont="0"/>
        <request index="8" response="000000000" foes="001110000" cont="0"/>
    </junction>
    <junction id="x4y6" type="dead_end" x="532.00" y="798.00" incLanes="-ns4.0_0" intLanes="" shape="536.00,798.00 539.00,798.00 536.00,798.00"/>
    <junction id="x5y0" type="dead_end" x="665.00" y="0.00" incLanes="-ns5.0_0" intLanes="" shape="661.00,0.00 658.00,0.00 661.00,0.00"/>
    <junction id="x5y1" type="traffic_light" x="665.00" y="133.00" incLanes="-ns5.1_0 -ew1.5_0 ns5.0_0 ns5.0_1 ns5.0_2 ns5.0_3 ew1.4_0 ew1.4_1 ew1.4_2 :x5y1_w3_0 :x5y1_w0_0" intLanes=":x5y1_0_0 :x5y1_1_0 :x5y1_2_0 :x5y1_2_1 :x5y1_4_0 :x5y1_4_1 :x5y1_6_0 :x5y1_c0_0 :x5y1_c1_0" shape="658.00,144.60 672.00,144.60 677.40,139.20 677.40,126.80 672.00,121.40 658.00,121.40 652.60,126.80 652.60,139.20" radius="5.40">
        <request index="0" response="010000000" foes="010110010" cont="0"/>
        <request index="1" response="010000001" foes="010110001" cont="0"/>
        <request index="2" response="010000000" foes="011110000" cont="0"/>
        <request index="3" response="010000000" foes="011110000" cont="0"/>
        <request index="4" response="100001111" foes="100001111" cont="0"/>
        <request index="5" response="100001111" foes="100001111" cont="0"/>
        <request index="6" response="100001100" foes="100001100" cont="0"/>
        <request index="7" response="000000000" foes="000001111" cont="0"/>
        <request index="8" response="000000000" foes="001110000" cont="0"/>
    </junction>
    <junction id="x5y2" type="traffic_light" x="665.00" y="266.00" incLanes="-ns5.2_0 ew2.0_0 ew2.0_1 ew2.0_2 ew2.0_3 ns5.1_0 ns5.1_1 ns5.1_2 ns5.1_3 -ew2.1_0 :x5y2_w2_0 :x5y2_w3_0" intLanes=":x5y2_0_0 :x5y2_1_0 :x5y2_2_0 :x5y2_2_1 :x5y2_4_0 :x5y2_4_1 :x5y2_4_2 :x5y2_7_0 :x5y2_c0_0 :x5y2_c1_0" shape="658.00,278.40 672.00,278.40 677.40,273.00 677.40,259.00 672.00,253.60 658.00,253.60 652.60,259.00 652.60,273.00" radius="5.40">
        <request index="0" response="0100000000" foes="0101110010" cont="0"/>
        <request index="1" response="0100000001" foes="0101110001" cont="0"/>
        <request index="2" response="0100000000" foes="0111110000" cont="0"/>
        <request index="3" response="0100000000" foes="0111110000" cont="0"/>
        <request index="4" response="1000001111" foes="1000001111" cont="0"/>
        <request index="5" response="1000001111" foes="1000001111" cont="0"/>
        <request index="6" response="1000001111" foes="1000001111" cont="0"/>
        <request index="7" response="1000001100" foes="1000001100" cont="0"/>
        <request index="8" response="0000000000" foes="0000001111" cont="0"/>
        <request index="9" response="0000000000" foes="0011110000" cont="0"/>
    </junction>
    <junction id="x5y3" type="traffic_light" x="665.00" y="399.00" incLanes="-ns5.3_0 -ew3.5_0 ns5.2_0 ns5.2_1 ns5.2_2 ns5.2_3 ew3.4_0 ew3.4_1 ew3.4_2 ew3.4_3 :x5y3_w3_0 :x5y3_w0_0" intLanes=":x5y3_0_0 :x5y3_1_0 :x5y3_2_0 :x5y3_2_1 :x5y3_4_0 :x5y3_4_1 :x5y3_4_2 :x5y3_7_0 :x5y3_c0_0 :x5y3_c1_0" shape="658.00,411.40 672.00,411.40 677.40,406.00 677.40,392.00 672.00,386.60 658.00,386.60 652.60,392.00 652.60,406.00" radius="5.40">
        <request index="0" response="0100000000" foes="0101110010" cont="0"/>
        <request index="1" response="0100000001" foes="0101110001" cont="0"/>
        <request index="2" response="0100000000" foes="0111110000" cont="0"/>
        <request index="3" response="0100000000" foes="0111110000" cont="0"/>
        <request index="4" response="1000001111" foes="1000001111" cont="0"/>
        <request index="5" response="1000001111" foes="1000001111" cont="0"/>
        <request index="6" response="1000001111" foes="1000001111" cont="0"/>
        <request index="7" response="1000001100" foes="1000001100" cont="0"/>
        <request index="8" response="0000000000" foes="0000001111" cont="0"/>
        <request index="9" response="0000000000" foes="0011110000" cont="0"/>
    </junction>
    <junction id="x5y4" type="traffic_light" x="665.00" y="532.00" incLanes="-ns5.4_0 ew4.0_0 ew4.0_1 ew4.0_2 ns5.3_0 ns5.3_1 ns5.3_2 ns5.3_3 -ew4.1_0 :x5y4_w2_0 :x5y4_w3_0" intLanes=":x5y4_0_0 :x5y4_1_0 :x5y4_1_1 :x5y4_3_0 :x5y4_3_1 :x5y4_3_2 :x5y4_6_0 :x5y4_c0_0 :x5y4_c1_0" shape="658.00,543.60 672.00,543.60 677.40,538.20 677.40,525.80 672.00,520.40 658.00,520.40 652.60,525.80 652.60,538.20" radius="5.40">
        <request index="0" response="010000000" foes="010111000" cont="0"/>
        <request index="1" response="010000000" foes="011111000" cont="0"/>
        <request index="2" response="010000000" foes="011111000" cont="0"/>
        <request index="3" response="100000111" foes="100000111" cont="0"/>
        <request index="4" response="100000111" foes="100000111" cont="0"/>
        <request index="5" response="100000111" foes="100000111" cont="0"/>
        <request index="6" response="100000110" foes="100000110" cont="0"/>
        <request index="7" response="000000000" foes="000000111" cont="0"/>
        <request index="8" response="000000000" foes="001111000" cont="0"/>
    </junction>
    <junction id="x5y5" type="traffic_light" x="665.00" y="665.00" incLanes="-ns5.5_0 -ew5.5_0 ns5.4_0 ns5.4_1 ns5.4_2 ns5.4_3 ew5.4_0 ew5.4_1 ew5.4_2 :x5y5_w3_0 :x5y5_w0_0" intLanes=":x5y5_0_0 :x5y5_1_0 :x5y5_2_0 :x5y5_2_1 :x5y5_4_0 :x5y5_4_1 :x5y5_6_0 :x5y5_c0_0 :x5y5_c1_0" shape="658.00,676.60 672.00,676.60 677.40,671.20 677.40,658.80 672.00,653.40 658.00,653.40 652.60,658.80 652.60,671.20" radius="5.40">
        <request index="0" response="010000000" foes="010110010" cont="0"/>
        <request index="1" response="010000001" foes="010110001" cont="0"/>
        <request index="2" response="010000000" foes="011110000" cont="0"/>
        <request index="3" response="010000000" foes="011110000" cont="0"/>
        <request index="4" response="100001111" foes="100001111" cont="0"/>
        <request index="5" response="100001111" foes="100001111" cont="0"/>
        <request index="6" response="100001100" foes="100001100" cont="0"/>
        <request index="7" response="000000000" foes="000001111" cont="0"/>
        <request index="8" response="000000000" foes="001110000" cont="0"/>
    </junction>
    <junction id="x5y6" type="dead_end" x="665.00" y="798.00" incLanes="ns5.5_0 ns5.5_1 ns5.5_2 ns5.5_3" intLanes="" shape="661.00,798.00 672.00,798.00 661.00,798.00"/>
    <junction id="x6y1" type="dead_end" x="798.00" y="133.00" incLanes="ew1.5_0 ew1.5_1 ew1.5_2" intLanes="" shape="798.00,136.20 798.00,126.80 798.00,136.20"/>
    <junction id="x6y2" type="dead_end" x="798.00" y="266.00" incLanes="-ew2.0_0" intLanes="" shape="798.00,262.00 798.00,259.00 798.00,262.00"/>
    <junction id="x6y3" type="dead_end" x="798.00" y="399.00" incLanes="ew3.5_0 ew3.5_1 ew3.5_2 ew3.5_3" intLanes="" shape="798.00,403.00 798.00,392.00 798.00,403.00"/>
    <junction id="x6y4" type="dead_end" x="798.00" y="532.00" incLanes="-ew4.0_0" intLanes="" shape="798.00,528.80 798.00,525.80 798.00,528.80"/>
    <junction id="x6y5" type="dead_end" x="798.00" y="665.00" incLanes="ew5.5_0 ew5.5_1 ew5.5_2" intLanes="" shape="798.00,668.20 798.00,658.80 798.00,668.20"/>

    <connection from="ew1.0" to="ew1.1" fromLane="1" toLane="1" contPos="0.00" via=":x1y1_4_0" tl="x1y1" linkIndex="0" dir="s" state="o"/>
    <connection from="ew1.0" to="ew1.1" fromLane="2" toLane="2" contPos="0.00" via=":x1y1_4_1" tl="x1y1" linkIndex="1" dir="s" state="o"/>
    <connection from="ew1.0" to="ns1.1" fromLane="2" toLane="3" contPos="0.00" via=":x1y1_6_0" tl="x1y1" linkIndex="2" dir="l" state="o"/>
    <connection from="ew1.1" to="ns2.5" fromLane="1" toLane="1" contPos="0.00" via=":x2y1_3_0" tl="x2y1" linkIndex="2" dir="r" state="o"/>
    <connection from="ew1.1" to="ew1.2" fromLane="1" toLane="1" contPos="0.00" via=":x2y1_4_0" tl="x2y1" linkIndex="0" dir="s" state="o"/>
    <connection from="ew1.1" to="ew1.2" fromLane="2" toLane="2" contPos="0.00" via=":x2y1_4_1" tl="x2y1" linkIndex="1" dir="s" state="o"/>
    <connection from="ew1.2" to="ew1.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y1_3_0" tl="x3y1" linkIndex="0" dir="s" state="o"/>
    <connection from="ew1.2" to="ew1.3" fromLane="2" toLane="2" contPos="0.00" via=":x3y1_3_1" tl="x3y1" linkIndex="1" dir="s" state="o"/>
    <connection from="ew1.2" to="ns3.1" fromLane="2" toLane="2" contPos="0.00" via=":x3y1_5_0" tl="x3y1" linkIndex="2" dir="l" state="o"/>
    <connection from="ew1.3" to="ns4.5" fromLane="1" toLane="2" contPos="0.00" via=":x4y1_4_0" tl="x4y1" linkIndex="2" dir="r" state="o"/>
    <connection from="ew1.3" to="ew1.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y1_5_0" tl="x4y1" linkIndex="0" dir="s" state="o"/>
    <connection from="ew1.3" to="ew1.4" fromLane="2" toLane="2" contPos="0.00" via=":x4y1_5_1" tl="x4y1" linkIndex="1" dir="s" state="o"/>
    <connection from="ew1.4" to="ew1.5" fromLane="1" toLane="1" contPos="0.00" via=":x5y1_4_0" tl="x5y1" linkIndex="0" dir="s" state="o"/>
    <connection from="ew1.4" to="ew1.5" fromLane="2" toLane="2" contPos="0.00" via=":x5y1_4_1" tl="x5y1" linkIndex="1" dir="s" state="o"/>
    <connection from="ew1.4" to="ns5.1" fromLane="2" toLane="3" contPos="0.00" via=":x5y1_6_0" tl="x5y1" linkIndex="2" dir="l" state="o"/>
    <connection from="ew2.0" to="ew2.1" fromLane="1" toLane="1" contPos="0.00" via=":x5y2_0_0" tl="x5y2" linkIndex="0" dir="s" state="o"/>
    <connection from="ew2.0" to="ns5.2" fromLane="2" toLane="2" contPos="0.00" via=":x5y2_1_0" tl="x5y2" linkIndex="3" dir="r" state="o"/>
    <connection from="ew2.0" to="ew2.1" fromLane="2" toLane="2" contPos="0.00" via=":x5y2_2_0" tl="x5y2" linkIndex="1" dir="s" state="o"/>
    <connection from="ew2.0" to="ew2.1" fromLane="3" toLane="3" contPos="0.00" via=":x5y2_2_1" tl="x5y2" linkIndex="2" dir="s" state="o"/>
    <connection from="ew2.1" to="ew2.2" fromLane="1" toLane="1" contPos="0.00" via=":x4y2_4_0" tl="x4y2" linkIndex="0" dir="s" state="o"/>
    <connection from="ew2.1" to="ew2.2" fromLane="2" toLane="2" contPos="0.00" via=":x4y2_4_1" tl="x4y2" linkIndex="1" dir="s" state="o"/>
    <connection from="ew2.1" to="ew2.2" fromLane="3" toLane="3" contPos="0.00" via=":x4y2_4_2" tl="x4y2" linkIndex="2" dir="s" state="o"/>
    <connection from="ew2.1" to="ns4.4" fromLane="3" toLane="3" contPos="0.00" via=":x4y2_7_0" tl="x4y2" linkIndex="3" dir="l" state="o"/>
    <connection from="ew2.2" to="ew2.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y2_0_0" tl="x3y2" linkIndex="0" dir="s" state="o"/>
    <connection from="ew2.2" to="ns3.2" fromLane="2" toLane="1" contPos="0.00" via=":x3y2_1_0" tl="x3y2" linkIndex="3" dir="r" state="o"/>
    <connection from="ew2.2" to="ew2.3" fromLane="2" toLane="2" contPos="0.00" via=":x3y2_2_0" tl="x3y2" linkIndex="1" dir="s" state="o"/>
    <connection from="ew2.2" to="ew2.3" fromLane="3" toLane="3" contPos="0.00" via=":x3y2_2_1" tl="x3y2" linkIndex="2" dir="s" state="o"/>
    <connection from="ew2.3" to="ew2.4" fromLane="1" toLane="1" contPos="0.00" via=":x2y2_3_0" tl="x2y2" linkIndex="0" dir="s" state="o"/>
    <connection from="ew2.3" to="ew2.4" fromLane="2" toLane="2" contPos="0.00" via=":x2y2_3_1" tl="x2y2" linkIndex="1" dir="s" state="o"/>
    <connection from="ew2.3" to="ew2.4" fromLane="3" toLane="3" contPos="0.00" via=":x2y2_3_2" tl="x2y2" linkIndex="2" dir="s" state="o"/>
    <connection from="ew2.3" to="ns2.4" fromLane="3" toLane="2" contPos="0.00" via=":x2y2_6_0" tl="x2y2" linkIndex="3" dir="l" state="o"/>
    <connection from="ew2.4" to="ew2.5" fromLane="1" toLane="1" contPos="0.00" via=":x1y2_0_0" tl="x1y2" linkIndex="0" dir="s" state="o"/>
    <connection from="ew2.4" to="ns1.2" fromLane="2" toLane="2" contPos="0.00" via=":x1y2_1_0" tl="x1y2" linkIndex="3" dir="r" state="o"/>
    <connection from="ew2.4" to="ew2.5" fromLane="2" toLane="2" contPos="0.00" via=":x1y2_2_0" tl="x1y2" linkIndex="1" dir="s" state="o"/>
    <connection from="ew2.4" to="ew2.5" fromLane="3" toLane="3" contPos="0.00" via=":x1y2_2_1" tl="x1y2" linkIndex="2" dir="s" state="o"/>
    <connection from="ew3.0" to="ew3.1" fromLane="1" toLane="1" contPos="0.00" via=":x1y3_4_0" tl="x1y3" linkIndex="0" dir="s" state="o"/>
    <connection from="ew3.0" to="ew3.1" fromLane="2" toLane="2" contPos="0.00" via=":x1y3_4_1" tl="x1y3" linkIndex="1" dir="s" state="o"/>
    <connection from="ew3.0" to="ew3.1" fromLane="3" toLane="3" contPos="0.00" via=":x1y3_4_2" tl="x1y3" linkIndex="2" dir="s" state="o"/>
    <connection from="ew3.0" to="ns1.3" fromLane="3" toLane="3" contPos="0.00" via=":x1y3_7_0" tl="x1y3" linkIndex="3" dir="l" state="o"/>
    <connection from="ew3.1" to="ew3.2" fromLane="1" toLane="1" contPos="0.00" via=":x2y3_3_0" tl="x2y3" linkIndex="0" dir="s" state="o"/>
    <connection from="ew3.1" to="ns2.3" fromLane="2" toLane="1" contPos="0.00" via=":x2y3_4_0" tl="x2y3" linkIndex="3" dir="r" state="o"/>
    <connection from="ew3.1" to="ew3.2" fromLane="2" toLane="2" contPos="0.00" via=":x2y3_5_0" tl="x2y3" linkIndex="1" dir="s" state="o"/>
    <connection from="ew3.1" to="ew3.2" fromLane="3" toLane="3" contPos="0.00" via=":x2y3_5_1" tl="x2y3" linkIndex="2" dir="s" state="o"/>
    <connection from="ew3.2" to="ew3.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y3_3_0" tl="x3y3" linkIndex="0" dir="s" state="o"/>
    <connection from="ew3.2" to="ew3.3" fromLane="2" toLane="2" contPos="0.00" via=":x3y3_3_1" tl="x3y3" linkIndex="1" dir="s" state="o"/>
    <connection from="ew3.2" to="ew3.3" fromLane="3" toLane="3" contPos="0.00" via=":x3y3_3_2" tl="x3y3" linkIndex="2" dir="s" state="o"/>
    <connection from="ew3.2" to="ns3.3" fromLane="3" toLane="2" contPos="0.00" via=":x3y3_6_0" tl="x3y3" linkIndex="3" dir="l" state="o"/>
    <connection from="ew3.3" to="ew3.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y3_4_0" tl="x4y3" linkIndex="0" dir="s" state="o"/>
    <connection from="ew3.3" to="ns4.3" fromLane="2" toLane="2" contPos="0.00" via=":x4y3_5_0" tl="x4y3" linkIndex="3" dir="r" state="o"/>
    <connection from="ew3.3" to="ew3.4" fromLane="2" toLane="2" contPos="0.00" via=":x4y3_6_0" tl="x4y3" linkIndex="1" dir="s" state="o"/>
    <connection from="ew3.3" to="ew3.4" fromLane="3" toLane="3" contPos="0.00" via=":x4y3_6_1" tl="x4y3" linkIndex="2" dir="s" state="o"/>
    <connection from="ew3.4" to="ew3.5" fromLane="1" toLane="1" contPos="0.00" via=":x5y3_4_0" tl="x5y3" linkIndex="0" dir="s" state="o"/>
    <connection from="ew3.4" to="ew3.5" fromLane="2" toLane="2" contPos="0.00" via=":x5y3_4_1" tl="x5y3" linkIndex="1" dir="s" state="o"/>
    <connection from="ew3.4" to="ew3.5" fromLane="3" toLane="3" contPos="0.00" via=":x5y3_4_2" tl="x5y3" linkIndex="2" dir="s" state="o"/>
    <connection from="ew3.4" to="ns5.3" fromLane="3" toLane="3" contPos="0.00" via=":x5y3_7_0" tl="x5y3" linkIndex="3" dir="l" state="o"/>
    <connection from="ew4.0" to="ns5.4" fromLane="1" toLane="2" contPos="0.00" via=":x5y4_0_0" tl="x5y4" linkIndex="2" dir="r" state="o"/>
    <connection from="ew4.0" to="ew4.1" fromLane="1" toLane="1" contPos="0.00" via=":x5y4_1_0" tl="x5y4" linkIndex="0" dir="s" state="o"/>
    <connection from="ew4.0" to="ew4.1" fromLane="2" toLane="2" contPos="0.00" via=":x5y4_1_1" tl="x5y4" linkIndex="1" dir="s" state="o"/>
    <connection from="ew4.1" to="ew4.2" fromLane="1" toLane="1" contPos="0.00" via=":x4y4_4_0" tl="x4y4" linkIndex="0" dir="s" state="o"/>
    <connection from="ew4.1" to="ew4.2" fromLane="2" toLane="2" contPos="0.00" via=":x4y4_4_1" tl="x4y4" linkIndex="1" dir="s" state="o"/>
    <connection from="ew4.1" to="ns4.2" fromLane="2" toLane="3" contPos="0.00" via=":x4y4_6_0" tl="x4y4" linkIndex="2" dir="l" state="o"/>
    <connection from="ew4.2" to="ns3.4" fromLane="1" toLane="1" contPos="0.00" via=":x3y4_0_0" tl="x3y4" linkIndex="2" dir="r" state="o"/>
    <connection from="ew4.2" to="ew4.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y4_1_0" tl="x3y4" linkIndex="0" dir="s" state="o"/>
    <connection from="ew4.2" to="ew4.3" fromLane="2" toLane="2" contPos="0.00" via=":x3y4_1_1" tl="x3y4" linkIndex="1" dir="s" state="o"/>
    <connection from="ew4.3" to="ew4.4" fromLane="1" toLane="1" contPos="0.00" via=":x2y4_3_0" tl="x2y4" linkIndex="0" dir="s" state="o"/>
    <connection from="ew4.3" to="ew4.4" fromLane="2" toLane="2" contPos="0.00" via=":x2y4_3_1" tl="x2y4" linkIndex="1" dir="s" state="o"/>
    <connection from="ew4.3" to="ns2.2" fromLane="2" toLane="2" contPos="0.00" via=":x2y4_5_0" tl="x2y4" linkIndex="2" dir="l" state="o"/>
    <connection from="ew4.4" to="ns1.4" fromLane="1" toLane="2" contPos="0.00" via=":x1y4_0_0" tl="x1y4" linkIndex="2" dir="r" state="o"/>
    <connection from="ew4.4" to="ew4.5" fromLane="1" toLane="1" contPos="0.00" via=":x1y4_1_0" tl="x1y4" linkIndex="0" dir="s" state="o"/>
    <connection from="ew4.4" to="ew4.5" fromLane="2" toLane="2" contPos="0.00" via=":x1y4_1_1" tl="x1y4" linkIndex="1" dir="s" state="o"/>
    <connection from="ew5.0" to="ew5.1" fromLane="1" toLane="1" contPos="0.00" via=":x1y5_4_0" tl="x1y5" linkIndex="0" dir="s" state="o"/>
    <connection from="ew5.0" to="ew5.1" fromLane="2" toLane="2" contPos="0.00" via=":x1y5_4_1" tl="x1y5" linkIndex="1" dir="s" state="o"/>
    <connection from="ew5.0" to="ns1.5" fromLane="2" toLane="3" contPos="0.00" via=":x1y5_6_0" tl="x1y5" linkIndex="2" dir="l" state="o"/>
    <connection from="ew5.1" to="ns2.1" fromLane="1" toLane="1" contPos="0.00" via=":x2y5_3_0" tl="x2y5" linkIndex="2" dir="r" state="o"/>
    <connection from="ew5.1" to="ew5.2" fromLane="1" toLane="1" contPos="0.00" via=":x2y5_4_0" tl="x2y5" linkIndex="0" dir="s" state="o"/>
    <connection from="ew5.1" to="ew5.2" fromLane="2" toLane="2" contPos="0.00" via=":x2y5_4_1" tl="x2y5" linkIndex="1" dir="s" state="o"/>
    <connection from="ew5.2" to="ew5.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y5_3_0" tl="x3y5" linkIndex="0" dir="s" state="o"/>
    <connection from="ew5.2" to="ew5.3" fromLane="2" toLane="2" contPos="0.00" via=":x3y5_3_1" tl="x3y5" linkIndex="1" dir="s" state="o"/>
    <connection from="ew5.2" to="ns3.5" fromLane="2" toLane="2" contPos="0.00" via=":x3y5_5_0" tl="x3y5" linkIndex="2" dir="l" state="o"/>
    <connection from="ew5.3" to="ns4.1" fromLane="1" toLane="2" contPos="0.00" via=":x4y5_4_0" tl="x4y5" linkIndex="2" dir="r" state="o"/>
    <connection from="ew5.3" to="ew5.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y5_5_0" tl="x4y5" linkIndex="0" dir="s" state="o"/>
    <connection from="ew5.3" to="ew5.4" fromLane="2" toLane="2" contPos="0.00" via=":x4y5_5_1" tl="x4y5" linkIndex="1" dir="s" state="o"/>
    <connection from="ew5.4" to="ew5.5" fromLane="1" toLane="1" contPos="0.00" via=":x5y5_4_0" tl="x5y5" linkIndex="0" dir="s" state="o"/>
    <connection from="ew5.4" to="ew5.5" fromLane="2" toLane="2" contPos="0.00" via=":x5y5_4_1" tl="x5y5" linkIndex="1" dir="s" state="o"/>
    <connection from="ew5.4" to="ns5.5" fromLane="2" toLane="3" contPos="0.00" via=":x5y5_6_0" tl="x5y5" linkIndex="2" dir="l" state="o"/>
    <connection from="ns1.0" to="ns1.1" fromLane="1" toLane="1" contPos="0.00" via=":x1y1_0_0" tl="x1y1" linkIndex="3" dir="s" state="o"/>
    <connection from="ns1.0" to="ew1.1" fromLane="2" toLane="1" contPos="0.00" via=":x1y1_1_0" tl="x1y1" linkIndex="6" dir="r" state="o"/>
    <connection from="ns1.0" to="ns1.1" fromLane="2" toLane="2" contPos="0.00" via=":x1y1_2_0" tl="x1y1" linkIndex="4" dir="s" state="o"/>
    <connection from="ns1.0" to="ns1.1" fromLane="3" toLane="3" contPos="0.00" via=":x1y1_2_1" tl="x1y1" linkIndex="5" dir="s" state="o"/>
    <connection from="ns1.1" to="ns1.2" fromLane="1" toLane="1" contPos="0.00" via=":x1y2_4_0" tl="x1y2" linkIndex="4" dir="s" state="o"/>
    <connection from="ns1.1" to="ns1.2" fromLane="2" toLane="2" contPos="0.00" via=":x1y2_4_1" tl="x1y2" linkIndex="5" dir="s" state="o"/>
    <connection from="ns1.1" to="ns1.2" fromLane="3" toLane="3" contPos="0.00" via=":x1y2_4_2" tl="x1y2" linkIndex="6" dir="s" state="o"/>
    <connection from="ns1.1" to="ew2.5" fromLane="3" toLane="3" contPos="0.00" via=":x1y2_7_0" tl="x1y2" linkIndex="7" dir="l" state="o"/>
    <connection from="ns1.2" to="ns1.3" fromLane="1" toLane="1" contPos="0.00" via=":x1y3_0_0" tl="x1y3" linkIndex="4" dir="s" state="o"/>
    <connection from="ns1.2" to="ew3.1" fromLane="2" toLane="2" contPos="0.00" via=":x1y3_1_0" tl="x1y3" linkIndex="7" dir="r" state="o"/>
    <connection from="ns1.2" to="ns1.3" fromLane="2" toLane="2" contPos="0.00" via=":x1y3_2_0" tl="x1y3" linkIndex="5" dir="s" state="o"/>
    <connection from="ns1.2" to="ns1.3" fromLane="3" toLane="3" contPos="0.00" via=":x1y3_2_1" tl="x1y3" linkIndex="6" dir="s" state="o"/>
    <connection from="ns1.3" to="ns1.4" fromLane="1" toLane="1" contPos="0.00" via=":x1y4_3_0" tl="x1y4" linkIndex="3" dir="s" state="o"/>
    <connection from="ns1.3" to="ns1.4" fromLane="2" toLane="2" contPos="0.00" via=":x1y4_3_1" tl="x1y4" linkIndex="4" dir="s" state="o"/>
    <connection from="ns1.3" to="ns1.4" fromLane="3" toLane="3" contPos="0.00" via=":x1y4_3_2" tl="x1y4" linkIndex="5" dir="s" state="o"/>
    <connection from="ns1.3" to="ew4.5" fromLane="3" toLane="2" contPos="0.00" via=":x1y4_6_0" tl="x1y4" linkIndex="6" dir="l" state="o"/>
    <connection from="ns1.4" to="ns1.5" fromLane="1" toLane="1" contPos="0.00" via=":x1y5_0_0" tl="x1y5" linkIndex="3" dir="s" state="o"/>
    <connection from="ns1.4" to="ew5.1" fromLane="2" toLane="1" contPos="0.00" via=":x1y5_1_0" tl="x1y5" linkIndex="6" dir="r" state="o"/>
    <connection from="ns1.4" to="ns1.5" fromLane="2" toLane="2" contPos="0.00" via=":x1y5_2_0" tl="x1y5" linkIndex="4" dir="s" state="o"/>
    <connection from="ns1.4" to="ns1.5" fromLane="3" toLane="3" contPos="0.00" via=":x1y5_2_1" tl="x1y5" linkIndex="5" dir="s" state="o"/>
    <connection from="ns2.0" to="ns2.1" fromLane="1" toLane="1" contPos="0.00" via=":x2y5_0_0" tl="x2y5" linkIndex="3" dir="s" state="o"/>
    <connection from="ns2.0" to="ns2.1" fromLane="2" toLane="2" contPos="0.00" via=":x2y5_0_1" tl="x2y5" linkIndex="4" dir="s" state="o"/>
    <connection from="ns2.0" to="ew5.2" fromLane="2" toLane="2" contPos="0.00" via=":x2y5_2_0" tl="x2y5" linkIndex="5" dir="l" state="o"/>
    <connection from="ns2.1" to="ew4.4" fromLane="1" toLane="1" contPos="0.00" via=":x2y4_0_0" tl="x2y4" linkIndex="5" dir="r" state="o"/>
    <connection from="ns2.1" to="ns2.2" fromLane="1" toLane="1" contPos="0.00" via=":x2y4_1_0" tl="x2y4" linkIndex="3" dir="s" state="o"/>
    <connection from="ns2.1" to="ns2.2" fromLane="2" toLane="2" contPos="0.00" via=":x2y4_1_1" tl="x2y4" linkIndex="4" dir="s" state="o"/>
    <connection from="ns2.2" to="ns2.3" fromLane="1" toLane="1" contPos="0.00" via=":x2y3_0_0" tl="x2y3" linkIndex="4" dir="s" state="o"/>
    <connection from="ns2.2" to="ns2.3" fromLane="2" toLane="2" contPos="0.00" via=":x2y3_0_1" tl="x2y3" linkIndex="5" dir="s" state="o"/>
    <connection from="ns2.2" to="ew3.2" fromLane="2" toLane="3" contPos="0.00" via=":x2y3_2_0" tl="x2y3" linkIndex="6" dir="l" state="o"/>
    <connection from="ns2.3" to="ew2.4" fromLane="1" toLane="2" contPos="0.00" via=":x2y2_0_0" tl="x2y2" linkIndex="6" dir="r" state="o"/>
    <connection from="ns2.3" to="ns2.4" fromLane="1" toLane="1" contPos="0.00" via=":x2y2_1_0" tl="x2y2" linkIndex="4" dir="s" state="o"/>
    <connection from="ns2.3" to="ns2.4" fromLane="2" toLane="2" contPos="0.00" via=":x2y2_1_1" tl="x2y2" linkIndex="5" dir="s" state="o"/>
    <connection from="ns2.4" to="ns2.5" fromLane="1" toLane="1" contPos="0.00" via=":x2y1_0_0" tl="x2y1" linkIndex="3" dir="s" state="o"/>
    <connection from="ns2.4" to="ns2.5" fromLane="2" toLane="2" contPos="0.00" via=":x2y1_0_1" tl="x2y1" linkIndex="4" dir="s" state="o"/>
    <connection from="ns2.4" to="ew1.2" fromLane="2" toLane="2" contPos="0.00" via=":x2y1_2_0" tl="x2y1" linkIndex="5" dir="l" state="o"/>
    <connection from="ns3.0" to="ew1.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y1_0_0" tl="x3y1" linkIndex="5" dir="r" state="o"/>
    <connection from="ns3.0" to="ns3.1" fromLane="1" toLane="1" contPos="0.00" via=":x3y1_1_0" tl="x3y1" linkIndex="3" dir="s" state="o"/>
    <connection from="ns3.0" to="ns3.1" fromLane="2" toLane="2" contPos="0.00" via=":x3y1_1_1" tl="x3y1" linkIndex="4" dir="s" state="o"/>
    <connection from="ns3.1" to="ns3.2" fromLane="1" toLane="1" contPos="0.00" via=":x3y2_4_0" tl="x3y2" linkIndex="4" dir="s" state="o"/>
    <connection from="ns3.1" to="ns3.2" fromLane="2" toLane="2" contPos="0.00" via=":x3y2_4_1" tl="x3y2" linkIndex="5" dir="s" state="o"/>
    <connection from="ns3.1" to="ew2.3" fromLane="2" toLane="3" contPos="0.00" via=":x3y2_6_0" tl="x3y2" linkIndex="6" dir="l" state="o"/>
    <connection from="ns3.2" to="ew3.3" fromLane="1" toLane="2" contPos="0.00" via=":x3y3_0_0" tl="x3y3" linkIndex="6" dir="r" state="o"/>
    <connection from="ns3.2" to="ns3.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y3_1_0" tl="x3y3" linkIndex="4" dir="s" state="o"/>
    <connection from="ns3.2" to="ns3.3" fromLane="2" toLane="2" contPos="0.00" via=":x3y3_1_1" tl="x3y3" linkIndex="5" dir="s" state="o"/>
    <connection from="ns3.3" to="ns3.4" fromLane="1" toLane="1" contPos="0.00" via=":x3y4_3_0" tl="x3y4" linkIndex="3" dir="s" state="o"/>
    <connection from="ns3.3" to="ns3.4" fromLane="2" toLane="2" contPos="0.00" via=":x3y4_3_1" tl="x3y4" linkIndex="4" dir="s" state="o"/>
    <connection from="ns3.3" to="ew4.3" fromLane="2" toLane="2" contPos="0.00" via=":x3y4_5_0" tl="x3y4" linkIndex="5" dir="l" state="o"/>
    <connection from="ns3.4" to="ew5.3" fromLane="1" toLane="1" contPos="0.00" via=":x3y5_0_0" tl="x3y5" linkIndex="5" dir="r" state="o"/>
    <connection from="ns3.4" to="ns3.5" fromLane="1" toLane="1" contPos="0.00" via=":x3y5_1_0" tl="x3y5" linkIndex="3" dir="s" state="o"/>
    <connection from="ns3.4" to="ns3.5" fromLane="2" toLane="2" contPos="0.00" via=":x3y5_1_1" tl="x3y5" linkIndex="4" dir="s" state="o"/>
    <connection from="ns4.0" to="ns4.1" fromLane="1" toLane="1" contPos="0.00" via=":x4y5_0_0" tl="x4y5" linkIndex="3" dir="s" state="o"/>
    <connection from="ns4.0" to="ns4.1" fromLane="2" toLane="2" contPos="0.00" via=":x4y5_0_1" tl="x4y5" linkIndex="4" dir="s" state="o"/>
    <connection from="ns4.0" to="ns4.1" fromLane="3" toLane="3" contPos="0.00" via=":x4y5_0_2" tl="x4y5" linkIndex="5" dir="s" state="o"/>
    <connection from="ns4.0" to="ew5.4" fromLane="3" toLane="2" contPos="0.00" via=":x4y5_3_0" tl="x4y5" linkIndex="6" dir="l" state="o"/>
    <connection from="ns4.1" to="ns4.2" fromLane="1" toLane="1" contPos="0.00" via=":x4y4_0_0" tl="x4y4" linkIndex="3" dir="s" state="o"/>
    <connection from="ns4.1" to="ew4.2" fromLane="2" toLane="1" contPos="0.00" via=":x4y4_1_0" tl="x4y4" linkIndex="6" dir="r" state="o"/>
    <connection from="ns4.1" to="ns4.2" fromLane="2" toLane="2" contPos="0.00" via=":x4y4_2_0" tl="x4y4" linkIndex="4" dir="s" state="o"/>
    <connection from="ns4.1" to="ns4.2" fromLane="3" toLane="3" contPos="0.00" via=":x4y4_2_1" tl="x4y4" linkIndex="5" dir="s" state="o"/>
    <connection from="ns4.2" to="ns4.3" fromLane="1" toLane="1" contPos="0.00" via=":x4y3_0_0" tl="x4y3" linkIndex="4" dir="s" state="o"/>
    <connection from="ns4.2" to="ns4.3" fromLane="2" toLane="2" contPos="0.00" via=":x4y3_0_1" tl="x4y3" linkIndex="5" dir="s" state="o"/>
    <connection from="ns4.2" to="ns4.3" fromLane="3" toLane="3" contPos="0.00" via=":x4y3_0_2" tl="x4y3" linkIndex="6" dir="s" state="o"/>
    <connection from="ns4.2" to="ew3.4" fromLane="3" toLane="3" contPos="0.00" via=":x4y3_3_0" tl="x4y3" linkIndex="7" dir="l" state="o"/>
    <connection from="ns4.3" to="ns4.4" fromLane="1" toLane="1" contPos="0.00" via=":x4y2_0_0" tl="x4y2" linkIndex="4" dir="s" state="o"/>
    <connection from="ns4.3" to="ew2.2" fromLane="2" toLane="2" contPos="0.00" via=":x4y2_1_0" tl="x4y2" linkIndex="7" dir="r" state="o"/>
    <connection from="ns4.3" to="ns4.4" fromLane="2" toLane="2" contPos="0.00" via=":x4y2_2_0" tl="x4y2" linkIndex="5" dir="s" state="o"/>
    <connection from="ns4.3" to="ns4.4" fromLane="3" toLane="3" contPos="0.00" via=":x4y2_2_1" tl="x4y2" linkIndex="6" dir="s" state="o"/>
    <connection from="ns4.4" to="ns4.5" fromLane="1" toLane="1" contPos="0.00" via=":x4y1_0_0" tl="x4y1" linkIndex="3" dir="s" state="o"/>
    <connection from="ns4.4" to="ns4.5" fromLane="2" toLane="2" contPos="0.00" via=":x4y1_0_1" tl="x4y1" linkIndex="4" dir="s" state="o"/>
    <connection from="ns4.4" to="ns4.5" fromLane="3" toLane="3" contPos="0.00" via=":x4y1_0_2" tl="x4y1" linkIndex="5" dir="s" state="o"/>
    <connection from="ns4.4" to="ew1.4" fromLane="3" toLane="2" contPos="0.00" via=":x4y1_3_0" tl="x4y1" linkIndex="6" dir="l" state="o"/>
    <connection from="ns5.0" to="ns5.1" fromLane="1" toLane="1" contPos="0.00" via=":x5y1_0_0" tl="x5y1" linkIndex="3" dir="s" state="o"/>
    <connection from="ns5.0" to="ew1.5" fromLane="2" toLane="1" contPos="0.00" via=":x5y1_1_0" tl="x5y1" linkIndex="6" dir="r" state="o"/>
    <connection from="ns5.0" to="ns5.1" fromLane="2" toLane="2" contPos="0.00" via=":x5y1_2_0" tl="x5y1" linkIndex="4" dir="s" state="o"/>
    <connection from="ns5.0" to="ns5.1" fromLane="3" toLane="3" contPos="0.00" via=":x5y1_2_1" tl="x5y1" linkIndex="5" dir="s" state="o"/>
    <connection from="ns5.1" to="ns5.2" fromLane="1" toLane="1" contPos="0.00" via=":x5y2_4_0" tl="x5y2" linkIndex="4" dir="s" state="o"/>
    <connection from="ns5.1" to="ns5.2" fromLane="2" toLane="2" contPos="0.00" via=":x5y2_4_1" tl="x5y2" linkIndex="5" dir="s" state="o"/>
    <connection from="ns5.1" to="ns5.2" fromLane="3" toLane="3" contPos="0.00" via=":x5y2_4_2" tl="x5y2" linkIndex="6" dir="s" state="o"/>
    <connection from="ns5.1" to="ew2.1" fromLane="3" toLane="3" contPos="0.00" via=":x5y2_7_0" tl="x5y2" linkIndex="7" dir="l" state="o"/>
    <connection from="ns5.2" to="ns5.3" fromLane="1" toLane="1" contPos="0.00" via=":x5y3_0_0" tl="x5y3" linkIndex="4" dir="s" state="o"/>
    <connection from="ns5.2" to="ew3.5" fromLane="2" toLane="2" contPos="0.00" via=":x5y3_1_0" tl="x5y3" linkIndex="7" dir="r" state="o"/>
    <connection from="ns5.2" to="ns5.3" fromLane="2" toLane="2" contPos="0.00" via=":x5y3_2_0" tl="x5y3" linkIndex="5" dir="s" state="o"/>
    <connection from="ns5.2" to="ns5.3" fromLane="3" toLane="3" contPos="0.00" via=":x5y3_2_1" tl="x5y3" linkIndex="6" dir="s" state="o"/>
    <connection from="ns5.3" to="ns5.4" fromLane="1" toLane="1" contPos="0.00" via=":x5y4_3_0" tl="x5y4" linkIndex="3" dir="s" state="o"/>
    <connection from="ns5.3" to="ns5.4" fromLane="2" toLane="2" contPos="0.00" via=":x5y4_3_1" tl="x5y4" linkIndex="4" dir="s" state="o"/>
    <connection from="ns5.3" to="ns5.4" fromLane="3" toLane="3" contPos="0.00" via=":x5y4_3_2" tl="x5y4" linkIndex="5" dir="s" state="o"/>
    <connection from="ns5.3" to="ew4.1" fromLane="3" toLane="2" contPos="0.00" via=":x5y4_6_0" tl="x5y4" linkIndex="6" dir="l" state="o"/>
    <connection from="ns5.4" to="ns5.5" fromLane="1" toLane="1" contPos="0.00" via=":x5y5_0_0" tl="x5y5" linkIndex="3" dir="s" state="o"/>
    <connection from="ns5.4" to="ew5.5" fromLane="2" toLane="1" contPos="0.00" via=":x5y5_1_0" tl="x5y5" linkIndex="6" dir="r" state="o"/>
    <connection from="ns5.4" to="ns5.5" fromLane="2" toLane="2" contPos="0.00" via=":x5y5_2_0" tl="x5y5" linkIndex="4" dir="s" state="o"/>
    <connection from="ns5.4" to="ns5.5" fromLane="3" toLane="3" contPos="0.00" via=":x5y5_2_1" tl="x5y5" linkIndex="5" dir="s" state="o"/>

    <connection from=":x1y1_0" to="ns1.1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x1y1_1" to="ew1.1" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":x1y1_2" to="ns1.1" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":x1y1_2" to="ns1.1" fromLane="1" toLane="3" dir="s" state="M"/>
    <connection from=":x1y1_4" to="ew1.1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x1y1_4" to="ew1.1" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x1y1_6" to="ns1.1" fromLane="0" toLane="3" dir="l" state="M"/>
    <connection from=":x1y2_0" to="ew2.5" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x1y2_1" to="ns1.2" fromLane="0" toLane="2" dir="r" state="M"/>
    <connection from=":x1y2_2" to="ew2.5" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":x1y2_2" to="ew2.5" fromLane="1" toLane="3" dir="s" state="M"/>
    <connection from=":x1y2_4" to="ns1.2" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x1y2_4" to="ns1.2" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x1y2_4" to="ns1.2" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":x1y2_7" to="ew2.5" fromLane="0" toLane="3" dir="l" state="M"/>
    <connection from=":x1y3_0" to="ns1.3" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x1y3_1" to="ew3.1" fromLane="0" toLane="2" dir="r" state="M"/>
    <connection from=":x1y3_2" to="ns1.3" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":x1y3_2" to="ns1.3" fromLane="1" toLane="3" dir="s" state="M"/>
    <connection from=":x1y3_4" to="ew3.1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x1y3_4" to="ew3.1" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x1y3_4" to="ew3.1" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":x1y3_7" to="ns1.3" fromLane="0" toLane="3" dir="l" state="M"/>
    <connection from=":x1y4_0" to="ns1.4" fromLane="0" toLane="2" dir="r" state="M"/>
    <connection from=":x1y4_1" to="ew4.5" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x1y4_1" to="ew4.5" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x1y4_3" to="ns1.4" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x1y4_3" to="ns1.4" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x1y4_3" to="ns1.4" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":x1y4_6" to="ew4.5" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x1y5_0" to="ns1.5" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x1y5_1" to="ew5.1" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":x1y5_2" to="ns1.5" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":x1y5_2" to="ns1.5" fromLane="1" toLane="3" dir="s" state="M"/>
    <connection from=":x1y5_4" to="ew5.1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x1y5_4" to="ew5.1" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x1y5_6" to="ns1.5" fromLane="0" toLane="3" dir="l" state="M"/>
    <connection from=":x2y1_0" to="ns2.5" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x2y1_0" to="ns2.5" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x2y1_2" to="ew1.2" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x2y1_3" to="ns2.5" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":x2y1_4" to="ew1.2" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x2y1_4" to="ew1.2" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x2y2_0" to="ew2.4" fromLane="0" toLane="2" dir="r" state="M"/>
    <connection from=":x2y2_1" to="ns2.4" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x2y2_1" to="ns2.4" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x2y2_3" to="ew2.4" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x2y2_3" to="ew2.4" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x2y2_3" to="ew2.4" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":x2y2_6" to="ns2.4" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x2y3_0" to="ns2.3" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x2y3_0" to="ns2.3" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x2y3_2" to="ew3.2" fromLane="0" toLane="3" dir="l" state="M"/>
    <connection from=":x2y3_3" to="ew3.2" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x2y3_4" to="ns2.3" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":x2y3_5" to="ew3.2" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":x2y3_5" to="ew3.2" fromLane="1" toLane="3" dir="s" state="M"/>
    <connection from=":x2y4_0" to="ew4.4" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":x2y4_1" to="ns2.2" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x2y4_1" to="ns2.2" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x2y4_3" to="ew4.4" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x2y4_3" to="ew4.4" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x2y4_5" to="ns2.2" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x2y5_0" to="ns2.1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x2y5_0" to="ns2.1" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x2y5_2" to="ew5.2" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x2y5_3" to="ns2.1" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":x2y5_4" to="ew5.2" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x2y5_4" to="ew5.2" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x3y1_0" to="ew1.3" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":x3y1_1" to="ns3.1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x3y1_1" to="ns3.1" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x3y1_3" to="ew1.3" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x3y1_3" to="ew1.3" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x3y1_5" to="ns3.1" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x3y2_0" to="ew2.3" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x3y2_1" to="ns3.2" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":x3y2_2" to="ew2.3" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":x3y2_2" to="ew2.3" fromLane="1" toLane="3" dir="s" state="M"/>
    <connection from=":x3y2_4" to="ns3.2" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x3y2_4" to="ns3.2" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x3y2_6" to="ew2.3" fromLane="0" toLane="3" dir="l" state="M"/>
    <connection from=":x3y3_0" to="ew3.3" fromLane="0" toLane="2" dir="r" state="M"/>
    <connection from=":x3y3_1" to="ns3.3" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x3y3_1" to="ns3.3" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x3y3_3" to="ew3.3" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x3y3_3" to="ew3.3" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x3y3_3" to="ew3.3" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":x3y3_6" to="ns3.3" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x3y4_0" to="ns3.4" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":x3y4_1" to="ew4.3" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x3y4_1" to="ew4.3" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x3y4_3" to="ns3.4" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x3y4_3" to="ns3.4" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x3y4_5" to="ew4.3" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x3y5_0" to="ew5.3" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":x3y5_1" to="ns3.5" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x3y5_1" to="ns3.5" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x3y5_3" to="ew5.3" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x3y5_3" to="ew5.3" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x3y5_5" to="ns3.5" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x4y1_0" to="ns4.5" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x4y1_0" to="ns4.5" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x4y1_0" to="ns4.5" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":x4y1_3" to="ew1.4" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x4y1_4" to="ns4.5" fromLane="0" toLane="2" dir="r" state="M"/>
    <connection from=":x4y1_5" to="ew1.4" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x4y1_5" to="ew1.4" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x4y2_0" to="ns4.4" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x4y2_1" to="ew2.2" fromLane="0" toLane="2" dir="r" state="M"/>
    <connection from=":x4y2_2" to="ns4.4" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":x4y2_2" to="ns4.4" fromLane="1" toLane="3" dir="s" state="M"/>
    <connection from=":x4y2_4" to="ew2.2" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x4y2_4" to="ew2.2" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x4y2_4" to="ew2.2" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":x4y2_7" to="ns4.4" fromLane="0" toLane="3" dir="l" state="M"/>
    <connection from=":x4y3_0" to="ns4.3" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x4y3_0" to="ns4.3" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x4y3_0" to="ns4.3" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":x4y3_3" to="ew3.4" fromLane="0" toLane="3" dir="l" state="M"/>
    <connection from=":x4y3_4" to="ew3.4" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x4y3_5" to="ns4.3" fromLane="0" toLane="2" dir="r" state="M"/>
    <connection from=":x4y3_6" to="ew3.4" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":x4y3_6" to="ew3.4" fromLane="1" toLane="3" dir="s" state="M"/>
    <connection from=":x4y4_0" to="ns4.2" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x4y4_1" to="ew4.2" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":x4y4_2" to="ns4.2" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":x4y4_2" to="ns4.2" fromLane="1" toLane="3" dir="s" state="M"/>
    <connection from=":x4y4_4" to="ew4.2" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x4y4_4" to="ew4.2" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x4y4_6" to="ns4.2" fromLane="0" toLane="3" dir="l" state="M"/>
    <connection from=":x4y5_0" to="ns4.1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x4y5_0" to="ns4.1" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x4y5_0" to="ns4.1" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":x4y5_3" to="ew5.4" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x4y5_4" to="ns4.1" fromLane="0" toLane="2" dir="r" state="M"/>
    <connection from=":x4y5_5" to="ew5.4" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x4y5_5" to="ew5.4" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x5y1_0" to="ns5.1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x5y1_1" to="ew1.5" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":x5y1_2" to="ns5.1" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":x5y1_2" to="ns5.1" fromLane="1" toLane="3" dir="s" state="M"/>
    <connection from=":x5y1_4" to="ew1.5" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x5y1_4" to="ew1.5" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x5y1_6" to="ns5.1" fromLane="0" toLane="3" dir="l" state="M"/>
    <connection from=":x5y2_0" to="ew2.1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x5y2_1" to="ns5.2" fromLane="0" toLane="2" dir="r" state="M"/>
    <connection from=":x5y2_2" to="ew2.1" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":x5y2_2" to="ew2.1" fromLane="1" toLane="3" dir="s" state="M"/>
    <connection from=":x5y2_4" to="ns5.2" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x5y2_4" to="ns5.2" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x5y2_4" to="ns5.2" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":x5y2_7" to="ew2.1" fromLane="0" toLane="3" dir="l" state="M"/>
    <connection from=":x5y3_0" to="ns5.3" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x5y3_1" to="ew3.5" fromLane="0" toLane="2" dir="r" state="M"/>
    <connection from=":x5y3_2" to="ns5.3" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":x5y3_2" to="ns5.3" fromLane="1" toLane="3" dir="s" state="M"/>
    <connection from=":x5y3_4" to="ew3.5" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x5y3_4" to="ew3.5" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x5y3_4" to="ew3.5" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":x5y3_7" to="ns5.3" fromLane="0" toLane="3" dir="l" state="M"/>
    <connection from=":x5y4_0" to="ns5.4" fromLane="0" toLane="2" dir="r" state="M"/>
    <connection from=":x5y4_1" to="ew4.1" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x5y4_1" to="ew4.1" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x5y4_3" to="ns5.4" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x5y4_3" to="ns5.4" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x5y4_3" to="ns5.4" fromLane="2" toLane="3" dir="s" state="M"/>
    <connection from=":x5y4_6" to="ew4.1" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":x5y5_0" to="ns5.5" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x5y5_1" to="ew5.5" fromLane="0" toLane="1" dir="r" state="M"/>
    <connection from=":x5y5_2" to="ns5.5" fromLane="0" toLane="2" dir="s" state="M"/>
    <connection from=":x5y5_2" to="ns5.5" fromLane="1" toLane="3" dir="s" state="M"/>
    <connection from=":x5y5_4" to="ew5.5" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":x5y5_4" to="ew5.5" fromLane="1" toLane="2" dir="s" state="M"/>
    <connection from=":x5y5_6" to="ns5.5" fromLane="0" toLane="3" dir="l" state="M"/>

    <connection from=":x0y1_w0" to="ew1.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew1.0" to=":x0y1_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x0y2_w0" to="-ew2.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew2.5" to=":x0y2_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x0y3_w0" to="ew3.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew3.0" to=":x0y3_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x0y4_w0" to="-ew4.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew4.5" to=":x0y4_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x0y5_w0" to="ew5.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew5.0" to=":x0y5_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y0_w0" to="ns1.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns1.0" to=":x1y0_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_c0" to=":x1y1_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_c1" to=":x1y1_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_w0" to=":x1y1_c1" fromLane="0" toLane="0" tl="x1y1" linkIndex="8" dir="s" state="M"/>
    <connection from=":x1y1_w0" to="-ew1.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns1.1" to=":x1y1_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_w1" to="ns1.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew1.1" to=":x1y1_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_w2" to="ew1.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns1.0" to=":x1y1_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y1_w3" to=":x1y1_c0" fromLane="0" toLane="0" tl="x1y1" linkIndex="7" dir="s" state="M"/>
    <connection from=":x1y1_w3" to="-ns1.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew1.0" to=":x1y1_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y2_c0" to=":x1y2_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y2_c1" to=":x1y2_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y2_w0" to="ew2.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns1.2" to=":x1y2_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y2_w1" to="ns1.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew2.4" to=":x1y2_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y2_w2" to=":x1y2_c0" fromLane="0" toLane="0" tl="x1y2" linkIndex="9" dir="s" state="M"/>
    <connection from=":x1y2_w2" to="-ew2.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns1.1" to=":x1y2_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y2_w3" to=":x1y2_c1" fromLane="0" toLane="0" tl="x1y2" linkIndex="8" dir="s" state="M"/>
    <connection from=":x1y2_w3" to="-ns1.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew2.5" to=":x1y2_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y3_c0" to=":x1y3_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y3_c1" to=":x1y3_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y3_w0" to=":x1y3_c1" fromLane="0" toLane="0" tl="x1y3" linkIndex="9" dir="s" state="M"/>
    <connection from=":x1y3_w0" to="-ew3.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns1.3" to=":x1y3_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y3_w1" to="ns1.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew3.1" to=":x1y3_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y3_w2" to="ew3.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns1.2" to=":x1y3_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y3_w3" to=":x1y3_c0" fromLane="0" toLane="0" tl="x1y3" linkIndex="8" dir="s" state="M"/>
    <connection from=":x1y3_w3" to="-ns1.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew3.0" to=":x1y3_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y4_c0" to=":x1y4_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y4_c1" to=":x1y4_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y4_w0" to="ew4.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns1.4" to=":x1y4_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y4_w1" to="ns1.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew4.4" to=":x1y4_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y4_w2" to=":x1y4_c0" fromLane="0" toLane="0" tl="x1y4" linkIndex="8" dir="s" state="M"/>
    <connection from=":x1y4_w2" to="-ew4.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns1.3" to=":x1y4_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y4_w3" to=":x1y4_c1" fromLane="0" toLane="0" tl="x1y4" linkIndex="7" dir="s" state="M"/>
    <connection from=":x1y4_w3" to="-ns1.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew4.5" to=":x1y4_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y5_c0" to=":x1y5_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y5_c1" to=":x1y5_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y5_w0" to=":x1y5_c1" fromLane="0" toLane="0" tl="x1y5" linkIndex="8" dir="s" state="M"/>
    <connection from=":x1y5_w0" to="-ew5.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns1.5" to=":x1y5_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y5_w1" to="ns1.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew5.1" to=":x1y5_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y5_w2" to="ew5.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns1.4" to=":x1y5_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y5_w3" to=":x1y5_c0" fromLane="0" toLane="0" tl="x1y5" linkIndex="7" dir="s" state="M"/>
    <connection from=":x1y5_w3" to="-ns1.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew5.0" to=":x1y5_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x1y6_w0" to="-ns1.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns1.5" to=":x1y6_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y0_w0" to="-ns2.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns2.5" to=":x2y0_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y1_c0" to=":x2y1_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y1_c1" to=":x2y1_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y1_w0" to=":x2y1_c1" fromLane="0" toLane="0" tl="x2y1" linkIndex="7" dir="s" state="M"/>
    <connection from=":x2y1_w0" to="-ew1.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns2.4" to=":x2y1_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y1_w1" to=":x2y1_c0" fromLane="0" toLane="0" tl="x2y1" linkIndex="6" dir="s" state="M"/>
    <connection from=":x2y1_w1" to="-ns2.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew1.2" to=":x2y1_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y1_w2" to="ew1.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns2.5" to=":x2y1_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y1_w3" to="ns2.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew1.1" to=":x2y1_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y2_c0" to=":x2y2_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y2_c1" to=":x2y2_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y2_w0" to="ew2.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns2.3" to=":x2y2_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y2_w1" to=":x2y2_c0" fromLane="0" toLane="0" tl="x2y2" linkIndex="7" dir="s" state="M"/>
    <connection from=":x2y2_w1" to="-ns2.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew2.3" to=":x2y2_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y2_w2" to=":x2y2_c1" fromLane="0" toLane="0" tl="x2y2" linkIndex="8" dir="s" state="M"/>
    <connection from=":x2y2_w2" to="-ew2.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns2.4" to=":x2y2_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y2_w3" to="ns2.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew2.4" to=":x2y2_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y3_c0" to=":x2y3_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y3_c1" to=":x2y3_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y3_w0" to=":x2y3_c1" fromLane="0" toLane="0" tl="x2y3" linkIndex="8" dir="s" state="M"/>
    <connection from=":x2y3_w0" to="-ew3.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns2.2" to=":x2y3_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y3_w1" to=":x2y3_c0" fromLane="0" toLane="0" tl="x2y3" linkIndex="7" dir="s" state="M"/>
    <connection from=":x2y3_w1" to="-ns2.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew3.2" to=":x2y3_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y3_w2" to="ew3.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns2.3" to=":x2y3_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y3_w3" to="ns2.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew3.1" to=":x2y3_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y4_c0" to=":x2y4_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y4_c1" to=":x2y4_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y4_w0" to="ew4.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns2.1" to=":x2y4_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y4_w1" to=":x2y4_c0" fromLane="0" toLane="0" tl="x2y4" linkIndex="6" dir="s" state="M"/>
    <connection from=":x2y4_w1" to="-ns2.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew4.3" to=":x2y4_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y4_w2" to=":x2y4_c1" fromLane="0" toLane="0" tl="x2y4" linkIndex="7" dir="s" state="M"/>
    <connection from=":x2y4_w2" to="-ew4.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns2.2" to=":x2y4_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y4_w3" to="ns2.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew4.4" to=":x2y4_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y5_c0" to=":x2y5_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y5_c1" to=":x2y5_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y5_w0" to=":x2y5_c1" fromLane="0" toLane="0" tl="x2y5" linkIndex="7" dir="s" state="M"/>
    <connection from=":x2y5_w0" to="-ew5.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns2.0" to=":x2y5_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y5_w1" to=":x2y5_c0" fromLane="0" toLane="0" tl="x2y5" linkIndex="6" dir="s" state="M"/>
    <connection from=":x2y5_w1" to="-ns2.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew5.2" to=":x2y5_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y5_w2" to="ew5.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns2.1" to=":x2y5_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y5_w3" to="ns2.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew5.1" to=":x2y5_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x2y6_w0" to="ns2.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns2.0" to=":x2y6_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y0_w0" to="ns3.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns3.0" to=":x3y0_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y1_c0" to=":x3y1_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y1_c1" to=":x3y1_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y1_w0" to=":x3y1_c1" fromLane="0" toLane="0" tl="x3y1" linkIndex="7" dir="s" state="M"/>
    <connection from=":x3y1_w0" to="-ew1.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns3.1" to=":x3y1_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y1_w1" to="ns3.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew1.3" to=":x3y1_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y1_w2" to="ew1.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns3.0" to=":x3y1_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y1_w3" to=":x3y1_c0" fromLane="0" toLane="0" tl="x3y1" linkIndex="6" dir="s" state="M"/>
    <connection from=":x3y1_w3" to="-ns3.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew1.2" to=":x3y1_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y2_c0" to=":x3y2_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y2_c1" to=":x3y2_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y2_w0" to="ew2.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns3.2" to=":x3y2_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y2_w1" to="ns3.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew2.2" to=":x3y2_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y2_w2" to=":x3y2_c0" fromLane="0" toLane="0" tl="x3y2" linkIndex="8" dir="s" state="M"/>
    <connection from=":x3y2_w2" to="-ew2.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns3.1" to=":x3y2_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y2_w3" to=":x3y2_c1" fromLane="0" toLane="0" tl="x3y2" linkIndex="7" dir="s" state="M"/>
    <connection from=":x3y2_w3" to="-ns3.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew2.3" to=":x3y2_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y3_c0" to=":x3y3_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y3_c1" to=":x3y3_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y3_w0" to=":x3y3_c1" fromLane="0" toLane="0" tl="x3y3" linkIndex="8" dir="s" state="M"/>
    <connection from=":x3y3_w0" to="-ew3.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns3.3" to=":x3y3_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y3_w1" to="ns3.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew3.3" to=":x3y3_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y3_w2" to="ew3.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns3.2" to=":x3y3_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y3_w3" to=":x3y3_c0" fromLane="0" toLane="0" tl="x3y3" linkIndex="7" dir="s" state="M"/>
    <connection from=":x3y3_w3" to="-ns3.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew3.2" to=":x3y3_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y4_c0" to=":x3y4_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y4_c1" to=":x3y4_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y4_w0" to="ew4.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns3.4" to=":x3y4_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y4_w1" to="ns3.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew4.2" to=":x3y4_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y4_w2" to=":x3y4_c0" fromLane="0" toLane="0" tl="x3y4" linkIndex="7" dir="s" state="M"/>
    <connection from=":x3y4_w2" to="-ew4.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns3.3" to=":x3y4_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y4_w3" to=":x3y4_c1" fromLane="0" toLane="0" tl="x3y4" linkIndex="6" dir="s" state="M"/>
    <connection from=":x3y4_w3" to="-ns3.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew4.3" to=":x3y4_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y5_c0" to=":x3y5_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y5_c1" to=":x3y5_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y5_w0" to=":x3y5_c1" fromLane="0" toLane="0" tl="x3y5" linkIndex="7" dir="s" state="M"/>
    <connection from=":x3y5_w0" to="-ew5.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns3.5" to=":x3y5_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y5_w1" to="ns3.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew5.3" to=":x3y5_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y5_w2" to="ew5.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns3.4" to=":x3y5_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y5_w3" to=":x3y5_c0" fromLane="0" toLane="0" tl="x3y5" linkIndex="6" dir="s" state="M"/>
    <connection from=":x3y5_w3" to="-ns3.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew5.2" to=":x3y5_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x3y6_w0" to="-ns3.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns3.5" to=":x3y6_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y0_w0" to="-ns4.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns4.5" to=":x4y0_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y1_c0" to=":x4y1_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y1_c1" to=":x4y1_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y1_w0" to=":x4y1_c1" fromLane="0" toLane="0" tl="x4y1" linkIndex="8" dir="s" state="M"/>
    <connection from=":x4y1_w0" to="-ew1.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns4.4" to=":x4y1_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y1_w1" to=":x4y1_c0" fromLane="0" toLane="0" tl="x4y1" linkIndex="7" dir="s" state="M"/>
    <connection from=":x4y1_w1" to="-ns4.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew1.4" to=":x4y1_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y1_w2" to="ew1.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns4.5" to=":x4y1_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y1_w3" to="ns4.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew1.3" to=":x4y1_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y2_c0" to=":x4y2_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y2_c1" to=":x4y2_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y2_w0" to="ew2.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns4.3" to=":x4y2_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y2_w1" to=":x4y2_c0" fromLane="0" toLane="0" tl="x4y2" linkIndex="8" dir="s" state="M"/>
    <connection from=":x4y2_w1" to="-ns4.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew2.1" to=":x4y2_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y2_w2" to=":x4y2_c1" fromLane="0" toLane="0" tl="x4y2" linkIndex="9" dir="s" state="M"/>
    <connection from=":x4y2_w2" to="-ew2.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns4.4" to=":x4y2_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y2_w3" to="ns4.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew2.2" to=":x4y2_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y3_c0" to=":x4y3_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y3_c1" to=":x4y3_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y3_w0" to=":x4y3_c1" fromLane="0" toLane="0" tl="x4y3" linkIndex="9" dir="s" state="M"/>
    <connection from=":x4y3_w0" to="-ew3.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns4.2" to=":x4y3_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y3_w1" to=":x4y3_c0" fromLane="0" toLane="0" tl="x4y3" linkIndex="8" dir="s" state="M"/>
    <connection from=":x4y3_w1" to="-ns4.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew3.4" to=":x4y3_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y3_w2" to="ew3.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns4.3" to=":x4y3_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y3_w3" to="ns4.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew3.3" to=":x4y3_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y4_c0" to=":x4y4_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y4_c1" to=":x4y4_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y4_w0" to="ew4.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns4.1" to=":x4y4_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y4_w1" to=":x4y4_c0" fromLane="0" toLane="0" tl="x4y4" linkIndex="7" dir="s" state="M"/>
    <connection from=":x4y4_w1" to="-ns4.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew4.1" to=":x4y4_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y4_w2" to=":x4y4_c1" fromLane="0" toLane="0" tl="x4y4" linkIndex="8" dir="s" state="M"/>
    <connection from=":x4y4_w2" to="-ew4.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns4.2" to=":x4y4_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y4_w3" to="ns4.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew4.2" to=":x4y4_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y5_c0" to=":x4y5_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y5_c1" to=":x4y5_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y5_w0" to=":x4y5_c1" fromLane="0" toLane="0" tl="x4y5" linkIndex="8" dir="s" state="M"/>
    <connection from=":x4y5_w0" to="-ew5.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns4.0" to=":x4y5_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y5_w1" to=":x4y5_c0" fromLane="0" toLane="0" tl="x4y5" linkIndex="7" dir="s" state="M"/>
    <connection from=":x4y5_w1" to="-ns4.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew5.4" to=":x4y5_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y5_w2" to="ew5.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns4.1" to=":x4y5_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y5_w3" to="ns4.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew5.3" to=":x4y5_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x4y6_w0" to="ns4.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns4.0" to=":x4y6_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y0_w0" to="ns5.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns5.0" to=":x5y0_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y1_c0" to=":x5y1_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y1_c1" to=":x5y1_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y1_w0" to=":x5y1_c1" fromLane="0" toLane="0" tl="x5y1" linkIndex="8" dir="s" state="M"/>
    <connection from=":x5y1_w0" to="-ew1.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns5.1" to=":x5y1_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y1_w1" to="ns5.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew1.5" to=":x5y1_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y1_w2" to="ew1.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns5.0" to=":x5y1_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y1_w3" to=":x5y1_c0" fromLane="0" toLane="0" tl="x5y1" linkIndex="7" dir="s" state="M"/>
    <connection from=":x5y1_w3" to="-ns5.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew1.4" to=":x5y1_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y2_c0" to=":x5y2_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y2_c1" to=":x5y2_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y2_w0" to="ew2.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns5.2" to=":x5y2_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y2_w1" to="ns5.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew2.0" to=":x5y2_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y2_w2" to=":x5y2_c0" fromLane="0" toLane="0" tl="x5y2" linkIndex="9" dir="s" state="M"/>
    <connection from=":x5y2_w2" to="-ew2.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns5.1" to=":x5y2_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y2_w3" to=":x5y2_c1" fromLane="0" toLane="0" tl="x5y2" linkIndex="8" dir="s" state="M"/>
    <connection from=":x5y2_w3" to="-ns5.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew2.1" to=":x5y2_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y3_c0" to=":x5y3_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y3_c1" to=":x5y3_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y3_w0" to=":x5y3_c1" fromLane="0" toLane="0" tl="x5y3" linkIndex="9" dir="s" state="M"/>
    <connection from=":x5y3_w0" to="-ew3.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns5.3" to=":x5y3_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y3_w1" to="ns5.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew3.5" to=":x5y3_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y3_w2" to="ew3.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns5.2" to=":x5y3_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y3_w3" to=":x5y3_c0" fromLane="0" toLane="0" tl="x5y3" linkIndex="8" dir="s" state="M"/>
    <connection from=":x5y3_w3" to="-ns5.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew3.4" to=":x5y3_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y4_c0" to=":x5y4_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y4_c1" to=":x5y4_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y4_w0" to="ew4.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns5.4" to=":x5y4_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y4_w1" to="ns5.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew4.0" to=":x5y4_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y4_w2" to=":x5y4_c0" fromLane="0" toLane="0" tl="x5y4" linkIndex="8" dir="s" state="M"/>
    <connection from=":x5y4_w2" to="-ew4.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns5.3" to=":x5y4_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y4_w3" to=":x5y4_c1" fromLane="0" toLane="0" tl="x5y4" linkIndex="7" dir="s" state="M"/>
    <connection from=":x5y4_w3" to="-ns5.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew4.1" to=":x5y4_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y5_c0" to=":x5y5_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y5_c1" to=":x5y5_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y5_w0" to=":x5y5_c1" fromLane="0" toLane="0" tl="x5y5" linkIndex="8" dir="s" state="M"/>
    <connection from=":x5y5_w0" to="-ew5.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ns5.5" to=":x5y5_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y5_w1" to="ns5.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew5.5" to=":x5y5_w1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y5_w2" to="ew5.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns5.4" to=":x5y5_w2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y5_w3" to=":x5y5_c0" fromLane="0" toLane="0" tl="x5y5" linkIndex="7" dir="s" state="M"/>
    <connection from=":x5y5_w3" to="-ns5.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew5.4" to=":x5y5_w3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x5y6_w0" to="-ns5.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ns5.5" to=":x5y6_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x6y1_w0" to="-ew1.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew1.5" to=":x6y1_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x6y2_w0" to="ew2.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew2.0" to=":x6y2_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x6y3_w0" to="-ew3.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew3.5" to=":x6y3_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x6y4_w0" to="ew4.0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="-ew4.0" to=":x6y4_w0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":x6y5_w0" to="-ew5.5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="ew5.5" to=":x6y5_w0" fromLane="0" toLane="0" dir="s" state="M"/>
</net>
