"""Runs the plan on Spark. Only `session`, `running` and `process` import pyspark."""
