"""Sex, residence, period and yes/no as people write them. Each parser raises ValueError with the cause."""

import re
import unicodedata
from contextlib import suppress
from datetime import date, datetime, timedelta

from lifetab.reading.findings import quoted

SEXES = {
    **dict.fromkeys(("male", "males", "m", "men", "man", "boys", "पुरुष"), "male"),
    **dict.fromkeys(("female", "females", "f", "women", "woman", "girls", "महिला", "स्त्री"), "female"),
    **dict.fromkeys(("both", "both sexes", "persons", "person", "p", "total", "t", "all", "b"), "both"),
    **dict.fromkeys(("combined", "all persons", "total persons", "all sexes", "व्यक्ति", "कुल"), "both"),
}
RESIDENCES = {
    **dict.fromkeys(("total", "t", "all", "all areas", "combined", "both", "कुल"), "total"),
    **dict.fromkeys(("rural", "r", "rural area", "rural areas", "ग्रामीण"), "rural"),
    **dict.fromkeys(("urban", "u", "urban area", "urban areas", "नगरीय", "शहरी"), "urban"),
}
TRUTHS = {
    **dict.fromkeys(("true", "t", "yes", "y", "1", "1.0"), "true"),
    **dict.fromkeys(("false", "f", "no", "n", "0", "0.0"), "false"),
}
YEAR = r"(?:1[6-9]|2[01])\d\d"
PERIOD = re.compile(rf"(?<![\d.,])({YEAR})(?: ?(?:-+|/|_|to) ?({YEAR}|\d\d))?(?!\d)")
DATE_FORMS = ("%Y %m %d", "%d %m %Y", "%m %d %Y", "%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y")
DASHES = re.compile("[\u2010-\u2015\u2212]")
INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff]")


def plain(text: str) -> str:
    """Lower case, with ASCII digits, dashes and single spaces."""
    if not text.isascii():
        # Superscripts are footnote marks; folding them into digits would change a number.
        text = "".join(_fold(character) for character in INVISIBLE.sub("", DASHES.sub("-", text)))
    return " ".join(text.lower().split())


def _fold(character: str) -> str:
    if character.isdecimal():
        return str(unicodedata.decimal(character))
    return unicodedata.normalize("NFKC", character) if "\uff01" <= character <= "\uff5e" else character


def parse_sex(text: str) -> str:
    return _look_up(text, SEXES, "a sex. Write male, female or both")


def parse_residence(text: str) -> str:
    return _look_up(text, RESIDENCES, "a residence. Write total, rural or urban")


def parse_truth(text: str) -> str:
    return _look_up(text, TRUTHS, "true or false")


def _look_up(text: str, meanings: dict[str, str], expected: str) -> str:
    meaning = meanings.get(plain(text).rstrip("."))
    if meaning is None:
        raise ValueError(f"{quoted(text)} is not {expected}.")
    return meaning


def parse_period(text: str) -> str:
    cleaned = re.sub(r"^(census|year|srs) |[.,]0+$| census$|\*+$", "", plain(text).lstrip("'"))
    if re.fullmatch(r"[12][,. ]\d{3}|[12]\.\d{1,3}e\+0?3", written := plain(text)):
        # A year in a column formatted as numbers: 2,011 or 2.011E+03.
        cleaned = re.sub(r"e.*|\D", "", written).ljust(4, "0")
    if period := PERIOD.fullmatch(cleaned):
        return period_of(period)
    if re.fullmatch(r"\d{4}-\d\d-\d\d.*|[a-z]{3}-\d\d|\d\d-[a-z]{3}|\d+[/.]\d+[/.]\d+", cleaned):
        raise ValueError(
            f"The period {quoted(text)} is a date, as when Excel converts 2001-11. "
            "Write a year, or both years in full: 2001-2011."
        )
    raise ValueError(f"{quoted(text)} is not a period. Write it as 2011, 1981-90 or 1991-2001.")


KEY_PARSERS = {"sex": parse_sex, "residence": parse_residence, "period": parse_period}


def period_of(match: re.Match[str]) -> str:
    return f"{match[1]}-{match[2]}" if match[2] else match[1]


def excel_date(serial: int) -> str:
    return (date(1899, 12, 30) + timedelta(days=serial)).isoformat()


def parse_date(text: str) -> str | None:
    """A reference date in the two forms that the models take: 2011-03-01 or 2011.16."""
    cleaned = re.sub(r"[ t]0?0:00(:00)?(\.0+)?z?$", "", plain(text))
    if cleaned == "na":
        return None
    if re.fullmatch(rf"{YEAR}([.,]\d+)?", cleaned):
        return cleaned.replace(",", ".")
    if re.fullmatch(r"[1-5]\d{4}", cleaned):
        return excel_date(int(cleaned))
    words = " ".join(re.split(r"[-/., ]+", re.sub(r"(?<=\d)(st|nd|rd|th)", "", cleaned)))
    dates = set()
    for form in DATE_FORMS:
        with suppress(ValueError):
            dates.add(datetime.strptime(words, form).date().isoformat())
    if len(dates) != 1:
        cause = f"could be {' or '.join(sorted(dates))}" if dates else "is not a date"
        raise ValueError(f"{quoted(text)} {cause}. Write it as 2011-03-01.")
    return dates.pop()
