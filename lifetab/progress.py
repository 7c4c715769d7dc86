"""What a build says while it runs."""

import sys
from time import monotonic

from lifetab.problems import printable

# A build that is over sooner has no need to count its steps.
QUIET_SECONDS = 3


class Progress:
    """Says nothing. For callers that have their own output."""

    def say(self, line: str) -> None:
        pass

    def detail(self, line: str) -> None:
        pass

    def step(self, step: int, steps: int) -> None:
        pass


class ConsoleProgress(Progress):
    def __init__(self, verbose: bool = False) -> None:
        self.verbose = verbose
        self.started = monotonic()

    def say(self, line: str) -> None:
        print(printable(line))

    def detail(self, line: str) -> None:
        if self.verbose:
            # One write, since several models may run at once.
            print(line + "\n", end="")

    def step(self, step: int, steps: int) -> None:
        if self.verbose:
            return
        if sys.stdout.isatty():
            print(f"\r  step {step} of {steps}", end="\n" if step == steps else "", flush=True)
        elif 10 * step // steps > 10 * (step - 1) // steps and monotonic() - self.started > QUIET_SECONDS:
            print(f"  step {step} of {steps}")
