"""The paper's mathematics: numbers in, numbers out, no SUMO."""
