"""Headings whose meaning depends on the others or on their cells, such as State, Area and Years."""

from dataclasses import replace

from lifetab.reading.sheets.figure_names import Context
from lifetab.reading.words import vocabulary
from lifetab.reading.words.column_names import Heading, phrase_of
from lifetab.reading.words.labels import RESIDENCES, plain
from lifetab.reading.words.vocabulary import (
    COUNTRY,
    DEATH_RATE,
    FIGURE,
    INDICATOR,
    STATE,
    STATE_CODE,
    TOWN,
    UNUSED,
)


def settle_labels(headings: list[Heading], context: Context) -> list[Heading]:
    headings = [_by_its_cells(headings, index, context) for index in range(len(headings))]
    town = None if any(heading.column == "area" for heading in headings) else "area"
    headings = [replace(heading, column=town) if heading.column == TOWN else heading for heading in headings]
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
    if not cells or not cells <= set(RESIDENCES) or min(map(len, cells)) < 2 or "residence" in others:
        return heading
    has_area = others & {"area", STATE, COUNTRY} or context.overrules.get("area")
    return replace(heading, column="residence") if has_area else heading


def drop_stray_keys(headings: list[Heading], labels: dict[str, int], by_age: bool) -> list[Heading]:
    """A heading cannot give a key that has a column of its own, nor be the only age across the columns."""
    taken = set(labels) if by_age else {*labels, "age"}
    return [Heading(heading.text) if taken & set(heading.keys) else heading for heading in headings]
