"""Options that build and check share."""

import argparse
from typing import Any


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--set",
        dest="assignments",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="a setting for every population; may be repeated",
    )
    parser.add_argument("--period", help="the period of files that have none, such as 2011 or 2016-20")
    parser.add_argument("--encoding", help="the code page of text files that are not Unicode, such as cp1251")


def reading_options(arguments: argparse.Namespace) -> dict[str, Any]:
    """As keywords of lifetab.build and of the readers."""
    from lifetab.settings import parse_assignments

    return {
        "settings": parse_assignments(arguments.assignments),
        "period": arguments.period,
        "encoding": arguments.encoding,
    }
