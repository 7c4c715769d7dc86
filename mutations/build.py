"""A copy of the project, and what a real `dbt build` does in it."""

import json
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lifetab.plan.compiling import child_environment

PROJECT = Path(__file__).resolve().parents[1]
COPIED = ("dbt_project.yml", "profiles.yml", "macros", "models", "python_udfs", "seeds", "tests")
SKIPPED = shutil.ignore_patterns("python", "__pycache__")
DATABASE = "lifetab.duckdb"


@dataclass(frozen=True)
class Node:
    name: str
    kind: str  # table, view, test or unit
    relation: str
    sql: str


def copy_project(folder: Path, source: Path = PROJECT) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    for name in COPIED:
        if (source / name).is_dir():
            shutil.copytree(source / name, folder / name, ignore=SKIPPED, dirs_exist_ok=True)
        else:
            shutil.copy(source / name, folder)
    return folder


def dbt_build(project: Path, only: tuple[str, ...] = ()) -> list[str]:
    """Runs `dbt build`, on all nodes or only those named, and names the models and tests that fail it."""
    command = [str(Path(sys.executable).with_name("dbt")), "build", "--quiet"]
    if only:
        command += ["--indirect-selection", "empty", "--select", *only]
    (project / "target/run_results.json").unlink(missing_ok=True)
    run = subprocess.run(command, cwd=project, env=child_environment(project), capture_output=True, text=True)
    if not (project / "target/run_results.json").exists():
        sys.exit(run.stdout + run.stderr)
    results = _read(project, "run_results")["results"]
    return [result["unique_id"] for result in results if result["status"] in ("fail", "error")]


def built_nodes(project: Path) -> list[Node]:
    """The models and tests of the last run, compiled, in the order in which dbt ran them."""
    manifest, nodes = _read(project, "manifest"), []
    run_files = {path.stem: path for path in (project / "target/run").rglob("*.sql")}
    for result in _read(project, "run_results")["results"]:
        if unit_test := manifest["unit_tests"].get(result["unique_id"]):
            sql = run_files[unit_test["name"]].read_text(encoding="utf-8")
            nodes.append(Node(unit_test["name"], "unit", "", sql))
        elif result["unique_id"].startswith(("model.", "test.")):
            node = manifest["nodes"][result["unique_id"]]
            kind = node["config"]["materialized"]
            nodes.append(Node(node["name"], kind, node["relation_name"] or "", result["compiled_code"]))
    return nodes


def _read(project: Path, artifact: str) -> Any:
    return json.loads((project / "target" / f"{artifact}.json").read_bytes())
