"""Input tables that Spark reads where they lie, however large, without the readers of one machine."""

from collections.abc import Sequence
from pathlib import Path

from lifetab.catalogue import all_tables
from lifetab.errors import UserError


def split_datasets(paths: Sequence[Path]) -> tuple[list[Path], list[Path]]:
    """The folders of Parquet parts named after an input table, and the paths left for the readers."""
    datasets, others = [], []
    for path in paths:
        entries = sorted(path.iterdir()) if path.is_dir() and not _is_dataset(path) else []
        if not any(map(_is_dataset, entries)):
            entries = [path]
        for entry in entries:
            if _is_dataset(entry):
                datasets.append(entry)
            elif entry == path or not entry.name.startswith((".", "_")) and entry.suffix != ".md":
                others.append(entry)
    return datasets, others


def link_datasets(datasets: Sequence[Path], staged: Path) -> None:
    staged.mkdir(exist_ok=True)
    for dataset in datasets:
        link = staged / dataset.name
        _check_columns(dataset)
        if link.exists() and not link.samefile(dataset):
            raise UserError(
                f"{dataset} must be the only source of the table {dataset.stem}, but there is another. "
                "Put all of its rows in that folder."
            )
        if not link.exists():
            link.symlink_to(dataset.resolve(), target_is_directory=True)


def _check_columns(dataset: Path) -> None:
    """From the first part and the partitions' names, since Spark would take a minute to say the same."""
    import pyarrow as pa
    import pyarrow.dataset

    try:
        names = pyarrow.dataset.dataset(dataset.resolve(), format="parquet", partitioning="hive").schema.names
    except (pa.ArrowException, OSError) as error:
        raise UserError(f"{dataset} holds a file that is damaged or not Parquet: {error}") from error
    if not names:
        raise UserError(f"{dataset} holds no Parquet file.")
    for choices in all_tables()[dataset.stem].required:
        if not {name.lower() for name in names}.intersection(choices):
            raise UserError(f"{dataset} needs a column {' or '.join(choices)}. It has: {', '.join(names)}.")


def _is_dataset(path: Path) -> bool:
    return path.is_dir() and path.suffix == ".parquet" and path.stem in all_tables()
