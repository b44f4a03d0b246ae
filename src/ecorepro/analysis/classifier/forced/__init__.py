"""Decide the long-run behaviour of runs whose equations depend on time."""
