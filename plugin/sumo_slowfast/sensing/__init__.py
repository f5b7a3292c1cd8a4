"""Estimators: raw readings in, a snapshot of queues and expected arrivals out."""
