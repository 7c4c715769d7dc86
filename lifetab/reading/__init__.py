"""Reads files as people have them, and stages them as the input tables."""
