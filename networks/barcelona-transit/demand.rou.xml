<routes>
    <vType id="car" vClass="passenger" />
    <route id="ew1-0" edges="ew1.0 ns1.1 ew2.5" />
    <route id="ew1-1" edges="ew1.0 ns1.1 ns1.2 ew3.1 ew3.2 ew3.3 ew3.4 ew3.5" />
    <route id="ew1-2" edges="ew1.0 ns1.1 ns1.2 ns1.3 ew4.5" />
    <route id="ew1-3" edges="ew1.0 ns1.1 ns1.2 ns1.3 ns1.4 ew5.1 ew5.2 ew5.3 ew5.4 ew5.5" />
    <route id="ew1-4" edges="ew1.0 ns1.1 ns1.2 ns1.3 ns1.4 ns1.5" />
    <route id="ew1-5" edges="ew1.0 ew1.1 ns2.5" />
    <route id="ew1-6" edges="ew1.0 ew1.1 ew1.2 ns3.1 ew2.3 ew2.4 ew2.5" />
    <route id="ew1-7" edges="ew1.0 ew1.1 ew1.2 ns3.1 ns3.2 ew3.3 ew3.4 ew3.5" />
    <route id="ew1-8" edges="ew1.0 ew1.1 ew1.2 ns3.1 ns3.2 ns3.3 ew4.3 ew4.4 ew4.5" />
    <route id="ew1-9" edges="ew1.0 ew1.1 ew1.2 ns3.1 ns3.2 ns3.3 ns3.4 ew5.3 ew5.4 ew5.5" />
    <route id="ew1-10" edges="ew1.0 ew1.1 ew1.2 ns3.1 ns3.2 ns3.3 ns3.4 ns3.5" />
    <route id="ew1-11" edges="ew1.0 ew1.1 ew1.2 ew1.3 ns4.5" />
    <route id="ew1-12" edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4 ns5.1 ew2.1 ew2.2 ew2.3 ew2.4 ew2.5" />
    <route id="ew1-13" edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4 ns5.1 ns5.2 ew3.5" />
    <route id="ew1-14" edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4 ns5.1 ns5.2 ns5.3 ew4.1 ew4.2 ew4.3 ew4.4 ew4.5" />
    <route id="ew1-15" edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ew5.5" />
    <route id="ew1-16" edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ns5.5" />
    <route id="ew1-17" edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4 ew1.5" />
    <routeDistribution id="ew1" routes="ew1-0 ew1-1 ew1-2 ew1-3 ew1-4 ew1-5 ew1-6 ew1-7 ew1-8 ew1-9 ew1-10 ew1-11 ew1-12 ew1-13 ew1-14 ew1-15 ew1-16 ew1-17" probabilities="0.02 0.02 0.02 0.01 0.08 0.13 0.02 0.01 0.01 0.01 0.06 0.09 0.01 0.01 0.01 0.01 0.04 0.44" />
    <route id="ew2-0" edges="ew2.0 ns5.2 ew3.5" />
    <route id="ew2-1" edges="ew2.0 ns5.2 ns5.3 ew4.1 ew4.2 ew4.3 ns2.2 ns2.3 ns2.4 ns2.5" />
    <route id="ew2-2" edges="ew2.0 ns5.2 ns5.3 ew4.1 ew4.2 ew4.3 ew4.4 ew4.5" />
    <route id="ew2-3" edges="ew2.0 ns5.2 ns5.3 ns5.4 ew5.5" />
    <route id="ew2-4" edges="ew2.0 ns5.2 ns5.3 ns5.4 ns5.5" />
    <route id="ew2-5" edges="ew2.0 ew2.1 ns4.4 ew1.4 ew1.5" />
    <route id="ew2-6" edges="ew2.0 ew2.1 ns4.4 ns4.5" />
    <route id="ew2-7" edges="ew2.0 ew2.1 ew2.2 ns3.2 ew3.3 ns4.3 ns4.4 ns4.5" />
    <route id="ew2-8" edges="ew2.0 ew2.1 ew2.2 ns3.2 ew3.3 ew3.4 ns5.3 ns5.4 ew5.5" />
    <route id="ew2-9" edges="ew2.0 ew2.1 ew2.2 ns3.2 ns3.3 ew4.3 ew4.4 ns1.4 ns1.5" />
    <route id="ew2-10" edges="ew2.0 ew2.1 ew2.2 ns3.2 ns3.3 ew4.3 ew4.4 ew4.5" />
    <route id="ew2-11" edges="ew2.0 ew2.1 ew2.2 ns3.2 ns3.3 ns3.4 ew5.3 ew5.4 ew5.5" />
    <route id="ew2-12" edges="ew2.0 ew2.1 ew2.2 ns3.2 ns3.3 ns3.4 ns3.5" />
    <route id="ew2-13" edges="ew2.0 ew2.1 ew2.2 ew2.3 ns2.4 ew1.2 ew1.3 ew1.4 ew1.5" />
    <route id="ew2-14" edges="ew2.0 ew2.1 ew2.2 ew2.3 ns2.4 ns2.5" />
    <route id="ew2-15" edges="ew2.0 ew2.1 ew2.2 ew2.3 ew2.4 ns1.2 ew3.1 ew3.2 ew3.3 ew3.4 ew3.5" />
    <route id="ew2-16" edges="ew2.0 ew2.1 ew2.2 ew2.3 ew2.4 ns1.2 ns1.3 ew4.5" />
    <route id="ew2-17" edges="ew2.0 ew2.1 ew2.2 ew2.3 ew2.4 ns1.2 ns1.3 ns1.4 ew5.1 ew5.2 ew5.3 ns4.1 ns4.2 ns4.3 ns4.4 ns4.5" />
    <route id="ew2-18" edges="ew2.0 ew2.1 ew2.2 ew2.3 ew2.4 ns1.2 ns1.3 ns1.4 ns1.5" />
    <route id="ew2-19" edges="ew2.0 ew2.1 ew2.2 ew2.3 ew2.4 ew2.5" />
    <routeDistribution id="ew2" routes="ew2-0 ew2-1 ew2-2 ew2-3 ew2-4 ew2-5 ew2-6 ew2-7 ew2-8 ew2-9 ew2-10 ew2-11 ew2-12 ew2-13 ew2-14 ew2-15 ew2-16 ew2-17 ew2-18 ew2-19" probabilities="0.02 0.01 0.01 0.01 0.1 0.02 0.11 0.01 0.01 0.01 0.01 0.01 0.06 0.02 0.08 0.01 0.01 0.01 0.05 0.43" />
    <route id="ew3-0" edges="ew3.0 ns1.3 ew4.5" />
    <route id="ew3-1" edges="ew3.0 ns1.3 ns1.4 ew5.1 ns2.1 ns2.2 ns2.3 ns2.4 ns2.5" />
    <route id="ew3-2" edges="ew3.0 ns1.3 ns1.4 ew5.1 ew5.2 ew5.3 ew5.4 ns5.5" />
    <route id="ew3-3" edges="ew3.0 ns1.3 ns1.4 ns1.5" />
    <route id="ew3-4" edges="ew3.0 ew3.1 ns2.3 ew2.4 ew2.5" />
    <route id="ew3-5" edges="ew3.0 ew3.1 ns2.3 ns2.4 ew1.2 ew1.3 ns4.5" />
    <route id="ew3-6" edges="ew3.0 ew3.1 ns2.3 ns2.4 ns2.5" />
    <route id="ew3-7" edges="ew3.0 ew3.1 ew3.2 ns3.3 ew4.3 ew4.4 ew4.5" />
    <route id="ew3-8" edges="ew3.0 ew3.1 ew3.2 ns3.3 ns3.4 ew5.3 ew5.4 ew5.5" />
    <route id="ew3-9" edges="ew3.0 ew3.1 ew3.2 ns3.3 ns3.4 ns3.5" />
    <route id="ew3-10" edges="ew3.0 ew3.1 ew3.2 ew3.3 ns4.3 ew2.2 ew2.3 ew2.4 ns1.2 ns1.3 ns1.4 ns1.5" />
    <route id="ew3-11" edges="ew3.0 ew3.1 ew3.2 ew3.3 ns4.3 ns4.4 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ns5.5" />
    <route id="ew3-12" edges="ew3.0 ew3.1 ew3.2 ew3.3 ns4.3 ns4.4 ns4.5" />
    <route id="ew3-13" edges="ew3.0 ew3.1 ew3.2 ew3.3 ew3.4 ns5.3 ew4.1 ns4.2 ns4.3 ns4.4 ew1.4 ew1.5" />
    <route id="ew3-14" edges="ew3.0 ew3.1 ew3.2 ew3.3 ew3.4 ns5.3 ns5.4 ew5.5" />
    <route id="ew3-15" edges="ew3.0 ew3.1 ew3.2 ew3.3 ew3.4 ns5.3 ns5.4 ns5.5" />
    <route id="ew3-16" edges="ew3.0 ew3.1 ew3.2 ew3.3 ew3.4 ew3.5" />
    <routeDistribution id="ew3" routes="ew3-0 ew3-1 ew3-2 ew3-3 ew3-4 ew3-5 ew3-6 ew3-7 ew3-8 ew3-9 ew3-10 ew3-11 ew3-12 ew3-13 ew3-14 ew3-15 ew3-16" probabilities="0.02 0.01 0.01 0.11 0.02 0.01 0.1 0.01 0.02 0.08 0.01 0.01 0.07 0.01 0.01 0.06 0.44" />
    <route id="ew4-0" edges="ew4.0 ns5.4 ew5.5" />
    <route id="ew4-1" edges="ew4.0 ns5.4 ns5.5" />
    <route id="ew4-2" edges="ew4.0 ew4.1 ns4.2 ew3.4 ew3.5" />
    <route id="ew4-3" edges="ew4.0 ew4.1 ns4.2 ns4.3 ew2.2 ew2.3 ew2.4 ew2.5" />
    <route id="ew4-4" edges="ew4.0 ew4.1 ns4.2 ns4.3 ns4.4 ew1.4 ew1.5" />
    <route id="ew4-5" edges="ew4.0 ew4.1 ns4.2 ns4.3 ns4.4 ns4.5" />
    <route id="ew4-6" edges="ew4.0 ew4.1 ew4.2 ns3.4 ew5.3 ew5.4 ew5.5" />
    <route id="ew4-7" edges="ew4.0 ew4.1 ew4.2 ns3.4 ns3.5" />
    <route id="ew4-8" edges="ew4.0 ew4.1 ew4.2 ew4.3 ns2.2 ew3.2 ew3.3 ew3.4 ew3.5" />
    <route id="ew4-9" edges="ew4.0 ew4.1 ew4.2 ew4.3 ns2.2 ns2.3 ew2.4 ew2.5" />
    <route id="ew4-10" edges="ew4.0 ew4.1 ew4.2 ew4.3 ns2.2 ns2.3 ns2.4 ew1.2 ew1.3 ew1.4 ew1.5" />
    <route id="ew4-11" edges="ew4.0 ew4.1 ew4.2 ew4.3 ns2.2 ns2.3 ns2.4 ns2.5" />
    <route id="ew4-12" edges="ew4.0 ew4.1 ew4.2 ew4.3 ew4.4 ns1.4 ew5.1 ew5.2 ns3.5" />
    <route id="ew4-13" edges="ew4.0 ew4.1 ew4.2 ew4.3 ew4.4 ns1.4 ew5.1 ew5.2 ew5.3 ew5.4 ew5.5" />
    <route id="ew4-14" edges="ew4.0 ew4.1 ew4.2 ew4.3 ew4.4 ns1.4 ns1.5" />
    <route id="ew4-15" edges="ew4.0 ew4.1 ew4.2 ew4.3 ew4.4 ew4.5" />
    <routeDistribution id="ew4" routes="ew4-0 ew4-1 ew4-2 ew4-3 ew4-4 ew4-5 ew4-6 ew4-7 ew4-8 ew4-9 ew4-10 ew4-11 ew4-12 ew4-13 ew4-14 ew4-15" probabilities="0.02 0.13 0.02 0.02 0.01 0.07 0.01 0.1 0.01 0.01 0.01 0.06 0.01 0.01 0.06 0.45" />
    <route id="ew5-0" edges="ew5.0 ns1.5" />
    <route id="ew5-1" edges="ew5.0 ew5.1 ns2.1 ew4.4 ew4.5" />
    <route id="ew5-2" edges="ew5.0 ew5.1 ns2.1 ns2.2 ew3.2 ns3.3 ns3.4 ns3.5" />
    <route id="ew5-3" edges="ew5.0 ew5.1 ns2.1 ns2.2 ew3.2 ew3.3 ew3.4 ew3.5" />
    <route id="ew5-4" edges="ew5.0 ew5.1 ns2.1 ns2.2 ns2.3 ew2.4 ew2.5" />
    <route id="ew5-5" edges="ew5.0 ew5.1 ns2.1 ns2.2 ns2.3 ns2.4 ew1.2 ns3.1 ns3.2 ns3.3 ns3.4 ns3.5" />
    <route id="ew5-6" edges="ew5.0 ew5.1 ns2.1 ns2.2 ns2.3 ns2.4 ew1.2 ew1.3 ew1.4 ew1.5" />
    <route id="ew5-7" edges="ew5.0 ew5.1 ns2.1 ns2.2 ns2.3 ns2.4 ns2.5" />
    <route id="ew5-8" edges="ew5.0 ew5.1 ew5.2 ns3.5" />
    <route id="ew5-9" edges="ew5.0 ew5.1 ew5.2 ew5.3 ns4.1 ew4.2 ns3.4 ns3.5" />
    <route id="ew5-10" edges="ew5.0 ew5.1 ew5.2 ew5.3 ns4.1 ew4.2 ew4.3 ew4.4 ew4.5" />
    <route id="ew5-11" edges="ew5.0 ew5.1 ew5.2 ew5.3 ns4.1 ns4.2 ew3.4 ew3.5" />
    <route id="ew5-12" edges="ew5.0 ew5.1 ew5.2 ew5.3 ns4.1 ns4.2 ns4.3 ew2.2 ns3.2 ns3.3 ew4.3 ns2.2 ns2.3 ns2.4 ns2.5" />
    <route id="ew5-13" edges="ew5.0 ew5.1 ew5.2 ew5.3 ns4.1 ns4.2 ns4.3 ns4.4 ew1.4 ew1.5" />
    <route id="ew5-14" edges="ew5.0 ew5.1 ew5.2 ew5.3 ns4.1 ns4.2 ns4.3 ns4.4 ns4.5" />
    <route id="ew5-15" edges="ew5.0 ew5.1 ew5.2 ew5.3 ew5.4 ns5.5" />
    <route id="ew5-16" edges="ew5.0 ew5.1 ew5.2 ew5.3 ew5.4 ew5.5" />
    <routeDistribution id="ew5" routes="ew5-0 ew5-1 ew5-2 ew5-3 ew5-4 ew5-5 ew5-6 ew5-7 ew5-8 ew5-9 ew5-10 ew5-11 ew5-12 ew5-13 ew5-14 ew5-15 ew5-16" probabilities="0.15 0.02 0.01 0.01 0.02 0.01 0.01 0.05 0.11 0.01 0.01 0.01 0.01 0.01 0.05 0.08 0.43" />
    <route id="ns1-0" edges="ns1.0 ew1.1 ns2.5" />
    <route id="ns1-1" edges="ns1.0 ew1.1 ew1.2 ns3.1 ns3.2 ew3.3 ns4.3 ns4.4 ns4.5" />
    <route id="ns1-2" edges="ns1.0 ew1.1 ew1.2 ns3.1 ns3.2 ns3.3 ns3.4 ns3.5" />
    <route id="ns1-3" edges="ns1.0 ew1.1 ew1.2 ew1.3 ns4.5" />
    <route id="ns1-4" edges="ns1.0 ew1.1 ew1.2 ew1.3 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ns5.5" />
    <route id="ns1-5" edges="ns1.0 ew1.1 ew1.2 ew1.3 ew1.4 ew1.5" />
    <route id="ns1-6" edges="ns1.0 ns1.1 ew2.5" />
    <route id="ns1-7" edges="ns1.0 ns1.1 ns1.2 ew3.1 ns2.3 ns2.4 ns2.5" />
    <route id="ns1-8" edges="ns1.0 ns1.1 ns1.2 ew3.1 ew3.2 ns3.3 ns3.4 ew5.3 ew5.4 ew5.5" />
    <route id="ns1-9" edges="ns1.0 ns1.1 ns1.2 ew3.1 ew3.2 ew3.3 ns4.3 ns4.4 ns4.5" />
    <route id="ns1-10" edges="ns1.0 ns1.1 ns1.2 ew3.1 ew3.2 ew3.3 ew3.4 ns5.3 ew4.1 ew4.2 ew4.3 ew4.4 ew4.5" />
    <route id="ns1-11" edges="ns1.0 ns1.1 ns1.2 ew3.1 ew3.2 ew3.3 ew3.4 ew3.5" />
    <route id="ns1-12" edges="ns1.0 ns1.1 ns1.2 ns1.3 ew4.5" />
    <route id="ns1-13" edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4 ew5.1 ns2.1 ns2.2 ns2.3 ns2.4 ns2.5" />
    <route id="ns1-14" edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4 ew5.1 ew5.2 ns3.5" />
    <route id="ns1-15" edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4 ew5.1 ew5.2 ew5.3 ns4.1 ns4.2 ns4.3 ns4.4 ns4.5" />
    <route id="ns1-16" edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4 ew5.1 ew5.2 ew5.3 ew5.4 ns5.5" />
    <route id="ns1-17" edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4 ew5.1 ew5.2 ew5.3 ew5.4 ew5.5" />
    <route id="ns1-18" edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4 ns1.5" />
    <routeDistribution id="ns1" routes="ns1-0 ns1-1 ns1-2 ns1-3 ns1-4 ns1-5 ns1-6 ns1-7 ns1-8 ns1-9 ns1-10 ns1-11 ns1-12 ns1-13 ns1-14 ns1-15 ns1-16 ns1-17 ns1-18" probabilities="0.02 0.01 0.01 0.02 0.01 0.08 0.13 0.02 0.01 0.01 0.01 0.06 0.09 0.01 0.01 0.01 0.01 0.04 0.44" />
    <route id="ns2-0" edges="ns2.0 ew5.2 ns3.5" />
    <route id="ns2-1" edges="ns2.0 ew5.2 ew5.3 ns4.1 ns4.2 ew3.4 ew3.5" />
    <route id="ns2-2" edges="ns2.0 ew5.2 ew5.3 ns4.1 ns4.2 ns4.3 ew2.2 ew2.3 ew2.4 ew2.5" />
    <route id="ns2-3" edges="ns2.0 ew5.2 ew5.3 ew5.4 ns5.5" />
    <route id="ns2-4" edges="ns2.0 ew5.2 ew5.3 ew5.4 ew5.5" />
    <route id="ns2-5" edges="ns2.0 ns2.1 ew4.4 ns1.4 ns1.5" />
    <route id="ns2-6" edges="ns2.0 ns2.1 ew4.4 ew4.5" />
    <route id="ns2-7" edges="ns2.0 ns2.1 ns2.2 ew3.2 ns3.3 ns3.4 ns3.5" />
    <route id="ns2-8" edges="ns2.0 ns2.1 ns2.2 ew3.2 ew3.3 ns4.3 ns4.4 ns4.5" />
    <route id="ns2-9" edges="ns2.0 ns2.1 ns2.2 ew3.2 ew3.3 ew3.4 ns5.3 ns5.4 ns5.5" />
    <route id="ns2-10" edges="ns2.0 ns2.1 ns2.2 ew3.2 ew3.3 ew3.4 ew3.5" />
    <route id="ns2-11" edges="ns2.0 ns2.1 ns2.2 ns2.3 ew2.4 ns1.2 ns1.3 ew4.5" />
    <route id="ns2-12" edges="ns2.0 ns2.1 ns2.2 ns2.3 ew2.4 ns1.2 ns1.3 ns1.4 ns1.5" />
    <route id="ns2-13" edges="ns2.0 ns2.1 ns2.2 ns2.3 ew2.4 ew2.5" />
    <route id="ns2-14" edges="ns2.0 ns2.1 ns2.2 ns2.3 ns2.4 ew1.2 ns3.1 ns3.2 ns3.3 ns3.4 ns3.5" />
    <route id="ns2-15" edges="ns2.0 ns2.1 ns2.2 ns2.3 ns2.4 ew1.2 ew1.3 ns4.5" />
    <route id="ns2-16" edges="ns2.0 ns2.1 ns2.2 ns2.3 ns2.4 ew1.2 ew1.3 ew1.4 ns5.1 ew2.1 ew2.2 ew2.3 ew2.4 ew2.5" />
    <route id="ns2-17" edges="ns2.0 ns2.1 ns2.2 ns2.3 ns2.4 ew1.2 ew1.3 ew1.4 ew1.5" />
    <route id="ns2-18" edges="ns2.0 ns2.1 ns2.2 ns2.3 ns2.4 ns2.5" />
    <routeDistribution id="ns2" routes="ns2-0 ns2-1 ns2-2 ns2-3 ns2-4 ns2-5 ns2-6 ns2-7 ns2-8 ns2-9 ns2-10 ns2-11 ns2-12 ns2-13 ns2-14 ns2-15 ns2-16 ns2-17 ns2-18" probabilities="0.02 0.01 0.01 0.01 0.1 0.02 0.11 0.02 0.01 0.02 0.06 0.01 0.01 0.07 0.01 0.01 0.01 0.05 0.44" />
    <route id="ns3-0" edges="ns3.0 ew1.3 ns4.5" />
    <route id="ns3-1" edges="ns3.0 ew1.3 ew1.4 ns5.1 ns5.2 ew3.5" />
    <route id="ns3-2" edges="ns3.0 ew1.3 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ew5.5" />
    <route id="ns3-3" edges="ns3.0 ew1.3 ew1.4 ew1.5" />
    <route id="ns3-4" edges="ns3.0 ns3.1 ew2.3 ns2.4 ns2.5" />
    <route id="ns3-5" edges="ns3.0 ns3.1 ew2.3 ew2.4 ns1.2 ew3.1 ew3.2 ew3.3 ew3.4 ew3.5" />
    <route id="ns3-6" edges="ns3.0 ns3.1 ew2.3 ew2.4 ns1.2 ns1.3 ns1.4 ns1.5" />
    <route id="ns3-7" edges="ns3.0 ns3.1 ew2.3 ew2.4 ew2.5" />
    <route id="ns3-8" edges="ns3.0 ns3.1 ns3.2 ew3.3 ns4.3 ns4.4 ns4.5" />
    <route id="ns3-9" edges="ns3.0 ns3.1 ns3.2 ew3.3 ew3.4 ns5.3 ns5.4 ns5.5" />
    <route id="ns3-10" edges="ns3.0 ns3.1 ns3.2 ew3.3 ew3.4 ew3.5" />
    <route id="ns3-11" edges="ns3.0 ns3.1 ns3.2 ns3.3 ew4.3 ns2.2 ns2.3 ns2.4 ns2.5" />
    <route id="ns3-12" edges="ns3.0 ns3.1 ns3.2 ns3.3 ew4.3 ew4.4 ns1.4 ns1.5" />
    <route id="ns3-13" edges="ns3.0 ns3.1 ns3.2 ns3.3 ew4.3 ew4.4 ew4.5" />
    <route id="ns3-14" edges="ns3.0 ns3.1 ns3.2 ns3.3 ns3.4 ew5.3 ns4.1 ns4.2 ns4.3 ns4.4 ew1.4 ew1.5" />
    <route id="ns3-15" edges="ns3.0 ns3.1 ns3.2 ns3.3 ns3.4 ew5.3 ew5.4 ns5.5" />
    <route id="ns3-16" edges="ns3.0 ns3.1 ns3.2 ns3.3 ns3.4 ew5.3 ew5.4 ew5.5" />
    <route id="ns3-17" edges="ns3.0 ns3.1 ns3.2 ns3.3 ns3.4 ns3.5" />
    <routeDistribution id="ns3" routes="ns3-0 ns3-1 ns3-2 ns3-3 ns3-4 ns3-5 ns3-6 ns3-7 ns3-8 ns3-9 ns3-10 ns3-11 ns3-12 ns3-13 ns3-14 ns3-15 ns3-16 ns3-17" probabilities="0.02 0.01 0.01 0.11 0.02 0.01 0.01 0.09 0.02 0.01 0.08 0.01 0.02 0.07 0.01 0.01 0.06 0.43" />
    <route id="ns4-0" edges="ns4.0 ew5.4 ns5.5" />
    <route id="ns4-1" edges="ns4.0 ew5.4 ew5.5" />
    <route id="ns4-2" edges="ns4.0 ns4.1 ew4.2 ns3.4 ns3.5" />
    <route id="ns4-3" edges="ns4.0 ns4.1 ew4.2 ew4.3 ns2.2 ew3.2 ew3.3 ew3.4 ew3.5" />
    <route id="ns4-4" edges="ns4.0 ns4.1 ew4.2 ew4.3 ns2.2 ns2.3 ew2.4 ew2.5" />
    <route id="ns4-5" edges="ns4.0 ns4.1 ew4.2 ew4.3 ew4.4 ns1.4 ew5.1 ew5.2 ew5.3 ew5.4 ew5.5" />
    <route id="ns4-6" edges="ns4.0 ns4.1 ew4.2 ew4.3 ew4.4 ew4.5" />
    <route id="ns4-7" edges="ns4.0 ns4.1 ns4.2 ew3.4 ns5.3 ew4.1 ew4.2 ew4.3 ew4.4 ew4.5" />
    <route id="ns4-8" edges="ns4.0 ns4.1 ns4.2 ew3.4 ns5.3 ns5.4 ns5.5" />
    <route id="ns4-9" edges="ns4.0 ns4.1 ns4.2 ew3.4 ew3.5" />
    <route id="ns4-10" edges="ns4.0 ns4.1 ns4.2 ns4.3 ew2.2 ns3.2 ns3.3 ns3.4 ns3.5" />
    <route id="ns4-11" edges="ns4.0 ns4.1 ns4.2 ns4.3 ew2.2 ew2.3 ns2.4 ew1.2 ew1.3 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ns5.5" />
    <route id="ns4-12" edges="ns4.0 ns4.1 ns4.2 ns4.3 ew2.2 ew2.3 ew2.4 ns1.2 ns1.3 ns1.4 ns1.5" />
    <route id="ns4-13" edges="ns4.0 ns4.1 ns4.2 ns4.3 ew2.2 ew2.3 ew2.4 ew2.5" />
    <route id="ns4-14" edges="ns4.0 ns4.1 ns4.2 ns4.3 ns4.4 ew1.4 ns5.1 ns5.2 ns5.3 ns5.4 ns5.5" />
    <route id="ns4-15" edges="ns4.0 ns4.1 ns4.2 ns4.3 ns4.4 ew1.4 ew1.5" />
    <route id="ns4-16" edges="ns4.0 ns4.1 ns4.2 ns4.3 ns4.4 ns4.5" />
    <routeDistribution id="ns4" routes="ns4-0 ns4-1 ns4-2 ns4-3 ns4-4 ns4-5 ns4-6 ns4-7 ns4-8 ns4-9 ns4-10 ns4-11 ns4-12 ns4-13 ns4-14 ns4-15 ns4-16" probabilities="0.03 0.12 0.02 0.01 0.01 0.01 0.08 0.01 0.01 0.09 0.01 0.01 0.01 0.06 0.01 0.06 0.45" />
    <route id="ns5-0" edges="ns5.0 ew1.5" />
    <route id="ns5-1" edges="ns5.0 ns5.1 ew2.1 ns4.4 ew1.4 ew1.5" />
    <route id="ns5-2" edges="ns5.0 ns5.1 ew2.1 ns4.4 ns4.5" />
    <route id="ns5-3" edges="ns5.0 ns5.1 ew2.1 ew2.2 ns3.2 ns3.3 ns3.4 ns3.5" />
    <route id="ns5-4" edges="ns5.0 ns5.1 ew2.1 ew2.2 ew2.3 ns2.4 ns2.5" />
    <route id="ns5-5" edges="ns5.0 ns5.1 ew2.1 ew2.2 ew2.3 ew2.4 ns1.2 ns1.3 ns1.4 ns1.5" />
    <route id="ns5-6" edges="ns5.0 ns5.1 ew2.1 ew2.2 ew2.3 ew2.4 ew2.5" />
    <route id="ns5-7" edges="ns5.0 ns5.1 ns5.2 ew3.5" />
    <route id="ns5-8" edges="ns5.0 ns5.1 ns5.2 ns5.3 ew4.1 ns4.2 ns4.3 ew2.2 ew2.3 ew2.4 ew2.5" />
    <route id="ns5-9" edges="ns5.0 ns5.1 ns5.2 ns5.3 ew4.1 ns4.2 ns4.3 ns4.4 ns4.5" />
    <route id="ns5-10" edges="ns5.0 ns5.1 ns5.2 ns5.3 ew4.1 ew4.2 ns3.4 ew5.3 ew5.4 ew5.5" />
    <route id="ns5-11" edges="ns5.0 ns5.1 ns5.2 ns5.3 ew4.1 ew4.2 ew4.3 ns2.2 ns2.3 ns2.4 ns2.5" />
    <route id="ns5-12" edges="ns5.0 ns5.1 ns5.2 ns5.3 ew4.1 ew4.2 ew4.3 ew4.4 ns1.4 ns1.5" />
    <route id="ns5-13" edges="ns5.0 ns5.1 ns5.2 ns5.3 ew4.1 ew4.2 ew4.3 ew4.4 ew4.5" />
    <route id="ns5-14" edges="ns5.0 ns5.1 ns5.2 ns5.3 ns5.4 ew5.5" />
    <route id="ns5-15" edges="ns5.0 ns5.1 ns5.2 ns5.3 ns5.4 ns5.5" />
    <routeDistribution id="ns5" routes="ns5-0 ns5-1 ns5-2 ns5-3 ns5-4 ns5-5 ns5-6 ns5-7 ns5-8 ns5-9 ns5-10 ns5-11 ns5-12 ns5-13 ns5-14 ns5-15" probabilities="0.15 0.01 0.01 0.02 0.02 0.01 0.06 0.11 0.01 0.01 0.01 0.01 0.01 0.04 0.08 0.44" />
    <vType id="bus" vClass="bus" color="#e2001a" />
    <vType id="bike" vClass="bicycle" color="#7dff6b" />
    <vType id="walker" vClass="pedestrian" color="#1d3fd8" />
    <flow id="car-ew1-0-0" type="car" route="ew1-0" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-1-0" type="car" route="ew1-1" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-2-0" type="car" route="ew1-2" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-3-0" type="car" route="ew1-3" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-4-0" type="car" route="ew1-4" begin="0" end="1800" period="exp(0.0133333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-5-0" type="car" route="ew1-5" begin="0" end="1800" period="exp(0.0216667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-6-0" type="car" route="ew1-6" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-7-0" type="car" route="ew1-7" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-8-0" type="car" route="ew1-8" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-9-0" type="car" route="ew1-9" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-10-0" type="car" route="ew1-10" begin="0" end="1800" period="exp(0.01)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-11-0" type="car" route="ew1-11" begin="0" end="1800" period="exp(0.015)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-12-0" type="car" route="ew1-12" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-13-0" type="car" route="ew1-13" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-14-0" type="car" route="ew1-14" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-15-0" type="car" route="ew1-15" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-16-0" type="car" route="ew1-16" begin="0" end="1800" period="exp(0.00666667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew1-17-0" type="car" route="ew1-17" begin="0" end="1800" period="exp(0.0733333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew2-0-0" type="car" route="ew2-0" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-1-0" type="car" route="ew2-1" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-2-0" type="car" route="ew2-2" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-3-0" type="car" route="ew2-3" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-4-0" type="car" route="ew2-4" begin="0" end="1800" period="exp(0.0166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-5-0" type="car" route="ew2-5" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-6-0" type="car" route="ew2-6" begin="0" end="1800" period="exp(0.0183333)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-7-0" type="car" route="ew2-7" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-8-0" type="car" route="ew2-8" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-9-0" type="car" route="ew2-9" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-10-0" type="car" route="ew2-10" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-11-0" type="car" route="ew2-11" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-12-0" type="car" route="ew2-12" begin="0" end="1800" period="exp(0.01)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-13-0" type="car" route="ew2-13" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-14-0" type="car" route="ew2-14" begin="0" end="1800" period="exp(0.0133333)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-15-0" type="car" route="ew2-15" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-16-0" type="car" route="ew2-16" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-17-0" type="car" route="ew2-17" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-18-0" type="car" route="ew2-18" begin="0" end="1800" period="exp(0.00833333)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew2-19-0" type="car" route="ew2-19" begin="0" end="1800" period="exp(0.0716667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew3-0-0" type="car" route="ew3-0" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-1-0" type="car" route="ew3-1" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-2-0" type="car" route="ew3-2" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-3-0" type="car" route="ew3-3" begin="0" end="1800" period="exp(0.0183333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-4-0" type="car" route="ew3-4" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-5-0" type="car" route="ew3-5" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-6-0" type="car" route="ew3-6" begin="0" end="1800" period="exp(0.0166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-7-0" type="car" route="ew3-7" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-8-0" type="car" route="ew3-8" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-9-0" type="car" route="ew3-9" begin="0" end="1800" period="exp(0.0133333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-10-0" type="car" route="ew3-10" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-11-0" type="car" route="ew3-11" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-12-0" type="car" route="ew3-12" begin="0" end="1800" period="exp(0.0116667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-13-0" type="car" route="ew3-13" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-14-0" type="car" route="ew3-14" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-15-0" type="car" route="ew3-15" begin="0" end="1800" period="exp(0.01)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew3-16-0" type="car" route="ew3-16" begin="0" end="1800" period="exp(0.0733333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew4-0-0" type="car" route="ew4-0" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-1-0" type="car" route="ew4-1" begin="0" end="1800" period="exp(0.0216667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-2-0" type="car" route="ew4-2" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-3-0" type="car" route="ew4-3" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-4-0" type="car" route="ew4-4" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-5-0" type="car" route="ew4-5" begin="0" end="1800" period="exp(0.0116667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-6-0" type="car" route="ew4-6" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-7-0" type="car" route="ew4-7" begin="0" end="1800" period="exp(0.0166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-8-0" type="car" route="ew4-8" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-9-0" type="car" route="ew4-9" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-10-0" type="car" route="ew4-10" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-11-0" type="car" route="ew4-11" begin="0" end="1800" period="exp(0.01)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-12-0" type="car" route="ew4-12" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-13-0" type="car" route="ew4-13" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-14-0" type="car" route="ew4-14" begin="0" end="1800" period="exp(0.01)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew4-15-0" type="car" route="ew4-15" begin="0" end="1800" period="exp(0.075)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew5-0-0" type="car" route="ew5-0" begin="0" end="1800" period="exp(0.025)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-1-0" type="car" route="ew5-1" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-2-0" type="car" route="ew5-2" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-3-0" type="car" route="ew5-3" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-4-0" type="car" route="ew5-4" begin="0" end="1800" period="exp(0.00333333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-5-0" type="car" route="ew5-5" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-6-0" type="car" route="ew5-6" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-7-0" type="car" route="ew5-7" begin="0" end="1800" period="exp(0.00833333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-8-0" type="car" route="ew5-8" begin="0" end="1800" period="exp(0.0183333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-9-0" type="car" route="ew5-9" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-10-0" type="car" route="ew5-10" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-11-0" type="car" route="ew5-11" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-12-0" type="car" route="ew5-12" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-13-0" type="car" route="ew5-13" begin="0" end="1800" period="exp(0.00166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-14-0" type="car" route="ew5-14" begin="0" end="1800" period="exp(0.00833333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-15-0" type="car" route="ew5-15" begin="0" end="1800" period="exp(0.0133333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew5-16-0" type="car" route="ew5-16" begin="0" end="1800" period="exp(0.0716667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ns1-0-0" type="car" route="ns1-0" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-1-0" type="car" route="ns1-1" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-2-0" type="car" route="ns1-2" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-3-0" type="car" route="ns1-3" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-4-0" type="car" route="ns1-4" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-5-0" type="car" route="ns1-5" begin="0" end="1800" period="exp(0.01)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-6-0" type="car" route="ns1-6" begin="0" end="1800" period="exp(0.01625)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-7-0" type="car" route="ns1-7" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-8-0" type="car" route="ns1-8" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-9-0" type="car" route="ns1-9" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-10-0" type="car" route="ns1-10" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-11-0" type="car" route="ns1-11" begin="0" end="1800" period="exp(0.0075)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-12-0" type="car" route="ns1-12" begin="0" end="1800" period="exp(0.01125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-13-0" type="car" route="ns1-13" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-14-0" type="car" route="ns1-14" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-15-0" type="car" route="ns1-15" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-16-0" type="car" route="ns1-16" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-17-0" type="car" route="ns1-17" begin="0" end="1800" period="exp(0.005)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns1-18-0" type="car" route="ns1-18" begin="0" end="1800" period="exp(0.055)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns2-0-0" type="car" route="ns2-0" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-1-0" type="car" route="ns2-1" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-2-0" type="car" route="ns2-2" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-3-0" type="car" route="ns2-3" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-4-0" type="car" route="ns2-4" begin="0" end="1800" period="exp(0.0125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-5-0" type="car" route="ns2-5" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-6-0" type="car" route="ns2-6" begin="0" end="1800" period="exp(0.01375)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-7-0" type="car" route="ns2-7" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-8-0" type="car" route="ns2-8" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-9-0" type="car" route="ns2-9" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-10-0" type="car" route="ns2-10" begin="0" end="1800" period="exp(0.0075)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-11-0" type="car" route="ns2-11" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-12-0" type="car" route="ns2-12" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-13-0" type="car" route="ns2-13" begin="0" end="1800" period="exp(0.00875)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-14-0" type="car" route="ns2-14" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-15-0" type="car" route="ns2-15" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-16-0" type="car" route="ns2-16" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-17-0" type="car" route="ns2-17" begin="0" end="1800" period="exp(0.00625)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns2-18-0" type="car" route="ns2-18" begin="0" end="1800" period="exp(0.055)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns3-0-0" type="car" route="ns3-0" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-1-0" type="car" route="ns3-1" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-2-0" type="car" route="ns3-2" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-3-0" type="car" route="ns3-3" begin="0" end="1800" period="exp(0.01375)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-4-0" type="car" route="ns3-4" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-5-0" type="car" route="ns3-5" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-6-0" type="car" route="ns3-6" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-7-0" type="car" route="ns3-7" begin="0" end="1800" period="exp(0.01125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-8-0" type="car" route="ns3-8" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-9-0" type="car" route="ns3-9" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-10-0" type="car" route="ns3-10" begin="0" end="1800" period="exp(0.01)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-11-0" type="car" route="ns3-11" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-12-0" type="car" route="ns3-12" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-13-0" type="car" route="ns3-13" begin="0" end="1800" period="exp(0.00875)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-14-0" type="car" route="ns3-14" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-15-0" type="car" route="ns3-15" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-16-0" type="car" route="ns3-16" begin="0" end="1800" period="exp(0.0075)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns3-17-0" type="car" route="ns3-17" begin="0" end="1800" period="exp(0.05375)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns4-0-0" type="car" route="ns4-0" begin="0" end="1800" period="exp(0.00375)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-1-0" type="car" route="ns4-1" begin="0" end="1800" period="exp(0.015)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-2-0" type="car" route="ns4-2" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-3-0" type="car" route="ns4-3" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-4-0" type="car" route="ns4-4" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-5-0" type="car" route="ns4-5" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-6-0" type="car" route="ns4-6" begin="0" end="1800" period="exp(0.01)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-7-0" type="car" route="ns4-7" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-8-0" type="car" route="ns4-8" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-9-0" type="car" route="ns4-9" begin="0" end="1800" period="exp(0.01125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-10-0" type="car" route="ns4-10" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-11-0" type="car" route="ns4-11" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-12-0" type="car" route="ns4-12" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-13-0" type="car" route="ns4-13" begin="0" end="1800" period="exp(0.0075)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-14-0" type="car" route="ns4-14" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-15-0" type="car" route="ns4-15" begin="0" end="1800" period="exp(0.0075)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns4-16-0" type="car" route="ns4-16" begin="0" end="1800" period="exp(0.05625)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns5-0-0" type="car" route="ns5-0" begin="0" end="1800" period="exp(0.01875)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-1-0" type="car" route="ns5-1" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-2-0" type="car" route="ns5-2" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-3-0" type="car" route="ns5-3" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-4-0" type="car" route="ns5-4" begin="0" end="1800" period="exp(0.0025)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-5-0" type="car" route="ns5-5" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-6-0" type="car" route="ns5-6" begin="0" end="1800" period="exp(0.0075)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-7-0" type="car" route="ns5-7" begin="0" end="1800" period="exp(0.01375)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-8-0" type="car" route="ns5-8" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-9-0" type="car" route="ns5-9" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-10-0" type="car" route="ns5-10" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-11-0" type="car" route="ns5-11" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-12-0" type="car" route="ns5-12" begin="0" end="1800" period="exp(0.00125)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-13-0" type="car" route="ns5-13" begin="0" end="1800" period="exp(0.005)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-14-0" type="car" route="ns5-14" begin="0" end="1800" period="exp(0.01)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns5-15-0" type="car" route="ns5-15" begin="0" end="1800" period="exp(0.055)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="bus-ew1" type="bus" line="ew1" begin="0" end="1800" period="240" departLane="1" departSpeed="max">
        <route edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4 ew1.5" />
        <stop busStop="stop-ew1.0" duration="20" />
        <stop busStop="stop-ew1.2" duration="20" />
        <stop busStop="stop-ew1.4" duration="20" />
    </flow>
    <flow id="bike-ew2" type="bike" begin="0" end="1800" period="exp(0.0277778)" departSpeed="max">
        <route edges="ew2.0 ew2.1 ew2.2 ew2.3 ew2.4 ew2.5" />
    </flow>
    <flow id="bike-ew3" type="bike" begin="0" end="1800" period="exp(0.0277778)" departSpeed="max">
        <route edges="ew3.0 ew3.1 ew3.2 ew3.3 ew3.4 ew3.5" />
    </flow>
    <flow id="bike-ns1" type="bike" begin="0" end="1800" period="exp(0.0277778)" departSpeed="max">
        <route edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4 ns1.5" />
    </flow>
    <flow id="bike-ns4" type="bike" begin="0" end="1800" period="exp(0.0277778)" departSpeed="max">
        <route edges="ns4.0 ns4.1 ns4.2 ns4.3 ns4.4 ns4.5" />
    </flow>
    <flow id="bike-ns5" type="bike" begin="0" end="1800" period="exp(0.0277778)" departSpeed="max">
        <route edges="ns5.0 ns5.1 ns5.2 ns5.3 ns5.4 ns5.5" />
    </flow>
    <personFlow id="walker-ew1.0_ew1.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ew1.0 ew1.1" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ew1.1_ew1.0" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ew1.1 ew1.0" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ns1.1_-ns1.0" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ns1.1 -ns1.0" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ns1.0_-ns1.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ns1.0 -ns1.1" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ew1.2_-ew1.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ew1.2 -ew1.1" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ew1.1_-ew1.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ew1.1 -ew1.2" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ns2.4_ns2.5" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ns2.4 ns2.5" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ns2.5_ns2.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ns2.5 ns2.4" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ew1.2_ew1.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ew1.2 ew1.3" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ew1.3_ew1.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ew1.3 ew1.2" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ns3.1_-ns3.0" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ns3.1 -ns3.0" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ns3.0_-ns3.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ns3.0 -ns3.1" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ew1.4_-ew1.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ew1.4 -ew1.3" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ew1.3_-ew1.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ew1.3 -ew1.4" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ns4.4_ns4.5" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ns4.4 ns4.5" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ns4.5_ns4.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ns4.5 ns4.4" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ew1.4_ew1.5" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ew1.4 ew1.5" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ew1.5_ew1.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ew1.5 ew1.4" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ns5.1_-ns5.0" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ns5.1 -ns5.0" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ns5.0_-ns5.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ns5.0 -ns5.1" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ew2.1_-ew2.0" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ew2.1 -ew2.0" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ew2.0_-ew2.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ew2.0 -ew2.1" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ns5.1_ns5.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ns5.1 ns5.2" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ns5.2_ns5.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ns5.2 ns5.1" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ew2.1_ew2.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ew2.1 ew2.2" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ew2.2_ew2.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ew2.2 ew2.1" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ns4.4_-ns4.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ns4.4 -ns4.3" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ns4.3_-ns4.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ns4.3 -ns4.4" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ew2.3_-ew2.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ew2.3 -ew2.2" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ew2.2_-ew2.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ew2.2 -ew2.3" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ns3.1_ns3.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ns3.1 ns3.2" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ns3.2_ns3.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ns3.2 ns3.1" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ew2.3_ew2.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ew2.3 ew2.4" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ew2.4_ew2.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ew2.4 ew2.3" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ns2.4_-ns2.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ns2.4 -ns2.3" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ns2.3_-ns2.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ns2.3 -ns2.4" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ew2.5_-ew2.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ew2.5 -ew2.4" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ew2.4_-ew2.5" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ew2.4 -ew2.5" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ns1.1_ns1.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ns1.1 ns1.2" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ns1.2_ns1.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ns1.2 ns1.1" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ew3.0_ew3.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ew3.0 ew3.1" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ew3.1_ew3.0" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ew3.1 ew3.0" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ns1.3_-ns1.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ns1.3 -ns1.2" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ns1.2_-ns1.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ns1.2 -ns1.3" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ew3.2_-ew3.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ew3.2 -ew3.1" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ew3.1_-ew3.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ew3.1 -ew3.2" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ns2.2_ns2.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ns2.2 ns2.3" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ns2.3_ns2.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ns2.3 ns2.2" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ew3.2_ew3.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ew3.2 ew3.3" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ew3.3_ew3.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ew3.3 ew3.2" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ns3.3_-ns3.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ns3.3 -ns3.2" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ns3.2_-ns3.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ns3.2 -ns3.3" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ew3.4_-ew3.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ew3.4 -ew3.3" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ew3.3_-ew3.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ew3.3 -ew3.4" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ns4.2_ns4.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ns4.2 ns4.3" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ns4.3_ns4.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ns4.3 ns4.2" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ew3.4_ew3.5" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ew3.4 ew3.5" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ew3.5_ew3.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ew3.5 ew3.4" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ns5.3_-ns5.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ns5.3 -ns5.2" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ns5.2_-ns5.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ns5.2 -ns5.3" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ew4.1_-ew4.0" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ew4.1 -ew4.0" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ew4.0_-ew4.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ew4.0 -ew4.1" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ns5.3_ns5.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ns5.3 ns5.4" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ns5.4_ns5.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ns5.4 ns5.3" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ew4.1_ew4.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ew4.1 ew4.2" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ew4.2_ew4.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ew4.2 ew4.1" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ns4.2_-ns4.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ns4.2 -ns4.1" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ns4.1_-ns4.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ns4.1 -ns4.2" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ew4.3_-ew4.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ew4.3 -ew4.2" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ew4.2_-ew4.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ew4.2 -ew4.3" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ns3.3_ns3.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ns3.3 ns3.4" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ns3.4_ns3.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ns3.4 ns3.3" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ew4.3_ew4.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ew4.3 ew4.4" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ew4.4_ew4.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ew4.4 ew4.3" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ns2.2_-ns2.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ns2.2 -ns2.1" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ns2.1_-ns2.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ns2.1 -ns2.2" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ew4.5_-ew4.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ew4.5 -ew4.4" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ew4.4_-ew4.5" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ew4.4 -ew4.5" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ns1.3_ns1.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ns1.3 ns1.4" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ns1.4_ns1.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ns1.4 ns1.3" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ew5.0_ew5.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ew5.0 ew5.1" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ew5.1_ew5.0" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ew5.1 ew5.0" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ns1.5_-ns1.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ns1.5 -ns1.4" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ns1.4_-ns1.5" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ns1.4 -ns1.5" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ew5.2_-ew5.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ew5.2 -ew5.1" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ew5.1_-ew5.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ew5.1 -ew5.2" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ns2.0_ns2.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ns2.0 ns2.1" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ns2.1_ns2.0" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ns2.1 ns2.0" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ew5.2_ew5.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ew5.2 ew5.3" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ew5.3_ew5.2" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ew5.3 ew5.2" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ns3.5_-ns3.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ns3.5 -ns3.4" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ns3.4_-ns3.5" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ns3.4 -ns3.5" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ew5.4_-ew5.3" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ew5.4 -ew5.3" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ew5.3_-ew5.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ew5.3 -ew5.4" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ns4.0_ns4.1" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ns4.0 ns4.1" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ns4.1_ns4.0" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ns4.1 ns4.0" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker-ew5.4_ew5.5" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="ew5.4 ew5.5" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker-ew5.5_ew5.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="ew5.5 ew5.4" arrivalPos="-15" />
    </personFlow>
    <personFlow id="walker--ns5.5_-ns5.4" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="-15">
        <walk edges="-ns5.5 -ns5.4" arrivalPos="15" />
    </personFlow>
    <personFlow id="walker--ns5.4_-ns5.5" type="walker" begin="0" end="1800" period="exp(0.00555556)" departPos="15">
        <walk edges="-ns5.4 -ns5.5" arrivalPos="-15" />
    </personFlow>
    <flow id="bus-ns3" type="bus" line="ns3" begin="19" end="1800" period="240" departLane="1" departSpeed="max">
        <route edges="ns3.0 ns3.1 ns3.2 ns3.3 ns3.4 ns3.5" />
        <stop busStop="stop-ns3.0" duration="20" />
        <stop busStop="stop-ns3.2" duration="20" />
        <stop busStop="stop-ns3.4" duration="20" />
    </flow>
    <flow id="bus-ew4" type="bus" line="ew4" begin="111" end="1800" period="240" departLane="1" departSpeed="max">
        <route edges="ew4.0 ew4.1 ew4.2 ew4.3 ew4.4 ew4.5" />
        <stop busStop="stop-ew4.0" duration="20" />
        <stop busStop="stop-ew4.2" duration="20" />
        <stop busStop="stop-ew4.4" duration="20" />
    </flow>
    <flow id="bus-ew5" type="bus" line="ew5" begin="148" end="1800" period="240" departLane="1" departSpeed="max">
        <route edges="ew5.0 ew5.1 ew5.2 ew5.3 ew5.4 ew5.5" />
        <stop busStop="stop-ew5.0" duration="20" />
        <stop busStop="stop-ew5.2" duration="20" />
        <stop busStop="stop-ew5.4" duration="20" />
    </flow>
    <flow id="bus-ns2" type="bus" line="ns2" begin="222" end="1800" period="240" departLane="1" departSpeed="max">
        <route edges="ns2.0 ns2.1 ns2.2 ns2.3 ns2.4 ns2.5" />
        <stop busStop="stop-ns2.0" duration="20" />
        <stop busStop="stop-ns2.2" duration="20" />
        <stop busStop="stop-ns2.4" duration="20" />
    </flow>
</routes>
