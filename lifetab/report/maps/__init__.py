"""Draws the areas on the user's own boundaries."""
