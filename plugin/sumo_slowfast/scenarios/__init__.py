"""Reading a user's scenario, and generating grids."""
