"""lifetab report: the results as one HTML page."""

import argparse
from pathlib import Path

from lifetab.commands._results import add_database_arguments
from lifetab.errors import UserError


def add_parser(subparsers: argparse._SubParsersAction) -> None:
    parser = subparsers.add_parser(
        "report",
        help="write the results as one HTML page with charts",
        description="Write the findings, charts, life tables and problems as one offline HTML page.",
    )
    add_database_arguments(parser)
    parser.add_argument(
        "-o", "--output", type=Path, metavar="PAGE", help="default: FILE with the ending .html"
    )
    parser.add_argument(
        "--charts",
        type=int,
        default=40,
        metavar="N",
        help="draw the charts of up to N areas, states before districts (default: %(default)s)",
    )
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from lifetab.report.page import write_report
    from lifetab.results.database import open_results

    if arguments.charts < 0:
        raise UserError("--charts takes a number of areas, 0 or more.")
    if arguments.output and arguments.output.suffix.lower() not in (".html", ".htm"):
        raise UserError(
            "The report is a web page: give -o a name that ends in .html. A browser prints it as PDF."
        )
    with open_results(arguments.database, arguments.areas) as results:
        output = arguments.output or arguments.database.with_suffix(".html")
        print("Drawing the charts")
        without_charts = write_report(results, output, arguments.charts)
    print(f"Wrote {output}")
    if without_charts:
        print(f"Areas without charts: {without_charts:,}. Choose some with --area, or raise --charts.")
    return 0
