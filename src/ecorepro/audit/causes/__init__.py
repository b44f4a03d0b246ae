"""The tests by which a cause is established. A cause must mend a claim as a whole, not a few of its runs."""
