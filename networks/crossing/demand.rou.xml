<routes>
    <vType id="car" vClass="passenger" />
    <route id="ew1-0" edges="ew1.0 ew1.1" />
    <routeDistribution id="ew1" routes="ew1-0" probabilities="1.0" />
    <route id="ns1-0" edges="ns1.0 ns1.1" />
    <routeDistribution id="ns1" routes="ns1-0" probabilities="1.0" />
    <flow id="car-ew1-0" type="car" route="ew1" begin="0" end="1800" period="exp(0.138889)" departLane="best" departSpeed="max" color="#ffd23f" />
    <flow id="car-ns1-0" type="car" route="ns1" begin="0" end="1800" period="exp(0.138889)" departLane="best" departSpeed="max" color="#4fd1ff" />
</routes>
