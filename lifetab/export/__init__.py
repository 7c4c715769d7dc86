"""Writes the marts as a workbook, or as CSV or Parquet files."""

FORMATS = ("xlsx", "csv", "parquet")
