<viewsettings>
    <scheme name="eixample">
        <background backgroundColor="#e9e2d4" />
        <vehicles vehicleQuality="1" vehicle_minSize="0" vehicle_exaggeration="1.4" />
        <persons personQuality="1" person_minSize="0" person_exaggeration="3" />
    </scheme>
    <viewport x="400" y="400" zoom="320" />
    <delay value="100" />
</viewsettings>
