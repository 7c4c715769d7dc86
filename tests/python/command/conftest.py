import os
import subprocess
import sys

import pytest

from support.database import ROOT


@pytest.fixture(scope="session")
def environment():
    return os.environ | {"PYTHONPATH": str(ROOT), "DBT_TARGET": "someone_elses"}


@pytest.fixture(scope="session")
def lifetab(environment):
    """Runs the command in its own process, as a user does."""

    def run(*arguments, cwd=None, **options):
        command = [sys.executable, "-m", "lifetab", *map(str, arguments)]
        result = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True, **options)
        assert "Traceback" not in result.stdout + result.stderr
        return result

    return run
