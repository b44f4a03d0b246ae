"""Exact statements about the equilibria of rational models."""
