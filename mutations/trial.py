"""Does to a built database what `dbt build` would after one change, but only as far as the change reaches."""

import re
import threading
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import duckdb

from lifetab.plan.engine import register_kernels
from lifetab.sql import literal
from mutations.build import Node
from mutations.sites import Site

LONGEST_SECONDS = 300
# A test of known answers takes only the columns of a table that it stands in for.
ROWS_READ = re.compile(r'"lifetab"\."\w+"\."\w+"(?! where false)')
NOT_SQL = (duckdb.ParserException, duckdb.BinderException, duckdb.CatalogException)


@dataclass(frozen=True)
class Outcome:
    site: Site
    failed: str  # the test that fails, or the node whose arithmetic raises an error; empty for a survivor
    by_error: bool = False
    rebuilt: tuple[str, ...] = ()


class Trials:
    def __init__(self, database: Path, nodes: list[Node]) -> None:
        # With one thread, sums keep their order, so a table that a change leaves alone hashes the same.
        self.connection = duckdb.connect(config={"threads": 1, "memory_limit": "3GB"})
        register_kernels(self.connection)
        self.connection.execute(f"""
            attach {literal(database)} as built (read_only); attach ':memory:' as lifetab; use lifetab;
            copy from database built to lifetab; detach built
        """)
        self.models = {node.relation: node for node in nodes if node.relation}
        self.tests = [node for node in nodes if not node.relation]
        self.parents = {node: sorted(set(ROWS_READ.findall(node.sql)) & set(self.models)) for node in nodes}

    def failing_tests(self) -> list[str]:
        """With nothing changed. Any such test would seem to catch every change."""
        return [test.name for test in self.tests if self._fails(test, test.sql)]

    def run(self, site: Site) -> Outcome | None:
        """None if the change makes no valid SQL, or SQL that does not end: no test is needed to see that."""
        timer = threading.Timer(LONGEST_SECONDS, self.connection.interrupt)
        timer.start()
        self.connection.begin()
        try:
            return self._first_failure(site)
        except (*NOT_SQL, duckdb.InterruptException, duckdb.OutOfMemoryException):
            return None
        finally:
            timer.cancel()
            self.connection.rollback()

    def _first_failure(self, site: Site) -> Outcome:
        marked = site.marked
        rebuilt: list[str] = []
        differs: dict[str, bool] = {}
        for test, models in self._tests_in_reach(marked):
            for node in [*(model for model in models if model.relation not in differs), test]:
                differs[node.relation] = False
                if marked not in node.sql and not any(differs.get(parent) for parent in self.parents[node]):
                    continue
                sql = node.sql.replace(marked, site.changed)
                try:
                    if node is not test:
                        differs[node.relation] = self._rebuild(node, sql)
                        rebuilt.append(node.name)
                    elif self._fails(test, sql):
                        return Outcome(site, test.name, rebuilt=tuple(rebuilt))
                except (duckdb.DataError, duckdb.InvalidInputException):
                    return Outcome(site, node.name, by_error=True, rebuilt=tuple(rebuilt))
        return Outcome(site, "")

    def _tests_in_reach(self, marked: str) -> list[tuple[Node, list[Node]]]:
        """Each test that may see the change, with the models to rebuild before it; the cheapest first."""
        reach: dict[str, set[str]] = {}
        for relation, model in self.models.items():
            before = self._reach_of(model, reach)
            if before or marked in model.sql:
                reach[relation] = before | {relation}
        tests = [
            (test, [model for relation, model in self.models.items() if relation in before])
            for test in self.tests
            if (before := self._reach_of(test, reach)) or marked in test.sql
        ]
        return sorted(tests, key=lambda pair: (len(pair[1]), len(pair[0].sql)))

    def _reach_of(self, node: Node, reach: dict[str, set[str]]) -> set[str]:
        return set().union(*(reach.get(parent, ()) for parent in self.parents[node]))

    def _rebuild(self, model: Node, sql: str) -> bool:
        """True if its rows may differ now."""
        if model.kind == "view":
            self.connection.execute(f"create or replace view {model.relation} as ({sql}\n)")
            return True
        digest = f"select count(*), sum(hash(whole_row)) from {model.relation} as whole_row"
        before = self.connection.execute(digest).fetchall()
        self.connection.execute(f"create or replace table {model.relation} as ({sql}\n)")
        return self.connection.execute(digest).fetchall() != before

    def _fails(self, test: Node, sql: str) -> bool:
        rows = self.connection.execute(sql).fetchall()
        if test.kind == "test":
            return bool(rows)
        actual = Counter(row[:-1] for row in rows if row[-1] == "actual")
        return actual != Counter(row[:-1] for row in rows if row[-1] == "expected")
