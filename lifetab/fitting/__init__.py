"""Builds whose results are parameters and error measures, not life tables."""
