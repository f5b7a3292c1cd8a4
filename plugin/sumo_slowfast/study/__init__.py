"""Runs across controllers and seeds, their scores and statistics, and plan tuning."""
