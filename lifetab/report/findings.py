"""The first screen: what the whole input shows, and how far that can be trusted."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import PureWindowsPath
from statistics import median, quantiles

from lifetab.problems import counted
from lifetab.report.comparisons import FEWEST_COMPARED, Comparison, Overview, reach, reach_in_words
from lifetab.report.figures import is_first_release
from lifetab.report.selection import BY_SEX, LEADING, grouped
from lifetab.report.wording import areas_counted, how_made, listed, noun, occasion, reason, years
from lifetab.results.database import Results, Row

MOST_NAMED = 8
MOST_KINDS = 3
# With fewer areas, the tenths at the ends are single areas.
FEWEST_FOR_TENTHS = 20


@dataclass(frozen=True)
class Finding:
    label: str
    sentences: list[str]

    @property
    def is_list(self) -> bool:
        return len(self.sentences) > 1 and self.label not in ("What was given", "Reported ages")


def headline(overview: Overview) -> list[str]:
    main, whole = overview.main, overview.whole
    if main and len(main.quotable) >= FEWEST_COMPARED:
        rest = _spread(main)
        if whole and whole.figure and whole.is_quotable:
            rest += f" For {whole.name} as a whole ({occasion(whole.figure)}) it is {years(whole.figure)}."
        return [_middle(main), rest]
    figures = [area.figure for area in overview.areas if area.figure and area.is_quotable]
    if len(figures) == 1:
        (one,) = figures
        return [f"{_measure([one])} in {one['place']} ({occasion(one)}) is {years(one)}."]
    if 1 < len(figures) <= MOST_NAMED:
        each = (f"{row['place']} ({occasion(row)}): {years(row)}, {row['evidence']}." for row in figures)
        return [f"Life expectancy at birth in {len(figures)} areas:", *each]
    if figures:
        return [
            f"{len(figures):,} areas have a life expectancy at birth, which the table gives.",
            "Too few are of one kind, period and source to be summed up together.",
        ]
    if any(figure["do_not_quote"] for figure in overview.figures):
        return ["No area's latest life expectancy at birth is sound enough to quote."]
    if overview.figures:
        return ["The life tables start after birth. Each area's details give the years left at later ages."]
    return ["This input gives no estimate of life expectancy."]


def findings(results: Results, overview: Overview) -> list[Finding]:
    quotable = [figure for figure in overview.figures if not figure["do_not_quote"]]
    parts = {
        "What was given": _given(results, overview),
        "Measured or modelled": _evidence(quotable),
        **(_standings(overview.main) if overview.main else {}),
        "Do not quote": _not_to_quote(results, overview, quotable),
        "How sure": _limits(quotable),
        "To get a figure": _remedy(overview),
        "Take care": _cautions(results, quotable),
        "Projections": _projections(results, overview),
        "Reported ages": _heaping(results),
    }
    found = (Finding(label, list(sentences)) for label, sentences in parts.items())
    return [finding for finding in found if finding.sentences]


def _measure(figures: list[Row]) -> str:
    modelled = [figure["evidence"] == "modelled" for figure in figures]
    opening = "Modelled life" if all(modelled) else "Partly modelled life" if any(modelled) else "Life"
    return f"{opening} expectancy at birth"


def _which(figures: list[Row]) -> str:
    if len(figures) > MOST_KINDS:
        return f"{len(figures):,} areas"
    return listed(row["area"] + f" ({row['parent_area']})" * bool(row["parent_area"]) for row in figures)


def _middle(main: Comparison) -> str:
    when = occasion(main.keys)
    return (
        f"{_measure(main.quotable)} is {main.middle:.1f} years in the middle one of "
        f"{areas_counted(len(main.values), main.level)} ({when})."
    )


def _spread(main: Comparison) -> str:
    sentence = f"The figures run from {main.values[0]:.1f} to {main.values[-1]:.1f}"
    if len(main.values) >= FEWEST_FOR_TENTHS:
        tenths = quantiles(main.values, n=10)
        sentence += f", and about eight in ten lie between {tenths[0]:.1f} and {tenths[-1]:.1f}"
    return sentence + "."


def _given(results: Results, overview: Overview) -> Iterator[str]:
    kinds = Counter(noun(area.level) for area in overview.areas if area.level != "country")
    what = [area.name for area in overview.areas if area.level == "country"]
    others = kinds.pop("area", 0)
    what += [counted(count, kind) for kind, count in kinds.items()]
    what += [counted(others, "other area" if what else "area")] * bool(others)
    parents = sorted({area.parent for area in overview.areas if area.parent})
    if len(overview.areas) == 1:
        what = [overview.areas[0].place]
    elif parents and set(kinds) == {"district"} and not others:
        what[-1] += f" of {listed(parents) if len(parents) <= 2 else counted(len(parents), 'state')}"
    (held,) = results.rows("""
        select min(period) as period, count(distinct period) as periods, min(period_start) as first,
            max(period_end) as last, list(distinct dataset order by dataset) as datasets
        from figures where evidence != 'projected'
    """)
    (build,) = results.rows("from build_info")
    files = {
        PureWindowsPath(re.sub(r" \([^()]*\)$", "", label)).name
        for label in (build["input_files"] or "").split("; ")
        if label
    }
    source = f", in {min(files) if len(files) == 1 else counted(len(files), 'file')}" if files else ""
    yield f"Data on {listed(what) if what else 'no area'}{source}."
    if held["periods"] == 1:
        yield f"The life tables are for {held['period']}."
    elif held["periods"]:
        yield f"The life tables are for {held['periods']:,} periods from {held['first']} to {held['last']}."
    elif overview.areas:
        yield "A life table needs deaths by age, child mortality, or two censuses of one area."
    if held["periods"] and len(held["datasets"]) > 1:
        yield f"They come from {len(held['datasets'])} sources: {listed(held['datasets'], MOST_NAMED)}."
    if held["periods"] and (without := len(overview.areas) - len(overview.figures)):
        yield f"Areas without one: {without:,}."
    if results.holds("replication"):
        yield "These are the data of published papers, kept to repeat their results: see Replication."


def _evidence(figures: list[Row]) -> Iterator[str]:
    kinds = _commonest({**figure, "kind": how_made(figure)} for figure in figures)
    for words, rows in kinds:
        name = rows[0]["evidence"].capitalize()
        if len(kinds) > 1:
            yield f"{name} in {_which(rows)}: {words}."
        else:
            name += ", not measured" * (name == "Modelled")
            yield f"{name}. {'Each' if rows[1:] else 'The'} figure is {words}."


def _commonest(figures: Iterable[Row], key: str = "kind") -> list[tuple[str, list[Row]]]:
    return sorted(grouped(figures, key).items(), key=lambda kind: -len(kind[1]))


def _standings(main: Comparison) -> dict[str, list[str]]:
    name, borrowed = noun(main.level), sum(figure["is_borrowed"] for figure in main.quotable)
    unjudged = []
    if borrowed:
        unjudged.append(
            f"In {areas_counted(borrowed, main.level)} the figure is mostly that of the wider area, "
            "so it cannot show whether the place itself does well or badly."
        )
    if without := len(main.quotable) - len(main.judged) - borrowed:
        unjudged.append(f"Without limits, {areas_counted(without, main.level)} cannot be called high or low.")
    if not main.standings or not main.judged:
        return {"High or low": [*_few(main), *unjudged]}
    high, low, unclear = map(main.standing, ("high", "low", "unclear"))
    middle = f"the middle figure, {main.middle:.1f}"
    if not high and not low:
        return {
            "High or low": [f"No {name} is clearly high or low: all the limits include {middle}.", *unjudged]
        }
    rest = [f"For {areas_counted(len(unclear), main.level)} the limits include the middle figure."]
    return {
        "Clearly high": [_named(high, f"wholly above {middle}")],
        "Clearly low": [_named(low, "wholly below it")],
        "The rest": rest * bool(unclear) + unjudged,
    }


def _few(main: Comparison) -> Iterator[str]:
    rows = main.judged
    below = [(high, [low for low in rows if high["e0_lower"] > low["e0_upper"]]) for high in rows]
    for high, lows in below:
        if lows:
            yield f"{_which([high])} is clearly above {_which(lows)}: the limits do not overlap."
    if len(rows) > 1 and not any(lows for _, lows in below):
        which = f"the {areas_counted(len(rows), main.level)} compared ({occasion(rows[0])})"
        yield f"The limits of {which} overlap, so none is clearly higher."


def _named(figures: list[Row], where: str) -> str:
    if not figures:
        return f"None has limits {where}."
    parents = grouped(figures, "parent_area")
    if len(figures) > MOST_NAMED and len(parents) > 1 and None not in parents:
        largest = sorted(parents, key=lambda parent: -len(parents[parent]))
        parts = [f"{len(parents[parent]):,} in {parent}" for parent in largest[: MOST_NAMED - 2]]
        if others := sum(len(parents[parent]) for parent in largest[MOST_NAMED - 2 :]):
            parts.append(f"{others:,} elsewhere")
        names = listed(parts)
    else:
        names = listed(
            (row["area"] + f" ({row['parent_area']})" * (len(parents) > 1) for row in figures), 2 * MOST_NAMED
        )
    verb = "has" if len(figures) == 1 else "have"
    return f"{areas_counted(len(figures), figures[0]['level'])} {verb} limits {where}: {names}."


def _limits(figures: list[Row]) -> Iterator[str]:
    kinds = _commonest((figure for figure in figures if figure["e0"] is not None), "limits_cover")
    for words, rows in kinds[: MOST_KINDS + 1]:
        where = f" for {_which(rows)}" * (len(kinds) > 1)
        if reach(rows) is not None:
            covered, _, left_out = words.partition("; not ")
            rest = f"but not for {left_out}" if left_out else "and nothing else"
            yield (
                f"The 95% limits{where} {'typically ' * bool(rows[1:])}reach about {reach_in_words(rows)}. "
                f"They allow for {covered}, {rest}."
            )
        else:
            yield f"There are no limits{where}, so the error is unknown: {words.removeprefix('no limits: ')}."
    if kinds[MOST_KINDS + 1 :]:
        yield "The other areas' details say what their limits cover."


def _not_to_quote(results: Results, overview: Overview, quotable: list[Row]) -> Iterator[str]:
    if barred := [figure for figure in overview.figures if figure["do_not_quote"]]:
        reasons = Counter(reason(figure["caution"]) for figure in barred)
        why = reasons.most_common(1)[0][0]
        link = ":" if len(reasons) == 1 else ". The commonest reason:"
        yield f"The life expectancy of {_which(barred)}{link} {why}."
    if results.count("(select distinct place from figures where do_not_quote)") > len(barred):
        yield "Any other figure that an area's details mark so."
    if overview.main and not overview.main.is_fully_ordered:
        yield f"A rank or a league table: the figures cannot put the {noun(overview.main.level)}s in order."
    if modelled := sum(figure["evidence"] == "modelled" for figure in quotable):
        where = ", of a modelled area" * (modelled < len(quotable))
        yield f"The pattern by age, or the gap between the sexes{where}: both rest on what the model assumes."


def _cautions(results: Results, quotable: list[Row]) -> Iterator[str]:
    if is_first_release(results):
        yield "An earlier lifetab wrote this file, with fewer checks. Build it again before you quote it."
    reasons = _commonest({**row, "kind": reason(row["caution"])} for row in quotable if row["caution"])
    for words, rows in reasons[: MOST_KINDS - 1]:
        yield f"For {_which(rows)}: {words}."
    if len(reasons) >= MOST_KINDS:
        yield "The notes under the table give the other cautions."
    (errors,) = results.rows("""
        select count(*) as found,
            count(distinct (dataset, parent_area, area, residence, period, sex, scenario))
            filter (area is not null and affects_recommended) as rejected
        from findings where severity = 'error'
    """)
    if errors["found"]:
        left_out = f", which left out {counted(errors['rejected'], 'life table')}" * bool(errors["rejected"])
        yield f"The input has {counted(errors['found'], 'error')}{left_out}: see Problems."


def _remedy(overview: Overview) -> Iterator[str]:
    if overview.figures and all(figure["do_not_quote"] for figure in overview.figures):
        caution = Counter(figure["caution"] for figure in overview.figures).most_common(1)[0][0]
        if remedy := caution.partition(": ")[2]:
            yield remedy[0].upper() + remedy[1:]


def _projections(results: Results, overview: Overview) -> Iterator[str]:
    (found,) = results.rows("""
        select count(distinct place) as areas, max(period_end) as last
        from figures where evidence = 'projected' and not do_not_quote
    """)
    if found["areas"] and len(overview.areas) > 1:
        yield (
            f"There are projections for {counted(found['areas'], 'area')}, as far as {found['last']}. "
            "They carry past trends forward, and none of the figures above is one."
        )


def _heaping(results: Results) -> Iterator[str]:
    """The finding of a census on its own. Beside life tables it is a matter for the details."""
    if results.count("figures"):
        return
    rows = results.rows(f"""
        select whipple, verdict from age_heaping where whipple is not null
        qualify row_number() over (partition by area, parent_area order by {LEADING}, {BY_SEX}) = 1
    """)
    if indices := sorted(row["whipple"] for row in rows):
        verdict, count = Counter(row["verdict"] for row in rows).most_common(1)[0]
        yield "Whipple's index shows how far ages were rounded to end in 0 or 5: 100 is never, 500 always."
        if len(rows) == 1:
            yield f"Here it is {indices[0]:.0f}, which the United Nations' scale calls {verdict}."
        else:
            yield (
                f"It runs from {indices[0]:.0f} to {indices[-1]:.0f}, and is {median(indices):.0f} in the "
                f"middle area. On the United Nations' scale, {count:,} of the {len(rows):,} are {verdict}."
            )
