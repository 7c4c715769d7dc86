"""What a build says while it runs."""

import sys

from lifetab.problems import printable


class Progress:
    """Says nothing. For callers that have their own output."""

    def say(self, line: str) -> None:
        pass

    def dbt_line(self, line: str) -> None:
        pass

    def dbt_step(self, step: int, steps: int) -> None:
        pass


class ConsoleProgress(Progress):
    def __init__(self, verbose: bool = False) -> None:
        self.verbose = verbose

    def say(self, line: str) -> None:
        print(printable(line))

    def dbt_line(self, line: str) -> None:
        if self.verbose:
            print(line)

    def dbt_step(self, step: int, steps: int) -> None:
        if self.verbose:
            return
        if sys.stdout.isatty():
            print(f"\r  step {step} of {steps}", end="\n" if step == steps else "", flush=True)
        elif 4 * step // steps > 4 * (step - 1) // steps:
            print(f"  step {step} of {steps}")
