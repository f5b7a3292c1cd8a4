"""Reading a running simulation's lights and roads into plain data."""
