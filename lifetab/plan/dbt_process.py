"""Run as a script in a scratch folder: has dbt compile what changed, and writes every node as JSON."""

import gc
import hashlib
import json
import re
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

NODES, COMPILED = "nodes.json", "compiled.json"
STORED_MACROS = "store_macros"
# Beyond this share, choosing nodes takes dbt longer than compiling the rest.
MOST_SELECTED = 0.5


def run_dbt(command: str, *arguments: str, manifest: Any = None) -> Any:
    from dbt.cli.main import dbtRunner

    (project, engine), here = sys.argv[1:3], str(Path.cwd())
    places = ["--project-dir", project, "--profiles-dir", project, "--target-path", here, "--log-path", here]
    quiet = ["--log-level", "error", "--log-level-file", "none", "--no-use-colors", "--no-write-json"]
    target = ["--target", engine, "--no-populate-cache"]
    outcome = dbtRunner(manifest).invoke([command, *places, *quiet, *target, *arguments])
    if not outcome.success:
        sys.exit(str(outcome.exception or 1))
    return outcome.result


class Fingerprints:
    """A node's fingerprint changes with whatever its compiled SQL can depend on."""

    def __init__(self, manifest: Any) -> None:
        self.manifest = manifest
        macros = sorted(macro.macro_sql for macro in manifest.macros.values())
        sources = sorted(repr((node.name, node.columns, node.config)) for node in manifest.sources.values())
        self.shared = _digest(macros, sources, Path(sys.argv[1], "dbt_project.yml").read_bytes())
        self.named = {node.name: node for node in manifest.nodes.values()}

    def of(self, node: Any, earlier_sql: str = "") -> str:
        parents = [self.manifest.nodes.get(name) for name in node.depends_on_nodes]
        # The stored macros hold the SQL of models that dbt does not know them to read.
        inlined = [self.named.get(name) for name in sorted(set(re.findall(r"lifetab__(\w+)", earlier_sql)))]
        if STORED_MACROS in node.raw_code:
            inlined.append(self.named["settings"])
        return _digest(
            self.shared,
            (node.raw_code, node.unrendered_config, getattr(node, "test_metadata", None)),
            [self._as_parent(parent) for parent in parents if parent],
            [(other.checksum.checksum, other.config.column_types) for other in inlined if other],
        )

    def _as_parent(self, node: Any) -> Any:
        return self.of(node) if node.is_ephemeral_model else (node.relation_name, node.config.column_types)


def _is_hook(node: Any) -> bool:
    """The one that stores the macros."""
    return node.resource_type == "operation" and STORED_MACROS in node.raw_code


def _digest(*parts: Any) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def compiled_sql(manifest: Any, nodes: list[Any]) -> dict[str, str]:
    known: dict[str, list[str]] = {}  # each node's fingerprint and SQL
    with suppress(OSError, ValueError):
        known = json.loads(Path(COMPILED).read_bytes())
    fingerprints = Fingerprints(manifest)
    stale = []
    for node in nodes:
        fingerprint, sql = known.get(node.unique_id, ("", ""))
        if fingerprint != fingerprints.of(node, sql):
            stale.append(node)
    if stale:
        selection = [node.name for node in stale]
        if len(stale) > MOST_SELECTED * len(nodes):
            # The other hooks would query the engine.
            selection = sorted(
                {node.name if _is_hook(node) else f"resource_type:{node.resource_type}" for node in stale}
            )
        run = run_dbt("compile", "--indirect-selection", "empty", "--select", *selection, manifest=manifest)
        for node in (result.node for result in run.results if result.node.resource_type != "seed"):
            known[node.unique_id] = [fingerprints.of(node, node.compiled_code), node.compiled_code]
    known = {name: entry for name, entry in known.items() if name in manifest.nodes}
    Path(COMPILED).write_text(json.dumps(known), encoding="utf-8")
    return {name: sql for name, (_, sql) in known.items()}


def described(node: Any, sql: str) -> dict[str, Any]:
    is_seed = node.resource_type == "seed"
    has_contract = node.resource_type == "model" and node.contract.enforced
    columns = [[column.name, column.data_type, column.description] for column in node.columns.values()]
    return {
        "name": node.name,
        "kind": node.config.materialized if node.resource_type == "model" else str(node.resource_type),
        "schema": node.schema,
        "sql": sql,
        "parents": [_step_name(parent) for parent in node.depends_on_nodes],
        "is_for_papers": "papers" in node.tags,
        "is_kept": has_contract or node.config.meta.get("kept", False),
        "only_with": node.config.meta.get("only_with", ""),
        "is_lookup": node.config.meta.get("lookup", False),
        "seed_file": Path(node.original_file_path).as_posix() if is_seed else "",
        "comment": node.description if has_contract else "",
        "columns": [[*column, ""] for column in node.config.column_types.items()]
        if is_seed
        else columns * has_contract,
    }


def _step_name(unique_id: str) -> str:
    kind, *_, name = unique_id.split(".")
    return f"source.{name}" if kind == "source" else name


def main() -> None:
    # dbt makes millions of small objects that live to the end, and the default looks them over far too often.
    gc.set_threshold(200_000, 50, 100)
    manifest = run_dbt("parse")
    kinds = ("model", "seed", *sys.argv[3:])
    nodes = [node for node in manifest.nodes.values() if node.resource_type in kinds or _is_hook(node)]
    sql = compiled_sql(manifest, [node for node in nodes if node.resource_type != "seed"])
    steps = [described(node, "" if node.resource_type == "seed" else sql[node.unique_id]) for node in nodes]
    Path(NODES).write_text(json.dumps(steps), encoding="utf-8")


if __name__ == "__main__":
    main()
