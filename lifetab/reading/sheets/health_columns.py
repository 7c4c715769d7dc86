"""Causes of death and conditions that stand in the headings, and not in a column of their own."""

import re
from collections.abc import Sequence
from dataclasses import replace

from lifetab.reading.sheets.figure_names import Context
from lifetab.reading.sheets.layout import WHOLE
from lifetab.reading.words import vocabulary
from lifetab.reading.words.column_names import Heading, phrase_of
from lifetab.reading.words.vocabulary import FIGURE, LABELS, SHARED, UNUSED


def with_kinds_across(headings: list[Heading], context: Context) -> list[Heading]:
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


def with_condition(headings: list[Heading], hints: Sequence[str]) -> list[Heading]:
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
