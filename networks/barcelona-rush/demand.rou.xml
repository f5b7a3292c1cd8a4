<routes>
    <vType id="car" vClass="passenger" />
    <route id="ew1-0" edges="ew1.0 ns1.1 ew2.4" />
    <route id="ew1-1" edges="ew1.0 ns1.1 ns1.2 ew3.1 ew3.2 ew3.3 ew3.4" />
    <route id="ew1-2" edges="ew1.0 ns1.1 ns1.2 ns1.3 ew4.4" />
    <route id="ew1-3" edges="ew1.0 ns1.1 ns1.2 ns1.3 ns1.4" />
    <route id="ew1-4" edges="ew1.0 ew1.1 ns2.4" />
    <route id="ew1-5" edges="ew1.0 ew1.1 ew1.2 ns3.1 ew2.2 ew2.3 ew2.4" />
    <route id="ew1-6" edges="ew1.0 ew1.1 ew1.2 ns3.1 ns3.2 ew3.3 ew3.4" />
    <route id="ew1-7" edges="ew1.0 ew1.1 ew1.2 ns3.1 ns3.2 ns3.3 ew4.2 ew4.3 ew4.4" />
    <route id="ew1-8" edges="ew1.0 ew1.1 ew1.2 ns3.1 ns3.2 ns3.3 ns3.4" />
    <route id="ew1-9" edges="ew1.0 ew1.1 ew1.2 ew1.3 ns4.4" />
    <route id="ew1-10" edges="ew1.0 ew1.1 ew1.2 ew1.3 ew1.4" />
    <routeDistribution id="ew1" routes="ew1-0 ew1-1 ew1-2 ew1-3 ew1-4 ew1-5 ew1-6 ew1-7 ew1-8 ew1-9 ew1-10" probabilities="0.01 0.01 0.01 0.07 0.09 0.01 0.01 0.01 0.05 0.07 0.66" />
    <route id="ew2-0" edges="ew2.0 ns4.3 ew1.4" />
    <route id="ew2-1" edges="ew2.0 ns4.3 ns4.4" />
    <route id="ew2-2" edges="ew2.0 ew2.1 ns3.2 ew3.3 ew3.4" />
    <route id="ew2-3" edges="ew2.0 ew2.1 ns3.2 ns3.3 ns3.4" />
    <route id="ew2-4" edges="ew2.0 ew2.1 ew2.2 ns2.3 ew1.2 ew1.3 ew1.4" />
    <route id="ew2-5" edges="ew2.0 ew2.1 ew2.2 ns2.3 ns2.4" />
    <route id="ew2-6" edges="ew2.0 ew2.1 ew2.2 ew2.3 ns1.2 ew3.1 ew3.2 ew3.3 ew3.4" />
    <route id="ew2-7" edges="ew2.0 ew2.1 ew2.2 ew2.3 ns1.2 ns1.3 ns1.4" />
    <route id="ew2-8" edges="ew2.0 ew2.1 ew2.2 ew2.3 ew2.4" />
    <routeDistribution id="ew2" routes="ew2-0 ew2-1 ew2-2 ew2-3 ew2-4 ew2-5 ew2-6 ew2-7 ew2-8" probabilities="0.01 0.09 0.01 0.08 0.01 0.07 0.01 0.06 0.66" />
    <route id="ew3-0" edges="ew3.0 ns1.3 ew4.4" />
    <route id="ew3-1" edges="ew3.0 ns1.3 ns1.4" />
    <route id="ew3-2" edges="ew3.0 ew3.1 ns2.2 ew2.3 ns1.2 ns1.3 ew4.4" />
    <route id="ew3-3" edges="ew3.0 ew3.1 ns2.2 ns2.3 ew1.2 ew1.3 ns4.4" />
    <route id="ew3-4" edges="ew3.0 ew3.1 ns2.2 ns2.3 ns2.4" />
    <route id="ew3-5" edges="ew3.0 ew3.1 ew3.2 ns3.3 ew4.2 ew4.3 ew4.4" />
    <route id="ew3-6" edges="ew3.0 ew3.1 ew3.2 ns3.3 ns3.4" />
    <route id="ew3-7" edges="ew3.0 ew3.1 ew3.2 ew3.3 ns4.2 ew2.1 ew2.2 ew2.3 ew2.4" />
    <route id="ew3-8" edges="ew3.0 ew3.1 ew3.2 ew3.3 ns4.2 ns4.3 ew1.4" />
    <route id="ew3-9" edges="ew3.0 ew3.1 ew3.2 ew3.3 ns4.2 ns4.3 ns4.4" />
    <route id="ew3-10" edges="ew3.0 ew3.1 ew3.2 ew3.3 ew3.4" />
    <routeDistribution id="ew3" routes="ew3-0 ew3-1 ew3-2 ew3-3 ew3-4 ew3-5 ew3-6 ew3-7 ew3-8 ew3-9 ew3-10" probabilities="0.01 0.09 0.01 0.01 0.07 0.01 0.07 0.01 0.01 0.06 0.65" />
    <route id="ew4-0" edges="ew4.0 ns4.1 ew3.4" />
    <route id="ew4-1" edges="ew4.0 ns4.1 ns4.2 ew2.1 ew2.2 ew2.3 ew2.4" />
    <route id="ew4-2" edges="ew4.0 ns4.1 ns4.2 ns4.3 ew1.4" />
    <route id="ew4-3" edges="ew4.0 ns4.1 ns4.2 ns4.3 ns4.4" />
    <route id="ew4-4" edges="ew4.0 ew4.1 ns3.4" />
    <route id="ew4-5" edges="ew4.0 ew4.1 ew4.2 ns2.1 ew3.2 ew3.3 ew3.4" />
    <route id="ew4-6" edges="ew4.0 ew4.1 ew4.2 ns2.1 ns2.2 ew2.3 ew2.4" />
    <route id="ew4-7" edges="ew4.0 ew4.1 ew4.2 ns2.1 ns2.2 ns2.3 ns2.4" />
    <route id="ew4-8" edges="ew4.0 ew4.1 ew4.2 ew4.3 ns1.4" />
    <route id="ew4-9" edges="ew4.0 ew4.1 ew4.2 ew4.3 ew4.4" />
    <routeDistribution id="ew4" routes="ew4-0 ew4-1 ew4-2 ew4-3 ew4-4 ew4-5 ew4-6 ew4-7 ew4-8 ew4-9" probabilities="0.01 0.01 0.01 0.07 0.09 0.01 0.01 0.06 0.08 0.65" />
    <route id="ns1-0" edges="ns1.0 ew1.1 ns2.4" />
    <route id="ns1-1" edges="ns1.0 ew1.1 ew1.2 ns3.1 ns3.2 ns3.3 ns3.4" />
    <route id="ns1-2" edges="ns1.0 ew1.1 ew1.2 ew1.3 ew1.4" />
    <route id="ns1-3" edges="ns1.0 ns1.1 ew2.4" />
    <route id="ns1-4" edges="ns1.0 ns1.1 ns1.2 ew3.1 ns2.2 ns2.3 ns2.4" />
    <route id="ns1-5" edges="ns1.0 ns1.1 ns1.2 ew3.1 ew3.2 ns3.3 ns3.4" />
    <route id="ns1-6" edges="ns1.0 ns1.1 ns1.2 ew3.1 ew3.2 ew3.3 ew3.4" />
    <route id="ns1-7" edges="ns1.0 ns1.1 ns1.2 ns1.3 ew4.4" />
    <route id="ns1-8" edges="ns1.0 ns1.1 ns1.2 ns1.3 ns1.4" />
    <routeDistribution id="ns1" routes="ns1-0 ns1-1 ns1-2 ns1-3 ns1-4 ns1-5 ns1-6 ns1-7 ns1-8" probabilities="0.01 0.01 0.08 0.09 0.01 0.01 0.06 0.07 0.66" />
    <route id="ns2-0" edges="ns2.0 ew4.3 ns1.4" />
    <route id="ns2-1" edges="ns2.0 ew4.3 ew4.4" />
    <route id="ns2-2" edges="ns2.0 ns2.1 ew3.2 ns3.3 ew4.2 ew4.3 ew4.4" />
    <route id="ns2-3" edges="ns2.0 ns2.1 ew3.2 ew3.3 ns4.2 ns4.3 ns4.4" />
    <route id="ns2-4" edges="ns2.0 ns2.1 ew3.2 ew3.3 ew3.4" />
    <route id="ns2-5" edges="ns2.0 ns2.1 ns2.2 ew2.3 ns1.2 ns1.3 ns1.4" />
    <route id="ns2-6" edges="ns2.0 ns2.1 ns2.2 ew2.3 ew2.4" />
    <route id="ns2-7" edges="ns2.0 ns2.1 ns2.2 ns2.3 ew1.2 ns3.1 ns3.2 ns3.3 ns3.4" />
    <route id="ns2-8" edges="ns2.0 ns2.1 ns2.2 ns2.3 ew1.2 ew1.3 ns4.4" />
    <route id="ns2-9" edges="ns2.0 ns2.1 ns2.2 ns2.3 ew1.2 ew1.3 ew1.4" />
    <route id="ns2-10" edges="ns2.0 ns2.1 ns2.2 ns2.3 ns2.4" />
    <routeDistribution id="ns2" routes="ns2-0 ns2-1 ns2-2 ns2-3 ns2-4 ns2-5 ns2-6 ns2-7 ns2-8 ns2-9 ns2-10" probabilities="0.01 0.09 0.01 0.01 0.07 0.01 0.07 0.01 0.01 0.06 0.65" />
    <route id="ns3-0" edges="ns3.0 ew1.3 ns4.4" />
    <route id="ns3-1" edges="ns3.0 ew1.3 ew1.4" />
    <route id="ns3-2" edges="ns3.0 ns3.1 ew2.2 ns2.3 ns2.4" />
    <route id="ns3-3" edges="ns3.0 ns3.1 ew2.2 ew2.3 ew2.4" />
    <route id="ns3-4" edges="ns3.0 ns3.1 ns3.2 ew3.3 ns4.2 ns4.3 ns4.4" />
    <route id="ns3-5" edges="ns3.0 ns3.1 ns3.2 ew3.3 ew3.4" />
    <route id="ns3-6" edges="ns3.0 ns3.1 ns3.2 ns3.3 ew4.2 ns2.1 ns2.2 ns2.3 ns2.4" />
    <route id="ns3-7" edges="ns3.0 ns3.1 ns3.2 ns3.3 ew4.2 ew4.3 ew4.4" />
    <route id="ns3-8" edges="ns3.0 ns3.1 ns3.2 ns3.3 ns3.4" />
    <routeDistribution id="ns3" routes="ns3-0 ns3-1 ns3-2 ns3-3 ns3-4 ns3-5 ns3-6 ns3-7 ns3-8" probabilities="0.01 0.09 0.01 0.08 0.01 0.07 0.01 0.06 0.66" />
    <route id="ns4-0" edges="ns4.0 ew4.1 ns3.4" />
    <route id="ns4-1" edges="ns4.0 ew4.1 ew4.2 ns2.1 ns2.2 ns2.3 ns2.4" />
    <route id="ns4-2" edges="ns4.0 ew4.1 ew4.2 ew4.3 ns1.4" />
    <route id="ns4-3" edges="ns4.0 ew4.1 ew4.2 ew4.3 ew4.4" />
    <route id="ns4-4" edges="ns4.0 ns4.1 ew3.4" />
    <route id="ns4-5" edges="ns4.0 ns4.1 ns4.2 ew2.1 ns3.2 ns3.3 ns3.4" />
    <route id="ns4-6" edges="ns4.0 ns4.1 ns4.2 ew2.1 ew2.2 ns2.3 ns2.4" />
    <route id="ns4-7" edges="ns4.0 ns4.1 ns4.2 ew2.1 ew2.2 ew2.3 ns1.2 ns1.3 ns1.4" />
    <route id="ns4-8" edges="ns4.0 ns4.1 ns4.2 ew2.1 ew2.2 ew2.3 ew2.4" />
    <route id="ns4-9" edges="ns4.0 ns4.1 ns4.2 ns4.3 ew1.4" />
    <route id="ns4-10" edges="ns4.0 ns4.1 ns4.2 ns4.3 ns4.4" />
    <routeDistribution id="ns4" routes="ns4-0 ns4-1 ns4-2 ns4-3 ns4-4 ns4-5 ns4-6 ns4-7 ns4-8 ns4-9 ns4-10" probabilities="0.01 0.01 0.01 0.07 0.09 0.01 0.01 0.01 0.05 0.07 0.66" />
    <flow id="car-ew1-0" type="car" route="ew1" begin="0" end="300" period="exp(0.111111)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew2-0" type="car" route="ew2" begin="0" end="300" period="exp(0.333333)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew3-0" type="car" route="ew3" begin="0" end="300" period="exp(0.222222)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew4-0" type="car" route="ew4" begin="0" end="300" period="exp(0.111111)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ns1-0" type="car" route="ns1" begin="0" end="300" period="exp(0.111111)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns2-0" type="car" route="ns2" begin="0" end="300" period="exp(0.0555556)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns3-0" type="car" route="ns3" begin="0" end="300" period="exp(0.0555556)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns4-0" type="car" route="ns4" begin="0" end="300" period="exp(0.111111)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ew1-1" type="car" route="ew1" begin="300" end="600" period="exp(0.194444)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew2-1" type="car" route="ew2" begin="300" end="600" period="exp(0.583333)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew3-1" type="car" route="ew3" begin="300" end="600" period="exp(0.388889)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew4-1" type="car" route="ew4" begin="300" end="600" period="exp(0.194444)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ns1-1" type="car" route="ns1" begin="300" end="600" period="exp(0.166667)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns2-1" type="car" route="ns2" begin="300" end="600" period="exp(0.0833333)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns3-1" type="car" route="ns3" begin="300" end="600" period="exp(0.0833333)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns4-1" type="car" route="ns4" begin="300" end="600" period="exp(0.166667)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ew1-2" type="car" route="ew1" begin="600" end="900" period="exp(0.305556)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew2-2" type="car" route="ew2" begin="600" end="900" period="exp(0.916667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew3-2" type="car" route="ew3" begin="600" end="900" period="exp(0.611111)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew4-2" type="car" route="ew4" begin="600" end="900" period="exp(0.305556)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ns1-2" type="car" route="ns1" begin="600" end="900" period="exp(0.333333)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns2-2" type="car" route="ns2" begin="600" end="900" period="exp(0.166667)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns3-2" type="car" route="ns3" begin="600" end="900" period="exp(0.166667)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns4-2" type="car" route="ns4" begin="600" end="900" period="exp(0.333333)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ew1-3" type="car" route="ew1" begin="900" end="1200" period="exp(0.166667)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew2-3" type="car" route="ew2" begin="900" end="1200" period="exp(0.5)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew3-3" type="car" route="ew3" begin="900" end="1200" period="exp(0.333333)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew4-3" type="car" route="ew4" begin="900" end="1200" period="exp(0.166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ns1-3" type="car" route="ns1" begin="900" end="1200" period="exp(0.611111)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns2-3" type="car" route="ns2" begin="900" end="1200" period="exp(0.305556)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns3-3" type="car" route="ns3" begin="900" end="1200" period="exp(0.305556)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns4-3" type="car" route="ns4" begin="900" end="1200" period="exp(0.611111)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ew1-4" type="car" route="ew1" begin="1200" end="1500" period="exp(0.0555556)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew2-4" type="car" route="ew2" begin="1200" end="1500" period="exp(0.166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew3-4" type="car" route="ew3" begin="1200" end="1500" period="exp(0.111111)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew4-4" type="car" route="ew4" begin="1200" end="1500" period="exp(0.0555556)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ns1-4" type="car" route="ns1" begin="1200" end="1500" period="exp(0.222222)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns2-4" type="car" route="ns2" begin="1200" end="1500" period="exp(0.111111)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns3-4" type="car" route="ns3" begin="1200" end="1500" period="exp(0.111111)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns4-4" type="car" route="ns4" begin="1200" end="1500" period="exp(0.222222)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ew1-5" type="car" route="ew1" begin="1500" end="1800" period="exp(0.0555556)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew2-5" type="car" route="ew2" begin="1500" end="1800" period="exp(0.166667)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ew3-5" type="car" route="ew3" begin="1500" end="1800" period="exp(0.111111)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ew4-5" type="car" route="ew4" begin="1500" end="1800" period="exp(0.0555556)" departLane="best" departSpeed="max" color="#ff8fc7" />
    <flow id="car-ns1-5" type="car" route="ns1" begin="1500" end="1800" period="exp(0.111111)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns2-5" type="car" route="ns2" begin="1500" end="1800" period="exp(0.0555556)" departLane="best" departSpeed="max" color="#ffffff" />
    <flow id="car-ns3-5" type="car" route="ns3" begin="1500" end="1800" period="exp(0.0555556)" departLane="best" departSpeed="max" color="#4fd1ff" />
    <flow id="car-ns4-5" type="car" route="ns4" begin="1500" end="1800" period="exp(0.111111)" departLane="best" departSpeed="max" color="#ffffff" />
</routes>
