"""Estimators for sensors that do not see every vehicle."""
