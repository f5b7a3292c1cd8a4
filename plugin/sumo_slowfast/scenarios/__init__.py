"""Load a user's scenario, or generate a grid or a junction."""
