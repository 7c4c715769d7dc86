"""Draws changes at random, tries each, and has dbt itself confirm some of the outcomes."""

import argparse
import random
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from mutations.build import DATABASE, built_nodes, copy_project, dbt_build
from mutations.sites import FORMULA, RULE, Site, all_sites, rewrite
from mutations.trial import Outcome, Trials

LOWEST_SHARE = 0.9
KINDS = {
    FORMULA: "formulas (operators, signs and constants of the arithmetic)",
    RULE: "rules (comparisons, thresholds, ranges of age and stand-ins for what is missing)",
}


def options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m mutations", description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--formulas", type=int, default=150, help="changes to formulas")
    parser.add_argument("--rules", type=int, default=30, help="changes to rules")
    parser.add_argument(
        "--confirm", type=int, default=3, help="catches that dbt repeats; 0 skips the survivors too"
    )
    return parser.parse_args()


def tried(trials: Trials, sites: Iterable[Site]) -> Iterator[Outcome]:
    for site in sites:
        outcome = trials.run(site)
        if not outcome:
            print(f"not counted  {site}: the SQL does not run", flush=True)
            continue
        cause = f": {'an error in ' * outcome.by_error}{outcome.failed}" if outcome.failed else ""
        print(f"{'caught' if outcome.failed else 'SURVIVED':12} {site}{cause}", flush=True)
        yield outcome


def methods_without_a_catch(trials: Trials, order: list[Site], outcomes: list[Outcome]) -> list[str]:
    """A small method may have had no draw. It gets more until one is caught, and those are not scored."""
    lacking = {site.method for site in order} - {
        outcome.site.method for outcome in outcomes if outcome.failed
    }
    untried = sorted(
        (site for site in order if site not in {outcome.site for outcome in outcomes}),
        key=lambda site: site.kind != FORMULA,
    )
    print(f"\nFurther draws, not scored, for the {len(lacking)} folders that have no catch yet:")
    return [
        method
        for method in sorted(lacking)
        if not any(
            found.failed for found in tried(trials, (site for site in untried if site.method == method))
        )
    ]


def dbt_agrees(source: Path, built: Path, outcomes: list[Outcome], count: int) -> bool:
    """dbt builds the nodes behind some catches, one by one, then the project with every survivor at once."""
    project, agreements = built.with_name("confirmed"), []
    caught = [outcome for outcome in outcomes if outcome.failed]
    # The catch that rests on the most rebuilt models has the most to go wrong.
    chosen = sorted(caught, key=lambda outcome: -len(outcome.rebuilt))[:1] + caught[: count - 1]
    for outcome in chosen:
        rewrite(copy_project(project, source), {outcome.site: outcome.site.changed})
        shutil.copy(built / DATABASE, project)
        agreements.append(bool(failed := dbt_build(project, (*outcome.rebuilt, outcome.failed))))
        print(f"dbt build with {outcome.site}: {'fails in ' + failed[0] if failed else 'PASSES'}", flush=True)
    survivors = {outcome.site: outcome.site.changed for outcome in outcomes if not outcome.failed}
    rewrite(copy_project(project, source), survivors)
    (project / DATABASE).unlink(missing_ok=True)
    failed = dbt_build(project)
    verdict = f"FAILS in {', '.join(failed)}" if failed else "passes"
    print(f"dbt build with all {len(survivors)} survivors: {verdict}")
    return all(agreements) and not failed


def share_caught(kind: str, sites: list[Site], outcomes: list[Outcome]) -> float:
    own = [outcome for outcome in outcomes if outcome.site.kind == kind]
    caught = sum(bool(outcome.failed) for outcome in own)
    by_error = sum(outcome.by_error for outcome in own)
    share = caught / len(own) if own else 0
    print(
        f"{caught} of {len(own)} ({share:.0%}) caught, {by_error} of them by an error,"
        f" drawn from {sum(site.kind == kind for site in sites)} places in {KINDS[kind]}"
    )
    return share


def measure(scratch: Path, asked: argparse.Namespace) -> bool:
    source = copy_project(scratch / "source")
    built, sites = copy_project(scratch / "marked", source), all_sites(source)
    print(
        "dbt builds the project once. Each change then reruns the models and tests that dbt compiled.",
        flush=True,
    )
    rewrite(built, {site: site.marked for site in sites})
    if failed := dbt_build(built):
        sys.exit(f"dbt build fails with nothing changed: {', '.join(failed)}")
    trials = Trials(built / DATABASE, built_nodes(built))
    if failed := trials.failing_tests():
        sys.exit(f"With nothing changed, these pass in dbt but not when rerun: {', '.join(failed)}")

    order = random.Random(asked.seed).sample(sites, len(sites))
    outcomes: list[Outcome] = []
    for kind, count in {FORMULA: asked.formulas, RULE: asked.rules}.items():
        outcomes += islice(tried(trials, (site for site in order if site.kind == kind)), count)
    uncaught = methods_without_a_catch(trials, order, outcomes)

    print(f"\nSeed {asked.seed}:")
    shares = {kind: share_caught(kind, sites, outcomes) for kind in KINDS}
    folders = len({site.method for site in sites})
    print(
        f"A change is caught in {folders - len(uncaught)} of {folders} folders. {' '.join(uncaught)}\n",
        flush=True,
    )
    is_confirmed = not asked.confirm or dbt_agrees(source, built, outcomes, asked.confirm)
    return shares[FORMULA] >= LOWEST_SHARE and not uncaught and is_confirmed


if __name__ == "__main__":
    asked = options()
    with tempfile.TemporaryDirectory(prefix="lifetab-mutations-") as folder:
        sys.exit(0 if measure(Path(folder), asked) else 1)
