"""Runs dbt on staged input and puts the result in place."""
