"""Simple rules from the literature, against which the controllers are measured."""
