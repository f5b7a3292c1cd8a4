"""A light as plain data: signal groups, stages, rules, limits and safe changes."""
