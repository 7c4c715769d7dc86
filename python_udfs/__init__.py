"""Searches and non-linear fits, as numpy kernels that solve a whole batch of populations at once."""
