"""What the figures are, and their unit, where the headings leave that to a title or a name."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from lifetab.catalogue import input_tables
from lifetab.reading.findings import Finding, Unreadable, assumed, quoted
from lifetab.reading.sheets.overrules import Overrules
from lifetab.reading.words import vocabulary
from lifetab.reading.words.column_names import Heading, parse_heading, phrase_of
from lifetab.reading.words.numbers import readings
from lifetab.reading.words.units import parse_unit, seems_to_name_a_unit, unit_of_counts, unit_of_rates
from lifetab.reading.words.vocabulary import COUNTS, DEATH_RATE, FIGURE, LABELS, SHARED, UNUSED

# No population loses this share of its people in a year, so more deaths than that are in a smaller unit.
MOST_DEATHS_PER_PERSON = 0.5
LATER_EXPECTANCY = re.compile(r"(expectancy|of life) at (ages? )?[1-9]\d?\b|\be[1-9]\d?\b")


@dataclass
class Context:
    """What is known about a sheet besides its headings."""

    file: str
    hints: Sequence[str] = ()  # titles, then the names of the sheet and the file
    samples: Sequence[Sequence[str]] = ()  # the first rows under the header
    overrules: Overrules = field(default_factory=Overrules)
    findings: list[Finding] = field(default_factory=list)
    figures: str | None = None  # what its publisher's layout says that they are

    def cells(self, index: int) -> list[str]:
        return [cells[index] for cells in self.samples if len(cells) > index and cells[index]]

    def assume(self, name: str, value: str, reason: str) -> None:
        self.findings.append(assumed(name, value, reason, self.file))


def name_figures(headings: list[Heading], context: Context, by_age: bool) -> list[Heading]:
    """Name the figures under headings such as `Male`, `2011` or `Value`, and give each its unit."""
    present = {heading.column for heading in headings}
    is_general = present & {"setting", "parameter", "method"} or {"settings", "parameters"} & set(
        context.hints
    )
    vague = {FIGURE} if is_general else {FIGURE, "value"}
    is_spread = any(heading.keys for heading in headings)
    subject = None
    settled: list[Heading] = []
    named_counts = []
    for heading in headings:
        heading = _by_kind_of_table(heading, context, by_age, "birth_rate_per_1000" in present)
        if heading.column not in vague:
            if heading.column not in (None, *LABELS, *SHARED) and (heading.column != UNUSED or subject):
                subject = heading
        elif subject and not is_spread:
            heading = Heading(heading.text)
        else:
            subject = subject or subject_of(context, by_age, heading)
            heading = replace(subject, text=heading.text, keys=heading.keys, subject=subject.text)
            if subject.column in COUNTS:
                named_counts.append(len(settled))
        settled.append(heading)
    if named_counts and (size := _shared_multiple(headings, context)):
        for index in named_counts:
            settled[index] = replace(settled[index], scale=size)
    return settled if is_general else _with_units(settled, context)


def _shared_multiple(headings: list[Heading], context: Context) -> float | None:
    """A unit such as `Males ('000)` is often written once, for all the columns of the same figures."""
    units = {each.scale: each.text for each in headings if each.column == FIGURE and each.scale > 1}
    if not units or context.overrules.get("unit"):
        return None
    if len(units) > 1:
        raise Unreadable(
            "mixed_units", f"Its columns differ in unit: {', '.join(map(quoted, units.values()))}."
        )
    ((size, text),) = units.items()
    context.assume("unit", vocabulary.unit_name(size), f"from {quoted(text)}")
    return size


def _by_kind_of_table(heading: Heading, context: Context, by_age: bool, has_birth_rate: bool) -> Heading:
    if heading.is_given:
        return heading
    titles = " ".join(map(phrase_of, context.hints))
    if not by_age:
        meanings = {
            "ex": None if LATER_EXPECTANCY.search(titles) else "e0",
            DEATH_RATE: "crude_death_rate_per_1000" if has_birth_rate else UNUSED,
        }
        return replace(heading, column=meanings.get(heading.column or "", heading.column))
    if heading.column == "crude_death_rate_per_1000" and heading.text != heading.column:
        # Beside ages, publishers mean each age's own rate by it.
        return replace(heading, column=UNUSED)
    if heading.column == DEATH_RATE and re.search(vocabulary.PROBABILITY, titles) and "rate" not in titles:
        return replace(heading, column="qx")
    return heading


def subject_of(context: Context, by_age: bool, heading: Heading) -> Heading:
    if rule := context.overrules.get("figures"):
        context.assume("figures", rule.value, f"as {rule.option} says")
        given = parse_heading(rule.value)
        return replace(given, is_given=given.scale != 1)
    subjects = vocabulary.SUBJECTS_BY_AGE if by_age else vocabulary.SUBJECTS_WITHOUT_AGE
    hints = sorted(context.hints, key=_rank)
    for hint in [*filter(None, [context.overrules.value("table"), context.figures]), *hints]:
        matches = [column for pattern, column in subjects.items() if re.search(pattern, phrase_of(hint))]
        if not matches:
            continue
        if matches[0] is None or (not by_age and len(matches) > 1):
            break
        unit = None if matches[0] in COUNTS and unit_of_counts(hint) else unit_of_rates(hint)
        if scaled := vocabulary.in_unit(matches[0], None if context.overrules.get("unit") else unit):
            context.assume("figures", scaled[0], f"from {quoted(hint)}")
            if unit and not context.overrules.get("unit"):
                context.assume("unit", vocabulary.unit_name(unit), f"from {quoted(hint)}")
            return Heading(hint, scaled[0], scale=scaled[1])
        if unit == 1e-2 and matches[0] == "deaths":
            raise Unreadable(
                "shares_not_counts",
                f"By {quoted(hint)}, its figures are shares of all deaths, which give no death rates. "
                "If they are counts, give --assume unit=1.",
            )
    examples = "death_rates, deaths or population" if by_age else "infant_mortality or e0"
    raise Unreadable(
        "figures_not_named",
        f"Nothing says what the figures under {quoted(heading.text)} are. Name the file or sheet "
        f"{examples}, put that in the headings, or give --assume figures=... "
        "A table by age also needs a column age.",
    )


def _rank(hint: str) -> int:
    """A file named after its table outranks a title, which may only name the source: Census of India."""
    if re.search(
        r"percent(age)? (distribution|share)|deaths per (1|thousand)|^(\w+ )?indicator ", phrase_of(hint)
    ):
        return 0
    return 1 if phrase_of(hint).replace(" ", "_") in input_tables() else 2


def _with_units(headings: list[Heading], context: Context) -> list[Heading]:
    """Apply a title's `in thousands` to counts, and its `per 1,000` to death rates."""
    lacking = {
        str(heading.column)
        for heading in headings
        if heading.scale == 1
        and not heading.is_given
        and heading.column in (*COUNTS, DEATH_RATE, "prevalence")
    }
    units: dict[str, float] = {}
    if lacking and (rule := context.overrules.get("unit")):
        size = parse_unit(rule.value)
        # A percentage is the only unit below 1 that counts alone can be in.
        fitting = lacking if size == 1 else lacking & COUNTS if size > 1 else (lacking - COUNTS or lacking)
        units = dict.fromkeys(fitting, size)
        context.assume("unit", rule.value, f"as {rule.option} says")
    else:
        for hint in context.hints:
            for column, size in _units_in(hint, lacking - set(units), headings, context).items():
                units[column] = size
                context.assume("unit", vocabulary.unit_name(size), f"for {column}, from {quoted(hint)}")
        if lacking & COUNTS and not units and all(heading.scale == 1 for heading in headings):
            _doubt_unit(context)
    return [
        _in_unit(heading, units[heading.column])
        if heading.column in units and heading.scale == 1 and not heading.is_given
        else heading
        for heading in headings
    ]


