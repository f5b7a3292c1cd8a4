<!-- sumo-slowfast plan {"format": 1, "key": "5afbda43505f997fe63d04ecbb4dd9c6c000b5e9a1e9e3e8194d33d18f19f45a", "gains": true, "own_delay_s": 18.96, "delay_s": 18.6, "runs": 128, "sha256": "3b8fd0ef93ae1c4191ab9789aa94bd283f3577a1f750d24ba2c417442e2a0122"} -->
<additional>
    <tlLogic id="x1y1" type="static" programID="tuned-5afbda43" offset="0">
        <phase duration="24" state="GGGGrr" />
        <phase duration="3" state="yyyyrr" />
        <phase duration="2" state="rrrrrr" />
        <phase duration="14" state="rrrrGG" />
        <phase duration="3" state="rrrryy" />
        <phase duration="2" state="rrrrrr" />
    </tlLogic>
</additional>
