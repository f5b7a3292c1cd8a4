<!-- sumo-slowfast plan {"format": 1, "key": "4c2633276ba3d516ba5f7ca90cf29f32471af6ee96a2350131751d6abb0c834a", "gains": false, "own_delay_s": 21.82, "delay_s": 21.82, "runs": 120, "sha256": "3e36d2bc11b729c30a02ef4ed7fcc8dbb8835f4277a7089092b4d3f88c4d9f53"} -->
<additional />
