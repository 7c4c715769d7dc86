"""What one column heading says: which input column it is, and for which sex, residence, period or age."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache

from lifetab.catalogue import KEYS, input_tables, state_named
from lifetab.reading.words import vocabulary
from lifetab.reading.words.ages import TOTAL, is_age
from lifetab.reading.words.labels import PERIOD, period_of, plain
from lifetab.reading.words.vocabulary import FIGURE, UNUSED

KEY_WORDS = {
    **dict.fromkeys(("male", "males", "men", "m"), ("sex", "male")),
    **dict.fromkeys(("female", "females", "f"), ("sex", "female")),
    "rural": ("residence", "rural"),
    "urban": ("residence", "urban"),
}
# These may mean both sexes or all residences; either is what a population is by default.
WHOLE_WORDS = {"total", "persons", "person", "both", "sexes", "combined", "all", "t", "p"}
WORD_JOINT = re.compile(r"(?<=[a-z]{2})(?=[A-Z][a-z])|(?<=1000)(?=[nqm])")
SUBSCRIPTS = str.maketrans("ₙₓ₁₅", "nx15")
# With the width of the group, as in 5qx and m(x,n).
WIDE_SYMBOL = re.compile(r"[15] ?([mqa]) ?x|([mqa]) x n")
LONGEST_HEADING = 200


@dataclass(frozen=True)
class Heading:
    """`column` is None for a heading that is not understood, and FIGURE for one that gives only keys."""

    text: str
    column: str | None = None
    keys: dict[str, str] = field(default_factory=dict)
    scale: float = 1.0
    subject: str = ""  # the title or neighbour that named the figures, if the heading does not
    is_given: bool = False  # by the user, so that nothing overrules it

    @property
    def names_a_column(self) -> bool:
        return self.column not in (None, FIGURE, UNUSED)


def phrase_of(text: str) -> str:
    spaced = WORD_JOINT.sub(" ", text).replace("%", " percent ").translate(SUBSCRIPTS)
    if "000" in spaced:
        spaced = re.sub(r"(?<=[a-z]) ?/ ?(?=10*[, ]?000\b)", " per ", spaced)
        spaced = re.sub(r"[(\[]1[, ]?000[)\]]", " thousands ", spaced)
    return " ".join(re.sub(r"[\W_]+", " ", plain(spaced)).split())


@cache
def public_names() -> list[str]:
    return [*KEYS, *dict.fromkeys(name for table in input_tables().values() for name in table.columns)]


@cache
def _columns_by_phrase() -> dict[str, str]:
    """Keyed without spaces, so that DeathRate and death_rate are one."""
    phrases = vocabulary.COLUMN_OF | {name.replace("_", " "): name for name in public_names()}
    return {phrase.replace(" ", ""): column for phrase, column in phrases.items()}


@lru_cache(maxsize=10_000)
def parse_heading(text: str) -> Heading:
    if not text or len(text) > LONGEST_HEADING:
        return Heading(text)
    if named := _named(phrase_of(text)) or _named_twice(text) or _symbol_explained(text):
        return Heading(text, named[0], scale=named[1])
    if state_named(text):
        return Heading(text, FIGURE, {"area": text})
    if is_age(text) or (TOTAL.fullmatch(plain(text)) and "age" in plain(text)) or "stated" in plain(text):
        return Heading(text, FIGURE, {"age": text})

    keys = {}
    rest = plain(WORD_JOINT.sub(" ", text))
    if period := PERIOD.search(rest):
        keys["period"] = period_of(period)
        rest = re.sub(r"^(x|y|year|census)[ _]*$", "", rest[: period.start()]) + " " + rest[period.end() :]
    words = []
    for word in phrase_of(rest).split():
        if word in KEY_WORDS and KEY_WORDS[word][0] not in keys:
            keys.update([KEY_WORDS[word]])
        elif word not in WHOLE_WORDS:
            words.append(word)
    if not words:
        return Heading(text, FIGURE if phrase_of(text) else None, keys)
    rest_of_words, unit = vocabulary.unit_in(" ".join(words))
    if unit and unit > 1 and not rest_of_words and " ".join(words) != phrase_of(text):
        return Heading(text, FIGURE, keys, unit)
    named = _named(" ".join(words))
    if named is None or (keys and named[0] in (*KEYS, vocabulary.STATE, "age")):
        return Heading(text)
    return Heading(text, named[0], keys, named[1])


def _named(phrase: str) -> tuple[str, float] | None:
    columns = _columns_by_phrase()
    if column := columns.get(phrase.replace(" ", "")):
        return column, 1.0
    if vocabulary.CODE_COLUMN.fullmatch(phrase):
        return UNUSED, 1.0
    if vocabulary.STATES_COLUMN.fullmatch(phrase):
        return vocabulary.STATE, 1.0
    if symbol := WIDE_SYMBOL.fullmatch(phrase):
        return f"{symbol[1] or symbol[2]}x", 1.0
    # A footnote's letter, as in `Death probability a`.
    unmarked = columns.get(phrase[:-2].replace(" ", ""))
    if unmarked in ("qx", "lx", "ex") and re.search("[a-z]{4} [a-d]$", phrase):
        return unmarked, 1.0
    bare, unit = vocabulary.unit_in(vocabulary.FILLER.sub("", phrase))
    column = columns.get(bare.replace(" ", "")) if bare else FIGURE if unit else None
    if column == vocabulary.DEATH_RATE and unit == 1e-2 and re.search("death|mortality", bare):
        return "mx", unit
    return vocabulary.in_unit(column, unit) if column else _limit_of_rate(phrase)


def _limit_of_rate(phrase: str) -> tuple[str, float] | None:
    """`IMR lower 95% limit`, or `U5MR standard error`."""
    for suffix, words in vocabulary.SPREAD_WORDS.items():
        rest, found = re.subn(rf"\b({words})\b", "", phrase)
        if found and (rate := _named(" ".join(vocabulary.INTERVAL_WORDS.sub("", rest).split()))):
            column = f"{rate[0].removesuffix('_per_1000')}_{suffix}"
            if column in (*vocabulary.WORKED_INTO, *public_names()):
                return column, rate[1]
    return None


def _symbol_explained(text: str) -> tuple[str, float] | None:
    """A life table's symbol with its meaning after it, as in `nqx - probability of dying`."""
    symbol = re.match(r"(n?[mMqldLTea]x) ?[-:–] ", text)
    if symbol is None or vocabulary.unit_in(phrase_of(text))[1]:
        return None
    return (UNUSED, 1.0) if "L" in symbol[1] else _named(phrase_of(symbol[1]))


