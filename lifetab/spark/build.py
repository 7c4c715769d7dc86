"""A whole build on Spark: stage the input, run the plan, put the marts in place as Parquet."""

import re
from collections.abc import Sequence
from pathlib import Path

import duckdb

from lifetab.building.build import BuildResult
from lifetab.building.staging import BYTES_IN, InputOptions, nothing_built, stage_files
from lifetab.building.summary import Summary, summarise
from lifetab.errors import UserError
from lifetab.plan.running import STAGED
from lifetab.progress import Progress
from lifetab.spark.datasets import link_datasets, split_datasets
from lifetab.spark.installation import check_installation
from lifetab.spark.launching import run_on_spark
from lifetab.spark.output import check_output, publish, scratch_beside
from lifetab.sql import identifier, literal

LOCAL = "local[*]"
MASTER = re.compile(r"local(\[(\*|\d+)(, *\d+)?\])?|local-cluster\[\d+, *\d+, *\d+\]|yarn|(spark|k8s)://\S+")
LEAST_DRIVER_MEMORY = 1e9


def build_on_spark(
    paths: Sequence[Path],
    output: Path,
    options: InputOptions,
    progress: Progress,
    master: str | None = None,
    with_papers: bool = False,
) -> BuildResult:
    """As `build_file`, into a folder. `with_papers` adds the shipped data to the files."""
    master = master or LOCAL
    if not MASTER.fullmatch(master):
        raise UserError(f"--master {master}: give local[*], local[4], spark://HOST:PORT, k8s://URL or yarn.")
    memory = _driver_memory(options.memory_limit) if options.memory_limit else ""
    datasets, files = split_datasets(paths)
    for key in ("period", "area", "sex", "residence"):
        if getattr(options, key) and not files:
            raise UserError(
                f"--{key} is for files that lack one. A folder of Parquet parts needs the column."
            )
    check_output(output)
    check_installation()
    with scratch_beside(output) as scratch:
        stage_files(files, scratch / STAGED, output, options, progress, may_lack_data=bool(datasets))
        if datasets:
            link_datasets(datasets, scratch / STAGED)
            progress.say(f"Spark reads these where they lie: {', '.join(map(str, datasets))}")
        progress.say(f"Building on Spark ({master})")
        run_on_spark(scratch, master, memory, with_papers or not paths, progress)
        marts = scratch / "warehouse" / "main.db"
        for mart in list(marts.iterdir()):
            mart.rename(mart.with_suffix(".parquet"))
        summary = _summarise(marts, scratch / "views.duckdb")
        if not summary.mart_rows:
            raise nothing_built(output, summary.problems)
        publish(marts, output)
        return BuildResult(summary, [])


def _driver_memory(limit: str) -> str:
    size, unit = re.findall(r"[0-9.]+|[a-z]+", limit.lower())
    in_bytes = float(size) * BYTES_IN[unit]
    if in_bytes < LEAST_DRIVER_MEMORY:
        raise UserError(f"--memory-limit {limit}: Spark needs at least {LEAST_DRIVER_MEMORY / 1e9:.0f}GB.")
    return f"{in_bytes / 2**20:.0f}m"


def _summarise(marts: Path, views: Path) -> Summary:
    with duckdb.connect(views) as connection:
        for mart in marts.iterdir():
            parts = f"read_parquet({literal(mart / '*.parquet')}, hive_partitioning = false)"
            connection.execute(f"create view {identifier(mart.stem)} as from {parts}")
    return summarise(views)
