"""What a title or heading says of time: the day of a population, and the years that deaths add up."""

import re

JANUARY, DECEMBER, MID_YEAR = "1 January", "31 December", "mid-year"
# All patterns are for phrases: lower case, with spaces for punctuation.
DAYS = {
    day: rf"\b((as )?(on|at|of) )?(the )?({words})\b"
    for day, words in {
        JANUARY: r"0?1(st)? ?(of )?jan(uary)?|jan(uary)? ?0?1(st)?|(start|beginning) of (the )?year"
        r"|0?1 0?1 \d{4}|\d{4} 01 01",
        DECEMBER: r"31(st)? ?(of )?dec(ember)?|dec(ember)? ?31(st)?|end of (the )?year|year end"
        r"|end year(?= pop)|(31 12|12 31) \d{4}|\d{4} 12 31",
    }.items()
}
NUMBERS = {"two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "ten": 10}
YEARS = rf"\b([2-9]|10|{'|'.join(NUMBERS)}) ?(?:years?|yrs?)\b(?! age| old| of age| and| or| group| band)"
SUM = "summed|pooled|cumulative|aggregated|added up"
SUMMED_HEADING = rf"({SUM}|(({SUM}) )?((in|over) )?{YEARS}( total| sum)?)$"
SUMMED = re.compile(
    rf"\b(?:{SUM}|totals?) (?:deaths )?(?:over|for|across|of) (?:the )?{YEARS}"
    rf"|{YEARS} (?:totals?|sums?|combined|together|of deaths|{SUM})\b"
    rf"|\bdeaths (?:in |over |of |for |during )?{YEARS}"
    rf"|\b(?:{SUM}) deaths|\bdeaths (?:{SUM})$"
    rf"|\b(?:{SUM}) (?:over |for |across )?(?:the )?(?:years|period|\d{{4}})"
)
YEARLY = re.compile(
    r"(average|mean|annual|yearly) (number of )?deaths|deaths (per|a) year|(years?|annual) (average|mean)"
)


def day_of_population(phrase: str) -> str | None:
    for day, words in DAYS.items():
        before = rf"pop(ulation)?( [a-z]+| \d{{4}}){{0,6}}? (?<!to )(?<!from ){words}(?! (\d+ )?to )"
        if re.search(rf"{before}|(?<!to ){words} (\d+ )?pop", phrase):
            return day
    return None


def says_summed(phrase: str) -> bool:
    return SUMMED.search(phrase) is not None and not YEARLY.search(phrase)


def years_summed(phrase: str) -> int | None:
    stated = re.search(YEARS, phrase)
    return None if stated is None else NUMBERS.get(stated[1]) or int(stated[1])
