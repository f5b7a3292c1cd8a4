"""The roads as plain data: the lane graph, crossings, and the names of their places."""
