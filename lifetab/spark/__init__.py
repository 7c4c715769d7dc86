"""Builds the same dbt project on Spark. Only `session` and `dbt_process` import pyspark."""
