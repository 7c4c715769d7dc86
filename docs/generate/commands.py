"""Each command's options, from its argument parser."""

import argparse
from collections.abc import Iterator

from docs.generate.markdown import table
from lifetab.cli import make_parser


def page() -> Iterator[str]:
    yield "# Commands"
    (commands,) = [a for a in make_parser()._actions if isinstance(a, argparse._SubParsersAction)]
    for name, parser in sorted(commands.choices.items()):
        yield f"## `lifetab {name}`"
        yield " ".join(filter(None, [parser.description, parser.epilog]))
        options = [action for action in parser._actions if action.dest != "help"]
        yield table(["Argument", "Meaning"], [(_form(action), _help(action)) for action in options])


def _form(action: argparse.Action) -> str:
    value = "|".join(action.choices) if action.choices else action.metavar or action.dest.upper()
    value = "" if action.nargs == 0 else f"{value}{'...' * (action.nargs in ('*', '+'))}"
    return "`" + f"{', '.join(action.option_strings)} {value}".strip() + "`"


def _help(action: argparse.Action) -> str:
    return (action.help or "") % vars(action)
