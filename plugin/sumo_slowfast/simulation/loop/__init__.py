"""The control loop, and the runs that drive it."""
