"""Signal programs that SUMO runs by itself."""
