import io
import lzma
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple

import pandas as pd
import pytest

from lifetab.cli import main
from support.database import Database

HERE = Path(__file__).parent


class Outcome(NamedTuple):
    exit_code: int
    said: str


@pytest.fixture(scope="session")
def recorded():
    """Reads one of the release's records, with every cell as text."""
    return lambda name: pd.read_csv(HERE / "recorded" / f"{name}.csv", dtype=str, keep_default_na=False)


@pytest.fixture(scope="session")
def command():
    def run(*arguments):
        said = io.StringIO()
        with redirect_stdout(said), redirect_stderr(said):
            try:
                exit_code = main([str(argument) for argument in arguments])
            except SystemExit as stop:
                exit_code = stop.code
        return Outcome(exit_code, said.getvalue())

    return run


@pytest.fixture(scope="session")
def starter():
    return HERE / "starter"


@pytest.fixture(scope="session")
def starter_today(command, starter, tmp_path_factory):
    """What today's command makes of the release's starter, under the default name."""
    folder = tmp_path_factory.mktemp("starter")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        outcome = command("build", starter)
    assert outcome.exit_code == 0, outcome.said
    return Database(folder / "lifetab.duckdb")


@pytest.fixture(params=["by_command", "by_dbt"])
def released_file(request, tmp_path):
    """A database that the release wrote, under the default name."""
    path = tmp_path / "lifetab.duckdb"
    path.write_bytes(lzma.decompress((HERE / "recorded" / f"{request.param}.duckdb.xz").read_bytes()))
    yield path
    path.unlink()
