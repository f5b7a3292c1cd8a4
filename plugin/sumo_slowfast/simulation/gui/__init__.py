"""What sumo-gui shows of a run."""
