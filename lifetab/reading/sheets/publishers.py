"""Puts a publisher's names, codes and markers into lifetab's words, by the files of publishers/."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from itertools import islice
from pathlib import Path

import yaml

from lifetab.catalogue import SAFE_LOADER
from lifetab.reading.findings import Finding, Unreadable, assumed, quoted
from lifetab.reading.sheets.editions import keys_of_row, one_edition
from lifetab.reading.sheets.grids import Grid, Row, Traits, held
from lifetab.reading.words.column_names import parse_heading, phrase_of
from lifetab.reading.words.vocabulary import FIGURE, UNUSED

ROWS_SEARCHED, FOOTER_ROWS = 25, 100
# Eurostat puts a row's keys in one cell, under `sex,age,geo\time`.
PACKED_KEYS = r"(?:\w+,)+\w+\\\w+"


@dataclass(frozen=True)
class Publisher:
    """Patterns match whole texts, in any letter case. Headings are in lower case without punctuation."""

    name: str
    known_by: list[str]  # headings that one row has, all of them
    title: str | None = None  # a row above them; its groups area, period and sex give those keys
    file_name: str | None = None  # the same, for a file that has lost its title
    has_letterhead: bool = False  # whether the rows above the header, but for the title, are to be ignored
    columns: dict[str, str] = field(default_factory=dict)  # the earlier pattern wins a column that two give
    codes: dict[str, dict[str, str]] = field(default_factory=dict)  # by input column
    flags: str | None = None  # marks after a figure
    figures: dict[str, str] = field(default_factory=dict)  # sought in the title, first row and name
    likely_figures: dict[str, str] = field(default_factory=dict)  # the same, but a file's name overrules
    kept: dict[str, str] = field(default_factory=dict)  # by heading: other rows are not read, with a warning
    passed_over: dict[str, str] = field(default_factory=dict)
    passed_over_because: str | None = None  # a warning, for each distinct cell
    # By the title, headings or file's name, or by the first cell `under` a heading.
    refused: list[dict[str, str]] = field(default_factory=list)
    period_ends_in: str | None = None  # the heading of a period's last year
    one_of: list[str] = field(default_factory=list)  # the headings that tell rival versions apart
    latest: str | None = None  # the heading by which a row given twice is chosen
    ends_at: str | None = None  # the first cell of the row that follows the data
    footer_keys: list[str] = field(default_factory=list)  # with groups as in `title`, for the rows after it
    # By those rows too. With `refused_without`, a file that lacks that column is refused.
    footer_warnings: list[dict[str, str]] = field(default_factory=list)
    doubted: dict[str, str] = field(default_factory=dict)  # by heading: the publisher's mark of poor figures
    credit: str | None = None  # the first row of a file in another layout, which still has the traits
    traits: dict = field(default_factory=dict)

    def heads(self, phrases: list[str]) -> bool:
        return all(any(map(re.compile(wanted).fullmatch, phrases)) for wanted in self.known_by)


@cache
def publishers() -> list[Publisher]:
    paths = sorted((Path(__file__).parents[1] / "publishers").glob("*.yml"))
    return [Publisher(**yaml.load(path.read_bytes(), SAFE_LOADER)) for path in paths]


def heads_a_known_layout(cells: list[str]) -> bool:
    phrases = [phrase_of(cell) for cell in cells]
    return any(publisher.heads(phrases) for publisher in publishers() if not publisher.title)


def translated(grid: Grid) -> Grid:
    """The grid as the general reader takes it: unchanged, unless it is in a publisher's layout."""
    grid = _unpacked(grid)
    titles: list[str] = []
    for place, (_, cells) in enumerate(grid.head[:ROWS_SEARCHED]):
        phrases = [phrase_of(cell) for cell in cells]
        for publisher in (each for each in publishers() if each.heads(phrases)):
            matches = [re.fullmatch(publisher.title or "", title, re.IGNORECASE) for title in titles]
            if publisher.file_name:
                matches.append(re.fullmatch(publisher.file_name, grid.names[-1], re.IGNORECASE))
            title = next(filter(None, matches), None)
            if title or not publisher.title:
                return (
                    grid
                    if grid.overrules.get("layout")
                    else _Translation(publisher, grid, place, title).grid()
                )
        titles.append(_line(cells))
    for publisher in publishers():
        if titles and publisher.credit and re.fullmatch(publisher.credit, titles[0]):
            return replace(grid, traits=Traits(**publisher.traits))
    return grid


