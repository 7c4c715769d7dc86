"""Keys that a file gives outside its columns: in a title, a sheet's name, or a heading between rows."""

import re
from collections.abc import Sequence

from lifetab.catalogue import area_aliases, state_named
from lifetab.reading.findings import Finding, quoted
from lifetab.reading.sheets.overrules import Overrule, is_same, overruled_key
from lifetab.reading.words.column_names import parse_heading, phrase_of
from lifetab.reading.words.labels import PERIOD, period_of, plain
from lifetab.reading.words.vocabulary import FIGURE

CONTEXT_KEYS = ("area", "residence", "period", "sex")
WORDS = {
    "sex": {"male": "males?|men", "female": "females?|women", "both": "persons|both sexes|by sex|and sex"},
    "residence": {"rural": "rural", "urban": "urban", "total": "residence"},
}
# A line about the publisher or the download names a country and a year that are not the data's.
CREDIT = re.compile(
    r"source|registrar|government|office of|ministry|download|export|generated|printed|updated|extracted"
    r"|released (at|on)"
)
LABELLED_AREA = re.compile(
    r"(?i:area|state|district|country|geo|geopolitical entity \(reporting\))(?i: name)?"
    # Without a colon, the name must look like one: `District population by age` has none.
    r"(?: ?:| (?=(?:(?:[^\sa-z\d]\S*|and|of) ?){1,5}$)) *([^,;]+)"
)
# As in `Life table for males: Ruritania, 2021`.
AREA_OF_LIFE_TABLE = re.compile(
    r"(?i:life tables?)[^,:\d]*[,:] ((?:(?:[A-Z][^\s,\d]*|and|of) ?){1,5}), \d{4}"
)
DATE = re.compile(r"(\d{4})[-/_]\d\d[-/_]\d\d(?!\d)")
MOTHERS = re.compile("child|born|birth|mother|infant", re.IGNORECASE)
LABEL = re.compile(r"^(sex|gender|residence|year|time) ?[: ] *", re.IGNORECASE)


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
        found["period"] |= dict.fromkeys(values_in(title, "period"), title)
        found["area"] |= dict.fromkeys(_states_in(phrase), title)
        if labelled := LABELLED_AREA.fullmatch(title):
            found["area"][state_named(labelled[1]) or labelled[1]] = title
        elif not found["area"] and (area := _area_of_life_table(title)):
            found["area"][area] = title
        for key in WORDS:
            found[key] |= dict.fromkeys(values_in(title, key), title)
    keys = {key: next(iter(values.items())) for key, values in found.items() if len(values) == 1}
    # A line such as `Sex: Females` outranks a title such as `Population by age and sex`.
    lines = [(keys_of_section(LABEL.sub("", title)), title) for title in titles]
    for key in WORDS:
        if len(stated := {given[key]: title for given, title in lines if key in given}) == 1:
            keys[key] = next(iter(stated.items()))
    if sheet_name:
        keys |= {key: (value, sheet_name) for key, value in keys_of_section(sheet_name).items()}
    return {key: given for key, given in keys.items() if given[0] not in ("both", "total")}


def values_in(text: str, key: str) -> list[str]:
    """Each period, sex or residence that the text names."""
    if key == "period":
        return [period_of(match) for match in PERIOD.finditer(DATE.sub(r"\1", plain(text)))]
    # The women of a table of children are their mothers.
    phrase = re.sub(r"\bwomen\b", "", phrase_of(text)) if MOTHERS.search(text) else phrase_of(text)
    return [value for value, words in WORDS.get(key, {}).items() if re.search(rf"\b({words})\b", phrase)]


def doubts(key: str, rule: Overrule | None, texts: Sequence[str], file: str) -> list[Finding]:
    """For a key that no column or title settles: a title or name that tells against what was taken."""
    named = {value: text for text in texts for value in values_in(text, key)}
    if not named or (key in WORDS and (len(named) > 1 or {"both", "total"} & set(named))):
        return []
    value, text = next(iter(named.items()))
    if rule and not any(is_same(rule.value, each) for each in named):
        return [overruled_key(rule, value, quoted(text), file)]
    if not rule and key in WORDS:
        message = (
            f"It has no column {key}, so it was read as the whole population's, though {quoted(text)} "
            f"says {value}. If so, give --assume FILE:{key}={value}."
        )
        return [Finding("warning", "key_not_given", message, file, value=key)]
    return []


def _area_of_life_table(title: str) -> str | None:
    named = AREA_OF_LIFE_TABLE.search(title)
    if named is None or any(values_in(named[1], key) for key in WORDS) or parse_heading(named[1]).column:
        return None
    return named[1]


def _states_in(phrase: str) -> set[str]:
    # Two-letter aliases such as UP are also plain words.
    return {
        area for alias, area in area_aliases().items() if len(alias) > 2 and f" {alias} " in f" {phrase} "
    }
