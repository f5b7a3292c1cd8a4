"""`fixed-tuned`: the best fixed-time plan that can be found for a scenario's demand.

`plans` is the entry point and the cache; `tuner` runs the search.
"""
