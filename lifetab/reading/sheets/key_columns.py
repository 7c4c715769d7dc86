"""Headings whose meaning depends on the others or on their cells, such as State, Area and Years."""

import re
from dataclasses import replace

from lifetab.reading.findings import Finding, quoted
from lifetab.reading.sheets.figure_names import Context
from lifetab.reading.sheets.title_keys import keys_in_titles
from lifetab.reading.words import vocabulary
from lifetab.reading.words.column_names import Heading, phrase_of
from lifetab.reading.words.labels import RESIDENCES, plain
from lifetab.reading.words.vocabulary import (
    COUNTRY,
    DEATH_RATE,
    FIGURE,
    INDICATOR,
    LOWER_AGE,
    STATE,
    STATE_CODE,
    TOWN,
    UNUSED,
)

OTHER_RESIDENCE = re.compile(r"(semi|sub|peri|non)[ -]?(urban|rural)|nomad\w*|unknown")


def settle_labels(headings: list[Heading], context: Context) -> list[Heading]:
    headings = [_by_its_cells(headings, index, context) for index in range(len(headings))]
    for stand_in, column in ((TOWN, "area"), (LOWER_AGE, "age")):
        meaning = None if any(heading.column == column for heading in headings) else column
        headings = [replace(each, column=meaning) if each.column == stand_in else each for each in headings]
    present = {heading.column for heading in headings}
    if present & {"qx", "lx"}:
        # In a life table, person-years are its column L.
        headings = [
            Heading(heading.text, UNUSED)
            if _is_person_years(heading) and "deaths" not in present
            else heading
            for heading in headings
        ]
    if not present & {"mx", "qx", "lx", "ex", DEATH_RATE}:
        # Outside a life table, X is the column of row numbers that R writes.
        headings = [Heading("X", UNUSED) if heading.text == "X" else heading for heading in headings]
    meanings = {"mother_age": "age", STATE: "parent_area" if "area" in present else "area", INDICATOR: None}
    meanings[COUNTRY] = UNUSED if present & {"area", STATE} else "area"
    is_of_parent = "parent_area" in present or {"area", STATE} <= present
    meanings[STATE_CODE] = UNUSED if is_of_parent or "area_code" in present else "area_code"
    if not present & {"period", "deaths"}:
        meanings["years"] = "period"
    has_men = any("men" in phrase_of(heading.text).split() for heading in headings)
    return [
        replace(heading, column=FIGURE, keys=heading.keys | {"sex": "female"})
        if has_men and heading.column == "women"
        else replace(heading, column=meanings.get(heading.column or "", heading.column))
        for heading in headings
    ]


def _is_person_years(heading: Heading) -> bool:
    return (
        heading.column == "population" and not heading.is_given and "person years" in phrase_of(heading.text)
    )


def _by_its_cells(headings: list[Heading], index: int, context: Context) -> Heading:
    """An `Area` of Total, Urban and Rural is the residence, and deaths of `All causes` are not by cause."""
    heading = headings[index]
    if heading.is_given or heading.column not in ("area", "cause", COUNTRY):
        return heading
    cells = set(map(plain, context.cells(index)))
    if heading.column == "cause":
        is_whole = cells and all(map(vocabulary.ALL_CAUSES.fullmatch, cells))
        return replace(heading, column=UNUSED) if is_whole else heading
    others = {other.column for other in headings if other is not heading}
    known = {cell for cell in cells if cell in RESIDENCES and len(cell) > 1}
    if not known or not all(map(OTHER_RESIDENCE.fullmatch, cells - known)) or "residence" in others:
        return heading
    in_title = "area" in keys_in_titles(context.hints, None)
    if others & {"area", STATE, COUNTRY} or in_title or context.overrules.get("area"):
        return replace(heading, column="residence")
    if len(known) > 1:
        message = (
            f"The names under {quoted(heading.text)} were read as areas, since nothing else names one. "
            "If they are the residence, give --area."
        )
        context.findings.append(Finding("warning", "area_assumed", message, context.file))
    return heading


def drop_stray_keys(headings: list[Heading], labels: dict[str, int], by_age: bool) -> list[Heading]:
    """A heading cannot give a key that has a column of its own, nor be the only age across the columns."""
    taken = set(labels) if by_age else {*labels, "age"}
    return [Heading(heading.text) if taken & set(heading.keys) else heading for heading in headings]
