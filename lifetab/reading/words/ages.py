"""Age labels as people write them, and as Excel rewrites them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from math import inf

from lifetab.limits import OLDEST_AGE
from lifetab.reading.findings import quoted
from lifetab.reading.words.labels import excel_date, plain

TOTAL = re.compile(r"all|all ?ages?|all age groups|(grand )?totals?|total,? \(?all ages\)?|sum|overall|कुल")
NOT_STATED = re.compile(
    r"(age )?(not (stated|known|reported|specified)|un(stated|known|specified))|a?ns|unk|n/?an?|"
)
FILLER = re.compile(r"(?<![a-z])(from|aged?s?|years?|yrs?\.?|y|old|of age)(?![a-z])|वर्ष|[()'\"*]")
SINGLE = re.compile(r"(\d+)(?:[.,]0+)?")
RANGE = re.compile(r"(\d+) ?(-+|to|t|_|to under|to less than|- ?<|to ?<) ?(\d+)")
BELOW = re.compile(r"(?:<|below|under|less than|lt_?) ?(\d+)")
OPEN = re.compile(
    r"(\d+)[ _]?(?:\+|plus|(?:and|&|or) ?(?:above|over|older|more|up|upwards?|beyond|\+)"
    r"|(?:-|to) ?(?:inf|max|high|∞|ω|\+)|(?<=\d\d)-)"
    r"|(?:>=|≥|ge_?) ?(\d+)"
)
ABOVE = re.compile(r"(?:>|over|above|more than|older than|gt_?) ?(\d+)")
UP_TO = re.compile(r"(?:<=|≤|le_?) ?(\d+)|(\d+) (?:and|or) (?:under|below|less|younger)")
INTERVAL = re.compile(
    r"([\[(]) ?(-?\d+)(?:\.0)? ?[,;] ?(?:(\d+)(?:\.0)?|\+?(?:inf|infinity|∞|ω)|\+)? ?([\])\[])"
)
# Eurostat's group above the last age that has a figure.
REST = re.compile(r"y_open|open[ -]ended( age class)?")
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
# The age groups in use that Excel can take for a date. No other date is read as an age.
DATE_LIKE_GROUPS = {(1, 4), (5, 9), (10, 14), (1, 5), (5, 10), (10, 15), (5, 14), (10, 19)}
EXCEL_SERIALS = range(36526, 60000)


@dataclass(frozen=True)
class AgeLabel:
    """`end` is where the next group starts, when the label settles it; `upper` is a range's printed end."""

    start: int | None = None
    end: float | None = None
    upper: int | None = None
    is_total: bool = False
    may_start_later: bool = False  # by a year, if another group holds its first


@dataclass(frozen=True)
class AgeGroup:
    age: int | None
    width: float | None
    role: str  # group, total, overlap or rest


@lru_cache(maxsize=10_000)
def parse_age(text: str) -> AgeLabel:
    """Raises ValueError with the cause if the text is no age."""
    label = plain(text).replace("&lt;", "<").replace("&gt;", ">")
    label = re.sub(r"^\[([^,;]*)\]$", r"\1", label)
    if TOTAL.fullmatch(label):
        return AgeLabel(is_total=True)
    if NOT_STATED.fullmatch(label.replace(".", "") or label):
        return AgeLabel()
    if REST.fullmatch(label):
        return AgeLabel(end=inf)
    bare = " ".join(FILLER.sub("", label).split()).strip("=_")
    age = _parse_interval(text) or _parse_above(bare) or _parse_bounds(bare) or _parse_date(label)
    if age is None or age.start is None:
        raise ValueError(
            f"{quoted(text)} is not an age. Write whole years, as 0, 1-4, <1, 85+ or Not stated."
        )
    if age.start > OLDEST_AGE:
        raise ValueError(f"The age {quoted(text)} is above {OLDEST_AGE}. Leave an unknown age empty.")
    if age.upper is not None and age.upper < age.start:
        raise ValueError(f"The age group {quoted(text)} ends before it starts.")
    return age


def is_age(text: str) -> bool:
    try:
        return parse_age(text).start is not None
    except ValueError:
        return False


def _parse_interval(label: str) -> AgeLabel | None:
    """The labels that R and pandas give to groups: [0,1), [85,Inf), and (4,9] for ages 5-9."""
    match = INTERVAL.fullmatch(plain(label))
    if match is None or (match[1], match[4]) == ("(", ")"):
        return None
    start = int(match[2]) + (match[1] == "(")
    if match[1] == "(" and start % 5 and (match[2], match[3]) != ("0", "4"):
        raise ValueError(
            f"The age group {quoted(label)} could start at {start - 1} or at {start}. "
            "Make the groups closed on the left (right=False), or write them as 5-9."
        )
    if start < 0 or (match[4] != "]" and match[3] and int(match[3]) <= start):
        return None
    if match[3] is None:
        return AgeLabel(start, end=inf)
    upper = int(match[3])
    return AgeLabel(start, end=None if match[4] == "]" else upper, upper=upper)


