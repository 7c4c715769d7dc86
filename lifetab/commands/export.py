"""lifetab export: the marts as a workbook, or as CSV or Parquet files."""

import argparse
from pathlib import Path

from lifetab.commands._results import add_database_arguments
from lifetab.errors import UserError, did_you_mean

FORMATS = ("xlsx", "csv", "parquet")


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
    from lifetab.export.files import write_files, write_folder
    from lifetab.export.workbook import write_workbook
    from lifetab.results.database import open_results

    output = arguments.output
    ending = output.suffix.lower().removeprefix(".")
    file_format = arguments.format or (ending if ending in FORMATS else "csv")
    if ending in (*FORMATS, "xls", "ods") and ending != file_format or file_format == "xlsx" != ending:
        raise UserError(
            f"{output} is no name for {file_format}. "
            "Give -o a name that ends in .xlsx for a workbook, or a folder for CSV or Parquet."
        )
    with open_results(arguments.database, arguments.areas) as results:
        for name in arguments.marts:
            if name not in results.marts:
                hint = did_you_mean(name, results.marts) or f" There are: {', '.join(results.marts)}."
                raise UserError(f"There is no mart called {name}.{hint}")
        marts = [results.marts[name] for name in dict.fromkeys(arguments.marts or results.marts)]
        if file_format == "xlsx":
            write_workbook(results, marts, output)
        elif ending == file_format and len(marts) == 1:
            write_files(results, {output: marts[0]}, file_format)
        elif ending == file_format and not arguments.format:
            raise UserError(
                f"One {file_format} file holds one mart. Name it, as in `--mart life_tables`, "
                f"or export them all with `--format {file_format} -o FOLDER`."
            )
        else:
            write_folder(results, marts, output, file_format)
        counts = {mart.name: results.count(mart.name) for mart in marts}
    print(f"Wrote {output}")
    print("Rows:", ", ".join(f"{name} {count:,}" for name, count in counts.items() if count) or "none")
    return 0
