"""Load and check a paper's folder: its experiments, claims, formulas and published tables."""
