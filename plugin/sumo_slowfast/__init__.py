"""Adaptive traffic signals for the SUMO simulator."""
