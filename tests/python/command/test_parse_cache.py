import pytest

from lifetab.building.parse_cache import PARSE_FILE, ParseCache


@pytest.fixture
def folders(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    for name in ("project/models", "first", "second"):
        (tmp_path / name).mkdir(parents=True)
    (tmp_path / "project/models/a.sql").write_text("select 1")
    (tmp_path / "first" / PARSE_FILE).write_text("parsed")
    return tmp_path / "project", tmp_path / "first", tmp_path / "second"


@pytest.mark.parametrize(("model", "is_reused"), [("select 1", True), ("select 2", False)])
def test_the_parse_is_reused_only_for_the_same_project(folders, model, is_reused):
    project, first, second = folders
    ParseCache(project).save(first)
    (project / "models/a.sql").write_text(model)
    ParseCache(project).restore(second)
    assert (second / PARSE_FILE).exists() == is_reused


def test_a_cache_that_cannot_be_written_is_no_failure(folders, tmp_path):
    project, first, second = folders
    (tmp_path / "cache").write_text("a file where the folder should be")
    ParseCache(project).save(first)
    ParseCache(project).restore(second)
    assert not list(second.iterdir())
