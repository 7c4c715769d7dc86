"""Finds the columns of a Census of India table. Users edit its header, so the cells count for more."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from lifetab.reading.findings import Unreadable
from lifetab.reading.sheets.grids import Grid, Row
from lifetab.reading.words.column_names import parse_heading, phrase_of
from lifetab.reading.words.labels import RESIDENCES, plain
from lifetab.reading.words.numbers import readings

TABLE_CODE = re.compile(r"C\d{4}[A-Z]{0,3}")
AREA_PREFIX = re.compile(r"(state|district|ut|union territory)\s*-\s*(?=\w)", re.IGNORECASE)
AREA_LABEL = re.compile(rf"{AREA_PREFIX.pattern}|india(\s*\(?\d+\)?)?$", re.IGNORECASE)
SEX_WORDS = {"persons?|p|both( sexes)?": "both", "males?|m|men": "male", "females?|f|women": "female"}
PART_WORDS = {"rural|rur|r": "rural", "urban|urb|u": "urban"}
RESIDENCE_WORDS = {"total|tot|t|all": "total", **PART_WORDS}
IDLE_WORDS = r"population|pop|of|number|unnamed|level|nan|\d+"
AS_PUBLISHED = [(residence, sex) for residence in RESIDENCE_WORDS.values() for sex in SEX_WORDS.values()]

CountColumn = tuple[int, str, str]  # a column's position, its residence unless the row gives it, and its sex


@dataclass(frozen=True)
class CensusColumns:
    first_row: int
    title: str
    table_code: str
    codes: list[int]  # the state's, the district's and any below
    area: int
    age: int
    residence: int | None
    period: int | None
    counts: list[CountColumn]
    unread: list[str]  # the headings of the other columns after the age


def is_census(grid: Grid) -> bool:
    try:
        return find_census_columns(grid.head) is not None
    except Unreadable:
        return True


def find_census_columns(head: list[Row]) -> CensusColumns | None:
    """None for a table that is not the Census's. Raises Unreadable for one that is, in another layout."""
    coded = next(
        (place for place, (_, cells) in enumerate(head) if any(map(TABLE_CODE.fullmatch, cells[:3]))), None
    )
    labelled = next(
        (place for place, (_, cells) in enumerate(head) if any(map(AREA_LABEL.match, cells[2:6]))), None
    )
    start = labelled if coded is None else coded
    if start is None:
        return None
    has_name = any("area name" in map(phrase_of, cells) for _, cells in head[:start])
    columns = _columns(head, start) if labelled is not None or has_name else None
    if columns and (
        coded is not None or (len(columns.codes) > 1 and len(columns.counts) == len(AS_PUBLISHED))
    ):
        return columns
    # Rows of a census that their owner has made into a tidy table are read as any other.
    is_tidy = any(parse_heading(cell).column == "sex" for _, cells in head[:start] for cell in cells)
    if coded is not None and has_name and not is_tidy:
        raise Unreadable(
            "census_table_not_read",
            "Its columns are not those of C-13, C-14, C-02 or C-12: codes, area name, age, then persons, "
            "males and females for total, rural and urban. Put the sex and residence in each heading.",
        )
    return None


def stripped_census_columns(grid: Grid) -> CensusColumns | None:
    """For a table whose figures nothing names: any one sign of the Census will do."""
    head = grid.head
    start = next((place for place, (_, cells) in enumerate(head) if _has_name_and_counts(cells)), None)
    if start is None or not (columns := _columns(head, start, needs_labels=False)):
        return None
    leading = [cell for _, cells in head for cell in cells[:6]]
    signs = (
        any(TABLE_CODE.fullmatch(cell) or AREA_PREFIX.match(cell) for cell in leading),
        re.search(r"(?<![a-z])c ?1[34]\b", phrase_of(" ".join(grid.names))),
        len(columns.codes) > 1 and "area name" in map(phrase_of, leading),
    )
    return columns if any(signs) else None


def _has_name_and_counts(cells: list[str]) -> bool:
    return sum(map(is_code, cells)) > 1 and any(cell[:1].isalpha() for cell in cells)


