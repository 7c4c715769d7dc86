"""Run as a script: dbt's own command line, which ends when the process that started it does."""

import gc
import os
import sys
import threading


def exit_with_parent() -> None:
    # The parent holds the other end of standard input, so this returns when it dies, even by SIGKILL.
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


if __name__ == "__main__":
    threading.Thread(target=exit_with_parent, daemon=True).start()
    # dbt makes millions of small objects that live to the end, and the default looks them over far too often.
    gc.set_threshold(200_000, 50, 100)
    from dbt.cli.main import cli

    cli(prog_name="dbt")
