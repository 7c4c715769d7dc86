"""lifetab check: how the files are read and what they allow, without building."""

import argparse
import math
from pathlib import Path

from lifetab.commands._options import add_reading_options, reading_options


def add_parser(subparsers: argparse._SubParsersAction) -> None:
    parser = subparsers.add_parser(
        "check",
        help="show how your files are read and which methods they allow",
        description="Show what each file is read as, which methods it allows and what more would be needed.",
        epilog="Exits with 0 if all could be read, 1 if some could not, 2 if there is nothing to build from.",
    )
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="a file, or a folder of files")
    add_reading_options(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from lifetab.checking import (
        describe_assumptions,
        describe_methods,
        describe_tables,
        report_faulty_settings,
    )
    from lifetab.problems import describe_problems
    from lifetab.progress import ConsoleProgress
    from lifetab.reading.staging import read_files

    progress = ConsoleProgress()
    with read_files(arguments.paths, say=progress.say, **reading_options(arguments)) as reading:
        report_faulty_settings(reading)
        if reading.parts:
            print("", *describe_tables(reading), "", *describe_assumptions(reading), sep="\n")
            print("", *describe_methods(reading, progress), sep="\n")
        if problems := reading.problems:
            print("\nProblems", *describe_problems(problems, warning_kinds=math.inf), sep="\n")
        if not reading.has_data:
            print("\nThere is nothing to build from.")
            return 2
        print("\nNothing was built. `lifetab build` also checks the figures: units, ranges and missing ages.")
        return 1 if any(group.severity == "error" for group in problems) else 0
