"""Solve for equilibria and cycles, and measure their stability."""
