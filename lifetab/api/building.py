"""lifetab.build."""

import warnings
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory

from lifetab.api.frames import Frame, frames_as_sources
from lifetab.api.result import Result, set_aside_results_of
from lifetab.building.build import build_file
from lifetab.building.staging import InputOptions
from lifetab.errors import RejectedInputWarning, UserError
from lifetab.problems import describe_problems
from lifetab.progress import Progress
from lifetab.reading.formats.sources import Source
from lifetab.settings import checked_settings


def build(
    *paths: str | PathLike[str],
    output: str | PathLike[str] | None = None,
    settings: Mapping[str, object] | Frame | None = None,
    period: str | int | None = None,
    area: str | None = None,
    sex: str | None = None,
    residence: str | None = None,
    assume: Mapping[str, str] | None = None,
    encoding: str | None = None,
    memory_limit: str | None = None,
    keep_steps: bool = False,
    progress: Progress | None = None,
    **tables: Frame,
) -> Result:
    """Build life tables from files, folders and data frames; with none of them, from the shipped data.

    Each input table is a keyword, as in `deaths=frame`. `settings` maps names to values for every population,
    or is the input table of that name. Without `output` the database lasts as long as the result does.
    `keep_steps` leaves the methods' working tables in it.

    `period`, `area`, `sex` and `residence` give a key that the input lacks, and `assume` overrules a row of
    `result.assumptions`, as in `{"ages.csv:unit": "thousands"}`.

    Raises UserError if nothing is written. Rejected input raises a RejectedInputWarning, and is listed in
    `result.problems`.
    """
    if unfit := [path for path in paths if not isinstance(path, str | PathLike)]:
        raise UserError(f"A {type(unfit[0]).__name__} is no path. Name a table, as in deaths=frame.")
    if settings is not None and not isinstance(settings, Mapping):
        tables, settings = {**tables, "settings": settings}, None
    options = InputOptions(
        settings=checked_settings(settings or {}),
        period=None if period is None else str(period),
        area=area,
        sex=sex,
        residence=residence,
        assume=assume or {},
        encoding=encoding,
        memory_limit=memory_limit,
    )
    own_folder = None if output else TemporaryDirectory(prefix="lifetab-", ignore_cleanup_errors=True)
    file = Path(own_folder.name, "lifetab.duckdb") if own_folder else Path(output or "").expanduser()
    set_aside_results_of(file)
    with TemporaryDirectory(prefix="lifetab-") as folder:
        sources: list[Path | Source] = [Path(path).expanduser() for path in paths]
        sources += frames_as_sources(tables, Path(folder))
        built = build_file(sources, file, options, progress or Progress(), keep_steps)
    if errors := [group for group in built.summary.problems if group.severity == "error"]:
        message = "\n".join(["Some input was rejected; see result.problems.", *describe_problems(errors)])
        warnings.warn(message, RejectedInputWarning, stacklevel=2)
    return Result(file, own_folder, built)