def _named_twice(text: str) -> tuple[str, float] | None:
    """A heading such as `Infant mortality rate (IMR)`, whose bracket repeats it."""
    parts = re.fullmatch(r"(.+)\((.+)\)", text.strip())
    outside, inside = (_named(phrase_of(part)) for part in parts.groups()) if parts else (None, None)
    names_rates = inside and inside[0] not in (UNUSED, "population", "population_percent", "deaths")
    is_explained = outside == (vocabulary.DEATH_RATE, 1.0) and names_rates
    return inside if is_explained or (outside == inside != (UNUSED, 1.0)) else None


def stacked_heading(parts: Sequence[str]) -> Heading:
    """The heading of a column whose header takes several rows."""
    parts = [part for part in dict.fromkeys(parts) if part]
    joined = parse_heading(" ".join(parts))
    if joined.column is not None or len(parts) < 2:
        return joined
    headings = [parse_heading(part) for part in parts]
    named = [heading for heading in headings if heading.column != FIGURE]
    if len(named) > 1 and re.fullmatch(r"n?[mMqldLTea]x", named[-1].text):
        named = named[-1:]  # the symbol under a description
    if len(named) > 1 or any(heading.column is None for heading in named):
        return joined
    keys = {key: value for heading in headings for key, value in heading.keys.items()}
    return replace((named or headings)[0], text=joined.text, keys=keys)
