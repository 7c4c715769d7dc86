"""Timing, and the form of a result."""

import os
import re
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO

REPEATS = 3
MEMORY_LIMIT = "3GB"


@dataclass
class Options:
    tables: int | None = None  # in place of each synthetic benchmark's own size
    cpu: bool = False  # count CPU time, not wall time


OPTIONS = Options()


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
    start = _clock()
    work()
    return _clock() - start


def _clock() -> float:
    if not OPTIONS.cpu:
        return time.perf_counter()
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


def best_times(*works: Callable[[], object], repeats: int = REPEATS) -> list[float]:
    """Each one's best time. They take turns, so that a busy moment favours neither."""
    rounds = [[seconds(work) for work in works] for _ in range(repeats)]
    return [min(times) for times in zip(*rounds, strict=True)]


def run(
    command: Sequence[object],
    variables: Mapping[str, str] | None = None,
    exit_codes: Sequence[int] = (0,),
    output: IO[str] | None = None,
) -> float:
    """Runs a command, and gives the peak resident gigabytes of its largest process."""
    process = subprocess.Popen(
        [str(part) for part in command],
        env={**os.environ, **(variables or {})},
        stdout=output or subprocess.DEVNULL,
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in exit_codes:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9


@dataclass(frozen=True)
class Build:
    seconds: float
    gigabytes: float
    steps: dict[str, float]  # each model's wall time

    def profile(self, shown: int = 6) -> str:
        whole = sum(self.steps.values())
        longest = sorted(self.steps.items(), key=lambda step: -step[1])[:shown]
        return ", ".join(f"{name} {took / whole:.0%}" for name, took in longest)


def lifetab_build(source: Path, output: Path, *settings: str) -> Build:
    """The memory limit also makes the models run one at a time."""
    output.unlink(missing_ok=True)
    command = [sys.executable, "-m", "lifetab", "build", source, "-o", output, "--verbose"]
    command += ["--memory-limit", MEMORY_LIMIT, *(f"--set={setting}" for setting in settings)]
    log, start = output.with_suffix(".log"), _clock()
    with log.open("w") as file:
        # The tiniest synthetic villages may be rejected.
        gigabytes = run(command, exit_codes=(0, 1), output=file)
    steps = re.findall(r"OK \w+\.(\w+): .* in ([\d.]+) s", log.read_text())
    return Build(_clock() - start, gigabytes, {name: float(took) for name, took in steps})
