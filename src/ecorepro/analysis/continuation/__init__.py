"""Follow equilibria and cycles as parameters change, and locate their bifurcations."""
