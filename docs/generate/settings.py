"""The settings, from seeds/settings.csv."""

from collections.abc import Iterator

from docs.generate.markdown import limits, names, table
from lifetab.catalogue import known_settings

KINDS = {"integer": "A whole number, ", "number": "", "text": "Text"}


def page() -> Iterator[str]:
    yield "# Settings"
    yield (
        "`--set NAME=VALUE` gives a setting to every population, and the table\n"
        "[`settings`](../files.md#keys-and-settings) to some. An unknown name, a value out of range, or two\n"
        "values for the same keys is an error. `build_info` records the settings in force."
    )
    yield table(["Setting", "Default", "Values", "Meaning"], map(_row, known_settings().values()))


def _row(setting: dict[str, str]) -> tuple[str, str, str, str]:
    kind = setting["allowed_values"]
    if kind in KINDS:
        values = KINDS[kind] + limits(setting["minimum"], setting["maximum"])
    else:
        values = names(kind.split("|"))
    default = f"`{setting['default_value']}`" if setting["default_value"] else "None"
    return f"`{setting['setting']}`", default, values, setting["description"]
