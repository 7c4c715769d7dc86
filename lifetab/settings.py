"""Checks settings against the catalogue, so that a slip is reported before a build starts."""

from collections.abc import Iterable, Mapping

from lifetab.catalogue import known_settings
from lifetab.errors import UserError, did_you_mean

NUMBER_KINDS = ("integer", "number")


def parse_assignments(assignments: Iterable[str]) -> dict[str, str]:
    settings = {}
    for assignment in assignments:
        name, equals, value = assignment.partition("=")
        if not equals or not value.strip():
            raise UserError(f"--set {assignment}: write it as NAME=VALUE, such as ax_rule=greville.")
        name, value = name.strip().lower(), value.strip()
        if fault := setting_fault(name, value):
            raise UserError(f"--set {assignment}: {fault}")
        settings[name] = value
    return settings


def checked_settings(given: Mapping[str, object]) -> dict[str, str]:
    """Python's values as the text of settings: True is yes."""
    settings = {
        str(name).strip().lower(): ("yes" if value else "no")
        if isinstance(value, bool)
        else str(value).strip()
        for name, value in given.items()
        if value is not None
    }
    for name, value in settings.items():
        if fault := setting_fault(name, value):
            raise UserError(fault)
    return settings


def setting_fault(name: str, value: str) -> str | None:
    catalogue = known_settings()
    if name not in catalogue:
        advice = did_you_mean(name, catalogue) or f" The settings are {', '.join(sorted(catalogue))}."
        return f"There is no setting {name}.{advice}"
    allowed = catalogue[name]["allowed_values"]
    if allowed in NUMBER_KINDS:
        return _number_fault(name, value, catalogue[name])
    choices = allowed.split("|")
    if len(choices) > 1 and value.lower() not in choices:
        return f"{name} is one of {', '.join(choices)}, not {value}.{did_you_mean(value, choices)}"
    return None


def _number_fault(name: str, value: str, definition: dict[str, str]) -> str | None:
    whole = definition["allowed_values"] == "integer"
    low, high = float(definition["minimum"] or "-inf"), float(definition["maximum"] or "inf")
    try:
        number = float(value)
        if low <= number <= high and (number.is_integer() or not whole):
            return None
    except ValueError:
        pass
    return f"{name} is a {'whole ' if whole else ''}number from {low:g} to {high:g}, not {value}."
