<routes>
    <vType id="car" vClass="passenger" />
    <routeDistribution id="ew1">
        <route id="ew1-0" edges="ew1.0 ns1.1 ew2.5" probability="0.02" />
        <route id="ew1-1" edges="ew1.0 ns1.1 ns1.2 ew3.1 ew3.2 ew3.3 ew3.4 ew3.5" probability="0.02" />
        <route id="ew1-2" edges="ew1.0 ns1.1 ns1.2 ns1.3 ew4.5" probability="0.02" />
        <route id="ew1-3" edges="ew1.0 ns1.1 ns1.2 ns1.3 ns1.4 ew5.1 ew5.2 ew5.3 ew5.4 ew5.5" probability="0.01" />
        <route id="ew1-4" edges="ew1.0 ns1.1 ns1.2 ns1.3 ns1.4 ns1.5" probability="0.08" />
        <route id="ew1-5" edges="ew1.0 ew1.1 ns2.5" probability="0.13" />
        <route id="ew1-6" edges="ew1.0 ew1.1 ew1.2 ns3.1 ew2.3 ew2.4 ew2.5" probability="0.02" />
        <route id="ew1-7" edges="ew1.0 ew1.1 ew1.2 ns3.1 ns3.2 ew3.3 ew3.4 ew3.5" probability="0.01" />
        <route id="ew1-8" edges="ew1.0 ew1.1 ew1.2 ns3.1 ns3.2 ns3.3 ew4.3 ew4.4 ew4.5" probability="0.01" />
        <route id="ew1-9" edges="ew1.0 ew1.1 ew1.2 ns3.1 ns3.2 ns3.3 ns3.4 ew5.3 ew5.4 ew5.5" probability="0.01" />
        <route id="ew1-10" edges="ew1.0 ew1.1 ew1.2 ns3.1 ns3.2 ns3.3 ns3.4 ns3.5" probability="0.06" />
        <route id="ew1-11" edges="ew1.0 ew1.1 ew1.2 ew1.3 ns4.5" probability="0.09" />
        <route id="ew1-12" edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4 ns5.1 ew2.1 ew2.2 ew2.3 ew2.4 ew2.5" probability="0.01" />
        <route id="ew1-13" edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4 ns5.1 ns5.2 ew3.5" probability="0.01" />
        <route id="ew1-14" edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4 ns5.1 ns5.2 ns5.3 ew4.1 ew4.2 ew4.3 ew4.4 ew4.5" probability="0.01" />
        <route id="ew1-15" edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ew5.5" probability="0.01" />
        <route id="ew1-16" edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ns5.5" probability="0.04" />
        <route id="ew1-17" edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4 ew1.5" probability="0.44" />
    </routeDistribution>
    <routeDistribution id="ew2">
        <route id="ew2-0" edges="ew2.0 ns5.2 ew3.5" probability="0.02" />
        <route id="ew2-1" edges="ew2.0 ns5.2 ns5.3 ew4.1 ew4.2 ew4.3 ns2.2 ns2.3 ns2.4 ns2.5" probability="0.01" />
        <route id="ew2-2" edges="ew2.0 ns5.2 ns5.3 ew4.1 ew4.2 ew4.3 ew4.4 ew4.5" probability="0.01" />
        <route id="ew2-3" edges="ew2.0 ns5.2 ns5.3 ns5.4 ew5.5" probability="0.01" />
        <route id="ew2-4" edges="ew2.0 ns5.2 ns5.3 ns5.4 ns5.5" probability="0.1" />
        <route id="ew2-5" edges="ew2.0 ew2.1 ns4.4 ew1.4 ew1.5" probability="0.02" />
        <route id="ew2-6" edges="ew2.0 ew2.1 ns4.4 ns4.5" probability="0.11" />
        <route id="ew2-7" edges="ew2.0 ew2.1 ew2.2 ns3.2 ew3.3 ns4.3 ns4.4 ns4.5" probability="0.01" />
        <route id="ew2-8" edges="ew2.0 ew2.1 ew2.2 ns3.2 ew3.3 ew3.4 ns5.3 ns5.4 ew5.5" probability="0.01" />
        <route id="ew2-9" edges="ew2.0 ew2.1 ew2.2 ns3.2 ns3.3 ew4.3 ew4.4 ns1.4 ns1.5" probability="0.01" />
        <route id="ew2-10" edges="ew2.0 ew2.1 ew2.2 ns3.2 ns3.3 ew4.3 ew4.4 ew4.5" probability="0.01" />
        <route id="ew2-11" edges="ew2.0 ew2.1 ew2.2 ns3.2 ns3.3 ns3.4 ew5.3 ew5.4 ew5.5" probability="0.01" />
        <route id="ew2-12" edges="ew2.0 ew2.1 ew2.2 ns3.2 ns3.3 ns3.4 ns3.5" probability="0.06" />
        <route id="ew2-13" edges="ew2.0 ew2.1 ew2.2 ew2.3 ns2.4 ew1.2 ew1.3 ew1.4 ew1.5" probability="0.02" />
        <route id="ew2-14" edges="ew2.0 ew2.1 ew2.2 ew2.3 ns2.4 ns2.5" probability="0.08" />
        <route id="ew2-15" edges="ew2.0 ew2.1 ew2.2 ew2.3 ew2.4 ns1.2 ew3.1 ew3.2 ew3.3 ew3.4 ew3.5" probability="0.01" />
        <route id="ew2-16" edges="ew2.0 ew2.1 ew2.2 ew2.3 ew2.4 ns1.2 ns1.3 ew4.5" probability="0.01" />
        <route id="ew2-17" edges="ew2.0 ew2.1 ew2.2 ew2.3 ew2.4 ns1.2 ns1.3 ns1.4 ew5.1 ew5.2 ew5.3 ns4.1 ns4.2 ns4.3 ns4.4 ns4.5" probability="0.01" />
        <route id="ew2-18" edges="ew2.0 ew2.1 ew2.2 ew2.3 ew2.4 ns1.2 ns1.3 ns1.4 ns1.5" probability="0.05" />
        <route id="ew2-19" edges="ew2.0 ew2.1 ew2.2 ew2.3 ew2.4 ew2.5" probability="0.43" />
    </routeDistribution>
    <routeDistribution id="ew3">
        <route id="ew3-0" edges="ew3.0 ns1.3 ew4.5" probability="0.02" />
        <route id="ew3-1" edges="ew3.0 ns1.3 ns1.4 ew5.1 ns2.1 ns2.2 ns2.3 ns2.4 ns2.5" probability="0.01" />
        <route id="ew3-2" edges="ew3.0 ns1.3 ns1.4 ew5.1 ew5.2 ew5.3 ew5.4 ns5.5" probability="0.01" />
        <route id="ew3-3" edges="ew3.0 ns1.3 ns1.4 ns1.5" probability="0.11" />
        <route id="ew3-4" edges="ew3.0 ew3.1 ns2.3 ew2.4 ew2.5" probability="0.02" />
        <route id="ew3-5" edges="ew3.0 ew3.1 ns2.3 ns2.4 ew1.2 ew1.3 ns4.5" probability="0.01" />
        <route id="ew3-6" edges="ew3.0 ew3.1 ns2.3 ns2.4 ns2.5" probability="0.1" />
        <route id="ew3-7" edges="ew3.0 ew3.1 ew3.2 ns3.3 ew4.3 ew4.4 ew4.5" probability="0.01" />
        <route id="ew3-8" edges="ew3.0 ew3.1 ew3.2 ns3.3 ns3.4 ew5.3 ew5.4 ew5.5" probability="0.02" />
        <route id="ew3-9" edges="ew3.0 ew3.1 ew3.2 ns3.3 ns3.4 ns3.5" probability="0.08" />
        <route id="ew3-10" edges="ew3.0 ew3.1 ew3.2 ew3.3 ns4.3 ew2.2 ew2.3 ew2.4 ns1.2 ns1.3 ns1.4 ns1.5" probability="0.01" />
        <route id="ew3-11" edges="ew3.0 ew3.1 ew3.2 ew3.3 ns4.3 ns4.4 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ns5.5" probability="0.01" />
        <route id="ew3-12" edges="ew3.0 ew3.1 ew3.2 ew3.3 ns4.3 ns4.4 ns4.5" probability="0.07" />
        <route id="ew3-13" edges="ew3.0 ew3.1 ew3.2 ew3.3 ew3.4 ns5.3 ew4.1 ns4.2 ns4.3 ns4.4 ew1.4 ew1.5" probability="0.01" />
        <route id="ew3-14" edges="ew3.0 ew3.1 ew3.2 ew3.3 ew3.4 ns5.3 ns5.4 ew5.5" probability="0.01" />
        <route id="ew3-15" edges="ew3.0 ew3.1 ew3.2 ew3.3 ew3.4 ns5.3 ns5.4 ns5.5" probability="0.06" />
        <route id="ew3-16" edges="ew3.0 ew3.1 ew3.2 ew3.3 ew3.4 ew3.5" probability="0.44" />
    </routeDistribution>
    <routeDistribution id="ew4">
        <route id="ew4-0" edges="ew4.0 ns5.4 ew5.5" probability="0.02" />
        <route id="ew4-1" edges="ew4.0 ns5.4 ns5.5" probability="0.13" />
        <route id="ew4-2" edges="ew4.0 ew4.1 ns4.2 ew3.4 ew3.5" probability="0.02" />
        <route id="ew4-3" edges="ew4.0 ew4.1 ns4.2 ns4.3 ew2.2 ew2.3 ew2.4 ew2.5" probability="0.02" />
        <route id="ew4-4" edges="ew4.0 ew4.1 ns4.2 ns4.3 ns4.4 ew1.4 ew1.5" probability="0.01" />
        <route id="ew4-5" edges="ew4.0 ew4.1 ns4.2 ns4.3 ns4.4 ns4.5" probability="0.07" />
        <route id="ew4-6" edges="ew4.0 ew4.1 ew4.2 ns3.4 ew5.3 ew5.4 ew5.5" probability="0.01" />
        <route id="ew4-7" edges="ew4.0 ew4.1 ew4.2 ns3.4 ns3.5" probability="0.1" />
        <route id="ew4-8" edges="ew4.0 ew4.1 ew4.2 ew4.3 ns2.2 ew3.2 ew3.3 ew3.4 ew3.5" probability="0.01" />
        <route id="ew4-9" edges="ew4.0 ew4.1 ew4.2 ew4.3 ns2.2 ns2.3 ew2.4 ew2.5" probability="0.01" />
        <route id="ew4-10" edges="ew4.0 ew4.1 ew4.2 ew4.3 ns2.2 ns2.3 ns2.4 ew1.2 ew1.3 ew1.4 ew1.5" probability="0.01" />
        <route id="ew4-11" edges="ew4.0 ew4.1 ew4.2 ew4.3 ns2.2 ns2.3 ns2.4 ns2.5" probability="0.06" />
        <route id="ew4-12" edges="ew4.0 ew4.1 ew4.2 ew4.3 ew4.4 ns1.4 ew5.1 ew5.2 ns3.5" probability="0.01" />
        <route id="ew4-13" edges="ew4.0 ew4.1 ew4.2 ew4.3 ew4.4 ns1.4 ew5.1 ew5.2 ew5.3 ew5.4 ew5.5" probability="0.01" />
        <route id="ew4-14" edges="ew4.0 ew4.1 ew4.2 ew4.3 ew4.4 ns1.4 ns1.5" probability="0.06" />
        <route id="ew4-15" edges="ew4.0 ew4.1 ew4.2 ew4.3 ew4.4 ew4.5" probability="0.45" />
    </routeDistribution>
    <routeDistribution id="ew5">
        <route id="ew5-0" edges="ew5.0 ns1.5" probability="0.15" />
        <route id="ew5-1" edges="ew5.0 ew5.1 ns2.1 ew4.4 ew4.5" probability="0.02" />
        <route id="ew5-2" edges="ew5.0 ew5.1 ns2.1 ns2.2 ew3.2 ns3.3 ns3.4 ns3.5" probability="0.01" />
        <route id="ew5-3" edges="ew5.0 ew5.1 ns2.1 ns2.2 ew3.2 ew3.3 ew3.4 ew3.5" probability="0.01" />
        <route id="ew5-4" edges="ew5.0 ew5.1 ns2.1 ns2.2 ns2.3 ew2.4 ew2.5" probability="0.02" />
        <route id="ew5-5" edges="ew5.0 ew5.1 ns2.1 ns2.2 ns2.3 ns2.4 ew1.2 ns3.1 ns3.2 ns3.3 ns3.4 ns3.5" probability="0.01" />
        <route id="ew5-6" edges="ew5.0 ew5.1 ns2.1 ns2.2 ns2.3 ns2.4 ew1.2 ew1.3 ew1.4 ew1.5" probability="0.01" />
        <route id="ew5-7" edges="ew5.0 ew5.1 ns2.1 ns2.2 ns2.3 ns2.4 ns2.5" probability="0.05" />
        <route id="ew5-8" edges="ew5.0 ew5.1 ew5.2 ns3.5" probability="0.11" />
        <route id="ew5-9" edges="ew5.0 ew5.1 ew5.2 ew5.3 ns4.1 ew4.2 ns3.4 ns3.5" probability="0.01" />
        <route id="ew5-10" edges="ew5.0 ew5.1 ew5.2 ew5.3 ns4.1 ew4.2 ew4.3 ew4.4 ew4.5" probability="0.01" />
        <route id="ew5-11" edges="ew5.0 ew5.1 ew5.2 ew5.3 ns4.1 ns4.2 ew3.4 ew3.5" probability="0.01" />
        <route id="ew5-12" edges="ew5.0 ew5.1 ew5.2 ew5.3 ns4.1 ns4.2 ns4.3 ew2.2 ns3.2 ns3.3 ew4.3 ns2.2 ns2.3 ns2.4 ns2.5" probability="0.01" />
        <route id="ew5-13" edges="ew5.0 ew5.1 ew5.2 ew5.3 ns4.1 ns4.2 ns4.3 ns4.4 ew1.4 ew1.5" probability="0.01" />
        <route id="ew5-14" edges="ew5.0 ew5.1 ew5.2 ew5.3 ns4.1 ns4.2 ns4.3 ns4.4 ns4.5" probability="0.05" />
        <route id="ew5-15" edges="ew5.0 ew5.1 ew5.2 ew5.3 ew5.4 ns5.5" probability="0.08" />
        <route id="ew5-16" edges="ew5.0 ew5.1 ew5.2 ew5.3 ew5.4 ew5.5" probability="0.43" />
    </routeDistribution>
    <routeDistribution id="ns1">
        <route id="ns1-0" edges="ns1.0 ew1.1 ns2.5" probability="0.02" />
        <route id="ns1-1" edges="ns1.0 ew1.1 ew1.2 ns3.1 ns3.2 ew3.3 ns4.3 ns4.4 ns4.5" probability="0.01" />
        <route id="ns1-2" edges="ns1.0 ew1.1 ew1.2 ns3.1 ns3.2 ns3.3 ns3.4 ns3.5" probability="0.01" />
        <route id="ns1-3" edges="ns1.0 ew1.1 ew1.2 ew1.3 ns4.5" probability="0.02" />
        <route id="ns1-4" edges="ns1.0 ew1.1 ew1.2 ew1.3 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ns5.5" probability="0.01" />
        <route id="ns1-5" edges="ns1.0 ew1.1 ew1.2 ew1.3 ew1.4 ew1.5" probability="0.08" />
        <route id="ns1-6" edges="ns1.0 ns1.1 ew2.5" probability="0.13" />
        <route id="ns1-7" edges="ns1.0 ns1.1 ns1.2 ew3.1 ns2.3 ns2.4 ns2.5" probability="0.02" />
        <route id="ns1-8" edges="ns1.0 ns1.1 ns1.2 ew3.1 ew3.2 ns3.3 ns3.4 ew5.3 ew5.4 ew5.5" probability="0.01" />
        <route id="ns1-9" edges="ns1.0 ns1.1 ns1.2 ew3.1 ew3.2 ew3.3 ns4.3 ns4.4 ns4.5" probability="0.01" />
        <route id="ns1-10" edges="ns1.0 ns1.1 ns1.2 ew3.1 ew3.2 ew3.3 ew3.4 ns5.3 ew4.1 ew4.2 ew4.3 ew4.4 ew4.5" probability="0.01" />
        <route id="ns1-11" edges="ns1.0 ns1.1 ns1.2 ew3.1 ew3.2 ew3.3 ew3.4 ew3.5" probability="0.06" />
        <route id="ns1-12" edges="ns1.0 ns1.1 ns1.2 ns1.3 ew4.5" probability="0.09" />
        <route id="ns1-13" edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4 ew5.1 ns2.1 ns2.2 ns2.3 ns2.4 ns2.5" probability="0.01" />
        <route id="ns1-14" edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4 ew5.1 ew5.2 ns3.5" probability="0.01" />
        <route id="ns1-15" edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4 ew5.1 ew5.2 ew5.3 ns4.1 ns4.2 ns4.3 ns4.4 ns4.5" probability="0.01" />
        <route id="ns1-16" edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4 ew5.1 ew5.2 ew5.3 ew5.4 ns5.5" probability="0.01" />
        <route id="ns1-17" edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4 ew5.1 ew5.2 ew5.3 ew5.4 ew5.5" probability="0.04" />
        <route id="ns1-18" edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4 ns1.5" probability="0.44" />
    </routeDistribution>
    <routeDistribution id="ns2">
        <route id="ns2-0" edges="ns2.0 ew5.2 ns3.5" probability="0.02" />
        <route id="ns2-1" edges="ns2.0 ew5.2 ew5.3 ns4.1 ns4.2 ew3.4 ew3.5" probability="0.01" />
        <route id="ns2-2" edges="ns2.0 ew5.2 ew5.3 ns4.1 ns4.2 ns4.3 ew2.2 ew2.3 ew2.4 ew2.5" probability="0.01" />
        <route id="ns2-3" edges="ns2.0 ew5.2 ew5.3 ew5.4 ns5.5" probability="0.01" />
        <route id="ns2-4" edges="ns2.0 ew5.2 ew5.3 ew5.4 ew5.5" probability="0.1" />
        <route id="ns2-5" edges="ns2.0 ns2.1 ew4.4 ns1.4 ns1.5" probability="0.02" />
        <route id="ns2-6" edges="ns2.0 ns2.1 ew4.4 ew4.5" probability="0.11" />
        <route id="ns2-7" edges="ns2.0 ns2.1 ns2.2 ew3.2 ns3.3 ns3.4 ns3.5" probability="0.02" />
        <route id="ns2-8" edges="ns2.0 ns2.1 ns2.2 ew3.2 ew3.3 ns4.3 ns4.4 ns4.5" probability="0.01" />
        <route id="ns2-9" edges="ns2.0 ns2.1 ns2.2 ew3.2 ew3.3 ew3.4 ns5.3 ns5.4 ns5.5" probability="0.02" />
        <route id="ns2-10" edges="ns2.0 ns2.1 ns2.2 ew3.2 ew3.3 ew3.4 ew3.5" probability="0.06" />
        <route id="ns2-11" edges="ns2.0 ns2.1 ns2.2 ns2.3 ew2.4 ns1.2 ns1.3 ew4.5" probability="0.01" />
        <route id="ns2-12" edges="ns2.0 ns2.1 ns2.2 ns2.3 ew2.4 ns1.2 ns1.3 ns1.4 ns1.5" probability="0.01" />
        <route id="ns2-13" edges="ns2.0 ns2.1 ns2.2 ns2.3 ew2.4 ew2.5" probability="0.07" />
        <route id="ns2-14" edges="ns2.0 ns2.1 ns2.2 ns2.3 ns2.4 ew1.2 ns3.1 ns3.2 ns3.3 ns3.4 ns3.5" probability="0.01" />
        <route id="ns2-15" edges="ns2.0 ns2.1 ns2.2 ns2.3 ns2.4 ew1.2 ew1.3 ns4.5" probability="0.01" />
        <route id="ns2-16" edges="ns2.0 ns2.1 ns2.2 ns2.3 ns2.4 ew1.2 ew1.3 ew1.4 ns5.1 ew2.1 ew2.2 ew2.3 ew2.4 ew2.5" probability="0.01" />
        <route id="ns2-17" edges="ns2.0 ns2.1 ns2.2 ns2.3 ns2.4 ew1.2 ew1.3 ew1.4 ew1.5" probability="0.05" />
        <route id="ns2-18" edges="ns2.0 ns2.1 ns2.2 ns2.3 ns2.4 ns2.5" probability="0.44" />
    </routeDistribution>
    <routeDistribution id="ns3">
        <route id="ns3-0" edges="ns3.0 ew1.3 ns4.5" probability="0.02" />
        <route id="ns3-1" edges="ns3.0 ew1.3 ew1.4 ns5.1 ns5.2 ew3.5" probability="0.01" />
        <route id="ns3-2" edges="ns3.0 ew1.3 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ew5.5" probability="0.01" />
        <route id="ns3-3" edges="ns3.0 ew1.3 ew1.4 ew1.5" probability="0.11" />
        <route id="ns3-4" edges="ns3.0 ns3.1 ew2.3 ns2.4 ns2.5" probability="0.02" />
        <route id="ns3-5" edges="ns3.0 ns3.1 ew2.3 ew2.4 ns1.2 ew3.1 ew3.2 ew3.3 ew3.4 ew3.5" probability="0.01" />
        <route id="ns3-6" edges="ns3.0 ns3.1 ew2.3 ew2.4 ns1.2 ns1.3 ns1.4 ns1.5" probability="0.01" />
        <route id="ns3-7" edges="ns3.0 ns3.1 ew2.3 ew2.4 ew2.5" probability="0.09" />
        <route id="ns3-8" edges="ns3.0 ns3.1 ns3.2 ew3.3 ns4.3 ns4.4 ns4.5" probability="0.02" />
        <route id="ns3-9" edges="ns3.0 ns3.1 ns3.2 ew3.3 ew3.4 ns5.3 ns5.4 ns5.5" probability="0.01" />
        <route id="ns3-10" edges="ns3.0 ns3.1 ns3.2 ew3.3 ew3.4 ew3.5" probability="0.08" />
        <route id="ns3-11" edges="ns3.0 ns3.1 ns3.2 ns3.3 ew4.3 ns2.2 ns2.3 ns2.4 ns2.5" probability="0.01" />
        <route id="ns3-12" edges="ns3.0 ns3.1 ns3.2 ns3.3 ew4.3 ew4.4 ns1.4 ns1.5" probability="0.02" />
        <route id="ns3-13" edges="ns3.0 ns3.1 ns3.2 ns3.3 ew4.3 ew4.4 ew4.5" probability="0.07" />
        <route id="ns3-14" edges="ns3.0 ns3.1 ns3.2 ns3.3 ns3.4 ew5.3 ns4.1 ns4.2 ns4.3 ns4.4 ew1.4 ew1.5" probability="0.01" />
        <route id="ns3-15" edges="ns3.0 ns3.1 ns3.2 ns3.3 ns3.4 ew5.3 ew5.4 ns5.5" probability="0.01" />
        <route id="ns3-16" edges="ns3.0 ns3.1 ns3.2 ns3.3 ns3.4 ew5.3 ew5.4 ew5.5" probability="0.06" />
        <route id="ns3-17" edges="ns3.0 ns3.1 ns3.2 ns3.3 ns3.4 ns3.5" probability="0.43" />
    </routeDistribution>
    <routeDistribution id="ns4">
        <route id="ns4-0" edges="ns4.0 ew5.4 ns5.5" probability="0.03" />
        <route id="ns4-1" edges="ns4.0 ew5.4 ew5.5" probability="0.12" />
        <route id="ns4-2" edges="ns4.0 ns4.1 ew4.2 ns3.4 ns3.5" probability="0.02" />
        <route id="ns4-3" edges="ns4.0 ns4.1 ew4.2 ew4.3 ns2.2 ew3.2 ew3.3 ew3.4 ew3.5" probability="0.01" />
        <route id="ns4-4" edges="ns4.0 ns4.1 ew4.2 ew4.3 ns2.2 ns2.3 ew2.4 ew2.5" probability="0.01" />
        <route id="ns4-5" edges="ns4.0 ns4.1 ew4.2 ew4.3 ew4.4 ns1.4 ew5.1 ew5.2 ew5.3 ew5.4 ew5.5" probability="0.01" />
        <route id="ns4-6" edges="ns4.0 ns4.1 ew4.2 ew4.3 ew4.4 ew4.5" probability="0.08" />
        <route id="ns4-7" edges="ns4.0 ns4.1 ns4.2 ew3.4 ns5.3 ew4.1 ew4.2 ew4.3 ew4.4 ew4.5" probability="0.01" />
        <route id="ns4-8" edges="ns4.0 ns4.1 ns4.2 ew3.4 ns5.3 ns5.4 ns5.5" probability="0.01" />
        <route id="ns4-9" edges="ns4.0 ns4.1 ns4.2 ew3.4 ew3.5" probability="0.09" />
        <route id="ns4-10" edges="ns4.0 ns4.1 ns4.2 ns4.3 ew2.2 ns3.2 ns3.3 ns3.4 ns3.5" probability="0.01" />
        <route id="ns4-11" edges="ns4.0 ns4.1 ns4.2 ns4.3 ew2.2 ew2.3 ns2.4 ew1.2 ew1.3 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ns5.5" probability="0.01" />
        <route id="ns4-12" edges="ns4.0 ns4.1 ns4.2 ns4.3 ew2.2 ew2.3 ew2.4 ns1.2 ns1.3 ns1.4 ns1.5" probability="0.01" />
        <route id="ns4-13" edges="ns4.0 ns4.1 ns4.2 ns4.3 ew2.2 ew2.3 ew2.4 ew2.5" probability="0.06" />
        <route id="ns4-14" edges="ns4.0 ns4.1 ns4.2 ns4.3 ns4.4 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ns5.5" probability="0.01" />
        <route id="ns4-15" edges="ns4.0 ns4.1 ns4.2 ns4.3 ns4.4 ew1.4 ew1.5" probability="0.06" />
        <route id="ns4-16" edges="ns4.0 ns4.1 ns4.2 ns4.3 ns4.4 ns4.5" probability="0.45" />
    </routeDistribution>
    <routeDistribution id="ns5">
        <route id="ns5-0" edges="ns5.0 ew1.5" probability="0.15" />
        <route id="ns5-1" edges="ns5.0 ns5.1 ew2.1 ns4.4 ew1.4 ew1.5" probability="0.01" />
        <route id="ns5-2" edges="ns5.0 ns5.1 ew2.1 ns4.4 ns4.5" probability="0.01" />
        <route id="ns5-3" edges="ns5.0 ns5.1 ew2.1 ew2.2 ns3.2 ns3.3 ns3.4 ns3.5" probability="0.02" />
        <route id="ns5-4" edges="ns5.0 ns5.1 ew2.1 ew2.2 ew2.3 ns2.4 ns2.5" probability="0.02" />
        <route id="ns5-5" edges="ns5.0 ns5.1 ew2.1 ew2.2 ew2.3 ew2.4 ns1.2 ns1.3 ns1.4 ns1.5" probability="0.01" />
        <route id="ns5-6" edges="ns5.0 ns5.1 ew2.1 ew2.2 ew2.3 ew2.4 ew2.5" probability="0.06" />
        <route id="ns5-7" edges="ns5.0 ns5.1 ns5.2 ew3.5" probability="0.11" />
        <route id="ns5-8" edges="ns5.0 ns5.1 ns5.2 ns5.3 ew4.1 ns4.2 ns4.3 ew2.2 ew2.3 ew2.4 ew2.5" probability="0.01" />
        <route id="ns5-9" edges="ns5.0 ns5.1 ns5.2 ns5.3 ew4.1 ns4.2 ns4.3 ns4.4 ns4.5" probability="0.01" />
        <route id="ns5-10" edges="ns5.0 ns5.1 ns5.2 ns5.3 ew4.1 ew4.2 ns3.4 ew5.3 ew5.4 ew5.5" probability="0.01" />
        <route id="ns5-11" edges="ns5.0 ns5.1 ns5.2 ns5.3 ew4.1 ew4.2 ew4.3 ns2.2 ns2.3 ns2.4 ns2.5" probability="0.01" />
        <route id="ns5-12" edges="ns5.0 ns5.1 ns5.2 ns5.3 ew4.1 ew4.2 ew4.3 ew4.4 ns1.4 ns1.5" probability="0.01" />
        <route id="ns5-13" edges="ns5.0 ns5.1 ns5.2 ns5.3 ew4.1 ew4.2 ew4.3 ew4.4 ew4.5" probability="0.04" />
        <route id="ns5-14" edges="ns5.0 ns5.1 ns5.2 ns5.3 ns5.4 ew5.5" probability="0.08" />
        <route id="ns5-15" edges="ns5.0 ns5.1 ns5.2 ns5.3 ns5.4 ns5.5" probability="0.44" />
    </routeDistribution>
    <flow id="car-ew1-0" type="car" route="ew1" begin="0" end="1800" period="exp(0.222222)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew2-0" type="car" route="ew2" begin="0" end="1800" period="exp(0.222222)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew3-0" type="car" route="ew3" begin="0" end="1800" period="exp(0.222222)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew4-0" type="car" route="ew4" begin="0" end="1800" period="exp(0.222222)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew5-0" type="car" route="ew5" begin="0" end="1800" period="exp(0.222222)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ns1-0" type="car" route="ns1" begin="0" end="1800" period="exp(0.166667)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns2-0" type="car" route="ns2" begin="0" end="1800" period="exp(0.166667)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns3-0" type="car" route="ns3" begin="0" end="1800" period="exp(0.166667)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns4-0" type="car" route="ns4" begin="0" end="1800" period="exp(0.166667)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns5-0" type="car" route="ns5" begin="0" end="1800" period="exp(0.166667)" departLane="best" departSpeed="max" color="#4fd1ff" />
</routes>
