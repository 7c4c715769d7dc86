"""The dbt-duckdb plugin that registers every kernel as an SQL function."""

from dbt.adapters.duckdb.plugins import BasePlugin
from duckdb import DuckDBPyConnection

from python_udfs.kernel import register_kernels


class Plugin(BasePlugin):
    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        register_kernels(conn)
