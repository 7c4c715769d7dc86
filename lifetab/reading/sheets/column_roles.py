"""From a sheet's headings to its layout, with a record of what was assumed on the way."""

import re
from collections.abc import Sequence
from dataclasses import replace

from lifetab.reading.findings import Unreadable, quoted
from lifetab.reading.sheets.figure_names import Context, name_figures
from lifetab.reading.sheets.health_columns import with_condition, with_kinds_across
from lifetab.reading.sheets.key_columns import drop_stray_keys, settle_labels
from lifetab.reading.sheets.layout import Layout, blocks_of, labels_of
from lifetab.reading.sheets.recognition import recognise_tables, unused_columns
from lifetab.reading.words import times
from lifetab.reading.words.column_names import Heading, parse_heading, phrase_of
from lifetab.reading.words.units import unit_of_counts, unit_of_rates
from lifetab.reading.words.vocabulary import UNUSED


def lay_out(headings: Sequence[Heading], context: Context) -> Layout:
    headings = settle_labels([overruled(heading, context) for heading in headings], context)
    labels = labels_of(headings)
    by_age = "age" in labels or sum("age" in heading.keys for heading in headings) > 1
    headings = drop_stray_keys(headings, labels, by_age)
    headings = with_kinds_across(headings, context) if "age" in labels else headings
    headings = _with_unit_column(headings, context) if by_age else headings
    headings = name_figures(headings, context, by_age)
    headings = with_condition(headings, context.hints)
    tables = recognise_tables(headings, by_age, context.hints, context.overrules.value("table"))
    headings = _one_heading_each(headings)
    context.findings += unused_columns(context, headings, tables)
    layout = Layout(headings, labels_of(headings), blocks_of(headings), tables, context.findings)
    _settle_date(layout, context)
    _settle_sum(layout, context)
    _record_meanings(layout, context)
    return layout


def overruled(heading: Heading, context: Context) -> Heading:
    rule = None if heading.is_given else context.overrules.get(phrase_of(heading.text), is_heading=True)
    return replace(parse_heading(rule.value), text=heading.text, is_given=True) if rule else heading


def _with_unit_column(headings: list[Heading], context: Context) -> list[Heading]:
    """A column `Unit` that says `thousands` says what a title would."""
    index = next((index for index, heading in enumerate(headings) if heading.column == "unit"), None)
    cells = (
        [] if index is None or context.overrules.get("unit") else list(dict.fromkeys(context.cells(index)))
    )
    if not any(unit_of_counts(cell) or unit_of_rates(cell) for cell in cells):
        return headings
    if len(cells) > 1:
        raise Unreadable(
            "mixed_units",
            f"Its rows are in different units: {', '.join(map(quoted, cells[:4]))}. Give each its own file.",
        )
    context.hints = [*context.hints, cells[0]]
    return [replace(heading, column=UNUSED) if heading.column == "unit" else heading for heading in headings]


def _settle_date(layout: Layout, context: Context) -> None:
    columns = {heading.column for heading in layout.headings}
    if "population" not in columns or "census_date" in columns:
        return
    texts = (layout.wording("population"), *context.hints, context.figures or "")
    stated = [(day, text) for text in texts if (day := times.day_of_population(phrase_of(text)))]
    if rule := context.overrules.get("date"):
        context.assume("date", rule.value, f"as {rule.option} says")
        layout.day = None if rule.value == times.MID_YEAR else rule.value
    elif stated:
        layout.day = stated[0][0]
        context.assume("date", stated[0][0], f"from {quoted(stated[0][1])}")
    if layout.day and "deaths" in layout.tables and "population" not in layout.tables:
        # The people at risk in a year lie between its row and another year's.
        layout.tables.append("population")


def _settle_sum(layout: Layout, context: Context) -> None:
    """Deaths that are said to be those of several years together, unless the people beside them are too."""
    texts = (layout.wording("deaths"), *map(phrase_of, context.hints))
    said = next(filter(times.says_summed, texts), None)
    if "deaths" not in layout.tables or said is None:
        return
    before_sum = times.SUMMED.split(said)[0]
    if not (layout.has_exposure or (layout.wording("population") and "population" in before_sum)):
        layout.deaths_are_summed, layout.years_summed = True, times.years_summed(said)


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
