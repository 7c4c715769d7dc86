"""Arguments that report and export share."""

import argparse
from pathlib import Path


def add_database_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "database",
        nargs="?",
        type=Path,
        default=Path("lifetab.duckdb"),
        metavar="FILE",
        help="a database that lifetab built (default: %(default)s)",
    )
    parser.add_argument(
        "--area",
        dest="areas",
        action="append",
        default=[],
        metavar="NAME",
        help='only this area and its districts, as in Kerala or "Aurangabad, Bihar"; may be repeated',
    )
