"""What `lifetab build --engine spark` does before and after Spark runs. .ci/check_spark covers the rest."""

from pathlib import Path

import duckdb
import pytest

from lifetab.cli import main
from lifetab.errors import UserError
from lifetab.spark import installation
from lifetab.spark.datasets import link_datasets, split_datasets
from lifetab.spark.output import publish, scratch_beside


def write(path, text="x"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def dataset(folder, columns):
    deaths = folder / "deaths.parquet"
    duckdb.sql(f"select 'Goa' as area, {columns}").write_parquet(str(deaths), partition_by=["area"])
    return deaths


def publish_marts(output, text, *names):
    with scratch_beside(output) as scratch:
        for name in names:
            write(scratch / "marts" / name / "part-0.parquet", text)
        publish(scratch / "marts", output)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--engine", "spark"], "pip install 'lifetab[spark]'"),
        (["--master", "local[2]"], "Add --engine spark"),
        (["--engine", "spark", "--master", "head:7077"], "spark://HOST:PORT"),
        (["--engine", "spark", "--memory-limit", "200MB"], "at least 1GB"),
        (["--engine", "spark", "-o", "mine"], "holds notes.txt, which lifetab did not write"),
        (["--engine", "spark", "-o", "mine/notes.txt"], "is a file"),
        (["--engine", "spark", "-o", "lake://marts"], "not a URL"),
    ],
)
def test_refusals_exit_with_2_and_write_nothing(arguments, message, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(installation, "find_spec", lambda name: None)
    notes = write(tmp_path / "mine" / "notes.txt")
    assert main(["build", *arguments]) == 2
    assert message in capsys.readouterr().err
    assert sorted(tmp_path.rglob("*")) == [notes.parent, notes]


@pytest.mark.parametrize(
    ("answer", "message"),
    [(None, "There is no java"), ('java version "1.8.0_392"', "is Java 8"), ("No runtime", "does not run")],
)
def test_a_missing_or_old_java_is_named(answer, message, tmp_path, monkeypatch):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    if answer:
        write(tmp_path / "bin" / "java", f"#!/bin/sh\necho '{answer}' >&2\n").chmod(0o755)
    with pytest.raises(UserError, match=f"{message}.*Java 17 or later"):
        installation.check_java()


def test_a_new_build_replaces_all_the_earlier_marts(tmp_path):
    output = tmp_path / "results" / "marts"
    publish_marts(output, "old", "a.parquet", "b.parquet")
    publish_marts(output, "new", "a.parquet")
    assert [part.read_text() for part in tmp_path.rglob("part-*")] == ["new"]


def test_a_failed_replacement_leaves_the_earlier_marts(tmp_path, monkeypatch):
    output, rename = tmp_path / "out", Path.rename
    publish_marts(output, "old", "a.parquet")

    def refuse_new_marts(source, target):
        if source.name == "marts":
            raise PermissionError(13, "Permission denied")
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", refuse_new_marts)
    with pytest.raises(UserError, match="untouched"):
        publish_marts(output, "new", "a.parquet")
    assert (output / "a.parquet" / "part-0.parquet").read_text() == "old"
    assert list(tmp_path.iterdir()) == [output]


def test_folders_of_parts_go_to_spark_and_other_files_to_the_readers(tmp_path):
    deaths = write(tmp_path / "deaths.parquet" / "period=2011" / "part-0.parquet").parents[1]
    settings = write(tmp_path / "settings.csv")
    assert split_datasets([tmp_path]) == ([deaths], [settings])
    assert split_datasets([deaths, tmp_path / "absent"]) == ([deaths], [tmp_path / "absent"])


def test_a_folder_of_parts_never_hides_another_source_of_its_table(tmp_path):
    deaths = dataset(tmp_path, "0 as age, 3 as deaths")
    write(tmp_path / "staged" / "deaths.parquet")
    with pytest.raises(UserError, match="only source"):
        link_datasets([deaths], tmp_path / "staged")


def test_an_unfit_folder_of_parts_is_refused_before_spark_starts(tmp_path):
    deaths = dataset(tmp_path, "0 as age, 3 as dead")
    with pytest.raises(UserError, match="needs a column deaths. It has: age, dead, area"):
        link_datasets([deaths], tmp_path / "staged")
    (part,) = deaths.glob("*/*.parquet")
    part.write_text("age,deaths")
    with pytest.raises(UserError, match="damaged or not Parquet"):
        link_datasets([deaths], tmp_path / "staged")
    part.unlink()
    with pytest.raises(UserError, match="holds no Parquet file"):
        link_datasets([deaths], tmp_path / "staged")
