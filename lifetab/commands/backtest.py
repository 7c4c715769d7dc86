"""lifetab backtest: how well child mortality predicts life tables that are known."""

import argparse
from pathlib import Path


def add_parser(subparsers: argparse._SubParsersAction) -> None:
    parser = subparsers.add_parser(
        "backtest",
        help="measure the district methods against known life tables",
        description="Predict the states' latest life tables from child mortality, and print the errors.",
    )
    parser.add_argument(
        "paths", nargs="+", type=Path, metavar="PATH", help="yearly series of life tables, with lx and ex"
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
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from lifetab.fitting.backtest import backtest, describe_scores
    from lifetab.progress import ConsoleProgress

    scores = backtest(arguments.paths, arguments.errors, ConsoleProgress(), arguments.model_errors)
    print("", *describe_scores(scores), sep="\n")
    return 0
