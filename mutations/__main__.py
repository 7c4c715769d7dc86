"""Draws changes at random, tries each, and has dbt itself confirm some of the outcomes."""

import argparse
import sys
import tempfile
from pathlib import Path

from mutations.measurement import Measurement
from mutations.shares import report_shares
from mutations.sites import FORMULA, RULE

LOWEST_SHARE = 0.9


def options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m mutations", description=__doc__)
    parser.add_argument("--seed", type=int, default=4)
    parser.add_argument("--formulas", type=int, default=150, help="changes to formulas")
    parser.add_argument("--rules", type=int, default=125, help="changes to rules")
    parser.add_argument(
        "--confirm", type=int, default=3, help="catches that dbt repeats; 0 for no dbt at the end"
    )
    parser.add_argument(
        "--folder", type=Path, help="keeps the project as it is now, so that a run can resume"
    )
    return parser.parse_args()


def meets_target(folder: Path, asked: argparse.Namespace) -> bool:
    print("dbt builds the project once. Each change then reruns the SQL that dbt compiled.", flush=True)
    measurement = Measurement(folder, asked.seed)
    outcomes = measurement.draw(FORMULA, asked.formulas) + measurement.draw(RULE, asked.rules)
    print("\nFurther draws, not scored, for each folder that has no catch yet:")
    uncaught = measurement.methods_without_a_catch(outcomes)

    print(f"\nSeed {asked.seed}:")
    share = report_shares(measurement.sites, outcomes)
    folders = len({site.method for site in measurement.sites})
    print(f"Caught in {folders - len(uncaught)} of {folders} folders. {' '.join(uncaught)}\n", flush=True)
    is_confirmed = not asked.confirm or measurement.dbt_agrees(outcomes, asked.confirm)
    return share >= LOWEST_SHARE and not uncaught and is_confirmed


if __name__ == "__main__":
    asked = options()
    with tempfile.TemporaryDirectory(prefix="lifetab-mutations-") as scratch:
        sys.exit(0 if meets_target((asked.folder or Path(scratch)).resolve(), asked) else 1)
