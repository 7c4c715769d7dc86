"""Measures how many wrong changes to the methods' SQL `dbt build` catches. See docs/contributing.md."""
