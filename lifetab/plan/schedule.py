"""Which steps a build runs, and when. One that the input cannot reach stays as it is with no input."""

from collections.abc import Callable, Iterable
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from graphlib import TopologicalSorter

from lifetab.plan.steps import Plan, Step
from lifetab.progress import Progress

# Windows delivers Ctrl-C only between waits.
LONGEST_WAIT = 0.2


class Schedule:
    def __init__(self, plan: Plan, sources_with_rows: Iterable[str], with_papers: bool) -> None:
        # The sources and steps that may differ from those of a build without input.
        self.fed = {f"source.{name}" for name in sources_with_rows}
        self.skipped: list[Step] = []
        self.with_papers = with_papers
        self._feeders = _feeders(plan)

    def run(
        self,
        steps: list[Step],
        fill: Callable[[Step], bool],
        interrupt: Callable[[], None],
        workers: int,
        progress: Progress,
    ) -> None:
        """`fill` makes a table, and says if it may now differ. `interrupt` stops those under way."""
        due = {
            step.name: step
            for step in steps
            if step.kind != "test" and (self.with_papers or not step.is_for_papers)
        }
        order = TopologicalSorter({name: [*filter(due.get, step.parents)] for name, step in due.items()})
        order.prepare()
        running: dict[Future[bool], str] = {}
        count = 0
        with ThreadPoolExecutor(workers) as pool:
            try:
                while order.is_active():
                    done = []
                    for step in map(due.__getitem__, order.get_ready()):
                        if not self._is_reached(step):
                            self.skipped.append(step)
                        elif step.kind in ("view", "ephemeral"):
                            self.fed.add(step.name)
                        else:
                            running[pool.submit(fill, step)] = step.name
                            continue
                        done.append(step.name)
                    for future in wait(running, 0 if done else LONGEST_WAIT, FIRST_COMPLETED).done:
                        done.append(running.pop(future))
                        if future.result():
                            self.fed.add(done[-1])
                    for name in done:
                        order.done(name)
                        progress.step(count := count + 1, len(due))
            finally:
                pool.shutdown(wait=False, cancel_futures=True)
                while not all(future.done() for future in running):
                    interrupt()
                    wait(running, LONGEST_WAIT)

    def _is_reached(self, step: Step) -> bool:
        if step.only_with and step.only_with != step.name and step.only_with not in self.fed:
            return False
        return step.is_for_papers or not self.fed.isdisjoint(self._feeders[step.name])


def _feeders(plan: Plan) -> dict[str, set[str]]:
    """For each step, the parents that can bring it rows from the input. Lookups count only if alone."""
    lookups = {step.name for step in plan.steps if step.is_lookup}
    variable: set[str] = set()
    feeders = {}
    for step in plan.steps:
        parents = {name for name in step.parents if name in variable or name.startswith("source.")}
        if parents or step.is_for_papers:
            variable.add(step.name)
        feeders[step.name] = parents if step.is_lookup else parents - lookups or parents
    return feeders
