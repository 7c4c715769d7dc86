"""One seed's changes, tried in a folder that remembers each finished step."""

import pickle
import random
import shutil
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial
from itertools import islice
from pathlib import Path
from typing import TypeVar

from mutations.build import DATABASE, Node, built_nodes, copy_project, dbt_build
from mutations.sites import FORMULA, Site, all_sites, rewrite
from mutations.trial import Outcome, Trials

Result = TypeVar("Result")


class Measurement:
    def __init__(self, folder: Path, seed: int) -> None:
        self.folder = folder
        self.source = self._once("source", lambda: copy_project(folder / "source"))
        sites = all_sites(self.source)
        self.sites = random.Random(seed).sample(sites, len(sites))
        self.nodes = self._once("build", self._build_with_marks)
        if failed := self._once("unchanged", lambda: self._trials.failing_tests()):
            sys.exit(f"With nothing changed, these pass in dbt but not when rerun: {', '.join(failed)}")

    def draw(self, kind: str, count: int) -> list[Outcome]:
        return list(islice(self._tried(site for site in self.sites if site.kind == kind), count))

    def methods_without_a_catch(self, outcomes: list[Outcome]) -> list[str]:
        """A small method may have had no draw. It gets more, formulas first, until one is caught."""
        caught = {outcome.site.method for outcome in outcomes if outcome.failed}
        drawn = {outcome.site for outcome in outcomes}
        others = sorted(
            (site for site in self.sites if site not in drawn), key=lambda site: site.kind != FORMULA
        )
        return [
            method
            for method in sorted({site.method for site in self.sites} - caught)
            if not any(
                found.failed for found in self._tried(site for site in others if site.method == method)
            )
        ]

    def dbt_agrees(self, outcomes: list[Outcome], count: int) -> bool:
        """dbt builds the nodes behind some catches, then the project with every survivor at once."""
        caught = [outcome for outcome in outcomes if outcome.failed]
        # The catch that rests on the most rebuilt models has the most to go wrong.
        chosen = sorted(caught, key=lambda outcome: -len(outcome.rebuilt))[:1] + caught[: count - 1]
        catches = [
            self._fails_dbt(str(found.site), [found.site], (*found.rebuilt, found.failed)) for found in chosen
        ]
        survivors = [outcome.site for outcome in outcomes if not outcome.failed]
        return not self._fails_dbt(f"all {len(survivors)} survivors", survivors) and all(catches)

    def _fails_dbt(self, label: str, sites: list[Site], only: tuple[str, ...] = ()) -> bool:
        def build() -> list[str]:
            project = copy_project(self.folder / "changed", self.source)
            rewrite(project, {site: site.changed for site in sites})
            (project / f"{DATABASE}.wal").unlink(missing_ok=True)
            shutil.copy(self.folder / "marked" / DATABASE, project)
            return dbt_build(project, only)

        failed = self._once(f"dbt {sites}", build)
        print(
            f"dbt build with {label}: {'fails in ' + ', '.join(failed) if failed else 'passes'}", flush=True
        )
        return bool(failed)

    def _tried(self, sites: Iterable[Site]) -> Iterator[Outcome]:
        for site in sites:
            outcome = self._once(str(site), partial(self._run, site))
            if not outcome:
                print(f"not counted  {site}: the SQL does not run", flush=True)
                continue
            cause = f": {'an error in ' * outcome.by_error}{outcome.failed}" if outcome.failed else ""
            print(f"{'caught' if outcome.failed else 'SURVIVED':12} {site}{cause}", flush=True)
            yield outcome

    def _run(self, site: Site) -> Outcome | None:
        return self._trials.run(site)

    @cached_property
    def _trials(self) -> Trials:
        return Trials(self.folder / "marked" / DATABASE, self.nodes)

    def _build_with_marks(self) -> list[Node]:
        project = copy_project(self.folder / "marked", self.source)
        rewrite(project, {site: site.marked for site in self.sites})
        if failed := dbt_build(project):
            sys.exit(f"dbt build fails with nothing changed: {', '.join(failed)}")
        return built_nodes(project)

    def _once(self, step: str, work: Callable[[], Result]) -> Result:
        record = self.folder / "done" / f"{zlib.crc32(step.encode()):x}"
        if not record.exists():
            result = pickle.dumps(work())
            record.parent.mkdir(parents=True, exist_ok=True)
            record.write_bytes(result)
        return pickle.loads(record.read_bytes())
