"""Data frames as input. Each goes through the file readers, so it is understood and checked as a file is."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

import duckdb

from lifetab.catalogue import input_tables
from lifetab.errors import UserError, did_you_mean
from lifetab.reading.formats.sources import Source

if TYPE_CHECKING:
    import pandas as pd


class Frame(Protocol):
    """A pandas, polars or Arrow table, or any other that offers Arrow's stream interface."""

    def __arrow_c_stream__(self, requested_schema: Any = None) -> Any: ...


def frames_as_sources(frames: Mapping[str, Frame], folder: Path) -> list[Source]:
    sources = []
    for name, frame in frames.items():
        if name not in input_tables():
            advice = did_you_mean(name, input_tables()) or f" The tables are {', '.join(input_tables())}."
            raise UserError(f"There is no input table or option {name}.{advice}")
        sources.append(Source(folder / f"{name}.parquet", f"{name} (data frame)", was_named=True))
        _write(name, frame, sources[-1].path)
    return sources


def _write(name: str, frame: Frame, path: Path) -> None:
    import pandas as pd
    import pyarrow as pa

    is_column = isinstance(frame, pd.Series)
    if is_column or not hasattr(frame, "__arrow_c_stream__"):
        is_path = isinstance(frame, str | Path)
        advice = " Give files before the keywords, as in lifetab.build('deaths.csv')." if is_path else ""
        raise UserError(f"{name} takes a pandas, polars or Arrow table, not {type(frame).__name__}.{advice}")
    try:
        table = pa.table(_plain_columns(frame) if isinstance(frame, pd.DataFrame) else frame)
        if len({column.lower() for column in table.column_names}) < table.num_columns:
            raise ValueError("two of its columns have one name")
        with duckdb.connect() as connection:
            connection.from_arrow(table).write_parquet(str(path))
    except (ValueError, TypeError, pa.ArrowException, duckdb.Error) as error:
        raise UserError(f"The table given as {name} cannot be read: {error}") from error


def _plain_columns(frame: "pd.DataFrame") -> "pd.DataFrame":
    """A named index holds keys. Intervals, periods and mixed cells, such as 80 and "85+", become text."""
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    plain = (frame.reset_index(named) if named else frame).reset_index(drop=True)
    plain = plain.rename(columns=str) if plain.columns.nlevels == 1 else _with_one_heading(plain)
    return plain.astype({name: "string" for name, kind in plain.dtypes.items() if kind.kind == "O"})


def _with_one_heading(frame: "pd.DataFrame") -> "pd.DataFrame":
    return frame.set_axis([" ".join(map(str, levels)).strip() for levels in frame.columns], axis="columns")
