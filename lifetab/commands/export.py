"""lifetab export: the marts as a workbook, or as CSV or Parquet files."""

import argparse
from pathlib import Path

import lifetab
from lifetab.commands._results import add_database_arguments
from lifetab.export import FORMATS


def add_parser(subparsers: argparse._SubParsersAction) -> None:
    parser = subparsers.add_parser(
        "export",
        help="write the results as a workbook, CSV or Parquet",
        description="Write the marts as one formatted workbook, or as a folder of CSV or Parquet files.",
    )
    add_database_arguments(parser)
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUT", help="a workbook (.xlsx) or a folder"
    )
    parser.add_argument("--format", choices=FORMATS, help="default: from the ending of OUT, else csv")
    parser.add_argument(
        "--mart",
        dest="marts",
        action="append",
        default=[],
        metavar="NAME",
        help="only this mart; may be repeated. With just one, OUT may be a .csv or .parquet file",
    )
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    counts = lifetab.open(arguments.database).export(
        arguments.output, format=arguments.format, marts=arguments.marts, areas=arguments.areas
    )
    print(f"Wrote {arguments.output}")
    print("Rows:", ", ".join(f"{name} {count:,}" for name, count in counts.items() if count) or "none")
    return 0
