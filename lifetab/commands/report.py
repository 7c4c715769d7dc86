"""lifetab report: the results as one HTML page."""

import argparse
from pathlib import Path

import lifetab
from lifetab.commands._results import add_database_arguments


def add_parser(subparsers: argparse._SubParsersAction) -> None:
    parser = subparsers.add_parser(
        "report",
        help="write the results as one HTML page with charts",
        description="Write the findings, a table of the areas and their details as one offline HTML page.",
    )
    add_database_arguments(parser)
    parser.add_argument(
        "-o", "--output", type=Path, metavar="PAGE", help="default: FILE with the ending .html"
    )
    parser.add_argument(
        "--charts",
        type=int,
        default=1000,
        metavar="N",
        help="draw the charts of up to N areas, states before districts (default: %(default)s)",
    )
    parser.add_argument(
        "--map",
        type=Path,
        metavar="GEOJSON",
        help="shade the areas on these boundaries, matched by name within the parent or by area_code",
    )
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    result = lifetab.open(arguments.database)
    output = arguments.output or arguments.database.with_suffix(".html")
    without_charts = result.report(output, areas=arguments.areas, charts=arguments.charts, map=arguments.map)
    print(f"Wrote {output}")
    if without_charts:
        print(f"Areas without charts: {without_charts:,}. Choose some with --area, or raise --charts.")
    return 0
