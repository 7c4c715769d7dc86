"""Reads a finished database, for the report and the exports."""
