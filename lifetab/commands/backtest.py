"""lifetab backtest: how well the methods recover life tables that are known."""

import argparse
from pathlib import Path

# The keys of fitting.backtest_sections.SECTIONS, which is too slow to import for --help.
SECTIONS = ("districts", "damage", "forecasts")


def add_parser(subparsers: argparse._SubParsersAction) -> None:
    parser = subparsers.add_parser(
        "backtest",
        help="measure the methods against known life tables",
        description="Rebuild known life tables from child mortality, from damaged data and by forecast, "
        "and print the errors.",
    )
    parser.add_argument(
        "paths",
        nargs="+",
        type=Path,
        metavar="PATH",
        help="series of life tables, with lx and ex; and any censuses of the same areas",
    )
    parser.add_argument(
        "--errors",
        type=Path,
        metavar="FILE",
        help="also write the errors behind the limits, as anchor_errors.csv",
    )
    parser.add_argument(
        "--model-errors",
        type=Path,
        metavar="FILE",
        help="also write those of the general models and the state curves, as model_errors.csv",
    )
    parser.add_argument("--only", choices=SECTIONS, help="run one part")
    parser.add_argument("--seed", type=int, default=1, help="of the chance in the damaged data (default: 1)")
    parser.add_argument(
        "--leave-out", metavar="COLUMN", help="ignore the CSV rows in which this column is filled"
    )
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from lifetab.errors import UserError
    from lifetab.fitting.backtest_sections import Request, run_sections
    from lifetab.fitting.marked_rows import without_marked
    from lifetab.fitting.scratch_build import scratch_folder
    from lifetab.progress import ConsoleProgress

    if arguments.seed < 0:
        raise UserError("--seed must be 0 or more.")
    if arguments.only not in (None, "districts") and (arguments.errors or arguments.model_errors):
        raise UserError(
            f"--errors and --model-errors come from the part districts, which --only {arguments.only} skips."
        )
    with scratch_folder() as scratch:
        paths = without_marked(arguments.paths, arguments.leave_out, scratch)
        request = Request(paths, arguments.seed, arguments.errors, arguments.model_errors, ConsoleProgress())
        for lines in run_sections([arguments.only] if arguments.only else SECTIONS, request):
            print("", *lines, sep="\n")
    return 0