def _doubt_unit(context: Context) -> None:
    for hint in context.hints:
        if seems_to_name_a_unit(hint) and not unit_of_counts(hint):
            message = (
                f"Its counts were read as they stand, though {quoted(hint)} may give them a unit. "
                "Say which, as in --assume unit=thousands or unit=1."
            )
            context.findings.append(Finding("warning", "unit_assumed", message, context.file))
            context.assume("unit", "1", f"in spite of {quoted(hint)}")
            return


def _units_in(hint: str, columns: set[str], headings: list[Heading], context: Context) -> dict[str, float]:
    units = {}
    if size := unit_of_rates(hint):
        units = {column: size for column in sorted(columns - COUNTS) if vocabulary.in_unit(column, size)}
    if found := unit_of_counts(hint):
        size, named = found
        scaled = named & columns
        if {"deaths", "population"} <= scaled:
            # `Deaths and population in thousands` may mean the population alone.
            deaths, people = (_sum(name, headings, context) for name in ("deaths", "population"))
            if deaths > MOST_DEATHS_PER_PERSON * people and not re.search(r"\b(both|all)\b", phrase_of(hint)):
                scaled.remove("deaths")
        units |= dict.fromkeys(sorted(scaled), size)
    return units


def _sum(column: str, headings: list[Heading], context: Context) -> float:
    index = [heading.column for heading in headings].index(column)
    return sum(next(iter(readings(cell).values()), 0) for cell in context.cells(index))


def _in_unit(heading: Heading, size: float) -> Heading:
    if size == 1:
        return replace(heading, column="mx") if heading.column == DEATH_RATE else heading
    column, scale = vocabulary.in_unit(str(heading.column), size) or (heading.column, 1.0)
    return replace(heading, column=column, scale=scale)
