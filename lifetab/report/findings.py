"""The sentences that open the report."""

from collections.abc import Iterator

from lifetab.report.selection import (
    GAPS,
    POPULATION,
    RECOMMENDED_E0,
    Subject,
    by_sex,
    described,
    same_population,
    subjects,
)
from lifetab.results.database import Results, Row
from lifetab.results.printed_tables import method_label, population_label

PEOPLE = {"both": "both sexes", "male": "males", "female": "females"}


def findings(results: Results, section: str | None) -> list[str]:
    sentences: list[str] = []
    for subject in subjects(results, RECOMMENDED_E0, 1)[:1]:
        sentences += [*_level(subject), *_change(subject), *_sex_gap(subject)]
    if section:
        sentences += _range(results, section)
    return [*sentences, *_completeness(results), *_heaping(results), *_problems(results)]


def _level(subject: Subject) -> Iterator[str]:
    latest = subject.leading_rows(RECOMMENDED_E0)
    tables = [rows[0] for rows in by_sex(latest).values()]
    figures = [f"{_years(table)} for {PEOPLE[table['sex']]}" for table in tables]
    methods = dict.fromkeys(method_label(table["method"], table["variant"]) for table in tables)
    yield (
        f"{described(tables[0])}: life expectancy at birth is {_listed(figures)}. "
        f"Method: {'; '.join(methods)}.{_caution(tables)}"
    )


def _change(subject: Subject) -> Iterator[str]:
    series = subject.rows(RECOMMENDED_E0)
    changes: dict[str, list[str]] = {}
    methods = set()
    for sex, (last,) in by_sex(subject.leading_rows(RECOMMENDED_E0)).items():
        earlier = [
            row
            for row in series
            if all(row[key] == last[key] for key in ("sex", "residence", "scenario"))
            and row["period_end"] <= last["period_start"]
            and row["period"] != last["period"]
        ]
        if earlier:
            first = min(earlier, key=lambda row: (row["period_start"], row["period_end"]))
            change = last["e0"] - first["e0"]
            since = changes.setdefault(first["period"], [])
            since.append(f"{change:+.1f} years for {PEOPLE[sex]}")
            methods |= {first["method"], last["method"]}
    for period, since in changes.items():
        caution = " The methods differ, which may explain part of that." * (len(methods) > 1)
        yield f"Since {period} it has changed by {_listed(since)}.{caution}"


def _sex_gap(subject: Subject) -> Iterator[str]:
    if rows := subject.leading_rows(f"(from {GAPS} where comparison = 'sex')"):
        gap, first_age = rows[0]["gap_years"], min(row["age"] for row in rows)
        most = max(rows, key=lambda row: row["contribution_years"] * gap)
        ahead, behind = ("females", "males") if gap > 0 else ("males", "females")
        if abs(gap) >= 0.05:
            yield (
                f"In {population_label({**most, 'dataset': 'user'})}, "
                f"{ahead} can expect {abs(gap):.1f} more years than "
                f"{behind}{f' from age {first_age}' * (first_age > 0)}. The age group that adds most is "
                f"{_ages(most)}, with {abs(most['contribution_years']):.1f}."
            )


def _range(results: Results, section: str) -> Iterator[str]:
    ends = results.rows(f"""
        select *, count(*) over (partition by sex) as areas, median(e0) over (partition by sex) as median
        from {section}
        qualify areas > 1 and 1 in (
            row_number() over (partition by sex order by e0, place),
            row_number() over (partition by sex order by e0 desc, place desc)
        )
        order by e0
    """)
    for sex, (lowest, highest) in by_sex(ends).items():
        yield (
            f"Among {lowest['areas']:,} areas ({population_label(lowest)}), life expectancy at birth for "
            f"{PEOPLE[sex]} runs from {_years(lowest)} in {lowest['place']} to {_years(highest)} in "
            f"{highest['place']}. The median is {lowest['median']:.1f}.{_caution([lowest, highest])}"
        )
    if any(row["method"].startswith(("census_", "preston_bennett")) for row in ends):
        yield (
            "Tables from two censuses mistake migration for mortality. "
            "Unless migration was given, these differences may say more about it than about health."
        )
    if ends and ends[0]["unsound_tables"]:
        yield f"Tables left out of the comparison as too doubtful to quote: {ends[0]['unsound_tables']:,}."


def _completeness(results: Results) -> Iterator[str]:
    relation = f"""(
        select chosen.*, tables.lost from death_completeness as chosen
        left join (
            select {POPULATION},
                max(e0) filter (variant = 'recorded') - max(e0) filter (variant = 'adjusted') as lost
            from life_expectancy where method = 'death_rates' group by all
        ) as tables on {same_population("tables", "chosen")}
        where chosen.chosen
    )"""
    for subject in subjects(results, relation, 1)[:1]:
        chosen = [rows[0] for rows in by_sex(subject.leading_rows(relation)).values()]
        shares = [f"{row['completeness']:.0%} for {PEOPLE[row['sex']]}" for row in chosen]
        how = "given as" if all(row["method"] == "given" for row in chosen) else "estimated at"
        sentence = f"{described(chosen[0])}: the share of deaths recorded is {how} {_listed(shares)}."
        if all(row["lost"] is not None for row in chosen):
            moves = _listed([f"{0 - row['lost']:+.1f}" for row in chosen])
            sentence += f" Allowing for that moves life expectancy at birth by {moves} years."
        yield sentence


def _heaping(results: Results) -> Iterator[str]:
    relation = "(from age_heaping where whipple is not null)"
    for subject in subjects(results, relation, 1)[:1]:
        censuses = [rows[0] for rows in by_sex(subject.leading_rows(relation)).values()]
        indices = [f"{row['whipple']:.0f} for {PEOPLE[row['sex']]} ({row['verdict']})" for row in censuses]
        yield (
            f"{described(censuses[0])}: Whipple's index of heaping on ages that end in 0 or 5 is "
            f"{_listed(indices)}, where 100 is none."
        )


def _problems(results: Results) -> Iterator[str]:
    (counts,) = results.rows(f"""
        select count(*) filter (severity = 'error') as errors,
            count(*) filter (severity = 'warning') as warnings,
            count(distinct ({POPULATION})) filter (severity = 'error' and area is not null) as rejected
        from problems
    """)
    if counts["errors"]:
        yield "Errors in the input: {errors:,}. Populations left out for them: {rejected:,}.".format(**counts)
    if counts["warnings"]:
        yield f"Warnings: {counts['warnings']:,}. Read an area's own before you quote its figures."
    if not counts["errors"] + counts["warnings"]:
        yield "The checks found no problems."


def _years(table: Row) -> str:
    if table["e0_lower"] is None:
        return f"{table['e0']:.1f} years"
    return f"{table['e0']:.1f} years (95% limits {table['e0_lower']:.1f} to {table['e0_upper']:.1f})"


def _ages(row: Row) -> str:
    if row["age_width"] is None:
        return f"{row['age']} and over"
    return (
        f"{row['age']}-{row['age'] + row['age_width'] - 1}" if row["age_width"] > 1 else f"age {row['age']}"
    )


def _caution(tables: list[Row]) -> str:
    if any(table["do_not_quote"] for table in tables):
        return " Do not quote these figures: the area's problems say why."
    return " Take care: there are warnings on these figures." * any(
        table["warning_count"] for table in tables
    )


def _listed(parts: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(parts[:-1]), parts[-1])))
