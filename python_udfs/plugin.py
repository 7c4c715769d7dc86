"""The dbt-duckdb plugin that registers every kernel as an SQL function."""

from dbt.adapters.duckdb.plugins import BasePlugin
from duckdb import DuckDBPyConnection

from python_udfs.kernel import all_kernels


def register_kernels(connection: DuckDBPyConnection) -> None:
    for kernel in all_kernels():
        fields = ", ".join(f"{field} {kind}" for field, kind in kernel.returns.items())
        connection.create_function(  # type: ignore[call-overload]
            kernel.name,
            kernel.arrow_function(),
            list(kernel.parameters),
            f"struct({fields})",
            type="arrow",
            null_handling="special",
            # Otherwise DuckDB solves again for each field of the result that a query reads.
            side_effects=True,
        )


class Plugin(BasePlugin):
    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        register_kernels(conn)
