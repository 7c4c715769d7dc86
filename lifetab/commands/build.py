"""lifetab build: files in, one DuckDB file of life tables out."""

import argparse
import warnings
from pathlib import Path
from typing import TYPE_CHECKING

import lifetab
from lifetab.commands._options import add_reading_options, reading_options

if TYPE_CHECKING:
    from lifetab.building.build import BuildResult


def add_parser(subparsers: argparse._SubParsersAction) -> None:
    parser = subparsers.add_parser(
        "build",
        help="build life tables from your files",
        description="Build life tables from files or folders, or with no PATH from the shipped data.",
        epilog="Exits with 0 if all was built, 1 if some input was rejected, 2 if nothing was written.",
    )
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH", help="a file, or a folder of files")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="default: lifetab.duckdb, or on Spark the folder lifetab-marts",
    )
    add_reading_options(parser)
    parser.add_argument("--memory-limit", metavar="SIZE", help="a cap on the engine's memory, such as 3GB")
    parser.add_argument("--keep-steps", action="store_true", help="keep the methods' working tables in FILE")
    parser.add_argument("--engine", choices=("duckdb", "spark"), default="duckdb", help="default: duckdb")
    parser.add_argument("--master", metavar="URL", help="the Spark master (default: local[*])")
    parser.add_argument("-v", "--verbose", action="store_true", help="show each model as it runs")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from lifetab.building.summary import describe_results
    from lifetab.problems import describe_problems

    on_spark = arguments.engine == "spark"
    if arguments.master and not on_spark:
        raise lifetab.UserError("--master is for Spark. Add --engine spark.")
    if arguments.keep_steps and on_spark:
        raise lifetab.UserError("--keep-steps is for DuckDB. A build on Spark writes only the marts.")
    output = arguments.output or Path("lifetab-marts" if on_spark else "lifetab.duckdb")
    result = (_build_on_spark if on_spark else _build)(arguments, output)
    print(f"\nWrote {output}", *result.notices, *describe_results(result.summary), sep="\n")
    if result.summary.problems:
        print("\nProblems (an error rejects its population; all are in the table `problems`)")
        print(*describe_problems(result.summary.problems), sep="\n")
    mart = f"'{output}/life_expectancy.parquet/*.parquet'" if on_spark else "life_expectancy"
    print(f"\nStart with: select * from {mart} where recommended")
    return 1 if result.summary.has_errors else 0


def _build(arguments: argparse.Namespace, output: Path) -> "lifetab.Result":
    from lifetab.progress import ConsoleProgress

    # The command prints the problems itself.
    with warnings.catch_warnings(action="ignore", category=lifetab.RejectedInputWarning):
        return lifetab.build(
            *arguments.paths,
            output=output,
            memory_limit=arguments.memory_limit,
            keep_steps=arguments.keep_steps,
            progress=ConsoleProgress(arguments.verbose),
            **reading_options(arguments),
        )


def _build_on_spark(arguments: argparse.Namespace, output: Path) -> "BuildResult":
    from lifetab.building.staging import InputOptions
    from lifetab.progress import ConsoleProgress
    from lifetab.spark.build import build_on_spark

    options = InputOptions(memory_limit=arguments.memory_limit, **reading_options(arguments))
    return build_on_spark(
        arguments.paths, output, options, ConsoleProgress(arguments.verbose), arguments.master
    )
