"""Which input tables a sheet feeds, by its columns, and what to say about the columns left over."""

from collections.abc import Sequence

from lifetab.catalogue import KEYS, InputTable, input_tables
from lifetab.errors import nearest
from lifetab.reading.findings import Finding, NothingToUse, NotInput, Unreadable, note, quoted
from lifetab.reading.sheets.figure_names import Context
from lifetab.reading.words.ages import TOTAL
from lifetab.reading.words.column_names import Heading, phrase_of, public_names
from lifetab.reading.words.labels import plain
from lifetab.reading.words.vocabulary import DEATH_RATE, SERIES, UNUSED, WORKED_INTO

# When one set of figures could feed two tables, the first here takes it, unless the file is named otherwise.
RIVALS = (
    *(("deaths", "population"), ("deaths", "death_rates"), ("life_tables", "death_rates")),
    ("causes", "deaths"),
)
# Without a use, these still change what the figures beside them mean.
NEVER_IDLE = ("ax", "cause", "condition", "unit")
SURELY_MISSPELT = 0.7
IDLE_NAMED = 12


def needs(table: InputTable) -> list[list[str]]:
    """One column of each list is needed. Every table's age column is called `age` while it is read."""
    required = [["age"] if choices == [table.age_column] else choices for choices in table.required]
    return required or [[name for name in table.columns if name != "area_code"]]


def _columns(headings: Sequence[Heading]) -> set[str]:
    stand_ins = WORKED_INTO | {DEATH_RATE: "mx"}
    columns = {stand_ins.get(str(heading.column), str(heading.column)) for heading in headings}
    return columns | {key for heading in headings for key in heading.keys if key in SERIES}


def recognise_tables(
    headings: Sequence[Heading], by_age: bool, hints: Sequence[str], given: str | None
) -> list[str]:
    present = _columns(headings) | ({"age"} if by_age else set())
    tables = [
        name
        for name, table in input_tables().items()
        if all(present & set(choices) for choices in needs(table))
    ]
    if "unit" in present and (len(tables) > 1 or by_age) and given != "boundaries":
        # Beside figures, a unit is theirs.
        tables = [name for name in tables if name != "boundaries"]
    if not tables or (given and given not in tables):
        raise _why_no_table(headings, present, [given] if given else hints)
    if given:
        return [given]
    named = {phrase_of(hint).replace(" ", "_") for hint in hints}
    for first, second in RIVALS:
        if first in tables and second in tables:
            # A lone ex beside death rates is a remark on them. Without ex, only the rates close the table.
            is_weak = first == "life_tables" and not (present & {"qx", "lx"} and "ex" in present)
            gives_way = second == "death_rates" and (second in named or is_weak)
            tables.remove(first if gives_way else second)
    # Beside a condition the population is repeated for each.
    is_repeated = any(heading.column == "condition" for heading in headings) and "prevalence" in tables
    if "population" in tables and (is_repeated or ("death_rates" in tables and "deaths" in present)):
        tables.remove("population")
    return tables


def _why_no_table(headings: Sequence[Heading], present: set[str], hints: Sequence[str]) -> Unreadable:
    unknown = [heading.text for heading in headings if heading.column is None and heading.text]
    named = {phrase_of(hint).replace(" ", "_") for hint in hints}
    candidates = []
    for name, table in input_tables().items():
        lacking = [choices for choices in needs(table) if not present & set(choices)]
        found = [choices for choices in needs(table) if present & set(choices) and choices != ["age"]]
        wanted = [column for choices in lacking for column in choices]
        guesses = [(text, guess) for text in unknown if (guess := _nearest_column(text, wanted, 0.65))]
        if name in named or found or guesses:
            rank = (name in named, len(found) + len(guesses) - len(lacking))
            candidates.append((rank, name, lacking, guesses))
    listed = ", ".join(quoted(heading.text, 30) for heading in headings[:12] if heading.text)
    if candidates:
        _, name, lacking, guesses = max(candidates, key=lambda candidate: candidate[0])
        columns = " and ".join(" or ".join(choices) for choices in lacking)
        advice = "".join(f" Is {quoted(text)} meant to be {guess}?" for text, guess in guesses[:2])
        return Unreadable(
            "missing_column", f"To be read as {name} it needs a column {columns}. It has {listed}.{advice}"
        )
    if not unknown and "age" not in present and UNUSED in present:
        return NothingToUse(f"No method uses its figures. It has the columns {listed}.")
    message = (
        f"Its columns ({listed}) are those of no input table. Figures go under a heading such as population, "
        "deaths, mx, death_rate_per_1000 or infant_mortality_per_1000; `lifetab init` writes examples."
    )
    return Unreadable("missing_column", message) if "age" in present else NotInput(message)


def unused_columns(context: Context, headings: Sequence[Heading], tables: list[str]) -> list[Finding]:
    """Refuse a column that is surely misspelt, since the default in its place would pass unnoticed."""
    usable = {*KEYS, *(column for name in tables for column in input_tables()[name].columns)}
    usable |= {"age"} if "mother_age" in usable else set()
    absent = [name for name in public_names() if name in usable - _columns(headings)]
    findings, file = [], context.file
    for index, heading in enumerate(headings):
        if heading.column is None and heading.text:
            guess = _nearest_column(heading.text, absent, SURELY_MISSPELT)
            if guess and _is_slip(phrase_of(heading.text), phrase_of(guess)):
                raise Unreadable(
                    "misspelt_column",
                    f"There is no column {quoted(heading.text)}. Did you mean {guess}? Rename or remove it.",
                )
            guess = _nearest_column(heading.text, absent, 0.65)
            advice = f" If it is {guess}, rename it." if guess else _narrowing(context.cells(index))
            message = f"The column {quoted(heading.text)} is not an input column and was not used.{advice}"
            findings.append(Finding("warning", "column_not_used", message, file))
    idle = [heading for heading in headings if heading.column and not _columns([heading]) <= usable]
    for heading in idle:
        if heading.column in NEVER_IDLE or heading.column == "area_code" and "value" in usable:
            message = f"The column {quoted(heading.text)} is none of {' or '.join(tables)} and was not used."
            findings.append(Finding("warning", "column_not_used", message, file))
    if names := [heading.text for heading in idle if heading.text not in ("", UNUSED)]:
        more = f" and {len(names) - IDLE_NAMED:,} more" if len(names) > IDLE_NAMED else ""
        findings.append(note(f"Columns not used: {', '.join(names[:IDLE_NAMED])}{more}.", file))
    return findings


def _narrowing(cells: list[str]) -> str:
    """A column of religion or marital status that holds one value makes the figures those of a part."""
    if len(set(cells)) != 1 or not cells[0][0].isalpha() or TOTAL.fullmatch(plain(cells[0])):
        return ""
    return f" It says {quoted(cells[0])}: if that is a part of the population, the results are that part's."


def _is_slip(written: str, meant: str) -> bool:
    """Whether the two differ by no more than a couple of keystrokes."""
    differing = sum(abs(written.count(letter) - meant.count(letter)) for letter in {*written, *meant})
    return differing <= 2 and len(written) > 3


def _nearest_column(text: str, names: Sequence[str], cutoff: float) -> str | None:
    return nearest(phrase_of(text).replace(" ", "_"), names, cutoff)
