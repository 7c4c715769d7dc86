"""lifetab refit: the shipped anchors and state curves, fitted again to a user's life tables."""

import argparse
from pathlib import Path


def add_parser(subparsers: argparse._SubParsersAction) -> None:
    parser = subparsers.add_parser(
        "refit",
        help="refit the shipped anchors and state curves",
        description="Fit anchors and state curves to tables of India and its states, and write the seeds.",
        epilog="To use your tables in one build, there is no need to refit: give them to `lifetab build`.",
    )
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="life tables or death rates")
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="DIR", help="the folder for the seeds"
    )
    parser.add_argument(
        "--leave-out", metavar="COLUMN", help="skip the rows of CSV files that have anything in this column"
    )
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from lifetab.fitting.refit import refit
    from lifetab.problems import describe_problems
    from lifetab.progress import ConsoleProgress

    result = refit(arguments.paths, arguments.output, arguments.leave_out, ConsoleProgress())
    for path, rows in result.rows.items():
        print(
            f"Wrote {path}: {rows:,} rows"
            if rows
            else f"Did not write {path}: too few tables of any one state"
        )
    if result.errors:
        print("Left out:", *describe_problems(result.errors), sep="\n")
    return 1 if result.errors else 0
