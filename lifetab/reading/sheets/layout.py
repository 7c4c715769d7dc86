"""A sheet's layout: which column holds each key, and which the figures of each population in a row."""

from dataclasses import dataclass, field

from lifetab.catalogue import input_tables
from lifetab.reading.findings import Finding, Unreadable, quoted
from lifetab.reading.sheets.title_keys import CONTEXT_KEYS
from lifetab.reading.words.column_names import Heading, phrase_of
from lifetab.reading.words.vocabulary import LABELS, SHARED, UNUSED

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
    day: str | None = None  # of its population, if that is the year's first or last
    deaths_are_summed: bool = False  # over several years, as its title or heading says
    years_summed: int | None = None  # how many, if it says that too

    @property
    def has_exposure(self) -> bool:
        return any(words in self.wording("population") for words in ("exposure", "person years"))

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


def labels_of(headings: list[Heading]) -> dict[str, int]:
    return {str(heading.column): index for index, heading in enumerate(headings) if heading.column in LABELS}


def blocks_of(headings: list[Heading]) -> list[Block]:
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
