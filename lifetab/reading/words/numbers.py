"""Numbers as people write them: 12,34,567 and 1.234,5 and 1 234."""

import math
import re
from decimal import Decimal

from lifetab.reading.findings import quoted
from lifetab.reading.words.labels import plain

# A figure that its publisher withholds, usually for being small. It is never 0.
WITHHELD = {"suppressed", "withheld", "confidential", "*", "**", "x", "[x]", "[c]", "(s)", "<5", "<10"}
MISSING = {
    *("", ".", "..", "...", "…", "-", "--", ":", "na", "n/a", "n.a.", "n.a", "#n/a", "nan", "<na>", "null"),
    *("none", "\\n", "missing", "not applicable", "not available", "unreliable", "[z]", *WITHHELD),
}
OTHER_MARK = {".": ",", ",": "."}
# Patterns for SQL, which reads the common forms itself and leaves the rest to parse_number.
WHOLE_PATTERN = r"-?[0-9]{1,15}"
POINT_PATTERN = r"-?[0-9]{1,15}\.[0-9]+(e-?[0-9]{1,2})?"
EITHER_WAY_PATTERN = r"-?[1-9][0-9]{0,2}[.,][0-9]{3}"


def _number_pattern(decimal_mark: str) -> re.Pattern[str]:
    separator = f"(?P<separator>[{OTHER_MARK[decimal_mark]} '’])"
    western = r"(?:\d{3}(?P=separator))*"
    indian = r"(?<!\d{3}.)(?:\d\d(?P=separator))+"
    whole = rf"\d+|[1-9]\d{{0,2}}{separator}(?:{western}|{indian})\d{{3}}"
    return re.compile(
        rf"(?P<sign>[-+]?) ?(?=[{decimal_mark}]?\d)(?P<whole>{whole})?"
        rf"(?:[{decimal_mark}](?P<fraction>\d*))?(?P<exponent>e[-+]?\d{{1,3}})?"
    )


PATTERNS = {mark: _number_pattern(mark) for mark in OTHER_MARK}


def readings(text: str) -> dict[str, float]:
    """The value of the text under each decimal mark that it is a number with."""
    cleaned = plain(text).lstrip("'").removesuffix("%").strip()
    if bracketed := re.fullmatch(r"\((.+)\)", cleaned):
        cleaned = "-" + bracketed[1]
    values = {}
    for mark, pattern in PATTERNS.items():
        if match := pattern.fullmatch(cleaned):
            whole = re.sub(r"\D", "", match["whole"] or "0")
            value = float(f"{match['sign']}{whole}.{match['fraction'] or 0}{match['exponent'] or ''}")
            if math.isfinite(value):
                values[mark] = value
    return values


def parse_number(text: str, decimal_mark: str | None, percent_scale: float | None = None) -> float | None:
    """None for a missing value. Raises ValueError with the cause for anything that needs a guess.

    `decimal_mark` settles forms such as 1,234. `percent_scale` is what 1% is worth in this column.
    """
    if plain(text) in MISSING:
        return None
    values = readings(text)
    if not values or ("%" in text and percent_scale is None):
        raise ValueError(f"{quoted(text)} is not a number. Leave only the figure in the cell.")
    if len(set(values.values())) > 1:
        if decimal_mark is None:
            low, high = sorted(values.values(), key=abs)
            raise ValueError(
                f"{quoted(text)} could be {low:g} or {high:g}. "
                "Write the column without thousands separators and with one kind of decimal mark."
            )
        values = {decimal_mark: values[decimal_mark]}
    value = next(iter(values.values()))
    return value * percent_scale if percent_scale and "%" in text else value


def cell_percent(value: float) -> str:
    """A cell formatted as percent, as it shows but with all its digits."""
    return f"{Decimal(repr(float(value))).scaleb(2):f}%"


def cell_number(value: float) -> str:
    """A workbook's numeric cell as text that can be read in one way only."""
    if value.is_integer() and abs(value) < 1e15:
        return str(int(value))
    text = repr(value)
    return text + "0" if re.fullmatch(EITHER_WAY_PATTERN, text) else text
