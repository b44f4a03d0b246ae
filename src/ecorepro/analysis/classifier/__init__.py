"""Decide the long-run behaviour of runs."""