def _line(cells: list[str]) -> str:
    return " ".join(" ".join(cells).split())


def _unpacked(grid: Grid) -> Grid:
    """With a column for each key, where all share one."""
    header = grid.head[0][1] if grid.head else []
    place = next((index for index, cell in enumerate(header) if re.fullmatch(PACKED_KEYS, cell)), None)
    if place is None:
        return grid
    return grid.with_rows(
        (number, [*cells[:place], *"".join(cells[place : place + 1]).split(","), *cells[place + 1 :]])
        for number, cells in grid.rows()
    )


def _with_whole_periods(rows: Iterator[Row], first_year: int, last_year: int) -> Iterator[Row]:
    for number, cells in rows:
        if len(cells) > max(first_year, last_year) and cells[last_year] not in ("", cells[first_year]):
            cells[first_year] += f"-{cells[last_year]}"
        yield number, cells


def _first_found(meanings: dict[str, str], texts: list[str]) -> str | None:
    return next(
        (meanings[pattern] for text in texts for pattern in meanings if re.search(pattern, text)), None
    )


class _Translation:
    def __init__(self, publisher: Publisher, given: Grid, place: int, title: re.Match[str] | None) -> None:
        self.publisher, self.given, self.title = publisher, given, title if publisher.title else None
        self.header_row, self.written = given.head[place]
        self.phrases = [phrase_of(cell) for cell in self.written]
        below = (cells for _, cells in given.head[place + 1 :] if any(cells))
        self.first = next((cells for cells in below if not cells[0].startswith("#")), [])
        self.findings = given.findings
        self.keys: dict[str, tuple[str, str]] = {}
        self.headings = self._headings()
        self.columns = [parse_heading(heading).column for heading in self.headings]
        self.doubted: set[tuple] = set()
        self.versions: set[str] = set()  # all that stands under the headings of `one_of`

    def grid(self) -> Grid:
        publisher, file = self.publisher, self.given.file
        title = self.title[0] if self.title else ""
        for refusal in publisher.refused:
            texts = [title, *self.written, *self.given.names]
            if (under := self._position(refusal.get("under"))) is not None:
                texts = self.first[under : under + 1]
            if any(re.search(refusal["when"], text, re.IGNORECASE) for text in texts):
                raise Unreadable(refusal["code"], refusal["message"], 1)
        self.findings.append(assumed("layout", publisher.name, "from its title and headings", file))
        if self.title:
            self._state_keys(self.title, "its name" if title in self.given.names else "its title")
        signs = [phrase_of(text) for text in (title, " ".join(self.first), *self.given.names)]
        rows = list(held(self._rows())) if publisher.footer_keys else self._rows()
        grid = self.given.with_rows(rows)
        return replace(
            grid,
            header_row=self.header_row,
            keys=self.keys,
            figures=_first_found(publisher.figures, signs),
            likely_figures=_first_found(publisher.likely_figures, [phrase_of(" ".join(self.versions))]),
            traits=Traits(**publisher.traits),
        )

    def _state_keys(self, match: re.Match[str], source: str) -> None:
        stated = match.groupdict().items()
        self.keys |= {key: (self._decoded(key, value), source) for key, value in stated if value}

    def _headings(self) -> list[str]:
        headings: dict[int, str] = {}
        for index, phrase in enumerate(self.phrases):
            if self.given.overrules.get(phrase, is_heading=True):
                headings[index] = self.written[index]
        first = {name.replace(" ", ""): cell for name, cell in zip(self.phrases, self.first, strict=False)}
        for pattern, meaning in self.publisher.columns.items():
            for index, phrase in enumerate(self.phrases):
                if index not in headings and phrase and (match := re.fullmatch(pattern, phrase)):
                    # {dim1type} stands for what the first row has under that heading.
                    heading = re.sub(
                        r"\{(.*)\}",
                        lambda name: first.get(name[1].replace(" ", "")) or UNUSED,
                        match.expand(meaning),
                    )
                    headings[index] = UNUSED if heading in headings.values() else heading
        for index, phrase in enumerate(self.phrases):
            if self.publisher.columns and index not in headings and phrase and phrase in self.phrases[:index]:
                headings[index] = UNUSED
        for index, heading in headings.items():
            if heading != UNUSED and phrase_of(heading) != self.phrases[index]:
                reason = f"in the layout of {self.publisher.name}"
                self.findings.append(assumed(self.written[index], heading, reason, self.given.file))
        return [headings.get(index, written) for index, written in enumerate(self.written)]

    def _rows(self) -> Iterator[Row]:
        rows = self.given.rows()
        for number, cells in rows:
            if number == self.header_row:
                break
            if not self.publisher.has_letterhead or (self.title and self.title[0] == _line(cells)):
                yield number, cells
        yield self.header_row, self.headings
        body = self._in_use(rows)
        if (last_year := self._position(self.publisher.period_ends_in)) is not None:
            body = _with_whole_periods(body, self.headings.index("period"), last_year)
        version = [self.phrases.index(name) for name in self.publisher.one_of if name in self.phrases]
        year = self._position(self.publisher.latest)
        if version or year is not None:
            rivals = list(held(body))
            self.versions = {cell for _, cells in rivals for index in version for cell in cells[index:][:1]}
            body = one_edition(rivals, self.columns, version, year, self.given.file, self.findings)
        columns = self.columns
        coded = [(index, column) for index, column in enumerate(columns) if column in self.publisher.codes]
        flagged = [
            index for index, name in enumerate(columns) if self.publisher.flags and name in (FIGURE, "value")
        ]
        flags, decode = re.compile(self.publisher.flags or ""), lru_cache(maxsize=10_000)(self._decoded)
        # Words such as `Total` in a column of no use would make a row look like a sum or a remark.
        idle = [index for index, heading in enumerate(self.headings) if heading == UNUSED]
        for number, cells in body:
            if len(cells) >= len(columns):
                self._report_doubt(number, cells)
                for index in idle:
                    cells[index] = ""
                for index, column in coded:
                    cells[index] = decode(column, cells[index])
                for index in flagged:
                    cells[index] = flags.sub("", cells[index])
            yield number, cells

    def _report_doubt(self, number: int, cells: list[str]) -> None:
        for heading, pattern in self.publisher.doubted.items():
            index = self._position(heading)
            if index is not None and re.search(pattern, cells[index], re.IGNORECASE):
                keys = keys_of_row(self.columns, cells)
                if keys and (population := tuple(keys.values())) not in self.doubted:
                    self.doubted.add(population)
                    message = f"Its publisher says {quoted(cells[index])} of these figures."
                    self.findings.append(
                        Finding("warning", "doubted_by_publisher", message, self.given.file, number, keys)
                    )

    def _position(self, heading: str | None) -> int | None:
        return self.phrases.index(heading) if heading in self.phrases else None

    def _decoded(self, column: str, cell: str) -> str:
        for code, meaning in self.publisher.codes.get(column, {}).items():
            if match := re.fullmatch(code, cell, re.IGNORECASE):
                return match.expand(meaning)
        return cell

    def _read_footer(self, rows: Iterator[Row]) -> None:
        for number, cells in islice(rows, FOOTER_ROWS):
            for pattern in self.publisher.footer_keys:
                if match := re.fullmatch(pattern, _line(cells), re.IGNORECASE):
                    self._state_keys(match, quoted(match[0]))
            for warning in self.publisher.footer_warnings:
                if not re.search(warning["when"], _line(cells[:1])):
                    continue
                message = f"{warning['message']} It says {quoted(cells[0])}."
                if "refused_without" in warning and warning["refused_without"] not in self.columns:
                    raise Unreadable("part_of_the_whole", message, number)
                self.findings.append(
                    Finding("warning", "part_of_the_whole", message, self.given.file, number)
                )

    def _in_use(self, rows: Iterator[Row]) -> Iterator[Row]:
        publisher = self.publisher
        tests = [
            (self.phrases.index(heading), re.compile(pattern, re.IGNORECASE), is_kept)
            for is_kept, patterns in ((True, publisher.kept), (False, publisher.passed_over))
            for heading, pattern in patterns.items()
            if heading in self.phrases
        ]
        reported = set()
        for number, cells in rows:
            if cells[:1] == [publisher.ends_at]:
                self._read_footer(rows)
                return
            for index, pattern, is_kept in tests:
                cell = cells[index] if index < len(cells) else ""
                if cell and (pattern.fullmatch(cell) is None) == is_kept:
                    cause = f"Rows with {quoted(cell)} under {self.written[index]} were not read."
                    cause += f" {publisher.passed_over_because}" if publisher.passed_over_because else ""
                    if cell not in reported and (is_kept or publisher.passed_over_because):
                        reported.add(cell)
                        self.findings.append(
                            Finding("warning", "row_not_used", cause, self.given.file, number)
                        )
                    break
            else:
                yield number, cells
