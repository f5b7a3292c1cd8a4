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
