"""Recorders, which watch a run for its scores and its audit and never steer."""
