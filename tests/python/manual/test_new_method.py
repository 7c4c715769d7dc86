"""The contributing page's worked example, done to a copy of the project."""

import hashlib
import os
import re
import shutil
from contextlib import suppress

import pandas as pd
import pytest

from lifetab.plan.cache import PROJECT_FOLDERS, cache_folder, current_plan
from lifetab.plan.compiling import compile_plan
from lifetab.plan.dbt_process import COMPILED
from lifetab.plan.running import STAGED, started
from lifetab.plan.steps import DATABASE
from lifetab.progress import Progress
from support.database import ROOT, Database
from support.manual import blocks


def project_with_the_method(project):
    for folder in PROJECT_FOLDERS:
        shutil.copytree(ROOT / folder, project / folder)
    for file in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(ROOT / file, project)
    shutil.copytree(ROOT / "examples/new_method", project / "models/methods/model_tables", dirs_exist_ok=True)
    code = dict(blocks(ROOT / "docs" / "contributing.md"))
    additions = [("seeds/methods.csv", code["csv"]), *re.findall(r"-- (\S+)\n(.*\n)", code["sql"])]
    for file, line in additions:
        with (project / file).open("a", encoding="utf-8") as opened:
            opened.write(line.lstrip())
    return project


def with_the_checkouts_sql(scratch):
    """Then dbt compiles only what the method changes."""
    current_plan()
    owner = hashlib.sha256(os.fsencode(ROOT / "duckdb")).hexdigest()[:16]
    scratch.mkdir()
    with suppress(OSError):
        shutil.copy(cache_folder() / f"{owner}-{COMPILED}", scratch / COMPILED)
    return scratch


@pytest.mark.dbt
def test_a_folder_a_row_and_three_lines_make_a_method(tmp_path):
    project = project_with_the_method(tmp_path / "project")
    plan = compile_plan(project, with_the_checkouts_sql(tmp_path / "scratch"))
    indicators = pd.DataFrame({"area": ["Low", "High"], "period": "2011", "e0": [40.0, 70.0]})
    (tmp_path / STAGED).mkdir()
    indicators.to_parquet(tmp_path / STAGED / "indicators.parquet")
    with started(tmp_path, Progress(), with_papers=False, plan=plan) as run:
        run.build(run.plan.steps)
        run.finish()
    built = Database(tmp_path / DATABASE)

    table = built.rows("life_tables", method="constant_hazard")
    assert set(table.area) == {"Low"}
    assert table.ex.tolist() == pytest.approx([40] * 5)
    assert table.mx.tolist() == pytest.approx([1 / 40] * 5)
    assert built.row("life_expectancy", method="constant_hazard").evidence == "modelled"
    assert built.row("problems", code="e0_too_high").area == "High"
    assert len(built.rows("engine.eligibility", method="constant_hazard")) == 2
