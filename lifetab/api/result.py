"""A finished database, as lifetab.build and lifetab.open give it."""

import shutil
from collections.abc import Sequence
from contextlib import ExitStack
from html import escape
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any, Self
from weakref import WeakSet

import duckdb

from lifetab.building.build import BuildResult
from lifetab.building.summary import Summary, describe_results, summarise
from lifetab.errors import UserError, did_you_mean
from lifetab.problems import describe_problems
from lifetab.results.database import attach, open_results
from lifetab.sql import identifier

if TYPE_CHECKING:
    import pandas as pd

FIRST_RESULTS = """
    select columns('^((parent_)?area|residence|period|sex|scenario|method|e0.*|do_not_quote|caution)$')
    from life_expectancy where recommended limit 10
"""
_RESULTS: "WeakSet[Result]" = WeakSet()


class Result:
    """Each mart is an attribute, as a pandas DataFrame: `result.life_expectancy`, `result.problems`.

    The file is held open, read-only, from the first call of `sql` until `close`.
    """

    def __init__(
        self,
        path: Path,
        own_folder: "TemporaryDirectory[str] | None" = None,
        built: BuildResult | None = None,
    ) -> None:
        self.path = path.absolute()
        self.notices = built.notices if built else []
        self._summary = built.summary if built else None
        self._own_folder = own_folder
        self._connection: duckdb.DuckDBPyConnection | None = None
        _RESULTS.add(self)

    @property
    def marts(self) -> list[str]:
        with open_results(self.path) as results:
            return list(results.marts)

    @property
    def summary(self) -> Summary:
        self._summary = self._summary or summarise(self.path)
        return self._summary

    def __getattr__(self, name: str) -> "pd.DataFrame":
        if name.startswith("_"):
            raise AttributeError(name)
        with open_results(self.path) as results:
            if name not in results.marts:
                raise AttributeError(f"There is no mart called {name}.{did_you_mean(name, results.marts)}")
            return results.connection.sql(f"from {identifier(name)}").df()

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.marts]

    def sql(self, query: str, parameters: Sequence[Any] | None = None) -> duckdb.DuckDBPyRelation:
        """A query on the marts and stored macros. `.df()`, `.pl()` or `.arrow()` fetches its rows."""
        if self._connection is None:
            with ExitStack() as on_failure:
                connection = duckdb.connect(config={"autoinstall_known_extensions": False})
                attach(on_failure.enter_context(connection), self.path)
                # Queries may name the caller's data frames, as they may in duckdb.sql.
                connection.execute("use stored; set python_scan_all_frames = true")
                on_failure.pop_all()
            self._connection = connection
        return self._connection.sql(query, params=parameters)

    def report(
        self,
        output: str | PathLike[str],
        *,
        areas: Sequence[str] = (),
        charts: int = 1000,
        map: str | PathLike[str] | None = None,
    ) -> int:
        """Write one HTML page; `map` is a GeoJSON file. Returns the number of areas that have no charts."""
        from lifetab.report.page import write_report

        if charts < 0:
            raise UserError("--charts takes a number of areas, 0 or more.")
        if Path(output).suffix.lower() not in (".html", ".htm"):
            raise UserError(
                "The report is a web page: give -o a name that ends in .html. A browser prints it as PDF."
            )
        with open_results(self.path, _listed(areas)) as results:
            return write_report(
                results, Path(output), charts, None if map is None else Path(map).expanduser()
            )

    def export(
        self,
        output: str | PathLike[str],
        *,
        format: str | None = None,
        marts: Sequence[str] = (),
        areas: Sequence[str] = (),
    ) -> dict[str, int]:
        """Write a workbook (.xlsx), or a folder of csv or parquet files. Returns each mart's rows."""
        from lifetab.export.exporting import export

        with open_results(self.path, _listed(areas)) as results:
            return export(results, Path(output), format, _listed(marts))

    def close(self) -> None:
        """Let go of the file, so that another program can write to it."""
        if self._connection is not None:
            self._connection.close()
            self._connection = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __repr__(self) -> str:
        lines = [*describe_results(self.summary), *describe_problems(self.summary.problems)]
        return "\n".join([f"lifetab results in {self.path}", *lines])

    def _repr_html_(self) -> str:
        with open_results(self.path) as results:
            first = results.connection.sql(FIRST_RESULTS).df()
        shown = first.to_html(index=False, na_rep="", float_format="{:.1f}".format)
        counts = describe_results(self.summary)
        counts = counts[: counts.index("")] if "" in counts else counts
        problems = escape("\n".join(describe_problems(self.summary.problems)))
        details = f"<details><summary>Problems</summary><pre>{problems}</pre></details>" if problems else ""
        return f"<b>lifetab results</b><pre>{escape(chr(10).join(counts))}</pre>{shown}{details}"

    def _keep_own_copy(self) -> None:
        self.close()
        self._own_folder = TemporaryDirectory(prefix="lifetab-", ignore_cleanup_errors=True)
        self.path = Path(shutil.copy(self.path, self._own_folder.name))


def open(path: str | PathLike[str] = "lifetab.duckdb") -> Result:
    """Open a database that lifetab built. Raises UserError if it is none."""
    file = Path(path).expanduser()
    with open_results(file):
        return Result(file)


def set_aside_results_of(file: Path) -> None:
    """Before a file is rebuilt: its earlier results keep their figures, and Windows may replace it."""
    for result in list(_RESULTS):
        if file.is_file() and result.path.resolve() == file.resolve():
            result._keep_own_copy()


def _listed(names: Sequence[str]) -> Sequence[str]:
    return [names] if isinstance(names, str) else names