def _parse_above(label: str) -> AgeLabel | None:
    """>84 is 85 and over. People write >85 for that too, so the groups before it must settle its start."""
    if not (match := ABOVE.fullmatch(label)):
        return None
    age = int(match[1])
    return AgeLabel(age + 1, end=inf) if age % 5 == 4 else AgeLabel(age, end=inf, may_start_later=True)


def _parse_bounds(label: str) -> AgeLabel | None:
    if match := SINGLE.fullmatch(label):
        number = int(match[1])
        if number in EXCEL_SERIALS:
            return _parse_date(excel_date(number)) or AgeLabel(number)
        return AgeLabel(number)
    if re.fullmatch(r"\d(\.\d+)?e\+0?[0-2]", label) and float(label).is_integer():
        return AgeLabel(int(float(label)))
    if match := RANGE.fullmatch(label):
        start, upper = int(match[1]), int(match[3])
        return AgeLabel(start, end=upper if re.search("<|under|less", match[2]) else None, upper=upper)
    if (match := BELOW.fullmatch(label)) and int(match[1]) > 0:
        return AgeLabel(0, end=int(match[1]))
    if match := UP_TO.fullmatch(label):
        return AgeLabel(0, end=int(match[1] or match[2]) + 1)
    if match := OPEN.fullmatch(label):
        return AgeLabel(int(match[1] or match[2]), end=inf)
    return AgeLabel(0, end=1) if label in ("infant", "infants", "0-11 months") else None


def _parse_date(label: str) -> AgeLabel | None:
    """1-4 becomes 1 April or 4 January, by locale, and 10-14 becomes 14 October or October 2014."""
    label = re.sub(r"[ t]0?0:00(:00)?$", "", label)
    for number, month in enumerate(MONTHS, start=1):
        label, named = re.subn(rf"{month}[a-z]*\.?", str(number), label)
        if named:
            break
    parts = (
        [int(part) for part in re.split(r"[-/. ]+", label)]
        if re.fullmatch(r"\d+([-/. ]+\d+)+", label)
        else []
    )
    if len(parts) == 2 and named:
        first, second, year = parts[0] % 2000, parts[1] % 2000, None
    elif len(parts) == 3:
        year, first, second = parts if parts[0] > 31 else (parts[2], parts[0], parts[1])
    else:
        return None
    low, high = sorted((first, second))
    if (low, high) == (1, 10) and year is not None:
        low, high = 10, year % 100
    return AgeLabel(low, upper=high) if (low, high) in DATE_LIKE_GROUPS else None


def arrange(labels: Iterable[str]) -> dict[str, AgeGroup]:
    """Settle the width and role of each label, given the others of its population."""
    ages = {label: parse_age(label) for label in labels}
    starts = {age.start for age in ages.values() if age.start is not None and not age.may_start_later}
    uppers = [age.upper for age in ages.values() if age.upper is not None and age.upper != age.start]
    # Life tables print 0-1, 1-5, 5-10, where censuses print 0, 1-4, 5-9. Single years fit both ways.
    shares_ends = sum(upper in starts for upper in uppers) > sum(upper + 1 in starts for upper in uppers)
    ends = {label: _end(age, starts, shares_ends) for label, age in ages.items()}
    last_years = {(ends[label] or age.start + 1) - 1 for label, age in ages.items() if age.start is not None}
    for label, age in ages.items():
        if age.may_start_later and age.start in last_years:
            ages[label] = AgeLabel((age.start or 0) + 1, end=inf)
    spans = {
        (age.start, ends[label] or age.start + 1) for label, age in ages.items() if age.start is not None
    }

    # Closed groups that stop short cannot stand in for the open one that they lie in.
    top = max((low for low, high in spans if high == inf), default=inf)
    inside = [label for label, age in ages.items() if (age.start or 0) >= top and ends[label] != inf]
    stop_short = {label for label in inside if all((ends[other] or inf) < 100 for other in inside)}
    spans -= {(ages[label].start, ends[label]) for label in stop_short}

    groups = {}
    for label, age in ages.items():
        end = ends[label]
        if age.start is None or end is None:
            groups[label] = AgeGroup(age.start, None, "total" if age.is_total else "rest" if end else "group")
            continue
        # The wider row always gives way. If the narrower ones do not fill it, the models report the gap.
        covers_another = any(age.start <= low and high <= end for low, high in spans - {(age.start, end)})
        width = None if end == inf else end - age.start
        groups[label] = AgeGroup(
            age.start, width, "overlap" if covers_another or label in stop_short else "group"
        )
    return groups


def _end(age: AgeLabel, starts: set[int], shares_ends: bool) -> float | None:
    if age.end is not None or age.upper is None:
        return age.end
    is_infancy = (age.start, age.upper) == (0, 1) and 1 in starts
    return age.upper if (shares_ends and age.upper != age.start) or is_infancy else age.upper + 1
