"""Keys that a file gives outside its columns: in a title, a sheet's name, or a heading between rows."""

import re
from collections.abc import Sequence

from lifetab.catalogue import area_aliases, state_named
from lifetab.reading.words.column_names import parse_heading, phrase_of
from lifetab.reading.words.labels import PERIOD, period_of, plain
from lifetab.reading.words.vocabulary import FIGURE

CONTEXT_KEYS = ("area", "residence", "period", "sex")
WORDS = {
    "sex": {"male": "males?", "female": "females?", "both": "persons|both sexes|by sex|and sex"},
    "residence": {"rural": "rural", "urban": "urban", "total": "residence"},
}
# A line about the publisher or the download names a country and a year that are not the data's.
CREDIT = re.compile(
    r"source|registrar|government|office of|ministry|download|export|generated|printed|updated"
)


def keys_of_section(text: str) -> dict[str, str]:
    """The keys that a heading such as `Rural females` or `Kerala` consists of."""
    heading = parse_heading(text)
    if heading.column != FIGURE or "age" in heading.keys:
        return {}
    words = phrase_of(text).split()
    whole = {"sex": "both"} if {"persons", "both"} & set(words) else {}
    return whole | ({"residence": "total"} if words == ["total"] else {}) | heading.keys


def keys_in_titles(titles: Sequence[str], sheet_name: str | None) -> dict[str, tuple[str, str]]:
    """Each key for which the sheet's name or else the titles give one value, with the text that gives it."""
    found: dict[str, dict[str, str]] = {key: {} for key in CONTEXT_KEYS}
    for title in titles:
        phrase = phrase_of(title.replace("&", " and "))
        if CREDIT.search(phrase):
            continue
        found["period"] |= {period_of(match): title for match in PERIOD.finditer(plain(title))}
        found["area"] |= dict.fromkeys(_states_in(phrase), title)
        if labelled := re.fullmatch(r"(?:area|state|district|country) ?[: ] *([^,;]+)", title, re.IGNORECASE):
            found["area"][state_named(labelled[1]) or labelled[1]] = title
        for key, patterns in WORDS.items():
            found[key] |= {
                value: title for value, words in patterns.items() if re.search(rf"\b({words})\b", phrase)
            }
    keys = {key: next(iter(values.items())) for key, values in found.items() if len(values) == 1}
    if sheet_name:
        keys |= {key: (value, sheet_name) for key, value in keys_of_section(sheet_name).items()}
    return {key: given for key, given in keys.items() if given[0] not in ("both", "total")}


def _states_in(phrase: str) -> set[str]:
    # Two-letter aliases such as UP are also plain words.
    return {
        area for alias, area in area_aliases().items() if len(alias) > 2 and f" {alias} " in f" {phrase} "
    }
