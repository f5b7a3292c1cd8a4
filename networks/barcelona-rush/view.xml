<viewsettings>
    <scheme name="eixample">
        <background backgroundColor="#e9e2d4" />
        <vehicles vehicleQuality="1" vehicle_minSize="0" vehicle_exaggeration="1.4" />
        <persons personQuality="1" person_minSize="0" person_exaggeration="3" />
    </scheme>
    <viewport x="349.5" y="334.5" zoom="136" />
    <delay value="100" />
</viewsettings>
