"""Tables for the terminal and for manuscripts."""
