import pytest

from lifetab.building.cache import ProjectCache

FILES = ["target/parse"]


@pytest.fixture
def folders(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    for name in ("project/models", "first/target", "second"):
        (tmp_path / name).mkdir(parents=True)
    (tmp_path / "project/models/a.sql").write_text("select 1")
    (tmp_path / "first" / FILES[0]).write_text("parsed")
    return tmp_path / "project", tmp_path / "first", tmp_path / "second"


@pytest.mark.parametrize(("model", "is_reused"), [("select 1", True), ("select 2", False)])
def test_files_are_reused_only_for_the_same_project(folders, model, is_reused):
    project, first, second = folders
    ProjectCache(project, FILES).save(first)
    (project / "models/a.sql").write_text(model)
    assert ProjectCache(project, FILES).restore(second) == is_reused
    assert (second / FILES[0]).exists() == is_reused


def test_a_damaged_entry_is_not_used(folders, tmp_path):
    project, first, second = folders
    ProjectCache(project, FILES).save(first)
    (entry,) = (tmp_path / "cache/lifetab").iterdir()
    entry.write_bytes(entry.read_bytes().replace(b"parsed", b"parted"))
    assert not ProjectCache(project, FILES).restore(second)
    assert not (second / FILES[0]).exists()


def test_a_cache_that_cannot_be_written_is_no_failure(folders, tmp_path):
    project, first, second = folders
    (tmp_path / "cache").write_text("a file where the folder should be")
    ProjectCache(project, FILES).save(first)
    assert not ProjectCache(project, FILES).restore(second)
    assert not list(second.iterdir())
