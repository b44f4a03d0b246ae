"""The work of the rules. Each step is a module with a function `run`, and its imports decide what makes it stale."""
