"""Every row that a model makes reaches the finished file."""

import pytest

from lifetab.errors import UserError
from lifetab.plan import running
from lifetab.progress import Progress
from lifetab.reading.staging import read_files
from support.database import ROOT


def test_a_file_that_lacks_rows_is_refused(tmp_path, monkeypatch):
    with read_files([ROOT / "examples/starter/death_rates.csv"]) as reading:
        reading.write(tmp_path / running.STAGED)
    losing = "truncate result.life_tables; checkpoint result"
    monkeypatch.setattr(running.Run, "finish", lambda run: run.execute(losing))
    with pytest.raises(UserError, match="rows, but the finished file has 0"):
        running.build_database(tmp_path, Progress(), keep_steps=False)
