"""Kinds of file, each read into grids or sheets."""
