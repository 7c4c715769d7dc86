"""From a sheet's headings to its layout: which column holds each key, and which the figures."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from lifetab.catalogue import KEYS, input_tables
from lifetab.reading.findings import Finding, Unreadable, note, quoted
from lifetab.reading.sheets.recognition import recognise_tables, unused_columns
from lifetab.reading.words import vocabulary
from lifetab.reading.words.column_names import Heading, phrase_of
from lifetab.reading.words.vocabulary import COUNTRY, DEATH_RATE, FIGURE, STATE, UNUSED

LABELS = (*KEYS, "age")
WHOLE = {"sex": "both", "residence": "total", "age": "total"}
# With sexes or years across the columns, these describe the whole row.
SHARED = ("age_width", "years", "source", "census_date", "new_sample", "kind")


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

    @property
    def is_general(self) -> bool:
        """Whether a row may leave out area and period, to serve every population."""
        return all("value" in input_tables()[name].columns for name in self.tables)

    def has(self, label: str) -> bool:
        return label in self.labels or label in self.blocks[0].keys


def lay_out(file: str, headings: Sequence[Heading], hints: Sequence[str]) -> Layout:
    """`hints` are titles and names, which say what the figures are when the headings do not."""
    headings = _settle_labels(list(headings))
    labels = {
        str(heading.column): index for index, heading in enumerate(headings) if heading.column in LABELS
    }
    by_age = "age" in labels or sum("age" in heading.keys for heading in headings) > 1
    findings: list[Finding] = []
    headings = _drop_stray_keys(headings, labels, by_age)
    headings = _settle_figures(file, headings, hints, by_age, findings)
    tables = recognise_tables(headings, by_age, hints)
    headings = _one_heading_each(headings)
    labels = {
        str(heading.column): index for index, heading in enumerate(headings) if heading.column in LABELS
    }
    findings += unused_columns(file, headings, tables)
    return Layout(headings, labels, _blocks(headings), tables, findings)


def _settle_labels(headings: list[Heading]) -> list[Heading]:
    present = {heading.column for heading in headings}
    if not present & {"mx", "qx", "lx", "ex", DEATH_RATE}:
        # Outside a life table, X is the column of row numbers that R writes.
        headings = [Heading("X", UNUSED) if heading.text == "X" else heading for heading in headings]
    meanings = {"mother_age": "age", STATE: "parent_area" if "area" in present else "area"}
    meanings[COUNTRY] = UNUSED if present & {"area", STATE} else "area"
    if not present & {"period", "deaths"}:
        meanings["years"] = "period"
    has_men = any("men" in phrase_of(heading.text).split() for heading in headings)
    return [
        replace(heading, column=FIGURE, keys=heading.keys | {"sex": "female"})
        if has_men and heading.column == "women"
        else replace(heading, column=meanings.get(heading.column or "", heading.column))
        for heading in headings
    ]


def _drop_stray_keys(headings: list[Heading], labels: dict[str, int], by_age: bool) -> list[Heading]:
    """A heading cannot give a key that has a column of its own, nor be the only age across the columns."""
    taken = set(labels) if by_age else {*labels, "age"}
    return [Heading(heading.text) if taken & set(heading.keys) else heading for heading in headings]


def _settle_figures(
    file: str, headings: list[Heading], hints: Sequence[str], by_age: bool, findings: list[Finding]
) -> list[Heading]:
    """Name the figures under headings such as `Male`, `2011` or `Value`."""
    present = {heading.column for heading in headings}
    is_general = present & {"setting", "parameter", "method"} or {"settings", "parameters"} & set(hints)
    vague = {FIGURE} if is_general else {FIGURE, "value"}
    is_spread = any(heading.keys for heading in headings)
    subject = None
    settled = []
    for heading in headings:
        if heading.column == "ex" and not by_age:
            heading = replace(heading, column="e0")
        if heading.column == DEATH_RATE and not by_age:
            heading = replace(heading, column=UNUSED)
        if heading.column == DEATH_RATE or (heading.column in vocabulary.COUNTS and heading.scale == 1):
            heading = _in_unit_of_title(heading, hints)
        if heading.column not in vague:
            if heading.column not in (None, *LABELS, *SHARED) and (heading.column != UNUSED or subject):
                subject = heading
        elif subject and not is_spread:
            heading = Heading(heading.text)
        else:
            if subject is None:
                subject = _subject_of(hints, by_age, heading)
                findings.append(note(f"The figures are taken as {subject.column}, by {subject.text}.", file))
            heading = replace(heading, column=subject.column, scale=subject.scale)
        settled.append(heading)
    return settled


def _in_unit_of_title(heading: Heading, hints: Sequence[str]) -> Heading:
    """Apply a title's `in thousands` to a population, or its `per 1,000` to death rates."""
    for hint in hints:
        unit = vocabulary.unit_in(phrase_of(hint))[1]
        fits = heading.column == "population" if unit and unit > 1 else heading.column == DEATH_RATE
        if unit and fits and (scaled := vocabulary.in_unit(str(heading.column), unit)):
            return replace(heading, column=scaled[0], scale=scaled[1])
    return heading


def _subject_of(hints: Sequence[str], by_age: bool, heading: Heading) -> Heading:
    subjects = vocabulary.SUBJECTS_BY_AGE if by_age else vocabulary.SUBJECTS_WITHOUT_AGE
    # A file named after its table outranks a title, which may only name the source: Census of India.
    for hint in sorted(hints, key=lambda hint: phrase_of(hint).replace(" ", "_") not in input_tables()):
        phrase = phrase_of(hint)
        matches = [column for pattern, column in subjects.items() if re.search(pattern, phrase)]
        if not matches:
            continue
        if matches[0] is None or (not by_age and len(matches) > 1):
            break
        if scaled := vocabulary.in_unit(matches[0], vocabulary.unit_in(phrase)[1]):
            return _in_unit_of_title(
                Heading(quoted(hint), scaled[0], scale=scaled[1]), hints if scaled[1] == 1 else ()
            )
    examples = "death_rates, deaths or population" if by_age else "infant_mortality or e0"
    raise Unreadable(
        "figures_not_named",
        f"Nothing says what the figures under {quoted(heading.text)} are. Name the file or sheet "
        f"{examples}, or put that in the headings. A table by age also needs a column age.",
    )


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
            winners = [index for index in positions if phrase_of(headings[index].text) == phrase_of(column)]
        if len(winners) != 1 or column == "area":
            raise Unreadable(
                "repeated_column",
                f"The columns {quoted(texts[0])} and {quoted(texts[1])} would both be read as {column}. "
                "Remove or rename one.",
            )
        for index in set(positions) - set(winners):
            headings[index] = Heading(headings[index].text, UNUSED if column == "lx" else None)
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
