"""Timing, and the form of a result."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

REPEATS = 3


@dataclass(frozen=True)
class Result:
    what: str
    detail: str
    figure: float
    at_least: float | None = None
    at_most: float | None = None

    def __str__(self) -> str:
        if self.at_least is not None:
            target, is_met = f"at least {self.at_least:g}", self.figure >= self.at_least
        elif self.at_most is not None:
            target, is_met = f"at most {self.at_most:g}", self.figure <= self.at_most
        else:
            return f"{self.figure:7.2f}  {self.what}\n         {self.detail}"
        verdict = "met" if is_met else "MISSED"
        return f"{self.figure:7.2f}  {self.what} ({target}: {verdict})\n         {self.detail}"


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def best_times(*works: Callable[[], object], repeats: int = REPEATS) -> list[float]:
    """Each one's best time. They take turns, so that a busy moment favours neither."""
    rounds = [[seconds(work) for work in works] for _ in range(repeats)]
    return [min(times) for times in zip(*rounds, strict=True)]


def run(
    command: Sequence[object], variables: Mapping[str, str] | None = None, exit_codes: Sequence[int] = (0,)
) -> float:
    """Runs a command, and gives the peak resident gigabytes of its largest process."""
    process = subprocess.Popen(
        [str(part) for part in command], env={**os.environ, **(variables or {})}, stdout=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in exit_codes:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9


def lifetab_build(source: Path, output: Path, *options: str) -> float:
    output.unlink(missing_ok=True)
    return run([sys.executable, "-m", "lifetab", "build", source, "-o", output, *options])
