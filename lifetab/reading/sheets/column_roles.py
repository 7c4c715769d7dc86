"""From a sheet's headings to its layout: which column holds each key, and which the figures."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from lifetab.catalogue import input_tables
from lifetab.reading.findings import Finding, Unreadable, quoted
from lifetab.reading.sheets.figure_names import Context, name_figures
from lifetab.reading.sheets.overrules import JANUARY
from lifetab.reading.sheets.recognition import recognise_tables, unused_columns
from lifetab.reading.sheets.title_keys import CONTEXT_KEYS
from lifetab.reading.words import vocabulary
from lifetab.reading.words.column_names import Heading, parse_heading, phrase_of
from lifetab.reading.words.labels import RESIDENCES, plain
from lifetab.reading.words.vocabulary import (
    COUNTRY,
    DEATH_RATE,
    FIGURE,
    INDICATOR,
    LABELS,
    SHARED,
    STATE,
    STATE_CODE,
    TOWN,
    UNUSED,
)

WHOLE = {"sex": "both", "residence": "total", "age": "total", "cause": "All causes"}


@dataclass(frozen=True)
class Block:
    """The figures of one population, or one age, in a row. A tidy file has a single block."""

    keys: dict[str, str]
    figures: dict[str, tuple[int, float]]  # input column to position and factor


@dataclass
class Layout:
    headings: list[Heading]
    labels: dict[str, int]  # key or age to position
    blocks: list[Block]
    tables: list[str]
    findings: list[Finding] = field(default_factory=list)
    is_of_january: bool = False  # whether its population is that of 1 January

    @property
    def is_general(self) -> bool:
        """Whether a row may leave out area and period, to serve every population."""
        return all("value" in input_tables()[name].columns for name in self.tables)

    @property
    def open_keys(self) -> list[str]:
        """The keys that it has no column for, which a title or an option may give."""
        keys = [] if self.is_general else ["area"] if self.is_of_areas else CONTEXT_KEYS
        return [key for key in keys if not self.has(key)]

    @property
    def is_of_areas(self) -> bool:
        """Whether its rows are about areas, and hold in every period unless they name one."""
        return self.tables == ["boundaries"]

    @property
    def code_is_a_guess(self) -> bool:
        found = [heading for heading in self.headings if heading.column == "area_code"]
        return any(phrase_of(heading.text) != "area code" and not heading.is_given for heading in found)

    def has(self, label: str) -> bool:
        return label in self.labels or label in self.blocks[0].keys

    def wording(self, column: str) -> str:
        """The words by which the column was recognised."""
        found = [heading for heading in self.headings if heading.column == column]
        return phrase_of(" ".join(f"{heading.text} {heading.subject}" for heading in found))


def lay_out(headings: Sequence[Heading], context: Context) -> Layout:
    headings = _settle_labels([overruled(heading, context) for heading in headings], context)
    labels = _labels(headings)
    by_age = "age" in labels or sum("age" in heading.keys for heading in headings) > 1
    headings = _drop_stray_keys(headings, labels, by_age)
    headings = _with_kinds_across(headings, context) if "age" in labels else headings
    headings = name_figures(headings, context, by_age)
    headings = _with_condition(headings, context.hints)
    tables = recognise_tables(headings, by_age, context.hints, context.overrules.value("table"))
    headings = _one_heading_each(headings)
    context.findings += unused_columns(context.file, headings, tables)
    layout = Layout(headings, _labels(headings), _blocks(headings), tables, context.findings)
    _settle_date(layout, context)
    _record_meanings(layout, context)
    return layout


def overruled(heading: Heading, context: Context) -> Heading:
    rule = None if heading.is_given else context.overrules.get(phrase_of(heading.text), is_heading=True)
    return replace(parse_heading(rule.value), text=heading.text, is_given=True) if rule else heading


def _labels(headings: list[Heading]) -> dict[str, int]:
    return {str(heading.column): index for index, heading in enumerate(headings) if heading.column in LABELS}


def _settle_labels(headings: list[Heading], context: Context) -> list[Heading]:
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


def _drop_stray_keys(headings: list[Heading], labels: dict[str, int], by_age: bool) -> list[Heading]:
    """A heading cannot give a key that has a column of its own, nor be the only age across the columns."""
    taken = set(labels) if by_age else {*labels, "age"}
    return [Heading(heading.text) if taken & set(heading.keys) else heading for heading in headings]


def _with_kinds_across(headings: list[Heading], context: Context) -> list[Heading]:
    """Under a title such as `Deaths by cause`, each heading that says nothing else names a cause."""
    hints = [phrase_of(hint) for hint in (context.overrules.value("table") or "", *context.hints)]
    for words, (kind, figure) in vocabulary.KINDS_ACROSS.items():
        says_more = any(
            heading.keys or heading.column in (kind, "value") or _names_figures(heading)
            for heading in headings
        )
        if says_more or not any(re.search(words, hint) for hint in hints):
            continue
        return [
            replace(heading, column=figure, keys={kind: heading.text})
            if heading.column is None and heading.text and _holds_numbers(context.cells(index))
            else replace(heading, column=figure if kind in WHOLE else None)
            if heading.column == FIGURE
            else heading
            for index, heading in enumerate(headings)
        ]
    return headings


def _names_figures(heading: Heading) -> bool:
    return heading.names_a_column and heading.column not in (*LABELS, *SHARED, "sample_size")


def _holds_numbers(cells: list[str]) -> bool:
    return sum(cell[0].isdecimal() for cell in cells) * 2 >= len(cells)


def _with_condition(headings: list[Heading], hints: Sequence[str]) -> list[Heading]:
    """A heading or title of disability gives the condition too. Cases need their people."""
    present = {heading.column for heading in headings}
    settled = []
    for heading in headings:
        if heading.column == vocabulary.CASES and not present & {"population", "sample_size"}:
            heading = Heading(heading.text)
        settled.append(heading)
    if "condition" in present or not any(
        heading.column in (vocabulary.CASES, "prevalence")
        and "disab" in " ".join([heading.text, *hints]).lower()
        for heading in settled
    ):
        return settled
    return [
        heading
        if heading.column in (None, UNUSED, *LABELS, *SHARED)
        else replace(heading, keys=heading.keys | {"condition": "disability"})
        for heading in settled
    ]


def _settle_date(layout: Layout, context: Context) -> None:
    columns = {heading.column for heading in layout.headings}
    if "population" not in columns or "census_date" in columns:
        return
    stating = [
        text
        for text in (layout.wording("population"), *context.hints)
        if vocabulary.POPULATION_OF_JANUARY.search(phrase_of(text))
    ]
    if rule := context.overrules.get("date"):
        context.assume("date", rule.value, f"as {rule.option} says")
        layout.is_of_january = rule.value == JANUARY
    elif stating:
        context.assume("date", JANUARY, f"from {quoted(stating[-1])}")
        layout.is_of_january = True
    if layout.is_of_january and "deaths" in layout.tables and "population" not in layout.tables:
        # The people at risk in a year lie between its row and the next year's.
        layout.tables.append("population")


def _record_meanings(layout: Layout, context: Context) -> None:
    rule = context.overrules.get("table")
    for table in layout.tables:
        context.assume("table", table, f"as {rule.option} says" if rule else "from its columns")
    for heading in layout.headings:
        is_exact = phrase_of(heading.text) == phrase_of(heading.column or "") and heading.scale == 1
        if heading.column in (None, UNUSED) or is_exact or (heading.subject and not heading.is_given):
            continue
        factor = f" x {heading.scale:g}" if heading.scale != 1 else ""
        meaning = ", ".join([f"{heading.column}{factor}", *heading.keys.values()])
        context.assume(heading.text, meaning, "as --assume says" if heading.is_given else "from the heading")


def _one_heading_each(headings: list[Heading]) -> list[Heading]:
    """Of two headings for one column, that with the exact name wins (lx, not Lx); otherwise refuse."""
    rivals: dict[tuple, list[int]] = {}
    for index, heading in enumerate(headings):
        if heading.column not in (None, UNUSED):
            rivals.setdefault((heading.column, *sorted(heading.keys.items())), []).append(index)
    headings = list(headings)
    for (column, *_), positions in rivals.items():
        if len(positions) == 1:
            continue
        texts = [headings[index].text for index in positions]
        if column == "lx":
            winners = [index for index in positions if not re.search(r"L ?\(?x", headings[index].text)]
        else:
            winners = [index for index in positions if headings[index].is_given] or [
                index for index in positions if phrase_of(headings[index].text) == phrase_of(column)
            ]
        if column == "area_code" and len(winners) != 1:
            winners = []
        elif len(winners) != 1 or column == "area":
            raise Unreadable(
                "repeated_column",
                f"The columns {quoted(texts[0])} and {quoted(texts[1])} would both be read as {column}. "
                f"Remove or rename one, or give --assume {quoted(texts[1] + '=unused')}.",
            )
        for index in set(positions) - set(winners):
            headings[index] = Heading(headings[index].text, UNUSED if column in ("lx", "area_code") else None)
    return headings


def _blocks(headings: list[Heading]) -> list[Block]:
    figures = [
        (index, heading)
        for index, heading in enumerate(headings)
        if heading.column not in (None, UNUSED, *LABELS)
    ]
    spread = {key for _, heading in figures for key in heading.keys}
    shared = {
        str(heading.column): (index, heading.scale)
        for index, heading in figures
        if heading.column in SHARED and not heading.keys
    }
    blocks: dict[tuple, Block] = {}
    for index, heading in figures:
        if heading.column in shared and not heading.keys:
            continue
        if lacking := sorted(spread - set(heading.keys) - set(WHOLE)):
            raise Unreadable(
                "unclear_column",
                f"The column {quoted(heading.text)} names no {lacking[0]}, though the columns beside it do. "
                f"Add its {lacking[0]} to the heading, or remove it.",
            )
        keys = {key: heading.keys.get(key) or WHOLE[key] for key in sorted(spread)}
        block = blocks.setdefault(tuple(keys.values()), Block(keys, dict(shared)))
        block.figures[str(heading.column)] = (index, heading.scale)
    return list(blocks.values())
