"""lifetab init: example input files to edit."""

import argparse
import shlex
from pathlib import Path

from lifetab.errors import UserError
from lifetab.installation import project_folder


def add_parser(subparsers: argparse._SubParsersAction) -> None:
    parser = subparsers.add_parser(
        "init",
        help="write example input files to edit",
        description="Write example input files, with synthetic figures, into a folder.",
    )
    parser.add_argument("folder", type=Path, metavar="DIR", help="made if it does not exist")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    folder: Path = arguments.folder
    examples = sorted((project_folder() / "examples" / "starter").iterdir())
    if folder.exists() and not folder.is_dir():
        raise UserError(f"{folder} is a file. Name a folder.")
    if taken := [example.name for example in examples if (folder / example.name).exists()]:
        raise UserError(
            f"{folder} already holds {', '.join(taken)}, so nothing was written. Name a new folder."
        )
    folder.mkdir(parents=True, exist_ok=True)
    for example in examples:
        with (folder / example.name).open("xb") as copy:
            copy.write(example.read_bytes())
    print(f"Wrote {', '.join(example.name for example in examples)} to {folder}.")
    print("The figures are synthetic. Put yours in their place, delete the files you do not need, then run:")
    print(f"  lifetab check {shlex.quote(str(folder))}\n  lifetab build {shlex.quote(str(folder))}")
    return 0