def _columns(head: list[Row], start: int, needs_labels: bool = True) -> CensusColumns | None:
    first = head[start][1]
    width = len(first)
    body = [cells + [""] * (width - len(cells)) for _, cells in head[start:] if sum(map(bool, cells)) > 3]
    above = [[_written(cell) for cell in cells] + [""] * width for _, cells in head[:start]]
    tiers = [cells for cells in above if sum(bool(re.search("[a-z]", cell)) for cell in cells) > 1]
    titles = [cell for cells in above for cell in cells if cells not in tiers or re.match(r"c \d+ \w", cell)]
    words = [
        " ".join(tier[index] for tier in tiers if tier[index] not in titles).strip() for index in range(width)
    ]

    def holds(index: int, fits: Callable[[str], object]) -> bool:
        return index < width and sum(bool(fits(cells[index])) for cells in body) > 0.8 * len(body)

    table = next((index for index, cell in enumerate(first[:3]) if TABLE_CODE.fullmatch(cell)), None)
    period = next((index for index, text in enumerate(words) if parse_heading(text).column == "period"), None)
    after = 0 if table is None else table + 1
    area = next(
        (index for index in range(after, width) if holds(index, lambda cell: cell[:1].isalpha())), None
    )
    if area is None or (needs_labels and table is None and not holds(area, AREA_LABEL.match)):
        return None
    codes = [
        index
        for index in range(after, area)
        if index != period
        and holds(index, is_code)
        and (table is not None or re.search("[a-z]{4}", words[index]))
        and words[index] != "index"
    ]
    rest = [index for index in range(area + 1, width) if index != period]
    residence = rest.pop(0) if rest and holds(rest[0], lambda cell: plain(cell) in RESIDENCES) else None
    if not rest or not re.search(r"\bages?\b|^agegroup|^$", words[rest[0]]):
        return None
    age = rest.pop(0)
    headed = [(index, words[index]) for index in rest]
    # Only the figures can say whether a bare `Rural` is of both sexes, or of the sex before it.
    counts = max(
        (_by_headings(each, residence is not None) for each in (headed, _with_sex_spanning(headed))),
        key=lambda reading: _sums_that_hold(body, reading),
    )
    standard = [
        (index, *keys)
        for index, keys in zip(rest, AS_PUBLISHED[: 9 if residence is None else 3], strict=False)
    ]
    says_no_more = all(not _other_words(words[index]) or residence for index, _, _ in standard)
    if (
        len(counts) < len(standard)
        and counts == standard[: len(counts)]
        and says_no_more
        and _add_up(body, standard)
    ):
        sexes = [_named(words[index], SEX_WORDS) for index, _, _ in standard]
        counts = (
            standard
            if all(sex in (None, own) for sex, (_, _, own) in zip(sexes, standard, strict=True))
            else []
        )
    if not counts:
        return None
    code = "" if table is None else first[table]
    read = [index for index, _, _ in counts]
    unread = [text or f"number {index + 1}" for index, text in headed if index not in read and first[index]]
    title = " ".join(filter(None, titles))
    return CensusColumns(head[start][0], title, code, codes, area, age, residence, period, counts, unread)


def is_code(cell: str) -> bool:
    return cell.removesuffix(".0").isdecimal()


def _written(cell: str) -> str:
    """Without what pandas and R put in place of an empty heading."""
    if re.fullmatch(r"unnamed: \d+.*|\.\.\.\d+|na|x\.?\d*", cell.lower()):
        return ""
    return re.sub("^(tot|rur|urb)([pmf])$", r"\1 \2", phrase_of(cell))


def _named(words: str, meanings: dict[str, str]) -> str | None:
    return next((meaning for word, meaning in meanings.items() if re.search(rf"\b({word})\b", words)), None)


def _other_words(words: str) -> str:
    return re.sub(rf"\b({'|'.join([*SEX_WORDS, *RESIDENCE_WORDS, IDLE_WORDS])})\b", "", words).strip()


def _by_headings(columns: list[tuple[int, str]], has_later_blocks: bool) -> list[CountColumn]:
    """The counts of the whole population come first. A residence spans the columns up to the next."""
    counts: list[CountColumn] = []
    residence, follows_other, has_spanned = "total", False, False
    for index, words in columns:
        sex, part = _named(words, SEX_WORDS), _named(words, PART_WORDS)
        has_total = _named(words, RESIDENCE_WORDS) is not None
        is_other = not (sex or has_total) or (_other_words(words) and not has_later_blocks)
        if counts and words and is_other:
            # Its owner has put in a column, such as a sex ratio.
            follows_other = True
            continue
        if _other_words(words) or not (sex or has_total) or (follows_other and not part):
            break
        follows_other = False
        residence = part or ("total" if has_total and (sex or not counts) else residence)
        taken = [count[1:] for count in counts]
        if not has_total and not has_spanned and (residence, sex) in taken:
            residence = "total"
        if (residence, sex or "both") in taken:
            break
        has_spanned |= not has_total
        counts.append((index, residence, sex or "both"))
    return counts


def _with_sex_spanning(columns: list[tuple[int, str]]) -> list[tuple[int, str]]:
    """The headings, if each sex stands over its total, rural and urban columns."""
    spanned, sex = [], ""
    for index, words in columns:
        sex = _named(words, SEX_WORDS) or sex
        is_bare = _named(words, RESIDENCE_WORDS) and not _named(words, SEX_WORDS)
        spanned.append((index, f"{sex} {words}" if is_bare else words))
    return spanned


def _sums_that_hold(body: list[list[str]], counts: list[CountColumn]) -> int:
    """How many sums of the sexes, or of rural and urban, hold in every row, less those that fail."""
    places = {count[1:]: count[0] for count in counts}
    sums = [[(part, sex) for sex in SEX_WORDS.values()] for part in RESIDENCE_WORDS.values()]
    sums += [[(part, sex) for part in RESIDENCE_WORDS.values()] for sex in SEX_WORDS.values()]
    score = 0
    for keys in (keys for keys in sums if set(keys) <= set(places)):
        rows = [[readings(cells[places[key]]).get(".", -1) for key in keys] for cells in body]
        score += 1 if all(whole == one + other for whole, one, other in rows) else -1
    return score


def _add_up(body: list[list[str]], counts: list[CountColumn]) -> bool:
    """Whether the figures add up as they do in the published order."""
    return _sums_that_hold(body, counts) == {3: 1, 9: 6}.get(len(counts))
