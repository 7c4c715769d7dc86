"""Writes rows of text to Parquet in batches, so that every kind of file is read on by the same SQL."""

from collections.abc import Iterable
from itertools import islice
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from lifetab.reading.grids import Row

BATCH_CELLS = 500_000


def spool(rows: Iterable[Row], width: int, path: Path) -> int:
    """Rows must have `width` cells. Returns how many there were."""
    schema = pa.schema([("row_number", pa.int64()), *((f"c{index}", pa.string()) for index in range(width))])
    remaining = iter(rows)
    count = 0
    with path.open("wb") as file, pq.ParquetWriter(file, schema) as writer:
        while batch := list(islice(remaining, BATCH_CELLS // width)):
            numbers, cells = zip(*batch, strict=True)
            writer.write_table(pa.table([numbers, *zip(*cells, strict=True)], schema=schema))
            count += len(batch)
    return count
