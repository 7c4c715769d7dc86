"""dbt compiles the project once, into a plan. Every build runs that plan straight in DuckDB."""
