"""Which attractor each start reaches, and the shape of the basins."""
