"""From a sheet to typed rows of the input tables."""
