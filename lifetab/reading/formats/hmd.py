"""Text files of the Human Mortality Database, whose first line names the country and the figures."""

import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from lifetab.reading.findings import Finding, Unreadable
from lifetab.reading.sheets.column_roles import lay_out
from lifetab.reading.sheets.grids import Grid, Row, Sheet
from lifetab.reading.sheets.spool import spool
from lifetab.reading.words.column_names import Heading

SUBJECTS = {
    "death rates": ["mx"],
    "deaths": ["deaths"],
    "exposure to risk": ["population"],
    "population size": ["population"],
    "life tables": ["qx", "lx", "ex"],
}
TITLE = re.compile(rf"(?P<area>.+?),\s+(?P<subject>{'|'.join(SUBJECTS)})\s*\((?P<rest>.*)", re.IGNORECASE)
SEXES = {"Female": "female", "Male": "male", "Total": "both"}
MISSING = "."


def _words(cells: list[str]) -> list[str]:
    return " ".join(cells).split()


def is_hmd(grid: Grid) -> bool:
    rows = [words for _, cells in grid.head[:5] if (words := _words(cells))]
    has_title = len(rows) > 1 and TITLE.match(" ".join(rows[0])) is not None
    return has_title and grid.delimiter in ("aligned", "spaced") and rows[1][:2] == ["Year", "Age"]


def read_hmd(grid: Grid, path: Path) -> Sheet:
    rows = ((number, words) for number, cells in grid.rows() if (words := _words(cells)))
    title = TITLE.match(" ".join(next(rows)[1]))
    assert title is not None
    header_row, header = next(rows)
    subject, details = title["subject"].lower(), title["rest"].partition("Last modified")[0].lower()
    if "cohort" in details or "lexis" in details:
        raise Unreadable("not_period_data", "It holds figures by cohort. Download the file by period.", 1)
    columns = SUBJECTS[subject]
    if subject == "life tables":
        sex = "female" if "female" in details else "male" if "male" in details else "both"
        wanted = {sex: columns}
    else:
        wanted = {sex: [name] for name, sex in SEXES.items()}
    if lacking := [name for names in wanted.values() for name in names if name not in header]:
        raise Unreadable("missing_column", f"It lacks the column {lacking[0]}.", header_row)

    body = list(rows)
    for number, words in body:
        if len(words) != len(header):
            message = (
                f"The row has {len(words)} cells but the header has {len(header)}. Is the file cut short?"
            )
            raise Unreadable("ragged_row", message, number)
    findings = list(grid.findings)
    positions = {sex: [header.index(name) for name in names] for sex, names in wanted.items()}
    headings = [Heading(name, name) for name in ("period", "sex", "age", *columns)]
    spooled = spool(_tidy_rows(body, positions, title["area"], grid.file, findings), len(headings), path)
    if not spooled:
        raise Unreadable("no_rows", "It has a header but no rows of figures.", header_row)
    constants = {"area": title["area"]} | ({"source": "estimate"} if columns == ["population"] else {})
    return Sheet(grid.file, lay_out(grid.file, headings, []), spooled, constants=constants, findings=findings)


def _tidy_rows(
    body: list[Row], positions: dict[str, list[int]], area: str, file: str, findings: list[Finding]
) -> Iterator[Row]:
    for year, rows_of_year in groupby(body, key=lambda row: row[1][0]):
        rows = list(rows_of_year)
        if year.endswith("-"):
            message = f"The borders changed in {year[:-1]}. The population after the change was used."
            findings.append(Finding("warning", "row_not_used", message, file, rows[0][0]))
            continue
        period = year.rstrip("+")
        for sex, indexes in positions.items():
            gaps = [place for place, (_, words) in enumerate(rows) if words[indexes[0]] == MISSING]
            end = gaps[0] if gaps and _nobody_is_left(rows[gaps[0]]) else len(rows)
            for place, (number, words) in enumerate(rows[:end], start=1):
                age = words[1].split("-")[0] + "+" if place == end < len(rows) else words[1]
                yield number, [period, sex, age, *(words[index] for index in indexes)]
            if end < len(rows):
                number, words = rows[end]
                message = f"There is no figure at age {words[1]}, so the group before it is the open one."
                keys: dict[str, str | None] = {"area": area, "period": period, "sex": sex}
                findings.append(Finding("warning", "oldest_ages_missing", message, file, number, keys))


def _nobody_is_left(row: Row) -> bool:
    """At the oldest ages a dot means that nobody was alive. Lower down it is a gap, and an error."""
    age = re.match(r"\d+", row[1][1])
    return age is not None and int(age[0]) >= 85
