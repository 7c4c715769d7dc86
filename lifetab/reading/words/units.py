"""Units in a title, where `million` or `000` may as well be part of something else."""

import re

from lifetab.reading.words import vocabulary
from lifetab.reading.words.column_names import phrase_of
from lifetab.reading.words.labels import plain

MULTIPLES = {
    r"hundreds|100'?s|['‘’`]00(?:'?s)?": 1e2,
    r"thousands?|['‘’`]?000(?:['’]?s)?|1[, ]?000['’]?s|[x×*] ?1[, .]?000|ths|thous\.?|हजार(?:ों)? में": 1e3,
    r"tens? (?:of )?thousands?|10[, ]?000['’]?s|[x×] ?10[, ]?000": 1e4,
    r"la(?:kh|c)s?|hundreds? (?:of )?thousands?|100[, ]?000['’]?s|लाख(?:ों)? में": 1e5,
    r"millions?|mn|mln|mio\.?": 1e6,
    r"crores?": 1e7,
}
COUNTED = "persons|people|inhabitants|deaths|population|women|migrants"
# A unit follows `in`, or stands between marks of its own; and its clause ends with it.
PLURAL = "thousands|millions|lakhs|crores|['‘’`]000"
OPENS = rf"(?:\bin |[(\[,:;] ?|^| - |(?:{COUNTED}|figures|numbers|year|are) (?={PLURAL}))"
NEXT_CLAUSE = "by|and|for|in|at|on|as|with|except|unless|from|year"
CLOSES = rf"(?: (?:of )?(?:{COUNTED}))?(?= ?(?:$|[)\],;:(]|\.(?!\d)|- )| (?:{NEXT_CLAUSE})\b)"
# A bare number is a unit only where it fills a bracket or a line, or ends the title after `in`.
BARE = r"(?:[(\[](?:in |unit ?[:=]? ?)?|^units? ?[:=]? ?){0}(?: (?:{1}))?(?:[)\]]|$)|\bin {0}(?: persons)?$"
UNITS_OF_COUNTS = {
    **{re.compile(rf"(?<!\d){OPENS}(?:{words}){CLOSES}"): size for words, size in MULTIPLES.items()},
    re.compile(BARE.format("1[, ]?000", COUNTED)): 1e3,
    re.compile(BARE.format("10[, ]?000", COUNTED)): 1e4,
}
# The Census's code for a whole state or country, the size of a sample, and the precision of plain counts.
NO_MULTIPLE = re.compile(
    r"\b(code|india|no\.?) ?[:(]? ?0+\b|\b(sample|survey) ?\([\d, ]+|rounded (off )?to( the)?( nearest)? \S+"
)
NOUNS = {
    "population|exposure": {"population"},
    "deaths": {"deaths"},
    "migra": {"net_migrants"},
    "women|children": {"women", "children_ever_born", "children_dead", "children_surviving"},
}
NO_UNIT = re.compile(r"1|one|none|units?|persons?|people|per person|proportions?")


def unit_of_counts(title: str) -> tuple[float, set[str]] | None:
    """The size of the unit that the title gives to counts, and the counts that it names before it."""
    # A year is no part of a number such as 100,000.
    text = re.sub(r"\b(1[6-9]|2[01])\d\d\b(?!,\d)(-\d+)?", "year", _unit_words(title))
    for pattern, size in UNITS_OF_COUNTS.items():
        if match := pattern.search(text):
            clause = re.split(r";|\)", text[: match.end()])[-1]
            named = {name for words, names in NOUNS.items() if re.search(words, clause) for name in names}
            return size, named or set(vocabulary.COUNTS)
    return None


def seems_to_name_a_unit(title: str) -> bool:
    return re.search(rf"(?<![\w,.])({PLURAL})|\(k\)", _unit_words(title)) is not None


def _unit_words(title: str) -> str:
    return NO_MULTIPLE.sub("", plain(title).replace("_", " "))


def unit_of_rates(title: str) -> float | None:
    phrase = phrase_of(title)
    return next((size for unit, size in vocabulary.UNITS.items() if size < 1 and unit.search(phrase)), None)


def parse_unit(text: str) -> float:
    """A unit on its own, such as `thousands` or `per 100,000`."""
    if NO_UNIT.fullmatch(plain(text)):
        return 1.0
    rest, size = vocabulary.unit_in(phrase_of(text))
    if size is None or rest:
        raise ValueError(f"{text} is not a unit. Write 1, thousands, lakhs, percent, per 1000 or the like.")
    return size
