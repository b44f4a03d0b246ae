"""Load a model, and the points at which to run it."""
