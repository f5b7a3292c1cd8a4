"""A study's stored results, and the folder that holds them."""
