"""What the user says about a file, in place of what would be assumed: --assume, --area and the like."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatch

from lifetab.catalogue import input_tables
from lifetab.errors import UserError, did_you_mean
from lifetab.reading.findings import Finding, assumed, quoted
from lifetab.reading.words import labels
from lifetab.reading.words.column_names import parse_heading, phrase_of
from lifetab.reading.words.times import DECEMBER, JANUARY, MID_YEAR
from lifetab.reading.words.units import parse_unit


def _table(text: str) -> str:
    if text not in input_tables():
        raise ValueError(f"There is no input table {text}.{did_you_mean(text, list(input_tables()))}")
    return text


def _heading(text: str) -> str:
    if parse_heading(text).column is None:
        raise ValueError(f"{quoted(text)} is no input column. Write one, such as deaths or mx, or unused.")
    return text


def _unit(text: str) -> str:
    parse_unit(text)
    return text


def _years(text: str) -> str:
    if not text.replace(".", "", 1).isdecimal():
        raise ValueError(f"{quoted(text)} is not a number of years.")
    return text


def _one_of(*choices: str) -> Callable[[str], str]:
    def parse(text: str) -> str:
        if chosen := [choice for choice in choices if phrase_of(choice) == phrase_of(text)]:
            return chosen[0]
        raise ValueError(f"Write {' or '.join(choices)}.")

    return parse


# Any other name is a heading of the file.
PARSERS: dict[str, Callable[[str], str]] = {
    "area": str,
    **labels.KEY_PARSERS,
    "table": _table,
    "figures": _heading,
    "unit": _unit,
    "years": _years,
    "date": _one_of(JANUARY, DECEMBER, MID_YEAR),
    "layout": _one_of("none"),
}


@dataclass
class Overrule:
    option: str  # as the user wrote it
    file: str
    name: str
    value: str
    is_heading: bool = False
    was_used: bool = False

    def fits(self, file: str) -> bool:
        """A file is named in full, by the end of its path or by a pattern, with or without its sheet."""
        wanted, file = self.file.replace("\\", "/"), "/" + file.replace("\\", "/")
        return any(
            name.endswith("/" + wanted.lstrip("/")) or fnmatch(name, "*/" + wanted)
            for name in (file, file.partition(" [")[0])
        )


def is_same(one: str, other: str) -> bool:
    """Whether two values of a key agree, as 2016-20 and 2016-2020 do."""
    return len({re.sub(r"^(\d{4}) \d\d(\d\d)$", r"\1 \2", phrase_of(text)) for text in (one, other)}) == 1


def overruled_key(rule: Overrule, stated: str, source: str, file: str) -> Finding:
    key = rule.name
    message = f"Its {key} was taken as {rule.value}, as {rule.option} says, though {source} gives {stated}."
    return Finding("warning", f"{key}_overruled", message, file)


@dataclass(frozen=True)
class Overrules:
    rules: list[Overrule] = field(default_factory=list)  # the last that fits wins

    def of_file(self, file: str) -> "Overrules":
        return Overrules([rule for rule in self.rules if rule.fits(file)])

    def only(self, name: str) -> "Overrules":
        return Overrules([rule for rule in self.rules if rule.name == name])

    def get(self, name: str, is_heading: bool = False) -> Overrule | None:
        for rule in reversed(self.rules):
            if (rule.name, rule.is_heading) == (name, is_heading):
                rule.was_used = True
                return rule
        return None

    def value(self, name: str) -> str | None:
        rule = self.get(name)
        return rule.value if rule else None

    def key(self, key: str, stated: tuple[str, str] | None, file: str) -> tuple[str | None, list[Finding]]:
        """A key that has no column: the user's, or else the one `stated` in the file, with its source."""
        rule = self.get(key)
        if rule is None:
            return (stated[0], [assumed(key, stated[0], f"from {stated[1]}", file)]) if stated else (None, [])
        findings = [assumed(key, rule.value, f"as {rule.option} says", file)]
        if stated and not is_same(stated[0], rule.value):
            findings.append(overruled_key(rule, *stated, file))
        return rule.value, findings

    def unused(self) -> Iterable[Finding]:
        for rule in self.rules:
            if not rule.was_used and rule.option != "--period":
                cause = "no file has that heading" if rule.is_heading else "no file leaves that open"
                message = f"{rule.name}={rule.value} was not used, since {cause}."
                yield Finding("warning", "option_not_used", message, rule.option)


def parse_overrules(keys: Mapping[str, str | None], assume: Mapping[str, str]) -> Overrules:
    """`assume` has NAME or FILE:NAME for its keys. A rule for one file outranks a rule for all."""
    written = [(f"--{key}", key, value) for key, value in keys.items() if value is not None]
    written += [(f"--assume {name}", name, value) for name, value in assume.items()]
    rules = []
    for option, target, value in written:
        file, _, name = target.rpartition(":")
        name, text = name.strip(), str(value).strip()
        try:
            if not text:
                raise ValueError("The value is empty.")
            text = PARSERS.get(name, _heading)(text)
        except ValueError as error:
            raise UserError(f"{option}: {error}") from error
        is_heading = name not in PARSERS
        rules.append(Overrule(option, file or "*", phrase_of(name) if is_heading else name, text, is_heading))
    return Overrules(sorted(rules, key=lambda rule: rule.file != "*"))
