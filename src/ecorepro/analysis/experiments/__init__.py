"""Carry out the experiments that a paper asks for."""
