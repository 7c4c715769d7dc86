"""What a build on Spark needs on this machine, checked before any time is spent."""

import os
import re
import shutil
import subprocess
from importlib.util import find_spec
from pathlib import Path

from lifetab.errors import UserError

OLDEST_JAVA = 17


def check_installation() -> None:
    if not (find_spec("pyspark") and find_spec("dbt.adapters.spark")):
        raise UserError("--engine spark needs the optional extra. Install it: pip install 'lifetab[spark]'")
    check_java()


def check_java() -> None:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=Path(home, "bin") if home else None)
    remedy = f"Spark needs Java {OLDEST_JAVA} or later. Install it, and put it on PATH or set JAVA_HOME."
    if not java:
        raise UserError(f"There is no java {f'in JAVA_HOME ({home})' if home else 'on PATH'}. {remedy}")
    answer = subprocess.run([java, "-version"], capture_output=True, text=True, errors="replace")
    version = re.search(r'version "(?:1\.)?(\d+)', answer.stderr + answer.stdout)
    if not version:
        raise UserError(f"{java} does not run. {remedy}")
    if int(version[1]) < OLDEST_JAVA:
        raise UserError(f"{java} is Java {version[1]}. {remedy}")
