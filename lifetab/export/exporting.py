"""Chooses the form of an export from what was asked for, and writes it."""

from collections.abc import Sequence
from pathlib import Path

from lifetab.errors import UserError, did_you_mean
from lifetab.export import FORMATS
from lifetab.export.files import write_files, write_folder
from lifetab.export.workbook import write_workbook
from lifetab.results.database import Results


def export(results: Results, output: Path, asked_format: str | None, names: Sequence[str]) -> dict[str, int]:
    """Writes the marts named, or all. Returns the rows of each."""
    if asked_format not in (None, *FORMATS):
        raise UserError(f"The format is one of {', '.join(FORMATS)}, not {asked_format}.")
    ending = output.suffix.lower().removeprefix(".")
    file_format = asked_format or (ending if ending in FORMATS else "csv")
    if ending in (*FORMATS, "xls", "ods") and ending != file_format or file_format == "xlsx" != ending:
        raise UserError(
            f"{output} is no name for {file_format}. "
            "Give -o a name that ends in .xlsx for a workbook, or a folder for CSV or Parquet."
        )
    for name in names:
        if name not in results.marts:
            hint = did_you_mean(name, results.marts) or f" There are: {', '.join(results.marts)}."
            raise UserError(f"There is no mart called {name}.{hint}")
    marts = [results.marts[name] for name in dict.fromkeys(names or results.marts)]
    if file_format == "xlsx":
        write_workbook(results, marts, output)
    elif ending == file_format and len(marts) == 1:
        write_files(results, {output: marts[0]}, file_format)
    elif ending == file_format and not asked_format:
        raise UserError(
            f"One {file_format} file holds one mart. Name it, as in `--mart life_tables`, "
            f"or export them all with `--format {file_format} -o FOLDER`."
        )
    else:
        write_folder(results, marts, output, file_format)
    return {mart.name: results.count(mart.name) for mart in marts}
