"""The plan is made again when, and only when, the project has changed."""

import pytest

from lifetab.plan import cache, compiling
from lifetab.plan.steps import Plan, Step


@pytest.fixture
def project(tmp_path, monkeypatch):
    """A project of one model, whose plan holds that model's text."""
    folder = tmp_path / "project"
    (folder / "models").mkdir(parents=True)
    (folder / "models/a.sql").write_text("select 1")
    (folder / "dbt_project.yml").write_text("name: lifetab")

    def compile_plan(project, scratch, *options):
        return Plan.of([Step("a", "table", "main", (project / "models/a.sql").read_text(), [])], [], [], {})

    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setattr(cache, "project_folder", lambda: folder)
    monkeypatch.setattr(compiling, "compile_plan", compile_plan)
    return folder


def planned():
    """The model's SQL in the current plan, and whether that had to be compiled."""
    compiled = []
    return cache.current_plan(lambda: compiled.append(True)).steps[0].sql, bool(compiled)


def test_a_plan_is_reused_only_for_the_same_project(project):
    assert [planned(), planned()] == [("select 1", True), ("select 1", False)]
    (project / "models/a.sql").write_text("select 2")
    assert planned() == ("select 2", True)


def test_a_shipped_plan_serves_wherever_the_project_is_until_it_is_edited(project, tmp_path, monkeypatch):
    (project / cache.SHIPPED_FOLDER).mkdir()
    archive = compiling.compile_plan(project, tmp_path, False).archive
    (project / cache.SHIPPED_FOLDER / cache.plan_name(project)).write_bytes(archive)
    moved = project.rename(tmp_path / "moved")
    monkeypatch.setattr(cache, "project_folder", lambda: moved)
    assert planned() == ("select 1", False) and not (tmp_path / "cache").exists()
    (moved / "models/a.sql").write_text("select 2")
    assert planned() == ("select 2", True)


def test_a_damaged_entry_is_not_used(project, tmp_path):
    planned()
    (entry,) = (tmp_path / "cache/lifetab").iterdir()
    entry.write_bytes(entry.read_bytes() + b"damage")
    assert [planned(), planned()] == [("select 1", True), ("select 1", False)]


def test_a_cache_that_cannot_be_written_is_no_failure(project, tmp_path):
    (tmp_path / "cache").write_text("a file where the folder should be")
    assert [planned(), planned()] == [("select 1", True)] * 2
