"""Options that build and check share."""

import argparse
from typing import Any

from lifetab.errors import UserError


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
    parser.add_argument("--area", metavar="NAME", help="the area of files that have none")
    parser.add_argument("--sex", help="the sex of files that have none: male, female or both")
    parser.add_argument("--residence", help="the residence of files that have none: total, rural or urban")
    parser.add_argument(
        "--assume",
        action="append",
        default=[],
        metavar="[FILE:]NAME=VALUE",
        help="overrule what `lifetab check` shows as assumed, as in unit=thousands; may be repeated",
    )
    parser.add_argument("--encoding", help="the code page of text files that are not Unicode, such as cp1251")


def reading_options(arguments: argparse.Namespace) -> dict[str, Any]:
    """As keywords of lifetab.build and of the readers."""
    from lifetab.settings import parse_assignments

    if faulty := [text for text in arguments.assume if "=" not in text]:
        raise UserError(f"--assume {faulty[0]}: write it as NAME=VALUE, such as unit=thousands.")
    return {
        **{key: getattr(arguments, key) for key in ("period", "area", "sex", "residence")},
        "assume": dict(text.rsplit("=", 1) for text in arguments.assume),
        "settings": parse_assignments(arguments.assignments),
        "encoding": arguments.encoding,
    }
