"""Entry point. Each module of lifetab.commands adds one subcommand."""

import argparse
import importlib
import io
import os
import pkgutil
import signal
import sys
from collections.abc import Sequence
from types import FrameType

from lifetab import commands
from lifetab.errors import UserError
from lifetab.installation import product_version

NOTHING_DONE = 2


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="lifetab", description="Life tables from Census and SRS data.")
    parser.add_argument("--version", action="version", version=f"lifetab {product_version()}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in pkgutil.iter_modules(commands.__path__):
        if not module.name.startswith("_"):
            importlib.import_module(f"{commands.__name__}.{module.name}").add_parser(subparsers)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # Area names come in any script, and a console may not have it.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace", line_buffering=True)
    arguments = make_parser().parse_args(argv)
    earlier_handler = signal.signal(signal.SIGTERM, _unwind)
    try:
        return arguments.run(arguments) or 0
    except BrokenPipeError:
        # The reader has gone, as after `| head`. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return NOTHING_DONE
    except (UserError, OSError) as error:
        print(f"lifetab: {error}", file=sys.stderr)
        return NOTHING_DONE
    except KeyboardInterrupt:
        print("lifetab: interrupted.", file=sys.stderr)
        return 128 + signal.SIGINT
    finally:
        signal.signal(signal.SIGTERM, earlier_handler)


def _unwind(signal_number: int, _frame: FrameType | None) -> None:
    """Leave by an exception, so that dbt is stopped and temporary folders are removed."""
    sys.exit(128 + signal_number)
