"""Generate one-way street grids: `spec.Grid` describes one and `files.write_grid` writes it."""
