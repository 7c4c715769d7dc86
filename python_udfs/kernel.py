"""Turns a numpy kernel into the Arrow function that an SQL engine calls."""

import importlib
import inspect
import pkgutil
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

if TYPE_CHECKING:  # Spark's executors need not have DuckDB
    from duckdb import DuckDBPyConnection

Array = NDArray[Any]

RESULT_TYPES = {
    "double": pa.float64(),
    "double[]": pa.list_(pa.float64()),
    "boolean": pa.bool_(),
    "string": pa.string(),
}


@dataclass(frozen=True)
class Kernel:
    """A function of one row per population, called in SQL by the name of `solve`.

    `parameters` and the values of `returns` are `double`, `double[]`, `boolean` or `string`. A list reaches
    `solve` as a matrix with a row per population, and null as NaN; NaN in a `double` result becomes null.
    `solve` returns a status field rather than raising, since an exception would stop every population.
    """

    solve: Callable[..., Mapping[str, Array]]
    parameters: tuple[str, ...]
    returns: Mapping[str, str]

    @property
    def name(self) -> str:
        return self.solve.__name__

    @property
    def result_type(self) -> pa.StructType:
        return pa.struct({field: RESULT_TYPES[kind] for field, kind in self.returns.items()})

    def arrow_function(self) -> Callable[..., pa.StructArray]:
        def call(*columns: pa.Array) -> pa.StructArray:
            return self._solve_batch(
                [c.combine_chunks() if isinstance(c, pa.ChunkedArray) else c for c in columns]
            )

        # Engines count a function's arguments from its signature.
        names = inspect.signature(self.solve).parameters
        plain = [inspect.Parameter(name, inspect.Parameter.POSITIONAL_OR_KEYWORD) for name in names]
        call.__signature__ = inspect.Signature(plain)  # type: ignore[attr-defined]
        return call

    def _solve_batch(self, columns: list[pa.Array]) -> pa.StructArray:
        groups = list(self._rows_by_list_length(columns))
        if not groups:
            return pa.array([], self.result_type)
        solved = pa.concat_arrays([self._solve_rows(columns, rows) for rows in groups])
        return solved.take(np.argsort(np.concatenate(groups)))

    def _rows_by_list_length(self, columns: list[pa.Array]) -> Iterator[Array]:
        """A batch mixes age grids, and only lists of one length make a matrix."""
        lengths = [np.zeros(len(columns[0]), dtype=int)]
        for column, kind in zip(columns, self.parameters, strict=True):
            if kind == "double[]":
                lengths.append(pc.list_value_length(column).fill_null(0).to_numpy())
        shapes = np.column_stack(lengths)
        remaining = np.arange(len(shapes))
        while remaining.size:
            same = (shapes[remaining] == shapes[remaining[0]]).all(axis=1)
            yield remaining[same]
            remaining = remaining[~same]

    def _solve_rows(self, columns: list[pa.Array], rows: Array) -> pa.StructArray:
        arguments = [
            _to_numpy(column.take(rows), kind) for column, kind in zip(columns, self.parameters, strict=True)
        ]
        with np.errstate(all="ignore"):
            results = self.solve(*arguments)
        fields = [_to_arrow(results[field], kind) for field, kind in self.returns.items()]
        return pa.StructArray.from_arrays(fields, fields=list(self.result_type))


def _to_numpy(column: pa.Array, kind: str) -> Array:
    if kind == "double[]":
        return column.flatten().to_numpy(zero_copy_only=False).reshape(len(column), -1)
    return column.to_numpy(zero_copy_only=False)


def _to_arrow(values: Array, kind: str) -> pa.Array:
    if kind == "double[]":
        offsets = np.arange(len(values) + 1, dtype=np.int32) * values.shape[1]
        return pa.ListArray.from_arrays(offsets, _to_arrow(values.ravel(), "double"))
    return pa.array(values, RESULT_TYPES[kind], from_pandas=True)


def all_kernels() -> list[Kernel]:
    """The `KERNELS` of every module in this package."""
    package = importlib.import_module(__package__)
    names = [module.name for module in pkgutil.iter_modules(package.__path__) if module.name != "plugin"]
    modules = [importlib.import_module(f"{__package__}.{name}") for name in names]
    return [kernel for module in modules for kernel in getattr(module, "KERNELS", [])]


def register_kernels(connection: "DuckDBPyConnection") -> None:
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
